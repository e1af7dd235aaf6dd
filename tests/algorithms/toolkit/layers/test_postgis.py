"""Layers in a real PostGIS database."""

import pytest

from support import run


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
    return postgis


def test_a_table_is_measured_into_another(cadastre):
    run("parcelarea", cadastre.layer("parcels"), OUTPUT=cadastre.output("measured"))
    assert cadastre.execute("SELECT area_grid FROM measured") == [(10_000,)] * 3
