"""A plan's round scale, and the rectangle of paper that shows a part of the plane at that scale."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.boxes import Box
from ...geodesy.units import MILLIMETRES_IN_METRE
from .boundary_labels import PaperRing
from .rings import PlanRing

# The scales' denominators are these times each power of ten.
_STANDARD_SCALES = (10, 20, 50)
_ROUND_SCALES = (10, 15, 20, 25, 30, 40, 50, 75)
_MIN_FILL = 0.72  # the fraction of its room that the boundary must fill at a standard scale


class Margins(NamedTuple):
    """The room that is kept free for labels round the boundary."""

    side: float
    top: float
    bottom: float


MARGINS = Margins(side=14, top=9, bottom=13)  # of a plan as wide as the page


class Viewport(NamedTuple):
    """A rectangle of paper, and the extent of the parcel's plane that it shows."""

    top_left: complex
    width: float
    height: float
    margins: Margins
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

    def rings(self, rings: Sequence[PlanRing]) -> list[PaperRing]:
        return [
            PaperRing(ring, self.on_paper(ring.corners), self.on_paper(ring.path)) for ring in rings
        ]


def scale_text(scale: int) -> str:
    """Return a scale as 1:2000 or 1:10 000, from its denominator."""
    return f"1:{scale:,}".replace(",", " " if scale >= 10_000 else "")


def rings_extent(rings: Sequence[PlanRing]) -> Box:
    """Return the box round some rings on the plane."""
    points = np.concatenate([ring.path for ring in rings])
    return Box.around(points.real, points.imag)


def round_scale(extent: Box, width: float, height: float, margins: Margins) -> int:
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
