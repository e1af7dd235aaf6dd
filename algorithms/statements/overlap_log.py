"""The overlaps of a run's parcels, for the log."""

from __future__ import annotations

from typing import NamedTuple

from ...toolkit.job import Log
from ...toolkit.neighbours import IndexedParcel, Overlap
from ...toolkit.text import first_few, tr
from .faults import overlap_remedy, overlap_size

_MAX_PAIRS_LOGGED = 100


class _Pair(NamedTuple):
    area: float  # m²
    width: float  # metres
    text: str
    is_pending: bool


class OverlapLog:
    """The overlaps so far. Each pair is logged once, even if both its parcels are stated."""

    def __init__(self) -> None:
        self._pairs: dict[frozenset[IndexedParcel], _Pair] = {}
        self._slivers: set[frozenset[IndexedParcel]] = set()

    def add(
        self,
        parcel: IndexedParcel,
        other: IndexedParcel,
        overlap: Overlap,
        is_pending: bool = False,
    ) -> None:
        """Record the overlap of two parcels, which may be a sliver. See `NamedOverlap.is_pending`."""
        key = frozenset((parcel, other))
        if overlap.is_sliver:
            self._slivers.add(key)
            return
        text = tr(
            "{first} and {second} ({size})",
            first=parcel.log_name,
            second=other.log_name,
            size=overlap_size(overlap),
        )
        self._pairs.setdefault(key, _Pair(overlap.area, overlap.width, text, is_pending))

    def report(self, log: Log) -> None:
        """Count the slivers, and warn of the real overlaps with the largest by name."""
        if self._slivers:
            log.info(
                tr(
                    "Overlaps no wider than 14 mm are taken for the rounding of coordinates, and "
                    "are not printed. Pairs: {count}.",
                    count=len(self._slivers),
                )
            )
        if pairs := sorted(self._pairs.values(), reverse=True):
            widths = [pair.width for pair in pairs if not pair.is_pending]
            log.warn(
                tr(
                    "Parcels overlap, and their statements say so. {remedy} Pairs: {count} ({pairs}).",
                    remedy=overlap_remedy(widths),
                    count=len(pairs),
                    pairs=first_few([pair.text for pair in pairs[:_MAX_PAIRS_LOGGED]], len(pairs)),
                )
            )
