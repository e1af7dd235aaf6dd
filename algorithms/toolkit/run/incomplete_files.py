"""Half-copied vector files that GDAL reads without stopping at an error.

An interrupted copy is either short, or has its full size and ends in zeros.
"""

from __future__ import annotations

import struct
from contextlib import suppress
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

from ..compat import gdal_exceptions
from .formats import SHAPEFILE

# From the ESRI Shapefile Technical Description, which counts in words of two bytes.
_WORD = 2
_INDEX_HEADER = 100
_SHAPE_HEADER = struct.Struct(">ii")  # the record's number, and the words that follow
_TABLE_HEADER = struct.Struct("<4xIHH")  # the records, the header's bytes and a record's bytes


def incomplete_file(path: str, storage: str) -> str:
    """Return the name of a layer's file that lacks its end; empty if none is known to."""
    if storage == "FlatGeobuf":
        return "" if _has_last_feature(path) else Path(path).name
    if storage != SHAPEFILE:
        return ""
    shapes, index, table = (_part(path, suffix) for suffix in (".shp", ".shx", ".dbf"))
    with suppress(OSError):  # the reading will report it
        if shapes and index:
            offsets = _shape_offsets(index)
            if offsets and not offsets[-1]:
                return index.name
            if offsets and not _has_shape(shapes, max(offsets)):
                return shapes.name
        if table and not _has_last_record(table):
            return table.name
    return ""


def stored_count(path: str, table: str | int, subset: str) -> int | None:
    """Return how many features a file's table has now under a layer's filter; None if it fails."""
    with gdal_exceptions(ogr), suppress(RuntimeError):
        dataset = ogr.Open(path)
        if dataset is not None:
            gdal.ErrorReset()
            count = _count(dataset, table, subset)
            return count if gdal.GetLastErrorType() < gdal.CE_Failure else None
    return None


def _count(dataset: ogr.DataSource, table: str | int, subset: str) -> int | None:
    if subset.lstrip().upper().startswith("SELECT "):  # QGIS takes a whole query for a filter
        answer = dataset.ExecuteSQL(subset)
        if answer is None:
            return None
        count = int(answer.GetFeatureCount())
        dataset.ReleaseResultSet(answer)
        return count
    layer = dataset.GetLayer(table)
    if layer is None or layer.SetAttributeFilter(subset) != ogr.OGRERR_NONE:
        return None
    return int(layer.GetFeatureCount())


def _part(path: str, suffix: str) -> Path | None:
    """Return one of a Shapefile's files, unless it is absent or in an archive."""
    spellings = (Path(path).with_suffix(cased) for cased in (suffix, suffix.upper()))
    with suppress(OSError, ValueError):
        return next(filter(Path.is_file, spellings), None)
    return None


def _shape_offsets(index: Path) -> list[int]:
    """Return where each shape starts, in bytes. An edited shape moves to the file's end."""
    entries = np.fromfile(index, ">u4", offset=_INDEX_HEADER)
    offsets: list[int] = (entries[::2].astype(np.int64) * _WORD).tolist()
    return offsets


def _has_shape(shapes: Path, offset: int) -> bool:
    header = _bytes_at(shapes, offset, _SHAPE_HEADER.size)
    if len(header) < _SHAPE_HEADER.size or not any(header):
        return False
    _, words = _SHAPE_HEADER.unpack(header)
    return bool(offset + len(header) + words * _WORD <= shapes.stat().st_size)


def _has_last_record(table: Path) -> bool:
    header = _bytes_at(table, 0, _TABLE_HEADER.size)
    if len(header) < _TABLE_HEADER.size:
        return False
    count, start, size = _TABLE_HEADER.unpack(header)
    if not count:
        return any(header)
    record = _bytes_at(table, start + (count - 1) * size, size)
    return len(record) == size and any(record)


def _bytes_at(path: Path, offset: int, size: int) -> bytes:
    with path.open("rb") as file:
        file.seek(offset)
        return file.read(size)


def _has_last_feature(path: str) -> bool:
    """Whether a FlatGeobuf holds as many features as its header states."""
    with gdal_exceptions(ogr), suppress(RuntimeError):
        dataset = ogr.Open(path)
        if dataset is not None:
            layer = dataset.GetLayer(0)
            count = layer.GetFeatureCount()
            return not count or layer.GetFeature(count - 1) is not None
    return False
