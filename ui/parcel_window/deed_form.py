"""The form that places the boundary of a title deed, which lists sides and no coordinates."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QLabel, QLineEdit, QWidget

from ...toolkit.text import tr
from .colours import WARNING


class DeedForm(QWidget):
    """A form whose labels and tooltips come from `importcatalogue`. It is shown only for a deed."""

    changed = pyqtSignal()
    typing = pyqtSignal()  # the first corner is edited, but not yet entered

    def __init__(self) -> None:
        super().__init__()
        importer = QgsApplication.processingRegistry().algorithmById("spheroid:importcatalogue")
        start, share = map(importer.parameterDefinition, ("START", "SHARE_MISCLOSURE"))
        self._label = QLabel(start.description())
        self._start = QLineEdit()
        self._start.setPlaceholderText(tr("Type X and Y, and press Enter"))
        self._start.editingFinished.connect(self._editing_finished)
        self._start.textEdited.connect(lambda: self.typing.emit())
        self._share = QCheckBox(share.description())
        self._share.clicked.connect(self.changed)
        for parameter, widget in ((start, self._start), (share, self._share)):
            widget.setObjectName(parameter.name())
            widget.setToolTip(parameter.help())
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(self._label, self._start)
        form.addRow("", self._share)

    @property
    def values(self) -> dict[str, Any]:
        """The values of START and SHARE_MISCLOSURE."""
        return {"START": self._start.text(), "SHARE_MISCLOSURE": self._share.isChecked()}

    @property
    def is_being_typed(self) -> bool:
        """Whether the first corner has been edited since it was last entered."""
        return self._start.isModified()

    def show_for(self, is_deed: bool) -> None:
        """Show the form for a deed, and for as long as it holds a first corner that may need clearing."""
        has_start = bool(self._start.text().strip())
        self.setVisible(is_deed or has_start)
        self._label.setStyleSheet("" if has_start else WARNING.style)

    def reset_for_new_file(self) -> None:
        self._start.setText("")  # `clear` would count as the user's edit
        self._share.setChecked(False)

    def _editing_finished(self) -> None:
        if self._start.isModified():
            self._start.setModified(False)
            self.changed.emit()
