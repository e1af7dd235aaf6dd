"""The catalogue that the user's choice of points makes, with its account of what was changed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...geodesy.arrays import sequence_starts
from ...geodesy.cancelling import checked
from ...geodesy.errors import Message
from ..corners import MIN_ARC_CORNERS, MIN_CORNERS
from .model import Catalogue, ListedParcel, ListedRing, RowRole, line_ranges

if TYPE_CHECKING:
    from .selection import Selection

_MAX_NAMES_SHOWN = 30  # in the log's account of a new order
# Rows among the points at which another parcel may begin.
_PARTING_ROLES = (RowRole.TOTAL, RowRole.TEXT, RowRole.PARCEL_HEADING)


class SelectedCatalogue(NamedTuple):
    """The catalogue that a selection makes, and where its points and parcels are in the whole one."""

    catalogue: Catalogue
    point_indexes: Sequence[int]
    parcel_indexes: Sequence[int]


def selected_catalogue(selection: Selection) -> SelectedCatalogue:
    """Return the catalogue of the ticked points, whose log and issues say what was changed.

    It has none of the file's sides, which are those of the file's own boundary. If a parcel is
    left out it has no other numbers either, since they may be that parcel's.
    """
    whole = selection.candidates.catalogue
    if selection.is_initial and selection.has_all:
        unchanged = replace(whole, log=[], issues=[])
        return SelectedCatalogue(unchanged, range(len(whole.lines)), range(len(whole.parcels)))
    return _Builder(selection).build()


class _Builder:
    """The making of a catalogue from a selection's points."""

    def __init__(self, selection: Selection) -> None:
        self._selection = selection
        self._whole = whole = selection.candidates.catalogue
        self._catalogue = Catalogue(
            is_in_wgs_84=whole.is_in_wgs_84, is_in_metres=whole.is_in_metres, origin=whole.origin
        )
        self._indexes: list[int] = []
        self._reordered: list[int] = []  # the points of the contours that have a new order
        self._guessed_lines: list[int] = []  # at which the contours in a guessed order start
        self._labelled = {
            index for ring in whole.rings if ring.is_labelled for index in ring.points
        }
        self._arcs = _arcs(whole)
        self._kept_arcs: set[int] = set()  # by the index of the point at which the file starts each

    def build(self) -> SelectedCatalogue:
        selection = self._selection
        candidates = selection.candidates
        ticked = selection.order[selection.is_ticked[selection.order]]
        by_contour: dict[int, list[int]] = defaultdict(list)
        for contour, index in zip(candidates.contour_of[ticked].tolist(), ticked.tolist()):
            by_contour[contour].append(index)
        parcels: dict[int, ListedParcel] = {}
        for number, points in checked(sorted(by_contour.items())):
            contour = candidates.contours[number]
            listed = self._whole.parcels[contour.parcel]
            parcel = parcels.setdefault(contour.parcel, replace(listed, rings=[]))
            parcel.rings += self._add_rings(points)
            if contour.points[0] in self._whole.open_from:
                self._catalogue.open_from.add(parcel.rings[-1].points[0])
            if points != sorted(points):
                self._reordered += points
                if not selection.guessed.isdisjoint(points):
                    self._guessed_lines.append(self._whole.lines[points[0]])
        self._catalogue.parcels = list(parcels.values())
        counts = [len(by_contour.get(number, ())) for number in range(len(candidates.contours))]
        if not selection.left_out_parcels:
            self._keep_areas_beside()
            self._keep_other_rows(sequence_starts(counts).tolist())
        if candidates.is_bare_list:
            self._warn_of_crossed_rows()
        self._report()
        return SelectedCatalogue(self._catalogue, self._indexes, list(parcels))

    def _add_rings(self, points: list[int]) -> Iterator[ListedRing]:
        """Add a contour's points, and yield its rings. A repeat of a ring's first point closes it."""
        whole = self._whole
        ring: list[int] = []
        for index in points:
            at = len(self._indexes)
            self._indexes.append(index)
            self._catalogue.add_point(
                whole.lines[index],
                whole.names[index],
                *whole.point(index),
                whole.heights[index],
                whole.codes[index],
            )
            if index in whole.misclosures:
                self._catalogue.misclosures[at] = whole.misclosures[index]
            first = self._indexes[ring[0]] if ring else index
            min_corners = MIN_ARC_CORNERS if first in whole.bulges else MIN_CORNERS
            if len(ring) >= min_corners and whole.point(index) == whole.point(first):
                yield self._ring(ring, closing=at)
                ring = []
            else:
                ring.append(at)
        if ring:
            yield self._ring(ring, closing=None)

    def _ring(self, points: list[int], closing: int | None) -> ListedRing:
        """Return a ring of added points, and give it the arcs whose ends are still neighbours."""
        ring = ListedRing(points, closing, is_labelled=self._indexes[points[0]] in self._labelled)
        for at, following in _sides(ring) if self._arcs else ():
            start, end = self._indexes[at], self._indexes[following]
            if self._arcs.get(start) == end:
                self._catalogue.bulges[at] = self._whole.bulges[start]
                self._kept_arcs.add(start)
            elif self._arcs.get(end) == start and len(ring.points) >= MIN_CORNERS:
                self._catalogue.bulges[at] = -self._whole.bulges[end]
                self._kept_arcs.add(end)
        return ring

    def _keep_areas_beside(self) -> None:
        """Keep the areas that stand beside the points. A parcel keeps one even if its point is gone."""
        beside = self._whole.areas_beside
        kept = {at: beside[index] for at, index in enumerate(self._indexes) if index in beside}
        for listed, parcel in zip(self._whole.parcels, self._catalogue.parcels) if beside else ():
            stated = [beside[index] for index in listed.points if index in beside]
            if stated and not any(at in kept for at in parcel.points):
                kept[parcel.points[0]] = stated[-1]
        self._catalogue.areas_beside = kept

    def _keep_other_rows(self, contour_starts: list[int]) -> None:
        """Keep the rows that are neither points nor sides, for the check of their numbers."""
        self._catalogue.suspect_lines = self._whole.suspect_lines
        self._catalogue.other_rows = [
            row._replace(points_above=self._count_above(row.points_above, contour_starts))
            for row in self._whole.other_rows
            if row.role != RowRole.SIDE
        ]

    def _warn_of_crossed_rows(self) -> None:
        """Warn of the rows for which the file was refused as polygons, if a ring spans them.

        A boundary is often measured from several stations, so they count only if nothing is chosen.
        """
        roles = (*_PARTING_ROLES, RowRole.STATION) if self._selection.has_all else _PARTING_ROLES
        is_spanned = np.zeros(len(self._whole.lines) + 1, dtype=bool)  # the gap above each point
        for ring in self._catalogue.rings:
            indexes = [self._indexes[at] for at in ring.points]
            is_spanned[min(indexes) + 1 : max(indexes) + 1] = True
        rows = [r for r in self._whole.other_rows if r.role in roles and is_spanned[r.points_above]]
        if rows:
            lines = [row.line for row in rows]
            message = Message(
                "The boundary goes on across “{text}”. If another parcel begins there, tick the "
                "points of only one. Lines: {lines}.",
                text=rows[0].quoted,
                lines=line_ranges(lines),
            )
            self._catalogue.warn(message, lines)

    def _count_above(self, index: int, contour_starts: list[int]) -> int:
        """Return how many added points lie above a row, which the file has just above a point."""
        candidates = self._selection.candidates
        if index == len(self._whole.lines):
            return contour_starts[-1]
        contour = candidates.contour_of[candidates.first_by_closing.get(index, index)]
        start, end = contour_starts[contour : contour + 2]
        return start if index == candidates.contours[contour].points[0] else min(start + 1, end)

    def _report(self) -> None:
        selection = self._selection
        whole, catalogue = self._whole, self._catalogue
        left_out = np.flatnonzero(selection.candidates.is_candidate & ~selection.is_ticked).tolist()
        if left_out:
            message = Message(
                "Points that are not ticked, and are left out: {count}. Lines: {lines}.",
                count=len(left_out),
                lines=line_ranges(whole.lines[index] for index in left_out),
            )
            catalogue.log.append(message)
        if self._reordered:
            catalogue.log.append(self._order_message())
        message = Message(
            "The order of the corners is a guess: other orders do not cross themselves either, and "
            "give other areas. Check the drawing against your field sketch. Lines where such "
            "boundaries start: {lines}.",
            lines=line_ranges(self._guessed_lines),
        )
        catalogue.warn_of_lines(message, self._guessed_lines)
        lost = (start for start in self._arcs if start not in self._kept_arcs)
        touched = (start for start in lost if selection.is_ticked[[start, self._arcs[start]]].any())
        lines = [whole.lines[start] for start in touched]
        message = Message(
            "Some arcs are left out, since their ends are no longer neighbours. The sides there "
            "are straight. Lines: {lines}.",
            lines=line_ranges(lines),
        )
        catalogue.warn_of_lines(message, lines)

    def _order_message(self) -> Message:
        """Return the new order by the points' names or, if some have none, by their lines."""
        shown = self._reordered[:_MAX_NAMES_SHOWN]
        rest = ", …" if len(self._reordered) > len(shown) else ""
        names = [self._whole.names[index] for index in shown]
        if all(names):
            return Message(
                "The corners are not in the file's order, but in this one: {names}.",
                names=", ".join(names) + rest,
            )
        return Message(
            "The corners are not in the file's order, but in that of lines {lines}.",
            lines=", ".join(str(self._whole.lines[index]) for index in shown) + rest,
        )


def _sides(ring: ListedRing) -> Iterator[tuple[int, int]]:
    return zip(ring.points, [*ring.points[1:], ring.points[0]])


def _arcs(catalogue: Catalogue) -> dict[int, int]:
    """Return the index of the point at which each arc ends, by that of its start."""
    sides = (side for ring in catalogue.rings for side in _sides(ring)) if catalogue.bulges else ()
    return {start: end for start, end in sides if start in catalogue.bulges}
