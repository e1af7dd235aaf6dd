"""Giving an output layer its style, and running other steps on it, when QGIS opens it."""

from __future__ import annotations

from collections import deque
from typing import Any, Callable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGradientColorRamp,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ..assets import ROOT
from ..text import look_up

# QGIS holds only the C++ half of a post-processor; without the Python half it does nothing.
_KEPT_ALIVE: deque[_PostProcessor] = deque(maxlen=1000)


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    """The steps to run on an output's layer once QGIS has opened it."""

    def __init__(self) -> None:
        super().__init__()
        self.steps: list[Callable[[Any], None]] = []

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        for step in self.steps:
            step(layer)
        layer.triggerRepaint()


def apply_style(layer: Any, name: str) -> None:
    """Give a layer a style from resources/styles, with its legend translated."""
    layer.loadNamedStyle(str(ROOT / "resources" / "styles" / f"{name}.qml"))
    renderer = layer.renderer()
    if isinstance(renderer, QgsCategorizedSymbolRenderer):
        for index, category in enumerate(renderer.categories()):
            renderer.updateCategoryLabel(index, look_up(category.label()))
        layer.setRenderer(renderer.clone())  # nothing less redraws the legend in the Layers panel


def colour_raster(layer: Any) -> None:
    """Colour a raster's first band from light to dark over its whole range."""
    statistics = layer.dataProvider().bandStatistics(1)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
    renderer.setClassificationMin(statistics.minimumValue)
    renderer.setClassificationMax(statistics.maximumValue)
    renderer.createShader(QgsGradientColorRamp(QColor(255, 250, 215), QColor(90, 165, 190)))
    layer.setRenderer(renderer)


def open_styled(
    context: QgsProcessingContext, output: str, style: str | Callable[[Any], None]
) -> None:
    """Have an output styled once QGIS opens it.

    `style` is the name of a file in resources/styles, or a function that takes the layer.
    """
    step = style if callable(style) else lambda layer: apply_style(layer, style)
    after_opening(context, output, step)


def after_opening(context: QgsProcessingContext, output: str, step: Callable[[Any], None]) -> None:
    """Have `step` called with an output's layer, if QGIS is to open that layer."""
    if not context.willLoadLayerOnCompletion(output):
        return
    details = context.layerToLoadOnCompletionDetails(output)
    processor = details.postProcessor()
    if not isinstance(processor, _PostProcessor):
        processor = _PostProcessor()
        _KEPT_ALIVE.append(processor)
        details.setPostProcessor(processor)
    processor.steps.append(step)
