"""The features of a layer that lie by the parcels to be stated. The rest are not kept."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsRectangle, QgsSpatialIndex

from ....geodesy.exchange.boundaries import WIDEST_GAP
from ...toolkit.layers import Layer
from ...toolkit.systems import Crs

_REACH_DEGREES = 1e-5


class Vicinity:
    """The boxes of the parcels, a little grown, in their layer's system."""

    def __init__(self, parcels: Layer, crs: Crs | None) -> None:
        reach = _REACH_DEGREES if crs and crs.is_geographic else WIDEST_GAP
        self._reach = reach / crs.unit if crs else reach
        self._index = QgsSpatialIndex()
        self._extent: QgsRectangle | None = None
        for batch in parcels.shapes(quiet=True):
            for feature in batch.features:
                self._include(self.around(feature.geometry()))

    def around(self, shape: QgsGeometry) -> QgsRectangle | None:
        box = shape.boundingBox()
        return box.buffered(self._reach) if not shape.isEmpty() and box.isFinite() else None

    def reaches(self, shape: QgsGeometry) -> bool:
        return self.around(shape) is not None and bool(self._index.intersects(shape.boundingBox()))

    def request(self) -> QgsFeatureRequest:
        """For a layer in the same system."""
        if self._extent is None:
            return QgsFeatureRequest().setLimit(0)
        return QgsFeatureRequest().setFilterRect(self._extent)

    def _include(self, box: QgsRectangle | None) -> None:
        if box is None:
            return
        self._index.addFeature(0, box)
        if self._extent is None:
            self._extent = box
        self._extent.combineExtentWith(box)


class Nearby:
    """Features are known by their places in `features`, since ids may repeat."""

    def __init__(self, vicinity: Vicinity) -> None:
        self._vicinity = vicinity
        self._index = QgsSpatialIndex()
        self.features: list[QgsFeature] = []

    def offer(self, feature: QgsFeature) -> None:
        """Keep a copy of a feature in the parcels' system, if it is near any of them."""
        if self._vicinity.reaches(feature.geometry()):
            self._index.addFeature(len(self.features), feature.geometry().boundingBox())
            self.features.append(QgsFeature(feature))

    def near(self, shape: QgsGeometry) -> list[int]:
        return sorted(self._index.intersects(self._vicinity.around(shape)))
