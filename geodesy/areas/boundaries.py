"""Where a boundary runs along its neighbours, and where it crosses itself.

Places are northing + i·easting in metres. A ring has straight sides and repeats its first vertex.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array

# Two surveys of one side, each rounded to the centimetre, lie up to this many metres apart.
SAME_LINE = 0.03
# A neighbour that touches stays one while the sides are within this many metres of each other.
WIDEST_GAP = 0.3
# Sides that part by more than this, in metres a metre, cross or meet and do not run together.
_STEEPEST_PARTING = 0.06
# Metres along which a parcel must run, without touching, to be worth a warning.
_LEAST_NEAR_MISS = 1.0
# A shorter contact is that of a corner, and a shorter gap is no gap.
_LEAST_STRETCH = 0.1
_SIDES_AT_ONCE = 128


class Sides(NamedTuple):
    start: Array
    end: Array

    @classmethod
    def of(cls, rings: Sequence[Array]) -> Sides:
        start = np.concatenate([ring[:-1] for ring in rings])
        end = np.concatenate([ring[1:] for ring in rings])
        return cls(start[start != end], end[start != end])

    @property
    def chainage(self) -> Array:
        """Metres from the first side's start to the start of each, and to the last one's end."""
        return np.append(0, np.cumsum(np.abs(self.end - self.start)))


class Stretch(NamedTuple):
    """A part of a ring. It ends where the next one starts. At a corner, its start is that very number."""

    start: complex
    neighbours: tuple[int, ...]  # none, one, or several that overlap each other


def is_clockwise(ring: Array) -> bool:
    local = ring - ring[0]
    return bool((local[:-1].conj() * local[1:]).imag.sum() > 0)


def with_ground_on_right(ring: Array, is_hole: bool) -> Array:
    return ring if is_clockwise(ring) != is_hole else ring[::-1]


def stretches(ring: Array, is_hole: bool, neighbours: Sequence[Sides]) -> list[Stretch]:
    """A ring cut wherever its neighbour changes, clockwise from the north-west.

    Each neighbour's sides have its ground on their right. They need share no vertex with the ring.
    A neighbour runs within `SAME_LINE` somewhere, and lasts while it is within `WIDEST_GAP` and
    no other touches. A parcel that lies on the ring's own side of a common line overlaps it, and
    is no neighbour.
    """
    sides = _clockwise_sides(ring)
    corners = np.append(sides.start, sides.start[0])
    chainage = sides.chainage
    contacts = [_contact(sides, is_hole, other) for other in neighbours]
    spans = [span for one in contacts if one.touching for span in one.touching + one.alongside]
    cuts = _cuts([end for span in spans for end in span], chainage)
    pieces = [
        Stretch(
            start=complex(np.interp(start, chainage, corners)),
            neighbours=_neighbours_at((start + end) / 2, contacts),
        )
        for start, end in zip(cuts, cuts[1:])
    ]
    changes = [
        piece
        for index, piece in enumerate(pieces)
        if piece.neighbours != pieces[index - 1].neighbours
    ]
    if not changes:
        return [Stretch(complex(corners[_north_western(corners)]), pieces[0].neighbours)]
    first = _north_western(np.array([change.start for change in changes]))
    return changes[first:] + changes[:first]


def near_misses(ring: Array, is_hole: bool, others: Sequence[Sides]) -> list[int]:
    """Which of the others run along a ring within `WIDEST_GAP`, but never touch it."""
    sides = _clockwise_sides(ring)
    contacts = (_contact(sides, is_hole, other) for other in others)
    return [
        index
        for index, contact in enumerate(contacts)
        if not contact.touching
        and any(span.end - span.start >= _LEAST_NEAR_MISS for span in contact.alongside)
    ]


def crossings(rings: Sequence[Array]) -> Array:
    """The places at which one side passes through another."""
    sides = Sides.of(rings)
    found = [np.empty(0, dtype=complex)]
    for own, other in _near_pairs(sides, sides):
        seen = _seen_from(sides, own, sides, other)
        is_across = (seen.start.imag * seen.end.imag < 0) & (own < other)
        is_apart = (sides.end[own] != sides.start[other]) & (sides.start[own] != sides.end[other])
        keep = is_across & is_apart
        start = seen.start[keep]
        end = seen.end[keep]
        along = (start + (end - start) * start.imag / (start.imag - end.imag)).real
        chord = (sides.end - sides.start)[own[keep]]
        places = sides.start[own[keep]] + along * chord / np.abs(chord)
        found.append(places[(along > 0) & (along < np.abs(chord))])
    return np.concatenate(found)


class _Span(NamedTuple):
    """Metres along a ring from its first vertex."""

    start: float
    end: float


class _Contact(NamedTuple):
    """Where another parcel's sides run against those of a ring."""

    touching: list[_Span]  # within `SAME_LINE`
    alongside: list[_Span]  # within `WIDEST_GAP`


class _Facing(NamedTuple):
    """Pairs of sides that run against each other, as far as they are abreast."""

    start: Array  # metres along the ring
    end: Array
    offset: Array  # metres from the ring to the other side, at the start
    slope: Array  # metres of offset gained in a metre

    def within(self, gap: float) -> list[_Span]:
        """Where the offset is no more than `gap`, either way."""
        slope = np.where(self.slope == 0, np.finfo(float).eps, self.slope)
        limits = self.start + (np.array([[-gap], [gap]]) - self.offset) / slope
        start = np.maximum(self.start, limits.min(axis=0))
        end = np.minimum(self.end, limits.max(axis=0))
        return list(map(_Span, start[start < end].tolist(), end[start < end].tolist()))


def _clockwise_sides(ring: Array) -> Sides:
    return Sides.of([ring if is_clockwise(ring) else ring[::-1]])


def _neighbours_at(chainage: float, contacts: Sequence[_Contact]) -> tuple[int, ...]:
    """Those that touch here or, if none does, those that run alongside and touch elsewhere."""

    def reach(spans: list[_Span]) -> bool:
        return any(span.start <= chainage <= span.end for span in spans)

    touching = tuple(index for index, one in enumerate(contacts) if reach(one.touching))
    return touching or tuple(
        index for index, one in enumerate(contacts) if one.touching and reach(one.alongside)
    )


def _contact(sides: Sides, is_hole: bool, other: Sides) -> _Contact:
    pairs = list(_facing(sides, Sides(other.end, other.start) if is_hole else other))
    return _Contact(
        touching=_joined([span for facing in pairs for span in facing.within(SAME_LINE)]),
        alongside=_joined([span for facing in pairs for span in facing.within(WIDEST_GAP)]),
    )


def _facing(sides: Sides, other: Sides) -> Iterator[_Facing]:
    """The pairs that are nearly parallel, or wholly within `SAME_LINE`, a lot at a time."""
    chainage = sides.chainage
    for own, theirs in _near_pairs(sides, other):
        seen = _seen_from(sides, own, other, theirs)
        start = np.maximum(seen.end.real, 0)
        end = np.minimum(seen.start.real, chainage[own + 1] - chainage[own])
        is_opposite = start < end
        step = np.where(is_opposite, seen.start - seen.end, 1)
        slope = step.imag / step.real
        offsets = seen.end.imag + (np.array([start, end]) - seen.end.real) * slope
        is_on_line = (np.abs(offsets) <= SAME_LINE).all(axis=0)
        keep = is_opposite & (is_on_line | (np.abs(slope) <= _STEEPEST_PARTING))
        before = chainage[own[keep]]
        yield _Facing(before + start[keep], before + end[keep], offsets[0, keep], slope[keep])


def _joined(spans: list[_Span]) -> list[_Span]:
    """Spans joined across short gaps, without those that stay short."""
    joined: list[_Span] = []
    for span in sorted(spans):
        if joined and span.start - joined[-1].end < _LEAST_STRETCH:
            joined[-1] = _Span(joined[-1].start, max(span.end, joined[-1].end))
        else:
            joined.append(span)
    return [span for span in joined if span.end - span.start >= _LEAST_STRETCH]


def _cuts(ends: list[float], chainage: Array) -> list[float]:
    """The chainages of contacts' ends, moved to a corner where one is near, from 0 to the whole."""
    whole = float(chainage[-1])
    cuts = [0.0]
    for end in sorted(ends):
        corner = float(chainage[np.abs(chainage - end).argmin()])
        cut = corner if abs(corner - end) < _LEAST_STRETCH / 2 else end
        if min(cut - cuts[-1], whole - cut) >= _LEAST_STRETCH:
            cuts.append(cut)
    return [*cuts, whole]


def _north_western(places: Array) -> int:
    return int((places.real - places.imag).argmax())


def _seen_from(sides: Sides, own: Array, other: Sides, theirs: Array) -> Sides:
    """For each pair, the other's side as metres along the own one + i·metres to its right."""
    origin = sides.start[own]
    chord = sides.end[own] - origin
    turn = chord.conj() / np.abs(chord)
    return Sides((other.start[theirs] - origin) * turn, (other.end[theirs] - origin) * turn)


def _near_pairs(sides: Sides, other: Sides) -> Iterator[tuple[Array, Array]]:
    """The indexes of pairs of sides whose boxes come within `WIDEST_GAP`, a lot at a time."""
    own_low, own_high = _ranges(sides)
    other_low, other_high = _ranges(other)
    for first in range(0, len(sides.start), _SIDES_AT_ONCE):
        low = own_low[first : first + _SIDES_AT_ONCE, None] - WIDEST_GAP
        high = own_high[first : first + _SIDES_AT_ONCE, None] + WIDEST_GAP
        is_near_lot = (other_high >= low.min(axis=0)) & (other_low <= high.max(axis=0))
        near = np.flatnonzero(is_near_lot.all(axis=1))
        own, theirs = np.nonzero(
            ((other_high[near] >= low) & (other_low[near] <= high)).all(axis=2)
        )
        if len(own):
            yield own + first, near[theirs]


def _ranges(sides: Sides) -> tuple[Array, Array]:
    """Each side's least northing and easting, and its greatest."""
    start = np.array([sides.start.real, sides.start.imag]).T
    end = np.array([sides.end.real, sides.end.imag]).T
    return np.minimum(start, end), np.maximum(start, end)
