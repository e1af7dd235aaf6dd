"""A mesh of triangles on a plane: locating points in it, and interpolating between its nodes.

A point is northing + i·easting in metres. Its weights in a triangle are its barycentric coordinates:
they add up to 1, and none is negative inside. `vertices` has a row of three points for each triangle.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..arrays import Array, indices_in_sequence
from ..cancelling import checked

OUTSIDE = -1

_EDGE_TOLERANCE = 1e-7  # of a weight, by which rounding may put a point on a side outside
_MIN_HEIGHT = 1e-4  # metres; a lower triangle is three points on a line
_MAX_NEIGHBOURS = 30  # the nearest; every three of them are tried when a node is left out
_POINTS_PER_CHUNK = 20_000


class Barycentric(NamedTuple):
    """The triangle that contains each point, and the point's weights in it."""

    triangle: Array  # by point; OUTSIDE for one beyond the mesh
    weights: Array  # a row of three for each point


def doubled_areas(vertices: Array) -> Array:
    """Return twice the triangles' areas. The sign tells each one's orientation."""
    first, second, third = vertices.T
    return ((second - first).conj() * (third - first)).imag


def barycentric_weights(vertices: Array, points: Array) -> Array:
    """Return the weights of each point in the triangle of the same row."""
    rays = vertices - points[:, None]
    opposite = (np.roll(rays, -1, axis=1).conj() * np.roll(rays, -2, axis=1)).imag
    return opposite / opposite.sum(axis=1, keepdims=True)


def longest_sides(vertices: Array) -> Array:
    """Return the length of each triangle's longest side."""
    return np.abs(vertices - np.roll(vertices, 1, axis=1)).max(axis=1)


@dataclass(frozen=True)
class Mesh:
    """Points, and the triangles that join them."""

    nodes: Array
    triangles: Array  # a row of three nodes' indices for each

    @classmethod
    def of(cls, nodes: Array, triangles: Array) -> Mesh:
        """Return the mesh of these triangles, less those that have no height."""
        return cls(nodes, triangles[_has_height(nodes[triangles])])

    @property
    def vertices(self) -> Array:
        return self.nodes[self.triangles]

    def locate(self, points: Array) -> Barycentric:
        """Return each point's triangle and weights: `OUTSIDE` and NaN for a point beyond the mesh."""
        triangle = np.full(len(points), OUTSIDE)
        weights = np.full((len(points), 3), np.nan)
        vertices = self.vertices
        finite = np.flatnonzero(np.isfinite(points))
        for chunk in checked(np.array_split(finite, 1 + len(finite) // _POINTS_PER_CHUNK)):
            point_index, candidate = self._index.candidates(points[chunk])
            trial = barycentric_weights(vertices[candidate], points[chunk][point_index])
            is_inside = trial.min(axis=1) > -_EDGE_TOLERANCE
            triangle[chunk[point_index[is_inside]]] = candidate[is_inside]
            weights[chunk[point_index[is_inside]]] = trial[is_inside]
        return Barycentric(triangle, weights)

    def clamp(self, points: Array) -> Array:
        """Return the points, with each outside one moved to the nearest point of the boundary."""
        is_outside = self.locate(points).triangle == OUTSIDE
        clamped = points.copy()
        clamped[is_outside] = self._nearest_on_boundary(points[is_outside])
        return clamped

    def widened(self, margin: float) -> Mesh:
        """Return the mesh with its boundary's nodes moved `margin` metres away from the middle."""
        on_boundary = np.unique(self._boundary)
        rays = self.nodes[on_boundary] - self.nodes.mean()
        nodes = self.nodes.copy()
        nodes[on_boundary] += margin * rays / np.abs(rays)
        return Mesh(nodes, self.triangles)

    def _nearest_on_boundary(self, points: Array) -> Array:
        nearest = np.full(len(points), complex(np.inf))
        for start, end in checked(self.nodes[self._boundary]):
            fraction = np.clip(((points - start) / (end - start)).real, 0, 1)
            foot = start + fraction * (end - start)
            nearest = np.where(np.abs(foot - points) < np.abs(nearest - points), foot, nearest)
        return nearest

    def predict_left_out(self, values: Array) -> Array:
        """Return each node's value as the other nodes' Delaunay triangles give it.

        It is NaN for a node on the boundary. Without a node, only its neighbours' triangles change. Of
        those that contain the node, Delaunay's is the one in which the weighted sum of squared
        distances is least (Rajan, 1994).
        """
        predicted = np.full(len(self.nodes), complex(np.nan))
        sides = np.vstack([self._sides, self._sides[:, ::-1]])
        for node, point in enumerate(checked(self.nodes)):
            neighbours = np.unique(sides[sides[:, 0] == node, 1])
            nearest = np.argsort(np.abs(self.nodes[neighbours] - point))[:_MAX_NEIGHBOURS]
            triples = np.array(list(combinations(neighbours[nearest], 3)), dtype=int).reshape(-1, 3)
            triples = triples[_has_height(self.nodes[triples])]
            weights = barycentric_weights(self.nodes[triples], np.full(len(triples), point))
            spread = (weights * np.abs(self.nodes[triples] - point) ** 2).sum(axis=1)
            containing = np.flatnonzero(weights.min(axis=1) > -_EDGE_TOLERANCE)
            if len(containing):
                best = containing[spread[containing].argmin()]
                predicted[node] = weights[best] @ values[triples[best]]
        return predicted

    @cached_property
    def _sides(self) -> Array:
        """The sides of every triangle, each a row of two nodes' indices."""
        next_nodes = np.roll(self.triangles, -1, axis=1)
        return np.stack([self.triangles, next_nodes], axis=2).reshape(-1, 2)

    @property
    def _boundary(self) -> Array:
        """The sides that only one triangle has."""
        sides, counts = np.unique(np.sort(self._sides, axis=1), axis=0, return_counts=True)
        return sides[counts == 1]

    @cached_property
    def _index(self) -> _SpatialIndex:
        return _SpatialIndex(self.vertices)


def _has_height(vertices: Array) -> Array:
    return np.abs(doubled_areas(vertices)) > _MIN_HEIGHT * longest_sides(vertices)


class _SpatialIndex:
    """A square grid that lists, for each cell, the triangles whose boxes touch it."""

    def __init__(self, vertices: Array) -> None:
        self._origin = complex(vertices.real.min(), vertices.imag.min())
        self._row_length = int(2 * len(vertices) ** 0.5) + 1
        self._cell_size = max(np.ptp(vertices.real), np.ptp(vertices.imag)) / self._row_length
        rows, columns = self._indices(vertices)
        first_row = rows.min(axis=1)
        first_column = columns.min(axis=1)
        widths = columns.max(axis=1) - first_column + 1
        counts = (rows.max(axis=1) - first_row + 1) * widths
        triangle = np.repeat(np.arange(len(vertices)), counts)
        down, across = np.divmod(indices_in_sequence(counts), widths[triangle])
        cells = (first_row[triangle] + down) * self._row_length + first_column[triangle] + across
        order = np.argsort(cells)
        self._cells = cells[order]
        self._triangles = triangle[order]

    def candidates(self, points: Array) -> tuple[Array, Array]:
        """Return pairs of a point's index and a triangle that may contain the point."""
        rows, columns = self._indices(points)
        cells = rows * self._row_length + columns
        starts = np.searchsorted(self._cells, cells)
        counts = np.searchsorted(self._cells, cells, "right") - starts
        point_index = np.repeat(np.arange(len(points)), counts)
        return point_index, self._triangles[starts[point_index] + indices_in_sequence(counts)]

    def _indices(self, points: Array) -> tuple[Array, Array]:
        scaled = (points - self._origin) / self._cell_size
        last = self._row_length - 1
        return np.clip(scaled.real, 0, last).astype(int), np.clip(scaled.imag, 0, last).astype(int)


@dataclass(frozen=True)
class Subdivision:
    """A mesh whose every triangle is cut into `steps`² equal ones, by lines parallel to its sides.

    Within a large triangle, u and v count the steps toward its second and third vertices.
    """

    mesh: Mesh
    steps: int

    @property
    def nodes(self) -> Array:
        return self._merged[0]

    @property
    def triangles(self) -> Array:
        """The small triangles, each a row of three indices into `nodes`."""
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
        """Return the nodes' values, interpolated linearly within each small triangle; NaN outside."""
        triangle, weights = self.mesh.locate(points)
        is_inside = triangle != OUTSIDE
        # The fractional u and v of each point.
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
        interpolated = np.full(len(points), complex(np.nan, np.nan))
        interpolated[is_inside] = (
            weight_u * at(1, 0) + weight_v * at(0, 1) + (1 - weight_u - weight_v) * at(apex, apex)
        )
        return interpolated

    @property
    def _node_of(self) -> Array:
        """The nodes' indices, by large triangle, u and v."""
        return self._merged[1]

    @cached_property
    def _merged(self) -> tuple[Array, Array]:
        """The values of `nodes` and `_node_of`.

        Two triangles share the nodes of their common side, so a node is identified by the large mesh's
        nodes that have a weight in it, and by those weights.
        """
        steps = self.steps
        counts = np.arange(steps + 1)
        second, third = np.nonzero(np.add.outer(counts, counts) <= steps)
        weights = np.column_stack([steps - second - third, second, third])
        ends = self.mesh.triangles[:, None, :]
        keys = np.where(weights > 0, ends * (steps + 1) + weights, 0)
        keys = np.sort(keys, axis=2).reshape(-1, 3)
        base = len(self.mesh.nodes) * (steps + 1) + 1
        packed = (keys[:, 0] * base + keys[:, 1]) * base + keys[:, 2]
        _, first, index = np.unique(packed, return_index=True, return_inverse=True)
        nodes = (self.mesh.vertices @ weights.T / steps).ravel()
        node_of = np.zeros((len(self.mesh.triangles), steps + 1, steps + 1), dtype=int)
        node_of[:, second, third] = index.reshape(len(self.mesh.triangles), -1)
        return nodes[first], node_of
