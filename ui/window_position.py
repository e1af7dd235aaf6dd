"""Where a window of the plugin opens."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget


def centre_on_screen(window: QWidget) -> None:
    """Leave room for the window's frame and title bar."""
    room = window.screen().availableGeometry()
    window.resize(min(1280, room.width() - 20), min(860, room.height() - 50))
    left = room.center().x() - window.width() // 2
    top = room.top() + (room.height() - window.height() - 40) // 2
    window.move(left, top)
