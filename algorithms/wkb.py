"""The vertices of many geometries as arrays, read from and written back into their WKB."""

from __future__ import annotations

import struct
from collections.abc import Iterable
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import QByteArray

from ..geodesy.areas.parcels import Parcels
from ..geodesy.arrays import Array, run_positions, run_ranges, run_starts
from ..geodesy.shapes import Shapes

# QGIS writes WKB in the machine's own byte order, whatever it read.
_read_header = struct.Struct("=xII").unpack_from
_read_count = struct.Struct("=I").unpack_from

_POINT, _LINE, _POLYGON, _MULTIPOLYGON = 1, 2, 3, 6
_ARCS, _COMPOUND_CURVE, _CURVE_POLYGON, _TRIANGLE = 8, 9, 10, 17

# What a run of vertices is to a line or a polygon.
_NO_RING, _LINE_GOES_ON, _SHELL, _HOLE, _RING_GOES_ON = range(5)

# WKB's type code to the kind of geometry, the bytes in a vertex, and whether there is a Z.
_LAYOUTS = {
    flag + kind: (kind, size, has_z)
    for kind in range(1, 18)
    for flag, size, has_z in (
        (0, 16, False),
        (1000, 24, True),
        (2000, 24, False),
        (3000, 32, True),
        (0x80000000, 24, True),
    )
}


def to_wkb(geometry: QgsGeometry) -> bytes:
    return geometry.asWkb().data()


def from_wkb(data: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(data)
    return geometry


def polygons(x: Array, y: Array, starts: Array) -> list[QgsGeometry]:
    """Polygons of one closed ring each."""
    return _chains(struct.pack("=BII", np.little_endian, _POLYGON, 1), x, y, starts)


def line_strings(x: Array, y: Array, starts: Array) -> list[QgsGeometry]:
    return _chains(struct.pack("=BI", np.little_endian, _LINE), x, y, starts)


def points(x: Array, y: Array) -> list[QgsGeometry]:
    return list(map(QgsGeometry.fromPointXY, map(QgsPointXY, x.tolist(), y.tolist())))


def _chains(header: bytes, x: Array, y: Array, starts: Array) -> list[QgsGeometry]:
    data, ends, count = np.column_stack([x, y]).tobytes(), starts.tolist(), struct.Struct("=I").pack
    return [
        from_wkb(header + count(end - start) + data[16 * start : 16 * end])
        for start, end in zip(ends, ends[1:])
    ]


class Vertices:
    """All vertices of some geometries. Here, as in QGIS, x is east and y is north."""

    def __init__(self, geometries: Iterable[QgsGeometry]) -> None:
        blobs = list(map(QByteArray.data, map(QgsGeometry.asWkb, geometries)))
        self._data = b"".join(blobs)
        self._blob_starts = run_starts(list(map(len, blobs)))
        runs = _all_runs(self._data, self._blob_starts)
        runs = runs[runs[:, 1] > 0]
        # An empty point is written as a pair of NaNs.
        runs = runs[(runs[:, 3] != _POINT) | ~np.isnan(_doubles(self._data)[runs[:, 0]])]
        offsets, self._counts, sizes, self._kinds, self._roles, self._has_z = runs.T
        self._run_starts = run_starts(self._counts)
        self._first_runs = np.searchsorted(offsets, self._blob_starts)
        self._places = run_positions(self._counts)
        self._at = np.repeat(offsets, self._counts) + self._places * np.repeat(sizes, self._counts)
        self.starts = self._run_starts[self._first_runs]
        self.counts = np.diff(self.starts)
        self.x, self.y = _doubles(self._data)[self._at], _doubles(self._data)[self._at + 8]

    @cached_property
    def z(self) -> Array:
        """NaN where a geometry has no Z."""
        has_z = np.repeat(self._has_z, self._counts)
        return np.where(has_z, _doubles(self._data)[self._at + 16 * has_z], np.nan)

    @cached_property
    def boxes(self) -> Array:
        """Four rows: each geometry's least x and y, then its greatest. NaN for an empty one."""
        west, east = run_ranges(self.x, self.starts)
        south, north = run_ranges(self.y, self.starts)
        return np.array([west, south, east, north])

    @cached_property
    def has_arcs(self) -> Array:
        return np.diff(run_starts(self._kinds == _ARCS)[self._first_runs]) > 0

    def spread(self, values: Array) -> Array:
        """A geometry's value at each of its vertices."""
        return np.repeat(values, self.counts)

    def any(self, flags: Array) -> Array:
        """Whether any of a geometry's vertices is flagged."""
        if not flags.any():
            return np.zeros(len(self.counts), dtype=bool)
        return np.diff(run_starts(flags)[self.starts]) > 0

    def moved_to(self, x: Array, y: Array, z: Array | None = None) -> list[QgsGeometry]:
        """The same geometries, curves, Z and M included, at new coordinates."""
        data = bytearray(self._data)
        doubles = _doubles(data)
        doubles[self._at], doubles[self._at + 8] = x, y
        if z is not None:
            has_z = np.repeat(self._has_z, self._counts) > 0
            doubles[self._at[has_z] + 16] = z[has_z]
        moved, starts = bytes(data), self._blob_starts.tolist()
        return [
            from_wkb(moved[start:end]) if end > start else QgsGeometry()
            for start, end in zip(starts, starts[1:])
        ]

    def shapes(self) -> Shapes:
        """The geometries for the core, with arcs taken as their two chords."""
        begins = self._begins_part
        goes_on = np.ones(len(self.x), dtype=bool)
        goes_on[self._run_starts[1:] - 1] = np.isin(
            np.roll(self._roles, -1), (_LINE_GOES_ON, _RING_GOES_ON)
        )
        return Shapes(
            self.y,
            self.x,
            goes_on,
            np.repeat(self._roles >= _SHELL, self._counts),
            np.repeat(np.cumsum(begins) - 1, self._counts),
            self._run_owners[begins],
        )

    @property
    def part_counts(self) -> Array:
        return np.diff(run_starts(self._begins_part)[self._first_runs])

    @property
    def _begins_part(self) -> Array:
        begins = (self._roles == _NO_RING) | (self._roles == _SHELL)
        begins[self._first_runs[:-1][self.counts > 0]] = True
        return begins

    @property
    def _run_owners(self) -> Array:
        return np.repeat(np.arange(len(self.counts)), np.diff(self._first_runs))

    def parcels(self, unit: float) -> tuple[Parcels, Array]:
        """The geometries made of closed rings alone, with coordinates times `unit`, and which."""
        run_owner = self._run_owners
        begins = self._roles != _RING_GOES_ON
        begins[self._first_runs[:-1][self.counts > 0]] = True
        ring_starts = np.append(self._run_starts[:-1][begins], len(self.x))
        first, last = ring_starts[:-1], ring_starts[1:] - 1
        is_open = (self.x[first] != self.x[last]) | (self.y[first] != self.y[last])
        is_faulty = is_open | (last - first < 2) | (self._roles[begins] < _SHELL)
        usable = self.counts > 0
        usable[run_owner[begins][is_faulty]] = False

        in_arcs = np.repeat(np.where(self._kinds == _ARCS, self._counts - 1, 0), self._counts)
        packed = Parcels(
            self.y * unit,
            self.x * unit,
            ring_starts,
            run_starts(np.bincount(run_owner[begins], minlength=len(usable))[self.counts > 0]),
            self._roles[begins] == _HOLE,
            (self._places < in_arcs) & (self._places % 2 == 1),
        )
        return packed.select(usable[self.counts > 0]), usable


def _doubles(data: bytes | bytearray) -> Array:
    """A view whose item i is the double that starts at byte i."""
    return np.ndarray(max(len(data) - 7, 0), dtype=float, buffer=data, strides=(1,))


def _all_runs(data: bytes, blob_starts: Array) -> Array:
    """A row for each run of vertices: its offset, length, vertex size, kind, role and "has Z".

    Most features are one flat point, line or ring, alone or as the only part; those need no Python loop.
    """
    starts = blob_starts[:-1][np.diff(blob_starts) > 0]
    words: Array = np.ndarray(len(data) + 29, np.uint32, data + bytes(32), strides=(1,))
    codes = words[starts + 1]
    at = starts + 9 * ((codes > _POLYGON) & (codes <= _MULTIPOLYGON) & (words[starts + 5] == 1))
    kind = words[at + 1].astype(np.int64)
    is_plain = (kind < _POLYGON) | ((kind == _POLYGON) & (words[at + 5] == 1))
    at, kind = at[is_plain], kind[is_plain]
    first = at + 1 + 4 * kind  # past the type, and a count for each level
    lengths, roles = (
        np.where(kind == _POINT, 1, words[first - 4]),
        np.where(kind == _POLYGON, _SHELL, _NO_RING),
    )
    plain = np.column_stack([first, lengths, 0 * at + 16, kind, roles, 0 * at])
    others: list[int] = []
    for start in starts[~is_plain].tolist():
        _find_runs(data, start, _NO_RING, others)
    runs = np.vstack([plain, np.array(others, dtype=np.int64).reshape(-1, 6)])
    return runs[np.argsort(runs[:, 0])]


def _find_runs(data: bytes, at: int, role: int, runs: list[int]) -> int:
    """Add six numbers for each run of vertices in the geometry at `at`; return where it ends."""
    code, count = _read_header(data, at)
    kind, size, has_z = _LAYOUTS[code]
    if kind == _POINT:
        runs += at + 5, 1, size, kind, role, has_z
        return at + 5 + size
    at += 9
    if kind in (_POLYGON, _TRIANGLE):
        for ring in range(count):
            (length,) = _read_count(data, at)
            runs += at + 4, length, size, kind, _HOLE if ring else _SHELL, has_z
            at += 4 + length * size
    elif kind in (_LINE, _ARCS):
        runs += at, count, size, kind, role, has_z
        at += count * size
    else:
        for part in range(count):
            if kind == _CURVE_POLYGON:
                role = _HOLE if part else _SHELL
            elif kind == _COMPOUND_CURVE and part:
                role = _RING_GOES_ON if role >= _SHELL else _LINE_GOES_ON
            at = _find_runs(data, at, role, runs)
    return at
