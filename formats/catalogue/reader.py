"""Running a table through the stages, and logging what each row and column was taken for."""

from __future__ import annotations

import re

from ...geodesy import GeodesyError
from ...geodesy.errors import Message
from .columns.point_attributes import fill_points, join_name_words, take_overflow_as_labels
from .columns.roles import guess_roles, titled_layout
from .model import Catalogue, ColumnRole, RowRole, Settings, SpareColumn, line_ranges, mostly
from .not_coordinates import require_no_rhumbs, require_not_geocentric, warn_of_increments
from .rows.headings import (
    find_numbered_headings,
    require_labels_unlike_points,
    resolve_lone_numbers,
)
from .rows.points import SpareCells, read_rows
from .table.catalogue_file import Table
from .table.coordinate_columns import TableSchema
from .table.separator import separator_name, splits_coordinates
from .text.cells import cell_at
from .text.column_titles import Title, is_ellipsoidal, title_of
from .text.typed_layout import typed_layout


def read_table(table: Table, settings: Settings, *, has_two_pairs: bool = False) -> Catalogue:
    """Return a table's points and other rows, not yet grouped into parcels.

    With `has_two_pairs`, a large number beside the point is of the other pair, and no geocentric Z.
    """
    schema = table.schema
    require_coordinates(schema)
    catalogue = Catalogue(schema.order, schema.north < schema.east, log=list(table.log))
    catalogue.layout = typed_layout(settings.columns) if schema.is_given else titled_layout(schema)
    spare = read_rows(table, catalogue)
    if not catalogue.lines:
        raise _no_columns()
    if not has_two_pairs:
        require_not_geocentric(schema, spare, catalogue)
    require_no_rhumbs(schema)
    warn_of_increments(schema, catalogue)
    _warn_of_other_system(catalogue)
    take_overflow_as_labels(spare, catalogue)
    join_name_words(schema, spare, catalogue)
    if not schema.is_given:
        guess_roles(schema, spare, catalogue, settings.for_shapes)
    fill_points(schema, spare, catalogue, settings.for_shapes)
    resolve_lone_numbers(catalogue)
    require_labels_unlike_points(catalogue)
    find_numbered_headings(catalogue)
    _log_column_roles(schema, spare, catalogue)
    if not schema.is_given:
        unused = spare.columns.keys() - catalogue.layout.values()
        catalogue.spare_columns = {
            at: SpareColumn(cell_at(schema.titles, at), spare.columns[at]) for at in sorted(unused)
        }
    return catalogue


def require_coordinates(schema: TableSchema) -> None:
    """Raise `GeodesyError` if the coordinates' columns are unknown, or would be misread."""
    if not schema.point_rows:
        raise _one_number_a_line() if _has_one_number_a_line(schema) else _no_columns()
    if re.search(r"(d+\.mm|г+\.м[мс])", cell_at(schema.titles, schema.north), re.IGNORECASE):
        raise GeodesyError(
            "The header says that minutes and seconds stand after the decimal point (dd.mmss). "
            "They would be misread as a fraction of a degree. Export the angles in decimal "
            "degrees, or as 50°10′14.1″."
        )
    if splits_coordinates(schema):
        raise GeodesyError(
            "The columns are separated by {separator}, which seem to stand inside the "
            "coordinates too. Separate them by semicolons or tabs. If the file is right, fill "
            "in “Columns” under the advanced parameters, or click the columns' headers in the "
            "window.",
            separator=separator_name(schema.separator),
        )


def log_row_roles(catalogue: Catalogue) -> None:
    """Add to the log the lines of every row that is neither a point nor empty, by role."""
    names = {
        RowRole.TITLE: Message("titles"),
        RowRole.HEADER: Message("headers"),
        RowRole.PAGE: Message("marks of a new page"),
        RowRole.PARCEL_HEADING: Message("headings of parcels"),
        RowRole.PARCEL_FOOTER: Message("names of the parcels above them"),
        RowRole.CONTOUR_HEADING: Message("headings of contours"),
        RowRole.SIDE: Message("lengths and bearings of sides"),
        RowRole.AREA: Message("areas"),
        RowRole.TOTAL: Message("totals"),
        RowRole.STATION: Message("an instrument's stations and settings"),
        RowRole.OBSERVATION: Message("observations"),
        RowRole.TEXT: Message("remarks"),
    }
    for role, name in names.items():
        if text := line_ranges(sorted(r.line for r in catalogue.other_rows if r.role == role)):
            catalogue.log.append(Message("Lines taken for {role}: {lines}.", role=name, lines=text))


def _warn_of_other_system(catalogue: Catalogue) -> None:
    lines = [row.line for row in catalogue.other_rows if row.role == RowRole.OTHER_SYSTEM]
    message = Message(
        "Some points have coordinates only in other columns than the ones that are read, and are "
        "left out. Lines: {lines}.",
        lines=line_ranges(lines),
    )
    catalogue.warn_of_lines(message, lines)


def _log_column_roles(schema: TableSchema, spare: SpareCells, catalogue: Catalogue) -> None:
    """Log each column's role, and warn of a pair of coordinates or a height that is not read."""

    def number(role: ColumnRole) -> int | Message:
        return catalogue.layout[role] + 1 if role in catalogue.layout else Message("not found")

    message = Message(
        "Column numbers: name {name}, coordinates {first} and {second}, height {height}, "
        "code {code}, parcel {parcel}, area {area}.",
        name=number(ColumnRole.NAME),
        first=schema.first + 1,
        second=schema.last + 1,
        height=number(ColumnRole.HEIGHT),
        code=number(ColumnRole.CODE),
        parcel=number(ColumnRole.PARCEL),
        area=number(ColumnRole.AREA),
    )
    catalogue.log.append(message)
    unused = sorted(at for at in spare.columns if at not in catalogue.layout.values())
    if shown := line_ranges(at + 1 for at in unused):
        catalogue.log.append(Message("Columns that are not used: {numbers}.", numbers=shown))
    if schema.is_given:
        return
    if len(schema.header_pairs) > 1 and len(schema.fitting_pairs) != 1:
        message = Message(
            "The header names more than one pair of coordinates, and columns {first} and "
            "{second} are read. For another pair, fill in “Columns” under the advanced "
            "parameters, or click the columns' headers in the window.",
            first=schema.first + 1,
            second=schema.last + 1,
        )
        catalogue.warn(message)
    heights = [at for at in unused if title_of(cell_at(schema.titles, at)) == Title.HEIGHT]
    rivals = [at for at in heights if at > schema.last and not is_ellipsoidal(schema.titles[at])]
    if rivals and ColumnRole.HEIGHT in catalogue.layout:
        message = Message(
            "The header names more than one height, and “{title}” is read. For another, "
            "fill in “Columns” under the advanced parameters, or click the columns' headers "
            "in the window.",
            title=schema.titles[catalogue.layout[ColumnRole.HEIGHT]],
        )
        catalogue.warn(message)


def _no_columns() -> GeodesyError:
    return GeodesyError(
        "Cannot tell which columns hold X and Y. Check that the coordinate system suits the "
        "file (angles need a geographic one), and that “Separator” is right. Then fill in "
        "“Columns” under the advanced parameters, or click the columns' headers in the window."
    )


def _has_one_number_a_line(schema: TableSchema) -> bool:
    rows = schema.sample_rows
    return len(rows) > 1 and mostly(len(c) == 1 and schema.read(c[0]) is not None for c in rows)


def _one_number_a_line() -> GeodesyError:
    return GeodesyError(
        "Each line has one number, and nothing shows which of them are the X and Y of one point. "
        "Put each point on one line: its name, X and Y."
    )
