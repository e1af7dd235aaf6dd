"""The fields `corners` and `corner_xy` in formats that cut texts, reverse rings or round points."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsWkbTypes

from ..geometry import is_line
from ..job import MAPINFO, SHAPEFILE, Log
from ..text import tr
from .corner_xy import NamedCorner, matching_vertices, write_checksum
from .fields import (
    CORNER_XY_FIELD,
    NAMES_FIELD,
    field_text,
    listed_vertices,
    recorded_corners,
    ring_vertices,
    split_names,
)

# A Shapefile cuts text at 254 bytes, or before a letter or a space that would not fit whole.
_SHAPEFILE_TEXT_BYTES = 252
# MapInfo rounds coordinates to a grid that may be coarser than 1 cm.
_LOSSY_DRIVERS = (SHAPEFILE, MAPINFO)


def fits_shapefile(text: str) -> bool:
    """Return whether a text is so short that a Shapefile cannot have cut it."""
    return len(text.encode()) < _SHAPEFILE_TEXT_BYTES


class CornerXyAdapter:
    """An adapter that shortens `corner_xy` to what an output's format can keep."""

    def __init__(self, log: Log, driver: str, fields: QgsFields) -> None:
        self._log = log
        self._driver = driver
        self._names_field = fields.lookupField(NAMES_FIELD)
        self._xy_field = fields.lookupField(CORNER_XY_FIELD)
        self._has_logged = False

    def fit(self, features: Sequence[QgsFeature]) -> Sequence[QgsFeature]:
        """Return the features, with a changed copy for each one whose fields do not fit."""
        if self._xy_field < 0 or self._driver not in _LOSSY_DRIVERS:
            return features
        return list(map(self._fitted, features))

    def _fitted(self, original: QgsFeature) -> QgsFeature:
        corner_xy = field_text(original, self._xy_field)
        if not corner_xy or (self._driver == SHAPEFILE and fits_shapefile(corner_xy)):
            return original
        feature = QgsFeature(original)
        self._shorten(feature, corner_xy)
        if not self._has_logged:
            self._has_logged = True
            self._log.info(
                tr(
                    "This format cannot keep the positions of all corners, so their names will not "
                    "survive an edit. A GeoPackage keeps them."
                )
            )
        return feature

    def _shorten(self, feature: QgsFeature, corner_xy: str) -> None:
        """Replace `corner_xy` by its checksum, or by NULL if the names must go by order alone."""
        shape = feature.geometry()
        names = split_names(field_text(feature, self._names_field))
        corners = recorded_corners(shape, names, corner_xy)
        if corners is None:
            return
        if names == [corner.name for corner in corners]:
            corners = _in_order_of(listed_vertices(shape), corners)
            names = [corner.name for corner in corners]
            feature.setAttribute(self._names_field, "; ".join(names))
        text = field_text(feature, self._names_field)
        checksum: str | None = write_checksum([corner.point for corner in corners])
        is_in_order = checksum == write_checksum(listed_vertices(shape))
        if is_in_order and self._driver == SHAPEFILE and len(names) == len(corners):
            self._reorient_rings(feature, names)
            checksum = write_checksum(listed_vertices(feature.geometry()))
        if is_in_order and not (self._driver == SHAPEFILE and fits_shapefile(text)):
            checksum = None
        feature.setAttribute(self._xy_field, checksum)

    def _reorient_rings(self, feature: QgsFeature, names: Sequence[str]) -> None:
        """Orient a polygon's rings as a Shapefile would, and reorder the names to match."""
        shape = feature.geometry()
        if is_line(shape):
            return
        reoriented = shape.forceRHR()
        remaining = iter(names)
        reordered = []
        for ring, new_ring in zip(ring_vertices(shape), ring_vertices(reoriented)):
            first, *others = islice(remaining, len(ring))
            reordered += [first, *(others if new_ring == ring else reversed(others))]
        feature.setGeometry(reoriented)
        feature.setAttribute(self._names_field, "; ".join(reordered))


def _in_order_of(vertices: Sequence[complex], corners: list[NamedCorner]) -> list[NamedCorner]:
    """Return the corners in the vertices' order, or unchanged unless each vertex has just one."""
    at_vertex = dict(zip(matching_vertices(corners, vertices), corners))
    if len(corners) != len(vertices) or set(at_vertex) != set(range(len(vertices))):
        return corners
    return [at_vertex[index] for index in range(len(vertices))]


def warn_of_reversed_rings(log: Log, driver: str, fields: QgsFields, geometry_type: Any) -> None:
    """Warn if a Shapefile is to hold names that only the vertices' order ties to their corners."""
    has_rings = QgsWkbTypes.geometryType(geometry_type) == QgsWkbTypes.GeometryType.PolygonGeometry
    is_by_order = NAMES_FIELD in fields.names() and CORNER_XY_FIELD not in fields.names()
    if driver == SHAPEFILE and has_rings and is_by_order:
        log.warn(
            tr(
                "A Shapefile may turn rings round, and then the names in corners no longer follow "
                "the vertices. A GeoPackage keeps their order."
            )
        )
