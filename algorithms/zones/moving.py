"""Moving a layer's features into one zone, and noting how far they reach."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsWkbTypes

from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds, enclosing
from ...geodesy.boxes import Box
from ...geodesy.longitudes import wrap
from ...geodesy.rounding import rounded
from ...geodesy.zones.numbering import loses_prefix
from ..toolkit.geometry import Vertices, as_boxes
from ..toolkit.layers import Batch, feature_bounds, has_positions, move_features
from ..toolkit.systems import REACH, Zone, as_one_transform
from ..toolkit.zoning import Placement, project, remark_on_prefix
from .precision import Precision

# Metres by which features may pass the outline's points, between which its edges bulge.
_ENVELOPE_SLACK = 100
# Degrees from the central meridian within which an outline has no feature too far for the zone.
_SURE_REACH = REACH - 1


class _Shortcut(NamedTuple):
    request: QgsFeatureRequest  # that transforms
    envelope: Box  # in the zone; the features must keep to it


class Mover:
    """Moves features vertex by vertex, with every check.

    A large layer whose stored extent passes the checks is transformed by QGIS as it is read, which
    is much faster. A batch that then leaves the extent, or lacks a geometry, is done again in full.
    Rounding needs every vertex, and so never takes that way.
    """

    def __init__(self, placement: Placement, zone: Zone, rounds: bool = False) -> None:
        self._placement = placement
        self._zone = zone
        self._rounds = rounds
        self.precision = Precision(placement.source)
        self.bounds: Bounds | None = None
        self.scale_error: float | None = None

    def batches(self) -> Iterator[Batch]:
        layer = self._placement.layer
        shortcut = None if self._rounds else self._shortcut()
        if self._rounds:
            self.precision.note_layer(layer)
        elif shortcut:
            self.precision.note_unseen()
        for batch in layer.batches(request=shortcut.request if shortcut else None):
            if shortcut is None:
                self._move(batch)
            elif not self._accept(batch, shortcut.envelope):
                batch = layer.reread(batch)
                self._move(batch)
            yield batch

    def _move(self, batch: Batch) -> None:
        placement = self._placement
        latitude, longitude = placement.locate(batch)
        northing, easting = project(batch, placement.source, self._zone, latitude, longitude)
        if self._rounds:
            northing = rounded(northing, self.precision.decimals)
            easting = rounded(easting, self.precision.decimals)
        else:
            self.precision.note(batch)
        move_features(batch, northing, easting)
        kept = batch.vertices.spread(batch.good)
        if kept.any():
            self._note_bounds(feature_bounds(batch, latitude, longitude))
            self._note_scale(northing[kept], easting[kept])

    def _shortcut(self) -> _Shortcut | None:
        placement = self._placement
        outline = placement.location.outline
        is_curved = QgsWkbTypes.isCurvedType(placement.layer.source.wkbType())
        if outline is None or is_curved or has_positions(placement.layer.fields):
            return None
        projection = self._zone.projection
        latitude, longitude = placement.route.to_geographic(*outline)
        if not (np.abs(wrap(longitude - projection.central_meridian)) < _SURE_REACH).all():
            return None
        northing, easting = projection.to_grid(latitude, longitude)
        context = as_one_transform(placement.route, self._zone.crs, *outline)
        if context is None:
            return None
        request = QgsFeatureRequest().setDestinationCrs(self._zone.crs.qgis, context)
        return _Shortcut(request, Box.around(northing, easting).grown(_ENVELOPE_SLACK))

    def _accept(self, batch: Batch, envelope: Box) -> bool:
        shapes = list(map(QgsFeature.geometry, batch.features))
        if any(map(QgsGeometry.isEmpty, shapes)):
            return False
        boxes = as_boxes(list(map(QgsGeometry.boundingBox, shapes)))
        if not envelope.holds(boxes).all():
            return False
        projection = self._zone.projection
        is_far = loses_prefix(projection, boxes.west) | loses_prefix(projection, boxes.east)
        remark_on_prefix(batch, is_far)

        northing = np.array([boxes.south, boxes.south, boxes.north, boxes.north])
        easting = np.array([boxes.west, boxes.east, boxes.west, boxes.east])
        self._note_scale(northing, easting)
        latitude, longitude = projection.to_geographic(northing, easting)
        longitude = wrap(longitude, around=projection.central_meridian)
        is_outermost = _may_be_extreme(latitude) | _may_be_extreme(longitude)
        outermost = Vertices(compress(shapes, is_outermost))
        degrees = projection.to_geographic(outermost.northing, outermost.easting)
        self._note_bounds(Bounds.of_runs(*degrees, outermost.starts))
        return True

    def _note_bounds(self, bounds: Bounds) -> None:
        self.bounds = enclosing([bounds, self.bounds])

    def _note_scale(self, northing: Array, easting: Array) -> None:
        error = self._zone.projection.largest_scale_error(northing, easting)
        self.scale_error = max(error, self.scale_error or 0)


def _may_be_extreme(corners: Array) -> Array:
    """Which features may hold the least or the greatest of a value, given at their boxes' corners."""
    least = corners.min(axis=0)
    greatest = corners.max(axis=0)
    return (least <= greatest.min()) | (greatest >= least.max())
