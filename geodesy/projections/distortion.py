"""The distortion of any projection, found from the projection itself."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..ellipsoid import Ellipsoid
from .territory import Territory

# Latitude and longitude to northing and easting in metres.
Project = Callable[[Array, Array], "tuple[Array, Array]"]

_STEP = 1e-3  # degrees: rounding and curvature each leave about 1e-10


@dataclass(frozen=True)
class Tissot:
    """The map's images of a metre north and a metre east, as complex northing + i·easting."""

    north: Array
    east: Array

    @classmethod
    def of(
        cls, project: Project, ellipsoid: Ellipsoid, latitude: Array, longitude: Array
    ) -> Tissot:
        latitude = np.clip(latitude, -90 + 2 * _STEP, 90 - 2 * _STEP)

        def at(north: float, east: float) -> Array:
            northing, easting = project(latitude + north, longitude + east)
            return northing + 1j * easting

        here = at(0, 0)

        def slope(north: float, east: float) -> Array:
            ahead, behind = at(north, east) - here, here - at(-north, -east)
            # At the map's edge one of the two steps jumps across the map.
            shorter = np.where(np.abs(ahead) < np.abs(behind), ahead, behind)
            is_smooth = np.abs(ahead - behind) < np.abs(shorter)
            return np.where(is_smooth, (ahead + behind) / 2, shorter) / np.radians(_STEP)

        with np.errstate(invalid="ignore"):
            return cls(
                slope(_STEP, 0) / ellipsoid.meridian_radius(latitude),
                slope(0, _STEP) / ellipsoid.parallel_radius(latitude),
            )

    @property
    def axes(self) -> tuple[Array, Array]:
        """The greatest and the least scale at each point."""
        kept, mirrored = np.abs(self.north - 1j * self.east), np.abs(self.north + 1j * self.east)
        return (kept + mirrored) / 2, np.abs(kept - mirrored) / 2

    @property
    def mean_scale(self) -> Array:
        """The square root of the areal scale; in a conformal projection, the scale."""
        return np.sqrt(np.prod(self.axes, axis=0))

    def ellipses(self, radius: float, count: int = 48) -> Array:
        """A closed ring of offsets for each point: the image of a small circle, magnified."""
        angle = np.arange(count + 1) % count * 2 * np.pi / count
        return radius * (self.north[:, None] * np.cos(angle) + self.east[:, None] * np.sin(angle))


def angular_distortion(first: Array, second: Array) -> Array:
    """The greatest change of an angle, in degrees, from the two principal scales."""
    return np.degrees(2 * np.arcsin(np.abs(first - second) / (first + second)))


@dataclass(frozen=True)
class Figures:
    """A projection's distortion over a territory; NaN if it does not reach all of it."""

    least_scale: float
    greatest_scale: float
    airy_kavraisky: float  # the RMS by area of the logarithms of the two principal scales
    angular: float  # degrees

    @classmethod
    def of(cls, project: Project, territory: Territory) -> Figures:
        return cls.from_scales(
            *Tissot.of(project, territory.ellipsoid, *territory.points).axes, territory
        )

    @classmethod
    def from_scales(cls, greatest: Array, least: Array, territory: Territory) -> Figures:
        """From the principal scales at `territory.points`."""
        squares = (np.log(greatest) ** 2 + np.log(least) ** 2) / 2
        airy = np.sqrt(np.average(squares, weights=territory.weights))
        angular = angular_distortion(greatest, least).max()
        return cls(float(least.min()), float(greatest.max()), float(airy), float(angular))

    @property
    def largest_error(self) -> float:
        return max(self.greatest_scale - 1, 1 - self.least_scale)
