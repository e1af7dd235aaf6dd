"""Writing sheets' names."""

from __future__ import annotations

from enum import IntEnum
from functools import cache

import numpy as np

from ..arrays import Array
from .cells import Cells
from .scales import CAP_LETTER, CYRILLIC_CELLS, LATIN_CELLS, ROW_LETTERS, Label, Scale, roman


class Spelling(IntEnum):
    CYRILLIC = 0  # M-36-25-В-г-2
    LATIN = 1  # M-36-25-C-d-2
    DIGITS = 2  # m36-025-3-4-2, for file names


def names(cells: Cells, spelling: Spelling = Spelling.CYRILLIC) -> Array:
    """An array of strings."""
    scale, is_digits = cells.scale, spelling == Spelling.DIGITS
    band = cells.row // scale.divisions
    is_south = band < 0
    letters = ROW_LETTERS + CAP_LETTER
    rows = np.array(list(letters.lower() if is_digits else letters), dtype=object)
    letter = rows[np.where(is_south, -band - 1, band)]

    parts = _parts(scale, cells.row, cells.column, spelling)
    text = letter + ("" if is_digits else "-") + parts[0]
    for part in parts[1:]:
        text = text + "-" + part
    if not is_digits and any(level.label == Label.BRACKETED for level in scale.lineage):
        text = text + ")"

    # Each further sheet of a joined one is named from the first part in which it differs.
    for step in range(1, max(scale.joins)):
        more = (cells.span > step) & ~cells.is_cap
        if more.any():
            row, column = cells.row[more], cells.column[more] + step
            earlier, differs = (
                _parts(scale, row, column - 1, spelling),
                np.zeros(len(row), dtype=bool),
            )
            for before, part in zip(earlier, _parts(scale, row, column, spelling)):
                lead = np.where(differs, "-", "_" if is_digits else ",").astype(object)
                differs |= before != part
                text[more] += np.where(differs, lead + part, "")

    text = np.where(cells.is_cap, letter, text)
    if is_digits:
        text[is_south] = "x" + text[is_south]
    else:
        text[is_south] += " (Ю.П.)" if spelling == Spelling.CYRILLIC else " (S)"
    return text


def _parts(scale: Scale, row: Array, column: Array, spelling: Spelling) -> list[Array]:
    """The labels after the row's letter. Cells count west to east, then north to south."""
    parts = [_columns(spelling)[column // scale.divisions]]
    for level in scale.lineage:
        size, cuts = scale.divisions // level.divisions, level.cuts
        down, across = cuts - 1 - row // size % cuts, column // size % cuts
        parts.append(_labels(level, spelling)[down * cuts + across])
    return parts


@cache
def _columns(spelling: Spelling) -> Array:
    width = 2 if spelling == Spelling.DIGITS else 1
    return np.array([f"{number:0{width}d}" for number in range(1, 61)], dtype=object)


@cache
def _labels(scale: Scale, spelling: Spelling) -> Array:
    return np.array([label(scale, n, spelling) for n in range(1, scale.cuts**2 + 1)], dtype=object)


def label(scale: Scale, number: int, spelling: Spelling = Spelling.CYRILLIC) -> str:
    if spelling == Spelling.DIGITS:
        return f"{number:0{scale.digits}d}"
    # Nine cells have no Latin letters: a fifth, e, would be read as the sixth, Cyrillic е.
    has_letters = spelling == Spelling.CYRILLIC or scale.cuts**2 <= len(LATIN_CELLS)
    if scale.label in (Label.CAPITAL, Label.SMALL) and has_letters:
        letter = (LATIN_CELLS if spelling == Spelling.LATIN else CYRILLIC_CELLS)[number - 1]
        return letter if scale.label == Label.CAPITAL else letter.lower()
    if scale.label == Label.ROMAN:
        return roman(number)
    return f"({number}" if scale.label == Label.BRACKETED else str(number)
