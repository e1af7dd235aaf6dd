"""A catalogue's file, or its archive's member, as a table of cells or as ready points.

A text, a workbook's sheet and a document give a table, which is laid out as one point a row. An
instrument's file and a drawing give points.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from itertools import islice
from typing import Callable

from ....geodesy import GeodesyError
from ....geodesy.cancelling import checked
from ....geodesy.errors import Issue, Message
from ...documents import Document, is_document, read_document
from ...file_kinds import Kind
from ...files import InputFile, Text
from ...unpacking import Unpacked, unpacked
from ...workbooks import Sheet, is_workbook, read_workbook
from ..drawings import Drawing, is_drawing, read_drawing
from ..instruments import Fieldbook, read_instrument
from ..model import Catalogue, Row, Settings
from ..text import cells
from .archive_member import may_be_catalogue
from .blocks import Blocks
from .coordinate_columns import TableSchema
from .document_part import DocumentPart
from .row_profile import RowProfile
from .separator import best_separated, separator_name
from .spread_points import SpreadPoints

SAMPLE_ROWS = 300  # the first filled rows, by which a table or a column is judged
_MIN_POINT_SHARE = 0.2  # of a sheet's rows; a catalogue also has headings, sides and totals


@dataclass(frozen=True)
class Table:
    """A file's rows of cells, with their schema and the log's account of how they were split."""

    rows: Iterable[Row]  # to be read once
    schema: TableSchema
    log: list[Message]

    @cached_property
    def profile(self) -> RowProfile:
        return RowProfile(self.schema)


class CatalogueFile:
    """A catalogue's file, which keeps what has been parsed of it.

    The window must list the rows before it knows the coordinate system, and can read the points
    only after. Both use one such object, whose `kept_rows` covers the listed rows.
    """

    def __init__(self, file: InputFile, encoding: str = "", kept_rows: int = SAMPLE_ROWS) -> None:
        self._given = file
        self._encoding = encoding.strip()
        self._kept_rows = kept_rows
        self._rows_by_separator: dict[tuple[str, bool], list[Row]] = defaultdict(list)
        self._schemas: dict[tuple[str, str, bool, str], TableSchema] = {}
        self._document_parts: dict[str, DocumentPart] = {}  # by the tables asked for
        # An archive's document is read to choose it, and is then wanted again.
        self._read_document = lru_cache(maxsize=1)(read_document)

    @property
    def text(self) -> Text:
        """The file's lines. Those of a document or a drawing are made from its content."""
        if is_document(self._file):
            return Text("\n".join(line.text for line in self._document.lines), "", is_damaged=False)
        if self._drawing:
            return Text("\n".join(self._drawing.lines()), "", is_damaged=False)
        return self._decoded

    @property
    def is_workbook(self) -> bool:
        return is_workbook(self._file)

    @property
    def part_names(self) -> list[str]:
        """The values that `Settings.sheet` may take: sheets' names, or a document's tables' numbers."""
        if is_document(self._file):
            return list(
                dict.fromkeys(str(line.table) for line in self._document.lines if line.table)
            )
        return list(self._sheets) if self.is_workbook else []

    def instrument(self, settings: Settings) -> Catalogue | None:
        """Return the points of an instrument's file or a drawing; None for a table.

        Each call gives a new catalogue, which the caller may fill.
        """
        if self._file.kind != Kind.TEXT:
            return None
        catalogue: Catalogue | None = None
        if self._drawing:
            catalogue = self._drawing.catalogue(settings)
        elif not settings.is_described:
            catalogue = self._recorded_catalogue(settings)
        return catalogue and replace(catalogue, log=[*self._source.log, *catalogue.log])

    def table(self, settings: Settings) -> Table:
        """Return the rows of the sheet, or by the separator, that gives coordinates."""
        if self.is_workbook:
            table = self._sheet_table(settings)
        elif is_document(self._file):
            table = self._document_table(settings)
        else:
            table = self._text_table(settings)
        table = _with_blocks_in_order(table, settings)
        return replace(table, log=[*self._source.log, *table.log])

    def issues(self, settings: Settings) -> list[Issue]:
        """Return the warnings of what `table` leaves out."""
        return self._document_part(settings).issues if is_document(self._file) else []

    @contextmanager
    def explaining_errors(self, settings: Settings) -> Iterator[None]:
        """Add to an error in a document the place of its line, since a document shows no lines."""
        part = self._document_part(settings) if is_document(self._file) else None
        try:
            yield
        except GeodesyError as error:
            if part is None:
                raise
            raise part.explained(error) from None

    @cached_property
    def _source(self) -> Unpacked:
        return unpacked(self._given, partial(may_be_catalogue, read_document=self._read_document))

    @property
    def _file(self) -> InputFile:
        return self._source.file

    @property
    def _decoded(self) -> Text:
        return self._file.text(self._encoding)

    @cached_property
    def _drawing(self) -> Drawing | None:
        content = self._file.text(self._encoding, may_be_damaged=True).content
        return read_drawing(content) if is_drawing(content) else None

    @property
    def _document(self) -> Document:
        return self._read_document(self._file)

    @cached_property
    def _records(self) -> Fieldbook | Catalogue | GeodesyError | None:
        try:
            return read_instrument(self._decoded.content)
        except GeodesyError as error:
            return copy(error)  # which has no traceback to keep the callers' objects alive

    @cached_property
    def _lines(self) -> list[str]:
        return cells.lines_of(self._decoded.content)

    @cached_property
    def _sheets(self) -> dict[str, Sheet]:
        return read_workbook(self._file)

    def _recorded_catalogue(self, settings: Settings) -> Catalogue | None:
        records = self._records
        if isinstance(records, GeodesyError):
            raise copy(records)
        if isinstance(records, Fieldbook):
            return records.catalogue(settings.for_shapes)
        return records and Catalogue(**{name: copy(value) for name, value in vars(records).items()})

    def _document_part(self, settings: Settings) -> DocumentPart:
        if settings.sheet not in self._document_parts:
            self._document_parts[settings.sheet] = DocumentPart(self._document, settings.sheet)
        return self._document_parts[settings.sheet]

    def _text_rows(self, separator: str, in_degrees: bool) -> Iterator[Row]:
        # Only between single spaces are angles split otherwise than numbers.
        kept = self._rows_by_separator[separator, in_degrees and separator == cells.SPACE]
        yield from checked(kept)
        for number, line in enumerate(checked(islice(self._lines, len(kept), None)), len(kept) + 1):
            row = Row(number, cells.split_line(line, separator, in_degrees))
            if number <= self._kept_rows:
                kept.append(row)
            yield row

    def _schema(
        self, rows: Iterable[Row], separator: str, sheet: str, settings: Settings
    ) -> TableSchema:
        """Return the schema of the rows that a separator or a sheet gives."""
        key = separator, sheet, settings.in_degrees, settings.columns
        schema = self._schemas.get(key)
        if schema is None or len(schema.header_pairs) > 1:  # among which `settings.fits` chooses
            schema = self._schemas[key] = TableSchema(_sample(rows), separator, settings)
        return schema

    def _best_schema(self, rows: Callable[[str], Iterable[Row]], settings: Settings) -> TableSchema:
        """Return the schema by the user's separator, or else by the one that suits best."""
        separators = [settings.separator] if settings.separator else cells.SEPARATORS
        schemas = [self._schema(rows(sep), sep, settings.sheet, settings) for sep in separators]
        return best_separated(schemas)

    def _text_table(self, settings: Settings) -> Table:
        rows = partial(self._text_rows, in_degrees=settings.in_degrees)
        schema = self._best_schema(rows, settings)
        log = Message(
            "Read as {encoding}, with columns separated by {separator}.",
            encoding=self._decoded.encoding,
            separator=separator_name(schema.separator),
        )
        table = Table(rows(schema.separator), schema, [log])
        return _with_points_joined(table, rows, settings)

    def _document_table(self, settings: Settings) -> Table:
        """Return a document's catalogue, split as if it had been copied into a text file."""
        part = self._document_part(settings)

        def rows(separator: str) -> Iterator[Row]:
            split = partial(cells.split_line, separator=separator, in_degrees=settings.in_degrees)
            return (Row(number, split(text)) for number, text in checked(part.texts.items()))

        schema = self._best_schema(rows, settings)
        return _with_points_joined(Table(rows(schema.separator), schema, part.log), rows, settings)

    def _sheet_table(self, settings: Settings) -> Table:
        """Return the sheet that the user names, or the only one that has coordinates."""
        sheets = self._sheets
        if settings.sheet and settings.sheet not in sheets:
            raise sheet_error(sheets)
        names = [settings.sheet] if settings.sheet else list(sheets)
        tried = {name: self._schema(_rows(sheets[name]), "", name, settings) for name in names}
        with_points = [name for name, schema in tried.items() if schema.point_rows]
        evident = [name for name in with_points if _is_evident_catalogue(tried[name])]
        name, *rivals = evident or with_points or names
        if rivals and with_points:
            raise sheet_error([name, *rivals])
        log = [Message("Read from the sheet “{sheet}”.", sheet=name)]
        if others := [other for other in sheets if other != name]:
            log.append(Message("These sheets are not read: {sheets}.", sheets=", ".join(others)))
        return Table(_rows(sheets[name]), tried[name], log)


def _sample(rows: Iterable[Row]) -> list[Row]:
    return list(islice((row for row in rows if any(row.cells)), SAMPLE_ROWS))


def _with_points_joined(
    table: Table, rows: Callable[[str], Iterable[Row]], settings: Settings
) -> Table:
    """Return a table with a row for each point, if each of its points takes several lines."""
    schema = table.schema
    has_row_for_each = 2 * len(schema.point_rows) > len(schema.sample_rows) + 1
    # A lone number with a decimal comma passes for two whole coordinates.
    if has_row_for_each and not (schema.separator == cells.COMMA and schema.are_whole):
        return table
    separators = [settings.separator] if settings.separator else cells.SEPARATORS
    counts = {sep: SpreadPoints(_sample(rows(sep)), schema.read).count for sep in separators}
    separator = max(counts, key=counts.__getitem__)
    if not counts[separator]:
        return table
    joined = list(SpreadPoints(rows(separator), schema.read).rows())
    log = Message("Each point is put together from several lines, and has the number of the first.")
    return Table(joined, TableSchema(_sample(joined), cells.TAB, settings), [*table.log, log])


def _with_blocks_in_order(table: Table, settings: Settings) -> Table:
    """Return a table with a row for each point, if it has blocks of points side by side."""
    blocks = Blocks(table.schema, table.profile)
    if not blocks.width:
        return table
    rows = list(blocks.rows(table.rows))
    log = Message("Blocks of points side by side are read in the order of the points' numbers.")
    return Table(
        rows, TableSchema(_sample(rows), table.schema.separator, settings), [*table.log, log]
    )


def _is_evident_catalogue(schema: TableSchema) -> bool:
    """Whether a sheet's numbers are surely coordinates, by a header or by their size.

    A sheet of scratch sums may have two large numbers side by side, but only in a few of its rows.
    """
    are_many = len(schema.point_rows) >= _MIN_POINT_SHARE * len(schema.sample_rows)
    return bool(schema.header_line) or (are_many and RowProfile(schema).has_large_coordinates)


def _rows(sheet: Sheet) -> Iterator[Row]:
    last = 0
    for number, row in sheet.items():
        if number > last + 1:  # GDAL leaves out empty rows
            yield Row(number - 1, [""])
        yield Row(number, row)
        last = number


def sheet_error(names: Iterable[str]) -> GeodesyError:
    """Return the error that asks the user to choose among a file's sheets or parts."""
    return GeodesyError(
        "Under the advanced parameters, set “Sheet or part of the file” to one of: {sheets}.",
        sheets=", ".join(names),
    )
