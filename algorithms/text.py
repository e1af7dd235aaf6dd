"""Translation. Every text, the core's too, is filed under one context."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QCoreApplication

from ..geodesy.errors import Message

CONTEXT = "Spheroid"


def tr(template: str, /, **values: Any) -> str:
    """Translate a literal `str.format` template and fill it in."""
    return translate(Message(template, **values))


def translate(message: Message) -> str:
    # Qt 5 takes a source text that is not ASCII only as UTF-8 bytes.
    return message.render(lambda template: QCoreApplication.translate(CONTEXT, template.encode()))


def listed(items: Iterable[object]) -> str:
    return ", ".join(map(str, items))


def refusal(template: str, /, **values: Any) -> QgsProcessingException:
    """The exception that stops a run with a translated message and no traceback."""
    return QgsProcessingException(translate(Message(template, **values)))
