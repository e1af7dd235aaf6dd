"""Running the plugin's algorithms one after another, away from the window's thread."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import pyqtSignal

from ....geodesy.cancelling import cancellable, check_cancel
from ....toolkit.algorithm import Algorithm, Results
from ....toolkit.job import Job, Preparation

_OUTPUT = {"OUTPUT": QgsProcessing.TEMPORARY_OUTPUT}
_spent: list[QgsProcessingContext] = []


class Log(QgsProcessingFeedback):
    """Keeps what the algorithms say. It also shows their progress, and cancels them."""

    listed = pyqtSignal(object)  # an examination that has only a long file's rows so far

    def __init__(self) -> None:
        super().__init__(False)
        self.lines: list[str] = []
        self.warnings: list[str] = []

    def pushInfo(self, text: str) -> None:
        self.lines.append(text)

    def pushWarning(self, text: str) -> None:
        self.lines.append(text)
        if text not in self.warnings:  # each step may find the same
            self.warnings.append(text)


class Steps:
    def __init__(self, log: Log, transforms: QgsCoordinateTransformContext) -> None:
        self.log = log
        self.context = QgsProcessingContext()
        self.context.setTransformContext(transforms)

    def run(self, name: str, **parameters: Any) -> Results:
        """Run an algorithm. OUTPUT is a temporary layer, whose id the next step takes."""
        results = _create(name).processAlgorithm(_OUTPUT | parameters, self.context, self.log)
        check_cancel()
        return results

    @contextmanager
    def job(self, name: str, **parameters: Any) -> Iterator[Job]:
        """Yield an importer's job, for the function that does its work. The layers are temporary."""
        job = Job(_create(name), _OUTPUT | parameters, self.context, self.log)
        with closing(Preparation(job)) as prepared, job.on_close:
            job.snapshots = prepared.snapshots
            yield job

    def layer(self, layer_id: str) -> QgsVectorLayer:
        return self.context.getMapLayer(layer_id)

    def hand_over(self, layer_id: str) -> QgsVectorLayer:
        """A step's layer, for the window's thread to keep."""
        layer = self.context.takeResultLayer(layer_id)
        layer.moveToThread(QgsApplication.instance().thread())
        return layer


@contextmanager
def taking_steps(log: Log, transforms: QgsCoordinateTransformContext) -> Iterator[Steps]:
    """Use it on the thread that runs the steps. Their layers stay until `discard_spent_layers`."""
    steps = Steps(log, transforms)
    try:
        with cancellable(log.isCanceled):
            yield steps
    finally:
        steps.context.pushToThread(QgsApplication.instance().thread())
        _spent.append(steps.context)


def discard_spent_layers() -> None:
    """Call it on the main thread, while no steps run.

    PyQt strikes a destroyed layer off its list on the main thread, with no lock. If another thread
    is using layers from Python at that moment, the list is corrupted and QGIS crashes.
    """
    _spent.clear()


def _create(name: str) -> Algorithm:
    return QgsApplication.processingRegistry().createAlgorithmById(f"spheroid:{name}")
