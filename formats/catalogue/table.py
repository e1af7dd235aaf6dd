"""A text or a workbook as one table: the separator or the sheet that gives it coordinates."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from ...geodesy import GeodesyError
from ...geodesy.cancelling import checked
from ...geodesy.errors import Message
from ..files import Text
from ..workbooks import Sheet, read_workbook
from . import cells
from .axes import Axes
from .model import Row, Settings
from .row_profile import Habits

_SAMPLE = 300  # filled rows


@dataclass(frozen=True)
class Table:
    rows: Iterable[Row]  # to be read once
    axes: Axes
    how: list[Message]

    @cached_property
    def habits(self) -> Habits:
        return Habits(self.axes)


def text_table(text: Text, settings: Settings) -> Table:
    lines = cells.lines_of(text.content)

    def rows(separator: str) -> Iterator[Row]:
        for number, line in enumerate(checked(lines), 1):
            yield Row(number, cells.split_line(line, separator, settings.in_degrees))

    separators = [settings.separator] if settings.separator else cells.SEPARATORS
    tried = [_axes(rows(separator), separator, settings) for separator in separators]
    most = max(len(axes.points) for axes in tried)
    # Spaces would part a table with tabs too, but lose its empty cells.
    marked = [axes for axes in tried if axes.separator in (cells.TAB, cells.SEMICOLON, cells.BAR)]
    marked = [axes for axes in marked if axes.points and 2 * len(axes.points) >= most]
    axes = max(marked or tried, key=lambda axes: Habits(axes).merit)
    how = Message(
        "Read as {encoding}, with columns separated by {separator}.",
        encoding=text.encoding,
        separator=separator_name(axes.separator),
    )
    return Table(rows(axes.separator), axes, [how])


def workbook_table(path: str, settings: Settings) -> Table:
    """The sheet that the user names, or the only one that has coordinates."""
    sheets = read_workbook(path)
    if settings.sheet and settings.sheet not in sheets:
        raise _which_sheet(sheets)
    names = [settings.sheet] if settings.sheet else list(sheets)
    tried = {name: _axes(_rows(sheets[name]), "", settings) for name in names}
    with_points = [name for name, axes in tried.items() if axes.points]
    evident = [
        name for name in with_points if tried[name].header_line or Habits(tried[name]).are_large
    ]
    name, *rivals = evident or with_points or names
    if rivals and with_points:
        raise _which_sheet([name, *rivals])
    how = [Message("Read from the sheet “{sheet}”.", sheet=name)]
    others = [other for other in sheets if other != name]
    if others:
        how.append(Message("These sheets are not read: {sheets}.", sheets=", ".join(others)))
    return Table(_rows(sheets[name]), tried[name], how)


def separator_name(separator: str) -> Message:
    return {
        cells.TAB: Message("tabs"),
        cells.SEMICOLON: Message("semicolons"),
        cells.BAR: Message("bars"),
        cells.WIDE_SPACE: Message("two or more spaces"),
        cells.SPACE: Message("spaces"),
        cells.COMMA: Message("commas"),
    }[separator]


def _rows(sheet: Sheet) -> Iterator[Row]:
    last = 0
    for number, row in sheet.items():
        if number > last + 1:  # GDAL leaves out empty rows
            yield Row(number - 1, [""])
        yield Row(number, row)
        last = number


def _axes(rows: Iterable[Row], separator: str, settings: Settings) -> Axes:
    sample = list(islice((row for row in rows if any(row.cells)), _SAMPLE))
    return Axes(sample, separator, settings)


def _which_sheet(names: Iterable[str]) -> GeodesyError:
    return GeodesyError(
        "Under the advanced parameters, set “Sheet of the workbook” to one of: {sheets}.",
        sheets=", ".join(names),
    )
