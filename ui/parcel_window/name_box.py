"""The box in which the user types the name for a parcel's statement."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QLineEdit, QWidget

from ...toolkit.text import tr
from .workflow import ParcelRow


class NameBox(QWidget):
    """A line for one parcel's name. `typed` holds all the typed names, by the parcels' keys."""

    edited = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.typed: dict[str, str] = {}
        self._key = ""
        self._line = QLineEdit()
        self._line.setObjectName("name")
        self._line.textEdited.connect(self._store_name)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(QLabel(tr("Cadastral number, or name")))
        row.addWidget(self._line, stretch=1)

    def show_parcel(self, parcel: ParcelRow | None) -> None:
        """Show a parcel's name for editing. None disables the box."""
        self.setEnabled(parcel is not None)
        self._key = parcel.key if parcel else ""
        typed = self.typed.get(self._key, "")
        if typed != " ".join(self._line.text().split()):  # the user may be typing still
            self._line.setText(typed)
        self._line.setPlaceholderText(parcel.name if parcel else tr("Select one parcel"))

    def _store_name(self, text: str) -> None:
        self.typed.pop(self._key, None)
        if text.strip():
            self.typed[self._key] = " ".join(text.split())
        self.edited.emit()
