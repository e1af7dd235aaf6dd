"""The drawing on the overall plan of a division.

North is up, unless the parts' labels do not fit and the plan is much larger when it is turned.
Lengths on paper are millimetres, and positions on paper are across + i·down.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy.areas.boundaries import Sides
from ....geodesy.areas.measure import hectares
from ....geodesy.arrays import Array
from ....geodesy.boxes import Box
from ....geodesy.cancelling import checked
from ....geodesy.units import MILLIMETRES_IN_METRE
from ....reports import BLACK, TEXT_WIDTH, Circle, Drawing, Line, Text
from ....toolkit.crs import axes_of
from ....toolkit.geometry import Vertices
from ....toolkit.neighbours import ring_paths
from ....toolkit.plan import (
    DOT_RADIUS,
    Callout,
    Label,
    LabelCanvas,
    Margins,
    PaperRing,
    Viewport,
    bounding_lines,
    dots,
    label_canvas,
    north_arrow,
    outlines,
    outward_direction,
    put_length,
    put_lengths,
    put_names,
    reading_angle,
    round_scale,
    scale_bar,
)
from ....toolkit.text import fixed, listed, tr
from .plan_facts import Border, PlanFacts
from .plan_labels import StripLabels

_MARGINS = Margins(side=17, top=16, bottom=18)  # for the corners' names and the neighbours'
_MIN_HEIGHT = 90
_MIN_GAIN = 1.25  # the plan is turned only if that makes it so many times larger
_CUT_WIDTH = 0.25
_ROAD_FILL = "#ddd"
_HOLE_FILL = "#fff"
_NEIGHBOUR_REACH = 6  # their boundaries are drawn so far from the parcel
_NEIGHBOUR_DASHES = (1.0, 0.6)
_NEIGHBOUR_SIZE = 2.4  # of the font
_NEIGHBOUR_GAPS = (6, 8, 10, 12)  # from the boundary to a neighbour's name


class DrawnPlan(NamedTuple):
    """A drawn plan, with what its notes must explain."""

    drawing: Drawing
    scale: int  # the denominator
    is_turned: bool
    lacks_corners: bool  # their names
    lacks_lengths: bool  # of cuts
    lacks_names: bool  # of parts, or their areas


def draw_division(facts: PlanFacts, max_height: float) -> DrawnPlan:
    """Draw a division, as wide as the page's text and at most `max_height` high."""
    upright = _Sheet(facts, max_height, is_turned=False)
    plan = upright.draw()
    if plan.lacks_names:
        turned = _Sheet(facts, max_height, is_turned=True)
        if _MIN_GAIN * turned.viewport.scale <= plan.scale:
            return turned.draw()
    return plan


class _Sheet:
    """One way to lay a division on paper. A turned one has its cuts across the page."""

    def __init__(self, facts: PlanFacts, max_height: float, is_turned: bool) -> None:
        self._facts = facts
        self._axes = axes_of(facts.crs)
        self._is_turned = is_turned
        self._lengths = [fixed(cut.length, facts.decimals) for cut in facts.cuts]
        heading = self._to_compass(np.array(facts.division.heading))
        self._turn = complex(-1 / heading) if is_turned else 1 + 0j
        points = self._turn * self._to_compass(np.concatenate([one.path for one in facts.rings]))
        extent = Box.around(points.real, points.imag)
        scale = round_scale(extent, TEXT_WIDTH, max_height, _MARGINS)
        needed = extent.height * MILLIMETRES_IN_METRE / scale + _MARGINS.top + _MARGINS.bottom
        height = min(max(needed, _MIN_HEIGHT), max_height)
        self.viewport = Viewport(0, TEXT_WIDTH, height, _MARGINS, extent, scale)
        self._along_cuts = complex(self._turn * heading)  # paper is the plane turned by 90°

    def draw(self) -> DrawnPlan:
        facts, viewport = self._facts, self.viewport
        rings = [
            PaperRing(ring, self._on_paper(ring.corners), self._on_paper(ring.path))
            for ring in facts.rings
        ]
        canvas = label_canvas(viewport, rings)
        cuts = [self._on_paper(np.array([cut.start, cut.end])) for cut in facts.cuts]
        neighbours = list(self._neighbour_lines())
        for line in [*cuts, *neighbours]:
            canvas.avoid_line(line)
        marks = [*north_arrow(viewport, canvas, self._turn), *scale_bar(viewport, canvas)]
        labels = StripLabels(self._along_cuts)
        has_names = self._put_parts(canvas, labels)
        broken_cuts = self._put_lengths_in_cuts(canvas, labels, cuts)
        names = put_names(canvas, rings, letters={})
        if names.has_ranges:  # the new corners' numbers alternate between the cuts' two ends
            has_corners = labels.put_corners(canvas, rings, _cut_ends(cuts))
        else:
            canvas, has_corners = names.canvas, True
        drawn = Sides.of([*cuts, *(ring.path for ring in rings)])
        has_length = [
            bool(pieces) or put_length(canvas, drawn, start, end, length)
            for pieces, (start, end), length in checked(zip(broken_cuts, cuts, self._lengths))
        ]
        cut_lines = [
            line for pieces, cut in zip(broken_cuts, cuts) for line in pieces or [cut.tolist()]
        ]
        put_lengths(canvas, rings, facts.decimals)
        for border in facts.borders:
            self._put_neighbour(canvas, rings, border)
        new_corners = self._on_paper(facts.division.new_corners).tolist()
        shapes = [
            Line.rectangle(0, viewport.width, viewport.height),
            *self._roads(),
            *marks,
            *(Line(line.tolist(), dashes=_NEIGHBOUR_DASHES) for line in neighbours),
            *(Line(line, _CUT_WIDTH) for line in cut_lines),
            *outlines(rings),
            *canvas.shapes,
            *dots(rings),
            *(Circle(corner, DOT_RADIUS, fill=BLACK) for corner in new_corners),
        ]
        return DrawnPlan(
            drawing=Drawing(viewport.width, viewport.height, shapes),
            scale=viewport.scale,
            is_turned=self._is_turned,
            lacks_corners=not has_corners,
            lacks_lengths=not all(has_length),
            lacks_names=not has_names,
        )

    def _to_compass(self, points: Array) -> Array:
        north, east = self._axes.to_compass(points.real, points.imag)
        return north + 1j * east

    def _on_paper(self, points: Array) -> Array:
        return self.viewport.on_paper(self._turn * self._to_compass(points))

    def _position(self, point: complex) -> complex:
        return complex(self._on_paper(np.array(point)))

    def _metres(self, millimetres: float) -> float:
        return millimetres * self.viewport.scale / MILLIMETRES_IN_METRE

    def _roads(self) -> Iterator[Line]:
        for row in self._facts.division.rows:
            for path, is_hole in ring_paths(row.shape) if row.number is None else []:
                yield Line(
                    self._on_paper(path).tolist(), fill=_HOLE_FILL if is_hole else _ROAD_FILL
                )

    def _neighbour_lines(self) -> Iterator[Array]:
        """Yield the neighbours' boundaries near the parcel."""
        shapes = [
            neighbour.region.shape for neighbour in self._facts.neighbours if neighbour.region
        ]
        near = self._facts.shape.buffer(self._metres(_NEIGHBOUR_REACH), 4)
        return map(self._on_paper, bounding_lines(shapes, within=near))

    def _put_parts(self, canvas: LabelCanvas, labels: StripLabels) -> bool:
        """Label the parts, and return whether each has its name and area, and not just a number."""
        division = self._facts.division
        has_all = True
        for row in checked(division.rows):
            if row.number is not None:
                part = self._polygon_on_paper(row.shape)
                area = tr("{area} ha", area=fixed(hectares(division.area_of(row)), 4))
                if not labels.put_name(canvas, part, row.name, area):
                    labels.put_number(canvas, part, row.number)
                    has_all = False
        return has_all

    def _polygon_on_paper(self, shape: QgsGeometry) -> QgsGeometry:
        vertices = Vertices([shape])
        positions = self._on_paper(vertices.northing + 1j * vertices.easting)
        return vertices.moved_to(positions.imag, positions.real)[0]

    def _put_lengths_in_cuts(
        self, canvas: LabelCanvas, labels: StripLabels, cuts: list[Array]
    ) -> list[list[list[complex]]]:
        """Return for each cut the pieces that its length leaves; none if that is not put in it."""
        depths = np.array([(cut.mean() / self._along_cuts).imag for cut in cuts])
        rooms = (
            np.abs(np.delete(depths, index) - depth).min(initial=np.inf)
            for index, depth in enumerate(depths)
        )
        return [
            labels.put_in_cut(canvas, start, end, length, room)
            for (start, end), length, room in checked(zip(cuts, self._lengths, rooms))
        ]

    def _put_neighbour(self, canvas: LabelCanvas, rings: list[PaperRing], border: Border) -> None:
        """Name a neighbour beside its border, if there is room. The list under the plan has all."""
        if not border.neighbours:
            return
        middle = self._position(border.middle)
        outward = outward_direction(middle, rings)
        outward = -outward if border.is_of_hole else outward
        label = Label.of(Text(listed(border.neighbours), 0, _NEIGHBOUR_SIZE))
        if self._metres(label.width) <= border.length:
            alongside = label._replace(angle=reading_angle(1j * outward))
            if any(
                canvas.put_if_free(alongside, middle + gap * outward) for gap in _NEIGHBOUR_GAPS
            ):
                return
        canvas.put_on_leader(Callout(label, middle, outward))


def _cut_ends(cuts: list[Array]) -> dict[complex, complex]:
    """Return the unit vector that continues a cut on paper, by the position of each end."""
    ends = (pair for cut in cuts for pair in (cut.tolist(), cut[::-1].tolist()))
    return {end: (end - start) / abs(end - start) for start, end in ends}
