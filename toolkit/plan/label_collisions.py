"""The search for free positions for a plan's labels, so that none covers another or a line.

Lengths are millimetres on paper, and positions are across + i·down. A leader is the thin line that
joins a label to the position that it names.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from copy import copy
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...geodesy.arrays import Array, indices_in_sequence
from ...reports import Line, Shape
from .label_shapes import Label

DOT_RADIUS = 0.5

# The paper is a raster of cells, each free or under a line or a text. A text outranks a line.
_CELL = 0.25  # its side
_FREE = 0
_LINE = 1
_TEXT = 2
_EDGE_CELLS = 4  # kept clear along the paper's edges
_PADDING = 0.35  # round a label
_SAMPLE_STRIDE = 23  # the quick test looks at one in so many of a label's cells

_CORNER_GAPS = np.array([1.3, 2.0])  # between a corner and a label with no leader
_RIVAL_REACH = 3 * _CORNER_GAPS[-1]  # beyond a label's size; a further corner cannot be nearer
_LEADER_LENGTHS = np.array([3, 4.5, 6.5, 9, 12, 16, 21, 27])
_LEADER_WIDTH = 0.1
_CLEAR_OF_DOT = 1.3  # a leader's first stretch, where the corner's own sides meet
_LEADER_STEPS = np.arange(_CLEAR_OF_DOT, _LEADER_LENGTHS[-1] + _CELL, _CELL / 2)
# The cost of a leader is its length, and these millimetres for each drawback.
_COST_OF_CROSSING = 14  # a line
_COST_OF_RADIAN = 2.5  # off the best direction
_MIN_NEARER_BY = 0.9  # with no leader, a label is so much nearer to its corner than to any other
_SAME_POSITION = 0.05  # a corner so near to an anchor is the anchor's own
_MIN_LEADER_CLEARANCE = 1.5 * DOT_RADIUS  # a leader nearer to a corner seems to point at it
_ANGLES = np.radians(sorted(range(-165, 181, 15), key=abs))  # off the best direction, least first


class Callout(NamedTuple):
    """A label for the position `anchor`. It is best put towards `direction`, a unit vector."""

    label: Label
    anchor: complex
    direction: complex
    needs_leader: bool = False


class LabelCanvas:
    """A rectangle of paper that records which parts lines and labels cover.

    `corners` are the positions of the parcel's corners. `shapes` collects the labels and leaders
    that have been put on the canvas.
    """

    def __init__(self, top_left: complex, width: float, height: float, corners: Array) -> None:
        self._top_left = top_left
        self._corners = corners
        self._cells = np.full((int(width / _CELL), int(height / _CELL)), _TEXT, dtype=np.uint8)
        self._cells[_EDGE_CELLS:-_EDGE_CELLS, _EDGE_CELLS:-_EDGE_CELLS] = _FREE
        self.shapes: list[Shape] = []

    def copy(self) -> LabelCanvas:
        """Return an independent copy, on which to try some labels."""
        other = copy(self)
        other._cells = self._cells.copy()
        other.shapes = list(self.shapes)
        return other

    def avoid_line(self, positions: Array) -> None:
        """Keep labels off a polyline. A leader may still cross it."""
        self._mark(_sampled(positions), _LINE)

    def avoid_dots(self, centres: Array, radius: float) -> None:
        """Keep labels off a square round each centre. A leader may still cross the squares."""
        self._mark(centres[:, None] + _lattice(2 * radius, 2 * radius), _LINE)

    def avoid_box(self, centre: complex, width: float, height: float) -> None:
        """Keep both labels and leaders out of a box."""
        self._mark(centre + _lattice(width, height), _TEXT)

    def put(self, label: Label, middle: complex) -> None:
        """Put a label at a position, whatever is there already."""
        self._mark(middle + _footprint(label), _TEXT)
        self.shapes += label.shapes_at(middle)

    def put_if_free(self, label: Label, middle: complex) -> bool:
        """Put a label at a position if it covers nothing, and return whether it was put."""
        is_free = not self._states(middle + _footprint(label)).any()
        if is_free:
            self.put(label, middle)
        return is_free

    def put_all(self, callouts: Sequence[Callout]) -> bool:
        """Put callouts until one does not fit, and return whether all were put.

        The most crowded go first, before other labels block their leaders.
        """
        return all(map(self.put_callout, sorted(callouts, key=self._nearest_corner_distance)))

    def put_callout(self, callout: Callout) -> bool:
        """Put a label beside its anchor or else on a leader, and return whether it was put."""
        return self._put_beside(callout) or self.put_on_leader(callout)

    def put_on_leader(self, callout: Callout) -> bool:
        """Put a label on the leader of least cost, and return whether it was put.

        A leader crosses no text and no corner. It crosses a line only if any other leader costs
        more.
        """
        directions = callout.direction * np.exp(1j * _ANGLES)
        rays = callout.anchor + directions[:, None] * _LEADER_STEPS
        # Thickened, or a ray could slip between the cells of a slanting line.
        met = np.maximum.accumulate(np.maximum(self._states(rays), self._states(rays + _CELL)), 1)
        worst = met[:, np.searchsorted(_LEADER_STEPS, _LEADER_LENGTHS)]
        ends = callout.anchor + directions[:, None] * _LEADER_LENGTHS
        to_middles = directions * (_edge_distances(callout.label, directions) + _PADDING)
        middles = ends + to_middles[:, None]
        avoids_corners = self._clear_lengths(callout, directions)[:, None] > _LEADER_LENGTHS
        is_open = (worst < _TEXT) & avoids_corners & self._may_fit(callout.label, middles)
        costs = _LEADER_LENGTHS + _COST_OF_RADIAN * np.abs(_ANGLES)[:, None]
        costs += _COST_OF_CROSSING * (worst == _LINE)
        order = np.argsort(costs[is_open], kind="stable")
        for middle, end in zip(middles[is_open][order].tolist(), ends[is_open][order].tolist()):
            if self.put_if_free(callout.label, middle):
                self.avoid_line(np.array([callout.anchor, end]))
                self.shapes.append(Line([callout.anchor, end], _LEADER_WIDTH))
                return True
        return False

    def _put_beside(self, callout: Callout) -> bool:
        """Put a label with no leader, where it is clearly nearest to its own corner."""
        if callout.needs_leader:
            return False
        label = callout.label
        directions = callout.direction * np.exp(1j * _ANGLES)
        steps = (directions * (_CORNER_GAPS[:, None] + _edge_distances(label, directions))).ravel()
        others = self._other_corners(callout, label.width + label.height + _RIVAL_REACH)
        to_others = _distances(label, others - steps[:, None]).min(axis=1, initial=np.inf)
        middles = callout.anchor + steps
        is_unambiguous = to_others > _distances(label, steps) + _MIN_NEARER_BY
        choices = middles[is_unambiguous & self._may_fit(label, middles)].tolist()
        return any(self.put_if_free(label, middle) for middle in choices)

    def _other_corners(self, callout: Callout, radius: float) -> Array:
        """Return the offsets from a callout's anchor to the other corners within a radius."""
        offsets = self._corners - callout.anchor
        distances = np.abs(offsets)
        return offsets[(distances > _SAME_POSITION) & (distances < radius)]

    def _nearest_corner_distance(self, callout: Callout) -> float:
        return float(np.abs(self._other_corners(callout, np.inf)).min(initial=np.inf))

    def _clear_lengths(self, callout: Callout, directions: Array) -> Array:
        """Return how long a leader can be in each direction before it meets another corner."""
        rotated = self._other_corners(callout, _LEADER_LENGTHS[-1]) * directions.conj()[:, None]
        is_hit = (rotated.real > _CLEAR_OF_DOT) & (np.abs(rotated.imag) < _MIN_LEADER_CLEARANCE)
        return np.where(is_hit, rotated.real, np.inf).min(axis=1, initial=np.inf)

    def _may_fit(self, label: Label, middles: Array) -> Array:
        """Return for each middle whether a sample of the label's cells is free, as a quick test."""
        return ~self._states(middles[..., None] + _footprint(label)[::_SAMPLE_STRIDE]).any(axis=-1)

    def _cell_indices(self, positions: Array) -> Array:
        """Return indices in the flat raster. A position off the paper gets a cell of the edge."""
        cells = (positions - self._top_left) / _CELL
        indices = (cells.real.astype(int), cells.imag.astype(int))
        return np.ravel_multi_index(indices, self._cells.shape, mode="clip")

    def _states(self, positions: Array) -> Array:
        return self._cells.take(self._cell_indices(positions))

    def _mark(self, positions: Array, state: int) -> None:
        indices = self._cell_indices(positions)
        self._cells.put(indices, np.maximum(self._cells.take(indices), state))


def _edge_distances(label: Label, units: Array) -> Array:
    """Return the distances from an upright label's middle to its edge, along unit vectors."""
    return 0.5 / np.maximum(np.abs(units.real) / label.width, np.abs(units.imag) / label.height)


def _distances(label: Label, offsets: Array) -> Array:
    """Return the distances from an upright label's edge to positions counted from its middle."""
    across = np.maximum(np.abs(offsets.real) - label.width / 2, 0)
    down = np.maximum(np.abs(offsets.imag) - label.height / 2, 0)
    return np.hypot(across, down)


def _footprint(label: Label) -> Array:
    """Return positions that fill a label and its padding, counted from the label's middle."""
    lattice = _lattice(label.width + 2 * _PADDING, label.height + 2 * _PADDING)
    return lattice * cmath.rect(1, math.radians(label.angle)) if label.angle else lattice


@lru_cache(maxsize=256)
def _lattice(width: float, height: float) -> Array:
    """Return positions that fill a box round the origin, at most a cell apart."""
    across = np.linspace(-width / 2, width / 2, math.ceil(width / _CELL) + 1)
    down = np.linspace(-height / 2, height / 2, math.ceil(height / _CELL) + 1)
    return (across[:, None] + 1j * down).ravel()


def _sampled(positions: Array) -> Array:
    """Return positions along a polyline, at most half a cell apart."""
    sides = np.diff(positions)
    steps = np.ceil(np.abs(sides) / (_CELL / 2)).astype(int)
    side = np.repeat(np.arange(len(sides)), steps)
    return positions[side] + sides[side] * indices_in_sequence(steps) / steps[side]
