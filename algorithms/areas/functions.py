"""The expression function `spheroid_area`, which gives the area on the ellipsoid."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...geodesy.areas.exact import karneys_ring
from ...toolkit.expressions import Function, Locator, crs_argument
from ...toolkit.geometry import Vertices, plain_vertices
from ...toolkit.parcels import Measurer
from ...toolkit.text import tr

# Up to this many m², only the full checks can tell an area from floating-point noise.
_MIN_QUICK_AREA = 1


def area_functions() -> list[Function]:
    """Return this group's expression functions, for the provider to register."""
    return [
        Function(
            "spheroid_area",
            _area,
            tr(
                "A polygon's area in m² on the ellipsoid of its datum, with geodesic sides, whatever "
                "the project's settings. NULL for an empty or self-crossing one."
            ),
            {"geometry": tr("a polygon"), **crs_argument()},
            "spheroid_area($geometry) → 9992.404",
            is_summed=True,
        )
    ]


def _area(geometry: QgsGeometry, locator: Locator) -> float | None:
    area = _quick_area(geometry, locator)
    return _checked_area(geometry, locator) if area is None else area


def _quick_area(geometry: QgsGeometry, locator: Locator) -> float | None:
    """Return the m² of one small valid ring of straight sides; None for any other geometry."""
    if geometry.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
        return None
    degrees = locator.small_in_degrees(geometry)
    ring = None if degrees is None else plain_vertices(degrees)
    if ring is None or not geometry.isGeosValid():
        return None
    latitude, longitude = ring
    is_closed = latitude[0] == latitude[-1] and longitude[0] == longitude[-1]
    if not is_closed:
        return None
    signed_area, _ = karneys_ring(locator.crs.ellipsoid, latitude, longitude)
    return abs(signed_area) if abs(signed_area) > _MIN_QUICK_AREA else None


def _checked_area(geometry: QgsGeometry, locator: Locator) -> float | None:
    """Return the m² of any geometry as `parcelarea` measures it; None if it has no result."""
    vertices = Vertices([geometry])
    if not locator.is_usable(vertices.boxes.take(0)):
        return None
    areas, issues = Measurer(locator.crs).measure(vertices, np.array([True]), lambda _: geometry)
    if any(issue.is_fatal and issue.which[0] for issue in issues):
        return None
    return float(areas.ellipsoidal[0])
