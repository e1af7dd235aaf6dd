"""Moving a layer's features into one zone, and noting how far they reach."""

from __future__ import annotations

from collections.abc import Iterator

from ...geodesy.bounds import Bounds, enclosing
from ...geodesy.rounding import rounded
from ...toolkit.crs import Zone
from ...toolkit.inputs import Batch, feature_bounds
from ...toolkit.outputs import move_features
from ...toolkit.zoning import Placement, project
from .precision import Precision


class Mover:
    """Moves features vertex by vertex, with every check."""

    def __init__(self, placement: Placement, zone: Zone, rounds: bool = False) -> None:
        self._placement = placement
        self._zone = zone
        self._rounds = rounds
        self.precision = Precision(placement.source)
        self.bounds: Bounds | None = None
        self.scale_error: float | None = None

    def batches(self) -> Iterator[Batch]:
        layer = self._placement.layer
        if self._rounds:
            self.precision.note_layer(layer)
        for batch in layer.batches():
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
            self.bounds = enclosing([feature_bounds(batch, latitude, longitude), self.bounds])
            error = self._zone.projection.largest_scale_error(northing[kept], easting[kept])
            self.scale_error = max(error, self.scale_error or 0)
