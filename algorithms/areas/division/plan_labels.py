"""The labels of a division's parts, cuts and corners, which must fit strips of 2 mm.

A `LabelCanvas` keeps more room round a line than such a strip has, so the labels between the cuts
are fitted by their exact boxes. Lengths are millimetres on paper, and positions are across + i·down.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ....geodesy.cancelling import checked
from ....reports import Text
from ....toolkit.plan import (
    Callout,
    Label,
    LabelCanvas,
    PaperRing,
    circled_label,
    outward_direction,
    reading_angle,
)

_PART_SIZE = 2.8  # each size is that of a font
_LINE_SPACING = 1.3  # ems
_SIZES = (2.2, 2.0, 1.7)  # of a single line, in the order of trial; a smaller one is unreadable
_PADDING = 0.3  # round a label
_NUMBER_STEPS = (0, 1, -1, 2, -2, 3, -3, 4, -4)  # of staggered numbers, in their own widths
_END_GAP = 1.3  # between a cut's end and a label
_MAX_NARROW_ROOM = 5.0  # in a narrower strip, a length beside one cut may be taken for the next's
_MAX_CALLOUTS = 200  # no more corners are tried on leaders


class StripLabels:
    """The labels between the cuts of one drawing. `along` is a unit vector along the cuts."""

    def __init__(self, along: complex) -> None:
        self._along = along
        self._boxes: list[QgsGeometry] = []

    def put_name(self, canvas: LabelCanvas, part: QgsGeometry, name: str, area: str) -> bool:
        """Put a name and an area inside a part's polygon on paper, and return whether they fit."""
        labels = [_two_lines(name, area), *self._along_cuts(f"{name}, {area}")]
        middles = _middles(part)
        return any(
            part.contains(_box(label, middle)) and self._put(canvas, label, middle)
            for label in labels
            for middle in middles
        )

    def put_number(self, canvas: LabelCanvas, part: QgsGeometry, number: int) -> None:
        """Put a part's number in a circle: centred on it if it is a strip, or else on a leader."""
        label = circled_label(number)
        middle = _middles(part)[0]
        stride = (label.width + 3 * _PADDING) * self._along
        for position in (middle + step * stride for step in _NUMBER_STEPS):
            is_on_strip = part.contains(_line([position - stride, position + stride]))
            if is_on_strip and self._put(canvas, label, position):
                return
        if not part.contains(_line([middle - stride, middle + stride])):
            canvas.put_on_leader(Callout(label, middle, self._along))

    def put_in_cut(
        self, canvas: LabelCanvas, start: complex, end: complex, length: str, room: float
    ) -> list[list[complex]]:
        """Put a length in a gap in its cut, and return the cut's two pieces; none if it is not put.

        `room` is the distance to the nearest other cut. Where that is wide, a length goes beside
        its cut instead.
        """
        if room > _MAX_NARROW_ROOM:
            return []
        start, end = sorted((start, end), key=lambda position: (position / self._along).real)
        direction = (end - start) / abs(end - start)
        for label in self._along_cuts(length):
            gap = label.width + 2 * _PADDING
            fits = label.height + 2 * _PADDING <= room and gap + 2 * _END_GAP <= abs(end - start)
            first = start + _END_GAP * direction
            if fits and self._put(canvas, label, first + gap / 2 * direction):
                return [[start, first], [first + gap * direction, end]]
        return []

    def put_corners(
        self, canvas: LabelCanvas, rings: Sequence[PaperRing], cut_ends: Mapping[complex, complex]
    ) -> bool:
        """Name the corners one by one, and return whether all fit.

        `cut_ends` has the unit vector that continues the cut at each of its ends. Their names stand
        on that line, so that they fit however close the cuts are.
        """
        others = []
        for paper in rings:
            for name, position in checked(zip(paper.ring.names, paper.corners.tolist())):
                onwards = cut_ends.get(position)
                if onwards is None or not self._put_beyond(canvas, name, position, onwards):
                    others.append((name, position))
        if len(others) > _MAX_CALLOUTS:
            return False
        callouts = [
            Callout(
                Label.of(Text(name, 0, _SIZES[1])), position, outward_direction(position, rings)
            )
            for name, position in others
        ]
        return sum(map(canvas.put_callout, checked(callouts))) == len(callouts)

    def _put_beyond(self, canvas: LabelCanvas, name: str, end: complex, onwards: complex) -> bool:
        return any(
            canvas.put_if_free(label, end + (_END_GAP + label.width / 2) * onwards)
            for label in list(self._along_cuts(name))[1:]
        )

    def _along_cuts(self, text: str) -> Iterator[Label]:
        """Yield a text as a label along the cuts, in each size."""
        for size in _SIZES:
            yield Label.of(Text(text, 0, size))._replace(angle=reading_angle(self._along))

    def _put(self, canvas: LabelCanvas, label: Label, middle: complex) -> bool:
        """Put a label unless it would cover another of these, and return whether it was put."""
        box = _box(label, middle)
        if any(map(box.intersects, self._boxes)):
            return False
        self._boxes.append(box)
        canvas.put(label, middle)
        return True


def _middles(part: QgsGeometry) -> list[complex]:
    """Return a part's centroid, if that lies in it, and the middle of its widest place."""
    pole, _ = part.poleOfInaccessibility(_PADDING)
    centroid = part.centroid()
    points = [centroid, pole] if part.contains(centroid) else [pole]
    return [complex(point.asPoint().x(), point.asPoint().y()) for point in points]


def _two_lines(name: str, area: str) -> Label:
    step = 1j * _LINE_SPACING * _PART_SIZE
    lines = [Text(name, -step / 2, _PART_SIZE, is_bold=True), Text(area, step / 2, _PART_SIZE)]
    return Label(lines, max(line.width for line in lines), abs(step) + lines[0].height)


def _box(label: Label, middle: complex) -> QgsGeometry:
    half = complex(label.width / 2 + _PADDING, label.height / 2 + _PADDING)
    corners = np.array([half, half.conjugate(), -half, -half.conjugate()])
    turned = middle + corners * cmath.rect(1, math.radians(label.angle))
    return QgsGeometry.fromPolygonXY([_points(turned.tolist())])


def _line(positions: Sequence[complex]) -> QgsGeometry:
    return QgsGeometry.fromPolylineXY(_points(positions))


def _points(positions: Sequence[complex]) -> list[QgsPointXY]:
    return [QgsPointXY(position.real, position.imag) for position in positions]
