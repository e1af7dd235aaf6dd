"""Random fields, and what every division must satisfy, by GEOS and GeographicLib."""

from collections import Counter

import numpy as np
from pytest import approx
from qgis.core import QgsGeometry

from oracles import planimeter, unproject
from support import coordinates, make_layer, polygon

ZONE = "EPSG:5564"
MERIDIAN = 33
FALSE_EASTING = 6_500_000
# 180 km from the meridian, where the two areas differ by 8 m² a hectare.
EAST = 6_320_000
NORTH = 5_500_000


def placed(points):
    return [(round(EAST + x, 2), round(NORTH + y, 2)) for x, y in points]


def field(*rings, crs=ZONE, **fields):
    """One parcel, from rings in metres east and north of a corner of the zone."""
    return make_layer("Polygon", crs, [polygon(*map(placed, rings))], **fields)


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


def soils(*rings_and_weights, crs=ZONE):
    shapes = [polygon(placed(ring)) for ring, _ in rings_and_weights]
    return {
        "WEIGHTS": make_layer("Polygon", crs, shapes, k=[k for _, k in rings_and_weights]),
        "WEIGHT_FIELD": "k",
    }


def turned(points, rng):
    places = np.array([complex(*point) for point in points]) * np.exp(2j * np.pi * rng.random())
    return list(zip(places.real, places.imag))


def oblique_field(rng, length, width):
    """Four corners, no wider than `width`."""
    inwards = rng.uniform(0, 0.08 * width, (4, 2)) * [(1, 1), (-1, 1), (-1, -1), (1, -1)]
    return turned(np.array(box(0, 0, length, width)) + inwards, rng)


def ragged_ring(rng, count, least, most):
    """Concave as a rule, and simple because it goes once round the origin."""
    angles = (np.arange(count) + rng.uniform(0, 0.8, count)) * 2 * np.pi / count
    radii = rng.uniform(least, most, count)
    return list(zip(radii * np.cos(angles), radii * np.sin(angles)))


def plane_area(shape):
    return QgsGeometry.createGeometryEngine(shape.constGet()).area() if shape else 0.0


def rings_of(shape):
    pieces = shape.asMultiPolygon() if shape.isMultipart() else [shape.asPolygon()]
    return [[[(point.x(), point.y()) for point in ring[:-1]] for ring in rings] for rings in pieces]


def geodetic_area(shape):
    def of_ring(ring):
        return planimeter(unproject(np.array(ring) - (FALSE_EASTING, 0), MERIDIAN)[:, :2])[0]

    return sum(of_ring(outer) - sum(map(of_ring, holes)) for outer, *holes in rings_of(shape))


def check_partition(parcel, outcome, decimals=2):
    """Valid parts that meet side to side, on the old corners and on rounded new ones."""
    parts = outcome.geometries
    assert all(part.isGeosValid() for part in parts)
    whole = QgsGeometry.unaryUnion(parts)
    assert plane_area(whole) == approx(sum(map(plane_area, parts)), abs=1e-4)

    old = set(map(tuple, coordinates(parcel)))
    corners = set(map(tuple, outcome.points))
    assert old <= corners
    assert all(round(value, decimals) == value for corner in corners - old for value in corner)

    rings = [ring for part in parts for piece in rings_of(part) for ring in piece]
    sides = Counter(side for ring in rings for side in zip(ring, [*ring[1:], ring[0]]))
    assert max(sides.values()) == 1
    boundary = QgsGeometry(parcel.constGet().boundary())
    for start, end in sides:
        if (end, start) not in sides:
            middle = QgsGeometry.fromWkt(
                f"Point({(start[0] + end[0]) / 2} {(start[1] + end[1]) / 2})"
            )
            assert boundary.distance(middle) <= 0.72 * 10**-decimals
