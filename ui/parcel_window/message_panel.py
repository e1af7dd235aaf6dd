"""What the steps have said: a fault, the warnings, and under them the rest of the log."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QTextBrowser

from ...toolkit.text import tr
from .colours import CAUTION, DONE, FAULT, Mark


class Notes(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("notes")
        self.setOpenLinks(False)
        self.setAcceptDrops(False)
        self.anchorClicked.connect(QDesktopServices.openUrl)
        self._body = ""

    def show_findings(self, fault: str, warnings: Sequence[str], log: Sequence[str]) -> None:
        """The most urgent first."""
        parts = [_paragraph(escape(fault), FAULT)] if fault else []
        parts += (_paragraph(escape(text), CAUTION) for text in warnings)
        parts += (_paragraph(escape(text)) for text in log if text not in warnings)
        self._body = "".join(parts)
        self.setHtml(self._body)

    def show_outcome(self, text: str, warnings: Sequence[str] = (), file: str = "") -> None:
        """Above the findings, which stay."""
        line = escape(text)
        if file:
            address = escape(
                QUrl.fromLocalFile(file).toString(QUrl.ComponentFormattingOption.FullyEncoded)
            )
            line += f' <a href="{address}">{escape(tr("Open it"))}</a>'
        cautions = (_paragraph(escape(warning), CAUTION) for warning in warnings)
        self.setHtml(_paragraph(line, DONE) + "".join(cautions) + self._body)

    def show_failure(self, text: str) -> None:
        self.setHtml(_paragraph(escape(text), FAULT) + self._body)


def _paragraph(html: str, mark: Mark | None = None) -> str:
    return f'<p style="margin: 2px; {mark.style if mark else ""}">{html}</p>'
