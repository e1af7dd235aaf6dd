"""Grouping repeated observations of one point into clusters, by distance.

Repeats share most of their error, such as that of the mark's published value. A fit that takes them
for separate points checks each against its own repeat, and so overstates its accuracy. A cluster
therefore counts once, with the weighted mean of its points.

A point z is northing + i·easting, or a distance along a line.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, floats, sequence_starts

# The radius of a cluster is a fraction of the network's extent, between two lengths in metres.
_RADIUS_IN_EXTENT = 1 / 200
_MIN_RADIUS = 1.0
_MAX_RADIUS = 100.0

# In radii. Cells are over 2 wide, so the corners of a square round a point fall in all that it touches.
_CELL_SIZE = 2.5
_CORNERS = np.array([1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j])


def cluster_radius(z: Array) -> float:
    """Return the radius within which points of a network form one cluster, all in metres.

    The radius is large enough for an eccentric set-up, and small enough to keep apart the marks of
    a small site.
    """
    extent = float(np.hypot(np.ptp(z.real), np.ptp(z.imag)))
    return min(max(_RADIUS_IN_EXTENT * extent, _MIN_RADIUS), _MAX_RADIUS)


@dataclass(frozen=True)
class Clusters:
    """The clusters of a set of points, with the weights of the points and of the clusters."""

    of_point: Array  # the index of each point's cluster
    point_weights: Array

    @classmethod
    def within(cls, radius: float, z: Array, weights: ArrayLike = 1) -> Clusters:
        """Group points so that each cluster lies within `radius` of one of its points.

        A dense row of points therefore does not chain into one cluster. The points' order does not
        matter. The weights are scaled so that the clusters' weights average 1.
        """
        distinct, distinct_of_point = np.unique(z, return_inverse=True)
        of_point = _nearest_leaders(distinct / radius)[distinct_of_point]
        unscaled = cls(of_point=of_point, point_weights=floats(weights) * np.ones(len(z)))
        return cls(of_point, unscaled.point_weights / unscaled.weights.mean())

    def __len__(self) -> int:
        return len(self.counts)

    @cached_property
    def counts(self) -> Array:
        """The number of points in each cluster."""
        return np.bincount(self.of_point)

    @cached_property
    def weights(self) -> Array:
        """The weight of each cluster, which is the greatest among its points."""
        return self.greatest(self.point_weights)

    def greatest(self, values: Array) -> Array:
        """Return, for each cluster, the greatest of its points' values."""
        return np.maximum.reduceat(values[self._order], self._starts)

    def mean(self, values: Array) -> Array:
        """Return, for each cluster, the weighted mean of its points' values, or of their rows."""
        totals = np.bincount(self.of_point, self.point_weights)
        fractions = self.point_weights / totals[self.of_point]
        return np.add.reduceat((values.T * fractions).T[self._order], self._starts)

    def members(self) -> list[Array]:
        """Return, for each cluster, the indices of its points."""
        return np.split(self._order, self._starts[1:])

    @cached_property
    def _order(self) -> Array:
        return np.argsort(self.of_point, kind="stable")

    @cached_property
    def _starts(self) -> Array:
        return sequence_starts(self.counts)[:-1]


def _nearest_leaders(z: Array) -> Array:
    """Return the index of each point's cluster, for points in units of the radius.

    A leader is a point with no earlier leader within 1, and starts a cluster. Every other point
    joins its nearest leader, not the first in range. That keeps two close repeats together where
    the circle round a third point passes between them.
    """
    cells = _cells(z)
    touched_cells = _cells(z[:, None] + _CORNERS)
    crowded = np.flatnonzero(_are_crowded(cells, touched_cells)).tolist()
    points = z.tolist()
    own_cells = cells.tolist()
    # A leader is listed in each cell that its circle touches, so only a point's own cell is searched.
    leaders_by_cell: dict[complex, list[int]] = {}
    followers = []
    for index in crowded:
        near = leaders_by_cell.get(own_cells[index], [])
        if any(abs(points[index] - points[leader]) < 1 for leader in near):
            followers.append(index)
        else:
            for touched in set(touched_cells[index].tolist()):
                leaders_by_cell.setdefault(touched, []).append(index)

    nearest = np.arange(len(z))
    for index in followers:
        near = leaders_by_cell[own_cells[index]]
        nearest[index] = near[np.abs(z[near] - z[index]).argmin()]
    return np.unique(nearest, return_inverse=True)[1]


def _are_crowded(cells: Array, touched_cells: Array) -> Array:
    """Return which points have another in a cell that their circle touches; the rest need no search."""
    occupied = np.sort(cells)
    first = np.searchsorted(occupied, touched_cells)
    counts = np.searchsorted(occupied, touched_cells, "right") - first
    is_own = touched_cells == cells[:, None]
    return (counts - is_own).any(axis=1)


def _cells(z: Array) -> Array:
    """Return each point's grid cell, as row + i·column."""
    return np.floor(z.real / _CELL_SIZE) + 1j * np.floor(z.imag / _CELL_SIZE)
