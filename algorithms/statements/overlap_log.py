"""The search for parcels that overlap each other too widely to be neighbours."""

from __future__ import annotations

from typing import NamedTuple

from ...geodesy.areas.boundaries import WIDEST_GAP
from ...toolkit.crs import Crs
from ...toolkit.job import Log
from ...toolkit.neighbours import IndexedParcel
from ...toolkit.text import first_few, tr

_MAX_PAIRS_LOGGED = 100


class _Overlap(NamedTuple):
    area: float  # m²
    first: str
    second: str


class Overlaps:
    """The wide overlaps of a run. Each pair is logged once, even if both its parcels are stated."""

    def __init__(self) -> None:
        self._checked: set[frozenset[IndexedParcel]] = set()
        self._overlaps: list[_Overlap] = []

    def check(self, parcel: IndexedParcel, other: IndexedParcel, plane: Crs | None) -> None:
        """Record the overlap of two parcels, if it is wide."""
        pair = frozenset((parcel, other))
        if pair in self._checked:
            return
        self._checked.add(pair)
        common = parcel.overlap(other, plane)
        if common and common.width > WIDEST_GAP:
            self._overlaps.append(_Overlap(common.area, parcel.log_name, other.log_name))

    def warn(self, log: Log) -> None:
        """Log the count of overlaps, and name the largest."""
        if not self._overlaps:
            return
        largest = sorted(self._overlaps, reverse=True)[:_MAX_PAIRS_LOGGED]
        pairs = [
            tr("{first} and {second} ({area:.1f} m²)", first=first, second=second, area=area)
            for area, first, second in largest
        ]
        log.warn(
            tr(
                "Parcels overlap by more than 30 cm, and where they do, neither is named as the "
                "other's neighbour. Mend their boundaries. Pairs: {count} ({pairs}).",
                count=len(self._overlaps),
                pairs=first_few(pairs, len(self._overlaps)),
            )
        )
