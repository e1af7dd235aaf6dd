"""A table's way through the stages, and the account of it that the log gives."""

from __future__ import annotations

import re
from collections import defaultdict

from ...geodesy import GeodesyError
from ...geodesy.errors import Message
from .axes import Axes
from .cells import cell_at
from .columns import ColumnFinder, titled_layout
from .filling import fill_points, join_name_words, take_overflow_as_labels
from .headings import find_numbered_headings
from .lone_numbers import settle_numbers
from .model import Catalogue, ColumnRole, RowRole, Settings, line_ranges
from .row_profile import Habits
from .rows import SpareCells, sort_rows
from .table import Table, separator_name
from .titles import Title, title_of, typed_layout


def read_table(table: Table, settings: Settings) -> Catalogue:
    axes = table.axes
    require_coordinates(axes)
    found = Catalogue(axes.order, axes.north < axes.east, how=list(table.how))
    found.layout = typed_layout(settings.columns) if axes.is_given else titled_layout(axes)
    spare = sort_rows(table, found)
    if not found.lines:
        raise _no_columns()
    take_overflow_as_labels(spare, found)
    join_name_words(axes, spare, found)
    if not axes.is_given:
        ColumnFinder(axes, spare.columns, found, settings.for_shapes).find()
    fill_points(axes, spare, found, settings.for_shapes)
    settle_numbers(found)
    find_numbered_headings(found)
    _tell_columns(axes, spare, found)
    return found


def require_coordinates(axes: Axes) -> None:
    if not axes.points:
        raise _no_columns()
    if re.search(r"(d+\.mm|г+\.м[мс])", cell_at(axes.titles, axes.north), re.IGNORECASE):
        raise GeodesyError(
            "The header says that minutes and seconds stand after the decimal point (dd.mmss). "
            "They would be misread as a fraction of a degree. Export the angles in decimal "
            "degrees, or as 50°10′14.1″."
        )
    if Habits(axes).has_split_values:
        raise GeodesyError(
            "The columns are separated by {separator}, which seem to stand inside the "
            "coordinates too. Separate them by semicolons or tabs. If the file is right, fill "
            "in “Columns” under the advanced parameters, or click the columns' headers in the "
            "window.",
            separator=separator_name(axes.separator),
        )


def tell_rows(found: Catalogue) -> None:
    """Account for every row that is neither a point nor empty."""
    names = {
        RowRole.TITLE: Message("titles"),
        RowRole.HEADER: Message("headers"),
        RowRole.PAGE: Message("marks of a new page"),
        RowRole.PARCEL_HEADING: Message("headings of parcels"),
        RowRole.CONTOUR_HEADING: Message("headings of contours"),
        RowRole.SIDE: Message("lengths and bearings of sides"),
        RowRole.AREA: Message("areas"),
        RowRole.TOTAL: Message("totals"),
        RowRole.STATION: Message("an instrument's stations and settings"),
        RowRole.OBSERVATION: Message("observations"),
        RowRole.REMARK: Message("remarks"),
    }
    lines: dict[RowRole, list[int]] = defaultdict(list)
    for row in found.other_rows:
        lines[row.role].append(row.line)
    for role, name in names.items():
        if role in lines:
            shown = line_ranges(sorted(lines[role]))
            found.how.append(Message("Lines taken for {role}: {lines}.", role=name, lines=shown))


def _tell_columns(axes: Axes, spare: SpareCells, found: Catalogue) -> None:
    def number(role: ColumnRole) -> int | Message:
        return found.layout[role] + 1 if role in found.layout else Message("not found")

    found.how.append(
        Message(
            "Column numbers: name {name}, coordinates {first} and {second}, height {height}, "
            "code {code}, parcel {parcel}, area {area}.",
            name=number(ColumnRole.NAME),
            first=axes.first + 1,
            second=axes.last + 1,
            height=number(ColumnRole.HEIGHT),
            code=number(ColumnRole.CODE),
            parcel=number(ColumnRole.PARCEL),
            area=number(ColumnRole.AREA),
        )
    )
    unused = sorted(at for at in spare.columns if at not in found.layout.values())
    if unused:
        shown = line_ranges(at + 1 for at in unused)
        found.how.append(Message("Columns that are not used: {numbers}.", numbers=shown))
    if axes.is_given:
        return
    if len(axes.header_pairs) > 1:
        found.warn(
            Message(
                "The header names more than one pair of coordinates, and columns {first} and "
                "{second} are read. For another pair, fill in “Columns” under the advanced "
                "parameters, or click the columns' headers in the window.",
                first=axes.first + 1,
                second=axes.last + 1,
            )
        )
    heights = [at for at in unused if title_of(cell_at(axes.titles, at)) == Title.HEIGHT]
    if any(at > axes.last for at in heights) and ColumnRole.HEIGHT in found.layout:
        found.warn(
            Message(
                "The header names more than one height, and “{title}” is read. For another, "
                "fill in “Columns” under the advanced parameters, or click the columns' headers "
                "in the window.",
                title=axes.titles[found.layout[ColumnRole.HEIGHT]],
            )
        )


def _no_columns() -> GeodesyError:
    return GeodesyError(
        "Cannot tell which columns hold X and Y. Check that the coordinate system suits the "
        "file (angles need a geographic one), and that “Separator” is right. Then fill in "
        "“Columns” under the advanced parameters, or click the columns' headers in the window."
    )
