"""The figure and the table of a triangle's report."""

import re
from itertools import combinations

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsGeometry, QgsRectangle

from report_reader import table_rows
from spheroid.algorithms.geodesics.triangle_figure import triangle_figure
from spheroid.geodesy import KRASSOWSKY, solve_triangle
from spheroid.reports import Line, Text
from support import chain, polygon, run

TWO_ANGLES = {"ANGLE_A": "61 42 07.59", "ANGLE_B": "59 52 27.47", "SIDE_C": 37_629.31}
THREE_ANGLES = {**TWO_ANGLES, "ANGLE_C": "58 25 28.88"}
THREE_SIDES = {"SIDE_A": 38_889.988, "SIDE_B": 38_202.345, "SIDE_C": 37_629.31}


@pytest.mark.parametrize("method", range(3))
@pytest.mark.parametrize("given", [TWO_ANGLES, THREE_ANGLES, THREE_SIDES])
def test_no_row_is_empty_or_repeats_another(given, method, tmp_path):
    run("solvetriangle", **given, LATITUDE="31 10", METHOD=method, REPORT=tmp_path / "t.html")
    rows = table_rows(tmp_path / "t.html")
    assert [row for row in rows if set(row[1:]) <= {"0.000", "0.000″", "—"}] == []
    found = [tuple(row[1:]) for row in rows if row[0] != "Given side, m"]
    assert len(set(found)) == len(found)


def test_figure_has_the_specifications_angles_and_sides(tmp_path):
    run("solvetriangle", **THREE_ANGLES, LATITUDE="31 10", REPORT=tmp_path / "t.html")
    assert sorted(re.findall(r">([^<]+)</text>", (tmp_path / "t.html").read_text("utf-8"))) == [
        "A = 61°42′07.350″",
        "B = 59°52′27.230″",
        "C = 58°25′28.640″",
        "a = 38889.988 m",
        "b = 38202.345 m",
        "c = 37629.310 m",
    ]


@pytest.mark.parametrize(
    ("method", "share", "seconds"), [(0, "ε/3", "-1.073"), (2, "ε/4", "-0.805")]
)
def test_correction_of_the_angles_carries_its_sign(method, share, seconds, tmp_path):
    # The specification's excess is 3.219″.
    report = tmp_path / "t.html"
    run("solvetriangle", **THREE_ANGLES, LATITUDE="31 10", METHOD=method, REPORT=report)
    assert [f"Correction −{share}, seconds", seconds, seconds, seconds] in table_rows(report)


def box_of(text):
    left = text.position.real - text.align.value * text.width
    top = text.position.imag - text.size / 2
    return QgsRectangle(left, top, left + text.width, top + text.size)


@pytest.mark.parametrize("turn", range(3))
@pytest.mark.parametrize(
    "sides",
    [
        (3000, 4000, 5000),
        (900_000, 900_000, 900_000),
        (50_000, 49_990, 20),
        (50_000, 20, 49_990),
        (50_000, 50_000, 900),
        (50_000, 25_001, 25_000),
        (50_000, 45_000, 5100),
    ],
    ids=str,
)
def test_figure_is_to_shape_and_its_labels_are_clear_and_in_place(sides, turn):
    sides = np.roll(sides, turn)
    figure = triangle_figure(solve_triangle(KRASSOWSKY, 48, [None] * 3, sides))
    outline = figure.shapes[0].vertices[:3]
    labels = {shape.text[0]: shape for shape in figure.shapes if isinstance(shape, Text)}

    def nearest(places, letter):
        return min(places, key=lambda place: abs(place - labels[letter].position))

    drawn = sorted(abs(first - second) for first, second in combinations(outline, 2))
    assert np.divide(drawn, drawn[-1]) == approx(np.sort(sides) / sides.max(), abs=1e-4)
    for letter, side in zip("ABC", sides):
        first, second = (place for place in outline if place != nearest(outline, letter))
        assert abs(first - second) / drawn[-1] == approx(side / sides.max(), abs=1e-3)
        assert abs((first + second) / 2 - labels[letter.lower()].position) < 5

    boxes = list(map(box_of, labels.values()))
    shape = QgsGeometry.fromWkt(polygon([(place.real, place.imag) for place in outline]))
    _, *arcs = (line.vertices for line in figure.shapes if isinstance(line, Line))
    assert len(arcs) == 3
    for arc in arcs:
        mark = QgsGeometry.fromWkt("LineString" + chain((p.real, p.imag) for p in arc))
        assert shape.buffer(0.01, 4).contains(mark)
    assert not any(first.intersects(second) for first, second in combinations(boxes, 2))
    assert not any(shape.intersects(QgsGeometry.fromRect(box)) for box in boxes)
    assert all(QgsRectangle(0, 0, figure.width, figure.height).contains(box) for box in boxes)
