"""Checking that a layer's coordinates fit its coordinate system, as a whole and feature by feature."""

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

_NEAR_ORIGIN = Box(west=-180, south=-180, east=180, north=180)  # such metres may be degrees


class Finding(NamedTuple):
    """A warning or an error about some features of a batch. If it is fatal, they get no result."""

    which: Array  # a boolean for each feature
    reason: str
    is_fatal: bool


class Screening:
    """A check of a layer's coordinates against its system, from the features' bounding boxes.

    With `trusted`, the user vouches for the system, and only impossible coordinates are rejected.
    """

    def __init__(self, crs: Crs, boxes: Box, trusted: bool = False) -> None:
        self.crs = crs
        self.expected = expectations(crs)
        self._is_trusted = trusted
        boxes = Box.together([boxes])
        self._boxes = boxes.take(boxes.is_placed)
        unusual = self._boxes.take(~self.expected.home.holds(self._boxes))
        self._has_unusual = unusual.box_count > 0
        is_explained = self.explain(unusual) >= 0
        is_unexplained = ~is_explained & self.expected.possible.holds(unusual)
        # A layer that really extends far has features that no mistake accounts for.
        self.is_wide = is_unexplained.any() and is_unexplained.sum() >= is_explained.sum()

    def whole_layer_readings(self, always: bool = False) -> list[Reading]:
        """Return the mistakes that would each account for every feature, the likeliest first.

        For a layer within the system's usual extent only the weak ones are returned, unless
        `always`. A mistake is weak if right data often look the same.
        """
        boxes = self._boxes
        is_near_origin = _NEAR_ORIGIN.holds(boxes).all() and not self.crs.is_geographic
        if not boxes.box_count or not (self._has_unusual or is_near_origin or always):
            return []
        readings = [
            reading for reading in self.expected.readings if reading.fits.holds(boxes).all()
        ]
        if not self._has_unusual and not always:
            readings = [reading for reading in readings if reading.is_weak]
        return sorted(readings, key=lambda reading: reading.cost)

    def explain(self, boxes: Box) -> Array:
        """Return for each box the index of its likeliest mistake among the system's, or −1."""
        # Listing a system's mistakes takes long, and most layers need none.
        return likeliest_slips(self.expected.readings if boxes.box_count else [], boxes)

    def describe(self, readings: list[Reading]) -> str:
        """Return the text of the likeliest of some sorted mistakes; in a tie, of all the likeliest."""
        tied = (reading for reading in readings if reading.cost == readings[0].cost)
        return tr("; or ").join(dict.fromkeys(reading.describe(self.crs) for reading in tied))

    def verdict(self, remedy: str = "") -> str | None:
        """Refuse a layer that is wrong as a whole. Return a warning if it only may be, else None."""
        boxes = self._boxes
        readings = [] if self._is_trusted else self.whole_layer_readings()
        is_possible = not boxes.box_count or self.expected.possible.holds(boxes).any()
        if is_possible and not readings:
            return None
        axes = self.crs.axes
        x, y = axes.to_xy(boxes.south[0], boxes.west[0])
        mismatch = tr(
            "Coordinates such as {x_axis} {x:.9g}, {y_axis} {y:.9g} do not fit {crs}",
            x_axis=axes.x_label,
            x=x,
            y_axis=axes.y_label,
            y=y,
            crs=self.crs.title,
        )
        if not readings:
            raise refusal("{finding}. Assign the system that they are really in.", finding=mismatch)
        if readings[0].is_weak:
            return tr(
                "Check the layer's coordinate system. It may be that {mistake}.",
                mistake=self.describe(readings),
            )
        raise refusal(
            "{finding}: it seems that {mistake}. {remedy} If they are right as they are, tick "
            "“Trust the layer's coordinate system” under the advanced parameters.",
            remedy=remedy or tr("Run “Repair coordinates”, or assign the right system."),
            finding=mismatch,
            mistake=self.describe(readings),
        )

    def unseen_swap(self) -> str | None:
        """Return a warning if the layer would also fit its system with X and Y swapped; else None."""
        is_usual = self._boxes.box_count and not self._has_unusual
        if not is_usual or not self.expected.swap.fits.holds(self._boxes).all():
            return None
        return tr(
            "In {crs} these coordinates are possible in either order, so a swap of X and Y "
            "cannot be ruled out. Check the layer's place on a map.",
            crs=self.crs.title,
        )

    def findings(self, boxes: Box, counts: Array) -> Iterator[Finding]:
        """Yield the errors and warnings about single features. `counts` are their numbers of vertices.

        The errors about empty geometries and NaN coordinates come first.
        """
        expected = self.expected
        yield from unplaced(boxes, counts)
        is_unusual = boxes.is_placed & ~expected.home.holds(boxes)
        if not is_unusual.any():
            return
        is_impossible = is_unusual & ~expected.possible.holds(boxes)
        is_implausible = ~expected.plausible.holds(boxes)
        is_suspect = is_impossible if self._is_trusted else is_unusual
        mistake_indexes = np.where(is_suspect, self.explain(boxes), -1)
        for index in np.unique(mistake_indexes[mistake_indexes >= 0]):
            reading = expected.readings[index]
            mistake = reading.describe(self.crs)
            has_mistake = mistake_indexes == index
            is_sure = not self.is_wide and not reading.is_weak
            is_error = has_mistake & (is_impossible | (is_implausible & is_sure))
            is_warning = has_mistake & ~is_error & (is_implausible | (not self.is_wide))
            reason = tr("No result: it seems that {mistake}.", mistake=mistake)
            yield Finding(is_error, reason, is_fatal=True)
            reason = tr("Check the coordinates: it may be that {mistake}.", mistake=mistake)
            yield Finding(is_warning, reason, is_fatal=False)
            is_unusual &= ~is_error & ~is_warning
        reason = tr("No result: these cannot be coordinates in {crs}.", crs=self.crs.title)
        yield Finding(is_unusual & is_impossible, reason, is_fatal=True)
        reason = tr("Outside the area that {crs} is made for.", crs=self.crs.title)
        yield Finding(is_unusual & ~is_impossible, reason, is_fatal=False)


def unplaced(boxes: Box, counts: Array) -> Iterator[Finding]:
    """Yield the errors about features that are empty, or have a coordinate that is not a number."""
    yield Finding(counts == 0, tr("The geometry is empty."), is_fatal=True)
    has_nan = ~boxes.is_placed & (counts > 0)
    yield Finding(has_nan, tr("A coordinate is not a number."), is_fatal=True)
