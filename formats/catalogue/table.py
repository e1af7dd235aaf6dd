"""A text or a workbook as one table: the separator or the sheet that gives it coordinates."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice

from ...geodesy import GeodesyError
from ...geodesy.cancelling import checked
from ...geodesy.errors import Message
from ..files import InputFile, Text
from ..workbooks import Sheet, is_workbook, read_workbook
from . import cells
from .axes import Axes
from .instruments import Fieldbook, read_instrument
from .model import Catalogue, Row, Settings
from .row_profile import Habits

_SAMPLE = 300  # filled rows
_MARKS = (cells.TAB, cells.SEMICOLON, cells.BAR)  # separators that keep empty cells


@dataclass(frozen=True)
class Table:
    """Rows of cells, with the columns of their coordinates."""

    rows: Iterable[Row]  # to be read once
    axes: Axes
    how: list[Message]

    @cached_property
    def habits(self) -> Habits:
        return Habits(self.axes)


class CatalogueFile:
    """A catalogue's file, which keeps what has been parsed of it.

    The window must list the rows before it knows the coordinate system, and can read the points
    only after. Both use one such object, whose `kept_rows` covers the listed rows.
    """

    def __init__(self, file: InputFile, encoding: str = "", kept_rows: int = _SAMPLE) -> None:
        self._file = file
        self._encoding = encoding
        self._kept_rows = kept_rows
        self._split: dict[tuple[str, bool], list[Row]] = defaultdict(list)
        self._found_axes: dict[tuple[str, str, bool, str], Axes] = {}

    @property
    def text(self) -> Text:
        return self._file.text(self._encoding)

    @property
    def is_workbook(self) -> bool:
        return is_workbook(self._file.path)

    def instrument(self, settings: Settings) -> Catalogue | None:
        """Return the points of an instrument's or a CAD program's file; None for a table."""
        records = None if self.is_workbook or settings.is_described else self._records
        if isinstance(records, GeodesyError):
            raise copy(records)
        return records.catalogue(settings.for_shapes) if isinstance(records, Fieldbook) else records

    def table(self, settings: Settings) -> Table:
        return self._sheet_table(settings) if self.is_workbook else self._text_table(settings)

    @cached_property
    def _records(self) -> Fieldbook | Catalogue | GeodesyError | None:
        try:
            return read_instrument(self.text.content)
        except GeodesyError as error:
            return copy(error)  # which has no traceback to keep the callers' objects alive

    @cached_property
    def _lines(self) -> list[str]:
        return cells.lines_of(self.text.content)

    @cached_property
    def _sheets(self) -> dict[str, Sheet]:
        return read_workbook(self._file.path)

    def _text_rows(self, separator: str, in_degrees: bool) -> Iterator[Row]:
        # Only between single spaces are angles split otherwise than numbers.
        kept = self._split[separator, in_degrees and separator == cells.SPACE]
        yield from checked(kept)
        for number, line in enumerate(checked(islice(self._lines, len(kept), None)), len(kept) + 1):
            row = Row(number, cells.split_line(line, separator, in_degrees))
            if number <= self._kept_rows:
                kept.append(row)
            yield row

    def _axes(self, rows: Iterable[Row], separator: str, sheet: str, settings: Settings) -> Axes:
        """Return the coordinates' columns in the rows that a separator or a sheet gives."""
        key = separator, sheet, settings.in_degrees, settings.columns
        axes = self._found_axes.get(key)
        if axes is None or len(axes.header_pairs) > 1:  # among which `settings.fits` chooses
            sample = list(islice((row for row in rows if any(row.cells)), _SAMPLE))
            axes = self._found_axes[key] = Axes(sample, separator, settings)
        return axes

    def _text_table(self, settings: Settings) -> Table:
        separators = [settings.separator] if settings.separator else cells.SEPARATORS
        rows = partial(self._text_rows, in_degrees=settings.in_degrees)
        tried = [self._axes(rows(separator), separator, "", settings) for separator in separators]
        most = max(len(axes.points) for axes in tried)
        # Spaces would part a table with tabs too, but lose its empty cells.
        marked = [axes for axes in tried if axes.separator in _MARKS]
        marked = [axes for axes in marked if axes.points and 2 * len(axes.points) >= most]
        axes = max(marked or tried, key=lambda axes: Habits(axes).merit)
        how = Message(
            "Read as {encoding}, with columns separated by {separator}.",
            encoding=self.text.encoding,
            separator=separator_name(axes.separator),
        )
        return Table(rows(axes.separator), axes, [how])

    def _sheet_table(self, settings: Settings) -> Table:
        """Return the sheet that the user names, or the only one that has coordinates."""
        sheets = self._sheets
        if settings.sheet and settings.sheet not in sheets:
            raise _which_sheet(sheets)
        names = [settings.sheet] if settings.sheet else list(sheets)
        tried = {name: self._axes(_rows(sheets[name]), "", name, settings) for name in names}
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


def _which_sheet(names: Iterable[str]) -> GeodesyError:
    return GeodesyError(
        "Under the advanced parameters, set “Sheet of the workbook” to one of: {sheets}.",
        sheets=", ".join(names),
    )
