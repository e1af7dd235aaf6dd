"""The size and position in which a window of the plugin opens."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

_MAX_WIDTH = 1280  # pixels, as are the rest
_MAX_HEIGHT = 860
_FRAME = 10
_TITLE_BAR = 40


def centre_on_screen(window: QWidget) -> None:
    """Size a window to fit its screen, with room for its frame and title bar, and centre it."""
    room = window.screen().availableGeometry()
    width = min(_MAX_WIDTH, room.width() - 2 * _FRAME)
    window.resize(width, min(_MAX_HEIGHT, room.height() - _TITLE_BAR - _FRAME))
    left = room.center().x() - window.width() // 2
    top = room.top() + (room.height() - window.height() - _TITLE_BAR) // 2
    window.move(left, top)
