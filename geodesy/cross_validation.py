"""Leave-one-out cross-validation of a linear fit, with nothing fitted again.

A linear fit without an observation equals the fit in which that observation has the value that the
others predict. So its leave-one-out residual, `cv_residual`, is its ordinary residual over its
redundancy number: the fraction of its own error that shows in that residual.

Values are real (heights) or complex (northing + i·easting), and results are in their unit. An
observation that no other checks has no redundancy, and its `cv_residual` is NaN.
"""

from __future__ import annotations

import numpy as np

from .arrays import Array
from .repeats import Clusters

_MIN_REDUNDANCY = 1e-9  # a smaller one is taken for a zero that rounding has spoiled


class LeaveOneOut:
    """The leave-one-out residuals of a fit, from its ordinary residuals and redundancy numbers.

    Both may carry one common factor, as a spline's do, so the least redundancy that counts grows with
    the greatest. With `judge_unchecked`, a smaller one is raised to that least and does not give NaN,
    so that a point very far from all others can still be an outlier.
    """

    def __init__(self, residuals: Array, redundancy: Array, judge_unchecked: bool = False) -> None:
        least = _MIN_REDUNDANCY * redundancy.max(initial=1)
        if_unchecked = least if judge_unchecked else np.nan
        self.redundancy = np.where(redundancy > least, redundancy, if_unchecked)
        self.residuals = residuals
        with np.errstate(invalid="ignore"):  # a complex division by NaN warns
            self.cv_residuals = residuals / self.redundancy

    @classmethod
    def of_least_squares(
        cls, basis: Array, values: Array, judge_unchecked: bool = False
    ) -> LeaveOneOut:
        """Check an unweighted fit. `basis` has orthonormal columns that span those of its design."""
        residuals: Array = values - basis @ (basis.conj().T @ values)
        return cls(residuals, redundancy_of(basis), judge_unchecked)

    @classmethod
    def of_spline(cls, inverse: Array, values: Array) -> LeaveOneOut:
        """Check a spline that passes through its values, by Rippa's formula (1999).

        `inverse` is the block of the inverse bordered matrix that belongs to the nodes.
        """
        return cls(inverse @ values, np.diag(inverse))

    @property
    def scores(self) -> Array:
        """The `outlier_scores` of observations of equal weight."""
        return outlier_scores(self.cv_residuals, cofactors=1 / self.redundancy)


def redundancy_of(basis: Array) -> Array:
    """Return each row's redundancy number, 1 less its leverage, from the design's orthonormal basis."""
    return 1 - np.sum(np.abs(basis) ** 2, axis=1)


def outlier_scores(cv_residuals: Array, cofactors: Array) -> Array:
    """Return the sizes of leave-one-out residuals, scaled to unit weight; 0 where one is NaN.

    A cofactor is a residual's variance over that of unit weight. It is larger for a point far from
    the others, which they predict less well.
    """
    return np.nan_to_num(np.abs(cv_residuals) / np.sqrt(cofactors))


def cluster_rms(residuals: Array, clusters: Clusters, skip_unchecked: bool = False) -> float:
    """Return the weighted RMS of the points' residuals, each cluster of repeats counting once.

    One NaN makes the result NaN. With `skip_unchecked` its cluster is left out, and the result is NaN
    only if no cluster remains.
    """
    squares = clusters.weights * clusters.mean(np.abs(residuals) ** 2)
    counted = squares[np.isfinite(squares)] if skip_unchecked else squares
    return float(np.sqrt(counted.mean())) if len(counted) else np.nan
