"""Choosing among the rounded points near the shifted corners, so that each area stays right.

One centimetre at a corner between sides of 100 m moves the area by 0.7 m². And where many corners
each need a few millimetres, plain rounding takes them all back. So a parcel that misses first has
corners rounded the other way, the cheapest first. Then two corners at a time are tried at the rounded
points round their exact ones.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..areas.plane import net_areas
from ..arrays import Array
from ..cancelling import checked
from ..rounding import MILLIMETRES, rounded
from .boundaries import Boundaries
from .least_shifts import Freedom, Gradients
from .surroundings import Surroundings

# m². An area this near the wanted one rounds to it, with room for a converted corner's rounding.
_NEAR_ENOUGH = 0.4
# Steps each way round an exact corner, in each pass. The wider search is slower, and seldom needed.
_SEARCH_STEPS = (1, 2, 2, 4, 4)
_MAX_NODES_TRIED = 8  # of one parcel; the pairs of their choices are compared in one array


def printed_areas(boundaries: Boundaries, nodes: Array) -> Array:
    """Return the m² as a statement gives them: it rounds even a registered corner to 1 mm."""
    points = nodes[boundaries.vertex_nodes]
    northing, easting = rounded([points.real, points.imag], MILLIMETRES)
    return net_areas(boundaries.parcels.moved_to(northing, easting))


def rounded_for_areas(
    boundaries: Boundaries,
    surroundings: Surroundings,
    freedom: Freedom,
    exact: Array,
    wanted: Array,
) -> Array:
    """Return the `exact` nodes rounded so that the areas are the `wanted` whole m², where they can be."""
    search = _Search(boundaries, surroundings, freedom, exact, wanted)
    for number, steps in enumerate(_SEARCH_STEPS):
        for parcel in checked(np.flatnonzero(np.isfinite(wanted)).tolist()):
            # At first a miss may be passed on to a later parcel, as it must be in a row of strips.
            last_heeded = len(wanted) if number else parcel
            search.approach(parcel, last_heeded)
            search.improve(parcel, steps, last_heeded)
    return search.nodes


class _Choices(NamedTuple):
    """Rounded points that some nodes might take."""

    node: Array
    point: Array


class _Search:
    """The rounded nodes so far, and the m² by which each parcel then exceeds its wanted area."""

    def __init__(
        self,
        boundaries: Boundaries,
        surroundings: Surroundings,
        freedom: Freedom,
        exact: Array,
        wanted: Array,
    ) -> None:
        self._boundaries = boundaries
        self._surroundings = surroundings
        self._freedom = freedom
        self._exact = exact
        self._wanted = wanted
        gradients = Gradients.at(boundaries, exact)
        is_needed = freedom.is_movable[gradients.node] & np.isfinite(wanted[gradients.parcel])
        self._gradients = gradients.where(is_needed)

        self.nodes = np.where(freedom.is_movable, surroundings.rounded(exact), exact)
        sliding = np.flatnonzero(freedom.is_movable & (freedom.direction != 0))
        beside = surroundings.nearest_beside(exact[sliding])
        self.nodes[sliding] = np.where(np.isfinite(beside), beside, self.nodes[sliding])
        self._misses = printed_areas(boundaries, self.nodes) - wanted

    def approach(self, parcel: int, last_heeded: int) -> None:
        """Move by a step as many of a parcel's nodes as bring it near its area without passing it.

        Those that it shares with the other parcels up to `last_heeded` stay.
        """
        miss = self._misses[parcel]
        if abs(miss) <= _NEAR_ENOUGH:
            return
        gradients = self._gradients
        is_own = gradients.parcel == parcel
        heeded = gradients.node[~is_own & (gradients.parcel <= last_heeded)]
        own = gradients.where(is_own & ~np.isin(gradients.node, heeded))
        choices = self._choices(own.node, steps=1)
        vectors = own.vector[np.searchsorted(own.node, choices.node)]
        gains = -np.sign(miss) * (vectors.conj() * (choices.point - self.nodes[choices.node])).real
        useful = np.flatnonzero(gains > 0)
        cheapest = useful[np.argsort(self._costs(choices)[useful] / gains[useful], kind="stable")]
        cheapest = cheapest[np.sort(np.unique(choices.node[cheapest], return_index=True)[1])]
        taken = cheapest[np.cumsum(gains[cheapest]) <= abs(miss)]
        self.nodes[choices.node[taken]] = choices.point[taken]
        self._misses = printed_areas(self._boundaries, self.nodes) - self._wanted

    def improve(self, parcel: int, steps: int, last_heeded: int) -> None:
        """Move up to two nodes of a parcel that misses, heeding the parcels up to `last_heeded`.

        Of the moves that leave the least misses, the one with the least shifts is taken.
        """
        if abs(self._misses[parcel]) <= _NEAR_ENOUGH:
            return
        own = self._gradients.where(self._gradients.parcel == parcel)
        strongest = np.argsort(-np.abs(own.vector), kind="stable")[:_MAX_NODES_TRIED]
        choices = self._choices(own.node[strongest], steps)
        if not len(choices.node):
            return
        gradients = self._gradients.where(np.isin(self._gradients.node, choices.node))
        moves = choices.point - self.nodes[choices.node]
        excess = np.zeros((len(moves), len(moves)))
        for other in np.unique(gradients.parcel[gradients.parcel <= last_heeded]).tolist():
            own = gradients.where(gradients.parcel == other)
            vectors = (choices.node[:, None] == own.node) @ own.vector
            misses = self._misses[other] + _pair_sums((vectors.conj() * moves).real, choices.node)
            excess += np.maximum(np.abs(misses) - _NEAR_ENOUGH, 0) ** 2
        costs = _pair_sums(self._costs(choices), choices.node)
        best_costs = np.where(excess == excess.min(), costs, np.inf)
        first, second = np.unravel_index(best_costs.argmin(), excess.shape)
        for choice in (second, first):
            self.nodes[choices.node[choice]] = choices.point[choice]
        self._misses = printed_areas(self._boundaries, self.nodes) - self._wanted

    def _costs(self, choices: _Choices) -> Array:
        """Return what each choice adds to the sum of squared distances from the exact nodes."""
        exact = self._exact[choices.node]
        return np.abs(choices.point - exact) ** 2 - np.abs(self.nodes[choices.node] - exact) ** 2

    def _choices(self, nodes: Array, steps: int) -> _Choices:
        """Return the points that some nodes might take, and their present ones."""
        around = self._surroundings.rounded_around(self._exact[nodes], steps)
        node = np.repeat(nodes, around.shape[1])
        points = around.ravel()
        is_usable = (self._freedom.direction[node] == 0) | self._surroundings.is_beside(points)
        return _Choices(
            np.append(nodes, node[is_usable]), np.append(self.nodes[nodes], points[is_usable])
        )


def _pair_sums(values: Array, nodes: Array) -> Array:
    """Return the sum for each pair of choices. Of two choices for one node, only the first counts."""
    return values[:, None] + np.where(nodes[:, None] == nodes, 0, values)
