"""Copies of parcels from a layer of the project, with the fields that the window's algorithms read.

The algorithms get only such copies. So what is drawn, checked, fitted and printed is one state of
the layer, whatever the user does to it meanwhile.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsProcessingException,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....formats import CADASTRAL_NUMBER
from ....geodesy.cancelling import checked
from ....toolkit.corners import (
    CORNER_XY_FIELD,
    NAMES_FIELD,
    CornerNames,
    FeatureNames,
    corner_values,
    field_text,
    highest_in_layer,
    ring_vertices,
)
from ....toolkit.crs import Crs
from ....toolkit.inputs import Layer, to_number
from ....toolkit.job import Log, VectorSnapshot
from ....toolkit.neighbours import ParcelIndex, Vicinity
from ....toolkit.outputs import Field, FieldStyle, Schema, new_features, origin_of
from ....toolkit.parcels import (
    ANCESTORS_FIELD,
    DISPUTE_FIELD,
    MISCLOSURE_FIELD,
    MISCLOSURE_LIMIT_FIELD,
    PARENT_FIELD,
    PARENTS_FIELD,
    RECORDED_AREA_FIELD,
)
from ....toolkit.text import refusal, tr
from ...runner import LogRecorder, Runner

# What a parcel's file said of it, of which its statement warns. They are copied if the layer has them.
_RECORD_FIELDS = {
    ANCESTORS_FIELD: FieldStyle.TEXT,
    DISPUTE_FIELD: FieldStyle.TEXT,
    MISCLOSURE_FIELD: FieldStyle.NUMBER,
    MISCLOSURE_LIMIT_FIELD: FieldStyle.NUMBER,
}


def no_name() -> str:
    """Return what a copy calls a neighbour that has no name."""
    return tr("a parcel with no name")


def copy_of(layer: QgsVectorLayer, ids: list[int] | None = None) -> QgsVectorLayer:
    """Return a copy of a temporary layer's features with these ids, or of them all."""
    request = QgsFeatureRequest()
    copy = layer.materialize(request if ids is None else request.setFilterFids(ids))
    copy.setMetadata(layer.metadata())  # with the origin of the coordinates
    crs = Crs.if_known(layer.crs())
    # QGIS 3.22 puts a copy with no system into WGS 84.
    copy.setCrs(crs.qgis if crs else QgsCoordinateReferenceSystem())
    return copy


class ProjectParcels:
    """A reader of the polygons in a snapshot. It may be used on any thread."""

    def __init__(self, snapshot: VectorSnapshot) -> None:
        self.name = snapshot.name
        self.crs = Crs.if_known(snapshot.sourceCrs())
        self._layer = Layer(snapshot, Log(LogRecorder()), snapshot.name)

    @property
    def naming_field(self) -> str:
        """The field that names the parcels, or an empty text if none does."""
        with self._reading():
            return self._layer.namer.title

    def has_field(self, name: str) -> bool:
        return bool(self._layer.fields.lookupField(name) >= 0)

    def is_registered(self, feature: QgsFeature) -> bool:
        """Return whether a feature is named by a cadastral number."""
        with self._reading():
            return bool(CADASTRAL_NUMBER.search(self._layer.namer.value(feature)))

    def highest_number(self) -> int:
        """Return the highest number in the name of any corner in the whole layer, or 0."""
        with self._reading():
            return highest_in_layer(self._layer)

    def features(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        with self._reading():
            for batch in checked(self._layer.batches((0, 0), request, is_quiet=True)):
                yield from map(QgsFeature, batch.features)

    def within(self, vicinity: Vicinity) -> Iterator[QgsFeature]:
        """Yield the features in a vicinity, which is in this layer's system."""
        features = self.features(vicinity.request())
        return (feature for feature in features if vicinity.intersects(feature.geometry()))

    def copy_as_neighbours(self, runner: Runner, features: Sequence[QgsFeature]) -> str:
        """Return the id of a temporary layer with some features, each with a name for messages."""
        return self._copy(runner, features, no_name(), Log(LogRecorder()))

    def copy_as_parcels(self, runner: Runner, features: Sequence[QgsFeature]) -> str:
        """Return the id of a temporary layer with some features, and warn of doubtful corners."""
        return self._copy(runner, features, None, Log(runner.log))

    def _copy(
        self, runner: Runner, features: Sequence[QgsFeature], default_name: str | None, log: Log
    ) -> str:
        layer = self._layer
        name_field = runner.log.name_field
        shapes = [feature.geometry() for feature in features]
        with self._reading():
            names = list(map(layer.namer.value, features))
            corners = list(self._corner_names(features))
        for name, own in zip(names, corners):
            for warning in own.warnings:
                log.tally(warning, [name], 1)
        log.report_tallies()
        records = {name: style for name, style in _RECORD_FIELDS.items() if self.has_field(name)}
        values = {
            name_field: [name or default_name for name in names],
            RECORDED_AREA_FIELD: list(map(self._recorded_area, features)),
            **{name: [self._record(feature, name) for feature in features] for name in records},
            **corner_values(layer.log, shapes, list(map(_in_order, shapes, corners))),
        }
        with self._reading():
            parents = list(map(self._parents, features))
        if any(parents):
            records[PARENTS_FIELD] = FieldStyle.TEXT
            values[PARENTS_FIELD] = parents
        schema = Schema(_fields(name_field, records))
        kind = QgsWkbTypes.multiType(layer.source.wkbType())
        copy = QgsMemoryProviderUtils.createMemoryLayer(self.name, schema.fields, kind)
        copy.setCrs(layer.source.sourceCrs())
        metadata = copy.metadata()
        metadata.setHistory(origin_of(layer).history)
        copy.setMetadata(metadata)
        copy.dataProvider().addFeatures(new_features(schema, shapes, values))
        runner.context.temporaryLayerStore().addMapLayer(copy)
        return str(copy.id())

    def _recorded_area(self, feature: QgsFeature) -> float | None:
        area = to_number(field_text(feature, self._layer.fields.lookupField(RECORDED_AREA_FIELD)))
        return area if area > 0 else None

    def _record(self, feature: QgsFeature, field: str) -> str | float | None:
        text = field_text(feature, self._layer.fields.lookupField(field))
        if not text:
            return None
        return text if _RECORD_FIELDS[field] == FieldStyle.TEXT else to_number(text)

    def _parents(self, feature: QgsFeature) -> str | None:
        """Return the parcels that this one was merged or cut from, which are then no neighbours."""
        layer = self._layer
        fields = map(layer.fields.lookupField, (PARENT_FIELD, PARENTS_FIELD))
        texts = (field_text(feature, field) for field in fields if field != layer.namer.index)
        return "; ".join(filter(None, texts)) or None

    def _corner_names(self, features: Sequence[QgsFeature]) -> Iterator[FeatureNames]:
        """Yield the names that a statement of the layer itself would give to each feature's corners."""
        if not self.has_field(NAMES_FIELD):
            yield from (FeatureNames() for _ in features)
            return
        reader = CornerNames(self._layer, "")
        vicinity = Vicinity((feature.geometry() for feature in features), self.crs)
        index = ParcelIndex(vicinity, self._layer.namer, None)
        index.add_if_near(self.within(vicinity))
        for feature in checked(features):
            near = (parcel.feature for parcel in index.near(feature.geometry()))
            others = [other for other in near if other.id() != feature.id()]
            yield reader.of(feature, feature.geometry(), others)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except QgsProcessingException:
            raise refusal(
                "“{name}” could not be read to its end. Its file may be damaged, or its connection "
                "lost.",
                name=self.name,
            ) from None


def _fields(name_field: str, records: dict[str, FieldStyle]) -> list[Field]:
    styles = {
        name_field: FieldStyle.TEXT,
        RECORDED_AREA_FIELD: FieldStyle.NUMBER,
        **records,
        NAMES_FIELD: FieldStyle.TEXT,
        CORNER_XY_FIELD: FieldStyle.TEXT,
    }
    return [Field(name, "", "", style) for name, style in styles.items()]


def _in_order(shape: QgsGeometry, corners: FeatureNames) -> list[str]:
    """Return a name for each vertex. A repeated vertex takes its several names in turn."""
    listed = []
    for ring, names in zip(ring_vertices(shape), corners.names or []):
        unused = {vertex: iter(own) for vertex, own in names.items()}
        listed += [next(unused[vertex], "") for vertex in ring]
    return listed
