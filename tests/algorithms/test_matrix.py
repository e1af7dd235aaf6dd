"""Every algorithm that writes a layer, on layers as people have them, to the usual outputs.

An algorithm joins by its command in the manual, which test_manual.py requires of each. The features
that the command reads are put into each kind of input, beside a decoy in another zone. The result
must be that of the bare features, or else the log must name what was lost.
"""

import re
from functools import cache
from pathlib import Path

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from spheroid.algorithms.models import model_files
from spheroid.algorithms.provider import ALGORITHMS
from spheroid.toolkit.compat import make_field
from spheroid.toolkit.corners.fields import recorded_corners, split_names
from support import Log, close_unused_files, refused, rows, run

pytestmark = pytest.mark.usefixtures("remembered_fits")

NAMES = [algorithm.ID for algorithm in ALGORITHMS] + [file.stem for file in model_files()]
OUTPUTS = ("temporary", "gpkg", "shp", "geojson")
OWN_SHIFT = "+ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"
# A Shapefile can hold neither this name nor this text.
OWNER = "землекористувач"
LONG_TEXT = "Фермерське господарство «Їжачок» " * 6
KEYS = ("fid", "fid_1", "row_key")
CORNER_FIELDS = ("corners", "corner_xy")
# Its statements are made from the saved parts, and GeoJSON cannot keep a system without a code.
STOPS_AT_A_LOST_SYSTEM = ("fieldtostatements", "own_shift", "geojson")


@pytest.fixture(autouse=True)
def empty_project():
    yield
    QgsProject.instance().clear()


def bare(path):
    """The features of a file in memory, with an owner and a key of their own."""
    source = QgsVectorLayer(path)
    layer = source.materialize(QgsFeatureRequest())
    provider = layer.dataProvider()
    provider.deleteAttributes(
        [i for i, field in enumerate(layer.fields()) if field.name() == "fid"]
    )
    provider.addAttributes([make_field(OWNER, str), make_field("row_key", int)])
    layer.updateFields()
    owner = layer.fields().indexOf(OWNER)
    provider.changeAttributeValues(
        {key: {owner: LONG_TEXT.strip(), owner + 1: key} for key in layer.allFeatureIds()}
    )
    return layer


def saved(layer, path, features, attributes=None):
    """Some features in a GeoPackage, open in the project."""
    copy = layer.materialize(QgsFeatureRequest().setLimit(0))
    assert copy.dataProvider().addFeatures(features)[0]
    if attributes is not None:
        unwanted = [i for i, field in enumerate(copy.fields()) if field.name() not in attributes]
        copy.dataProvider().deleteAttributes(unwanted)
        copy.updateFields()
    run("native:savefeatures", copy, OUTPUT=path)
    return QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), path.stem))


def with_decoy(layer, folder, skipped=0):
    """The features, and after them a copy of the first, far to the east."""
    features = list(layer.getFeatures())
    decoy = QgsFeature(features[0])
    geometry = decoy.geometry()
    geometry.translate(13 if layer.crs().isGeographic() else 400_000, 0)
    decoy.setGeometry(geometry)
    decoy["row_key"] = -1
    return saved(layer, folder / "input.gpkg", [*features[skipped:], decoy])


def selection(layer, folder):
    stored = with_decoy(layer, folder)
    stored.selectByExpression("row_key >= 0")
    return QgsProcessingFeatureSourceDefinition(stored.id(), True)


def layer_filter(layer, folder):
    stored = with_decoy(layer, folder)
    assert stored.setSubsetString("row_key >= 0")
    return stored


def run_filter(layer, folder):
    """The filter of an input's advanced options or, before QGIS 3.32, its limit."""
    definition = QgsProcessingFeatureSourceDefinition(with_decoy(layer, folder).id())
    if hasattr(definition, "filterExpression"):
        definition.filterExpression = "row_key >= 0"
    else:
        definition.featureLimit = layer.featureCount()
    return definition


def unsaved_edits(layer, folder):
    """The first feature is added, and the decoy deleted."""
    stored = with_decoy(layer, folder, skipped=1)
    first = next(layer.getFeatures())
    added = QgsFeature(stored.fields())
    added.setGeometry(first.geometry())
    added.setAttributes([stored.dataProvider().defaultValueClause(0), *first.attributes()])
    stored.startEditing()
    assert stored.deleteFeature(max(stored.allFeatureIds()))
    assert stored.addFeature(added)
    return stored


def join(layer, folder):
    """All the attributes come from a table in another file."""
    features = list(layer.getFeatures())
    stored = saved(layer, folder / "input.gpkg", features, attributes=["row_key"])
    link = QgsVectorLayerJoinInfo()
    link.setJoinLayer(saved(layer, folder / "table.gpkg", features))
    link.setJoinFieldName("row_key")
    link.setTargetFieldName("row_key")
    link.setJoinFieldNamesSubset([name for name in layer.fields().names() if name != "row_key"])
    link.setPrefix("")
    assert stored.addJoin(link)
    return stored


def own_shift(layer, folder):
    """The same numbers, in a system with its own shift to WGS 84."""
    projection = re.sub(r"\+(ellps|datum|towgs84)=\S+", "", layer.crs().toProj())
    # From a PROJ string, QGIS 3.22 would take it for one of EPSG's.
    wkt = pyproj.CRS(f"{projection} {OWN_SHIFT}").to_wkt()
    wkt = re.sub(r'DATUM\["Unknown[^"]*"', 'DATUM["Archive"', wkt)
    layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(wkt))
    assert "towgs84=23.57" in layer.crs().toProj()
    return saved(layer, folder / "input.gpkg", list(layer.getFeatures()))


INPUTS = (selection, layer_filter, run_filter, unsaved_edits, join, own_shift)


@pytest.mark.parametrize("name", NAMES)
def test_each_input_to_each_output(name, settings_of, tmp_path):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"spheroid:{name}")
    sinks = [p.name() for p in algorithm.destinationParameterDefinitions() if writes_layers(p)]
    if not sinks:
        pytest.skip("it writes no layer")
    settings = settings_of[name]
    reads_a_layer = (
        "INPUT" in settings and algorithm.parameterDefinition("INPUT").type() == "source"
    )
    temporary = dict.fromkeys(sinks, "TEMPORARY_OUTPUT")
    expected = None
    for make_input in INPUTS if reads_a_layer else [None]:
        folder = tmp_path / (make_input.__name__ if make_input else "file")
        folder.mkdir()
        given = plain = settings.get("INPUT")
        if make_input:
            plain = bare(settings["INPUT"])
            given = make_input(plain, folder)
        # The bare features are the same for every input but the last, which changes their system.
        if expected is None or make_input is own_shift:
            expected = run(name, **{**settings, "INPUT": plain, **temporary})
        inputs = {path: path.read_bytes() for path in folder.glob("*.gpkg")}
        for output in OUTPUTS:
            check_output(algorithm, {**settings, "INPUT": given}, sinks, output, folder, expected)
        assert {path: path.read_bytes() for path in inputs} == inputs
        close_unused_files()


def writes_layers(parameter):
    is_file = parameter.type() == "fileDestination"
    return parameter.type() == "sink" or (is_file and "gpkg" in parameter.fileFilter())


def check_output(algorithm, settings, sinks, output, folder, expected):
    files = {sink: folder / f"{sink.replace(':', '_')} шар.{output}" for sink in sinks}
    if output == "temporary":
        files = dict.fromkeys(sinks, "TEMPORARY_OUTPUT")
    for sink in sinks if output in ("shp", "geojson") else ():
        if algorithm.parameterDefinition(sink).type() != "sink":
            assert "must be a GeoPackage" in refused(algorithm.id(), **{**settings, **files})
            return
        if output == "shp" and not expected.open(sink).isSpatial():
            assert "no geometry" in refused(algorithm.id(), **{**settings, **files})
            files[sink] = "TEMPORARY_OUTPUT"
    if (algorithm.name(), folder.name, output) == STOPS_AT_A_LOST_SYSTEM:
        log = Log()
        refused(algorithm.id(), feedback=log, **{**settings, **files})
        assert "is lost" in "\n".join(log.warnings)
        return
    outcome = run(algorithm.id(), **{**settings, **files})
    for sink in sinks:
        about = f"In “{Path(files[sink]).name}”"
        losses = "\n".join(line for line in outcome.warnings.splitlines() if about in line)
        assert output in ("shp", "geojson") or not losses
        for wanted, found in zip(layers_of(expected, sink), layers_of(outcome, sink)):
            assert found.featureCount() == wanted.featureCount(), (folder.name, output, sink)
            check_fields(wanted, found, losses)
            check_places(wanted, found, losses)
    for key, value in expected.results.items():
        if isinstance(value, (int, float)):
            assert outcome.results[key] == approx(value, rel=1e-6), (folder.name, key)


def layers_of(outcome, sink):
    if "OUTPUT_LAYERS" in outcome.results:
        return [QgsVectorLayer(address) for address in outcome.results["OUTPUT_LAYERS"]]
    return [outcome.open(sink)]


def check_fields(wanted, found, losses):
    wanted_rows = rows(wanted)
    found_rows = rows(found)
    has_corners = "corner_xy" in wanted.fields().names()
    if has_corners:
        assert named_corners(found) == named_corners(wanted)
    for field in set(wanted.fields().names()) - {*KEYS, *(CORNER_FIELDS if has_corners else ())}:
        renamed = re.search(rf"\b{field} → ([^,.]+)", losses)
        before = [comparable(row[field]) for row in wanted_rows]
        after = [comparable(row[renamed[1] if renamed else field]) for row in found_rows]
        changed = sum(old != approx(new, rel=1e-9, abs=1e-7) for old, new in zip(before, after))
        told = re.search(rf"field {field} are cut or changed: (\d+)", losses)
        assert changed == (int(told[1]) if told else 0), (field, losses)


def named_corners(layer):
    """For each feature, in no order: a Shapefile turns rings round."""
    recorded = (
        recorded_corners(feature.geometry(), split_names(feature["corners"]), feature["corner_xy"])
        for feature in layer.getFeatures()
        if feature["corners"]
    )
    return [{(name, np.round(position, 3)) for name, position in own} for own in recorded]


def comparable(value):
    return int(value) if isinstance(value, bool) else value


def check_places(wanted, found, losses):
    before = on_the_globe(wanted)
    if not len(before):
        return
    if not found.crs().isValid() or np.isinf(after := on_the_globe(found)).any():
        assert "is lost" in losses
        return
    shift = pyproj.Geod(ellps="WGS84").inv(*before.T, *after.T)[2].max()
    told = re.search(r"up to ([\d.]+) m from its place", losses)
    if told:
        assert float(told[1]) == approx(shift, rel=0.01)
    else:
        assert shift < 0.001 or "is lost" in losses
        assert shift > 0.001 or "is lost" not in losses


def on_the_globe(layer):
    """Longitude and latitude on WGS 84 of each geometry's first vertex, by PROJ itself."""
    # A file gives back a missing multipolygon as an empty one.
    shapes = [
        shape for feature in layer.getFeatures() if not (shape := feature.geometry()).isEmpty()
    ]
    if not shapes:
        return np.empty((0, 2))
    east, north = np.transpose([first_vertex(shape) for shape in shapes])
    wkt = layer.crs().toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    places = np.transpose(to_wgs_84(wkt).transform(east, north))
    return np.where(np.abs(places) > 360, np.inf, places)


def first_vertex(geometry):
    vertex = next(geometry.vertices())
    return vertex.x(), vertex.y()


@cache
def to_wgs_84(wkt):
    return pyproj.Transformer.from_crs(wkt, 4326, always_xy=True)
