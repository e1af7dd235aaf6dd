"""The designer's preview: the map, its legend, the plot of scales and the comparison."""

from __future__ import annotations

from html import escape

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QLabel,
    QSizePolicy,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...formats import HECTARE
from ...geodesy import Projection, VariableScaleConic
from ...geodesy.projections.distortion import MILLION
from ...geodesy.projections.epsg_methods import StandardProjection
from ...toolkit.text import dms, fixed, tr
from .charts import Legend, ScalePlot
from .drafts import CanvasProjection, Draft
from .handles import HandleTool
from .layers import layer_titles, make_layers
from .scene import Drawings, HandlePoints, Scene, handle_points
from .tables import ComparisonTable
from .widgets import Style, button, non_breaking, text_label, with_tooltip

_BANNER_MARGIN = 6  # pixels
_EXTENT_WITH_MARGIN = 1.12  # times the drawings' extent; the graticule's labels lie outside it


class Preview(QWidget):
    """The tab “Map of distortion”.

    The drawings are already projected, so the canvas has no coordinate system.
    """

    def __init__(self) -> None:
        super().__init__()
        self.drawn: CanvasProjection | None = None  # the projection of the map
        self._current_projection: Projection | None = None  # None for a draft or an outdated map
        self._layers: dict[str, QgsVectorLayer] = {}
        self.canvas = QgsMapCanvas()
        self.canvas.setCanvasColor(QColor("white"))
        self.canvas.enableAntiAliasing(True)
        self.canvas.setMinimumSize(320, 200)
        self.canvas.xyCoordinates.connect(self._show_scale)
        self.handles = HandleTool(self.canvas)
        self.canvas.setMapTool(self.handles)
        self.plot = ScalePlot()
        key = tr("m is the scale along the meridian, n along the parallel, and p that of areas.")
        self._plot_key = text_label("plot_key", key)
        self.comparison = ComparisonTable()
        self._legend = Legend()
        tip = tr("Type these into a controller or another program. Each is exact as it is written.")
        self._parameters = with_tooltip(QTextBrowser(), "parameters", tip)
        self._banner = QLabel(self.canvas)
        self._banner.setObjectName("banner")
        self._banner.setStyleSheet(Style.WARNING)
        self._banner.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._banner.move(_BANNER_MARGIN, _BANNER_MARGIN)
        self._pointer_label = QLabel()
        self._pointer_label.setObjectName("cursor")
        self._pointer_label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._layer_checks: dict[str, QCheckBox] = {}
        self._lay_out()

    def _lay_out(self) -> None:
        middle = QHBoxLayout()
        middle.addWidget(self.canvas, stretch=3)
        middle.addWidget(self.plot, stretch=2)
        middle.addWidget(self._parameters, stretch=3)
        for widget in (self.plot, self._plot_key, self._parameters):
            widget.hide()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(4)
        layout.addLayout(self._layer_check_row())
        layout.addLayout(middle, stretch=1)
        layout.addWidget(self._legend)
        layout.addWidget(self._plot_key)
        layout.addWidget(self._pointer_label)
        layout.addWidget(self.comparison)

    def _layer_check_row(self) -> QHBoxLayout:
        tips = {
            "bands": tr("Blue where the map shortens lengths, and orange where it stretches them."),
            "graticule": tr("The parallels and the meridians."),
            "isocols": tr("Lines of equal distortion."),
            "indicatrices": tr("Equal small circles on the ground, as the map shows them."),
        }
        row = QHBoxLayout()
        for name, tip in tips.items():
            check = with_tooltip(QCheckBox(layer_titles()[name]), name, tip)
            check.setChecked(True)
            check.toggled.connect(self._show_layers)
            row.addWidget(check)
            self._layer_checks[name] = check
        row.addStretch()
        tip = tr("Undoes zooming with the wheel and dragging of the map.")
        row.addWidget(button("whole", tr("Whole territory"), tip, self._zoom_to_territory))
        return row

    def show_scene(self, scene: Scene) -> None:
        design = scene.design
        handles = handle_points(scene.settings, design.fitted)
        self._show_parameters(scene)
        self._draw(CanvasProjection(design.projection), scene.drawings, handles)
        self.layout().activate()
        self._zoom_to_territory()
        self.show_banner("")
        self._current_projection = design.projection
        hints = [tr("Point at the map to read the scale.")]
        if handles:
            hints.append(tr("Drag the cross to move the centre."))
        if isinstance(design.projection, VariableScaleConic):
            hints.append(tr("Drag the curve m to change it."))
        self._pointer_label.setText(" ".join(hints))

    def show_draft(self, draft: Draft) -> None:
        self._draw(draft.drawn, draft.drawings, draft.handles)
        if not draft.handles:  # a handle must stay under the pointer
            self._zoom_to_territory()

    def show_banner(self, text: str) -> None:
        """Show a text over the map's corner. An empty text hides the banner."""
        self._banner.setText(text)
        self._banner.adjustSize()
        self._banner.setVisible(bool(text))

    def mark_outdated(self) -> None:
        """Mark the map as outdated: nothing on it may be dragged, read or copied."""
        self._current_projection = None
        self._pointer_label.clear()
        self._parameters.clear()
        self.handles.hide_handles()
        self.plot.setEnabled(False)

    def _draw(self, drawn: CanvasProjection, drawings: Drawings, handles: HandlePoints) -> None:
        self.canvas.stopRendering()
        self.drawn = drawn
        self._current_projection = None
        self._layers = make_layers(drawings, QgsCoordinateReferenceSystem())
        self._show_layers()
        self._legend.show_map(drawings.distortion)
        self.handles.show_handles(drawn, handles)
        for part in (self.plot, self._plot_key):
            part.setVisible(isinstance(drawn.projection, VariableScaleConic))
        if isinstance(drawn.projection, VariableScaleConic):
            self.plot.setEnabled(True)
            self.plot.show_conic(drawn.projection)

    def _show_parameters(self, scene: Scene) -> None:
        is_standard = isinstance(scene.design.projection, StandardProjection)
        self._parameters.setVisible(is_standard)
        if is_standard:
            lines = (
                f'<p style="margin:2px">{escape(label)}: <b>{escape(non_breaking(value))}</b></p>'
                for label, value in scene.constants
            )
            self._parameters.setHtml("".join(lines))

    def _show_layers(self) -> None:
        hidden = [name for name, check in self._layer_checks.items() if not check.isChecked()]
        self.canvas.setLayers([layer for name, layer in self._layers.items() if name not in hidden])
        self._legend.setVisible("bands" not in hidden)
        self.canvas.refresh()

    def _zoom_to_territory(self) -> None:
        if self._layers:
            extent = self._layers["graticule"].extent()
            extent.combineExtentWith(self._layers["outline"].extent())
            extent.scale(_EXTENT_WITH_MARGIN)
            self.canvas.setExtent(extent)
            self.canvas.refresh()

    def _show_scale(self, point: QgsPointXY) -> None:
        projection = self._current_projection
        if projection is None:
            return
        latitude, longitude = map(float, projection.inverse(northing=point.y(), easting=point.x()))
        if np.isnan(latitude):
            self._pointer_label.setText(tr("Off the map."))
            return
        scale = _scale_text(projection, latitude, longitude)
        self._pointer_label.setText(f"B {dms(latitude, 0)}   L {dms(longitude, 0)}   {scale}")


def _scale_text(projection: Projection, latitude: float, longitude: float) -> str:
    """Return the text that gives the scales at a point."""
    factors = projection.factors(latitude, longitude)
    meridian_scale = float(factors.meridian_scale)
    if isinstance(projection, VariableScaleConic):
        parallel_scale = float(factors.parallel_scale)
        areal_scale = meridian_scale * parallel_scale
        return (
            f"m {fixed(meridian_scale, 5)}   "
            f"n {fixed(parallel_scale, 5)}   "
            f"p {fixed(areal_scale, 5)}"
        )
    return tr(
        "scale {scale:.7f}: {length:+.1f} mm per km, {area:+.2f} m² per hectare",
        scale=meridian_scale,
        length=(meridian_scale - 1) * MILLION,
        area=(meridian_scale**2 - 1) * HECTARE,
    )
