"""The byte offsets of the vertices in the WKB of many geometries.

WKB keeps vertices in sequences: a point, a line, a ring, or one piece of a compound curve. QGIS
writes it in the machine's own byte order, whatever it read.
"""

from __future__ import annotations

import struct
from dataclasses import dataclass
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
    """WKB's type codes of 2D geometries."""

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
    """The role of a sequence in its line or polygon. The roles from SHELL on belong to rings.

    A continuation is a piece of a compound curve after the first.
    """

    NO_RING = 0
    LINE_CONTINUATION = 1
    SHELL = 2
    HOLE = 3
    RING_CONTINUATION = 4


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


class _UnknownTypeError(Exception):
    """A geometry has a type from a later version of QGIS, such as a NURBS curve."""


class _Sequence(NamedTuple):
    offset: int
    length: int
    vertex_bytes: int
    kind: int
    role: int
    has_z: bool


@dataclass(frozen=True)
class Sequences:
    """The vertex sequences of many geometries, as arrays with one value a sequence, in byte order."""

    offset: Array  # of its first vertex
    length: Array  # in vertices
    vertex_bytes: Array
    kind: Array
    role: Array
    has_z: Array

    @classmethod
    def within(cls, data: bytes, geometry_starts: Array) -> tuple[Sequences, list[int]]:
        """Return the sequences that have vertices, and the starts of the geometries of unknown types.

        `geometry_starts` ends with the length of the data.
        """
        unread = []
        starts = geometry_starts[:-1][np.diff(geometry_starts) > 0]
        sequences, is_plain = _plain_sequences(data, starts)
        if not is_plain.all():
            others: list[_Sequence] = []
            for start in starts[~is_plain].tolist():
                of_geometry: list[_Sequence] = []
                try:
                    _add_sequences(data, start, Role.NO_RING, of_geometry)
                    others += of_geometry
                except _UnknownTypeError:
                    unread.append(start)
            sequences = sequences._with(others)
        sequences = sequences._take(sequences.length > 0)
        # An empty point is written as a pair of NaNs.
        starts_with_nan = np.isnan(doubles_in(data)[sequences.offset])
        is_empty_point = (sequences.kind == Kind.POINT) & starts_with_nan
        return sequences._take(~is_empty_point), unread

    def _take(self, which: Array) -> Sequences:
        return Sequences(**{name: getattr(self, name)[which] for name in _Sequence._fields})

    def _with(self, others: list[_Sequence]) -> Sequences:
        columns = np.array(others, dtype=np.int64).reshape(-1, len(_Sequence._fields)).T
        added = dict(zip(_Sequence._fields, columns))
        joined = Sequences(**{name: np.append(getattr(self, name), added[name]) for name in added})
        return joined._take(np.argsort(joined.offset))


def doubles_in(data: bytes | bytearray) -> Array:
    """Return a view whose item i is the double that starts at byte i."""
    return np.ndarray(max(len(data) - 7, 0), dtype=float, buffer=data, strides=(1,))


def single_sequence(data: bytes) -> Array | None:
    """Return a row for each vertex of one 2D point, line or ring; None for any other geometry.

    It does for one geometry what `_plain_sequences` does for many, in a hundredth of the time.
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
    """Return the offset of the first vertex. A point has no count before it, a line one, a polygon two."""
    return start + HEADER_BYTES + COUNT_BYTES * (kind - Kind.POINT)


def _plain_sequences(data: bytes, starts: Array) -> tuple[Sequences, Array]:
    """Return the sequences of the geometries that are one 2D point, line or ring, and which those are.

    Most features are such, alone or as the only part of a collection, and need no loop in Python.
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
    sequences = Sequences(
        offset=offset,
        length=np.where(kind == Kind.POINT, 1, words[offset - COUNT_BYTES]).astype(np.int64),
        vertex_bytes=np.full(len(kind), FLAT_VERTEX_BYTES),
        kind=kind,
        role=np.where(kind == Kind.POLYGON, Role.SHELL, Role.NO_RING),
        has_z=np.zeros(len(kind), dtype=np.int64),
    )
    return sequences, is_plain


def _add_sequences(data: bytes, start: int, role: int, sequences: list[_Sequence]) -> int:
    """Append the sequences of the geometry that starts at a byte, and return where it ends."""
    code, count = _read_type_and_count(data, start)
    if code not in _LAYOUTS:
        raise _UnknownTypeError
    kind, vertex_bytes, has_z = _LAYOUTS[code]

    def add(offset: int, length: int, own_role: int) -> int:
        sequences.append(_Sequence(offset, length, vertex_bytes, kind, own_role, has_z))
        return offset + length * vertex_bytes

    if kind == Kind.POINT:
        return add(start + HEADER_BYTES, 1, role)
    start += HEADER_BYTES + COUNT_BYTES
    if kind in (Kind.LINE, Kind.ARCS):
        return add(start, count, role)
    if kind in (Kind.POLYGON, Kind.TRIANGLE):
        for ring in range(count):
            (length,) = _read_count(data, start)
            start = add(start + COUNT_BYTES, length, Role.HOLE if ring else Role.SHELL)
        return start
    for part in range(count):
        if kind == Kind.CURVE_POLYGON:
            role = Role.HOLE if part else Role.SHELL
        elif kind == Kind.COMPOUND_CURVE and part:
            role = Role.RING_CONTINUATION if role >= Role.SHELL else Role.LINE_CONTINUATION
        start = _add_sequences(data, start, role, sequences)
    return start
