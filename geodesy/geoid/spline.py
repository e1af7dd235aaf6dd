"""A polynomial trend with a smoothing spline on its residuals, fitted together.

The spline is a multiquadric or a thin plate. Its kind, width and smoothing are those under which
the heights are likeliest (restricted maximum likelihood), which leaves the leave-one-out error an
honest check and gives the surface's predicted error.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import GeodesyError
from .least_squares import Accuracy
from .polynomials import require_points, terms, unfixed_degree

MOST_POINTS = 1500
_WIDTHS = (
    0.0,
    0.1,
    0.2,
    0.4,
    0.8,
)  # of the multiquadric, in the plane's units; 0 is the thin plate
_SMOOTHINGS = np.logspace(-7, 2, 55)
_SPARE_POINTS = 4


def kernel(first: Array, second: Array, width: float) -> Array:
    squares = (first.real[:, None] - second.real) ** 2 + (first.imag[:, None] - second.imag) ** 2
    return -np.sqrt(squares + width**2) if width else squares * np.log(squares + 1e-300) / 2


@dataclass(frozen=True)
class SplineSurface:
    degree: int
    width: float
    smoothing: float
    nodes: Array
    inverse: Array  # of the bordered matrix: the spline's unknowns, then the trend's
    solution: Array
    variance: float
    accuracy: Accuracy

    @classmethod
    def through(cls, z: Array, heights: Array, weights: Array, degree: int) -> SplineSurface:
        require_points(len(z), degree)
        trend, scale = terms(z, degree), np.sqrt(weights)
        count, size = trend.shape
        if not size + _SPARE_POINTS <= count <= MOST_POINTS:
            raise GeodesyError(
                "A spline needs from {least} to {most} points, and there are {count}. Take a polynomial.",
                least=size + _SPARE_POINTS,
                most=MOST_POINTS,
                count=count,
            )
        basis, sizes, _ = np.linalg.svd(trend * scale[:, None])
        if sizes[-1] < 1e-8 * sizes[0]:
            raise unfixed_degree(degree)
        contrasts = basis[:, size:] * scale[:, None]  # what the trend cannot explain
        trials: list[tuple[float, float, float, float]] = []
        for width in _WIDTHS:
            strengths, modes = np.linalg.eigh(contrasts.T @ kernel(z, z, width) @ contrasts)
            spreads = np.maximum(strengths, 0) + _SMOOTHINGS[:, None]
            variances = ((modes.T @ (contrasts.T @ heights)) ** 2 / spreads).mean(axis=1) + 1e-30
            costs = np.log(variances) + np.log(spreads).mean(axis=1)
            trials += zip(costs, [width] * len(costs), _SMOOTHINGS, variances)
        _, width, smoothing, variance = min(trials)

        noise = smoothing / weights
        inverse = np.linalg.inv(
            np.block(
                [[kernel(z, z, width) + np.diag(noise), trend], [trend.T, np.zeros((size, size))]]
            )
        )
        mean = heights.mean()
        solution = inverse[:, :count] @ (heights - mean)
        solution[count] += mean
        accuracy = Accuracy(weights, noise * solution[:count], noise * np.diag(inverse)[:count])
        return cls(degree, width, smoothing, z, inverse, solution, variance, accuracy)

    @property
    def coefficients(self) -> Array:
        """The trend's, as one row."""
        return self.solution[None, len(self.nodes) :]

    def heights(self, z: Array) -> Array:
        return self._design(z) @ self.solution

    def errors(self, z: Array) -> Array:
        design = self._design(z)
        left = -self.width - np.einsum("ij,ij->i", design @ self.inverse, design)
        return np.sqrt(self.variance * np.maximum(left, 0))

    def _design(self, z: Array) -> Array:
        return np.hstack([kernel(z, self.nodes, self.width), terms(z, self.degree)])
