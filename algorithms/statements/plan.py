"""The drawing of a parcel's plan at a round scale, with insets for its smallest rings.

Lengths on paper are millimetres, and positions on paper are across + i·down. Points on the parcel's
plane are northing + i·easting in metres.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...geodesy.units import MILLIMETRES_IN_METRE
from ...reports import TEXT_WIDTH, Circle, Drawing, Line, Shape, Text
from ...toolkit.plan import (
    CAPTION_SIZE,
    MARGINS,
    Callout,
    Label,
    LabelCanvas,
    Margins,
    PaperRing,
    Viewport,
    bounding_lines,
    dots,
    label_canvas,
    letter_label,
    north_arrow,
    outlines,
    outward_direction,
    put_lengths,
    put_names,
    put_number,
    rings_extent,
    round_scale,
    scale_bar,
    scale_text,
)
from .faults import MAX_OVERLAPS_SHOWN
from .overlap_marks import overlap_band, overlap_callout, overlap_hatching
from .records import Border, Ring, Statement

_USUAL_HEIGHT = 75  # a lower plan is padded to this, if the page has room
_ROOM_FOR_LEADERS = 14  # added to the height, if the page has room
_LAND_USE_DASHES = (1.4, 0.8)
_ERROR_MARK_RADIUS = 2.6
_TICK_HALF_LENGTH = 1.2

_INSET_WIDTH = 48
_INSET_HEIGHT = 42
_MAX_SHRINKING = 1.5  # of the plan, to make room for insets
_INSET_THRESHOLD = 6  # a ring of less than this size on paper gets an inset, if there is room


_INSET_MARGINS = Margins(side=8, top=12, bottom=7)


class Plan(NamedTuple):
    """A drawn plan, with what its notes must explain."""

    drawing: Drawing
    scale: int  # the denominator
    has_ranges: bool  # whether any label is a range of corners
    lacks_lengths: bool  # of sides
    lacks_numbers: bool  # of land uses
    omitted_borders: Sequence[Border]  # whose first letters did not fit


def fitting_scale(rings: Sequence[Ring], height: float) -> int:
    """Return the denominator of the largest round scale for a plan of at most this height."""
    return round_scale(rings_extent(rings), TEXT_WIDTH, height, MARGINS)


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
    extent = rings_extent(statement.rings)
    scale = fitting_scale(statement.rings, max_height)
    beside_insets = round_scale(extent, TEXT_WIDTH - _INSET_WIDTH, max_height, MARGINS)
    has_room = beside_insets <= _MAX_SHRINKING * scale
    insets = _inset_rings(statement.rings, scale, max_height) if has_room else []
    if insets:
        scale = beside_insets
    needed = extent.height * MILLIMETRES_IN_METRE / scale + MARGINS.top + MARGINS.bottom
    height = min(
        max(needed + _ROOM_FOR_LEADERS, _USUAL_HEIGHT, len(insets) * _INSET_HEIGHT), max_height
    )
    width = TEXT_WIDTH - (_INSET_WIDTH if insets else 0)
    viewport = Viewport(0, width, height, MARGINS, extent, scale)
    plan = _main_view(viewport, statement, numbers, decimals)
    shapes = [Line.rectangle(0, TEXT_WIDTH, height), *plan.drawing.shapes]
    for row, index in enumerate(insets):
        top_left = complex(width, row * _INSET_HEIGHT)
        shapes += _inset(top_left, statement.rings[index], ring_titles[index], decimals)
    return plan._replace(drawing=Drawing(TEXT_WIDTH, height, shapes))


def _inset_rings(rings: Sequence[Ring], scale: int, height: float) -> list[int]:
    """Return the indices of the rings too small to read, as many as fit beside the plan."""
    boxes = (rings_extent([ring]) for ring in rings)
    sizes = (max(box.width, box.height) * MILLIMETRES_IN_METRE / scale for box in boxes)
    small = [index for index, size in enumerate(sizes) if size < _INSET_THRESHOLD]
    return small[: int(height // _INSET_HEIGHT)]


def _main_view(
    viewport: Viewport, statement: Statement, numbers: Mapping[str | None, int], decimals: int
) -> Plan:
    rings = viewport.rings(statement.rings)
    canvas = label_canvas(viewport, rings)
    marks: list[Shape] = [
        *north_arrow(viewport, canvas),
        *scale_bar(viewport, canvas),
        *_error_marks(viewport, canvas, statement.invalid_points),
    ]
    use_lines = bounding_lines([use.shape for use in statement.land_uses])
    for line in map(viewport.on_paper, use_lines):
        canvas.avoid_line(line)
        marks.append(Line(line.tolist(), dashes=_LAND_USE_DASHES))
    overlaps = [one.overlap for one in statement.overlaps]
    bands = [line for overlap in overlaps for line in overlap_band(viewport, overlap)]
    hatching = [line for overlap in overlaps for line in overlap_hatching(viewport, overlap)]
    for stroke in hatching:
        canvas.avoid_line(np.array(stroke.vertices))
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
    for overlap in overlaps[:MAX_OVERLAPS_SHOWN]:
        canvas.put_on_leader(overlap_callout(viewport, rings, overlap))
    missing_lengths = put_lengths(canvas, rings, decimals)
    numbered = [
        put_number(viewport, canvas, use.shape, numbers[use.kind])
        for use in statement.land_uses
        if use.kind in numbers
    ]
    shapes = [*bands, *hatching, *marks, *outlines(rings), *canvas.shapes, *dots(rings)]
    return Plan(
        drawing=Drawing(viewport.width, viewport.height, shapes),
        scale=viewport.scale,
        has_ranges=names.has_ranges,
        lacks_lengths=missing_lengths > 0,
        lacks_numbers=not all(numbered),
        omitted_borders=omitted_borders,
    )


def _inset(top_left: complex, ring: Ring, title: str, decimals: int) -> list[Shape]:
    extent = rings_extent([ring])
    scale = round_scale(extent, _INSET_WIDTH, _INSET_HEIGHT, _INSET_MARGINS)
    viewport = Viewport(top_left, _INSET_WIDTH, _INSET_HEIGHT, _INSET_MARGINS, extent, scale)
    rings = viewport.rings([ring])
    canvas = label_canvas(viewport, rings)
    caption = f"{title}, {scale_text(scale)}"
    canvas.put(Label.of(Text(caption, 0, CAPTION_SIZE)), top_left + complex(_INSET_WIDTH / 2, 3))
    canvas = put_names(canvas, rings, letters={}).canvas
    put_lengths(canvas, rings, decimals)
    frame = Line.rectangle(top_left, _INSET_WIDTH, _INSET_HEIGHT)
    return [frame, *outlines(rings), *canvas.shapes, *dots(rings)]


def _error_marks(
    viewport: Viewport, canvas: LabelCanvas, points: Sequence[complex]
) -> list[Circle]:
    centres = viewport.on_paper(np.array(points, dtype=complex))
    canvas.avoid_dots(centres, _ERROR_MARK_RADIUS)
    return [Circle(centre, _ERROR_MARK_RADIUS, 0.6, fill="") for centre in centres.tolist()]


def _letter_callout(viewport: Viewport, rings: Sequence[PaperRing], border: Border) -> Callout:
    position = viewport.position(border.start)
    return Callout(letter_label(border.letter), position, outward_direction(position, rings))


def _tick(letter: Callout) -> Line:
    """Return a stroke across the boundary, where the neighbour changes between two corners."""
    half = _TICK_HALF_LENGTH * letter.direction
    return Line([letter.anchor - half, letter.anchor + half], 0.3)
