"""Areas as sums over sides: on the plane, on the ellipsoid, and weighted by soils.

A `Measure` takes the starts and ends of directed sides and returns m² for each. Over rings that
have the interior on their right, these add up to the enclosed area. So one division serves every
kind of area, and trying another position of a corner means measuring only that corner's sides.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Union

import numpy as np

from ..areas.surface import Surface
from ..arrays import Array
from ..cancelling import checked
from ..geodesics.problems import inverse_problem

Measure = Callable[[Array, Array], Array]
# Maps points to a plane about the origin, whose areas are those that shares are counted in.
ToPlane = Callable[[Array], Array]

_PAIRS_AT_ONCE = 1_000_000  # of a side and a soil's side; it bounds the memory


def cross(first: Array | complex, second: Array) -> Array:
    """Return the cross product: positive where `second` points to the right of `first` on a map."""
    return (np.conj(first) * second).imag


@dataclass(frozen=True)
class PlaneMeasure:
    """The plane area: a side counts for the signed triangle that it makes with the origin."""

    origin: complex

    def __call__(self, start: Array, end: Array) -> Array:
        return cross(start - self.origin, end - start) / 2

    def to_plane(self, points: Array) -> Array:
        """Return points as vectors from the origin."""
        return points - self.origin


class EllipsoidMeasure:
    """The area on the ellipsoid: a geodesic side counts for its signed triangle with the origin.

    The triangle is solved from two sides and their angle, on the sphere that has the ellipsoid's
    curvature at the origin. Within 10 km of the origin, that is right to 0.01 m².
    """

    def __init__(self, origin: complex, surface: Surface) -> None:
        self.origin = origin
        self._surface = surface
        self._located = surface.locate(np.array([origin.real]), np.array([origin.imag]))
        self._diameter = 2 * surface.ellipsoid.mean_radius(self._located[0])
        self._cache: dict[complex, complex] = {}  # most points are projected several times

    def __call__(self, start: Array, end: Array) -> Array:
        half_arcs = self.to_plane(np.append(start, end)) / self._diameter
        tangents = np.tan(np.abs(half_arcs)) * np.exp(1j * np.angle(half_arcs))
        to_start, to_end = tangents.reshape(2, -1)
        half_excess = np.angle(1 + np.conj(to_start) * to_end)
        return half_excess * self._diameter**2 / 2

    def to_plane(self, points: Array) -> Array:
        """Return points in the azimuthal equidistant projection about the origin.

        Within 5 km of the origin, its areas are true to 1e-7.
        """
        keys = points.tolist()
        if new := [point for point in dict.fromkeys(keys) if point not in self._cache]:
            located = self._surface.locate(np.real(new), np.imag(new))
            rays = inverse_problem(self._surface.ellipsoid, *self._located, *located)
            directions = np.exp(1j * np.radians(np.nan_to_num(rays.azimuth)))
            self._cache.update(zip(new, (rays.distance * directions).tolist()))
        return np.array([self._cache[point] for point in keys], dtype=complex)


AreaMeasure = Union[PlaneMeasure, EllipsoidMeasure]


class WeightedMeasure:
    """The sum of weight × area over polygons of soil, with no polygon ever clipped.

    Each side bounds a half-strip that stretches from it along the cuts, and so does each side of a
    soil. The signed overlaps of these half-strips add up to the overlap of the polygons.

    `start` and `end` are those of the soils' sides, with the interior on the right, and `weights`
    has a value for each of these sides.
    """

    def __init__(
        self, start: Array, end: Array, weights: Array, to_plane: ToPlane, heading: complex
    ) -> None:
        self._to_plane = to_plane
        self._heading = heading
        self._soils = _Strips(self._local(start), self._local(end))
        self._weights = weights * self._soils.sign

    def __call__(self, start: Array, end: Array) -> Array:
        at_once = max(1, _PAIRS_AT_ONCE // max(1, len(self._weights)))
        start, end = self._local(start), self._local(end)
        sums = [
            self._overlaps(_Strips(start[first : first + at_once], end[first : first + at_once]))
            for first in checked(range(0, len(start), at_once))
        ]
        return np.concatenate([np.empty(0), *sums])

    def _local(self, points: Array) -> Array:
        return self._to_plane(points) * np.conj(self._heading)

    def _overlaps(self, sides: _Strips) -> Array:
        """Return for each side the weighted sum of its strip's overlaps with the soils' strips."""
        soils = self._soils
        near = np.flatnonzero((soils.low < sides.high.max()) & (soils.high > sides.low.min()))
        low = np.maximum.outer(sides.low, soils.low[near])
        high = np.minimum.outer(sides.high, soils.high[near])
        has_overlap = high > low
        side, among_near = np.nonzero(has_overlap)
        soil = near[among_near]
        low = low[has_overlap]
        high = high[has_overlap]
        gap_at_low = sides.along(side, low) - soils.along(soil, low)
        gap_at_high = sides.along(side, high) - soils.along(soil, high)
        between = _mean_above_zero(gap_at_low, gap_at_high) * (high - low)
        return -sides.sign * np.bincount(side, self._weights[soil] * between, len(sides.sign))


class _Strips:
    """The half-strips of sides given as local points. Each spans the depths `low` to `high`."""

    def __init__(self, start: Array, end: Array) -> None:
        self._start = start
        self._vector = end - start
        self.low = np.minimum(start.real, end.real)
        self.high = np.maximum(start.real, end.real)
        self.sign = np.sign(self._vector.real)

    def along(self, indices: Array, depth: Array) -> Array:
        """Return the distance along the cuts at which each of these sides has the given depth."""
        start = self._start[indices]
        vector = self._vector[indices]
        return start.imag + vector.imag * ((depth - start.real) / vector.real)


def _mean_above_zero(first: Array, last: Array) -> Array:
    """Return the mean of max(v, 0) as v goes evenly from `first` to `last`."""
    top = np.maximum(first, last)
    bottom = np.minimum(first, last)
    changes_sign = (top > 0) & (bottom < 0)
    spread = np.where(changes_sign, top - bottom, 1)
    return np.where(changes_sign, top**2 / spread, np.maximum(top + bottom, 0)) / 2
