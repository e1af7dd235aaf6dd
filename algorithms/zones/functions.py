"""The expression functions for the zone's number and the scale factor."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy import SIX_DEGREE_ZONES, THREE_DEGREE_ZONES
from ...geodesy.projections.distortion import Tissot
from ...toolkit.crs import Crs
from ...toolkit.expressions import Function, GeographicPoint, Locator, crs_argument
from ...toolkit.text import refusal, tr

_ZONINGS = {"6": SIX_DEGREE_ZONES, "3": THREE_DEGREE_ZONES}
_six_degree_zone = lru_cache(maxsize=64)(SIX_DEGREE_ZONES.projection)


def zone_functions() -> list[Function]:
    """Return the definitions of `spheroid_zone` and `spheroid_scale`."""
    geometry = {"geometry": tr("a geometry; the middle of its box is taken")}
    return [
        Function(
            "spheroid_zone",
            _zone,
            tr("The number of the Gauss-Krüger zone in which a geometry lies, on its own datum."),
            {**geometry, "width": tr("optional: 6 (the default) or 3 degrees"), **crs_argument()},
            "spheroid_zone($geometry) → 6",
        ),
        Function(
            "spheroid_scale",
            _scale,
            tr(
                "The scale factor of the layer's projection: length on the plane over length on the "
                "ellipsoid. For a geographic system, that of the geometry's own 6° zone. Where the "
                "scale depends on direction, the square root of the areal scale."
            ),
            {**geometry, **crs_argument()},
            "spheroid_scale($geometry) → 1.00038",
        ),
    ]


def _zone(geometry: QgsGeometry, locator: Locator, width: object = 6) -> int | None:
    zoning = _ZONINGS.get(str(width).removesuffix(".0"))
    if zoning is None:
        raise refusal("The zone's width is {width}; it must be 6 or 3.", width=width)
    middle = locator.middle(geometry)
    return None if middle is None else int(zoning.number(middle.longitude))


def _scale(geometry: QgsGeometry, locator: Locator) -> float | None:
    middle = locator.middle(geometry)
    if middle is None:
        return None
    scale = _scale_at(middle, locator.crs)
    return scale if math.isfinite(scale) else None


def _scale_at(point: GeographicPoint, crs: Crs) -> float:
    if crs.gauss_kruger:
        return float(crs.gauss_kruger.scale_at(point.latitude, point.longitude))
    if crs.is_geographic:
        zone = _six_degree_zone(crs.ellipsoid, int(SIX_DEGREE_ZONES.number(point.longitude)))
        return float(zone.scale_at(point.latitude, point.longitude))
    ellipse = Tissot.of(
        crs.project, crs.ellipsoid, np.array([point.latitude]), np.array([point.longitude])
    )
    return float(ellipse.mean_scale[0])
