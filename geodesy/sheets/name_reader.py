"""Reading map sheets' names as people type them."""

from __future__ import annotations

import re
import unicodedata
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..errors import Message
from .cells import Cells
from .name_checks import LONGEST_NAME, ambiguous_b, is_number, not_a_name, without_file_ending
from .name_parts import BadName, SplitName, split_name
from .name_writer import label, names
from .scales import CYRILLIC_CELLS, LATIN_CELLS, MILLION, Label, Scale, cut_from, roman

_DASHES = re.compile(r"[\u2010-\u2015\u2212\u00ad]")
# A small Latin b where small letters belong: after a capital, or after a number in brackets.
_SMALL_B = re.compile(r"[А-Г]\W*b|\(\s*\d+\W*b")
# The scan of a joined sheet of 1:500 000 or 1:200 000, as P36-3_P36-4 or P60-11_P60-12. Only files
# are named so, and therefore the count of digits gives the scale.
_SMALL_SCALE_SCAN = re.compile(r"[A-ZА-Я]{1,2}\d\d-([1-4]|[0-2]\d|3[0-6])_[A-ZА-Я]{1,2}\d\d-")
# The international series cut a million sheet into at most so many numbered sheets of 1:250 000.
_MAX_QUARTER_MILLIONS = 16
_ROMAN_LOOK_ALIKES = str.maketrans("ІХУ", "IXV")
_ROMAN = {roman(number): number for number in range(1, 40)}
_LETTERS = {
    **{letter: number for number, letter in enumerate(CYRILLIC_CELLS, 1)},
    **{letter: number for number, letter in enumerate(LATIN_CELLS, 1)},
    "И": 9,  # the ninth letter in Russian books
    "Є": 6,  # the sixth letter in Ukraine's acts
    "E": 6,  # Latin, for the Cyrillic е
    "I": 9,
    "С": 3,  # Cyrillic, for the Latin C
}
# The cell that a Latin B stands for in each alphabet.
_B_AS_LATIN = 2
_B_AS_CYRILLIC = 3


class Alphabet(IntEnum):
    """The meaning of a Latin B in a sheet's name.

    Attributes
    ----------
    UNKNOWN : the name's other letters decide, and the name is refused if they do not
    CYRILLIC : the look-alike of Cyrillic В, the third cell
    LATIN : the second of A to D
    """

    UNKNOWN = 0
    CYRILLIC = 1
    LATIN = 2


class _SingleSheet(NamedTuple):
    """A sheet that is not joined, with its row and column counted as in `Cells`."""

    scale: Scale
    row: int
    column: int


class _Cell(NamedTuple):
    """The cell of a parent sheet that one part of a name selects."""

    scale: Scale
    number: int


def read_name(text: str, alphabet: Alphabet = Alphabet.UNKNOWN, file_name: bool = False) -> Cells:
    """Return the one sheet that a name means, or raise `GeodesyError`.

    With `file_name`, the count of digits in a part gives its scale.
    """
    candidates = readings(text, alphabet, file_name)
    if len(candidates) > 1:
        raise ambiguous_b(text, first=names(candidates[0])[0], second=names(candidates[1])[0])
    return candidates[0]


def readings(
    text: str, alphabet: Alphabet = Alphabet.UNKNOWN, file_name: bool = False
) -> list[Cells]:
    """Return the sheet that a name means, or two sheets if a Latin B is ambiguous."""
    tidy = _DASHES.sub("-", unicodedata.normalize("NFKC", text[: LONGEST_NAME + 1]))
    try:
        if len(text) > LONGEST_NAME:
            raise BadName(Message("it is too long"))
        return _readings(without_file_ending(tidy), alphabet, file_name)
    except BadName as error:
        raise not_a_name(text, error.reason) from None


def _readings(text: str, alphabet: Alphabet, file_name: bool) -> list[Cells]:
    sheets = split_name(text.upper())
    _refuse_quarter_million(sheets[0])
    file_name = file_name or bool(_SMALL_SCALE_SCAN.match(text.upper()))
    candidates = []
    errors = []
    for value_of_b in _values_of_b(text, sheets, alphabet):
        reader = _PartsReader(value_of_b, file_name)
        try:
            candidates.append(_joined_sheet([reader.read(sheet) for sheet in sheets]))
        except BadName as error:
            errors.append(error)
    if not candidates:
        raise errors[0]
    return candidates


def _refuse_quarter_million(sheet: SplitName) -> None:
    """Raise `BadName` for a name like NM 36-5, a sheet of 1:250 000 that is not M-36-5."""
    if not sheet.is_international or len(sheet.parts) != 2:
        return
    number = sheet.parts[1]
    is_unpadded = is_number(number) and len(number) <= 2  # three digits mean 1:100 000
    if is_unpadded and 1 <= int(number) <= _MAX_QUARTER_MILLIONS:
        raise BadName(
            Message(
                "with the hemisphere first, “{part}” usually means a sheet of 1:250 000, and that "
                "series is not known here; for the sheet of 1:100 000 write {padded}",
                part=number,
                padded=number.zfill(3),
            )
        )


def _values_of_b(text: str, sheets: list[SplitName], alphabet: Alphabet) -> tuple[int, ...]:
    """Return the numbers of the cells that a Latin B in this name may stand for."""
    after_rows = "".join(part for sheet in sheets for part in sheet.parts)
    if "B" not in after_rows or alphabet == Alphabet.LATIN:
        return (_B_AS_LATIN,)
    if alphabet == Alphabet.CYRILLIC:
        return (_B_AS_CYRILLIC,)
    has_latin = bool(re.search("[CD]", after_rows))
    has_cyrillic = bool(re.search("[А-ИІ]", after_rows))
    if has_latin and not has_cyrillic:
        return (_B_AS_LATIN,)
    # A small b looks more like б than like в, so Cyrillic neighbours do not settle it.
    if has_cyrillic and not has_latin and not _SMALL_B.search(text):
        return (_B_AS_CYRILLIC,)
    return _B_AS_CYRILLIC, _B_AS_LATIN


class _PartsReader:
    """A reader of the parts of a name, for one meaning of a Latin B."""

    def __init__(self, value_of_b: int, file_name: bool) -> None:
        self._letters = {**_LETTERS, "B": value_of_b}
        self._file_name = file_name

    def read(self, written: SplitName) -> _SingleSheet:
        if not written.parts:  # a polar cap
            return _SingleSheet(MILLION, row=written.band, column=0)
        column, *cells = written.parts
        if not is_number(column) or not 1 <= int(column) <= MILLION.columns:
            raise BadName(Message("the column “{part}” is not from 1 to 60", part=column))
        sheet = _SingleSheet(MILLION, row=written.band, column=int(column) - 1)
        for token in cells:
            sheet = _child_sheet(sheet, self._cell(sheet.scale, token))
        return sheet

    def _cell(self, parent: Scale, token: str) -> _Cell:
        """Return the cell of a parent sheet that a part of a name selects."""
        children = cut_from(parent)
        if not children:
            raise BadName(
                Message(
                    "“{part}” follows a sheet of {scale}, which is not cut",
                    part=token,
                    scale=parent,
                )
            )
        cell = self._likeliest(children, token)
        if cell is not None and 1 <= cell.number <= cell.scale.cell_count:
            return cell
        scales = children if cell is None else [cell.scale]
        raise BadName(
            Message(
                "the part “{part}” is not one of {choices}",
                part=token.lstrip("( ") or token,
                choices=", ".join(_choices(scale) for scale in scales),
            )
        )

    def _likeliest(self, scales: list[Scale], token: str) -> _Cell | None:
        """Return the likeliest cell that a part means among some scales, or None.

        Digits may stand for letters and Roman numerals too, so a part may fit several scales.
        """
        candidates = [
            _Cell(scale, number)
            for scale in scales
            if (number := self._number(scale, token)) is not None
        ]
        if not candidates:
            return None
        of_this_width = [cell for cell in candidates if cell.scale.digits == len(token)]
        numbered = [cell for cell in candidates if cell.scale.label == Label.NUMBER]
        if numbered and not self._file_name:
            return numbered[0]
        return of_this_width[0] if of_this_width else candidates[0]

    def _number(self, scale: Scale, token: str) -> int | None:
        """Return a part as a cell's number at a scale, or None if it lacks that scale's form."""
        is_bracketed = scale.label == Label.BRACKETED
        if token.startswith("("):
            digits = token[1:]
            return int(digits) if is_bracketed and digits else None
        if is_number(token):
            # The brackets may be left out only as in a file name, with all the digits.
            return None if is_bracketed and len(token) != scale.digits else int(token)
        if scale.label == Label.ROMAN:
            return _ROMAN.get(token.translate(_ROMAN_LOOK_ALIKES))
        if scale.label not in (Label.CAPITAL, Label.SMALL):
            return None
        number = self._letters.get(token)
        return number if number and number <= scale.cell_count else None


def _child_sheet(parent: _SingleSheet, cell: _Cell) -> _SingleSheet:
    """Return a cell of a sheet. Cells count west to east, then north to south; rows count north."""
    cuts = cell.scale.cuts
    down, across = divmod(cell.number - 1, cuts)
    top_row = (parent.row + 1) * cuts - 1
    return _SingleSheet(cell.scale, row=top_row - down, column=parent.column * cuts + across)


def _choices(scale: Scale) -> str:
    """Return the range of a scale's labels for a message, such as А…Г."""
    if scale.label == Label.BRACKETED:
        return f"(1)…({scale.cell_count})"
    return f"{label(scale, 1)}…{label(scale, scale.cell_count)}"


def _joined_sheet(sheets: list[_SingleSheet]) -> Cells:
    """Return the joined sheet that several single sheets make up, or the only sheet given."""
    first, *further = sheets
    row = np.array([first.row])
    column = np.array([first.column])
    whole = Cells.holding(first.scale, row, column, joined=bool(further))
    if not further:
        return whole
    for sheet in further:
        if sheet.scale is not first.scale:
            raise BadName(
                Message(
                    "it joins sheets of different scales, {first} and {second}",
                    first=first.scale,
                    second=sheet.scale,
                )
            )
    start = int(whole.column[0])
    stop = start + int(whole.span[0])
    published = [first._replace(column=column) for column in range(start, stop)]
    if sheets != published:
        raise BadName(
            Message(
                "these sheets are not published as one; the sheet there is {name}",
                name=names(whole)[0],
            )
        )
    return whole
