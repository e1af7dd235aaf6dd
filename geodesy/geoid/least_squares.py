"""Weighted least squares with leave-one-out residuals, and the choice between fits."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array

# Leave-one-out errors within this ratio, or this many metres, are a tie.
_NEAR_TIE, _NOTHING = 1.02, 1e-5
_OUTLIER = 3.5  # standard deviations


class Unfixed(Exception):
    """The data leave an unknown free; `column` is the one most so."""

    def __init__(self, column: int) -> None:
        self.column = column


@dataclass(frozen=True)
class Accuracy:
    """Residuals are the given value less the fitted one. Weights average 1."""

    weights: Array
    residuals: Array
    redundancy: Array  # each point's share of the checking: 1 less its pull on its own fitted value

    @property
    def left_out(self) -> Array:
        """Each residual as it would be were the point not fitted; NaN if nothing checks the point."""
        return self.residuals / np.where(self.redundancy > 1e-9, self.redundancy, np.nan)

    @property
    def squares(self) -> float:
        return float(self.weights @ self.residuals**2)

    @property
    def rms(self) -> float:
        return float(np.sqrt(self.squares / len(self.weights)))

    @property
    def cv_rms(self) -> float:
        return float(np.sqrt(np.mean(self.weights * self.left_out**2)))

    @property
    def unit_error(self) -> float:
        """The standard error of unit weight."""
        freedom = self.redundancy.sum()
        return float(np.sqrt(self.squares / freedom)) if freedom > 1e-6 else np.nan

    @property
    def outliers(self) -> Array:
        """Judged against the median, which an outlier cannot drag along, and never under 1 mm."""
        sizes = np.nan_to_num(
            np.abs(self.left_out) * np.sqrt(self.weights * np.abs(self.redundancy))
        )
        return (sizes > _OUTLIER * 1.4826 * np.median(sizes)) & (
            np.abs(np.nan_to_num(self.left_out)) > 1e-3
        )


@dataclass(frozen=True)
class LinearFit:
    coefficients: Array
    root: Array  # the coefficients' cofactor matrix is root·rootᵀ
    accuracy: Accuracy

    @classmethod
    def of(
        cls, design: Array, values: Array, weights: Array, ties: Array | None = None
    ) -> LinearFit:
        """`ties` are further rows, weighted already, whose products should be zero."""
        scale = np.sqrt(weights)
        rows = design * scale[:, None]
        spare = np.zeros((max(design.shape[1] - len(design), 0), design.shape[1]))
        basis, sizes, turn = np.linalg.svd(
            np.vstack([rows, spare, *([] if ties is None else [ties])]), False
        )
        if sizes[-1] < 1e-8 * sizes[0]:
            raise Unfixed(int(np.abs(turn[-1]).argmax()))
        basis, root = basis[: len(values)], turn.T / sizes
        coefficients = root @ (basis.T @ (values * scale))
        redundancy = 1 - np.einsum("ij,ij->i", basis, basis)
        return cls(
            coefficients, root, Accuracy(weights, values - design @ coefficients, redundancy)
        )

    def errors(self, design: Array) -> Array:
        return self.accuracy.unit_error * np.linalg.norm(design @ self.root, axis=1)


def simplest_best(accuracies: Sequence[Accuracy]) -> int:
    """Of fits listed from the simplest, the first whose leave-one-out error is about the least."""
    errors = np.nan_to_num([accuracy.cv_rms for accuracy in accuracies], nan=np.inf)
    return int(np.argmax(errors <= _NEAR_TIE * errors.min() + _NOTHING))
