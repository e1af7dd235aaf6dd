"""A geoid's surface made of patches: a polynomial for each, fitted together so that they meet.

A point z is northing + i·easting on a `Plane`, so within about the unit disc, and lengths are in that
plane's units. Heights, their errors and the steps between patches are metres.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array, indices_in_sequence
from ..errors import GeodesyError
from ..repeats import Clusters
from ..shapes import Shapes
from .least_squares import Accuracy, LinearFit, RankDeficient
from .polynomials import exponents, require_clusters, terms

NO_PATCH = -1

_MAX_UNKNOWNS = 1000  # coefficients of all patches, which are solved as one dense matrix
# Constraints keep neighbours level: one at this spacing along a border, weighing so many clusters.
_CONSTRAINT_SPACING = 0.02
_CONSTRAINT_WEIGHT = 30
_CONSTRAINT_RADIUS = 1.3  # none is set farther from the origin; the points lie within 1
_BORDER_OFFSET = 1e-3  # how far from a border its two patches are looked for
_OUTER_MARGIN = 3  # how far a grid's outer patches extend beyond the points
_DIAGONALS = (1 + 1j, -1 - 1j, -1 + 1j, 1 - 1j)  # north-east, south-west, south-east, north-west


class Borders(NamedTuple):
    """The points on common borders where constraints are set, and the patches on each one's sides."""

    z: Array
    left: Array
    right: Array


@dataclass(frozen=True)
class Patches:
    """Polygons on the plane, each owner in `shapes` being one patch. The later one wins an overlap."""

    shapes: Shapes
    names: list[str]

    @classmethod
    def grid(cls, z: Array, count: int) -> Patches:
        """Return count × count rectangles over the points' box, by rows from the south-west."""
        northings = _grid_edges(z.real, count)
        eastings = _grid_edges(z.imag, count)
        owners = np.arange(count**2)
        row, column = np.divmod(owners, count)
        # Each ring runs anticlockwise from its south-west vertex, and back to it.
        vertex_rows = row[:, None] + [0, 0, 1, 1, 0]
        vertex_columns = column[:, None] + [0, 1, 1, 0, 0]
        has_next = [True, True, True, True, False]
        shapes = Shapes(
            north=northings[vertex_rows].ravel(),
            east=eastings[vertex_columns].ravel(),
            has_next=np.tile(has_next, len(owners)),
            is_ring=np.full(vertex_rows.size, True),
            part=np.repeat(owners, len(has_next)),
            part_owner=owners,
        )
        return cls(shapes, names=[str(owner + 1) for owner in owners])

    def locate(self, z: Array) -> Array:
        """Return the index of each point's patch, or `NO_PATCH`. The outer edge counts as inside."""
        patch = self._locate_exactly(z)
        for diagonal in _DIAGONALS:
            is_outside = patch == NO_PATCH
            patch[is_outside] = self._locate_exactly(z[is_outside] + diagonal * _BORDER_OFFSET)
        return patch

    def borders(self) -> Borders:
        """Return points along the common borders near the data. Both neighbours give their own."""
        vertices = self.shapes.north + 1j * self.shapes.east
        has_length = np.roll(vertices, -1) != vertices
        sides = np.flatnonzero(self.shapes.has_next & has_length)
        starts = vertices[sides]
        chords = vertices[sides + 1] - starts
        # Counting along the whole outline gives a border of short sides its share of points.
        chainage = np.cumsum(np.append(0, np.abs(chords)))
        counts = np.diff(np.floor(chainage / _CONSTRAINT_SPACING)).astype(int)

        # A side is cut into as many equal pieces as it has points, with one amid each.
        side = np.repeat(np.arange(len(sides)), counts)
        z = starts[side] + chords[side] * (indices_in_sequence(counts) + 0.5) / counts[side]
        leftward = -1j * chords[side] / np.abs(chords[side]) * _BORDER_OFFSET
        left = self._locate_exactly(z + leftward)
        right = self._locate_exactly(z - leftward)
        is_common = (left != right) & (left != NO_PATCH) & (right != NO_PATCH)
        is_kept = is_common & (np.abs(z) < _CONSTRAINT_RADIUS)
        return Borders(z=z[is_kept], left=left[is_kept], right=right[is_kept])

    def _locate_exactly(self, z: Array) -> Array:
        """Return each point's patch, from the spans that polygons cut from its east-west line."""
        order = np.argsort(z.real)
        northings = z.real[order]
        next_row = np.searchsorted(northings, self.shapes.north)
        part, row, enter, leave = self.shapes.spans(next_row, northings.__getitem__)
        point = order[row]
        easting = z.imag[point]
        is_inside = (enter <= easting) & (easting < leave)
        patch = np.full(len(z), NO_PATCH)
        np.maximum.at(patch, point[is_inside], self.shapes.part_owner[part[is_inside]])
        return patch


def _grid_edges(values: Array, count: int) -> Array:
    edges = np.linspace(values.min(), values.max(), count + 1)
    edges[0] -= _OUTER_MARGIN
    edges[-1] += _OUTER_MARGIN
    return edges


@dataclass(frozen=True)
class PatchedSurface:
    """A polynomial of one degree for each patch, with neighbours kept level along their borders."""

    degree: int
    adjustment: LinearFit
    patches: Patches
    largest_step: float  # between two patches on their border

    @classmethod
    def fit(
        cls, z: Array, heights: Array, clusters: Clusters, degree: int, patches: Patches
    ) -> PatchedSurface:
        """Fit all patches at once by least squares. Raise `GeodesyError` if the points are too few."""
        require_clusters(clusters, degree)
        patch_count = len(patches.names)
        term_count = len(exponents(degree))
        if patch_count * term_count > _MAX_UNKNOWNS:
            raise GeodesyError(
                "{count} patches of degree {degree} have over {limit} coefficients. Take fewer.",
                count=patch_count,
                degree=degree,
                limit=_MAX_UNKNOWNS,
            )
        design = _design(z, patches.locate(z), degree, patch_count)
        borders = patches.borders()
        on_left = _design(borders.z, borders.left, degree, patch_count)
        on_right = _design(borders.z, borders.right, degree, patch_count)
        steps = on_left - on_right
        constraints = steps * np.sqrt(_CONSTRAINT_WEIGHT)
        try:
            adjustment = LinearFit.solve(design, heights, clusters, constraints)
        except RankDeficient as error:
            raise GeodesyError(
                "Patch {name} has too few points and neighbours to fix degree {degree}. Merge it "
                "with another, or take a lower degree.",
                name=patches.names[error.column // term_count],
                degree=degree,
            ) from None
        largest_step = float(np.abs(steps @ adjustment.coefficients).max(initial=0))
        return cls(degree, adjustment, patches, largest_step)

    @property
    def accuracy(self) -> Accuracy:
        return self.adjustment.accuracy

    @property
    def coefficients(self) -> Array:
        """The polynomials' coefficients, as a row for each patch."""
        return self.adjustment.coefficients.reshape(len(self.patches.names), -1)

    def heights(self, z: Array) -> Array:
        """Return the surface's height at each point; NaN outside every patch."""
        patch = self.patches.locate(z)
        heights = np.einsum("ij,ij->i", terms(z, self.degree), self.coefficients[patch])
        return np.where(patch == NO_PATCH, np.nan, heights)

    def errors(self, z: Array) -> Array:
        """Return the standard error of the height at each point; NaN outside every patch."""
        patch = self.patches.locate(z)
        errors = self.adjustment.errors(_design(z, patch, self.degree, len(self.patches.names)))
        return np.where(patch == NO_PATCH, np.nan, errors)


def _design(z: Array, patch: Array, degree: int, patch_count: int) -> Array:
    """Return the design matrix: a point's row has its terms in its patch's columns, and else zeros."""
    term_count = len(exponents(degree))
    design = np.zeros((len(z), patch_count, term_count))
    design[np.arange(len(z)), patch] = terms(z, degree)
    return design.reshape(len(z), patch_count * term_count)
