"""No output replaces an input or another output, however their names are spelt."""

import os
import shutil
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from spheroid.toolkit.compat import make_field
from support import ROOT, make_layer, points, refused, rows, run, square

SQUARE = square(6_324_000, 5_594_000)
EXAMPLES = ROOT / "examples"
STAKE_OUT = {"AZIMUTH_FIELD": "a", "DISTANCE_FIELD": "d"}
BENCHMARKS = {"HEIGHT_FIELD": "h_gnss", "LEVELLED_FIELD": "h_level"}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    yield
    QgsProject.instance().clear()


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def parcels(path, **options):
    layer = make_layer("Polygon", 5564, [SQUARE], k=[1])
    run("native:savefeatures", layer, OUTPUT=path, **options)
    return str(path)


def station():
    return points(5564, (6_324_000, 5_594_000), a=[45.0], d=[100.0])


def in_project(address, name):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(address, name))


def assert_protected(path, algorithm, layer, **parameters):
    before = path.read_bytes()
    assert "would overwrite the input" in refused(algorithm, layer, **parameters)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("b.gpkg", "./b.gpkg"),
        ("c", "c"),
        ("c", "c.gpkg"),
        (table("d.gpkg", "points"), "d.gpkg"),
        (table("d.gpkg", "points"), table("./d.gpkg", "POINTS")),
        ("e.gpkg", "E.GPKG"),
        ("f.shp", "sub/../f.dbf"),
        ("g.gpkg", "link/g.gpkg"),
        (
            "h.gpkg",
            QgsProcessingOutputLayerDefinition(QgsProperty.fromExpression("'h' || '.gpkg'")),
        ),
    ],
)
def test_two_outputs_in_one_place(first, second, tmp_path):
    (tmp_path / "sub").mkdir()
    (tmp_path / "link").symlink_to(tmp_path)
    message = refused("directproblem", station(), OUTPUT=first, LINES=second, **STAKE_OUT)
    assert "Two outputs, “New points” and “Geodesic lines”" in message
    assert sorted(path.name for path in tmp_path.iterdir()) == ["link", "sub"]


def test_two_tables_of_one_file_are_both_written(tmp_path):
    path = tmp_path / "d.gpkg"
    run("directproblem", station(), OUTPUT=table(path, "a"), LINES=table(path, "b"), **STAKE_OUT)
    assert [len(rows(QgsVectorLayer(f"{path}|layername={name}"))) for name in "ab"] == [1, 1]


def test_grids_in_one_file():
    given = {"GRID": "g.tif", "ERROR_GRID": "./g.tif", **BENCHMARKS}
    assert "Two outputs" in refused("fitgeoid", EXAMPLES / "benchmarks.geojson", **given)


@pytest.mark.parametrize("algorithm", ["parcelarea", "splitbyzone"])
def test_input_is_never_overwritten(algorithm, tmp_path):
    path = tmp_path / "in.gpkg"
    assert_protected(path, algorithm, parcels(path), OUTPUT=path)


@pytest.mark.parametrize(
    ("name", "typed"),
    [("k.gpkg", "k"), ("k.shp", "k.SHP"), ("k.shp", "k.dbf"), ("k.gpkg", "ogr:k.gpkg")],
)
def test_other_spellings_of_the_inputs_name(name, typed, tmp_path):
    assert_protected(tmp_path / name, "parcelarea", parcels(tmp_path / name), OUTPUT=typed)


def test_shapefile_named_in_capitals(tmp_path):
    parcels(tmp_path / "p.shp")
    for part in list(tmp_path.iterdir()):
        part.rename(part.with_suffix(part.suffix.upper()))
    assert_protected(tmp_path / "p.SHP", "parcelarea", tmp_path / "p.SHP", OUTPUT="p.shp")


def test_catalogue_that_mapinfo_would_take_for_its_own(tmp_path):
    path = shutil.copy(EXAMPLES / "catalogue.csv", tmp_path / "k.dat")
    assert_protected(path, "importcatalogue", path, CRS="EPSG:7827", OUTPUT="k.tab")


def test_another_table_in_the_inputs_file_is_allowed(tmp_path):
    path = tmp_path / "in.gpkg"
    first = parcels(path, LAYER_NAME="a") + "|layername=a"
    assert run("parcelarea", first, OUTPUT=table(path, "b")).row["area_grid"] == 10_000
    assert_protected(path, "parcelarea", path, OUTPUT=table(path, "a"))
    assert_protected(path, "parcelarea", first, OUTPUT=table(path, "A"))


def test_joined_table(tmp_path):
    layer = in_project(parcels(tmp_path / "parcels.gpkg"), "parcels")
    link = QgsVectorLayerJoinInfo()
    link.setJoinLayer(in_project(parcels(tmp_path / "owners.gpkg"), "owners"))
    link.setJoinFieldName("k")
    link.setTargetFieldName("k")
    layer.addJoin(link)
    assert_protected(tmp_path / "owners.gpkg", "parcelarea", layer, OUTPUT="owners.gpkg")


@pytest.mark.parametrize(
    "definition", ["?query=SELECT * FROM ділянки", "?layer_ref={id}:a", "?layer=ogr:{path}:a:UTF-8"]
)
def test_source_of_a_virtual_layer(definition, tmp_path):
    path = tmp_path / "parcels.gpkg"
    source = in_project(parcels(path), "ділянки")
    virtual = QgsVectorLayer(definition.format(id=source.id(), path=path), "v", "virtual")
    assert virtual.featureCount() == 1
    assert_protected(path, "parcelarea", virtual, OUTPUT=path)


def test_layer_that_a_virtual_field_reads(tmp_path):
    layer = in_project(parcels(tmp_path / "parcels.gpkg"), "parcels")
    in_project(parcels(tmp_path / "rates.gpkg"), "ставки оренди")
    layer.addExpressionField("aggregate('ставки оренди', 'sum', k)", make_field("rate", int))
    assert_protected(tmp_path / "rates.gpkg", "parcelarea", layer, OUTPUT="rates.gpkg")


def add_views(package, *statements):
    """The last of them makes the view `seen`, which becomes a layer."""
    for statement in (
        *statements,
        "INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ('seen', 'features', 5564)",
        "INSERT INTO gpkg_geometry_columns VALUES ('seen', 'geom', 'POLYGON', 5564, 0, 0)",
    ):
        package.ExecuteSQL(statement)


@pytest.mark.parametrize(
    "views",
    [
        ["CREATE VIEW seen AS SELECT * FROM [old base]"],
        ['CREATE VIEW a AS SELECT * FROM "Old Base"', "CREATE VIEW seen AS SELECT * FROM a"],
        [
            "CREATE VIEW a AS SELECT * -- the owner's\n FROM `old base` WHERE k <> 'x'",
            'CREATE VIEW "b""c" AS SELECT * FROM a',
            'CREATE VIEW seen AS SELECT * FROM "b""c"',
        ],
    ],
)
def test_table_under_views(views, tmp_path):
    path = tmp_path / "100% #1.gpkg"
    add_views(gdal.OpenEx(parcels(path, LAYER_NAME="old base"), gdal.OF_UPDATE), *views)
    seen = f"{path}|layername=seen"
    assert_protected(path, "parcelarea", seen, OUTPUT=table(path, "old base"))
    assert run("parcelarea", seen, OUTPUT=table(path, "other")).row["area_grid"] == 10_000


def test_view_that_is_still_in_the_journal_of_an_open_file(tmp_path):
    path = tmp_path / "in.gpkg"
    package = gdal.OpenEx(parcels(path, LAYER_NAME="base"), gdal.OF_UPDATE)
    package.ReleaseResultSet(package.ExecuteSQL("PRAGMA journal_mode = WAL"))
    add_views(package, "CREATE VIEW seen AS SELECT * FROM base")
    assert_protected(path, "parcelarea", f"{path}|layername=seen", OUTPUT=table(path, "base"))


@pytest.mark.parametrize("address", ["|layerid=1", "|subset=SELECT * FROM b"])
def test_table_that_the_address_does_not_name(address, tmp_path):
    path = tmp_path / "in.gpkg"
    run("parcelarea", parcels(path, LAYER_NAME="a") + "|layername=a", OUTPUT=table(path, "b"))
    layer = QgsVectorLayer(f"{path}{address}")
    assert "area_grid" in layer.fields().names()
    assert_protected(path, "parcelarea", layer, OUTPUT=table(path, "b"))


def test_query_layer_in_spatialite(tmp_path):
    path = tmp_path / "in.sqlite"
    source = parcels(tmp_path / "base.gpkg")
    gdal.VectorTranslate(str(path), source, options="-f SQLite -dsco SPATIALITE=YES")
    address = f"dbname='{path}' key='fid' table=\"(SELECT * FROM base)\" (geom)"
    layer = QgsVectorLayer(address, "query", "spatialite")
    assert_protected(path, "parcelarea", layer, OUTPUT=f"spatialite://{table(path, 'base')[4:]}")


@pytest.mark.parametrize("number", [0, 2**63 - 1])
def test_drive_that_gives_all_files_one_number(number, tmp_path, monkeypatch):
    """As WebDAV does on Windows. No such drive is at hand, so the system's answer is changed."""
    path = tmp_path / "in.gpkg"
    older = shutil.copy(parcels(path), tmp_path / "older.gpkg")
    (tmp_path / "link").symlink_to(tmp_path)

    def stat(file, **options):
        mode, _, *others = status = os.stat(file, **options)
        return os.stat_result((mode, number, *others), {"st_mtime_ns": status.st_mtime_ns})

    monkeypatch.setattr(Path, "stat", stat)
    assert path.samefile(older)
    assert run("parcelarea", path, OUTPUT=older).row["area_grid"] == 10_000
    assert_protected(path, "parcelarea", path, OUTPUT="link/in.gpkg")


def test_source_of_a_vrt(tmp_path):
    path = tmp_path / "base.gpkg"
    source = f"<SrcDataSource>{parcels(path)}</SrcDataSource>"
    (tmp_path / "in.vrt").write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="base">{source}</OGRVRTLayer></OGRVRTDataSource>',
        "utf-8",
    )
    assert_protected(path, "parcelarea", tmp_path / "in.vrt", OUTPUT=path)


def test_grid_in_a_geopackage(tmp_path):
    path = tmp_path / "geoid.gpkg"
    run("fitgeoid", EXAMPLES / "benchmarks.geojson", GRID=tmp_path / "g.tif", **BENCHMARKS)
    gdal.Translate(str(path), str(tmp_path / "g.tif"))
    given = {"GRID": path, "HEIGHT_FIELD": "h_gnss", "OUTPUT": path}
    assert_protected(path, "applygeoid", EXAMPLES / "gnss_points.geojson", **given)


def test_layer_that_gives_only_the_extent(tmp_path):
    path = tmp_path / "in.gpkg"
    assert_protected(path, "sheetgrid", None, EXTENT=parcels(path), OUTPUT=path)


def test_models_last_step_over_its_first_input(tmp_path):
    path = tmp_path / "benchmarks.gpkg"
    run("native:savefeatures", EXAMPLES / "benchmarks.geojson", OUTPUT=path)
    given = {
        "POINTS": EXAMPLES / "gnss_points.geojson",
        "POINTS_FIELD": "h_gnss",
        "geoid:GRID": tmp_path / "g.tif",
        "heights:OUTPUT": path,
    }
    assert_protected(path, "benchmarkstoheights", path, **given, **BENCHMARKS)
    assert not (tmp_path / "g.tif").exists()


def test_models_two_steps_into_one_file():
    outputs = {"grid:OUTPUT": "a.gpkg", "list:OUTPUT": "./a.gpkg"}
    assert "Two outputs" in refused("districttosheets", EXAMPLES / "district.geojson", **outputs)


def test_table_named_as_an_input_is():
    layer = make_layer("Polygon", 5564, [SQUARE])
    assert "Save to GeoPackage" in refused("parcelarea", layer, OUTPUT="a.gpkg|layername=b")


def test_shapefile_that_would_replace_the_system_of_a_csv(tmp_path):
    layer = make_layer("Polygon", 5564, [square(6_324_000, 5_594_000)], name=["a"])
    options = "GEOMETRY=AS_WKT;CREATE_CSVT=YES"
    run("native:savefeatures", layer, LAYER_OPTIONS=options, OUTPUT=tmp_path / "a.csv")
    message = refused("reprojecttozone", tmp_path / "a.csv", SYSTEM=2, OUTPUT=tmp_path / "a.shp")
    assert "would overwrite the input" in message
    assert "a.prj" in message
