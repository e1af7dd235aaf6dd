"""The settings of a conformal projection, as widgets."""

from __future__ import annotations

from typing import NamedTuple

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QHBoxLayout, QWidget

from ...algorithms.projections.standard_system import kind_names
from ...geodesy import ConformalSettings, Family, StandardKind
from ...geodesy.projections.settings import CENTRE_SCALES, MAX_DEGREE
from ...toolkit.text import tr
from .boxes import LATITUDE, LONGITUDE, Box, Fitted, Quantity, choice, described
from .handles import CENTRE

_DEGREE = Quantity(1, MAX_DEGREE, step=1, decimals=0)
_AZIMUTH = Quantity(0, 360, step=5, hemispheres="")
_ELONGATION = Quantity(0, 1, step=0.05, decimals=6)
_CENTRE_SCALE = Quantity(*CENTRE_SCALES, step=0.0001, decimals=10)


class _PointBoxes(NamedTuple):
    latitude: Box
    longitude: Box

    def set_place(self, latitude: float, longitude: float) -> None:
        self.latitude.set_value(latitude)
        self.longitude.set_value(longitude)


class ConformalForm(QWidget):
    changed = pyqtSignal()  # by the user

    def __init__(self) -> None:
        super().__init__()
        self._family = Family.CHEBYSHEV
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setVerticalSpacing(3)
        tip = tr("The best is the one that errs least, or a simpler one that is nearly as good.")
        self._kind = choice("kind", tip, [tr("The best of the four"), *kind_names()])
        self._kind.activated.connect(self._switched)
        self._form.addRow(tr("Projection"), self._kind)
        self._add_numbers()
        self._by_points = described(
            QCheckBox(tr("Two points of true scale (B, L)")),
            "by_points",
            tr(
                "Sets the elongation and the scale by two points with no distortion. From the "
                "centre, put one along the territory and the other across it."
            ),
        )
        self._by_points.clicked.connect(self._switched)
        self._form.addRow(self._by_points)
        self._point_rows = QWidget()
        rows = QFormLayout(self._point_rows)
        rows.setContentsMargins(0, 0, 0, 0)
        self._points = [self._add_point(rows, number) for number in (1, 2)]
        self._form.addRow(self._point_rows)

    def _add_numbers(self) -> None:
        tip = tr(
            "A higher degree follows the border more closely. With “auto” the map is also kept "
            "safe round the territory; a typed degree may fail there."
        )
        self._degree = self._add(Box("degree", tr("Degree"), tip, _DEGREE))
        tip = tr("North is up at the centre. You may also drag its cross on the map.")
        self._latitude = self._add(Box("latitude", tr("Centre's latitude B"), tip, LATITUDE))
        self._longitude = self._add(Box("longitude", tr("Centre's longitude L"), tip, LONGITUDE))
        tip = tr("The direction in which the lines of equal scale are longest, from north.")
        self._axis = self._add(Box("axis", tr("Isocols' azimuth"), tip, _AZIMUTH))
        tip = tr("The shape of the lines of equal scale: 0 for circles, 1 for straight lines.")
        self._elongation = self._add(Box("elongation", tr("Elongation"), tip, _ELONGATION))
        tip = tr("A little under 1 shares the distortion between the centre and the border.")
        self._centre_scale = self._add(
            Box("centre_scale", tr("Centre's scale"), tip, _CENTRE_SCALE)
        )

    def _add(self, box: Box) -> Fitted:
        number = Fitted(box)
        number.changed.connect(self.changed)
        self._form.addRow(number.title, number)
        return number

    def _add_point(self, rows: QFormLayout, number: int) -> _PointBoxes:
        title = tr("Point {number} of true scale", number=number)
        tip = tr("Its latitude, then its longitude. You may also drag the point on the map.")
        boxes = _PointBoxes(
            latitude=Box(f"b{number}", title, tip, LATITUDE),
            longitude=Box(f"l{number}", title, tip, LONGITUDE),
        )
        row = QHBoxLayout()
        for box in boxes:
            box.changed.connect(self.changed)
            row.addWidget(box)
        rows.addRow(str(number), row)
        return boxes

    def set_family(self, family: Family) -> None:
        self._family = family
        self._arrange()

    def settings(self) -> ConformalSettings:
        points = []
        if self._uses_points:
            points = [(boxes.latitude.value(), boxes.longitude.value()) for boxes in self._points]
        return ConformalSettings(
            family=self._family,
            degree=self._degree.whole_value(),
            latitude=self._latitude.value(),
            longitude=self._longitude.value(),
            axis=self._axis.value(),
            elongation=self._elongation.value(),
            centre_scale=self._centre_scale.value(),
            true_points=tuple(points),
            kind=self._chosen_kind,
        )

    def set_settings(self, settings: ConformalSettings) -> None:
        for number, value in self._numbers_with(settings):
            number.set_value(value)
        self._kind.setCurrentIndex(0 if settings.kind is None else settings.kind + 1)
        self._by_points.setChecked(bool(settings.true_points))
        self._show_points(settings.true_points)
        self._arrange()

    def show_fitted(
        self, fitted: ConformalSettings, points: tuple[tuple[float, float], ...]
    ) -> None:
        for number, value in self._numbers_with(fitted):
            number.show_fitted(value)
        if fitted.family == Family.COMBINED and not self._uses_points:
            self._show_points(points)
        self._arrange()

    def move_handle(self, handle: int, latitude: float, longitude: float) -> None:
        """Take over the centre, or move the point of true scale with this number."""
        if handle == CENTRE:
            self._latitude.set_value(latitude)
            self._longitude.set_value(longitude)
        else:
            self._points[handle - 1].set_place(latitude, longitude)

    def _numbers_with(self, settings: ConformalSettings) -> list[tuple[Fitted, float | None]]:
        return [
            (self._degree, settings.degree),
            (self._latitude, settings.latitude),
            (self._longitude, settings.longitude),
            (self._axis, settings.axis),
            (self._elongation, settings.elongation),
            (self._centre_scale, settings.centre_scale),
        ]

    @property
    def _chosen_kind(self) -> StandardKind | None:
        index = self._kind.currentIndex()
        return StandardKind(index - 1) if index and self._family == Family.STANDARD else None

    @property
    def _uses_points(self) -> bool:
        return self._family == Family.COMBINED and self._by_points.isChecked()

    def _show_points(self, points: tuple[tuple[float, float], ...]) -> None:
        for boxes, place in zip(self._points, points):
            boxes.set_place(*place)

    def _switched(self) -> None:
        self._arrange()
        self.changed.emit()

    def _arrange(self) -> None:
        """Hide what the family does not use, and disable what two points of true scale fix."""
        is_elliptical = self._family in (Family.COMBINED, Family.HARMONIC)
        is_oblique = self._chosen_kind == StandardKind.OBLIQUE_MERCATOR
        self._set_used(self._kind, is_used=self._family == Family.STANDARD)
        self._set_used(self._degree, is_used=self._family == Family.CHEBYSHEV)
        self._set_used(self._axis, is_used=is_elliptical or is_oblique)
        self._set_used(self._elongation, is_used=is_elliptical, is_fixed=self._uses_points)
        self._centre_scale.setEnabled(not self._uses_points)
        self._by_points.setVisible(self._family == Family.COMBINED)
        # The points start from those of a fit.
        self._by_points.setEnabled(bool(self._points[0].latitude.text()))
        self._point_rows.setVisible(self._uses_points)

    def _set_used(self, field: QWidget, is_used: bool, is_fixed: bool = False) -> None:
        field.setEnabled(is_used and not is_fixed)
        field.setVisible(is_used)
        self._form.labelForField(field).setVisible(is_used)
