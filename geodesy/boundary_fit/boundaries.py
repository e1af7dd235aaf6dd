"""Parcels as they are being fitted: their vertices, and where each came from and why."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..areas.boundaries import Sides
from ..areas.parcels import Parcels
from ..areas.plane import ring_areas
from ..arrays import Array
from .proximity import NOISE, nearest_points

INSERTED = -1  # the source of a vertex that was not surveyed


class Cause(IntEnum):
    """Why a vertex is where it is."""

    SURVEYED = 0
    ROUNDING = 1
    CORNER = 2  # it has taken a registered corner's coordinates
    SIDE = 3  # it lies on a registered side
    JOINED = 4  # it has taken the coordinates of another surveyed parcel's corner
    INSERTED = 5
    AREA = 6


@dataclass(frozen=True)
class Boundaries:
    """The parcels' present rings. The arrays are by vertex, as in `parcels`."""

    surveyed: Parcels
    parcels: Parcels
    sources: Array  # the index of the vertex in `surveyed`, or `INSERTED`
    causes: Array
    is_added: Array  # where the rings have grown. Unlike `sources`, it stays when two change places

    @classmethod
    def of(cls, surveyed: Parcels) -> Boundaries:
        """Return the boundaries before any fitting."""
        count = len(surveyed.places)
        causes = np.full(count, Cause.SURVEYED)
        return cls(surveyed, surveyed, np.arange(count), causes, np.zeros(count, dtype=bool))

    @property
    def points(self) -> Array:
        """The vertices."""
        return self.parcels.places

    @cached_property
    def owners(self) -> Array:
        """The index of each vertex's parcel."""
        return self.parcels.spread_parcels(np.arange(len(self.parcels)))

    @cached_property
    def node_vertices(self) -> Array:
        """The first vertex at each node, in the vertices' order."""
        return np.sort(np.unique(self.points, return_index=True)[1])

    @cached_property
    def nodes(self) -> Array:
        """The point of each node."""
        return self.points[self.node_vertices]

    @cached_property
    def vertex_nodes(self) -> Array:
        """The index of each vertex's node."""
        order = np.argsort(self.nodes)
        return order[np.searchsorted(self.nodes[order], self.points)]

    @cached_property
    def side_vertices(self) -> Array:
        """The vertex at which each of `sides` starts in its ring's own order."""
        return np.flatnonzero(self.parcels.along_sides(self.points))

    @cached_property
    def is_backwards(self) -> Array:
        """Whether each vertex's ring has the parcel's interior on its left."""
        parcels = self.parcels
        return parcels.spread_rings((ring_areas(parcels) > 0) != parcels.is_hole)

    @cached_property
    def sides(self) -> Sides:
        """The sides that have a length, with the interior on their right. An arc is two of them."""
        first = self.side_vertices
        is_backwards = self.is_backwards[first]
        return Sides(self.points[first + is_backwards], self.points[first + ~is_backwards])

    @cached_property
    def is_straight(self) -> Array:
        """Whether each of `sides` is no part of an arc."""
        is_middle = self.parcels.is_arc_middle
        return ~is_middle[self.side_vertices] & ~is_middle[self.side_vertices + 1]

    @cached_property
    def origins(self) -> Array:
        """Where each vertex has moved from. For an inserted one it is its foot on the old boundary."""
        origins = self.surveyed.places[self.sources]
        is_inserted = self.sources == INSERTED
        old = Boundaries.of(self.surveyed)
        for owner in np.unique(self.owners[is_inserted]).tolist():
            inserted = is_inserted & (self.owners == owner)
            own = old.owners[old.side_vertices] == owner
            sides = Sides(old.sides.start[own], old.sides.end[own])
            origins[inserted] = nearest_points(self.points[inserted], sides)
        return origins

    @cached_property
    def shifts(self) -> Array:
        """The metres that the boundary has moved at each vertex."""
        shifts = np.abs(self.points - self.origins)
        return np.where(shifts > NOISE, shifts, 0)

    @cached_property
    def max_shifts(self) -> Array:
        """The largest shift in each parcel."""
        return np.maximum.reduceat(self.shifts, self.parcels.vertex_starts[:-1])

    def land_beside(self, owner: int, outline: Sides) -> Sides:
        """Return the sides of the neighbours' outline, and of all the parcels but one."""
        is_other = self.owners[self.side_vertices] != owner
        return Sides(
            np.append(outline.start, self.sides.start[is_other]),
            np.append(outline.end, self.sides.end[is_other]),
        )

    def with_nodes(self, nodes: Array, causes: Array | Cause) -> Boundaries:
        """Return the boundaries with their nodes at other points, for one cause or for one each."""
        points = nodes[self.vertex_nodes]
        by_vertex = np.broadcast_to(causes, nodes.shape)[self.vertex_nodes]
        has_new_cause = np.abs(points - self.points) > NOISE
        has_new_cause &= (by_vertex != Cause.ROUNDING) | (self.causes == Cause.SURVEYED)
        return replace(
            self,
            parcels=self.parcels.moved_to(points.real, points.imag),
            causes=np.where(has_new_cause, by_vertex, self.causes),
        )

    def with_inserted(self, after: Array, points: Array) -> Boundaries:
        """Return the boundaries with points after some vertices. Those on a side keep their order."""
        order = np.argsort(after, kind="stable")
        before = after[order] + 1
        places = np.insert(self.points, before, points[order])
        starts = self.parcels.ring_starts
        parcels = replace(
            self.parcels.moved_to(places.real, places.imag),
            ring_starts=starts + np.searchsorted(before, starts),
            is_arc_middle=np.insert(self.parcels.is_arc_middle, before, False),
        )
        return replace(
            self,
            parcels=parcels,
            sources=np.insert(self.sources, before, INSERTED),
            causes=np.insert(self.causes, before, Cause.INSERTED),
            is_added=np.insert(self.is_added, before, True),
        )

    def reordered(self, order: Array) -> Boundaries:
        """Return the boundaries with the vertices at these indices. Each ring is closed anew."""
        starts = self.parcels.ring_starts
        closing = starts[1:] - 1
        order = order.copy()
        has_new_start = order[starts[:-1]] != starts[:-1]
        order[closing[has_new_start]] = order[starts[:-1][has_new_start]]
        points = self.points[order]
        return replace(
            self,
            parcels=self.parcels.moved_to(points.real, points.imag),
            sources=self.sources[order],
            causes=self.causes[order],
        )

    def has_points_of(self, other: Boundaries) -> bool:
        """Return whether the two have the same vertices in the same order."""
        return len(self.points) == len(other.points) and bool(
            (np.abs(self.points - other.points) <= NOISE).all()
        )
