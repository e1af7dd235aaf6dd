"""A parcel on the plane: its area, the area's error, and a quick proof that it is simple.

Areas are summed in millimetres from each ring's first vertex, so a zone's large coordinates cost
no digits and an area that ends in exactly half a square metre is rounded as such.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..rounding import millimetres_between
from ..units import MILLIMETRES_IN_METRE
from . import arcs
from .parcels import Parcels

_SQUARE_METRE = MILLIMETRES_IN_METRE**2  # mm²
# The step of the differences that give an arc's gradient, as a fraction of its shorter chord.
_DIFFERENCE_STEP = 1e-6
# A cross product under this fraction of the squared distance may be floating-point error.
_TURN_NOISE = 1e-12


def ring_areas(parcels: Parcels) -> Array:
    """Return each ring's area in m², positive when it runs counter-clockwise."""
    return _square_millimetres(parcels) / _SQUARE_METRE


def net_areas(parcels: Parcels) -> Array:
    """Return each parcel's area in m², less its holes."""
    return parcels.net_area(_square_millimetres(parcels)) / _SQUARE_METRE


def _square_millimetres(parcels: Parcels) -> Array:
    """Return each ring's signed area by Gauss's trapezoids, exact for corners in whole millimetres."""
    north = millimetres_between(parcels.ring_first(parcels.northing), parcels.northing)
    east = millimetres_between(parcels.ring_first(parcels.easting), parcels.easting)
    strips = (east + parcels.along_sides(east) / 2) * parcels.along_sides(north)
    if parcels.is_arc_middle.any():
        segments = arcs.segment_area(parcels.along_sides(parcels.places), parcels.sweeps)
        strips += segments * _SQUARE_METRE
    return parcels.sum_by_ring(strips)


def area_gradients(parcels: Parcels) -> Array:
    """Return by vertex the m² that its parcel gains for a metre north + i·those for a metre east.

    A ring's first corner has its share split between the ring's first vertex and its last.
    """
    half_sides = parcels.along_sides(parcels.places) / 2
    gradient = 1j * (half_sides + np.roll(half_sides, 1)) + _arc_gradients(parcels)
    ring_signs = np.sign(ring_areas(parcels)) * np.where(parcels.is_hole, -1, 1)
    return gradient * parcels.spread_rings(ring_signs)


def area_errors(parcels: Parcels, point_error: float) -> Array:
    """Return each area's RMS error in m², from independent errors of its vertices.

    `point_error` is m, a vertex's RMS error in metres, both axes together: √(mx² + my²).
    For straight sides this is m·√(Σ D²/8), D being the distance between a vertex's neighbours.
    Vertices of a parcel that coincide are one point, so their effects add before they are squared.
    """
    gradient = area_gradients(parcels)
    owner = parcels.spread_parcels(np.arange(len(parcels)))
    order = np.lexsort((parcels.easting, parcels.northing, owner))
    is_new = (np.diff(parcels.places[order]) != 0) | (np.diff(owner) != 0)
    distinct = np.flatnonzero(np.append(True, is_new))
    squares = np.abs(np.add.reduceat(gradient[order], distinct)) ** 2
    # Each axis has half of `point_error`².
    return point_error * np.sqrt(np.bincount(owner[distinct], squares) / 2)


def _arc_gradients(parcels: Parcels) -> Array:
    """Return by vertex how the arcs' segments grow as the vertex moves north and east."""
    gradient = np.zeros(len(parcels.places), dtype=complex)
    middle = np.flatnonzero(parcels.is_arc_middle)
    start = parcels.places[middle - 1] - parcels.places[middle]
    end = parcels.places[middle + 1] - parcels.places[middle]
    is_arc = (start != 0) & (end != 0)
    middle = middle[is_arc]
    start = start[is_arc]
    end = end[is_arc]
    corners = np.array([start, np.zeros_like(start), end])  # from the middle one
    is_circle = start == end
    step = _DIFFERENCE_STEP * np.minimum(np.abs(start), np.abs(end))

    def segments(points: Array) -> Array:
        chords = np.diff(points, axis=0)
        return arcs.segment_area(chords, np.array(arcs.sweeps(*points))).sum(axis=0)

    for corner in range(3):
        moves = np.zeros(corners.shape)
        moves[corner] = step
        moves[2, is_circle] = moves[0, is_circle]  # a circle's two ends are one point
        for direction in (1, 1j):
            change = segments(corners + direction * moves) - segments(corners - direction * moves)
            gradient[middle + corner - 1] += direction * change / (2 * step)
    return gradient


def proved_simple(parcels: Parcels) -> Array:
    """Return which parcels certainly do not cross themselves. False means only unproved.

    The proof: one ring of straight sides that, seen from the mean of its vertices, always turns
    the same way and goes round once.
    """
    local = parcels.places - parcels.ring_first(parcels.places)
    corner_counts = np.diff(parcels.ring_starts) - 1
    rays = local - parcels.spread_rings(parcels.sum_by_ring(local) / corner_counts)
    sides = parcels.along_sides(rays)
    is_side = sides != 0
    clockwise = rays.real * sides.imag - rays.imag * sides.real
    noise = _TURN_NOISE * (rays.real**2 + rays.imag**2)
    always_clockwise = ~parcels.any_by_parcel((clockwise <= noise) & is_side)
    never_clockwise = ~parcels.any_by_parcel((clockwise >= -noise) & is_side)
    # A ring that goes round once crosses the parallel of the mean twice.
    crossings = np.abs(parcels.along_sides((rays.real > 0).astype(int)))
    goes_round_once = parcels.sum_rings(parcels.sum_by_ring(crossings)) == 2
    has_one_ring = np.diff(parcels.parcel_starts) == 1
    is_straight = ~parcels.any_by_parcel(parcels.is_arc_middle)
    return (always_clockwise | never_clockwise) & goes_round_once & has_one_ring & is_straight
