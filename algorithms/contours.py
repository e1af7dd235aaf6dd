"""Lines and bands of equal value on a grid, by GDAL."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry

from ..geodesy.arrays import Array
from .compat import gdal_exceptions
from .wkb import from_wkb

_NO_DATA = -1e30


def contours(
    x: Array, y: Array, values: Array, levels: Sequence[float], bands: bool = False
) -> list[tuple[float, QgsGeometry]]:
    """Each line with its level or, with `bands`, each band with its upper limit.

    `values` has a row for each y and a column for each x, both evenly spaced; NaN is no data.
    """
    if not levels:
        return []
    with gdal_exceptions(gdal), gdal_exceptions(ogr):
        raster = gdal.GetDriverByName("MEM").Create("", len(x), len(y), 1, gdal.GDT_Float64)
        across, up = x[1] - x[0], y[1] - y[0]
        raster.SetGeoTransform((x[0] - across / 2, across, 0, y[0] - up / 2, 0, up))
        band = raster.GetRasterBand(1)
        band.WriteRaster(
            0, 0, len(x), len(y), np.where(np.isfinite(values), values, _NO_DATA).tobytes()
        )
        store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
        layer = store.CreateLayer("contours")
        layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
        if bands:  # GDAL's versions differ on the bands beyond the first and the last level
            levels = [
                min(np.nanmin(values), levels[0]) - 1,
                *levels,
                max(np.nanmax(values), levels[-1]) + 1,
            ]
        options = [
            f"NODATA={_NO_DATA}",
            "FIXED_LEVELS=" + ",".join(f"{level:.17g}" for level in levels),
        ]
        options += ["POLYGONIZE=YES", "ELEV_FIELD_MAX=0"] if bands else ["ELEV_FIELD=0"]
        gdal.ContourGenerateEx(band, layer, options=options)
        return [
            (f.GetField(0), from_wkb(bytes(f.GetGeometryRef().ExportToIsoWkb()))) for f in layer
        ]
