"""Time the projection designer from a change to the finished map, and print the figures as JSON."""

from __future__ import annotations

import json
import os
import sys
import time
from pathlib import Path
from statistics import median
from types import SimpleNamespace

import numpy as np
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QWidget


def add_layer(outline: QgsGeometry) -> None:
    layer, feature = (
        QgsVectorLayer("MultiPolygon?crs=EPSG:5561", "territory", "memory"),
        QgsFeature(),
    )
    feature.setGeometry(outline)
    layer.dataProvider().addFeature(feature)
    QgsProject.instance().removeAllMapLayers()
    QgsProject.instance().addMapLayer(layer)


def timed(dialog: QWidget, change) -> tuple[float, float]:
    """Milliseconds until the map is drawn, and the longest that the window did not respond."""
    loop, ticker, ticks = QEventLoop(), QTimer(), [time.perf_counter()]
    ticker.timeout.connect(lambda: ticks.append(time.perf_counter()))
    ticker.start(1)
    change()
    for signal in (dialog.settled, dialog.findChild(QgsMapCanvas).mapCanvasRefreshed):
        signal.connect(loop.quit)
        loop.exec()
        signal.disconnect(loop.quit)
    ticks.append(time.perf_counter())
    return 1000 * (ticks[-1] - ticks[0]), 1000 * np.diff(ticks).max()


def main() -> None:
    from spheroid.ui.designer.dialog import Designer
    from spheroid.ui.designer.presets import presets

    outline = presets()[1].outline.densifyByCount(5)
    real = Path(os.environ.get("SPHEROID_REFERENCE_DATA", ""), "ukraine_outline.geojson")
    if real.exists():
        outline = next(QgsVectorLayer(str(real)).getFeatures()).geometry()
    add_layer(outline)
    canvas = QgsMapCanvas()
    dialog = Designer(SimpleNamespace(mainWindow=lambda: None, mapCanvas=lambda: canvas))
    dialog.resize(1280, 720)
    timed(dialog, dialog.show)
    figures = []
    family = dialog.findChild(QWidget, "family")
    for index, name, limit in (
        (1, "latitude", 200),
        (2, "latitude", 200),
        (3, "standard_parallel", 200),
        (0, "latitude", 2000),
    ):
        timed(dialog, lambda index=index: family.setCurrentIndex(index))
        times = [timed(dialog, dialog.findChild(QWidget, name).stepUp)[0] for _ in range(5)]
        figures.append(
            (f"designer, a change to “{family.currentText()}”, ms", median(times), limit)
        )

    jagged = outline.densifyByDistance(outline.length() / 100_000)
    whole, frozen = timed(dialog, lambda: add_layer(jagged))
    figures.append(("designer, Chebyshev on 100 000 vertices, ms", whole, 2000))
    figures.append(("designer, the window's longest pause meanwhile, ms", frozen, None))
    print(json.dumps(figures), flush=True)
    os._exit(0)


if __name__ == "__main__":
    sys.path.insert(0, sys.argv[1])
    application = QgsApplication([], True)
    application.initQgis()
    main()
