"""A layer's shapes on the plane where they are measured, and their rings as arrays."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy import Parcels
from ...geodesy.areas import arcs
from ...geodesy.arrays import Array
from ..crs import Crs, Route
from ..geometry import Vertices
from ..outputs import moved_shapes

_MAX_CHORD_GAP = 0.002  # metres between an arc and a chord that is drawn for it
_MAX_CHORD_ANGLE = np.radians(4)  # so that a small arc looks round
_MAX_CHORDS = 2000  # for one side


def ring_paths(shape: QgsGeometry) -> list[tuple[Array, bool]]:
    """Return each ring with its arcs as fine chords, and whether the ring is a hole.

    A shape that is no polygon, or has a coordinate that is not finite, has no rings.
    """
    parcel, _ = Vertices([shape]).parcels(unit=1)
    if not len(parcel) or not np.isfinite(parcel.places).all():
        return []
    return list(zip(_paths(parcel), parcel.is_hole.tolist()))


def coordinates_on_plane(vertices: Vertices, route: Route | None, plane: Crs | None) -> Array:
    """Project vertices of the layer's CRS, and return a row of northings and a row of eastings."""
    if route is None or plane is None:
        return np.array([vertices.northing, vertices.easting])
    return np.array(route.to_system(plane, vertices.northing, vertices.easting))


def on_plane(shape: QgsGeometry, route: Route | None, plane: Crs | None) -> QgsGeometry:
    """Return a shape of the layer's CRS projected onto a parcel's plane."""
    return moved_shapes([shape], route, plane)[0] if route and plane else shape


def _paths(parcel: Parcels) -> list[Array]:
    """Return each closed ring with its arcs as fine chords."""
    turns = np.abs(parcel.sweeps)
    lengths = arcs.length(parcel.along_sides(parcel.places), parcel.sweeps)
    for_gap = np.sqrt(lengths * turns / (8 * _MAX_CHORD_GAP))  # a gap is length · turn / 8
    steps = np.maximum(for_gap, turns / _MAX_CHORD_ANGLE)
    fine = parcel.subdivided(np.clip(np.ceil(steps), 1, _MAX_CHORDS).astype(int))
    return np.split(fine.places, fine.ring_starts[1:-1])
