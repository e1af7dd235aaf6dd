"""Expression function: the area on the ellipsoid."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...geodesy.areas.exact import karneys_ring
from ...toolkit.expressions import Function, Locator, crs_argument
from ...toolkit.geometry import Vertices, plain_vertices
from ...toolkit.parcels import Measurer
from ...toolkit.text import tr

# Below this many square metres it takes the full checks to tell an area from rounding.
_SLIVER = 1


def area_functions() -> list[Function]:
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
    area = _plain_area(geometry, locator)
    return _any_area(geometry, locator) if area is None else area


def _plain_area(geometry: QgsGeometry, locator: Locator) -> float | None:
    """The quick way, for one small valid ring of straight sides; None for anything else."""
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
    return abs(signed_area) if abs(signed_area) > _SLIVER else None


def _any_area(geometry: QgsGeometry, locator: Locator) -> float | None:
    vertices = Vertices([geometry])
    if not locator.is_usable(vertices.boxes.take(0)):
        return None
    areas, findings = Measurer(locator.crs).measure(vertices, np.array([True]), lambda _: geometry)
    if any(finding.is_fatal and finding.which[0] for finding in findings):
        return None
    return float(areas.ellipsoidal[0])
