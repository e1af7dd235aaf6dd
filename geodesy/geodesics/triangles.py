"""Small spheroidal triangles, solved on the sphere of the mean radius of curvature.

Each method is a sine rule, sin(A − δ) : a′, with its own reduced sides a′ and share δ of the excess.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Array
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..notation import write_angle

RANGE = 60_000  # metres of side to which every method is good to 3 mm
_LONGEST_SIDE = 1_000_000


class TriangleMethod(IntEnum):
    LEGENDRE = 0
    ADDITAMENTS = 1
    CHORDS = 2


_SHARES = {
    TriangleMethod.LEGENDRE: 1 / 3,
    TriangleMethod.ADDITAMENTS: 0,
    TriangleMethod.CHORDS: 1 / 4,
}


@dataclass(frozen=True)
class Triangle:
    """Side a lies opposite angle A. Angles, the excess and the misclosure are degrees."""

    angles: Array  # spherical, adjusted
    sides: Array
    excess: float
    misclosure: float  # 0 unless three angles were measured
    radius: float
    area: float
    reduced_angles: Array  # as they enter the sine rule
    reduced_sides: Array


def solve_triangle(
    ellipsoid: Ellipsoid,
    latitude: float,
    angles: Sequence[float | None],
    sides: Sequence[float | None],
    method: TriangleMethod = TriangleMethod.LEGENDRE,
) -> Triangle:
    """From one side with two or three angles, or from three sides; the rest are None."""
    measured, known = np.array(angles, dtype=float), np.array(sides, dtype=float)
    _check(measured, known)
    radius, share = float(ellipsoid.mean_radius(latitude)), _SHARES[method]
    misclosure = 0.0
    if np.isfinite(known).all():
        area = _area(known)
        excess = float(np.degrees(area / radius**2))
        reduced = _reduced(known, radius, method)
        plane = _angles_for(reduced, 180 + excess * (1 - 3 * share))
        return Triangle(
            plane + share * excess, known, excess, misclosure, radius, area, plane, reduced
        )

    given, missing, excess = int(np.nanargmax(known)), np.isnan(measured), 0.0
    for _ in range(4):  # the excess needs the area, which needs the angles less the excess
        surplus = float(np.nansum(measured)) - 180 - excess
        misclosure = 0.0 if missing.any() else surplus
        spherical = np.where(missing, -surplus, measured - misclosure / 3)
        sines = np.sin(np.radians(spherical - excess / 3))
        if (spherical - excess / 3 <= 0).any():
            raise GeodesyError(
                "No triangle has these angles: they leave nothing for one of its corners."
            )
        _check_length(float(known[given] * sines.max() / sines[given]))
        area = float(known[given] ** 2 * sines.prod() / sines[given] ** 2 / 2)
        used, excess = excess, float(np.degrees(area / radius**2))
    if abs(misclosure) > 1:
        raise GeodesyError(
            "No triangle has these angles: they add up to {total}. Check them for a slip.",
            total=write_angle(float(measured.sum()), 2),
        )
    plane = spherical - share * used
    reduced = (
        _reduced(known, radius, method)[given]
        * np.sin(np.radians(plane))
        / np.sin(np.radians(plane[given]))
    )
    lengths = np.where(np.isnan(known), _restored(reduced, radius, method), known)
    return Triangle(spherical, lengths, used, misclosure, radius, area, plane, reduced)


def _check(angles: Array, sides: Array) -> None:
    counts = int((~np.isnan(sides)).sum()), int((~np.isnan(angles)).sum())
    if counts not in ((1, 2), (1, 3), (3, 0)):
        raise GeodesyError(
            "Give one side with two or three angles, or three sides alone. "
            "Given: sides {sides}, angles {angles}.",
            sides=counts[0],
            angles=counts[1],
        )
    for angle in angles[(angles <= 0) | (angles >= 180)]:
        raise GeodesyError("An angle is {value:g}°; it must be between 0° and 180°.", value=angle)
    for side in sides[sides <= 0]:
        raise GeodesyError("A side is {value:g}; give a positive length in metres.", value=side)
    _check_length(float(np.nanmax(sides)))
    if 2 * sides.max() >= sides.sum():
        raise GeodesyError(
            "No triangle has these sides: {value:.10g} m is not less than the other two together.",
            value=sides.max(),
        )


def _check_length(side: float) -> None:
    if side > _LONGEST_SIDE:
        raise GeodesyError(
            "A side of {value:.0f} km is too long for these methods; the limit is 1000 km.",
            value=side / 1000,
        )


def _area(sides: Array) -> float:
    half = sides.sum() / 2
    return float(np.sqrt(half * np.prod(half - sides)))


def _reduced(sides: Array, radius: float, method: TriangleMethod) -> Array:
    if method == TriangleMethod.CHORDS:
        return 2 * radius * np.sin(sides / (2 * radius))
    return sides - sides**3 / (6 * radius**2) * (method == TriangleMethod.ADDITAMENTS)


def _restored(sides: Array, radius: float, method: TriangleMethod) -> Array:
    if method == TriangleMethod.CHORDS:
        return 2 * radius * np.arcsin(sides / (2 * radius))
    return sides + sides**3 / (6 * radius**2) * (method == TriangleMethod.ADDITAMENTS)


def _angles_for(sides: Array, total: float) -> Array:
    """Angles whose sines are as the sides and whose sum is `total`, by Newton from the plane ones."""
    angles = np.arctan2(4 * _area(sides), np.sum(sides**2) - 2 * sides**2)
    largest = int(np.argmax(sides))
    others = np.arange(3) != largest
    for _ in range(8):
        angles[largest] += (np.radians(total) - angles.sum()) / np.tan(angles[others]).prod()
        angles[others] = np.arcsin(np.sin(angles[largest]) * sides[others] / sides[largest])
    return np.degrees(angles)
