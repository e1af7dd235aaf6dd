"""Identifying files and database tables, however their paths and names are spelt."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from string import Template
from typing import ClassVar

from osgeo import gdal
from qgis.core import QgsDataSourceUri

from ..compat import gdal_exceptions


@dataclass(frozen=True)
class Store:
    """A file or a database or, with `table`, one table in it."""

    ANY_SERVER: ClassVar[str] = "?"  # the server of a database that could not be identified

    container: str  # the file's path, or the database's name
    table: str = ""
    server: str = ""  # empty for a file
    is_new: bool = False  # the table is known not to be there yet

    @classmethod
    def in_database(cls, provider: str, uri: QgsDataSourceUri) -> Store:
        """Return a table as its URI spells it; for a query, the whole database."""
        is_query = uri.table().startswith("(")
        table = "" if is_query else ".".join(filter(None, (uri.schema(), uri.table())))
        return cls(uri.database() or uri.service(), table, server=provider)

    def overlaps(self, other: Store) -> bool:
        """Return whether writing either store would overwrite all or part of the other."""
        are_tables = bool(self.table and other.table)
        if are_tables and self.table.casefold() != other.table.casefold():
            return False
        if self.server and other.server:
            is_unknown = self.ANY_SERVER in (self.server, other.server)
            return is_unknown or (self.server, self.container) == (other.server, other.container)
        return not (self.server or other.server) and _is_same_file(self.container, other.container)

    def __str__(self) -> str:
        return f"{self.container} ({self.table})" if self.table else self.container


def mentions(text: str, name: str) -> bool:
    """Return whether SQL or an expression has a name in it, in any kind of quotes or in none."""
    spellings = (name, name.replace('"', '""'), name.replace("'", "''"))
    alternatives = "|".join(map(re.escape, spellings))
    return bool(name and re.search(rf"(?<!\w)({alternatives})(?!\w)", text, re.IGNORECASE))


def query_rows(database: str, query: str) -> list[list[str]] | None:
    """Return what a query gives in a database that GDAL opens; None if it fails."""
    # GDAL gives no rows for a statement that starts otherwise, such as with WITH.
    selection = Template("SELECT * FROM ($query) AS answer").substitute(query=query)
    with gdal_exceptions(gdal), suppress(RuntimeError):
        dataset = gdal.OpenEx(database, gdal.OF_VECTOR)
        result = None if dataset is None else dataset.ExecuteSQL(selection)
        if result is not None:
            rows = [list(row.items().values()) for row in result]
            dataset.ReleaseResultSet(result)
            return rows
    return None


def exists(path: str) -> bool:
    """Return whether a path exists; False too for a text that cannot be a file's name."""
    try:
        return Path(path).exists()
    except (OSError, ValueError):
        return False


def _is_same_file(first: str, second: str) -> bool:
    """Return whether two paths name one file, through links and differences of case."""
    if exists(first) != exists(second):
        return False
    # A disk that cannot be asked is taken to ignore case, as on Windows and macOS.
    is_same_path = _full_path(first).casefold() == _full_path(second).casefold()
    if not exists(first):
        return is_same_path
    one = Path(first).stat()
    other = Path(second).stat()
    # WebDAV and some network drives give every file the same number, mostly 0.
    if not (one.st_ino and other.st_ino):
        return is_same_path
    are_alike = (one.st_size, one.st_mtime_ns) == (other.st_size, other.st_mtime_ns)
    return os.path.samestat(one, other) and (is_same_path or are_alike)


def _full_path(path: str) -> str:
    """Return the path with links followed, which some of Windows's virtual drives refuse."""
    with suppress(OSError, ValueError):
        return os.path.realpath(path)
    return os.path.abspath(path)
