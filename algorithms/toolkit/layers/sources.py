"""Everything that a run reads: its files and layers, and what those layers are made of."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ..compat import gdal_exceptions
from ..run import Job, map_layer
from .stores import Store, exists

# Kinds of parameters whose value may be a layer or a file.
_FILE_KINDS = ("source", "vector", "raster", "file", "extent", "crs")
_SQLITE_STORAGE = ("GPKG", "SQLite", "SQLite database with SpatiaLite extension")


def stores_read(job: Job) -> list[Store]:
    """Return the files and tables that a run reads. Call it only while the run is being prepared."""
    stores: list[Store] = []
    layers: list[QgsMapLayer] = []
    for parameter in job.algorithm.parameterDefinitions():
        kind = parameter.type()
        if kind not in _FILE_KINDS:
            continue
        value = job.raw(parameter.name())
        layer = map_layer(job, parameter.name())
        if layer is not None:
            layers.append(layer)
        elif isinstance(value, str) and exists(value):
            stores.append(Store(value))

    project = job.context.project() or QgsProject.instance()
    seen: set[str] = set()
    while layers:
        layer = layers.pop()
        if layer.source() not in seen:
            seen.add(layer.source())
            stores += _own_stores(layer)
        if isinstance(layer, QgsVectorLayer) and layer.id() not in seen:
            seen.add(layer.id())
            layers += _layers_behind(layer, project)
    return stores


def _layers_behind(layer: QgsVectorLayer, project: QgsProject) -> Iterator[QgsMapLayer]:
    """Joined tables, a virtual layer's sources, and the layers that its formulas name."""
    yield from filter(None, (join.joinLayer() for join in layer.vectorJoins()))
    formulas = [layer.expressionField(index) for index in range(len(layer.fields()))]
    if layer.providerType() == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl(layer.source()))
        formulas.append(definition.query())
        for source in definition.sourceLayers():
            if source.isReferenced():
                formulas.append(f"'{source.reference()}'")
            else:
                yield QgsVectorLayer(source.source(), source.name(), source.provider())
    named = _names_in(" ".join(formulas))
    for other in project.mapLayers().values() if named else ():
        if {other.name().casefold(), other.id().casefold()} & named:
            yield other


def _own_stores(layer: QgsMapLayer) -> list[Store]:
    provider = layer.providerType()
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    path = parts.get("path")
    if not path:
        uri = QgsDataSourceUri(layer.source())
        return [Store.in_database(provider, uri)] if uri.table() else []
    if isinstance(layer, QgsVectorLayer) and layer.storageType() in _SQLITE_STORAGE:
        table = parts.get("layerName") or first_table(layer)
        others = _names_in(f"{layer.subsetString()} {_view_definition(path, table)}")
        return [Store(path, name) for name in (table, *others)]
    return [Store(file) for file in (path, *_files_with(path))]


def first_table(layer: QgsVectorLayer) -> str:
    """The table that a file opens as when none is named."""
    sublayers = layer.dataProvider().subLayers()
    return sublayers[0].split(QgsDataProvider.sublayerSeparator())[1] if sublayers else ""


def _view_definition(path: str, table: str) -> str:
    """Empty for an ordinary table."""
    query = "SELECT sql FROM sqlite_master WHERE type = 'view' AND name = ?"
    address = Path(path).resolve().as_uri() + "?mode=ro&immutable=1"
    with suppress(sqlite3.Error), closing(sqlite3.connect(address, uri=True)) as database:
        return " ".join(text for (text,) in database.execute(query, [table]))
    return ""


def _names_in(formula: str) -> set[str]:
    """Each word and quoted text of SQL or of an expression. Any of them may name a table."""
    found = re.findall(r"""'([^']+)'|"([^"]+)"|(\w+)""", formula)
    return {"".join(groups).casefold() for groups in found}


def _files_with(path: str) -> list[str]:
    """A Shapefile's other parts, or the sources of a VRT, as GDAL knows them."""
    if Path(path).suffix.lower().endswith("json"):  # GDAL would read all of it to open it
        return []
    with gdal_exceptions(gdal), suppress(RuntimeError):
        dataset = gdal.OpenEx(path)
        return (dataset and dataset.GetFileList()) or []
    return []
