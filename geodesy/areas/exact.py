"""The exact area on the ellipsoid of rings whose sides are geodesics."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..ellipsoid import Ellipsoid, geodesics_on
from ..longitudes import wrap
from .parcels import Parcels

# The formula for short sides leaves a small fraction of s⁵/r³, where r is the parallel's radius.
# This bound, in m², admits sides of 1.4 km in Ukraine.
_SHORT_SIDE = 1e-4


def geodesic_rings(rings: Parcels, ellipsoid: Ellipsoid) -> Array:
    """Two rows: each ring's area (positive counter-clockwise) and its perimeter.

    The area is −∮ F dL, with F the area per radian of longitude from the ring's first parallel.
    A side s at azimuth A adds the trapezoid and ΔL·sin B·s²(3 cos²A + sin²A)/12, which follows from
    Clairaut's relation. Rings with a long side, or round a pole, go to Karney's method one by one.
    """
    latitude, longitude = rings.northing, rings.easting
    rise, run = rings.along_sides(latitude), wrap(rings.along_sides(longitude))
    middle = latitude + rise / 2
    radius = ellipsoid.parallel_radius(middle)
    north, east = ellipsoid.meridian_radius(middle) * np.radians(rise), radius * np.radians(run)
    belt = ellipsoid.trapezoid_area(rings.ring_first(latitude), latitude, np.degrees(1))
    sine = np.sin(np.radians(middle))
    bulge = sine * (3 * north**2 + east**2) / 12
    areas = -rings.sum_by_ring((belt + rings.along_sides(belt) / 2 + bulge) * np.radians(run))
    squares = north**2 + east**2
    # Gauss's mid-latitude terms carry the length one order further.
    b2, l2 = np.radians(rise) ** 2, np.radians(run) ** 2
    s2 = l2 * sine**2
    lengths = np.sqrt(squares + (east**2 * (b2 - s2) - north**2 * (2 * l2 + s2)) / 12)
    perimeters = rings.sum_by_ring(lengths)

    has_long_side = rings.sum_by_ring(squares**2.5 > _SHORT_SIDE * radius**2 * radius) > 0
    round_pole = np.abs(rings.sum_by_ring(run)) > 180
    solver = geodesics_on(ellipsoid)
    globe = float(ellipsoid.trapezoid_area(-90, 90, 360))
    for ring in np.flatnonzero((has_long_side | round_pole) & np.isfinite(areas)):
        vertices = slice(rings.ring_starts[ring], rings.ring_starts[ring + 1] - 1)
        area, perimeters[ring] = solver.polygon_area_perimeter(
            longitude[vertices], latitude[vertices]
        )
        if not round_pole[ring]:
            # The solver gives the smaller side of the ring; the estimate says which side is meant.
            area += globe * round((areas[ring] - area) / globe)
        areas[ring] = area
    return np.array([areas, perimeters])


def joins_antipodes(rings: Parcels) -> Array:
    """Which parcels have a side between nearly opposite points, whose course is anyone's guess."""
    rise, run = rings.along_sides(rings.northing), wrap(rings.along_sides(rings.easting))
    mirrored = np.abs(2 * rings.northing + rise) < 1
    return rings.any_by_parcel(mirrored & ((np.abs(run) > 179) | (np.abs(rise) > 179)))
