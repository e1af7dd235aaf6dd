"""Parcels that overlap each other too widely to be neighbours."""

from __future__ import annotations

from typing import NamedTuple

from ...geodesy.areas.boundaries import WIDEST_GAP
from ...toolkit.crs import Crs
from ...toolkit.geometry import Region
from ...toolkit.job import Job
from ...toolkit.text import first_few, tr
from .parcel_index import NearParcel

_PAIRS_NAMED = 100
_ARC_SEGMENTS = 4  # in a quarter of a buffer's circle


class _Overlap(NamedTuple):
    area: float  # m²
    first: str
    second: str


class Overlaps:
    """Each pair is told once, although both of its parcels may be stated."""

    def __init__(self) -> None:
        self._checked: set[frozenset[NearParcel]] = set()
        self._overlaps: list[_Overlap] = []

    def check(self, parcel: NearParcel, other: NearParcel, plane: Crs | None) -> None:
        pair = frozenset((parcel, other))
        if pair in self._checked:
            return
        self._checked.add(pair)
        common = parcel.common_ground(other, plane)
        if is_wide(common):
            self._overlaps.append(_Overlap(common.area, parcel.log_name, other.log_name))

    def warn(self, job: Job) -> None:
        if not self._overlaps:
            return
        largest = sorted(self._overlaps, reverse=True)[:_PAIRS_NAMED]
        pairs = [
            tr(
                "{first} and {second} ({area:.1f} m²)",
                first=one.first,
                second=one.second,
                area=one.area,
            )
            for one in largest
        ]
        job.log.warn(
            tr(
                "Parcels overlap by more than 30 cm, and where they do, neither is named as the "
                "other's neighbour. Mend their boundaries. Pairs: {count} ({pairs}).",
                count=len(self._overlaps),
                pairs=first_few(pairs, len(self._overlaps)),
            )
        )


def is_wide(ground: Region) -> bool:
    """Whether it is anywhere wider than the strip that may lie between two neighbours."""
    return bool(ground) and not ground.shape.buffer(-WIDEST_GAP / 2, _ARC_SEGMENTS).isEmpty()
