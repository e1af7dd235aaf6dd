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

CONTEXT = "Spheroid"  # Qt's translation context of every text, the core's too
LOG_TAB = "Spheroid"  # the plugin's tab in QGIS's Log Messages


def tr(template: str, /, **values: Any) -> str:
    """Translate a literal `str.format` template and fill it in."""
    return translate(Message(template, **values))


def translate(message: Message) -> str:
    """Return a message in the user's language, with the user's decimal mark in its numbers."""
    return message.render(look_up, QLocale().decimalPoint())


def look_up(text: str) -> str:
    """Return the translation of a text as it stands, with no placeholders filled in."""
    # Qt 5 takes a source text that is not ASCII only as UTF-8 bytes.
    return QCoreApplication.translate(CONTEXT, text.encode())


def format_number(value: SupportsFloat, spec: str = "g") -> str:
    """Return a number formatted by a `format` specification, with the user's decimal mark."""
    return formatted(float(value), spec).replace(".", QLocale().decimalPoint())


def fixed(value: SupportsFloat, decimals: int) -> str:
    """Return a number with fixed decimals for a table: a dash if it is not finite, and never "-0"."""
    return format_number(value, f".{decimals}f") if math.isfinite(value) else "—"


def dms(degrees: float, decimals: int = 4) -> str:
    """Return an angle in degrees, minutes and seconds, with `decimals` in the seconds."""
    return write_angle(degrees, decimals).replace(".", QLocale().decimalPoint())


def listed(items: Iterable[object]) -> str:
    """Return the items joined by commas."""
    return ", ".join(map(str, items))


def first_few(items: Sequence[object], count: int) -> str:
    """Return the first items of a list of `count`, joined by commas, with "…" if there are more."""
    return listed(items) + (", …" if count > len(items) else "")


def refusal(template: str, /, **values: Any) -> QgsProcessingException:
    """Return the exception that stops a run with a translated message and no traceback."""
    return QgsProcessingException(translate(Message(template, **values)))
