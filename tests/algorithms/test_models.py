import json
import re
from unittest.mock import Mock

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

from spheroid.algorithms import models
from support import ROOT, Log, coordinates, new_context, refused, rows, run

EXAMPLES = ROOT / "examples"
PARAMETERS = {
    "cataloguetostatement": "INPUT CRS AXES SYSTEM REGION ZONE FIELD ROUND POINT_ERROR "
    "NEIGHBOURS NEIGHBOUR_FIELD AUTHOR areas:OUTPUT statement:PDF statement:REPORT statement:TABLE",
    "fieldtostatements": "INPUT AREAS COUNT SHARES SHARE_NAME_FIELD SHARE_AREA_FIELD SHARE_UNIT "
    "BEARING GUIDE START ROAD AREA DECIMALS SYSTEM REGION ZONE POINT_ERROR AUTHOR "
    "parts:OUTPUT statement:PDF",
    "exchangetocheck": "INPUT CRS NEIGHBOURS NEIGHBOUR_FIELD TOLERANCE TRUST_CRS "
    "import:OUTPUT check:OUTPUT check:SHAPES check:REPORT",
    "districttosheets": "INPUT SCALE CRS grid:OUTPUT list:OUTPUT",
    "benchmarkstoheights": "INPUT HEIGHT_FIELD LEVELLED_FIELD POINTS POINTS_FIELD "
    "geoid:GRID geoid:RESIDUALS geoid:REPORT heights:OUTPUT",
}


@pytest.mark.parametrize("name", PARAMETERS)
def test_model_keeps_its_ids_in_ukrainian_and_saves_as_the_users_own(name, ukrainian, tmp_path):
    model = QgsApplication.processingRegistry().algorithmById(f"spheroid:{name}")
    assert {p.name() for p in model.parameterDefinitions()} >= set(PARAMETERS[name].split())
    copy, loaded = model.editable_copy(), QgsProcessingModelAlgorithm()
    assert copy.sourceFilePath() == ""
    assert copy.toFile(str(tmp_path / "моя.model3"))
    assert loaded.fromFile(str(tmp_path / "моя.model3"))
    labels = [
        {p.description() for p in m.destinationParameterDefinitions()} for m in (loaded, model)
    ]
    assert labels[0] == labels[1]
    assert (loaded.validate(), loaded.displayName()[:3]) == ((True, []), "Від")


def test_catalogue_to_statement(tmp_path):
    outcome = run(
        "cataloguetostatement",
        EXAMPLES / "catalogue.csv",
        CRS="EPSG:7827",
        POINT_ERROR=0.1,
        **{"areas:OUTPUT": "TEMPORARY_OUTPUT", "statement:REPORT": tmp_path / "s.html"},
    )
    north = [5_557_120.15, 5_557_188.40, 5_557_214.93, 5_557_171.08, 5_557_112.56]
    east = [3_357_410.32, 3_357_402.77, 3_357_466.05, 3_357_521.64, 3_357_498.20]
    ring = pyproj.Transformer.from_crs(7827, 5561, always_xy=True).transform(east, north)
    expected = abs(pyproj.Geod(ellps="krass").polygon_area_perimeter(*ring)[0])
    layer = outcome.open("areas:OUTPUT")
    assert (layer.crs().authid(), rows(layer)[0]["area_ell"]) == (
        "EPSG:5564",
        approx(expected, abs=2e-3),
    )
    # The catalogue has centimetres, so the statement gives those, and the area that they enclose.
    zone = pyproj.Proj("EPSG:5564")
    printed = [np.round(axis, 2) for axis in zone(*ring)]
    stated, _ = pyproj.Geod(ellps="krass").polygon_area_perimeter(*zone(*printed, inverse=True))
    page = (tmp_path / "s.html").read_text("utf-8")
    assert f"{abs(stated):.2f} (" in page
    assert f">{printed[1][0]:.2f}<" in page
    assert "accuracy 3.5 m" in outcome.log


def test_field_and_shares_to_statements(tmp_path):
    outcome = run(
        "fieldtostatements",
        EXAMPLES / "field.geojson",
        SHARES=EXAMPLES / "shares.csv",
        SHARE_NAME_FIELD="name",
        SHARE_AREA_FIELD="hectares",
        SHARE_UNIT=1,
        ROAD=4,
        **{"parts:OUTPUT": "TEMPORARY_OUTPUT", "statement:REPORT": tmp_path / "s.html"},
    )
    statements = (tmp_path / "s.html").read_text("utf-8").split("Land parcel: ")[1:]
    by_name = {text.partition("<")[0]: text for text in statements}
    assert len(by_name) == outcome.open("parts:OUTPUT").featureCount() == 9
    for number, hectares in enumerate(["0.8500", "1.2345", "0.6218", "0.9000"], 1):
        assert f"({hectares})" in by_name[f"Пай {number}"]
        assert f"Road {number}" in by_name[f"Пай {number}"]
    assert outcome.warnings == ""


def test_district_to_sheets():
    outputs = dict.fromkeys(("grid:OUTPUT", "list:OUTPUT"), "TEMPORARY_OUTPUT")
    outcome = run("districttosheets", EXAMPLES / "district.geojson", SCALE=2, **outputs)
    # 29.7° to 30.6° and 49.96° to 50.38°: rows 3 and 4 of 40′, either side of 30°.
    expected = ["M-35-XVIII", "M-36-XIII", "M-35-XXIV", "M-36-XIX"]
    assert {row["name"] for row in rows(outcome.open("grid:OUTPUT"))} == set(expected)
    assert rows(outcome.open("list:OUTPUT"))[0]["sheets"] == "; ".join(expected)


def test_benchmarks_to_heights(tmp_path):
    outcome = run(
        "benchmarkstoheights",
        EXAMPLES / "benchmarks.geojson",
        HEIGHT_FIELD="h_gnss",
        LEVELLED_FIELD="h_level",
        POINTS=EXAMPLES / "gnss_points.geojson",
        POINTS_FIELD="h_gnss",
        **{"geoid:GRID": tmp_path / "g.tif", "heights:OUTPUT": "TEMPORARY_OUTPUT"},
    )
    features = json.loads((EXAMPLES / "gnss_points.geojson").read_text("utf-8"))["features"]
    places = np.transpose(
        [[*f["geometry"]["coordinates"], f["properties"]["h_gnss"]] for f in features]
    )
    shift = pyproj.Transformer.from_pipeline(f'+proj=vgridshift +grids="{tmp_path / "g.tif"}"')
    found = [row["height_out"] for row in rows(outcome.open("heights:OUTPUT"))]
    assert found == approx(shift.transform(*places)[2].tolist(), abs=1e-3)
    assert re.search(r"Outliers.*\bRp20\b", outcome.warnings)


def first_model():
    return QgsApplication.processingRegistry().algorithmById("spheroid:cataloguetostatement")


def as_in_the_dialog(tmp_path, **settings):
    """The first model's parameters, with the defaults that its dialog shows."""
    defaults = {p.name(): p.defaultValueForGui() for p in first_model().parameterDefinitions()}
    return {
        **defaults,
        "INPUT": str(EXAMPLES / "catalogue.csv"),
        "areas:OUTPUT": "TEMPORARY_OUTPUT",
        "statement:PDF": str(tmp_path / "s.pdf"),
        **settings,
    }


@pytest.mark.parametrize("crs", ["EPSG:7827", None])
def test_dialog_keeps_the_catalogues_system_even_a_local_one(crs, tmp_path):
    outcome = run("cataloguetostatement", **as_in_the_dialog(tmp_path, CRS=crs))
    layer = outcome.open("areas:OUTPUT")
    assert layer.crs().authid() == (crs or "")
    corners = coordinates(next(layer.getFeatures()).geometry()).tolist()
    assert [3_357_410.32, 5_557_120.15] in corners
    assert (tmp_path / "s.pdf").read_bytes().startswith(b"%PDF")
    assert first_model().parameterDefinition("statement:PDF").createByDefault()


def test_statement_is_told_of_a_move(tmp_path):
    kyiv_region = first_model().parameterDefinition("REGION").options().index("Kyiv region (32)")
    settings = {"CRS": "EPSG:7827", "SYSTEM": 2, "REGION": kyiv_region, "AUTHOR": "Виконавець 1"}
    outcome = run("cataloguetostatement", **as_in_the_dialog(tmp_path, **settings))
    layer = outcome.open("areas:OUTPUT")
    assert layer.crs().authid() == "EPSG:9821"
    corners = coordinates(next(layer.getFeatures()).geometry())
    assert (corners == corners.round(2)).all()
    passed = outcome.results["CHILD_INPUTS"]["statement"]
    assert (passed["AUTHOR"], passed["DECIMALS"]) == ("Виконавець 1", 2)
    assert "CS63 zone X3" in passed["SOURCE_NOTE"]


def test_warnings_end_the_log(tmp_path):
    log = Log()
    log.warnings = log.infos
    settings = {"CRS": "EPSG:7827", "SYSTEM": 0, "POINT_ERROR": 0.1}
    run("cataloguetostatement", feedback=log, **as_in_the_dialog(tmp_path, **settings))
    text = "\n".join(log.infos)
    assert text.index("good only to 3.5 m") > text.rindex("Plane areas are in")


@pytest.mark.parametrize(("platform", "count"), [("desktop", 1), ("qgis_process", 0)])
def test_dialog_that_stays_on_the_parameters_is_turned_to_its_log(
    platform, count, tmp_path, monkeypatch
):
    monkeypatch.setattr(models, "QgsApplication", Mock(platform=lambda: platform))
    foreground = QgsProcessingModelAlgorithm.Flag.FlagNoThreading
    monkeypatch.setattr(models.Model, "flags", lambda self: foreground)
    log = Log()
    log.reportError = Mock()
    run("cataloguetostatement", feedback=log, **as_in_the_dialog(tmp_path))
    assert log.reportError.call_count == count


def test_model_fails_when_no_parcel_is_measured(file, tmp_path):
    bow_tie = file("1;100;100\n2;200;200\n3;100;200\n4;200;100\n")
    log = Log()
    settings = as_in_the_dialog(tmp_path, INPUT=bow_tie)
    assert "No parcel was measured" in refused("cataloguetostatement", feedback=log, **settings)
    assert any("crosses itself" in warning for warning in log.warnings)


def test_warnings_are_shown_when_a_later_step_stops(tmp_path):
    log = Log()
    refused("cataloguetostatement", feedback=log, **as_in_the_dialog(tmp_path, SYSTEM=0))
    assert any("no coordinate system" in warning for warning in log.warnings)


@pytest.mark.parametrize("model", ["cataloguetostatement", "fieldtostatements"])
@pytest.mark.parametrize("name", ["SYSTEM", "REGION"])
def test_models_have_the_choices_that_the_statement_advises(model, name, ukrainian):
    registry = QgsApplication.processingRegistry()
    step = registry.algorithmById("spheroid:parcelstatement")
    own = registry.algorithmById(f"spheroid:{model}").parameterDefinition(name)
    assert own.description() == step.parameterDefinition(name).description()
    assert own.options() == step.parameterDefinition(name).options()


@pytest.mark.parametrize("name", PARAMETERS)
def test_model_has_the_command_that_history_keeps(name):
    model = QgsApplication.processingRegistry().createAlgorithmById(f"spheroid:{name}")
    command = model.asPythonCommand({}, new_context())
    assert command.startswith(f'processing.run("spheroid:{name}"')
