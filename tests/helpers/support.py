"""Making layers and running algorithms through the registry, as the toolbox does."""

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from spheroid.toolkit.compat import is_null

ROOT = Path(__file__).resolve().parents[2]
# Small made-up files, each showing one thing that real ones do.
CASES = ROOT / "tests" / "cases"


def make_layer(kind, crs, geometries, /, **fields):
    """A memory layer. Each field is a list of values, and takes the type of its first one."""
    types = {str: "string", float: "double", int: "integer"}
    uri = "&".join(f"field={name}:{types[type(values[0])]}" for name, values in fields.items())
    layer = QgsVectorLayer(f"{kind}?{uri}", "input", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{crs}" if isinstance(crs, int) else crs))
    blank = QgsFeature(layer.fields())
    provider = layer.dataProvider()
    for index, geometry in enumerate(geometries):
        feature = QgsFeature(blank)
        if geometry is not None:
            feature.setGeometry(
                QgsGeometry.fromWkt(geometry) if isinstance(geometry, str) else geometry
            )
        feature.setAttributes([values[index] for values in fields.values()])
        assert provider.addFeature(feature)
    layer.updateExtents()
    return layer


def chain(points):
    return (
        "(" + ", ".join(" ".join(repr(float(value)) for value in point) for point in points) + ")"
    )


def polygon(*rings):
    return "Polygon(" + ", ".join(chain([*ring, ring[0]]) for ring in rings) + ")"


def corners(x, y, size=100):
    return [(x, y), (x + size, y), (x + size, y + size), (x, y + size)]


def square(x, y, size=100):
    return polygon(corners(x, y, size))


def points(crs, *coordinates, **fields):
    return make_layer("Point", crs, [f"Point{chain([point])}" for point in coordinates], **fields)


def geojson_with_ids(folder, shapes, ids):
    """A file whose field k counts the features."""
    features = [
        {
            "type": "Feature",
            "id": key,
            "properties": {"k": k},
            "geometry": shape and json.loads(QgsGeometry.fromWkt(shape).asJson()),
        }
        for k, (shape, key) in enumerate(zip(shapes, ids))
    ]
    path = folder / "layer.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), "utf-8")
    return path


def appended_to(path):
    """An output's value, as “Append to Layer…” makes it."""
    layer = QgsVectorLayer(str(path))
    mapping = QgsRemappingSinkDefinition()
    mapping.setDestinationFields(layer.fields())
    mapping.setDestinationWkbType(layer.wkbType())
    mapping.setDestinationCrs(layer.crs())
    for name in set(layer.fields().names()) - {"fid"}:
        mapping.addMappedField(name, QgsProperty.fromField(name))
    output = QgsProcessingOutputLayerDefinition(str(path))
    output.setRemappingDefinition(mapping)
    return output


def rows(layer):
    names = layer.fields().names()
    return [
        {
            name: None if is_null(value) else value
            for name, value in zip(names, feature.attributes())
        }
        for feature in layer.getFeatures()
    ]


def coordinates(geometry):
    return np.array([(vertex.x(), vertex.y()) for vertex in geometry.vertices()])


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


@dataclass
class Outcome:
    results: dict
    log: str
    warnings: str

    def open(self, name="OUTPUT"):
        output = self.results[name]
        return QgsVectorLayer(output, name) if isinstance(output, str) else output

    @property
    def layer(self):
        return self.open()

    @property
    def rows(self):
        return rows(self.layer)

    @property
    def row(self):
        (row,) = self.rows
        return row

    def column(self, name):
        return [row[name] for row in self.rows]

    @property
    def geometries(self):
        layer = self.layer
        return [feature.geometry() for feature in layer.getFeatures()]

    @property
    def points(self):
        return np.vstack([coordinates(geometry) for geometry in self.geometries])


def close_unused_files():
    """QGIS leaves this to its event loop, and looks at every open file whenever it opens a layer."""
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def run(algorithm, layer=None, *, context=None, feedback=None, **parameters):
    import processing

    feedback = feedback or Log()
    parameters = {"INPUT": layer, "OUTPUT": "TEMPORARY_OUTPUT", **parameters}
    parameters = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
    if isinstance(algorithm, str) and ":" not in algorithm:
        algorithm = f"spheroid:{algorithm}"
    results = processing.run(
        algorithm, parameters, context=context or new_context(), feedback=feedback
    )
    return Outcome(results, "\n".join(feedback.infos), "\n".join(feedback.warnings))


def refused(algorithm, layer=None, **parameters):
    """The message with which a run stops."""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, layer, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def evaluate(text, layer=None):
    """An expression's value on a layer's first feature, and its error."""
    context = QgsExpressionContext()
    if layer is not None:
        context.appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
        context.setFeature(next(layer.getFeatures()))
    expression = QgsExpression(text)
    value = expression.evaluate(context)
    return None if is_null(
        value
    ) else value, expression.parserErrorString() + expression.evalErrorString()
