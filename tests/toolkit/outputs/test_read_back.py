"""What a format loses is named in the log, with its size."""

import os
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pyproj
import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from spheroid.toolkit.outputs import output
from support import make_layer, points, refused, run, square

SQUARE = square(6_324_000, 5_594_000)
ZONE_6 = "+proj=tmerc +lon_0=32.5 +x_0=6500000 +ellps=krass"
OWN_SHIFT = f"{ZONE_6} +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"


def test_own_shift_in_a_shapefile(tmp_path):
    layer = make_layer("Polygon", f"PROJ:{OWN_SHIFT}", [SQUARE])
    outcome = run("parcelarea", layer, OUTPUT=tmp_path / "a.shp")
    meant = pyproj.Transformer.from_crs(OWN_SHIFT, 4326, always_xy=True).transform(
        6_324_000, 5_594_000
    )
    drawn = pyproj.Proj(ZONE_6)(6_324_000, 5_594_000, inverse=True)
    told = re.search(r"“a.shp”: the layer lies up to ([\d.]+) m from its place", outcome.warnings)
    assert float(told[1]) == approx(pyproj.Geod(ellps="WGS84").inv(*meant, *drawn)[2], rel=0.005)


@pytest.mark.parametrize("name", ["a.gml", "a.geojson", "a.dxf"])
def test_custom_system_that_is_lost(name, tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE])
    outcome = run("reprojecttozone", layer, SYSTEM=8, OUTPUT=tmp_path / name)
    assert re.search(
        r"the coordinate system, UCS-2000 / Gauss-Kruger CM .*, is lost", outcome.warnings
    )


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "fgb", "gml"])
def test_nothing_is_said_where_nothing_is_lost(suffix, tmp_path):
    shapes = [square(6_324_000.123456 + 200 * step, 5_594_000 - 300 * step) for step in range(40)]
    layer = make_layer("Polygon", 5564, shapes, name=[f"ділянка {n}" for n in range(40)])
    assert run("parcelarea", layer, OUTPUT=tmp_path / f"a.{suffix}").warnings == ""


@pytest.mark.parametrize(
    ("name", "words"),
    [("a.tab", "from its place"), ("a.csv", "the geometry is not written. Features: 1")],
)
def test_format_that_loses_the_place(name, words, tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE], n=[1])
    assert words in run("reprojecttozone", layer, OUTPUT=tmp_path / name).warnings


def test_arcs_and_measures(tmp_path):
    circle = (
        "CurvePolygonM(CircularStringM(6324000 5594000 1, 6324100 5594000 2, 6324000 5594000 1))"
    )
    layer = make_layer("CurvePolygonM", 5564, [circle] * 2)
    warnings = run("parcelarea", layer, OUTPUT=tmp_path / "a.geojson").warnings
    assert "become chords. Features: 2." in warnings
    assert "M, are lost. Features: 2." in warnings


def test_cyrillic_in_a_shapefile(tmp_path):
    fields = {"власник": ["я" * 127, "ю" * 128, "ї" * 200], "угіддя": ["рілля"] * 3}
    layer = make_layer("Polygon", 5564, [SQUARE] * 3, **fields)
    warnings = run("parcelarea", layer, OUTPUT=tmp_path / "a.shp").warnings
    assert "renamed: власник → власн, угіддя → угідд." in warnings
    assert "values of the field власник are cut or changed: 2." in warnings
    assert "field угіддя" not in warnings


def test_dates_are_no_false_alarm(tmp_path):
    layer = QgsVectorLayer(
        "Point?crs=EPSG:5564&field=day:date&field=moment:datetime", "a", "memory"
    )
    (feature,) = points(5564, (6_324_000, 5_594_000)).getFeatures()
    feature.setAttributes([QDate(2026, 3, 1), QDateTime(QDate(2026, 3, 1), QTime(9, 30))])
    layer.dataProvider().addFeature(feature)
    assert run("reprojecttozone", layer, OUTPUT=tmp_path / "a.geojson").warnings == ""
    assert "field day" not in run("reprojecttozone", layer, OUTPUT=tmp_path / "a.shp").warnings


def test_features_that_a_format_drops(tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE, None, None], n=[1, 2, 3])
    try:
        warnings = run("parcelarea", layer, OUTPUT=tmp_path / "a.fgb").warnings
    except QgsProcessingException as error:  # later versions of GDAL refuse them
        assert "NULL geometry not supported" in str(error)
    else:
        assert "there are 1 features instead of 3" in warnings


def test_table_that_qgis_fails_to_fill_without_a_word(tmp_path, monkeypatch):
    monkeypatch.setattr(output, "table_options", lambda *_: [])
    layer = make_layer("Polygon", 5564, [SQUARE] * 2, fid=[7, 7])
    table = f"ogr:dbname='{tmp_path / 'a.gpkg'}' table=\"t\" (geom)"
    assert "incomplete" in refused("parcelarea", layer, OUTPUT=table)


def test_drawing_takes_the_geometry_and_no_fields(tmp_path):
    layer = make_layer(
        "LineString", 5564, ["LineString(6324000 5594000, 6324100 5594000)"], d=["a"]
    )
    outcome = run("reprojecttozone", layer, OUTPUT=tmp_path / "a.dxf")
    assert outcome.geometries[0].length() == approx(100)
    assert "fields are lost, or QGIS cannot read them: d." in outcome.warnings


@pytest.mark.skipif(
    not Path("/proc/self/fd").exists(), reason="it needs Linux's list of open files"
)
def test_check_in_the_background_leaves_the_file_closed(tmp_path):
    layer = make_layer("Polygon", f"PROJ:{OWN_SHIFT}", [SQUARE])
    with ThreadPoolExecutor(1) as pool:
        warnings = pool.submit(lambda: run("parcelarea", layer, OUTPUT=tmp_path / "a.shp").warnings)
    assert "from its place" in warnings.result()
    opened = [os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()]
    assert [path for path in opened if str(tmp_path) in path] == []
