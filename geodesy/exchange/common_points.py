"""A plane similarity or affine transformation, fitted to common points.

Points are complex numbers, northing + i·easting. A similarity is c₀ + c₁u, u being the point less
the common points' centre, and an affine transformation adds c₂ū.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import GeodesyError


@dataclass(frozen=True)
class PlaneTransformation:
    centre: complex
    coefficients: Array
    known: Array
    residuals: Array  # the known place less the transformed one
    misfits: Array  # true for a point that the others contradict

    @classmethod
    def fit(cls, source: Array, target: Array, affine: bool) -> PlaneTransformation:
        needed = 3 if affine else 2
        if len(np.unique(source)) < needed:
            raise GeodesyError(
                "The fit needs at least {needed} different common points, and there are {count}.",
                needed=needed,
                count=len(np.unique(source)),
            )
        centre = complex(source.mean())
        offsets = source - centre
        if affine and abs(np.sum(offsets**2)) > 0.9999 * np.sum(np.abs(offsets) ** 2):
            raise GeodesyError(
                "The common points lie on one line. Add one to its side, or take the similarity."
            )
        design, shifted = _design(offsets, needed), target - target.mean()
        coefficients = np.linalg.lstsq(design, shifted, rcond=None)[0]
        residuals = shifted - design @ coefficients
        coefficients[0] += target.mean()
        return cls(centre, coefficients, source, residuals, _misfits(design, shifted))

    def apply(self, points: Array) -> Array:
        return _design(points - self.centre, len(self.coefficients)) @ self.coefficients

    @property
    def is_checked(self) -> bool:
        return len(np.unique(self.known)) > len(self.coefficients)

    @property
    def rms(self) -> float:
        """Of the residuals' lengths."""
        return float(np.sqrt(np.mean(np.abs(self.residuals) ** 2)))

    @property
    def matrix(self) -> Array:
        """What northing and easting (rows) gain for a metre of each (columns)."""
        north, east = self.apply(self.centre + np.array([1e6, 1e6j])) - self.coefficients[0]
        return np.array([[north.real, east.real], [north.imag, east.imag]]) / 1e6

    def is_far(self, points: Array) -> Array:
        """Twice as far from the centre as any common point, or where their errors grow threefold."""
        offsets, size = self.known - self.centre, len(self.coefficients)
        cofactors = _design(points - self.centre, size) @ np.linalg.inv(
            np.linalg.qr(_design(offsets, size), "r")
        )
        return (np.abs(points - self.centre) > 2 * np.abs(offsets).max()) | (
            np.linalg.norm(cofactors, axis=1) > 3
        )


def _design(offsets: Array, size: int) -> Array:
    return np.column_stack([np.ones_like(offsets), offsets, offsets.conj()])[:, :size]


def _misfits(design: Array, target: Array) -> Array:
    """Set aside the worst point while an F-test at 1 % says so and it misses by over 1 cm."""
    kept = np.ones(len(target), dtype=bool)
    while (spare := kept.sum() - design.shape[1] - 1) > 0:
        basis = np.linalg.qr(design[kept])[0]
        misses = np.abs(target[kept] - basis @ (basis.conj().T @ target[kept]))
        checked = np.maximum(1 - np.sum(np.abs(basis) ** 2, axis=1), 1e-9)
        worst = int(np.argmax(misses**2 / checked))
        if misses[worst] / checked[worst] < 0.01:
            break
        left = max(1 - misses[worst] ** 2 / checked[worst] / np.sum(misses**2), 0)
        if kept.sum() * left**spare > 0.01:
            break
        kept[np.flatnonzero(kept)[worst]] = False
    return ~kept
