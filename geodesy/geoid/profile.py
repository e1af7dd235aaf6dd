"""Geoid heights along a traverse from deflections of the vertical: astronomical levelling.

Helmert's formula gives the change in height as −∫ε ds, where ε = ξ cos A + η sin A is the deflection
along the azimuth A. Each leg is integrated by the trapezoid rule.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial, polynomial

from ..arrays import Array
from ..checks import check_degree
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..geodesics.problems import inverse_problem
from ..longitudes import wrap
from ..repeats import Clusters, cluster_radius
from ..units import SECONDS_IN_DEGREE
from .least_squares import Accuracy, LinearFit, RankDeficient, index_of_best
from .polynomials import MAX_DEGREE

_SAME_STATION_RADIUS = 1.0  # metres; a traverse that ends so near its start is a loop
_TINY_LENGTH = 1e-9  # metres; replaces a traverse's length of 0 as a divisor


class Section(NamedTuple):
    """The part of a traverse from one known height to the next.

    On a loop it may pass the start, or go all the way round.
    """

    start: int  # this and `end` are indices of stations in the traverse
    end: int
    length: float  # metres
    misclosure: float  # metres, computed less known at the end


@dataclass(frozen=True)
class Profile:
    """The geoid's heights at the stations of a traverse, with their chainage. All are metres."""

    chainage: Array
    heights: Array
    sections: Sequence[Section] = ()

    @property
    def length(self) -> float:
        return self.chainage[-1]

    @property
    def misclosure(self) -> float:
        """The sections' largest misclosure, with its sign; NaN if nothing checks the traverse."""
        return max((section.misclosure for section in self.sections), key=abs, default=np.nan)


def deflections(
    latitude: Array, longitude: Array, astro_latitude: Array, astro_longitude: Array
) -> tuple[Array, Array]:
    """Return ξ = φ − B and η = (λ − L) cos B in seconds, from geodetic and astronomical degrees."""
    xi = SECONDS_IN_DEGREE * (astro_latitude - latitude)
    eta = SECONDS_IN_DEGREE * wrap(astro_longitude - longitude) * np.cos(np.radians(latitude))
    return xi, eta


def level_traverse(
    ellipsoid: Ellipsoid, latitude: Array, longitude: Array, xi: Array, eta: Array, known: Array
) -> Profile:
    """Return the profile along stations in order, from their degrees, and ξ and η in seconds.

    `known` has the heights that are given, in metres, at least one, and NaN elsewhere. A traverse that
    ends where it began closes on itself. Between known heights the misclosure is shared by length.
    Where ξ and η are NaN, they are taken to change evenly between the neighbouring stations.
    """
    if np.isfinite(xi + eta).sum() < 2:
        raise GeodesyError("A traverse needs at least two stations with deflections.")
    legs = inverse_problem(ellipsoid, latitude[:-1], longitude[:-1], latitude[1:], longitude[1:])
    chainage = np.append(0, np.cumsum(legs.distance))
    is_loop = is_closed(ellipsoid, latitude, longitude)
    xi = _fill_gaps(xi, chainage, is_loop=is_loop)
    eta = _fill_gaps(eta, chainage, is_loop=is_loop)

    # A leg of no length has no azimuth, and any will do for it.
    leaving = np.radians(np.nan_to_num(legs.azimuth))
    arriving = np.radians(np.nan_to_num(legs.back_azimuth - 180))
    sum_at_ends = (  # ε₁ + ε₂, in seconds
        xi[:-1] * np.cos(leaving)
        + eta[:-1] * np.sin(leaving)
        + xi[1:] * np.cos(arriving)
        + eta[1:] * np.sin(arriving)
    )
    mean_deflection = np.radians(sum_at_ends / 2 / SECONDS_IN_DEGREE)
    above_start = np.append(0, np.cumsum(-legs.distance * mean_deflection))

    sections = list(_sections(known, chainage, above_start, is_loop=is_loop))
    if is_loop:
        known = _with_known_ends(known, chainage, above_start)
    is_known = np.isfinite(known)
    # Each known height implies one at the start, and they differ by the misclosures.
    start_heights = (known - above_start)[is_known]
    return Profile(
        chainage=chainage,
        heights=above_start + np.interp(chainage, chainage[is_known], start_heights),
        sections=sections,
    )


def _fill_gaps(values: Array, chainage: Array, *, is_loop: bool) -> Array:
    """Return the values with each NaN interpolated along the traverse.

    An open end takes its neighbour's value. A loop has neighbours across its start.
    """
    is_given = np.isfinite(values)
    laps = (-1, 0, 1) if is_loop else (0,)
    along = np.concatenate([chainage[is_given] + lap * chainage[-1] for lap in laps])
    between = np.interp(chainage, along, np.tile(values[is_given], len(laps)))
    return np.where(is_given, values, between)


def _sections(
    known: Array, chainage: Array, above_start: Array, *, is_loop: bool
) -> Iterator[Section]:
    starts = np.flatnonzero(np.isfinite(known)).tolist()
    ends = starts[1:] + starts[:1] if is_loop else starts[1:]
    for start, end in zip(starts, ends):
        laps = 1 if end <= start else 0
        length = chainage[end] - chainage[start] + laps * chainage[-1]
        rise = above_start[end] - above_start[start] + laps * above_start[-1]
        # One height written twice for one station checks nothing.
        if length >= _SAME_STATION_RADIUS or known[start] != known[end]:
            misclosure = known[start] + rise - known[end]
            yield Section(start=start, end=end, length=float(length), misclosure=float(misclosure))


def _with_known_ends(known: Array, chainage: Array, above_start: Array) -> Array:
    """Return a loop's known heights, with one for its two ends if they have none.

    The ends are one station, which lies on the way from the last known height round to the first.
    """
    given = np.flatnonzero(np.isfinite(known))
    first = given[0]
    last = given[-1]
    from_last = known[last] + above_start[-1] - above_start[last]
    from_first = known[first] - above_start[first]
    height = np.interp(0, [chainage[last] - chainage[-1], chainage[first]], [from_last, from_first])
    filled = known.copy()
    ends = [0, -1]
    filled[ends] = np.where(np.isnan(known[ends]), height, known[ends])
    return filled


def is_closed(ellipsoid: Ellipsoid, latitude: Array, longitude: Array) -> bool:
    """Return whether stations in order, given in degrees, end where they began."""
    gap = inverse_problem(ellipsoid, latitude[0], longitude[0], latitude[-1], longitude[-1])
    return bool(gap.distance < _SAME_STATION_RADIUS and len(latitude) > 2)


@dataclass(frozen=True)
class Curve:
    """A polynomial that smooths a profile, and the accuracy of its fit."""

    polynomial: Polynomial  # the height in metres, of the chainage in metres
    accuracy: Accuracy


def fit_curves(profile: Profile, degree: int | None = None) -> tuple[list[Curve], Curve]:
    """Return the polynomials from degree 1 up that the stations fix, and the chosen one.

    That is the one of `degree` or, with none, the best by its leave-one-out error.
    """
    check_degree(degree, MAX_DEGREE)
    length = max(profile.length, _TINY_LENGTH)
    scaled_chainage = 2 * profile.chainage / length - 1  # from −1 to 1
    clusters = Clusters.within(cluster_radius(profile.chainage), profile.chainage)
    curves = []
    for tried_degree in range(1, MAX_DEGREE + 1):
        design = polynomial.polyvander(scaled_chainage, tried_degree)
        try:
            fit = LinearFit.solve(design, profile.heights, clusters)
        except RankDeficient:
            break
        curves.append(Curve(Polynomial(fit.coefficients, domain=[0, length]), fit.accuracy))

    min_degree = degree or 1
    if len(curves) < min_degree:
        raise GeodesyError(
            "Degree {degree} needs {needed} stations at different places, and there are fewer.",
            degree=min_degree,
            needed=min_degree + 1,
        )
    if degree:
        return curves, curves[degree - 1]
    return curves, curves[index_of_best([curve.accuracy for curve in curves])]
