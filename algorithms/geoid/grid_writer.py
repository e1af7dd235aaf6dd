"""Writing a geoid grid as GeoTIFF or GTX, for PROJ and for field software."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

from ...geodesy.geoid.grid import Block, GridLayout
from ...geodesy.longitudes import wrap
from ...toolkit.compat import gdal_exceptions
from ...toolkit.crs import Crs
from ...toolkit.job import Staging, write_failure

GEOID_BAND = "geoid_undulation"  # PROJ's name for a band of geoid heights
GEOID_TYPE = "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL"  # and for a file of them


class GridFormat(NamedTuple):
    """A file format for grids: its GDAL driver and its no-data value."""

    driver: str
    no_data: float


GEOTIFF = GridFormat(driver="GTiff", no_data=-32768.0)
GTX = GridFormat(driver="GTX", no_data=-88.8888)  # the format fixes this value


class GeoTransform(NamedTuple):
    """The six numbers of GDAL's geotransform. The edges are half a cell beyond the outer nodes."""

    left: float
    column_step: float
    easting_per_row: float
    top: float
    northing_per_column: float
    row_step: float

    @classmethod
    def of(cls, layout: GridLayout) -> GeoTransform:
        row_step, column_step = layout.steps
        return cls(
            left=float(wrap(layout.longitudes[0])) - column_step / 2,
            column_step=column_step,
            easting_per_row=0,
            top=layout.latitudes[0] - row_step / 2,
            northing_per_column=0,
            row_step=row_step,
        )

    @property
    def is_rotated(self) -> bool:
        return self.easting_per_row != 0 or self.northing_per_column != 0


def write_grid(
    files: Staging,
    path: str,
    grid_format: GridFormat,
    layout: GridLayout,
    datum: Crs,
    blocks: Iterable[Block],
    *,
    is_geoid: bool,
) -> None:
    """Write the blocks as a grid: the geoid's heights if `is_geoid`, and else their standard errors."""
    rows, columns = layout.shape
    staged = files.gdal_path(path, grid_format.driver)
    with gdal_exceptions(gdal):
        try:
            driver = gdal.GetDriverByName(grid_format.driver)
            raster = driver.Create(staged, columns, rows, bands=1, eType=gdal.GDT_Float32)
            if raster is None:
                raise RuntimeError(gdal.GetLastErrorMsg())
            raster.SetGeoTransform(GeoTransform.of(layout))
            if grid_format == GEOTIFF:
                _describe_for_proj(raster, datum, is_geoid=is_geoid)
            _write_blocks(raster.GetRasterBand(1), blocks, grid_format.no_data)
        except RuntimeError as error:
            raise write_failure(path, str(error)) from None


def _describe_for_proj(raster: Any, datum: Crs, *, is_geoid: bool) -> None:
    band = raster.GetRasterBand(1)
    raster.SetProjection(datum.wkt)
    raster.SetMetadataItem("AREA_OR_POINT", "Point")
    band.SetNoDataValue(GEOTIFF.no_data)
    band.SetUnitType("metre")
    if is_geoid:
        raster.SetMetadataItem("TYPE", GEOID_TYPE)
        band.SetDescription(GEOID_BAND)
    else:
        raster.SetMetadataItem("TYPE", "STANDARD_ERROR")


def _write_blocks(band: Any, blocks: Iterable[Block], no_data: float) -> None:
    for block in blocks:
        rows, columns = block.values.shape
        values = np.where(np.isnan(block.values), no_data, block.values).astype(np.float32)
        _raise_on_error(band.WriteRaster(0, block.first_row, columns, rows, values.tobytes()))
    _raise_on_error(band.FlushCache())


def _raise_on_error(error_code: int | None) -> None:
    if error_code:
        raise RuntimeError(gdal.GetLastErrorMsg())
