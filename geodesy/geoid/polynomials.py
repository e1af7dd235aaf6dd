"""A geoid's surface as one polynomial, and the terms that the patches and the spline's trend share.

A point z is northing + i·easting on a `Plane`, so within about the unit disc. Heights and their
errors are metres.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import GeodesyError
from ..repeats import Clusters
from .least_squares import Accuracy, LinearFit, RankDeficient

MAX_DEGREE = 6


class Powers(NamedTuple):
    """The powers of the northing and of the easting in one term."""

    northing: int
    easting: int


def exponents(degree: int) -> list[Powers]:
    """Return the powers in each term: 1, northing, easting, northing², northing·easting, and so on."""
    return [
        Powers(northing=total - of_easting, easting=of_easting)
        for total in range(degree + 1)
        for of_easting in range(total + 1)
    ]


def terms(z: Array, degree: int) -> Array:
    """Return the design matrix: a row for each point, and a column for each of `exponents`."""
    northings = _powers(z.real, degree)
    eastings = _powers(z.imag, degree)
    columns = [northings[term.northing] * eastings[term.easting] for term in exponents(degree)]
    return np.array(columns).T


def _powers(values: Array, degree: int) -> Array:
    """Return a row for each power from 0. The copy keeps each row together in memory, for speed."""
    return np.vander(values, degree + 1, increasing=True).T.copy()


def require_clusters(clusters: Clusters, degree: int) -> None:
    """Raise `GeodesyError` if there are fewer clusters than a polynomial of this degree has terms."""
    needed = len(exponents(degree))
    if len(clusters) < needed:
        raise GeodesyError(
            "Degree {degree} needs at least {needed} points, and there are {count}; repeats at one "
            "place count once. Take a lower degree.",
            degree=degree,
            needed=needed,
            count=len(clusters),
        )


def undetermined_degree_error(degree: int) -> GeodesyError:
    """Return the error for points that are enough for the degree, but badly arranged."""
    return GeodesyError(
        "The points lie on too few lines or curves to fix degree {degree}. Take a lower degree.",
        degree=degree,
    )


@dataclass(frozen=True)
class PolynomialSurface:
    """One polynomial for the whole territory."""

    degree: int
    adjustment: LinearFit

    @classmethod
    def fit(cls, z: Array, heights: Array, clusters: Clusters, degree: int) -> PolynomialSurface:
        """Fit by weighted least squares. Raise `GeodesyError` if the points do not fix the degree."""
        require_clusters(clusters, degree)
        try:
            return cls(degree, LinearFit.solve(terms(z, degree), heights, clusters))
        except RankDeficient:
            raise undetermined_degree_error(degree) from None

    @property
    def accuracy(self) -> Accuracy:
        return self.adjustment.accuracy

    @property
    def coefficients(self) -> Array:
        """The coefficients as one row, to match a patched surface's row for each patch."""
        return self.adjustment.coefficients[None]

    def heights(self, z: Array) -> Array:
        return terms(z, self.degree) @ self.adjustment.coefficients

    def errors(self, z: Array) -> Array:
        """Return the standard error of the height at each point."""
        return self.adjustment.errors(terms(z, self.degree))
