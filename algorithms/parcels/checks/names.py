"""The names of corners: two names for one corner, and one name for two corners.

Within a parcel these are always faults. Between parcels they are only if the layer numbers its
points throughout, as an exchange file does, and not each parcel's from 1.
"""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ....geodesy.arrays import Array
from ....geodesy.cancelling import checked
from ....geodesy.checking.mesh import corner_ids
from ....geodesy.errors import Severity
from ....toolkit.text import listed, tr
from .entries import Entry
from .problems import Kind, Problem
from .scene import Finding

# Metres. In a parcel that overlaps or misses its neighbour, a corner so near to its namesake is
# the same corner out of place, which is reported already.
_MAX_DISPLACEMENT = 5.0


class NamedPoints:
    """Each name of each parcel's corners, packed so that a million take little memory."""

    def __init__(self) -> None:
        self.parcel = array("q")
        self.northing = array("d")
        self.easting = array("d")
        self.name = array("q")  # an index in `texts`
        self.texts: dict[str, int] = {}

    def add(self, parcel: int, rings: Iterable[Mapping[complex, Sequence[str]]]) -> None:
        """Add the names at the vertices of a parcel's rings."""
        for point, names in (item for ring in rings for item in ring.items()):
            for name in names:
                self.parcel.append(parcel)
                self.northing.append(point.real)
                self.easting.append(point.imag)
                self.name.append(self.texts.setdefault(name, len(self.texts)))


class _Use(NamedTuple):
    """A parcel's name for a corner."""

    parcel: int
    name: str
    corner: int
    point: complex


def name_findings(
    parcels: Sequence[Entry],
    named: NamedPoints,
    owners: Array,
    points: Array,
    displaced: Collection[int],
) -> Iterator[Finding]:
    """Yield a finding for each corner with several names, and each name of several corners.

    `owners` and `points` stand for `named`'s own parcels and coordinates: they are indices in
    `parcels`, and points on a plane. The `displaced` parcels do not fit their neighbours.
    """
    texts = list(named.texts)
    names = np.array(named.name)
    corners = corner_ids(points)

    def uses(rows: Array) -> list[_Use]:
        columns = (column[rows].tolist() for column in (owners, names, corners, points))
        found = (_Use(parcel, texts[name], *place) for parcel, name, *place in zip(*columns))
        return sorted(found, key=lambda use: use[:3])

    is_throughout = _agreement(corners, names, owners) >= 0.5
    is_told = np.zeros(len(names), dtype=bool)
    for rows in _conflicts(corners, names, owners, is_throughout):
        is_told[rows] = True
        yield from _two_names(parcels, uses(rows))
    # Half is too little here: two plots that each count 1 to 4 may share 2 and 3 by chance.
    is_throughout = is_throughout and _agreement(names, corners, owners) > 0.5
    rest = np.flatnonzero(~is_told)
    for rows in _conflicts(names[rest], corners[rest], owners[rest], is_throughout):
        yield from _repeated_name(parcels, uses(rest[rows]), displaced)


def _distinct_counts(keys: Array, values: Array) -> Array:
    """Return for each key from 0 how many different values it has."""
    span = int(values.max(initial=0)) + 1
    return np.bincount(np.unique(keys * span + values) // span)


def _agreement(keys: Array, values: Array, owners: Array) -> float:
    """Return what part of the keys that parcels share have one value in them all."""
    is_shared = _distinct_counts(keys, owners) > 1
    return float(np.mean(_distinct_counts(keys, values)[is_shared] == 1)) if is_shared.any() else 0


def _conflicts(keys: Array, values: Array, owners: Array, is_throughout: bool) -> Iterator[Array]:
    """Yield the rows of each key that has several values, in the layer or else in one parcel."""
    if not is_throughout:
        keys = np.unique(keys * (owners.max(initial=0) + 1) + owners, return_inverse=True)[1]
    rows = np.flatnonzero(_distinct_counts(keys, values)[keys] > 1)
    rows = rows[np.argsort(keys[rows], kind="stable")]
    if len(rows):
        yield from checked(np.split(rows, np.flatnonzero(np.diff(keys[rows])) + 1))


def _odd_one(parcels: Sequence[Entry], uses: Sequence[_Use]) -> tuple[_Use, _Use] | None:
    """Return the checked use that the fewest agree with, and one that disagrees with it."""
    votes = Counter((use.name, use.corner) for use in uses)
    own = [use for use in uses if parcels[use.parcel].is_checked]
    if not own:
        return None
    odd = min(own, key=lambda use: votes[use.name, use.corner])
    others = [use for use in uses if (use.name, use.corner) != (odd.name, odd.corner)]
    return odd, min(others, key=lambda use: use.parcel != odd.parcel)


def _two_names(parcels: Sequence[Entry], uses: Sequence[_Use]) -> Iterator[Finding]:
    if pair := _odd_one(parcels, uses):
        message = tr(
            "One corner of parcel “{parcel}” has several names: {names}.",
            parcel=parcels[pair[0].parcel].name,
            names=listed(dict.fromkeys(use.name for use in (*pair, *uses))),
        )
        yield _finding(parcels, Kind.TWO_NAMES, *pair, None, message)


def _repeated_name(
    parcels: Sequence[Entry], uses: Sequence[_Use], displaced: Collection[int]
) -> Iterator[Finding]:
    pair = _odd_one(parcels, uses)
    if pair is None:
        return
    odd, other = pair
    distance = abs(odd.point - other.point)
    has_moved = odd.parcel != other.parcel and any(use.parcel in displaced for use in uses)
    if not (has_moved and distance <= _MAX_DISPLACEMENT):
        message = tr(
            "The name {name} of a corner of parcel “{parcel}” is also that of another corner, "
            "{distance:.2f} m away.",
            name=odd.name,
            parcel=parcels[odd.parcel].name,
            distance=distance,
        )
        yield _finding(parcels, Kind.REPEATED_NAME, odd, other, distance, message)


def _finding(
    parcels: Sequence[Entry],
    kind: str,
    odd: _Use,
    other: _Use,
    distance: float | None,
    message: str,
) -> Finding:
    name = parcels[odd.parcel].name
    other_name = "" if other.parcel == odd.parcel else parcels[other.parcel].name
    problem = Problem(kind, Severity.WARNING, name, other_name, None, distance, message, odd.point)
    return Finding(odd.parcel, (other.parcel,), problem)
