"""How a table's points are written, learnt from its sample, and how a row departs from that."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from statistics import median, mode
from typing import Callable, NamedTuple

from .axes import Axes, Place
from .cells import COMMA, IN_PROSE, WHITESPACE, cell_at
from .guessing import HIGHEST, MOST_COLUMNS
from .keywords import is_like_name
from .values import is_whole


class _Range(NamedTuple):
    """Where one coordinate of the points may be expected."""

    least: float
    greatest: float

    @classmethod
    def around(cls, values: Sequence[float]) -> _Range:
        ordered = sorted(values)
        tenth = (len(ordered) + 4) // 10  # left out at each end, as they may be no points
        middle = median(ordered)
        reach = abs(middle) / 4
        if abs(middle) <= HIGHEST:  # near the origin, only the points' own spread gives a measure
            reach = max(reach, 2 * (ordered[-1 - tenth] - ordered[tenth]))
        return cls(middle - reach, middle + reach)

    def holds(self, value: float | None) -> bool:
        return value is not None and self.least <= value <= self.greatest


class Habits:
    def __init__(self, axes: Axes) -> None:
        self._axes = axes

    @cached_property
    def are_large(self) -> bool:
        """Whether a coordinate can be told from any other number by its size."""
        return all(min(map(abs, expected)) > HIGHEST / 2 for expected in self._ranges)

    def is_near(self, place: Place) -> bool:
        north, east = self._ranges
        return north.least <= place[0] <= north.greatest and east.holds(place[1])

    def has_coordinate(self, cells: list[str]) -> bool:
        """Whether a row has, in their columns, a number like the points' coordinates."""
        axes = self._axes
        columns = zip((axes.north, axes.east), self._ranges)
        return any(expected.holds(axes.read(cell_at(cells, at))) for at, expected in columns)

    def holds_place(self, text: str) -> bool:
        """Whether two numbers in a row's text are like a point's coordinates, however it is parted."""
        for mark in ".,":
            fraction = (
                rf"[{mark}]\d+" if self._axes.north in self.fractional else rf"(?:[{mark}]\d+)?"
            )
            found = re.findall(rf"-?\d+{fraction}", text)
            numbers = [float(number.replace(",", ".")) for number in found]
            for pair in zip(numbers, numbers[1:]):
                if self.is_near(pair) or self.is_near(pair[::-1]):
                    return True
        return False

    def is_written_alike(self, cells: list[str], shift: int = 0) -> bool:
        """Whether coordinates have fractions, where the others' have."""
        axes = self._axes
        columns = self.fractional.intersection((axes.north, axes.east))
        return not any(is_whole(cells[at + shift]) for at in columns)

    def shift_of(self, cells: list[str]) -> int:
        """How far a row's coordinates stand from their columns, as spaces in a name may move them."""
        axes = self._axes
        if axes.separator not in WHITESPACE or axes.is_given:
            return 0
        if self._stands_in_place(cells):
            return 0
        for shift in range(-axes.first, min(len(cells), MOST_COLUMNS) - axes.last):
            place = axes.place(cells, shift)
            if place and self.is_near(place) and self._is_sound(cells, place, shift):
                return shift
        return 0

    def has_second_point(self, cells: list[str]) -> bool:
        """Whether another point stands to the right. The header may say that it is the same one."""
        axes = self._axes
        start = axes.last + axes.span
        if len(cells) < start + 2 or axes.is_given:
            return False
        is_named = len(axes.header_pairs) > 1
        if is_named and not self._has_twin_titles:
            return False
        leading, trailing = self._ranges if axes.north < axes.east else self._ranges[::-1]
        is_evident = (axes.in_degrees or self.are_large) and not is_named
        for at in range(start, min(len(cells), MOST_COLUMNS) - 1):
            if sum(map(str.isdigit, cells[at])) < 5 or not leading.holds(axes.read(cells[at])):
                continue
            following = axes.read(cells[at + 1])
            if is_evident and following is not None:
                return True
            # Small numbers may be heights or lengths, unless a name of their own leads them.
            is_led = at > start and is_like_name(cells[at - 1]) and at - 1 not in self.fractional
            if trailing.holds(following) and (is_named or is_led):
                return True
        return False

    def has_split_number(self, cells: list[str]) -> bool:
        """Whether a row longer than the rest seems to have lost a fraction to the next column."""
        axes = self._axes
        if len(cells) <= self.usual_width:
            return False
        if axes.separator == COMMA and not self.fractional:
            return cells[axes.last + 1].isdigit()
        columns = [at for at in self.fractional if axes.first <= at < len(cells) - 1]
        return any(is_whole(cells[at]) and cells[at + 1].isdigit() for at in columns)

    @property
    def has_split_values(self) -> bool:
        """Whether commas or spaces that part columns may also stand inside the coordinates."""
        axes = self._axes
        if axes.separator not in IN_PROSE or axes.is_given or not axes.are_whole:
            return False
        if axes.titles and self.usual_width <= len(axes.titles):
            return False
        wholes = min(sum(map(is_whole, cells[axes.first :])) for cells in axes.points)
        numbers = min(sum(map(is_whole, cells)) for cells in axes.points)
        return wholes >= 4 or numbers >= (4 if axes.in_degrees else 5)

    @cached_property
    def merit(self) -> tuple[int, int]:
        """How well a separator does: the points read, then the least left over or run together."""
        axes = self._axes
        clutter = 0
        for cells in axes.points:
            for cell in filter(None, axes.spare(cells)):
                clutter += 1 + len(re.findall(r"[\s,;|]+(?!\d+$)|\s(?=\d+$)", cell))
                clutter += 1 if re.match(r"-?\d+[.,]\d+ ", cell) else 0
        moved = sum(bool(self.shift_of(cells)) for cells in self._unplaced) if axes.points else 0
        return len(axes.points) + moved, -clutter

    @cached_property
    def usual_width(self) -> int:
        return mode(map(len, self._axes.points))

    @cached_property
    def usually_filled(self) -> set[int]:
        return self._where_mostly(bool)

    @cached_property
    def fractional(self) -> set[int]:
        """The columns whose numbers mostly have fractions."""
        return self._where_mostly(
            lambda cell: not is_whole(cell) and self._axes.read(cell) is not None
        )

    def _stands_in_place(self, cells: list[str]) -> bool:
        place = self._axes.place(cells)
        if place is None or not self._is_sound(cells, place):
            return False
        return self.are_large or len(cells) == self.usual_width or self.is_near(place)

    def _is_sound(self, cells: list[str], place: Place, shift: int = 0) -> bool:
        """Whether two numbers are coordinates by their look, wherever they may lie."""
        if self.are_large:
            return min(map(abs, place)) > HIGHEST / 2
        return self.is_written_alike(cells, shift)

    def _where_mostly(self, holds: Callable[[str], bool]) -> set[int]:
        axes = self._axes
        return {
            index
            for index in range(min(self.usual_width, MOST_COLUMNS))
            if 2 * sum(holds(cell_at(cells, index)) for cells in axes.points) > len(axes.points)
        }

    @property
    def _unplaced(self) -> list[list[str]]:
        axes = self._axes
        return [cells for cells in axes.sample_rows if axes.place(cells) is None]

    @cached_property
    def _ranges(self) -> tuple[_Range, _Range]:
        axes = self._axes
        norths, easts = zip(*filter(None, map(axes.place, axes.points)))
        return _Range.around(norths), _Range.around(easts)

    @property
    def _has_twin_titles(self) -> bool:
        """Whether X stands twice under one title, as in two blocks side by side."""
        axes = self._axes
        titles = [cell_at(axes.titles, pair.north) for pair in axes.header_pairs]
        return len(set(titles)) < len(titles)
