"""Moving corners onto registered corners, onto one another and onto registered sides."""

from __future__ import annotations

import numpy as np

from ..areas.boundaries import Sides
from ..arrays import Array
from .boundaries import Boundaries, Cause
from .proximity import NOISE, feet_within, is_inside
from .surroundings import Surroundings


def snapped(boundaries: Boundaries, surroundings: Surroundings) -> Boundaries:
    """Return the boundaries with each node at the corner or on the side near it, or else rounded."""
    matching = _Matching(boundaries, surroundings)
    is_middle = boundaries.parcels.is_arc_middle[boundaries.node_vertices]
    matching.take(~is_middle, surroundings.open_corners, Cause.CORNER)
    matching.take(is_middle, surroundings.arc_middles, Cause.SIDE)
    matching.take(~is_middle, surroundings.rounded_crossings, Cause.SIDE)
    matching.join(~is_middle)
    matching.join(is_middle)
    return _on_sides(boundaries.with_nodes(matching.points, matching.causes), surroundings)


class _Matching:
    """The nodes' new points, given out nearest first, so that no parcel gets one point twice."""

    def __init__(self, boundaries: Boundaries, surroundings: Surroundings) -> None:
        self.points = boundaries.nodes.copy()
        self.causes = np.full(len(self.points), Cause.SURVEYED)
        self._tolerance = surroundings.tolerance
        self._is_settled = surroundings.is_fixed(self.points)
        self._owners_at: dict[complex, set[int]] = {}
        for point, owner in zip(boundaries.points.tolist(), boundaries.owners.tolist()):
            self._owners_at.setdefault(point, set()).add(owner)

    def take(self, which: Array, targets: Array, cause: Cause) -> None:
        """Move the nodes in a mask to the fixed points near them."""
        nodes = np.flatnonzero(which)
        feet = feet_within(self.points[nodes], Sides(targets, targets), self._tolerance)
        for node, target in zip(nodes[feet.point].tolist(), targets[feet.side].tolist()):
            self._move(node, target, cause)

    def join(self, which: Array) -> None:
        """Move the nodes in a mask to those of other parcels: the settled ones, or else the earlier."""
        nodes = np.flatnonzero(which)
        points = self.points[nodes]
        feet = feet_within(points, Sides(points, points), self._tolerance)
        for node, other in zip(nodes[feet.point].tolist(), nodes[feet.side].tolist()):
            target = complex(self.points[other])
            is_near = abs(target - self.points[node]) <= self._tolerance + NOISE
            if (self._is_settled[other] or other < node) and is_near:
                self._is_settled[other] |= self._move(node, target, Cause.JOINED)

    def _move(self, node: int, target: complex, cause: Cause) -> bool:
        """Move a node unless it is settled or one of its parcels is there; return whether it moved."""
        if self._is_settled[node]:
            return False
        point = complex(self.points[node])
        owners = self._owners_at.setdefault(target, set())
        if owners & self._owners_at[point]:
            return False
        owners |= self._owners_at.pop(point)
        self.points[node] = target
        self.causes[node] = cause
        self._is_settled[node] = True
        return True


def _on_sides(boundaries: Boundaries, surroundings: Surroundings) -> Boundaries:
    """Return the boundaries with the free nodes rounded, and put on the sides that they are near."""
    nodes = boundaries.nodes
    is_fixed = surroundings.is_fixed(nodes)
    points = np.where(is_fixed, nodes, surroundings.rounded(nodes))
    causes = np.full(len(nodes), Cause.ROUNDING)
    is_in_place = is_fixed | ((np.abs(points - nodes) <= NOISE) & surroundings.is_beside(points))

    feet = feet_within(nodes, surroundings.outline, surroundings.tolerance).nearest()
    feet = feet.where(~is_in_place[feet.point])
    # Such a node faces a corner that another node has taken, and is beside no side.
    is_past_corner = (feet.along <= 0) | (feet.along >= 1)
    is_past_corner &= np.isin(
        surroundings.rounded(feet.foot), surroundings.rounded(nodes[is_fixed])
    )
    feet = feet.where(~is_past_corner | is_inside(points[feet.point], surroundings.outline))

    beside = surroundings.nearest_beside(feet.foot)
    moved = feet.point[np.isfinite(beside)]
    points[moved] = beside[np.isfinite(beside)]
    causes[moved] = Cause.SIDE
    return boundaries.with_nodes(points, causes)
