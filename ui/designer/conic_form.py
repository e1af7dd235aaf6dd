"""The form for the settings of a variable-scale conic."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QFormLayout, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from ...algorithms.projections.design import basis_names
from ...geodesy import Basis, ConicSettings, Territory
from ...geodesy.longitudes import wrap
from ...geodesy.projections.conic import MAX_DEGREE
from ...toolkit.text import refusal, tr
from ..worker import INPUT_ERRORS, error_message
from .widgets import (
    ERROR_BACKGROUND,
    ERROR_COLOUR,
    LATITUDE,
    LONGITUDE,
    AutoBox,
    NumberBox,
    NumberSpec,
    angle_hint,
    button,
    combo_box,
    with_tooltip,
)

_SCALE = NumberSpec(0.001, 100, step=0.01, decimals=10)
_COLUMNS = (LATITUDE, _SCALE)
_SCALE_COLUMN = 1
_EXACT_VALUE_ROLE = Qt.ItemDataRole.UserRole  # a cell's value, with the digits that are not shown


def default_conic(territory: Territory) -> ConicSettings:
    """Return the conic to start from, which is true to scale along the meridians.

    Its outer parallels are the whole degrees that enclose the territory.
    """
    south = max(math.floor(territory.south), LATITUDE.least)
    north = min(math.ceil(territory.north), LATITUDE.greatest)
    middle = (south + north) / 2
    standard = middle if abs(middle) >= 1 else 1  # a cone cannot touch the equator
    _, longitude = territory.centre
    return ConicSettings(
        scales=((south, 1), (middle, 1), (north, 1)),
        standard_parallel=standard,
        central_meridian=round(float(wrap(longitude))),
        reference_parallel=standard,
    )


class ScaleTable(QTableWidget):
    """An editable table of latitudes and meridian scales.

    It always ends in an empty row to type into. A cleared row is left out.
    """

    changed = pyqtSignal()  # by the user

    def __init__(self) -> None:
        super().__init__(1, len(_COLUMNS))
        tip = tr("Type into the last row to add a parallel. Clear a row to remove it.")
        with_tooltip(self, "scales", f"{tip} {angle_hint()}")
        line_height = self.fontMetrics().height()
        self.setHorizontalHeaderLabels([tr("Latitude"), tr("Meridian scale")])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(line_height)
        self.verticalHeader().setDefaultSectionSize(line_height + 4)
        self.setFixedHeight(5 * (line_height + 4) + 12)
        self.itemChanged.connect(self._edited)

    def scales(self) -> tuple[tuple[float, float], ...]:
        """Return (latitude, scale) of each filled row. Refuse a row that is wrong or half empty."""
        scales = []
        for row in self._filled_rows():
            latitude, scale = (self._value(row, column) for column in range(len(_COLUMNS)))
            if latitude is None or scale is None:
                raise refusal(
                    "Row {row} of the table needs both a latitude and a scale.", row=row + 1
                )
            scales.append((latitude, scale))
        return tuple(scales)

    def set_scales(self, scales: tuple[tuple[float, float], ...]) -> None:
        self.setRowCount(0)
        self.setRowCount(len(scales) + 1)
        for row, values in enumerate(scales):
            for column, value in enumerate(values):
                self._set_cell(row, column, value)

    def set_scale(self, index: int, scale: float) -> None:
        """Change the scale in a row. `index` counts only the filled rows, from 0."""
        self._set_cell(self._filled_rows()[index], _SCALE_COLUMN, scale)

    def _set_cell(self, row: int, column: int, value: float) -> None:
        item = QTableWidgetItem(_COLUMNS[column].write(value))
        item.setData(_EXACT_VALUE_ROLE, float(value))
        self.blockSignals(True)
        self.setItem(row, column, item)
        self.blockSignals(False)

    def _text(self, row: int, column: int) -> str:
        item = self.item(row, column)
        return item.text().strip() if item else ""

    def _filled_rows(self) -> list[int]:
        return [row for row in range(self.rowCount()) if self._text(row, 0) or self._text(row, 1)]

    def _value(self, row: int, column: int) -> float | None:
        if not self._text(row, column):
            return None
        item = self.item(row, column)
        if item.data(_EXACT_VALUE_ROLE) is None:
            raise refusal("Row {row} of the table: {cause}", row=row + 1, cause=item.toolTip())
        return item.data(_EXACT_VALUE_ROLE)

    def _edited(self, item: QTableWidgetItem) -> None:
        value = None
        error_text = ""
        try:
            if item.text().strip():
                value = _COLUMNS[item.column()].read(item.text())
        except INPUT_ERRORS as error:
            error_text = error_message(error)
        self.blockSignals(True)
        if value is not None:
            item.setText(_COLUMNS[item.column()].write(value))
        item.setData(_EXACT_VALUE_ROLE, value)
        item.setToolTip(error_text)
        roles = Qt.ItemDataRole
        item.setData(roles.BackgroundRole, QColor(ERROR_BACKGROUND) if error_text else None)
        item.setData(roles.ForegroundRole, QColor(ERROR_COLOUR) if error_text else None)
        self.blockSignals(False)
        if self.rowCount() - 1 in self._filled_rows():
            self.insertRow(self.rowCount())
        self.changed.emit()


class ConicForm(QWidget):
    """The widgets for `ConicSettings`.

    Until the user changes something, they show the territory's `default_conic`.
    """

    changed = pyqtSignal()  # by the user

    def __init__(self) -> None:
        super().__init__()
        self._follows_territory = True
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setVerticalSpacing(3)
        self._table = ScaleTable()
        self._table.changed.connect(self._edited)
        self._form.addRow(self._table)
        self._add_boxes()
        self._add_curve_settings()
        tip = tr("Puts the parallels round the territory, with a meridian scale of 1 on each.")
        self._form.addRow(
            button("restart", tr("Start anew for this territory"), tip, self._restart)
        )

    def _add_boxes(self) -> None:
        tip = tr("Its sine is the cone constant, and X is counted from it.")
        self._standard = self._add_box("standard_parallel", tr("Standard parallel"), tip, LATITUDE)
        tip = tr("The meridian that is upright on the map. Y is counted from it.")
        self._meridian = self._add_box("central_meridian", tr("Central meridian"), tip, LONGITUDE)
        tip = tr("The parallel along which you set the scale n.")
        self._reference = self._add_box(
            "reference_parallel", tr("Reference parallel"), tip, LATITUDE
        )
        tip = tr("The scale n along the reference parallel. 1 keeps its true length.")
        self._reference_scale = self._add_box("reference_scale", tr("Scale along it"), tip, _SCALE)

    def _add_box(self, name: str, title: str, tip: str, spec: NumberSpec) -> NumberBox:
        box = NumberBox(name, title, tip, spec)
        box.changed.connect(self._edited)
        self._form.addRow(title, box)
        return box

    def _add_curve_settings(self) -> None:
        tip = tr("Both give the same curve. For a high degree take Chebyshev polynomials.")
        self._basis = combo_box("basis", tip, basis_names())
        self._basis.activated.connect(self._edited)
        self._form.addRow(tr("Kind of polynomial"), self._basis)
        tip = tr("The degree of the curve of scales. A lower one smooths the table's values.")
        degrees = NumberSpec(0, MAX_DEGREE, step=1, decimals=0)
        self._degree = AutoBox(NumberBox("conic_degree", tr("Degree"), tip, degrees))
        self._degree.changed.connect(self._edited)
        self._form.addRow(self._degree.title, self._degree)

    def settings(self) -> ConicSettings | None:
        """Return the settings, or None if the territory's `default_conic` is to be used."""
        if self._follows_territory:
            return None
        return ConicSettings(
            scales=self._table.scales(),
            standard_parallel=self._standard.value(),
            central_meridian=self._meridian.value(),
            reference_parallel=self._reference.value(),
            reference_scale=self._reference_scale.value(),
            basis=Basis(self._basis.currentIndex()),
            degree=self._degree.integer_value(),
        )

    def set_settings(self, settings: ConicSettings) -> None:
        self._follows_territory = False
        self._fill(settings)

    def show_fitted(self, settings: ConicSettings, degree: int) -> None:
        """Show the fitted degree, and the default settings if the user has changed none."""
        if self._follows_territory:
            self._fill(settings)
        self._degree.show_fitted(degree)

    def set_scale(self, index: int, scale: float) -> None:
        """Change one scale in the table, without emitting `changed`."""
        self._follows_territory = False
        self._table.set_scale(index, scale)

    def _fill(self, settings: ConicSettings) -> None:
        self._table.set_scales(settings.scales)
        self._standard.set_value(settings.standard_parallel)
        self._meridian.set_value(settings.central_meridian)
        self._reference.set_value(settings.reference_parallel)
        self._reference_scale.set_value(settings.reference_scale)
        self._basis.setCurrentIndex(settings.basis)
        self._degree.set_value(settings.degree)

    def _edited(self) -> None:
        self._follows_territory = False
        self.changed.emit()

    def _restart(self) -> None:
        self._follows_territory = True
        self.changed.emit()
