"""The least shifts of the free corners that give parcels their wanted areas, before rounding.

Moving a corner by t at right angles to the chord D between its neighbours changes the area by D·t/2.
So the least sum of squared shifts that gains ΔA moves corner i by 2·ΔA·Dᵢ/ΣD² along that normal.
A corner on a neighbour's side keeps only the part of its normal that lies along the side. Parcels
that share corners are solved together, with a Lagrange multiplier for each area.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..areas.plane import area_gradients, net_areas
from ..arrays import Array
from ..cancelling import interruptibly
from .boundaries import Boundaries
from .proximity import NOISE, feet_within
from .surroundings import Surroundings

# Each iteration gains as many digits as the parcel is larger than the shifts.
_MAX_ITERATIONS = 10
# In a block whose outer corners are fixed, the areas have a fixed sum. Rounding hides that, but for
# a singular value under this fraction of the largest.
_SINGULAR = 1e-6
# m² for a metre. A corner that slides between two others on one side gains only this, by rounding.
_MIN_GRADIENT = 0.02


class Freedom(NamedTuple):
    """How each node may move: not at all, along a registered side, or any way."""

    is_movable: Array
    direction: Array  # of the side that it lies on, as a unit vector; 0 if it lies on none

    @classmethod
    def of(cls, nodes: Array, surroundings: Surroundings) -> Freedom:
        """Return the freedom of nodes that are fitted to their neighbours."""
        outline = surroundings.outline
        feet = feet_within(nodes, outline, surroundings.step).nearest()
        chords = (outline.end - outline.start)[feet.side]
        direction = np.zeros(len(nodes), dtype=complex)
        direction[feet.point] = chords / np.abs(chords)
        return cls(~surroundings.is_fixed(nodes), direction)

    def allowed(self, nodes: Array, vectors: Array) -> Array:
        """Return the part of each vector along which its node, given by index, may move."""
        direction = self.direction[nodes]
        along = direction * (vectors * direction.conj()).real
        return np.where(direction == 0, vectors, along) * self.is_movable[nodes]


class Gradients(NamedTuple):
    """The m² that a parcel gains for a metre's shift of a node, for each pair of the two."""

    parcel: Array  # indices, in ascending order
    node: Array
    vector: Array  # for a shift to the north + i·for one to the east

    @classmethod
    def at(cls, boundaries: Boundaries, nodes: Array) -> Gradients:
        """Return the gradients when the boundaries' nodes are at these points."""
        points = nodes[boundaries.vertex_nodes]
        by_vertex = area_gradients(boundaries.parcels.moved_to(points.real, points.imag))
        keys = boundaries.owners * len(nodes) + boundaries.vertex_nodes
        pairs, inverse = np.unique(keys, return_inverse=True)
        vectors = np.zeros(len(pairs), dtype=complex)
        np.add.at(vectors, inverse, by_vertex)
        return cls(*np.divmod(pairs, len(nodes)), vectors)

    def within(self, freedom: Freedom) -> Gradients:
        """Return the gradients along which the nodes may move, without those that gain nothing."""
        vectors = freedom.allowed(self.node, self.vector)
        return self._replace(vector=vectors).where(np.abs(vectors) > _MIN_GRADIENT)

    def where(self, which: Array) -> Gradients:
        """Return the pairs in a mask."""
        return Gradients(*(values[which] for values in self))


def lone_shifts(boundaries: Boundaries, freedom: Freedom, gains: Array) -> Array:
    """Return roughly the largest shift that each parcel needs to gain some m², were it alone.

    It is infinite for a parcel whose corners can gain nothing.
    """
    gradients = Gradients.at(boundaries, boundaries.nodes).within(freedom)
    sizes = np.abs(gradients.vector)
    largest = np.zeros(len(gains))
    np.maximum.at(largest, gradients.parcel, sizes)
    squares = np.bincount(gradients.parcel, sizes**2, len(gains))
    shifts = np.full(len(gains), np.inf)
    return np.divide(np.abs(gains) * largest, squares, out=shifts, where=largest > 0)


def least_shifted(boundaries: Boundaries, freedom: Freedom, wanted: Array) -> Array:
    """Return the nodes, shifted as little as gives each parcel its `wanted` m². NaN is any area.

    Where the areas contradict each other, each is missed by a share of the contradiction.
    """
    start = boundaries.nodes
    shifts = np.zeros(len(start), dtype=complex)
    for _ in range(_MAX_ITERATIONS):
        points = (start + shifts)[boundaries.vertex_nodes]
        misses = wanted - net_areas(boundaries.parcels.moved_to(points.real, points.imag))
        gradients = Gradients.at(boundaries, start + shifts).within(freedom)
        gradients = gradients.where(np.isfinite(wanted[gradients.parcel]))
        gained = (gradients.vector.conj() * shifts[gradients.node]).real
        gains = misses + np.bincount(gradients.parcel, gained, len(wanted))
        before = shifts
        shifts = np.zeros(len(start), dtype=complex)
        np.add.at(shifts, gradients.node, _multipliers(gradients, gains) * gradients.vector)
        if np.abs(shifts - before).max() <= NOISE:
            break
    return start + shifts


def _multipliers(gradients: Gradients, gains: Array) -> Array:
    """Return for each gradient the Lagrange multiplier of its parcel, from the normal equations."""
    parcels, rows = np.unique(gradients.parcel, return_inverse=True)
    if not len(parcels):
        return np.empty(0)
    at_node: dict[int, list[int]] = {}
    for index, node in enumerate(gradients.node.tolist()):
        at_node.setdefault(node, []).append(index)
    pairs = [(one, other) for shared in at_node.values() for one in shared for other in shared]
    first, second = np.array(pairs).T
    products = (gradients.vector[first].conj() * gradients.vector[second]).real
    normal = np.zeros((len(parcels), len(parcels)))
    np.add.at(normal, (rows[first], rows[second]), products)
    scales = np.sqrt(normal.diagonal())

    def solve(scaled: Array) -> Array:
        return np.linalg.lstsq(scaled, gains[parcels] / scales, rcond=_SINGULAR)[0] / scales

    return interruptibly(solve, normal / scales / scales[:, None])[rows]
