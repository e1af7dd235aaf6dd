"""Giving an output layer its style when QGIS opens it."""

from __future__ import annotations

from collections import deque
from typing import Any, Callable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGradientColorRamp,
    QgsProcessingLayerPostProcessorInterface,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ..assets import ROOT
from ..job import Job
from ..text import look_up

# QGIS holds only the C++ half of a post-processor; without the Python half it does nothing.
_KEPT_ALIVE: deque[_Styler] = deque(maxlen=1000)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self) -> None:
        super().__init__()
        self.steps: list[Callable[[Any], None]] = []

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        for step in self.steps:
            step(layer)
        layer.triggerRepaint()


def apply_style(layer: Any, name: str) -> None:
    layer.loadNamedStyle(str(ROOT / "resources" / "styles" / f"{name}.qml"))
    renderer = layer.renderer()
    if isinstance(renderer, QgsCategorizedSymbolRenderer):
        for index, category in enumerate(renderer.categories()):
            renderer.updateCategoryLabel(index, look_up(category.label()))
        layer.setRenderer(renderer.clone())  # nothing less redraws the legend in the Layers panel


def colour_raster(layer: Any) -> None:
    """From light to dark over the raster's whole range."""
    found = layer.dataProvider().bandStatistics(1)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
    renderer.setClassificationMin(found.minimumValue)
    renderer.setClassificationMax(found.maximumValue)
    renderer.createShader(QgsGradientColorRamp(QColor(255, 250, 215), QColor(90, 165, 190)))
    layer.setRenderer(renderer)


def open_styled(job: Job, output: str, style: str | Callable[[Any], None]) -> None:
    """`style` is the name of a file in resources/styles, or a function of the layer."""
    after_opening(
        job, output, style if callable(style) else lambda layer: apply_style(layer, style)
    )


def after_opening(job: Job, output: str, step: Callable[[Any], None]) -> None:
    """Add a step to what is done with an output's layer, if QGIS is to open it."""
    if not job.context.willLoadLayerOnCompletion(output):
        return
    details = job.context.layerToLoadOnCompletionDetails(output)
    styler = details.postProcessor()
    if not isinstance(styler, _Styler):
        styler = _Styler()
        _KEPT_ALIVE.append(styler)
        details.setPostProcessor(styler)
    styler.steps.append(step)
