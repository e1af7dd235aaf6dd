"""The fourth stage: which rows are points. Their other cells are kept for the next stage."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ...geodesy.errors import LineError, Message
from ..areas import StatedArea
from .axes import Axes, Place
from .cells import cell_at
from .model import Catalogue, ColumnRole, Row
from .other_rows import OtherRows, unreadable
from .row_profile import Habits
from .table import Table
from .values import area_in, without_area

_MAY_STATE_AREA = re.compile(r"[=²]|[аa]\b|[мm]\^?2|кв|площ|sq", re.IGNORECASE)
_LONGEST_RING = 2000  # in a search for the point that a row repeats


@dataclass
class SpareCells:
    """What the points' rows hold besides coordinates, column by column."""

    columns: dict[int, list[str]] = field(default_factory=dict)
    # By a point's index: the words that its row has before the first column of the others.
    overflow: dict[int, str] = field(default_factory=dict)
    short_rows: list[int] = field(default_factory=list)  # with fewer words there than the others

    def add(self, index: int, cells: list[str]) -> None:
        for at, cell in enumerate(cells):
            if cell and at not in self.columns:
                self.columns[at] = [""] * index
        for at, column in self.columns.items():
            column.append(cell_at(cells, at))


def sort_rows(table: Table, found: Catalogue) -> SpareCells:
    """File each of a table's rows in the catalogue, as a point or as something else."""
    axes = table.axes
    habits = table.habits
    others = OtherRows(axes, habits, found.layout.get(ColumnRole.AREA), found)
    points = _Points(axes, habits, found)
    for row in table.rows:
        shift = habits.shift_of(row.cells)
        place = axes.place(row.cells, shift)
        if place is None or others.claims(row, place, shift):
            others.add(row)
        else:
            points.add(row, place, shift)
            others.last_leading = row.cells[: axes.first + shift]
    others.finish()
    return points.spare


class _Points:
    def __init__(self, axes: Axes, habits: Habits, catalogue: Catalogue) -> None:
        self.spare = SpareCells()
        self._axes = axes
        self._habits = habits
        self._found = catalogue

    def add(self, row: Row, place: Place, shift: int) -> None:
        axes = self._axes
        found = self._found
        index = len(found.lines)
        cells = row.cells[shift:] if shift >= 0 else [""] * -shift + row.cells
        if shift < 0:
            self.spare.short_rows.append(index)
        if shift > 0:
            self.spare.overflow[index] = " ".join(row.cells[:shift])
        if self._habits.has_second_point(cells):
            message = Message(
                "Line {number} holds a second pair of coordinates. Put each point on its own "
                "line. To read only one pair, fill in “Columns” under the advanced parameters, "
                "or click the columns' headers in the window.",
                number=row.line,
            )
            raise LineError(message, row.line)
        if self._habits.has_split_number(cells) and not self._repeats(place):
            raise unreadable(row)
        spare = axes.spare(cells)
        text = "\t".join(spare)
        if _MAY_STATE_AREA.search(text) and (area := self._area_beside(row, spare, shift)):
            found.areas_beside[index] = area
            spare[axes.last :] = without_area(spare[axes.last :])
        self.spare.add(index, spare)
        found.lines.append(row.line)
        found.north.append(place[0])
        found.east.append(place[1])

    def _area_beside(self, row: Row, spare: list[str], shift: int) -> StatedArea | None:
        """After the coordinates, or with its unit in a label before them."""
        after = area_in("\t".join(spare[self._axes.last :]))
        before = area_in("\t".join(row.cells[: self._axes.first + shift]))
        return after or (before if before and before.unit else None)

    def _repeats(self, place: Place) -> bool:
        found = self._found
        return place in zip(found.north[-_LONGEST_RING:], found.east[-_LONGEST_RING:])
