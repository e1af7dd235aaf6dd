"""The variable-scale conic: a normal conic whose meridian scale is a given function of latitude."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..longitudes import wrap
from .interface import Factors

MAX_DEGREE = 12
_DEFAULT_DEGREE = 4


class Basis(IntEnum):
    CHEBYSHEV = 0
    POWER = 1


@dataclass(frozen=True)
class ConicSettings:
    scales: tuple[tuple[float, float], ...]  # latitude, and the meridian scale there
    standard_parallel: float
    central_meridian: float
    reference_parallel: float
    reference_scale: float = 1.0  # the parallel scale on the reference parallel
    basis: Basis = Basis.CHEBYSHEV
    degree: int | None = None  # by default the curve passes through up to five values

    @property
    def parallels(self) -> list[float]:
        return [*(row[0] for row in self.scales), self.standard_parallel, self.reference_parallel]


@dataclass(frozen=True)
class VariableScaleConic:
    """Polar angle α·l and radius ρ = const − ∫ m·M dB. In the south both α and ρ are negative."""

    ellipsoid: Ellipsoid
    settings: ConicSettings

    def __post_init__(self) -> None:
        settings = self.settings
        if not settings.scales:
            raise GeodesyError("Give the meridian scale on at least one parallel.")
        for latitude, scale in (
            *settings.scales,
            (settings.reference_parallel, settings.reference_scale),
        ):
            if not (abs(latitude) <= 89 and 0 < scale <= 100):
                raise GeodesyError(
                    "The scale {scale} at latitude {latitude} is not possible. Give a latitude from "
                    "−89 to 89 and a positive scale up to 100.",
                    scale=scale,
                    latitude=latitude,
                )
        if not (
            1 <= abs(settings.standard_parallel) <= 89 and abs(settings.central_meridian) <= 360
        ):
            raise GeodesyError(
                "A cone needs a standard parallel from 1° to 89°, north or south, and a central "
                "meridian in degrees; they are {parallel} and {meridian}.",
                parallel=settings.standard_parallel,
                meridian=settings.central_meridian,
            )
        highest = min(len({latitude for latitude, _ in settings.scales}) - 1, MAX_DEGREE)
        if settings.degree is not None and settings.degree not in range(highest + 1):
            raise GeodesyError(
                "The degree is {value}; with these parallels it must be from 0 to {limit}.",
                value=settings.degree,
                limit=highest,
            )
        self.require_unfolded(*self.latitudes)

    @cached_property
    def latitudes(self) -> tuple[float, float]:
        """The range of all the parallels that were given, at least 2° wide."""
        given = self.settings.parallels
        spare = max(0, 1 - (max(given) - min(given)) / 2)
        return min(given) - spare, max(given) + spare

    @property
    def cone(self) -> float:
        return math.sin(math.radians(self.settings.standard_parallel))

    @cached_property
    def meridian_scale(self) -> Chebyshev | Polynomial:
        """m(B), by least squares in the chosen basis over the table's range mapped to [−1, 1]."""
        latitude, scale = floats(self.settings.scales).T
        degree = self.settings.degree
        if degree is None:
            degree = min(len(set(latitude)) - 1, _DEFAULT_DEGREE)
        domain = (latitude.min(), latitude.max()) if np.ptp(latitude) else self.latitudes
        kind = Chebyshev if self.settings.basis == Basis.CHEBYSHEV else Polynomial
        return kind.fit(latitude, scale, degree, domain=domain)

    @property
    def condition_number(self) -> float:
        curve, latitude = self.meridian_scale, floats(self.settings.scales)[:, 0]
        columns = [curve.basis(n, curve.domain)(latitude) for n in range(curve.degree() + 1)]
        return float(np.linalg.cond(np.transpose(columns)))

    @cached_property
    def radius(self) -> Chebyshev:
        """ρ(B). M is a polynomial too, good to 0.01 mm for 15° beyond the given parallels."""
        south, north = self.latitudes
        domain = south - 15, north + 15
        curvature = Chebyshev.interpolate(self.ellipsoid.meridian_radius, 24, domain).trim(1e-6)
        scale = self.meridian_scale.convert(domain, Chebyshev)
        reference = self.settings.reference_parallel
        there = (
            self.settings.reference_scale * self.ellipsoid.parallel_radius(reference) / self.cone
        )
        return float(there) - (scale * curvature).integ(lbnd=reference) * math.radians(1)

    def require_unfolded(self, south: float, north: float) -> None:
        latitude = np.linspace(south, north, 2001)
        scale = self.meridian_scale(latitude)
        if scale.min() <= 0:
            raise GeodesyError(
                "The meridian scale falls to zero at latitude {latitude:.2f}°, which folds the map. "
                "Give scales nearer to each other, or a lower degree.",
                latitude=latitude[np.argmax(scale <= 0)],
            )
        beyond = self.radius(latitude) * self.cone <= 0
        if beyond.any():
            raise GeodesyError(
                "The parallel's radius falls to zero at latitude {latitude:.2f}°, which folds the "
                "map. Lower the meridian scales, or raise the scale on the reference parallel.",
                latitude=latitude[beyond][0 if self.cone > 0 else -1],
            )

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        radius = self.radius(np.where(np.abs(latitude) <= 90, latitude, np.nan))
        angle = np.radians(self._convergence(longitude))
        return self.radius(self.settings.standard_parallel) - radius * np.cos(
            angle
        ), radius * np.sin(angle)

    @np.errstate(all="ignore")
    def inverse(self, northing: ArrayLike, easting: ArrayLike) -> tuple[Array, Array]:
        sign = math.copysign(1, self.cone)
        down = sign * (self.radius(self.settings.standard_parallel) - floats(northing))
        radius = sign * np.hypot(down, easting)
        offset = np.degrees(np.arctan2(sign * floats(easting), down)) / self.cone
        table, slope = np.linspace(*self.latitudes, 200), self.radius.deriv()
        latitude = np.interp(-radius, -self.radius(table), table)
        for _ in range(20):
            step = (self.radius(latitude) - radius) / slope(latitude)
            latitude = latitude - step
        found = (
            (np.abs(step) < 1e-11)
            & (np.abs(latitude) <= 90)
            & (np.abs(offset) <= 180)
            & (slope(latitude) < 0)
        )
        longitude = wrap(offset + self.settings.central_meridian)
        return np.where(found, latitude, np.nan), np.where(found, longitude, np.nan)

    def factors(self, latitude: ArrayLike, longitude: ArrayLike) -> Factors:
        latitude = floats(latitude)
        parallel = self.cone * self.radius(latitude) / self.ellipsoid.parallel_radius(latitude)
        return Factors(self.meridian_scale(latitude), parallel, self._convergence(longitude))

    def _convergence(self, longitude: ArrayLike) -> Array:
        return self.cone * wrap(floats(longitude) - self.settings.central_meridian)
