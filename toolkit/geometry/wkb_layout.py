"""Where the vertices stand in the WKB of many geometries.

WKB keeps vertices in runs: a point, a line, a ring, or one piece of a compound curve. QGIS writes
it in the machine's own byte order, whatever it read.
"""

from __future__ import annotations

import struct
from dataclasses import dataclass, fields
from enum import IntEnum
from typing import NamedTuple, TypeVar

import numpy as np

from ...geodesy.arrays import Array

HEADER_BYTES = 5  # the byte order and the type
COUNT_BYTES = 4
FLAT_VERTEX_BYTES = 16

Offsets = TypeVar("Offsets", int, Array)

_read_type_and_count = struct.Struct("=xII").unpack_from
_read_count = struct.Struct("=I").unpack_from


class Kind(IntEnum):
    """WKB's codes of flat geometries."""

    POINT = 1
    LINE = 2
    POLYGON = 3
    MULTIPOINT = 4
    MULTIPOLYGON = 6
    ARCS = 8
    COMPOUND_CURVE = 9
    CURVE_POLYGON = 10
    TRIANGLE = 17


class Role(IntEnum):
    """What a run is to its line or polygon. Those from SHELL on belong to rings."""

    NO_RING = 0
    LINE_GOES_ON = 1
    SHELL = 2
    HOLE = 3
    RING_GOES_ON = 4


class _Layout(NamedTuple):
    kind: int
    vertex_bytes: int
    has_z: bool


# By WKB's type code. Z adds 1000 to it, M 2000, and the old form of Z sets its top bit.
_LAYOUTS = {
    flag + kind: _Layout(kind, vertex_bytes, has_z)
    for kind in range(Kind.POINT, Kind.TRIANGLE + 1)
    for flag, vertex_bytes, has_z in (
        (0, 16, False),
        (1000, 24, True),
        (2000, 24, False),
        (3000, 32, True),
        (0x80000000, 24, True),
    )
}


class _UnknownType(Exception):
    """One of later versions of QGIS, such as a NURBS curve."""


class _Run(NamedTuple):
    offset: int
    length: int
    vertex_bytes: int
    kind: int
    role: int
    has_z: bool


@dataclass(frozen=True)
class Runs:
    """One value for each run, in the order of the bytes."""

    offset: Array  # of its first vertex
    length: Array  # in vertices
    vertex_bytes: Array
    kind: Array
    role: Array
    has_z: Array

    @classmethod
    def within(cls, data: bytes, geometry_starts: Array) -> tuple[Runs, list[int]]:
        """The runs that have vertices, and the starts of the geometries that cannot be read.

        `geometry_starts` ends with the length of the data.
        """
        unread = []
        starts = geometry_starts[:-1][np.diff(geometry_starts) > 0]
        runs, is_plain = _plain_runs(data, starts)
        if not is_plain.all():
            others: list[_Run] = []
            for start in starts[~is_plain].tolist():
                own: list[_Run] = []
                try:
                    _add_runs(data, start, Role.NO_RING, own)
                    others += own
                except _UnknownType:
                    unread.append(start)
            runs = runs._with(others)
        runs = runs._take(runs.length > 0)
        # An empty point is written as a pair of NaNs.
        is_empty_point = (runs.kind == Kind.POINT) & np.isnan(doubles_in(data)[runs.offset])
        return runs._take(~is_empty_point), unread

    def _take(self, which: Array) -> Runs:
        return Runs(**{own.name: getattr(self, own.name)[which] for own in fields(self)})

    def _with(self, others: list[_Run]) -> Runs:
        columns = np.array(others, dtype=np.int64).reshape(-1, len(_Run._fields)).T
        joined = Runs(
            **{
                name: np.append(getattr(self, name), more)
                for name, more in zip(_Run._fields, columns)
            }
        )
        return joined._take(np.argsort(joined.offset))


def doubles_in(data: bytes | bytearray) -> Array:
    """A view whose item i is the double that starts at byte i."""
    return np.ndarray(max(len(data) - 7, 0), dtype=float, buffer=data, strides=(1,))


def single_run(data: bytes) -> Array | None:
    """The vertices of one flat point, line or ring, a row for each; None for any other geometry.

    It does for one geometry what `_plain_runs` does for many, in a hundredth of the time.
    """
    if len(data) < HEADER_BYTES + FLAT_VERTEX_BYTES:
        return None
    start = 0
    kind, count = _read_type_and_count(data, start)
    if Kind.MULTIPOINT <= kind <= Kind.MULTIPOLYGON and count == 1:
        start = HEADER_BYTES + COUNT_BYTES
        kind, count = _read_type_and_count(data, start)
    if kind > Kind.POLYGON or (kind == Kind.POLYGON and count != 1):
        return None
    return np.frombuffer(data, offset=_first_vertex(start, kind)).reshape(-1, 2)


def _first_vertex(start: Offsets, kind: Offsets) -> Offsets:
    """A point has no count before its vertex, a line has one, and a polygon two."""
    return start + HEADER_BYTES + COUNT_BYTES * (kind - Kind.POINT)


def _plain_runs(data: bytes, starts: Array) -> tuple[Runs, Array]:
    """The runs of the geometries that are one flat point, line or ring, and which those are.

    Most features are so, alone or as the only part, and need no loop in Python.
    """
    padded = data + bytes(32)
    words: Array = np.ndarray(len(padded) - 3, np.uint32, padded, strides=(1,))

    def type_at(start: Array) -> Array:
        return words[start + 1].astype(np.int64)

    def count_at(start: Array) -> Array:
        return words[start + HEADER_BYTES]

    is_multi = (type_at(starts) >= Kind.MULTIPOINT) & (type_at(starts) <= Kind.MULTIPOLYGON)
    has_one_part = is_multi & (count_at(starts) == 1)
    parts = np.where(has_one_part, starts + HEADER_BYTES + COUNT_BYTES, starts)
    kind = type_at(parts)
    is_plain = (kind < Kind.POLYGON) | ((kind == Kind.POLYGON) & (count_at(parts) == 1))
    kind = kind[is_plain]
    offset = _first_vertex(parts[is_plain], kind)
    runs = Runs(
        offset=offset,
        length=np.where(kind == Kind.POINT, 1, words[offset - COUNT_BYTES]).astype(np.int64),
        vertex_bytes=np.full(len(kind), FLAT_VERTEX_BYTES),
        kind=kind,
        role=np.where(kind == Kind.POLYGON, Role.SHELL, Role.NO_RING),
        has_z=np.zeros(len(kind), dtype=np.int64),
    )
    return runs, is_plain


def _add_runs(data: bytes, at: int, role: int, runs: list[_Run]) -> int:
    """Add the runs of the geometry that starts at a byte, and return where it ends."""
    code, count = _read_type_and_count(data, at)
    if code not in _LAYOUTS:
        raise _UnknownType
    kind, vertex_bytes, has_z = _LAYOUTS[code]

    def add(offset: int, length: int, own_role: int) -> int:
        runs.append(_Run(offset, length, vertex_bytes, kind, own_role, has_z))
        return offset + length * vertex_bytes

    if kind == Kind.POINT:
        return add(at + HEADER_BYTES, 1, role)
    at += HEADER_BYTES + COUNT_BYTES
    if kind in (Kind.LINE, Kind.ARCS):
        return add(at, count, role)
    if kind in (Kind.POLYGON, Kind.TRIANGLE):
        for ring in range(count):
            (length,) = _read_count(data, at)
            at = add(at + COUNT_BYTES, length, Role.HOLE if ring else Role.SHELL)
        return at
    for part in range(count):
        if kind == Kind.CURVE_POLYGON:
            role = Role.HOLE if part else Role.SHELL
        elif kind == Kind.COMPOUND_CURVE and part:
            role = Role.RING_GOES_ON if role >= Role.SHELL else Role.LINE_GOES_ON
        at = _add_runs(data, at, role, runs)
    return at
