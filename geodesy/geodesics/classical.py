"""The geodetic problems by the classical series, for checking hand computations.

The inverse problem is by Gauss's mid-latitude formulas, and the direct one by Schreiber's auxiliary
point. The comments beside the lines give each quantity's usual letter; B is the latitude, L the
longitude, A the azimuth and S the distance. Within the series, angles are radians. A given latitude
over 90° is refused if it is alone, and gives NaN in an array.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..checks import possible_latitudes
from ..ellipsoid import Ellipsoid
from ..longitudes import wrap
from .problems import Destination, Geodesic, normalise_azimuth, normalise_geodesic

# The longest lines that the methods serve, in metres, and their errors in middle latitudes.
MID_LATITUDE_RANGE = 40_000  # good to 1 mm
AUXILIARY_POINT_RANGE = 60_000  # good to 3 mm


class MidLatitudeWorking(NamedTuple):
    """The intermediate values of Gauss's formulas, in metres and radians unless a comment says not."""

    mean_latitude: Array  # Bₘ, in degrees
    meridian_radius: Array  # Mₘ
    prime_vertical_radius: Array  # Nₘ
    d_latitude: Array  # b
    d_longitude: Array  # l
    s_term: Array  # s, the first term of t
    northward_factor: Array  # the bracket of Q
    eastward_factor: Array  # the bracket of P
    convergence_factor: Array  # the bracket of t
    northward: Array  # Q
    eastward: Array  # P
    convergence: Array  # t
    mean_azimuth: Array  # Aₘ, in degrees
    line: Geodesic


class AuxiliaryPointWorking(NamedTuple):
    """The intermediate values of the auxiliary point's method, in metres and radians."""

    prime_vertical_radius: Array  # N
    v_squared: Array  # V²
    northward: Array  # u
    eastward: Array  # v
    meridian_leg: Array  # b
    perpendicular_leg: Array  # c
    foot_latitude: Array  # φ
    lam: Array  # λ
    tau: Array  # τ
    convergence: Array  # t
    d_longitude: Array  # l
    drop: Array  # d, by which the end's latitude on the sphere is less than the foot's
    spherical_d_latitude: Array  # Δ
    d_latitude: Array  # B₂ − B₁
    excess: Array  # ε
    end: Destination


def mid_latitude_working(
    ellipsoid: Ellipsoid,
    latitude: ArrayLike,
    longitude: ArrayLike,
    end_latitude: ArrayLike,
    end_longitude: ArrayLike,
) -> MidLatitudeWorking:
    """Solve the inverse problem between points in degrees, and return every intermediate value."""
    latitude = possible_latitudes(latitude)
    end_latitude = possible_latitudes(end_latitude)
    mean_latitude = (latitude + end_latitude) / 2  # Bₘ
    d_latitude = np.radians(end_latitude - latitude)  # b = B₂ − B₁
    d_longitude = np.radians(wrap(np.subtract(end_longitude, longitude)))  # l = L₂ − L₁
    s_term = d_longitude * np.sin(np.radians(mean_latitude))  # s, the first term of t

    northward_factor = 1 - (2 * d_longitude**2 + s_term**2) / 24
    eastward_factor = 1 + (d_latitude**2 - s_term**2) / 24
    convergence_factor = 1 + (3 * d_latitude**2 + 2 * d_longitude**2 - 2 * s_term**2) / 24

    meridian_radius = ellipsoid.meridian_radius(mean_latitude)  # Mₘ
    prime_vertical_radius = ellipsoid.prime_vertical_radius(mean_latitude)  # Nₘ
    parallel_radius = prime_vertical_radius * np.cos(np.radians(mean_latitude))
    northward = d_latitude * meridian_radius * northward_factor  # Q = S cos Aₘ
    eastward = d_longitude * parallel_radius * eastward_factor  # P = S sin Aₘ
    convergence = s_term * convergence_factor  # t

    mean_azimuth = np.degrees(np.arctan2(eastward, northward))  # Aₘ
    half_convergence = np.degrees(convergence) / 2
    line = normalise_geodesic(
        distance=np.hypot(northward, eastward),
        azimuth=mean_azimuth - half_convergence,
        back_azimuth=mean_azimuth + 180 + half_convergence,
    )
    return MidLatitudeWorking(
        mean_latitude=mean_latitude,
        meridian_radius=meridian_radius,
        prime_vertical_radius=prime_vertical_radius,
        d_latitude=d_latitude,
        d_longitude=d_longitude,
        s_term=s_term,
        northward_factor=northward_factor,
        eastward_factor=eastward_factor,
        convergence_factor=convergence_factor,
        northward=northward,
        eastward=eastward,
        convergence=convergence,
        mean_azimuth=np.where(line.distance > 0, normalise_azimuth(mean_azimuth), np.nan),
        line=line,
    )


def auxiliary_point_working(
    ellipsoid: Ellipsoid,
    latitude: ArrayLike,
    longitude: ArrayLike,
    azimuth: ArrayLike,
    distance: ArrayLike,
) -> AuxiliaryPointWorking:
    """Solve the direct problem from degrees and metres, and return every intermediate value.

    The auxiliary point is the foot of the perpendicular from the end to the start's meridian. The
    right triangle of the start, the foot and the end is solved on the sphere of N at the start. An end
    whose latitude would pass 90° has NaN for it.
    """
    latitude = possible_latitudes(latitude)
    start = np.radians(latitude)  # B₁
    second_eccentricity_squared = ellipsoid.second_eccentricity_squared  # e′²
    v_squared = 1 + second_eccentricity_squared * np.cos(start) ** 2  # V² = N/M
    prime_vertical_radius = ellipsoid.prime_vertical_radius(latitude)  # N

    # The triangle's legs: as on a plane, and then on the sphere.
    arc = floats(distance) / prime_vertical_radius
    northward = arc * np.cos(np.radians(azimuth))  # u
    eastward = arc * np.sin(np.radians(azimuth))  # v
    meridian_leg = northward * (1 + eastward**2 / 3)  # b, from the start to the foot
    perpendicular_leg = eastward * (1 - northward**2 / 6)  # c, from the foot to the end
    excess = meridian_leg * perpendicular_leg / (2 * v_squared)  # ε

    # Along the perpendicular. λ and τ are the first terms of l and of t.
    foot_latitude = start + meridian_leg  # φ
    lam = perpendicular_leg / np.cos(foot_latitude)  # λ
    tau = perpendicular_leg * np.tan(foot_latitude)  # τ
    d_longitude = lam * (1 - tau**2 / 3)  # l = L₂ − L₁
    convergence = tau * (1 - lam**2 / 6 - tau**2 / 6)  # t
    drop = perpendicular_leg * tau / 2 * (1 - lam**2 / 12 - tau**2 / 6)  # d

    # The gain in latitude: on the sphere, and then on the ellipsoid.
    spherical_d_latitude = meridian_leg - drop  # Δ
    first_term = 0.75 * second_eccentricity_squared * spherical_d_latitude * np.sin(2 * start)
    second_term = second_eccentricity_squared * spherical_d_latitude**2 * np.cos(2 * start) / 2
    to_ellipsoid = v_squared * (1 - first_term - second_term)
    d_latitude = spherical_d_latitude * to_ellipsoid
    end_latitude = latitude + np.degrees(d_latitude)

    end = Destination(
        latitude=np.where(np.abs(end_latitude) <= 90, end_latitude, np.nan),
        longitude=wrap(floats(longitude) + np.degrees(d_longitude)),
        back_azimuth=normalise_azimuth(floats(azimuth) + 180 + np.degrees(convergence - excess)),
    )
    return AuxiliaryPointWorking(
        prime_vertical_radius=prime_vertical_radius,
        v_squared=v_squared,
        northward=northward,
        eastward=eastward,
        meridian_leg=meridian_leg,
        perpendicular_leg=perpendicular_leg,
        foot_latitude=foot_latitude,
        lam=lam,
        tau=tau,
        convergence=convergence,
        d_longitude=d_longitude,
        drop=drop,
        spherical_d_latitude=spherical_d_latitude,
        d_latitude=d_latitude,
        excess=excess,
        end=end,
    )
