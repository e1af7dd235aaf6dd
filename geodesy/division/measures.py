"""Areas as sums over sides, so that moving a corner costs the measuring of its own sides alone.

A measure takes the starts and ends of sides, as northing + i·easting, and gives m² for each.
Over rings that have their ground on the right, these add up to the ground's area.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..areas.surface import Surface
from ..arrays import Array
from ..cancelling import checked
from ..geodesics.problems import inverse_problem

Measure = Callable[[Array, Array], Array]
# Places to a plane near the origin, on which areas are those that count.
Flattening = Callable[[Array], Array]

_PAIRS_AT_ONCE = 1_000_000


def cross(first: Array | complex, second: Array) -> Array:
    """Positive where `second` points to the right of `first` on the map."""
    return (np.conj(first) * second).imag


@dataclass(frozen=True)
class OnPlane:
    origin: complex

    def __call__(self, start: Array, end: Array) -> Array:
        return cross(start - self.origin, end - start) / 2

    def flatten(self, places: Array) -> Array:
        return places - self.origin


class OnEllipsoid:
    """Each side is a geodesic, and counts for the triangle that it makes with the origin.

    The triangle is solved from two sides and their angle, on the sphere that has the ellipsoid's
    curvature at the origin. Within 10 km of it, that is right to 0.01 m².
    """

    def __init__(self, origin: complex, surface: Surface) -> None:
        self._surface = surface
        self._origin = surface.locate(np.array([origin.real]), np.array([origin.imag]))
        self._diameter = 2 * surface.ellipsoid.mean_radius(self._origin[0])
        self._rays: dict[complex, complex] = {}  # most places are asked about several times

    def __call__(self, start: Array, end: Array) -> Array:
        rays = self.flatten(np.append(start, end)) / self._diameter
        tangents = np.tan(np.abs(rays)) * np.exp(1j * np.angle(rays))
        first, last = tangents.reshape(2, -1)
        half_excess = np.angle(1 + np.conj(first) * last)
        return half_excess * self._diameter**2 / 2

    def flatten(self, places: Array) -> Array:
        """By distance and azimuth from the origin. Within 5 km, areas are true to 1e-7."""
        wanted = places.tolist()
        if new := [place for place in dict.fromkeys(wanted) if place not in self._rays]:
            located = self._surface.locate(np.real(new), np.imag(new))
            rays = inverse_problem(self._surface.ellipsoid, *self._origin, *located)
            turns = np.exp(1j * np.radians(np.nan_to_num(rays.azimuth)))
            self._rays.update(zip(new, (rays.distance * turns).tolist()))
        return np.array([self._rays[place] for place in wanted], dtype=complex)


class Weighted:
    """The sum of weight × area over polygons of soil, with no polygon ever clipped.

    A side casts a shadow along the cuts, and so does each side of a soil. The signed overlaps of
    their shadows add up to the overlap of the polygons.
    """

    def __init__(
        self, start: Array, end: Array, weights: Array, flatten: Flattening, heading: complex
    ) -> None:
        """The soils' sides with their ground on the right, and each side's weight."""
        self._flatten = flatten
        self._heading = heading
        self._soils = _Shadows(self._local(start), self._local(end))
        self._weights = weights * self._soils.sign

    def __call__(self, start: Array, end: Array) -> Array:
        step = max(1, _PAIRS_AT_ONCE // max(1, len(self._weights)))
        first = self._local(start)
        last = self._local(end)
        sums = [
            self._sums(_Shadows(first[at : at + step], last[at : at + step]))
            for at in checked(range(0, len(start), step))
        ]
        return np.concatenate([np.empty(0), *sums])

    def _local(self, places: Array) -> Array:
        return self._flatten(places) * np.conj(self._heading)

    def _sums(self, sides: _Shadows) -> Array:
        soils = self._soils
        near = np.flatnonzero((soils.low < sides.high.max()) & (soils.high > sides.low.min()))
        low = np.maximum.outer(sides.low, soils.low[near])
        high = np.minimum.outer(sides.high, soils.high[near])
        overlaps = high > low
        side, among_near = np.nonzero(overlaps)
        soil = near[among_near]
        low = low[overlaps]
        high = high[overlaps]
        gap_at_low = sides.along(side, low) - soils.along(soil, low)
        gap_at_high = sides.along(side, high) - soils.along(soil, high)
        between = _mean_above_zero(gap_at_low, gap_at_high) * (high - low)
        return -sides.sign * np.bincount(side, self._weights[soil] * between, len(sides.sign))


class _Shadows:
    """Sides given as depth + i·(distance along the cuts)."""

    def __init__(self, start: Array, end: Array) -> None:
        self._start = start
        self._run = end - start
        self.low = np.minimum(start.real, end.real)
        self.high = np.maximum(start.real, end.real)
        self.sign = np.sign(self._run.real)

    def along(self, which: Array, depth: Array) -> Array:
        start = self._start[which]
        run = self._run[which]
        return start.imag + run.imag * ((depth - start.real) / run.real)


def _mean_above_zero(first: Array, last: Array) -> Array:
    """The mean of max(v, 0) as v goes evenly from `first` to `last`."""
    top = np.maximum(first, last)
    bottom = np.minimum(first, last)
    changes_sign = (top > 0) & (bottom < 0)
    spread = np.where(changes_sign, top - bottom, 1)
    return np.where(changes_sign, top**2 / spread, np.maximum(top + bottom, 0)) / 2
