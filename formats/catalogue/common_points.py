"""A table of points known in two systems, read as a catalogue is: once for each pair."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ...geodesy import GeodesyError
from ...geodesy.errors import LineError, Message
from ..files import InputFile
from .columns.roles import titled_layout
from .model import Catalogue, ColumnRole, Order, Settings
from .reader import log_row_roles, read_table, require_coordinates
from .table.catalogue_file import CatalogueFile
from .table.coordinate_columns import TableSchema
from .table.coordinate_guess import MAX_HEIGHT, guess_pair
from .table.row_profile import RowProfile
from .text.cells import WHITESPACE, cell_at
from .text.column_titles import Pair
from .text.typed_layout import typed_columns


def read_common_points(path: str, fields: Sequence[str], settings: Settings) -> list[Catalogue]:
    """Return the same rows as two catalogues, one for each pair of coordinates.

    `fields` are the columns of north and east of each pair, by title or number. If there are none,
    the columns are guessed, and the left pair is first.
    """
    file = CatalogueFile(InputFile(path))
    table = file.table(settings)
    schema = table.schema
    require_coordinates(schema)
    pairs = _named_pairs(schema, fields) if fields else _guessed_pairs(schema)
    taken = {at for pair in pairs for at in pair.columns}
    name = _name_column(schema, taken)
    catalogues = []
    for pair in pairs:
        for_pair = replace(settings, separator=schema.separator, columns=_columns(pair, name))
        catalogue = read_table(file.table(for_pair), for_pair)
        catalogue.order = pair.order
        catalogues.append(catalogue)
    first, second = catalogues
    unpaired = set(first.lines) ^ set(second.lines)
    if unpaired:
        message = Message(
            "Line {number} has only one pair of coordinates. Complete it or remove it.",
            number=min(unpaired),
        )
        raise LineError(message, min(unpaired))
    first.log = list(table.log)
    log_row_roles(first)
    return catalogues


def _guessed_pairs(schema: TableSchema) -> list[Pair]:
    """Return the header's two pairs, or else the evident pair and the likeliest one beside it."""
    if len(schema.header_pairs) == 2 and schema.titles:
        return list(schema.header_pairs)
    evident = Pair(schema.north, schema.east, schema.order)
    # A pair of small local coordinates may stand before the one that is evident.
    before = guess_pair([cells[: schema.first] for cells in schema.point_rows], schema.read, False)
    after = guess_pair(schema.point_rows, schema.read, False, after=schema.last)
    other = after if after and (not before or _is_large(schema, after)) else before
    if other is None or len(schema.header_pairs) > 2:
        raise GeodesyError(
            "Cannot tell which four columns of the common points hold the two pairs of coordinates. "
            "Name them in the four fields."
        )
    north, east = other if evident.north < evident.east else other[::-1]
    return sorted([evident, Pair(north, east, Order.UNKNOWN)])


def _is_large(schema: TableSchema, columns: tuple[int, int]) -> bool:
    cells = schema.point_rows[0]
    return all(abs(schema.read(cell_at(cells, at)) or 0) > MAX_HEIGHT for at in columns)


def _named_pairs(schema: TableSchema, fields: Sequence[str]) -> list[Pair]:
    """Return the two pairs whose four columns the user names, by title or by number."""
    titles = _titles(schema, fields)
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


def _titles(schema: TableSchema, fields: Sequence[str]) -> list[str]:
    """Return the header's titles, or else a row that has those asked for, whatever they mean."""
    wanted = set(map(_folded, fields))
    for cells in (schema.titles, *schema.sample_rows):
        titles = list(map(_folded, cells))
        if wanted <= set(titles) and not any(name.isdecimal() for name in wanted):
            # Between spaces, a title of two words moves the rest.
            is_spaced = schema.separator in WHITESPACE
            extra = len(titles) - RowProfile(schema).usual_width if is_spaced else 0
            return titles[extra:] if extra > 0 else [""] * -extra + titles
    return list(map(_folded, schema.titles))


def _folded(title: str) -> str:
    return " ".join(title.casefold().split())


def _name_column(schema: TableSchema, taken: set[int]) -> int | None:
    """Return the column titled as names, or else the last filled one before the coordinates."""
    titled = titled_layout(schema).get(ColumnRole.NAME)
    if titled is not None and titled not in taken:
        return titled
    return max(RowProfile(schema).filled_columns.intersection(range(min(taken))), default=None)


def _columns(pair: Pair, name: int | None) -> str:
    """Return the layout of one pair and the names, as a user would type it."""
    layout = {ColumnRole.NORTH: pair.north, ColumnRole.EAST: pair.east}
    return typed_columns(layout if name is None else {**layout, ColumnRole.NAME: name})
