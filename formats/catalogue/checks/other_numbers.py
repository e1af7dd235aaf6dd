"""Checking the numbers in totals and remarks, and the one warning of all that nothing explains."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....geodesy.cancelling import checked
from ....geodesy.errors import Issue, Message
from ...areas import Enclosed, StatedArea
from ..model import Catalogue, ListedRing, OtherRow, RowRole, line_ranges
from ..text.area_phrases import is_of_other_area, without_area
from ..text.figures import Figure, measures_in
from ..text.parcel_names import NEIGHBOUR
from .account import Account
from .shapes import Shapes

_WITH_NUMBERS = (RowRole.TITLE, RowRole.TEXT, RowRole.TOTAL, RowRole.AREA)
# Words for what coordinates cannot confirm, or only a neighbour's can.
_OF_OTHER_THINGS = re.compile(
    r"точн[іо]ст|accura|в[иы]сот|height|відмітк|отметк|масштаб|scale|мерид|merid|зближ|сближ|схил"
    r"|склонен|ширин|width|епох|эпох|epoch|ц[іе]н[аи]|варт|стоим|грн|руб|признач|назнач|\bкод|квцпз"
    r"|верс[іи]|version|перев[іи]р|провер|склав|состав[иі]л|\bm\w? ?=|нев.?язк|\bкут(ів|и)?\b|\bугл(ов|ы)\b"
    rf"|{NEIGHBOUR}",
    re.IGNORECASE,
)
_MAX_CONTOURS = 100  # of a parcel, whose perimeters and counts are tried


class _Sizes(NamedTuple):
    """The quantities of some points that a total may give."""

    counts: set[int]
    lengths: list[float]  # of the sides and the perimeters, shortest first
    sums: list[float]  # of X and of Y, with their means

    def lengths_near(self, figure: Figure) -> list[float]:
        at = bisect_left(self.lengths, figure.value)
        return self.lengths[max(at - 1, 0) : at + 1]


def check_other_rows(shapes: Shapes, account: Account) -> None:
    """Add to the account the rows that have a measure which nothing explains."""
    totals = _Totals(shapes)
    for row in checked(row for row in shapes.catalogue.other_rows if row.role in _WITH_NUMBERS):
        if not all(totals.confirm(figure, row) for figure in _unworded_measures(row)):
            account.unexplained_lines.append(row.line)


def unexplained_issue(
    catalogue: Catalogue, lines: Sequence[int], columns: Sequence[int] = ()
) -> Issue | None:
    """Return the one warning of the rows and columns whose numbers nothing explains, if any do."""
    lines = sorted(set(lines))
    rows = [row for row in catalogue.other_rows if row.line in lines[:1]]
    of_rows = Message(
        "Nothing explains the numbers in rows such as “{text}”, and they are not read as points. "
        "Lines: {lines}.",
        text=rows[0].quoted if rows else "",
        lines=line_ranges(lines),
    )
    shown = line_ranges(at + 1 for at in columns)
    of_columns = Message(
        "Nothing explains the numbers in these columns, and they are not used: {numbers}. To say "
        "what they hold, fill in “Columns” under the advanced parameters, or click the columns' "
        "headers in the window.",
        numbers=shown,
    )
    if lines and columns:
        of_rows = Message(
            "{rows} Nor those in these columns: {numbers}.", rows=of_rows, numbers=shown
        )
    return Issue(of_rows if lines else of_columns, lines=lines) if lines or columns else None


def _unworded_measures(row: OtherRow) -> list[Figure]:
    """Return a row's numbers but for its area, and but for any that its words explain.

    Above the table, any words do: an instrument or a document lists all kinds of things there.
    """
    has_words = bool(re.search(r"[^\W\d]{2}", row.text))
    is_worded = _OF_OTHER_THINGS.search(row.text) or is_of_other_area(row.text)
    if is_worded or (has_words and row.role == RowRole.TITLE):
        return []
    is_bare = not has_words and row.role != RowRole.TITLE
    cells = without_area(list(row.cells))
    measures = measures_in(cells, with_whole=is_bare or row.role == RowRole.TOTAL)
    return [figure for figure in measures if not (row.area and figure.value == row.area.size)]


class _Totals:
    """What the parcels beside a row, and all of them, add up to."""

    def __init__(self, shapes: Shapes) -> None:
        self._shapes = shapes
        self._parcels = shapes.catalogue.parcels
        self._sizes: dict[int, _Sizes] = {}  # by a parcel's index

    def confirm(self, figure: Figure, row: OtherRow) -> bool:
        """Whether a number is a count, a side, a perimeter, an area or a sum of coordinates."""
        shapes = self._shapes
        beside = set(shapes.parcel_of[max(row.points_above - 1, 0) : row.points_above + 1])
        areas = (*(shapes.parcels[at] for at in beside), self._whole_area)
        if any(map(StatedArea(figure.value, None).agrees_with, areas)):
            return True
        return any(
            figure.value in sizes.counts
            or any(figure.is_length(own, shapes.rounding) for own in sizes.lengths_near(figure))
            or any(figure.is_about(value, shapes.rounding) for value in sizes.sums)
            for sizes in (*map(self._of_parcel, beside), self._of_all)
        )

    def _of_parcel(self, index: int) -> _Sizes:
        if index not in self._sizes:
            rings = self._parcels[index].rings
            sizes = self._sizes[index] = self._of_rings(rings)
            for part in (self._of_rings([ring]) for ring in rings[:_MAX_CONTOURS]):
                sizes.counts.update(part.counts)
                sizes.lengths.append(part.lengths[-1])
            sizes.lengths.sort()
        return self._sizes[index]

    @cached_property
    def _whole_area(self) -> Enclosed | None:
        measured = list(filter(None, self._shapes.parcels))
        return Enclosed.together(measured) if measured else None

    @cached_property
    def _of_all(self) -> _Sizes:
        sizes = self._of_rings(self._shapes.catalogue.rings)
        sizes.counts.update([len(self._parcels), len(np.unique(self._shapes.points))])
        del sizes.lengths[:-1]  # among so many sides, one would agree by chance
        return sizes

    def _of_rings(self, rings: Sequence[ListedRing]) -> _Sizes:
        """Return the sizes of some rings together, with and without their closing repeats."""
        shapes = self._shapes
        corners = [index for ring in rings for index in ring.points]
        listed = corners + [ring.closing for ring in rings if ring.closing is not None]
        sides = np.abs(shapes.vectors(corners, shapes.following[corners]))
        points = (shapes.points[corners], shapes.points[listed])
        sums = [complex(value) for own in points for value in (own.sum(), own.mean())]
        return _Sizes(
            counts={0, len(rings), len(corners), len(listed)},
            lengths=[*np.sort(sides).tolist(), float(sides.sum())],
            sums=[part for value in sums for part in (value.real, value.imag)],
        )
