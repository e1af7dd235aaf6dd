"""The totals of an explication by class, and its printable page."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Callable, NamedTuple

from ...formats import HECTARE
from ...geodesy.cancelling import checked
from ...reports import Block, Document, Heading, Note, StyleSheet, WarningText
from ...toolkit.crs import Crs, ellipsoid_line
from ...toolkit.job import Job
from ...toolkit.parcels import (
    Explication,
    Share,
    balancing_note,
    explication_table,
    hectares_notes,
    slivers_note,
    total_notes,
)
from ...toolkit.text import tr


class Entry(NamedTuple):
    name: str
    explication: Explication
    note: str | None


class Summary:
    """A class's total is the sum of its balanced rows, so the totals add up both ways."""

    def __init__(self, keeps_parcels: bool) -> None:
        self._keeps_parcels = keeps_parcels
        self._parcels: list[Block] = []
        self._totals: dict[tuple[str, ...], Share] = {}
        self._area = 0.0
        self._slivers: list[float] = []
        self.measured = 0
        self.not_measured = 0

    def add(self, entries: Iterable[Entry]) -> None:
        for entry in checked(entries):
            if self._keeps_parcels:
                self._parcels += _parcel_blocks(entry)
            explication = entry.explication
            if not explication.shares:
                self.not_measured += 1
                continue
            self.measured += 1
            self._area += explication.area
            self._slivers += explication.slivers
            for share in explication.shares:
                so_far = self._totals.get(share.kinds) or Share(share.kinds, area=0, units=0)
                self._totals[share.kinds] = Share(
                    share.kinds, area=so_far.area + share.area, units=so_far.units + share.units
                )

    def hectares(self, is_wanted: Callable[[Share], bool]) -> float:
        return sum(share.units for share in self._totals.values() if is_wanted(share)) / HECTARE

    def tell(self, job: Job) -> None:
        if self._slivers:
            job.log.info(slivers_note(self._slivers))
        if self._is_all_uncovered:
            job.log.warn(_nothing_note())

    def page(self, surface_note: str, crs: Crs | None) -> Document:
        if crs:
            surface_note += " " + ellipsoid_line(crs)
        subject = tr("Land parcels: {count}", count=self.measured + self.not_measured)
        blocks = [*self._total_blocks(surface_note), *self._parcels]
        return Document(tr("Explication"), StyleSheet.STATEMENT, subject, blocks)

    @property
    def _is_all_uncovered(self) -> bool:
        return list(self._totals) == [()]

    def _total_blocks(self, surface_note: str) -> Iterator[Block]:
        yield Heading(tr("Totals by class"))
        if self._is_all_uncovered:
            yield WarningText(_nothing_note())
        if self.not_measured:
            yield WarningText(
                tr(
                    "Parcels that have no result and are in no total: {count}.",
                    count=self.not_measured,
                )
            )
        shares = sorted(self._totals.values(), key=lambda share: share.order)
        yield explication_table(shares, self._area, tr("Class"))
        notes = [
            surface_note,
            balancing_note(),
            tr("The totals in hectares are the sums of the parcels' rounded rows."),
            *total_notes((share.area for share in shares), self._area),
        ]
        if self._slivers:
            notes.append(slivers_note(self._slivers))
        yield Note(" ".join(notes))


def _parcel_blocks(entry: Entry) -> Iterator[Block]:
    yield Heading(tr("Land parcel: {name}", name=entry.name))
    if entry.note:
        yield WarningText(entry.note)
    shares = entry.explication.shares
    if not shares:
        return
    area = entry.explication.area
    yield explication_table(shares, area, tr("Class"))
    if notes := [*total_notes((share.area for share in shares), area), *hectares_notes([area])]:
        yield Note(" ".join(notes))


def _nothing_note() -> str:
    return tr(
        "No land use or other part lies on any parcel. Check that both layers have their "
        "true coordinate systems."
    )
