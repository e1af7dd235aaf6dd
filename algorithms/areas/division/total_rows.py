"""Telling the shares in a table from the rows that are their totals.

Only a row that can be nothing but a total is left out with no warning. Any other that may be a
total is warned of, whether it gets land or not. The first rule that applies to a row decides:

1. A plain total, “Разом”, is left out, with a warning if its rows add up to something else.
2. A labelled total, “Разом з дорогами” with no area or with its rows' sum, is left out and warned of.
3. Any other row is a share. It is warned of if it is the sum of the rows next to it, or if it is
   labelled and may be a total with a wrong sum.

The rules compare sizes: square metres, or fractions of the parcel if the shares are those.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto

from ....formats import HECTARE, SQUARE_METRE, is_proper_name, is_total_label, means_together_with
from ....geodesy.cancelling import checked
from ....geodesy.division.plan import FRACTION_TOLERANCE
from ....toolkit.inputs import to_number
from ....toolkit.job import Job, Log
from ....toolkit.text import fixed, tr
from .table_rows import TableRow, table_rows

# A total adds at least so many rows. Otherwise the second of two equal shares would pass for one.
_MIN_ADDENDS = 2
# A row that looks like a total may be off by this fraction, as in a table rounded to 0.01 ha.
_LOOSE_TOLERANCE = 0.005
# An heir often holds up to this many equal shares as one.
_MAX_JOINED_SHARES = 3
_ROUND_AREA = HECTARE / 2  # multiples of this add up to each other by chance
_FRACTION_ROUNDING = 1e-4  # per cent are written to two decimals
_WHOLES = (1, 100)  # a total of fractions may be either, whatever the table's unit
_FILLERS = "-–—xхXХ"  # what stands in a cell that does not apply


class _Appearance(Enum):
    """The kind that a row seems to be, before its area is compared with the others'."""

    TOTAL = auto()  # “Разом” in place of the name
    LABELLED = auto()  # “Разом з дорогами” in place of the name
    UNUSUAL = auto()  # an owner “Сума О. І.”, or a row that lacks the name or the number
    SHARE = auto()


def share_rows(job: Job) -> list[TableRow]:
    """Return the table's rows without the empty ones and the totals, which are logged."""
    return _RowClassifier(job.log, table_rows(job)).shares()


def numbered_share(number: int) -> str:
    """Return what a message calls a share that has no name of its own."""
    return tr("Share {number}", number=number)


class _RowClassifier:
    """One pass down a table, which applies the module's rules to each row."""

    def __init__(self, log: Log, rows: Sequence[TableRow]) -> None:
        self._log = log
        self._rows = rows
        counts = Counter(column for row in rows for column in row.filled)
        usual_columns = {column for column, count in counts.items() if 2 * count > len(rows)}
        self._appearances = [_appearance(row, usual_columns) for row in rows]
        is_total = [appearance == _Appearance.TOTAL for appearance in self._appearances]
        addends = [row.amount for row, total in zip(rows, is_total) if not total]
        fractions = [amount.fraction for amount in addends if amount.fraction > 0]
        self._has_fractions = bool(fractions)
        self._makes_whole = abs(math.fsum(fractions) - 1) <= FRACTION_TOLERANCE
        self._rounding = _FRACTION_ROUNDING if fractions else SQUARE_METRE
        self._sizes = list(map(self._size, rows, is_total))
        self._shares: list[TableRow] = []
        self._totals: set[int] = set()  # the indices of the totals so far, even if they get land

    def shares(self) -> list[TableRow]:
        for index in checked(range(len(self._rows))):
            if self._appearances[index] == _Appearance.TOTAL:
                self._skip_total(index)
            elif self._is_labelled_total(index):
                self._skip_labelled_total(index)
            else:
                self._take_share(index)
        return self._shares

    def _size(self, row: TableRow, is_total: bool) -> float:
        """Return a row's m² or fraction, whichever the shares are; NaN if it has no such size."""
        if not self._has_fractions:
            return row.amount.area
        return 1.0 if is_total and to_number(row.area_text) in _WHOLES else row.amount.fraction

    def _is_labelled_total(self, index: int) -> bool:
        row = self._rows[index]
        if self._appearances[index] != _Appearance.LABELLED:
            return False
        # “Разом з дружиною” may well hold the half that the other heirs leave.
        is_owner = self._makes_whole and means_together_with(row.label)
        return not row.area_text or (self._is_sum(index) and not is_owner)

    def _skip_total(self, index: int) -> None:
        row = self._rows[index]
        self._log.info(tr("The table's row of totals is left out: “{label}”.", label=row.label))
        if self._sizes[index] > 0 and not any(self._addends(index, is_loose=False)):
            self._warn_of_wrong_total(index)
        self._totals.add(index)

    def _skip_labelled_total(self, index: int) -> None:
        row = self._rows[index]
        self._totals.add(index)
        self._log.warn(
            tr(
                "Row {number}, “{label}”, is taken for a total, and gets no land. If it is a share, "
                "begin its name with another word.",
                number=row.number,
                label=row.label,
            )
        )

    def _take_share(self, index: int) -> None:
        row = self._rows[index]
        self._shares.append(row)
        name = row.name or numbered_share(len(self._shares))
        if self._is_sum(index):
            self._totals.add(index)
            self._log.warn(
                tr(
                    "Row {number}, “{name}”, is the sum of the rows next to it, and is cut as a "
                    "share. If it is their total, remove it or call it “Total”.",
                    number=row.number,
                    name=name,
                )
            )
        elif self._appearances[index] == _Appearance.LABELLED and self._may_be_wrong_total(index):
            self._log.warn(
                tr(
                    "Row {number}, “{name}”, begins like a total but is not the sum of the rows "
                    "next to it, and is cut as a share. If it is their total, remove it or call it "
                    "“Total”.",
                    number=row.number,
                    name=row.label,
                )
            )

    def _may_be_wrong_total(self, index: int) -> bool:
        """Return whether a labelled row that is no sum may still be meant as a total.

        “Разом з дружиною” is an owner's row, unless it is larger than its neighbours.
        """
        others = [*self._sizes[max(index - 1, 0) : index], *self._sizes[index + 1 : index + 2]]
        is_largest = all(self._sizes[index] > other for other in others)
        return is_largest or not means_together_with(self._rows[index].label)

    def _is_sum(self, index: int) -> bool:
        """Return whether a row is the sum of the rows next to it, and hardly by chance."""
        is_conspicuous = self._appearances[index] != _Appearance.SHARE
        return any(
            len(sizes) >= _MIN_ADDENDS and (is_conspicuous or not self._is_chance_sum(sizes))
            for sizes in self._addends(index, is_loose=is_conspicuous)
        )

    def _is_chance_sum(self, sizes: Sequence[float]) -> bool:
        """Return whether a true share is often the sum of these, as in 1, 2, 3 ha or ⅙, ⅓, ½."""
        max_count = _MAX_JOINED_SHARES if len(set(sizes)) == 1 else _MIN_ADDENDS
        if self._has_fractions:
            return self._makes_whole or len(sizes) <= max_count
        return len(sizes) <= max_count and all(area % _ROUND_AREA == 0 for area in sizes)

    def _addends(self, index: int, is_loose: bool) -> Iterator[list[float]]:
        """Yield the sizes of each group just above or below a row that adds up to that row.

        A row that looks like a share is compared with those below it only if it starts a group.
        """
        total = self._sizes[index]
        tolerance = _LOOSE_TOLERANCE * total if is_loose else 0
        max_sum = total * (1 + _LOOSE_TOLERANCE) + self._rounding
        directions = [range(index - 1, -1, -1)]
        starts_group = index == 0 or index - 1 in self._totals
        if starts_group or self._appearances[index] != _Appearance.SHARE:
            directions.append(range(index + 1, len(self._rows)))
        for indices in directions:
            for sizes in self._groups(indices, max_sum):
                # Each size is rounded, and such errors grow as the root of their count.
                rounding = self._rounding * math.sqrt(len(sizes))
                if abs(total - math.fsum(sizes)) <= max(rounding, tolerance):
                    yield sizes

    def _groups(self, indices: Iterable[int], max_sum: float = math.inf) -> Iterator[list[float]]:
        """Yield the shares' sizes from the first of `indices` to each possible end of a group.

        A group may end at any row that does not look like a share, and at the last index. The
        search stops once the sizes exceed `max_sum`.
        """
        sizes: list[float] = []
        running_sum = 0.0
        for index in indices:
            is_total = index in self._totals or self._appearances[index] == _Appearance.TOTAL
            if is_total or self._appearances[index] != _Appearance.SHARE:
                yield sizes.copy()
            size = self._sizes[index]
            if not is_total and size > 0:
                sizes.append(size)
                running_sum += size
                if running_sum > max_sum:
                    return
        yield sizes

    def _warn_of_wrong_total(self, index: int) -> None:
        row, total = self._rows[index], self._sizes[index]
        indices = range(index - 1, -1, -1) if self._shares else range(index + 1, len(self._rows))
        sums = map(math.fsum, self._groups(indices))
        nearest = min(sums, key=lambda size: (size == 0, abs(size - total)))
        if self._has_fractions:
            warning = tr(
                "Row {number}, “{label}”, gives a total of {total:.6g} %, but its rows add up to "
                "{sum:.6g} %. It gets no land.",
                number=row.number,
                label=row.label,
                total=100 * total,
                sum=100 * nearest,
            )
        else:
            warning = tr(
                "Row {number}, “{label}”, gives a total of {total} m², but its rows add up to "
                "{sum} m². It gets no land.",
                number=row.number,
                label=row.label,
                total=fixed(total, 0),
                sum=fixed(nearest, 0),
            )
        self._log.warn(warning)


def _appearance(row: TableRow, usual_columns: set[int]) -> _Appearance:
    """Return what a row seems to be. `usual_columns` are those that most rows fill."""
    if not row.label:
        return _Appearance.SHARE if usual_columns <= row.filled else _Appearance.UNUSUAL
    if row.label == row.name:
        is_certain = is_total_label(row.label)
        has_owner = is_proper_name(row.label)
    else:
        # The label may continue in the name's cell: “Разом | по полю 3”.
        whole_label = f"{row.label} {row.name.strip(_FILLERS)}"
        is_certain = is_total_label(whole_label) and set(row.words) <= {row.label, row.name}
        is_named = bool(row.name.strip(_FILLERS)) and not is_total_label(whole_label)
        has_owner = is_named or is_proper_name(row.label)
    if is_certain:
        return _Appearance.TOTAL
    return _Appearance.UNUSUAL if has_owner else _Appearance.LABELLED
