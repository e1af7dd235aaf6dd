"""Detecting half-copied vector files that GDAL reads without stopping at an error.

An interrupted copy is either short, or has its full size and ends in zeros.
"""

from __future__ import annotations

import os
import re
import struct
from contextlib import suppress

import numpy as np
from osgeo import gdal, ogr

from ..compat import gdal_exceptions
from .drivers import MAPINFO, SHAPEFILE
from .layer_file import LayerFile

# From the ESRI Shapefile Technical Description, which counts in words of two bytes.
_WORD_BYTES = 2
_INDEX_HEADER_BYTES = 100
_SHAPE_HEADER = struct.Struct(">ii")  # the record's number, and the words that follow
_TABLE_HEADER = struct.Struct("<4xIHH")  # the records, the header's bytes and a record's bytes


def incomplete_file(file: LayerFile, storage: str) -> str:
    """Return the name of a layer's file that lacks its end; empty if no such file is detected."""
    with gdal_exceptions(ogr), suppress(RuntimeError, OSError):  # the reading will report it
        return os.path.basename(_incomplete_path(file, storage))
    return ""


def _incomplete_path(file: LayerFile, storage: str) -> str:
    if storage == SHAPEFILE:
        return _incomplete_part(_shapefile_stem(file))
    if storage == "FlatGeobuf" and not _has_last_feature(file.path):
        return file.path
    if storage == MAPINFO and _has_rows_without_shapes(file.path):
        return file.path
    return ""


def stored_count(file: LayerFile, subset: str) -> int | None:
    """Return how many features a file's table has now under a layer's filter; None if it fails."""
    with gdal_exceptions(ogr), suppress(RuntimeError):
        dataset = ogr.Open(file.path)
        if dataset is not None:
            gdal.ErrorReset()
            count = _count(dataset, file.table or file.table_number, subset)
            return count if gdal.GetLastErrorType() < gdal.CE_Failure else None
    return None


def is_query(subset: str) -> bool:
    """Return whether a layer's filter is a whole SELECT statement, which QGIS accepts too."""
    return subset.lstrip().upper().startswith("SELECT ")


def _count(dataset: ogr.DataSource, table: str | int, subset: str) -> int | None:
    if is_query(subset):
        result = dataset.ExecuteSQL(subset)
        if result is None:
            return None
        count = int(result.GetFeatureCount())
        dataset.ReleaseResultSet(result)
        return count
    layer = dataset.GetLayer(table)
    if layer is None or layer.SetAttributeFilter(subset) != ogr.OGRERR_NONE:
        return None
    return int(layer.GetFeatureCount())


def _shapefile_stem(file: LayerFile) -> str:
    """Return a Shapefile's path without its suffix. A layer may name only its folder or archive."""
    stem, ending = os.path.splitext(file.path)
    if ending.lower() in (".shp", ".dbf"):
        return stem
    dataset = ogr.Open(file.path)
    layer = None if dataset is None else dataset.GetLayer(file.table or file.table_number)
    # In braces, GDAL takes a file of any ending for an archive.
    folder = f"/vsizip/{{{file.path}}}" if ending.lower() == ".shz" else file.path
    return stem if layer is None else f"{folder}/{layer.GetName()}"


def _incomplete_part(stem: str) -> str:
    """Return the path of the .shx, .shp or .dbf that lacks its end; empty if none does."""
    shapes, index, table = (_existing_part(stem, ending) for ending in (".shp", ".shx", ".dbf"))
    if shapes and index:
        offsets = _shape_offsets(index)
        if offsets and not offsets[-1]:
            return index
        if offsets and not _has_shape(shapes, max(offsets)):
            return shapes
    return table if table and not _has_last_record(table) else ""


def _existing_part(stem: str, ending: str) -> str:
    """Return the path of one of a format's files; empty if it is absent."""
    spellings = (stem + ending, stem + ending.upper())
    return next((path for path in spellings if gdal.VSIStatL(path) is not None), "")


def _shape_offsets(index: str) -> list[int]:
    """Return where each shape starts, in bytes. An edited shape moves to the file's end."""
    content = _bytes_at(index, _INDEX_HEADER_BYTES, _size(index))
    entries = np.frombuffer(content, ">u4", count=len(content) // 4)
    offsets: list[int] = (entries[::2].astype(np.int64) * _WORD_BYTES).tolist()
    return offsets


def _has_shape(shapes: str, offset: int) -> bool:
    """Return whether a .shp holds the whole record that starts at `offset`."""
    header = _bytes_at(shapes, offset, _SHAPE_HEADER.size)
    if len(header) < _SHAPE_HEADER.size or not any(header):
        return False
    _, words = _SHAPE_HEADER.unpack(header)
    return bool(offset + len(header) + words * _WORD_BYTES <= _size(shapes))


def _has_last_record(table: str) -> bool:
    """Return whether a .dbf holds the last record that its header counts."""
    header = _bytes_at(table, 0, _TABLE_HEADER.size)
    if len(header) < _TABLE_HEADER.size:
        return False
    count, start, size = _TABLE_HEADER.unpack(header)
    if not count:
        return any(header)
    record = _bytes_at(table, start + (count - 1) * size, size)
    return len(record) == size and any(record)


def _has_last_feature(path: str) -> bool:
    """Return whether a FlatGeobuf holds as many features as its header states."""
    with suppress(RuntimeError):
        dataset = ogr.Open(path)
        if dataset is not None:
            layer = dataset.GetLayer(0)
            count = layer.GetFeatureCount()
            return not count or layer.GetFeature(count - 1) is not None
    return False


def _has_rows_without_shapes(path: str) -> bool:
    """Return whether a MIF has fewer shapes than its MID has rows."""
    stem, ending = os.path.splitext(path)
    table = _existing_part(stem, ".mid") if ending.lower() == ".mif" else ""
    dataset = ogr.Open(path) if table else None
    if dataset is None:
        return False
    # A quoted text may run over several lines, and DOS ended a file with Ctrl-Z.
    unquoted = re.sub(rb'"[^"]*"', b"text", _bytes_at(table, 0, _size(table)))
    rows = sum(bool(line.strip(b" \t\x1a")) for line in unquoted.splitlines())
    return bool(dataset.GetLayer(0).GetFeatureCount() < rows)


def _size(path: str) -> int:
    status = gdal.VSIStatL(path)
    if status is None:
        raise FileNotFoundError(path)
    return int(status.size)


def _bytes_at(path: str, offset: int, size: int) -> bytes:
    """Return some bytes of a file. GDAL reads them, since the file may be in an archive."""
    file = gdal.VSIFOpenL(path, "rb")
    if file is None:
        raise OSError(path)
    try:
        gdal.VSIFSeekL(file, offset, os.SEEK_SET)
        return bytes(gdal.VSIFReadL(1, size, file) or b"")
    finally:
        gdal.VSIFCloseL(file)
