"""A layer that cannot be read to its end is refused, and one that only seems short is not."""

import json
import os
import sqlite3
import zipfile
from contextlib import closing

import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsFeature,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from support import Log, make_layer, polygon, refused, run, square

X = 6_324_000
Y = 5_594_000
COUNT = 600
UNREAD = "could not be read to its end"
PAGE = 4096  # bytes, in SQLite


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """Squares of 100 m² in a row, named p0, p1 and so on."""
    shapes = [square(X + 10 * step, Y, 10) for step in range(COUNT)]
    layer = make_layer("Polygon", 5564, shapes, name=[f"p{step}" for step in range(COUNT)])
    path = tmp_path_factory.mktemp("original") / "parcels.gpkg"
    return run("native:savefeatures", layer, OUTPUT=path).results["OUTPUT"]


@pytest.fixture
def saved(original, tmp_path):
    def saved(suffix):
        path = tmp_path / f"parcels.{suffix}"
        fields = [] if suffix == "dxf" else ["name"]
        source = gdal.OpenEx(original)
        gdal.VectorTranslate(str(path), source, **({"selectFields": fields} if fields else {}))
        return path

    return saved


def cut(path):
    os.truncate(path, path.stat().st_size * 2 // 3)


def zeroed(path):
    size = path.stat().st_size
    cut(path)
    os.truncate(path, size)


def spoil_page(path):
    """Wipe the page of a database that holds the parcel p500."""
    content = bytearray(path.read_bytes())
    start = content.rindex(b"p500") // PAGE * PAGE
    content[start : start + PAGE] = bytes(PAGE)
    path.write_bytes(content)


DAMAGES = [
    ("shp", "dbf", cut),
    ("shp", "shp", cut),
    ("shp", "dbf", zeroed),
    ("shp", "shp", zeroed),
    ("shp", "shx", zeroed),
    ("gpkg", "gpkg", spoil_page),
    ("sqlite", "sqlite", spoil_page),
    ("fgb", "fgb", cut),
    ("gml", "gml", cut),
    ("geojsonl", "geojsonl", cut),
    ("dxf", "dxf", cut),
    ("tab", "dat", cut),
    ("tab", "map", cut),
    ("mif", "mid", cut),
    ("mif", "mif", cut),
]


def opened(path, like):
    layer = QgsVectorLayer(str(path), "ділянки")
    layer.setCrs(QgsVectorLayer(like).crs())  # some formats keep none
    return QgsProject.instance().addMapLayer(layer)


@pytest.mark.parametrize(("suffix", "part", "damage"), DAMAGES)
def test_damaged_file_is_refused_every_time(suffix, part, damage, saved, original, tmp_path):
    path = saved(suffix)
    damage(path.with_suffix(f".{part}"))
    layer = opened(path, original)
    for _ in range(2):
        message = refused("parcelarea", layer, OUTPUT=tmp_path / "out.gpkg")
        assert f"“ділянки” {UNREAD}" in message
    assert not (tmp_path / "out.gpkg").exists()


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "fgb", "gml", "tab", "mif"])
def test_whole_file_is_read(suffix, saved, original):
    assert run("parcelarea", opened(saved(suffix), original)).results["MEASURED"] == COUNT


@pytest.mark.parametrize(("suffix", "part", "damage"), DAMAGES[:9])
def test_damaged_second_layer(suffix, part, damage, saved, original):
    path = saved(suffix)
    damage(path.with_suffix(f".{part}"))
    field = make_layer("Polygon", 5564, [square(X, Y, 10 * COUNT)])
    parts = opened(path, original)
    for _ in range(2):
        assert UNREAD in refused("explication", field, PARTS=parts, CLASS_FIELD="name")


@pytest.mark.parametrize("address", ["{}", "/vsizip/{}", "/vsizip/{}/parcels.shp"])
@pytest.mark.parametrize(("part", "damage"), [("shp", cut), ("dbf", zeroed), ("shp", None)])
def test_shapefile_in_an_archive(address, part, damage, saved, original, tmp_path):
    path = saved("shp")
    if damage:
        damage(path.with_suffix(f".{part}"))
    with zipfile.ZipFile(tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for file in tmp_path.glob("parcels.*"):
            archive.write(file, file.name)
    layer = opened(address.format(tmp_path / "a.zip"), original)
    if damage:
        assert f"the end of “parcels.{part}” is missing" in refused("parcelarea", layer)
    else:
        assert run("parcelarea", layer).results["MEASURED"] == COUNT


@pytest.mark.parametrize("is_damaged", [True, False])
def test_compressed_shapefile(is_damaged, saved, tmp_path):
    table = saved("shp").with_suffix(".dbf")
    if is_damaged:
        zeroed(table)
    path = tmp_path / "a.shz"
    with zipfile.ZipFile(path, "w") as archive:
        for file in tmp_path.glob("parcels.*"):
            archive.write(file, file.name)
    if is_damaged:
        assert "the end of “parcels.dbf” is missing" in refused("parcelarea", path)
    else:
        assert run("parcelarea", path).results["MEASURED"] == COUNT


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_damaged_database_under_a_whole_query(suffix, saved, original):
    path = saved(suffix)
    spoil_page(path)
    layer = opened(path, original)
    assert layer.setSubsetString("SELECT * FROM parcels WHERE name <> 'x'")
    assert UNREAD in refused("parcelarea", layer)


def test_mif_with_texts_of_several_lines(saved, original):
    path = saved("mif")
    table = path.with_suffix(".mid")
    table.write_bytes(table.read_bytes().replace(b'"p7"', b'"p""\r\n7"') + b"\r\n\x1a")
    assert run("parcelarea", opened(path, original)).results["MEASURED"] == COUNT


def test_text_file_that_is_gone(tmp_path):
    path = tmp_path / "a.txt"
    path.write_text(f"name;wkt\np0;{square(X, Y)}", "utf-8")
    address = f"{path.as_uri()}?delimiter=;&wktField=wkt&crs=EPSG:5564"
    layer = QgsVectorLayer(address, "ділянки", "delimitedtext")
    assert run("parcelarea", layer).results["MEASURED"] == 1
    path.unlink()
    assert UNREAD in refused("parcelarea", layer)


@pytest.mark.parametrize("is_gone_at_the_start", [True, False])
def test_joined_table_that_is_gone_from_its_server(is_gone_at_the_start, original, postgis):
    postgis.execute(
        "CREATE TABLE notes AS SELECT 1 AS id, 'p0' AS name, 'a' AS note, "
        "'SRID=5564;POINT(0 0)'::geometry(Point, 5564) AS geom"
    )
    layer = QgsVectorLayer(original)
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(QgsProject.instance().addMapLayer(postgis.layer("notes")))
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    join.setPrefix("joined_")
    layer.addJoin(join)
    assert run("parcelarea", layer).column("joined_note")[0] == "a"
    log = Log()
    if is_gone_at_the_start:
        postgis.execute("DROP TABLE notes")
    else:
        log.progressChanged.connect(
            lambda done: done and postgis.execute("DROP TABLE IF EXISTS notes")
        )
    assert UNREAD in refused("parcelarea", layer, feedback=log)


def test_half_copied_index_is_refused(saved):
    path = saved("shp")
    cut(path.with_suffix(".shx"))
    assert "Could not load source layer" in refused("parcelarea", path)


def test_flatgeobuf_that_ends_between_two_features(saved):
    path = saved("fgb")
    content = path.read_bytes()
    # A feature starts with the count of its bytes.
    size = next(n for n in range(8, 999) if int.from_bytes(content[-n - 4 : -n], "little") == n)
    path.write_bytes(content[: -size - 4])
    assert "the end of “parcels.fgb” is missing" in refused("parcelarea", path)


def test_selection_with_a_damaged_feature(saved, original):
    path = saved("gpkg")
    spoil_page(path)
    layer = opened(path, original)
    layer.selectByIds([1, 501])
    assert UNREAD in refused("parcelarea", QgsProcessingFeatureSourceDefinition(layer.id(), True))


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson"])
def test_file_that_is_gone(suffix, saved, original, tmp_path):
    layer = opened(saved(suffix), original)
    for part in tmp_path.iterdir():
        part.unlink()
    assert UNREAD in refused("parcelarea", layer)


def test_half_copied_joined_table(saved, original):
    path = saved("shp")
    cut(path.with_suffix(".dbf"))
    layer = QgsVectorLayer(original)
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(opened(path, original))
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    layer.addJoin(join)
    assert f"“ділянки” {UNREAD}" in refused("parcelarea", layer)


def test_virtual_layer_over_a_half_copied_file(saved, original):
    path = saved("shp")
    cut(path.with_suffix(".dbf"))
    opened(path, original)
    layer = QgsVectorLayer("?query=SELECT * FROM ділянки", "query", "virtual")
    assert UNREAD in refused("parcelarea", layer)


@pytest.mark.parametrize("deleted", [[0, 7, COUNT - 1], range(COUNT)])
def test_deleted_records_of_a_shapefile(deleted, saved):
    path = saved("shp")
    table = path.with_suffix(".dbf")
    content = bytearray(table.read_bytes())
    start, size = (int.from_bytes(content[at : at + 2], "little") for at in (8, 10))
    for record in deleted:
        content[start + record * size] = ord("*")
    table.write_bytes(content)
    assert len(run("parcelarea", path).rows) == COUNT - len(deleted)


def test_stored_count_that_is_out_of_date(saved):
    path = saved("gpkg")
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = 9999")
    assert run("parcelarea", path).results["MEASURED"] == COUNT


def test_geopackage_whose_ids_are_all_negative(saved):
    path = saved("gpkg")
    gdal.OpenEx(str(path), gdal.OF_UPDATE).ExecuteSQL("UPDATE parcels SET fid = -10 - fid")
    assert run("parcelarea", path).results["MEASURED"] == COUNT


@pytest.mark.parametrize("subset", ["", "name = 'p1'", "SELECT * FROM parcels WHERE name = 'p1'"])
def test_layer_that_was_emptied_through_another(subset, saved, original):
    path = saved("gpkg")
    layer = opened(path, original)
    layer.setSubsetString(subset)
    shown = [feature.id() for feature in layer.getFeatures()]
    assert layer.featureCount() == len(shown) > 0
    assert len(run("parcelarea", layer).rows) == len(shown)
    other = QgsVectorLayer(str(path))
    assert other.dataProvider().deleteFeatures(shown)
    assert run("parcelarea", layer).rows == []


def test_unsaved_feature_does_not_hide_that_the_file_is_gone(saved, original):
    path = saved("shp")
    layer = opened(path, original)
    layer.startEditing()
    assert layer.addFeature(QgsFeature(layer.fields()))
    for part in path.parent.iterdir():
        part.unlink()
    assert UNREAD in refused("parcelarea", layer)


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "fgb"])
def test_filter_selection_and_limit(suffix, saved, original):
    layer = opened(saved(suffix), original)
    layer.setSubsetString("name LIKE 'p1%'")  # p1, p10 to p19, and p100 to p199
    layer.selectAll()
    for is_selection, limit, count in [(False, -1, 111), (False, 5, 5), (True, 5, 5)]:
        source = QgsProcessingFeatureSourceDefinition(layer.id(), is_selection, limit)
        assert len(run("parcelarea", source).rows) == count
    layer.setSubsetString("name = 'none'")
    assert run("parcelarea", layer).rows == []


def test_geometry_that_cannot_be_parsed_stops_no_other(tmp_path):
    ring = [[31, 50], [31.001, 50], [31, 50.001], [31, 50]]
    shapes = [{"type": "Polygon", "coordinates": [ring]}, {"type": "Polygon"}]
    features = [
        {"type": "Feature", "properties": {"k": k}, "geometry": shape}
        for k, shape in enumerate(shapes)
    ]
    path = tmp_path / "parcels.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), "utf-8")
    assert run("parcelarea", path).column("k") == [0, 1]
    assert run("parcelarea", f"{path}|subset=k = 0").column("k") == [0]


def test_open_ring_and_foreign_bytes_in_a_second_layer(tmp_path):
    """GDAL reports both: the ring when it compares it with a box, and the bytes as they are."""
    path = tmp_path / "parts.shp"
    dataset = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(path))
    parts = dataset.CreateLayer("parts", None, ogr.wkbPolygon)
    parts.CreateField(ogr.FieldDefn("code", ogr.OFTInteger))
    far = [(X - 900, Y - 900), (X + 900, Y - 900), (X + 900, Y + 900)]
    for shape in (square(X, Y), polygon(far).rpartition(",")[0] + "))"):
        feature = ogr.Feature(parts.GetLayerDefn())
        feature["code"] = 1234567
        feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        parts.CreateFeature(feature)
    del dataset
    table = path.with_suffix(".dbf")
    table.write_bytes(table.read_bytes().replace(b"1234567", "12 сот.".encode("cp1251")))
    field = make_layer("Polygon", 5564, [square(X, Y)])
    layer = QgsVectorLayer(str(path))
    layer.setCrs(field.crs())
    assert run("explication", field, PARTS=layer, CLASS_FIELD="code").row["area"] == 10_000
