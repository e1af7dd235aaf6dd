"""The plugin as a whole: loading, packaging, models and background runs."""

import ast
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from pytest import approx
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsProcessingAlgRunnerTask,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsVectorLayer,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QEventLoop, QThread

import oracles
from package import build_zip, shipped_files
from sandbox import Profile
from support import ROOT, Log, corners, make_layer, new_context, points, polygon, rows, run
from texts import syntax_tree

EXAMPLE = ROOT / "examples" / "parcels.geojson"


def registry():
    return QgsApplication.processingRegistry()


def test_unload_and_reload(plugin):
    for _ in range(3):
        plugin.unload()
        assert registry().providerById("spheroid") is None
        assert not QgsExpression.isFunctionName("spheroid_area")
        plugin.initProcessing()
        plugin.initProcessing()
        assert registry().algorithmById("spheroid:parcelarea") is not None
        assert QgsExpression.isFunctionName("spheroid_area")


def test_model_chains_zone_and_areas(tmp_path):
    model = QgsProcessingModelAlgorithm("chain", "tests")
    model.addModelParameter(
        QgsProcessingParameterFeatureSource("INPUT"), QgsProcessingModelParameter("INPUT")
    )
    steps = {
        "reprojecttozone": Source.fromModelParameter("INPUT"),
        "parcelarea": Source.fromChildOutput("reprojecttozone", "OUTPUT"),
    }
    for name, source in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"spheroid:{name}")
        child.setChildId(name)
        child.addParameterSources("INPUT", [source])
        if name == "parcelarea":
            output = QgsProcessingModelOutput("areas")
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"areas": output})
        model.addChildAlgorithm(child)
    model.toFile(str(tmp_path / "chain.model3"))
    loaded = QgsProcessingModelAlgorithm()
    assert loaded.fromFile(str(tmp_path / "chain.model3"))
    (destination,) = (parameter.name() for parameter in loaded.destinationParameterDefinitions())

    ring = oracles.unproject(corners(-176_000, 5_594_000), 33)[:, ::-1]
    outcome = run(loaded, make_layer("Polygon", 5561, [polygon(ring)]), **{destination: "memory:"})
    (row,) = rows(outcome.open(destination))
    assert (row["area_grid"], row["area_ell"]) == approx((10_000, 9992.404), abs=5e-4)
    assert outcome.results["CHILD_RESULTS"]["parcelarea"]["TOTAL_ELL"] == row["area_ell"]


@pytest.mark.parametrize("name", ["reprojecttozone", "parcelarea"])
def test_twenty_background_runs(name):
    expected = run(name, EXAMPLE)
    for _ in range(20):
        context, feedback, loop, ended = new_context(), Log(), QEventLoop(), []
        parameters = {"INPUT": str(EXAMPLE), "OUTPUT": "TEMPORARY_OUTPUT"}
        task = QgsProcessingAlgRunnerTask(
            registry().algorithmById(f"spheroid:{name}"), parameters, context, feedback
        )
        task.executed.connect(lambda *result, ended=ended: ended.extend(result))
        task.executed.connect(loop.quit)
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        assert ended[0]
        layer = context.getMapLayer(ended[1]["OUTPUT"])
        assert rows(layer) == expected.rows
        assert layer.extent() == expected.layer.extent()


@pytest.mark.parametrize("system", [6, 8])
def test_outputs_system_outlives_the_thread_that_made_it(system):
    layer, context = points(4267, (-100.123, 40)), new_context()  # systems that no other test makes
    parameters = {"INPUT": layer, "SYSTEM": system, "OUTPUT": "TEMPORARY_OUTPUT"}
    algorithm, results = registry().createAlgorithmById("spheroid:reprojecttozone"), {}

    class Worker(QThread):
        def run(self):
            results.update(algorithm.runPrepared(parameters, context, feedback))

    feedback, worker = Log(), Worker()
    assert algorithm.prepare(parameters, context, feedback)
    worker.start()
    worker.wait()
    QThread.msleep(100)  # the thread's PROJ context goes a moment after wait() returns
    algorithm.postProcess(context, feedback)
    output = context.getMapLayer(results["OUTPUT"])
    assert "NAD27" in output.crs().toWkt()
    assert run("addcoordinates", output, SYSTEM=system).row["lon"] == approx(-100.123)


def test_zip_holds_the_plugin_alone(tmp_path):
    names = zipfile.ZipFile(build_zip(tmp_path)).namelist()
    assert {"spheroid/metadata.txt", "spheroid/LICENSE", "spheroid/geodesy/__init__.py"} <= set(
        names
    )
    assert not [name for name in names if re.search(r"/(tests|tools|__pycache__)/", name)]


def test_resource_list_is_complete():
    listed = set(re.findall(r"<file>(.*)</file>", (ROOT / "resources.qrc").read_text()))
    assert listed == {path.relative_to(ROOT).as_posix() for path in ROOT.glob("resources/**/*.*")}


@pytest.mark.parametrize("folder", ["spheroid", "spheroid-main"])
def test_qgis_process_runs_it_under_any_folder_name(folder, tmp_path):
    profile = Profile(tmp_path)
    shutil.move(profile.plugins / "spheroid", profile.plugins / folder)
    (settings,) = tmp_path.rglob("QGIS3.ini")
    settings.write_text(settings.read_text().replace("spheroid=", f"{folder}="))
    done = profile.run("spheroid:reprojecttozone", INPUT=EXAMPLE, OUTPUT=tmp_path / "out.gpkg")
    assert done.returncode == 0, done.stderr
    assert QgsVectorLayer(str(tmp_path / "out.gpkg")).crs().authid() == "EPSG:5564"
    stopped = profile.run(
        "spheroid:reprojecttozone", INPUT=EXAMPLE, ZONE=9, OUTPUT=tmp_path / "no.gpkg"
    )
    assert stopped.returncode
    assert "has no zone 9" in stopped.stderr
    assert "Traceback" not in stopped.stderr + done.stderr


def test_core_imports_without_qgis(tmp_path):
    code = (
        "import sys; sys.modules.update(qgis=None, PyQt5=None, osgeo=None); import spheroid.geodesy"
    )
    subprocess.run([sys.executable, "-c", code], cwd=Profile(tmp_path).plugins, check=True)


def test_pytest_starts_no_qgis_for_the_core():
    code = "import sys, pytest; sys.modules.update(qgis=None); sys.exit(pytest.main(sys.argv[1:]))"
    options = ["-p", "no:cacheprovider", "tests/geodesy/test_longitudes.py"]
    subprocess.run([sys.executable, "-c", code, *options], cwd=ROOT, check=True)


def test_pip_gets_every_package_of_the_core():
    listed = set(re.findall(r'"(spheroid\.geodesy[\w.]*)"', (ROOT / "pyproject.toml").read_text()))
    folders = (path.parent.relative_to(ROOT) for path in ROOT.glob("geodesy/**/__init__.py"))
    assert listed == {".".join(("spheroid", *folder.parts)) for folder in folders}


def shipped_code(*kinds):
    """The source of each node of these kinds in the shipped modules."""
    trees = (syntax_tree(path) for path in shipped_files() if path.suffix == ".py")
    return {
        ast.unparse(node) for tree in trees for node in ast.walk(tree) if isinstance(node, kinds)
    }


def test_only_geod_comes_from_pyproj():
    """Its other classes crash QGIS in background runs."""
    imports = shipped_code(ast.Import, ast.ImportFrom)
    assert {line for line in imports if "pyproj" in line} == {"from pyproj import Geod"}


def test_nothing_crashes_the_repositorys_check_for_qt_6():
    """These are the forms on which QGIS's pyqt5_to_pyqt6.py raises an exception."""
    crashing = re.compile(
        r"QVariant\.Type$"
        r"|QDateTime\(\w+\.[\w.]+\("  # it takes the argument for a call of a bare name
        r"|\w+[.\[]\S* = QFontMetricsF?\("  # and the target for a bare name
    )
    assert list(filter(crashing.match, shipped_code(ast.Attribute, ast.Call, ast.Assign))) == []
