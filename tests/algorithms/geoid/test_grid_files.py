"""Grids as others make them. Expected heights are by hand, or from PROJ."""

import os
import shutil
from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange

from support import points, refused, run

# Nodes stand 0.1° apart, from 30.05° east and 50.35° north.
NEAR_KYIV = (30, 0.1, 0, 50.4, 0, -0.1)
LEVEL = np.full((4, 4), 26.0)


def grid_file(path, values, corner=NEAR_KYIV, crs="EPSG:4326", band="", **metadata):
    rows, columns = values.shape
    driver = gdal.GetDriverByName("GTX" if path.suffix == ".gtx" else "GTiff")
    raster = driver.Create(str(path), columns, rows, 1, gdal.GDT_Float32)
    raster.SetGeoTransform(corner)
    if crs:
        raster.SetProjection(pyproj.CRS(crs).to_wkt())
    raster.SetMetadata(metadata)
    raster.GetRasterBand(1).SetDescription(band)
    raster.GetRasterBand(1).WriteRaster(0, 0, columns, rows, values.astype("f4").tobytes())
    return str(path)


def apply(grid, *places, crs=4326):
    layer = points(crs, *places, h=[100.0] * len(places))
    return run("applygeoid", layer, GRID=grid, HEIGHT_FIELD="h")


@pytest.mark.parametrize("mark", [9999, -9999, -88.8888, -99, 0, 3.4e38, np.inf, np.nan])
def test_undeclared_mark_is_never_blended(mark, tmp_path):
    values = LEVEL.copy()
    values[1, 1] = mark
    # The mark's share is 0.4 % at the first point, and none on the cell's far side or beyond it.
    grid = grid_file(tmp_path / "g.tif", values)
    outcome = apply(grid, (30.244, 50.156), (30.25, 50.2), (30.3, 50.1))
    assert outcome.column("geoid_h") == [None, approx(26), approx(26)]
    assert "node" in outcome.warnings


@pytest.mark.parametrize("mark", [9999, -88.8888])
def test_point_amid_marks_gets_no_height(mark, tmp_path):
    grid = grid_file(tmp_path / "g.tif", np.full((4, 4), mark))
    assert apply(grid, (30.2, 50.2)).column("height_out") == [None]


@pytest.mark.parametrize(("step", "height"), [(1.8, approx(26.9)), (1.85, None)])
def test_steepest_cell_is_a_metre_and_120_seconds(step, height, tmp_path):
    # Over the diagonal of a 1 km cell, 120″ is 0.823 m.
    values = np.array([[26, 26 + step]] * 2)
    corner = (6_499_000, 1000, 0, 5_501_000, 0, -1000)
    grid = grid_file(tmp_path / "g.tif", values, corner, "EPSG:5564")
    assert apply(grid, (6_500_000, 5_500_000), crs=5564).column("geoid_h") == [height]


def test_no_data_set_on_the_layer_is_honoured(tmp_path):
    values = LEVEL.copy()
    values[1, 1] = 25.9
    layer = QgsRasterLayer(grid_file(tmp_path / "g.tif", values))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(25.9, 25.9)])
    assert apply(layer, (30.2, 50.2), (30.3, 50.1)).column("geoid_h") == [None, approx(26)]


@pytest.mark.parametrize(
    ("description", "words"),
    [
        ({"TYPE": "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL"}, "between two height systems"),
        ({"band": "vertical_offset"}, "between two height systems"),
        ({"TYPE": "ELLIPSOIDAL_HEIGHT_OFFSET"}, "not a geoid grid"),
    ],
)
def test_grid_of_another_kind_is_refused(description, words, tmp_path):
    grid = grid_file(tmp_path / "g.tif", LEVEL / 200, **description)
    layer = points(4326, (30.2, 50.2), h=[100.0])
    assert words in refused("applygeoid", layer, GRID=grid, HEIGHT_FIELD="h")


@pytest.mark.parametrize(
    ("height", "metadata", "warning"),
    [
        (0.15, {}, "two height systems"),
        (0.15, {"TYPE": "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL"}, ""),
        (-26, {}, "unlike any geoid of Ukraine"),
        (26, {}, ""),
    ],
)
def test_doubtful_values_are_warned_of(height, metadata, warning, tmp_path):
    grid = grid_file(tmp_path / "g.tif", np.full((4, 4), height), **metadata)
    warnings = apply(grid, (30.2, 50.2)).warnings
    assert warning in warnings if warning else not warnings


@pytest.mark.parametrize("stored", ["EPSG:4326", "EPSG:28406", None])
def test_system_assigned_to_the_layer_overrules_the_file(stored, tmp_path):
    corner = (6_499_000, 1000, 0, 5_501_000, 0, -1000)
    values = np.array([[26, 26.2]] * 2)
    layer = QgsRasterLayer(grid_file(tmp_path / "g.tif", values, corner, stored))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:5564"))
    outcome = apply(layer, (6_499_750, 5_500_000), crs=5564)
    assert outcome.column("geoid_h") == approx([26.05], abs=1e-6)
    assert "(EPSG:5564), which is assigned" in outcome.warnings


def test_datum_assigned_to_a_gtx_shifts_the_points(tmp_path):
    values = 25 + np.tile(np.arange(4.0), (4, 1))  # rising by 10 m a degree eastward
    layer = QgsRasterLayer(grid_file(tmp_path / "g.gtx", values, crs=None))
    assert "names no datum" in apply(layer, (30.2, 50.2)).warnings
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:5561"))
    # The shift is 120 m, which is 17 mm of height here; PROJ's operations differ by a few metres.
    longitude, _ = pyproj.Transformer.from_crs(4326, 5561, always_xy=True).transform(30.2, 50.2)
    expected = 25 + 10 * (longitude - 30.05)
    assert apply(layer, (30.2, 50.2)).column("geoid_h") == approx([expected], abs=1e-3)


@pytest.mark.parametrize("first", [-180, 0])
@pytest.mark.parametrize("column_count", [36, 37], ids=["open", "with its meridian repeated"])
def test_world_grid_has_no_seam(column_count, first, tmp_path):
    values = np.tile(np.arange(column_count) % 36, (3, 1))
    grid = grid_file(tmp_path / "g.tif", values, (first - 5, 10, 0, 15, 0, -10))
    longitudes = [(first + offset + 180) % 360 - 180 for offset in (-8, -2, 0, 2)]
    outcome = apply(grid, *((longitude, 0) for longitude in longitudes))
    assert outcome.column("geoid_h") == approx([28, 7, 0, 0.2])


def test_grid_a_column_short_of_the_world_keeps_its_gap(tmp_path):
    grid = grid_file(tmp_path / "g.tif", np.full((3, 35), 26), (-185, 10, 0, 15, 0, -10))
    assert apply(grid, (165, 0), (175, 0)).column("geoid_h") == [None, None]


def test_egm96_agrees_with_proj_all_round_the_world(tmp_path):
    path = Path(pyproj.datadir.get_data_dir()) / "egm96_15.gtx"
    if not path.exists():
        pytest.skip("PROJ is installed without egm96_15.gtx")
    path = shutil.copy(path, tmp_path)  # QGIS writes its statistics beside a raster
    places = np.random.default_rng(1).uniform([-180, -89], [180, 89], (300, 2))
    places[:100, 0] = np.linspace(179.7, 180, 100)
    shift = pyproj.Transformer.from_pipeline(f'+proj=vgridshift +grids="{path}" +multiplier=1')
    expected = shift.transform(*places.T, np.zeros(300))[2]
    assert apply(path, *places).column("geoid_h") == approx(expected.tolist(), abs=1e-4)


@pytest.mark.parametrize("is_filled_with_zeros", [False, True])
@pytest.mark.parametrize("suffix", ["gtx", "bil", "envi", "nc", "tif"])
def test_half_copied_grid(suffix, is_filled_with_zeros, tmp_path):
    whole = grid_file(tmp_path / "whole.tif", np.full((400, 400), 26), (30, 0.01, 0, 52, 0, -0.01))
    path = tmp_path / f"half.{suffix}"
    gdal.Translate(str(path), whole, format={"bil": "EHdr", "envi": "ENVI"}.get(suffix))
    size = path.stat().st_size
    os.truncate(path, size // 2)
    if is_filled_with_zeros:
        os.truncate(path, size)
    layer = points(4326, (31, 48.5), (31, 51.5), h=[100.0] * 2)
    message = refused("applygeoid", layer, GRID=path, HEIGHT_FIELD="h")
    assert "is damaged" in message or "ends in zeros" in message


def test_margin_of_zeros_spoils_no_point_outside_it(tmp_path):
    values = LEVEL.copy()
    values[2:] = 0
    assert apply(grid_file(tmp_path / "g.tif", values), (30.1, 50.3)).row["geoid_h"] == approx(26)
