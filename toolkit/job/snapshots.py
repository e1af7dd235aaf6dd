"""Snapshots of the layers that a run is given, as they were when it started.

A run goes on in the background while the user edits and removes layers. QGIS's own sources of
features point into the layer, so they would follow its edits and crash once it is gone. A snapshot
is taken on the layer's thread, and shares nothing with the layer afterwards.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContextScope,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsRasterLayer,
    QgsRasterRange,
    QgsRectangle,
    QgsVectorLayer,
)

from .feature_reader import FeatureFilter, FeatureReader


@dataclass(frozen=True)
class VectorSnapshot:
    """A vector layer as the map showed it: with its filter, joins and unsaved edits."""

    name: str
    provider: str
    uri: str  # the provider's data source URI
    storage: str  # the format, as in "GPKG"
    subset: str  # the layer's own filter
    fields: QgsFields
    key_fields: list[int]
    stored_history: list[str]  # from the data's metadata, and the lines of its table's comment
    history: list[str]  # from the project's own copy of the metadata
    scope: QgsExpressionContextScope  # the layer's variables, for expressions
    feature_filter: FeatureFilter
    features: FeatureReader  # reads the features that pass `feature_filter`
    stated_count: int | None  # of those features; it may be an estimate, so is only for progress
    is_edited: bool
    shapes_before_edits: dict[int, QgsGeometry]  # by id, where the geometry has unsaved edits
    placeholders: dict[int, str]  # by field index, the text shown for a value that saving generates
    _crs: QgsCoordinateReferenceSystem
    _geometry_type: Any
    _whole: VectorSnapshot | None = field(default=None, repr=False)

    @classmethod
    def of(cls, layer: QgsVectorLayer, feature_filter: FeatureFilter) -> VectorSnapshot:
        """Take a snapshot of a layer. Call it on the layer's thread."""
        is_edited = layer.isModified()
        whole = cls(
            name=layer.name(),
            provider=layer.providerType(),
            uri=layer.source(),
            storage=layer.storageType(),
            subset=layer.subsetString(),
            fields=layer.fields(),
            key_fields=layer.primaryKeyAttributes(),
            stored_history=_stored_history(layer),
            history=layer.metadata().history(),
            scope=QgsExpressionContextUtils.layerScope(layer),
            feature_filter=FeatureFilter(),
            features=FeatureReader(layer, FeatureFilter()),
            stated_count=_stated_count(layer, FeatureFilter()),
            is_edited=is_edited,
            shapes_before_edits=_shapes_before_edits(layer) if is_edited else {},
            placeholders=_placeholders(layer) if is_edited else {},
            _crs=layer.crs(),
            _geometry_type=layer.wkbType(),
        )
        if feature_filter.takes_all:
            return whole
        return replace(
            whole,
            feature_filter=feature_filter,
            features=FeatureReader(layer, feature_filter),
            stated_count=_stated_count(layer, feature_filter),
            _whole=whole,
        )

    @property
    def whole(self) -> VectorSnapshot:
        """The same layer with no selection, limit or filter of the run's."""
        return self._whole or self

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self._crs

    def wkbType(self) -> Any:
        """Return the geometry type that the layer declares. Its features may have others."""
        return self._geometry_type

    def close(self) -> None:
        """Release the layer's file or connection. Call it on the layer's thread."""
        self.features.close()
        self.whole.features.close()


def _stored_history(layer: QgsVectorLayer) -> list[str]:
    provider = layer.dataProvider()
    return [*provider.layerMetadata().history(), *provider.dataComment().splitlines()]


def _stated_count(layer: QgsVectorLayer, feature_filter: FeatureFilter) -> int | None:
    """Return the provider's count of the features to be read; None if it is not known."""
    count = layer.selectedFeatureCount() if feature_filter.is_selection else layer.featureCount()
    if count < 0 or feature_filter.filter:
        return None
    return count if feature_filter.limit is None else min(count, feature_filter.limit)


def _shapes_before_edits(layer: QgsVectorLayer) -> dict[int, QgsGeometry]:
    """Return the saved geometry of each feature whose geometry has unsaved edits, by id."""
    edited = list(layer.editBuffer().changedGeometries())
    request = QgsFeatureRequest().setFilterFids(edited).setNoAttributes()
    stored = layer.dataProvider().getFeatures(request)
    return {feature.id(): feature.geometry() for feature in stored if feature.hasGeometry()}


def _placeholders(layer: QgsVectorLayer) -> dict[int, str]:
    """Return by field index the text, such as "Autogenerate", that an unsaved feature shows."""
    provider = layer.dataProvider()
    names = layer.fields().names()
    return {
        layer.fields().indexOf(stored.name()): clause
        for index, stored in enumerate(provider.fields())
        if (clause := provider.defaultValueClause(index)) and stored.name() in names
    }


class RasterSnapshot(NamedTuple):
    """A raster layer's file, and what the user has set for it in QGIS."""

    uri: str
    assigned_crs: QgsCoordinateReferenceSystem | None = None  # if it is not the file's
    no_data_ranges: tuple[QgsRasterRange, ...] = ()  # values of the first band that mean no data

    @classmethod
    def of(cls, layer: QgsRasterLayer) -> RasterSnapshot:
        provider = layer.dataProvider()
        if provider is None or not layer.isValid():
            return cls(layer.source())
        assigned = None if layer.crs() == provider.crs() else layer.crs()
        return cls(layer.source(), assigned, tuple(provider.userNoDataValues(1)))


class ExtentSnapshot(NamedTuple):
    """An extent, which may have been given as a layer."""

    rectangle: QgsRectangle
    crs: QgsCoordinateReferenceSystem  # the project's, where the value names none
    layer_crs: QgsCoordinateReferenceSystem | None  # if it is a layer's; invalid if that has none


@dataclass
class Snapshots:
    """The snapshots of all the parameters that may name a layer, by the parameters' names."""

    vectors: dict[str, VectorSnapshot] = field(default_factory=dict)  # those that could be opened
    rasters: dict[str, RasterSnapshot] = field(default_factory=dict)
    extents: dict[str, ExtentSnapshot] = field(default_factory=dict)
    systems: dict[str, QgsCoordinateReferenceSystem] = field(default_factory=dict)
    borrowed: set[str] = field(default_factory=set)  # vectors that a model owns and closes

    def close(self) -> None:
        for name in self.vectors.keys() - self.borrowed:
            self.vectors[name].close()
