"""Where an output really goes, and the check that it replaces nothing that the run needs."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsDataSourceUri,
    QgsFields,
    QgsProcessing,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ..compat import make_field
from ..crs import lasting_crs
from ..job import GEOPACKAGE, WITH_TABLES, Job
from .postgres import POSTGRES_PROVIDERS, Relation, store_replaced
from .stores import Store

# How QGIS tells a provider's address from a file: "C:" is too short to be one.
_ADDRESS = re.compile(r"(\w{3,}):(?://)?(.*)", re.DOTALL)


class Destination(NamedTuple):
    store: Store | None = None  # None for a temporary output, and for one not asked for
    driver: str = ""  # GDAL's, where the store is a file of a vector format
    is_table: bool = False  # it is added to its file or database, which stays
    relation: Relation | None = None  # where the store is a table in PostgreSQL

    def written(self) -> list[Store]:
        """The store, and the files that its format puts beside it."""
        if self.store is None:
            return []
        if self.relation:
            return [store_replaced(self.relation)]
        if self.driver in ("", *WITH_TABLES):
            return [self.store]
        path = Path(self.store.home)
        # GDAL deletes an old file's parts in either case, even where the disk tells cases apart.
        endings = {
            cased for end in _endings(path.suffix) for cased in (end, end.lower(), end.upper())
        }
        beside = (path.with_name(path.stem + ending) for ending in sorted(endings))
        return [self.store, *(Store(str(file)) for file in beside)]


def destination_of(job: Job, name: str) -> Destination:
    typed = job.raw(name)
    if not job.is_given(name) or typed == QgsProcessing.TEMPORARY_OUTPUT:
        return Destination()
    if job.algorithm.parameterDefinition(name).type() != "sink":
        path = job.output_file(name)
        return Destination(Store(path), GEOPACKAGE if _driver(path) == GEOPACKAGE else "")
    address = _ADDRESS.fullmatch(typed)
    if address:
        return _at_address(*address.groups())
    path = typed if _driver(typed) else typed + ".gpkg"  # as QGIS does
    return Destination(Store(path), _driver(path))


def with_table(typed: str, table: str) -> str:
    """Return the address of an output in a database, with another table in it."""
    address = _ADDRESS.sub(r"\2", typed)
    uri = QgsDataSourceUri(address)
    uri.setDataSource(uri.schema(), table, uri.geometryColumn(), uri.sql(), uri.keyColumn())
    return typed.removesuffix(address) + str(uri.uri(False))


def _at_address(provider: str, address: str) -> Destination:
    uri = QgsDataSourceUri(address)
    if provider == "memory":
        return Destination()
    if provider not in ("ogr", "spatialite"):
        relation = Relation.of(uri) if provider in POSTGRES_PROVIDERS else None
        return Destination(Store.in_database(provider, uri), is_table=True, relation=relation)
    path = uri.database() or address
    driver = _driver(path)
    table = uri.table() if driver in WITH_TABLES else ""
    return Destination(Store(path, table), driver if provider == "ogr" else "", is_table=True)


def _driver(path: str) -> str:
    return QgsVectorFileWriter.driverForExtension(Path(path).suffix.removeprefix("."))


@cache
def _endings(suffix: str) -> list[str]:
    """Those of all the files that a format writes, found by writing an empty layer."""
    fields = QgsFields()
    fields.append(make_field("name", str))
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = _driver("trial" + suffix)
    with TemporaryDirectory() as folder:
        QgsVectorFileWriter.create(
            str(Path(folder, "trial" + suffix)),
            fields,
            QgsWkbTypes.Type.Point,
            lasting_crs("EPSG:4326"),
            QgsCoordinateTransformContext(),
            options,
        )
        return [file.name.removeprefix("trial") for file in Path(folder).iterdir()]
