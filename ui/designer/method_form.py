"""The form for choosing the method and its settings."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QVBoxLayout, QWidget

from ...algorithms.projections.design import Settings, family_names
from ...geodesy import ConicSettings, Family
from ...geodesy.projections.elliptical import points_on_axes
from ...toolkit.text import tr
from .conformal_form import ConformalForm
from .conic_form import ConicForm
from .scene import Scene
from .widgets import combo_box, text_label

_CONIC_INDEX = len(Family)  # in the list of methods, after the conformal families


def _method_names() -> list[str]:
    return [*family_names(), tr("Variable-scale conic")]


def _purposes() -> list[str]:
    """Return what each method is for, in the order of `_method_names`."""
    return [
        tr("The least distortion of lengths, for a territory of any shape."),
        tr("For an oval or a long territory, with few constants."),
        tr("For a district or a region: Gauss-Krüger with one more term."),
        tr("For GNSS controllers, Shapefiles and other programs."),
        tr("For thematic maps: enlarges a belt of latitudes. Not for measuring."),
    ]


class MethodForm(QWidget):
    """The list of methods, above the form of the chosen method."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._method = combo_box("family", tr("The family of projections."), _method_names())
        self._purpose = text_label("purpose")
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
        """Return the settings, or None if the territory's `default_conic` is to be used."""
        form = self.conic if self._method.currentIndex() == _CONIC_INDEX else self.conformal
        return form.settings()

    def set_settings(self, settings: Settings) -> None:
        if isinstance(settings, ConicSettings):
            self.conic.set_settings(settings)
            self._method.setCurrentIndex(_CONIC_INDEX)
        else:
            self.conformal.set_settings(settings)
            self._method.setCurrentIndex(settings.family)
        self.changed.emit()

    def show_fitted(self, scene: Scene) -> None:
        """Show a scene's fitted values in the form of its method."""
        design = scene.design
        if isinstance(scene.settings, ConicSettings):
            self.conic.show_fitted(scene.settings, design.degree)
        elif design.fitted:
            default_points = points_on_axes(design.study_area.territory, design.fitted)
            self.conformal.show_fitted(design.fitted, default_points)

    def _method_changed(self) -> None:
        index = self._method.currentIndex()
        self._purpose.setText(_purposes()[index])
        self.conformal.setVisible(index != _CONIC_INDEX)
        self.conic.setVisible(index == _CONIC_INDEX)
        if index != _CONIC_INDEX:
            self.conformal.set_family(Family(index))
        self.changed.emit()
