"""What the two fields become in formats that cut texts, turn rings or round coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsWkbTypes

from ..geometry import is_line
from ..job import MAPINFO, SHAPEFILE, Job, Log
from ..text import tr
from .corner_xy import NamedCorner, matching_vertices, write_checksum
from .fields import (
    NAMES_FIELD,
    POSITIONS_FIELD,
    listed_vertices,
    recorded_corners,
    ring_vertices,
    split_names,
    text_in,
)

# A Shapefile cuts text at 254 bytes, or before a letter or a space that would not fit whole.
_SHAPEFILE_TEXT_BYTES = 252
# MapInfo rounds coordinates to a grid that may be coarser than 1 cm.
_LOSING_POSITIONS = (SHAPEFILE, MAPINFO)


def fits_shapefile(text: str) -> bool:
    return len(text.encode()) < _SHAPEFILE_TEXT_BYTES


class PositionFitting:
    """Shortens the corners' positions to what an output's format can keep."""

    def __init__(self, job: Job, driver: str, fields: QgsFields) -> None:
        self._job = job
        self._driver = driver
        self._names = fields.lookupField(NAMES_FIELD)
        self._positions = fields.lookupField(POSITIONS_FIELD)
        self._has_told = False

    def fit(self, features: Sequence[QgsFeature]) -> Sequence[QgsFeature]:
        """Return the features, with copies in place of those that must change."""
        if self._positions < 0 or self._driver not in _LOSING_POSITIONS:
            return features
        return list(map(self._fitted, features))

    def _fitted(self, original: QgsFeature) -> QgsFeature:
        positions = text_in(original, self._positions)
        if not positions or (self._driver == SHAPEFILE and fits_shapefile(positions)):
            return original
        feature = QgsFeature(original)
        self._shorten(feature, positions)
        if not self._has_told:
            self._has_told = True
            self._job.log.info(
                tr(
                    "This format cannot keep the positions of all corners, so their names will not "
                    "survive an edit. A GeoPackage keeps them."
                )
            )
        return feature

    def _shorten(self, feature: QgsFeature, positions: str) -> None:
        """Leave the positions' checksum, or nothing where names must go by their order alone."""
        shape = feature.geometry()
        names = split_names(text_in(feature, self._names))
        corners = recorded_corners(shape, names, positions)
        if corners is None:
            return
        if names == [corner.name for corner in corners]:
            corners = _in_order_of(listed_vertices(shape), corners)
            names = [corner.name for corner in corners]
            feature.setAttribute(self._names, "; ".join(names))
        text = text_in(feature, self._names)
        checksum: str | None = write_checksum([corner.position for corner in corners])
        is_in_order = checksum == write_checksum(listed_vertices(shape))
        if is_in_order and self._driver == SHAPEFILE and len(names) == len(corners):
            self._turn_rings(feature, names)
            checksum = write_checksum(listed_vertices(feature.geometry()))
        if is_in_order and not (self._driver == SHAPEFILE and fits_shapefile(text)):
            checksum = None
        feature.setAttribute(self._positions, checksum)

    def _turn_rings(self, feature: QgsFeature, names: Sequence[str]) -> None:
        """Turn a polygon's rings as a Shapefile would, and its names with them."""
        shape = feature.geometry()
        if is_line(shape):
            return
        turned = shape.forceRHR()
        remaining = iter(names)
        reordered = []
        for ring, now in zip(ring_vertices(shape), ring_vertices(turned)):
            first, *others = islice(remaining, len(ring))
            reordered += [first, *(others if now == ring else reversed(others))]
        feature.setGeometry(turned)
        feature.setAttribute(self._names, "; ".join(reordered))


def _in_order_of(vertices: Sequence[complex], corners: list[NamedCorner]) -> list[NamedCorner]:
    """Return the corners in the vertices' order; unchanged unless each vertex has just one."""
    at_vertex = dict(zip(matching_vertices(corners, vertices), corners))
    if len(corners) != len(vertices) or set(at_vertex) != set(range(len(vertices))):
        return corners
    return [at_vertex[index] for index in range(len(vertices))]


def warn_of_turned_rings(log: Log, driver: str, fields: QgsFields, geometry_type: Any) -> None:
    """Warn if a Shapefile is to hold names that only the vertices' order ties to their corners."""
    has_rings = QgsWkbTypes.geometryType(geometry_type) == QgsWkbTypes.GeometryType.PolygonGeometry
    is_by_order = NAMES_FIELD in fields.names() and POSITIONS_FIELD not in fields.names()
    if driver == SHAPEFILE and has_rings and is_by_order:
        log.warn(
            tr(
                "A Shapefile may turn rings round, and then the names in corners no longer follow "
                "the vertices. A GeoPackage keeps their order."
            )
        )
