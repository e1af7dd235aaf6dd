"""Every algorithm that offers the parameter OPERATION uses it."""

import re

import pytest
from osgeo import gdal
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from support import CASES, make_layer, points, run, square

KYIV = 30.5234, 50.4501
# Each run goes between WGS 84 and UCS-2000, where QGIS's default is another operation.
OPERATION = "EPSG:5590"
IN_UCS = {"SYSTEM": 0}
PLANS = {"CRS": "EPSG:5564", "ORIGIN_X": 5_600_000, "ORIGIN_Y": 6_320_000, "COLUMNS": 5}
CALLS = {
    "reprojecttozone": IN_UCS,
    "splitbyzone": IN_UCS,
    "addcoordinates": IN_UCS,
    "convertpoint": {"POINT": "50.45 30.52", "CRS": "EPSG:4326", "TARGET_CRS": "EPSG:5564"},
    "divideparcel": {**IN_UCS, "COUNT": 2},
    "fitparcel": IN_UCS,
    "parcelstatement": {**IN_UCS, "REPORT": "TEMPORARY_OUTPUT"},
    "sheetgrid": {"SCALE": 4},
    "assignsheets": {},
    "plansheetgrid": PLANS,
    "assignplansheets": PLANS,
    "applygeoid": {"HEIGHT_FIELD": "h"},
    "fitcommonpoints": {
        "POINTS": CASES / "common_points_degrees.csv",
        "TO_CRS": "EPSG:4326",
        "TARGET_CRS": "EPSG:5564",
    },
}


def test_every_algorithm_with_the_parameter_is_listed():
    algorithms = QgsApplication.processingRegistry().providerById("spheroid").algorithms()
    assert {one.name() for one in algorithms if one.parameterDefinition("OPERATION")} == set(CALLS)


@pytest.mark.parametrize("algorithm", CALLS)
def test_typed_operation_is_used(algorithm, tmp_path):
    layer = make_layer("Polygon", 4326, [square(*KYIV, size=0.001)])
    settings = CALLS[algorithm]
    if algorithm == "applygeoid":
        layer = points(4326, KYIV, h=[150.0])
        settings = {**settings, "GRID": flat_geoid(tmp_path / "geoid.tif")}
    elif algorithm == "fitcommonpoints":
        layer = points("", (1100, 2100))
    assert_operation_is_used(algorithm, layer, settings)


@pytest.mark.parametrize("algorithm", ["sheetgrid", "plansheetgrid"])
def test_typed_operation_is_used_for_an_extent(algorithm):
    extent = "30.523,30.524,50.450,50.451 [EPSG:4326]"
    assert_operation_is_used(algorithm, None, {**CALLS[algorithm], "EXTENT": extent})


def assert_operation_is_used(algorithm, layer, settings):
    used = f"Datum operation: .*{OPERATION}"
    assert re.search(used, run(algorithm, layer, **settings, OPERATION=OPERATION).log)
    assert not re.search(used, run(algorithm, layer, **settings).log)


def flat_geoid(path):
    """A grid around Kyiv, in UCS-2000."""
    grid = gdal.GetDriverByName("GTiff").Create(str(path), 4, 4, 1, gdal.GDT_Float32)
    grid.SetGeoTransform((30, 0.25, 0, 51, 0, -0.25))
    grid.SetProjection(QgsCoordinateReferenceSystem("EPSG:5561").toWkt())
    grid.GetRasterBand(1).Fill(25)
    return path
