"""The ways in which a table's columns may give a side: its ends, its bearing and its length."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from ....geodesy.notation import DEGREE_SIGNS, is_rhumb
from ...look_alikes import as_latin
from ..model import Row, mostly
from ..text.cells import cell_at
from ..text.column_titles import Title, title_of
from ..text.row_keywords import is_like_name
from ..text.values import MAX_CELL_LENGTH, is_serial, number_in
from .grid import DIRECTIONS, LENGTHS, MAX_COLUMNS, Grid, Measure, degrees_in
from .titles import is_in_other_unit, is_of_end, is_reverse

MAX_SIDE = 20_000  # metres; a longer one is rather a coordinate

_ENDS = re.compile(r"(?:(?:від|от|from) )?(.+?)(?: ?[-–—→] ?| (?:до|to) )(.+)", re.IGNORECASE)
_ABBREVIATED_POINT = re.compile(r"^тч?\. ?", re.IGNORECASE)
_WHOLE_DEGREES = re.compile(rf"[^\d-]{{0,12}}\d{{1,3}} ?[{DEGREE_SIGNS}]?")
_SIXTIETHS = re.compile(r"[0-5]?\d(?:[.,]\d+)? ?(?:['′’\"″”]{1,2})?")
_PACKED_FRACTION = re.compile(r"(?<=\d)[.,](\d{1,2})(\d{0,2})(\d*)")
_MAX_LETTERS = 2  # in a point's name that has no number
_MAX_PARTS = 3  # degrees, minutes and seconds


class Measures(NamedTuple):
    """A side's bearing in degrees, and its length in metres."""

    bearing: float
    length: float


class SideColumns(NamedTuple):
    """The columns of a side's measures."""

    angle: tuple[int, ...]  # one, or those of the degrees, minutes and seconds
    length: int
    quadrant: tuple[int, ...] = ()  # one for "ПдЗх", or two for "S" and "W"
    is_packed: bool = False  # 47.1530 stands for 47°15′30″

    @property
    def direction(self) -> set[int]:
        return {*self.angle, *self.quadrant}

    @property
    def used(self) -> set[int]:
        return {*self.direction, self.length}

    def direction_in(self, cells: Sequence[str]) -> str:
        """Return the text of a row's bearing or rhumb."""
        degrees, *sixtieths = (cell_at(cells, at) for at in self.angle)
        if self.is_packed:
            degrees = _PACKED_FRACTION.sub(_unpacked, degrees)
        angle = (
            [degrees, *(part.rstrip("'′’\"″” ") or "0" for part in sixtieths)] if degrees else []
        )
        letters = [cell_at(cells, at) for at in self.quadrant]
        return " ".join([*letters[:1], *angle, *letters[1:]]).strip()

    def bearing_in(self, cells: Sequence[str]) -> float | None:
        return degrees_in(self.direction_in(cells))

    def length_in(self, cells: Sequence[str]) -> float | None:
        length = number_in(cell_at(cells, self.length))
        return length if length and 0 < length <= MAX_SIDE else None

    def measures_in(self, cells: Sequence[str]) -> Measures | None:
        """Return a row's bearing and length; None unless it has both."""
        length = self.length_in(cells)
        bearing = None if length is None else self.bearing_in(cells)
        return None if bearing is None or length is None else Measures(bearing, length)


class Ends(NamedTuple):
    """The names of a side's ends. One that the row does not give is empty."""

    start: str = ""
    end: str = ""


class NameColumns(NamedTuple):
    """The columns of the names of a side's ends: none, one, or two."""

    columns: tuple[int, ...] = ()
    name_both_ends: bool = False
    # The one column names each side's end, which `ends_in` gives as the start.
    is_of_ends: bool = False

    def ends_in(self, cells: Sequence[str]) -> Ends:
        names = [cell_at(cells, at)[:MAX_CELL_LENGTH] for at in self.columns]
        if self.name_both_ends and len(names) == 1 and (both := _ENDS.fullmatch(names[0])):
            names = list(both.groups())
        return Ends(*(_ABBREVIATED_POINT.sub("", name).rstrip(".)") for name in names))

    def are_chained(self, rows: Sequence[Row]) -> bool:
        """Whether most sides start where the one above ends. Of names such as "1-2", half will do."""
        ends = [self.ends_in(row.cells) for row in rows]
        links = [_is_link(above, side) for above, side in zip(ends, ends[1:])]
        is_half_linked = any(links) and links.count(True) == links.count(False)
        return mostly(links) or (len(self.columns) == 1 and is_half_linked)


def _is_link(above: Ends, side: Ends) -> bool:
    """Whether a side starts where the one above ends, which is not where that one starts."""
    is_new_point = side.start not in ("", above.start)
    return is_new_point and as_latin(side.start) == as_latin(above.end)


class Column:
    """One column of the rows that have measures, and what most of its cells are."""

    def __init__(self, grid: Grid, at: int) -> None:
        self.at = at
        self.measure = grid.measure(at)
        self.title = grid.title(at)
        self.is_of_measure = grid.is_under_measure(at)
        self.cells = [cell for row in grid.body if (cell := cell_at(row.cells, at))]

    @cached_property
    def numbers(self) -> list[float]:
        """The cells as numbers; none if most are something else."""
        numbers = [number for number in map(number_in, self.cells) if number is not None]
        return numbers if 2 * len(numbers) > len(self.cells) else []

    @cached_property
    def has_fractions(self) -> bool:
        return any(not number.is_integer() for number in self.numbers)

    @cached_property
    def is_serial(self) -> bool:
        return is_serial(self.numbers) and not self.has_fractions

    @cached_property
    def has_bearings(self) -> bool:
        return mostly(degrees_in(cell) is not None for cell in self.cells)

    @property
    def has_marked_angles(self) -> bool:
        """Whether the cells are angles by their form, and could not be plain numbers."""
        return self.has_bearings and not self.numbers

    @cached_property
    def has_letters(self) -> bool:
        """Whether the cells are quadrants, or halves of them."""
        forms = ("{} 1", "{} 1 E", "N 1 {}")
        short = (cell[:MAX_CELL_LENGTH] for cell in self.cells)
        are_letters = mostly(any(is_rhumb(form.format(cell)) for form in forms) for cell in short)
        return are_letters and not self.has_bearings  # "ПнСх 12°40′" takes a 1 for its seconds

    @property
    def has_names(self) -> bool:
        """Whether the cells may be the names of points."""
        is_named = mostly(is_like_name(cell.rstrip(".)")) or cell.isalpha() for cell in self.cells)
        is_varied = 2 * len(set(self.cells)) > len(self.cells)
        is_other = title_of(self.title) in (Title.PARCEL, Title.AREA, Title.CODE, Title.NOTE)
        is_measure = self.measure and not is_of_end(self.title)  # "Напрямок на точку" may be either
        return is_named and is_varied and not (is_other or is_measure or self.has_fractions)

    @property
    def has_other_title(self) -> bool:
        """Whether the title names something that is no measure of a side, such as a height."""
        return not self.measure and title_of(self.title) not in (None, Title.IGNORED)

    def mostly_matches(self, pattern: re.Pattern[str]) -> bool:
        return mostly(bool(pattern.fullmatch(cell)) for cell in self.cells)


def columns_of(grid: Grid) -> list[Column]:
    """Return the columns of a table's rows of measures."""
    width = max((len(row.cells) for row in grid.body), default=0)
    return [Column(grid, at) for at in range(min(width, MAX_COLUMNS))]


def chained_names(grid: Grid, columns: Sequence[Column]) -> NameColumns | None:
    """Return the columns in which each side starts where the last one ends, as "1-2" and "2-3" do."""
    free = [column.at for column in columns if column.measure not in DIRECTIONS + LENGTHS]
    pairs = [(at, at + 1) for at in free if at + 1 in free]
    ways = (NameColumns(way, True) for way in [*((at,) for at in free), *reversed(pairs)])
    return next((way for way in ways if way.are_chained(grid.body)), None)


def point_names(grid: Grid, columns: Sequence[Column], sides: SideColumns) -> NameColumns:
    """Return the column that names one point in each row: a side's start, or else its end."""
    free = [column for column in columns if column.at not in sides.used]
    end = next((column for column in free if _names_ends(grid, column, sides)), None)
    start = _start_column([column for column in free if column is not end], sides)
    if end and not (start and _is_start_for(grid, start, end)):
        return NameColumns((end.at,), is_of_ends=True)
    return NameColumns((start.at,) if start else ())


def _start_column(columns: Sequence[Column], sides: SideColumns) -> Column | None:
    """Return the column titled as of points, or else the last with names before the measures."""
    if titled := [column for column in columns if title_of(column.title) == Title.POINT]:
        return titled[0]
    leading = [c for c in columns if c.at < min(sides.used) and c.has_names and not c.has_letters]
    leading = [column for column in leading if not column.measure]
    # Further whole numbers before the measures may be the parts of another angle.
    numbered = [c for c in leading if c is leading[0] or c.is_serial or not c.numbers]
    return numbered[-1] if numbered else None


def _names_ends(grid: Grid, column: Column, sides: SideColumns) -> bool:
    """Whether a column names the sides' ends, by its title or by the words before it: "до т. 2"."""
    captions = [column.title]
    if grid.body and column.at + 1 == min(sides.used):
        captions.append(" ".join(grid.body[0].cells[: column.at]))
        captions.append("" if grid.titles else grid.leading_title)
    is_filled = 2 * len(column.cells) > len(grid.body)
    are_names = column.has_names and not _repeats_bearings(grid, column, sides)
    return any(map(is_of_end, captions)) and is_filled and are_names


def _repeats_bearings(grid: Grid, column: Column, sides: SideColumns) -> bool:
    """Whether a column that is titled as a direction gives the sides' bearings in whole degrees."""
    rows = grid.body if column.measure else ()
    pairs = ((degrees_in(cell_at(r.cells, column.at)), sides.bearing_in(r.cells)) for r in rows)
    return mostly(
        own is not None and used is not None and abs(own - used) < 1 for own, used in pairs
    )


def _is_start_for(grid: Grid, start: Column, end: Column) -> bool:
    """Whether a column beside that of the ends names the starts, and does not only count the rows."""
    both = NameColumns((start.at, end.at), name_both_ends=True)
    # Longer words are rather what the side leads to, or lies along: "до лісу".
    are_points = mostly(
        is_like_name(cell.rstrip(".)")) or len(cell) <= _MAX_LETTERS for cell in end.cells
    )
    return not are_points or title_of(start.title) == Title.POINT or both.are_chained(grid.body)


def ways_to_read(columns: Sequence[Column], names: Sequence[int]) -> Iterator[SideColumns]:
    """Yield each choice of columns that the cells and the titles allow. `names` are not chosen."""
    free = [c for c in columns if c.at not in names and not c.has_other_title]
    quadrant = tuple(column.at for column in free if column.has_letters)[:2]
    for length in _length_columns(free):
        others = {column.at: column for column in free if column is not length}
        for first in _degree_columns(list(others.values())):
            angle = _angle_from(first, others)
            # Beside a column of quadrants, angles that never pass 90° are the rhumbs.
            if not quadrant or any((degrees_in(cell) or 0) > 90 for cell in first.cells):
                yield SideColumns(angle, length.at)
            if quadrant:
                yield SideColumns(angle, length.at, quadrant)


def _length_columns(columns: Sequence[Column]) -> list[Column]:
    """Return the columns titled as horizontal lengths, or else as lengths, or else any of numbers."""
    numeric = [column for column in columns if column.numbers]
    for kind in LENGTHS:
        if titled := [column for column in numeric if column.measure == kind]:
            return [column for column in titled if not is_in_other_unit(column.title)] or titled
    return [column for column in numeric if not column.measure and not column.is_serial]


def _degree_columns(columns: Sequence[Column]) -> list[Column]:
    """Return the columns that may hold a direction, or its degrees. A reverse one is the last resort."""
    angles = [
        column
        for column in columns
        if column.has_bearings and not column.is_serial and column.measure in (None, *DIRECTIONS)
    ]
    direct = [column for column in angles if not is_reverse(column.title)]
    return direct if any(column.measure == Measure.BEARING for column in direct) else angles


def _angle_from(first: Column, columns: dict[int, Column]) -> tuple[int, ...]:
    """Return the column of the degrees, with the minutes and the seconds that follow it."""
    parts = [first]
    if not first.mostly_matches(_WHOLE_DEGREES) or first.has_fractions:
        return (first.at,)
    while len(parts) < _MAX_PARTS and not parts[-1].has_fractions:
        part = columns.get(parts[-1].at + 1)
        if part is None or part.measure in (*LENGTHS, Measure.INCREMENT):
            break
        if not part.mostly_matches(_SIXTIETHS):
            break
        parts.append(part)
    return tuple(part.at for part in parts)


def _unpacked(fraction: re.Match[str]) -> str:
    """Return the minutes and seconds that ".153" stands for. A spreadsheet drops the last zeros."""
    minutes, seconds, decimals = fraction.groups()
    return f" {minutes:0<2} {seconds:0<2}.{decimals}"
