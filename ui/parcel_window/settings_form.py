"""The form for the file's CRS, the statement's CRS, a shift field, the RMS error and the author."""

from __future__ import annotations

from qgis.core import QgsProcessingException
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
from ...toolkit.job import shift_field_filter
from ...toolkit.text import tr
from ..single_use_dialog import single_use
from .colours import WARNING
from .saved_settings import Setting
from .workflow import LOCAL, CrsOption, Preview

_OTHER = "other"  # stands for a definition in the item that opens QGIS's own list
_MAX_VISIBLE_ITEMS = 20


def _error_presets() -> dict[float, str]:
    """Return the largest errors in metres that Resolution 476 of 2019 allows, and where."""
    return {
        0.1: tr("in a city"),
        0.2: tr("in a settlement of urban type"),
        0.3: tr("in a village"),
        0.5: tr("outside settlements"),
    }


class SettingsForm(QWidget):
    """The form of the window's main settings.

    `system` is the definition of the file's CRS, and is empty until the user chooses one for the
    present file. `target` is that of the statement's CRS: empty for the file's own, and None until
    the user chooses.
    """

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.system = ""
        self.target: str | None = None
        self._is_on_map = False
        self._systems = combo_box("system")
        self._targets = combo_box("target")
        self._location = QLabel()
        self._location.setObjectName("location")
        self._location.setTextFormat(Qt.TextFormat.PlainText)
        self._location.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._shift_field = QgsFileWidget()
        self._presets = combo_box("preset")
        self._error = QDoubleSpinBox()
        self._author = QLineEdit(Setting.AUTHOR.load())
        self._set_up_shift_field()
        self._set_up_error()
        self._author.setObjectName("author")
        self._author.setPlaceholderText(tr("The name beside the signature.").rstrip("."))
        self._author.textEdited.connect(lambda text: Setting.AUTHOR.save(text))
        self._systems.activated.connect(self._system_chosen)
        self._targets.activated.connect(self._target_chosen)
        self._lay_out()

    @property
    def shift_field_path(self) -> str:
        return self._shift_field.filePath().strip()

    @property
    def point_error(self) -> float | None:
        """The RMS error of a corner in metres, or None if it is not given."""
        return self._error.value() or None

    @property
    def locality(self) -> int | None:
        """The index of the limit that the error equals, or None if it equals none."""
        index = int(self._presets.currentIndex())
        return index - 1 if index else None

    @property
    def author(self) -> str:
        return self._author.text().strip()

    def reset_for_new_file(self, is_on_map: bool) -> None:
        """Forget the systems. Parcels that are taken from the map have theirs, which is fixed."""
        self._is_on_map = is_on_map
        self._system_label.setText(
            tr("The parcel's coordinate system")
            if is_on_map
            else tr("The file's coordinate system")
        )
        self.system = ""
        self.target = None

    def show_options(self, preview: Preview) -> None:
        """Fill both lists of systems from a preview, and show the parcels' location."""
        self._show_systems(preview)
        self._location.setText(preview.location)
        targets = self._targets
        targets.clear()
        targets.addItem(tr("The parcel's own") if self._is_on_map else tr("The file's own"), "")
        groups = _split_by_fit(preview.targets)
        items = [[(option.label, option.definition) for option in own] for own in groups]
        _add_groups(targets, items)
        shown = preview.target.crs.definition if preview.target else ""
        if preview.targets and self.target:  # otherwise a choice waits for a reading that succeeds
            self.target = shown
        targets.setCurrentIndex(max(targets.findData(shown), 0))
        targets.setEnabled(bool(preview.targets))
        self._shift_field.setEnabled(preview.changes_datum)

    def _show_systems(self, preview: Preview) -> None:
        fitting, others = _split_by_fit(preview.systems)
        systems = self._systems
        systems.clear()
        if not preview.system:
            systems.addItem(tr("Choose the system…"), "")
        unlisted = [(tr("Local, or not known"), LOCAL)]
        listed = [option.definition for option in preview.systems]
        if preview.crs and preview.system not in listed:
            unlisted.append((preview.crs.title, preview.system))
        _add_groups(
            systems,
            [
                [(option.label, option.definition) for option in fitting],
                unlisted,
                [(option.label, option.definition) for option in others],
                [(tr("Another system…"), _OTHER)],
            ],
        )
        systems.setCurrentIndex(systems.findData(preview.system))
        systems.setEnabled(bool(preview.systems) and not self._is_on_map)
        needs_choice = bool(preview.systems) and not preview.system
        self._system_label.setStyleSheet(WARNING.style if needs_choice else "")

    def _system_chosen(self) -> None:
        system = self._systems.currentData()
        if system == _OTHER:
            system = self._picked_system()
        if system:
            Setting.SYSTEM.save(system)
            self.system = system
        self.changed.emit()

    def _picked_system(self) -> str:
        """Ask for a CRS from QGIS's own list, and return its definition or an empty text."""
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

    def _set_up_shift_field(self) -> None:
        self._shift_field.setObjectName("field")
        self._shift_field.setFilter(shift_field_filter())
        self._shift_field.setDialogTitle(tr("Transformation field"))
        self._shift_field.fileChanged.connect(lambda: self.changed.emit())

    def _set_up_error(self) -> None:
        self._error.setObjectName("error")
        self._error.setRange(0, 100)
        self._error.setSingleStep(0.05)
        self._error.setSpecialValueText(tr("not given"))
        self._error.setKeyboardTracking(False)
        self._presets.addItem(tr("Limits by Resolution 476…"), 0.0)
        for error, location in _error_presets().items():
            self._presets.addItem(tr("{error:g} m, {place}", error=error, place=location), error)
        self._error.setValue(float(Setting.POINT_ERROR.load() or 0))
        self._show_preset()
        self._presets.activated.connect(lambda: self._error.setValue(self._presets.currentData()))
        self._error.valueChanged.connect(self._error_changed)

    def _show_preset(self) -> None:
        self._presets.setCurrentIndex(max(self._presets.findData(self._error.value()), 0))

    def _error_changed(self) -> None:
        Setting.POINT_ERROR.save(str(self._error.value()))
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
        grid.addWidget(self._location, 1, 0, 1, 2)
        grid.addWidget(QLabel(tr("The statement's coordinate system")), 2, 0)
        grid.addWidget(self._targets, 2, 1)
        grid.addWidget(QLabel(tr("Transformation field")), 3, 0)
        grid.addWidget(self._shift_field, 3, 1)
        grid.addWidget(QLabel(tr("A corner's RMS error, m")), 4, 0)
        grid.addLayout(error, 4, 1)
        grid.addWidget(QLabel(tr("Author")), 5, 0)
        grid.addWidget(self._author, 5, 1)
        grid.setColumnStretch(1, 1)


def combo_box(name: str) -> QComboBox:
    """Return a list whose long items do not widen the window."""
    box = QComboBox()
    box.setObjectName(name)
    box.setMaxVisibleItems(_MAX_VISIBLE_ITEMS)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(12)
    return box


def _split_by_fit(options: list[CrsOption]) -> tuple[list[CrsOption], list[CrsOption]]:
    """Return the options that fit, and those that do not."""
    fitting = [option for option in options if option.fits]
    return fitting, [option for option in options if not option.fits]


def _add_groups(box: QComboBox, groups: list[list[tuple[str, str]]]) -> None:
    """Add groups of labels with their data, each after a separating line."""
    for group in filter(None, groups):
        if box.count():
            box.insertSeparator(box.count())
        for label, data in group:
            box.addItem(label, data)
