"""Texts in the user's language, and numbers with the user's decimal mark."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any, SupportsFloat

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QCoreApplication, QLocale

from ..geodesy.errors import Message
from ..geodesy.notation import write_angle
from ..geodesy.rounding import formatted

CONTEXT = "Spheroid"  # every text, the core's too, is filed under this one
LOG_TAB = "Spheroid"  # in QGIS's Log Messages


def tr(template: str, /, **values: Any) -> str:
    """Translate a literal `str.format` template and fill it in."""
    return translate(Message(template, **values))


def translate(message: Message) -> str:
    return message.render(look_up, QLocale().decimalPoint())


def look_up(text: str) -> str:
    # Qt 5 takes a source text that is not ASCII only as UTF-8 bytes.
    return QCoreApplication.translate(CONTEXT, text.encode())


def figure(value: SupportsFloat, spec: str = "g") -> str:
    return formatted(float(value), spec).replace(".", QLocale().decimalPoint())


def fixed(value: SupportsFloat, decimals: int) -> str:
    """A number for a table: a dash for none, and no minus before a zero."""
    return figure(value, f".{decimals}f") if math.isfinite(value) else "—"


def dms(degrees: float, decimals: int = 4) -> str:
    return write_angle(degrees, decimals).replace(".", QLocale().decimalPoint())


def listed(items: Iterable[object]) -> str:
    return ", ".join(map(str, items))


def first_few(items: Sequence[object], count: int) -> str:
    """The start of a list of `count` items."""
    return listed(items) + (", …" if count > len(items) else "")


def refusal(template: str, /, **values: Any) -> QgsProcessingException:
    """The exception that stops a run with a translated message and no traceback."""
    return QgsProcessingException(translate(Message(template, **values)))
