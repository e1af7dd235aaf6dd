"""Finding room on a plan for its texts, so that none covers another or a line.

Lengths are millimetres on paper, and places are across + i·down.
"""

from __future__ import annotations

import cmath
import copy
import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ....geodesy.arrays import Array, run_positions
from ....reports import Line, Shape
from .label_shapes import Label

DOT_RADIUS = 0.5

# The paper is kept as a raster of cells, each free, inked by a line, or taken by a text.
_CELL = 0.25
_FREE = 0
_INKED = 1
_TAKEN = 2
_EDGE_CELLS = 4
_PADDING = 0.35
_QUICK_STRIDE = 23

_NEAR_GAPS = np.array([1.3, 2.0])
_LEADER_LENGTHS = np.array([3, 4.5, 6.5, 9, 12, 16, 21, 27])
_LEADER_WIDTH = 0.1
_CLEAR_OF_DOT = 1.3  # a leader's first stretch, where the corner's own sides meet
_LEADER_STEPS = np.arange(_CLEAR_OF_DOT, _LEADER_LENGTHS[-1] + _CELL, _CELL / 2)
# The cost of a leader is its length, and these millimetres for its faults.
_COST_OF_CROSSING = 14
_COST_OF_RADIAN = 2.5  # off the best direction
# A text with no leader is nearer to its own corner than to any other by so much.
_PLAINLY_NEARER = 0.9
_SAME_PLACE = 0.05
_ANGLES = np.radians(sorted(range(-165, 181, 15), key=abs))


class Callout(NamedTuple):
    """A label that belongs to a place, and would best stand in the direction `away` from it."""

    label: Label
    anchor: complex
    away: complex
    needs_leader: bool = False


class Lettering:
    def __init__(self, origin: complex, width: float, height: float, corners: Array) -> None:
        self._origin = origin
        self._corners = corners
        self._cells = np.full((int(width / _CELL), int(height / _CELL)), _TAKEN, dtype=np.uint8)
        self._cells[_EDGE_CELLS:-_EDGE_CELLS, _EDGE_CELLS:-_EDGE_CELLS] = _FREE
        self.shapes: list[Shape] = []

    def trial(self) -> Lettering:
        """A copy on which to try some texts."""
        other = copy.copy(self)
        other._cells = self._cells.copy()
        other.shapes = list(self.shapes)
        return other

    def avoid_line(self, places: Array) -> None:
        self._mark(_sampled(places), _INKED)

    def avoid_dots(self, centres: Array, radius: float) -> None:
        self._mark(centres[:, None] + _lattice(2 * radius, 2 * radius), _INKED)

    def avoid_box(self, centre: complex, width: float, height: float) -> None:
        self._mark(centre + _lattice(width, height), _TAKEN)

    def put(self, label: Label, middle: complex) -> None:
        self._mark(middle + _covered(label), _TAKEN)
        self.shapes += label.at(middle)

    def put_if_free(self, label: Label, middle: complex) -> bool:
        is_free = not self._states(middle + _covered(label)).any()
        if is_free:
            self.put(label, middle)
        return is_free

    def put_all(self, callouts: Sequence[Callout]) -> bool:
        """Whether all found room. The most crowded go first, while the way out is still open."""
        return all(map(self.put_callout, sorted(callouts, key=self._elbow_room)))

    def put_callout(self, callout: Callout) -> bool:
        return self._put_beside(callout) or self.put_on_leader(callout)

    def put_on_leader(self, callout: Callout) -> bool:
        """A leader crosses no text and no corner and, if a fair way round exists, no line."""
        ways = callout.away * np.exp(1j * _ANGLES)
        rays = callout.anchor + ways[:, None] * _LEADER_STEPS
        # Thickened, or a ray could slip between the cells of a slanting line.
        met = np.maximum.accumulate(np.maximum(self._states(rays), self._states(rays + _CELL)), 1)
        worst = met[:, np.searchsorted(_LEADER_STEPS, _LEADER_LENGTHS)]
        ends = callout.anchor + ways[:, None] * _LEADER_LENGTHS
        middles = ends + (ways * (_to_edge(callout.label, ways) + _PADDING))[:, None]
        is_open = (worst < _TAKEN) & (self._to_corner(callout, ways)[:, None] > _LEADER_LENGTHS)
        is_open &= self._may_hold(callout.label, middles)
        costs = _LEADER_LENGTHS + _COST_OF_RADIAN * np.abs(_ANGLES)[:, None]
        costs += _COST_OF_CROSSING * (worst == _INKED)
        order = np.argsort(costs[is_open], kind="stable")
        for middle, end in zip(middles[is_open][order].tolist(), ends[is_open][order].tolist()):
            if self.put_if_free(callout.label, middle):
                self.avoid_line(np.array([callout.anchor, end]))
                self.shapes.append(Line([callout.anchor, end], _LEADER_WIDTH))
                return True
        return False

    def _put_beside(self, callout: Callout) -> bool:
        if callout.needs_leader:
            return False
        label = callout.label
        ways = callout.away * np.exp(1j * _ANGLES)
        steps = (ways * (_NEAR_GAPS[:, None] + _to_edge(label, ways))).ravel()
        others = self._others(callout, reach=label.width + label.height + 3 * _NEAR_GAPS[-1])
        to_others = _distances(label, others - steps[:, None]).min(axis=1, initial=np.inf)
        middles = callout.anchor + steps
        is_plain = to_others > _distances(label, steps) + _PLAINLY_NEARER
        choices = middles[is_plain & self._may_hold(label, middles)].tolist()
        return any(self.put_if_free(label, middle) for middle in choices)

    def _others(self, callout: Callout, reach: float) -> Array:
        """The other corners within reach, from a callout's place."""
        offsets = self._corners - callout.anchor
        distances = np.abs(offsets)
        return offsets[(distances > _SAME_PLACE) & (distances < reach)]

    def _elbow_room(self, callout: Callout) -> float:
        return float(np.abs(self._others(callout, np.inf)).min(initial=np.inf))

    def _to_corner(self, callout: Callout, ways: Array) -> Array:
        """How far each way runs before a leader would seem to point at another corner."""
        seen = self._others(callout, _LEADER_LENGTHS[-1]) * ways.conj()[:, None]
        is_hit = (seen.real > _CLEAR_OF_DOT) & (np.abs(seen.imag) < 1.5 * DOT_RADIUS)
        return np.where(is_hit, seen.real, np.inf).min(axis=1, initial=np.inf)

    def _may_hold(self, label: Label, middles: Array) -> Array:
        """A quick look at a few of the cells that a label would cover at each place."""
        return ~self._states(middles[..., None] + _covered(label)[::_QUICK_STRIDE]).any(axis=-1)

    def _indexes(self, places: Array) -> Array:
        """Of cells in the flat raster. A place off the paper gets a cell of its edge."""
        cells = (places - self._origin) / _CELL
        indexes = (cells.real.astype(int), cells.imag.astype(int))
        return np.ravel_multi_index(indexes, self._cells.shape, mode="clip")

    def _states(self, places: Array) -> Array:
        return self._cells.take(self._indexes(places))

    def _mark(self, places: Array, state: int) -> None:
        indexes = self._indexes(places)
        self._cells.put(indexes, np.maximum(self._cells.take(indexes), state))


def _to_edge(label: Label, ways: Array) -> Array:
    """From an upright label's middle to its edge, along unit vectors."""
    return 0.5 / np.maximum(np.abs(ways.real) / label.width, np.abs(ways.imag) / label.height)


def _distances(label: Label, offsets: Array) -> Array:
    """From an upright label's edge to places that are given from its middle."""
    across = np.maximum(np.abs(offsets.real) - label.width / 2, 0)
    down = np.maximum(np.abs(offsets.imag) - label.height / 2, 0)
    return np.hypot(across, down)


def _covered(label: Label) -> Array:
    """Places under a label, from its middle."""
    lattice = _lattice(label.width + 2 * _PADDING, label.height + 2 * _PADDING)
    return lattice * cmath.rect(1, math.radians(label.angle)) if label.angle else lattice


@lru_cache(maxsize=256)
def _lattice(width: float, height: float) -> Array:
    """Places that fill a box round the origin, no farther apart than cells."""
    across = np.linspace(-width / 2, width / 2, math.ceil(width / _CELL) + 1)
    down = np.linspace(-height / 2, height / 2, math.ceil(height / _CELL) + 1)
    return (across[:, None] + 1j * down).ravel()


def _sampled(places: Array) -> Array:
    sides = np.diff(places)
    steps = np.ceil(np.abs(sides) / (_CELL / 2)).astype(int)
    side = np.repeat(np.arange(len(sides)), steps)
    return places[side] + sides[side] * run_positions(steps) / steps[side]
