"""Small spheroidal triangles, solved on the sphere of the mean radius of curvature.

Each method is a sine rule, sin(A − δ) : a′, with its own reduced sides a′ and part δ of the excess:

    Legendre's theorem   δ = ε/3   a′ = a
    additaments          δ = 0     a′ = a − a³/(6R²)
    chords               δ = ε/4   a′ = 2R sin(a/2R)

The excess ε is the plane triangle's area over R².
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..checks import check_latitudes
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..notation import write_angle
from ..units import SECONDS_IN_DEGREE

TRIANGLE_RANGE = 60_000  # metres of side to which every method is good to 3 mm
_MAX_SIDE = 1_000_000  # metres; a longer side is refused
_MAX_MISCLOSURE = 1  # degrees; more is a blunder
_EXCESS_ITERATIONS = 4
_NEWTON_STEPS = 8
_MAX_DEPARTURE = 0.02 / SECONDS_IN_DEGREE  # degrees from Legendre's angles, for sides in range


class TriangleMethod(IntEnum):
    """The classical method by which `solve_triangle` turns a spherical triangle into a plane one.

    `LEGENDRE` takes a third of the excess from each angle. `ADDITAMENTS` shortens the sides instead.
    `CHORDS` takes a quarter of the excess, and replaces the sides by their chords.
    """

    LEGENDRE = 0
    ADDITAMENTS = 1
    CHORDS = 2


# The part of the excess that each method takes from an angle.
_EXCESS_FRACTIONS = {
    TriangleMethod.LEGENDRE: 1 / 3,
    TriangleMethod.ADDITAMENTS: 0,
    TriangleMethod.CHORDS: 1 / 4,
}


@dataclass(frozen=True)
class Triangle:
    """A solved spheroidal triangle. Side a lies opposite angle A, and so on.

    Attributes
    ----------
    angles : degrees; A, B and C on the sphere, adjusted
    sides : metres; a, b and c
    excess : degrees; the spherical excess
    misclosure : degrees; 0 unless three angles were measured
    radius : metres; the mean radius of curvature
    area : square metres, of the plane triangle
    reduced_angles, reduced_sides : degrees and metres, as they enter the method's sine rule
    """

    angles: Array
    sides: Array
    excess: float
    misclosure: float
    radius: float
    area: float
    reduced_angles: Array
    reduced_sides: Array


class _Adjustment(NamedTuple):
    """Measured angles, adjusted to add up to 180° plus the excess. Units are degrees and m²."""

    angles: Array
    excess: float
    misclosure: float
    area: float


def solve_triangle(
    ellipsoid: Ellipsoid,
    latitude: float,
    angles: Sequence[float | None],
    sides: Sequence[float | None],
    method: TriangleMethod = TriangleMethod.LEGENDRE,
) -> Triangle:
    """Solve a small spheroidal triangle from one side with two or three angles, or from three sides.

    Every method is good to 3 mm for sides of up to 60 km. A side over 1000 km is refused.

    Parameters
    ----------
    ellipsoid : the one on which the triangle lies
    latitude : degrees; the triangle's mean latitude
    angles : degrees; A, B and C, with None for one that is not given
    sides : metres; a, b and c, likewise
    method : the classical method

    Returns
    -------
    triangle : all angles and sides, with the excess and the misclosure
    """
    check_latitudes(latitude)
    # What is not given is NaN from here on.
    given_angles = np.array(angles, dtype=float)
    given_sides = np.array(sides, dtype=float)
    _check_counts(given_angles, given_sides)
    _check_values(given_angles, given_sides)
    radius = float(ellipsoid.mean_radius(latitude))
    if np.isfinite(given_sides).all():
        return _from_three_sides(given_sides, radius, method)
    return _from_one_side(given_angles, given_sides, radius, method)


def _from_three_sides(sides: Array, radius: float, method: TriangleMethod) -> Triangle:
    fraction = _EXCESS_FRACTIONS[method]
    area = _plane_area(sides)
    excess = _excess(area, radius)
    reduced_sides = _reduce_sides(sides, radius, method)
    reduced_angles = _angles_for(reduced_sides, total=180 + excess * (1 - 3 * fraction))
    angles = reduced_angles + fraction * excess
    _check_against_legendre(angles, sides, excess)
    return Triangle(
        angles=angles,
        sides=sides,
        excess=excess,
        misclosure=0.0,
        radius=radius,
        area=area,
        reduced_angles=reduced_angles,
        reduced_sides=reduced_sides,
    )


def _from_one_side(angles: Array, sides: Array, radius: float, method: TriangleMethod) -> Triangle:
    base = int(np.nanargmax(sides))  # the index of the one given side
    adjusted = _adjust(angles, base, sides[base], radius)
    if abs(adjusted.misclosure) > _MAX_MISCLOSURE:
        raise GeodesyError(
            "No triangle has these angles: they add up to {total}. Check them for a slip.",
            total=write_angle(float(angles.sum()), decimals=2),
        )
    reduced_angles = adjusted.angles - _EXCESS_FRACTIONS[method] * adjusted.excess
    sines = np.sin(np.radians(reduced_angles))
    reduced_base = _reduce_sides(sides, radius, method)[base]
    reduced_sides = reduced_base * sines / sines[base]
    return Triangle(
        angles=adjusted.angles,
        sides=np.where(np.isnan(sides), _restore_sides(reduced_sides, radius, method), sides),
        excess=adjusted.excess,
        misclosure=adjusted.misclosure,
        radius=radius,
        area=adjusted.area,
        reduced_angles=reduced_angles,
        reduced_sides=reduced_sides,
    )


def _adjust(measured: Array, base: int, base_length: float, radius: float) -> _Adjustment:
    """Share the misclosure equally among three angles, or find the third from two.

    The excess needs the area, which needs the angles less the excess, so this is iterated.
    """
    is_missing = np.isnan(measured)
    next_excess = 0.0
    for _ in range(_EXCESS_ITERATIONS):
        excess = next_excess
        surplus = float(np.nansum(measured)) - 180 - excess
        misclosure = 0.0 if is_missing.any() else surplus
        spherical = np.where(is_missing, -surplus, measured - misclosure / 3)
        plane = spherical - excess / 3  # by Legendre's theorem
        if (plane <= 0).any():
            raise GeodesyError(
                "No triangle has these angles: one of its corners would be 0° or less. Check them "
                "for a slip."
            )
        sines = np.sin(np.radians(plane))
        longest_side = float(base_length * sines.max() / sines[base])
        _check_length(longest_side)
        # With a as the base, the area is a² sin B sin C / (2 sin A).
        area = float(base_length**2 * sines.prod() / sines[base] ** 2 / 2)
        next_excess = _excess(area, radius)
    return _Adjustment(angles=spherical, excess=excess, misclosure=misclosure, area=area)


def _check_counts(angles: Array, sides: Array) -> None:
    side_count = int((~np.isnan(sides)).sum())
    angle_count = int((~np.isnan(angles)).sum())
    is_side_and_angles = side_count == 1 and angle_count in (2, 3)
    is_three_sides = side_count == 3 and angle_count == 0
    if not (is_side_and_angles or is_three_sides):
        raise GeodesyError(
            "Give one side with two or three angles, or three sides alone. "
            "Given: sides {sides}, angles {angles}.",
            sides=side_count,
            angles=angle_count,
        )


def _check_values(angles: Array, sides: Array) -> None:
    """Raise `GeodesyError` for an impossible angle or side. A NaN, which is not given, passes."""
    for angle in angles:
        if angle <= 0 or angle >= 180:
            raise GeodesyError(
                "An angle is {value:g}°; it must be between 0° and 180°.", value=angle
            )
    for side in sides:
        if side <= 0:
            raise GeodesyError("A side is {value:g}; give a positive length in metres.", value=side)
    _check_length(float(np.nanmax(sides)))
    if 2 * sides.max() >= sides.sum():
        raise GeodesyError(
            "No triangle has these sides: {value:.10g} m is not less than the other two together.",
            value=sides.max(),
        )


def _check_against_legendre(angles: Array, sides: Array, excess: float) -> None:
    """Raise `GeodesyError` if the angles depart from those by Legendre's theorem.

    The other methods' sine rules are ill-conditioned for a nearly flat triangle.
    """
    legendre = _angles_for(sides, total=180) + excess / 3
    allowed = _MAX_DEPARTURE * max(1, sides.max() / TRIANGLE_RANGE) ** 3
    if not np.abs(angles - legendre).max() <= allowed:
        raise GeodesyError(
            "The triangle is too flat for this method to find its angles from three sides. "
            "Choose Legendre's theorem."
        )


def _check_length(side: float) -> None:
    if side > _MAX_SIDE:
        raise GeodesyError(
            "A side of {value:.0f} km is too long for these methods; the limit is 1000 km.",
            value=side / 1000,
        )


def _plane_area(sides: Array) -> float:
    """Return the area of the plane triangle, by Heron's formula."""
    semiperimeter = sides.sum() / 2
    return float(np.sqrt(semiperimeter * np.prod(semiperimeter - sides)))


def _excess(area: float, radius: float) -> float:
    """Return the spherical excess in degrees."""
    return float(np.degrees(area / radius**2))


def _additaments(sides: Array, radius: float) -> Array:
    return sides**3 / (6 * radius**2)


def _reduce_sides(sides: Array, radius: float, method: TriangleMethod) -> Array:
    """Return the sides as they enter the method's sine rule, in a new array."""
    if method == TriangleMethod.CHORDS:
        return 2 * radius * np.sin(sides / (2 * radius))
    if method == TriangleMethod.ADDITAMENTS:
        return sides - _additaments(sides, radius)
    return sides.copy()


def _restore_sides(reduced_sides: Array, radius: float, method: TriangleMethod) -> Array:
    """Return the sides on the sphere, from those of the method's sine rule."""
    if method == TriangleMethod.CHORDS:
        return 2 * radius * np.arcsin(reduced_sides / (2 * radius))
    if method == TriangleMethod.ADDITAMENTS:
        return reduced_sides + _additaments(reduced_sides, radius)
    return reduced_sides


def _angles_for(sides: Array, total: float) -> Array:
    """Return angles in degrees whose sines are as the sides and whose sum is `total`."""
    # Newton's method starts from the plane triangle of area P, where tan A = 4P / (b² + c² − a²).
    angles = np.arctan2(4 * _plane_area(sides), np.sum(sides**2) - 2 * sides**2)
    largest = int(np.argmax(sides))
    others = np.arange(3) != largest
    for _ in range(_NEWTON_STEPS):
        shortfall = np.radians(total) - angles.sum()
        # When B and C follow A by the sine rule, the sum grows tan B · tan C times as fast as A.
        slope = np.tan(angles[others]).prod()
        angles[largest] += shortfall / slope
        angles[others] = np.arcsin(np.sin(angles[largest]) * sides[others] / sides[largest])
    return np.degrees(angles)
