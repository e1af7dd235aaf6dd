"""Writing features, and the loop from an input layer through a computation to an output."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from .columns import Column, Schema, Values, free_name
from .job import Job
from .layer import Batch, Layer
from .text import refusal, tr


class Output:
    """The sink that a parameter names. It is closed when the job ends."""

    def __init__(
        self,
        job: Job,
        fields: QgsFields,
        geometry_type: Any,
        crs: QgsCoordinateReferenceSystem,
        origin: Layer | None = None,
        name: str = "OUTPUT",
    ) -> None:
        destination = _destination(job, name)
        options = []
        if origin is not None:
            protect_input(origin, destination)
            if ".gpkg" in destination.lower():
                options = key_options(origin)
        _warn_of_format(job, Path(destination).suffix.lower(), geometry_type, crs)
        self._sink, self.id = job.algorithm.parameterAsSink(
            job.parameters, name, job.context, fields, geometry_type, crs, layerOptions=options
        )
        if self._sink is None:
            raise QgsProcessingException(job.algorithm.invalidSinkError(job.parameters, name))
        job.on_close.callback(delattr, self, "_sink")

    def write(self, features: Sequence[QgsFeature]) -> None:
        write_features(self._sink, features)


def write_features(sink: QgsFeatureSink, features: Sequence[QgsFeature]) -> None:
    if not (sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert) and sink.flushBuffer()):
        raise refusal(
            "The output could not be written and is incomplete. Check the free space, or write to "
            "a new GeoPackage. The cause given: {cause}",
            cause=sink.lastError(),
        )


def copy_layer(
    layer: Layer,
    compute: Callable[[Batch], Values | None],
    columns: Sequence[Column] = (),
    crs: QgsCoordinateReferenceSystem | None = None,
) -> str:
    """Write every feature to OUTPUT, with the values that `compute` gives; return the output's id."""
    schema = Schema(layer.job, layer.fields, columns)
    crs = layer.source.sourceCrs() if crs is None else crs
    output = Output(layer.job, schema.fields, layer.source.wkbType(), crs, layer)
    for batch in layer.batches():
        schema.fill(batch.features, compute(batch) or {})
        output.write(batch.features)
    return output.id


def set_geometries(batch: Batch, geometries: Sequence[QgsGeometry]) -> None:
    """Replace the geometries. A rejected feature keeps its attributes and has none."""
    for feature, geometry, good in zip(batch.features, geometries, batch.good.tolist()):
        if good:
            feature.setGeometry(geometry)
        else:
            feature.clearGeometry()


def key_options(origin: Layer) -> list[str]:
    """Options that keep a GeoPackage from taking as its key a field `fid` that cannot be one."""
    index = origin.fields.lookupField("fid")
    if index < 0 or (origin.map_layer and origin.map_layer.primaryKeyAttributes() == [index]):
        return []
    values = origin.source.uniqueValues(index)
    if len(values) == origin.count and all(type(value) is int and value >= 0 for value in values):
        return []
    return ["FID=" + free_name("fid", {name.lower() for name in origin.fields.names()})]


def protect_input(origin: Layer, destination: str) -> None:
    """Refuse to write over the file or the table that is being read."""
    layer = origin.map_layer
    if layer is None:
        return
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = parts.get("path")
    provider, _, rest = destination.partition(":")
    target = QgsDataSourceUri(rest.removeprefix("//"))
    if provider == "ogr":
        table = parts.get("layerName") or _first_table(layer)
        same = _same_file(path, target.database()) and table.lower() == target.table().lower()
    elif provider in ("postgres", "postgis"):
        source = QgsDataSourceUri(layer.source())
        same = (source.database(), source.quotedTablename()) == (
            target.database(),
            target.quotedTablename(),
        )
    else:
        same = _same_file(path, destination)
    if same:
        raise refusal("The output would overwrite the input layer. Choose another file or table.")


def _first_table(layer: QgsVectorLayer) -> str:
    """The table that a file opens as when none is named."""
    sublayers = layer.dataProvider().subLayers()
    return sublayers[0].split(QgsDataProvider.sublayerSeparator())[1] if sublayers else ""


def _same_file(first: str | None, second: str) -> bool:
    return bool(
        first
        and os.path.exists(first)
        and os.path.exists(second)
        and os.path.samefile(first, second)
    )


def _destination(job: Job, name: str) -> str:
    value = job.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.valueAsString(job.context.expressionContext())[0]
    return value if isinstance(value, str) else ""


def _warn_of_format(
    job: Job, suffix: str, geometry_type: Any, crs: QgsCoordinateReferenceSystem
) -> None:
    """Say what these formats drop without a word."""
    if suffix in (".shp", ".geojson") and QgsWkbTypes.isCurvedType(geometry_type):
        job.warn(tr("This format has no arcs, so they become chords. A GeoPackage keeps them."))
    if suffix == ".geojson" and not crs.authid().startswith(("EPSG", "OGC")):
        job.warn(tr("GeoJSON cannot hold a custom coordinate system. A GeoPackage keeps it."))
