"""The parcels' areas beside the recorded ones."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.PyQt.QtCore import pyqtSignal

from ...geodesy.areas.measure import hectares
from ...toolkit.text import fixed, tr
from .colours import CAUTION, Mark
from .record_table import RecordModel, RecordTable
from .workflow import ParcelRow

_WIDEST_NAME = 190  # pixels


def _in_hectares(area: float | None) -> str:
    return "—" if area is None else fixed(hectares(area), 4)


class _Model(RecordModel):
    def __init__(self, names: Mapping[str, str]) -> None:
        super().__init__()
        self._names = names

    def text(self, record: ParcelRow, column: int) -> str:
        difference = record.difference
        return (
            self._names.get(record.key, record.name),
            _in_hectares(record.plane),
            _in_hectares(record.ellipsoidal),
            _in_hectares(record.recorded),
            "—" if difference is None else fixed(difference, 1),
        )[column]

    def mark(self, record: ParcelRow) -> Mark | None:
        return CAUTION if record.plane is None or record.departs else None

    def hint(self, record: ParcelRow) -> str:
        return record.note

    def is_number(self, column: int) -> bool:
        return column > 0


class AreasTable(RecordTable):
    chosen = pyqtSignal()

    def __init__(self, names: Mapping[str, str]) -> None:
        """`names` are those that the user has typed, by the parcels' keys."""
        self._model = _Model(names)
        super().__init__("areas", self._model)
        self.selectionModel().selectionChanged.connect(self.chosen)

    def show_parcels(self, parcels: list[ParcelRow]) -> None:
        areas = [
            tr("On the plane, ha"),
            tr("On the ellipsoid, ha"),
            tr("Recorded, ha"),
            tr("Difference, m²"),
        ]
        titles = [tr("Parcel"), *(title.replace(", ", ",\n") for title in areas)]
        self._model.show(parcels, titles if parcels else [])
        self.fit_columns(_WIDEST_NAME)

    def show_typed_names(self) -> None:
        self.fit_columns(_WIDEST_NAME)
        self.viewport().update()

    @property
    def chosen_places(self) -> list[int]:
        spans = self.selectionModel().selection()
        return sorted({row for span in spans for row in range(span.top(), span.bottom() + 1)})
