"""The loop that all algorithms share, through `parcelarea`."""

import pytest
from pytest import approx
from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from support import Log, make_layer, refused, run, square

SQUARE = square(6_324_000, 5_594_000)


@pytest.mark.parametrize("name", ["out.gpkg", "ділянки 1.shp", "out.geojson", "out.fgb"])
def test_own_output_as_input(name, tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE], doc=[10_020.0])
    settings = {"POINT_ERROR": 0.05, "RECORDED_FIELD": "doc"}
    first = run("parcelarea", layer, OUTPUT=tmp_path / name, **settings)
    second = run("parcelarea", first.layer, **{**settings, "POINT_ERROR": 0.2})
    assert second.layer.fields().names() == first.layer.fields().names()
    assert (first.row["over_grid"], second.row["over_grid"]) == (True, False)
    assert second.row["area_rms"] == approx(20)
    assert "not computed again: area_rms" in run("parcelarea", first.layer).warnings


def test_users_field_with_a_results_name_is_kept():
    outcome = run("parcelarea", make_layer("Polygon", 5564, [SQUARE], AREA_GRID=["mine"]))
    assert (outcome.row["AREA_GRI_1"], outcome.row["area_grid"]) == ("mine", 10_000)
    assert "is kept as" in outcome.warnings


@pytest.mark.parametrize("algorithm", ["parcelarea", "splitbyzone"])
@pytest.mark.parametrize("ids", [[7, 7], ["a", "b"]])
def test_field_fid_that_is_no_key(algorithm, ids, tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE] * 2, fid=ids)
    assert run(algorithm, layer, OUTPUT=tmp_path / "out.gpkg").column("fid") == ids


def test_output_that_cannot_be_written(tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE])
    (tmp_path / "file").touch()
    assert "out.gpkg" in refused("parcelarea", layer, OUTPUT=tmp_path / "file" / "out.gpkg")


def test_selection_only():
    layer = make_layer("Polygon", 5564, [SQUARE, square(5_594_000, 6_324_000)], n=[1, 2])
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([1])
    outcome = run("parcelarea", QgsProcessingFeatureSourceDefinition(layer.id(), True))
    QgsProject.instance().clear()
    assert (outcome.column("n"), outcome.warnings) == ([1], "")


@pytest.mark.parametrize(
    "algorithm", ["parcelarea", "reprojecttozone", "repaircoordinates", "splitbyzone"]
)
def test_progress_and_cancel(algorithm):
    layer, feedback, seen = make_layer("Polygon", 5564, [SQUARE] * 5000), Log(), []
    feedback.progressChanged.connect(
        lambda percent: percent > 30 and (seen.append(percent), feedback.cancel())
    )
    outcome = run(algorithm, layer, feedback=feedback)
    assert 30 < max(seen) < 100
    assert "Cancelled" in outcome.warnings
    assert outcome.results == {}


def test_outputs_left_blank_in_a_batch_are_skipped():
    blank = QgsProcessingOutputLayerDefinition("")  # what the batch dialog passes for an empty cell
    results = run("variablescaleconic", ISOCOLS=blank, INDICATRICES=blank, TABLE=blank).results
    assert results["MAX_ERROR_PPM"] == pytest.approx(897_000, abs=1)
    assert not {"ISOCOLS", "INDICATRICES", "TABLE"} & set(results)
