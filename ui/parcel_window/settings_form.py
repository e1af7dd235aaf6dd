"""The system, the target and its field, the corner's error, the author, and what is remembered."""

from __future__ import annotations

from qgis.core import QgsProcessingException, QgsSettings
from qgis.gui import QgsFileWidget, QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QSizePolicy,
    QWidget,
)

from ...toolkit.crs import Crs
from ...toolkit.job import field_filter
from ...toolkit.text import tr
from ..single_use_dialog import single_use
from .colours import CAUTION
from .workflow import LOCAL, Examination, Offer

_OTHER = "other"  # in place of a system's definition
_LISTED_AT_ONCE = 20


def remembered(key: str) -> str:
    return str(QgsSettings().value(f"spheroid/parcel_window/{key}", "") or "")


def remember(key: str, value: str) -> None:
    QgsSettings().setValue(f"spheroid/parcel_window/{key}", value)


def _error_presets() -> dict[float, str]:
    """The largest errors, in metres, that Resolution 476 of 2019 allows."""
    return {
        0.1: tr("in a city"),
        0.2: tr("in a settlement of urban type"),
        0.3: tr("in a village"),
        0.5: tr("outside settlements"),
    }


class SettingsForm(QWidget):
    """`system` is empty until the user chooses one for the present file."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.system = ""
        self.target = ""
        self._systems = _list("system")
        self._targets = _list("target")
        self._whereabouts = QLabel()
        self._whereabouts.setObjectName("whereabouts")
        self._whereabouts.setTextFormat(Qt.TextFormat.PlainText)
        self._whereabouts.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._field = QgsFileWidget()
        self._presets = _list("preset")
        self._error = QDoubleSpinBox()
        self._author = QLineEdit(remembered("author"))
        self._set_up_field()
        self._set_up_error()
        self._author.setObjectName("author")
        self._author.setPlaceholderText(tr("The name beside the signature.").rstrip("."))
        self._author.textEdited.connect(lambda text: remember("author", text))
        self._systems.activated.connect(self._system_chosen)
        self._targets.activated.connect(self._target_chosen)
        self._lay_out()

    @property
    def field_path(self) -> str:
        return self._field.filePath().strip()

    @property
    def point_error(self) -> float | None:
        return self._error.value() or None

    @property
    def author(self) -> str:
        return self._author.text().strip()

    def forget_file(self) -> None:
        self.system = ""
        self.target = ""

    def show_offers(self, found: Examination) -> None:
        self._show_systems(found)
        self._whereabouts.setText(found.whereabouts)
        targets = self._targets
        targets.clear()
        targets.addItem(tr("The file's own"), "")
        _add_groups(
            targets,
            [
                [(offer.system.crs.name, offer.system.crs.definition) for offer in offers]
                for offers in _by_fit(found.targets)
            ],
        )
        self.target = found.target.crs.definition if found.target else ""
        targets.setCurrentIndex(targets.findData(self.target))
        targets.setEnabled(bool(found.targets))
        self._field.setEnabled(found.changes_datum)

    def _show_systems(self, found: Examination) -> None:
        fitting, others = _by_fit(found.systems)
        systems = self._systems
        systems.clear()
        if not found.system:
            systems.addItem(tr("Choose the system…"), "")
        own = [(tr("Local, or not known"), LOCAL)]
        if found.crs and found.system not in [
            offer.system.crs.definition for offer in found.systems
        ]:
            own.append((found.crs.title, found.system))
        _add_groups(
            systems,
            [
                [(offer.label, offer.system.crs.definition) for offer in fitting],
                own,
                [(offer.label, offer.system.crs.definition) for offer in others],
                [(tr("Another system…"), _OTHER)],
            ],
        )
        systems.setCurrentIndex(systems.findData(found.system))
        systems.setEnabled(bool(found.systems))
        is_open_question = bool(found.systems) and not found.system
        self._system_label.setStyleSheet(CAUTION.style if is_open_question else "")

    def _system_chosen(self) -> None:
        system = self._systems.currentData()
        if system == _OTHER:
            system = self._picked_system()
        if system:
            remember("system", system)
            self.system = system
        self.changed.emit()

    def _picked_system(self) -> str:
        """From QGIS's own list; empty if none is picked."""
        with single_use(QgsProjectionSelectionDialog(self)) as picker:
            if not picker.exec():
                return ""
            picked = picker.crs()
        try:
            crs = Crs.if_known(picked)
        except QgsProcessingException:  # it is neither geographic nor projected
            return picked.authid()
        return crs.dated_definition if crs else ""

    def _target_chosen(self) -> None:
        self.target = self._targets.currentData()
        self.changed.emit()

    def _set_up_field(self) -> None:
        self._field.setObjectName("field")
        self._field.setFilter(field_filter())
        self._field.setDialogTitle(tr("Transformation field"))
        self._field.fileChanged.connect(lambda: self.changed.emit())

    def _set_up_error(self) -> None:
        self._error.setObjectName("error")
        self._error.setRange(0, 100)
        self._error.setSingleStep(0.05)
        self._error.setSpecialValueText(tr("not given"))
        self._error.setKeyboardTracking(False)
        self._presets.addItem(tr("Limits by Resolution 476…"), 0.0)
        for error, place in _error_presets().items():
            self._presets.addItem(tr("{error:g} m, {place}", error=error, place=place), error)
        self._error.setValue(float(remembered("point_error") or 0))
        self._show_preset()
        self._presets.activated.connect(lambda: self._error.setValue(self._presets.currentData()))
        self._error.valueChanged.connect(self._error_changed)

    def _show_preset(self) -> None:
        self._presets.setCurrentIndex(max(self._presets.findData(self._error.value()), 0))

    def _error_changed(self) -> None:
        remember("point_error", str(self._error.value()))
        self._show_preset()
        self.changed.emit()

    def _lay_out(self) -> None:
        self._system_label = QLabel(tr("The file's coordinate system"))
        error = QHBoxLayout()
        error.addWidget(self._error)
        error.addWidget(self._presets, stretch=1)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self._system_label, 0, 0)
        grid.addWidget(self._systems, 0, 1)
        grid.addWidget(self._whereabouts, 1, 0, 1, 2)
        grid.addWidget(QLabel(tr("The statement's coordinate system")), 2, 0)
        grid.addWidget(self._targets, 2, 1)
        grid.addWidget(QLabel(tr("Transformation field")), 3, 0)
        grid.addWidget(self._field, 3, 1)
        grid.addWidget(QLabel(tr("A corner's RMS error, m")), 4, 0)
        grid.addLayout(error, 4, 1)
        grid.addWidget(QLabel(tr("Author")), 5, 0)
        grid.addWidget(self._author, 5, 1)
        grid.setColumnStretch(1, 1)


def _list(name: str) -> QComboBox:
    box = QComboBox()
    box.setObjectName(name)
    box.setMaxVisibleItems(_LISTED_AT_ONCE)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(12)
    return box


def _by_fit(offers: list[Offer]) -> tuple[list[Offer], list[Offer]]:
    return [offer for offer in offers if offer.fits], [offer for offer in offers if not offer.fits]


def _add_groups(box: QComboBox, groups: list[list[tuple[str, str]]]) -> None:
    """Each group is labels with their data. A line parts it from the one above."""
    for group in filter(None, groups):
        if box.count():
            box.insertSeparator(box.count())
        for label, data in group:
            box.addItem(label, data)
