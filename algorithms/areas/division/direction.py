"""The direction of the cuts, and the end of the parcel at which they start."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from enum import IntEnum
from typing import Any

import numpy as np

from ....geodesy import Parcels
from ....geodesy.division.remainder import heading_across, longest_outer_side
from ....geodesy.division.side_areas import cross
from ....geodesy.units import SECONDS_IN_DEGREE
from ....toolkit.crs import Crs, Route, axes_of
from ....toolkit.geometry import Vertices
from ....toolkit.inputs import Layer, input_layer
from ....toolkit.job import Job, parameters
from ....toolkit.parcels import OverlayLayer
from ....toolkit.text import dms, refusal, tr

# Metres by which a guide's vertices may lie off the line through its ends without a warning.
_MAX_GUIDE_BEND = 0.05


class Start(IntEnum):
    """The choices of the parameter START: the end at which the first part lies."""

    WEST_OR_NORTH = 0
    EAST_OR_SOUTH = 1


def direction_parameters() -> Iterator[Any]:
    """Yield the parameters BEARING, GUIDE and START."""
    yield parameters.text(
        "BEARING",
        tr("Bearing of the cuts"),
        tr(
            "Clockwise from grid north, as 47°50′00″, 47 50 00 or 47,8333. With neither a bearing "
            "nor a guide line, the cuts are square to the parcel's longest side, unless a line of "
            "access is given."
        ),
    )
    yield parameters.source(
        "GUIDE",
        tr("Or a guide line"),
        tr("One line, anywhere. The cuts are parallel to the straight line through its two ends."),
        parameters.LINES,
        optional=True,
    )
    yield parameters.choice(
        "START",
        tr("The first part lies"),
        tr(
            "West or east, if the cuts run roughly north to south. North or south, if they run "
            "roughly west to east."
        ),
        [tr("At the western or northern end"), tr("At the eastern or southern end")],
    )


class Direction:
    """The cuts' direction: a bearing, a guide line, or else square to the longest outer side."""

    def __init__(self, job: Job, crs: Crs | None, route: Route | None) -> None:
        self._start = Start(job.choice("START"))
        self._axes = axes_of(crs)
        self._cuts: complex | None = None  # north + i·east, whatever the system's axes
        if job.is_given("BEARING") and job.is_given("GUIDE"):
            raise refusal("Both a bearing and a guide line are given. Clear one of them.")
        if job.is_given("BEARING"):
            self._cuts = cmath.rect(1, math.radians(job.bearing("BEARING")))
        elif job.is_given("GUIDE"):
            self._cuts = self._to_compass(_guide_vector(job, input_layer(job, "GUIDE"), crs, route))

    @property
    def is_given(self) -> bool:
        """Whether a bearing or a guide line fixes the direction."""
        return self._cuts is not None

    def cuts(self, parcel: Parcels) -> complex:
        """Return a vector along the cuts, in the layer's axes."""
        if self._cuts is None:
            return 1j * longest_outer_side(parcel)
        return self._from_compass(self._cuts)

    def heading(self, cuts: complex) -> complex:
        """Return the unit vector from the first part towards the last, in the layer's axes."""
        heading = heading_across(self._to_compass(cuts))
        return self._from_compass(heading if self._start == Start.WEST_OR_NORTH else -heading)

    def describe(self, heading: complex) -> str:
        """Return the log's sentences on the cuts' bearing and the first part's end."""
        return f"{_description(self._to_compass(heading))} {self._axes.note}".strip()

    def _to_compass(self, vector: complex) -> complex:
        return complex(*self._axes.to_compass(vector.real, vector.imag))

    def _from_compass(self, vector: complex) -> complex:
        return complex(*self._axes.from_compass(vector.real, vector.imag))


def _description(heading: complex) -> str:
    """Return the text on the bearing and the first part's end. `heading` is north + i·east."""
    sides = [
        tr("northern"),
        tr("north-eastern"),
        tr("eastern"),
        tr("south-eastern"),
        tr("southern"),
        tr("south-western"),
        tr("western"),
        tr("north-western"),
    ]
    backwards = math.degrees(cmath.phase(-heading))
    seconds = round((backwards + 90) * SECONDS_IN_DEGREE) % (180 * SECONDS_IN_DEGREE)
    return tr(
        "The cuts run at the bearing {bearing}. The first part is at the {side} end.",
        bearing=dms(seconds / SECONDS_IN_DEGREE, 0),
        side=sides[round(backwards / 45) % len(sides)],
    )


def _guide_vector(job: Job, guide: Layer, crs: Crs | None, route: Route | None) -> complex:
    """Return the vector from the guide line's start to its end, in the parcels' system."""
    if guide.count != 1:
        raise refusal(
            "The guide must be one line, and its layer gives {count}. Select one and tick “Selected "
            "features only”.",
            count=guide.count,
        )
    [batch] = OverlayLayer(job, guide, crs, route).batches()
    vertices = Vertices([batch.features[0].geometry()])
    points = vertices.northing + 1j * vertices.easting
    if vertices.part_counts[0] != 1 or not np.isfinite(points).all() or points[0] == points[-1]:
        raise refusal(
            "The guide line gives no direction: it is empty, closed, in several pieces, or too "
            "far away for the parcel's system. Draw one line of two points."
        )
    vector = complex(points[-1] - points[0])
    bend = np.abs(cross(vector / abs(vector), points - points[0])).max()
    if bend > _MAX_GUIDE_BEND:
        job.log.warn(
            tr(
                "The guide bends by {stray:.2f} m. The cuts are straight, and parallel to the line "
                "through its ends.",
                stray=float(bend),
            )
        )
    return vector
