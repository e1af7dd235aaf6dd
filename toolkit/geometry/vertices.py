"""The vertices of many geometries as arrays, read from and written back into their WKB."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QByteArray

from ...geodesy.areas.parcels import Parcels
from ...geodesy.arrays import Array, run_positions, run_starts
from ...geodesy.boxes import Box
from ...geodesy.shapes import Shapes
from .wkb import from_wkb
from .wkb_layout import Kind, Role, Runs, doubles_in

# Where each coordinate stands in a vertex, in bytes.
_EASTING_AT = 0
_NORTHING_AT = 8
_Z_AT = 16


class Vertices:
    """All vertices of some geometries, in their system's unit.

    In a geographic system the northing is the latitude. `starts` has each geometry's first vertex
    and then the count of all; `counts` has each geometry's count. A geometry of a type that
    `is_unknown` has no vertices.
    """

    def __init__(self, geometries: Iterable[QgsGeometry]) -> None:
        blobs = list(map(QByteArray.data, map(QgsGeometry.asWkb, geometries)))
        self._data = b"".join(blobs)
        self._blob_starts = run_starts(list(map(len, blobs)))
        runs, unread = Runs.within(self._data, self._blob_starts)
        self._runs = runs
        self.is_unknown = np.zeros(len(blobs), dtype=bool)
        self.is_unknown[np.searchsorted(self._blob_starts, unread, "right") - 1] = True
        self._run_starts = run_starts(runs.length)
        self._first_runs = np.searchsorted(runs.offset, self._blob_starts)  # of each geometry
        self._place_in_run = run_positions(runs.length)
        into_run = self._place_in_run * self._by_vertex(runs.vertex_bytes)
        self._offsets = self._by_vertex(runs.offset) + into_run

        self.starts = self._run_starts[self._first_runs]
        self.counts = np.diff(self.starts)
        self.northing = doubles_in(self._data)[self._offsets + _NORTHING_AT]
        self.easting = doubles_in(self._data)[self._offsets + _EASTING_AT]

    @cached_property
    def z(self) -> Array:
        """NaN where a geometry has no Z."""
        z = np.full(len(self._offsets), np.nan)
        z[self._has_z] = doubles_in(self._data)[self._offsets[self._has_z] + _Z_AT]
        return z

    @cached_property
    def boxes(self) -> Box:
        """Each geometry's box; NaN for an empty one."""
        return Box.of_runs(self.northing, self.easting, self.starts)

    @cached_property
    def has_arcs(self) -> Array:
        return self._count_by_geometry(self._runs.kind == Kind.ARCS) > 0

    @property
    def has_lines(self) -> Array:
        runs = self._runs
        return self._count_by_geometry((runs.role == Role.NO_RING) & (runs.length > 1)) > 0

    @property
    def part_counts(self) -> Array:
        return self._count_by_geometry(self._begins_part)

    def spread(self, values: Array) -> Array:
        """A geometry's value at each of its vertices."""
        return np.repeat(values, self.counts)

    def any(self, flags: Array) -> Array:
        """Whether any of a geometry's vertices is flagged."""
        if not flags.any():
            return np.zeros(len(self.counts), dtype=bool)
        return np.diff(run_starts(flags)[self.starts]) > 0

    def moved_to(
        self, northing: Array, easting: Array, z: Array | None = None
    ) -> list[QgsGeometry]:
        """The same geometries, curves, Z and M included, at new coordinates."""
        data = bytearray(self._data)
        doubles = doubles_in(data)
        doubles[self._offsets + _NORTHING_AT] = northing
        doubles[self._offsets + _EASTING_AT] = easting
        if z is not None:
            doubles[self._offsets[self._has_z] + _Z_AT] = z[self._has_z]
        moved = bytes(data)
        starts = self._blob_starts.tolist()
        return [
            from_wkb(moved[start:end]) if end > start else QgsGeometry()
            for start, end in zip(starts, starts[1:])
        ]

    def shapes(self) -> Shapes:
        """The geometries for the core, with arcs taken as their two chords."""
        roles = self._runs.role
        begins_part = self._begins_part
        is_continued = np.isin(np.roll(roles, -1), (Role.LINE_GOES_ON, Role.RING_GOES_ON))
        goes_on = np.ones(len(self._offsets), dtype=bool)
        goes_on[self._run_starts[1:] - 1] = is_continued
        return Shapes(
            north=self.northing,
            east=self.easting,
            goes_on=goes_on,
            is_ring=self._by_vertex(roles >= Role.SHELL),
            part=self._by_vertex(np.cumsum(begins_part) - 1),
            part_owner=self._run_owners[begins_part],
        )

    def parcels(self, unit: float) -> tuple[Parcels, Array]:
        """The geometries made of closed rings alone, with coordinates times `unit`, and which."""
        runs = self._runs
        is_filled = self.counts > 0
        begins_ring = self._or_first_of_geometry(runs.role != Role.RING_GOES_ON)
        ring_starts = np.append(self._run_starts[:-1][begins_ring], len(self._offsets))
        ring_owners = self._run_owners[begins_ring]
        ring_roles = runs.role[begins_ring]

        first = ring_starts[:-1]
        last = ring_starts[1:] - 1
        is_open = (self.northing[first] != self.northing[last]) | (
            self.easting[first] != self.easting[last]
        )
        is_faulty = is_open | (last - first < 2) | (ring_roles < Role.SHELL)
        is_usable = is_filled.copy()
        is_usable[ring_owners[is_faulty]] = False

        # In a run of arcs every second vertex is a middle.
        sides_in_arcs = self._by_vertex(np.where(runs.kind == Kind.ARCS, runs.length - 1, 0))
        is_arc_middle = (self._place_in_run < sides_in_arcs) & (self._place_in_run % 2 == 1)
        ring_counts = np.bincount(ring_owners, minlength=len(is_filled))
        packed = Parcels(
            northing=self.northing * unit,
            easting=self.easting * unit,
            ring_starts=ring_starts,
            parcel_starts=run_starts(ring_counts[is_filled]),
            is_hole=ring_roles == Role.HOLE,
            is_arc_middle=is_arc_middle,
        )
        return packed.select(is_usable[is_filled]), is_usable

    def _by_vertex(self, values: Array) -> Array:
        """A run's value at each of its vertices."""
        return np.repeat(values, self._runs.length)

    def _count_by_geometry(self, run_flags: Array) -> Array:
        return np.diff(run_starts(run_flags)[self._first_runs])

    def _or_first_of_geometry(self, run_flags: Array) -> Array:
        run_flags[self._first_runs[:-1][self.counts > 0]] = True
        return run_flags

    @property
    def _begins_part(self) -> Array:
        roles = self._runs.role
        return self._or_first_of_geometry((roles == Role.NO_RING) | (roles == Role.SHELL))

    @property
    def _run_owners(self) -> Array:
        return np.repeat(np.arange(len(self.counts)), np.diff(self._first_runs))

    @cached_property
    def _has_z(self) -> Array:
        return self._by_vertex(self._runs.has_z) > 0
