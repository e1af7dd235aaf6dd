"""A temporary PDF is opened after a run from a tool's dialog, and after no other run."""

from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingMultiStepFeedback,
    QgsProject,
)
from qgis.PyQt.QtGui import QDesktopServices

from support import ROOT, make_layer, new_context, run, square

TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture
def opened(monkeypatch):
    paths = []
    monkeypatch.setattr(
        QDesktopServices, "openUrl", lambda url: not paths.append(Path(url.toLocalFile()))
    )
    return paths


@pytest.fixture
def layer():
    shapes = [square(6_324_000, 5_594_000), square(6_324_100, 5_594_000)]
    return QgsProject.instance().addMapLayer(make_layer("Polygon", 5564, shapes))


@pytest.fixture
def dialog(request, monkeypatch):
    from processing.gui import AlgorithmDialog, ParametersPanel

    for module in (AlgorithmDialog, ParametersPanel):
        monkeypatch.setattr(module, "iface", None, raising=False)
    name = getattr(request, "param", "parcelstatement")
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"spheroid:{name}")
    dialog = AlgorithmDialog.AlgorithmDialog(algorithm)
    dialog.show()
    yield dialog
    dialog.hide()


def press_run(dialog, **parameters):
    dialog.setParameters(parameters)
    dialog.runAlgorithm()
    while QgsApplication.taskManager().countActiveTasks() or not dialog.wasExecuted():
        QgsApplication.processEvents()


def test_dialog_opens_its_default_pdf(layer, dialog, opened):
    press_run(dialog, INPUT=layer.id())
    assert opened == [Path(dialog.results()["PDF"])]
    assert opened[0].read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("dialog", ["cataloguetostatement"], indirect=True)
def test_ready_made_model_opens_its_pdf_once(dialog, opened):
    press_run(dialog, INPUT=str(ROOT / "examples" / "catalogue.csv"), CRS="EPSG:7827", SYSTEM=9)
    assert opened == [Path(dialog.results()["statement:PDF"])]


def test_named_pdf_is_not_opened(layer, dialog, opened, tmp_path):
    press_run(dialog, INPUT=layer.id(), PDF=str(tmp_path / "s.pdf"))
    assert (tmp_path / "s.pdf").exists()
    assert opened == []


def test_iterating_opens_only_the_first(layer, dialog, opened):
    each = QgsProcessingFeatureSourceDefinition(layer.id())
    each.flags = QgsProcessingFeatureSourceDefinition.Flag.FlagCreateIndividualOutputPerInputFeature
    press_run(dialog, INPUT=each)
    assert layer.featureCount() > len(opened) == 1


def test_script_batch_and_step_of_a_model_open_nothing(layer, dialog, opened):
    """A batch and a model wrap the feedback of their dialog."""
    assert run("parcelstatement", layer, PDF=TEMPORARY).results["STATED"]
    feedback = dialog.createFeedback()
    step = QgsProcessingMultiStepFeedback(2, feedback)
    _, is_done = dialog.algorithm().run({"INPUT": layer, "PDF": TEMPORARY}, new_context(), step)
    assert is_done
    assert opened == []
