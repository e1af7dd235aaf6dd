"""Time the projection designer from a change to the finished map, and print the figures as JSON."""

from __future__ import annotations

import json
import os
import sys
import time
import timeit
from functools import partial
from pathlib import Path
from statistics import median
from types import SimpleNamespace
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import QApplication, QWidget


class Timing(NamedTuple):
    """Milliseconds."""

    until_drawn: float
    longest_pause: float  # in which the window did not respond


def add_layer(outline: QgsGeometry) -> None:
    layer = QgsVectorLayer("MultiPolygon?crs=EPSG:5561", "territory", "memory")
    feature = QgsFeature()
    feature.setGeometry(outline)
    layer.dataProvider().addFeature(feature)
    QgsProject.instance().removeAllMapLayers()
    QgsProject.instance().addMapLayer(layer)


def ukraine() -> QgsGeometry:
    """The reference outline if it is at hand, or else the regions of QGIS's world map."""
    real = Path(os.environ.get("SPHEROID_REFERENCE_DATA", ""), "ukraine_outline.geojson")
    if real.exists():
        return next(QgsVectorLayer(str(real)).getFeatures()).geometry()
    world = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    regions = QgsVectorLayer(f"{world}|layername=states_provinces")
    return QgsGeometry.unaryUnion(
        [one.geometry() for one in regions.getFeatures("fips LIKE 'UP%'")]
    )


def fits(outline: QgsGeometry) -> list[tuple[str, float, float | None]]:
    """Chebyshev's fit alone, with no drawing, and the table of its nodes."""
    from spheroid.algorithms.projections.design import Design
    from spheroid.algorithms.projections.nodes import node_table
    from spheroid.algorithms.projections.study_area import StudyArea
    from spheroid.geodesy import ConformalSettings
    from spheroid.toolkit.crs import Crs

    def milliseconds(work: Callable[[], object]) -> float:
        return 1000 * min(timeit.repeat(work, number=1, repeat=5))

    study_area = StudyArea.of_outline(outline, Crs.epsg(5561))

    def make(degree: int | None = None) -> Design:
        return Design.make("", study_area, ConformalSettings(degree=degree))

    design = make()
    nodes = milliseconds(lambda: node_table(design.crs, study_area.territory, step=1 / 6))
    return [
        (
            "Chebyshev's default over Ukraine, largest error, ppm",
            1e6 * design.figures.largest_error,
            580,
        ),
        ("Chebyshev's default over Ukraine, the fit, ms", milliseconds(make), 2000),
        ("Chebyshev of degree 5 over Ukraine, the fit, ms", milliseconds(lambda: make(5)), 200),
        ("nodes of that default at a step of 10′, ms", nodes, None),
    ]


def timed(dialog: QWidget, change: Callable[[], object], answer: str = "settled") -> Timing:
    loop = QEventLoop()
    ticker = QTimer()
    ticks = [time.perf_counter()]
    ticker.timeout.connect(lambda: ticks.append(time.perf_counter()))
    ticker.start(1)
    change()
    for signal in (getattr(dialog, answer), dialog.findChild(QgsMapCanvas).mapCanvasRefreshed):
        signal.connect(loop.quit)
        loop.exec()
        signal.disconnect(loop.quit)
    ticks.append(time.perf_counter())
    return Timing(
        until_drawn=1000 * (ticks[-1] - ticks[0]), longest_pause=1000 * np.diff(ticks).max()
    )


def dragged(dialog: QWidget) -> float:
    """The median milliseconds from a move of the mouse until the draft is drawn."""
    plot = dialog.findChild(QWidget, "plot")
    canvas = dialog.findChild(QgsMapCanvas)
    widget = plot if plot.isVisible() else canvas.viewport()
    start = plot.dots()[0] if plot.isVisible() else canvas.mapTool().positions()[0]

    def send(kind: QEvent.Type, step: int) -> None:
        left = Qt.MouseButton.LeftButton
        position = start + QPointF(3 * step, -3 * step)
        event = QMouseEvent(kind, position, left, left, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(widget, event)

    send(QEvent.Type.MouseButtonPress, 0)
    steps = range(1, 10)
    moves = [partial(send, QEvent.Type.MouseMove, step) for step in steps]
    times = [timed(dialog, move, "drafted").until_drawn for move in moves]
    timed(dialog, partial(send, QEvent.Type.MouseButtonRelease, steps[-1]))
    return median(times)


def main() -> None:
    from spheroid.geodesy import Family
    from spheroid.ui.designer.dialog import Designer
    from spheroid.ui.designer.territory_form import Source

    outline = ukraine()
    canvas = QgsMapCanvas()
    dialog = Designer(SimpleNamespace(mainWindow=lambda: None, mapCanvas=lambda: canvas))
    dialog.resize(1280, 720)
    opening = timed(dialog, dialog.show)
    figures = fits(outline)
    figures.append(("designer, opening on Ukraine, ms", opening.until_drawn, None))
    figures.append(("designer, the longest pause in opening, ms", opening.longest_pause, None))
    family = dialog.findChild(QWidget, "family")
    # A method's index in the list, the number to step, and the limit in milliseconds.
    for index, name, limit in (
        (1, "latitude", 200),
        (2, "latitude", 200),
        (3, "latitude", 200),
        (4, "standard_parallel", 200),
        (0, "latitude", 2000),
    ):
        timed(dialog, lambda index=index: family.setCurrentIndex(index))
        number = dialog.findChild(QWidget, name)
        times = [timed(dialog, number.stepUp).until_drawn for _ in range(5)]
        figures.append(
            (f"designer, a change to “{family.currentText()}”, ms", median(times), limit)
        )
        if index != Family.STANDARD:  # which has nothing to drag
            title = f"designer, a drag in “{family.currentText()}”, ms"
            figures.append((title, dragged(dialog), 200))

    add_layer(outline)
    timed(dialog, lambda: dialog.findChild(QWidget, "source").setCurrentIndex(Source.LAYER))
    jagged = outline.densifyByDistance(outline.length() / 100_000)
    timing = timed(dialog, lambda: add_layer(jagged))
    figures.append(("designer, Chebyshev on 100 000 vertices, ms", timing.until_drawn, 2000))
    figures.append(
        ("designer, the window's longest pause meanwhile, ms", timing.longest_pause, None)
    )
    print(json.dumps(figures), flush=True)
    os._exit(0)


if __name__ == "__main__":
    sys.path.insert(0, sys.argv[1])
    application = QgsApplication([], True)
    application.initQgis()
    main()
