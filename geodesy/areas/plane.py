"""What the plane alone tells of a parcel: its area, the area's error, and whether it is simple."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from . import arcs
from .parcels import Parcels


def ring_areas(parcels: Parcels) -> Array:
    """Each ring's area, positive when it runs counter-clockwise."""
    offset = parcels.easting - parcels.ring_first(parcels.easting)
    strips = (offset + parcels.along_sides(offset) / 2) * parcels.along_sides(parcels.northing)
    if parcels.is_arc_middle.any():
        strips += arcs.segment_area(parcels.along_sides(parcels.points), parcels.sweeps)
    return parcels.sum_by_ring(strips)


def area_errors(parcels: Parcels, point_error: float) -> Array:
    """The RMS error of each area, from independent errors in the positions of its points.

    For straight sides this is m·√(Σ D²/8), D being the distance between a vertex's neighbours.
    Vertices of a parcel that coincide are one point, so their effects add before they are squared.
    """
    half_sides = parcels.along_sides(parcels.points) / 2
    gradient = -1j * (half_sides + np.roll(half_sides, 1)) + _arc_gradients(parcels)
    gradient *= parcels.spread_rings(
        np.sign(ring_areas(parcels)) * np.where(parcels.is_hole, -1, 1)
    )

    owner = parcels.spread_parcels(np.arange(len(parcels)))
    order = np.lexsort((parcels.easting, parcels.northing, owner))
    is_new = (np.diff(parcels.points[order]) != 0) | (np.diff(owner) != 0)
    distinct = np.flatnonzero(np.append(True, is_new))
    squares = np.abs(np.add.reduceat(gradient[order], distinct)) ** 2
    return point_error * np.sqrt(np.bincount(owner[distinct], squares) / 2)


def _arc_gradients(parcels: Parcels) -> Array:
    """How the segments under arcs grow as each of an arc's three points moves east and north."""
    gradient = np.zeros(len(parcels.points), dtype=complex)
    middle = np.flatnonzero(parcels.is_arc_middle)
    corners = parcels.points[middle + np.array([[-1], [0], [1]])] - parcels.points[middle]
    usable = (corners[0] != 0) & (corners[2] != 0)
    middle, corners = middle[usable], corners[:, usable]
    is_circle = corners[0] == corners[2]
    step = 1e-6 * np.minimum(np.abs(corners[0]), np.abs(corners[2]))

    def segments(points: Array) -> Array:
        return arcs.segment_area(np.diff(points, axis=0), np.array(arcs.sweeps(*points))).sum(
            axis=0
        )

    for corner in range(3):
        moves = np.zeros(corners.shape)
        moves[corner] = step
        moves[2, is_circle] = moves[0, is_circle]  # a circle's two ends are one point
        for direction in (1, 1j):
            change = segments(corners + direction * moves) - segments(corners - direction * moves)
            gradient[middle + corner - 1] += direction * change / (2 * step)
    return gradient


def proved_simple(parcels: Parcels) -> Array:
    """Which parcels certainly do not cross themselves. False means unproved, not crossed.

    The proof: one ring of straight sides that, seen from the mean of its vertices, always turns
    the same way and goes round once.
    """
    local = parcels.points - parcels.ring_first(parcels.points)
    corner_counts = np.diff(parcels.ring_starts) - 1
    rays = local - parcels.spread_rings(parcels.sum_by_ring(local) / corner_counts)
    sides = parcels.along_sides(rays)
    turns = rays.real * sides.imag - rays.imag * sides.real
    noise = 1e-12 * (rays.real**2 + rays.imag**2)
    left = ~parcels.any_by_parcel((turns <= noise) & (sides != 0))
    right = ~parcels.any_by_parcel((turns >= -noise) & (sides != 0))
    crossings = np.abs(parcels.along_sides((rays.imag > 0).astype(int)))
    return (
        (left | right)
        & (parcels.sum_rings(parcels.sum_by_ring(crossings)) == 2)
        & (np.diff(parcels.parcel_starts) == 1)
        & ~parcels.any_by_parcel(parcels.is_arc_middle)
    )
