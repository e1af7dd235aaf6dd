"""What parcels are fitted to: the registered corners and sides, and the rounded points beside them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..areas.boundaries import ROUNDING_SLIVER, Sides
from ..arrays import Array
from ..rounding import rounded
from .proximity import NOISE, is_inside, is_within

# Steps each way round a point on a side. Beside a straight side one is enough.
_SEARCH_STEPS = 2


@dataclass(frozen=True)
class Surroundings:
    """The neighbours of some parcels, and the settings of the fit."""

    outline: Sides  # with the neighbours' land on the right, and their arcs as fine chords
    corners: Array  # the neighbours'
    arc_middles: Array  # the neighbours'
    crossings: Array  # the outline's vertices at which two overlapping neighbours' sides cross
    pinned: Array  # the vertices of parcels that stay as they are, and with them any node there
    tolerance: float
    decimals: int

    @property
    def step(self) -> float:
        """The metres to which corners are rounded."""
        return 10.0**-self.decimals

    @cached_property
    def open_corners(self) -> Array:
        """The corners that a parcel can share: those on the outline, and not amid the neighbours."""
        corners = np.unique(self.corners)
        return corners[is_within(corners, self.outline, ROUNDING_SLIVER)]

    @cached_property
    def rounded_crossings(self) -> Array:
        """The rounded points that stand for the crossings. One in a narrow gap has none."""
        points = self.nearest_beside(self.crossings)
        return points[np.isfinite(points)]

    def is_fixed(self, points: Array) -> Array:
        """Return which points must not move."""
        fixed = [self.open_corners, self.arc_middles, self.rounded_crossings, self.pinned]
        return np.isin(points, np.concatenate(fixed))

    def rounded(self, points: Array) -> Array:
        """Return the nearest rounded points."""
        return rounded(points.real, self.decimals) + 1j * rounded(points.imag, self.decimals)

    def rounded_around(self, points: Array, steps: int) -> Array:
        """Return a row for each point, of the rounded points up to so many steps each way."""
        offsets = np.arange(-steps, steps + 1) * self.step
        square = (offsets[:, None] + 1j * offsets).ravel()
        return self.rounded(self.rounded(points)[:, None] + square)

    def is_beside(self, points: Array) -> Array:
        """Return which points are on the outline as nearly as rounding allows, and not inside it."""
        is_beside = is_within(points, self.outline, self.step - 2 * NOISE)
        is_beside[is_beside] = ~is_inside(points[is_beside], self.outline)
        return is_beside

    def nearest_beside(self, points: Array) -> Array:
        """Return the nearest rounded point beside the outline and at no corner; NaN if none is near."""
        around = self.rounded_around(points, _SEARCH_STEPS)
        is_usable = self.is_beside(around.ravel()).reshape(around.shape)
        is_usable &= ~np.isin(around, self.corners)
        distances = np.where(is_usable, np.abs(around - points[:, None]), np.inf)
        nearest = around[np.arange(len(points)), distances.argmin(axis=1)]
        return np.where(is_usable.any(axis=1), nearest, np.nan)
