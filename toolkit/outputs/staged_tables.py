"""Writing a table of a GeoPackage or PostgreSQL, so that it replaces an older one only when whole.

The database stays in use, so the table is written there under a temporary name. One transaction
then removes the older table and renames the new one.
"""

from __future__ import annotations

import uuid
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsSqliteUtils

from ..compat import CONNECTION_ERRORS, gdal_exceptions
from ..job import GEOPACKAGE, Job, Log, write_failure
from ..text import tr
from .destination import Destination, with_table
from .postgres import Relation, drop_table, replace_table, set_srid
from .stores import Store, exists, query_rows

# What GDAL and QGIS raise when a database refuses.
DATABASE_ERRORS = (RuntimeError, ValueError, *CONNECTION_ERRORS)
_MAX_SRID = 998_999  # of PostGIS


class StagedTable:
    """An output's table under its temporary name, until the run ends.

    A subclass sets `layer_id`, and implements the two operations on its kind of database.
    """

    layer_id: str  # of the table that it will become

    def __init__(self, log: Log, store: Store, typed: str, final_name: str) -> None:
        self._log = log
        self._store = store
        self.name = f"unfinished_{uuid.uuid4().hex[:8]}"
        self.final_name = final_name
        self.output = with_table(typed, self.name)  # the value that makes QGIS write it

    def initial_crs(self, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        """Return the system to create the table in, so that it ends in `crs` if it can."""
        return crs

    def move(self, undo: ExitStack) -> None:
        """Replace the older table by this one. It cannot be undone, so `undo` only logs that."""
        try:
            self._replace_older()
        except DATABASE_ERRORS as error:
            raise write_failure(str(self._store), str(error)) from None
        text = tr("“{path}” is already written in full, and stays.", path=self._store)
        undo.callback(self._log.warn, text)

    def discard(self) -> None:
        """Remove the table, or warn that it may be left."""
        try:
            self._drop()
        except DATABASE_ERRORS:
            self._log.warn(
                tr(
                    "The unfinished table “{table}” may be left in “{path}”. Remove it.",
                    table=self.name,
                    path=self._store.container,
                )
            )

    def _replace_older(self) -> None:
        raise NotImplementedError

    def _drop(self) -> None:
        raise NotImplementedError


def staged_table(job: Job, name: str, destination: Destination) -> StagedTable | None:
    """Return the staged table of an output; None in a database where a table cannot be staged."""
    store = destination.store
    if store and destination.relation:
        return _PostgresTable(job, store, destination.relation, job.raw(name))
    if store and store.table and destination.driver == GEOPACKAGE:
        return _GeoPackageTable(job.log, store, job.raw(name))
    return None


class _PostgresTable(StagedTable):
    def __init__(self, job: Job, store: Store, relation: Relation, typed: str) -> None:
        super().__init__(job.log, store, typed, relation.table)
        self._last_checks = job.last_checks
        self._staged = relation._replace(table=self.name)
        self.layer_id = typed

    def initial_crs(self, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        """Return no system where PostGIS would refuse QGIS's SRID, and set the right SRID afterwards.

        QGIS gives Ukraine's regional systems SRIDs of its own, which are too large.
        """
        if crs.postgisSrid() <= _MAX_SRID:
            return crs
        self._last_checks.append(partial(self._set_srid, crs.authid()))
        return QgsCoordinateReferenceSystem()

    def _set_srid(self, code: str) -> None:
        with suppress(RuntimeError):  # the read-back check comes next, and reports the loss
            set_srid(self._staged, code)

    def _replace_older(self) -> None:
        replace_table(self._staged, self.final_name)

    def _drop(self) -> None:
        drop_table(self._staged)


class _GeoPackageTable(StagedTable):
    def __init__(self, log: Log, store: Store, typed: str) -> None:
        super().__init__(log, store, typed, store.table)
        self.layer_id = f"{store.container}|layername={store.table}"
        self._is_file_new = not exists(store.container)

    def _replace_older(self) -> None:
        with gdal_exceptions(ogr), ExitStack() as undo:
            database = open_to_write(self._store.container)
            # Or SQLite would rename nothing while a view lacks the older table.
            _execute(database, "PRAGMA legacy_alter_table = ON")
            _check_status(database.StartTransaction())
            undo.callback(_roll_back, database)
            _delete(database, self.final_name)
            final_name = QgsSqliteUtils.quotedIdentifier(self.final_name)
            _execute(database, f"ALTER TABLE {self.name} RENAME TO {final_name}")
            _check_status(database.CommitTransaction())
            undo.pop_all()

    def _drop(self) -> None:
        path = self._store.container
        names = query_rows(path, "SELECT name FROM sqlite_master")
        may_be_there = exists(path) if names is None else [self.name] in names
        if may_be_there:
            drop_from_file(path, self.name)
        if self._is_file_new and exists(path) and _is_empty(path):
            with suppress(OSError):  # an empty GeoPackage does no harm
                Path(path).unlink()


def drop_from_file(path: str, table: str) -> None:
    """Remove a table from a database file, if it is there."""
    with gdal_exceptions(ogr):
        _delete(open_to_write(path), table)


def _is_empty(path: str) -> bool:
    with gdal_exceptions(ogr):
        return not open_to_write(path).GetLayerCount()


def open_to_write(path: str) -> ogr.DataSource:
    """Return a database file, or raise `RuntimeError` under any GDAL."""
    database = ogr.Open(path, update=True)
    if database is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return database


def _delete(database: ogr.DataSource, table: str) -> None:
    layer = database.GetLayerByName(table)  # in any case of letters, as SQLite has it
    if layer is not None:
        _check_status(database.DeleteLayer(layer.GetName()))


def _execute(database: ogr.DataSource, statement: str) -> None:
    """Execute a statement, or raise `RuntimeError` under any GDAL."""
    gdal.ErrorReset()
    result = database.ExecuteSQL(statement)
    if result is not None:
        database.ReleaseResultSet(result)
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _check_status(status: int) -> None:
    if status != ogr.OGRERR_NONE:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _roll_back(database: ogr.DataSource) -> None:
    with suppress(RuntimeError):  # SQLite has done so itself, if the disk is full
        database.RollbackTransaction()
