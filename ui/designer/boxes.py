"""Boxes for numbers and angles. What is typed is read as it stands, or is marked as wrong."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAbstractSpinBox,
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QWidget,
)

from ...geodesy import GeodesyError
from ...geodesy.notation import read_angle, read_number
from ...toolkit.text import dms, fixed, refusal, tr
from ..worker import reason_of

FAULT_TEXT = "#7a1010"
FAULT_GROUND = "#fde0e0"
# The style sheets of a message.
PLAIN = "padding: 3px"
CAUTION = "padding: 3px; color: #5c3d00; background: #fff3cd"
FAULT = f"padding: 3px; color: {FAULT_TEXT}; background: {FAULT_GROUND}"

_SECONDS_DECIMALS = 4
_LEAST_WIDTH = 60  # pixels; a long choice must not widen the window
_IDLE_ZEROS = re.compile(r"(?:[.,]0*|([.,]\d*?[1-9])0*)(″?)$")
_UNIT = re.compile(r"(?<=\d) \S+(?: per \S+)?")  # what follows a number


@dataclass(frozen=True)
class Quantity:
    """What a box or a column holds."""

    least: float
    greatest: float
    step: float
    decimals: int = _SECONDS_DECIMALS
    hemispheres: str | None = None  # the letters that an angle may have; None for a plain number

    def parse(self, text: str) -> float:
        return read_number(text) if self.hemispheres is None else read_angle(text, self.hemispheres)

    def read(self, text: str) -> float:
        value = self.parse(text)
        if not self.least <= value <= self.greatest:
            raise refusal(
                "“{text}” is out of range. Give a value from {least} to {greatest}.",
                text=text,
                least=self.write(self.least),
                greatest=self.write(self.greatest),
            )
        if not self.decimals and not value.is_integer():
            raise refusal("“{text}” is not a whole number.", text=text)
        return value

    def write(self, value: float) -> str:
        write = fixed if self.hemispheres is None else dms
        text = _IDLE_ZEROS.sub(r"\1\2", write(value, self.decimals))
        return text.replace("′00″", "′").replace("°00′", "°") if "′00″" in text else text


LATITUDE = Quantity(-89, 89, step=0.1, hemispheres="NS")
LONGITUDE = Quantity(-360, 360, step=0.1, hemispheres="EW")


def angle_forms() -> str:
    return tr("Type it as 49°15′30″, 49 15 30, 49-15-30 or 49,2583.")


def unbroken(text: str) -> str:
    """So that a line breaks neither between a number and its unit, nor within the unit."""

    def joined(unit: re.Match[str]) -> str:
        return unit[0].replace(" ", "\N{NO-BREAK SPACE}").replace("/", "/\N{WORD JOINER}")

    return _UNIT.sub(joined, text)


def described(widget: Any, name: str, tip: str) -> Any:
    """The widget, with the name that finds it and its tooltip."""
    widget.setObjectName(name)
    # Qt wraps a tooltip only if it is rich text.
    widget.setToolTip(f"<p>{tip}</p>")
    return widget


def choice(name: str, tip: str, items: list[str]) -> QComboBox:
    box = described(QComboBox(), name, tip)
    box.addItems(items)
    box.setMinimumWidth(_LEAST_WIDTH)
    box.setMaxVisibleItems(20)
    return box


def button(name: str, title: str, tip: str, action: Callable[[], Any] | None = None) -> QPushButton:
    made = described(QPushButton(title), name, tip)
    made.setAutoDefault(False)  # Enter belongs to the number being typed
    if action:
        made.clicked.connect(lambda: action())
    return made


def note(name: str, text: str = "") -> QLabel:
    """Lines of plain text that wrap."""
    label = QLabel(text)
    label.setObjectName(name)
    label.setWordWrap(True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label


class Box(QAbstractSpinBox):
    """Unlike Qt's own spin boxes, it never drops a key, and never replaces a text that it dislikes."""

    changed = pyqtSignal()  # by the user

    def __init__(self, name: str, title: str, tip: str, quantity: Quantity) -> None:
        super().__init__()
        self.title = title
        self._quantity = quantity
        self._value = quantity.least  # the last good one, with the digits that are not shown
        self._fault = ""
        self._is_being_typed = False
        is_angle = quantity.hemispheres is not None
        described(self, name, f"{tip} {angle_forms()}" if is_angle else tip)
        self.setMinimumWidth(_LEAST_WIDTH)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.lineEdit().textEdited.connect(self._typing)
        self.editingFinished.connect(self._typed)

    def value(self) -> float:
        if not self.text():
            raise refusal("The box “{title}” is empty. Fill it in.", title=self.title)
        if self._fault:
            raise QgsProcessingException(f"{self.title}: {self._fault}")
        return self._value

    def set_value(self, value: float) -> None:
        self._value = value
        self._is_being_typed = False
        self._mark("")
        self.lineEdit().setText(self._quantity.write(value))
        self.lineEdit().setCursorPosition(0)  # a narrow box hides the last digits, not the first

    def suggest(self, value: float) -> None:
        """Show a value, unless the user is typing one."""
        if not self._is_being_typed:
            self.set_value(value)

    def stepEnabled(self) -> Any:
        flags = QAbstractSpinBox.StepEnabledFlag
        return flags.StepUpEnabled | flags.StepDownEnabled

    def stepBy(self, steps: int) -> None:
        self._typed()
        if self.text() and not self._fault:
            quantity = self._quantity
            stepped = round(self._value + steps * quantity.step, 12)
            self.set_value(min(max(stepped, quantity.least), quantity.greatest))
            self.changed.emit()

    def wheelEvent(self, event: Any) -> None:
        """Scrolling past the box leaves it as it is."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def _typing(self) -> None:
        self._is_being_typed = True

    def _typed(self) -> None:
        if not self._is_being_typed:
            return
        self._is_being_typed = False
        try:
            # It is written back, so that the user sees how it was understood.
            self.set_value(self._quantity.read(self.text()))
        except (GeodesyError, QgsProcessingException) as error:
            self._mark(reason_of(error))
        self.changed.emit()

    def _mark(self, fault: str) -> None:
        if fault != self._fault:
            self._fault = fault
            style = f"color: {FAULT_TEXT}; background: {FAULT_GROUND}"
            self.lineEdit().setStyleSheet(style if fault else "")


class Fitted(QWidget):
    """A number that shows its fitted value until the user takes it over."""

    changed = pyqtSignal()  # by the user

    def __init__(self, box: Box) -> None:
        super().__init__()
        self.title = box.title
        self._box = box
        self._auto = described(
            QCheckBox(tr("auto")),
            f"{box.objectName()}_auto",
            tr("The best value is found for you. Type in the box to set your own."),
        )
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(box, stretch=1)
        layout.addWidget(self._auto)
        self._auto.setChecked(True)
        self._auto.clicked.connect(self._switched)
        box.changed.connect(self._taken_over)

    def _switched(self) -> None:
        if not self._box.text():  # nothing is fitted yet, so there is nothing to keep
            self._auto.setChecked(True)
        self.changed.emit()

    def _taken_over(self) -> None:
        self._auto.setChecked(False)
        self.changed.emit()

    @property
    def _is_fitted(self) -> bool:
        return self._auto.isChecked() or not self.isEnabled()

    def value(self) -> float | None:
        """The user's own value; None if it is to be fitted."""
        return None if self._is_fitted else self._box.value()

    def whole_value(self) -> int | None:
        value = self.value()
        return None if value is None else round(value)

    def set_value(self, value: float | None) -> None:
        self._auto.setChecked(value is None)
        if value is not None:
            self._box.set_value(value)

    def show_fitted(self, value: float | None) -> None:
        if value is not None and self._is_fitted:
            self._box.suggest(value)
