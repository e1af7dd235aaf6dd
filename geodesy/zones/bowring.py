"""Geocentric coordinates to B, L and H by one step of Bowring's formula (1976), as done by hand.

Within 10 km of the ellipsoid it is good to 0.001 mm. `Ellipsoid.from_geocentric` iterates it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..ellipsoid import Ellipsoid


@dataclass(frozen=True)
class BowringSteps:
    """The intermediate values and the result of Bowring's formula, in metres and degrees."""

    from_axis: float
    reduced_latitude: float  # the first approximation
    radius: float  # N
    latitude: float
    longitude: float
    height: float


def bowring_steps(ellipsoid: Ellipsoid, x: float, y: float, z: float) -> BowringSteps:
    """Convert geocentric X, Y and Z in metres, and keep each step for a worksheet."""
    a = ellipsoid.semimajor_axis
    b = ellipsoid.semiminor_axis
    from_axis = math.hypot(x, y)
    reduced = math.atan2(a * z, b * from_axis)
    up = z + ellipsoid.second_eccentricity_squared * b * math.sin(reduced) ** 3
    out = from_axis - ellipsoid.eccentricity_squared * a * math.cos(reduced) ** 3
    phi = math.atan2(up, max(out, 0))
    radius = float(ellipsoid.prime_vertical_radius(math.degrees(phi)))
    return BowringSteps(
        from_axis=from_axis,
        reduced_latitude=math.degrees(reduced),
        radius=radius,
        latitude=math.degrees(phi),
        longitude=math.degrees(math.atan2(y, x)),
        height=from_axis * math.cos(phi) + z * math.sin(phi) - a**2 / radius,
    )
