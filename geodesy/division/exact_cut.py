"""An exact cut: where a straight line meets the remainder, and the line for a given area.

The line may enter and leave a concave remainder several times, so a cut is a list of chords. The
area behind it takes the stored terms of the sides that lie wholly behind, and measures only the
chords and the crossed sides. `cut_for_area` finds a level to 0.001 m², unless less is asked for.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .remainder import Remainder, Sides
from .side_areas import cross

# Metres within which two lengths are equal, so that floating point takes no corner off a cut.
LENGTH_NOISE = 1e-7

_AREA_TOLERANCE = 1e-3  # m² to which a level is sought: a tenth of an area's last printed digit
_MAX_ITERATIONS = 100  # ample: bisection alone narrows 100 km to `LENGTH_NOISE` in 40


class Node(NamedTuple):
    """A point at which the boundary meets the cut's line."""

    point: complex
    along: float
    side: int | None  # the index of the side that is crossed; None at an existing corner
    winding: int  # 1 where the line enters the remainder, −1 where it leaves, 0 if it does neither


class Chord(NamedTuple):
    """A segment of the cut inside the remainder. The land behind the cut lies on its right.

    Its rounded ends must stay between `min_along` and `max_along`, which are half of the way to
    the neighbouring nodes.
    """

    start: Node
    end: Node
    min_along: float
    max_along: float

    @property
    def length(self) -> float:
        return self.end.along - self.start.along


class ExactCut:
    """The intersection of the remainder with the line at one level, before any rounding.

    Corners within `snap` metres of the level are taken to lie on the cut, and so are the corners
    in `bypassed`, at any distance.

    Four arrays have a value for each side of the remainder. `start_sign` and `end_sign` are −1
    where that end is behind the cut, 0 on it and 1 ahead. `is_crossed` marks the sides that the cut
    splits, and `is_behind` those that go whole to the part behind it.
    """

    def __init__(
        self,
        remainder: Remainder,
        level: float,
        snap: float = LENGTH_NOISE,
        bypassed: Sequence[complex] = (),
    ) -> None:
        self.remainder = remainder
        self.level = level
        self.start_sign = _sign(remainder.local_start.real - level, snap)
        self.end_sign = _sign(remainder.local_end.real - level, snap)
        for corner in bypassed:
            self.start_sign[remainder.sides.start == corner] = 0
            self.end_sign[remainder.sides.end == corner] = 0
        self.is_crossed = self.start_sign * self.end_sign < 0
        lies_on_cut = (self.start_sign == 0) & (self.end_sign == 0)
        has_land_behind = remainder.local_end.imag > remainder.local_start.imag
        self.is_behind = np.where(lies_on_cut, has_land_behind, self.start_sign + self.end_sign < 0)
        self.nodes = sorted([*self._crossings(), *self._corners()], key=lambda node: node.along)
        self._winding_numbers = np.cumsum([node.winding for node in self.nodes], dtype=int)

    @property
    def is_valid(self) -> bool:
        """Whether the cut can be made: it leaves land on both sides, and is clear of earlier cuts.

        It must also enter and leave the remainder by turns, which snapping may upset.
        """
        alternates = set(self._winding_numbers.tolist()) <= {0, 1}
        has_both_sides = (self.start_sign < 0).any() and (self.start_sign > 0).any()
        is_wholly_behind = (self.start_sign < 0) & (self.end_sign < 0)
        is_past_earlier_cuts = is_wholly_behind[self.remainder.sides.is_cut].all()
        return bool(alternates and has_both_sides and is_past_earlier_cuts)

    @cached_property
    def chords(self) -> list[Chord]:
        along = [-np.inf, *(node.along for node in self.nodes), np.inf]
        halfway = [(one + other) / 2 for one, other in zip(along, along[1:])]
        return [
            Chord(self.nodes[index], self.nodes[index + 1], halfway[index], halfway[index + 2])
            for index in np.flatnonzero(self._winding_numbers).tolist()
        ]

    @property
    def length(self) -> float:
        """The metres of all the chords together."""
        return sum(chord.length for chord in self.chords)

    @cached_property
    def area_behind(self) -> float:
        """The weighted area of all the remainder behind the cut."""
        points = np.array([node.point for node in self.nodes], dtype=complex)
        pieces = self._pieces({node: node.point for node in self.nodes}).behind
        start = np.append(pieces.start, points[:-1])
        end = np.append(pieces.end, points[1:])
        factors = np.append(np.ones(len(pieces.start)), self._winding_numbers[:-1])
        whole_sides = self.remainder.side_areas[self.is_behind].sum()
        return float(whole_sides + factors @ self.remainder.sweep.weighted_area(start, end))

    def fragment_tips(self, max_area: float) -> list[complex]:
        """Return the corners that a chord cuts off in a triangle of at most `max_area` m²."""
        sides = self.remainder.sides
        tips = []
        for start, end, *_ in self.chords:
            if start.side is None or end.side is None:
                continue
            one, other = ({sides.start[side], sides.end[side]} for side in (start.side, end.side))
            for corner in one & other:
                if abs(cross(start.point - corner, end.point - corner)) / 2 <= max_area:
                    tips.append(corner)
        return tips

    def split(self, ends: dict[Node, complex]) -> tuple[Sides, Remainder]:
        """Return the part's sides and the new remainder, with the chords' nodes moved to `ends`."""
        start = np.array([ends[chord.start] for chord in self.chords], dtype=complex)
        end = np.array([ends[chord.end] for chord in self.chords], dtype=complex)
        pieces = self._pieces(ends)
        whole_sides = self.remainder.sides.select(self.is_behind)
        behind = Sides.joined(whole_sides, pieces.behind, Sides.of_cut(start, end))
        added = Sides.joined(pieces.ahead, Sides.of_cut(end, start))
        return behind, self.remainder.with_sides(~self.is_behind & ~self.is_crossed, added)

    def _pieces(self, ends: dict[Node, complex]) -> _Pieces:
        nodes = [node for node in self.nodes if node.side is not None]
        crossed = self.remainder.sides.select(np.array([node.side for node in nodes], dtype=int))
        points = np.array([ends[node] for node in nodes], dtype=complex)
        comes_from_behind = np.array([node.winding > 0 for node in nodes], dtype=bool)

        def piece(is_first: Array) -> Sides:
            start = np.where(is_first, crossed.start, points)
            return replace(crossed, start=start, end=np.where(is_first, points, crossed.end))

        return _Pieces(behind=piece(comes_from_behind), ahead=piece(~comes_from_behind))

    def _crossings(self) -> list[Node]:
        """Return a node for each side that the cut crosses."""
        remainder = self.remainder
        nodes = []
        for side in np.flatnonzero(self.is_crossed).tolist():
            local = remainder.local_start[side]
            vector = remainder.local_end[side] - local
            fraction = (self.level - local.real) / vector.real
            along = local.imag + fraction * vector.imag
            start = remainder.sides.start[side]
            point = start + fraction * (remainder.sides.end[side] - start)
            nodes.append(Node(point, along, side, winding=self.end_sign[side]))
        return nodes

    def _corners(self) -> list[Node]:
        """Return a node for each corner on the cut.

        The chords must close the rings of the part behind: a chord starts where one of that part's
        sides ends, and ends where one starts.
        """
        sides = self.remainder.sides
        windings: dict[complex, int] = defaultdict(int)
        for side in np.flatnonzero(self.end_sign == 0).tolist():
            windings[sides.end[side]] += int(self.is_behind[side])
        for side in np.flatnonzero(self.start_sign == 0).tolist():
            windings[sides.start[side]] -= int(self.is_behind[side])
        local = self.remainder.sweep.local(np.array(list(windings), dtype=complex)).imag.tolist()
        return [Node(point, along, None, windings[point]) for point, along in zip(windings, local)]


class _Pieces(NamedTuple):
    """The two pieces of each crossed side."""

    behind: Sides
    ahead: Sides


def _sign(offset: Array, snap: float) -> Array:
    return (offset > snap).astype(int) - (offset < -snap)


class LevelArea(NamedTuple):
    """A level, and the weighted area behind it."""

    level: float
    area: float


def cut_for_area(
    remainder: Remainder, area: float, low: LevelArea, guess: float, level_tolerance: float
) -> ExactCut:
    """Return the cut that has the weighted `area` behind it, to `level_tolerance` metres.

    The cut lies ahead of `low`, and `guess` is the first level to try. The method is the secant's
    within a bracket, which is bisected whenever the secant leaves it.
    """
    previous = low
    high = LevelArea(remainder.max_depth, remainder.weighted_area)
    level = guess
    for _ in range(_MAX_ITERATIONS):
        if not low.level < level < high.level:
            level = (low.level + high.level) / 2
        cut = ExactCut(remainder, level)
        trial = LevelArea(level, cut.area_behind)
        tolerance = max(_AREA_TOLERANCE, level_tolerance * cut.length)
        if abs(trial.area - area) < tolerance or high.level - low.level < LENGTH_NOISE:
            break
        low, high = (trial, high) if trial.area < area else (low, trial)
        level = _secant(previous, trial, area)
        previous = trial
    return cut


def _secant(one: LevelArea, other: LevelArea, area: float) -> float:
    """Return the level for `area` on the line through two trials; NaN if their areas are equal."""
    if one.area == other.area:
        return np.nan
    return other.level + (area - other.area) * (other.level - one.level) / (other.area - one.area)
