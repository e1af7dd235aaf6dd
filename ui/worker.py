"""Work done away from the window's thread."""

from __future__ import annotations

from concurrent.futures import Future
from typing import Any, Callable

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ..geodesy import GeodesyError
from ..toolkit.text import translate
from ..toolkit.threads import submit


def reason_of(error: BaseException) -> str:
    """The message of an error that is meant for users. Any other error is a bug, and is raised."""
    if isinstance(error, GeodesyError):
        return translate(error.message)
    if isinstance(error, QgsProcessingException):
        return str(error)
    raise error


class Worker(QObject):
    """Does one thing at a time. Only the latest request is answered."""

    made = pyqtSignal(object)
    failed = pyqtSignal(str)
    ended = pyqtSignal()  # in any way, and before either of those
    _finished = pyqtSignal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread_name = type(parent).__name__
        self._latest: Future[Any] | None = None
        self._finished.connect(self._answer, Qt.ConnectionType.QueuedConnection)

    def request(self, make: Callable[[], Any]) -> None:
        self.drop()
        self._latest = submit(self._thread_name, make)
        self._latest.add_done_callback(self._finished.emit)

    def drop(self) -> None:
        dropped = self._latest
        self._latest = None
        if dropped is not None:
            dropped.cancel()

    def stop(self) -> None:
        """Wait for what is under way, which may use the window."""
        self.drop()
        submit(self._thread_name, lambda: None).result()

    def _answer(self, future: Future[Any]) -> None:
        if future is self._latest:
            self._latest = None
            self.ended.emit()
            error = future.exception()
            if error is None:
                self.made.emit(future.result())
            else:
                self.failed.emit(reason_of(error))
