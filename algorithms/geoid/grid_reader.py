"""Reading a geoid grid's file, and interpolating heights in it."""

from __future__ import annotations

from functools import cached_property, partial
from typing import Any, Callable, NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterRange

from ...geodesy.arrays import Array
from ...geodesy.bounds import METRES_IN_DEGREE
from ...geodesy.geoid.grid import surrounding_nodes
from ...geodesy.geoid.plausibility import has_false_node
from ...geodesy.longitudes import wrap
from ...toolkit.compat import gdal_exceptions
from ...toolkit.crs import Crs, persistent_crs
from ...toolkit.job import RasterSnapshot
from ...toolkit.text import refusal
from .grid_writer import GEOID_BAND, GEOID_TYPE, GTX, GeoTransform

# PROJ's names for a file and a band of differences between two height systems.
_SHIFT_TYPE = "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL"
_SHIFT_BAND = "vertical_offset"
_METRE_NAMES = ("", "m", "metre", "meter", "metres", "meters")
_NO_DATA_TOLERANCE = 1e-7  # relative: the value may have been rounded to single precision
_SEAM_TOLERANCE = 0.01  # cells, by which a world grid may differ from 360° through a rounded step
_END_ROWS = 2  # one row of zeros may be real heights, at the foot of a slope
_TILE_SIZE = 1024  # nodes along a side of the largest window that is read at once


class GridHeights(NamedTuple):
    """The heights that a grid gives at some points. For a false node, see `has_false_node`."""

    heights: Array  # metres; NaN off the grid, or beside an empty or a false node
    is_beside_false_node: Array


class GridFile:
    """An open geoid grid. A file that is damaged, or is no geoid grid, is refused.

    `crs` is the system assigned to the layer or else the file's; None if neither names one.
    """

    def __init__(self, layer: RasterSnapshot) -> None:
        path = layer.uri
        raster = _open(path)
        self._raster = raster  # the band lives only as long as its raster does
        self._band = _band_of_heights(raster, path)
        self._shape = (raster.RasterYSize, raster.RasterXSize)
        numbers = raster.GetGeoTransform(can_return_null=True)
        transform = GeoTransform(*numbers) if numbers else None
        if transform is None or transform.is_rotated or min(self._shape) < 2:
            raise refusal("The grid must be georeferenced, not rotated, and at least 2 × 2.")
        self._transform = transform
        self._empty_ranges = layer.no_data_ranges
        self._require_end_blocks()
        self.is_declared_geoid = raster.GetMetadataItem("TYPE") == GEOID_TYPE
        self.assigned_crs = None if layer.assigned_crs is None else Crs.if_known(layer.assigned_crs)
        self.crs = self.assigned_crs or _stored_crs(raster)

    def read(self, latitude: Array, longitude: Array) -> GridHeights:
        """Return the heights at points in degrees on the grid's datum."""
        transform = self._transform
        row_count, column_count = self._shape
        if self.crs is None:
            northing = latitude
            easting = longitude
        else:
            northing, easting = self.crs.from_geographic(latitude, longitude)
        if self._is_geographic:
            middle = transform.left + transform.column_step * column_count / 2
            easting = wrap(easting * self._unit, middle * self._unit) / self._unit
        # A node lies in the middle of its cell.
        row = (northing - transform.top) / transform.row_step - 0.5
        column = (easting - transform.left) / transform.column_step - 0.5
        if self._is_global:
            # The first column serves again after the last.
            column = np.where(column < 0, column + column_count, column)
            column_count += 1

        nodes = surrounding_nodes(self._node_heights, row, column, (row_count, column_count))
        is_false = has_false_node(nodes.used_values, self._cell_diagonal)
        heights = np.where(is_false, np.nan, nodes.interpolated)
        return GridHeights(heights=heights, is_beside_false_node=is_false)

    @property
    def _is_geographic(self) -> bool:
        return self.crs is None or self.crs.is_geographic

    @property
    def _unit(self) -> float:
        """The degrees, or metres, in one unit of the grid's coordinates."""
        return self.crs.unit if self.crs else 1

    @property
    def _is_global(self) -> bool:
        step = abs(self._transform.column_step) * self._unit
        return self._is_geographic and abs(360 / step - self._raster.RasterXSize) < _SEAM_TOLERANCE

    @property
    def _cell_diagonal(self) -> float:
        """A cell's diagonal in metres; for a grid in degrees, at the equator, where it is longest."""
        diagonal = np.hypot(self._transform.row_step, self._transform.column_step) * self._unit
        return diagonal * METRES_IN_DEGREE if self._is_geographic else diagonal

    def _node_heights(self, rows: Array, columns: Array) -> Array:
        """Return metres, or NaN for an empty node, reading only the tiles that hold the nodes."""
        columns = columns % self._raster.RasterXSize
        band = self._band
        values = np.empty(rows.shape)
        tiles = rows // _TILE_SIZE * self._raster.RasterXSize + columns // _TILE_SIZE
        for tile in np.unique(tiles):
            in_tile = tiles == tile
            values[in_tile] = self._raw_values(rows[in_tile], columns[in_tile])
        # A grid converted from GTX often keeps that format's no-data value without declaring it.
        for no_data in (band.GetNoDataValue(), GTX.no_data):
            if no_data is not None:
                values[_is_no_data(values, no_data)] = np.nan
        heights = values * (band.GetScale() or 1) + (band.GetOffset() or 0)
        for empty_range in self._empty_ranges:
            heights[_is_in_range(heights, empty_range)] = np.nan
        if np.any((values == 0) & np.isfinite(heights)) and self._ends_in_zeros:
            raise refusal(
                "The grid's file ends in zeros, as a half-copied one does, and some points lie "
                "there. Copy it again or, if 0 means no data, set that in the layer's properties."
            )
        return heights

    def _require_end_blocks(self) -> None:
        """Refuse a truncated file. In a window, GDAL may give zeros for what is missing."""
        block_width, block_height = self._band.GetBlockSize()
        row_count, column_count = self._shape
        last = ((column_count - 1) // block_width, (row_count - 1) // block_height)
        # Some formats store the rows from the south.
        for block in ((0, 0), last):
            _read_or_refuse(partial(self._band.ReadBlock, *block))

    @cached_property
    def _ends_in_zeros(self) -> bool:
        """Whether the rows at one end are all zeros, and those at the other are not."""
        row_count, column_count = self._shape
        has_values = [
            self._window(0, top, column_count, _END_ROWS).any()
            for top in (0, row_count - _END_ROWS)
        ]
        return any(has_values) and not all(has_values)

    def _raw_values(self, rows: Array, columns: Array) -> Array:
        """Return the file's unscaled numbers at some nodes, by reading the window round them."""
        top = int(rows.min())
        left = int(columns.min())
        height = int(rows.max()) - top + 1
        width = int(columns.max()) - left + 1
        return self._window(left, top, width, height)[rows - top, columns - left]

    def _window(self, left: int, top: int, width: int, height: int) -> Array:
        read = partial(self._band.ReadRaster, left, top, width, height, buf_type=gdal.GDT_Float64)
        return np.frombuffer(_read_or_refuse(read)).reshape(height, width)


def _read_or_refuse(read: Callable[[], bytes | None]) -> bytes:
    """Return the bytes that a GDAL call reads, or refuse the file as damaged."""
    with gdal_exceptions(gdal):
        try:
            data = read()
        except RuntimeError as error:
            raise refusal("The grid's file is damaged: {cause}", cause=error) from None
    if data is None:
        raise refusal("The grid's file is damaged: {cause}", cause=gdal.GetLastErrorMsg())
    return data


def _is_no_data(values: Array, no_data: float) -> Array:
    return np.isclose(values, no_data, rtol=_NO_DATA_TOLERANCE, atol=0)


def _is_in_range(values: Array, limits: QgsRasterRange) -> Array:
    """Return which values lie in a layer's no-data range. A limit that is NaN is no limit."""
    is_outside = (values < limits.min()) | (values > limits.max())
    return ~is_outside | _is_no_data(values, limits.min()) | _is_no_data(values, limits.max())


def _stored_crs(raster: Any) -> Crs | None:
    """Return the file's system, or None. GTX stores none, though GDAL reports WGS 84 for it."""
    wkt = raster.GetProjection()
    has_system = wkt and raster.GetDriver().ShortName != GTX.driver
    return Crs.of(persistent_crs(f"WKT:{wkt}")) if has_system else None


def _open(path: str) -> Any:
    with gdal_exceptions(gdal):
        try:
            raster = gdal.Open(path)
        except RuntimeError:
            raster = None
    if raster is None or not raster.RasterCount:
        raise refusal("“{path}” is not a grid that GDAL can read.", path=path)
    return raster


def _band_of_heights(raster: Any, path: str) -> Any:
    """Return the first band, or refuse a file that does not hold geoid heights in metres."""
    band = raster.GetRasterBand(1)
    kind = raster.GetMetadataItem("TYPE")
    if kind == _SHIFT_TYPE or (not kind and band.GetDescription() == _SHIFT_BAND):
        raise refusal(
            "“{path}” holds the differences between two height systems, not a geoid's heights "
            "above the ellipsoid. Choose a geoid grid.",
            path=path,
        )
    is_of_another_kind = kind and kind != GEOID_TYPE
    is_ambiguous = raster.RasterCount > 1 and band.GetDescription() != GEOID_BAND
    if is_of_another_kind or is_ambiguous:
        raise refusal("“{path}” is not a geoid grid: it must have one band of heights.", path=path)
    unit = band.GetUnitType()
    if unit.lower() not in _METRE_NAMES:
        raise refusal("The grid's heights are in “{unit}”; they must be metres.", unit=unit)
    return band
