"""A catalogue's rows as cells, to be shown to the user even if no point can be read from them."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from statistics import median

from ...geodesy import GeodesyError
from ..files import Text
from . import cells
from .model import Catalogue, ColumnRole, Layout, Order, Row, Settings
from .table import CatalogueFile, Table

MOST_LISTED = 100_000  # rows
_SAMPLE = 300  # lines


@dataclass(frozen=True)
class Listing:
    rows: list[Row]
    layout: Layout  # of a table, only the coordinates' columns
    has_columns: bool  # whether the user can give them other roles; an instrument's are fixed
    middle: tuple[float, float] | None = None  # north and east, of the first points
    order: Order = Order.STATED


def list_rows(file: CatalogueFile, settings: Settings) -> Listing:
    """Return the first rows. Angles are looked for if there are no plain numbers."""
    listing = _listing(file, settings)
    if listing.middle is None:
        in_degrees = _listing(file, replace(settings, in_degrees=True))
        listing = in_degrees if in_degrees.middle else listing
    while listing.rows and not any(listing.rows[-1].cells):
        listing.rows.pop()
    return listing


def _listing(file: CatalogueFile, settings: Settings) -> Listing:
    try:
        catalogue = file.instrument(settings)
    except GeodesyError:  # the reading proper will give the cause
        return Listing(list(_whole_lines(file.text).values()), {}, has_columns=False)
    if catalogue is not None:
        return _of_instrument(file.text, catalogue)
    table = file.table(settings)
    if not (table.axes.points or settings.separator or file.is_workbook):
        table = file.table(replace(settings, separator=_likely_separator(file.text)))
    return _of_table(table)


def _of_table(table: Table) -> Listing:
    axes = table.axes
    rows = list(islice(table.rows, MOST_LISTED))
    if not axes.points:
        return Listing(rows, {}, has_columns=True)
    with suppress(GeodesyError):
        rows = [_under_its_titles(table, row) for row in rows]
    return Listing(
        rows,
        {ColumnRole.NORTH: axes.north, ColumnRole.EAST: axes.east},
        has_columns=True,
        middle=_middle(list(filter(None, map(axes.place, axes.points)))),
        order=axes.order,
    )


def _under_its_titles(table: Table, row: Row) -> Row:
    """Between spaces, a name of two words or of none moves the rest of its row."""
    shift = table.habits.shift_of(row.cells)
    if not shift or table.axes.place(row.cells, shift) is None:
        return row
    if shift < 0:
        return Row(row.line, [""] * -shift + row.cells)
    if table.axes.first == 0:
        return Row(row.line, row.cells[shift:])
    return Row(row.line, [" ".join(row.cells[: shift + 1]), *row.cells[shift + 1 :]])


def _of_instrument(text: Text, found: Catalogue) -> Listing:
    rows = _whole_lines(text)
    for index, line in enumerate(found.lines[:MOST_LISTED]):
        north, east = found.place(index)
        rows[line] = Row(line, [found.names[index], f"{north:.12g}", f"{east:.12g}"])
    return Listing(
        list(rows.values()),
        {ColumnRole.NAME: 0, ColumnRole.NORTH: 1, ColumnRole.EAST: 2},
        has_columns=False,
        middle=_middle(list(zip(found.north, found.east))[:_SAMPLE]),
        order=found.order,
    )


def _whole_lines(text: Text) -> dict[int, Row]:
    lines = text.content.split("\n", MOST_LISTED)[:MOST_LISTED]
    return {number: Row(number, [line]) for number, line in enumerate(lines, 1)}


def _likely_separator(text: Text) -> str:
    """The first that parts most lines."""
    lines = list(filter(str.strip, text.content.split("\n", _SAMPLE)[:_SAMPLE]))
    for separator in cells.SEPARATORS:
        if 2 * sum(separator in line.strip() for line in lines) > len(lines):
            return separator
    return cells.TAB


def _middle(places: list[tuple[float, float]]) -> tuple[float, float] | None:
    if not places:
        return None
    norths, easts = zip(*places)
    return median(norths), median(easts)
