"""How a table's points are usually written, learnt from its sample, to compare each row with."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from statistics import median, mode
from typing import Callable, NamedTuple

from ..model import Point, mostly
from ..text.cells import WHITESPACE, cell_at
from ..text.column_titles import NAME_TITLES, title_of
from ..text.values import is_whole
from .alignment import aligned, form_of
from .coordinate_columns import TableSchema
from .coordinate_guess import MAX_COLUMNS, MAX_HEIGHT, RADIUS_SHARE, is_near

_MIN_LARGE = MAX_HEIGHT / 2  # m; a coordinate above it is unlike a height, a length or a year
# Near the origin a share of a coordinate is no measure, so the radius is so many spreads.
_RADIUS_SPREADS = 2


class _Range(NamedTuple):
    """The interval in which one coordinate of the points is expected."""

    least: float
    greatest: float

    @classmethod
    def around(cls, values: Sequence[float]) -> _Range:
        ordered = sorted(values)
        tenth = (len(ordered) + 4) // 10  # left out at each end, as they may be no points
        middle = median(ordered)
        radius = RADIUS_SHARE * abs(middle)
        if abs(middle) <= MAX_HEIGHT:
            radius = max(radius, _RADIUS_SPREADS * (ordered[-1 - tenth] - ordered[tenth]))
        return cls(middle - radius, middle + radius)

    def holds(self, value: float | None) -> bool:
        return value is not None and self.least <= value <= self.greatest


class RowProfile:
    """The usual form of a point's row: its width, its filled columns, its coordinates' size."""

    def __init__(self, schema: TableSchema) -> None:
        self._schema = schema

    @cached_property
    def ranges(self) -> tuple[_Range, _Range]:
        """The intervals in which north and east are expected."""
        norths, easts = zip(*filter(None, map(self._schema.point_in, self._schema.point_rows)))
        return _Range.around(norths), _Range.around(easts)

    @cached_property
    def has_large_coordinates(self) -> bool:
        """Whether a coordinate can be told from any other number by its size."""
        return all(min(map(abs, expected)) > _MIN_LARGE for expected in self.ranges)

    @cached_property
    def usual_width(self) -> int:
        """The commonest count of cells."""
        return mode(map(len, self._schema.point_rows))

    @cached_property
    def filled_columns(self) -> set[int]:
        """The columns that are filled in most rows."""
        return self._columns_where_mostly(bool)

    @cached_property
    def fractional_columns(self) -> set[int]:
        """The columns whose numbers mostly have fractions."""
        read = self._schema.read
        return self._columns_where_mostly(lambda c: not is_whole(c) and read(c) is not None)

    def is_near(self, point: Point) -> bool:
        """Whether both coordinates lie in their expected intervals."""
        north, east = self.ranges
        return north.least <= point[0] <= north.greatest and east.holds(point[1])

    def has_coordinate(self, cells: list[str]) -> bool:
        """Whether a row has an expected number in at least one of the coordinates' columns."""
        values = (self._schema.read(cell_at(cells, at)) for at in self._schema.columns)
        return any(map(_Range.holds, self.ranges, values))

    def has_point_in_text(self, text: str) -> bool:
        """Whether two successive numbers in a text are a near point, whatever separates them."""
        optional = "" if self._schema.north in self.fractional_columns else "?"
        for mark in ".,":
            matches = re.findall(rf"-?\d+(?:[{mark}]\d+){optional}", text)
            numbers = [float(number.replace(",", ".")) for number in matches]
            for pair in zip(numbers, numbers[1:]):
                if self.is_near(pair) or self.is_near(pair[::-1]):
                    return True
        return False

    def has_usual_fractions(self, cells: list[str], shift: int = 0) -> bool:
        """Whether a row's coordinates have fractions wherever those of most rows have."""
        columns = self.fractional_columns.intersection(self._schema.columns)
        return not any(is_whole(cells[at + shift]) for at in columns)

    def shift_of(self, cells: list[str]) -> int:
        """Return how many cells to the right of their columns a row's coordinates stand.

        A cell that is left out gives -1. Between spaces, a name of two words gives 1. Any other
        separator must leave a cell before the coordinates, unless the row only `lacks_name`.
        """
        if self.lacks_name(cells):
            return -1
        schema = self._schema
        may_be_longer = schema.separator in WHITESPACE and not schema.is_given
        if may_be_longer:
            shifts = range(-schema.first, min(len(cells), MAX_COLUMNS) - schema.last)
        else:
            # Two cells to the left of their columns, they may be those of another system.
            may_have_two = schema.is_given or len(schema.header_pairs) > 1
            missing = 1 if may_have_two else max(self.usual_width - len(cells), 1)
            shifts = range(max(1 - schema.first, -missing), 0)
        if not shifts or self._is_aligned(cells):
            return 0
        if not may_be_longer and not self._may_lead_short_row(cells[: schema.first + shifts[0]]):
            return 0
        for shift in shifts:
            point = schema.point_in(cells, shift)
            if point and self.is_near(point) and self._is_like_coordinates(cells, point, shift):
                return shift
        return 0

    def lacks_name(self, cells: list[str]) -> bool:
        """Whether a row begins with its coordinates, where others have a name: "X;Y" below "1;X;Y".

        Such a row may be the points' mean too. Between spaces it is a point like any short row.
        """
        if len(cells) >= self.usual_width or not self._has_one_leading_cell:
            return False
        point = self._schema.point_in(cells, -1)
        if point is None or not (
            self.is_near(point) and self._is_like_coordinates(cells, point, -1)
        ):
            return False
        in_columns = self._schema.point_in(cells)
        if in_columns is None or not self.is_near(in_columns):
            return True
        # In a short table such a row's Y and height have widened the ranges themselves.
        return self._is_near_median(point) and not self._is_near_median(in_columns)

    def _is_near_median(self, point: Point) -> bool:
        medians = ((least + greatest) / 2 for least, greatest in self.ranges)
        return all(map(is_near, point, medians))

    @cached_property
    def _has_one_leading_cell(self) -> bool:
        """Whether one cell stands before the coordinates, which cannot be taken for one of them."""
        schema = self._schema
        if schema.first != 1 or schema.separator in WHITESPACE:
            return False
        fractional = self.fractional_columns
        return self.has_large_coordinates or (schema.first in fractional and 0 not in fractional)

    def in_columns(self, cells: list[str], shift: int) -> list[str]:
        """Return a point's cells with an empty one for each that it leaves out before its coordinates."""
        if not shift:
            return cells
        schema = self._schema
        start = schema.first + shift
        leading = aligned(cells[:start], self._leading_forms, self._name_column)
        return [*leading, *cells[start:]]

    @cached_property
    def _name_column(self) -> int | None:
        """The column before the coordinates whose title says best that it holds the names."""
        kinds = list(map(title_of, self._schema.titles[: self._schema.first]))
        return next((kinds.index(kind) for kind in NAME_TITLES if kind in kinds), None)

    @cached_property
    def _leading_forms(self) -> list[set[str]]:
        """The forms in which the cells of each column before the coordinates are written."""
        rows = (cells[: self._schema.first] for cells in self._schema.point_rows)
        return [set(map(form_of, column)) for column in zip(*rows)]

    def _may_lead_short_row(self, cells: list[str]) -> bool:
        """Whether some cells are like a name, unlike "Середнє" or a coordinate of another pair."""
        numbers = (self._schema.read(cell) for cell in cells if not is_whole(cell))
        if any(expected.holds(number) for number in numbers for expected in self.ranges):
            return False
        forms = set().union(*self._leading_forms)
        return any(form in forms or "0" in form for form in map(form_of, filter(None, cells)))

    def _is_aligned(self, cells: list[str]) -> bool:
        """Whether a row has its coordinates in their columns."""
        point = self._schema.point_in(cells)
        if point is None or not self._is_like_coordinates(cells, point):
            return False
        return self.has_large_coordinates or len(cells) == self.usual_width or self.is_near(point)

    def _is_like_coordinates(self, cells: list[str], point: Point, shift: int = 0) -> bool:
        """Whether two numbers are written as coordinates are, however far from the others."""
        if self.has_large_coordinates:
            return min(map(abs, point)) > _MIN_LARGE
        return self.has_usual_fractions(cells, shift)

    def _columns_where_mostly(self, test: Callable[[str], bool]) -> set[int]:
        rows = self._schema.point_rows
        columns = range(min(self.usual_width, MAX_COLUMNS))
        return {at for at in columns if mostly(test(cell_at(cells, at)) for cells in rows)}
