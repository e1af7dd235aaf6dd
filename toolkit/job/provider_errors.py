"""The errors of a layer's provider, which QGIS's iterators of features do not pass on."""

from __future__ import annotations

import threading

from osgeo import gdal
from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import QObject, Qt

_SILENT_PROVIDERS = ("ogr", "memory")  # these write no reading errors to QGIS's log
_ERROR_LEVELS = (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical)


class ProviderErrors(QObject):
    """The current thread's errors: GDAL's last one, and those that a database's provider logs.

    GDAL is polled, because an error handler in Python breaks on a message that is not UTF-8.
    """

    def __init__(self, provider: str) -> None:
        super().__init__()
        self._logged: dict[int, str] = {}  # by thread, the first message since `clear`
        self._is_listening = provider not in _SILENT_PROVIDERS
        if self._is_listening:
            messages = QgsApplication.messageLog().messageReceived
            messages.connect(self._record, Qt.ConnectionType.DirectConnection)

    def clear(self) -> None:
        """Forget the current thread's errors."""
        if gdal.GetLastErrorType():
            gdal.ErrorReset()
        if self._logged:
            self._logged.pop(threading.get_ident(), None)

    def latest(self) -> str:
        """Return the error since `clear`, in one line; empty if there was none."""
        text = self._logged.get(threading.get_ident(), "")
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            text = _readable(gdal.GetLastErrorMsg())
        return " ".join(text.split())

    def close(self) -> None:
        """Stop listening to QGIS's log."""
        if self._is_listening:
            QgsApplication.messageLog().messageReceived.disconnect(self._record)
            self._is_listening = False

    def _record(self, message: str, tag: str, level: Qgis.MessageLevel) -> None:
        if level in _ERROR_LEVELS:
            self._logged.setdefault(threading.get_ident(), message)


def _readable(message: str | bytes) -> str:
    """Return GDAL's message as valid text.

    GDAL quotes a file's bytes as they are, and its bindings give the message as either str or
    bytes.
    """
    raw = message if isinstance(message, bytes) else message.encode("utf-8", "replace")
    return raw.decode("utf-8", "replace")
