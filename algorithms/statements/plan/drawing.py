"""The drawing of a parcel's plan at a round scale, with insets for its smallest rings.

Lengths on paper are millimetres, and positions on paper are across + i·down. Points on the parcel's
plane are northing + i·easting in metres.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy.arrays import Array
from ....geodesy.boxes import Box
from ....geodesy.units import MILLIMETRES_IN_METRE
from ....reports import BLACK, TEXT_WIDTH, Align, Circle, Drawing, Line, Shape, Text, round_levels
from ....toolkit.geometry import Vertices
from ....toolkit.text import format_number, tr
from ..records import Border, LandUse, Ring, Statement
from .boundary_labels import PaperRing, outward_direction, put_lengths, put_names
from .label_collisions import DOT_RADIUS, Callout, LabelCanvas
from .label_shapes import Label, circled_label, letter_label

# The scales' denominators are these times each power of ten.
_STANDARD_SCALES = (10, 20, 50)
_ROUND_SCALES = (10, 15, 20, 25, 30, 40, 50, 75)
_MIN_FILL = 0.72  # the fraction of its room that the boundary must fill at a standard scale
_USUAL_HEIGHT = 75  # a lower plan is padded to this, if the page has room
_ROOM_FOR_LEADERS = 14  # added to the height, if the page has room
_BOUNDARY_WIDTH = 0.4
_LAND_USE_DASHES = (1.4, 0.8)
_SNAP_GRID = 0.001  # metres; two land uses clipped by the parcel then end in one point
_ERROR_MARK_RADIUS = 2.6
_TICK_HALF_LENGTH = 1.2
_CAPTION_SIZE = 2.4
_MAX_BAR_LENGTH = 45  # of the scale bar

_INSET_WIDTH = 48
_INSET_HEIGHT = 42
_MAX_SHRINKING = 1.5  # of the plan, to make room for insets
_INSET_THRESHOLD = 6  # a ring of less than this size on paper gets an inset, if there is room


class _Margins(NamedTuple):
    """The room that is kept free for labels round the boundary."""

    side: float
    top: float
    bottom: float


_MARGINS = _Margins(side=14, top=9, bottom=13)
_INSET_MARGINS = _Margins(side=8, top=12, bottom=7)


class Plan(NamedTuple):
    """A drawn plan, with what its notes must explain."""

    drawing: Drawing
    scale: int  # the denominator
    has_ranges: bool  # whether any label is a range of corners
    lacks_lengths: bool  # of sides
    lacks_numbers: bool  # of land uses
    omitted_borders: Sequence[Border]  # whose first letters did not fit


class _Viewport(NamedTuple):
    """A rectangle of paper, and the extent of the parcel's plane that it shows."""

    top_left: complex
    width: float
    height: float
    margins: _Margins
    extent: Box
    scale: int

    def on_paper(self, points: Array) -> Array:
        """Return the positions on paper of points on the parcel's plane."""
        extent = self.extent
        middle = complex(extent.south + extent.north, extent.west + extent.east) / 2
        centre = complex(self.width, self.height + self.margins.top - self.margins.bottom) / 2
        return self.top_left + centre - 1j * (points - middle) * MILLIMETRES_IN_METRE / self.scale

    def position(self, point: complex) -> complex:
        return complex(self.on_paper(np.array(point)))

    def rings(self, rings: Sequence[Ring]) -> list[PaperRing]:
        return [
            PaperRing(ring, self.on_paper(ring.corners), self.on_paper(ring.path)) for ring in rings
        ]


def scale_text(scale: int) -> str:
    """Return a scale as 1:2000 or 1:10 000, from its denominator."""
    return f"1:{scale:,}".replace(",", " " if scale >= 10_000 else "")


def fitting_scale(rings: Sequence[Ring], height: float) -> int:
    """Return the denominator of the largest round scale for a plan of at most this height."""
    return _round_scale(_extent(rings), TEXT_WIDTH, height, _MARGINS)


def draw_plan(
    statement: Statement,
    ring_titles: Sequence[str],
    numbers: Mapping[str | None, int],
    decimals: int,
    max_height: float,
) -> Plan:
    """Draw a parcel's plan, as wide as the page's text and at most `max_height` high.

    `numbers` mark the kinds of land use, and `decimals` are those of the sides' lengths.
    """
    extent = _extent(statement.rings)
    scale = fitting_scale(statement.rings, max_height)
    beside_insets = _round_scale(extent, TEXT_WIDTH - _INSET_WIDTH, max_height, _MARGINS)
    has_room = beside_insets <= _MAX_SHRINKING * scale
    insets = _inset_rings(statement.rings, scale, max_height) if has_room else []
    if insets:
        scale = beside_insets
    needed = extent.height * MILLIMETRES_IN_METRE / scale + _MARGINS.top + _MARGINS.bottom
    height = min(
        max(needed + _ROOM_FOR_LEADERS, _USUAL_HEIGHT, len(insets) * _INSET_HEIGHT), max_height
    )
    width = TEXT_WIDTH - (_INSET_WIDTH if insets else 0)
    viewport = _Viewport(0, width, height, _MARGINS, extent, scale)
    plan = _main_view(viewport, statement, numbers, decimals)
    shapes = [Line.rectangle(0, TEXT_WIDTH, height), *plan.drawing.shapes]
    for row, index in enumerate(insets):
        top_left = complex(width, row * _INSET_HEIGHT)
        shapes += _inset(top_left, statement.rings[index], ring_titles[index], decimals)
    return plan._replace(drawing=Drawing(TEXT_WIDTH, height, shapes))


def _extent(rings: Sequence[Ring]) -> Box:
    points = np.concatenate([ring.path for ring in rings])
    return Box.around(points.real, points.imag)


def _round_scale(extent: Box, width: float, height: float, margins: _Margins) -> int:
    """Return the denominator of the largest round scale at which an extent fits.

    A standard scale is preferred, if the extent then fills enough of the room.
    """
    room_across = width - 2 * margins.side
    room_down = height - margins.top - margins.bottom
    minimum = MILLIMETRES_IN_METRE * max(extent.width / room_across, extent.height / room_down)
    standard = _first_scale(_STANDARD_SCALES, minimum)
    return standard if minimum >= _MIN_FILL * standard else _first_scale(_ROUND_SCALES, minimum)


def _first_scale(steps: Sequence[int], minimum: float) -> int:
    scales = (step * 10**power for power in count() for step in steps)
    return next(scale for scale in scales if scale >= minimum)


def _inset_rings(rings: Sequence[Ring], scale: int, height: float) -> list[int]:
    """Return the indices of the rings too small to read, as many as fit beside the plan."""
    boxes = (_extent([ring]) for ring in rings)
    sizes = (max(box.width, box.height) * MILLIMETRES_IN_METRE / scale for box in boxes)
    small = [index for index, size in enumerate(sizes) if size < _INSET_THRESHOLD]
    return small[: int(height // _INSET_HEIGHT)]


def _main_view(
    viewport: _Viewport, statement: Statement, numbers: Mapping[str | None, int], decimals: int
) -> Plan:
    rings = viewport.rings(statement.rings)
    canvas = _label_canvas(viewport, rings)
    marks: list[Shape] = [
        *_north_arrow(viewport, canvas),
        *_scale_bar(viewport, canvas),
        *_error_marks(viewport, canvas, statement.invalid_points),
    ]
    use_lines = [viewport.on_paper(line) for line in _land_use_lines(statement.land_uses)]
    for line in use_lines:
        canvas.avoid_line(line)
        marks.append(Line(line.tolist(), dashes=_LAND_USE_DASHES))
    letters = {border.start: border.letter for border in statement.borders}
    names = put_names(canvas, rings, letters)
    canvas = names.canvas
    omitted_borders: list[Border] = []
    for border in statement.borders:
        if border.letter not in names.letters:
            callout = _letter_callout(viewport, rings, border)
            if not border.corner:
                marks.append(_tick(callout))
            if not canvas.put_callout(callout):
                omitted_borders.append(border)
    missing_lengths = put_lengths(canvas, rings, decimals)
    numbered = [
        _put_number(viewport, canvas, use, numbers[use.kind])
        for use in statement.land_uses
        if use.kind in numbers
    ]
    shapes = [*marks, *_outlines(rings), *canvas.shapes, *_dots(rings)]
    return Plan(
        drawing=Drawing(viewport.width, viewport.height, shapes),
        scale=viewport.scale,
        has_ranges=names.has_ranges,
        lacks_lengths=missing_lengths > 0,
        lacks_numbers=not all(numbered),
        omitted_borders=omitted_borders,
    )


def _inset(top_left: complex, ring: Ring, title: str, decimals: int) -> list[Shape]:
    extent = _extent([ring])
    scale = _round_scale(extent, _INSET_WIDTH, _INSET_HEIGHT, _INSET_MARGINS)
    viewport = _Viewport(top_left, _INSET_WIDTH, _INSET_HEIGHT, _INSET_MARGINS, extent, scale)
    rings = viewport.rings([ring])
    canvas = _label_canvas(viewport, rings)
    caption = f"{title}, {scale_text(scale)}"
    canvas.put(Label.of(Text(caption, 0, _CAPTION_SIZE)), top_left + complex(_INSET_WIDTH / 2, 3))
    canvas = put_names(canvas, rings, letters={}).canvas
    put_lengths(canvas, rings, decimals)
    frame = Line.rectangle(top_left, _INSET_WIDTH, _INSET_HEIGHT)
    return [frame, *_outlines(rings), *canvas.shapes, *_dots(rings)]


def _label_canvas(viewport: _Viewport, rings: Sequence[PaperRing]) -> LabelCanvas:
    corners = np.concatenate([ring.corners for ring in rings])
    canvas = LabelCanvas(viewport.top_left, viewport.width, viewport.height, corners)
    canvas.avoid_dots(corners, DOT_RADIUS)
    for ring in rings:
        canvas.avoid_line(ring.path)
    return canvas


def _outlines(rings: Sequence[PaperRing]) -> list[Line]:
    return [Line(ring.path.tolist(), _BOUNDARY_WIDTH) for ring in rings]


def _dots(rings: Sequence[PaperRing]) -> Iterator[Circle]:
    """Yield the corners' dots.

    A dot that would cover the one before is left out, or a dense boundary would be all dots.
    """
    last = complex(math.inf)
    for ring in rings:
        for corner in ring.corners.tolist():
            if abs(corner - last) > DOT_RADIUS:
                last = corner
                yield Circle(corner, DOT_RADIUS)


def _north_arrow(viewport: _Viewport, canvas: LabelCanvas) -> list[Shape]:
    tip = complex(viewport.width - 5.5, 6)
    canvas.avoid_box(tip + 3j, 5, 14)
    arrow = [tip, tip + complex(1.4, 9), tip + 7j, tip + complex(-1.4, 9), tip]
    return [Line(arrow, fill=BLACK), Text(tr("N"), tip - 2.4j, _CAPTION_SIZE)]


def _scale_bar(viewport: _Viewport, canvas: LabelCanvas) -> list[Shape]:
    metres = round_levels(0, _MAX_BAR_LENGTH * viewport.scale / MILLIMETRES_IN_METRE, 3)[0]
    length = metres * MILLIMETRES_IN_METRE / viewport.scale
    start = complex(6, viewport.height - 2.5)
    end = start + length
    label = Text(
        tr("{length} m", length=format_number(metres, ".12g")), end + 1.2 - 0.6j, _CAPTION_SIZE
    )
    canvas.avoid_box((start + end + label.width) / 2 - 0.6j, length + label.width + 6, 3)
    return [
        Line([start - 1.2j, start, end, end - 1.2j], 0.25),
        Text("0", start - 1.2 - 0.6j, _CAPTION_SIZE, Align.RIGHT),
        label._replace(align=Align.LEFT),
    ]


def _error_marks(
    viewport: _Viewport, canvas: LabelCanvas, points: Sequence[complex]
) -> list[Circle]:
    centres = viewport.on_paper(np.array(points, dtype=complex))
    canvas.avoid_dots(centres, _ERROR_MARK_RADIUS)
    return [Circle(centre, _ERROR_MARK_RADIUS, 0.6, fill="") for centre in centres.tolist()]


def _letter_callout(viewport: _Viewport, rings: Sequence[PaperRing], border: Border) -> Callout:
    position = viewport.position(border.start)
    return Callout(letter_label(border.letter), position, outward_direction(position, rings))


def _tick(letter: Callout) -> Line:
    """Return a stroke across the boundary, where the neighbour changes between two corners."""
    half = _TICK_HALF_LENGTH * letter.direction
    return Line([letter.anchor - half, letter.anchor + half], 0.3)


def _land_use_lines(uses: Sequence[LandUse]) -> list[Array]:
    """Return the lines that bound the land uses.

    A line between two land uses is taken once, or two sets of dashes would fill each other's gaps.
    """
    if not uses:
        return []
    rings = (QgsGeometry(use.shape.constGet().boundary()) for use in uses)
    edges = QgsGeometry.unaryUnion([ring.snappedToGrid(_SNAP_GRID, _SNAP_GRID) for ring in rings])
    lines = Vertices((edges.mergeLines() if edges.isMultipart() else edges).asGeometryCollection())
    return np.split(lines.northing + 1j * lines.easting, lines.starts[1:-1])


def _put_number(viewport: _Viewport, canvas: LabelCanvas, use: LandUse, number: int) -> bool:
    """Put a land use's number in its widest part, and return whether the number was put.

    If the land use is too small, the number goes on a leader from that part.
    """
    millimetre = viewport.scale / MILLIMETRES_IN_METRE
    pole, clearance = use.shape.poleOfInaccessibility(millimetre / 2)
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
