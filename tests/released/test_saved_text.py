"""Texts that are read back from users' saved systems, projects and files, spelled out.

They are a file format. If a test here fails, change the code back: never change its literal.
"""

import json
import zlib

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from spheroid.formats import guarded, read_shift_field, unguarded
from spheroid.geodesy.bounds import Bounds
from spheroid.toolkit.crs import (
    REGIONAL_SYSTEMS,
    Crs,
    SavedShiftField,
    System,
    convert,
    read_shift_field_path,
    town_crs,
    zone_system,
)
from support import make_layer, points, polygon, run

FIELD_FILE = {
    "file_type": "triangulation_file",
    "format_version": "1.0",
    "name": "town",
    "input_crs": "EPSG:4284",
    "output_crs": "EPSG:5561",
    "transformed_components": ["horizontal"],
    "spheroid": {
        "version": 1,
        "method": "triangles",
        "points": 3,
        "leave_one_out_rms": 0.04,
        "misfits": ["7"],
    },
    "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
    "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
    "vertices": [[30, 50, 30.001, 50.002], [31, 50, 31.001, 50.002], [30, 51, 30.001, 51.002]],
    "triangles": [[0, 1, 2]],
}


def town(name, fit_error=None):
    return town_crs(Crs.epsg(5564), 0j, 5_560_000 + 6_320_000j, np.eye(2), name, fit_error)


@pytest.fixture
def field_path(tmp_path):
    path = tmp_path / "released.json"
    path.write_text(json.dumps(FIELD_FILE), "ascii")
    return path


def test_a_fitted_town_system_is_written_and_read_back_in_the_released_words():
    wkt = town("Біла", fit_error=0.021).wkt
    assert 'BASEPROJCRS["Plane of UCS-2000 / Gauss-Kruger zone 6, east first"' in wkt
    assert 'DERIVINGCONVERSION["Key",METHOD["Affine parametric transformation"' in wkt
    assert 'SCOPE["Local surveys. Leave-one-out RMS error of the key, m: 0.021"]' in wkt
    assert 'REMARK["Name, percent-encoded: %D0%91%D1%96%D0%BB%D0%B0"]' in wkt
    reopened = Crs(wkt, authid="")
    assert (reopened.name, reopened.fit_error, reopened.is_town_system) == ("Біла", 0.021, True)


def test_a_town_system_with_no_name_and_no_fit_has_the_released_words():
    wkt = town("").wkt
    assert wkt.startswith('DERIVEDPROJCRS["Local system"')
    assert 'SCOPE["Local surveys."]' in wkt


def test_a_fit_from_an_archive_in_sk_63_has_the_released_words():
    x = np.array([5_570_000.0, 5_600_000.0, 5_580_000.0, 5_590_000.0])
    y = np.array([3_350_000.0, 3_360_000.0, 3_390_000.0, 3_340_000.0])
    to_x, to_y = convert(Crs.epsg(7827), Crs.epsg(28406), x, y)
    names = ("FROM_X", "FROM_Y", "TO_X", "TO_Y")
    table = make_layer(
        "None", "", [None] * 4, **dict(zip(names, np.array([x, y, to_x, to_y]).tolist()))
    )
    layer = points(7827, (3_360_000, 5_585_000))
    fields = {name: name for name in names}
    fit = run("fitcommonpoints", layer, POINTS=table, TARGET_CRS="EPSG:5564", **fields)
    wkt = fit.results["CRS_WKT"]
    assert 'BASEPROJCRS["Plane of Archive\'s projection, east first"' in wkt
    assert 'SCOPE["Local surveys. Leave-one-out RMS error of the key, m: 0.000"]' in wkt


def exported(method, name):
    district = make_layer("Polygon", 5561, [polygon([(30, 50), (32, 50), (32, 51), (30, 51)])])
    return run("conformalprojection", district, METHOD=method, NAME=name).results["CRS_WKT"]


def test_an_exported_design_has_the_released_words():
    wkt = exported(0, "Біла")
    assert wkt.startswith('DERIVEDPROJCRS["Bila",BASEPROJCRS["UCS-2000 / Stereographic"')
    assert (
        'DERIVINGCONVERSION["Bila",METHOD["PROJ-based operation method: +proj=pipeline +step' in wkt
    )


def test_an_exported_standard_projection_with_no_latin_name_has_the_released_words():
    wkt = exported(3, "地图")
    assert wkt.startswith('PROJCRS["Design",BASEGEOGCRS["UCS-2000"')
    assert 'CONVERSION["Design",METHOD[' in wkt


@pytest.mark.parametrize(
    ("system", "code", "name"),
    [
        (System.OWN_3, 4326, "WGS 84 / 3-degree Gauss-Kruger zone 10"),
        (System.OWN_6, 4326, "WGS 84 / 6-degree Gauss-Kruger zone 6"),
        (System.OWN_CENTRED, 5561, "UCS-2000 / Gauss-Kruger CM 30.25"),
    ],
)
def test_a_zone_that_epsg_lacks_has_the_released_name(system, code, name):
    crs = zone_system(system, Crs.epsg(code)).zone_for(Bounds.at(50, 30.25)).crs
    assert crs.wkt.startswith(f'PROJCRS["{name}"')


def test_a_regional_system_that_proj_lacks_has_the_released_words():
    crs = REGIONAL_SYSTEMS[0]._replace(code=0).crs
    assert crs.wkt.startswith('PROJCRS["UCS-2000 / LCS-32 Kyiv region"')
    assert 'SCOPE["Cadastre"]' in crs.wkt
    assert crs.short_name == "LCS-32"


def test_a_nameless_datum_is_written_and_read_back_in_the_released_words():
    bare = Crs.of(QgsCoordinateReferenceSystem("PROJ:+proj=tmerc +lon_0=31.7 +ellps=krass"))
    saved = Crs.as_described(bare.json)
    assert 'DATUM["Not specified (based on Krassovsky, 1942 ellipsoid)"' in saved.wkt
    assert saved.datum.name is None


def test_a_released_field_file_is_read_and_written_alike(field_path, tmp_path):
    field = read_shift_field(str(field_path))
    field.save(str(tmp_path / "town.json"))
    assert json.loads((tmp_path / "town.json").read_text("ascii")) == FIELD_FILE


def test_a_field_in_a_project_has_the_released_pipeline(field_path):
    path = field_path.as_posix()
    checksum = zlib.crc32(field_path.read_bytes())
    released = f'+proj=pipeline +step +proj=tinshift +file="{path}" +spheroid_field={checksum}'
    assert SavedShiftField(path).pipeline(Crs.epsg(4284), Crs.epsg(5561)) == released
    assert read_shift_field_path(released) == path


def test_a_csv_cell_has_the_released_guard():
    assert (guarded("=A1"), unguarded("'=A1")) == ("'=A1", "=A1")
