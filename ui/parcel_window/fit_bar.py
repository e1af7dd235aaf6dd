"""The bar that fits the parcels to their neighbours, and undoes it."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QWidget,
)

from ...geodesy.areas.measure import hectares
from ...toolkit.text import fixed, tr
from .workflow import Fitting, Preview

_TOLERANCE_RANGE = (0.01, 5)  # metres, up to the most that `fitparcel` takes
_TOLERANCE_STEP = 0.05
_AREA_WIDTH = 70  # pixels, at least


class FitBar(QWidget):
    """A button with the settings of `fitparcel`. The fitting stays on until it is undone."""

    changed = pyqtSignal()
    typing = pyqtSignal()  # a value that the preview depends on is being edited

    def __init__(self) -> None:
        super().__init__()
        self._is_on = False
        self._is_refused = False  # so there is nothing to undo, and the button tries again
        self._has_neighbours = False
        self._button = QPushButton()
        self._button.setAutoDefault(False)
        self._button.clicked.connect(self._toggle)
        tool = QgsApplication.processingRegistry().algorithmById("spheroid:fitparcel")
        self._tolerance = QDoubleSpinBox()
        self._tolerance.setRange(*_TOLERANCE_RANGE)
        self._tolerance.setSingleStep(_TOLERANCE_STEP)
        self._tolerance.setValue(tool.parameterDefinition("TOLERANCE").defaultValue())
        self._tolerance.valueChanged.connect(lambda: self.typing.emit())
        self._to_area = QCheckBox(tr("To the title's area"))
        self._to_area.clicked.connect(self._area_ticked)
        self._area = QLineEdit()
        self._area.setMinimumWidth(_AREA_WIDTH)
        self._area.textEdited.connect(self._area_edited)

        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._add("fit", self._button, tr("Neither the file nor the map is changed."))
        self._row.addWidget(QLabel(tr("Tolerance, m")))
        tooltip = tr("No corner is moved further, and a narrower strip between parcels is a gap.")
        self._add("tolerance", self._tolerance, tooltip)
        self._add("to_area", self._to_area, tr("Also move the free corners, to give this area."))
        tooltip = tr("Such as 0.1205 ha or 1205 m². Left empty, it is the recorded area.")
        self._add("title_area", self._area, tooltip)
        self._show_state()

    @property
    def tolerance(self) -> float:
        return float(self._tolerance.value())

    @property
    def fitting(self) -> Fitting | None:
        """What the user asks for; None if the parcels are to stay as they are."""
        if not self._is_on:
            return None
        return Fitting(self._to_area.isChecked(), self._area.text().strip())

    def reset_for_new_file(self) -> None:
        self._is_on = False
        self._to_area.setChecked(False)
        self._area.setText("")

    def show_for(self, preview: Preview) -> None:
        """Show any recorded area, and enable the button if there is anything to fit to."""
        are_checked_together = preview.problems is not None and len(preview.parcels) > 1
        self._has_neighbours = preview.has_neighbours or are_checked_together
        self._is_refused = preview.is_fitting_refused
        recorded = preview.parcels[0].recorded if len(preview.parcels) == 1 else None
        shown = "" if recorded is None else f"{fixed(hectares(recorded), 4)} "
        self._area.setPlaceholderText(shown + tr("ha"))
        self._show_state()

    def _add(self, name: str, widget: QWidget, tooltip: str) -> None:
        widget.setObjectName(name)
        widget.setToolTip(tooltip)
        self._row.addWidget(widget)

    def _show_state(self) -> None:
        can_undo = self._is_on and not self._is_refused
        self._button.setText(tr("Undo the fitting") if can_undo else tr("Fit to the neighbours"))
        self._button.setEnabled(self._is_on or self._has_neighbours or self._to_area.isChecked())

    def _toggle(self) -> None:
        self._is_on = self._is_refused or not self._is_on
        self._show_state()
        self.changed.emit()

    def _area_ticked(self) -> None:
        self._show_state()
        if self._is_on:
            self.changed.emit()

    def _area_edited(self, text: str) -> None:
        self._to_area.setChecked(self._to_area.isChecked() or bool(text.strip()))
        self._show_state()
        if self._is_on:
            self.typing.emit()
