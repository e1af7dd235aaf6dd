"""The rows of a table of shares: which are shares, and which their totals.

Only a row that can be nothing but a total is left out quietly. Any other that may be one is warned
of, whether it gets land or not.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto

from ....formats import HECTARE, is_proper_name, is_total_label, means_together_with
from ....geodesy.cancelling import checked
from ....toolkit.job import Job
from ....toolkit.text import fixed, tr
from .table_rows import TableRow, table_rows

# Fewer rows have no total worth writing, and the second of two equal shares would pass for it.
_FEWEST_ADDED = 2
# A row that looks like a total may miss the sum by this share, as in a table rounded to 0.01 ha.
_LOOSE_MISS = 0.005
# An heir often holds up to this many equal shares as one.
_MOST_HELD_TOGETHER = 3
_ROUND_AREA = HECTARE / 2
_FILLERS = "-–—xхXХ"  # what stands in a cell that does not apply


class _Look(Enum):
    """What a row seems to be, before its area is compared with the others'."""

    TOTAL = auto()  # “Разом” in place of the name
    LABELLED = auto()  # “Разом з дорогами” there
    ODD = auto()  # an owner “Сума О. І.”, or a row that lacks the name or the number
    SHARE = auto()


def share_rows(job: Job) -> list[TableRow]:
    """Return the table's rows without the empty ones and the totals, of which the log is told."""
    return _Sorter(job, table_rows(job)).shares()


def numbered_share(number: int) -> str:
    return tr("Share {number}", number=number)


class _Sorter:
    def __init__(self, job: Job, rows: Sequence[TableRow]) -> None:
        self._job = job
        self._rows = rows
        counts = Counter(column for row in rows for column in row.filled)
        usual = {column for column, count in counts.items() if 2 * count > len(rows)}
        self._looks = [_look(row, usual) for row in rows]
        self._shares: list[TableRow] = []
        self._totals: set[int] = set()  # by index, the rows found to be so, with land or without

    def shares(self) -> list[TableRow]:
        for index, row in enumerate(checked(self._rows)):
            look = self._looks[index]
            if look == _Look.TOTAL:
                self._leave_total(index)
            elif look == _Look.LABELLED and (not row.area_text or self._is_sum(index)):
                self._leave_labelled(index)
            else:
                self._take(index)
        return self._shares

    def _leave_total(self, index: int) -> None:
        row = self._rows[index]
        self._job.log.info(tr("The table's row of totals is left out: “{label}”.", label=row.label))
        if row.area > 0 and not any(self._addends(index, is_loose=False)):
            self._warn_of_wrong_total(index)
        self._totals.add(index)

    def _leave_labelled(self, index: int) -> None:
        row = self._rows[index]
        self._totals.add(index)
        self._job.log.warn(
            tr(
                "Row {number}, “{label}”, is taken for a total, and gets no land. If it is a share, "
                "begin its name with another word.",
                number=row.number,
                label=row.label,
            )
        )

    def _take(self, index: int) -> None:
        row = self._rows[index]
        self._shares.append(row)
        name = row.name or numbered_share(len(self._shares))
        if self._is_sum(index):
            self._totals.add(index)
            self._job.log.warn(
                tr(
                    "Row {number}, “{name}”, is the sum of the rows next to it, and is cut as a "
                    "share. If it is their total, remove it or call it “Total”.",
                    number=row.number,
                    name=name,
                )
            )
        elif self._looks[index] == _Look.LABELLED and self._is_suspect(index):
            self._job.log.warn(
                tr(
                    "Row {number}, “{name}”, begins like a total but is not the sum of the rows "
                    "next to it, and is cut as a share. If it is their total, remove it or call it "
                    "“Total”.",
                    number=row.number,
                    name=row.label,
                )
            )

    def _is_suspect(self, index: int) -> bool:
        """“Разом з дружиною” is an owner's row, unless it is larger than its neighbours."""
        row = self._rows[index]
        neighbours = self._rows[max(index - 1, 0) : index + 2]
        is_largest = all(row.area > other.area for other in neighbours if other is not row)
        return is_largest or not means_together_with(row.label)

    def _is_sum(self, index: int) -> bool:
        """Whether a row is the sum of some others, and hardly by chance."""
        stands_out = self._looks[index] != _Look.SHARE
        return any(
            len(areas) >= _FEWEST_ADDED and (stands_out or not _is_chance(areas))
            for areas in self._addends(index, is_loose=stands_out)
        )

    def _addends(self, index: int, is_loose: bool) -> Iterator[list[float]]:
        """Yield the areas of each group just above or below a row that adds up to it."""
        total = self._rows[index].area
        least_miss = _LOOSE_MISS * total if is_loose else 0
        ways = [range(index - 1, -1, -1)]
        follows_share = index > 0 and index - 1 not in self._totals
        if self._looks[index] != _Look.SHARE or not follows_share:
            ways.append(range(index + 1, len(self._rows)))
        for way in ways:
            for areas in self._groups(way, most=total * (1 + _LOOSE_MISS) + 1):
                # Each area is rounded to 1 m², and such errors grow as the root of their count.
                if abs(total - math.fsum(areas)) <= max(math.sqrt(len(areas)), least_miss):
                    yield areas

    def _groups(self, way: Iterable[int], most: float = math.inf) -> Iterator[list[float]]:
        """Yield the shares' areas along a way, up to each row that may end a group, and to the end."""
        areas: list[float] = []
        running = 0.0
        for index in way:
            is_total = index in self._totals or self._looks[index] == _Look.TOTAL
            if is_total or self._looks[index] != _Look.SHARE:
                yield areas.copy()
            area = self._rows[index].area
            if not is_total and area > 0:
                areas.append(area)
                running += area
                if running > most:
                    return
        yield areas

    def _warn_of_wrong_total(self, index: int) -> None:
        row = self._rows[index]
        way = range(index - 1, -1, -1) if self._shares else range(index + 1, len(self._rows))
        sums = map(math.fsum, self._groups(way))
        self._job.log.warn(
            tr(
                "Row {number}, “{label}”, gives a total of {total} m², but its rows add up to "
                "{sum} m². It gets no land.",
                number=row.number,
                label=row.label,
                total=fixed(row.area, 0),
                sum=fixed(min(sums, key=lambda area: (area == 0, abs(area - row.area))), 0),
            )
        )


def _look(row: TableRow, usual_columns: set[int]) -> _Look:
    if not row.label:
        return _Look.SHARE if usual_columns <= row.filled else _Look.ODD
    if row.label == row.name:
        is_certain = is_total_label(row.label)
        has_owner = is_proper_name(row.label)
    else:
        # The label may run on into the name's cell: “Разом | по полю 3”.
        whole_label = f"{row.label} {row.name.strip(_FILLERS)}"
        is_certain = is_total_label(whole_label) and set(row.words) <= {row.label, row.name}
        is_named = bool(row.name.strip(_FILLERS)) and not is_total_label(whole_label)
        has_owner = is_named or is_proper_name(row.label)
    if is_certain:
        return _Look.TOTAL
    return _Look.ODD if has_owner else _Look.LABELLED


def _is_chance(areas: Sequence[float]) -> bool:
    """Whether an honest share is often the sum of these, as in 1, 1, 2 or 1, 2, 3."""
    most = _MOST_HELD_TOGETHER if len(set(areas)) == 1 else _FEWEST_ADDED
    return len(areas) <= most and all(area % _ROUND_AREA == 0 for area in areas)
