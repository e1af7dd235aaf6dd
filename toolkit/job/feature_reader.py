"""Reading a layer's features on any thread, and refusing a read that stops short.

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
_MAX_BATCH = 1000
_MAX_BATCH_GROWTH = 4  # times the last batch
_MAX_BATCH_BYTES = 1_000_000

_NO_LIMIT = -1  # of a request

# QGIS's expression functions that may read a layer: whole groups of them, and others by name.
_GROUPS_READING_LAYERS = {"Aggregates", "Map Layers", "Rasters"}
_FUNCTIONS_READING_LAYERS = re.compile(
    r"overlay_\w+|get_feature\w*|represent_\w+|eval\w*|is_(feature|attribute)_valid"
    r"|is_selected|num_selected|maptip|display_expression|sqlite_fetch_and_increment"
)
# GDAL reports a bad geometry in these even where the layer's own filter leaves its feature out.
_DRIVERS_PARSING_FILTERED = ("GeoJSON", CSV)
_FILE_PROVIDERS = ("ogr", "delimitedtext")


class FeatureFilter(NamedTuple):
    """The restrictions that a parameter puts on a layer's features: selection, limit and filter."""

    is_selection: bool = False
    limit: int | None = None
    filter: str = ""  # an expression, from QGIS 3.32

    @classmethod
    def of(cls, value: Any) -> FeatureFilter:
        """Return the restrictions in a parameter's value; none for a plain layer or path."""
        if not isinstance(value, QgsProcessingFeatureSourceDefinition):
            return cls()
        limit = value.featureLimit if value.featureLimit >= 0 else None
        return cls(value.selectedFeaturesOnly, limit, getattr(value, "filterExpression", ""))

    @property
    def takes_all(self) -> bool:
        """Whether there is no restriction."""
        return self == FeatureFilter()


class FeatureReader:
    """A reader of a layer's features, as they were when the reader was made.

    Create and close it on the layer's thread. It may be read on any thread.
    """

    def __init__(self, layer: QgsVectorLayer, feature_filter: FeatureFilter) -> None:
        self._filter = feature_filter
        self._source = _CheckedSource(layer, feature_filter.is_selection)
        joined = filter(None, (join.joinLayer() for join in layer.vectorJoins()))
        # A joined table that ends early would only leave its fields empty.
        self._joined = [_CheckedSource(each) for each in joined if each.providerType() != "memory"]
        self._are_files_checked = False
        # Other providers give a selection in any order, but a traverse depends on the order.
        self._needs_order = feature_filter.is_selection and layer.providerType() != "ogr"
        self._copies: list[QgsFeature] | None = None
        if _needs_live_layers(layer):
            self._copies = self.read()

    def read(self, request: QgsFeatureRequest | None = None) -> list[QgsFeature]:
        """Return the features all at once."""
        return list(map(QgsFeature, chain.from_iterable(self.batches(request))))

    def batches(self, request: QgsFeatureRequest | None = None) -> Iterator[list[QgsFeature]]:
        """Yield the features, invalid geometries and all. A batch may reuse the last one's objects."""
        request = QgsFeatureRequest(request or QgsFeatureRequest())
        limits = {self._filter.limit, request.limit()} - {_NO_LIMIT}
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
        """Yield the batches, then check that no joined table was lost while they were read."""
        yield from batches
        for table in self._joined:
            table.check_first_feature()

    def _stored_batches(
        self, request: QgsFeatureRequest, limit: int | None
    ) -> Iterator[list[QgsFeature]]:
        """Return batches read from the provider, under the parameter's filter and a limit."""
        if self._filter.filter:
            request.combineFilterExpression(self._filter.filter)
        if self._needs_order:
            selected = chain.from_iterable(self._source.batches(request.setLimit(_NO_LIMIT)))
            return _in_batches(islice(sorted(map(QgsFeature, selected), key=QgsFeature.id), limit))
        return self._source.batches(request.setLimit(_NO_LIMIT if limit is None else limit))

    def close(self) -> None:
        """Release the layer's file or connection. Call it on the layer's thread."""
        for source in (self._source, *self._joined):
            source.close()

    def _check_files(self) -> None:
        """Refuse an incomplete file of the layer or of a joined table. It checks only once."""
        if self._are_files_checked:
            return
        self._source.check_file()
        for table in self._joined:
            table.check_file()
            table.check_all_features()
        self._are_files_checked = True


@dataclass
class _PassOutcome:
    """The outcome of one pass over a source's features."""

    count: int = 0
    has_saved_features: bool = False
    error: str = ""  # the provider's error that ended the pass


class _CheckedSource:
    """QGIS's source of a layer's features, with checks that each pass over it is complete."""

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
        self._had_features = provider in _FILE_PROVIDERS and layer.featureCount() > 0
        # A Shapefile counts its deleted records too.
        self._is_count_exact = self._storage != SHAPEFILE and not layer.isModified()

    def batches(self, request: QgsFeatureRequest) -> Iterator[list[QgsFeature]]:
        """Yield the requested features, then raise a refusal if the pass was incomplete."""
        is_filtered = (
            request.filterType() != QgsFeatureRequest.FilterType.FilterNone
            or not request.filterRect().isNull()
        )
        if self._chosen is self._all and not is_filtered:
            yield from self._unfiltered_batches(request)
            return
        outcome = _PassOutcome()
        yield from self._unchecked_batches(self._chosen, request, outcome)
        is_cut_on_purpose = is_filtered or outcome.count == request.limit()
        lacks_selected = outcome.count < self._selected_count and not is_cut_on_purpose
        if outcome.error:
            # The error may be about a filtered-out feature, such as one that GEOS cannot compare.
            if self._count_again(request) != outcome.count:
                raise self._refusal(outcome.error)
            self.check_all_features()
        elif lacks_selected and self._is_from_gdal:  # GDAL skips an id that it cannot read
            self.check_all_features()
        elif not outcome.has_saved_features:
            self.check_first_feature()

    def check_file(self) -> None:
        """Refuse a half-copied file."""
        if self._is_from_gdal and (name := incomplete_file(self._file, self._storage)):
            raise self._refusal(tr("the end of “{file}” is missing", file=name))

    def check_all_features(self) -> None:
        """Refuse a layer that cannot be read to its end."""
        for _ in self._unfiltered_batches(QgsFeatureRequest()):
            pass

    def close(self) -> None:
        self._all = self._chosen = None
        self._errors.close()

    def check_first_feature(self) -> None:
        """Refuse a layer whose provider gives no feature at all.

        Unsaved features come first and prove nothing, so it reads on to the first saved one.
        """
        for features in self._unfiltered_batches(QgsFeatureRequest()):
            if self._is_saved(features[-1]):
                return

    def _is_saved(self, feature: QgsFeature) -> bool:
        """Return whether a feature is saved. A negative id cannot tell: a GeoPackage allows one too."""
        return feature.id() not in self._unsaved_ids

    def _unfiltered_batches(self, request: QgsFeatureRequest) -> Iterator[list[QgsFeature]]:
        """Yield the features of a request with no filter, then refuse an incomplete pass."""
        outcome = _PassOutcome()
        yield from self._unchecked_batches(self._all, request, outcome)
        if outcome.error and not self._is_false_alarm(outcome):
            raise self._refusal(outcome.error)
        # A file that is gone gives no features and no error; so may one that has failed before.
        is_cut_on_purpose = outcome.count == request.limit()
        is_emptied = self._had_features and not (outcome.has_saved_features or is_cut_on_purpose)
        if is_emptied and not self._may_be_empty():
            raise self._refusal(tr("it had features when it was opened, and now gives none"))

    def _is_false_alarm(self, outcome: _PassOutcome) -> bool:
        """Return whether a pass under the layer's own filter was complete despite its error."""
        if is_query(self._subset):  # QGIS 3.40 gives it to GDAL as a filter too, which GDAL refuses
            return stored_count(self._file, self._subset) == outcome.count
        return bool(self._subset) and self._storage in _DRIVERS_PARSING_FILTERED

    def _may_be_empty(self) -> bool:
        """Return whether the file may really have no features now.

        The file is opened again: another layer or program may have deleted what the layer counted.
        """
        count = stored_count(self._file, self._subset)
        return count == 0 if self._is_count_exact else count is not None

    def _count_again(self, request: QgsFeatureRequest) -> int:
        return sum(map(len, self._unchecked_batches(self._chosen, request, _PassOutcome())))

    def _unchecked_batches(
        self, source: Any, request: QgsFeatureRequest, outcome: _PassOutcome
    ) -> Iterator[list[QgsFeature]]:
        """Yield what the source gives, and record the count and any final error in `outcome`."""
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
                    outcome.error = errors.latest()
                    break
                features.append(feature)
            if features:
                outcome.count += len(features)
                outcome.has_saved_features |= self._is_saved(features[-1])
                size = _next_size(size, features)
                yield features
        if not outcome.has_saved_features:
            outcome.error = opening_error or outcome.error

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
    """Return the size of the next batch, from the bytes in a sample of the last one's geometries."""
    sample = features[:: 1 + len(features) // _FIRST_BATCH]
    mean_bytes = 1 + sum(feature.geometry().asWkb().size() for feature in sample) // len(sample)
    return max(1, min(_MAX_BATCH_GROWTH * size, _MAX_BATCH, _MAX_BATCH_BYTES // mean_bytes))


def _needs_live_layers(layer: QgsVectorLayer) -> bool:
    """Return whether a layer computes its features from other layers as they are read.

    Such features must be copied at once, on the layer's thread.
    """
    if layer.providerType() == "virtual":
        return True
    expressions = map(layer.expressionField, range(len(layer.fields())))
    if any(map(_may_read_layers, filter(None, expressions))):
        return True
    joined = (join.joinLayer() for join in layer.vectorJoins())
    return any(_needs_live_layers(other) for other in joined if other is not None)


def _may_read_layers(expression: str) -> bool:
    """Return whether a QGIS expression calls a function that may read a layer."""
    used = QgsExpression(expression).referencedFunctions()
    return any(
        _FUNCTIONS_READING_LAYERS.fullmatch(function.name())
        or _GROUPS_READING_LAYERS & set(function.groups())
        for function in QgsExpression.Functions()
        if function.name() in used
    )
