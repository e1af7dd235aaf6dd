"""The vertices of many geometries as arrays, read from and written back into their WKB."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QByteArray

from ...geodesy.areas.parcels import Parcels
from ...geodesy.arrays import Array, indices_in_sequence, sequence_starts
from ...geodesy.boxes import Box
from ...geodesy.shapes import Shapes
from .wkb import from_wkb
from .wkb_layout import Kind, Role, Sequences, doubles_in

# Bytes from the start of a vertex.
_EASTING_OFFSET = 0
_NORTHING_OFFSET = 8
_Z_OFFSET = 16


class Vertices:
    """The vertices of some geometries, in their system's unit.

    In a geographic system the northing is the latitude. `starts` has the index of each geometry's
    first vertex, then the total count; `counts` has each geometry's count. A geometry for which
    `is_unknown` is true has a type that cannot be read, and no vertices.
    """

    def __init__(self, geometries: Iterable[QgsGeometry]) -> None:
        blobs = list(map(QByteArray.data, map(QgsGeometry.asWkb, geometries)))
        self._data = b"".join(blobs)
        self._blob_starts = sequence_starts(list(map(len, blobs)))
        sequences, unread = Sequences.within(self._data, self._blob_starts)
        self._sequences = sequences
        self.is_unknown = np.zeros(len(blobs), dtype=bool)
        self.is_unknown[np.searchsorted(self._blob_starts, unread, "right") - 1] = True
        self._sequence_starts = sequence_starts(sequences.length)
        self._first_sequences = np.searchsorted(sequences.offset, self._blob_starts)
        self._index_in_sequence = indices_in_sequence(sequences.length)
        offset_in_sequence = self._index_in_sequence * self._by_vertex(sequences.vertex_bytes)
        self._offsets = self._by_vertex(sequences.offset) + offset_in_sequence

        self.starts = self._sequence_starts[self._first_sequences]
        self.counts = np.diff(self.starts)
        self.northing = doubles_in(self._data)[self._offsets + _NORTHING_OFFSET]
        self.easting = doubles_in(self._data)[self._offsets + _EASTING_OFFSET]

    @cached_property
    def z(self) -> Array:
        """Each vertex's Z; NaN where a geometry has none."""
        z = np.full(len(self._offsets), np.nan)
        z[self._has_z] = doubles_in(self._data)[self._offsets[self._has_z] + _Z_OFFSET]
        return z

    @cached_property
    def boxes(self) -> Box:
        """Each geometry's box; NaN for an empty one."""
        return Box.of_sequences(self.northing, self.easting, self.starts)

    @cached_property
    def has_arcs(self) -> Array:
        """Whether each geometry has a circular arc."""
        return self._count_by_geometry(self._sequences.kind == Kind.ARCS) > 0

    @property
    def has_lines(self) -> Array:
        """Whether each geometry has a line that is not a polygon's ring."""
        is_line = (self._sequences.role == Role.NO_RING) & (self._sequences.length > 1)
        return self._count_by_geometry(is_line) > 0

    @property
    def part_counts(self) -> Array:
        """The number of points, lines and polygons in each geometry."""
        return self._count_by_geometry(self._begins_part)

    def spread(self, values: Array) -> Array:
        """Return each geometry's value repeated for each of its vertices."""
        return np.repeat(values, self.counts)

    def any(self, flags: Array) -> Array:
        """Return for each geometry whether any of its vertices is flagged."""
        if not flags.any():
            return np.zeros(len(self.counts), dtype=bool)
        return np.diff(sequence_starts(flags)[self.starts]) > 0

    def moved_to(
        self, northing: Array, easting: Array, z: Array | None = None
    ) -> list[QgsGeometry]:
        """Return the same geometries at new coordinates. Curves and M are kept, and Z unless given."""
        data = bytearray(self._data)
        doubles = doubles_in(data)
        doubles[self._offsets + _NORTHING_OFFSET] = northing
        doubles[self._offsets + _EASTING_OFFSET] = easting
        if z is not None:
            doubles[self._offsets[self._has_z] + _Z_OFFSET] = z[self._has_z]
        moved = bytes(data)
        starts = self._blob_starts.tolist()
        return [
            from_wkb(moved[start:end]) if end > start else QgsGeometry()
            for start, end in zip(starts, starts[1:])
        ]

    def shapes(self) -> Shapes:
        """Return the geometries as the core's `Shapes`, with each arc taken as its two chords."""
        roles = self._sequences.role
        begins_part = self._begins_part
        is_continued = np.isin(np.roll(roles, -1), (Role.LINE_CONTINUATION, Role.RING_CONTINUATION))
        has_next = np.ones(len(self._offsets), dtype=bool)
        has_next[self._sequence_starts[1:] - 1] = is_continued
        return Shapes(
            north=self.northing,
            east=self.easting,
            has_next=has_next,
            is_ring=self._by_vertex(roles >= Role.SHELL),
            part=self._by_vertex(np.cumsum(begins_part) - 1),
            part_owner=self._sequence_owners[begins_part],
        )

    def parcels(self, unit: float) -> tuple[Parcels, Array]:
        """Return the geometries that consist of closed rings as `Parcels`, and which those are.

        The coordinates are multiplied by `unit`.
        """
        sequences = self._sequences
        is_filled = self.counts > 0
        begins_ring = self._or_first_of_geometry(sequences.role != Role.RING_CONTINUATION)
        ring_starts = np.append(self._sequence_starts[:-1][begins_ring], len(self._offsets))
        ring_owners = self._sequence_owners[begins_ring]
        ring_roles = sequences.role[begins_ring]

        first = ring_starts[:-1]
        last = ring_starts[1:] - 1
        is_open = self.northing[first] != self.northing[last]
        is_open |= self.easting[first] != self.easting[last]
        is_bad_ring = is_open | (last - first < 2) | (ring_roles < Role.SHELL)
        is_usable = is_filled.copy()
        is_usable[ring_owners[is_bad_ring]] = False

        # In a sequence of arcs every second vertex is a middle.
        arc_sides = self._by_vertex(np.where(sequences.kind == Kind.ARCS, sequences.length - 1, 0))
        is_arc_middle = (self._index_in_sequence < arc_sides) & (self._index_in_sequence % 2 == 1)
        ring_counts = np.bincount(ring_owners, minlength=len(is_filled))
        packed = Parcels(
            northing=self.northing * unit,
            easting=self.easting * unit,
            ring_starts=ring_starts,
            parcel_starts=sequence_starts(ring_counts[is_filled]),
            is_hole=ring_roles == Role.HOLE,
            is_arc_middle=is_arc_middle,
        )
        return packed.select(is_usable[is_filled]), is_usable

    def _by_vertex(self, values: Array) -> Array:
        """Return each sequence's value repeated for each of its vertices."""
        return np.repeat(values, self._sequences.length)

    def _count_by_geometry(self, sequence_flags: Array) -> Array:
        return np.diff(sequence_starts(sequence_flags)[self._first_sequences])

    def _or_first_of_geometry(self, sequence_flags: Array) -> Array:
        """Flag the first sequence of each geometry too, in place, and return the flags."""
        sequence_flags[self._first_sequences[:-1][self.counts > 0]] = True
        return sequence_flags

    @property
    def _begins_part(self) -> Array:
        roles = self._sequences.role
        return self._or_first_of_geometry((roles == Role.NO_RING) | (roles == Role.SHELL))

    @property
    def _sequence_owners(self) -> Array:
        return np.repeat(np.arange(len(self.counts)), np.diff(self._first_sequences))

    @cached_property
    def _has_z(self) -> Array:
        return self._by_vertex(self._sequences.has_z) > 0


def vertex_count(geometry: QgsGeometry) -> int:
    """Return the number of a geometry's vertices; 0 for a null one."""
    return 0 if geometry.isNull() else geometry.constGet().nCoordinates()
