"""Sorting a layer's features into zones, whole or cut at the borders."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds
from ...toolkit.compat import value_kind
from ...toolkit.crs import Regions, Strips
from ...toolkit.inputs import Batch, Layer, feature_bounds
from ...toolkit.text import refusal, tr
from ...toolkit.zoning import Placement, zone_numbers
from .cutting import cut

# A layer within these limits, about 100 MB, is held in memory and not read again for each zone.
_HELD_FEATURES = 100_000
_HELD_VERTICES = 1_500_000


class Portion(NamedTuple):
    """Some features of one zone, and their vertices' latitude and longitude unless any was cut."""

    features: list[QgsFeature]
    degrees: tuple[Array, Array] | None


class _Sorted(NamedTuple):
    """A batch, and where its features go."""

    batch: Batch
    latitude: Array  # by vertex
    longitude: Array
    numbers: Array  # each feature's zone, if it stays whole
    pieces: dict[int, dict[int, QgsGeometry]]  # of those that are cut, by index and then by zone

    @property
    def zones(self) -> set[int]:
        whole = np.delete(self.numbers, list(self.pieces))
        return set(whole.tolist()).union(*self.pieces.values())

    def indexes_in(self, number: int) -> list[int]:
        is_in = self.numbers == number
        for index, pieces in self.pieces.items():
            is_in[index] = number in pieces
        return np.flatnonzero(is_in).tolist()


class Sorting:
    """Each zone's features, still in the layer's own system.

    Features are never told by their ids, which repeat in some GeoJSON files and virtual layers.
    """

    def __init__(self, placement: Placement, is_cutting: bool) -> None:
        system = placement.system
        if is_cutting and isinstance(system, Regions):
            raise refusal("Regional systems have no borders to cut along. Untick the cutting.")
        placement.require_some_zone()
        self._placement = placement
        self._strips = system if is_cutting and isinstance(system, Strips) else None
        self._held: dict[int, list[Portion]] | None = None  # by zone, then by batch
        self.counts: Counter[int] = Counter()  # by zone

    @property
    def is_cutting(self) -> bool:
        return self._strips is not None

    def read(self, progress: tuple[float, float]) -> None:
        """Count each zone's features, and hold them if they are few."""
        layer = self._placement.layer
        self._held = {} if _may_hold(layer) else None
        batches = layer.shapes(progress) if self._held is None else layer.batches(progress)
        vertex_count = 0
        for found in map(self._sort, batches):
            vertex_count += len(found.batch.vertices.northing)
            if vertex_count > _HELD_VERTICES:
                self._held = None
            for number in found.zones:
                self.counts[number] += len(found.indexes_in(number))
                if self._held is not None:
                    self._held.setdefault(number, []).append(self._portion(found, number))

    def portions_of(self, number: int, progress: tuple[float, float]) -> Iterator[Portion]:
        """One zone's features, some at a time, and once only."""
        if self._held is None:
            for batch in self._placement.layer.batches(progress, quiet=True):
                found = self._sort(batch)
                if number in found.zones:
                    yield self._portion(found, number)
            return
        held = self._held.pop(number)
        for portion, mark in zip(held, np.linspace(*progress, len(held))):
            self._placement.log.advance(mark)
            yield portion

    def _sort(self, batch: Batch) -> _Sorted:
        placement = self._placement
        latitude, longitude = placement.locate(batch)
        bounds = feature_bounds(batch, latitude, longitude)
        numbers = zone_numbers(placement.system, batch, bounds)
        pieces = self._cut(batch, bounds, self._strips) if self._strips else {}
        return _Sorted(batch, latitude, longitude, numbers, pieces)

    def _cut(
        self, batch: Batch, bounds: Bounds, strips: Strips
    ) -> dict[int, dict[int, QgsGeometry]]:
        zoning = strips.zoning
        is_on_border = zoning.number(bounds.west) != zoning.number(bounds.east)
        may_cross = batch.good & (is_on_border | (bounds.width >= zoning.width))
        found = {}
        has_failed = np.zeros(len(batch), dtype=bool)
        for index in np.flatnonzero(may_cross).tolist():
            box = bounds.take(index)
            between = zoning.numbers_between(box.west, box.east)
            entered = [number for number in between if number in strips.numbers]
            if len(entered) < 2:
                continue
            geometry = batch.features[index].geometry()
            pieces = cut(geometry, box, zoning, entered, self._placement.route)
            has_failed[index] = pieces is None
            if pieces:
                found[index] = pieces
        batch.remark(
            has_failed, tr("Kept whole: the geometry is invalid, or could not be cut without loss.")
        )
        return found

    def _portion(self, found: _Sorted, number: int) -> Portion:
        indexes = found.indexes_in(number)
        features = [QgsFeature(found.batch.features[index]) for index in indexes]
        if self.is_cutting:
            for index, feature in zip(indexes, features):
                is_cut = index in found.pieces
                geometry = found.pieces[index][number] if is_cut else feature.geometry()
                # A cut may give several parts, so all geometries of the output are multipart.
                if not geometry.isNull():
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
        if found.pieces:
            return Portion(features, None)
        is_own = found.batch.vertices.spread(found.numbers == number)
        return Portion(features, (found.latitude[is_own], found.longitude[is_own]))


def _may_hold(layer: Layer) -> bool:
    """A binary field may hold photographs."""
    has_files = any(value_kind(field) is bytes for field in layer.fields)
    return layer.count <= _HELD_FEATURES and not has_files
