"""The merged parcel's corners: which of them may go, and what the others are named."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ....geodesy.areas.boundaries import SAME_LINE, WIDEST_GAP, Sides
from ....geodesy.areas.joining import distances, straight_corners
from ....geodesy.cancelling import checked
from ....toolkit.corners import CornerNames, FeatureNames
from ....toolkit.job import Log
from ....toolkit.neighbours import IndexedParcel
from .parents import Parent, Parents
from .uniting import Union


class Spare(NamedTuple):
    """The corners on a straight side at which only the merged parcels met."""

    dropped: list[complex]
    kept: list[complex]  # since no neighbour is known beside them, which might have that corner


def spare_corners(
    merged: Union, neighbours: Sequence[Sides], needed: Collection[complex], drops_all: bool
) -> Spare:
    """Return the corners that the merged parcel does not need.

    A parcel's own corner on a straight side is a registered point, and stays. So does one where a
    neighbour has a corner, one where two rings touch, and one that is `needed`. One that a
    neighbour's side runs past is dropped, and with `drops_all` one with no neighbour too.
    """
    rings = [ring for contour in merged.contours for ring in contour]
    nowhere = np.empty(0, dtype=complex)
    start = np.concatenate([nowhere, *(sides.start for sides in neighbours)])
    end = np.concatenate([nowhere, *(sides.end for sides in neighbours)])
    visits = Counter(corner for ring in rings for corner in ring)
    junctions = [one for one in merged.junctions if visits[one] == 1 and one not in needed]
    free = {one for one in checked(junctions) if not (np.abs(start - one) <= WIDEST_GAP).any()}
    passed = {one for one in checked(free) if (distances(one, start, end) <= SAME_LINE).any()}
    droppable = free if drops_all else passed
    dropped = [corner for ring in rings for corner in straight_corners(ring, droppable)]
    straight = (corner for ring in rings for corner in straight_corners(ring, free))
    return Spare(dropped, [corner for corner in straight if corner not in droppable])


class MergedNames:
    """The names that the parents give to their corners. The first parent's name of a corner stands."""

    def __init__(
        self,
        log: Log,
        reader: CornerNames,
        parents: Parents,
        others: Sequence[QgsFeature],
        moves: dict[complex, complex],
    ) -> None:
        self._free_numbers = _numbers_above(reader, parents.highest_neighbours_number())
        self._names: dict[complex, list[str]] = {}
        self._corners: dict[tuple[IndexedParcel, str], complex] = {}  # by a parent and its name
        self._others_names: dict[complex, list[str]] = {}
        self.renamed: list[str] = []  # each as "old → new"
        features = [*(parent.feature for parent in parents.all), *others]

        def names_of(feature: QgsFeature, shape: QgsGeometry) -> FeatureNames:
            return reader.of(feature, shape, [one for one in features if one is not feature])

        for parent in checked(parents.all):
            own = names_of(parent.feature, parent.shape)
            for warning in own.warnings:
                log.tally(warning, [parent.name], 1)
            for old_place, name in _each_name(own):
                corner = moves.get(old_place, old_place)
                self._corners[parent.parcel, name] = corner
                if name not in self._names.setdefault(corner, []):
                    self._names[corner].append(name)
        for other in checked(others):
            shape = parents.shape_on_plane(other)
            for corner, name in () if shape.isNull() else _each_name(names_of(other, shape)):
                self._others_names.setdefault(corner, []).append(name)

    def corner_named(self, parent: Parent, name: str) -> complex | None:
        """Return the corner to which a parent gave a name, or None if it has no such name."""
        return self._corners.get((parent.parcel, name))

    def label(self, corner: complex) -> str:
        """Return the name that a corner had, or an empty text."""
        return next(iter(self._names.get(corner, [])), "")

    def assign(self, corners: Sequence[complex]) -> list[str]:
        """Return a name for each corner, no two alike; no names at all if the parents have none.

        Parcels are often numbered from 1 each. A corner whose names are all taken gets a number that
        no corner in either layer has. So does a nameless one, unless a parcel beside it names it.
        """
        if not self._names:
            return []
        wanted = set(corners)
        names: dict[complex, str] = {}
        taken: set[str] = set()
        for corner in dict.fromkeys([*(one for one in self._names if one in wanted), *corners]):
            old = self._names.get(corner, [])
            names[corner] = next(self._free_names(old or self._others_names.get(corner, []), taken))
            taken.add(names[corner])
            if old != [names[corner]]:
                self.renamed.append(f"{' = '.join(old) or '—'} → {names[corner]}")
        return [names[corner] for corner in corners]

    def _free_names(self, old: Sequence[str], taken: set[str]) -> Iterator[str]:
        yield from (name for name in old if name not in taken)
        yield str(next(self._free_numbers))


def _numbers_above(reader: CornerNames, highest: int) -> Iterator[int]:
    """Yield the numbers that are free in a reader's layer, and above `highest`."""
    yield from count(max(next(reader.free_numbers()), highest + 1))


def _each_name(own: FeatureNames) -> Iterator[tuple[complex, str]]:
    for ring in own.names or []:
        yield from ((corner, name) for corner, names in ring.items() for name in names)
