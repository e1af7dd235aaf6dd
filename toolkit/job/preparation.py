"""The start of a run, on the thread that owns the project: the only time when layers are touched."""

from __future__ import annotations

import uuid
from typing import Any, ClassVar

from qgis.core import QgsMapLayer, QgsProcessingUtils
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from .feature_reader import FeatureFilter
from .job import Job
from .snapshots import ExtentSnapshot, RasterSnapshot, Snapshots, VectorSnapshot

# The snapshots that ready-made models have taken for their steps, by the values that name them.
_LENT: dict[str, VectorSnapshot] = {}


def map_layer(job: Job, name: str) -> QgsMapLayer | None:
    """Return the layer that a parameter names. Call it only while the run is being prepared."""
    algorithm = job.algorithm
    value = job.raw(name)
    kind = algorithm.parameterDefinition(name).type()
    if isinstance(value, QgsMapLayer):
        return value
    if not isinstance(value, str) or not value or value in _LENT:
        return None
    if kind in ("source", "vector"):
        return algorithm.parameterAsVectorLayer({name: value}, name, job.context)
    if kind == "raster":
        return algorithm.parameterAsRasterLayer({name: value}, name, job.context)
    return QgsProcessingUtils.mapLayerFromString(value, job.context, False)


class Preparation(QObject):
    """The snapshots and parameter values that a run takes from the project to its own thread."""

    _closed = pyqtSignal()
    _closing: ClassVar[set[Preparation]] = set()  # kept alive until their thread releases them

    def __init__(self, job: Job) -> None:
        super().__init__()
        self.snapshots = _take_snapshots(job)
        self._lent: list[str] = []
        # QGIS converts all the values whenever one is asked for, and would fail on a removed layer.
        self.parameters: dict[str, Any] = {
            name: value.id() if isinstance(value, QgsMapLayer) else value
            for name, value in job.parameters.items()
        }
        self._closed.connect(self._release)

    def parameters_for_steps(self) -> dict[str, Any]:
        """Return a model's values with snapshots for its layers, so that no step looks a layer up."""
        systems = {name: crs for name, crs in self.snapshots.systems.items() if crs.isValid()}
        vectors = {name: self._lend(vector) for name, vector in self.snapshots.vectors.items()}
        return {**self.parameters, **systems, **vectors}

    def _lend(self, vector: VectorSnapshot) -> str:
        """Register a snapshot for a model's steps, and return the value that names it."""
        value = f"snapshot_{uuid.uuid4().hex}"
        _LENT[value] = vector
        self._lent.append(value)
        return value

    def close(self) -> None:
        """Release the layers' files on the thread that opened them, since QGIS's pools have timers."""
        self._closing.add(self)
        self._closed.emit()

    @pyqtSlot()
    def _release(self) -> None:
        while self._lent:
            del _LENT[self._lent.pop()]
        self.snapshots.close()
        self._closing.discard(self)


def _take_snapshots(job: Job) -> Snapshots:
    """Return a snapshot for each parameter that may name a layer."""
    algorithm = job.algorithm
    snapshots = Snapshots()
    for parameter in algorithm.parameterDefinitions():
        name = parameter.name()
        kind = parameter.type()
        arguments = (job.parameters, name, job.context)
        if kind == "source" and (lent := _LENT.get(str(job.raw(name)))):
            snapshots.vectors[name] = lent
            snapshots.borrowed.add(name)
        elif kind == "source":
            layer = map_layer(job, name)
            if layer is not None and layer.isValid():
                feature_filter = FeatureFilter.of(job.parameters.get(name))
                snapshots.vectors[name] = VectorSnapshot.of(layer, feature_filter)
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
