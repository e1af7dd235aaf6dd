"""The values that the window remembers between sessions, in QGIS's settings."""

from __future__ import annotations

from enum import Enum

from qgis.core import QgsSettings


class Setting(Enum):
    """A remembered text, by its key in QGIS's settings."""

    # FILE FORMAT: users' profiles hold these keys, so never change them or what their values mean.
    FOLDER = "spheroid/parcel_window/folder"  # of the last file opened
    SYSTEM = "spheroid/parcel_window/system"  # the definition of the last CRS chosen, or "local"
    POINT_ERROR = "spheroid/parcel_window/point_error"  # metres
    AUTHOR = "spheroid/parcel_window/author"

    def load(self) -> str:
        """Return the saved text, or an empty one."""
        return str(QgsSettings().value(self.value, "") or "")

    def save(self, text: str) -> None:
        QgsSettings().setValue(self.value, text)
