"""Points known in two systems, read as catalogues are: a table with both pairs, or a list of one."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...geodesy import GeodesyError
from ...geodesy.errors import LineError, Message
from ..corners import MIN_CORNERS
from ..files import InputFile
from .angle_columns import AngleColumns, find_angles, planes_beside
from .columns.roles import titled_layout
from .figures import are_one_figure
from .model import Catalogue, ColumnRole, Order, Settings, line_ranges, unreadable_row
from .reader import log_row_roles, read_table, require_coordinates
from .table.catalogue_file import CatalogueFile, Table
from .table.coordinate_columns import TableSchema
from .table.coordinate_guess import MAX_HEIGHT, guess_pair
from .table.row_profile import RowProfile
from .text.cells import SPACE, WHITESPACE, cell_at
from .text.column_titles import Pair
from .text.typed_layout import typed_columns
from .text.values import number_in

# Beside the Georeferencer's mapX, these are east as that is.
_SOURCE_X = re.compile(r"(source|pixel)[ _]?x", re.IGNORECASE)


class ListedPoints(NamedTuple):
    """The points that one pair of a file's columns gives."""

    catalogue: Catalogue
    is_angular: bool = False  # the titles or the way of writing show that they are degrees
    titles: str = ""  # of the two columns


class _Table:
    """A file's table, with the pairs of its columns that hold degrees."""

    def __init__(self, file: CatalogueFile, settings: Settings) -> None:
        self._file = file
        self._settings = settings = replace(settings, in_degrees=False)
        in_degrees = file.table(replace(settings, in_degrees=True))
        self.angles = find_angles(in_degrees.schema)
        self.has_minutes = not all(angles.is_decimal for angles in self.angles)
        table = in_degrees if self.has_minutes else file.table(settings)
        self.schema = table.schema
        self.log = table.log

    @property
    def plain_schema(self) -> TableSchema:
        """The schema that the table has when no cell is read as an angle."""
        return self._file.table(self._settings).schema if self.has_minutes else self.schema

    @property
    def angle_cells(self) -> set[int]:
        """The indexes of all the columns that hold angles."""
        return {at for angles in self.angles for at in angles.cells}

    def ignore_angles(self) -> None:
        """Read the table from now on as one that has only plain numbers."""
        table = self._file.table(self._settings)
        self.schema, self.log = table.schema, table.log
        self.angles, self.has_minutes = [], False

    @property
    def titled_planes(self) -> list[Pair]:
        """The pairs that the header names, other than those of degrees."""
        in_metres = replace(self._settings, separator=self.schema.separator)
        pairs = self._file.table(in_metres).schema.header_pairs
        return [pair for pair in pairs if not pair.is_angular and not self.angles_in(pair)]

    def angles_in(self, pair: Pair) -> AngleColumns | None:
        """Return the angles that a pair of columns holds, if any."""
        return next((a for a in self.angles if set(a.pair.columns) == set(pair.columns)), None)

    def planes(self) -> list[Pair]:
        """Return the pairs beside the angles: the titled ones, or else those of the same figure."""
        titled = self.titled_planes
        if titled and self.schema.titles:
            return [pair for pair in titled if _first_point(pair, self.schema)]
        found = planes_beside(self.angles, self.schema)
        if not titled:
            return [Pair(*columns, Order.UNKNOWN) for columns in found]
        # The titles do not stand over their columns, and give only the order.
        if titled[0].east < titled[0].north:
            found = [(right, left) for left, right in found]
        return [Pair(*columns, titled[0].order) for columns in found]

    def fits(self, pair: Pair, schema: TableSchema) -> bool:
        """Return whether a pair of columns of plain numbers starts where the settings expect."""
        point = _first_point(pair, schema)
        return point is not None and self._settings.fits(*point)

    def outranks_angles(self, first: Pair, second: Pair, schema: TableSchema) -> bool:
        """Return whether two pairs draw one figure, and one of them may be the target's."""
        has_target = self.fits(first, schema) or self.fits(second, schema)
        return has_target and are_one_figure(first, second, schema)

    def name_column(self, pairs: Sequence[Pair]) -> int | None:
        """Return the column titled as names, or else the last filled one before the coordinates."""
        taken = {at for pair in pairs for at in pair.columns} | self.angle_cells
        titled = titled_layout(self.schema).get(ColumnRole.NAME)
        if titled is not None and titled not in taken:
            return titled
        filled = RowProfile(self.schema).filled_columns
        return max(filled.intersection(range(min(taken))), default=None)

    def read(self, pair: Pair, name: int | None, *, has_two_pairs: bool = False) -> ListedPoints:
        """Return the points in a pair of columns, with the names in another."""
        angles = self.angles_in(pair)
        layout = {ColumnRole.NORTH: pair.north, ColumnRole.EAST: pair.east}
        if name is not None:
            layout[ColumnRole.NAME] = name
        # Between spaces, an angle is one cell only when the row is read in degrees.
        has_joined_angles = self.has_minutes and self.schema.separator == SPACE
        settings = replace(
            self._settings,
            in_degrees=has_joined_angles or bool(angles and not angles.is_decimal),
            separator=self.schema.separator,
            columns=typed_columns(layout),
        )
        table = self._file.table(settings)
        table = replace(table, rows=list(table.rows))  # they are read twice
        catalogue = read_table(table, settings, has_two_pairs=has_two_pairs)
        _require_in_columns(catalogue, table)
        catalogue.order = pair.order
        catalogue.log = list(self.log)
        _account_for_rows(catalogue)
        titles = " ".join(cell_at(self.schema.titles, at) for at in pair.columns)
        return ListedPoints(catalogue, angles is not None, titles)


def _first_point(pair: Pair, schema: TableSchema) -> tuple[float, float] | None:
    """Return the sample's first point in a pair of columns of plain numbers."""
    for cells in schema.sample_rows:
        north, east = (number_in(cell_at(cells, at)) for at in pair.columns)
        if north is not None and east is not None:
            return north, east
    return None


def _require_in_columns(catalogue: Catalogue, table: Table) -> None:
    """Raise `LineError` at a row that leaves out a cell, which may be of its other pair."""
    points = dict(zip(catalogue.lines, zip(catalogue.north, catalogue.east)))
    for row in table.rows:
        if row.line in points and table.schema.point_in(row.cells) != points[row.line]:
            raise unreadable_row(row)


def _account_for_rows(catalogue: Catalogue) -> None:
    """Log the rows that are no points, and warn of those that may hide one."""
    log_row_roles(catalogue)
    message = Message(
        "Some rows hold numbers like coordinates, but are not read as points. Lines: {lines}.",
        lines=line_ranges(catalogue.suspect_lines),
    )
    catalogue.warn_of_lines(message, catalogue.suspect_lines)


def read_common_points(path: str, fields: Sequence[str], settings: Settings) -> list[ListedPoints]:
    """Return the same rows twice, once for each pair of coordinates.

    `fields` are the columns of north and east of each pair, by title or number. If there are none,
    the columns are guessed, and the left pair is first. Columns that only may be a plane pair are
    preferred to degrees if either plane pair passes `settings.fits`.
    """
    file = CatalogueFile(InputFile(path))
    with file.explaining_errors(settings):
        first, second = _both_pairs(_Table(file, settings), fields)
    first.catalogue.issues += file.issues(settings)
    return [first, second]


def _both_pairs(table: _Table, fields: Sequence[str]) -> tuple[ListedPoints, ListedPoints]:
    if not table.angles:
        require_coordinates(table.schema)
    pairs = _pairs_despite_angles(table, fields) if table.angles else []
    if pairs:
        name = table.name_column(pairs)
        table.ignore_angles()
    else:
        pairs = _named_pairs(table.schema, fields) if fields else _guessed_pairs(table)
        name = table.name_column(pairs)
    pairs = [_as_lettered(pair, table.schema) for pair in pairs]
    oriented = _with_source_as_map(pairs, table.schema)
    first, second = (table.read(pair, name, has_two_pairs=True) for pair in oriented)
    if oriented != pairs and len(first.catalogue.lines) < MIN_CORNERS:
        message = Message(
            "X of the source is taken for east, as in the other pair. Two points cannot confirm "
            "that. If it is north, the result is mirrored: choose the four fields."
        )
        first.catalogue.warn(message)
    unpaired = set(first.catalogue.lines) ^ set(second.catalogue.lines)
    if unpaired:
        message = Message(
            "Line {number} has only one pair of coordinates. Complete it or remove it.",
            number=min(unpaired),
        )
        raise LineError(message, min(unpaired))
    return first, second


def _as_lettered(pair: Pair, schema: TableSchema) -> Pair:
    """Return a pair titled as x_coord is with X as north, so that a swap is refused and not guessed.

    A pair of unknown order would follow the other pair, though their titles differ.
    """
    is_open = pair.order == Order.UNKNOWN and pair in schema.header_pairs
    return pair._replace(order=Order.LETTERS) if is_open else pair


def _with_source_as_map(pairs: list[Pair], schema: TableSchema) -> list[Pair]:
    """Return the pairs, with sourceX as east if the other pair has a GIS's titles."""
    if not any(pair.order == Order.GIS for pair in pairs):
        return pairs
    return [
        pair._replace(north=pair.east, east=pair.north, order=Order.GIS)
        if _SOURCE_X.fullmatch(cell_at(schema.titles, pair.north))
        else pair
        for pair in pairs
    ]


def read_point_list(
    path: str, fields: Sequence[str], name_field: str, settings: Settings
) -> ListedPoints:
    """Return a list's named points, in metres or in degrees.

    `fields` are the columns of north and east, by title or number, or none to have them found. Of
    a list with both metres and degrees, the degrees are read if `settings.in_degrees`, or if the
    metres do not pass `settings.fits`.
    """
    file = CatalogueFile(InputFile(path))
    with file.explaining_errors(settings):
        listed = _one_pair(file, fields, name_field, settings)
    listed.catalogue.issues += file.issues(settings)
    return listed


def _one_pair(
    file: CatalogueFile, fields: Sequence[str], name_field: str, settings: Settings
) -> ListedPoints:
    if recorded := file.instrument(settings):
        _account_for_rows(recorded)
        return ListedPoints(recorded)
    table = _Table(file, settings)
    schema = table.schema
    if not table.angles:
        require_coordinates(schema)
    (pair,) = _named_pairs(schema, fields) if fields else [_only_pair(table, settings)]
    if name_field:
        (name,) = named_columns(_titles(schema, [name_field]), [name_field])
        if name in pair.columns:
            raise GeodesyError("The field with the names must not be one of the coordinates.")
        return table.read(pair, name)
    if pair.columns != schema.columns or fields:
        return table.read(pair, table.name_column([pair]))
    # The catalogue's own rules also find names of several words, and those after the coordinates.
    settings = replace(settings, in_degrees=table.has_minutes)
    catalogue = read_table(file.table(settings), settings)
    _account_for_rows(catalogue)
    # Only rows can spoil the fit. What is said of heights and codes is no warning here.
    catalogue.log += [issue.message for issue in catalogue.issues if not issue.lines]
    catalogue.issues = [issue for issue in catalogue.issues if issue.lines]
    titles = " ".join(cell_at(schema.titles, at) for at in pair.columns)
    return ListedPoints(catalogue, table.angles_in(pair) is not None, titles)


def _only_pair(table: _Table, settings: Settings) -> Pair:
    """Return the pair of a list's metres that suits the system, or else its degrees.

    Raise `GeodesyError` if several would do.
    """
    schema = table.schema
    planes = table.planes() if table.angles else table.titled_planes
    suited = [pair for pair in planes if table.fits(pair, schema)]
    if table.angles and (settings.in_degrees or not suited):
        suited = [angles.pair for angles in table.angles]
    if len(suited) > 1:
        raise GeodesyError(
            "More than one pair of columns may hold the list's coordinates. Choose its fields of X "
            "and Y."
        )
    return suited[0] if table.angles else Pair(schema.north, schema.east, schema.order)


def _guessed_pairs(table: _Table) -> list[Pair]:
    """Return a table's two pairs from left to right. Two in metres come before any in degrees."""
    if not table.angles:
        return _two_planes(table.schema)
    planes = _all_planes(table)
    angles = [angles.pair for angles in table.angles]
    pairs = planes if len(planes) == 2 else planes + angles
    if len(pairs) != 2 or (len(planes) == 1 and _has_unread_fellow(table, planes[0])):
        raise _unclear_columns()
    return sorted(pairs)


def _has_unread_fellow(table: _Table, plane: Pair) -> bool:
    """Return whether two more columns beside the angles draw the figure that a plane pair does."""
    taken = {*plane.columns, *table.angle_cells}
    free = RowProfile(table.schema).filled_columns - taken
    others = (Pair(at, at + 1, Order.UNKNOWN) for at in free if at + 1 in free)
    return any(table.outranks_angles(plane, other, table.schema) for other in others)


def _all_planes(table: _Table) -> list[Pair]:
    """Return the pairs beside a table's angles. One that is titled may have an untitled fellow."""
    planes = table.planes()
    if len(planes) != 1:
        return planes
    (known,) = planes
    found = planes_beside(table.angles, table.schema)
    others = [columns for columns in found if set(columns).isdisjoint(known.columns)]
    return planes + [_ordered_as(known, columns) for columns in others]


def _ordered_as(known: Pair, columns: tuple[int, int]) -> Pair:
    """Return two untitled columns as a pair, with north on the side where `known` has it."""
    north, east = columns if known.north < known.east else columns[::-1]
    return Pair(north, east, Order.UNKNOWN)


def _pairs_despite_angles(table: _Table, fields: Sequence[str]) -> list[Pair]:
    """Return two pairs of plain numbers that leave no use for a table's angles; else none.

    The angles may be a third pair. Or they only look like angles, as a date and a time do, and a
    small site's metres with six decimals.
    """
    schema = table.plain_schema
    if not schema.point_rows or (not fields and len(_all_planes(table)) == 2):
        return []
    try:
        pairs = _named_pairs(schema, fields) if fields else _two_planes(schema)
    except GeodesyError:  # the reading with the angles will succeed, or tell the fault
        return []
    first, second = pairs
    among_angles = [pair for pair in pairs if table.angle_cells.intersection(pair.columns)]
    is_confirmed = bool(planes_beside(table.angles, table.schema))
    if among_angles:
        angles = table.angles_in(among_angles[0]) if len(among_angles) == 1 else None
        may_be_metres = angles and angles.is_decimal and not (angles.is_titled or is_confirmed)
        return pairs if may_be_metres and are_one_figure(first, second, schema) else []
    are_real = is_confirmed or any(angles.is_titled for angles in table.angles)
    return pairs if not are_real or table.outranks_angles(first, second, schema) else []


def _two_planes(schema: TableSchema) -> list[Pair]:
    """Return the header's two pairs, or else the evident pair and the likeliest one beside it."""
    if len(schema.header_pairs) == 2 and schema.titles:
        return list(schema.header_pairs)
    evident = Pair(schema.north, schema.east, schema.order)
    # A pair of small local coordinates may stand before the one that is evident.
    before = guess_pair([cells[: schema.first] for cells in schema.point_rows], schema.read, False)
    after = guess_pair(schema.point_rows, schema.read, False, after=schema.last)
    other = after if after and (not before or _is_large(schema, after)) else before
    if other is None or len(schema.header_pairs) > 2:
        raise _unclear_columns()
    return sorted([evident, _ordered_as(evident, other)])


def _unclear_columns() -> GeodesyError:
    return GeodesyError(
        "Cannot tell which four columns of the common points hold the two pairs of coordinates. "
        "Name them in the four fields. Latitude and longitude need a column each, in decimal "
        "degrees or with marked minutes, and not as dd.mmss. If the new coordinates are in another "
        "file, give it as “Second list, in the target”."
    )


def _is_large(schema: TableSchema, columns: tuple[int, int]) -> bool:
    cells = schema.point_rows[0]
    return all(abs(schema.read(cell_at(cells, at)) or 0) > MAX_HEIGHT for at in columns)


def _named_pairs(schema: TableSchema, fields: Sequence[str]) -> list[Pair]:
    """Return the pairs whose columns the user names, north and then east for each."""
    columns = named_columns(_titles(schema, fields), fields)
    return [Pair(north, east, Order.STATED) for north, east in zip(columns[::2], columns[1::2])]


def named_columns(titles: Sequence[str], fields: Sequence[str]) -> list[int]:
    """Return the columns that the user names, by number or by one of the titles in lower case."""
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
                "column's number, or leave the fields empty. The titles are: {titles}.",
                name=name,
                titles=", ".join(filter(None, titles)) or "—",
            )
    if len(set(columns)) < len(columns):
        raise GeodesyError("The fields of the common points must be different columns.")
    return columns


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
