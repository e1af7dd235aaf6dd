"""A run in the background outlives the layers that it was given."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsFeatureRequest,
    QgsProcessingAlgRunnerTask,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
    qgsfunction,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QThread

from spheroid.algorithms.provider import ALGORITHMS
from spheroid.toolkit.compat import make_field
from support import ROOT, Log, Outcome, make_layer, new_context, rows, run, square

pytestmark = pytest.mark.usefixtures("remembered_fits")

PARCELS = [square(6324000 + 200 * step, 5594000) for step in range(3)]


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def layer_parameters(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"spheroid:{name}")
    kinds = {each.name(): each.type() for each in algorithm.parameterDefinitions()}
    return {key: kind for key, kind in kinds.items() if kind in ("source", "raster")}


def run_without_layers(name, log=None, **parameters):
    """Start a task as the dialog does, and close all the layers before it gets its turn."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"spheroid:{name}")
    context = new_context()
    parameters = {"OUTPUT": "TEMPORARY_OUTPUT", **parameters}
    feedback = log or Log()
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    layers = list(QgsProject.instance().mapLayers().values())
    if log is None:
        QgsProject.instance().removeAllMapLayers()
    ends = []
    loop = QEventLoop()
    task.executed.connect(lambda *end: (ends.append(end), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    ((is_done, results),) = ends
    assert all(map(sip.isdeleted, layers))
    assert is_done, feedback.textLog()
    for key, value in results.items():
        if isinstance(value, str) and context.temporaryLayerStore().mapLayer(value):
            results[key] = context.takeResultLayer(value)
    return Outcome(results, "\n".join(feedback.infos), "\n".join(feedback.warnings))


def contents(outcome):
    """The numbers, features and warnings of a run."""
    results = outcome.results.items()
    numbers = {key: value for key, value in results if isinstance(value, (int, float))}
    layers = {
        key: (rows(value), [feature.geometry().asWkt() for feature in value.getFeatures()])
        for key, value in results
        if isinstance(value, QgsVectorLayer)
    }
    return numbers, layers, outcome.warnings


@pytest.mark.parametrize("name", [algorithm.ID for algorithm in ALGORITHMS])
def test_every_algorithm_gives_the_same_without_its_layers(name, settings_of, project):
    settings = dict(settings_of[name])
    for key, kind in layer_parameters(name).items():
        if key in settings:
            layer = (QgsRasterLayer if kind == "raster" else QgsVectorLayer)(settings[key], key)
            settings[key] = project.addMapLayer(layer).id()
    expected = contents(run(name, **settings))
    assert contents(run_without_layers(name, **settings)) == expected


def in_memory(folder):
    return make_layer("Polygon", 5564, PARCELS, name=["a", "b", "c"])


def in_file(suffix):
    def layer(folder):
        path = folder / f"parcels.{suffix}"
        run("native:savefeatures", in_memory(folder), OUTPUT=path)
        return QgsVectorLayer(str(path), "parcels")

    return layer


def owners():
    layer = make_layer("None", 5564, [None] * 3, key=["a", "b", "c"], owner=["x", "y", "z"])
    layer.setName("owners")
    return QgsProject.instance().addMapLayer(layer)


def with_edits(folder):
    layer = in_file("gpkg")(folder)
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("name"), "edited")
    return layer


def with_join(folder):
    layer = in_file("gpkg")(folder)
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(owners())
    join.setJoinFieldName("key")
    join.setTargetFieldName("name")
    assert layer.addJoin(join)
    return layer


def with_looked_up_field(folder):
    owners()
    layer = in_memory(folder)
    formula = "attribute(get_feature('owners', 'key', name), 'owner')"
    layer.addExpressionField(formula, make_field("owner", str))
    return layer


def virtual(folder):
    QgsProject.instance().addMapLayer(in_file("gpkg")(folder))
    return QgsVectorLayer("?query=SELECT * FROM parcels", "virtual", "virtual")


@pytest.mark.parametrize("is_selection", [False, True])
@pytest.mark.parametrize(
    "make",
    [
        in_memory,
        in_file("gpkg"),
        in_file("shp"),
        with_edits,
        with_join,
        with_looked_up_field,
        virtual,
    ],
)
def test_every_kind_of_layer(make, is_selection, project, tmp_path):
    layer = project.addMapLayer(make(tmp_path))
    layer.selectByExpression("name <> 'b'")
    shown = [row for row in rows(layer) if not (is_selection and row["name"] == "b")]
    source = QgsProcessingFeatureSourceDefinition(layer.id(), is_selection)
    measured = run_without_layers("parcelarea", INPUT=source).rows
    assert [{key: row[key] for key in shown[0]} for row in measured] == shown
    assert [row["area_grid"] for row in measured] == [10_000] * len(shown)


def test_layer_given_as_an_object_is_removed_in_mid_run(project):
    layer = project.addMapLayer(in_memory(None))
    log = Log()
    log.progressChanged.connect(project.removeAllMapLayers)
    pushed = log.pushInfo

    def wait_for_removal(text):
        while log.progress() and not sip.isdeleted(layer):
            QThread.msleep(1)
        pushed(text)

    log.pushInfo = wait_for_removal
    outcome = run_without_layers("parcelarea", log, INPUT=layer)
    assert outcome.column("area_grid") == [10_000] * 3


def test_extent_and_system_given_as_layers(project):
    layer = project.addMapLayer(in_memory(None))
    settings = {"EXTENT": layer.id(), "CRS": layer.id()}
    expected = contents(run("sheetgrid", **settings))
    assert contents(run_without_layers("sheetgrid", **settings)) == expected


def test_edits_made_after_the_start_are_not_read(project):
    layer = project.addMapLayer(in_memory(None))
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("spheroid:parcelarea")
    parameters = {"INPUT": layer.id(), "OUTPUT": "TEMPORARY_OUTPUT"}
    context = new_context()
    assert algorithm.prepare(parameters, context, Log())
    layer.startEditing()
    layer.deleteFeature(next(layer.getFeatures(QgsFeatureRequest())).id())
    assert algorithm.runPrepared(parameters, context, Log())["MEASURED"] == 3


@pytest.mark.parametrize("formula", ["$id", "attribute('name')", "length(uuid())"])
def test_virtual_field_that_reads_no_layer_is_not_computed_at_the_start(formula, project):
    """The start holds up QGIS's window, and cannot be cancelled."""
    computed = []

    @qgsfunction(args="auto", group="Custom")
    def noted(value, feature, parent):
        computed.append(value)
        return value

    layer = project.addMapLayer(in_memory(None))
    layer.addExpressionField(f"noted({formula})", make_field("extra", str))
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("spheroid:parcelarea")
    parameters = {"INPUT": layer.id(), "OUTPUT": "TEMPORARY_OUTPUT"}
    context = new_context()
    try:
        assert algorithm.prepare(parameters, context, Log())
        assert not computed
        project.removeAllMapLayers()
        assert algorithm.runPrepared(parameters, context, Log())["MEASURED"] == 3
        assert computed
    finally:
        QgsExpression.unregisterFunction("noted")


def as_object(layer):
    return layer


def as_selection(layer):
    layer.selectAll()
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def remove(layer):
    QgsProject.instance().removeMapLayer(layer)


def empty(layer):
    layer.startEditing()
    layer.deleteFeatures(layer.allFeatureIds())


@pytest.mark.parametrize("meddle", [remove, empty])
@pytest.mark.parametrize("given", [QgsVectorLayer.id, as_selection, as_object])
def test_all_steps_of_a_model_read_the_layer_as_it_was(given, meddle, project):
    """QGIS 3.22 runs a model in the foreground, but heeds the mouse between its steps."""
    layer = project.addMapLayer(QgsVectorLayer(str(ROOT / "examples" / "district.geojson")))
    outputs = dict.fromkeys(("grid:OUTPUT", "list:OUTPUT"), "TEMPORARY_OUTPUT")
    log = Log()
    waiting = [layer]
    log.progressChanged.connect(lambda done: done and waiting and meddle(waiting.pop()))
    outcome = run("districttosheets", given(layer), SCALE=2, feedback=log, **outputs)
    assert not waiting
    # 29.7° to 30.6° and 49.96° to 50.38°: rows 3 and 4 of 40′, either side of 30°.
    expected = ["M-35-XVIII", "M-36-XIII", "M-35-XXIV", "M-36-XIX"]
    assert {row["name"] for row in rows(outcome.open("grid:OUTPUT"))} == set(expected)
    assert [row["sheets"] for row in rows(outcome.open("list:OUTPUT"))] == ["; ".join(expected)]


def test_model_takes_its_datum_from_a_layer_outside_the_project():
    layer = in_memory(None)
    outputs = dict.fromkeys(("grid:OUTPUT", "list:OUTPUT"), "TEMPORARY_OUTPUT")
    outcome = run("districttosheets", layer, CRS=make_layer("Point", 28406, []), **outputs)
    assert outcome.open("grid:OUTPUT").crs().authid() == "EPSG:4284"  # that layer's datum
