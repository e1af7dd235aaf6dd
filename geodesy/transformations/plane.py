"""A plane similarity or affine transformation, fitted to common points.

Points are complex numbers, northing + i·easting. A similarity is c₀ + c₁u, u being the point less
the common points' centre, and an affine transformation adds c₂ū. The coefficients
are found by least squares. Coordinates and residuals are metres.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import GeodesyError

# |Σu²| / Σ|u|² is 0 for points spread evenly round their centre, and 1 for points on one line.
_ON_ONE_LINE = 0.9999
_LONG_STEP = 1e6  # metres; over so long a step the rounding of coordinates does not show

# A place is far from the common points beyond either of these.
_FAR_IN_RADII = 2
_FAR_ERROR_GROWTH = 3

# A point is a misfit if the test finds it so at this level, and it misses by so many metres.
_SIGNIFICANCE = 0.01
_LEAST_MISS = 0.01
_LEAST_REDUNDANCY = 1e-9  # in place of 0, for a point that no other checks


@dataclass(frozen=True)
class PlaneTransformation:
    centre: complex  # of the common points, in the source system
    coefficients: Array  # c₀, c₁ and, if it is affine, c₂
    known: Array  # the common points, in the source system
    residuals: Array  # the known place less the transformed one
    misfits: Array  # true for a point that the others contradict

    @classmethod
    def fit(cls, source: Array, target: Array, affine: bool) -> PlaneTransformation:
        """From the same points in both systems, in metres."""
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
        if affine and _lie_on_one_line(offsets):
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
            known=source,
            residuals=residuals,
            misfits=_misfits(design, target_offsets),
        )

    def apply(self, points: Array) -> Array:
        """From metres in the source system to metres in the target."""
        return self._design_at(points) @ self.coefficients

    @property
    def moved_centre(self) -> complex:
        """c₀: the centre in the target system, in metres."""
        return complex(self.coefficients[0])

    @property
    def scale(self) -> float:
        """|c₁|: a ratio. Of an affine transformation, it is that of the nearest similarity."""
        return float(abs(self.coefficients[1]))

    @property
    def rotation(self) -> float:
        """arg c₁: degrees clockwise, from north toward east."""
        return math.degrees(cmath.phase(self.coefficients[1]))

    @property
    def is_checked(self) -> bool:
        """Whether there are more common points than the fit needs."""
        return len(np.unique(self.known)) > len(self.coefficients)

    @property
    def rms(self) -> float:
        """The root mean square of the residuals' lengths, in metres."""
        return float(np.sqrt(np.mean(np.abs(self.residuals) ** 2)))

    @property
    def matrix(self) -> Array:
        """The metres that northing and easting (rows) gain for a metre of each (columns)."""
        steps = _LONG_STEP * np.array([1, 1j])  # to the north, and to the east
        gains = self.apply(self.centre + steps) - self.moved_centre
        return np.array([gains.real, gains.imag]) / _LONG_STEP

    def misses_at(self, source: Array, target: Array) -> Array:
        """Each target less what a fit of this kind to the other points gives; NaN if they fix none."""
        basis, singular_values, _ = np.linalg.svd(self._design_at(source), full_matrices=False)
        basis = basis[:, singular_values > _LEAST_REDUNDANCY * singular_values[0]]
        offsets = target - target.mean()
        residuals = offsets - basis @ (basis.conj().T @ offsets)
        redundancy = 1 - np.sum(np.abs(basis) ** 2, axis=1)
        return residuals * np.where(redundancy > _LEAST_REDUNDANCY, redundancy, np.nan) ** -1

    def is_far(self, points: Array) -> Array:
        """Twice as far from the centre as any common point, or where their errors grow threefold.

        The points are metres in the source system.
        """
        radius = np.abs(self.known - self.centre).max()
        is_distant = np.abs(points - self.centre) > _FAR_IN_RADII * radius
        # With the design matrix as QR, a place with the row d has |d·R⁻¹| times a point's error.
        triangular = np.linalg.qr(self._design_at(self.known), mode="r")
        error_growth = np.linalg.norm(self._design_at(points) @ np.linalg.inv(triangular), axis=1)
        return is_distant | (error_growth > _FAR_ERROR_GROWTH)

    def _design_at(self, points: Array) -> Array:
        return _design(points - self.centre, len(self.coefficients))


def _lie_on_one_line(offsets: Array) -> bool:
    return bool(abs(np.sum(offsets**2)) > _ON_ONE_LINE * np.sum(np.abs(offsets) ** 2))


def _design(offsets: Array, unknowns: int) -> Array:
    """The design matrix. Each point's row is 1, u and, with three unknowns, ū."""
    return np.column_stack([np.ones_like(offsets), offsets, offsets.conj()])[:, :unknowns]


def _misfits(design: Array, target: Array) -> Array:
    """Set aside the worst point and fit again, for as long as the others contradict the worst."""
    is_kept = np.ones(len(target), dtype=bool)
    while (worst := _contradicted_point(design[is_kept], target[is_kept])) is not None:
        is_kept[np.flatnonzero(is_kept)[worst]] = False
    return ~is_kept


def _contradicted_point(design: Array, target: Array) -> int | None:
    """The worst point's index, if an F-test at 1 % rejects it and it misses by over 1 cm."""
    count, unknowns = design.shape
    spare_points = count - unknowns - 1  # once the worst is left out
    if spare_points <= 0:
        return None
    basis, _ = np.linalg.qr(design)
    fitted = basis @ (basis.conj().T @ target)
    residuals = np.abs(target - fitted)
    # A point draws the fit toward itself, so only this share of its miss shows in its residual.
    leverage = np.sum(np.abs(basis) ** 2, axis=1)
    redundancy = np.maximum(1 - leverage, _LEAST_REDUNDANCY)
    # What the sum of the squared residuals would lose, were each point left out.
    savings = residuals**2 / redundancy
    worst = int(np.argmax(savings))
    miss = residuals[worst] / redundancy[worst]  # against the fit to the others
    if miss < _LEAST_MISS:
        return None

    # The F-test of the fit without the point against the fit with it. With 2 and 2·spare degrees of
    # freedom its tail is a plain power. Any point might have been the worst, so the tail is
    # multiplied by their count (Bonferroni's correction).
    share_left = max(1 - savings[worst] / np.sum(residuals**2), 0)
    p_value = count * share_left**spare_points
    return None if p_value > _SIGNIFICANCE else worst
