"""Texts that are read back from users' saved systems, projects and files, as version 0.2.0 wrote them.

They are a file format. If a test here fails, change the code back: never change its literal.
"""

import json
import zlib

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from spheroid.formats import guarded, read_field, unguarded
from spheroid.toolkit.crs import Crs, SavedShiftField, local_crs, saved_text

RELEASED = {
    "AFFINE_METHOD": "Affine parametric transformation",
    "NAME_REMARK": "Name, percent-encoded: ",
    "FIT_SCOPE": "Local surveys. Leave-one-out RMS error of the key, m: ",
    "UNSPECIFIED_DATUM": "Not specified (based on {ellipsoid} ellipsoid)",
    "SHIFT_FIELD_MARK": "+spheroid_field=",
}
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
    return local_crs(Crs.epsg(5564), 0j, 5_560_000 + 6_320_000j, np.eye(2), name, fit_error)


@pytest.fixture
def field_path(tmp_path):
    path = tmp_path / "released.json"
    path.write_text(json.dumps(FIELD_FILE), "ascii")
    return path


def test_every_saved_text_is_as_released():
    assert {name: text for name, text in vars(saved_text).items() if name.isupper()} == RELEASED


def test_a_fitted_town_system_is_written_and_read_back_in_the_released_words():
    wkt = town("Біла", fit_error=0.021).wkt
    assert 'BASEPROJCRS["Plane of UCS-2000 / Gauss-Kruger zone 6, east first"' in wkt
    assert 'DERIVINGCONVERSION["Key",METHOD["Affine parametric transformation"' in wkt
    assert 'SCOPE["Local surveys. Leave-one-out RMS error of the key, m: 0.021"]' in wkt
    assert 'REMARK["Name, percent-encoded: %D0%91%D1%96%D0%BB%D0%B0"]' in wkt
    reopened = Crs(wkt, authid="")
    assert (reopened.name, reopened.fit_error, reopened.is_local) == ("Біла", 0.021, True)


def test_a_town_system_with_no_name_and_no_fit_has_the_released_words():
    wkt = town("").wkt
    assert wkt.startswith('DERIVEDPROJCRS["Local system"')
    assert 'SCOPE["Local surveys."]' in wkt


def test_a_nameless_datum_is_written_and_read_back_in_the_released_words():
    bare = Crs.of(QgsCoordinateReferenceSystem("PROJ:+proj=tmerc +lon_0=31.7 +ellps=krass"))
    saved = Crs.as_described(bare.json)
    assert 'DATUM["Not specified (based on Krassovsky, 1942 ellipsoid)"' in saved.wkt
    assert saved.datum.name is None


def test_a_released_field_file_is_read_and_written_alike(field_path, tmp_path):
    field = read_field(str(field_path))
    field.save(str(tmp_path / "town.json"))
    assert json.loads((tmp_path / "town.json").read_text("ascii")) == FIELD_FILE


def test_a_field_in_a_project_has_the_released_pipeline(field_path):
    path = field_path.as_posix()
    checksum = zlib.crc32(field_path.read_bytes())
    released = f'+proj=pipeline +step +proj=tinshift +file="{path}" +spheroid_field={checksum}'
    assert SavedShiftField(path).pipeline(Crs.epsg(4284), Crs.epsg(5561)) == released
    assert SavedShiftField.path_in(released) == path


def test_a_csv_cell_has_the_released_guard():
    assert (guarded("=A1"), unguarded("'=A1")) == ("'=A1", "=A1")
