"""The output layer of map sheets: its parameters, fields, frames and values."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...geodesy import Spelling
from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds
from ...geodesy.sheets import frames
from ...geodesy.sheets.cells import Cells
from ...geodesy.sheets.name_writer import names
from ...geodesy.sheets.sheet import DIRECTIONS, Step
from ...geodesy.units import MILLIMETRES_IN_METRE
from ...geodesy.zones.numbering import SIX_DEGREE_ZONES
from ...toolkit.crs import MAX_MERIDIAN_OFFSET, Crs, System, strips
from ...toolkit.geometry import polygons
from ...toolkit.inputs import Layer
from ...toolkit.job import Job, Log, parameters
from ...toolkit.outputs import Field, FieldStyle, Origin, Output, Schema, new_features, open_styled
from ...toolkit.text import listed, refusal, tr
from .shared_fields import NAME_SEPARATOR, direction_name, name_and_scale_fields, neighbour_fields
from .sheet_parameters import warn_of_territory

# Degrees of longitude that fit in one zone, whose meridian may be half a zone from their middle.
_MAX_WIDTH_IN_ZONE = 2 * (MAX_MERIDIAN_OFFSET - SIX_DEGREE_ZONES.width / 2)


def output_parameters() -> Iterator[Any]:
    """Yield the parameters IN_ZONE and OUTPUT."""
    yield parameters.flag(
        "IN_ZONE",
        tr("Write the frames in the 6° zone"),
        tr(
            "The layer is written in the zone where the middle of all the sheets lies. Otherwise it is "
            "in degrees."
        ),
    )
    yield parameters.sink(
        "OUTPUT", tr("Map sheets"), tr("A polygon for each sheet."), parameters.POLYGONS
    )


def sheet_fields() -> Iterator[Field]:
    """Yield the fields of a map sheet: its name, frame, sizes, corners and neighbours."""
    yield from name_and_scale_fields()
    help = tr("the latitudes of the frame, °")
    yield Field("south", tr("Southern latitude, °"), help, FieldStyle.DEGREES)
    yield Field("north", tr("Northern latitude, °"), help, FieldStyle.DEGREES)
    help = tr("the longitudes of the frame, °")
    yield Field("west", tr("Western longitude, °"), help, FieldStyle.DEGREES)
    yield Field("east", tr("Eastern longitude, °"), help, FieldStyle.DEGREES)
    yield Field("zone", tr("Zone"), tr("the number of the 6° zone"), FieldStyle.INTEGER)
    help = tr("the frame's sides on the ellipsoid, m")
    yield Field("len_south", tr("Southern side, m"), help, FieldStyle.METRES)
    yield Field("len_north", tr("Northern side, m"), help, FieldStyle.METRES)
    yield Field("len_side", tr("Lateral side, m"), help, FieldStyle.METRES)
    yield Field("diagonal", tr("Diagonal, m"), tr("the frame's diagonal, m"), FieldStyle.METRES)
    help = tr("the sheet's area on the ellipsoid, m²")
    yield Field("area", tr("Geodetic area, m²"), help, FieldStyle.SQUARE_METRES)
    help = tr("the sides and the diagonal on paper, mm")
    yield Field("mm_south", tr("Southern side, mm"), help, FieldStyle.ON_PAPER)
    yield Field("mm_north", tr("Northern side, mm"), help, FieldStyle.ON_PAPER)
    yield Field("mm_side", tr("Lateral side, mm"), help, FieldStyle.ON_PAPER)
    yield Field("mm_diag", tr("Diagonal, mm"), help, FieldStyle.ON_PAPER)
    help = tr("X (north) and Y (east) of the corners in the sheet's zone, m")
    for corner, axis in product(frames.CORNERS, "xy"):
        alias = tr("{axis}, {corner}, m", axis=axis.upper(), corner=direction_name(corner))
        yield Field(f"{axis}_{corner}", alias, help, FieldStyle.METRES)
    yield from neighbour_fields()


def table_sheet_fields() -> Iterator[Field]:
    """Yield the fields of sheets whose names come from a table."""
    yield from sheet_fields()
    help = tr("what is wrong with a name from a table")
    yield Field("sheet_note", tr("Note on the sheet"), help, FieldStyle.TEXT)


class SheetWriter:
    """The writer of the layer OUTPUT, for sheets that lie within `bounds`.

    `source` is the input layer, if there is one. With `keeps_fields`, its fields come first in the
    output.
    """

    def __init__(
        self,
        job: Job,
        datum: Crs,
        bounds: Bounds | None,
        source: Layer | None = None,
        keeps_fields: bool = False,
    ) -> None:
        self._datum = datum
        self._spelling = Spelling(job.choice("SPELLING"))
        self._joined = job.flag("JOINED")
        warn_of_territory(job.log, datum, bounds)
        self._crs = _zone_crs(job.log, datum, bounds) if bounds and job.flag("IN_ZONE") else datum
        if source is not None and keeps_fields:
            self.schema = Schema.extending(job, source, table_sheet_fields())
        else:
            self.schema = Schema(sheet_fields())
        fields = self.schema.fields
        polygon = QgsWkbTypes.Type.Polygon
        self.output = Output(job, fields, polygon, self._crs.qgis, source, origin=Origin())
        open_styled(job.context, self.output.id, "sheets")

    def write(self, geometries: list[QgsGeometry], values: dict[str, Any]) -> None:
        """Write new features, from what `frames` and `values` return."""
        self.output.write(new_features(self.schema, geometries, values))

    def frames(self, cells: Cells) -> list[QgsGeometry]:
        """Return each sheet's frame as a polygon in the output's CRS."""
        rings = frames.frame_rings(cells)
        northing, easting = self._crs.from_geographic(rings.latitude, rings.longitude)
        return polygons(northing, easting, rings.starts)

    def values(self, cells: Cells) -> dict[str, Any]:
        """Return the values of each of `sheet_fields`, by the field's name."""
        frame = cells.bounds
        sizes = frames.frame_sizes(cells, self._datum.ellipsoid)
        denominators = cells.denominators

        def on_paper(metres: Array) -> Array:
            return metres / denominators * MILLIMETRES_IN_METRE

        values: dict[str, Any] = {
            "name": names(cells, self._spelling).tolist(),
            "scale": denominators,
            "south": frame.south,
            "north": frame.north,
            "west": frame.west,
            "east": frame.east,
            "zone": frames.zones(cells),
            "len_south": sizes.south,
            "len_north": sizes.north,
            "len_side": sizes.side,
            "diagonal": sizes.diagonal,
            "area": sizes.area,
            "mm_south": on_paper(sizes.south),
            "mm_north": on_paper(sizes.north),
            "mm_side": on_paper(sizes.side),
            "mm_diag": on_paper(sizes.diagonal),
        }
        for name, corner in frames.corners(cells, self._datum.ellipsoid).items():
            values[f"x_{name}"] = corner.northing
            values[f"y_{name}"] = corner.easting
        for direction, step in DIRECTIONS.items():
            neighbours = self._neighbour_names(cells, step)
            neighbours[cells.is_cap] = None
            values[f"sheet_{direction}"] = neighbours.tolist()
        return values

    def _neighbour_names(self, cells: Cells, step: Step) -> Array:
        """Return the names of the sheets' neighbours in one direction.

        Toward the equator, a joined sheet may have several.
        """
        beside = cells.beside(step.north, step.east, self._joined)
        text = names(beside, self._spelling)
        if step.east:
            return text
        stop = cells.column + cells.span
        while True:
            next_column = beside.column + beside.span
            has_more = (next_column < stop) & ~cells.is_cap
            if not has_more.any():
                return text
            column = np.where(has_more, next_column, beside.column)
            beside = Cells.holding(cells.scale, beside.row, column, self._joined)
            text[has_more] += NAME_SEPARATOR + names(beside[has_more], self._spelling)


def _zone_crs(log: Log, datum: Crs, bounds: Bounds) -> Crs:
    """Return the 6° zone at the middle of `bounds`. Refuse bounds too wide for one zone."""
    if bounds.width > _MAX_WIDTH_IN_ZONE:
        raise refusal(
            "The sheets span {width:.0f}° of longitude, too much for one zone. Write them in degrees.",
            width=bounds.width,
        )
    system = strips(System.OWN_6, datum)
    zone = system.zone_for(bounds)
    numbers = system.zoning.numbers_between(bounds.west, bounds.east)
    log.info(tr("Zone: {crs}.", crs=zone.crs.title))
    if len(numbers) > 1:
        log.warn(
            tr(
                "The sheets span zones {zones}, and all frames go into zone {zone}. The corners' "
                "fields stay in each sheet's own zone.",
                zones=listed(numbers),
                zone=zone.number,
            )
        )
    return zone.crs
