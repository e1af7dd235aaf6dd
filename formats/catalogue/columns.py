"""The fifth stage: the role of each column beside the coordinates, by its title or its values."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from itertools import islice

from ...geodesy import GeodesyError
from ...geodesy.errors import Message
from .axes import Axes
from .cells import cell_at
from .guessing import is_serial
from .labels import Blocks
from .model import Catalogue, ColumnRole, Layout
from .row_profile import Habits
from .titles import Title, title_of
from .values import is_no_value, is_whole, number_in

_SAMPLE = 300
_BY_TITLE = {
    ColumnRole.NAME: (Title.POINT, Title.LABEL, Title.NUMBER),
    ColumnRole.HEIGHT: (Title.HEIGHT,),
    ColumnRole.CODE: (Title.CODE, Title.REMARK),
    ColumnRole.PARCEL: (Title.PARCEL,),
    ColumnRole.CONTOUR: (Title.CONTOUR,),
    ColumnRole.AREA: (Title.AREA,),
}


def titled_layout(axes: Axes) -> Layout:
    """The roles that the header gives. Of rivals, a name is before the coordinates, others after."""
    layout = {ColumnRole.NORTH: axes.north, ColumnRole.EAST: axes.east}
    coordinates = {at for pair in axes.header_pairs for at in (pair.north, pair.east)}
    titles = {at: title_of(cell) for at, cell in enumerate(axes.titles) if at not in coordinates}
    for role, kinds in _BY_TITLE.items():
        rivals = [at for kind in kinds for at, title in titles.items() if title == kind]
        belongs_before = role in (ColumnRole.NAME, ColumnRole.PARCEL, ColumnRole.CONTOUR)
        rivals.sort(key=lambda at: (at < axes.first) != belongs_before)
        if rivals:
            layout[role] = rivals[0]
    if ColumnRole.CONTOUR in layout and ColumnRole.PARCEL not in layout:
        layout[ColumnRole.PARCEL] = layout.pop(ColumnRole.CONTOUR)
    return layout


class ColumnFinder:
    """Adds to a catalogue's layout the roles that the columns' values show."""

    def __init__(
        self, axes: Axes, columns: dict[int, list[str]], catalogue: Catalogue, for_shapes: bool
    ) -> None:
        self._axes = axes
        self._columns = dict(sorted(columns.items()))
        self._found = catalogue
        self._layout = catalogue.layout
        self._for_shapes = for_shapes

    def find(self) -> None:
        layout = self._layout
        if ColumnRole.AREA not in layout:
            self._find_area_by_size()
        if ColumnRole.PARCEL not in layout and not self._found.parcel_labels:
            self._find_parcel()
        if ColumnRole.NAME not in layout:
            self._find_name_before()
        if ColumnRole.AREA not in layout:
            self._find_area()
        if ColumnRole.HEIGHT not in layout:
            self._find_height()
        if ColumnRole.NAME not in layout:
            self._find_name_under_other_title()
        if ColumnRole.NAME not in layout:
            self._find_name_after()
        if ColumnRole.CODE not in layout:
            self._find_code()

    def _free(self, is_before: bool | None = None, titled: bool = True) -> list[int]:
        """Columns with no role yet, and with no title or, if `titled`, one that says nothing."""

        def is_free(at: int) -> bool:
            title = cell_at(self._axes.titles, at)
            # "Н" before the coordinates may be a number as well as a height.
            is_silent = title_of(title) is None or (len(title) == 1 and at < self._axes.first)
            is_on_side = is_before is None or is_before == (at < self._axes.first)
            is_other_pair = any(at in pair[:2] for pair in self._axes.header_pairs if title)
            is_open = not title or (titled and is_silent and not is_other_pair)
            return is_open and is_on_side and at not in self._layout.values()

        return list(filter(is_free, self._columns))

    def _find_parcel(self) -> None:
        free = self._free()
        candidates = {at: Blocks(cells, self._found) for at, cells in self._columns.items()}
        candidates = {
            at: blocks
            for at, blocks in candidates.items()
            if blocks.may_be_parcels(at < self._axes.first)
            and (at in free or self._belies_title(at, blocks))
        }
        candidates = {
            at: blocks for at, blocks in candidates.items() if not self._has_fractions(at)
        }
        others = [at for at in self._free(is_before=True) if at not in candidates]
        name = self._layout.get(ColumnRole.NAME, others[-1] if others else None)
        if name in candidates:  # the labels stand under the title of names
            filled = [at for at in self._columns if at < self._axes.first and at not in candidates]
            name = filled[-1] if filled else None
        names = self._columns.get(name) if name is not None else None

        def rank(at: int) -> tuple[bool, int]:
            return candidates[at].are_worded, len(candidates[at])

        doubtful = []
        for at in sorted(candidates, key=rank, reverse=True):
            blocks = candidates[at]
            is_before_name = at < (
                self._axes.first if name is None else min(name, self._axes.first)
            )
            is_untitled = not cell_at(self._axes.titles, at)
            is_label = is_before_name and (is_untitled or name is None)
            if is_label or blocks.are_borne_out(names):
                self._take_for_parcels(at, name)
                return
            if len(blocks) > 1:
                doubtful.append(at)
        if doubtful and self._for_shapes:
            self._settle_doubtful_parcels(doubtful[0], name)

    def _belies_title(self, at: int, blocks: Blocks) -> bool:
        """Whether a column holds a label for each block of points, whatever its title says."""
        is_of_sides = (
            title_of(cell_at(self._axes.titles, at)) == Title.OF_NO_USE
        )  # as neighbours are
        if len(blocks) < 2 or is_of_sides or at == self._layout.get(ColumnRole.CONTOUR):
            return False
        if at == self._layout.get(ColumnRole.AREA) and self._is_numeric(at):
            return False
        return blocks.is_sparse and (blocks.are_worded or at < self._axes.first)

    def _take_for_parcels(self, at: int, name: int | None) -> None:
        for role in [role for role, column in self._layout.items() if column == at]:
            del self._layout[role]
            if role == ColumnRole.NAME and name is not None:
                self._layout[role] = name
        self._layout[ColumnRole.PARCEL] = at

    def _settle_doubtful_parcels(self, at: int, name: int | None) -> None:
        """A column in blocks may be of codes as well as of parcels."""
        is_before = at < self._axes.first
        if is_before and cell_at(self._axes.titles, at) and not self._is_sparse(at):
            raise GeodesyError(
                "Column {number} may hold the parcels' names, but its title does not say so. "
                "Say what it holds: fill in “Columns” under the advanced parameters, or click "
                "the columns' headers in the window.",
                number=at + 1,
            )
        if is_before:
            self._take_for_parcels(at, name)
            message = Message(
                "Column {number} is taken for the parcels' names. If it holds the points' "
                "codes, fill in “Columns” under the advanced parameters, or click the columns' "
                "headers in the window.",
                number=at + 1,
            )
        else:
            message = Message(
                "Column {number} is not taken for the parcels' names. If it holds them, fill in "
                "“Columns” under the advanced parameters, or click the columns' headers in the "
                "window.",
                number=at + 1,
            )
        self._found.warn(message)

    def _find_name_before(self) -> None:
        """The last column before the coordinates, unless that holds codes and an earlier one names."""
        filled = [at for at in self._free(is_before=True) if not self._is_sparse(at)]
        filled = filled or self._free(is_before=True)
        like_names = [at for at in filled if not self._is_like_codes(at)]
        unrepeated = [at for at in filled if not self._repeats(at)]
        choice = like_names or unrepeated or filled
        whole = [at for at in choice if not self._has_fractions(at)]
        if not choice:
            return
        *rivals, name = whole or choice
        self._layout[ColumnRole.NAME] = name
        if rivals and self._is_numeric(name) and not self._is_serial(name):
            message = Message(
                "Column {number} is taken for the points' names. If they are in column {other}, "
                "fill in “Columns” under the advanced parameters, or click the columns' headers "
                "in the window.",
                number=name + 1,
                other=rivals[-1] + 1,
            )
            self._found.warn(message)

    def _find_name_under_other_title(self) -> None:
        """With no other names, a leading column "Код пункту" or "Кут" holds them."""
        code = self._layout.get(ColumnRole.CODE)
        taken = set(self._layout.values()) - {code}
        for at in (at for at in self._columns if at < self._axes.first and at not in taken):
            is_measure = self._has_fractions(at) or self._are_angles(at)
            if not is_measure and not self._repeats(at) and not self._is_sparse(at):
                self._layout[ColumnRole.NAME] = at
                if at == code:
                    del self._layout[ColumnRole.CODE]
                return

    def _find_name_after(self) -> None:
        for at in self._free(is_before=False, titled=False):
            is_number = self._has_fractions(at) or re.fullmatch(
                r"\d\d:\d\d\S*", self._sample(at)[0]
            )
            is_code = self._repeats(at) or (self._is_like_codes(at) and self._is_reused(at))
            if not is_number and not is_code and not self._is_sparse(at):
                self._layout[ColumnRole.NAME] = at
                return

    def _find_area_by_size(self) -> None:
        """Numbers, one to a block of points, that are the areas of their blocks."""
        for at in self._free(is_before=False, titled=False):
            if self._is_numeric(at) and Blocks(self._columns[at], self._found).are_areas:
                self._layout[ColumnRole.AREA] = at
                return

    def _find_area(self) -> None:
        """Numbers that stand only beside a parcel's closing point, its last, or its label."""
        found = self._found
        sparse = [at for at in self._free(titled=False) if self._is_sparse(at, 3)]
        sparse = [at for at in sparse if self._is_numeric(at)]
        if not sparse:
            return
        label_cells = self._columns.get(self._layout.get(ColumnRole.PARCEL, -1))
        starts = set(Blocks(label_cells, found).labels if label_cells else found.parcel_labels)
        ends = {len(found.lines), *starts, *(row.points_above for row in found.other_rows)}
        expected = starts | {end - 1 for end in ends}
        first_at = {found.place(index): index for index in reversed(range(len(found.lines)))}
        for at in sparse:
            filled = [index for index, cell in enumerate(self._columns[at]) if cell]
            if all(i in expected or first_at[found.place(i)] < i - 2 for i in filled):
                self._layout[ColumnRole.AREA] = at
                return

    def _find_height(self) -> None:
        """The column right after the coordinates, if it holds numbers that are nothing else."""
        at = next((at for at in self._columns if at > self._axes.last), None)
        if at not in self._free(titled=False) or at is None or not self._is_numeric(at):
            return
        numbers = [number_in(cell) or 0.0 for cell in self._sample(at)]
        are_whole = not self._has_fractions(at)
        if (are_whole and is_serial(numbers)) or self._are_side_lengths(at):
            return
        self._layout[ColumnRole.HEIGHT] = at
        if are_whole and self._axes.north in Habits(self._axes).fractional and any(numbers):
            message = Message(
                "Column {number} is taken for heights, though its numbers are whole. If they "
                "are something else, fill in “Columns” under the advanced parameters, or click "
                "the columns' headers in the window.",
                number=at + 1,
            )
            self._found.warn(message)

    def _find_code(self) -> None:
        for at in self._free(titled=False):
            if not self._has_fractions(at) and not self._is_serial(at) and not self._are_angles(at):
                self._layout[ColumnRole.CODE] = at
                return

    def _sample(self, at: int) -> list[str]:
        filled = (cell for cell in self._columns[at] if not is_no_value(cell))
        return list(islice(filled, _SAMPLE)) or [""]

    def _is_sparse(self, at: int, ratio: int = 2) -> bool:
        cells = self._columns[at]
        return ratio * (len(cells) - cells.count("")) <= len(cells)

    def _is_numeric(self, at: int) -> bool:
        return _mostly(number_in(cell) is not None for cell in self._sample(at))

    def _has_fractions(self, at: int) -> bool:
        numbers = [cell for cell in self._sample(at) if number_in(cell) is not None]
        return self._is_numeric(at) and not all(map(is_whole, numbers))

    def _is_serial(self, at: int) -> bool:
        return self._is_numeric(at) and is_serial(
            [number_in(cell) or 0 for cell in self._sample(at)]
        )

    def _are_angles(self, at: int) -> bool:
        return _mostly("°" in cell for cell in self._sample(at))

    def _repeats(self, at: int) -> bool:
        """Whether many values are those of the row above, at another place, as no name is."""
        cells = self._columns[at][:_SAMPLE]
        place = self._found.place
        repeats = sum(
            bool(cells[index])
            and cells[index] == cells[index - 1]
            and place(index) != place(index - 1)
            for index in range(1, len(cells))
        )
        return 5 * repeats >= len(cells) or (
            len(cells) > 8 and 4 * len(set(cells)) <= len(cells) < 99
        )

    def _is_reused(self, at: int) -> bool:
        """Whether one value stands at two places."""
        cells = self._columns[at][:_SAMPLE]
        return len(set(zip(cells, map(self._found.place, range(len(cells)))))) > len(set(cells))

    def _is_like_codes(self, at: int) -> bool:
        are_words = _mostly(
            len(cell) > 2 and not re.search(r"\d", cell) for cell in self._sample(at)
        )
        return are_words or self._repeats(at)

    def _are_side_lengths(self, at: int) -> bool:
        """Whether each number is the distance to the next point, or from the one before."""
        numbers = [number_in(cell) for cell in self._columns[at][:_SAMPLE]]
        places = [self._found.place(index) for index in range(len(numbers))]
        sides = list(map(math.dist, places, places[1:]))
        return len(sides) > 1 and any(
            _mostly(n is not None and n > 0 and abs(n - side) < 0.06 for n, side in zip(run, sides))
            for run in (numbers, numbers[1:])
        )


def _mostly(flags: Iterable[bool]) -> bool:
    votes = list(flags)
    return 2 * sum(votes) > len(votes)
