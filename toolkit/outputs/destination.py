"""The file or table that an output parameter really writes to."""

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
from ..crs import persistent_crs
from ..job import DATABASE_DRIVERS, GEOPACKAGE, Job
from .postgres import POSTGRES_PROVIDERS, Relation, store_replaced
from .stores import Store

# How QGIS tells a provider's URI from a file: "C:" is too short to be one.
_PROVIDER_URI = re.compile(r"(\w{3,}):(?://)?(.*)", re.DOTALL)


class Destination(NamedTuple):
    """The file or table of an output, and its format."""

    store: Store | None = None  # None for a temporary output, and for one not asked for
    driver: str = ""  # GDAL's, where the store is a file of a vector format
    is_table: bool = False  # whether it is a table added to a file or database, which stays
    relation: Relation | None = None  # where the store is a table in PostgreSQL

    def stores_written(self) -> list[Store]:
        """Return all that the output replaces: its store, and the sidecar files of its format."""
        if self.store is None:
            return []
        if self.relation:
            return [store_replaced(self.relation)]
        if self.driver in ("", *DATABASE_DRIVERS):
            return [self.store]
        path = Path(self.store.container)
        # GDAL deletes an old file's parts in either case, even where the disk tells cases apart.
        endings = {
            cased for end in _endings(path.suffix) for cased in (end, end.lower(), end.upper())
        }
        sidecars = (path.with_name(path.stem + ending) for ending in sorted(endings))
        return [self.store, *(Store(str(file)) for file in sidecars)]


def destination_of(job: Job, name: str) -> Destination:
    """Return the destination of the output parameter `name`."""
    typed = job.raw(name)
    if not job.is_given(name) or typed == QgsProcessing.TEMPORARY_OUTPUT:
        return Destination()
    if job.algorithm.parameterDefinition(name).type() != "sink":
        path = job.output_file(name)
        return Destination(Store(path), GEOPACKAGE if _driver(path) == GEOPACKAGE else "")
    address = _PROVIDER_URI.fullmatch(typed)
    if address:
        return _destination_at(*address.groups())
    path = typed if _driver(typed) else typed + ".gpkg"  # as QGIS does
    return Destination(Store(path), _driver(path))


def with_table(typed: str, table: str) -> str:
    """Return an output's value that names a table in a database, changed to name `table`."""
    address = _PROVIDER_URI.sub(r"\2", typed)
    uri = QgsDataSourceUri(address)
    uri.setDataSource(uri.schema(), table, uri.geometryColumn(), uri.sql(), uri.keyColumn())
    return typed.removesuffix(address) + str(uri.uri(False))


def _destination_at(provider: str, address: str) -> Destination:
    """Return the destination that a provider's URI names."""
    uri = QgsDataSourceUri(address)
    if provider == "memory":
        return Destination()
    if provider not in ("ogr", "spatialite"):
        relation = Relation.of(uri) if provider in POSTGRES_PROVIDERS else None
        return Destination(Store.in_database(provider, uri), is_table=True, relation=relation)
    path = uri.database() or address
    driver = _driver(path)
    table = uri.table() if driver in DATABASE_DRIVERS else ""
    return Destination(Store(path, table), driver if provider == "ogr" else "", is_table=True)


def _driver(path: str) -> str:
    return _driver_of_extension(Path(path).suffix.removeprefix("."))


# QGIS asks each of GDAL's drivers in turn, and a run wants the answer several times.
_driver_of_extension = cache(QgsVectorFileWriter.driverForExtension)


@cache
def _endings(suffix: str) -> list[str]:
    """Return the endings of all the files that a format writes, by writing an empty layer."""
    fields = QgsFields()
    fields.append(make_field("name", str))
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = _driver("trial" + suffix)
    with TemporaryDirectory() as folder:
        QgsVectorFileWriter.create(
            str(Path(folder, "trial" + suffix)),
            fields,
            QgsWkbTypes.Type.Point,
            persistent_crs("EPSG:4326"),
            QgsCoordinateTransformContext(),
            options,
        )
        return [file.name.removeprefix("trial") for file in Path(folder).iterdir()]
