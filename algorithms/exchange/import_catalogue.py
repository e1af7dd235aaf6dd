"""A coordinate catalogue as points, lines or polygons."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy.arrays import Array
from .. import parameters
from ..base import Algorithm, Results
from ..columns import Column, Schema
from ..crs import Crs
from ..job import Job
from ..output import Output, new_features, write_new_layer
from ..readers import tables
from ..readers.catalogue import Catalogue, read_catalogue
from ..text import refusal, tr, translate
from ..wkb import points
from ..zones.mistakes import expectations
from ..zones.screening import screen_points, trust_parameter
from .catalogue_shapes import distinct_points, parcel_shape

_POINTS, _POLYGON, _LINE = range(3)
_POINT_COLUMNS = (
    Column("point", str),
    *map(Column, ("x_north", "y_east", "height")),
    Column("parcel", str),
)
_AT_ONCE = 2000


class ImportCatalogue(Algorithm):
    ID, GROUP = "importcatalogue", "exchange"
    TAGS = (
        "catalogue, coordinates, list, CSV, text, Excel, xlsx, ods, SK-63, import, "
        "каталог, координати, список, текст, СК-63, імпорт"
    )

    def displayName(self) -> str:
        return tr("Import a coordinate catalogue")

    def help(self) -> list[str]:
        return [
            tr("Reads a list of coordinates from text, CSV, xlsx or ods, with X as north."),
            tr(
                "The encoding, the separator and the columns are found from the file, and the log says "
                "how it was read. Titles, empty rows and totals are passed over. A row that may be a "
                "point but cannot be read stops the run with its line number."
            ),
            tr(
                "point: the point's name. x_north, y_east, height: as in the file, unrounded. parcel: "
                "the parcel's name, if the file has such a column. A polygon or a line is made for each "
                "parcel, and points is the count of its vertices."
            ),
            tr(
                "A ring ends where its first point is repeated, and a further one is a hole or another "
                "part. A mistyped digit that gives a possible place cannot be seen. The limit is 200 MB."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield parameters.file(
            "INPUT",
            tr("Catalogue"),
            tr("A row for each point: its name, X, Y and perhaps a height."),
        )
        yield parameters.required_crs(
            "CRS", tr("Coordinate system"), tr("The one that the catalogue is in.")
        )
        yield parameters.choice(
            "GEOMETRY",
            tr("Make"),
            tr("Polygons and lines follow the rows' order."),
            [tr("Points"), tr("Polygons"), tr("Lines")],
        )
        found = tr("As found from the file")
        separators = [found, tr("Tab"), ";", "|", tr("Two or more spaces"), tr("Any spaces"), ","]
        for parameter in (
            parameters.choice(
                "AXES",
                tr("Order of the coordinates"),
                tr("In the file, from left to right."),
                [found, tr("North, then east"), tr("East, then north")],
            ),
            parameters.choice(
                "SEPARATOR",
                tr("Separator"),
                tr("What parts the columns of a text file."),
                separators,
            ),
            parameters.text(
                "COLUMNS",
                tr("Columns"),
                tr("In order, from name, x, y, h, parcel, and - for any other."),
            ),
            parameters.text("ENCODING", tr("Encoding"), tr("Such as cp866 or koi8-u.")),
            parameters.text(
                "SHEET", tr("Sheet of the workbook"), tr("Needed if several are filled.")
            ),
        ):
            yield parameters.advanced(parameter)
        yield trust_parameter()
        yield parameters.sink(
            "OUTPUT", tr("From the catalogue"), tr("In the catalogue's coordinate system.")
        )

    def execute(self, job: Job) -> Results:
        crs = job.crs("CRS")
        found = read_catalogue(
            job.input_file("INPUT"),
            crs.is_geographic,
            encoding=job.text("ENCODING").strip(),
            separator=("", *tables.SEPARATORS)[job.choice("SEPARATOR")],
            columns=job.text("COLUMNS"),
            sheet=job.text("SHEET"),
            tick=lambda: job.advance(10),
        )
        for message in found.how:
            job.info(translate(message))
        x, y = _oriented(job, crs, found)
        remedy = tr(
            "Choose the right system, correct the file, or set “Order of the coordinates” under "
            "the advanced parameters."
        )
        screen_points(
            job, crs, x, y, lambda index: tr("Line {number}", number=found.lines[index]), remedy
        )
        job.info(
            tr(
                "Points: {count}, on lines {first} to {last}.",
                count=len(x),
                first=found.lines[0],
                last=found.lines[-1],
            )
        )
        parcels: dict[str, list[int]] = {}
        for index, parcel in enumerate(found.parcels):
            parcels.setdefault(parcel, []).append(index)
        kind = job.choice("GEOMETRY")
        if kind == _POINTS:
            kept = sorted(
                i for indexes in parcels.values() for i in distinct_points(indexes, found)
            )
            return {"OUTPUT": _write_points(job, crs, found, np.array(kept), x, y)}
        if found.grouping_column:
            raise refusal(
                "Column {number} may tell parcels apart, but its title does not say so. Name the "
                "columns under the advanced parameters.",
                number=found.grouping_column,
            )
        shapes = [
            parcel_shape(job, kind == _LINE, indexes, found, x, y) for indexes in parcels.values()
        ]
        values = {
            "parcel": [name or None for name in parcels],
            "points": [count for _, count in shapes],
        }
        geometry_type = (
            QgsWkbTypes.Type.MultiPolygon if kind == _POLYGON else QgsWkbTypes.Type.LineString
        )
        columns = Column("parcel", str), Column("points", int)
        return {
            "OUTPUT": write_new_layer(
                job, "OUTPUT", columns, values, [shape for shape, _ in shapes], geometry_type, crs
            )
        }


def _oriented(job: Job, crs: Crs, found: Catalogue) -> tuple[Array, Array]:
    """QGIS's x and y: east, then north."""
    north, east, chosen = np.array(found.north), np.array(found.east), job.choice("AXES")
    if chosen:
        return (east, north) if (chosen == 1) == found.is_north_first else (north, east)
    home = expectations(crs).home
    fits, fits_swapped = (
        np.mean(home.holds(np.array(pair * 2))) > 0.5 for pair in ((east, north), (north, east))
    )
    if found.has_axes and fits and fits_swapped and not crs.is_geographic:
        job.warn(
            tr(
                "X is read as north. In {crs} either order is possible, so if the file comes from a "
                "CAD program, where X is east, set “Order of the coordinates”.",
                crs=crs.title,
            )
        )
    if not found.has_axes:
        if fits and fits_swapped:
            raise refusal(
                "The file has no header, and in {crs} its coordinates are possible in either order. "
                "Set “Order of the coordinates” under the advanced parameters.",
                crs=crs.title,
            )
        if fits_swapped:
            job.warn(
                tr("With no header, the coordinates are read east first: only so do they fit.")
            )
            return north, east
    return east, north


def _write_points(job: Job, crs: Crs, found: Catalogue, kept: Array, x: Array, y: Array) -> str:
    schema, heights = Schema(_POINT_COLUMNS), np.array(found.heights)
    output = Output(job, schema.fields, QgsWkbTypes.Type.Point, crs.qgis)
    for start in range(0, len(kept), _AT_ONCE):
        some = kept[start : start + _AT_ONCE]
        values = {
            "point": [
                found.names[index] or str(number)
                for number, index in enumerate(some.tolist(), start + 1)
            ],
            "x_north": y[some],
            "y_east": x[some],
            "height": heights[some],
            "parcel": [found.parcels[index] or None for index in some.tolist()],
        }
        output.write(new_features(schema, points(x[some], y[some]), values))
        job.advance(50 + 50 * start / len(kept))
    return output.id
