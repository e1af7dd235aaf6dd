"""The faults that leave a ring valid: a corner that is repeated, and a spike."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..areas.boundaries import WIDEST_GAP
from ..areas.parcels import Parcels
from ..arrays import Array
from .mesh import Mesh

# Metres. Corners that are closer may be printed with the same centimetres.
_SHORTEST_SIDE = 0.005
# A spike is at least so many metres long, and so many times longer than it is wide.
_MIN_SPIKE_LENGTH = 1.0
_MIN_SPIKE_SLENDERNESS = 10


class Repeats(NamedTuple):
    """Points at which a ring has a corner more than once."""

    parcel: Array
    point: Array


class Spikes(NamedTuple):
    """Thin triangles where a boundary goes out and comes back, or goes in and comes back."""

    parcel: Array
    points: Array  # three rows: the tips, and the two ends of the bases


def repeated_corners(parcels: Parcels, mesh: Mesh) -> Repeats:
    """Return the corners that follow themselves, and those to which their ring returns later."""
    is_stutter = np.abs(parcels.along_sides(parcels.places)) < _SHORTEST_SIDE
    is_stutter[parcels.ring_starts[1:] - 1] = False
    is_stutter[1:] &= ~is_stutter[:-1]  # several in a row are one fault
    order = np.lexsort((mesh.corner, mesh.ring))
    returns = order[1:][(np.diff(mesh.corner[order]) == 0) & (np.diff(mesh.ring[order]) == 0)]
    owners = parcels.spread_parcels(np.arange(len(parcels)))
    return Repeats(
        parcel=np.append(owners[is_stutter], mesh.parcel[returns]),
        point=np.append(parcels.places[is_stutter], mesh.start[returns]),
    )


def spikes(mesh: Mesh) -> Spikes:
    """Return the spikes between straight sides. A sharp corner that grows wider is no spike.

    A spike's tip is one corner, or a short side, as where a stray point is shot twice.
    """
    sides = np.arange(len(mesh.start))
    after_short = sides[(mesh.length[mesh.preceding] <= WIDEST_GAP) & ~_is_in_narrow_ring(mesh)]
    leaving = np.append(sides, after_short)
    arriving = np.append(mesh.preceding, mesh.preceding[mesh.preceding[after_short]])
    start, end = mesh.start[leaving], mesh.end[arriving]
    length = np.minimum(mesh.length[leaving], mesh.length[arriving])
    ahead = start + length * mesh.direction[leaving]
    back = end - length * mesh.direction[arriving]
    width = np.maximum(np.abs(ahead - back), np.abs(start - end))
    has_corner_ends = mesh.is_corner & mesh.is_corner[mesh.following]
    is_straight = has_corner_ends[leaving] & has_corner_ends[arriving]
    is_thin = (width <= WIDEST_GAP) & (width * _MIN_SPIKE_SLENDERNESS <= length)
    keep = is_straight & is_thin & (length >= _MIN_SPIKE_LENGTH)
    tips = (start + end) / 2
    return Spikes(mesh.parcel[leaving[keep]], np.array([tips, ahead, back])[:, keep])


def _is_in_narrow_ring(mesh: Mesh) -> Array:
    """Return which sides are of a ring that is a thin strip as a whole, whose ends are no spikes."""
    _, first, ring = np.unique(mesh.ring, return_index=True, return_inverse=True)
    origin = mesh.start[first][ring]
    doubled_area = np.bincount(ring, ((mesh.start - origin).conj() * (mesh.end - origin)).imag)
    mean_width = np.abs(doubled_area) / np.bincount(ring, mesh.length)
    return (mean_width <= WIDEST_GAP)[ring]
