"""A plane similarity or affine transformation, fitted to common points.

Points are complex numbers, northing + i·easting. A similarity is c₀ + c₁u, u being the point less
the common points' centre, and an affine transformation adds c₂ū. The coefficients are found by least
squares. Coordinates and residuals are metres.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..cross_validation import LeaveOneOut
from ..errors import GeodesyError

# |Σu²| / Σ|u|² is 0 for points spread evenly round their centre, and 1 for points on one line.
_MAX_COLLINEARITY = 0.9999
_LONG_STEP = 1e6  # metres; over so long a step the rounding of coordinates does not show

# The limits of `is_far`: in radii of the common points, and as the factor by which their errors grow.
_FAR_IN_RADII = 2
_FAR_ERROR_GROWTH = 3

# An outlier fails the F-test at this level, and has a leave-one-out residual of so many metres.
_SIGNIFICANCE = 0.01
_MIN_OUTLIER = 0.01
_MIN_SINGULAR_RATIO = 1e-9  # a smaller singular value, over the greatest, is taken for 0


@dataclass(frozen=True)
class PlaneTransformation:
    """A similarity or an affine transformation, with its residuals at the common points."""

    centre: complex  # of the common points, in the source system
    coefficients: Array  # c₀, c₁ and, if it is affine, c₂
    source_points: Array  # the common points, in the source system
    residuals: Array  # the target less the transformed source
    outliers: Array  # true for a point that the others contradict

    @classmethod
    def fit(cls, source: Array, target: Array, affine: bool) -> PlaneTransformation:
        """Fit to the same points in both systems. Raise `GeodesyError` if they fix no such fit."""
        unknowns = 3 if affine else 2
        different_points = len(np.unique(source))
        if different_points < unknowns:
            raise GeodesyError(
                "The fit needs at least {needed} different common points, and there are {count}.",
                needed=unknowns,
                count=different_points,
            )
        centre = complex(source.mean())
        offsets = source - centre
        is_collinear = abs(np.sum(offsets**2)) > _MAX_COLLINEARITY * np.sum(np.abs(offsets) ** 2)
        if affine and is_collinear:
            raise GeodesyError(
                "The common points lie on one line. Add one to its side, or take the similarity."
            )
        design = _design(offsets, unknowns)
        target_centre = target.mean()
        target_offsets = target - target_centre
        coefficients, *_ = np.linalg.lstsq(design, target_offsets, rcond=None)
        residuals = target_offsets - design @ coefficients
        coefficients[0] += target_centre
        return cls(
            centre=centre,
            coefficients=coefficients,
            source_points=source,
            residuals=residuals,
            outliers=_outliers(design, target_offsets),
        )

    def apply(self, points: Array) -> Array:
        """Return points of the source system in the target system."""
        return self._design_at(points) @ self.coefficients

    @property
    def target_centre(self) -> complex:
        """The centre in the target system, c₀, in metres."""
        return complex(self.coefficients[0])

    @property
    def scale(self) -> float:
        """The scale factor |c₁|. Of an affine transformation, it is that of the nearest similarity."""
        return float(abs(self.coefficients[1]))

    @property
    def rotation(self) -> float:
        """The rotation arg c₁, in degrees clockwise: from north toward east."""
        return math.degrees(cmath.phase(self.coefficients[1]))

    @property
    def is_checked(self) -> bool:
        """Whether there are more common points than the fit needs."""
        return len(np.unique(self.source_points)) > len(self.coefficients)

    @property
    def rms(self) -> float:
        """The root mean square of the residuals' lengths, in metres."""
        return float(np.sqrt(np.mean(np.abs(self.residuals) ** 2)))

    @property
    def matrix(self) -> Array:
        """The metres that northing and easting (rows) gain for a metre of each (columns)."""
        steps = _LONG_STEP * np.array([1, 1j])  # to the north, and to the east
        gains = self.apply(self.centre + steps) - self.target_centre
        return np.array([gains.real, gains.imag]) / _LONG_STEP

    def cv_residuals(self, source: Array, target: Array) -> Array:
        """Return each target less what a fit of this kind to the other points gives.

        It is NaN where the others fix no fit.
        """
        basis, singular_values, _ = np.linalg.svd(self._design_at(source), full_matrices=False)
        basis = basis[:, singular_values > _MIN_SINGULAR_RATIO * singular_values[0]]
        return LeaveOneOut.of_least_squares(basis, target - target.mean()).cv_residuals

    def is_far(self, points: Array) -> Array:
        """Return which points of the source system are too far away for the fit to be trusted.

        Such a point is twice as far from the centre as any common point, or lies where the fit
        magnifies their errors threefold.
        """
        radius = np.abs(self.source_points - self.centre).max()
        is_distant = np.abs(points - self.centre) > _FAR_IN_RADII * radius
        # With the design matrix as QR, a point with the row d has |d·R⁻¹| times a common point's error.
        triangular = np.linalg.qr(self._design_at(self.source_points), mode="r")
        error_growth = np.linalg.norm(self._design_at(points) @ np.linalg.inv(triangular), axis=1)
        return is_distant | (error_growth > _FAR_ERROR_GROWTH)

    def _design_at(self, points: Array) -> Array:
        return _design(points - self.centre, len(self.coefficients))


def _design(offsets: Array, unknowns: int) -> Array:
    """Return the design matrix. Each point's row is 1, u and, with three unknowns, ū."""
    return np.column_stack([np.ones_like(offsets), offsets, offsets.conj()])[:, :unknowns]


def _outliers(design: Array, target: Array) -> Array:
    """Return which points are outliers. Each is set aside before the next is looked for."""
    is_kept = np.ones(len(target), dtype=bool)
    while (worst := _worst_outlier(design[is_kept], target[is_kept])) is not None:
        is_kept[np.flatnonzero(is_kept)[worst]] = False
    return ~is_kept


def _worst_outlier(design: Array, target: Array) -> int | None:
    """Return the worst point's index, if an F-test at 1 % rejects it and it is 1 cm off or more."""
    count, unknowns = design.shape
    spare_points = count - unknowns - 1  # once the worst is left out
    if spare_points <= 0:
        return None
    basis, _ = np.linalg.qr(design)
    check = LeaveOneOut.of_least_squares(basis, target, judge_unchecked=True)
    # What the sum of the squared residuals would lose, were each point left out.
    savings = check.scores**2
    worst = int(np.argmax(savings))
    if abs(check.cv_residuals[worst]) < _MIN_OUTLIER:
        return None

    # The F-test of the fit without the point against the fit with it. With 2 and 2·spare degrees of
    # freedom its tail is a plain power. Any point might have been the worst, so the tail is
    # multiplied by their count (Bonferroni's correction).
    fraction_left = max(1 - savings[worst] / np.sum(np.abs(check.residuals) ** 2), 0)
    p_value = count * fraction_left**spare_points
    return None if p_value > _SIGNIFICANCE else worst
