"""Triangles over points of a plane, and where other points lie among them.

A point is northing + i·easting in metres. Its weights in a triangle are its barycentric coordinates:
they add up to 1, and none is negative inside.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..arrays import Array, run_positions
from ..cancelling import checked

OUTSIDE = -1

_EDGE_SLACK = 1e-7  # of a weight, by which rounding may put a point on a side outside
_LEAST_HEIGHT = 1e-4  # metres; a lower triangle is three points on a line
_MOST_NEIGHBOURS = 30  # of a node, the nearest, among which it is sought when it is left out
_POINTS_AT_ONCE = 20_000


class Located(NamedTuple):
    triangle: Array  # by point; OUTSIDE for one beyond the mesh
    weights: Array  # a row of three for each point


def double_areas(corners: Array) -> Array:
    """Of triangles, a row of three corners each. The sign tells which way each runs."""
    first, second, third = corners.T
    return ((second - first).conj() * (third - first)).imag


def weights_in(corners: Array, points: Array) -> Array:
    """For a row of three corners and a point each."""
    rays = corners - points[:, None]
    opposite = (np.roll(rays, -1, axis=1).conj() * np.roll(rays, -2, axis=1)).imag
    return opposite / opposite.sum(axis=1, keepdims=True)


def longest_sides(corners: Array) -> Array:
    return np.abs(corners - np.roll(corners, 1, axis=1)).max(axis=1)


@dataclass(frozen=True)
class Mesh:
    nodes: Array
    triangles: Array  # a row of three nodes' indexes for each

    @classmethod
    def of(cls, nodes: Array, triangles: Array) -> Mesh:
        """Triangles with no height are left out."""
        return cls(nodes, triangles[_have_height(nodes[triangles])])

    @property
    def corners(self) -> Array:
        return self.nodes[self.triangles]

    def locate(self, points: Array) -> Located:
        triangle = np.full(len(points), OUTSIDE)
        weights = np.full((len(points), 3), np.nan)
        corners = self.corners
        finite = np.flatnonzero(np.isfinite(points))
        for some in checked(np.array_split(finite, 1 + len(finite) // _POINTS_AT_ONCE)):
            asked, near = self._cells.candidates(points[some])
            trial = weights_in(corners[near], points[some][asked])
            is_inside = trial.min(axis=1) > -_EDGE_SLACK
            triangle[some[asked[is_inside]]] = near[is_inside]
            weights[some[asked[is_inside]]] = trial[is_inside]
        return Located(triangle, weights)

    def brought_inside(self, points: Array) -> Array:
        """Each point that is outside gives way to the nearest point of the rim."""
        is_outside = self.locate(points).triangle == OUTSIDE
        brought = points.copy()
        brought[is_outside] = self._nearest_on_rim(points[is_outside])
        return brought

    def widened(self, margin: float) -> Mesh:
        """The nodes of the rim are moved so far away from the middle."""
        on_rim = np.unique(self._rim)
        rays = self.nodes[on_rim] - self.nodes.mean()
        nodes = self.nodes.copy()
        nodes[on_rim] += margin * rays / np.abs(rays)
        return Mesh(nodes, self.triangles)

    def _nearest_on_rim(self, points: Array) -> Array:
        nearest = np.full(len(points), complex(np.inf))
        for start, end in checked(self.nodes[self._rim]):
            share = np.clip(((points - start) / (end - start)).real, 0, 1)
            foot = start + share * (end - start)
            nearest = np.where(np.abs(foot - points) < np.abs(nearest - points), foot, nearest)
        return nearest

    def without_each(self, values: Array) -> Array:
        """Each node's value as the others' Delaunay triangles give it; NaN for one on the rim.

        Only its neighbours' triangles change. Of those that hold the node, Delaunay's is the one in
        which the weighted sum of squared distances is least (Rajan, 1994).
        """
        predicted = np.full(len(self.nodes), complex(np.nan))
        sides = np.vstack([self._sides, self._sides[:, ::-1]])
        for node, place in enumerate(checked(self.nodes)):
            around = np.unique(sides[sides[:, 0] == node, 1])
            around = around[np.argsort(np.abs(self.nodes[around] - place))][:_MOST_NEIGHBOURS]
            triples = np.array(list(combinations(around, 3)), dtype=int).reshape(-1, 3)
            triples = triples[_have_height(self.nodes[triples])]
            weights = weights_in(self.nodes[triples], np.full(len(triples), place))
            spread = (weights * np.abs(self.nodes[triples] - place) ** 2).sum(axis=1)
            holding = np.flatnonzero(weights.min(axis=1) > -_EDGE_SLACK)
            if len(holding):
                best = holding[spread[holding].argmin()]
                predicted[node] = weights[best] @ values[triples[best]]
        return predicted

    @cached_property
    def _sides(self) -> Array:
        """A row of two nodes for each side of each triangle."""
        return np.stack([self.triangles, np.roll(self.triangles, -1, axis=1)], axis=2).reshape(
            -1, 2
        )

    @property
    def _rim(self) -> Array:
        """The sides that only one triangle has."""
        sides, counts = np.unique(np.sort(self._sides, axis=1), axis=0, return_counts=True)
        return sides[counts == 1]

    @cached_property
    def _cells(self) -> _Cells:
        return _Cells(self.corners)


def _have_height(corners: Array) -> Array:
    return np.abs(double_areas(corners)) > _LEAST_HEIGHT * longest_sides(corners)


class _Cells:
    """A square grid, with the triangles whose boxes reach each of its cells."""

    def __init__(self, corners: Array) -> None:
        self._origin = complex(corners.real.min(), corners.imag.min())
        self._along = int(2 * len(corners) ** 0.5) + 1
        self._size = max(np.ptp(corners.real), np.ptp(corners.imag)) / self._along
        rows, columns = self._indexes(corners)
        first_row = rows.min(axis=1)
        first_column = columns.min(axis=1)
        widths = columns.max(axis=1) - first_column + 1
        counts = (rows.max(axis=1) - first_row + 1) * widths
        triangle = np.repeat(np.arange(len(corners)), counts)
        down, across = np.divmod(run_positions(counts), widths[triangle])
        cells = (first_row[triangle] + down) * self._along + first_column[triangle] + across
        order = np.argsort(cells)
        self._cells = cells[order]
        self._triangles = triangle[order]

    def candidates(self, points: Array) -> tuple[Array, Array]:
        """Pairs of a point's index and a triangle that may hold it."""
        rows, columns = self._indexes(points)
        cells = rows * self._along + columns
        starts = np.searchsorted(self._cells, cells)
        counts = np.searchsorted(self._cells, cells, "right") - starts
        asked = np.repeat(np.arange(len(points)), counts)
        return asked, self._triangles[starts[asked] + run_positions(counts)]

    def _indexes(self, points: Array) -> tuple[Array, Array]:
        scaled = (points - self._origin) / self._size
        last = self._along - 1
        return np.clip(scaled.real, 0, last).astype(int), np.clip(scaled.imag, 0, last).astype(int)


@dataclass(frozen=True)
class Subdivision:
    """A mesh whose every triangle is cut into `steps`² alike, by lines parallel to its sides."""

    mesh: Mesh
    steps: int

    @property
    def nodes(self) -> Array:
        return self._merged[0]

    @property
    def triangles(self) -> Array:
        steps = self.steps
        upright = [[(u, v), (u + 1, v), (u, v + 1)] for u in range(steps) for v in range(steps - u)]
        inverted = [
            [(u + 1, v + 1), (u, v + 1), (u + 1, v)]
            for u in range(steps - 1)
            for v in range(steps - 1 - u)
        ]
        second, third = np.array(upright + inverted).transpose(2, 0, 1)
        return self._node_of[:, second, third].reshape(-1, 3)

    def interpolate(self, values: Array, points: Array) -> Array:
        """Values at the nodes, taken to change evenly within each small triangle. NaN outside."""
        triangle, weights = self.mesh.locate(points)
        is_inside = triangle != OUTSIDE
        # A point's place in steps toward its large triangle's second and third corners.
        second, third = np.clip(weights[is_inside, 1:], 0, 1).T * self.steps
        u = np.minimum(second.astype(int), self.steps - 1)
        v = np.minimum(third.astype(int), self.steps - 1 - u)
        along_u = second - u
        along_v = third - v
        is_inverted = (along_u + along_v > 1) & (u + v < self.steps - 1)

        def at(step_u: Array | int, step_v: Array | int) -> Array:
            return values[self._node_of[triangle[is_inside], u + step_u, v + step_v]]

        apex = is_inverted.astype(int)
        weight_u = np.where(is_inverted, 1 - along_v, along_u)
        weight_v = np.where(is_inverted, 1 - along_u, along_v)
        found = np.full(len(points), complex(np.nan, np.nan))
        found[is_inside] = (
            weight_u * at(1, 0) + weight_v * at(0, 1) + (1 - weight_u - weight_v) * at(apex, apex)
        )
        return found

    @property
    def _node_of(self) -> Array:
        """A node's index, by its large triangle and its steps toward the second and third corners."""
        return self._merged[1]

    @cached_property
    def _merged(self) -> tuple[Array, Array]:
        """A node on a common side is one node: it is known by the shares of that side's ends."""
        steps = self.steps
        second, third = np.nonzero(
            np.add.outer(np.arange(steps + 1), np.arange(steps + 1)) <= steps
        )
        shares = np.column_stack([steps - second - third, second, third])
        ends = self.mesh.triangles[:, None, :]
        keys = np.sort(np.where(shares > 0, ends * (steps + 1) + shares, 0), axis=2).reshape(-1, 3)
        base = len(self.mesh.nodes) * (steps + 1) + 1
        packed = (keys[:, 0] * base + keys[:, 1]) * base + keys[:, 2]
        _, first, index = np.unique(packed, return_index=True, return_inverse=True)
        places = (self.mesh.corners @ shares.T / steps).ravel()
        node_of = np.zeros((len(self.mesh.triangles), steps + 1, steps + 1), dtype=int)
        node_of[:, second, third] = index.reshape(len(self.mesh.triangles), -1)
        return places[first], node_of
