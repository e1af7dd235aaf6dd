"""The totals of an explication by class, and its printable page."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Callable, NamedTuple

from ...formats import HECTARE
from ...geodesy.cancelling import checked
from ...reports import Block, Document, Heading, Note, StyleSheet, WarningText
from ...toolkit.crs import Crs, ellipsoid_line
from ...toolkit.job import Log
from ...toolkit.parcels import (
    Explication,
    ExplicationRow,
    balancing_note,
    explication_table,
    hectares_notes,
    slivers_note,
    total_notes,
)
from ...toolkit.text import tr


class Entry(NamedTuple):
    """A parcel's name and explication, with the text of its warnings."""

    name: str
    explication: Explication
    warning: str | None


class Summary:
    """The totals of a run by class and, if `is_listing_parcels`, each parcel's table.

    A class's total is the sum of its balanced rows, so the totals add up both by class and by
    parcel.
    """

    def __init__(self, is_listing_parcels: bool) -> None:
        self._is_listing_parcels = is_listing_parcels
        self._parcels: list[Block] = []
        self._totals: dict[tuple[str, ...], ExplicationRow] = {}
        self._area = 0.0
        self._slivers: list[float] = []
        self.measured = 0
        self.not_measured = 0

    def add(self, entries: Iterable[Entry]) -> None:
        for entry in checked(entries):
            if self._is_listing_parcels:
                self._parcels += _parcel_blocks(entry)
            explication = entry.explication
            if not explication.rows:
                self.not_measured += 1
                continue
            self.measured += 1
            self._area += explication.area
            self._slivers += explication.slivers
            for row in explication.rows:
                empty = ExplicationRow(row.classes, area=0, balanced_area=0)
                so_far = self._totals.get(row.classes, empty)
                area = so_far.area + row.area
                balanced_area = so_far.balanced_area + row.balanced_area
                self._totals[row.classes] = empty._replace(area=area, balanced_area=balanced_area)

    def hectares(self, is_wanted: Callable[[ExplicationRow], bool]) -> float:
        """Return the balanced hectares of the totals that `is_wanted` accepts."""
        return sum(row.balanced_area for row in self._totals.values() if is_wanted(row)) / HECTARE

    def report_to(self, log: Log) -> None:
        """Log the slivers, and warn if nothing covers any parcel."""
        if self._slivers:
            log.info(slivers_note(self._slivers))
        if self._is_all_uncovered:
            log.warn(_all_uncovered_warning())

    def page(self, surface_note: str, crs: Crs | None) -> Document:
        """Return the report: the totals, and then the parcels' tables."""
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
            yield WarningText(_all_uncovered_warning())
        if self.not_measured:
            yield WarningText(
                tr(
                    "Parcels that have no result and are in no total: {count}.",
                    count=self.not_measured,
                )
            )
        rows = sorted(self._totals.values(), key=lambda row: row.sort_key)
        yield explication_table(rows, self._area, tr("Class"))
        notes = [
            surface_note,
            balancing_note(),
            tr("The totals in hectares are the sums of the parcels' rounded rows."),
            *total_notes((row.area for row in rows), self._area),
        ]
        if self._slivers:
            notes.append(slivers_note(self._slivers))
        yield Note(" ".join(notes))


def _parcel_blocks(entry: Entry) -> Iterator[Block]:
    yield Heading(tr("Land parcel: {name}", name=entry.name))
    if entry.warning:
        yield WarningText(entry.warning)
    rows = entry.explication.rows
    if not rows:
        return
    area = entry.explication.area
    yield explication_table(rows, area, tr("Class"))
    if notes := [*total_notes((row.area for row in rows), area), *hectares_notes([area])]:
        yield Note(" ".join(notes))


def _all_uncovered_warning() -> str:
    return tr(
        "No land use or other part lies on any parcel. Check that both layers have their "
        "true coordinate systems."
    )
