"""A polynomial trend with a smoothing spline on its residuals, fitted together.

The spline is Hardy's multiquadric (1971) or Duchon's thin plate (1977). Its kind, width and smoothing
are those under which the heights are likeliest, by Patterson and Thompson's restricted maximum
likelihood (1971). That leaves the leave-one-out error an honest check, and gives the surface's
predicted error. Each place is one node: the agreement of repeats says nothing of how far a benchmark
departs from the geoid, and would switch the smoothing off.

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
from ..repeats import Places
from .least_squares import Accuracy, is_singular
from .polynomials import require_places, terms, unfixed_degree

_MOST_PLACES = 1500
_SPARE_PLACES = 4  # beyond those that the trend needs

THIN_PLATE = 0.0
_WIDTHS = (THIN_PLATE, 0.1, 0.2, 0.4, 0.8)
_SMOOTHINGS = np.logspace(-7, 2, 55)  # six for each power of ten

# These keep a zero out of a logarithm.
_TINY_SQUARE = 1e-300
_TINY_VARIANCE = 1e-30


def kernel(first: Array, second: Array, width: float) -> Array:
    """For each pair of points r apart, the multiquadric −√(r² + width²) or the thin plate r²·ln r."""
    # One expression lets numpy reuse its temporary arrays, which are large.
    squares = (first.real[:, None] - second.real) ** 2 + (first.imag[:, None] - second.imag) ** 2
    if width == THIN_PLATE:
        return squares * np.log(squares + _TINY_SQUARE) / 2
    return -np.sqrt(squares + width**2)


class _Trial(NamedTuple):
    """The heights' covariance is taken to be variance · (kernel + smoothing / weight)."""

    cost: float  # −2 ln of the likelihood for each contrast, but for a constant
    width: float
    smoothing: float
    variance: float


def _contrasts(trend: Array, weights: Array, degree: int) -> Array:
    """Columns that combine the heights so that the trend cancels, and each has noise of unit weight."""
    root_weights = np.sqrt(weights)[:, None]
    basis, singular_values, _ = np.linalg.svd(trend * root_weights)
    if is_singular(singular_values):
        raise unfixed_degree(degree)
    term_count = trend.shape[1]
    return basis[:, term_count:] * root_weights


def _trials(z: Array, heights: Array, contrasts: Array) -> Iterator[_Trial]:
    """Every width with every smoothing, each with its likeliest variance."""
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
    degree: int
    width: float  # of the multiquadric; 0 is the thin plate
    smoothing: float
    nodes: Array
    inverse: Array  # of the bordered matrix: the spline's unknowns, then the trend's
    solution: Array
    variance: float
    accuracy: Accuracy

    @classmethod
    def through(cls, z: Array, heights: Array, places: Places, degree: int) -> SplineSurface:
        require_places(places, degree)
        nodes = places.mean(z)
        node_heights = places.mean(heights)
        trend = terms(nodes, degree)
        count, term_count = trend.shape
        fewest = term_count + _SPARE_PLACES
        if not fewest <= count <= _MOST_PLACES:
            raise GeodesyError(
                "A spline needs from {least} to {most} points, and there are {count}; repeats at "
                "one place count once. Take a polynomial.",
                least=fewest,
                most=_MOST_PLACES,
                count=count,
            )
        trials = _trials(nodes, node_heights, _contrasts(trend, places.weights, degree))
        best = min(trials, key=lambda trial: trial.cost)

        # The upper rows say that spline + residual + trend = height at each node. The lower ones
        # keep out of the spline all that the trend can hold.
        noise = best.smoothing / places.weights
        bordered = np.block(
            [
                [kernel(nodes, nodes, best.width) + np.diag(noise), trend],
                [trend.T, np.zeros((term_count, term_count))],
            ]
        )
        inverse = interruptibly(np.linalg.inv, bordered)
        # The mean is kept out of the product, to spare its digits, and goes to the constant term.
        mean = node_heights.mean()
        solution = inverse[:, :count] @ (node_heights - mean)
        solution[count] += mean

        fitted = np.empty(len(z))
        pulls = np.empty(len(z))
        for place, members in enumerate(places.members()):
            design = _design(z[members], nodes, best.width, degree)
            fitted[members] = design @ solution
            pulls[members] = design @ inverse[:, place]
        accuracy = Accuracy(
            places=places,
            residuals=heights - fitted,
            pulls=pulls,
            place_residuals=noise * solution[:count],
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
        """The trend's, as one row."""
        return self.solution[None, len(self.nodes) :]

    def heights(self, z: Array) -> Array:
        return self._design(z) @ self.solution

    def errors(self, z: Array) -> Array:
        """The standard error of kriging: the kernel at r = 0, less what the points explain."""
        design = self._design(z)
        at_zero = -self.width
        explained = np.einsum("ij,ij->i", design @ self.inverse, design)
        return np.sqrt(self.variance * np.maximum(at_zero - explained, 0))

    def _design(self, z: Array) -> Array:
        return _design(z, self.nodes, self.width, self.degree)


def _design(z: Array, nodes: Array, width: float, degree: int) -> Array:
    """A row for each point, whose product with the solution is its height."""
    return np.hstack([kernel(z, nodes, width), terms(z, degree)])
