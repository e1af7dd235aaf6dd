"""The panel that shows the algorithms' error, their warnings and the rest of their log."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QTextBrowser

from ...toolkit.text import tr
from .colours import ERROR, SUCCESS, WARNING, Highlight


class MessagePanel(QTextBrowser):
    """A text panel with a highlighted paragraph for each message."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("messages")
        self.setOpenLinks(False)
        self.setAcceptDrops(False)
        self.anchorClicked.connect(QDesktopServices.openUrl)
        self._body = ""

    def show_messages(self, error: str, warnings: Sequence[str], log: Sequence[str]) -> None:
        """Replace the panel's text by a preview's messages, the most urgent first."""
        parts = [_paragraph(escape(error), ERROR)] if error else []
        parts += (_paragraph(escape(text), WARNING) for text in warnings)
        parts += (_paragraph(escape(text)) for text in log if text not in warnings)
        self._body = "".join(parts)
        self.setHtml(self._body)

    def show_outcome(self, text: str, warnings: Sequence[str] = (), file: str = "") -> None:
        """Show a success, with a link to any saved file, above the preview's messages."""
        line = escape(text)
        if file:
            url = QUrl.fromLocalFile(file).toString(QUrl.ComponentFormattingOption.FullyEncoded)
            line += f' <a href="{escape(url)}">{escape(tr("Open it"))}</a>'
        paragraphs = (_paragraph(escape(warning), WARNING) for warning in warnings)
        self.setHtml(_paragraph(line, SUCCESS) + "".join(paragraphs) + self._body)

    def show_failure(self, text: str) -> None:
        """Show an error above the preview's messages."""
        self.setHtml(_paragraph(escape(text), ERROR) + self._body)


def _paragraph(html: str, highlight: Highlight | None = None) -> str:
    html = html.replace("\n", "<br>")
    return f'<p style="margin: 2px; {highlight.style if highlight else ""}">{html}</p>'
