"""Reading the workbooks that are ZIP archives, .xlsx and .ods, through GDAL."""

from __future__ import annotations

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from uuid import uuid4

from osgeo import gdal, ogr

from ...geodesy import GeodesyError
from ...geodesy.cancelling import checked
from ..files import MAX_FILE_SIZE
from ..gdal_settings import gdal_options

# GDAL's driver for each suffix.
DRIVERS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".ods": "ODS"}
# A row takes about five times the bytes in a workbook's XML that it takes as text.
_MAX_UNPACKED_SIZE = 5 * MAX_FILE_SIZE


def read_zipped(path: str) -> dict[str, dict[int, list[str]]]:
    """Return the sheets' rows by the sheets' names; no sheets if the file cannot be read."""
    driver = DRIVERS.get(Path(path).suffix.lower())
    if driver is None:
        return {}
    as_plain_cells = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    with gdal_options(as_plain_cells):
        try:
            _check_unpacked_size(path)
            with _without_merges(path) if driver == "ODS" else nullcontext(path) as source:
                book = ogr.GetDriverByName(driver).Open(source)
                return {layer.GetName(): _rows(layer) for layer in book or ()}
        except (RuntimeError, UnicodeError, KeyError, EOFError, zipfile.BadZipFile, zlib.error):
            return {}


def _check_unpacked_size(path: str) -> None:
    with zipfile.ZipFile(path) as archive:
        size = sum(member.file_size for member in archive.infolist())
    if size > _MAX_UNPACKED_SIZE:
        raise GeodesyError(
            "Unpacked, the workbook has {size} MB; the limit is 1000 MB.", size=size // 1_000_000
        )


@contextmanager
def _without_merges(path: str) -> Iterator[str]:
    """Yield the path of a copy of an ODS file in memory, with its merged cells made ordinary.

    GDAL counts consecutive cells under a merged one as one cell, which shifts the rest of the row.
    """
    packed = io.BytesIO()
    with zipfile.ZipFile(path) as original, zipfile.ZipFile(packed, "w") as archive:
        content = original.read("content.xml")
        archive.writestr("content.xml", content.replace(b":covered-table-cell", b":table-cell"))
    copy = f"/vsimem/{uuid4().hex}.ods"
    gdal.FileFromMemBuffer(copy, packed.getvalue())
    try:
        yield copy
    finally:
        gdal.Unlink(copy)


def _rows(layer: ogr.Layer) -> dict[int, list[str]]:
    rows = {}
    for feature in checked(layer):
        rows[feature.GetFID()] = list(map(feature.GetFieldAsString, range(feature.GetFieldCount())))
    return rows
