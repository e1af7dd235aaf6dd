"""A layer's real count, extent and geometry type, from reading all its features.

The layer's own figures cannot be trusted: its stored extent outlives deleted features and ignores a
filter, and its type may be that of its first feature alone.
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


class LayerStatistics(NamedTuple):
    """A layer's count, extent and geometry type, and two facts about its heights and ids."""

    feature_count: int
    extent: Box
    geometry_type: Any
    lacks_heights: bool  # whether any vertex has no Z
    has_unique_ids: bool  # ids may repeat in a view, a GeoJSON file or a virtual layer

    @classmethod
    def of(cls, batches: Iterable[list[QgsFeature]], declared_type: Any) -> LayerStatistics:
        """Return the statistics of some batches of features, from a layer of `declared_type`."""
        types: Counter[Any] = Counter()
        batch_extents = []
        ids = array("q")
        lacks_heights = False
        for features in batches:
            geometries = list(map(QgsFeature.geometry, features))
            types.update(map(QgsGeometry.wkbType, geometries))
            ids.extend(map(QgsFeature.id, features))
            vertices = Vertices(geometries)
            batch_extents.append(_enclosing_box(vertices.boxes))
            lacks_heights |= bool(np.isnan(vertices.z).any())
        return cls(
            feature_count=len(ids),
            extent=_enclosing_box(Box.together(batch_extents)),
            geometry_type=_common_type(types, declared_type),
            lacks_heights=lacks_heights,
            has_unique_ids=len(np.unique(ids)) == len(ids),
        )


def _enclosing_box(boxes: Box) -> Box:
    """Return the one box round all the finite boxes; a box of NaN if there are none."""
    boxes = boxes.take(boxes.is_finite)
    if not boxes.box_count:
        return Box.at(np.nan, np.nan)
    return Box.around(np.append(boxes.south, boxes.north), np.append(boxes.west, boxes.east))


def _common_type(types: Counter[Any], declared: Any) -> Any:
    """Return the declared type, or that of most features, widened for any parts, arcs, Z or M."""
    kind_of = QgsWkbTypes.geometryType
    kinds: Counter[Any] = Counter()
    for wkb_type, count in types.items():
        kinds[kind_of(wkb_type)] += count
    del kinds[_KINDS.NullGeometry], kinds[_KINDS.UnknownGeometry]
    if not kinds or kind_of(declared) == _KINDS.UnknownGeometry:
        return declared
    kind = max((kind_of(declared), *kinds), key=kinds.__getitem__)
    of_kind = [wkb_type for wkb_type, _ in types.most_common() if kind_of(wkb_type) == kind]
    chosen = declared if kind == kind_of(declared) else of_kind[0]
    if any(map(QgsWkbTypes.isCurvedType, of_kind)) and not QgsWkbTypes.isCurvedType(chosen):
        chosen = QgsWkbTypes.curveType(chosen)
    if any(map(QgsWkbTypes.hasZ, of_kind)):
        chosen = QgsWkbTypes.addZ(chosen)
    if any(map(QgsWkbTypes.hasM, of_kind)):
        chosen = QgsWkbTypes.addM(chosen)
    # A collection is of no one kind, and its parts are written as a multipart geometry.
    collections = [wkb_type for wkb_type in types if kind_of(wkb_type) == _KINDS.UnknownGeometry]
    if any(map(QgsWkbTypes.isMultiType, of_kind + collections)):
        chosen = QgsWkbTypes.multiType(chosen)
    return chosen
