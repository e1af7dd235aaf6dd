"""The designer's basic widgets: boxes for numbers and angles, buttons, lists and labels."""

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

from ...geodesy.notation import read_angle, read_number
from ...toolkit.text import dms, fixed, refusal, tr
from ..worker import INPUT_ERRORS, error_message

ERROR_COLOUR = "#7a1010"
ERROR_BACKGROUND = "#fde0e0"


MIN_WIDTH = 60  # pixels; a long choice must not widen the window

_SECONDS_DECIMALS = 4
_TRAILING_ZEROS = re.compile(r"(?:[.,]0*|([.,]\d*?[1-9])0*)(″?)$")
_UNIT = re.compile(r"(?<=\d) \S+(?: per \S+)?")  # what follows a number


class Style:
    """The style sheets of a message."""

    PLAIN = "padding: 3px"
    WARNING = "padding: 3px; color: #5c3d00; background: #fff3cd"
    ERROR = f"padding: 3px; color: {ERROR_COLOUR}; background: {ERROR_BACKGROUND}"


@dataclass(frozen=True)
class NumberSpec:
    """The range, step and notation of the numbers in a box or a table's column."""

    least: float
    greatest: float
    step: float
    decimals: int = _SECONDS_DECIMALS
    hemispheres: str | None = None  # the letters that an angle may have; None for a plain number

    def parse(self, text: str) -> float:
        """Return the value of a text, without checking its range."""
        return read_number(text) if self.hemispheres is None else read_angle(text, self.hemispheres)

    def read(self, text: str) -> float:
        """Return the value of a text. Raise one of `INPUT_ERRORS` if it is not allowed."""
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
        """Return a value as text, without trailing zeros, or zero seconds and minutes."""
        write = fixed if self.hemispheres is None else dms
        text = _TRAILING_ZEROS.sub(r"\1\2", write(value, self.decimals))
        return text.replace("′00″", "′").replace("°00′", "°") if "′00″" in text else text


LATITUDE = NumberSpec(-89, 89, step=0.1, hemispheres="NS")
LONGITUDE = NumberSpec(-360, 360, step=0.1, hemispheres="EW")


def angle_hint() -> str:
    """Return the sentence that tells users how to type an angle."""
    return tr("Type it as 49°15′30″, 49 15 30, 49-15-30 or 49,2583.")


def non_breaking(text: str) -> str:
    """Return the text with no line break possible within a unit, or between it and its number."""

    def joined(unit: re.Match[str]) -> str:
        return unit[0].replace(" ", "\N{NO-BREAK SPACE}").replace("/", "/\N{WORD JOINER}")

    return _UNIT.sub(joined, text)


def with_tooltip(widget: Any, name: str, tip: str) -> Any:
    """Give a widget its object name and its tooltip, and return the widget."""
    widget.setObjectName(name)
    # Qt wraps a tooltip only if it is rich text.
    widget.setToolTip(f"<p>{tip}</p>")
    return widget


def combo_box(name: str, tip: str, items: list[str]) -> QComboBox:
    """Return a drop-down list with an object name and a tooltip."""
    box = with_tooltip(QComboBox(), name, tip)
    box.addItems(items)
    box.setMinimumWidth(MIN_WIDTH)
    box.setMaxVisibleItems(20)
    return box


def button(name: str, title: str, tip: str, action: Callable[[], Any] | None = None) -> QPushButton:
    """Return a push button that calls `action`, with no arguments, when it is clicked."""
    widget = with_tooltip(QPushButton(title), name, tip)
    widget.setAutoDefault(False)  # Enter must only finish the number being typed
    if action:
        widget.clicked.connect(lambda: action())
    return widget


def text_label(name: str, text: str = "") -> QLabel:
    """Return a label of plain text that wraps."""
    label = QLabel(text)
    label.setObjectName(name)
    label.setWordWrap(True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label


class NumberBox(QAbstractSpinBox):
    """A spin box for a number or an angle.

    Unlike Qt's own spin boxes, it accepts every key, and keeps a text that it cannot read. Such a
    text is marked as an error.
    """

    changed = pyqtSignal()  # by the user

    def __init__(self, name: str, title: str, tip: str, spec: NumberSpec) -> None:
        super().__init__()
        self.title = title
        self._spec = spec
        self._value = spec.least  # the last valid value, with the digits not shown
        self._error = ""
        self._is_being_typed = False
        is_angle = spec.hemispheres is not None
        with_tooltip(self, name, f"{tip} {angle_hint()}" if is_angle else tip)
        self.setMinimumWidth(MIN_WIDTH)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.lineEdit().textEdited.connect(self._start_typing)
        self.editingFinished.connect(self._finish_typing)

    def value(self) -> float:
        """Return the value. Raise `QgsProcessingException` if the box is empty or in error."""
        if not self.text():
            raise refusal("The box “{title}” is empty. Fill it in.", title=self.title)
        if self._error:
            raise QgsProcessingException(f"{self.title}: {self._error}")
        return self._value

    def set_value(self, value: float) -> None:
        self._value = value
        self._is_being_typed = False
        self._set_error("")
        self.lineEdit().setText(self._spec.write(value))
        self.lineEdit().setCursorPosition(0)  # a narrow box hides the last digits, not the first

    def suggest(self, value: float) -> None:
        """Show a value, unless the user is typing one."""
        if not self._is_being_typed:
            self.set_value(value)

    def stepEnabled(self) -> Any:
        flags = QAbstractSpinBox.StepEnabledFlag
        return flags.StepUpEnabled | flags.StepDownEnabled

    def stepBy(self, steps: int) -> None:
        self._finish_typing()
        if self.text() and not self._error:
            spec = self._spec
            stepped = round(self._value + steps * spec.step, 12)  # drops binary noise
            self.set_value(min(max(stepped, spec.least), spec.greatest))
            self.changed.emit()

    def wheelEvent(self, event: Any) -> None:
        """Step only if the box has the focus, so that scrolling past it changes nothing."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def _start_typing(self) -> None:
        self._is_being_typed = True

    def _finish_typing(self) -> None:
        if not self._is_being_typed:
            return
        self._is_being_typed = False
        try:
            # The value is written back, so that the user sees how the text was understood.
            self.set_value(self._spec.read(self.text()))
        except INPUT_ERRORS as error:
            self._set_error(error_message(error))
        self.changed.emit()

    def _set_error(self, error: str) -> None:
        if error != self._error:
            self._error = error
            style = f"color: {ERROR_COLOUR}; background: {ERROR_BACKGROUND}"
            self.lineEdit().setStyleSheet(style if error else "")


class AutoBox(QWidget):
    """A `NumberBox` with a check box “auto”: it shows a fitted value until the user types one."""

    changed = pyqtSignal()  # by the user

    def __init__(self, box: NumberBox) -> None:
        super().__init__()
        self.title = box.title
        self._box = box
        self._auto = with_tooltip(
            QCheckBox(tr("auto")),
            f"{box.objectName()}_auto",
            tr("The best value is found for you. Type in the box to set your own."),
        )
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(box, stretch=1)
        layout.addWidget(self._auto)
        self._auto.setChecked(True)
        self._auto.clicked.connect(self._auto_clicked)
        box.changed.connect(self._value_typed)

    def _auto_clicked(self) -> None:
        if not self._box.text():  # nothing is fitted yet, so there is nothing to keep
            self._auto.setChecked(True)
        self.changed.emit()

    def _value_typed(self) -> None:
        self._auto.setChecked(False)
        self.changed.emit()

    @property
    def _is_fitted(self) -> bool:
        return self._auto.isChecked() or not self.isEnabled()

    def value(self) -> float | None:
        """Return the user's own value, or None if the value is to be fitted."""
        return None if self._is_fitted else self._box.value()

    def integer_value(self) -> int | None:
        value = self.value()
        return None if value is None else round(value)

    def set_value(self, value: float | None) -> None:
        """Set the user's own value or, with None, check “auto”."""
        self._auto.setChecked(value is None)
        if value is not None:
            self._box.set_value(value)

    def show_fitted(self, value: float | None) -> None:
        """Show a fitted value, unless the user has given one."""
        if value is not None and self._is_fitted:
            self._box.suggest(value)
