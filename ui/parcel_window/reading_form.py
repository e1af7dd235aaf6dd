"""The importer's advanced parameters, to which its messages refer."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit

from ...toolkit.text import tr


class ReadingForm(QgsCollapsibleGroupBoxBasic):
    """Labels, choices and hints are the algorithm's own."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(tr("Advanced parameters"))
        importer = QgsApplication.processingRegistry().algorithmById("spheroid:importcatalogue")
        self._lists = {name: QComboBox() for name in ("AXES", "SEPARATOR")}
        self._texts = {name: QLineEdit() for name in ("ENCODING", "SHEET")}
        form = QFormLayout(self)
        for name, widget in {**self._lists, **self._texts}.items():
            parameter = importer.parameterDefinition(name)
            widget.setObjectName(name)
            widget.setToolTip(parameter.help())
            form.addRow(parameter.description(), widget)
        for name, box in self._lists.items():
            box.addItems(importer.parameterDefinition(name).options())
            box.activated.connect(self.changed)
        for line in self._texts.values():
            line.editingFinished.connect(self._text_left)
        trust = importer.parameterDefinition("TRUST_CRS")
        self._trust = QCheckBox(trust.description())
        self._trust.setObjectName(trust.name())
        self._trust.setToolTip(trust.help())
        self._trust.clicked.connect(self.changed)
        form.addRow(self._trust)
        self.setCollapsed(True)

    @property
    def values(self) -> dict[str, Any]:
        return {
            **{name: box.currentIndex() for name, box in self._lists.items()},
            **{name: line.text() for name, line in self._texts.items()},
        }

    @property
    def is_trusted(self) -> bool:
        return bool(self._trust.isChecked())

    def forget_file(self) -> None:
        self.forget_order()
        self._lists["SEPARATOR"].setCurrentIndex(0)
        for line in self._texts.values():
            line.clear()
        self._trust.setChecked(False)

    def forget_order(self) -> None:
        self._lists["AXES"].setCurrentIndex(0)

    def _text_left(self) -> None:
        edited = [line for line in self._texts.values() if line.isModified()]
        for line in edited:
            line.setModified(False)
        if edited:
            self.changed.emit()
