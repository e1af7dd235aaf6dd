"""Writing features, and the loop from an input layer through a computation to an output."""

from __future__ import annotations

import locale
from collections.abc import Sequence
from functools import partial
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsWkbTypes,
)

from ..reports import Page
from ..run import Job
from ..systems import Crs, is_undefined
from ..text import refusal, tr
from .columns import Column, OwnFields, Schema, Values
from .destination import SHAPEFILE, destination_of
from .fitting import Fitting, table_options
from .layer import Batch, Layer
from .losses import Ledger

_WITHOUT_FIELDS = ("DXF", "DGN")  # these refuse a layer that has any


class Output:
    """The sink that a parameter names. When the job ends it is closed, and its file is checked."""

    def __init__(
        self,
        job: Job,
        fields: QgsFields,
        geometry_type: Any,
        crs: QgsCoordinateReferenceSystem,
        origin: Layer | None = None,
        name: str = "OUTPUT",
        repeats: bool = False,  # an input feature may give several
    ) -> None:
        self._job = job
        self._name = name
        self._destination = destination = destination_of(job, name)
        if is_undefined(crs):
            crs = QgsCoordinateReferenceSystem()
        self._fitting = Fitting(job, destination, fields, geometry_type, origin)
        options = []
        if origin and set(origin.fields.names()) & set(fields.names()):
            options = table_options(destination, origin, repeats)
            self._warn_of_turned_rings(fields, geometry_type)
        taken = QgsFields() if destination.driver in _WITHOUT_FIELDS else self._fitting.fields
        self._sink, self.id = self._open(taken, geometry_type, crs, options)
        job.on_close.callback(self.close)
        self._ledger = None
        if destination.driver and not _is_appended(job.parameters.get(name)):
            self._ledger = Ledger(job, destination, self._fitting.fields, crs)
            job.last_checks.append(partial(self._ledger.check, self.id))

    def write(self, features: Sequence[QgsFeature]) -> None:
        features = self._fitting.fit(features)
        if self._ledger:
            self._ledger.note(features)
        sink = self._sink
        if not (sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert) and sink.flushBuffer()):
            raise refusal(
                "The output could not be written and is incomplete. The cause given: {cause}. If the "
                "format is to blame, write to a new GeoPackage.",
                cause=sink.lastError().rstrip("."),
            )

    def close(self) -> None:
        self._sink = None

    def _open(
        self,
        fields: QgsFields,
        geometry_type: Any,
        crs: QgsCoordinateReferenceSystem,
        options: list[str],
    ) -> tuple[QgsFeatureSink, str]:
        """The sink, and the id of its layer."""
        job = self._job
        parameters = {**job.parameters, self._name: self._definition(options)}
        sink, layer_id = job.algorithm.parameterAsSink(
            parameters, self._name, job.context, fields, geometry_type, crs, layerOptions=options
        )
        if sink is None:
            raise QgsProcessingException(job.algorithm.invalidSinkError(job.parameters, self._name))
        if not crs.isValid():
            # QGIS 3.22 puts a temporary layer with no system into WGS 84.
            temporary = job.context.temporaryLayerStore().mapLayer(layer_id)
            if temporary is not None:
                temporary.setCrs(crs)
        return sink, layer_id

    def _definition(self, options: list[str]) -> Any:
        """The parameter's value, with the settings that a file or a table needs."""
        given = self._job.parameters.get(self._name)
        if not self._destination.driver:
            return given
        definition = QgsProcessingOutputLayerDefinition(given)
        settings = dict(definition.createOptions)
        if options:
            settings["layerOptions"] = options  # a table takes its options only from here
        encoding = settings.get("fileEncoding") or self._job.context.defaultEncoding()
        if encoding in ("", "System") and not _system_writes_cyrillic():
            settings["fileEncoding"] = "UTF-8"
        definition.createOptions = settings
        return definition

    def _warn_of_turned_rings(self, fields: QgsFields, geometry_type: Any) -> None:
        kind = QgsWkbTypes.geometryType(geometry_type)
        has_rings = kind == QgsWkbTypes.GeometryType.PolygonGeometry
        if self._destination.driver == SHAPEFILE and has_rings and "corners" in fields.names():
            self._job.warn(
                tr(
                    "A Shapefile may turn rings round, and then the names in corners no longer follow "
                    "the vertices. A GeoPackage keeps their order."
                )
            )


def _is_appended(value: Any) -> bool:
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def _system_writes_cyrillic() -> bool:
    return "Ґї".encode(locale.getpreferredencoding(False), "replace") != b"??"


def copy_layer(
    layer: Layer,
    compute: Callable[[Batch], Values | None],
    columns: Sequence[Column] = (),
    crs: QgsCoordinateReferenceSystem | None = None,
    name: str = "OUTPUT",
    progress: tuple[float, float] = (0, 100),
    own_fields: OwnFields | None = None,
) -> str:
    """Write every feature, with the values that `compute` gives; return the output's id."""
    schema = Schema.extending(layer, columns, own_fields)
    crs = layer.source.sourceCrs() if crs is None else crs
    output = Output(layer.job, schema.fields, layer.geometry_type, crs, layer, name)
    for batch in layer.batches(progress):
        schema.fill(batch.features, compute(batch) or {})
        output.write(batch.features)
    return output.id


def new_features(
    schema: Schema, geometries: Sequence[QgsGeometry], values: Values
) -> list[QgsFeature]:
    features = [QgsFeature() for _ in geometries]
    for feature, geometry in zip(features, geometries):
        feature.setGeometry(geometry)
    schema.fill(features, values)
    return features


def write_new_layer(
    job: Job,
    name: str,
    columns: Sequence[Column],
    values: Values,
    geometries: Sequence[QgsGeometry] | None = None,
    geometry_type: Any = QgsWkbTypes.Type.NoGeometry,
    crs: Crs | None = None,
) -> str:
    """Write a small layer, or without geometries a table, at once; return the output's id."""
    schema = Schema(columns)
    system = crs.qgis if crs else QgsCoordinateReferenceSystem()
    output = Output(job, schema.fields, geometry_type, system, name=name)
    if geometries is None:
        geometries = [QgsGeometry()] * len(values[columns[0].name])
    output.write(new_features(schema, geometries, values))
    return output.id


def write_report(job: Job, compose: Callable[[], Page]) -> dict[str, str]:
    """Write REPORT, if it is asked for."""
    if not job.is_given("REPORT"):
        return {}
    path = job.output_file("REPORT")
    job.files.save(path, compose().as_file())
    return {"REPORT": path}


def set_geometries(batch: Batch, geometries: Sequence[QgsGeometry]) -> None:
    """Replace the geometries. A rejected feature keeps its attributes and has none."""
    for feature, geometry, good in zip(batch.features, geometries, batch.good.tolist()):
        if good:
            feature.setGeometry(geometry)
        else:
            feature.clearGeometry()
