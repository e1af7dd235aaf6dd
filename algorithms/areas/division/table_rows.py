"""A table of shares as rows: their names, areas and labels, without the table's header."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import compress
from typing import Any, NamedTuple

from ....formats import (
    ARE,
    begins_like_total,
    has_foreign_unit,
    is_area_title,
    means_of_which,
    means_together_with,
    unit_of_title,
)
from ....geodesy.cancelling import checked
from ....toolkit.inputs import (
    FeatureNamer,
    check_encoding,
    check_title,
    check_whole_numbers,
    input_layer,
    is_made_up_title,
    required_field,
    to_number,
)
from ....toolkit.job import Job
from ....toolkit.text import listed, refusal, tr
from .amounts import (
    Amount,
    ShareUnit,
    is_bare_ratio,
    is_date,
    is_fraction_title,
    names_per_cent,
    read_amount,
)

_WORD = re.compile(r"[^\W\d]{2}")
# "15,000" is 15 in Ukrainian and 15 000 in English, and square metres have no use for three decimals.
_AMBIGUOUS_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
# The columns of names may be lettered, and only the others numbered.
_COLUMN_LETTERS = ("А", "Б", "В", "Г")


class TableRow(NamedTuple):
    """A row under the table's header, which may be a share or a total."""

    number: int  # among the rows of the layer, from 1
    name: str
    amount: Amount
    area_text: str
    label: str  # the cell that begins like a total's; empty if none does
    words: list[str]  # the cells with words in them, but for the area's
    filled: set[int]  # the columns that are not empty, of the name's and those before the area's


class _RawRow(NamedTuple):
    """A feature of the layer, before it is known to be a header, a share or a total."""

    number: int
    feature_id: int
    name: str
    area: Any  # as the layer gives it
    cells: list[str]


def table_rows(job: Job) -> list[TableRow]:
    """Return the rows under the table's header, without the empty ones."""
    return list(_Table(job).rows())


def _has_words(text: str) -> bool:
    return bool(_WORD.search(text)) and not text[0].isdigit()


class _Table:
    """The reader of the layer SHARES."""

    def __init__(self, job: Job) -> None:
        self._log = job.log
        self._layer = input_layer(job, "SHARES")
        self._area_field = required_field(job, "SHARE_AREA_FIELD", self._layer)
        self._name_field = self._layer.field_index(job.text("SHARE_NAME_FIELD"))
        self._chosen_unit = ShareUnit(job.choice("SHARE_UNIT"))
        check_title(self._layer.source, self._area_field, self._is_area)

    def rows(self) -> Iterator[TableRow]:
        lines = list(self._lines())
        title = self._layer.fields.at(self._area_field).name()
        header = self._header(lines)
        if header:
            self._report_header(header, is_expected=is_made_up_title(title))
            title = " ".join(line.cells[self._area_field] for line in header).strip()
        unit = self._unit(title)
        is_titled = is_area_title(title) or unit_of_title(title) is not None
        body = lines[len(header) :]
        numberings = _column_numberings(body)
        for line in checked(body):
            if line.number in numberings:
                self._warn_of_numbering(line)
            elif line.name or line.cells[self._area_field]:
                _check_not_ratio_of_unit(line.number, line.cells[self._area_field], title)
                yield self._row(line, unit, is_titled)
            else:
                reason = tr("An empty row of the table is left out.")
                self._log.tally(reason, [f"$id = {line.feature_id}"], 1)

    def _is_area(self, value: Any) -> bool:
        return read_amount(value, self._chosen_unit).number > 0

    def _lines(self) -> Iterator[_RawRow]:
        source = self._layer.source
        names = FeatureNamer(self._name_field)
        # A database's own key numbers the totals too, so it is read as an empty column.
        keys = set(source.key_fields) - {self._area_field, self._name_field}
        columns = [FeatureNamer(None if i in keys else i) for i in range(len(self._layer.fields))]
        number = 0
        for batch in self._layer.batches((0, 0), is_quiet=True):
            if self._chosen_unit != ShareUnit.SQUARE_METRES:
                check_whole_numbers(source, self._area_field, batch.features)
            for feature, area in zip(batch.features, batch.values(self._area_field)):
                number += 1
                name = names.value(feature)
                check_encoding([name], self._layer.title)
                cells = [column.value(feature) for column in columns]
                yield _RawRow(number, feature.id(), name, area, cells)

    def _header(self, lines: Sequence[_RawRow]) -> Sequence[_RawRow]:
        """Return the lines down to the area's title.

        QGIS gives them as rows if a caption stands above the titles, or the sheet has only text.
        """
        end = 0
        for line in lines:
            cell = line.cells[self._area_field]
            if is_area_title(cell) or is_fraction_title(cell):
                end = line.number
            elif self._is_area(line.area) or is_date(line.area):
                break
        return lines[:end]

    def _report_header(self, header: Sequence[_RawRow], is_expected: bool) -> None:
        """Log the rows that are taken for the header.

        Under a column that has its title already they may be owners with no area, so that is a
        warning.
        """
        names = [line.name for line in header if line.name]
        if names and not is_expected:
            self._log.warn(
                tr(
                    "These rows are taken for the table's heading, and get no land: {names}. If they "
                    "are shares, give their areas.",
                    names=listed(names),
                )
            )
        elif len(header) == 1:
            self._log.info(tr("The table's first row is taken for its titles."))
        else:
            self._log.info(
                tr("Rows 1 to {last} are taken for the table's heading.", last=len(header))
            )

    def _unit(self, title: str) -> ShareUnit:
        """Return the unit of the shares that name none."""
        if has_foreign_unit(title):
            raise refusal(
                "The column “{title}” is in a unit that is not read here. Give its areas in "
                "hectares or square metres, and correct its title.",
                title=title,
            )
        title_unit = unit_of_title(title)
        chosen = self._chosen_unit
        if title_unit == ARE and chosen != ShareUnit.ARES:
            self._log.warn(
                tr(
                    "The column “{title}” is read in ares of 100 m², as its title says, and not in "
                    "the unit that is chosen.",
                    title=title,
                )
            )
            return ShareUnit.ARES
        if title_unit is None:
            is_other_unit = names_per_cent(title) and not chosen.is_fraction
            if is_other_unit and (is_fraction_title(title) or not is_area_title(title)):
                self._report_per_cent(title)
                return ShareUnit.PER_CENT
        else:
            is_other_unit = chosen.is_fraction or title_unit != chosen.factor
        if is_other_unit:
            self._log.warn(
                tr(
                    "The column “{title}” is read as “{unit}”, though its title names another "
                    "unit. Check “Unit of the areas in the table”.",
                    title=title,
                    unit=chosen.label,
                )
            )
        return chosen

    def _report_per_cent(self, title: str) -> None:
        """Log that a title overrules the unit, with a warning unless that is merely the default."""
        if self._chosen_unit == ShareUnit.SQUARE_METRES:
            self._log.info(
                tr("The column “{title}” is read as per cent of the parcel.", title=title)
            )
        else:
            self._log.warn(
                tr(
                    "The column “{title}” is read as per cent of the parcel, as its title says, and "
                    "not in the unit that is chosen. If it holds areas, correct its title.",
                    title=title,
                )
            )

    def _warn_of_numbering(self, line: _RawRow) -> None:
        self._log.warn(
            tr(
                "Row {number}, “{cells}”, is taken for the numbers of the columns, and gets no land.",
                number=line.number,
                cells=" | ".join(filter(None, line.cells)),
            )
        )

    def _row(self, line: _RawRow, unit: ShareUnit, is_titled: bool) -> TableRow:
        """Return a row of the body. `is_titled` tells that the column's title calls it areas."""
        leading = line.cells[: self._area_field]
        _check_not_breakdown(line, [line.name, *leading])
        _check_not_date(line)
        amount = read_amount(line.area, unit)
        _check_thousands(line, amount)
        others = leading + line.cells[self._area_field + 1 :]
        # The cells after the area are the user's notes, unless nothing else identifies the row.
        identifying = leading if line.name or any(leading) else others
        naming_columns = {*range(self._area_field), self._name_field}
        return TableRow(
            number=line.number,
            name=line.name,
            amount=amount._replace(is_bare=amount.is_bare and not is_titled),
            area_text=line.cells[self._area_field],
            label=_label(line.name, identifying),
            words=list(filter(_has_words, others)),
            filled={index for index, cell in enumerate(line.cells) if cell} & naming_columns,
        )


def _label(name: str, cells: Sequence[str]) -> str:
    """Return the name, or else the row's first words, if they begin like a total."""
    if begins_like_total(name):
        return name
    first = next(filter(_has_words, cells), "")
    return first if begins_like_total(first) and not means_together_with(first) else ""


def _check_not_breakdown(line: _RawRow, cells: Sequence[str]) -> None:
    """Refuse an “of which” row.

    Only the first row of a breakdown has those words, so the breakdown's end is unknown.
    """
    for cell in filter(means_of_which, cells):
        raise refusal(
            "Row {number}, “{label}”, breaks down the area of another row, so that land would be "
            "given twice. Keep one row for each share, and remove the others.",
            number=line.number,
            label=cell,
        )


def _check_not_date(line: _RawRow) -> None:
    """Refuse a date. Whether 1 March was 1/3 or 3/1 depends on the spreadsheet's language."""
    if is_date(line.area):
        raise refusal(
            "Row {number} has a date for its share. A spreadsheet turns 1/3 into a date: give the "
            "column the format Text, and type the shares again.",
            number=line.number,
        )


def _check_not_ratio_of_unit(number: int, text: str, title: str) -> None:
    """Refuse “1/2” under a title such as “Площа, га”: it may be half a hectare."""
    if is_bare_ratio(text) and unit_of_title(title) is not None:
        raise refusal(
            "Row {number}: “{text}” under the title “{title}” may be an area or a fraction of the "
            "parcel. Write an area as a decimal number. For fractions, take the unit out of the title.",
            number=number,
            text=text,
            title=title,
        )


def _check_thousands(line: _RawRow, amount: Amount) -> None:
    """Refuse square metres such as “15,000”, which can be read in two ways."""
    text = line.area.strip() if isinstance(line.area, str) else ""
    if _AMBIGUOUS_THOUSANDS.match(text) and amount.unit == ShareUnit.SQUARE_METRES:
        raise refusal(
            "Row {number}: in “{text}” the mark may part either thousands or decimals. Write square "
            "metres as 15000 or 15,5. If they are hectares, choose them as the table's unit.",
            number=line.number,
            text=text,
        )


def _column_numberings(lines: Sequence[_RawRow]) -> set[int]:
    """Return the numbers of the rows “1, 2, 3”, which forms have under each page's titles.

    The row of share 1, of 2 ha, reads the same. So such a row is a numbering only if it has a
    number in a column that is at least half text, or if the next row begins with the same cell.
    """
    columns = zip(*(line.cells for line in lines))
    is_text_column = [2 * sum(map(_has_words, column)) >= len(lines) for column in columns]
    numberings = set()
    for line, following in zip(lines, [*lines[1:], None]):
        if _is_counting_up(line.cells):
            has_number_for_text = any(compress(line.cells, is_text_column))
            is_counted_anew = following is not None and _first_cell(following) == _first_cell(line)
            if has_number_for_text or is_counted_anew:
                numberings.add(line.number)
    return numberings


def _first_cell(line: _RawRow) -> str:
    return next(filter(None, line.cells), "")


def _is_counting_up(cells: Sequence[str]) -> bool:
    """Return whether the filled cells read 1, 2, 3 and so on, after any of А, Б, В, Г."""
    given = list(filter(None, cells))
    letters = [cell for cell, letter in zip(given, _COLUMN_LETTERS) if cell == letter]
    numbers = list(map(to_number, given[len(letters) :]))
    return len(given) > 1 and bool(numbers) and numbers == list(range(1, len(numbers) + 1))
