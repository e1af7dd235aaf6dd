"""An exchange file's corners, as rows like a catalogue's."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingException

from ....algorithms.importers.cadastral_crs import stated_crs
from ....formats.cadastre import Parcel, read_exchange_file
from ....formats.catalogue import MOST_LISTED, ColumnRole, RowRole
from ....toolkit.crs import Crs
from ....toolkit.text import fixed, translate
from .crs_suggestions import Place
from .model import LOCAL, Choices, Examination, FileRow
from .runner import Steps

_COLUMNS = (ColumnRole.PARCEL, ColumnRole.NAME, ColumnRole.NORTH, ColumnRole.EAST)


class ExchangeSource:
    name_field = "cadnum"
    is_order_open = False
    heading = ""

    def __init__(self, choices: Choices, found: Examination, steps: Steps) -> None:
        self._choices = choices
        self._steps = steps
        self._file = read_exchange_file(choices.path)
        parcels = [*self._file.parcels, *self._file.zones]
        rows = islice((row for parcel in parcels for row in _rows(parcel)), MOST_LISTED)
        found.rows = [row._replace(line=number) for number, row in enumerate(rows, 1)]
        found.layout = {role: column for column, role in enumerate(_COLUMNS)}
        places = [point.corner.place for point in self._file.points if point.has_place]
        self.middle: Place | None = None
        if places:
            north, east = np.median(places, axis=0).tolist()
            self.middle = north, east

    def stated_system(self) -> str:
        """Empty if the file does not say enough."""
        if self.middle is not None:
            north, east = self.middle
            number = next((parcel.number for parcel in self._file.parcels), "")
            with suppress(QgsProcessingException):
                crs = stated_crs(self._file.system, number, np.array([north]), np.array([east]))
                return crs.definition if crs else LOCAL
        return ""

    def read(self, crs: Crs | None) -> dict[str, str]:
        """The ids of the importer's layers."""
        has_uses = any(parcel.land_uses for parcel in self._file.parcels)
        return self._steps.run(
            "importcadastralxml",
            INPUT=self._choices.path,
            CRS=crs.qgis if crs else None,
            TRUST_CRS=self._choices.trusted,
            LAND_USES=QgsProcessing.TEMPORARY_OUTPUT if has_uses else None,
        )


def _rows(parcel: Parcel) -> Iterator[FileRow]:
    figure = parcel.figure
    if not figure.contours:
        doubt = " ".join(map(translate, figure.notes))
        yield FileRow(0, [parcel.number], RowRole.PARCEL_HEADING, doubt)
    for chain in (*figure.contours, *figure.holes):
        for point in chain[:-1]:
            yield FileRow(
                line=0,
                cells=[
                    parcel.number,
                    point.name,
                    _written(point.north),
                    _written(point.east),
                ],
                role=RowRole.POINT,
                doubt=translate(point.flaw) if point.flaw else "",
                name=point.name,
                place=point.corner.place if point.has_place else None,
            )


def _written(coordinate: float) -> str:
    """With the digits that it has, and at least centimetres."""
    decimals = len(f"{coordinate:.12g}".partition(".")[2])
    return fixed(coordinate, max(decimals, 2))
