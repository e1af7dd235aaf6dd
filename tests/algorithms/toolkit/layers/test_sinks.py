"""A layer that failed or was cancelled is not left looking whole."""

import os
import sqlite3
from pathlib import Path

import pytest
from disks import contents, ordinary_users_folder, room_for
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)

from support import Log, appended_to, make_layer, new_context, refused, rows, run, square

SUFFIXES = [
    "gpkg",
    "sqlite",
    "shp",
    "csv",
    "xlsx",
    "ods",
    "geojson",
    "kml",
    "dxf",
    "fgb",
    "gml",
    "tab",
]
TOWN = "PROJ:+proj=tmerc +lon_0=32.5 +x_0=6500000 +ellps=krass"


def parcels(count, crs=5564):
    shapes = [square(6_324_000 + 20 * n, 5_594_000, 10) for n in range(count)]
    return make_layer("Polygon", crs, shapes, n=list(range(count)))


def cancelling():
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    return log


def table_of(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def tables_in(path):
    database = ogr.Open(str(path))
    return {table.GetName(): table.GetFeatureCount() for table in database}


@pytest.mark.parametrize("share", [0.1, 0.7])
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_full_disk_leaves_the_older_layer(suffix, share, tmp_path):
    layer, path = parcels(200), tmp_path / f"a.{suffix}"
    run("parcelarea", layer, OUTPUT=path)
    size = max(map(len, contents(tmp_path).values()))
    run("parcelarea", parcels(1), OUTPUT=path)
    older = contents(tmp_path)
    with room_for(int(size * share)):
        message = refused("parcelarea", layer, OUTPUT=path)
    assert path.name in message
    assert contents(tmp_path) == older


def test_geopackage_with_no_room_for_its_index(tmp_path):
    layer, path = parcels(200), tmp_path / "a.gpkg"
    run("parcelarea", layer, OUTPUT=path)
    with room_for(path.stat().st_size - 1):
        outcome = run("parcelarea", layer, OUTPUT=path)
    assert "no spatial index" in outcome.warnings
    assert outcome.column("n") == list(range(200))


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_read_only_folder(suffix):
    layer = parcels(1)
    run("parcelarea", layer, OUTPUT=f"/vsimem/a.{suffix}")  # GDAL's own paths are written directly
    assert gdal.VSIStatL(f"/vsimem/a.{suffix}").size > 0
    with ordinary_users_folder() as folder:
        folder.chmod(0o555)
        assert "read-only" in refused("parcelarea", layer, OUTPUT=folder / f"a.{suffix}")


@pytest.mark.parametrize(
    ("algorithm", "name"),
    [
        ("parcelarea", "a.gpkg"),
        ("parcelarea", "a.shp"),
        ("parcelarea", "a.xlsx"),
        ("splitbyzone", "a.gpkg"),
    ],
)
def test_cancel_leaves_the_older_layer(algorithm, name, tmp_path):
    run(algorithm, parcels(1), OUTPUT=tmp_path / name)
    older, in_memory = contents(tmp_path), gdal.ReadDirRecursive("/vsimem/")
    outcome = run(algorithm, parcels(5000), OUTPUT=tmp_path / name, feedback=cancelling())
    assert "Cancelled" in outcome.warnings
    assert contents(tmp_path) == older
    assert gdal.ReadDirRecursive("/vsimem/") == in_memory


@pytest.mark.parametrize("name", ["", "a.gpkg"])
def test_qgis_opens_a_whole_layer_and_not_a_cancelled_one(name, tmp_path):
    path = str(tmp_path / name) if name else "TEMPORARY_OUTPUT"
    output = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("spheroid:parcelarea")
    context = new_context()
    whole, _ = algorithm.run({"INPUT": parcels(1), "OUTPUT": output}, context, Log())
    assert list(context.layersToLoadOnCompletion()) == [whole["OUTPUT"]]
    output.sink = QgsProperty.fromValue(path.replace("a.gpkg", "b.gpkg"))
    algorithm.run({"INPUT": parcels(5000), "OUTPUT": output}, context, cancelling())
    assert list(context.layersToLoadOnCompletion()) == [whole["OUTPUT"]]
    assert context.layerToLoadOnCompletionDetails(whole["OUTPUT"]).postProcessor() is not None


def test_older_shapefiles_system_and_index_go_with_it(tmp_path):
    older = run("parcelarea", parcels(3), OUTPUT=tmp_path / "a.shp").layer
    older.dataProvider().createSpatialIndex()
    assert {"a.prj", "a.qix"} < set(contents(tmp_path))
    run("parcelarea", parcels(1, crs=""), OUTPUT=tmp_path / "a.shp")
    assert sorted(contents(tmp_path)) == ["a.cpg", "a.dbf", "a.shp", "a.shx"]


def test_geopackage_that_is_open_and_edited_is_replaced_without_its_journal(tmp_path):
    run("parcelarea", parcels(3), OUTPUT=tmp_path / "a.gpkg")
    editor = sqlite3.connect(tmp_path / "a.gpkg", isolation_level=None)
    editor.executescript("PRAGMA journal_mode = WAL; DELETE FROM a WHERE n = 0")
    assert "a.gpkg-wal" in contents(tmp_path)
    run("parcelarea", parcels(5), OUTPUT=tmp_path / "a.gpkg")
    assert tables_in(tmp_path / "a.gpkg") == {"a": 5}
    editor.close()


@pytest.mark.skipif(
    not Path("/proc/self/fd").exists(), reason="it needs Linux's list of open files"
)
@pytest.mark.parametrize("room", [120_000, 10_000_000])
@pytest.mark.parametrize("algorithm", ["parcelarea", "splitbyzone"])
def test_staged_file_is_closed_as_windows_needs_to_move_or_remove_it(algorithm, room, tmp_path):
    layer, failure = parcels(2000), None
    with room_for(room):
        try:
            run(algorithm, layer, OUTPUT=tmp_path / "a.gpkg")
        except QgsProcessingException as error:
            failure = error
    assert (failure is None) == (room > 120_000)
    opened = [os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()]
    assert [path for path in opened if str(tmp_path) in path] == []


def test_cancelled_table_is_removed_from_its_geopackage(tmp_path):
    path = tmp_path / "a.gpkg"
    run("parcelarea", parcels(3), OUTPUT=path)
    outcome = run("parcelarea", parcels(5000), OUTPUT=table_of(path, "b"), feedback=cancelling())
    assert "is removed" in outcome.warnings
    assert tables_in(path) == {"a": 3}


def test_table_that_fills_the_disk_is_removed_from_its_geopackage(tmp_path):
    path, layer = tmp_path / "a.gpkg", parcels(5000)
    run("parcelarea", parcels(3), OUTPUT=path)
    with room_for(400_000):
        refused("parcelarea", layer, OUTPUT=table_of(path, "b"))
    assert tables_in(path) == {"a": 3}


def test_cancelled_table_is_removed_from_postgis(postgis):
    outcome = run("parcelarea", parcels(5000), OUTPUT=postgis.output("b"), feedback=cancelling())
    assert "is removed" in outcome.warnings
    assert postgis.execute("SELECT to_regclass('b')") == [(None,)]


def test_cancelled_append_keeps_the_layer_and_says_what_it_holds(tmp_path):
    path = tmp_path / "a.gpkg"
    run("parcelarea", parcels(3), OUTPUT=path)
    outcome = run("parcelarea", parcels(5000), OUTPUT=appended_to(path), feedback=cancelling())
    assert "may hold a part of this run's features" in outcome.warnings
    assert [row["n"] for row in rows(QgsVectorLayer(str(path)))][:4] == [0, 1, 2, 0]


def test_postgis_that_keeps_everything_gives_no_warning(postgis):
    assert run("parcelarea", parcels(3), OUTPUT=postgis.output("a")).warnings == ""
    assert postgis.execute("SELECT ST_SRID(geom) FROM a") == [(5564,)] * 3


@pytest.mark.parametrize(
    ("algorithm", "crs", "settings"),
    [("parcelarea", TOWN, {}), ("reprojecttozone", 5564, {"SYSTEM": 8})],
)
def test_system_that_postgis_has_no_code_for(algorithm, crs, settings, postgis):
    outcome = run(algorithm, parcels(1, crs), OUTPUT=postgis.output("a"), **settings)
    assert postgis.execute("SELECT ST_SRID(geom) FROM a") == [(0,)]
    assert "is lost" in outcome.warnings
    assert "SRID 0" in outcome.warnings


def test_layer_in_no_system_loses_none_in_postgis(postgis):
    assert "SRID" not in run("parcelarea", parcels(1, ""), OUTPUT=postgis.output("a")).warnings
