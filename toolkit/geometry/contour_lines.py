"""Lines and bands of equal value on a grid, by GDAL."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry

from ...geodesy.arrays import Array
from ..compat import gdal_exceptions
from .wkb import from_wkb

_NO_DATA = -1e30


class Contour(NamedTuple):
    """A line of one value, or the band between two values."""

    level: float  # for a band, its upper limit
    shape: QgsGeometry


def contours(
    northings: Array, eastings: Array, values: Array, levels: Sequence[float], bands: bool = False
) -> list[Contour]:
    """Return the lines at the levels or, with `bands`, the areas between them.

    `values` has a row for each northing and a column for each easting, both evenly spaced. NaN is no
    data.
    """
    if not levels:
        return []
    if bands:  # GDAL's versions differ on the bands beyond the first and the last level
        below_all = min(np.nanmin(values), levels[0]) - 1
        above_all = max(np.nanmax(values), levels[-1]) + 1
        levels = [below_all, *levels, above_all]
    options = [
        f"NODATA={_NO_DATA}",
        "FIXED_LEVELS=" + ",".join(f"{level:.17g}" for level in levels),
        *(["POLYGONIZE=YES", "ELEV_FIELD_MAX=0"] if bands else ["ELEV_FIELD=0"]),
    ]
    with gdal_exceptions(gdal), gdal_exceptions(ogr):
        raster = _raster(northings, eastings, values)
        store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
        layer = store.CreateLayer("contours")
        layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
        gdal.ContourGenerateEx(raster.GetRasterBand(1), layer, options=options)
        return [
            Contour(feature.GetField(0), from_wkb(bytes(feature.GetGeometryRef().ExportToIsoWkb())))
            for feature in layer
        ]


def _raster(northings: Array, eastings: Array, values: Array) -> Any:
    """Return a raster in memory, with a node of the grid in the middle of each cell."""
    columns, rows = len(eastings), len(northings)
    east_step = eastings[1] - eastings[0]
    north_step = northings[1] - northings[0]
    raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float64)
    corner_east, corner_north = eastings[0] - east_step / 2, northings[0] - north_step / 2
    raster.SetGeoTransform((corner_east, east_step, 0, corner_north, 0, north_step))
    data = np.where(np.isfinite(values), values, _NO_DATA).tobytes()
    raster.GetRasterBand(1).WriteRaster(0, 0, columns, rows, data)
    return raster
