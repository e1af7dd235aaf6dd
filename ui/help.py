"""Opening the guide from the menu, or from a window's Help button."""

from __future__ import annotations

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMessageBox, QWidget

from ..toolkit.guide import GuidePage
from ..toolkit.text import tr


def open_help(page: GuidePage, window: QWidget) -> None:
    """Show a page in the system's browser or, if none opens, show the page's path."""
    if not QDesktopServices.openUrl(QUrl.fromLocalFile(str(page.path))):
        text = tr("No browser opened the guide. Open “{path}” yourself.", path=str(page.path))
        QMessageBox.warning(window, tr("Guide"), text)
