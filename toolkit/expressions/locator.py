"""Finding the latitude and longitude of one geometry at a time, for expression functions."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsWkbTypes,
)

from ...geodesy.bounds import Bounds
from ...geodesy.boxes import Box
from ..crs import (
    UCS_2000,
    CoordinateCheck,
    Crs,
    Route,
    crs_or_regional,
    expectations,
    make_transform,
    persistent_crs,
    unlogged_route,
)
from ..geometry import Vertices, as_box
from ..text import refusal

# A geometry within this span can neither cross the map's edge nor go round a pole.
_SMALL_DEGREES = 1


class GeographicPoint(NamedTuple):
    """A latitude and a longitude in degrees."""

    latitude: float
    longitude: float


class Locator:
    """A converter of single geometries in one system to degrees. One serves a whole map or column."""

    def __init__(self, crs: Crs) -> None:
        self.crs = crs
        self._usual_extent = expectations(crs).usual
        self._routes: dict[str, Route] = {}

    @cached_property
    def is_on_ucs_2000(self) -> bool:
        return self.crs.shares_datum(Crs.epsg(UCS_2000))

    def is_usable(self, box: Box) -> bool:
        """Return whether a geometry with this box has coordinates. Refuse evidently wrong ones."""
        if self._usual_extent.holds(box):
            return True
        if not box.is_finite:
            return False
        check = CoordinateCheck(self.crs, box)
        mistakes = [
            candidate for candidate in check.whole_layer_mistakes() if not candidate.is_weak
        ]
        if mistakes:
            raise refusal(
                "The geometry does not fit {crs}: it seems that {mistake}. "
                "Run “Repair coordinates”.",
                crs=self.crs.title,
                mistake=check.describe(mistakes),
            )
        check.check_whole_layer()
        return True

    def route_to(self, datum: Any) -> Route:
        """Return the project's route to the datum of a system that an expression names."""
        key = crs_key(datum)
        if key not in self._routes:
            self._routes[key] = unlogged_route(self.crs, named_crs(datum).geographic)
        return self._routes[key]

    def middle(self, geometry: QgsGeometry, route: Route | None = None) -> GeographicPoint | None:
        """Return the middle of a geometry's bounds in degrees; None if it cannot be put on the globe."""
        degrees = self.small_in_degrees(geometry, route)
        if degrees is not None:
            centre = degrees.boundingBox().center()
            return GeographicPoint(latitude=centre.y(), longitude=centre.x())

        vertices = Vertices([geometry])
        if not self.is_usable(vertices.boxes.take(0)):
            return None
        latitude, longitude = (route or self.crs).to_geographic(vertices.northing, vertices.easting)
        if np.isnan(latitude).any():
            return None
        bounds = Bounds.of_sequences(latitude, longitude, vertices.starts).take(0)
        return GeographicPoint(float(bounds.middle_latitude), float(bounds.middle_longitude))

    def small_in_degrees(
        self, geometry: QgsGeometry, route: Route | None = None
    ) -> QgsGeometry | None:
        """Return a geometry in degrees by the quick way; None if that way does not apply.

        It applies to a small geometry without arcs, within its system's usual extent. For a handful
        of vertices QGIS and PROJ take a tenth of the time that numpy does.
        """
        if route is None or route.transform is None:
            route = self._own_route
        if not route.end.has_greenwich_degrees or QgsWkbTypes.isCurvedType(geometry.wkbType()):
            return None
        if not self._usual_extent.holds(as_box(geometry.boundingBox())):
            return None
        degrees = _transformed(geometry, route.transform)
        if degrees is None:
            return None
        box = degrees.boundingBox()
        is_small = box.width() < _SMALL_DEGREES and box.height() < _SMALL_DEGREES
        is_on_globe = box.yMinimum() >= -90 and box.yMaximum() <= 90
        # A box ignores a vertex that is not a number; a length does not.
        is_finite = math.isfinite(degrees.length())
        return degrees if is_small and is_on_globe and is_finite else None

    @cached_property
    def _own_route(self) -> Route:
        crs = self.crs
        if crs.is_geographic:
            return Route(crs, crs, crs)
        return Route(crs, crs, crs.geographic, make_transform(crs, crs.geographic))


def _transformed(
    geometry: QgsGeometry, transform: QgsCoordinateTransform | None
) -> QgsGeometry | None:
    if transform is None:
        return geometry
    if not transform.isValid():
        return None
    copy = QgsGeometry(geometry)
    try:
        copy.transform(transform)
    except QgsCsException:
        return None
    return copy


def named_crs(value: Any) -> Crs:
    """Return the system that an expression gives, as text or as QGIS's own value."""
    if isinstance(value, QgsCoordinateReferenceSystem):
        return Crs.of(value)
    return crs_or_regional(persistent_crs(str(value)), value)


def qgis_crs(value: Any) -> QgsCoordinateReferenceSystem:
    """Return the system that an expression gives, as QGIS's object."""
    return value if isinstance(value, QgsCoordinateReferenceSystem) else named_crs(value).qgis


def crs_key(value: Any) -> str:
    """Return a cache key for a system that an expression gives. It is quicker to get than a `Crs`."""
    if isinstance(value, QgsCoordinateReferenceSystem):
        variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
        return f"{value.authid() or value.toWkt(variant)}@{value.coordinateEpoch()}"
    return str(value)
