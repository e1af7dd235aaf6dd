"""The candidates for a cut: the ways to round an exact cut, each with its effect on the areas.

An end of a chord may move to a point with rounded coordinates near the side that it crosses, or to
a corner of that side. Such a point seldom lies on the side, so the side bends and the parcel's own
area changes a little. For a cut of one chord, every pair of ends within the search radius is
listed. For several chords there are too many combinations, and a beam search keeps those that
change the areas least.

Where a neighbour adjoins the side, only the points on the side or inside it are candidates.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..cancelling import checked
from .exact_cut import LENGTH_NOISE, Chord, ExactCut, Node
from .neighbourhood import Neighbourhood
from .side_areas import cross

# The depth that a cut should have, at given distances along it.
TargetDepth = Callable[[Array], Array]

# So many candidates are combined with those of the next chord. It bounds the time and the memory.
_BEAM_WIDTH = 200
# Metres that a corner must keep clear of a chord that does not end on it, so that no ring touches.
_CLEARANCE = 1e-5
# A new corner is penalised as an end this many steps out of line, so an old corner is preferred.
_NEW_CORNER_STEPS = 10
_CENTIMETRE = 0.01
# Steps inside a neighboured side within which points are sought. Every side has some so near.
_INSIDE_STEPS = 1.0
# Metres by which a point may lie in a neighbour: a transformed boundary is no surer than that.
_BOUNDARY_NOISE = 1e-4


class SearchRadius(NamedTuple):
    """How many steps a chord's end may move: `along` the crossed side, and `across` it."""

    along: int
    across: float

    def for_step(self, step: float) -> SearchRadius:
        """Return the radius for a step of so many metres.

        With a step over 1 cm, `along` shrinks to cover the same metres, but never below 1.
        """
        centimetres = step / _CENTIMETRE
        return self._replace(along=max(1, round(self.along / max(centimetres, 1))))


@dataclass(frozen=True)
class Search:
    """The settings of one search for candidates. `next_level` is that of the next planned cut."""

    decimals: int
    radius: SearchRadius
    target_depth: TargetDepth
    next_level: float
    neighbourhood: Neighbourhood

    @property
    def step(self) -> float:
        return float(10.0**-self.decimals)


@dataclass(frozen=True)
class Candidates:
    """Rounded cuts, with a row of each array for each.

    Attributes
    ----------
    nodes : the ends of the exact cut's chords
    ends : the points that replace the nodes, in a column for each node
    area_behind, area_ahead : weighted m² on either side of the cut
    gain : m² that the parcel gains as its sides bend to the new corners
    persistent_gain : the m² of that gain which will stay once the next cut is made
    penalty : the sum of the squares of the ends' steps out of line, and more for each new corner
    """

    nodes: list[Node]
    ends: Array
    area_behind: Array
    area_ahead: Array
    gain: Array
    persistent_gain: Array
    penalty: Array

    def combined(self, chord: Candidates, kept: Array) -> Candidates:
        """Return each of the rows `kept` with each row of `chord`, whose figures are changes."""
        own = np.repeat(kept, len(chord.ends))
        other = np.tile(np.arange(len(chord.ends)), len(kept))
        return Candidates(
            nodes=[*self.nodes, *chord.nodes],
            ends=np.hstack([self.ends[own], chord.ends[other]]),
            area_behind=self.area_behind[own] + chord.area_behind[other],
            area_ahead=self.area_ahead[own] + chord.area_ahead[other],
            gain=self.gain[own] + chord.gain[other],
            persistent_gain=self.persistent_gain[own] + chord.persistent_gain[other],
            penalty=self.penalty[own] + chord.penalty[other],
        )


def rounded_cuts(cut: ExactCut, search: Search) -> Candidates:
    """Return the rounded cuts that may replace an exact one. There may be none."""
    zero = np.zeros(1)
    candidates = Candidates(
        nodes=[],
        ends=np.empty((1, 0), dtype=complex),
        area_behind=zero + cut.area_behind,
        area_ahead=zero + cut.remainder.weighted_area - cut.area_behind,
        gain=zero,
        persistent_gain=zero,
        penalty=zero,
    )
    for chord in checked(sorted(cut.chords, key=lambda chord: chord.length)):
        change = np.abs(candidates.area_behind - cut.area_behind)
        kept = np.argsort(change + np.abs(candidates.persistent_gain), kind="stable")[:_BEAM_WIDTH]
        candidates = candidates.combined(_rounded_chords(cut, chord, search), kept)
    return candidates


class _EndCandidates(NamedTuple):
    """The points that one end of a chord may take, with the changes to `Candidates`' figures."""

    points: Array
    area_behind: Array
    area_ahead: Array
    gain: Array
    persistent_gain: Array
    penalty: Array


def _rounded_chords(cut: ExactCut, chord: Chord, search: Search) -> Candidates:
    """Return the candidates for one chord. Their figures are changes from the exact chord's."""
    starts = _end_candidates(cut, chord, chord.start, search)
    ends = _end_candidates(cut, chord, chord.end, search)
    pairs = np.indices((len(starts.points), len(ends.points))).reshape(2, -1)
    first, last = pairs[:, _is_clear(cut, chord, starts.points[pairs[0]], ends.points[pairs[1]])]
    start = starts.points[first]
    end = ends.points[last]
    chord_areas = cut.remainder.sweep.weighted_area(
        np.append(chord.start.point, start), np.append(chord.end.point, end)
    )
    change = chord_areas[1:] - chord_areas[0]
    return Candidates(
        nodes=[chord.start, chord.end],
        ends=np.column_stack([start, end]),
        area_behind=starts.area_behind[first] + ends.area_behind[last] + change,
        area_ahead=starts.area_ahead[first] + ends.area_ahead[last] - change,
        gain=starts.gain[first] + ends.gain[last],
        persistent_gain=starts.persistent_gain[first] + ends.persistent_gain[last],
        penalty=starts.penalty[first] + ends.penalty[last],
    )


def _end_candidates(cut: ExactCut, chord: Chord, node: Node, search: Search) -> _EndCandidates:
    """Return the points that may replace a node. A node at an existing corner stays there."""
    remainder = cut.remainder
    sweep = remainder.sweep
    if node.side is None:
        zero = np.zeros(1)
        return _EndCandidates(np.array([node.point]), zero, zero, zero, zero, zero)
    start = remainder.sides.start[node.side]
    end = remainder.sides.end[node.side]
    new = _rounded_points(cut, node, search)
    along = sweep.local(new).imag
    new = new[(along > chord.min_along) & (along < chord.max_along)]
    radius = search.radius.along * search.step
    old = [corner for corner in (start, end) if abs(corner - node.point) <= radius]
    points = np.append(new, old)

    # The side's two pieces when it is split at the exact point, and then at each candidate.
    middles = np.append(node.point, points)
    pieces = (
        np.append(np.full(len(middles), start), middles),
        np.append(middles, np.full(len(middles), end)),
    )
    piece_areas = sweep.weighted_area(*pieces).reshape(2, -1)
    behind, ahead = piece_areas if node.winding > 0 else piece_areas[::-1]
    gain = piece_areas.sum(axis=0) - remainder.side_areas[node.side]
    if sweep.is_weighted:
        whole = sweep.area(np.array([start]), np.array([end]))
        gain = sweep.area(*pieces).reshape(2, -1).sum(axis=0) - whole
    local = sweep.local(points)
    steps_out = (local.real - search.target_depth(local.imag)) / search.step
    is_new = np.arange(len(points)) < len(new)
    return _EndCandidates(
        points=points,
        area_behind=behind[1:] - behind[0],
        area_ahead=behind[0] + ahead[1:] - remainder.side_areas[node.side],
        gain=gain[1:],
        persistent_gain=gain[1:] - _temporary_gain(cut, node, points, search.next_level),
        penalty=steps_out**2 + is_new * _NEW_CORNER_STEPS**2,
    )


def _temporary_gain(cut: ExactCut, node: Node, points: Array, next_level: float) -> Array:
    """Return the m² of each point's gain that the next cut will undo.

    If that cut crosses the same side, its corner brings the boundary back to the old side.
    """
    start = cut.remainder.local_start[node.side]
    end = cut.remainder.local_end[node.side]
    depth_beyond = max(start.real - next_level, end.real - next_level, 0.0)
    length_beyond = depth_beyond * abs(end - start) / abs((end - start).real)
    return -_inward_offsets(cut, node, points) * length_beyond / 2


def _inward_offsets(cut: ExactCut, node: Node, points: Array) -> Array:
    """Return the metres by which points lie inside the parcel's own side at a node."""
    sides = cut.remainder.sides
    old_start = sides.old_start[node.side]
    vector = sides.old_end[node.side] - old_start
    return cross(vector / abs(vector), points - old_start)


def _rounded_points(cut: ExactCut, node: Node, search: Search) -> Array:
    """Return the rounded points within the search radius of where a side has the target depth.

    Those less than a step from the side's own ends are left out.
    """
    remainder = cut.remainder
    start = remainder.sides.start[node.side]
    vector = remainder.sides.end[node.side] - start
    length = abs(vector)
    start_depth = remainder.local_start[node.side].real
    end_depth = remainder.local_end[node.side].real
    depth = search.target_depth(np.array(node.along))
    fraction = np.clip((depth - start_depth) / (end_depth - start_depth), 0, 1)
    centre = start + fraction * vector

    step, radius = search.step, search.radius
    scale = 10.0**search.decimals
    offsets = np.arange(-radius.along - 1, radius.along + 2)
    northings = (round(centre.real * scale) + offsets) / scale
    eastings = (round(centre.imag * scale) + offsets) / scale
    points = np.add.outer(northings, 1j * eastings).ravel()
    chainage = ((points - start) * np.conj(vector)).real / length
    is_near = np.abs(chainage - fraction * length) <= radius.along * step + LENGTH_NOISE
    is_within = (chainage > step - LENGTH_NOISE) & (chainage < length - step + LENGTH_NOISE)
    return _points_by_side(cut, node, search, points[is_near & is_within])


def _points_by_side(cut: ExactCut, node: Node, search: Search, points: Array) -> Array:
    """Return the points that lie near enough to the parcel's own side, and clear of neighbours.

    If the parcel itself overlaps a neighbour there, no point is clear, and none is dropped for that.
    """
    sides = cut.remainder.sides
    old_start, old_end = complex(sides.old_start[node.side]), complex(sides.old_end[node.side])
    offsets = _inward_offsets(cut, node, points)
    if not search.neighbourhood.adjoins(old_start, old_end):
        return points[np.abs(offsets) <= search.radius.across * search.step + LENGTH_NOISE]
    inside = points[
        (offsets >= -LENGTH_NOISE) & (offsets <= _INSIDE_STEPS * search.step + LENGTH_NOISE)
    ]
    if not len(inside):
        return inside
    inwards = 1j * (old_end - old_start) / abs(old_end - old_start)
    counts = search.neighbourhood.count_at(inside + _BOUNDARY_NOISE * inwards)
    return inside[counts == counts.min()]


def _is_clear(cut: ExactCut, chord: Chord, start: Array, end: Array) -> Array:
    """Return which rounded chords leave each corner behind or ahead as the exact one does.

    A chord that has no length, or that lies along a side, is not clear either.
    """
    remainder = cut.remainder
    sides = remainder.sides
    is_clear = start != end
    for node, far_end in ((chord.start, end), (chord.end, start)):
        if node.side is not None:
            is_clear &= (far_end != sides.start[node.side]) & (far_end != sides.end[node.side])
    if not is_clear.any():
        return is_clear
    max_shift = np.abs(remainder.sweep.local(np.append(start, end)).real - cut.level).max()
    is_near = np.abs(remainder.local_start.real - cut.level) <= max_shift + _CLEARANCE
    vector = end - start
    length = np.abs(vector)
    for side in np.flatnonzero(is_near).tolist():
        corner = sides.start[side]
        for one, other in ((start, end), (end, start)):
            is_clear &= (one != corner) | (other != sides.end[side])
        if cut.start_sign[side] == 0 and corner in (chord.start.point, chord.end.point):
            continue
        # The corner's metres along the chord + i·its metres to the right, times the chord's length.
        relative = (corner - start) * np.conj(vector)
        is_abreast = (relative.real > 0) & (relative.real < length**2) & (corner != end)
        keeps_side = -relative.imag * cut.start_sign[side] > _CLEARANCE * length
        is_clear &= keeps_side | ~is_abreast
    return is_clear
