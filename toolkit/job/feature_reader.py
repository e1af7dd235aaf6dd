"""A layer's features, read on any thread, and read to the end or refused.

QGIS ends a read that fails just as it ends one that is complete. Counts cannot tell the two apart:
they may be estimates, be out of date, or include deleted records. So a read is judged by whether
the provider reported an error as it ended.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any, NamedTuple

from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsVectorLayerSelectedFeatureSource,
)

from ..text import refusal, tr
from .drivers import CSV, SHAPEFILE
from .incomplete_files import incomplete_file, is_query, stored_count
from .layer_file import LayerFile
from .provider_errors import ProviderErrors

# Features in a batch. It starts small and grows while geometries stay within the bytes allowed,
# which bounds both memory and the wait for Cancel.
_FIRST_BATCH = 8
_FULL_BATCH = 1000
_BATCH_BYTES = 1_000_000

_NO_LIMIT = -1  # of a request

# QGIS's expression functions that may read a layer: whole groups of them, and others by name.
_GROUPS_READING_LAYERS = {"Aggregates", "Map Layers", "Rasters"}
_FUNCTIONS_READING_LAYERS = re.compile(
    r"overlay_\w+|get_feature\w*|represent_\w+|eval\w*|is_(feature|attribute)_valid"
    r"|is_selected|num_selected|maptip|display_expression|sqlite_fetch_and_increment"
)
# GDAL reports a bad geometry in these even where the layer's own filter leaves its feature out.
_PARSING_SKIPPED_FEATURES = ("GeoJSON", CSV)
_READING_FILES = ("ogr", "delimitedtext")  # QGIS's providers


class Narrowing(NamedTuple):
    """Which of a layer's features a parameter asks for."""

    is_selection: bool = False
    limit: int | None = None
    filter: str = ""  # an expression, from QGIS 3.32

    @classmethod
    def of(cls, value: Any) -> Narrowing:
        if not isinstance(value, QgsProcessingFeatureSourceDefinition):
            return cls()
        limit = value.featureLimit if value.featureLimit >= 0 else None
        return cls(value.selectedFeaturesOnly, limit, getattr(value, "filterExpression", ""))

    @property
    def takes_all(self) -> bool:
        return self == Narrowing()


class Features:
    """Some of a layer's features, as it had them when this was made on the layer's thread."""

    def __init__(self, layer: QgsVectorLayer, narrowing: Narrowing) -> None:
        self._narrowing = narrowing
        self._source = _Source(layer, narrowing.is_selection)
        joined = filter(None, (join.joinLayer() for join in layer.vectorJoins()))
        # A joined table that ends early would only leave its fields empty.
        self._joined = [_Source(other) for other in joined if other.providerType() != "memory"]
        self._are_files_checked = False
        # A selection would come in no order, which a traverse depends on.
        self._needs_order = narrowing.is_selection and layer.providerType() != "ogr"
        self._copies: list[QgsFeature] | None = None
        if _needs_live_layers(layer):
            self._copies = self.read()

    def read(self, request: QgsFeatureRequest | None = None) -> list[QgsFeature]:
        """Return the features all at once."""
        return list(map(QgsFeature, chain.from_iterable(self.batches(request))))

    def batches(self, request: QgsFeatureRequest | None = None) -> Iterator[list[QgsFeature]]:
        """Yield the features, invalid geometries and all. A batch may reuse the last one's objects."""
        request = QgsFeatureRequest(request or QgsFeatureRequest())
        limits = {self._narrowing.limit, request.limit()} - {_NO_LIMIT}
        limit = min((each for each in limits if each is not None), default=None)
        if limit == 0:
            return iter(())
        if self._copies is not None:
            return _in_batches(islice(filter(request.acceptFeature, self._copies), limit))
        self._check_files()
        return self._with_joins_checked(self._stored_batches(request, limit))

    def _with_joins_checked(
        self, batches: Iterator[list[QgsFeature]]
    ) -> Iterator[list[QgsFeature]]:
        """A joined table may be lost while the features are read."""
        yield from batches
        for table in self._joined:
            table.check_first_feature()

    def _stored_batches(
        self, request: QgsFeatureRequest, limit: int | None
    ) -> Iterator[list[QgsFeature]]:
        if self._narrowing.filter:
            request.combineFilterExpression(self._narrowing.filter)
        if self._needs_order:
            selected = chain.from_iterable(self._source.batches(request.setLimit(_NO_LIMIT)))
            return _in_batches(islice(sorted(map(QgsFeature, selected), key=QgsFeature.id), limit))
        return self._source.batches(request.setLimit(_NO_LIMIT if limit is None else limit))

    def close(self) -> None:
        """Let go of the layer's file or connection. Call it on the layer's thread."""
        for source in (self._source, *self._joined):
            source.close()

    def _check_files(self) -> None:
        if self._are_files_checked:
            return
        self._source.check_file()
        for table in self._joined:
            table.check_file()
            table.check_all_features()
        self._are_files_checked = True


@dataclass
class _Pass:
    """How one reading of a source went."""

    count: int = 0
    has_saved_features: bool = False
    error: str = ""  # that ended it


class _Source:
    """QGIS's source of a layer's features, with the checks on each pass over it."""

    def __init__(self, layer: QgsVectorLayer, is_selection: bool = False) -> None:
        provider = layer.providerType()
        self._name = layer.name()
        self._is_from_gdal = provider == "ogr"
        self._storage = layer.storageType()
        self._file = LayerFile.of(provider, layer.source())
        self._subset = layer.subsetString()
        self._errors = ProviderErrors(provider)
        self._all = QgsVectorLayerFeatureSource(layer)
        self._chosen = QgsVectorLayerSelectedFeatureSource(layer) if is_selection else self._all
        self._selected_count = layer.selectedFeatureCount() if is_selection else 0
        self._unsaved_ids = set(layer.editBuffer().addedFeatures() if layer.isModified() else ())
        self._had_features = provider in _READING_FILES and layer.featureCount() > 0
        # A Shapefile counts its deleted records too.
        self._is_count_sure = self._storage != SHAPEFILE and not layer.isModified()

    def batches(self, request: QgsFeatureRequest) -> Iterator[list[QgsFeature]]:
        is_filtered = (
            request.filterType() != QgsFeatureRequest.FilterType.FilterNone
            or not request.filterRect().isNull()
        )
        if self._chosen is self._all and not is_filtered:
            yield from self._unfiltered_batches(request)
            return
        done = _Pass()
        yield from self._unchecked_batches(self._chosen, request, done)
        is_cut_on_purpose = is_filtered or done.count == request.limit()
        lacks_selected = done.count < self._selected_count and not is_cut_on_purpose
        if done.error:
            # It may be about a feature that was left out, such as one that GEOS cannot compare.
            if self._count_again(request) != done.count:
                raise self._refusal(done.error)
            self.check_all_features()
        elif lacks_selected and self._is_from_gdal:  # which passes over an id that it cannot read
            self.check_all_features()
        elif not done.has_saved_features:
            self.check_first_feature()

    def check_file(self) -> None:
        if self._is_from_gdal and (name := incomplete_file(self._file, self._storage)):
            raise self._refusal(tr("the end of “{file}” is missing", file=name))

    def check_all_features(self) -> None:
        for _ in self._unfiltered_batches(QgsFeatureRequest()):
            pass

    def close(self) -> None:
        self._all = self._chosen = None
        self._errors.close()

    def check_first_feature(self) -> None:
        """Refuse a layer that gives nothing to any request. Unsaved features are read first."""
        for features in self._unfiltered_batches(QgsFeatureRequest()):
            if self._is_saved(features[-1]):
                return

    def _is_saved(self, feature: QgsFeature) -> bool:
        """An unsaved feature has a negative id, but so may one of a GeoPackage."""
        return feature.id() not in self._unsaved_ids

    def _unfiltered_batches(self, request: QgsFeatureRequest) -> Iterator[list[QgsFeature]]:
        done = _Pass()
        yield from self._unchecked_batches(self._all, request, done)
        if done.error and not self._is_error_false(done):
            raise self._refusal(done.error)
        # A file that is gone gives nothing, in silence; so may one that has failed before.
        is_cut_on_purpose = done.count == request.limit()
        is_emptied = self._had_features and not (done.has_saved_features or is_cut_on_purpose)
        if is_emptied and not self._may_be_empty():
            raise self._refusal(tr("it had features when it was opened, and now gives none"))

    def _is_error_false(self, done: _Pass) -> bool:
        """Whether a read under the layer's own filter was whole, though it ended with an error."""
        if is_query(self._subset):  # QGIS 3.40 gives it to GDAL as a filter too, which GDAL refuses
            return stored_count(self._file, self._subset) == done.count
        return bool(self._subset) and self._storage in _PARSING_SKIPPED_FEATURES

    def _may_be_empty(self) -> bool:
        """Ask the file afresh: another layer or program may have deleted what the layer counted."""
        count = stored_count(self._file, self._subset)
        return count == 0 if self._is_count_sure else count is not None

    def _count_again(self, request: QgsFeatureRequest) -> int:
        return sum(map(len, self._unchecked_batches(self._chosen, request, _Pass())))

    def _unchecked_batches(
        self, source: Any, request: QgsFeatureRequest, done: _Pass
    ) -> Iterator[list[QgsFeature]]:
        """Yield what the source gives, and record in `done` how that went."""
        errors = self._errors
        errors.clear()
        reader = source.getFeatures(request)
        opening_error = errors.latest()
        pool: list[QgsFeature] = []
        size = _FIRST_BATCH
        has_ended = False
        while not has_ended:
            pool += [QgsFeature() for _ in range(size - len(pool))]
            features = []
            for feature in pool[:size]:
                errors.clear()  # an error on the way is about one feature, which is still given
                if not reader.nextFeature(feature):
                    has_ended = True
                    done.error = errors.latest()
                    break
                features.append(feature)
            if features:
                done.count += len(features)
                done.has_saved_features |= self._is_saved(features[-1])
                size = _next_size(size, features)
                yield features
        if not done.has_saved_features:
            done.error = opening_error or done.error

    def _refusal(self, cause: str) -> QgsProcessingException:
        return refusal(
            "The layer “{layer}” could not be read to its end: {cause}. Its file may be damaged or "
            "half copied, or its connection lost. If a second run fails too, restore it and add "
            "the layer anew.",
            layer=self._name,
            cause=cause.rstrip("."),
        )


def _in_batches(features: Iterator[QgsFeature]) -> Iterator[list[QgsFeature]]:
    """Yield copies of features that are held in memory."""
    size = _FIRST_BATCH
    while batch := list(map(QgsFeature, islice(features, size))):
        size = _next_size(size, batch)
        yield batch


def _next_size(size: int, features: list[QgsFeature]) -> int:
    """Up to four times the last batch, by the bytes in a few of its geometries."""
    sample = features[:: 1 + len(features) // _FIRST_BATCH]
    mean_bytes = 1 + sum(feature.geometry().asWkb().size() for feature in sample) // len(sample)
    return max(1, min(4 * size, _FULL_BATCH, _BATCH_BYTES // mean_bytes))


def _needs_live_layers(layer: QgsVectorLayer) -> bool:
    """Whether its features are made from layers as they are read, and so must be copied at once."""
    if layer.providerType() == "virtual":
        return True
    formulas = map(layer.expressionField, range(len(layer.fields())))
    if any(map(_may_read_layers, filter(None, formulas))):
        return True
    joined = (join.joinLayer() for join in layer.vectorJoins())
    return any(_needs_live_layers(other) for other in joined if other is not None)


def _may_read_layers(formula: str) -> bool:
    used = QgsExpression(formula).referencedFunctions()
    return any(
        _FUNCTIONS_READING_LAYERS.fullmatch(function.name())
        or _GROUPS_READING_LAYERS & set(function.groups())
        for function in QgsExpression.Functions()
        if function.name() in used
    )
