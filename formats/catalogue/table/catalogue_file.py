"""A catalogue's file as a table of cells, and the choice of a workbook's sheet."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice

from ....geodesy import GeodesyError
from ....geodesy.cancelling import checked
from ....geodesy.errors import Message
from ...files import InputFile, Text
from ...workbooks import Sheet, is_workbook, read_workbook
from ..instruments import Fieldbook, read_instrument
from ..model import Catalogue, Row, Settings
from ..text import cells
from .coordinate_columns import TableSchema
from .row_profile import RowProfile
from .separator import best_separated, separator_name

SAMPLE_ROWS = 300  # the first filled rows, by which a table or a column is judged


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
        self._file = file
        self._encoding = encoding.strip()
        self._kept_rows = kept_rows
        self._rows_by_separator: dict[tuple[str, bool], list[Row]] = defaultdict(list)
        self._schemas: dict[tuple[str, str, bool, str], TableSchema] = {}

    @property
    def text(self) -> Text:
        return self._file.text(self._encoding)

    @property
    def is_workbook(self) -> bool:
        return is_workbook(self._file.path)

    def instrument(self, settings: Settings) -> Catalogue | None:
        """Return the points of an instrument's or a CAD program's file; None for a table.

        Each call gives a new catalogue, which the caller may fill.
        """
        records = None if self.is_workbook or settings.is_described else self._records
        if isinstance(records, GeodesyError):
            raise copy(records)
        if isinstance(records, Fieldbook):
            return records.catalogue(settings.for_shapes)
        return records and Catalogue(**{name: copy(value) for name, value in vars(records).items()})

    def table(self, settings: Settings) -> Table:
        """Return the rows of the sheet, or by the separator, that gives coordinates."""
        return self._sheet_table(settings) if self.is_workbook else self._text_table(settings)

    @cached_property
    def _records(self) -> Fieldbook | Catalogue | GeodesyError | None:
        try:
            return read_instrument(self.text.content)
        except GeodesyError as error:
            return copy(error)  # which has no traceback to keep the callers' objects alive

    @cached_property
    def _lines(self) -> list[str]:
        return cells.lines_of(self.text.content)

    @cached_property
    def _sheets(self) -> dict[str, Sheet]:
        return read_workbook(self._file.path)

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
            sample = list(islice((row for row in rows if any(row.cells)), SAMPLE_ROWS))
            schema = self._schemas[key] = TableSchema(sample, separator, settings)
        return schema

    def _text_table(self, settings: Settings) -> Table:
        separators = [settings.separator] if settings.separator else cells.SEPARATORS
        rows = partial(self._text_rows, in_degrees=settings.in_degrees)
        schema = best_separated([self._schema(rows(sep), sep, "", settings) for sep in separators])
        log = Message(
            "Read as {encoding}, with columns separated by {separator}.",
            encoding=self.text.encoding,
            separator=separator_name(schema.separator),
        )
        return Table(rows(schema.separator), schema, [log])

    def _sheet_table(self, settings: Settings) -> Table:
        """Return the sheet that the user names, or the only one that has coordinates."""
        sheets = self._sheets
        if settings.sheet and settings.sheet not in sheets:
            raise _sheet_error(sheets)
        names = [settings.sheet] if settings.sheet else list(sheets)
        tried = {name: self._schema(_rows(sheets[name]), "", name, settings) for name in names}
        with_points = [name for name, schema in tried.items() if schema.point_rows]
        evident = [name for name in with_points if _is_evident_catalogue(tried[name])]
        name, *rivals = evident or with_points or names
        if rivals and with_points:
            raise _sheet_error([name, *rivals])
        log = [Message("Read from the sheet “{sheet}”.", sheet=name)]
        if others := [other for other in sheets if other != name]:
            log.append(Message("These sheets are not read: {sheets}.", sheets=", ".join(others)))
        return Table(_rows(sheets[name]), tried[name], log)


def _is_evident_catalogue(schema: TableSchema) -> bool:
    """Whether a sheet's numbers are surely coordinates, by a header or by their size."""
    return bool(schema.header_line) or RowProfile(schema).has_large_coordinates


def _rows(sheet: Sheet) -> Iterator[Row]:
    last = 0
    for number, row in sheet.items():
        if number > last + 1:  # GDAL leaves out empty rows
            yield Row(number - 1, [""])
        yield Row(number, row)
        last = number


def _sheet_error(names: Iterable[str]) -> GeodesyError:
    return GeodesyError(
        "Under the advanced parameters, set “Sheet of the workbook” to one of: {sheets}.",
        sheets=", ".join(names),
    )
