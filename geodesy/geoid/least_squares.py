"""Weighted least squares, the accuracy of a geoid's fit, and the choice between fits.

What is fitted, counted and left out is a whole cluster of repeated points, never one of its points.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..cross_validation import LeaveOneOut, cluster_rms, outlier_scores, redundancy_of
from ..repeats import Clusters

# Leave-one-out errors within this ratio, or this many metres, are a tie, which the simpler fit wins.
_TIE_RATIO = 1.02
_TIE_DIFFERENCE = 1e-5

_OUTLIER_LIMIT = 3.5  # standard deviations, as in Iglewicz and Hoaglin's modified z-score
_SIGMA_PER_MEDIAN = 1.4826  # a normal error's standard deviation over its median size
_MIN_OUTLIER = 1e-3  # metres; a smaller residual is never flagged, however exact the other points

# Values under these are taken for zeros that rounding has spoiled.
_MIN_FREEDOM = 1e-6
_MIN_SINGULAR_RATIO = 1e-8


class RankDeficient(Exception):
    """The error of data that leave an unknown undetermined. `column` is the least determined one."""

    def __init__(self, column: int) -> None:
        self.column = column


@dataclass(frozen=True)
class Accuracy:
    """The residuals of a fit, and the errors and outliers that follow from them, all in metres.

    A residual is the given value less the fitted one.
    """

    clusters: Clusters
    residuals: Array  # by point
    influence: Array  # by point: its fitted value's change for a unit change in its cluster's value
    cluster_residuals: Array
    redundancy: Array  # by cluster: 1 less its influence on its own fitted value

    @cached_property
    def _leave_one_out(self) -> LeaveOneOut:
        return LeaveOneOut(self.cluster_residuals, self.redundancy)

    @cached_property
    def cv_residuals(self) -> Array:
        """Each point's residual when its cluster is left out of the fit; NaN if nothing checks it."""
        by_cluster = self._leave_one_out.cv_residuals
        return self.residuals + self.influence * by_cluster[self.clusters.of_point]

    @property
    def sum_of_squares(self) -> float:
        """The weighted sum of squared residuals, in square metres."""
        return float(self.clusters.weights @ self.clusters.mean(self.residuals**2))

    @property
    def rms(self) -> float:
        """The weighted RMS of the residuals, which understates the error at a new point."""
        return cluster_rms(self.residuals, self.clusters)

    @property
    def cv_rms(self) -> float:
        """The weighted RMS of the leave-one-out residuals; NaN if nothing checks some cluster."""
        return cluster_rms(self.cv_residuals, self.clusters)

    @property
    def unit_error(self) -> float:
        """The standard error of a cluster of unit weight; NaN if the fit has no redundancy."""
        squares = self.clusters.weights @ self.cluster_residuals**2
        freedom = self.redundancy.sum()
        return float(np.sqrt(squares / freedom)) if freedom > _MIN_FREEDOM else np.nan

    @property
    def outliers(self) -> Array:
        """Which points have a leave-one-out residual over 3.5 standard deviations, and over 1 mm.

        The deviation is estimated from the median, which an outlier cannot inflate.
        """
        clusters = self.clusters
        # A leave-one-out residual has the variance of the point and that of the others' prediction.
        prediction_cofactors = (1 / self._leave_one_out.redundancy - 1) / clusters.weights
        cofactors = 1 / clusters.point_weights + prediction_cofactors[clusters.of_point]
        scores = outlier_scores(self.cv_residuals, cofactors)
        limit = _OUTLIER_LIMIT * _SIGMA_PER_MEDIAN * np.median(clusters.mean(scores))
        return (scores > limit) & (np.abs(np.nan_to_num(self.cv_residuals)) > _MIN_OUTLIER)


@dataclass(frozen=True)
class LinearFit:
    """The result of a weighted least-squares adjustment."""

    coefficients: Array
    cofactor_root: Array  # R, such that the coefficients' cofactor matrix is R·Rᵀ
    accuracy: Accuracy

    @classmethod
    def solve(
        cls, design: Array, values: Array, clusters: Clusters, constraints: Array | None = None
    ) -> LinearFit:
        """Solve design · coefficients ≈ values, in metres, by the singular value decomposition.

        The design has a row for each point, and a cluster enters as the mean of its rows.
        `constraints` are further rows, weighted already, whose products with the coefficients should
        be zero. Raise `RankDeficient` if all these rows leave a coefficient undetermined.
        """
        cluster_design = clusters.mean(design)
        count, unknowns = cluster_design.shape
        root_weights = np.sqrt(clusters.weights)
        # Rows of zeros give every unknown a singular value, even with fewer clusters than unknowns.
        padding = np.zeros((max(unknowns - count, 0), unknowns))
        rows = [cluster_design * root_weights[:, None], padding]
        if constraints is not None:
            rows.append(constraints)
        basis, singular_values, directions = np.linalg.svd(np.vstack(rows), full_matrices=False)
        if is_singular(singular_values):
            weakest = directions[-1]
            raise RankDeficient(int(np.abs(weakest).argmax()))

        basis = basis[:count]
        cofactor_root = directions.T / singular_values
        coefficients = cofactor_root @ (basis.T @ (clusters.mean(values) * root_weights))
        # By cluster, how the coefficients follow a unit change in its value.
        responses = (basis * root_weights[:, None]) @ cofactor_root.T
        residuals = values - design @ coefficients
        accuracy = Accuracy(
            clusters=clusters,
            residuals=residuals,
            influence=np.einsum("ij,ij->i", design, responses[clusters.of_point]),
            cluster_residuals=clusters.mean(residuals),
            redundancy=redundancy_of(basis),
        )
        return cls(coefficients=coefficients, cofactor_root=cofactor_root, accuracy=accuracy)

    def errors(self, design: Array) -> Array:
        """Return the standard error, in metres, of the fitted value for each row of a design."""
        return self.accuracy.unit_error * np.linalg.norm(design @ self.cofactor_root, axis=1)


def is_singular(singular_values: Array) -> bool:
    """Return whether a matrix with these singular values, greatest first, is rank deficient."""
    return bool(singular_values[-1] < _MIN_SINGULAR_RATIO * singular_values[0])


def index_of_best(accuracies: Sequence[Accuracy]) -> int:
    """Return the index of the simplest fit whose leave-one-out error is about the least.

    The fits are listed from the simplest.
    """
    errors = np.nan_to_num([accuracy.cv_rms for accuracy in accuracies], nan=np.inf)
    is_near_least = errors <= _TIE_RATIO * errors.min() + _TIE_DIFFERENCE
    return int(np.argmax(is_near_least))
