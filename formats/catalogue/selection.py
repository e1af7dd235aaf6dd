"""The user's choice among a catalogue's points: which are corners, and in what order.

A point is known by its index in the catalogue, since one line of a file may hold several.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest
from statistics import mode
from typing import NamedTuple

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.cancelling import checked
from ..look_alikes import as_latin
from .model import Catalogue, ListedParcel, ListedRing, RowRole
from .selected_catalogue import SelectedCatalogue, selected_catalogue
from .text.side_rows import side_row


class Contour(NamedTuple):
    """The points, by their indexes, among which a point can be moved. Most often they are a ring."""

    parcel: int
    points: list[int]


class Candidates:
    """A catalogue's points as candidates for corners. A point stays in its parcel and its contour.

    A row that only closes a ring is no candidate, and follows the ring's first point. But a repeat
    may be a base or a mark that was measured again, if some ring of its parcel does not close or
    starts at a point with an odd code. Then it is a candidate, and ends a ring only if it still
    repeats the ring's first point.

    `is_bare_list` is true for a file that can be read as points, but not as polygons.
    """

    def __init__(self, catalogue: Catalogue, is_bare_list: bool = False) -> None:
        self.catalogue = catalogue
        self.is_bare_list = is_bare_list
        self.contours: list[Contour] = []
        self.first_by_closing: dict[int, int] = {}
        for number, parcel in enumerate(checked(catalogue.parcels)):
            self.contours += (Contour(number, points) for points in self._contours_of(parcel))
        self.contour_of = np.full(len(catalogue.lines), -1)  # −1 for a point that is no candidate
        for number, contour in enumerate(self.contours):
            self.contour_of[contour.points] = number
        self.is_candidate = self.contour_of >= 0

    @cached_property
    def by_code(self) -> dict[str, list[int]]:
        """The candidates that have each code, in its commonest spelling. "" stands for no code."""
        codes = self.catalogue.codes
        by_key = defaultdict(list)
        for index in np.flatnonzero(self.is_candidate).tolist():
            by_key[_code_key(codes[index])].append(index)
        return {mode(codes[index] for index in points): points for points in by_key.values()}

    @cached_property
    def joins(self) -> set[int]:
        """The points at which a parcel goes on after a break, or one of its several rings begins."""
        catalogue = self.catalogue
        joins = {*catalogue.parcel_labels, *(row.points_above for row in catalogue.other_rows)}
        for parcel in catalogue.parcels:
            joins.discard(parcel.rings[0].points[0])
            if len(parcel.rings) > 1:
                joins.update(ring.points[0] for ring in parcel.rings)
        return joins

    def has_points_of(self, other: Candidates) -> bool:
        """Return whether another reading has the same points, though X and Y may be exchanged."""
        own, theirs = self.catalogue, other.catalogue
        is_same = (own.north, own.east) in (
            (theirs.north, theirs.east),
            (theirs.east, theirs.north),
        )
        return is_same and own.lines == theirs.lines

    def _contours_of(self, parcel: ListedParcel) -> Iterator[list[int]]:
        closings = {r.closing: r.points[0] for r in parcel.rings if r.closing is not None}
        may_be_one_ring = len(parcel.rings) > 1 and any(map(self._starts_oddly, parcel.rings))
        if len(closings) == len(parcel.rings) and not may_be_one_ring:
            self.first_by_closing.update(closings)
            yield from (ring.points for ring in parcel.rings)
            return
        points: list[int] = []
        for ring, following in zip_longest(parcel.rings, parcel.rings[1:]):
            points += ring.points if ring.closing is None else [*ring.points, ring.closing]
            if ring.closing is None or following is None or following.is_labelled:
                yield points
                points = []

    def _starts_oddly(self, ring: ListedRing) -> bool:
        """Whether a ring with no label starts at a point whose code is not its commonest."""
        codes = [_code_key(self.catalogue.codes[index]) for index in ring.points]
        counts = Counter(codes)
        return not ring.is_labelled and counts[codes[0]] < max(counts.values())


def _code_key(code: str) -> str:
    """Return a text that is the same for codes which differ only in case or in look-alike letters."""
    return as_latin(code.upper())


@dataclass(frozen=True, eq=False)
class Selection:
    """Which candidates are ticked, and their order. Each change returns a new selection.

    A move exchanges only ticked points, so the others keep their places.
    """

    candidates: Candidates
    is_ticked: Array  # by a point's index
    order: Array  # the indexes of all the points
    guessed: frozenset[int] = frozenset()  # points in an offered order that was one of several

    @classmethod
    def initial(cls, candidates: Candidates) -> Selection:
        """Return the file as it is: every point ticked, or none if they make no polygons."""
        is_ticked = candidates.is_candidate & (not candidates.is_bare_list)
        return cls(candidates, is_ticked, np.arange(len(is_ticked)))

    @cached_property
    def is_initial(self) -> bool:
        """Whether the user has changed nothing."""
        initial = Selection.initial(self.candidates)
        return not self.is_reordered and bool((self.is_ticked == initial.is_ticked).all())

    @property
    def is_reordered(self) -> bool:
        return bool((np.diff(self.order) < 0).any())

    @property
    def has_all(self) -> bool:
        """Whether every candidate is ticked."""
        return bool((self.is_ticked == self.candidates.is_candidate).all())

    @cached_property
    def is_used(self) -> Array:
        """The mask of the ticked points, and of the rows that close rings at them."""
        is_used = self.is_ticked.copy()
        closings = self.candidates.first_by_closing
        is_used[list(closings)] = is_used[list(closings.values())]
        return is_used

    @cached_property
    def left_out_parcels(self) -> set[int]:
        """The indexes of the parcels that have no ticked point."""
        contours = self.candidates.contours
        ticked = set(self.candidates.contour_of[self.is_ticked].tolist())
        return {c.parcel for c in contours} - {contours[number].parcel for number in ticked}

    def moot_point_lines(self) -> set[int]:
        """Return the lines of the unticked points, of which the reader's warnings no longer matter.

        But a warning at a join is about all the points from there on, so they must all be unticked.
        """
        candidates = self.candidates
        matters = self.is_used.copy()
        for contour in candidates.contours:
            last_ticked = max((at for at in contour.points if self.is_ticked[at]), default=-1)
            joins = candidates.joins.intersection(contour.points)
            matters[[join for join in joins if join < last_ticked]] = True
        return self._lines_without(matters)

    def moot_side_lines(self) -> set[int]:
        """Return the lines that may give a side of which an end is unticked.

        A cell beside a point may give the side that leaves it, or the one that arrives.
        """
        whole = self.candidates.catalogue
        is_used = self.is_used
        has_next, has_previous = is_used.copy(), is_used.copy()
        for ring in whole.rings:
            has_next[ring.points] &= np.roll(is_used[ring.points], -1)
            has_previous[ring.points] &= np.roll(is_used[ring.points], 1)
        lines = self._lines_without(has_next & has_previous)
        used_names = {name for name, is_kept in zip(whole.names, is_used) if is_kept}
        unticked_names = set(whole.names) - used_names
        for row in (row for row in whole.other_rows if row.role == RowRole.SIDE):
            if named := side_row(row.cells):
                is_moot = named.start in unticked_names or named.end in unticked_names
            else:
                is_moot = row.points_above > 0 and not has_next[row.points_above - 1]
            if is_moot:
                lines.add(row.line)
        return lines

    def carried_to(self, candidates: Candidates) -> Selection | None:
        """Return this selection for a new reading of the file; None if that has other points."""
        if not candidates.has_points_of(self.candidates):
            return None
        return replace(
            self, candidates=candidates, is_ticked=self.is_used & candidates.is_candidate
        )

    def ticked(self, indexes: Sequence[int] | Array, is_ticked: bool) -> Selection:
        """Return the selection with some points ticked, or unticked."""
        ticks = self.is_ticked.copy()
        ticks[indexes] = is_ticked
        return replace(self, is_ticked=ticks & self.candidates.is_candidate)

    def with_all(self, is_ticked: bool) -> Selection:
        """Return the selection with every point ticked, or none."""
        return self.ticked(self.order, is_ticked)

    def with_every_parcel(self) -> Selection:
        """Return the selection with all the points of the parcels that are left out ticked."""
        contours = (c for c in self.candidates.contours if c.parcel in self.left_out_parcels)
        return self.ticked([index for contour in contours for index in contour.points], True)

    def stepped(self, indexes: Sequence[int] | Array, is_forward: bool) -> Selection:
        """Return the selection with some points each moved past the next or previous ticked one."""
        order = self.order.copy()
        step = -1 if is_forward else 1
        moving = set(np.asarray(indexes).tolist())
        for places in self._places_in_contours(indexes):
            points = order[places].tolist()[::step]
            for at in range(1, len(points)):
                if points[at] in moving and points[at - 1] not in moving:
                    points[at - 1], points[at] = points[at], points[at - 1]
            order[places] = points[::step]
        return self._reordered_by_hand(order)

    def moved(self, indexes: Sequence[int] | Array, before: int | None) -> Selection:
        """Return the selection with some points put before another, or last, within their contours."""
        order = self.order.copy()
        place = len(order) if before is None else int((order == before).argmax())
        for places in self._places_in_contours(indexes):
            points = order[places]
            is_moving = np.isin(points, indexes)
            above = points[~is_moving & (places < place)]
            below = points[~is_moving & (places >= place)]
            order[places] = np.concatenate([above, points[is_moving], below])
        return self._reordered_by_hand(order)

    def with_rings(self, rings: Sequence[Sequence[int]], is_guess: bool) -> Selection:
        """Return the selection with the points of each ring in the given order."""
        order = self.order.copy()
        for ring in rings:
            order[np.isin(order, ring)] = ring
        guessed = self.guessed.union(*rings) if is_guess else self.guessed
        return replace(self, order=order, guessed=guessed)

    def in_file_order(self) -> Selection:
        """Return the selection with the same ticks, and no point moved."""
        return self._reordered_by_hand(np.arange(len(self.order)))

    @cached_property
    def applied(self) -> SelectedCatalogue:
        """The catalogue of the ticked points."""
        return selected_catalogue(self)

    def _lines_without(self, which: Array) -> set[int]:
        """Return the points' lines on which there is no point of a mask."""
        lines = np.array(self.candidates.catalogue.lines)
        return set(np.setdiff1d(lines, lines[which]).tolist())

    def _places_in_contours(self, indexes: Sequence[int] | Array) -> list[Array]:
        """Return for each contour of these points the places in `order` of its ticked points."""
        contour_of = self.candidates.contour_of
        places = np.flatnonzero(self.is_ticked[self.order])
        places = places[np.isin(contour_of[self.order[places]], contour_of[indexes])]
        contours = contour_of[self.order[places]]
        by_contour = np.argsort(contours, kind="stable")
        return np.split(places[by_contour], np.flatnonzero(np.diff(contours[by_contour])) + 1)

    def _reordered_by_hand(self, order: Array) -> Selection:
        """Return the selection in a new order. A contour in which a point moves is a guess no more."""
        moved = order[order != self.order]
        if not len(moved):
            return self
        contour_of = self.candidates.contour_of
        changed = set(contour_of[moved].tolist())
        guessed = frozenset(index for index in self.guessed if contour_of[index] not in changed)
        return replace(self, order=order, guessed=guessed)
