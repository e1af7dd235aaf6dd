"""A chart, as the drawing that it gives."""

import numpy as np
import pytest
from pytest import approx

from spheroid.reports import Circle, Plot, Text

ACROSS = np.array([0.0, 10.0, 0.0])
UP = np.array([0.0, 0.0, 2.0])


def plot_of(across=ACROSS, up=UP, is_map=False):
    return Plot(across, up, "East", "North", "{:g}".format, is_map)


def shapes_of(plot, kind):
    return [shape for shape in plot.as_drawing().shapes if isinstance(shape, kind)]


def test_map_has_one_scale_and_north_up():
    plot = plot_of(is_map=True)
    plot.dots(ACROSS, UP, radius=3, fill="#123")
    origin, east, north = (dot.centre for dot in shapes_of(plot, Circle))
    assert (east - origin).real > 0
    assert (north - origin) / (east - origin) == approx(-0.2j)


def test_tick_is_labelled_under_its_value():
    plot = plot_of()
    plot.dots(ACROSS, UP, radius=3, fill="#123")
    (label,) = (text for text in shapes_of(plot, Text) if text.text == "10")
    assert label.position.real == approx(shapes_of(plot, Circle)[1].centre.real)


def test_sizes_in_pixels_become_millimetres():
    plot = plot_of()
    plot.dots(ACROSS, UP, radius=np.array([96, 48, 0]), outline="#123")
    assert [dot.radius for dot in shapes_of(plot, Circle)] == approx([25.4, 12.7, 0])


@pytest.mark.parametrize("up", [UP, np.zeros(3)], ids=["sloping", "level"])
def test_line_stays_on_the_drawing(up):
    plot = plot_of(up=up)
    plot.line(ACROSS, np.array([-1e6, 0, 1e6]), "#123")
    drawing = plot.as_drawing()
    assert all(0 < vertex.imag < drawing.height for vertex in drawing.shapes[-1].vertices)


def test_legend_goes_down_in_its_colours():
    plot = plot_of()
    plot.legend("<first>", "#123")
    plot.legend("second", "#456")
    *_, first, second = shapes_of(plot, Text)
    assert (first.text, first.colour, second.colour) == ("<first>", "#123", "#456")
    assert second.position.imag - first.position.imag > first.size


def test_long_legend_is_not_cut():
    width_in_dejavu_sans = 165  # pixels at 12 px, by Qt's QFontMetricsF
    plot = plot_of()
    plot.legend("○ імовірна груба помилка", "#123")
    right_end = shapes_of(plot, Text)[-1].position.real + width_in_dejavu_sans * 25.4 / 96
    assert right_end < plot.as_drawing().width
