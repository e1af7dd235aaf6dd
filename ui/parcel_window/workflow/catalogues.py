"""The reading of a catalogue for the window: its rows, each with the role that it was given."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....algorithms.importers.import_catalogue import (
    POLYGONS,
    SEPARATOR_CHOICES,
    catalogue_crs,
    read_catalogue,
    write_catalogue,
)
from ....algorithms.importers.imported import Imported
from ....formats import MAX_DEGREES, MIN_CORNERS, Form, InputFile, read_point_text, split_points
from ....formats.catalogue import (
    MAX_LISTED_ROWS,
    Candidates,
    Catalogue,
    CatalogueFile,
    ColumnRole,
    Order,
    Point,
    RowRole,
    Selection,
    Settings,
    list_rows,
    typed_columns,
    with_role,
)
from ....geodesy.errors import GeodesyError, Issue, Message, Severity
from ....toolkit.crs import Crs
from ....toolkit.job import Job, Log
from ....toolkit.text import tr, translate
from ...runner import LogRecorder, Runner
from .chosen_checks import (
    check_among_all_parcels,
    check_sides,
    repeat_relevant,
    write_recorded_areas,
)
from .records import Choices, FileRow, FileTable

_TOP_ROWS = 15  # the first rows, which are searched for the name of a system


class _Reading(NamedTuple):
    """What is known of a file before any point is chosen. An error is the last of `issues`."""

    table: FileTable
    log: LogRecorder
    issues: list[Issue]
    candidates: Candidates | None = None  # None after an error
    refusals: Sequence[Issue] = ()  # why it makes no polygons as it stands


class CatalogueSource:
    """A catalogue, which is listed before its CRS is known and imported afterwards.

    It has the same members as `ExchangeSource`. `top_text` is the text of the first rows, and
    `may_swap_axes` is true if either coordinate may be the northing.
    """

    name_field = "parcel"

    def __init__(self, file: InputFile, choices: Choices) -> None:
        self._choices = choices
        self._reading: _Reading | None = None
        layout = choices.layout or {}
        has_both = {ColumnRole.NORTH, ColumnRole.EAST} <= set(layout)
        self._columns = typed_columns(layout) if has_both else ""
        self._file = CatalogueFile(file, choices.reading.get("ENCODING", ""), MAX_LISTED_ROWS)
        settings = Settings(
            separator=SEPARATOR_CHOICES[choices.reading.get("SEPARATOR", 0)],
            columns=self._columns,
            sheet=choices.reading.get("SHEET", ""),
        )
        listing = list_rows(self._file, settings)
        rows = [FileRow(row.line, row.cells) for row in listing.rows]
        layout = listing.layout if choices.layout is None else layout
        point = (
            _first_corner(choices.reading.get("START", ""))
            if listing.is_deed
            else listing.median_point
        )
        self.table = FileTable(
            rows, layout, listing.can_assign_columns, point, is_deed=listing.is_deed
        )
        self.top_text = "\n".join(" ".join(row.cells) for row in rows[:_TOP_ROWS])
        # In degrees X may be either coordinate, and in metres it is north unless the user says so.
        is_in_degrees = listing.median_point and max(map(abs, listing.median_point)) <= MAX_DEGREES
        unclear_orders = [Order.UNKNOWN, Order.GIS, *([Order.LETTERS] if is_in_degrees else [])]
        has_format = is_in_degrees and not listing.can_assign_columns
        by_format = self._file.instrument(settings) if has_format else None
        self._format_crs = catalogue_crs(by_format, chosen=None) if by_format else None
        self.may_swap_axes = listing.order in unclear_orders or bool(choices.reading.get("AXES"))

    def stated_system(self) -> str:
        """Return the definition of the system that the file's format implies, or an empty text."""
        return self._format_crs.definition if self._format_crs else ""

    def read(
        self, runner: Runner, crs: Crs | None, earlier: Selection | None
    ) -> tuple[Imported, FileTable]:
        """Return the import of the selected points, and the table with each row's role and issues.

        The file is read only at the first call, so later ones must give the same `crs`.
        """
        if self._choices.layout is not None and not self._columns:
            message = Message("Click the columns' headers, and say which hold X and Y.")
            return Imported(issues=[Issue(message, Severity.ERROR)]), self.table
        reading = self._reading = self._reading or self._read_points(runner, crs)
        if reading.candidates is None:
            runner.log.repeat(reading.log)
            imported = Imported(issues=list(reading.issues))
            return imported, _with_warnings(reading.table, imported.issues)

        selection = _carried(earlier, reading.candidates, runner.log)
        catalogue = selection.applied.catalogue
        Log(runner.log).report_reading(catalogue.log, catalogue.issues)
        moot_lines = selection.moot_point_lines() if reading.issues else set()
        relevant = repeat_relevant(runner.log, reading.log, reading.issues, moot_lines)
        imported = Imported(issues=[*relevant, *catalogue.issues])
        if selection.is_initial and reading.refusals:
            imported.issues += reading.refusals
            runner.log.pushWarning(
                tr("The file can still be used as a list of points: tick the boundary's corners.")
            )
        elif len(catalogue.lines) < MIN_CORNERS and not (selection.is_initial or catalogue.bulges):
            message = Message("Tick at least {count} points for a boundary.", count=MIN_CORNERS)
            imported.issues.append(Issue(message, Severity.ERROR))
        else:
            imported.add(self._write(runner, crs, selection))
        located = catalogue if catalogue.lines else reading.candidates.catalogue
        shown = None if self.table.is_deed else selection  # a deed's sides follow one another
        table = replace(reading.table, selection=shown, median_point=_median_point(located))
        return imported, _with_warnings(table, imported.issues)

    def _write(self, runner: Runner, crs: Crs | None, selection: Selection) -> Imported:
        """Write the layer of the ticked points, and check all of the file's numbers."""
        catalogue = selection.applied.catalogue
        with self._job(runner, crs) as job:
            imported = write_catalogue(job, catalogue)
        if selection.is_initial or not imported.layers:
            return imported
        crs = catalogue_crs(catalogue, crs)
        imported.issues += check_sides(runner.log, crs, selection)
        if selection.left_out_parcels:
            found = check_among_all_parcels(runner.log, crs, selection)
            imported.parcels = found.parcels
            imported.issues += found.issues
            write_recorded_areas(runner.layer(imported.layers["OUTPUT"]), found.parcels)
        return imported

    def _job(
        self, runner: Runner, crs: Crs | None, log: LogRecorder | None = None
    ) -> AbstractContextManager[Job]:
        return runner.job(
            "importcatalogue",
            log,
            CRS=crs.qgis if crs else None,
            GEOMETRY=POLYGONS,
            COLUMNS=self._columns,
            TRUST_CRS=self._choices.is_trusted,
            **self._choices.reading,
        )

    def _read_points(self, runner: Runner, crs: Crs | None) -> _Reading:
        """Read the file as polygons or, if it is refused as such, as a bare list of points."""
        log = LogRecorder()
        refusals: list[Issue] = []
        with self._job(runner, crs, log) as job:
            imported = read_catalogue(job, self._file, for_shapes=True)
            if imported.catalogue is None and not self.table.is_deed:
                as_points = read_catalogue(job, self._file, for_shapes=False)
                if as_points.catalogue is not None:
                    refusals, imported = imported.issues, as_points
        catalogue = imported.catalogue
        if catalogue is None:
            return _Reading(self.table, log, imported.issues)
        table = _as_read(self.table, catalogue, imported.is_swapped)
        if imported.has_error:
            return _Reading(table, log, imported.issues)
        candidates = Candidates(catalogue, is_bare_list=bool(refusals))
        return _Reading(table, log, imported.issues, candidates, refusals)


def _first_corner(typed: str) -> Point | None:
    """Return the first point in START, if it is X and Y. The importer tells what is wrong with it."""
    with suppress(GeodesyError):
        point = read_point_text(split_points(typed)[0], is_plane=True)
        if point.form in (None, Form.METRES):
            return point.north, point.east
    return None


def _carried(earlier: Selection | None, candidates: Candidates, log: LogRecorder) -> Selection:
    """Return the user's selection for the present points, or the initial one if they are others."""
    if earlier is None or earlier.is_initial:
        return Selection.initial(candidates)
    selection = earlier.carried_to(candidates)
    if selection is None:
        log.pushWarning(
            tr(
                "The points are not those that were read before, so your ticks and order are undone."
            )
        )
    return selection or Selection.initial(candidates)


def _as_read(listed: FileTable, catalogue: Catalogue, is_swapped: bool) -> FileTable:
    """Return a listed table with the roles that its rows and columns have in the catalogue."""
    layout = catalogue.layout if listed.can_assign_columns else listed.layout
    if is_swapped:
        layout = with_role(layout, layout[ColumnRole.NORTH], ColumnRole.EAST)
    rows = list(_with_roles(listed.rows, catalogue))
    if not listed.can_assign_columns and ColumnRole.CODE not in layout and any(catalogue.codes):
        layout = {**layout, ColumnRole.CODE: len(layout)}
        rows = [_with_code(row, catalogue) for row in rows]
    if listed.is_deed:
        rows = list(_as_sides(rows))
    return replace(listed, rows=rows, layout=layout, median_point=_median_point(catalogue))


def _as_sides(rows: list[FileRow]) -> Iterator[FileRow]:
    """Yield a deed's rows. The corner at which the last side ends has a row of its own, with no cells."""
    for above, row in zip([None, *rows], rows):
        if above and above.line == row.line:
            yield row._replace(cells=[])
        else:
            yield row._replace(role=RowRole.SIDE) if row.point else row


def _with_roles(rows: list[FileRow], catalogue: Catalogue) -> Iterator[FileRow]:
    roles = catalogue.row_roles()
    points_by_line = defaultdict(list)
    for index, line in enumerate(catalogue.lines):
        points_by_line[line].append(index)
    row_counts = Counter(row.line for row in rows)
    for line, cells, *_ in rows:
        if line not in points_by_line:
            yield FileRow(line, cells, roles.get(line))
            continue
        indexes = points_by_line[line]
        # Blocks side by side are listed with a row for each of a line's points.
        for index in [indexes.pop(0)] if row_counts[line] > 1 and indexes else indexes:
            name, point = catalogue.names[index], catalogue.point(index)
            yield FileRow(line, cells, RowRole.POINT, name=name, point=point, point_index=index)


def _with_code(row: FileRow, catalogue: Catalogue) -> FileRow:
    if row.point_index is None:
        return row
    return row._replace(cells=[*row.cells, catalogue.codes[row.point_index]])


def _median_point(catalogue: Catalogue) -> Point:
    return float(np.median(catalogue.north)), float(np.median(catalogue.east))


def _with_warnings(table: FileTable, issues: Iterable[Issue]) -> FileTable:
    """Return a table whose rows have the texts of their issues. No sentence is repeated on a row."""
    warnings: dict[int, str] = defaultdict(str)
    for issue in issues:
        text = translate(issue.message)
        for line in issue.lines:
            if text not in warnings[line]:
                warnings[line] = f"{warnings[line]} {text}".strip()
    rows = [
        row._replace(warning=warnings[row.line]) if row.line in warnings else row
        for row in table.rows
    ]
    return replace(table, rows=rows)
