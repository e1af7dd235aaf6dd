"""Putting corners that lie close together into the order that keeps the boundary off others' land.

A survey's errors may turn a short side round, or give its ends each other's registered corners. And
where two neighbours have their common corner a few centimetres apart, the parcel takes both points:
it must come to each along that neighbour's own side.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations

import numpy as np

from ..areas.boundaries import Sides, crossings
from ..arrays import Array
from ..cancelling import checked
from .boundaries import Boundaries
from .proximity import NOISE, is_inside
from .surroundings import Surroundings

_MAX_CLOSE_CORNERS = 4  # in a row; all their orders are tried
# Where a side is tested, as fractions of its length. An overlap is usually widest at an end.
_FRACTIONS = np.array([0.05, 0.25, 0.5, 0.75, 0.95])


def untangled(boundaries: Boundaries, surroundings: Surroundings) -> Boundaries:
    """Return the boundaries with each row of close corners in its best order."""
    order = np.arange(len(boundaries.points))
    for path in checked(_close_rows(boundaries, 2 * surroundings.tolerance)):
        if (order[path] == path).all():
            land = boundaries.land_beside(boundaries.owners[path[0]], surroundings.outline)
            order[path] = path[_best_order(boundaries.points[path], land, surroundings.step)]
    return boundaries.reordered(order)


def _close_rows(boundaries: Boundaries, distance: float) -> Iterator[Array]:
    """Yield each row of close corners with the one before and the one after, the interior on the right."""
    parcels = boundaries.parcels
    lengths = np.abs(parcels.along_sides(boundaries.points))
    is_short = (lengths > 0) & (lengths <= distance)
    for first in np.flatnonzero(is_short).tolist():
        ring = np.searchsorted(parcels.ring_starts, first, "right") - 1
        vertices = np.arange(parcels.ring_starts[ring], parcels.ring_starts[ring + 1] - 1)
        following = np.roll(vertices, vertices[0] - first)
        count = 2
        while count < min(_MAX_CLOSE_CORNERS, len(vertices)) and is_short[following[count - 1]]:
            count += 1
        path = np.roll(following, 1)[: count + 2]
        is_plain = (lengths[path[:-1]] > 0).all() and not parcels.is_arc_middle[path].any()
        if len(path) == count + 2 and is_plain:
            yield path[::-1] if boundaries.is_backwards[first] else path


def _best_order(points: Array, land: Sides, step: float) -> list[int]:
    """Return the order of a path's points that is least on others' land. Its two ends stay."""
    present = list(range(len(points)))
    if not _trespass(points[:-1], points[1:], land, step).any() and not len(crossings([points])):
        return present
    lengths = _trespass(points[:, None], points, land, step)
    best, least = present, np.inf
    for middle in permutations(present[1:-1]):
        order = [0, *middle, present[-1]]
        length = lengths[order[:-1], order[1:]].sum()
        if length < least - NOISE and not len(crossings([points[order]])):
            best, least = order, length
    return best


def _trespass(start: Array, end: Array, land: Sides, step: float) -> Array:
    """Return roughly the metres of each side along which the ground a step to its right is others'."""
    chords = end - start
    lengths = np.abs(chords)
    inward = 1j * step * chords / np.maximum(lengths, NOISE)
    probes = (start + inward)[..., None] + chords[..., None] * _FRACTIONS
    return lengths * is_inside(probes.ravel(), land).reshape(probes.shape).mean(axis=-1)
