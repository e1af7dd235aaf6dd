"""The reading of an exchange file for the window: its corners, as rows like a catalogue's."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingException

from ....algorithms.importers.import_cadastral_xml import import_exchange_file
from ....algorithms.importers.imported import Imported
from ....formats import InputFile
from ....formats.cadastre import Parcel, parse_exchange_file
from ....formats.catalogue import MAX_LISTED_ROWS, ColumnRole, RowRole, Selection
from ....toolkit.crs import Crs
from ....toolkit.parcels import stated_crs
from ....toolkit.text import fixed, translate
from ...runner import Runner
from .records import LOCAL, Choices, FileRow, FileTable

_LAYOUT = {ColumnRole.PARCEL: 0, ColumnRole.NAME: 1, ColumnRole.NORTH: 2, ColumnRole.EAST: 3}


class ExchangeSource:
    """An exchange file, which is parsed before its CRS is settled and imported afterwards.

    It has the same members as `CatalogueSource`.
    """

    name_field = "cadnum"
    may_swap_axes = False
    top_text = ""

    def __init__(self, file: InputFile, choices: Choices) -> None:
        self._choices = choices
        self._file = parse_exchange_file(file)
        parcels = [*self._file.parcels, *self._file.zones]
        corners = islice((row for parcel in parcels for row in _rows(parcel)), MAX_LISTED_ROWS)
        rows = [row._replace(line=number) for number, row in enumerate(corners, 1)]
        points = [point.corner.point for point in self._file.points if point.has_coordinates]
        median_point = tuple(np.median(points, axis=0).tolist()) if points else None
        self.table = FileTable(rows, _LAYOUT, can_assign_columns=False, median_point=median_point)

    def stated_system(self) -> str:
        """Return the definition of the file's system; empty if the file does not say enough."""
        if self.table.median_point is not None:
            number = next((parcel.number for parcel in self._file.parcels), "")
            with suppress(QgsProcessingException):
                crs = stated_crs(self._file.system, number, *self.table.median_point)
                return crs.definition if crs else LOCAL
        return ""

    def read(
        self, runner: Runner, crs: Crs | None, _earlier: Selection | None
    ) -> tuple[Imported, FileTable]:
        """Return the import, and the table. The file states its boundaries, so none is chosen."""
        has_uses = any(parcel.land_uses for parcel in self._file.parcels)
        with runner.job(
            "importcadastralxml",
            CRS=crs.qgis if crs else None,
            TRUST_CRS=self._choices.is_trusted,
            LAND_USES=QgsProcessing.TEMPORARY_OUTPUT if has_uses else None,
        ) as job:
            return import_exchange_file(job, self._file), self.table


def _rows(parcel: Parcel) -> Iterator[FileRow]:
    figure = parcel.figure
    if not figure.contours:
        warning = " ".join(translate(issue.message) for issue in figure.issues)
        yield FileRow(0, [parcel.number], RowRole.PARCEL_HEADING, warning)
    for chain in (*figure.contours, *figure.holes):
        for point in chain[:-1]:
            yield FileRow(
                line=0,
                cells=[parcel.number, point.name, _as_text(point.north), _as_text(point.east)],
                role=RowRole.POINT,
                warning=translate(point.issue.message) if point.issue else "",
                name=point.name,
                point=point.corner.point if point.has_coordinates else None,
            )


def _as_text(coordinate: float) -> str:
    """Return a coordinate with the decimals that it has, and at least two."""
    decimals = len(f"{coordinate:.12g}".partition(".")[2])
    return fixed(coordinate, max(decimals, 2))
