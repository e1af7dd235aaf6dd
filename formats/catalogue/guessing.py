"""Which two columns hold the coordinates, judged by their values alone."""

from __future__ import annotations

import re
from collections.abc import Sequence
from statistics import median
from typing import Callable, NamedTuple

from .cells import cell_at
from .values import is_whole

Reader = Callable[[str], "float | None"]

MOST_COLUMNS = 40
# Metres. No height is above the first, and no coordinate above the second.
HIGHEST = 9000
_FARTHEST = 1e8


class _Values(NamedTuple):
    """One column, in the rows where it and its neighbour can both be read."""

    column: int
    cells: list[str]
    numbers: list[float]

    @property
    def size(self) -> float:
        return median(map(abs, self.numbers))

    @property
    def has_fractions(self) -> bool:
        return 2 * sum(map(is_whole, self.cells)) <= len(self.cells)

    @property
    def decimals(self) -> int:
        return max(len(re.sub(r"^[^.,]*.?", "", cell)) for cell in self.cells)

    @property
    def digits(self) -> float:
        """A mark between degrees and minutes counts as two."""
        marks = (2 if re.search(r"\d[°\s-]\d", cell) else 0 for cell in self.cells)
        return median(sum(map(str.isdigit, cell)) + mark for cell, mark in zip(self.cells, marks))


class _Neighbours(NamedTuple):
    left: _Values
    right: _Values

    @property
    def size(self) -> float:
        return min(self.left.size, self.right.size)


def guess_pair(
    rows: Sequence[list[str]], read: Reader, in_degrees: bool, after: int = -1
) -> tuple[int, int] | None:
    """The neighbouring columns that are most like coordinates, to the right of column `after`."""
    found = _readable_neighbours(rows, read, after)
    most = max((len(pair.left.cells) for pair in found), default=0)
    found = [pair for pair in found if 2 * len(pair.left.cells) > most]
    found = [pair for pair in found if max(pair.left.size, pair.right.size) < _FARTHEST]
    if not found:
        return None
    best = _most_like_angles(found) if in_degrees else _most_like_metres(found)
    if len(best.left.numbers) > 2 and _numbers_points(best.left):
        return None
    return best.left.column, best.right.column


def is_serial(numbers: Sequence[float]) -> bool:
    """Whether most numbers are one more than the last, as points' numbers are."""
    steps = [after - before for before, after in zip(numbers, numbers[1:])]
    return 2 * steps.count(1) > len(steps)


def _numbers_points(values: _Values) -> bool:
    return is_serial(values.numbers) and not values.has_fractions


def _readable_neighbours(rows: Sequence[list[str]], read: Reader, after: int) -> list[_Neighbours]:
    width = min(max(map(len, rows), default=0), MOST_COLUMNS)
    columns = {index: [cell_at(row, index) for row in rows] for index in range(after + 1, width)}
    numbers = {index: list(map(read, cells)) for index, cells in columns.items()}

    def values(index: int, chosen: list[int]) -> _Values:
        cells = [columns[index][row] for row in chosen]
        return _Values(index, cells, [numbers[index][row] or 0.0 for row in chosen])

    # Merged cells leave empty columns between the two.
    filled = [index for index, cells in columns.items() if any(cells)]
    found = []
    for left, right in zip(filled, filled[1:]):
        pairs = enumerate(zip(numbers[left], numbers[right]))
        chosen = [row for row, pair in pairs if None not in pair]
        if chosen:
            found.append(_Neighbours(values(left, chosen), values(right, chosen)))
    return found


def _most_like_angles(found: list[_Neighbours]) -> _Neighbours:
    """A name or a height is written with fewer digits."""
    found = _preferring(found, lambda pair: max(pair.left.size, pair.right.size) <= 180)
    return max(found, key=lambda pair: min(pair.left.digits, pair.right.digits))


def _most_like_metres(found: list[_Neighbours]) -> _Neighbours:
    """Coordinates are too large for heights, have fractions, and come before the height."""
    found = _preferring(found, lambda pair: pair.size > HIGHEST)
    found = _preferring(found, lambda pair: not _numbers_points(pair.left))
    found = _preferring(found, lambda pair: pair.left.has_fractions and pair.right.has_fractions)
    first, *others = found
    if others and others[0].size >= 3 * first.size:
        is_name = not first.left.has_fractions or first.left.decimals != first.right.decimals
        return others[0] if is_name else first
    return first


def _preferring(
    found: list[_Neighbours], is_better: Callable[[_Neighbours], bool]
) -> list[_Neighbours]:
    return list(filter(is_better, found)) or found
