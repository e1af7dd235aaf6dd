"""What every plan draws: boundaries, corners, numbered areas, the north arrow and the scale bar."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy.arrays import Array
from ...geodesy.units import MILLIMETRES_IN_METRE
from ...reports import BLACK, Align, Circle, Line, Shape, Text, round_levels
from ..geometry import Vertices
from ..text import format_number, tr
from .boundary_labels import PaperRing
from .label_collisions import DOT_RADIUS, Callout, LabelCanvas
from .label_shapes import circled_label
from .viewport import Viewport

_BOUNDARY_WIDTH = 0.4
_SNAP_GRID = 0.001  # metres; two polygons clipped by the parcel then end in one point
CAPTION_SIZE = 2.4
_MAX_BAR_LENGTH = 45  # of the scale bar


def label_canvas(viewport: Viewport, rings: Sequence[PaperRing]) -> LabelCanvas:
    """Return a canvas whose labels keep clear of the rings and their corners."""
    corners = np.concatenate([ring.corners for ring in rings])
    canvas = LabelCanvas(viewport.top_left, viewport.width, viewport.height, corners)
    canvas.avoid_dots(corners, DOT_RADIUS)
    for ring in rings:
        canvas.avoid_line(ring.path)
    return canvas


def outlines(rings: Sequence[PaperRing]) -> list[Line]:
    """Return the rings as bold lines."""
    return [Line(ring.path.tolist(), _BOUNDARY_WIDTH) for ring in rings]


def dots(rings: Sequence[PaperRing]) -> Iterator[Circle]:
    """Yield the corners' dots.

    A dot that would cover the one before is left out, or a dense boundary would be all dots.
    """
    last = complex(math.inf)
    for ring in rings:
        for corner in ring.corners.tolist():
            if abs(corner - last) > DOT_RADIUS:
                last = corner
                yield Circle(corner, DOT_RADIUS)


def north_arrow(viewport: Viewport, canvas: LabelCanvas, turn: complex = 1) -> list[Shape]:
    """Return the arrow for the top right corner, and keep labels off it.

    `turn` is the unit vector by which the plan is turned from north up.
    """
    width = 5 + 9 * abs(turn.imag)
    middle = complex(viewport.width - 3 - width / 2, 9)
    canvas.avoid_box(middle, width, 14)
    tip = middle - 3j * turn
    arrow = [tip + step * turn for step in (0, complex(1.4, 9), 7j, complex(-1.4, 9), 0)]
    return [Line(arrow, fill=BLACK), Text(tr("N"), tip - 2.4j * turn, CAPTION_SIZE)]


def scale_bar(viewport: Viewport, canvas: LabelCanvas) -> list[Shape]:
    """Return the bar for the bottom left corner, and keep labels off it."""
    metres = round_levels(0, _MAX_BAR_LENGTH * viewport.scale / MILLIMETRES_IN_METRE, 3)[0]
    length = metres * MILLIMETRES_IN_METRE / viewport.scale
    start = complex(6, viewport.height - 2.5)
    end = start + length
    label = Text(
        tr("{length} m", length=format_number(metres, ".12g")), end + 1.2 - 0.6j, CAPTION_SIZE
    )
    canvas.avoid_box((start + end + label.width) / 2 - 0.6j, length + label.width + 6, 3)
    return [
        Line([start - 1.2j, start, end, end - 1.2j], 0.25),
        Text("0", start - 1.2 - 0.6j, CAPTION_SIZE, Align.RIGHT),
        label._replace(align=Align.LEFT),
    ]


def bounding_lines(
    polygons: Sequence[QgsGeometry], within: QgsGeometry | None = None
) -> list[Array]:
    """Return the lines that bound some polygons, as points on the plane, clipped to any `within`.

    A line between two polygons is taken once, or two sets of dashes would fill each other's gaps.
    """
    if not polygons:
        return []
    rings = (QgsGeometry(polygon.constGet().boundary()) for polygon in polygons)
    edges = QgsGeometry.unaryUnion([ring.snappedToGrid(_SNAP_GRID, _SNAP_GRID) for ring in rings])
    if within is not None:
        edges = edges.intersection(within)
    if not edges.length() > 0:
        return []
    lines = Vertices((edges.mergeLines() if edges.isMultipart() else edges).asGeometryCollection())
    return np.split(lines.northing + 1j * lines.easting, lines.starts[1:-1])


def put_number(viewport: Viewport, canvas: LabelCanvas, polygon: QgsGeometry, number: int) -> bool:
    """Put a polygon's number in its widest part, and return whether the number was put.

    If the polygon is too small, the number goes on a leader from that part.
    """
    millimetre = viewport.scale / MILLIMETRES_IN_METRE
    pole, clearance = polygon.poleOfInaccessibility(millimetre / 2)
    if pole.isNull():
        return False
    point = pole.asPoint()
    position = viewport.position(complex(point.y(), point.x()))
    label = circled_label(number)
    slack = clearance / millimetre - label.height / 2
    choices = (position + slack * step for step in (0, 1, -1, 1j, -1j))
    if slack > 0 and any(canvas.put_if_free(label, middle) for middle in choices):
        return True
    if not canvas.put_on_leader(Callout(label, position, direction=complex(0.6, -0.8))):
        return False
    canvas.shapes.append(Circle(position, 0.12, 0.3))
    return True
