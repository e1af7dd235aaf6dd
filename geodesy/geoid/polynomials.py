"""Polynomial surfaces: one, or a patch each, fitted together so that they meet.

Points are complex numbers, east + i·north, centred and scaled to about the unit disc.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, run_positions
from ..errors import GeodesyError
from ..shapes import Shapes
from .least_squares import Accuracy, LinearFit, Unfixed

_MOST_UNKNOWNS = 1000
# Along a border an equation stands every so often, and weighs as much as so many points.
_TIE_SPACING, _TIE_WEIGHT = 0.02, 30
_BESIDE = 1e-3  # how far from a border its two patches are looked for


def exponents(degree: int) -> list[tuple[int, int]]:
    """Powers of north and of east in each term."""
    return [(total - east, east) for total in range(degree + 1) for east in range(total + 1)]


def terms(z: Array, degree: int) -> Array:
    north, east = (
        np.vander(values, degree + 1, increasing=True).T.copy() for values in (z.imag, z.real)
    )
    return np.array([north[i] * east[j] for i, j in exponents(degree)]).T


def require_points(count: int, degree: int) -> None:
    needed = len(exponents(degree))
    if count < needed:
        raise GeodesyError(
            "Degree {degree} needs at least {needed} points, and there are {count}. Take a lower degree.",
            degree=degree,
            needed=needed,
            count=count,
        )


def unfixed_degree(degree: int) -> GeodesyError:
    return GeodesyError(
        "The points lie on too few lines or curves to fix degree {degree}. Take a lower degree.",
        degree=degree,
    )


@dataclass(frozen=True)
class PolynomialSurface:
    degree: int
    fit: LinearFit

    @classmethod
    def through(cls, z: Array, heights: Array, weights: Array, degree: int) -> PolynomialSurface:
        require_points(len(z), degree)
        try:
            return cls(degree, LinearFit.of(terms(z, degree), heights, weights))
        except Unfixed:
            raise unfixed_degree(degree) from None

    @property
    def accuracy(self) -> Accuracy:
        return self.fit.accuracy

    @property
    def coefficients(self) -> Array:
        """A row for each patch."""
        return self.fit.coefficients[None]

    def heights(self, z: Array) -> Array:
        return terms(z, self.degree) @ self.fit.coefficients

    def errors(self, z: Array) -> Array:
        return self.fit.errors(terms(z, self.degree))


@dataclass(frozen=True)
class Patches:
    """Polygons on the plane, one patch for each owner. Where they overlap, the later one holds."""

    shapes: Shapes
    names: list[str]

    @classmethod
    def grid(cls, z: Array, count: int) -> Patches:
        """count × count rectangles over the points' box; the outer ones reach far out."""
        east, north = (
            np.linspace(values.min(), values.max(), count + 1) for values in (z.real, z.imag)
        )
        for edges in (east, north):
            edges[[0, -1]] += -3, 3
        row, column = np.divmod(np.arange(count**2), count)
        part = np.repeat(np.arange(count**2), 5)
        shapes = Shapes(
            north[row[:, None] + [0, 0, 1, 1, 0]].ravel(),
            east[column[:, None] + [0, 1, 1, 0, 0]].ravel(),
            np.arange(len(part)) % 5 < 4,
            part >= 0,
            part,
            np.arange(count**2),
        )
        return cls(shapes, [str(number) for number in range(1, count**2 + 1)])

    def of(self, z: Array) -> Array:
        """Each point's patch, or −1. A point on the outer edge is inside."""
        found = self._inside(z)
        for nudge in (1 + 1j, -1 - 1j, 1 - 1j, -1 + 1j):
            found[found < 0] = self._inside(z[found < 0] + nudge * _BESIDE)
        return found

    def borders(self) -> tuple[Array, Array, Array]:
        """Points on common borders near the data, and the patches on their two sides."""
        shapes = self.shapes
        corners = shapes.east + 1j * shapes.north
        side = np.flatnonzero(shapes.goes_on & (np.roll(corners, -1) != corners))
        chords = corners[side + 1] - corners[side]
        marks = np.floor(np.cumsum(np.append(0, np.abs(chords))) / _TIE_SPACING)
        counts = np.diff(marks).astype(int)
        which = np.repeat(np.arange(len(side)), counts)
        z = corners[side][which] + chords[which] * (run_positions(counts) + 0.5) / counts[which]
        normal = 1j * chords[which] / np.abs(chords[which]) * _BESIDE
        left, right = self._inside(z + normal), self._inside(z - normal)
        common = (left != right) & (left >= 0) & (right >= 0) & (np.abs(z) < 1.3)
        return z[common], left[common], right[common]

    def _inside(self, z: Array) -> Array:
        shapes, order = self.shapes, np.argsort(z.imag)
        levels = z.imag[order]
        part, row, enter, leave = shapes.spans(
            shapes.north, shapes.east, np.searchsorted(levels, shapes.north), levels.__getitem__
        )
        point = order[row]
        inside = (enter <= z.real[point]) & (z.real[point] < leave)
        found = np.full(len(z), -1)
        np.maximum.at(found, point[inside], shapes.part_owner[part[inside]])
        return found


@dataclass(frozen=True)
class PatchedSurface:
    degree: int
    fit: LinearFit
    patches: Patches
    largest_step: float  # between two patches on their border

    @classmethod
    def through(
        cls, z: Array, heights: Array, weights: Array, degree: int, patches: Patches
    ) -> PatchedSurface:
        require_points(len(z), degree)
        count, size = len(patches.names), len(exponents(degree))
        if count * size > _MOST_UNKNOWNS:
            raise GeodesyError(
                "{count} patches of degree {degree} have over {limit} coefficients. Take fewer.",
                count=count,
                degree=degree,
                limit=_MOST_UNKNOWNS,
            )
        on_border, left, right = patches.borders()
        steps = _design(on_border, left, degree, count) - _design(on_border, right, degree, count)
        try:
            fit = LinearFit.of(
                _design(z, patches.of(z), degree, count),
                heights,
                weights,
                steps * np.sqrt(_TIE_WEIGHT),
            )
        except Unfixed as error:
            raise GeodesyError(
                "Patch {name} has too few points and neighbours to fix degree {degree}. Merge it "
                "with another, or take a lower degree.",
                name=patches.names[error.column // size],
                degree=degree,
            ) from None
        return cls(degree, fit, patches, float(np.abs(steps @ fit.coefficients).max(initial=0)))

    @property
    def accuracy(self) -> Accuracy:
        return self.fit.accuracy

    @property
    def coefficients(self) -> Array:
        return self.fit.coefficients.reshape(len(self.patches.names), -1)

    def heights(self, z: Array) -> Array:
        patch = self.patches.of(z)
        return np.where(
            patch < 0,
            np.nan,
            np.einsum("ij,ij->i", terms(z, self.degree), self.coefficients[patch]),
        )

    def errors(self, z: Array) -> Array:
        patch = self.patches.of(z)
        return np.where(
            patch < 0,
            np.nan,
            self.fit.errors(_design(z, patch, self.degree, len(self.patches.names))),
        )


def _design(z: Array, patch: Array, degree: int, count: int) -> Array:
    design = np.zeros((len(z), count, len(exponents(degree))))
    design[np.arange(len(z)), patch] = terms(z, degree)
    return design.reshape(len(z), design.shape[1] * design.shape[2])
