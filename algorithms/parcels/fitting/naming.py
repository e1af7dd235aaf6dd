"""The names of fitted corners: a registered corner's own, the surveyed one, or a new number."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import IntEnum, auto
from typing import NamedTuple

import numpy as np

from .records import Fitted
from .registered import Neighbour


class _Claim(IntEnum):
    """A corner's right to a name, the strongest first."""

    REGISTERED_AND_OWN = auto()
    REGISTERED = auto()
    OWN = auto()
    SHARED = auto()  # the corner has it in another parcel of the group
    GIVEN_UP = auto()  # its own, before it was joined to another parcel's corner


class _Corner(NamedTuple):
    """A fitted vertex, with what it was surveyed as."""

    point: complex
    name: str
    origin: complex
    shift: float


class CornerNamer:
    """The names in one group of fitted parcels. No parcel gets one name for two corners.

    A surveyed name gives way to a registered one that the group has taken for another corner. Of two
    registered corners with one name, the first in the ring keeps it.
    """

    def __init__(
        self, fitted: Sequence[Fitted], neighbours: Sequence[Neighbour], free_numbers: Iterator[int]
    ) -> None:
        self._free_numbers = free_numbers
        self._numbers: dict[complex, str] = {}
        used = {point for one in fitted for point in one.points.tolist()}
        self._registered: dict[complex, list[str]] = {}
        for corner in (corner for neighbour in neighbours for corner in neighbour.corners):
            if corner.name and corner.point in used:
                self._registered.setdefault(corner.point, []).append(corner.name)
        self._reserved = {name for names in self._registered.values() for name in names}
        named = [corner for one in fitted for corner in _corners(one) if corner.name]
        # Of the surveyed corners that have come to one point, the one that moved least names it.
        self._surveyed: dict[complex, _Corner] = {}
        for surveyed in sorted(named, key=lambda surveyed: surveyed.shift):
            self._surveyed.setdefault(surveyed.point, surveyed)

    def names(self, fitted: Fitted) -> list[str]:
        """Return the name of each vertex. The middle of an arc has none, unless it had one."""
        points = fitted.points.tolist()
        corners = _corners(fitted)
        claims = sorted(
            (rank, vertex, name)
            for vertex in np.flatnonzero(~fitted.is_arc_middle).tolist()
            for rank, name in self._claims(corners[vertex])
        )
        names: dict[int, str] = {}
        holders: dict[str, complex] = {}
        for _, vertex, name in claims:
            if vertex not in names and holders.setdefault(name, points[vertex]) == points[vertex]:
                names[vertex] = name
        return [
            names.get(vertex)
            or (corners[vertex].name if is_middle else self._number(points[vertex]))
            for vertex, is_middle in enumerate(fitted.is_arc_middle.tolist())
        ]

    def _claims(self, corner: _Corner) -> Iterator[tuple[_Claim, str]]:
        """Yield the names that a corner might take."""
        for name in self._registered.get(corner.point, []):
            yield _Claim.REGISTERED_AND_OWN if name == corner.name else _Claim.REGISTERED, name
        shared = self._surveyed.get(corner.point, corner)
        if corner.name and corner.name not in self._reserved:
            yield _Claim.OWN if corner.origin == shared.origin else _Claim.GIVEN_UP, corner.name
        if shared.name and shared.name not in self._reserved:
            yield _Claim.SHARED, shared.name

    def _number(self, point: complex) -> str:
        if point not in self._numbers:
            self._numbers[point] = str(next(self._free_numbers))
        return self._numbers[point]


def surveyed_names(fitted: Fitted) -> list[str]:
    """Return the name that each vertex had; empty for an inserted or a nameless one."""
    names = fitted.parcel.corner_names
    return [names[source] if names and source >= 0 else "" for source in fitted.sources.tolist()]


def _corners(fitted: Fitted) -> list[_Corner]:
    points = fitted.points.tolist()
    return list(map(_Corner, points, surveyed_names(fitted), fitted.origins, fitted.shifts))
