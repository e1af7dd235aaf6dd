"""The form of the importer's advanced parameters, to which the importer's messages refer."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit

from ...toolkit.text import tr


class ReadingForm(QgsCollapsibleGroupBoxBasic):
    """A collapsible form whose labels, choices and tooltips come from `importcatalogue`."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(tr("Advanced parameters"))
        importer = QgsApplication.processingRegistry().algorithmById("spheroid:importcatalogue")
        self._combo_boxes = {name: QComboBox() for name in ("AXES", "SEPARATOR")}
        self._line_edits = {name: QLineEdit() for name in ("ENCODING", "SHEET")}
        form = QFormLayout(self)
        for name, widget in {**self._combo_boxes, **self._line_edits}.items():
            parameter = importer.parameterDefinition(name)
            widget.setObjectName(name)
            widget.setToolTip(parameter.help())
            form.addRow(parameter.description(), widget)
        for name, box in self._combo_boxes.items():
            box.addItems(importer.parameterDefinition(name).options())
            box.activated.connect(self.changed)
        for line in self._line_edits.values():
            line.editingFinished.connect(self._editing_finished)
        trust = importer.parameterDefinition("TRUST_CRS")
        self._trust = QCheckBox(trust.description())
        self._trust.setObjectName(trust.name())
        self._trust.setToolTip(trust.help())
        self._trust.clicked.connect(self.changed)
        form.addRow(self._trust)
        self.setCollapsed(True)

    @property
    def values(self) -> dict[str, Any]:
        """The values of AXES, SEPARATOR, ENCODING and SHEET."""
        return {
            **{name: box.currentIndex() for name, box in self._combo_boxes.items()},
            **{name: line.text() for name, line in self._line_edits.items()},
        }

    @property
    def is_trusted(self) -> bool:
        """The value of TRUST_CRS."""
        return bool(self._trust.isChecked())

    def reset_for_new_file(self, is_on_map: bool) -> None:
        """Clear the form. Parcels that are taken from the map need only TRUST_CRS."""
        for widget in (*self._combo_boxes.values(), *self._line_edits.values()):
            widget.setEnabled(not is_on_map)
        self.reset_axis_order()
        self._combo_boxes["SEPARATOR"].setCurrentIndex(0)
        for line in self._line_edits.values():
            line.setText("")  # `clear` would count as the user's edit
        self._trust.setChecked(False)

    def reset_axis_order(self) -> None:
        self._combo_boxes["AXES"].setCurrentIndex(0)

    def _editing_finished(self) -> None:
        edited = [line for line in self._line_edits.values() if line.isModified()]
        for line in edited:
            line.setModified(False)
        if edited:
            self.changed.emit()
