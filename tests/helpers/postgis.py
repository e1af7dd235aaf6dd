"""A PostGIS server of the tests' own, in a temporary folder and reached only by a socket there."""

import os
import shutil
import subprocess
import tempfile
from contextlib import closing
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import psycopg2
import pytest
from qgis.core import QgsVectorLayer

PORT = 54329  # it only names the socket
USER = "surveyor"
_database_numbers = count(1)


@dataclass
class Database:
    host: str  # the socket's folder
    name: str

    @property
    def connection(self):
        """As libpq, QGIS and GDAL's `PG:` take it."""
        return f"dbname='{self.name}' host={self.host} port={PORT} user='{USER}'"

    def execute(self, sql):
        """Return the last statement's rows, if it has any."""
        with closing(psycopg2.connect(self.connection)) as connection:
            connection.autocommit = True
            cursor = connection.cursor()
            cursor.execute(sql)
            return cursor.fetchall() if cursor.description else None

    def layer(self, table, key="id", options=""):
        """A table or a view, or a query in brackets, whose geometry is `geom`."""
        schema = "" if table.startswith("(") else '"public".'
        address = f"{self.connection} key='{key}' {options} table={schema}\"{table}\" (geom)"
        layer = QgsVectorLayer(address, "parcels", "postgres")
        assert layer.isValid()
        return layer

    def output(self, table):
        """An output's value, as “Save to Database Table…” writes it."""
        return f'postgres://{self.connection} table="public"."{table}" (geom)'


def _programs():
    """The folder of a PostgreSQL that has PostGIS, as Debian lays them out."""
    for control in Path("/usr/share/postgresql").glob("*/extension/postgis.control"):
        return Path("/usr/lib/postgresql", control.parents[1].name, "bin")
    pytest.skip("PostGIS is not installed: apt-get install postgresql-postgis")


@pytest.fixture(scope="session")
def postgis_server():
    """The database that the tests' own are copied from."""
    programs = _programs()
    owner = "postgres" if os.geteuid() == 0 else None  # the server refuses to run as root
    # pytest's folders are closed to other users, and too long for a socket's path.
    with tempfile.TemporaryDirectory(prefix="postgis") as folder:
        if owner:
            shutil.chown(folder, owner)

        def call(program, *arguments):
            command = [programs / program, "-D", f"{folder}/data", *arguments]
            subprocess.run(command, user=owner, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        call("initdb", "-U", USER, "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync")
        settings = f"-k {folder} -p {PORT} -c listen_addresses= -c fsync=off -c autovacuum=off"
        settings += " -c shared_preload_libraries=postgis-3"  # or each connection loads it anew
        call("pg_ctl", "start", "-l", f"{folder}/log", "-o", settings)
        try:
            template = Database(folder, "postgres")
            template.execute("CREATE EXTENSION postgis")
            yield template
        finally:
            call("pg_ctl", "stop", "-m", "immediate")


@pytest.fixture
def postgis(postgis_server):
    """An empty database with PostGIS."""
    name = f"cadastre{next(_database_numbers)}"
    postgis_server.execute(f"CREATE DATABASE {name} TEMPLATE {postgis_server.name}")
    return Database(postgis_server.host, name)
