"""A geoid's surface as a polynomial trend plus a smoothing spline, fitted together.

The spline is Hardy's multiquadric (1971) or Duchon's thin plate (1977). Its kind, width and smoothing
are those under which the heights are likeliest, by Patterson and Thompson's restricted maximum
likelihood (1971). That keeps the leave-one-out error an independent check, and gives the surface's
predicted error. Each cluster of repeats is one node: the agreement of repeats says nothing of how far
a benchmark departs from the geoid, and would switch the smoothing off.

A point z is northing + i·easting on a `Plane`, so within about the unit disc, and widths are in that
plane's units. Heights and their errors are metres.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..cancelling import interruptibly
from ..errors import GeodesyError
from ..radial_basis import THIN_PLATE, bordered_inverse, kernel
from ..repeats import Clusters
from .least_squares import Accuracy, is_singular
from .polynomials import require_clusters, terms, undetermined_degree_error

_MAX_CLUSTERS = 1500  # the work grows as the cube of their count
_SPARE_CLUSTERS = 4  # beyond those that the trend needs

# Every width is tried with every smoothing.
_WIDTHS = (THIN_PLATE, 0.1, 0.2, 0.4, 0.8)
_SMOOTHINGS = np.logspace(-7, 2, 55)  # six for each power of ten

_TINY_VARIANCE = 1e-30  # keeps a zero out of the logarithm


class _Trial(NamedTuple):
    """One width and smoothing, and how unlikely the heights are under them.

    The heights' covariance is taken to be variance · (kernel + smoothing / weight).
    """

    cost: float  # −2 ln of the likelihood for each contrast, but for a constant
    width: float
    smoothing: float
    variance: float


def _contrasts(trend: Array, weights: Array, degree: int) -> Array:
    """Return columns that combine the heights so that the trend cancels, with noise of unit weight."""
    root_weights = np.sqrt(weights)[:, None]
    basis, singular_values, _ = np.linalg.svd(trend * root_weights)
    if is_singular(singular_values):
        raise undetermined_degree_error(degree)
    term_count = trend.shape[1]
    return basis[:, term_count:] * root_weights


def _trials(z: Array, heights: Array, contrasts: Array) -> Iterator[_Trial]:
    """Yield every width with every smoothing, each with its likeliest variance."""
    for width in _WIDTHS:
        # Along the kernel's eigenvectors the contrasts are independent, whatever the smoothing.
        covariances = contrasts.T @ kernel(z, z, width) @ contrasts
        eigenvalues, eigenvectors = interruptibly(np.linalg.eigh, covariances)
        components = eigenvectors.T @ (contrasts.T @ heights)
        cofactors = np.maximum(eigenvalues, 0) + _SMOOTHINGS[:, None]  # a row for each smoothing
        variances = (components**2 / cofactors).mean(axis=1) + _TINY_VARIANCE
        costs = np.log(variances) + np.log(cofactors).mean(axis=1)
        for cost, smoothing, variance in zip(costs, _SMOOTHINGS, variances):
            yield _Trial(cost=cost, width=width, smoothing=smoothing, variance=variance)


@dataclass(frozen=True)
class SplineSurface:
    """A polynomial trend of `degree`, plus a smoothing spline with a node at each cluster."""

    degree: int
    width: float  # of the multiquadric; 0 is the thin plate
    smoothing: float
    nodes: Array
    inverse: Array  # of the bordered matrix: the spline's unknowns, then the trend's
    solution: Array  # those unknowns
    variance: float  # see `_Trial`
    accuracy: Accuracy

    @classmethod
    def fit(cls, z: Array, heights: Array, clusters: Clusters, degree: int) -> SplineSurface:
        """Fit the likeliest spline. Raise `GeodesyError` for too few or too many clusters."""
        require_clusters(clusters, degree)
        nodes = clusters.mean(z)
        node_heights = clusters.mean(heights)
        trend = terms(nodes, degree)
        count, term_count = trend.shape
        fewest = term_count + _SPARE_CLUSTERS
        if not fewest <= count <= _MAX_CLUSTERS:
            raise GeodesyError(
                "A spline needs from {least} to {most} points, and there are {count}; repeats at "
                "one place count once. Take a polynomial.",
                least=fewest,
                most=_MAX_CLUSTERS,
                count=count,
            )
        trials = _trials(nodes, node_heights, _contrasts(trend, clusters.weights, degree))
        best = min(trials, key=lambda trial: trial.cost)

        # The noise on the diagonal lets the surface pass beside each node's height.
        noise = best.smoothing / clusters.weights
        inverse = bordered_inverse(kernel(nodes, nodes, best.width) + np.diag(noise), trend)
        # The mean is kept out of the product, to save precision, and is added to the constant term.
        mean = node_heights.mean()
        solution = inverse[:, :count] @ (node_heights - mean)
        solution[count] += mean

        fitted = np.empty(len(z))
        influence = np.empty(len(z))
        for cluster, members in enumerate(clusters.members()):
            design = _design(z[members], nodes, best.width, degree)
            fitted[members] = design @ solution
            influence[members] = design @ inverse[:, cluster]
        accuracy = Accuracy(
            clusters=clusters,
            residuals=heights - fitted,
            influence=influence,
            cluster_residuals=noise * solution[:count],
            redundancy=noise * np.diag(inverse)[:count],
        )
        return cls(
            degree=degree,
            width=best.width,
            smoothing=best.smoothing,
            nodes=nodes,
            inverse=inverse,
            solution=solution,
            variance=best.variance,
            accuracy=accuracy,
        )

    @property
    def coefficients(self) -> Array:
        """The trend's coefficients, as one row."""
        return self.solution[None, len(self.nodes) :]

    def heights(self, z: Array) -> Array:
        return self._design(z) @ self.solution

    def errors(self, z: Array) -> Array:
        """Return the standard error of kriging: the kernel at r = 0, less what the nodes explain."""
        design = self._design(z)
        at_zero = -self.width
        explained = np.einsum("ij,ij->i", design @ self.inverse, design)
        return np.sqrt(self.variance * np.maximum(at_zero - explained, 0))

    def _design(self, z: Array) -> Array:
        return _design(z, self.nodes, self.width, self.degree)


def _design(z: Array, nodes: Array, width: float, degree: int) -> Array:
    """Return a row for each point, whose product with the solution is the point's height."""
    return np.hstack([kernel(z, nodes, width), terms(z, degree)])
