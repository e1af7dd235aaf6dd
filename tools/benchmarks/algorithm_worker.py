"""Run one algorithm in a fresh QGIS, and print its `Cost`."""

from __future__ import annotations

import json
import os
import re
import sys
import time
from pathlib import Path

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)


def megabytes(kind: str) -> float:
    return (
        int(re.search(rf"{kind}:\s*(\d+)", Path("/proc/self/status").read_text("ascii"))[1]) / 1024
    )


class CancelWatch(QgsProcessingFeedback):
    """Keeps the longest time for which the run did not check for Cancel."""

    def __init__(self) -> None:
        super().__init__()
        self.longest_wait = 0.0
        self._last_check = time.perf_counter()

    def isCanceled(self) -> bool:
        now = time.perf_counter()
        self.longest_wait = max(self.longest_wait, now - self._last_check)
        self._last_check = now
        return False


def main(plugins: str, name: str, parameters: str, watches_cancel: str) -> None:
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.insert(0, plugins)
    plugin = __import__("spheroid").classFactory(None)
    plugin.initProcessing()
    native = QgsNativeAlgorithms()
    application.processingRegistry().addProvider(native)
    # As in the desktop, the project has an ellipsoid; without one, $area is merely planar.
    project, context = QgsProject.instance(), QgsProcessingContext()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:5564"))
    project.setEllipsoid("EPSG:7024")
    context.setProject(project)
    algorithm = application.processingRegistry().createAlgorithmById(name)

    watch = CancelWatch() if json.loads(watches_cancel) else None
    idle, start = megabytes("VmRSS"), time.perf_counter()
    algorithm.run(json.loads(parameters), context, watch or QgsProcessingFeedback(), {}, False)
    seconds = time.perf_counter() - start
    print(
        json.dumps([seconds, megabytes("VmHWM") - idle, watch and watch.longest_wait]), flush=True
    )
    os._exit(0)  # QGIS's own teardown is not measured, and may crash outside an application


if __name__ == "__main__":
    main(*sys.argv[1:])
