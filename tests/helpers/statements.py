"""Parcels to be stated, and what is read back from their pages."""

import re

import numpy as np
import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

import pdf_reader
from support import make_layer, run

X = 6_324_000
Y = 5_594_000
# Anticlockwise from the south-west, 60 m wide and 40 m high.
PLOT = [(X, Y), (X + 60, Y), (X + 60, Y + 40), (X, Y + 40)]
NAMES = "sw; se; ne; nw"


def parcels(*shapes, kind="Polygon", crs=5564, **fields):
    return make_layer(kind, crs, shapes, **fields)


def with_long_names(shape, names):
    layer = QgsVectorLayer("Polygon?crs=EPSG:5564&field=corners:string(0)", "input", "memory")
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt(shape))
    feature["corners"] = names
    assert layer.dataProvider().addFeature(feature)
    return layer


def oval(count, radius=50):
    places = radius * np.exp(2j * np.pi * np.arange(count) / count)
    return [(round(X + 1.3 * place.real, 2), round(Y + place.imag, 2)) for place in places]


def table_of(page):
    """Each corner's name, X and Y."""
    return re.findall(r"^(\S+) (\d{7}\.\d+) (\d{7}\.\d+) \S+ – ", page, re.M)


def names_of(page):
    return [name for name, _, _ in table_of(page)]


def flowing(page):
    return " ".join(page.split())


def plan_words(pdf):
    words = pdf_reader.words(pdf)
    top = next(word.bottom for word in words if word.text == "Scale")
    bottom = next(word.top for word in words if word.text == "holds")
    return [word for word in words if top < word.middle.imag < bottom]


def selection(layer, *ids):
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds(list(ids))
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def borders_of(page):
    return {
        start + end: name.strip()
        for start, end, name in re.findall(r"from (\w+) to (\w+) — (.*?)(?= from|$)", page, re.M)
    }


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "відомість.pdf"


@pytest.fixture
def printed(pdf):
    """Runs the algorithm, and gives each page's text."""

    def printed(layer, **settings):
        printed.outcome = run("parcelstatement", layer, PDF=pdf, **settings)
        return pdf_reader.pages(pdf)

    return printed
