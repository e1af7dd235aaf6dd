"""Layers in a real PostGIS database."""

from dataclasses import replace

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from support import Log, points, refused, run

UNREAD = "could not be read to its end"


@pytest.fixture
def cadastre(postgis):
    """A database whose table `parcels` has three squares of a hectare."""
    postgis.execute(
        """
        CREATE TABLE parcels (id integer PRIMARY KEY, geom geometry(Polygon, 5564));
        INSERT INTO parcels
        SELECT n, ST_MakeEnvelope(6324000 + 100 * n, 5594000, 6324100 + 100 * n, 5594100, 5564)
        FROM generate_series(1, 3) AS n
        """
    )
    yield postgis
    QgsProject.instance().clear()


def test_a_table_is_measured_into_another(cadastre):
    run("parcelarea", cadastre.layer("parcels"), OUTPUT=cadastre.output("measured"))
    assert cadastre.execute("SELECT area_grid FROM measured") == [(10_000,)] * 3


def assert_protected(database, layer, output=None, words="would overwrite the input"):
    assert layer.isValid()
    assert words in refused("parcelarea", layer, OUTPUT=output or database.output("parcels"))
    assert database.execute("SELECT count(*) FROM parcels") == [(3,)]


def assert_written(database, layer, table):
    run("parcelarea", layer, OUTPUT=database.output(table))
    assert database.execute(f"SELECT area_grid FROM {table}") == [(10_000,)] * 3


@pytest.fixture
def service(cadastre, tmp_path, monkeypatch):
    """The database's connection by the name of a service."""
    settings = cadastre.connection.replace("'", "").replace(" ", "\n")
    (tmp_path / "services").write_text(f"[{cadastre.name}]\n{settings}\n", "utf-8")
    monkeypatch.setenv("PGSERVICEFILE", str(tmp_path / "services"))
    return f"service='{cadastre.name}'"


@pytest.mark.parametrize(
    ("provider", "address"),
    [
        ("postgres", '{connection} table="public"."parcels" (geom)'),
        ("postgres", '{connection} table="parcels" (geom)'),
        ("postgres", '{service} table="public"."parcels" (geom)'),
        ("postgres", '{connection} key=\'id\' table="public"."outer view" (geom)'),
        ("postgres", '{connection} table="public"."parcels" (geom) sql=id > 0'),
        ("ogr", "PG:{connection}|layername=parcels"),
        ("ogr", "PG:{service}|layername=outer view"),
        ("ogr", "PG:{connection} tables=parcels"),
    ],
)
def test_table_is_protected_however_it_is_reached(provider, address, cadastre, service):
    cadastre.execute(
        """
        CREATE SCHEMA "owner's";
        CREATE VIEW "owner's".inner_view AS SELECT * FROM parcels WHERE ST_IsValid(geom);
        CREATE VIEW "outer view" AS SELECT * FROM "owner's".inner_view;
        CREATE TABLE older (id integer)
        """
    )
    address = address.format(connection=cadastre.connection, service=service)
    layer = QgsVectorLayer(address, "parcels", provider)
    assert_protected(cadastre, layer)
    assert_written(cadastre, layer, "older")


@pytest.mark.parametrize("table", ['"public"."parcels"', '"parcels"'])
def test_output_that_is_spelt_otherwise(table, cadastre, service):
    output = f"postgres://{service} table={table} (geom)"
    assert_protected(cadastre, cadastre.layer("parcels"), output)


def test_table_that_holds_a_part_of_the_layer(cadastre):
    cadastre.execute("CREATE TABLE district (LIKE parcels); ALTER TABLE parcels INHERIT district")
    assert_protected(cadastre, cadastre.layer("district"))


def query_layer(database, folder):
    return database.layer("(SELECT * FROM parcels)")


def view_of_a_function(database, folder):
    database.execute(
        """
        CREATE FUNCTION all_land() RETURNS SETOF parcels LANGUAGE plpgsql
        AS 'BEGIN RETURN QUERY SELECT * FROM parcels; END';
        CREATE VIEW land AS SELECT * FROM all_land()
        """
    )
    return database.layer("land")


def filtered_by_a_query(database, folder):
    database.execute("CREATE TABLE copied AS SELECT * FROM parcels")
    layer = database.layer("copied")
    assert layer.setSubsetString("id IN (SELECT id FROM parcels)")
    return layer


def vrt(database, folder):
    source = f"<SrcDataSource>PG:{database.connection}</SrcDataSource>"
    (folder / "in.vrt").write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="parcels">{source}</OGRVRTLayer></OGRVRTDataSource>',
        "utf-8",
    )
    return QgsVectorLayer(str(folder / "in.vrt"))


@pytest.mark.parametrize("make", [query_layer, view_of_a_function, filtered_by_a_query, vrt])
def test_layer_of_unknown_tables_is_written_only_to_a_new_one(make, cadastre, tmp_path):
    layer = make(cadastre, tmp_path)
    assert_protected(cadastre, layer, words="Name a new table")
    assert_written(cadastre, layer, "measured")


def test_table_of_the_same_name_in_another_database(cadastre):
    archive = replace(cadastre, name=f"{cadastre.name}_archive")
    cadastre.execute(f"CREATE DATABASE {archive.name} TEMPLATE {cadastre.name}")
    assert_written(archive, query_layer(cadastre, None), "parcels")


def test_two_outputs_in_one_table(cadastre, service):
    station = points(5564, (6_324_000, 5_594_000), a=[45.0], d=[100.0])
    outputs = {
        "OUTPUT": cadastre.output("new"),
        "LINES": f'postgres://{service} table="new" (geom)',
    }
    message = refused("directproblem", station, AZIMUTH_FIELD="a", DISTANCE_FIELD="d", **outputs)
    assert "Two outputs" in message


@pytest.fixture
def district(cadastre):
    """More parcels than are fetched at once."""
    cadastre.execute(
        "INSERT INTO parcels SELECT n, geom FROM parcels, generate_series(4, 5000) n WHERE id = 1"
    )
    return cadastre


def drop_connections(server, database):
    sessions = f"FROM pg_stat_activity WHERE datname = '{database.name}'"
    server.execute(f"SELECT pg_terminate_backend(pid, 5000) {sessions}")


@pytest.mark.parametrize("provider", ["postgres", "ogr"])
def test_connection_that_drops_in_mid_read(provider, district, postgis_server):
    layer = district.layer("parcels")
    if provider == "ogr":
        layer = QgsVectorLayer(f"PG:{district.connection}|layername=parcels")
    log = Log()
    log.progressChanged.connect(
        lambda done: 0 < done < 1 and drop_connections(postgis_server, district)
    )
    assert UNREAD in refused("parcelarea", layer, feedback=log)


def test_connection_that_was_lost_earlier_and_comes_back(cadastre, postgis_server):
    layer = cadastre.layer("parcels")
    run("parcelarea", layer)
    drop_connections(postgis_server, cadastre)
    assert run("parcelarea", layer).results["MEASURED"] == 3


@pytest.mark.parametrize("is_selection", [False, True])
@pytest.mark.parametrize("is_database_closed", [False, True])
def test_table_that_is_out_of_reach(is_database_closed, is_selection, cadastre, postgis_server):
    layer = QgsProject.instance().addMapLayer(cadastre.layer("parcels"))
    layer.selectByIds([1, 2])
    if is_database_closed:
        postgis_server.execute(f"ALTER DATABASE {cadastre.name} ALLOW_CONNECTIONS false")
        drop_connections(postgis_server, cadastre)
    else:
        cadastre.execute("ALTER TABLE parcels RENAME TO archive")
    source = QgsProcessingFeatureSourceDefinition(layer.id(), is_selection)
    assert UNREAD in refused("parcelarea", source)


def test_view_that_fails_at_one_row(district):
    district.execute("CREATE VIEW rated AS SELECT *, 1 / (id - 4500) AS rate FROM parcels")
    assert "division by zero" in refused("parcelarea", district.layer("rated"))


@pytest.mark.parametrize("left", [0, 1])
def test_estimated_count_is_not_believed(left, district):
    district.execute(f"ANALYZE parcels; DELETE FROM parcels WHERE id > {left}")
    layer = district.layer("parcels", options="estimatedmetadata=true type=Polygon srid=5564")
    assert layer.featureCount() == 5000
    assert len(run("parcelarea", layer).rows) == left
