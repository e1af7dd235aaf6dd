"""The grouping of a layer's features by zone, whole or cut at the zones' borders."""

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
from ...toolkit.zoning import ZoneConversion, zone_numbers
from .border_cuts import cut_at_borders

# A layer within these limits, about 100 MB, is held in memory and not read again for each zone.
_MAX_CACHED_FEATURES = 100_000
_MAX_CACHED_VERTICES = 1_500_000


class ZoneBatch(NamedTuple):
    """Some features of one zone.

    `degrees` are their vertices' latitude and longitude, or None if any feature of the input batch
    was cut.
    """

    features: list[QgsFeature]
    degrees: tuple[Array, Array] | None


class _ZonedBatch(NamedTuple):
    """A batch, with the zone of each feature or of each of its pieces."""

    batch: Batch
    latitude: Array  # by vertex
    longitude: Array
    numbers: Array  # each feature's zone, if it stays whole
    pieces: dict[int, dict[int, QgsGeometry]]  # of cut features, by index and then by zone

    @property
    def zones(self) -> set[int]:
        whole = np.delete(self.numbers, list(self.pieces))
        return set(whole.tolist()).union(*self.pieces.values())

    def indices_in(self, number: int) -> list[int]:
        """Return the indices of the features that lie in a zone, whole or in part."""
        is_in = self.numbers == number
        for index, pieces in self.pieces.items():
            is_in[index] = number in pieces
        return np.flatnonzero(is_in).tolist()


class ZoneGroups:
    """A layer's features grouped by zone, still in the layer's own CRS.

    Features are never identified by their ids, which repeat in some GeoJSON files and virtual
    layers.
    """

    def __init__(self, conversion: ZoneConversion, is_cutting: bool) -> None:
        system = conversion.system
        if is_cutting and isinstance(system, Regions):
            raise refusal("Regional systems have no borders to cut along. Untick the cutting.")
        conversion.require_some_zone()
        self._conversion = conversion
        self._strips = system if is_cutting and isinstance(system, Strips) else None
        self._cache: dict[int, list[ZoneBatch]] | None = None  # by zone, then by batch
        self.counts: Counter[int] = Counter()  # by zone

    @property
    def is_cutting(self) -> bool:
        return self._strips is not None

    def read(self, progress: tuple[float, float]) -> None:
        """Count each zone's features, and keep them in memory if the layer is small."""
        layer = self._conversion.layer
        self._cache = {} if _is_cacheable(layer) else None
        batches = layer.shapes(progress) if self._cache is None else layer.batches(progress)
        vertex_count = 0
        for zoned in map(self._assign_zones, batches):
            vertex_count += len(zoned.batch.vertices.northing)
            if vertex_count > _MAX_CACHED_VERTICES:
                self._cache = None
            for number in zoned.zones:
                self.counts[number] += len(zoned.indices_in(number))
                if self._cache is not None:
                    self._cache.setdefault(number, []).append(self._zone_batch(zoned, number))

    def batches_of(self, number: int, progress: tuple[float, float]) -> Iterator[ZoneBatch]:
        """Yield one zone's features in batches. Call it after `read`, and only once for each zone."""
        if self._cache is None:
            for batch in self._conversion.layer.batches(progress, is_quiet=True):
                zoned = self._assign_zones(batch)
                if number in zoned.zones:
                    yield self._zone_batch(zoned, number)
            return
        cached = self._cache.pop(number)
        for zone_batch, percent in zip(cached, np.linspace(*progress, len(cached))):
            self._conversion.log.set_progress(percent)
            yield zone_batch

    def _assign_zones(self, batch: Batch) -> _ZonedBatch:
        conversion = self._conversion
        latitude, longitude = conversion.locate(batch)
        bounds = feature_bounds(batch, latitude, longitude)
        numbers = zone_numbers(conversion.system, batch, bounds)
        pieces = self._cut(batch, bounds, self._strips) if self._strips else {}
        return _ZonedBatch(batch, latitude, longitude, numbers, pieces)

    def _cut(
        self, batch: Batch, bounds: Bounds, strips: Strips
    ) -> dict[int, dict[int, QgsGeometry]]:
        """Return the pieces of the features that cross a border, by index and then by zone."""
        zoning = strips.zoning
        is_on_border = zoning.number(bounds.west) != zoning.number(bounds.east)
        may_cross = batch.is_good & (is_on_border | (bounds.width >= zoning.width))
        by_index = {}
        has_failed = np.zeros(len(batch), dtype=bool)
        for index in np.flatnonzero(may_cross).tolist():
            box = bounds.take(index)
            spanned = zoning.numbers_between(box.west, box.east)
            numbers = [number for number in spanned if number in strips.numbers]
            if len(numbers) < 2:
                continue
            geometry = batch.features[index].geometry()
            pieces = cut_at_borders(geometry, box, zoning, numbers, self._conversion.route)
            has_failed[index] = pieces is None
            if pieces:
                by_index[index] = pieces
        warning = tr("Kept whole: the geometry is invalid, or could not be cut without loss.")
        batch.warn(has_failed, warning)
        return by_index

    def _zone_batch(self, zoned: _ZonedBatch, number: int) -> ZoneBatch:
        indices = zoned.indices_in(number)
        features = [QgsFeature(zoned.batch.features[index]) for index in indices]
        if self.is_cutting:
            for index, feature in zip(indices, features):
                is_cut = index in zoned.pieces
                geometry = zoned.pieces[index][number] if is_cut else feature.geometry()
                # A cut may give several parts, so all geometries of the output are multipart.
                if not geometry.isNull():
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
        if zoned.pieces:
            return ZoneBatch(features, None)
        is_own = zoned.batch.vertices.spread(zoned.numbers == number)
        return ZoneBatch(features, (zoned.latitude[is_own], zoned.longitude[is_own]))


def _is_cacheable(layer: Layer) -> bool:
    """Return whether a layer has few features and no binary field, which may hold photographs."""
    has_files = any(value_kind(field) is bytes for field in layer.fields)
    return layer.count <= _MAX_CACHED_FEATURES and not has_files
