"""Where neighbours' boundaries come within a tolerance of each other, and yet are not one.

Only free sides are compared: a side that two parcels share has nothing to mend. Each function
takes `pairs`, the two rows of sides that `near_sides` returns.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..areas.boundaries import ROUNDING_SLIVER
from ..arrays import Array
from .mesh import SAME_CORNER, Mesh
from .pairs import equal_keys, joined_pairs, meeting_pairs

# Sides that are farther from parallel form a corner, such as the end of a road, and not a strip.
_MAX_STRIP_ANGLE = np.radians(30)
_NOISE = 1e-6  # metres, so that a distance of exactly the tolerance is within it


class Strips(NamedTuple):
    """Strips between two parcels' facing sides. A column of `ends` is a strip."""

    parcel: Array
    other: Array
    ends: Array  # four rows: the two points across one end, then those across the other
    length: Array
    width: Array  # the greatest


class CornerMisses(NamedTuple):
    """Corners of the `other` parcels, each near a point of a parcel's boundary."""

    parcel: Array
    point: Array
    other: Array
    corner: Array


def near_sides(mesh: Mesh, tolerance: float) -> Array:
    """Return two rows with the pairs of different parcels' free sides that may be so near."""
    free = mesh.free_sides
    reach = tolerance + SAME_CORNER
    batches = []
    for first, second in meeting_pairs(mesh.boxes.take(free).grown(reach / 2)):
        own, theirs = np.sort([free[first], free[second]], axis=0)
        offsets = mesh.seen_from(own, np.array([mesh.start[theirs], mesh.end[theirs]])).imag
        is_near = (offsets.min(axis=0) <= reach) & (offsets.max(axis=0) >= -reach)
        keep = is_near & (mesh.parcel[own] != mesh.parcel[theirs])
        batches.append((own[keep], theirs[keep]))
    return joined_pairs(batches)


def strips(mesh: Mesh, pairs: Array, tolerance: float) -> Strips:
    """Return the strips outside both sides that are nowhere wider than the tolerance.

    So the narrow tip of a wedge that grows wider, as a road may, is no strip. An end of a strip is
    moved to a corner within the tolerance, so that the strips round one bend meet.
    """
    facing = -(mesh.direction[pairs[0]] * mesh.direction[pairs[1]].conj()).real
    own, theirs = pairs[:, facing >= np.cos(_MAX_STRIP_ANGLE)]
    axis = mesh.direction[own] - mesh.direction[theirs]
    turn = axis.conj() / np.abs(axis)
    # Indexed by the parcel, by the end of its side, and by the pair. Both sides run along the axis.
    corners = np.array([[mesh.start[own], mesh.end[own]], [mesh.end[theirs], mesh.start[theirs]]])
    along = ((corners - mesh.start[own]) * turn).real
    abreast = np.array([along[:, 0].max(axis=0), along[:, 1].min(axis=0)])
    fraction = (abreast - along[:, :1]) / (along[:, 1:] - along[:, :1])
    feet = corners[:, :1] + fraction * (corners[:, 1:] - corners[:, :1])
    width = ((feet[0] - feet[1]) * turn).imag.max(axis=0)
    length = abreast[1] - abreast[0]
    keep = (length > SAME_CORNER) & (width > _NOISE) & (width <= tolerance + _NOISE)
    ends = np.where(np.abs(along - abreast) <= tolerance + _NOISE, corners, feet)
    return Strips(
        parcel=mesh.parcel[own[keep]],
        other=mesh.parcel[theirs[keep]],
        ends=np.array([ends[0, 0], ends[1, 0], ends[0, 1], ends[1, 1]])[:, keep],
        length=length[keep],
        width=width[keep],
    )


def near_corners(mesh: Mesh, pairs: Array, tolerance: float) -> CornerMisses:
    """Return the corners that nearly meet, both ways round.

    Two corners that some parcel has both of are the ends of a short side, and are left out.
    """
    side, theirs = _sides_and_strange_corners(mesh, pairs)
    own = np.append(side, mesh.following[side])
    theirs = np.tile(theirs, 2)
    distance = np.abs(mesh.start[own] - mesh.start[theirs])
    keep = mesh.is_corner[own] & (distance > SAME_CORNER / 2) & (distance <= tolerance + _NOISE)
    own = own[keep]
    theirs = theirs[keep]
    pair, vertex = equal_keys(mesh.corner[own], mesh.corner)
    has_both = mesh.has_corner(mesh.parcel[vertex], mesh.corner[theirs[pair]])
    keep = ~np.isin(np.arange(len(own)), pair[has_both])
    own = own[keep]
    theirs = theirs[keep]
    return CornerMisses(mesh.parcel[own], mesh.start[own], mesh.parcel[theirs], mesh.start[theirs])


def missing_corners(mesh: Mesh, pairs: Array, tolerance: float) -> CornerMisses:
    """Return the neighbours' corners that lie on or beside a side, with their feet on it.

    Near the side's end a corner must lie on it. Any other there may end a short side that leads away.
    """
    side, theirs = _sides_and_strange_corners(mesh, pairs)
    seen = mesh.seen_from(side, mesh.start[theirs])
    offset = np.abs(seen.imag)
    from_end = np.minimum(seen.real, mesh.length[side] - seen.real)
    is_on = (offset <= ROUNDING_SLIVER) & (from_end > np.maximum(offset, SAME_CORNER))
    keep = is_on | ((offset <= tolerance + _NOISE) & (from_end > tolerance))
    side = side[keep]
    theirs = theirs[keep]
    foot = mesh.start[side] + seen.real[keep] * mesh.direction[side]
    return CornerMisses(mesh.parcel[side], foot, mesh.parcel[theirs], mesh.start[theirs])


def _sides_and_strange_corners(mesh: Mesh, pairs: Array) -> tuple[Array, Array]:
    """Return each side of a pair with each end of the other that is no corner of its own parcel."""
    side, other = np.hstack([pairs, pairs[::-1]])
    side = np.tile(side, 2)
    vertex = np.append(other, mesh.following[other])
    keep = mesh.is_corner[vertex] & ~mesh.has_corner(mesh.parcel[side], mesh.corner[vertex])
    return side[keep], vertex[keep]
