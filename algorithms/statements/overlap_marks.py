"""The marks of overlaps on a plan. They are red, and still tell in black and white."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ...geodesy.units import MILLIMETRES_IN_METRE
from ...reports import Line, Text
from ...toolkit.neighbours import Overlap, ring_paths
from ...toolkit.plan import CAPTION_SIZE, Callout, Label, PaperRing, Viewport, outward_direction
from ...toolkit.text import tr
from .faults import overlap_area

_RED = "#c00000"
_PALE_RED = "#f0908c"
_BAND_WIDTH = 1.3  # millimetres; an overlap of centimetres would hide under the boundary's line
_HATCH_STEP = 1.6  # millimetres across the page


def overlap_band(viewport: Viewport, overlap: Overlap) -> Iterator[Line]:
    """Yield a broad line round an overlap, to be drawn under everything else."""
    for path, _ in ring_paths(overlap.shape):
        yield Line(viewport.on_paper(path).tolist(), _BAND_WIDTH, colour=_PALE_RED)


def overlap_hatching(viewport: Viewport, overlap: Overlap) -> Iterator[Line]:
    """Yield the slanting strokes inside an overlap, unless its band fills it."""
    millimetre = viewport.scale / MILLIMETRES_IN_METRE
    if overlap.width < _BAND_WIDTH * millimetre:
        return
    box = overlap.shape.boundingBox()
    starts = np.arange(box.xMinimum() - box.height(), box.xMaximum(), _HATCH_STEP * millimetre)
    lines = [
        [QgsPointXY(start, box.yMinimum()), QgsPointXY(start + box.height(), box.yMaximum())]
        for start in starts.tolist()
    ]
    inside = QgsGeometry.fromMultiPolylineXY(lines).intersection(overlap.shape)
    for stroke in inside.asGeometryCollection():
        ends = [viewport.position(complex(end.y(), end.x())) for end in stroke.vertices()]
        if len(ends) > 1:  # a line may only touch a corner
            yield Line(ends, colour=_RED)


def overlap_callout(viewport: Viewport, rings: Sequence[PaperRing], overlap: Overlap) -> Callout:
    """Return the label of an overlap's area, whose leader points at its widest place."""
    area = tr("{area} m²", area=overlap_area(overlap))
    label = Label.of(Text(area, 0, CAPTION_SIZE, is_bold=True, colour=_RED))
    position = viewport.position(overlap.point)
    return Callout(label, position, outward_direction(position, rings), needs_leader=True)
