"""Importing a coordinate catalogue as points, lines or polygons."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...formats import SUFFIXES, Corner, InputFile
from ...formats.catalogue import (
    SEPARATORS,
    Catalogue,
    CatalogueFile,
    Placement,
    Settings,
    closing_repeats,
    line_ranges,
    parse_catalogue,
)
from ...geodesy.errors import Issue, Message, Severity
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import WGS_84, Crs, FeatureIssue, axes_of
from ...toolkit.geometry import points
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import (
    fits_system,
    is_trusted,
    order_names,
    orient_catalogue,
    point_issues,
    refuse_wrong_points,
    trust_parameter,
    warn_of_no_crs,
)
from ...toolkit.job import Job, Log, parameters, read_plane_points
from ...toolkit.outputs import Field, FieldSet, FieldStyle, Output, Schema, new_features
from ...toolkit.text import refusal, tr
from .catalogue_checks import check_points_or_lines
from .catalogue_origin import catalogue_origin
from .catalogue_shapes import parcel_field, shape_fields, write_lines, write_polygons
from .fields import point_fields
from .imported import Imported

# The choices of GEOMETRY.
_POINTS = 0
POLYGONS = 1
_LINES = 2
SEPARATOR_CHOICES = ("", *SEPARATORS)
_BATCH_SIZE = 2000  # points that are written between two reports of progress


class ImportCatalogue(Algorithm):
    """The algorithm that reads a list of coordinates into a layer."""

    ID = "importcatalogue"
    GROUP = "exchange"
    GUIDE = GuidePage.STATEMENT
    TAGS = (
        "catalogue, coordinates, list, CSV, text, Excel, xls, xlsx, ods, Leica, GSI, Sokkia, SDR, "
        "Word, docx, DXF, KML, KMZ, ZIP, "
        "AutoCAD, SK-63, local system, import, каталог, координати, список, текст, тахеометр, СК-63, "
        "місцева система, імпорт, title deed, bearings, rhumbs, traverse, misclosure, державний акт, "
        "румби, дирекційні кути, міри ліній, нев’язка"
    )

    def displayName(self) -> str:
        return tr("Import a coordinate catalogue")

    def help(self) -> Help:
        return [
            tr(
                "Reads a list of coordinates from text, a workbook, a Word document, DXF, KML, Leica "
                "GSI, Sokkia SDR or AutoCAD's LIST, also inside a ZIP."
            ),
            tr(
                "A file is known by its content, whatever its name. These kinds are read here or "
                "by “Import a cadastral XML file”: {suffixes}.",
                suffixes=", ".join(SUFFIXES),
            ),
            tr(
                "X is north. The encoding, the separator and the columns are found from the file, and "
                "the log says what each column and each other row was taken for. A row that may be a "
                "point but cannot be read stops the run with its line number."
            ),
            tr(
                "An old title deed lists bearings or rhumbs and lengths, and no coordinates. Give its "
                "first corner: the boundary is built from there, and the log states the misclosure."
            ),
            tr("A layer of points has these fields:"),
            _point_fields(),
            tr("A layer of polygons or lines has these fields:"),
            shape_fields(),
            tr(
                "A ring ends where its first point is repeated. The parcel's next ring is a "
                "hole if it lies inside, and otherwise a separate part. A mistyped digit that "
                "moves a point only a little may pass unnoticed, so check the drawing. The "
                "limit is 200 MB."
            ),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(_point_fields()), FieldSet(shape_fields())]

    def declare(self) -> Iterator[Any]:
        yield parameters.file(
            "INPUT",
            tr("Catalogue"),
            tr("A row for each point: its name, X, Y and perhaps a height."),
        )
        yield parameters.crs(
            "CRS",
            tr("Coordinate system"),
            tr("The one that the catalogue is in. Leave it empty for a local system."),
        )
        yield parameters.choice(
            "GEOMETRY",
            tr("What to make"),
            tr("Polygons and lines follow the rows' order."),
            [tr("Points"), tr("Polygons"), tr("Lines")],
        )
        yield parameters.text(
            "START",
            tr("First corner"),
            tr(
                "Only for a list of bearings and lengths: the X (north) and Y (east) of its first "
                "point. For several boundaries, put “ / ” between their first corners."
            ),
        )
        share_misclosure = parameters.flag(
            "SHARE_MISCLOSURE",
            tr("Share the misclosure by length"),
            tr(
                "Only for a list of bearings and lengths. Every side then changes a little. Otherwise "
                "the last side takes the whole misclosure."
            ),
        )
        yield parameters.optional(share_misclosure)
        auto = tr("As found from the file")
        separators = [auto, tr("Tab"), ";", "|", tr("Two or more spaces"), tr("Any spaces"), ","]
        for parameter in (
            parameters.choice(
                "AXES",
                tr("Order of the coordinates"),
                tr("In the file, from left to right."),
                order_names(),
            ),
            parameters.choice(
                "SEPARATOR",
                tr("Separator"),
                tr("The character between the columns of a text file."),
                separators,
            ),
            parameters.text(
                "COLUMNS",
                tr("Columns"),
                tr(
                    "What each column holds, from left to right, such as: name, x, y, -, h. The "
                    "words are name, x, y, h, code, parcel, contour and area. A hyphen skips a "
                    "column."
                ),
            ),
            parameters.text("ENCODING", tr("Encoding"), tr("Such as cp866 or koi8-u.")),
            parameters.text(
                "SHEET",
                tr("Sheet or part of the file"),
                tr(
                    "The sheet's name. It is needed only if several sheets hold coordinates. For a "
                    "drawing, the names of the layers to read; for a document, the numbers of tables."
                ),
            ),
        ):
            yield parameters.advanced(parameter)
        yield trust_parameter()
        yield parameters.sink(
            "OUTPUT", tr("From the catalogue"), tr("In the catalogue's coordinate system.")
        )

    def execute(self, job: Job) -> Results:
        file = CatalogueFile(InputFile(job.input_file("INPUT")), job.text("ENCODING"))
        return import_catalogue(job, file).results()


def _point_fields() -> Iterator[Field]:
    yield from point_fields()
    yield parcel_field()
    yield Field("code", tr("Code"), tr("the point's code"), FieldStyle.TEXT)


@dataclass
class ImportedCatalogue(Imported):
    """The result of an import, with the catalogue that has each row's and column's role.

    The catalogue's points are in the layer's order of axes.
    """

    catalogue: Catalogue | None = None  # None if the reading stopped
    is_swapped: bool = False  # whether X is what the reader took for east

    @property
    def has_error(self) -> bool:
        return any(issue.severity == Severity.ERROR for issue in self.issues)


def import_catalogue(job: Job, file: CatalogueFile) -> ImportedCatalogue:
    """Read a catalogue and write its layer. Return its rows, parcels and issues, even on an error."""
    imported = read_catalogue(job, file, for_shapes=job.choice("GEOMETRY") != _POINTS)
    if imported.catalogue is not None and not imported.has_error:
        imported.add(write_catalogue(job, imported.catalogue))
    return imported


def read_catalogue(job: Job, file: CatalogueFile, for_shapes: bool) -> ImportedCatalogue:
    """Return a file's catalogue with its issues, and no layer yet.

    This and `write_catalogue` are all of an import. The window chooses points between the two.
    """
    imported = ImportedCatalogue()
    with imported.until_error():
        crs = job.optional_crs("CRS")
        settings = Settings(
            in_degrees=crs is not None and crs.is_geographic,
            for_shapes=for_shapes,
            for_lines=job.choice("GEOMETRY") == _LINES,
            separator=SEPARATOR_CHOICES[job.choice("SEPARATOR")],
            columns=job.text("COLUMNS"),
            sheet=job.text("SHEET"),
            fits=partial(_fits_crs, crs),
            placement=_placement(job, crs),
        )
        imported.catalogue = catalogue = parse_catalogue(file, settings)
        imported.issues += catalogue.issues
        job.log.report_reading(catalogue.log, catalogue.issues)
        if catalogue.is_in_wgs_84:
            _tell_of_wgs_84(job.log, crs)
        crs = catalogue_crs(catalogue, crs)
        if settings.placement is None:  # a deed has no columns of coordinates to be in any order
            imported.is_swapped = orient_catalogue(job.log, job.choice("AXES"), crs, catalogue)
        if imported.is_swapped != axes_of(crs).is_x_first:
            catalogue.swap_axes()
    return imported


def catalogue_crs(catalogue: Catalogue, chosen: Crs | None) -> Crs | None:
    """Return the system that a catalogue is in: the one that its format fixes, or else the chosen."""
    return Crs.epsg(WGS_84) if catalogue.is_in_wgs_84 else chosen


def _tell_of_wgs_84(log: Log, chosen: Crs | None) -> None:
    log.info(tr("A KML file is always in WGS 84, and so is the result."))
    if chosen is not None and chosen.authid != f"EPSG:{WGS_84}":
        log.warn(
            tr(
                "{crs} is not used, since a KML file is always in WGS 84. For another system, "
                "reproject the result.",
                crs=chosen.title,
            )
        )


def write_catalogue(job: Job, catalogue: Catalogue) -> Imported:
    """Check a catalogue's points, and write their layer. Return the issues even on an error."""

    def name(index: int) -> str:
        return tr("Line {number}", number=catalogue.lines[index])

    imported = Imported()
    with imported.until_error():
        crs = catalogue_crs(catalogue, job.optional_crs("CRS"))
        suspects = _suspect_points(job, crs, catalogue, name)
        lines = np.array(catalogue.lines)
        for suspect in suspects:
            message = Message.verbatim(suspect.reason)
            imported.issues.append(Issue(message, lines=lines[suspect.which].tolist()))
        refuse_wrong_points(suspects, name)
        imported.add(_write_layer(job, crs, catalogue))
    return imported


def _write_layer(job: Job, crs: Crs | None, catalogue: Catalogue) -> Imported:
    """Write the layer that GEOMETRY asks for."""
    axes = axes_of(crs)
    x, y = axes.to_xy(*catalogue.point(0))
    repeats = closing_repeats(catalogue)
    names = _point_names(job.log, catalogue, repeats)
    job.log.info(
        tr(
            "Points: {count}, on lines {first} to {last}. The first is {name}, at {x_axis} "
            "{x:.12g}, {y_axis} {y:.12g}.",
            count=len(names) - len(repeats),
            first=min(catalogue.lines),
            last=max(catalogue.lines),
            name=names[0],
            x_axis=axes.x_label,
            x=x,
            y_axis=axes.y_label,
            y=y,
        )
    )
    kind = job.choice("GEOMETRY")
    if kind == _POINTS:
        issues = check_points_or_lines(job.log, crs, catalogue).issues
        layer = _write_points(job, crs, catalogue, names, repeats)
        return Imported({"OUTPUT": layer}, issues=issues)
    corners = [
        Corner(name, *catalogue.point(index), catalogue.bulges.get(index, 0.0))
        for index, name in enumerate(names)
    ]
    write = write_polygons if kind == POLYGONS else write_lines
    return write(job, crs, catalogue, corners)


def _placement(job: Job, crs: Crs | None) -> Placement | None:
    """Return where a deed's boundaries start; None if no first corner is given."""
    if not job.text("START").strip():
        return None
    if crs is not None and crs.is_geographic:
        raise refusal(
            "Bearings and lengths need a plane, and {crs} is geographic. Choose a projected system, "
            "or clear “First corner” if the file has coordinates.",
            crs=crs.title,
        )
    metre = 1 / crs.unit if crs else 1.0
    return Placement(
        first_corners=read_plane_points(job, "START", crs, is_trusted(job)),
        shares_misclosure=job.flag("SHARE_MISCLOSURE"),
        metre=axes_of(crs).signed(metre, metre),
    )


def _fits_crs(crs: Crs | None, north: float, east: float) -> bool:
    return crs is None or fits_system(crs, np.array([north]), np.array([east]))


def _suspect_points(
    job: Job, crs: Crs | None, catalogue: Catalogue, name: Callable[[int], str]
) -> list[FeatureIssue]:
    """Return the points that cannot be in the system or are unlikely, and warn of the unlikely."""
    northing, easting = np.array([catalogue.north, catalogue.east])
    if crs is None:
        return warn_of_no_crs(job.log, northing, easting, name, catalogue.is_in_metres)
    remedy = tr(
        "Choose the right system, correct the file, or set “Order of the coordinates” under "
        "the advanced parameters."
    )
    return point_issues(job.log, crs, northing, easting, name, is_trusted(job), remedy)


def _point_names(log: Log, catalogue: Catalogue, repeats: list[int]) -> list[str]:
    """Return the points' names. A point with none gets its number in the file's order.

    `repeats` are the points that only close a ring. They are not counted, and take the name of
    their ring's first point.
    """
    names = list(catalogue.names)
    left_out = set(repeats)
    kept = (index for index in range(len(names)) if index not in left_out)
    numbered = []
    for number, index in enumerate(kept, 1):
        if not names[index]:
            names[index] = str(number)
            numbered.append(catalogue.lines[index])
    for ring in catalogue.rings:
        if ring.closing in left_out:
            names[ring.closing] = names[ring.points[0]]
    if numbered:
        log.info(
            tr(
                "Points with no names are numbered in order. Lines: {lines}.",
                lines=line_ranges(numbered),
            )
        )
    return names


def _write_points(
    job: Job,
    crs: Crs | None,
    catalogue: Catalogue,
    names: list[str],
    repeats: list[int],
) -> str:
    """Write every point but the `repeats` that close rings, and return the layer's id."""
    if repeats:
        job.log.info(
            tr(
                "Rows that only repeat a ring's first point are left out. Lines: {lines}.",
                lines=line_ranges(catalogue.lines[index] for index in repeats),
            )
        )
    northing, easting = np.array([catalogue.north, catalogue.east])
    kept = np.delete(np.arange(len(northing)), repeats)
    x, y = axes_of(crs).to_xy(northing, easting)
    heights = np.array(catalogue.heights)
    parcels = catalogue.parcel_names()
    schema = Schema(_point_fields())
    system = crs.qgis if crs else QgsCoordinateReferenceSystem()
    output = Output(
        job, schema.fields, QgsWkbTypes.Type.Point, system, origin=catalogue_origin(catalogue)
    )
    for start in range(0, len(kept), _BATCH_SIZE):
        batch = kept[start : start + _BATCH_SIZE]
        indexes = batch.tolist()
        values = {
            "point": [names[index] for index in indexes],
            "x_north": x[batch],
            "y_east": y[batch],
            "height": heights[batch],
            "parcel": [parcels[index] or None for index in indexes],
            "code": [catalogue.codes[index] or None for index in indexes],
        }
        output.write(new_features(schema, points(northing[batch], easting[batch]), values))
        job.log.set_progress(50 + 50 * start / len(kept))
    return output.id
