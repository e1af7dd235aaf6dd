"""Opening the file, table or temporary layer of an output, so that a failed run leaves none."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QThread

from ..crs import made_to_last
from ..job import GEOPACKAGE, Job, Log, write_failure
from ..text import refusal, tr
from .destination import Destination
from .staged_tables import DATABASE_ERRORS, StagedTable, drop_from_file, staged_table
from .stores import Store


class Address(NamedTuple):
    """Where QGIS can open a stored layer."""

    uri: str
    provider: str = "ogr"
    encoding: str = ""  # for a file that does not name its own

    @classmethod
    def of(cls, layer_id: str) -> Address:
        has_provider, provider, uri = QgsProcessingUtils.decodeProviderKeyAndUri(layer_id)
        return cls(uri, provider) if has_provider else cls(layer_id.removeprefix("ogr:"))

    @contextmanager
    def opened(self) -> Iterator[QgsVectorLayer]:
        """The layer, closed again whatever happens: on Windows an open file cannot be moved."""
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        thread = QThread.currentThread()

        def open_layer() -> QgsVectorLayer:
            layer = QgsVectorLayer(self.uri, "", self.provider, options)
            if self.encoding:
                layer.setProviderEncoding(self.encoding)
            layer.moveToThread(thread)
            return layer

        # QGIS will give the system that it first reads here to the layer that the user gets.
        layer = made_to_last(open_layer)
        try:
            yield layer
        finally:
            sip.delete(layer)


class LayerPlan(NamedTuple):
    """What a layer is created with."""

    fields: QgsFields
    geometry_type: Any
    crs: QgsCoordinateReferenceSystem
    options: list[str]  # GDAL's, for the layer
    encoding: str


class Sink(NamedTuple):
    writer: QgsFeatureSink
    id: str  # the output's value in the run's results
    written_to: Address | None  # until the run ends; None for a temporary layer


def open_sink(job: Job, name: str, destination: Destination, plan: LayerPlan) -> Sink:
    """Open the sink that a parameter names."""
    store = destination.store
    if store is None:
        return _temporary_sink(job, name, plan)
    definition = QgsProcessingOutputLayerDefinition(job.parameters[name])
    if destination.driver:
        settings = {**definition.createOptions, "fileEncoding": plan.encoding}
        if plan.options:
            settings["layerOptions"] = plan.options  # a table takes its options only from here
        definition.createOptions = settings
    if is_appended(job, name):
        writer, layer_id = _create(job, name, definition, plan)
        job.on_failure.callback(_warn_of_remains, job.log, store)
        return Sink(writer, layer_id, Address.of(layer_id))
    if not destination.is_table:
        return _staged_sink(job, name, definition, store.home, destination.driver, plan)
    if table := staged_table(job, name, destination):
        return _staged_table_sink(job, name, definition, table, plan)

    writer, layer_id = _create(job, name, definition, plan)
    address = Address.of(layer_id)
    job.on_failure.callback(_drop_table, job.log, store, address)
    return Sink(writer, layer_id, address)


def open_table(job: Job, path: str, table: str, plan: LayerPlan) -> Sink:
    """Open one of several tables of a new GeoPackage, which takes one writer at a time."""
    staged = job.files.gdal_path(path, GEOPACKAGE)
    settings = QgsVectorFileWriter.SaveVectorOptions()
    settings.driverName = GEOPACKAGE
    settings.layerName = table
    settings.fileEncoding = plan.encoding
    settings.layerOptions = plan.options
    if gdal.VSIStatL(staged) is not None:
        actions = QgsVectorFileWriter.ActionOnExistingFile
        settings.actionOnExistingFile = actions.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(
        staged, plan.fields, plan.geometry_type, plan.crs, job.context.transformContext(), settings
    )
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise write_failure(path, writer.errorMessage())
    return Sink(writer, f"{path}|layername={table}", Address(f"{staged}|layername={table}"))


def is_appended(job: Job, name: str) -> bool:
    value = job.parameters.get(name)
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def _create(job: Job, name: str, value: Any, plan: LayerPlan) -> tuple[QgsFeatureSink, str]:
    writer, layer_id = job.algorithm.parameterAsSink(
        {**job.parameters, name: value},
        name,
        job.context,
        plan.fields,
        plan.geometry_type,
        plan.crs,
        layerOptions=plan.options,
    )
    if writer is None:
        raise QgsProcessingException(job.algorithm.invalidSinkError(job.parameters, name))
    return writer, layer_id


def _temporary_sink(job: Job, name: str, plan: LayerPlan) -> Sink:
    writer, layer_id = _create(job, name, job.parameters.get(name), plan)
    layer = job.context.temporaryLayerStore().mapLayer(layer_id)
    # QGIS drops a temporary layer's epoch, and 3.22 puts one with no system into WGS 84.
    has_epoch = not math.isnan(plan.crs.coordinateEpoch())
    if layer is not None and (has_epoch or not plan.crs.isValid()):
        layer.setCrs(plan.crs)
    return Sink(writer, layer_id, written_to=None)


def _staged_sink(
    job: Job,
    name: str,
    definition: QgsProcessingOutputLayerDefinition,
    path: str,
    driver: str,
    plan: LayerPlan,
) -> Sink:
    """QGIS writes the staged file, and is told to open the one that it will become."""
    staged = job.files.gdal_path(path, driver)
    definition.sink = QgsProperty.fromValue(staged)
    try:
        writer, staged_id = _create(job, name, definition, plan)
    except QgsProcessingException as error:
        raise refusal(
            "“{path}” could not be created. Check that the disk has room, and that the format "
            "takes such a layer. The cause given: {cause}",
            path=path,
            cause=str(error).replace(staged, path),
        ) from None
    layer_id = staged_id.replace(staged, path)
    _load_instead(job, staged_id, layer_id)
    return Sink(writer, layer_id, Address(staged_id))


def _staged_table_sink(
    job: Job,
    name: str,
    definition: QgsProcessingOutputLayerDefinition,
    table: StagedTable,
    plan: LayerPlan,
) -> Sink:
    definition.sink = QgsProperty.fromValue(table.output)
    job.on_failure.callback(table.discard)
    starting_plan = plan._replace(crs=table.starting_system(plan.crs))
    try:
        writer, staged_id = _create(job, name, definition, starting_plan)
    except QgsProcessingException as error:
        raise QgsProcessingException(str(error).replace(table.name, table.final_name)) from None
    job.files.add_table(table.move)
    _load_instead(job, staged_id, table.layer_id)
    return Sink(writer, table.layer_id, Address.of(staged_id))


def _load_instead(job: Job, staged_id: str, layer_id: str) -> None:
    to_load = job.context.layersToLoadOnCompletion()
    if staged_id != layer_id and staged_id in to_load:
        to_load[layer_id] = to_load.pop(staged_id)
        job.context.setLayersToLoadOnCompletion(to_load)


def _drop_table(log: Log, store: Store, address: Address) -> None:
    """Remove a table that could not be staged, and has replaced its namesake at once."""
    log.warn(tr("If there was an older “{path}”, it is gone.", path=store))
    try:
        if address.provider == "ogr":
            drop_from_file(store.home, store.table or Path(store.home).stem)
        else:
            uri = QgsDataSourceUri(address.uri)
            metadata = QgsProviderRegistry.instance().providerMetadata(address.provider)
            metadata.createConnection(address.uri, {}).dropVectorTable(uri.schema(), uri.table())
    except DATABASE_ERRORS:
        _warn_of_remains(log, store)
    else:
        log.warn(tr("The unfinished table “{path}” is removed.", path=store))


def _warn_of_remains(log: Log, store: Store) -> None:
    log.warn(
        tr(
            "“{path}” may hold a part of this run's features. They are incomplete: remove them.",
            path=store,
        )
    )
