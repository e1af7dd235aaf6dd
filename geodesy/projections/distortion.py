"""The distortion of any projection, measured by numerical differences of its forward function."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..checks import possible_latitudes
from ..ellipsoid import Ellipsoid
from .interface import Projection
from .territory import Territory

# A projection's forward function: latitude and longitude to northing and easting in metres.
Project = Callable[[Array, Array], "tuple[Array, Array]"]

MILLION = 1e6  # errors of scale are shown in parts per million

_STEP = 1e-3  # degrees, for differences; rounding and curvature each leave an error of about 1e-10
_NEAR_POLE = 90 - 2 * _STEP  # a step from here stays short of the pole

# A second fit takes in so many of the points where the first has its least and its greatest scales.
_LEAST_SCALE_POINTS = 150
_GREATEST_SCALE_POINTS = 300


class PrincipalScales(NamedTuple):
    """The greatest and the least scale at each point: the half-axes of Tissot's indicatrix."""

    greatest: Array
    least: Array


@dataclass(frozen=True)
class Tissot:
    """Tissot's indicatrices at points: the map's images of a metre north and of a metre east.

    Each image is a complex northing + i·easting.
    """

    north: Array
    east: Array

    @classmethod
    def of(
        cls, project: Project, ellipsoid: Ellipsoid, latitude: Array, longitude: Array
    ) -> Tissot:
        """Measure the indicatrices by central differences, at points given in degrees."""
        latitude = np.clip(possible_latitudes(latitude), -_NEAR_POLE, _NEAR_POLE)

        def image(northward: float, eastward: float) -> Array:
            northing, easting = project(latitude + northward, longitude + eastward)
            return northing + 1j * easting

        here = image(0, 0)

        def per_radian(northward: float, eastward: float) -> Array:
            ahead = image(northward, eastward) - here
            behind = here - image(-northward, -eastward)
            # At the map's edge one of the two steps jumps across the map.
            shorter = np.where(np.abs(ahead) < np.abs(behind), ahead, behind)
            is_smooth = np.abs(ahead - behind) < np.abs(shorter)
            return np.where(is_smooth, (ahead + behind) / 2, shorter) / np.radians(_STEP)

        with np.errstate(invalid="ignore"):
            return cls(
                north=per_radian(_STEP, 0) / ellipsoid.meridian_radius(latitude),
                east=per_radian(0, _STEP) / ellipsoid.parallel_radius(latitude),
            )

    @property
    def axes(self) -> PrincipalScales:
        """The principal scales.

        A linear map is a similarity plus a mirrored similarity. Their sizes add up along one axis,
        and subtract along the other.
        """
        direct = np.abs(self.north - 1j * self.east)
        mirrored = np.abs(self.north + 1j * self.east)
        return PrincipalScales((direct + mirrored) / 2, np.abs(direct - mirrored) / 2)

    @property
    def mean_scale(self) -> Array:
        """The square root of the areal scale; in a conformal projection, the scale."""
        return np.sqrt(np.prod(self.axes, axis=0))

    def ellipses(self, radius: float, count: int = 48) -> Array:
        """Return a closed ring of offsets for each point: the magnified image of a small circle.

        The offsets and the circle's radius are in metres. A ring has `count` sides.
        """
        vertex = np.arange(count + 1) % count  # the last is exactly the first
        angle = vertex * 2 * np.pi / count
        return radius * (self.north[:, None] * np.cos(angle) + self.east[:, None] * np.sin(angle))


def angular_distortion(first: Array, second: Array) -> Array:
    """Return the greatest change of an angle, in degrees, from the two principal scales."""
    sine_of_half = np.abs(first - second) / (first + second)
    return np.degrees(2 * np.arcsin(sine_of_half))


def log_scale(projection: Projection, points: Array) -> Array:
    """Return ln m at a row of latitudes and a row of longitudes; m is the meridian scale."""
    return np.log(projection.factors(*points).meridian_scale)


def log_scale_range(projection: Projection, points: Array) -> float:
    """Return the range of ln m over the points, which is what every conformal fit minimises."""
    return float(np.ptp(log_scale(projection, points)))


def sample_with_extremes(projection: Projection, territory: Territory) -> Array:
    """Return the points for a second fit: the sample, and those where the first fit errs most."""
    return np.hstack([territory.sample, extreme_points(projection, territory)])


def extreme_points(projection: Projection, territory: Territory) -> Array:
    """Return the points of the territory that have the least and the greatest scales."""
    by_scale = np.argsort(projection.factors(*territory.points).meridian_scale)
    extremes = np.append(by_scale[:_LEAST_SCALE_POINTS], by_scale[-_GREATEST_SCALE_POINTS:])
    return territory.points[:, extremes]


@dataclass(frozen=True)
class Figures:
    """The statistics of a projection's distortion over a territory; NaN if part is off the map."""

    least_scale: float
    greatest_scale: float
    airy_kavraisky: float  # the RMS by area of the logarithms of the two principal scales
    angular: float  # the greatest change of an angle, degrees
    least_areal_scale: float
    greatest_areal_scale: float
    typical_error: float  # the RMS by area of the two principal scales' departures from 1

    @classmethod
    def of(cls, project: Project, territory: Territory) -> Figures:
        """Measure the distortion at `territory.points`."""
        greatest, least = Tissot.of(project, territory.ellipsoid, *territory.points).axes
        return cls.from_scales(greatest, least, territory)

    @classmethod
    def from_scales(cls, greatest: Array, least: Array, territory: Territory) -> Figures:
        """Summarise the principal scales at `territory.points`."""
        squares = (np.log(greatest) ** 2 + np.log(least) ** 2) / 2
        mean_square = np.average(squares, weights=territory.weights)
        error_squares = ((greatest - 1) ** 2 + (least - 1) ** 2) / 2
        return cls(
            least_scale=float(least.min()),
            greatest_scale=float(greatest.max()),
            airy_kavraisky=float(np.sqrt(mean_square)),
            angular=float(angular_distortion(greatest, least).max()),
            least_areal_scale=float((greatest * least).min()),
            greatest_areal_scale=float((greatest * least).max()),
            typical_error=float(np.sqrt(np.average(error_squares, weights=territory.weights))),
        )

    @property
    def largest_error(self) -> float:
        """The greatest departure of any scale from 1, as a ratio."""
        return max(self.greatest_scale - 1, 1 - self.least_scale)
