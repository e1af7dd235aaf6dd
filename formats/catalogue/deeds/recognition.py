"""The search for a deed in a file: in each way to split its rows, and on each of its sheets."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice
from typing import NamedTuple

from ....geodesy import GeodesyError
from ....geodesy.errors import LineError, Message
from ....geodesy.notation import read_bearing
from ...corners import MIN_CORNERS
from ..model import Row, Settings
from ..table.catalogue_file import SAMPLE_ROWS, CatalogueFile, sheet_error
from ..text import cells
from ..text.column_titles import coordinate_pairs
from ..text.row_keywords import is_word
from ..text.values import number_in
from .columns import MAX_SIDE, columns_of
from .evidence import Verdict, verdict_on
from .grid import MAX_COLUMNS, Grid, Measure, split_at_spaces
from .reading import MIN_TITLED_SIDES, Rank, Reading, choose_reading

_MAX_PARTS = 20  # sheets or tables that are searched
_SURE_SEPARATORS = (cells.TAB, cells.SEMICOLON, cells.BAR)
_DECIMAL_COMMA = re.compile(r"(?<!\S)-?\d+,\d+(?!\S)")
_LARGE_NUMBER = re.compile(r"(?<![\d.,:/-])(?:\d{5,8}|\d\d?\s\d{3}\s\d{3})(?![\d:/-])")


@dataclass(frozen=True)
class Deed:
    """A deed's rows, the way to read them, and the log's account of how they were split."""

    rows: Iterable[Row]  # to be read once
    reading: Reading
    rival: Reading | None  # which is possible too, and gives other corners
    log: list[Message]
    verdict: Verdict


class _Split(NamedTuple):
    """A file's rows by one separator, or a sheet's."""

    rows: Iterable[Row]
    grid: Grid
    log: list[Message]


def find_deed(file: CatalogueFile, settings: Settings) -> Deed | None:
    """Return the file as a deed, perhaps a doubtful one, or None. With a first corner it must be one."""
    is_searched = not settings.columns.strip()
    deed = _deed_in(file, settings) if is_searched else None
    if is_searched and not (_is_sure(deed) or settings.sheet):
        deed = _deed_in_other_part(file, settings) or deed
    if deed or settings.placement is None:
        return deed
    for split in _splits(file, settings) if is_searched else ():
        _require_angles(split.grid)
    raise GeodesyError(
        "“First corner” is filled in, but the file is not a list of sides with no coordinates. If "
        "it has coordinates, clear “First corner”. If it is such a list, title its columns "
        "“Bearing” and “Length”, and leave “Columns” empty. Angles at the corners will not do."
    )


def require_angle(text: str, line: int) -> None:
    """Raise `LineError` with the fault of a side's direction, if it has one."""
    try:
        read_bearing(text)
    except GeodesyError as error:
        label = Message("Line {number}", number=line)
        message = Message("{label}: {fault}", label=label, fault=error.message)
        raise LineError(message, line) from error


def _require_angles(grid: Grid) -> None:
    """Raise `LineError` at the first cell that is no angle, in a column titled as of bearings."""
    if not grid.is_titled or coordinate_pairs(grid.titles):
        return
    titled = (column for column in columns_of(grid) if column.measure == Measure.BEARING)
    for column in (column for column in titled if not (column.has_bearings or column.has_letters)):
        for row in grid.body:
            if cell := cells.cell_at(row.cells, column.at):
                require_angle(cell, row.line)


def _is_sure(deed: Deed | None) -> bool:
    return deed is not None and deed.verdict == Verdict.DEED


def _deed_in(file: CatalogueFile, settings: Settings) -> Deed | None:
    choices = [
        (split, choice)
        for split in _splits(file, settings)
        if (choice := choose_reading(split.grid))
    ]
    if not choices:
        return None
    split, choice = min(choices, key=lambda pair: _precedence(pair[1].reading))
    verdict = verdict_on(choice.reading, settings)
    if verdict == Verdict.OTHER:
        return None
    return Deed(split.rows, choice.reading, choice.rival, split.log, verdict)


def _precedence(reading: Reading) -> tuple[int, Rank]:
    """Return a key that is least for the split that gives most sides, and then the likeliest."""
    return -len(reading.rows), reading.rank()


def _deed_in_other_part(file: CatalogueFile, settings: Settings) -> Deed | None:
    """Return the one sheet or table that is a deed. A cover or an explication may have been chosen.

    Where the chosen part may hold coordinates, the others are tried only if a deed is expected.
    """
    names = file.part_names[:_MAX_PARTS]
    if len(names) < 2 or (settings.placement is None and _may_hold_points(file, settings)):
        return None
    tried = {name: _deed_in(file, replace(settings, sheet=name)) for name in names}
    deeds = {name: deed for name, deed in tried.items() if _is_sure(deed)}
    if len(deeds) > 1:
        raise sheet_error(deeds)
    return next(iter(deeds.values()), None)


def _may_hold_points(file: CatalogueFile, settings: Settings) -> bool:
    """Whether the chosen part has points, and not only rows such as "Рілля;0,15;0,06"."""
    table = file.table(settings)
    schema = table.schema
    has_names = not all(is_word(cells[0]) for cells in schema.point_rows)
    is_evident = schema.header_line or table.profile.has_large_coordinates
    return bool(schema.point_rows and (has_names or is_evident))


def _splits(file: CatalogueFile, settings: Settings) -> Iterator[_Split]:
    """Yield the ways to split the file into cells; none if it plainly has coordinates."""
    first = _split(file, settings, "" if file.is_workbook else settings.separator or cells.TAB)
    if first is None:
        return
    if file.is_workbook or settings.separator:
        yield first
        return
    for separator in _SURE_SEPARATORS:
        split = first if separator == cells.TAB else _split(file, settings, separator)
        if split and len(split.grid.measured) >= MIN_TITLED_SIDES:
            yield split
            return
    has_decimal_commas = sum(map(_has_decimal_comma, first.grid.sample)) > 1
    others = [cells.WIDE_SPACE, cells.SPACE, *([] if has_decimal_commas else [cells.COMMA])]
    splits = [_split(file, settings, separator) for separator in others]
    if all(split and not split.grid.names_only_points for split in splits):
        yield from filter(None, splits)


def _split(file: CatalogueFile, settings: Settings, separator: str) -> _Split | None:
    table = file.table(replace(settings, separator=separator))
    rows = iter(table.rows)
    if separator == cells.SPACE:  # which the catalogue's rules would put inside the wrong cells
        rows = iter(file.table(replace(settings, separator=cells.TAB)).rows)
    top = _first_filled(rows)
    if sum(map(_has_large_pair, top)) >= MIN_CORNERS:
        return None
    is_one_column = not separator and all(sum(map(bool, row.cells)) <= 1 for row in top)
    is_spaced = separator == cells.SPACE or is_one_column
    if is_spaced:
        top, rows = list(map(split_at_spaces, top)), map(split_at_spaces, rows)
    grid = Grid([row for row in top if any(row.cells)], cells.SPACE if is_spaced else separator)
    return _Split(chain(top, rows), grid, table.log)


def _first_filled(rows: Iterator[Row]) -> list[Row]:
    """Take rows until the sample is full. Empty ones are taken too, and are not counted."""
    top = []
    filled = 0
    for row in rows:
        top.append(row)
        filled += any(row.cells)
        if filled == SAMPLE_ROWS:
            break
    return top


def _has_decimal_comma(row: Row) -> bool:
    return bool(_DECIMAL_COMMA.search(row.text)) and not re.search(r"\d\.\d", row.text)


def _has_large_pair(row: Row) -> bool:
    """Whether a row has two numbers that are too large for a side."""
    numbers = islice(_LARGE_NUMBER.finditer(row.text), MAX_COLUMNS)
    return sum((number_in(number[0]) or 0) > MAX_SIDE for number in numbers) > 1
