"""The start of a run, on the thread that owns the project: the only time when layers are touched."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import QgsMapLayer, QgsProcessingUtils
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from .features import Narrowing
from .job import Job
from .snapshots import ExtentSnapshot, RasterSnapshot, Snapshots, VectorSnapshot


def map_layer(job: Job, name: str) -> QgsMapLayer | None:
    """Return the layer that a parameter names. Call it only while the run is being prepared."""
    algorithm = job.algorithm
    value = job.raw(name)
    kind = algorithm.parameterDefinition(name).type()
    if isinstance(value, QgsMapLayer):
        return value
    if not isinstance(value, str) or not value:
        return None
    if kind in ("source", "vector"):
        return algorithm.parameterAsVectorLayer({name: value}, name, job.context)
    if kind == "raster":
        return algorithm.parameterAsRasterLayer({name: value}, name, job.context)
    return QgsProcessingUtils.mapLayerFromString(value, job.context, False)


class Preparation(QObject):
    """All that a run takes from the project, to be carried to the thread that does the work."""

    _closed = pyqtSignal()
    _closing: ClassVar[set[Preparation]] = set()  # kept alive until their own thread gets to them

    def __init__(self, job: Job) -> None:
        super().__init__()
        self.snapshots = _snapshots(job)
        # QGIS converts all the values whenever one is asked for, and would trip on a removed layer.
        self.parameters: dict[str, Any] = {
            name: value.id() if isinstance(value, QgsMapLayer) else value
            for name, value in job.parameters.items()
        }
        self._closed.connect(self._release)

    def close(self) -> None:
        """Let go of the layers' files, on the thread that took them: QGIS's pools have timers."""
        self._closing.add(self)
        self._closed.emit()

    @pyqtSlot()
    def _release(self) -> None:
        self.snapshots.close()
        self._closing.discard(self)


def _snapshots(job: Job) -> Snapshots:
    algorithm = job.algorithm
    snapshots = Snapshots()
    for parameter in algorithm.parameterDefinitions():
        name = parameter.name()
        kind = parameter.type()
        arguments = (job.parameters, name, job.context)
        if kind == "source":
            layer = map_layer(job, name)
            if layer is not None and layer.isValid():
                narrowing = Narrowing.of(job.parameters.get(name))
                snapshots.vectors[name] = VectorSnapshot.of(layer, narrowing)
        elif kind == "raster":
            layer = map_layer(job, name)
            unopened = RasterSnapshot(job.text(name))
            snapshots.rasters[name] = unopened if layer is None else RasterSnapshot.of(layer)
        elif kind == "extent":
            layer = map_layer(job, name)
            snapshots.extents[name] = ExtentSnapshot(
                rectangle=algorithm.parameterAsExtent(*arguments),
                crs=algorithm.parameterAsExtentCrs(*arguments),
                layer_crs=None if layer is None else layer.crs(),
            )
        elif kind == "crs":
            snapshots.systems[name] = algorithm.parameterAsCrs(*arguments)
    return snapshots
