"""A large layer is checked as a small one is: nothing that it states of itself is believed."""

import shutil
import sqlite3
from contextlib import closing

import pytest
from osgeo import ogr, osr
from qgis.core import QgsRectangle, QgsVectorLayer

from support import run

COUNT = 20_000
X = 6_324_000
Y = 5_594_000
LONG_TEXT = "longer than the field allows"


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    """Points of whole centimetres in zone 6. The last has a long text, two parts and heights."""
    path = tmp_path_factory.mktemp("large") / "points.gpkg"
    system = osr.SpatialReference()
    system.ImportFromEPSG(5564)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("points", system, ogr.wkbPoint)
    field = ogr.FieldDefn("remark", ogr.OFTString)
    field.SetWidth(5)
    layer.CreateField(field)
    rows = [("short", f"POINT ({X + step} {Y})") for step in range(COUNT - 1)]
    rows.append((LONG_TEXT, f"MULTIPOINT Z ({X} {Y} 120, {X} {Y + 1} 121)"))
    layer.StartTransaction()
    for text, shape in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["remark"] = text
        feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


@pytest.fixture(scope="module")
def moved(path):
    layer = QgsVectorLayer(str(path))
    layer.setExtent(QgsRectangle(X, Y, X + 400_000, Y + 1))  # as if far points had been deleted
    return run("reprojecttozone", layer, SYSTEM=1)


def test_odd_feature_is_kept_whole(moved):
    last = moved.layer.getFeature(COUNT)
    assert last["remark"] == LONG_TEXT
    assert [vertex.z() for vertex in last.geometry().vertices()] == [120, 121]


def test_zone_and_decimals_are_those_of_the_features(moved):
    assert moved.results["OUTPUT_ZONE"] == 10  # about 30.7° east
    assert moved.results["DECIMALS"] == 2


def test_view_whose_keys_repeat(path, tmp_path):
    path = shutil.copy(path, tmp_path)
    with closing(sqlite3.connect(path)) as database:
        database.executescript(
            """
            CREATE VIEW twice AS SELECT a.fid, a.geom FROM points a, points b
            WHERE a.fid < 3 AND b.fid < 3;
            INSERT INTO gpkg_contents (table_name, data_type, srs_id)
            VALUES ('twice', 'features', 5564);
            INSERT INTO gpkg_geometry_columns VALUES ('twice', 'geom', 'POINT', 5564, 0, 0)
            """
        )
    outcome = run("reprojecttozone", f"{path}|layername=twice", OUTPUT=tmp_path / "out.gpkg")
    assert sorted(outcome.column("fid")) == [1, 1, 2, 2]
