"""The sheets' style, judged by the labels that QGIS places on a map."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
)
from qgis.PyQt.QtCore import QSize

from spheroid.geodesy import Sheet
from spheroid.toolkit.outputs import apply_style
from support import ROOT, make_layer, run, square

SCALES = [1_000_000, 500_000, 200_000, 100_000, 50_000, 25_000, 10_000, 5000, 2000]


def labels(layer, code, width, height, view=1.05):
    """The text on each labelled sheet, by its name, on a map that shows the layer."""
    apply_style(layer, "sheets")
    crs = QgsCoordinateReferenceSystem(f"EPSG:{code}") if code else layer.crs()
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(crs)
    settings.setOutputSize(QSize(width, height))
    settings.setOutputDpi(96)
    extent = settings.layerExtentToOutputExtent(layer, layer.extent())
    extent.scale(view)
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    texts = {}
    for label in results.labelsWithinRect(settings.visibleExtent()):
        sheet = layer.getFeature(label.featureId)
        name = sheet["name"]
        assert name not in texts
        assert "".join(label.labelText.split()) == "".join(name.split())
        frame = sheet.geometry()
        frame.transform(QgsCoordinateTransform(layer.crs(), crs, QgsProject.instance()))
        assert frame.convexHull().contains(QgsGeometry.fromRect(label.labelRect))
        texts[name] = label.labelText.strip()
    return texts


def block(latitude, scale, **settings):
    """A sheet and its neighbours."""
    sheet = Sheet.at(latitude, 31.01, scale)
    around = [other for side in sheet.neighbours().values() for other in side]
    names = ";".join(one.name() for one in [sheet, *around])
    return run("sheetsbyname", NAMES=names, CRS="EPSG:4326", **settings).layer


@pytest.mark.parametrize("code", [5561, 5564, 3857])
@pytest.mark.parametrize("in_zone", [False, True])
def test_district_at_1_10_000_is_labelled_in_full(code, in_zone):
    district = ROOT / "examples" / "district.geojson"
    layer = run("sheetgrid", district, SCALE=6, IN_ZONE=in_zone).layer
    assert len(labels(layer, code, 800, 560)) == layer.featureCount() == 116


@pytest.mark.parametrize("scale", SCALES)
@pytest.mark.parametrize("latitude", [0.01, 50.01, -34.01, 65.01, 81.01])
def test_every_scale_latitude_and_spelling(scale, latitude):
    for spelling, code in enumerate([4326, 3857, 4326]):
        layer = block(latitude, scale, SPELLING=spelling)
        assert len(labels(layer, code, 400, 800)) == layer.featureCount()


def test_name_takes_the_shape_that_fits():
    layer = run("sheetsbyname", NAMES="M-36-25-В-г-2", IN_ZONE=True).layer
    line_counts = [
        [len(text.splitlines()) for text in labels(layer, None, side, side).values()]
        for side in (200, 80, 40, 12)
    ]
    assert line_counts == [[1], [2], [3], []]


def test_sheet_larger_than_the_map_is_labelled():
    layer = run("sheetsbyname", NAMES="M-36-25").layer
    assert labels(layer, 5564, 400, 300, view=0.01) == {"M-36-25": "M-36-25"}


@pytest.mark.parametrize(("name", "code"), [("Z", 3995), ("Z (Ю.П.)", 3031), ("Z", 4326)])
def test_polar_cap(name, code):
    layer = run("sheetsbyname", NAMES=name, CRS="EPSG:4326").layer
    assert list(labels(layer, code, 4000 if code == 4326 else 200, 200)) == [name]


@pytest.mark.parametrize("crs", [5564, ""], ids=["in a zone", "in no system"])
def test_square_sheets_need_only_a_name(crs):
    names = ["32-0412", "4-Б-16", "4", "112-Г-IV"]
    frames = [square(6_324_000 + 250 * index, 5_594_000, 250) for index in range(len(names))]
    layer = make_layer("Polygon", crs, frames, name=names)
    assert sorted(labels(layer, None, 140, 100)) == sorted(names)
