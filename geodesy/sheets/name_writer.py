"""Writing map sheets' names."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .cells import Cells
from .elementwise import OneOrMany, anywhere, chosen, replaced, where
from .scales import BAND_LETTERS, CYRILLIC_CELLS, LATIN_CELLS, MILLION, Label, Scale, roman


class Spelling(IntEnum):
    """The characters in which a sheet's name is written."""

    CYRILLIC = 0  # M-36-25-В-г-2
    LATIN = 1  # M-36-25-C-d-2
    DIGITS = 2  # m36-025-3-4-2, for file names


class _Level(NamedTuple):
    """The labels of one part of a name, which selects a cell of a larger sheet."""

    size: int  # the cell's side, in sheets of the scale that is being named
    rows: int
    columns: int
    labels: Array  # by the cell's row from the south, and its column from the west


@dataclass(frozen=True)
class _NameFormat:
    """All the pieces of the names of one scale in one spelling."""

    letters: Array  # by band
    levels: list[_Level]
    after_letter: str
    closing: str
    between_sheets: str
    before_southern: str
    after_southern: str


def names(cells: Cells, spelling: Spelling = Spelling.CYRILLIC) -> OneOrMany:
    """Return the sheets' names: an array of strings, or one string for cells of plain integers."""
    name_format = _name_format(cells.scale, spelling)
    band = cells.row // cells.scale.divisions
    is_south = band < 0
    letter = name_format.letters[where(is_south, -band - 1, band)]

    parts = _parts(name_format, cells.row, cells.column)
    text = letter + name_format.after_letter + parts[0]
    for part in parts[1:]:
        text = text + "-" + part
    if name_format.closing:
        text = text + name_format.closing

    is_cap = cells.is_cap
    is_joined = where(is_cap, False, cells.span > 1)
    if anywhere(is_joined):
        further = _further_sheets(name_format, cells, is_joined)
        text = replaced(text, is_joined, chosen(text, is_joined) + further)

    text = where(is_cap, letter, text)
    if anywhere(is_south):
        marked = name_format.before_southern + chosen(text, is_south) + name_format.after_southern
        text = replaced(text, is_south, marked)
    return text


def label(scale: Scale, number: int, spelling: Spelling = Spelling.CYRILLIC) -> str:
    """Return a cell's label. Cells count from 1, west to east, then north to south."""
    if spelling == Spelling.DIGITS:
        return f"{number:0{scale.digits}d}"
    # Nine cells have no Latin letters: a fifth, e, would be read as the sixth, Cyrillic е.
    has_letters = spelling == Spelling.CYRILLIC or scale.cell_count <= len(LATIN_CELLS)
    if scale.label in (Label.CAPITAL, Label.SMALL) and has_letters:
        alphabet = LATIN_CELLS if spelling == Spelling.LATIN else CYRILLIC_CELLS
        letter = alphabet[number - 1]
        return letter if scale.label == Label.CAPITAL else letter.lower()
    if scale.label == Label.ROMAN:
        return roman(number)
    return f"({number}" if scale.label == Label.BRACKETED else str(number)


def _parts(name_format: _NameFormat, row: OneOrMany, column: OneOrMany) -> list[OneOrMany]:
    """Return the labels that follow the band's letter."""
    return [
        labels[row // size % rows, column // size % columns]
        for size, rows, columns, labels in name_format.levels
    ]


def _further_sheets(name_format: _NameFormat, cells: Cells, is_joined: OneOrMany) -> OneOrMany:
    """Return the text that follows the first sheet in each joined sheet's name."""
    row = chosen(cells.row, is_joined)
    column = chosen(cells.column, is_joined)
    span = chosen(cells.span, is_joined)
    text = ""
    earlier_parts = _parts(name_format, row, column)
    for step in range(1, cells.scale.joined_from_76):
        has_more = span > step
        if not anywhere(has_more):
            break
        parts = _parts(name_format, row, column + step)
        text = where(has_more, text + _continuation(name_format, earlier_parts, parts), text)
        earlier_parts = parts
    return text


def _continuation(
    name_format: _NameFormat, earlier_parts: list[OneOrMany], parts: list[OneOrMany]
) -> OneOrMany:
    """Return a further sheet's name, from the first part that differs from the previous sheet's."""
    ending = parts[-1]
    continuation = ending
    for index in reversed(range(len(parts) - 1)):
        ending = parts[index] + "-" + ending
        continuation = where(parts[index] != earlier_parts[index], ending, continuation)
    return name_format.between_sheets + continuation


@cache
def _name_format(scale: Scale, spelling: Spelling) -> _NameFormat:
    levels = [_column_level(scale, spelling)]
    levels += [_cell_level(scale, cell, spelling) for cell in scale.lineage]
    if spelling == Spelling.DIGITS:
        return _NameFormat(
            letters=np.array(list(BAND_LETTERS.lower()), dtype=object),
            levels=levels,
            after_letter="",
            closing="",
            between_sheets="_",
            before_southern="x",
            after_southern="",
        )
    has_brackets = any(cell.label == Label.BRACKETED for cell in scale.lineage)
    return _NameFormat(
        letters=np.array(list(BAND_LETTERS), dtype=object),
        levels=levels,
        after_letter="-",
        closing=")" if has_brackets else "",
        between_sheets=",",
        before_southern="",
        after_southern=" (Ю.П.)" if spelling == Spelling.CYRILLIC else " (S)",
    )


def _column_level(scale: Scale, spelling: Spelling) -> _Level:
    """Return the level of the column's number: a band is cut into one row of million sheets."""
    digits = 2 if spelling == Spelling.DIGITS else 1
    numbers = [f"{number:0{digits}d}" for number in range(1, MILLION.columns + 1)]
    labels = np.array([numbers], dtype=object)
    return _Level(size=scale.divisions, rows=1, columns=MILLION.columns, labels=labels)


def _cell_level(scale: Scale, cell: Scale, spelling: Spelling) -> _Level:
    in_order = [label(cell, number, spelling) for number in range(1, cell.cell_count + 1)]
    from_north = np.array(in_order, dtype=object).reshape(cell.cuts, cell.cuts)
    size = scale.divisions // cell.divisions
    return _Level(size=size, rows=cell.cuts, columns=cell.cuts, labels=np.flipud(from_north))
