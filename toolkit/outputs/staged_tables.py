"""A table of a GeoPackage or of PostgreSQL that replaces its namesake only when it is whole.

Its database stays in use, so the table is written there under a name of its own. One transaction
then removes the older table and renames the new one.
"""

from __future__ import annotations

import uuid
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem

from ..compat import CONNECTION_ERRORS, gdal_exceptions
from ..job import GEOPACKAGE, Job, write_failure
from ..text import tr
from .destination import Destination, with_table
from .postgres import Relation, drop_table, replace_table, set_system
from .stores import Store, exists, query_rows

# What GDAL and QGIS raise when a database refuses.
DATABASE_ERRORS = (RuntimeError, ValueError, *CONNECTION_ERRORS)
_LARGEST_SRID = 998_999  # of PostGIS


class StagedTable:
    """An output's table until the run ends. A subclass gives `layer_id`, and talks to its database."""

    layer_id: str  # of the table that it will become

    def __init__(self, job: Job, store: Store, typed: str, final_name: str) -> None:
        self._job = job
        self._store = store
        self.name = f"unfinished_{uuid.uuid4().hex[:8]}"
        self.final_name = final_name
        self.output = with_table(typed, self.name)  # the value that makes QGIS write it

    def starting_system(self, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        """Return the system to create the table in, so that it ends in `crs` if it can."""
        return crs

    def move(self, undo: ExitStack) -> None:
        """Put the table in the older one's place. There is no way back."""
        try:
            self._replace_older()
        except DATABASE_ERRORS as error:
            raise write_failure(str(self._store), str(error)) from None
        text = tr("“{path}” is already written in full, and stays.", path=self._store)
        undo.callback(self._job.log.warn, text)

    def discard(self) -> None:
        try:
            self._drop()
        except DATABASE_ERRORS:
            self._job.log.warn(
                tr(
                    "The unfinished table “{table}” may be left in “{path}”. Remove it.",
                    table=self.name,
                    path=self._store.home,
                )
            )

    def _replace_older(self) -> None:
        raise NotImplementedError

    def _drop(self) -> None:
        raise NotImplementedError


def staged_table(job: Job, name: str, destination: Destination) -> StagedTable | None:
    """Return the stage of an output's table; None in a database that cannot have one."""
    store = destination.store
    if store and destination.relation:
        return _InPostgres(job, store, destination.relation, job.raw(name))
    if store and store.table and destination.driver == GEOPACKAGE:
        return _InGeoPackage(job, store, job.raw(name))
    return None


class _InPostgres(StagedTable):
    def __init__(self, job: Job, store: Store, relation: Relation, typed: str) -> None:
        super().__init__(job, store, typed, relation.table)
        self._staged = relation._replace(table=self.name)
        self.layer_id = typed

    def starting_system(self, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        """QGIS gives Ukraine's regional systems SRIDs of its own, which PostGIS refuses."""
        if crs.postgisSrid() <= _LARGEST_SRID:
            return crs
        self._job.last_checks.append(partial(self._set_system, crs.authid()))
        return QgsCoordinateReferenceSystem()

    def _set_system(self, code: str) -> None:
        with suppress(RuntimeError):  # the check for losses comes next, and will tell
            set_system(self._staged, code)

    def _replace_older(self) -> None:
        replace_table(self._staged, self.final_name)

    def _drop(self) -> None:
        drop_table(self._staged)


class _InGeoPackage(StagedTable):
    def __init__(self, job: Job, store: Store, typed: str) -> None:
        super().__init__(job, store, typed, store.table)
        self.layer_id = f"{store.home}|layername={store.table}"
        self._is_file_new = not exists(store.home)

    def _replace_older(self) -> None:
        with gdal_exceptions(ogr), ExitStack() as undo:
            database = open_to_write(self._store.home)
            # Or SQLite would rename nothing while a view lacks the older table.
            _execute(database, "PRAGMA legacy_alter_table = ON")
            _check(database.StartTransaction())
            undo.callback(_roll_back, database)
            _delete(database, self.final_name)
            _execute(database, f"ALTER TABLE {self.name} RENAME TO {_quoted(self.final_name)}")
            _check(database.CommitTransaction())
            undo.pop_all()

    def _drop(self) -> None:
        path = self._store.home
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
    found = database.GetLayerByName(table)  # in any case of letters, as SQLite has it
    if found is not None:
        _check(database.DeleteLayer(found.GetName()))


def _execute(database: ogr.DataSource, statement: str) -> None:
    gdal.ErrorReset()
    answer = database.ExecuteSQL(statement)
    if answer is not None:
        database.ReleaseResultSet(answer)
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _check(status: int) -> None:
    if status != ogr.OGRERR_NONE:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _roll_back(database: ogr.DataSource) -> None:
    with suppress(RuntimeError):  # SQLite has done so itself, if the disk is full
        database.RollbackTransaction()


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
