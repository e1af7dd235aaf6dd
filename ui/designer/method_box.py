"""Choosing the method, with the form that belongs to it."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QVBoxLayout, QWidget

from ...algorithms.projections.design import family_names
from ...geodesy import ConicSettings, Family
from ...geodesy.projections.elliptical import points_on_axes
from ...toolkit.text import tr
from .boxes import choice, note
from .conformal_form import ConformalForm
from .conic_form import ConicForm
from .scene import Scene, Settings

_CONIC = len(Family)  # its place in the list of methods, after the conformal families


def _method_names() -> list[str]:
    return [*family_names(), tr("Variable-scale conic")]


def _purposes() -> list[str]:
    """In the order of the list."""
    return [
        tr("The least distortion of lengths, for a territory of any shape."),
        tr("For an oval or a long territory, with few constants."),
        tr("For a district or a region: Gauss-Krüger with one more term."),
        tr("For GNSS controllers, Shapefiles and other programs."),
        tr("For thematic maps: enlarges a belt of latitudes. Not for measuring."),
    ]


class MethodBox(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._method = choice("family", tr("The family of projections."), _method_names())
        self._purpose = note("purpose")
        self.conformal = ConformalForm()
        self.conic = ConicForm()
        heading = QFormLayout()
        heading.addRow(tr("Method"), self._method)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(heading)
        for widget in (self._purpose, self.conformal, self.conic):
            column.addWidget(widget)

        self.conformal.changed.connect(self.changed)
        self.conic.changed.connect(self.changed)
        self._method.currentIndexChanged.connect(self._method_changed)
        self._method_changed()

    def settings(self) -> Settings | None:
        """None asks for a conic to start from."""
        form = self.conic if self._method.currentIndex() == _CONIC else self.conformal
        return form.settings()

    def set_settings(self, settings: Settings) -> None:
        if isinstance(settings, ConicSettings):
            self.conic.set_settings(settings)
            self._method.setCurrentIndex(_CONIC)
        else:
            self.conformal.set_settings(settings)
            self._method.setCurrentIndex(settings.family)
        self.changed.emit()

    def show_fitted(self, scene: Scene) -> None:
        design = scene.design
        if isinstance(scene.settings, ConicSettings):
            self.conic.show_fitted(scene.settings, design.degree)
        elif design.fitted:
            usual_points = points_on_axes(design.region.territory, design.fitted)
            self.conformal.show_fitted(design.fitted, usual_points)

    def _method_changed(self) -> None:
        index = self._method.currentIndex()
        self._purpose.setText(_purposes()[index])
        self.conformal.setVisible(index != _CONIC)
        self.conic.setVisible(index == _CONIC)
        if index != _CONIC:
            self.conformal.set_family(Family(index))
        self.changed.emit()
