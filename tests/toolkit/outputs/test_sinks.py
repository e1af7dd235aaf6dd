"""A layer that failed or was cancelled is not left looking whole."""

import os
import sqlite3
from contextlib import closing
from functools import cache
from pathlib import Path

import pytest
from disks import contents, ordinary_users_folder, room_for
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)

from support import Log, appended_to, make_layer, new_context, points, refused, rows, run, square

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
    original = original_parcels(count, crs)
    copy = original.materialize(QgsFeatureRequest())
    copy.setCrs(original.crs())  # QGIS 3.22 gives WGS 84 to the copy of a layer with no system
    return copy


@cache
def original_parcels(count, crs):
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
    assert "Cancelled" in outcome.warnings
    assert tables_in(path) == {"a": 3}


def test_cancelled_table_leaves_no_new_geopackage(tmp_path):
    run(
        "parcelarea",
        parcels(5000),
        OUTPUT=table_of(tmp_path / "a.gpkg", "b"),
        feedback=cancelling(),
    )
    assert contents(tmp_path) == {}


def test_table_that_fills_the_disk_is_removed_from_its_geopackage(tmp_path):
    path, layer = tmp_path / "a.gpkg", parcels(5000)
    run("parcelarea", parcels(3), OUTPUT=path)
    with room_for(400_000):
        refused("parcelarea", layer, OUTPUT=table_of(path, "b"))
    assert tables_in(path) == {"a": 3}


def test_cancelled_table_is_removed_from_postgis(postgis):
    outcome = run("parcelarea", parcels(5000), OUTPUT=postgis.output("b"), feedback=cancelling())
    assert "Cancelled" in outcome.warnings
    assert relations_in(postgis) == []


def relations_in(postgis):
    """Tables, indexes and sequences, without PostGIS's own."""
    own = "relnamespace = 'public'::regnamespace AND relkind IN ('r', 'i', 'S')"
    names = postgis.execute(f"SELECT relname FROM pg_class WHERE {own} ORDER BY 1")
    return [name for (name,) in names if not name.startswith("spatial_ref_sys")]


def catalogue_of(path):
    """All that a GeoPackage says about its tables."""
    own = ("contents", "extensions", "geometry_columns", "metadata", "metadata_reference")
    tables = ["sqlite_master", *(f"gpkg_{name}" for name in own)]
    with closing(sqlite3.connect(path)) as database:
        return str([database.execute(f"SELECT * FROM {name}").fetchall() for name in tables])


def test_cancel_and_a_full_disk_leave_the_older_table_of_a_geopackage(tmp_path):
    path, layer = tmp_path / "a.gpkg", parcels(5000)
    run("parcelarea", parcels(3), OUTPUT=path)
    run("parcelarea", layer, OUTPUT=table_of(path, "a"), feedback=cancelling())
    assert tables_in(path) == {"a": 3}
    with room_for(path.stat().st_size + 100_000):
        assert "unfinished" not in refused("parcelarea", layer, OUTPUT=table_of(path, "a"))
    assert tables_in(path) == {"a": 3}


@pytest.mark.parametrize("table", ["a", "A", "паї сім'ї"])
def test_whole_table_takes_the_older_ones_place_in_an_open_geopackage(table, tmp_path):
    path = tmp_path / "a.gpkg"
    run("parcelarea", parcels(3), OUTPUT=table_of(path, table.lower()))
    shown = run("parcelarea", parcels(1), OUTPUT=table_of(path, "other")).layer
    with closing(sqlite3.connect(path)) as database:
        database.execute(f'CREATE VIEW counted AS SELECT count(*) FROM "{table}"')
    outcome = run("reprojecttozone", parcels(5, 28406), OUTPUT=table_of(path, table))
    assert outcome.results["OUTPUT"] == f"{path}|layername={table}"
    assert tables_in(path) == {"other": 1, "counted": 1, table: 5}
    layer = outcome.layer
    assert len(list(layer.getFeatures(layer.extent()))) == 5  # by the spatial index
    assert "3.5 m" in "".join(layer.metadata().history())
    assert len(rows(shown)) == 1
    assert "unfinished" not in catalogue_of(path)
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT * FROM counted").fetchall() == [(5,)]


def test_older_table_of_a_geopackage_returns_if_the_new_one_cannot_be_renamed(tmp_path):
    path = tmp_path / "a.gpkg"
    run("parcelarea", parcels(3), OUTPUT=path)
    with closing(sqlite3.connect(path)) as database:
        database.execute(
            "CREATE TRIGGER frozen BEFORE UPDATE OF table_name ON gpkg_contents "
            "BEGIN SELECT RAISE(ABORT, 'no renaming'); END"
        )
    assert "Cannot write" in refused("parcelarea", parcels(5), OUTPUT=table_of(path, "a"))
    assert tables_in(path) == {"a": 3}


@pytest.mark.parametrize("schema", ['"public".', ""])
@pytest.mark.parametrize("table", ["a", "Паї o'Ніл $$ 5%"])
def test_older_table_of_postgis_is_replaced_only_by_a_whole_one(table, schema, postgis):
    output = postgis.output(table).replace('"public".', schema)
    count = f'SELECT count(*) FROM "{table}"'
    run("parcelarea", parcels(3), OUTPUT=output)
    run("parcelarea", parcels(5000), OUTPUT=output, feedback=cancelling())
    assert postgis.execute(count) == [(3,)]
    assert run("parcelarea", parcels(5), OUTPUT=output).results["OUTPUT"] == output
    postgis.execute(f'INSERT INTO "{table}" (n) VALUES (5)')
    assert postgis.execute(count) == [(6,)]
    assert relations_in(postgis) == [table, f"{table}_id_seq", f"{table}_pkey"]


def test_table_that_postgis_will_not_drop_stays_with_the_older_files(postgis, tmp_path):
    station = points(5564, (6_324_000, 5_594_000), a=[45.0], d=[100.0])
    run("parcelarea", parcels(3), OUTPUT=postgis.output("a"))
    run("parcelarea", parcels(3), OUTPUT=tmp_path / "a.gpkg")
    postgis.execute("CREATE VIEW shown AS SELECT * FROM a")
    older = contents(tmp_path), relations_in(postgis)
    outputs = {"OUTPUT": postgis.output("a"), "LINES": tmp_path / "a.gpkg"}
    message = refused("directproblem", station, AZIMUTH_FIELD="a", DISTANCE_FIELD="d", **outputs)
    assert "view shown depends on table a" in message
    assert (contents(tmp_path), relations_in(postgis)) == older
    assert postgis.execute("SELECT count(*) FROM shown") == [(3,)]


def test_table_that_is_in_place_when_another_fails_is_named(postgis):
    station = points(5564, (6_324_000, 5_594_000), a=[45.0], d=[100.0])
    postgis.execute("CREATE VIEW lines AS SELECT 1")
    outputs = {"OUTPUT": postgis.output("ends"), "LINES": postgis.output("lines")}
    log = Log()
    refused(
        "directproblem", station, AZIMUTH_FIELD="a", DISTANCE_FIELD="d", feedback=log, **outputs
    )
    assert "public.ends)” is already written in full" in "".join(log.warnings)
    assert relations_in(postgis) == ["ends", "ends_id_seq", "ends_pkey"]


def test_qgis_opens_a_table_under_its_own_name(tmp_path):
    path = tmp_path / "a.gpkg"
    output = QgsProcessingOutputLayerDefinition(table_of(path, "b"), QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("spheroid:parcelarea")
    context = new_context()
    algorithm.run({"INPUT": parcels(1), "OUTPUT": output}, context, Log())
    assert list(context.layersToLoadOnCompletion()) == [f"{path}|layername=b"]


def test_cancelled_table_of_spatialite_says_that_the_older_one_is_gone(tmp_path):
    path = tmp_path / "a.sqlite"
    run("parcelarea", parcels(3), OUTPUT=table_of(path, "a"))
    run("parcelarea", parcels(3), OUTPUT=table_of(path, "b"))
    outcome = run("parcelarea", parcels(5000), OUTPUT=table_of(path, "b"), feedback=cancelling())
    assert "it is gone" in outcome.warnings
    assert tables_in(path) == {"a": 3}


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


@pytest.mark.parametrize("is_on_server", [False, True])
def test_regional_system_that_qgis_has_no_srid_for(is_on_server, postgis):
    postgis.execute("DELETE FROM spatial_ref_sys WHERE srid = 9821")
    if is_on_server:
        system = osr.SpatialReference()
        system.ImportFromEPSG(9821)
        texts = f"$${system.ExportToWkt()}$$, '{system.ExportToProj4()}'"
        postgis.execute(f"INSERT INTO spatial_ref_sys VALUES (9821, 'EPSG', 9821, {texts})")
    layer = make_layer("Polygon", 9821, [square(300_000, 5_594_000)])
    outcome = run("parcelarea", layer, OUTPUT=postgis.output("a"))
    assert postgis.execute("SELECT ST_SRID(geom) FROM a") == [(9821 if is_on_server else 0,)]
    assert ("SRID 0" in outcome.warnings) != is_on_server
    assert (outcome.warnings == "") == is_on_server


def test_table_for_a_read_only_geopackage_leaves_nothing_to_remove():
    layer = parcels(1)
    log = Log()
    with ordinary_users_folder() as folder:
        run("parcelarea", layer, OUTPUT=folder / "a.gpkg")
        (folder / "a.gpkg").chmod(0o444)
        output = f"ogr:dbname='{folder / 'a.gpkg'}' table=\"b\" (geom)"
        assert "read-only" in refused("parcelarea", layer, feedback=log, OUTPUT=output)
    assert "unfinished" not in " ".join(log.warnings)
