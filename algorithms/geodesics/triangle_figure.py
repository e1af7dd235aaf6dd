"""A solved triangle drawn to shape, with its angles and sides.

It stands on its longest side, so the apex is always over the base. Every label is level and outside
the triangle, and those of the base, of the other sides and of the apex lie at different heights. So
none meets another, however thin the triangle is. Lengths are millimetres on paper, and a position is
across + i·down.
"""

from __future__ import annotations

import cmath
import math

import numpy as np

from ...geodesy import Triangle
from ...reports import Align, Circle, Drawing, Line, Shape, Text
from ...toolkit.text import dms, fixed, tr

VERTICES = "ABC"

_MAX_WIDTH = 92
_MAX_HEIGHT = 48
_MARGIN = 39  # on either side, for the longest label
_TEXT_SIZE = 3.2
_GAP = 2.5  # from a side to its label
_ROW_HEIGHT = 4.5  # from one height of labels to the next
_SIDE_WIDTH = 0.35
_DOT_RADIUS = 0.6
_ARC_RADIUS = 7
_ARC_SHARE = 0.3  # of the shorter side at a vertex, where that is less than the radius
_APEX_ARC_SHARE = 0.7  # of the height, so that the arc stays over the base
_ARC_VERTICES = 25


def triangle_figure(triangle: Triangle) -> Drawing:
    """Return the drawing of a solved triangle, for its report."""
    # The vertices' indices, clockwise. A side has the index of the vertex opposite.
    top = int(np.argmax(triangle.sides))
    right = (top + 1) % 3
    left = (top + 2) % 3

    # The plane triangle of the same sides, by Legendre's theorem, on a base of 1.
    left_angle = math.radians(triangle.angles[left] - triangle.excess / 3)
    unit_apex = cmath.rect(triangle.sides[right] / triangle.sides[top], -left_angle)
    base = min(_MAX_WIDTH, _MAX_HEIGHT / -unit_apex.imag)
    height = -unit_apex.imag * base

    start = complex(_MARGIN, height + 2.5 * _ROW_HEIGHT)
    end = start + base
    apex = start + unit_apex * base
    beside_left = _beside(start, apex)
    beside_right = _beside(apex, end)
    over_apex = min(apex.imag, beside_left.imag, beside_right.imag) - _ROW_HEIGHT
    below = 1j * _ROW_HEIGHT

    def angle(vertex: int) -> str:
        return f"{VERTICES[vertex]} = {dms(triangle.angles[vertex], 3)}"

    def side(vertex: int) -> str:
        length = fixed(triangle.sides[vertex], 3)
        return tr("{side} = {length} m", side=VERTICES[vertex].lower(), length=length)

    shapes: list[Shape] = [
        Line([start, apex, end, start], width=_SIDE_WIDTH),
        _arc(start, apex, end),
        _arc(apex, end, start, max_radius=min(_ARC_RADIUS, _APEX_ARC_SHARE * height)),
        _arc(end, start, apex),
        *(Circle(vertex, _DOT_RADIUS) for vertex in (start, apex, end)),
        Text(angle(left), start + below, _TEXT_SIZE, Align.RIGHT, is_bold=True),
        Text(angle(top), complex(apex.real, over_apex), _TEXT_SIZE, is_bold=True),
        Text(angle(right), end + below, _TEXT_SIZE, Align.LEFT, is_bold=True),
        Text(side(right), beside_left, _TEXT_SIZE, Align.RIGHT),
        Text(side(left), beside_right, _TEXT_SIZE, Align.LEFT),
        Text(side(top), (start + end) / 2 + below, _TEXT_SIZE),
    ]
    return Drawing(width=base + 2 * _MARGIN, height=start.imag + 2 * _ROW_HEIGHT, shapes=shapes)


def _beside(first: complex, second: complex) -> complex:
    """Return the position just outside the middle of a side, whose ends are given clockwise."""
    outward = -1j * (second - first) / abs(second - first)
    return (first + second) / 2 + _GAP * outward


def _arc(
    vertex: complex, following: complex, preceding: complex, max_radius: float = _ARC_RADIUS
) -> Line:
    """Return the arc that marks the angle at a vertex, between its two neighbours."""
    first = following - vertex
    second = preceding - vertex
    radius = min(max_radius, _ARC_SHARE * abs(first), _ARC_SHARE * abs(second))
    angles = np.linspace(0, cmath.phase(second / first), _ARC_VERTICES)
    return Line([vertex + cmath.rect(radius, cmath.phase(first) + angle) for angle in angles])
