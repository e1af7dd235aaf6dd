"""The direction of the cuts with which every part reaches the parcel's front.

Cuts square to the front are taken if they give every part room for a gate. Otherwise other
directions are planned in turn, and compared by `_Rank`.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..cancelling import checked
from ..errors import GeodesyError
from .front import Front
from .plan import PartKind, PlannedPart
from .remainder import Remainder, Sides

MIN_FRONTAGE = 1.0  # metres; a part with less is not taken to reach the front
_GATE_WIDTH = 3.0  # metres of frontage that a vehicle needs
_SIDES_TRIED = 8  # the cuts are tried parallel to so many of the longest sides
# Degrees between the directions that are tried: all round, and then ever closer about the best.
_STEPS = (6.0, 1.5, 0.4, 0.1)
_TRIALS_EACH_WAY = 3  # about the best, at each finer step


class Layout(NamedTuple):
    """A parcel that is to be cut in one direction, and the plan of its exact cuts."""

    land: Remainder
    plan: Sequence[PlannedPart]


# Takes a vector along the cuts. It raises `GeodesyError` if the shares do not fit that way.
LayOut = Callable[[complex], Layout]


class _Rank(NamedTuple):
    """The key by which directions are compared. The least is the best."""

    lacking: int  # the count of parts that do not reach the front
    is_narrow: bool  # some part has no room for a gate
    is_oblique: bool  # the cuts are not square to the front
    is_arbitrary: bool  # nor are they parallel to a side
    shortfall: float  # of the part that fares worst; see `_shortfall`


class _Trial(NamedTuple):
    rank: _Rank
    cuts: complex
    layout: Layout


def layout_with_access(sides: Sides, front: Front, lay_out: LayOut) -> Layout:
    """Return the layout in which most parts reach the front of the parcel that has these sides."""
    square = 1j * front.vector
    trials: list[_Trial] = []
    errors: list[GeodesyError] = []

    def try_each(directions: Sequence[complex], is_arbitrary: bool) -> None:
        for cuts in checked(directions):
            try:
                layout = lay_out(cuts)
            except GeodesyError as error:  # the roads are too long in this direction
                errors.append(error)
            else:
                trials.append(
                    _Trial(_rank(layout, front, cuts != square, is_arbitrary), cuts, layout)
                )

    def is_settled() -> bool:
        return any(not trial.rank.is_narrow for trial in trials)

    try_each([square], is_arbitrary=False)
    if not is_settled():
        vectors = sides.end - sides.start
        longest = np.argsort(-np.abs(vectors), kind="stable")[:_SIDES_TRIED]
        try_each(vectors[longest].tolist(), is_arbitrary=False)
    if not is_settled():
        try_each(_turned(square, _STEPS[0], round(90 / _STEPS[0])), is_arbitrary=True)
        if not trials:
            raise errors[0]
        for step in _STEPS[1:]:
            nearest = min(trials, key=lambda trial: trial.rank.shortfall)
            try_each(_turned(nearest.cuts, step, _TRIALS_EACH_WAY), is_arbitrary=True)
    return min(trials, key=lambda trial: trial.rank).layout


def _turned(cuts: complex, step: float, count: int) -> list[complex]:
    """Return the directions up to `count` steps of so many degrees to either side of the cuts."""
    turns = [sign * number * step for number in range(1, count + 1) for sign in (1, -1)]
    return [cuts * cmath.rect(1, math.radians(turn)) for turn in turns]


def _rank(layout: Layout, front: Front, is_oblique: bool, is_arbitrary: bool) -> _Rank:
    land, plan = layout
    levels = np.array([-np.inf, *(part.level for part in plan[:-1]), np.inf])
    start = land.sweep.local(front.sides.start)
    end = land.sweep.local(front.sides.end)
    is_part = np.array([part.kind != PartKind.ROAD for part in plan])
    frontages = np.diff(_length_behind(start, end, levels))[is_part]
    areas = np.array([part.weighted_area for part in plan])[is_part]
    depths = np.append(start.real, end.real)
    gaps = np.maximum(depths.min() - levels[1:], levels[:-1] - depths.max())[is_part]
    return _Rank(
        lacking=int((frontages < MIN_FRONTAGE).sum()),
        is_narrow=bool(frontages.min() < _GATE_WIDTH),
        is_oblique=is_oblique,
        is_arbitrary=is_arbitrary,
        shortfall=_shortfall(frontages, front.length * areas / areas.sum(), gaps),
    )


def _length_behind(start: Array, end: Array, levels: Array) -> Array:
    """Return the metres of some sides, given as local points, that lie behind each level."""
    low = np.minimum(start.real, end.real)
    depth = np.maximum(np.abs(end.real - start.real), np.finfo(float).eps)
    return np.clip((levels[:, None] - low) / depth, 0, 1) @ np.abs(end - start)


def _shortfall(frontages: Array, fair: Array, gaps: Array) -> float:
    """Return the largest fraction of its `fair` frontage, in proportion to area, that a part lacks.

    For a part with no frontage it goes on growing past 1 with its gap to the front, in metres, so
    that the search can tell a near miss from a far one.
    """
    return float(np.max(1 - (frontages - np.maximum(gaps, 0)) / fair))
