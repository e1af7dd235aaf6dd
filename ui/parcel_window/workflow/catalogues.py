"""A catalogue's rows, each with what the importer took it for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingException

from ....algorithms.importers.import_catalogue import POLYGONS, SEPARATOR_CHOICES, ImportCatalogue
from ....formats.catalogue import (
    Catalogue,
    ColumnRole,
    Layout,
    Order,
    Settings,
    lines_named,
    list_rows,
    typed_columns,
)
from ....geodesy import GeodesyError
from ....geodesy.boxes import Box
from ....geodesy.errors import Message
from ....geodesy.zones.mistakes import strays
from ....toolkit.crs import Crs, Screening, axes_of
from ....toolkit.text import refusal, tr, translate
from .crs_suggestions import Place
from .model import Choices, Examination, FileRow
from .runner import Steps, create

_HEADING_ROWS = 15


class CatalogueSource:
    name_field = "parcel"

    def __init__(self, choices: Choices, found: Examination, steps: Steps) -> None:
        self._choices = choices
        self._found = found
        self._steps = steps
        layout = choices.layout or {}
        self._has_both = {ColumnRole.NORTH, ColumnRole.EAST} <= set(layout)
        self._columns = typed_columns(layout) if self._has_both else ""
        settings = Settings(
            encoding=choices.reading.get("ENCODING", "").strip(),
            separator=SEPARATOR_CHOICES[choices.reading.get("SEPARATOR", 0)],
            columns=self._columns,
            sheet=choices.reading.get("SHEET", ""),
        )
        listing = list_rows(choices.path, settings)
        found.rows = [FileRow(row.line, row.cells) for row in listing.rows]
        found.layout = listing.layout if choices.layout is None else layout
        found.has_columns = listing.has_columns
        self.middle: Place | None = listing.middle
        self.heading = "\n".join(" ".join(row.cells) for row in listing.rows[:_HEADING_ROWS])
        # In degrees X may be either coordinate, and in metres it is north unless the user says so.
        is_in_degrees = self.middle is not None and max(map(abs, self.middle)) <= 180
        self.is_order_open = (
            listing.order == Order.UNKNOWN
            or bool(choices.reading.get("AXES"))
            or (is_in_degrees and listing.order == Order.LETTERS)
        )

    def stated_system(self) -> str:
        return ""

    def read(self, crs: Crs | None) -> dict[str, str]:
        """The ids of the importer's layers."""
        if self._choices.layout is not None and not self._has_both:
            raise refusal("Click the columns' headers, and say which hold X and Y.")
        importer: ImportCatalogue = create("importcatalogue")
        try:
            return self._steps.run(
                importer,
                INPUT=self._choices.path,
                CRS=crs.qgis if crs else None,
                GEOMETRY=POLYGONS,
                COLUMNS=self._columns,
                TRUST_CRS=self._choices.trusted,
                **self._choices.reading,
            )
        except QgsProcessingException as error:
            if isinstance(error.__context__, GeodesyError):
                self._mark(_by_line([error.__context__.message]))
            raise
        finally:
            if importer.catalogue is not None:
                self._tell_rows(importer.catalogue, importer.is_swapped, crs)

    def _tell_rows(self, catalogue: Catalogue, is_swapped: bool, crs: Crs | None) -> None:
        found = self._found
        if is_swapped != axes_of(crs).is_x_first:  # to the order in which the layer has them
            catalogue = replace(catalogue, north=catalogue.east, east=catalogue.north)
        layout = catalogue.layout if found.has_columns else found.layout
        found.layout = _swapped(layout) if is_swapped else layout
        self.middle = float(np.median(catalogue.north)), float(np.median(catalogue.east))
        roles = catalogue.row_roles()
        points = {line: index for index, line in enumerate(catalogue.lines[: len(found.rows)])}

        def told(row: FileRow) -> FileRow:
            row = row._replace(role=roles.get(row.line))
            index = points.get(row.line)
            if index is None:
                return row
            return row._replace(name=catalogue.names[index], place=catalogue.place(index))

        found.rows = list(map(told, found.rows))
        self._mark(_by_line(catalogue.doubts))
        self._mark(_misplaced(catalogue, crs, self._choices.trusted))

    def _mark(self, doubts: Iterator[tuple[int, str]]) -> None:
        rows = self._found.rows
        places = {row.line: place for place, row in enumerate(rows)}
        for line, doubt in doubts:
            row = rows[places[line]] if line in places else None
            if row is not None and doubt not in row.doubt:
                rows[places[line]] = row._replace(doubt=f"{row.doubt} {doubt}".strip())


def _by_line(messages: list[Message]) -> Iterator[tuple[int, str]]:
    for message in messages:
        text = translate(message)
        yield from ((line, text) for line in lines_named(message))


def _misplaced(catalogue: Catalogue, crs: Crs | None, trusted: bool) -> Iterator[tuple[int, str]]:
    """The importer's log names only the first of these points."""
    north = np.array(catalogue.north)
    east = np.array(catalogue.east)
    lines = np.array(catalogue.lines)
    if crs is None:
        reason = tr("Far from all the others: check the coordinates.")
        yield from ((line, reason) for line in lines[strays(north, east)].tolist())
        return
    boxes = Box.at(north, east)
    for finding in Screening(crs, boxes, trusted).findings(boxes, np.ones(len(north), dtype=int)):
        yield from ((line, finding.reason) for line in lines[finding.which].tolist())


def _swapped(layout: Layout) -> Layout:
    north = layout[ColumnRole.NORTH]
    east = layout[ColumnRole.EAST]
    return {**layout, ColumnRole.NORTH: east, ColumnRole.EAST: north}
