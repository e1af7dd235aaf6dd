"""A table's header: the row that names the coordinates, with the rows that complete its titles."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from .cells import WHITESPACE
from .model import Row
from .titles import Pair, Title, coordinate_pairs, title_of

_MOST_ROWS_ABOVE = 3


class Header(NamedTuple):
    line: int = 0  # 0 if there is none
    titles: Sequence[str] = ()
    pairs: Sequence[Pair] = ()  # from left to right


def find_header(sample: Sequence[Row], separator: str, in_degrees: bool) -> Header:
    """Of the rows that name coordinates with no number between them, the last is the header."""
    position = None
    pairs: list[Pair] = []
    for at, row in enumerate(sample):
        if named := coordinate_pairs(row.cells):
            position = at
            pairs = named
        elif position is not None and any(map(str.isdigit, "".join(row.cells))):
            break
    if position is None:
        return Header()
    row = sample[position]
    titles = row.cells if separator in WHITESPACE else _whole_titles(sample, position, pairs)
    # A file may have both B, L and X, Y, or L for a length.
    suited = [pair for pair in pairs if pair.is_angular == in_degrees]
    return Header(row.line, titles, suited or pairs)


def _whole_titles(sample: Sequence[Row], position: int, pairs: list[Pair]) -> list[str]:
    """A header may be in several rows, with X and Y under one title and units below."""
    titles = list(sample[position].cells)
    above = reversed(sample[max(position - _MOST_ROWS_ABOVE, 0) : position])
    below = sample[position + 1 : position + 2]
    coordinates = {at for pair in pairs for at in (pair.north, pair.east)}
    for row in (*takewhile(_may_be_titles, above), *filter(_may_be_titles, below)):
        titles += [""] * (len(row.cells) - len(titles))
        for index, cell in enumerate(row.cells):
            if index not in coordinates and title_of(titles[index]) in (None, Title.AREA):
                titles[index] = f"{cell} {titles[index]}".strip()
    return titles


def _may_be_titles(row: Row) -> bool:
    filled = [cell for cell in row.cells if cell]
    return len(filled) > 1 and not any(re.match(r"[-−]?\d", cell) for cell in filled)
