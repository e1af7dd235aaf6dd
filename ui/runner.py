"""A runner of the plugin's algorithms one after another, on a background thread."""

from __future__ import annotations

import threading
from collections.abc import Collection, Iterator
from contextlib import closing, contextmanager
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsProcessing,
    QgsProcessingContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import pyqtSignal

from ..geodesy.cancelling import cancellable, check_cancel
from ..toolkit.algorithm import Algorithm, Results
from ..toolkit.job import Job, ParcelFeedback, Preparation

_OUTPUT = {"OUTPUT": QgsProcessing.TEMPORARY_OUTPUT}
_finished_contexts: list[QgsProcessingContext] = []
_working: set[Runner] = set()  # each window has a thread of its own
_STARTING = threading.Lock()


class LogRecorder(ParcelFeedback):
    """Feedback that keeps the algorithms' messages. It also reports progress and cancels."""

    listed = pyqtSignal(object)  # a first part of the result, to show while the work goes on

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[str] = []
        self.warnings: list[str] = []

    def pushInfo(self, text: str) -> None:
        self.lines.append(text)

    def pushWarning(self, text: str) -> None:
        self.lines.append(text)
        if text not in self.warnings:  # several algorithms may give the same one
            self.warnings.append(text)

    def forget(self, texts: Collection[str]) -> None:
        """Drop some messages, which are shown elsewhere."""
        self.lines = [text for text in self.lines if text not in texts]
        self.warnings = [text for text in self.warnings if text not in texts]

    def repeat(self, other: LogRecorder, without: Collection[str] = ()) -> None:
        """Take over another recorder's messages, except some."""
        for text in other.lines:
            if text not in without:
                push = self.pushWarning if text in other.warnings else self.pushInfo
                push(text)


class Runner:
    """A runner of algorithms that share one Processing context, and so its temporary layers."""

    def __init__(self, log: LogRecorder, transforms: QgsCoordinateTransformContext) -> None:
        self.log = log
        self.context = QgsProcessingContext()
        self.context.setTransformContext(transforms)

    def run(self, name: str, log: LogRecorder | None = None, **parameters: Any) -> Results:
        """Run an algorithm. OUTPUT is a temporary layer, whose id the next algorithm can take.

        Its messages go to `log`, or else to the runner's.
        """
        algorithm = _create(name)
        results = algorithm.processAlgorithm(_OUTPUT | parameters, self.context, log or self.log)
        check_cancel()
        return results

    @contextmanager
    def job(self, name: str, log: LogRecorder | None = None, **parameters: Any) -> Iterator[Job]:
        """Yield a tool's job, with temporary layers, for the function that does its work.

        Unlike `processAlgorithm`, it runs no `last_checks` or `on_failure` and publishes no files,
        so it suits only work that writes nothing but temporary layers. Its messages go to `log`,
        or else to the runner's.
        """
        job = Job(_create(name), _OUTPUT | parameters, self.context, log or self.log)
        with closing(Preparation(job)) as prepared, job.on_close:
            job.snapshots = prepared.snapshots
            yield job
        job.log.report_tallies()

    def layer(self, layer_id: str) -> QgsVectorLayer:
        """Return a temporary layer, which still belongs to the context."""
        return self.context.getMapLayer(layer_id)

    def hand_over(self, layer_id: str) -> QgsVectorLayer:
        """Take a temporary layer out of the context, and move it to the main thread."""
        layer = self.context.takeResultLayer(layer_id)
        layer.moveToThread(QgsApplication.instance().thread())
        return layer


@contextmanager
def open_runner(log: LogRecorder, transforms: QgsCoordinateTransformContext) -> Iterator[Runner]:
    """Yield a runner, on the thread that will run the algorithms.

    The runner's layers are kept until `discard_finished_layers` is called.
    """
    runner = Runner(log, transforms)
    with _STARTING:
        _working.add(runner)
    try:
        with cancellable(log.isCanceled):
            yield runner
    finally:
        runner.context.pushToThread(QgsApplication.instance().thread())
        _finished_contexts.append(runner.context)
        _working.discard(runner)


def discard_finished_layers() -> None:
    """Delete the layers of finished runners. Call this on the main thread.

    PyQt removes a destroyed layer from its list on the main thread, with no lock. If another thread
    is using layers from Python at that moment, the list is corrupted and QGIS crashes. So while any
    runner works, the layers are left for the next call.
    """
    with _STARTING:
        if not _working:
            _finished_contexts.clear()


def _create(name: str) -> Algorithm:
    return QgsApplication.processingRegistry().createAlgorithmById(f"spheroid:{name}")
