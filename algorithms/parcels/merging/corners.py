"""The merged parcel's corners: which of them may go, and what the others are named."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature

from ....geodesy.areas.boundaries import SAME_LINE, WIDEST_GAP, Sides
from ....geodesy.areas.joining import distances, straight_corners
from ....geodesy.cancelling import checked
from ....toolkit.corners import CornerNames
from ....toolkit.job import Log
from .parents import Parent
from .uniting import Union


class Spare(NamedTuple):
    """The corners on a straight side at which only the merged parcels met."""

    dropped: list[complex]
    kept: list[complex]  # since no neighbour is known beside them, which might have that corner


def spare_corners(merged: Union, neighbours: Sequence[Sides], drops_all: bool) -> Spare:
    """Return the corners that the merged parcel does not need.

    A parcel's own corner on a straight side is a registered point, and stays. So does one where a
    neighbour has a corner. One that a neighbour's side runs past is dropped, and with `drops_all`
    one with no neighbour too.
    """
    rings = [ring for contour in merged.contours for ring in contour]
    nowhere = np.empty(0, dtype=complex)
    start = np.concatenate([nowhere, *(sides.start for sides in neighbours)])
    end = np.concatenate([nowhere, *(sides.end for sides in neighbours)])
    junctions = [corner for ring in rings for corner in ring if corner in merged.junctions]
    free = {one for one in checked(junctions) if not (np.abs(start - one) <= WIDEST_GAP).any()}
    passed = {one for one in checked(free) if (distances(one, start, end) <= SAME_LINE).any()}
    droppable = free if drops_all else passed
    dropped = [corner for ring in rings for corner in straight_corners(ring, droppable)]
    straight = (corner for ring in rings for corner in straight_corners(ring, free))
    return Spare(dropped, [corner for corner in straight if corner not in droppable])


class MergedNames:
    """The names that the parents give to their corners. The first parent's name of a corner stands."""

    def __init__(
        self, log: Log, reader: CornerNames, parents: Sequence[Parent], others: Sequence[QgsFeature]
    ) -> None:
        self._free_numbers = reader.free_numbers()
        self._names: dict[complex, list[str]] = {}
        self.renamed: list[str] = []  # each as "old → new"
        features = [*(parent.feature for parent in parents), *others]
        for parent in checked(parents):
            nearby = [feature for feature in features if feature is not parent.feature]
            own = reader.of(parent.feature, parent.shape, nearby)
            for warning in own.warnings:
                log.tally(warning, [parent.name], 1)
            for corner, names in (item for ring in own.names or [] for item in ring.items()):
                known = self._names.setdefault(corner, [])
                known += [name for name in names if name not in known]

    def label(self, corner: complex) -> str:
        """Return the name that a corner had, or an empty text."""
        return next(iter(self._names.get(corner, [])), "")

    def assign(self, corners: Sequence[complex]) -> list[str]:
        """Return a name for each corner, no two alike; no names at all if the parents have none.

        Parcels are often numbered from 1 each. A corner whose names are all taken, or that has none,
        gets a number that no corner in the layer has.
        """
        if not any(self._names.values()):
            return []
        wanted = set(corners)
        names: dict[complex, str] = {}
        taken: set[str] = set()
        for corner in dict.fromkeys([*(one for one in self._names if one in wanted), *corners]):
            old = self._names.get(corner, [])
            names[corner] = next(self._free_names(old, taken))
            taken.add(names[corner])
            if old != [names[corner]]:
                self.renamed.append(f"{' = '.join(old) or '—'} → {names[corner]}")
        return [names[corner] for corner in corners]

    def _free_names(self, old: Sequence[str], taken: set[str]) -> Iterator[str]:
        yield from (name for name in old if name not in taken)
        yield str(next(self._free_numbers))
