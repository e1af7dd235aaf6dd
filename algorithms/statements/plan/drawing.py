"""The plan of a parcel's boundaries, at a round scale. Lengths on paper are millimetres."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy.arrays import Array
from ....geodesy.boxes import Box
from ....reports import BLACK, TEXT_WIDTH, Align, Circle, Drawing, Line, Shape, Text, round_levels
from ....toolkit.geometry import Vertices
from ....toolkit.text import figure, tr
from ..records import Border, LandUse, Ring, Statement
from .boundary_labels import PaperRing, away_from, put_lengths, with_names
from .label_collisions import DOT_RADIUS, Callout, Lettering
from .label_shapes import Label, circled_label, letter_label

# Denominators, and these times each power of ten. A standard one is taken if the boundary then
# fills a fair share of its room.
_STANDARD_SCALES = (10, 20, 50)
_ROUND_SCALES = (10, 15, 20, 25, 30, 40, 50, 75)
_FAIR_SHARE = 0.72
_LEAST_HEIGHT = 75
_ROOM_FOR_LEADERS = 14  # added to the height, where the sheet has it
_BOUNDARY_WIDTH = 0.4
_USE_DASHES = (1.4, 0.8)
_USE_GRID = 0.001  # metres; two land uses clipped by the parcel then end in one point
_FAULT_RADIUS = 2.6
_TICK = 1.2
_CAPTION_SIZE = 2.4
_LONGEST_BAR = 45

_INSET_WIDTH = 48
_INSET_HEIGHT = 42
_MOST_SHRINKING = 1.5  # of the plan, to make room for insets
_INSET_BELOW = 6  # a ring of less than this size on paper gets an inset, if there is room


class _Margins(NamedTuple):
    """What is kept free for texts round the boundary."""

    side: float
    top: float
    bottom: float


_MARGINS = _Margins(side=14, top=9, bottom=13)
_INSET_MARGINS = _Margins(side=8, top=12, bottom=7)


class Plan(NamedTuple):
    drawing: Drawing
    scale: int
    has_ranges: bool  # of corners, under one label
    lacks_lengths: bool
    lacks_numbers: bool  # of land uses
    unplaced: Sequence[Border]  # whose first letters found no room


class _Window(NamedTuple):
    """A rectangle of paper, and the ground that it shows."""

    origin: complex
    width: float
    height: float
    margins: _Margins
    ground: Box
    scale: int

    def on_paper(self, places: Array) -> Array:
        """From northing + i·easting in metres to across + i·down."""
        ground = self.ground
        middle = complex(ground.south + ground.north, ground.west + ground.east) / 2
        centre = complex(self.width, self.height + self.margins.top - self.margins.bottom) / 2
        return self.origin + centre - 1j * (places - middle) * 1000 / self.scale

    def place(self, place: complex) -> complex:
        return complex(self.on_paper(np.array(place)))

    def rings(self, rings: Sequence[Ring]) -> list[PaperRing]:
        return [
            PaperRing(ring, self.on_paper(ring.corners), self.on_paper(ring.course))
            for ring in rings
        ]


def scale_text(scale: int) -> str:
    return f"1:{scale:,}".replace(",", " " if scale >= 10_000 else "")


def scale_within(rings: Sequence[Ring], height: float) -> int:
    """The denominator of a plan that may be so high."""
    return _round_scale(_ground(rings), TEXT_WIDTH, height, _MARGINS)


def draw_plan(
    statement: Statement,
    ring_titles: Sequence[str],
    numbers: Mapping[str | None, int],
    decimals: int,
    most_height: float,
) -> Plan:
    """`numbers` mark the kinds of land use."""
    ground = _ground(statement.rings)
    scale = scale_within(statement.rings, most_height)
    beside_insets = _round_scale(ground, TEXT_WIDTH - _INSET_WIDTH, most_height, _MARGINS)
    has_room = beside_insets <= _MOST_SHRINKING * scale
    insets = _inset_rings(statement.rings, scale, most_height) if has_room else []
    if insets:
        scale = beside_insets
    needed = ground.height * 1000 / scale + _MARGINS.top + _MARGINS.bottom
    height = min(
        max(needed + _ROOM_FOR_LEADERS, _LEAST_HEIGHT, len(insets) * _INSET_HEIGHT), most_height
    )
    width = TEXT_WIDTH - (_INSET_WIDTH if insets else 0)
    window = _Window(0, width, height, _MARGINS, ground, scale)
    plan = _main_view(window, statement, numbers, decimals)
    shapes = [Line.rectangle(0, TEXT_WIDTH, height), *plan.drawing.shapes]
    for row, index in enumerate(insets):
        origin = complex(width, row * _INSET_HEIGHT)
        shapes += _inset(origin, statement.rings[index], ring_titles[index], decimals)
    return plan._replace(drawing=Drawing(TEXT_WIDTH, height, shapes))


def _ground(rings: Sequence[Ring]) -> Box:
    places = np.concatenate([ring.course for ring in rings])
    return Box.around(places.real, places.imag)


def _round_scale(ground: Box, width: float, height: float, margins: _Margins) -> int:
    """The denominator of the largest round scale at which the ground fits."""
    room_across = width - 2 * margins.side
    room_down = height - margins.top - margins.bottom
    least = 1000 * max(ground.width / room_across, ground.height / room_down)
    standard = _first_scale(_STANDARD_SCALES, least)
    return standard if least >= _FAIR_SHARE * standard else _first_scale(_ROUND_SCALES, least)


def _first_scale(steps: Sequence[int], least: float) -> int:
    scales = (step * 10**power for power in count() for step in steps)
    return next(scale for scale in scales if scale >= least)


def _inset_rings(rings: Sequence[Ring], scale: int, height: float) -> list[int]:
    """The first of the rings that are too small to read, as many as fit beside the plan."""
    boxes = (_ground([ring]) for ring in rings)
    sizes = (max(box.width, box.height) * 1000 / scale for box in boxes)
    small = [index for index, size in enumerate(sizes) if size < _INSET_BELOW]
    return small[: int(height // _INSET_HEIGHT)]


def _main_view(
    window: _Window, statement: Statement, numbers: Mapping[str | None, int], decimals: int
) -> Plan:
    rings = window.rings(statement.rings)
    lettering = _lettering(window, rings)
    marks: list[Shape] = [
        *_north_arrow(window, lettering),
        *_scale_bar(window, lettering),
        *_fault_marks(window, lettering, statement.faults),
    ]
    use_lines = [window.on_paper(line) for line in _use_lines(statement.land_uses)]
    for line in use_lines:
        lettering.avoid_line(line)
        marks.append(Line(line.tolist(), dashes=_USE_DASHES))
    letters = {border.start: border.letter for border in statement.borders}
    names = with_names(lettering, rings, letters)
    lettering = names.lettering
    unplaced: list[Border] = []
    for border in statement.borders:
        if border.letter not in names.letters:
            callout = _letter(window, rings, border)
            if not border.corner:
                marks.append(_tick(callout))
            if not lettering.put_callout(callout):
                unplaced.append(border)
    missing_lengths = put_lengths(lettering, rings, decimals)
    numbered = [
        _put_number(window, lettering, use, numbers[use.kind])
        for use in statement.land_uses
        if use.kind in numbers
    ]
    shapes = [*marks, *_outlines(rings), *lettering.shapes, *_dots(rings)]
    return Plan(
        drawing=Drawing(window.width, window.height, shapes),
        scale=window.scale,
        has_ranges=names.has_ranges,
        lacks_lengths=missing_lengths > 0,
        lacks_numbers=not all(numbered),
        unplaced=unplaced,
    )


def _inset(origin: complex, ring: Ring, title: str, decimals: int) -> list[Shape]:
    ground = _ground([ring])
    scale = _round_scale(ground, _INSET_WIDTH, _INSET_HEIGHT, _INSET_MARGINS)
    window = _Window(origin, _INSET_WIDTH, _INSET_HEIGHT, _INSET_MARGINS, ground, scale)
    rings = window.rings([ring])
    lettering = _lettering(window, rings)
    caption = f"{title}, {scale_text(scale)}"
    lettering.put(Label.of(Text(caption, 0, _CAPTION_SIZE)), origin + complex(_INSET_WIDTH / 2, 3))
    lettering = with_names(lettering, rings, letters={}).lettering
    put_lengths(lettering, rings, decimals)
    frame = Line.rectangle(origin, _INSET_WIDTH, _INSET_HEIGHT)
    return [frame, *_outlines(rings), *lettering.shapes, *_dots(rings)]


def _lettering(window: _Window, rings: Sequence[PaperRing]) -> Lettering:
    corners = np.concatenate([ring.corners for ring in rings])
    lettering = Lettering(window.origin, window.width, window.height, corners)
    lettering.avoid_dots(corners, DOT_RADIUS)
    for ring in rings:
        lettering.avoid_line(ring.course)
    return lettering


def _outlines(rings: Sequence[PaperRing]) -> list[Line]:
    return [Line(ring.course.tolist(), _BOUNDARY_WIDTH) for ring in rings]


def _dots(rings: Sequence[PaperRing]) -> Iterator[Circle]:
    """A dot that would cover the one before is left out, or a dense boundary would be all dots."""
    last = complex(math.inf)
    for ring in rings:
        for corner in ring.corners.tolist():
            if abs(corner - last) > DOT_RADIUS:
                last = corner
                yield Circle(corner, DOT_RADIUS)


def _north_arrow(window: _Window, lettering: Lettering) -> list[Shape]:
    tip = complex(window.width - 5.5, 6)
    lettering.avoid_box(tip + 3j, 5, 14)
    arrow = [tip, tip + complex(1.4, 9), tip + 7j, tip + complex(-1.4, 9), tip]
    return [Line(arrow, fill=BLACK), Text(tr("N"), tip - 2.4j, _CAPTION_SIZE)]


def _scale_bar(window: _Window, lettering: Lettering) -> list[Shape]:
    metres = round_levels(0, _LONGEST_BAR * window.scale / 1000, 3)[0]
    length = metres * 1000 / window.scale
    start = complex(6, window.height - 2.5)
    end = start + length
    label = Text(tr("{length} m", length=figure(metres, ".12g")), end + 1.2 - 0.6j, _CAPTION_SIZE)
    lettering.avoid_box((start + end + label.width) / 2 - 0.6j, length + label.width + 6, 3)
    return [
        Line([start - 1.2j, start, end, end - 1.2j], 0.25),
        Text("0", start - 1.2 - 0.6j, _CAPTION_SIZE, Align.RIGHT),
        label._replace(align=Align.LEFT),
    ]


def _fault_marks(window: _Window, lettering: Lettering, faults: Sequence[complex]) -> list[Circle]:
    centres = window.on_paper(np.array(faults, dtype=complex))
    lettering.avoid_dots(centres, _FAULT_RADIUS)
    return [Circle(centre, _FAULT_RADIUS, 0.6, fill="") for centre in centres.tolist()]


def _letter(window: _Window, rings: Sequence[PaperRing], border: Border) -> Callout:
    place = window.place(border.start)
    return Callout(letter_label(border.letter), place, away_from(place, rings))


def _tick(letter: Callout) -> Line:
    """A stroke across the boundary, where the neighbour changes between two corners."""
    return Line([letter.anchor - _TICK * letter.away, letter.anchor + _TICK * letter.away], 0.3)


def _use_lines(uses: Sequence[LandUse]) -> list[Array]:
    """A line between two land uses is taken once, or its dashes would fill each other's gaps."""
    if not uses:
        return []
    rings = (QgsGeometry(use.shape.constGet().boundary()) for use in uses)
    edges = QgsGeometry.unaryUnion([ring.snappedToGrid(_USE_GRID, _USE_GRID) for ring in rings])
    lines = Vertices((edges.mergeLines() if edges.isMultipart() else edges).asGeometryCollection())
    return np.split(lines.northing + 1j * lines.easting, lines.starts[1:-1])


def _put_number(window: _Window, lettering: Lettering, use: LandUse, number: int) -> bool:
    """In the roomiest part of a land use or, if it is too small, on a leader from there."""
    millimetre = window.scale / 1000
    pole, clearance = use.shape.poleOfInaccessibility(millimetre / 2)
    if pole.isNull():
        return False
    point = pole.asPoint()
    place = window.place(complex(point.y(), point.x()))
    label = circled_label(number)
    slack = clearance / millimetre - label.height / 2
    choices = (place + slack * share for share in (0, 1, -1, 1j, -1j))
    if slack > 0 and any(lettering.put_if_free(label, middle) for middle in choices):
        return True
    if not lettering.put_on_leader(Callout(label, place, away=complex(0.6, -0.8))):
        return False
    lettering.shapes.append(Circle(place, 0.12, 0.3))
    return True
