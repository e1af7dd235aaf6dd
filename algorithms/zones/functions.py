"""Expression functions: the zone's number and the scale factor."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy import SIX_DEGREE_ZONES, THREE_DEGREE_ZONES
from ...geodesy.arrays import Array
from ...geodesy.longitudes import longitude_ranges
from ...geodesy.projections.distortion import Tissot
from ...geodesy.zones.numbering import project_about
from ..crs import Crs
from ..datums import Route
from ..expressions import Function, crs_argument
from ..text import refusal, tr
from ..wkb import Vertices
from .screening import screen_one


def zone_functions() -> list[Function]:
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


def middle_of(
    geometry: QgsGeometry, crs: Crs, route: Route | None = None
) -> tuple[Array, Array] | None:
    """Latitude and longitude of the middle of a geometry's box; None if it has no place."""
    vertices = Vertices([geometry])
    if not screen_one(crs, vertices):
        return None
    latitude, longitude = (route or crs).to_geographic(vertices.x, vertices.y)
    if np.isnan(latitude).any():
        return None
    middle = np.array([latitude.min() + latitude.max()]) / 2
    return middle, np.mean(longitude_ranges(longitude, vertices.starts), axis=0)


def _zone(geometry: QgsGeometry, crs: Crs, width: object = 6) -> int | None:
    if str(width) not in ("3", "6", "3.0", "6.0"):
        raise refusal("The zone's width is {width}; it must be 6 or 3.", width=width)
    middle = middle_of(geometry, crs)
    zoning = SIX_DEGREE_ZONES if str(width).startswith("6") else THREE_DEGREE_ZONES
    return None if middle is None else int(zoning.number(middle[1])[0])


def _scale(geometry: QgsGeometry, crs: Crs) -> float | None:
    middle = middle_of(geometry, crs)
    if middle is None:
        return None

    if crs.gauss_kruger:
        scale = crs.gauss_kruger.forward(*middle).scale
    elif crs.is_geographic:
        meridian = SIX_DEGREE_ZONES.central_meridian(SIX_DEGREE_ZONES.number(middle[1]))
        scale = project_about(crs.ellipsoid, meridian, *middle).scale
    else:
        scale = Tissot.of(crs.project, crs.ellipsoid, *middle).mean_scale
    return float(scale[0]) if np.isfinite(scale[0]) else None
