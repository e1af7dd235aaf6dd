"""A worker that does a window's slow work on a background thread."""

from __future__ import annotations

from concurrent.futures import Future
from typing import Any, Callable

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ..geodesy import GeodesyError
from ..toolkit.text import translate
from ..toolkit.threads import submit

INPUT_ERRORS = (GeodesyError, QgsProcessingException)  # their messages are meant for users


def error_message(error: BaseException) -> str:
    """Return the message of an error that is meant for users. Raise any other, as it is a bug."""
    if isinstance(error, GeodesyError):
        return translate(error.message)
    if isinstance(error, QgsProcessingException):
        return str(error)
    raise error


class Worker(QObject):
    """A runner of one background task at a time. Only the latest request gets an answer."""

    succeeded = pyqtSignal(object)  # the result
    failed = pyqtSignal(str)  # the error's message
    ended = pyqtSignal()  # on success or failure, before `succeeded` or `failed`
    _finished = pyqtSignal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread_name = type(parent).__name__
        self._latest: Future[Any] | None = None
        self._finished.connect(self._answer, Qt.ConnectionType.QueuedConnection)

    def request(self, make: Callable[[], Any]) -> None:
        """Call a function in the background, and drop any earlier request."""
        self.drop()
        self._latest = submit(self._thread_name, make)
        self._latest.add_done_callback(self._finished.emit)

    def drop(self) -> None:
        """Forget the latest request. If it has started, it goes on but sends no signal."""
        dropped = self._latest
        self._latest = None
        if dropped is not None:
            dropped.cancel()

    def stop(self) -> None:
        """Drop the request and wait for any task under way, since the task may use the window."""
        self.drop()
        submit(self._thread_name, lambda: None).result()

    def _answer(self, future: Future[Any]) -> None:
        if future is self._latest:
            self._latest = None
            self.ended.emit()
            error = future.exception()
            if error is None:
                self.succeeded.emit(future.result())
            else:
                self.failed.emit(error_message(error))
