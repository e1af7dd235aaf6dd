"""Writing a layer in one zone, and noting how far it reaches."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsRectangle, QgsWkbTypes

from ...geodesy.arrays import Array
from ...geodesy.zones.numbering import PREFIX
from ..bounds import Bounds
from ..datums import as_one_transform
from ..extent import enclosing, feature_bounds
from ..layer import Batch
from ..output import Output, set_geometries
from .placement import Placement
from .systems import Zone


class Mover:
    """Moves features vertex by vertex, with every check.

    A large layer whose stored extent passes the checks is transformed by QGIS as it is read, which
    is much faster. A batch that then leaves the extent, or lacks a geometry, is done again in full.
    """

    def __init__(self, placement: Placement, zone: Zone) -> None:
        self._placement, self._zone = placement, zone
        self.bounds: Bounds | None = None
        self.scale_error: float | None = None

    def write(self) -> str:
        layer = self._placement.layer
        output = Output(layer.job, layer.fields, layer.source.wkbType(), self._zone.crs.qgis, layer)
        request, envelope = self._shortcut()
        for batch in layer.batches(request=request):
            if envelope is None:
                self._move(batch)
            elif not self._accept(batch, envelope):
                batch = layer.reread(batch)
                self._move(batch)
            output.write(batch.features)
        return output.id

    def _move(self, batch: Batch) -> None:
        latitude, longitude = self._placement.locate(batch)
        x, y = self._placement.project(batch, self._zone, latitude, longitude)
        set_geometries(batch, batch.vertices.moved_to(x, y))
        kept = batch.vertices.spread(batch.good)
        if kept.any():
            self._note(feature_bounds(batch, latitude, longitude), x[kept], y[kept])

    def _shortcut(self) -> tuple[QgsFeatureRequest | None, QgsRectangle | None]:
        """A request that transforms, and the box in the zone that its features must keep to."""
        placement, crs, projection = self._placement, self._zone.crs, self._zone.projection
        if placement.outline is None or QgsWkbTypes.isCurvedType(placement.layer.source.wkbType()):
            return None, None
        y, x = projection.to_grid(*placement.route.to_geographic(*placement.outline))
        prefix = projection.false_easting // PREFIX * PREFIX
        keeps_prefix = ((x > prefix) & (x < prefix + PREFIX)).all()
        context = (
            as_one_transform(placement.route, crs, *placement.outline) if keeps_prefix else None
        )
        if context is None:
            return None, None
        envelope = QgsRectangle(x.min(), y.min(), x.max(), y.max()).buffered(100)
        return QgsFeatureRequest().setDestinationCrs(crs.qgis, context), envelope

    def _accept(self, batch: Batch, envelope: QgsRectangle) -> bool:
        shapes = list(map(QgsFeature.geometry, batch.features))
        if any(map(QgsGeometry.isEmpty, shapes)):
            return False
        box = shapes[0].boundingBox()
        for other in map(QgsGeometry.boundingBox, shapes):
            box.combineExtentWith(other)
        if not envelope.contains(box):
            return False
        x, y = (
            np.repeat([box.xMinimum(), box.xMaximum()], 2),
            np.tile([box.yMinimum(), box.yMaximum()], 2),
        )
        latitude, longitude = self._zone.projection.to_geographic(y, x)
        self._note(np.array([longitude, latitude, longitude, latitude]), x, y)
        return True

    def _note(self, bounds: Array, x: Array, y: Array) -> None:
        self.bounds = enclosing([bounds, np.array([self.bounds or [np.nan] * 4]).T])
        error = self._zone.projection.largest_scale_error(y, x)
        self.scale_error = max(error, self.scale_error or 0)
