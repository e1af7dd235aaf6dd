"""The table of the parts' names and areas."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QHeaderView

from ...toolkit.text import fixed, tr
from ..parcel_window.colours import WARNING, Highlight
from ..parcel_window.record_table import RecordModel, RecordTable
from .workflow import ShownPart

_MIN_ROWS = 5  # in sight, with the header


class _Model(RecordModel):
    def text(self, record: ShownPart, column: int) -> str:
        frontage = "—" if record.frontage is None else fixed(record.frontage, 2)
        return (record.name, record.hectares, frontage)[column]

    def highlight(self, record: ShownPart) -> Highlight | None:
        return WARNING if record.note else None

    def tooltip(self, record: ShownPart) -> str:
        return record.note

    def is_number(self, column: int) -> bool:
        return column > 0


class PartsTable(RecordTable):
    """A table with a row for each part, in the order of the cuts."""

    def __init__(self) -> None:
        self._model = _Model()
        super().__init__("parts", self._model)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setStretchLastSection(True)
        self.setMinimumHeight(_MIN_ROWS * self.verticalHeader().defaultSectionSize())

    def sizeHint(self) -> QSize:
        """Ask for little, so that the window scrolls only if it must."""
        return self.minimumSize()

    def show_parts(self, rows: Sequence[ShownPart]) -> None:
        """Show the parts, with their frontages if a street is picked."""
        titles = [tr("Name"), tr("Area, ha")]
        if any(row.frontage is not None for row in rows):
            titles.append(tr("Frontage, m"))
        self._model.show(rows, titles)
