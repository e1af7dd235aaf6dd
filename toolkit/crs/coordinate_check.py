"""Judging coordinates against their coordinate system before they are believed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.boxes import Box
from ...geodesy.zones.mistakes import likeliest_slips
from ..text import refusal, tr
from .crs import Crs
from .mistakes import Reading, expectations

_BY_THE_ORIGIN = Box(west=-180, south=-180, east=180, north=180)


class Finding(NamedTuple):
    """Something amiss with some of many features; if fatal, they get no result."""

    which: Array
    reason: str
    is_fatal: bool


class Screening:
    """A verdict on a layer, from its features' boxes.

    With `trusted`, the user vouches for the system: only impossible coordinates are turned away.
    """

    def __init__(self, crs: Crs, boxes: Box, trusted: bool = False) -> None:
        self.crs = crs
        self.expected = expectations(crs)
        self._trusted = trusted
        boxes = Box.together([boxes])
        self._boxes = boxes.take(boxes.is_placed)
        astray = self._boxes.take(~self.expected.home.holds(self._boxes))
        self._has_astray = astray.box_count > 0
        explained = self.explain(astray) >= 0
        unexplained = ~explained & self.expected.possible.holds(astray)
        # A layer that simply reaches far has features that no mistake accounts for.
        self.is_wide = unexplained.any() and unexplained.sum() >= explained.sum()

    def whole_layer_readings(self, always: bool = False) -> list[Reading]:
        """The mistakes that would each account for every feature, the likeliest first.

        Of a layer that is at home there are only the weak ones, unless `always`.
        """
        boxes = self._boxes
        is_by_origin = _BY_THE_ORIGIN.holds(boxes).all() and not self.crs.is_geographic
        if not boxes.box_count or not (self._has_astray or is_by_origin or always):
            return []
        readings = [
            reading for reading in self.expected.readings if reading.fits.holds(boxes).all()
        ]
        if not self._has_astray and not always:
            readings = [reading for reading in readings if reading.is_weak]
        return sorted(readings, key=lambda reading: reading.cost)

    def explain(self, boxes: Box) -> Array:
        """The index of each box's likeliest reading, or −1."""
        # Working out the readings takes long, and most layers need none.
        return likeliest_slips(self.expected.readings if boxes.box_count else [], boxes)

    def describe(self, readings: list[Reading]) -> str:
        """The likeliest of sorted readings; all of them in a tie."""
        tied = (reading for reading in readings if reading.cost == readings[0].cost)
        return tr("; or ").join(dict.fromkeys(reading.describe(self.crs) for reading in tied))

    def verdict(self, remedy: str = "") -> str | None:
        """Refuse a layer that is wrong as a whole. Return a warning if it only may be."""
        boxes = self._boxes
        readings = [] if self._trusted else self.whole_layer_readings()
        is_possible = not boxes.box_count or self.expected.possible.holds(boxes).any()
        if is_possible and not readings:
            return None
        axes = self.crs.axes
        x, y = axes.to_xy(boxes.south[0], boxes.west[0])
        finding = tr(
            "Coordinates such as {x_axis} {x:.9g}, {y_axis} {y:.9g} do not fit {crs}",
            x_axis=axes.x_label,
            x=x,
            y_axis=axes.y_label,
            y=y,
            crs=self.crs.title,
        )
        if not readings:
            raise refusal("{finding}. Assign the system that they are really in.", finding=finding)
        if readings[0].is_weak:
            return tr(
                "Check the layer's coordinate system. It may be that {mistake}.",
                mistake=self.describe(readings),
            )
        raise refusal(
            "{finding}: it seems that {mistake}. {remedy} If they are right as they are, tick "
            "“Trust the layer's coordinate system” under the advanced parameters.",
            remedy=remedy or tr("Run “Repair coordinates”, or assign the right system."),
            finding=finding,
            mistake=self.describe(readings),
        )

    def unseen_swap(self) -> str | None:
        """A word for the log, if the layer would be at home with its axes swapped too."""
        is_at_home = self._boxes.box_count and not self._has_astray
        if not is_at_home or not self.expected.swap.fits.holds(self._boxes).all():
            return None
        return tr(
            "In {crs} these coordinates are possible in either order, so a swap of X and Y "
            "cannot be ruled out. Check the layer's place on a map.",
            crs=self.crs.title,
        )

    def findings(self, boxes: Box, counts: Array) -> Iterator[Finding]:
        """What is amiss with single features, the fatal things first. `counts` are of vertices."""
        expected = self.expected
        yield from unplaced(boxes, counts)
        astray = boxes.is_placed & ~expected.home.holds(boxes)
        if not astray.any():
            return
        impossible = astray & ~expected.possible.holds(boxes)
        implausible = ~expected.plausible.holds(boxes)
        suspected = impossible if self._trusted else astray
        causes = np.where(suspected, self.explain(boxes), -1)
        for index in np.unique(causes[causes >= 0]):
            reading = expected.readings[index]
            mistake = reading.describe(self.crs)
            suspect = causes == index
            is_sure = not self.is_wide and not reading.is_weak
            wrong = suspect & (impossible | (implausible & is_sure))
            doubtful = suspect & ~wrong & (implausible | (not self.is_wide))
            reason = tr("No result: it seems that {mistake}.", mistake=mistake)
            yield Finding(wrong, reason, is_fatal=True)
            reason = tr("Check the coordinates: it may be that {mistake}.", mistake=mistake)
            yield Finding(doubtful, reason, is_fatal=False)
            astray &= ~wrong & ~doubtful
        reason = tr("No result: these cannot be coordinates in {crs}.", crs=self.crs.title)
        yield Finding(astray & impossible, reason, is_fatal=True)
        reason = tr("Outside the area that {crs} is made for.", crs=self.crs.title)
        yield Finding(astray & ~impossible, reason, is_fatal=False)


def unplaced(boxes: Box, counts: Array) -> Iterator[Finding]:
    yield Finding(counts == 0, tr("The geometry is empty."), is_fatal=True)
    is_spoilt = ~boxes.is_placed & (counts > 0)
    yield Finding(is_spoilt, tr("A coordinate is not a number."), is_fatal=True)
