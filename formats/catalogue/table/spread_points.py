"""Points whose cells stand on lines of their own, as a table's do when it is copied from a PDF."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import groupby
from statistics import mode
from typing import NamedTuple

from ....geodesy.cancelling import checked
from ..model import Row
from ..text.column_titles import coordinate_pairs, title_of
from ..text.parcel_names import is_parcel_heading
from ..text.row_keywords import is_like_name
from ..text.values import is_whole
from .alignment import form_of
from .coordinate_guess import MAX_HEIGHT, Reader, is_near

_MIN_POINTS = 2  # from one, nothing shows which cells belong to a point
_MIN_AXES_RATIO = 20  # a judgement: corners that follow one another are seldom so unevenly spaced
_MIN_UNNAMED_POINTS = 3  # fewer may take turns by chance
_AXES = ("X", "Y", "Х", "У", "B", "L")
_MAX_MEASURES = 4  # numbers with fractions in a row: X, Y, a height and an error


class _Cell(NamedTuple):
    line: int
    text: str


class SpreadPoints:
    """A text as one sequence of cells, in which pairs of coordinates mark the points."""

    def __init__(self, rows: Iterable[Row], read: Reader) -> None:
        self._cells = [_Cell(row.line, text) for row in rows for text in row.cells if text]
        self._values = [read(cell.text) for cell in checked(self._cells)]
        self._pairs = self._large_pairs() or self._small_pairs()  # the index of each first cell
        if len(self._pairs) < _MIN_POINTS or self._may_be_columns():
            self._pairs = self._pairs_in_turn()

    @property
    def count(self) -> int:
        """The count of the points; 0 unless every one of them takes several lines."""
        return len(self._pairs) if all(map(self._is_spread, self._pairs)) else 0

    def rows(self) -> Iterator[Row]:
        """Yield a row for each point, on the line of its first cell, and the lines between them."""
        pairs = self._pairs
        usual = mode(after - before - 2 for before, after in zip(pairs, pairs[1:]))
        leading = self._leading_count(usual)
        done = 0
        for pair, following in zip(checked(pairs), [*pairs[1:], len(self._cells) + leading]):
            start = max(pair - leading, done)
            yield from self._other_rows(self._cells[done:start], leading)
            done = max(min(pair + 2 + usual - leading, following - leading), pair + 2)
            yield Row(self._cells[start].line, [cell.text for cell in self._cells[start:done]])
        yield from self._other_rows(self._cells[done:], leading)

    def _large_pairs(self) -> list[int]:
        """Return the pairs that are near the first two numbers too large for heights."""
        pairs: list[int] = []
        first: tuple[float, float] | None = None
        for index, (left, right) in enumerate(zip(self._values, self._values[1:])):
            if left is None or right is None or (pairs and pairs[-1] == index - 1):
                continue
            if first is None and min(abs(left), abs(right)) > MAX_HEIGHT:
                first = left, right
            if first and is_near(left, first[0]) and is_near(right, first[1]):
                pairs.append(index)
        return pairs

    @cached_property
    def _measures(self) -> list[list[int]]:
        """The indexes in each run of numbers with fractions."""
        cells = zip(self._cells, self._values)
        are_measures = [value is not None and not is_whole(cell.text) for cell, value in cells]
        runs = groupby(range(len(are_measures)), are_measures.__getitem__)
        return [list(run) for is_measure, run in runs if is_measure]

    def _small_pairs(self) -> list[int]:
        """Return the start of each run of numbers with fractions, if names part them."""
        if any(len(run) > _MAX_MEASURES for run in self._measures):
            return []
        return [run[0] for run in self._measures if len(run) > 1]

    def _pairs_in_turn(self) -> list[int]:
        """Return the start of each point where no names part them, if one count of cells fits.

        It fits if the values take turns, so that X, Y and any height each keep to a range of their own.
        """
        runs = [run for run in self._measures if len(run) > 1]
        fitting = []
        for width in range(2, _MAX_MEASURES + 1):
            starts = [at for run in runs for at in run[::width]]
            if len(starts) >= _MIN_UNNAMED_POINTS and not any(len(run) % width for run in runs):
                columns = ([self._values[at + n] or 0.0 for at in starts] for n in range(width))
                if _are_apart(columns):
                    fitting.append(starts)
        return fitting[0] if len(fitting) == 1 else []

    def _may_be_columns(self) -> bool:
        """Whether the text may have every X and then every Y, so that no pair is a point.

        Names between several pairs rule that out. So does an X that is much nearer to the next
        point's X than to its own Y.
        """
        first, second = self._pairs[:2]
        if len(self._pairs) > _MIN_POINTS and second > first + 2:
            return False
        x, y, next_x = (self._values[at] or 0.0 for at in (first, first + 1, second))
        return abs(x - y) < _MIN_AXES_RATIO * abs(x - next_x)

    def _is_spread(self, pair: int) -> bool:
        """Whether X and Y stand on two lines, or share a line below one that has only a name."""
        first, second = self._cells[pair : pair + 2]
        if first.line != second.line:
            return True
        before = self._cells[max(pair - 2, 0) : pair]
        is_alone = len({cell.line for cell in (*before, first)}) == len(before) + 1
        return bool(before) and is_alone and is_like_name(before[-1].text)

    def _leading_count(self, between: int) -> int:
        """Return how many of the cells between two pairs belong to the second.

        Those are the ones that the first point has too, where a header would have titles.
        """
        first, second = self._pairs[:2]
        count = 0
        while count < min(between, first):
            own, other = (self._cells[pair - count - 1].text for pair in (first, second))
            if self._is_heading(own, other) or (count and form_of(own) != form_of(other)):
                break
            count += 1
        return count

    @staticmethod
    def _is_heading(own: str, other: str) -> bool:
        """Whether a cell before the first pair is a title or a heading, and not that point's own.

        `other` stands in the same place before the second pair.
        """
        is_word = not any(map(str.isdigit, own))
        is_title = is_word and (title_of(own) is not None or own.upper() in _AXES)
        return own != other and (is_title or is_parcel_heading(own))

    def _other_rows(self, cells: Sequence[_Cell], leading: int) -> Iterator[Row]:
        """Yield the lines between points as they are, but a header's titles as one row."""
        texts = [cell.text for cell in cells]
        axes = (at for at in range(leading, len(texts)) if coordinate_pairs(texts[at : at + 2]))
        header_start = next(axes, len(texts) + leading) - leading
        for line, own in groupby(cells[:header_start], lambda cell: cell.line):
            yield Row(line, [cell.text for cell in own])
        titles = cells[header_start:]
        ends = (at for at, cell in enumerate(titles) if any(map(str.isdigit, cell.text)))
        header_end = max(next(ends, len(titles)), leading + 2)
        if titles:
            yield Row(titles[0].line, [cell.text for cell in titles[:header_end]])
        for line, own in groupby(titles[header_end:], lambda cell: cell.line):
            yield Row(line, [cell.text for cell in own])


def _are_apart(columns: Iterable[Sequence[float]]) -> bool:
    """Whether any two columns' values are farther apart than either's are spread."""
    ranges = sorted((min(values), max(values)) for values in columns)
    return all(
        least_above - greatest > max(greatest - least, greatest_above - least_above)
        for (least, greatest), (least_above, greatest_above) in zip(ranges, ranges[1:])
    )
