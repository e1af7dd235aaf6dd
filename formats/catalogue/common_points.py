"""A table of points known in two systems, read as a catalogue is: once for each pair."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...geodesy import GeodesyError
from ...geodesy.errors import LineError, Message
from ..files import InputFile
from .axes import Axes
from .cells import WHITESPACE, cell_at
from .columns import titled_layout
from .guessing import HIGHEST, guess_pair
from .model import Catalogue, ColumnRole, Order, Settings
from .reader import read_table, require_coordinates, tell_rows
from .row_profile import Habits
from .table import CatalogueFile
from .titles import Pair


class CommonPoints(NamedTuple):
    """The same rows in both. Unless the user named the columns, the left pair is first."""

    first: Catalogue
    second: Catalogue


def read_common_points(path: str, fields: Sequence[str], settings: Settings) -> CommonPoints:
    """`fields` are north and east of each pair, by title or number; or none, to have them found."""
    file = CatalogueFile(InputFile(path))
    table = file.table(settings)
    axes = table.axes
    require_coordinates(axes)
    pairs = _named_pairs(axes, fields) if fields else _found_pairs(axes)
    taken = {at for pair in pairs for at in (pair.north, pair.east)}
    name = _name_column(axes, taken)
    catalogues = []
    for pair in pairs:
        own = replace(settings, separator=axes.separator, columns=_columns(pair, name))
        found = read_table(file.table(own), own)
        found.order = pair.order
        catalogues.append(found)
    first, second = catalogues
    lonely = set(first.lines) ^ set(second.lines)
    if lonely:
        message = Message(
            "Line {number} has only one pair of coordinates. Complete it or remove it.",
            number=min(lonely),
        )
        raise LineError(message, min(lonely))
    first.how = list(table.how)
    tell_rows(first)
    return CommonPoints(first, second)


def _found_pairs(axes: Axes) -> list[Pair]:
    if len(axes.header_pairs) == 2 and axes.titles:
        return list(axes.header_pairs)
    own = Pair(axes.north, axes.east, axes.order)
    # A pair of small local coordinates may stand before the one that is evident.
    before = guess_pair([cells[: axes.first] for cells in axes.points], axes.read, False)
    after = guess_pair(axes.points, axes.read, False, after=axes.last)
    other = after if after and (not before or _is_large(axes, after)) else before
    if other is None or len(axes.header_pairs) > 2:
        raise GeodesyError(
            "Cannot tell which four columns of the common points hold the two pairs of coordinates. "
            "Name them in the four fields."
        )
    north, east = other if own.north < own.east else other[::-1]
    return sorted([own, Pair(north, east, Order.UNKNOWN)])


def _is_large(axes: Axes, columns: tuple[int, int]) -> bool:
    return all(abs(axes.read(cell_at(axes.points[0], at)) or 0) > HIGHEST for at in columns)


def _named_pairs(axes: Axes, fields: Sequence[str]) -> list[Pair]:
    titles = _titles(axes, fields)
    columns = []
    for name in fields:
        # QGIS calls the columns of a table with no header field_1 or Field1.
        numbered = re.fullmatch(r"(?:field_?)?([1-9]\d?)", name, re.IGNORECASE)
        if titles.count(_folded(name)) == 1:
            columns.append(titles.index(_folded(name)))
        elif numbered:
            columns.append(int(numbered[1]) - 1)
        else:
            raise GeodesyError(
                "The common points have no column “{name}”, or more than one. Give a title or a "
                "column's number, or leave all four fields empty. The titles are: {titles}.",
                name=name,
                titles=", ".join(filter(None, titles)) or "—",
            )
    if len(set(columns)) < len(columns):
        raise GeodesyError("The four fields of the common points must be different columns.")
    north, east, to_north, to_east = columns
    return [Pair(north, east, Order.STATED), Pair(to_north, to_east, Order.STATED)]


def _titles(axes: Axes, fields: Sequence[str]) -> list[str]:
    """The header, or else a row that has the titles asked for, whatever they mean."""
    wanted = set(map(_folded, fields))
    for cells in (axes.titles, *axes.sample_rows):
        titles = list(map(_folded, cells))
        if wanted <= set(titles) and not any(name.isdecimal() for name in wanted):
            # Between spaces, a title of two words moves the rest.
            extra = len(titles) - Habits(axes).usual_width if axes.separator in WHITESPACE else 0
            return titles[extra:] if extra > 0 else [""] * -extra + titles
    return list(map(_folded, axes.titles))


def _folded(title: str) -> str:
    return " ".join(title.casefold().split())


def _name_column(axes: Axes, taken: set[int]) -> int | None:
    titled = titled_layout(axes).get(ColumnRole.NAME)
    if titled is not None and titled not in taken:
        return titled
    return max((at for at in Habits(axes).usually_filled if at < min(taken)), default=None)


def _columns(pair: Pair, name: int | None) -> str:
    """The layout as a user would type it."""
    words = {pair.north: "x", pair.east: "y"}
    if name is not None:
        words[name] = "name"
    return " ".join(words.get(at, "-") for at in range(max(words) + 1))
