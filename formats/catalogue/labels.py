"""Columns that tell parcels apart: a label on every row of a parcel, or on only one of them."""

from __future__ import annotations

import re
from functools import cached_property
from itertools import islice

from .keywords import heads_parcel
from .model import Catalogue
from .values import number_in

_BLOCKS_MEASURED = 5
_HECTARES = re.compile(r"\d+[.,]\d{4}")
_DITTO = {"-//-", "–//–", "—//—", "-/-", "-«-", "-»-", '-"-', "»", "〃", "те саме", "то же"}


class Blocks:
    """A column read as labels of successive blocks of points."""

    def __init__(self, cells: list[str], catalogue: Catalogue) -> None:
        self._found = catalogue
        cells = ["" if cell in _DITTO else cell for cell in cells]
        filled = [index for index, cell in enumerate(cells) if cell]
        self.is_sparse = 2 * len(filled) <= len(cells)
        # Labels on neither the first nor the last row do not show where their blocks begin.
        self.is_adrift = self.is_sparse and not cells[0] and not cells[-1]
        rings = _closed_rings(catalogue) if self.is_adrift else []
        if rings and len(rings) == len(filled) and all(map(range.__contains__, rings, filled)):
            self.labels = {ring.start: cells[index] for ring, index in zip(rings, filled)}
            self.is_adrift = False
        elif self.is_sparse and not cells[0] and cells[-1]:
            starts = [0, *(index + 1 for index in filled[:-1])]
            self.labels = {start: cells[last] for start, last in zip(starts, filled)}
        else:
            changes = (index for index in filled if not index or cells[index] != cells[index - 1])
            self.labels = {index: cells[index] for index in changes}
        self._ends = [*list(self.labels)[1:], len(cells)]

    def __len__(self) -> int:
        return len(self.labels)

    def may_be_parcels(self, is_leading: bool) -> bool:
        """Whether each block has three points or more, and a full column never comes back to one.

        Before the coordinates the wording is enough. After them it may be that of neighbours.
        """
        if self.are_worded and is_leading:
            return True
        is_each_once = self.is_sparse or len(set(self.labels.values())) == len(self)
        are_long = all(end - start >= 3 for start, end in zip(self.labels, self._ends))
        return 0 in self.labels and are_long and is_each_once

    @cached_property
    def are_worded(self) -> bool:
        """Whether most labels say that they are of parcels, as "Ділянка 2" does."""
        are_few = 2 * len(self) <= self._ends[-1]
        return are_few and 2 * sum(map(heads_parcel, self.labels.values())) > len(self)

    @property
    def are_areas(self) -> bool:
        """Whether the label of one of the first blocks is that block's area.

        A small whole number is rather a label, and one figure on every row a height, unless it is
        written as hectares are.
        """
        if (
            len(self) == 1
            and not self.is_sparse
            and not _HECTARES.fullmatch(self.labels.get(0, ""))
        ):
            return False
        blocks = islice(zip(self.labels.items(), self._ends), _BLOCKS_MEASURED)
        return any(
            self._found.encloses(range(start, end), number_in(label))
            for (start, label), end in blocks
            if len(label) > 2
        )

    def are_borne_out(self, names: list[str] | None) -> bool:
        """Whether the wording, closed rings or numbers that start again show them to be parcels."""
        if self.are_worded:
            return True
        if len(self) < 2 or not self.may_be_parcels(is_leading=False):
            return False
        place = self._found.place
        are_closed = all(
            place(start) in map(place, range(start + 3, end))
            for start, end in zip(self.labels, self._ends)
        )
        return are_closed or (names is not None and len({names[at] for at in self.labels}) == 1)


def _closed_rings(found: Catalogue) -> list[range]:
    """The points' indexes ring by ring. None at all, if the last ring does not close."""
    rings = []
    start = 0
    for index in range(len(found.lines)):
        if index >= start + 3 and found.place(index) == found.place(start):
            rings.append(range(start, index + 1))
            start = index + 1
    return rings if start == len(found.lines) else []
