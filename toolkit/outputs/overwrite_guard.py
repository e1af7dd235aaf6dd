"""Refusing an output that would overwrite another output, or anything that the run reads.

A run reads its files and layers, and all that those layers are made of: joined tables, the tables
under views, and the sources of virtual layers and VRTs.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from html import unescape
from itertools import chain, combinations
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ..compat import gdal_exceptions
from ..job import DATABASE_DRIVERS, TABLES, Job, LayerFile, check_writable, map_layer
from ..text import refusal
from .destination import destination_of
from .postgres import POSTGRES_PROVIDERS, Relation, is_gdal_connection, stores_behind
from .stores import Store, exists, mentions, query_rows

# Kinds of parameters whose value may be a layer or a file.
_FILE_KINDS = ("source", "vector", "raster", "file", "extent", "crs")
_SQLITE_STORAGE = ("GPKG", "SQLite", "SQLite database with SpatiaLite extension")
_SQLITE_OBJECTS = """
    SELECT name, CASE type WHEN 'view' THEN sql ELSE ' ' END AS definition
    FROM sqlite_master WHERE type IN ('table', 'view')
"""
_VRT_SOURCE = r"<SrcDataSource[^>]*>\s*([^<]*)<"


def check_destinations(job: Job) -> None:
    """Refuse outputs that would overwrite an input or each other, or that cannot be written.

    Call it while the run is being prepared, before anything is written.
    """
    outputs = dict(_outputs(job))
    writes_to_server = any(store.server for written in outputs.values() for store in written)
    read = _stores_read(job, asks_servers=writes_to_server) if outputs else []
    for label, written in outputs.items():
        _protect_inputs(read, [store for store in written if not store.is_new], label)
    for first, second in combinations(outputs, 2):
        if overwritten := _first_overlap(outputs[first], outputs[second]):
            raise refusal(
                "Two outputs, “{first}” and “{second}”, would be written to “{path}”. Give each its "
                "own file or table.",
                first=first,
                second=second,
                path=overwritten,
            )
    for parameter in job.algorithm.destinationParameterDefinitions():
        destination = destination_of(job, parameter.name())
        is_in_file = not destination.is_table or destination.driver in DATABASE_DRIVERS
        if destination.store and is_in_file:
            check_writable(destination.store.container)


def _protect_inputs(read: list[Store], replaced: list[Store], label: str) -> None:
    """Refuse the output with this label if it replaces a store that is read."""
    overwritten = _first_overlap(read, replaced)
    if overwritten is None:
        return
    if overwritten.server and not overwritten.table:
        raise refusal(
            "“{label}” would overwrite the table “{table}”, which this run may read: it cannot be "
            "known which of the database's tables an input is made of. Name a new table.",
            label=label,
            table=replaced[0],
        )
    raise refusal(
        "“{label}” would overwrite the input “{path}”, which this run reads. Choose another "
        "file or table.",
        label=label,
        path=overwritten,
    )


def _outputs(job: Job) -> Iterator[tuple[str, list[Store]]]:
    """Yield each output's label with all the stores that it writes. Refuse a path that must fail."""
    for parameter in job.algorithm.destinationParameterDefinitions():
        destination = destination_of(job, parameter.name())
        if destination.store is None:
            continue
        path = destination.store.container
        if "|layername=" in path:
            raise refusal(
                "QGIS cannot write to “{path}”. For a table in a GeoPackage, choose “Save to "
                "GeoPackage…”, or write {example}",
                path=job.raw(parameter.name()),
                example="ogr:dbname='file.gpkg' table=\"name\" (geom)",
            )
        has_no_geometry = parameter.type() == "sink" and parameter.dataType() == TABLES
        if has_no_geometry and path.lower().endswith(".shp"):
            raise refusal(
                "“{path}” would be a table with no geometry. Save it as .gpkg, .xlsx or .csv.",
                path=path,
            )
        yield parameter.description(), destination.stores_written()


def _first_overlap(stores: list[Store], others: list[Store]) -> Store | None:
    return next((store for store in stores if any(map(store.overlaps, others))), None)


def _stores_read(job: Job, asks_servers: bool) -> list[Store]:
    """Return the files and tables that a run reads; those in PostgreSQL only if it `asks_servers`."""
    stores: list[Store] = []
    for source in _sources(job):
        if isinstance(source, Store):
            stores.append(source)
        elif asks_servers:
            stores += stores_behind(source)
    return stores


def _sources(job: Job) -> Iterator[Store | Relation]:
    """Yield the files and tables behind all of a run's input parameters."""
    layers: list[QgsMapLayer] = []
    for parameter in job.algorithm.parameterDefinitions():
        if parameter.type() not in _FILE_KINDS:
            continue
        value = job.raw(parameter.name())
        layer = map_layer(job, parameter.name())
        if layer is not None:
            layers.append(layer)
        elif isinstance(value, str) and exists(value):
            yield Store(value)

    project = job.context.project() or QgsProject.instance()
    seen: set[str] = set()
    while layers:
        layer = layers.pop()
        if layer.source() not in seen:
            seen.add(layer.source())
            yield from _own_sources(layer)
        if isinstance(layer, QgsVectorLayer) and layer.id() not in seen:
            seen.add(layer.id())
            layers += _layers_behind(layer, project)


def _layers_behind(layer: QgsVectorLayer, project: QgsProject) -> Iterator[QgsMapLayer]:
    """Yield a layer's joined tables, its virtual sources, and the layers that its expressions name."""
    yield from filter(None, (join.joinLayer() for join in layer.vectorJoins()))
    expressions = [layer.expressionField(index) for index in range(len(layer.fields()))]
    if layer.providerType() == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl(layer.source()))
        expressions.append(definition.query())
        for source in definition.sourceLayers():
            if source.isReferenced():
                expressions.append(f"'{source.reference()}'")
            else:
                yield QgsVectorLayer(source.source(), source.name(), source.provider())
    text = " ".join(filter(None, expressions))
    for other in project.mapLayers().values() if text else ():
        if mentions(text, other.name()) or mentions(text, other.id()):
            yield other


def _own_sources(layer: QgsMapLayer) -> list[Store | Relation]:
    """Return the files and tables that hold a layer's own data."""
    provider = layer.providerType()
    uri = QgsDataSourceUri(layer.source())
    if provider in POSTGRES_PROVIDERS:
        return [Relation.of(uri)]
    file = LayerFile.of(provider, layer.source())
    path = file.on_disk
    if not path:
        return [Store.in_database(provider, uri)] if uri.table() else []
    is_vector = isinstance(layer, QgsVectorLayer)
    if is_gdal_connection(path):
        if not is_vector:
            return [Relation.of_gdal(path)]
        table = file.table or _first_table(layer)
        return [Relation.of_gdal(path, table, layer.subsetString())]
    if is_vector and layer.storageType() in _SQLITE_STORAGE:
        table = file.table or _first_table(layer)  # or a query in brackets
        return [*_sqlite_stores(path, f"{table} {layer.subsetString()}")]
    files = dict.fromkeys([path, *_related_files(path), *_prj_sidecar(path)])
    return [*map(Store, files), *chain.from_iterable(map(_relations_in_vrt, files))]


def _first_table(layer: QgsVectorLayer) -> str:
    """Return the table that a file opens as when none is named."""
    sublayers = layer.dataProvider().subLayers()
    return sublayers[0].split(QgsDataProvider.sublayerSeparator())[1] if sublayers else ""


def _sqlite_stores(path: str, sql: str) -> list[Store]:
    """Return the tables and views that SQL names, and all under those views."""
    objects = query_rows(path, _SQLITE_OBJECTS)
    if objects is None:
        return [Store(path)]
    unread = {row[0]: row[1] for row in objects}  # each view's SQL, by its name
    stores = []
    texts = [sql]
    while texts:
        text = texts.pop()
        for name in [name for name in unread if mentions(text, name)]:
            stores.append(Store(path, name))
            texts.append(unread.pop(name))
    return stores or [Store(path)]


def _relations_in_vrt(path: str) -> list[Relation]:
    """Return the PostgreSQL databases that a VRT reads, which GDAL does not list with its files."""
    if Path(path).suffix.lower() != ".vrt" or not exists(path):
        return []
    sources = re.findall(_VRT_SOURCE, Path(path).read_text("utf-8", "replace"))
    return [Relation.of_gdal(unescape(each)) for each in sources if is_gdal_connection(each)]


def _prj_sidecar(path: str) -> list[str]:
    """Return the .prj of a CSV, which GDAL reads but does not list."""
    stem, ending = os.path.splitext(path)
    return [stem + ".prj"] if ending.lower() == ".csv" and exists(stem + ".prj") else []


def _related_files(path: str) -> list[str]:
    """Return the files that GDAL lists with one: a Shapefile's other parts, or a VRT's sources."""
    if Path(path).suffix.lower().endswith("json"):  # GDAL would read all of it to open it
        return []
    with gdal_exceptions(gdal), suppress(RuntimeError):
        dataset = gdal.OpenEx(path)
        return (dataset and dataset.GetFileList()) or []
    return []
