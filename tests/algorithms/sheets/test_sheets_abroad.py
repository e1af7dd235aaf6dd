"""The datum of sheets when none is named: UCS-2000 in Ukraine, and the data's own abroad."""

import csv

import pyproj
import pytest
from pytest import approx
from qgis.core import QgsVectorLayer

from spheroid.geodesy.bounds import Bounds
from spheroid.toolkit.crs import is_abroad
from support import evaluate, points, run

# UCS-2000 lies about 0.0017° east of WGS 84, so these points are in the next sheet on it.
WEST_OF_FRAME = 0.0005


@pytest.mark.parametrize(
    ("frame", "latitude", "sheet"),
    [
        (21.0, 52.2, "N-34-138"),  # Warsaw
        (22.5, 51.2, "M-34-33"),  # Lublin, inside the box of UCS-2000
        (29.0, 47.1, "L-35-34"),  # Chișinău
        (26.5, 44.5, "L-35-125"),  # Bucharest
        (24.0, 49.8, "M-35-73"),  # Lviv, and the rest on UCS-2000
        (22.5, 48.5, "M-34-130"),  # Uzhhorod
        (34.0, 44.9, "L-36-117"),  # Simferopol
        (30.5, 45.2, "L-36-98"),  # the sea by Zmiinyi Island
    ],
)
def test_every_tool_takes_the_same_datum(frame, latitude, sheet):
    point = frame - WEST_OF_FRAME, latitude
    layer = points(4326, point)
    assert evaluate("spheroid_sheet($geometry)", layer) == (sheet, "")
    assert evaluate(f"within($geometry, spheroid_sheet_frame('{sheet}'))", layer) == (True, "")
    typed = run("convertpoint", POINT=f"{latitude} {point[0]}", CRS="EPSG:4326")
    assert f" {sheet};" in typed.results["SHEETS"]


def test_polands_own_system_holds_up_to_the_border():
    layer = points(2180, pyproj.Proj("EPSG:2180")(24 - WEST_OF_FRAME, 50.8))
    assert evaluate("spheroid_sheet($geometry)", layer) == ("M-34-48", "")
    assert evaluate("spheroid_sheet($geometry, datum:='EPSG:5561')", layer) == ("M-35-37", "")


def test_polands_state_index(reference_data):
    with (reference_data / "polish_sheet_index.csv").open(encoding="utf-8") as file:
        quarters = [row for row in csv.DictReader(file) if row["name"].endswith("-2")]
    assert len(quarters) > 10
    to_grid = pyproj.Proj("EPSG:2180")
    for row in quarters:
        corner = float(row["east"]) - WEST_OF_FRAME, float(row["north"]) - 0.00005
        name, _ = evaluate("spheroid_sheet($geometry, 10000)", points(2180, to_grid(*corner)))
        assert name.translate(str.maketrans("АБВГабвг", "ABCDabcd")) == row["name"][:-2]


def test_no_point_of_ukraines_border_is_abroad(reference_data):
    outline = QgsVectorLayer(str(reference_data / "ukraine_outline.geojson"))
    border = next(outline.getFeatures()).geometry()
    vertices = [(vertex.y(), vertex.x()) for vertex in border.vertices()]
    assert len(vertices) > 300
    assert [vertex for vertex in vertices if is_abroad(Bounds.at(*vertex))] == []


def test_frame_abroad_is_on_the_layers_datum():
    assert evaluate("x_min(spheroid_sheet_frame('N-34-138'))", points(4326, (21, 52)))[0] == approx(
        20.5
    )


def test_algorithm_warns_of_ucs2000_abroad():
    assert "Check the map's datum" in run("assignsheets", points(4326, (22.6, 51.2))).warnings
    assert not run("assignsheets", points(4326, (22.3, 48.6))).warnings
