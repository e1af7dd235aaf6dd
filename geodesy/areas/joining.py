"""Preparing adjoining rings for their union, and finding the corners that it leaves on a straight side.

Points are northing + i·easting in metres. A ring is a list of its corners, with no repeat at the end.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..boxes import Box
from ..cancelling import checked
from ..checking.pairs import joined_pairs, meeting_pairs
from .boundaries import ROUNDING_SLIVER

Ring = list[complex]

# Metres by which rounding to the centimetre moves a point off the side that it was put on.
_OFF_STRAIGHT = ROUNDING_SLIVER / 2


class Conformed(NamedTuple):
    """Parcels' rings with no sliver of rounding between any two parcels."""

    rings: list[list[Ring]]  # of each parcel
    moves: dict[complex, complex]  # to where a corner has moved


def conformed(parcels: Sequence[Sequence[Ring]]) -> Conformed:
    """Return the parcels with the slivers of rounding between them closed.

    A corner within `ROUNDING_SLIVER` of an earlier parcel's moves onto it. Then a corner so near
    another parcel's side is inserted in it. No point is made that none of the parcels had.
    """
    moves = _snapping_moves(parcels)
    snapped = [
        [_without_repeats([moves.get(corner, corner) for corner in ring]) for ring in rings]
        for rings in parcels
    ]
    return Conformed(_with_inserted_corners(snapped), moves)


def straight_corners(ring: Ring, candidates: Collection[complex]) -> list[complex]:
    """Return the candidates that can all be left out, while the sides pass each within rounding."""
    start = next((index for index, corner in enumerate(ring) if corner not in candidates), 0)
    path = [*ring[start:], *ring[: start + 1]]
    straight = []
    last_kept = 0
    for index in range(1, len(ring)):
        passed = np.array(path[last_kept + 1 : index + 1])
        ends = path[last_kept], path[index + 1]
        if path[index] in candidates and (distances(passed, *ends) <= _OFF_STRAIGHT).all():
            straight.append(path[index])
        else:
            last_kept = index
    return straight


def distances(points: Array | complex, start: Array | complex, end: Array | complex) -> Array:
    """Return the distances from points to the sides between their ends."""
    side = np.asarray(end - start)
    along = ((points - start) * side.conj()).real / np.where(side == 0, 1, np.abs(side) ** 2)
    return np.abs(start + np.clip(along, 0, 1) * side - points)


def sides_of(ring: Ring) -> Iterator[tuple[complex, complex]]:
    """Return the two ends of each side."""
    return zip(ring, [*ring[1:], ring[0]])


def _snapping_moves(parcels: Sequence[Sequence[Ring]]) -> dict[complex, complex]:
    corners = [{corner for ring in rings for corner in ring} for rings in parcels]
    points = _distinct_corners(parcels)
    near: dict[complex, list[complex]] = defaultdict(list)  # earlier points, the nearest first
    for later, earlier in _near_pairs(points, points, points):
        if earlier < later:
            near[complex(points[later])].append(complex(points[earlier]))
    moves: dict[complex, complex] = {}
    for own in checked(corners):
        # Two corners of one parcel are the ends of a short side, and stay apart.
        for corner in own.intersection(near).difference(moves):
            targets = (moves.get(point, point) for point in near[corner] if point not in own)
            moves[corner] = next(targets, corner)
    return moves


def _with_inserted_corners(parcels: list[list[Ring]]) -> list[list[Ring]]:
    corners = [{corner for ring in rings for corner in ring} for rings in parcels]
    points = _distinct_corners(parcels)
    owners = [index for index, rings in enumerate(parcels) for ring in rings for _ in ring]
    sides = [side for rings in parcels for ring in rings for side in sides_of(ring)]
    inserted: dict[tuple[complex, complex], list[complex]] = defaultdict(list)
    for index, side in _near_pairs(points, *np.array(sides).T):
        point = complex(points[index])
        start, end = sides[side]
        is_between = 0 < ((point - start) / (end - start)).real < 1
        if is_between and point not in corners[owners[side]]:
            corners[owners[side]].add(point)  # so that only the nearest side takes it
            inserted[start, end].append(point)

    def side_with_corners(start: complex, end: complex) -> Ring:
        between = dict.fromkeys(inserted.get((start, end), []))
        return [start, *sorted(between, key=lambda point: abs(point - start))]

    return [
        [[point for side in sides_of(ring) for point in side_with_corners(*side)] for ring in rings]
        for rings in checked(parcels)
    ]


def _distinct_corners(parcels: Sequence[Sequence[Ring]]) -> Array:
    """Return the corners of all the parcels in their order, each once."""
    corners = (corner for rings in parcels for ring in rings for corner in ring)
    return np.array(list(dict.fromkeys(corners)))


def _near_pairs(points: Array, start: Array, end: Array) -> list[list[int]]:
    """Return the indices of each point and side within `ROUNDING_SLIVER`, the nearest pairs first."""
    south, north = np.sort([start.real, end.real], axis=0)
    west, east = np.sort([start.imag, end.imag], axis=0)
    sides = Box(west=west, south=south, east=east, north=north).grown(ROUNDING_SLIVER)
    spots = Box(west=points.imag, south=points.real, east=points.imag, north=points.real)
    pairs = joined_pairs(meeting_pairs(spots, sides))
    gaps = distances(points[pairs[0]], start[pairs[1]], end[pairs[1]])
    order = np.argsort(gaps, kind="stable")
    return list(pairs[:, order[gaps[order] <= ROUNDING_SLIVER]].T.tolist())


def _without_repeats(ring: Ring) -> Ring:
    return [start for start, end in sides_of(ring) if start != end] or ring[:1]
