"""What a layer really holds.

Its stored extent outlives deleted features, and ignores a filter. Its type may be that of its
first feature alone.
"""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ...geodesy.boxes import Box
from ..geometry import Vertices

_KINDS = QgsWkbTypes.GeometryType


class Survey(NamedTuple):
    """A layer's count, extent and type of geometry, found by reading all its features."""

    feature_count: int
    extent: Box
    geometry_type: Any
    lacks_heights: bool  # whether any vertex has no Z
    has_unique_ids: bool  # they may repeat in a view, a GeoJSON file or a virtual layer

    @classmethod
    def of(cls, batches: Iterable[list[QgsFeature]], declared_type: Any) -> Survey:
        types: Counter[Any] = Counter()
        batch_extents = []
        ids = array("q")
        lacks_heights = False
        for features in batches:
            geometries = list(map(QgsFeature.geometry, features))
            types.update(map(QgsGeometry.wkbType, geometries))
            ids.extend(map(QgsFeature.id, features))
            vertices = Vertices(geometries)
            batch_extents.append(_around(vertices.boxes))
            lacks_heights |= bool(np.isnan(vertices.z).any())
        return cls(
            feature_count=len(ids),
            extent=_around(Box.together(batch_extents)),
            geometry_type=_type_for(types, declared_type),
            lacks_heights=lacks_heights,
            has_unique_ids=len(np.unique(ids)) == len(ids),
        )


def _around(boxes: Box) -> Box:
    """The one box round those that have a place, or NaN if none has."""
    boxes = boxes.take(boxes.is_placed)
    if not boxes.box_count:
        return Box.at(np.nan, np.nan)
    return Box.around(np.append(boxes.south, boxes.north), np.append(boxes.west, boxes.east))


def _type_for(types: Counter[Any], declared: Any) -> Any:
    """The declared type, or that of most features; widened if some have parts, arcs, Z or M."""
    kind_of = QgsWkbTypes.geometryType
    kinds: Counter[Any] = Counter()
    for found, count in types.items():
        kinds[kind_of(found)] += count
    del kinds[_KINDS.NullGeometry], kinds[_KINDS.UnknownGeometry]
    if not kinds or kind_of(declared) == _KINDS.UnknownGeometry:
        return declared
    kind = max((kind_of(declared), *kinds), key=kinds.__getitem__)
    own = [found for found, _ in types.most_common() if kind_of(found) == kind]
    chosen = declared if kind == kind_of(declared) else own[0]
    if any(map(QgsWkbTypes.isCurvedType, own)) and not QgsWkbTypes.isCurvedType(chosen):
        chosen = QgsWkbTypes.curveType(chosen)
    if any(map(QgsWkbTypes.hasZ, own)):
        chosen = QgsWkbTypes.addZ(chosen)
    if any(map(QgsWkbTypes.hasM, own)):
        chosen = QgsWkbTypes.addM(chosen)
    # A collection is of no one kind, and its parts are written as a multipart geometry.
    collections = [found for found in types if kind_of(found) == _KINDS.UnknownGeometry]
    if any(map(QgsWkbTypes.isMultiType, own + collections)):
        chosen = QgsWkbTypes.multiType(chosen)
    return chosen
