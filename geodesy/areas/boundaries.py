"""The neighbours along a parcel's boundary, and the points at which it crosses itself.

Neighbours are surveyed apart, so they share no vertices and their common side differs by
centimetres. Sides are therefore matched by distance and direction, and not by topology.

Points are northing + i·easting in metres. A ring has straight sides and repeats its first vertex.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array

# Rounding to the centimetre moves a corner by up to 7 mm, and two boundaries may move towards each
# other. An overlap or a gap no wider than this, in metres, is a sliver of rounding.
ROUNDING_SLIVER = 2 * math.hypot(0.005, 0.005)
# Two surveys of one side, each rounded to the centimetre, lie up to this many metres apart.
SAME_LINE = 0.03
# A neighbour that touches stays one while the sides are within this many metres of each other.
WIDEST_GAP = 0.3
# Sides that diverge by more than this, in metres a metre, cross or meet and are not alongside.
_MAX_DIVERGENCE = 0.06
# Metres for which a parcel must lie alongside, without touching, to get a warning.
_MIN_ALONGSIDE = 1.0
# Metres. A shorter contact is only that of a corner, and a shorter gap between contacts is closed.
_MIN_STRETCH = 0.1
_SIDES_AT_ONCE = 128  # compared with the other sides in one array; it bounds the memory


class Sides(NamedTuple):
    """Straight directed sides, as arrays of their ends."""

    start: Array
    end: Array

    @classmethod
    def of(cls, rings: Sequence[Array]) -> Sides:
        """Return the sides of rings in their order, less those that have no length."""
        start = np.concatenate([ring[:-1] for ring in rings])
        end = np.concatenate([ring[1:] for ring in rings])
        return cls(start[start != end], end[start != end])

    @property
    def chainage(self) -> Array:
        """The metres from the first side's start to the start of each, and to the last one's end."""
        return np.append(0, np.cumsum(np.abs(self.end - self.start)))


class Stretch(NamedTuple):
    """A part of a ring that has the same neighbours throughout.

    It ends where the next one starts. If it starts at a corner, `start` equals that corner exactly.
    """

    start: complex
    neighbours: tuple[int, ...]  # their indices: none, one, or several that overlap each other


def is_clockwise(ring: Array) -> bool:
    """Return whether a ring runs clockwise on a map with north up."""
    local = ring - ring[0]
    return bool((local[:-1].conj() * local[1:]).imag.sum() > 0)


def with_interior_on_right(ring: Array, is_hole: bool) -> Array:
    """Return a ring directed so that the parcel's interior is on its right."""
    return ring if is_clockwise(ring) != is_hole else ring[::-1]


def stretches(ring: Array, is_hole: bool, neighbours: Sequence[Sides]) -> list[Stretch]:
    """Return a ring split wherever its neighbour changes, clockwise from the north-west.

    Each neighbour's sides have its interior on their right. They need share no vertex with the ring.
    A neighbour comes within `SAME_LINE` somewhere, and remains one while it is within `WIDEST_GAP`
    and no other touches. A parcel that lies on the ring's own side of a common line overlaps the
    ring, and is no neighbour.
    """
    sides = _clockwise_sides(ring)
    corners = np.append(sides.start, sides.start[0])
    chainage = sides.chainage
    contacts = [_contact(sides, is_hole, other) for other in neighbours]
    spans = [span for one in contacts if one.touching for span in one.touching + one.alongside]
    breaks = _breaks([end for span in spans for end in span], chainage)
    pieces = [
        Stretch(
            start=complex(np.interp(start, chainage, corners)),
            neighbours=_neighbours_at((start + end) / 2, contacts),
        )
        for start, end in zip(breaks, breaks[1:])
    ]
    previous = [pieces[-1], *pieces]
    changes = [one for one, last in zip(pieces, previous) if one.neighbours != last.neighbours]
    if not changes:
        return [Stretch(complex(corners[_north_western(corners)]), pieces[0].neighbours)]
    first = _north_western(np.array([change.start for change in changes]))
    return changes[first:] + changes[:first]


def almost_touching(ring: Array, is_hole: bool, others: Sequence[Sides]) -> list[int]:
    """Return the indices of the others that lie along a ring within `WIDEST_GAP` but never touch."""
    sides = _clockwise_sides(ring)

    def is_alongside(other: Sides) -> bool:
        # Centimetres turn a short side by any angle, so here it need only stay within the gap.
        pairs = _facing(sides, is_hole, other, any_angle_within=WIDEST_GAP)
        spans = _joined([span for facing in pairs for span in facing.within(WIDEST_GAP)])
        return any(span.end - span.start >= _MIN_ALONGSIDE for span in spans)

    return [
        index
        for index, other in enumerate(others)
        if not _contact(sides, is_hole, other).touching and is_alongside(other)
    ]


def crossings(rings: Sequence[Array]) -> Array:
    """Return the points at which one side passes through another."""
    sides = Sides.of(rings)
    batches = [np.empty(0, dtype=complex)]
    for own, other in _near_pairs(sides, sides):
        relative = _relative_to(sides, own, sides, other)
        is_across = (relative.start.imag * relative.end.imag < 0) & (own < other)
        is_apart = (sides.end[own] != sides.start[other]) & (sides.start[own] != sides.end[other])
        keep = is_across & is_apart
        start = relative.start[keep]
        end = relative.end[keep]
        along = (start + (end - start) * start.imag / (start.imag - end.imag)).real
        chord = (sides.end - sides.start)[own[keep]]
        points = sides.start[own[keep]] + along * chord / np.abs(chord)
        batches.append(points[(along > 0) & (along < np.abs(chord))])
    return np.concatenate(batches)


class _Span(NamedTuple):
    """An interval of a ring, in metres from its first vertex."""

    start: float
    end: float


class _Contact(NamedTuple):
    """The spans of a ring along which another parcel's sides lie."""

    touching: list[_Span]  # within `SAME_LINE`
    alongside: list[_Span]  # within `WIDEST_GAP`


class _Facing(NamedTuple):
    """Pairs of sides of opposite direction, over the span in which they are abreast."""

    start: Array  # metres along the ring
    end: Array
    offset: Array  # metres from the ring to the other side, at the start
    slope: Array  # metres of offset gained in a metre

    def within(self, gap: float) -> list[_Span]:
        """Return the spans in which the offset is no more than `gap` metres, either way."""
        slope = np.where(self.slope == 0, np.finfo(float).eps, self.slope)
        limits = self.start + (np.array([[-gap], [gap]]) - self.offset) / slope
        start = np.maximum(self.start, limits.min(axis=0))
        end = np.minimum(self.end, limits.max(axis=0))
        return list(map(_Span, start[start < end].tolist(), end[start < end].tolist()))


def _clockwise_sides(ring: Array) -> Sides:
    return Sides.of([ring if is_clockwise(ring) else ring[::-1]])


def _neighbours_at(chainage: float, contacts: Sequence[_Contact]) -> tuple[int, ...]:
    """Return the parcels that touch here or, if none does, lie alongside and touch elsewhere."""

    def covers(spans: list[_Span]) -> bool:
        return any(span.start <= chainage <= span.end for span in spans)

    touching = tuple(index for index, one in enumerate(contacts) if covers(one.touching))
    return touching or tuple(
        index for index, one in enumerate(contacts) if one.touching and covers(one.alongside)
    )


def _contact(sides: Sides, is_hole: bool, other: Sides) -> _Contact:
    pairs = list(_facing(sides, is_hole, other, any_angle_within=SAME_LINE))
    return _Contact(
        touching=_joined([span for facing in pairs for span in facing.within(SAME_LINE)]),
        alongside=_joined([span for facing in pairs for span in facing.within(WIDEST_GAP)]),
    )


def _facing(
    sides: Sides, is_hole: bool, other: Sides, any_angle_within: float
) -> Iterator[_Facing]:
    """Yield in batches the pairs that are nearly parallel, or wholly within so many metres."""
    other = Sides(other.end, other.start) if is_hole else other
    chainage = sides.chainage
    for own, theirs in _near_pairs(sides, other):
        relative = _relative_to(sides, own, other, theirs)
        start = np.maximum(relative.end.real, 0)
        end = np.minimum(relative.start.real, chainage[own + 1] - chainage[own])
        is_opposite = start < end
        step = np.where(is_opposite, relative.start - relative.end, 1)
        slope = step.imag / step.real
        offsets = relative.end.imag + (np.array([start, end]) - relative.end.real) * slope
        is_on_line = (np.abs(offsets) <= any_angle_within).all(axis=0)
        keep = is_opposite & (is_on_line | (np.abs(slope) <= _MAX_DIVERGENCE))
        before = chainage[own[keep]]
        yield _Facing(before + start[keep], before + end[keep], offsets[0, keep], slope[keep])


def _joined(spans: list[_Span]) -> list[_Span]:
    """Return spans joined across short gaps, without those that stay short."""
    joined: list[_Span] = []
    for span in sorted(spans):
        if joined and span.start - joined[-1].end < _MIN_STRETCH:
            joined[-1] = _Span(joined[-1].start, max(span.end, joined[-1].end))
        else:
            joined.append(span)
    return [span for span in joined if span.end - span.start >= _MIN_STRETCH]


def _breaks(ends: list[float], chainage: Array) -> list[float]:
    """Return the chainages of contacts' ends, snapped to near corners, from 0 to the perimeter."""
    whole = float(chainage[-1])
    breaks = [0.0]
    for end in sorted(ends):
        corner = float(chainage[np.abs(chainage - end).argmin()])
        snapped = corner if abs(corner - end) < _MIN_STRETCH / 2 else end
        if min(snapped - breaks[-1], whole - snapped) >= _MIN_STRETCH:
            breaks.append(snapped)
    return [*breaks, whole]


def _north_western(points: Array) -> int:
    return int((points.real - points.imag).argmax())


def _relative_to(sides: Sides, own: Array, other: Sides, theirs: Array) -> Sides:
    """Return each pair's other side as metres along the own side + i·metres to its right."""
    origin = sides.start[own]
    chord = sides.end[own] - origin
    turn = chord.conj() / np.abs(chord)
    return Sides((other.start[theirs] - origin) * turn, (other.end[theirs] - origin) * turn)


def _near_pairs(sides: Sides, other: Sides) -> Iterator[tuple[Array, Array]]:
    """Yield in batches the indices of pairs of sides whose boxes come within `WIDEST_GAP`."""
    own_low, own_high = _bounding_boxes(sides)
    other_low, other_high = _bounding_boxes(other)
    for first in range(0, len(sides.start), _SIDES_AT_ONCE):
        low = own_low[first : first + _SIDES_AT_ONCE, None] - WIDEST_GAP
        high = own_high[first : first + _SIDES_AT_ONCE, None] + WIDEST_GAP
        is_near_batch = (other_high >= low.min(axis=0)) & (other_low <= high.max(axis=0))
        near = np.flatnonzero(is_near_batch.all(axis=1))
        own, theirs = np.nonzero(
            ((other_high[near] >= low) & (other_low[near] <= high)).all(axis=2)
        )
        if len(own):
            yield own + first, near[theirs]


def _bounding_boxes(sides: Sides) -> tuple[Array, Array]:
    """Return each side's least northing and easting, and its greatest."""
    start = np.array([sides.start.real, sides.start.imag]).T
    end = np.array([sides.end.real, sides.end.imag]).T
    return np.minimum(start, end), np.maximum(start, end)
