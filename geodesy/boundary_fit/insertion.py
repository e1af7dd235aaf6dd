"""Adding to a side the corners that lie beside it: registered ones, and other surveyed parcels'.

A corner inside the parcel is always added, since the two overlap there. One outside it only closes
a gap, and is left out where it would do harm.
"""

from __future__ import annotations

import numpy as np

from ..areas.boundaries import ROUNDING_SLIVER, Sides
from ..arrays import Array
from ..cancelling import checked
from .boundaries import Boundaries
from .proximity import NOISE, Feet, feet_within, is_inside
from .surroundings import Surroundings


def with_corners_inserted(boundaries: Boundaries, surroundings: Surroundings) -> Boundaries:
    """Return the boundaries with each corner that is beside a parcel added to its nearest side."""
    own_corners = boundaries.points[~boundaries.parcels.is_arc_middle]
    corners = np.union1d(surroundings.open_corners, own_corners)
    sides = boundaries.sides
    # An inserted corner moves a side by up to the tolerance, so it may reach twice as far.
    feet = _lacking(boundaries, corners, 2 * surroundings.tolerance)
    is_beside = feet.distance <= surroundings.tolerance + NOISE
    after: list[int] = []
    inserted: list[complex] = []
    for side in checked(np.unique(feet.side[is_beside]).tolist()):
        vertex = int(boundaries.side_vertices[side])
        beside = feet.where(is_beside & (feet.side == side))
        beside = beside.where(np.argsort(beside.along, kind="stable"))
        chain = _harmless(
            chain=np.array([sides.start[side], *corners[beside.point], sides.end[side]]),
            gaps=-beside.offset,
            further=corners[feet.point[~is_beside & (feet.side == side)]],
            others=boundaries.land_beside(boundaries.owners[vertex], surroundings.outline),
            tolerance=surroundings.tolerance,
        )[1:-1]
        after += [vertex] * len(chain)
        inserted += (chain[::-1] if boundaries.is_backwards[vertex] else chain).tolist()
    return boundaries.with_inserted(np.array(after, dtype=int), np.array(inserted, dtype=complex))


def _lacking(boundaries: Boundaries, corners: Array, radius: float) -> Feet:
    """Return the corners that a parcel lacks, each with its nearest side, if that side can take it.

    An arc cannot, and nor can a side that two of the parcels already share.
    """
    sides = boundaries.sides
    feet = feet_within(corners, sides, radius)
    owners = boundaries.owners[boundaries.side_vertices[feet.side]]
    pairs = owners * len(corners) + feet.point
    is_corner = ~boundaries.parcels.is_arc_middle
    indices = np.searchsorted(corners, boundaries.points[is_corner])
    own_pairs = boundaries.owners[is_corner] * len(corners) + indices

    directed = list(zip(sides.start.tolist(), sides.end.tolist()))
    known = set(directed)
    is_shared = np.array([(end, start) in known for start, end in directed])
    is_abreast = (feet.along > 0) & (feet.along < 1)
    is_usable = is_abreast & ~np.isin(pairs, own_pairs) & ~is_shared[feet.side]
    nearest = np.unique(pairs[is_usable], return_index=True)[1]
    feet = feet.where(is_usable).where(nearest)
    return feet.where(boundaries.is_straight[feet.side])


def _harmless(chain: Array, gaps: Array, further: Array, others: Sides, tolerance: float) -> Array:
    """Return a side's chain of points without the outer corners that do harm, the furthest first.

    `gaps` are the metres by which the corners between the chain's ends lie outside the parcel. Such
    a corner does harm if it leads the boundary over others' land, or to within the tolerance of a
    `further` corner: the boundary would then creep along a neighbour that turns away from it.
    """
    while (gaps > NOISE).any():
        links = Sides(chain[:-1], chain[1:])
        is_bad = is_inside((links.start + links.end) / 2, others, ROUNDING_SLIVER / 2)
        is_bad[feet_within(further, links, tolerance).side] = True
        harm = np.where(is_bad[:-1] | is_bad[1:], gaps, 0)
        if harm.max() <= NOISE:
            break
        chain = np.delete(chain, harm.argmax() + 1)
        gaps = np.delete(gaps, harm.argmax())
    return chain
