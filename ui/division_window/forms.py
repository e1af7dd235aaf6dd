"""The forms of the tools' parameters. Labels, choices and tooltips are the tools' own."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from ...toolkit.compat import is_null
from ...toolkit.text import tr
from ..parcel_window.saved_settings import Setting

_DIVISION = "divideparcel"
_STATEMENT = "parcelstatement"
_FIRST_COUNT = 2  # of equal shares, so that the window has something to show at once
_MAX_NUMBER = 99_999  # the tools refuse what is too much, and say why
_COMBO_CHARACTERS = 12  # a list's least width, so that a long choice does not widen the window


class SharesForm(QWidget):
    """The form of AREAS and COUNT. To fill in one of them clears the other."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._areas = QLineEdit()
        self._areas.setPlaceholderText(tr("1/3; 25 %   or   600; 0.25 ha"))
        self._count = QSpinBox()
        self._count.setRange(0, _MAX_NUMBER)
        self._count.setSpecialValueText("—")
        self._count.setValue(_FIRST_COUNT)
        form = QVBoxLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        _add_wide_row(form, _DIVISION, "AREAS", self._areas)
        _add_row(form, _DIVISION, "COUNT", self._count)
        self._areas.textEdited.connect(self._areas_typed)
        self._count.valueChanged.connect(self._count_chosen)

    @property
    def values(self) -> dict[str, Any]:
        """The values of AREAS and COUNT; empty if both are blank."""
        values = {"AREAS": self._areas.text().strip(), "COUNT": self._count.value()}
        return {name: value for name, value in values.items() if value}

    def _areas_typed(self) -> None:
        with QSignalBlocker(self._count):
            self._count.setValue(0)
        self.changed.emit()

    def _count_chosen(self) -> None:
        self._areas.clear()
        self.changed.emit()


class NeighboursForm(QWidget):
    """The form of NEIGHBOURS, for a parcel that is not in one layer with them."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._layers = QgsMapLayerComboBox()
        self._layers.setFilters(QgsMapLayerProxyModel.Filter.PolygonLayer)
        self._layers.setAllowEmptyLayer(True, tr("Only those of the parcel's layer"))
        self._layers.setLayer(None)
        self._layers.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self._layers.setMinimumContentsLength(_COMBO_CHARACTERS)
        form = QVBoxLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        _add_wide_row(form, _DIVISION, "NEIGHBOURS", self._layers)
        self._chosen_id = ""
        self._layers.activated.connect(self._choose)
        self._layers.currentIndexChanged.connect(
            self._show_chosen, Qt.ConnectionType.QueuedConnection
        )

    @property
    def layer(self) -> QgsVectorLayer | None:
        """The layer that the user has chosen, while it is in the project."""
        return QgsProject.instance().mapLayer(self._chosen_id)

    def _choose(self) -> None:
        layer = self._layers.currentLayer()
        self._chosen_id = layer.id() if layer is not None else ""
        self.changed.emit()

    def _show_chosen(self) -> None:
        """Undo the list's own move to another layer, when one is added or removed."""
        self._layers.setLayer(self.layer)


class SettingsForm(QgsCollapsibleGroupBoxBasic):
    """A collapsible form of the rarer parameters, to which the tools' messages refer."""

    changed = pyqtSignal()  # the division may be another

    def __init__(self) -> None:
        super().__init__(tr("Advanced parameters"))
        self.setObjectName("settings")
        self._lists = {name: _choices(name) for name in ("SYSTEM", "REGION", "AREA")}
        self._road = QDoubleSpinBox()
        self._road.setMaximum(_MAX_NUMBER)
        self._decimals = QSpinBox()
        self._decimals.setRange(2, 3)  # those that a statement prints
        self._trust = QCheckBox()  # its label is apart, since a box's own text cannot wrap
        self._keep_clear = QCheckBox()
        self._keep_clear.setChecked(True)
        self._error = QDoubleSpinBox()
        self._error.setSingleStep(0.05)
        self._error.setSpecialValueText(tr("not given"))
        self._error.setValue(float(Setting.POINT_ERROR.load() or 0))
        self._author = QLineEdit(Setting.AUTHOR.load())

        form = QVBoxLayout(self)
        for name, box in self._lists.items():
            _add_wide_row(form, _DIVISION, name, box)
        _add_row(form, _DIVISION, "ROAD", self._road)
        _add_row(form, _DIVISION, "DECIMALS", self._decimals)
        _add_row(form, _DIVISION, "KEEP_CLEAR", self._keep_clear)
        _add_row(form, _DIVISION, "TRUST_CRS", self._trust)
        _add_row(form, _STATEMENT, "POINT_ERROR", self._error)
        _add_wide_row(form, _STATEMENT, "AUTHOR", self._author)
        self.setCollapsed(True)
        self.setScrollOnExpand(False)  # the shares stay in sight

        for box in self._lists.values():
            box.currentIndexChanged.connect(self.changed)
        self._road.valueChanged.connect(self.changed)
        self._decimals.valueChanged.connect(self.changed)
        self._keep_clear.toggled.connect(self.changed)
        self._trust.toggled.connect(self.changed)
        self._error.valueChanged.connect(lambda error: Setting.POINT_ERROR.save(str(error)))
        self._author.textEdited.connect(lambda text: Setting.AUTHOR.save(text))

    @property
    def division_values(self) -> dict[str, Any]:
        """The values for `divideparcel`."""
        return {
            **{name: box.currentData() for name, box in self._lists.items()},
            "ROAD": self._road.value(),
            "DECIMALS": self._decimals.value(),
            "KEEP_CLEAR": self._keep_clear.isChecked(),
            "TRUST_CRS": self._trust.isChecked(),
        }

    @property
    def statement_values(self) -> dict[str, Any]:
        """The values for `parcelstatement`."""
        return {"POINT_ERROR": self._error.value() or None, "AUTHOR": self._author.text().strip()}

    def reset_for_new_layer(self) -> None:
        """Undo the choices that were made for the coordinates of another layer."""
        with QSignalBlocker(self):
            for name in ("SYSTEM", "REGION"):
                _choose_default(self._lists[name], name)
            self._trust.setChecked(False)


def _parameter(tool: str, name: str) -> Any:
    algorithm = QgsApplication.processingRegistry().algorithmById(f"spheroid:{tool}")
    return algorithm.parameterDefinition(name)


def _add_row(form: QVBoxLayout, tool: str, name: str, widget: QWidget) -> None:
    """Add a parameter's small widget, with its label beside it."""
    label = QLabel(_described(tool, name, widget))
    label.setWordWrap(True)
    row = QHBoxLayout()
    row.addWidget(label, stretch=1)
    row.addWidget(widget)
    form.addLayout(row)


def _add_wide_row(form: QVBoxLayout, tool: str, name: str, widget: QWidget) -> None:
    """Add a parameter's widget that needs the whole width, with its label above it."""
    form.addWidget(QLabel(_described(tool, name, widget)))
    form.addWidget(widget)


def _described(tool: str, name: str, widget: QWidget) -> str:
    """Give a widget a parameter's name and tooltip, and return the parameter's label."""
    parameter = _parameter(tool, name)
    widget.setObjectName(name)
    widget.setToolTip(parameter.help())
    return str(parameter.description())


def _choices(name: str) -> QComboBox:
    """Return the list of a parameter's choices, with a blank one if it has no default."""
    parameter = _parameter(_DIVISION, name)
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(_COMBO_CHARACTERS)
    if is_null(parameter.defaultValue()):
        box.addItem("—", None)
    for index, label in enumerate(parameter.options()):
        box.addItem(label, index)
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0))
    _choose_default(box, name)
    return box


def _choose_default(box: QComboBox, name: str) -> None:
    box.setCurrentIndex(max(box.findData(_parameter(_DIVISION, name).defaultValue()), 0))
