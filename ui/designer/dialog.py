"""The designer's window: controls on the left, and a preview on the right that follows them."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.gui import QgisInterface, QgsScrollArea
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QFileDialog,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QMenu,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...toolkit import assets
from ...toolkit.text import tr
from ..window_position import centre_on_screen
from ..worker import INPUT_ERRORS, Worker, error_message
from . import design_file
from .button_bar import ButtonBar
from .conic_form import default_conic
from .drafts import CanvasProjection, Draft, Drafter
from .examples import Example, examples
from .handles import CENTRE
from .method_form import MethodForm
from .preview import Preview
from .scene import Scene
from .territory_form import TerritoryForm
from .widgets import Style, button, text_label


class Designer(QDialog):
    """The window, which fits a design in a worker thread after each change of the controls.

    A change first invalidates the scene, so that no button can act on an outdated design. During a
    drag the preview shows drafts, and the full fit is made when the drag ends.
    """

    settled = pyqtSignal()  # a change has ended in a scene or in an error message
    drafted = pyqtSignal()  # a move in a drag has ended in a draft

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface.mainWindow(), Qt.WindowType.Window)
        self.setWindowTitle(tr("Projection designer"))
        self.setWindowIcon(assets.icon("projections"))
        self._scene: Scene | None = None  # the latest that was made from the controls
        self._is_current = False  # whether that scene still matches the controls
        self._drag_start: CanvasProjection | None = None
        self._territory = TerritoryForm(iface)
        self._method = MethodForm()
        self._preview = Preview()
        self._bar = ButtonBar()
        self._shown_label = text_label("shown")  # names the projection above both tabs
        self._worker = Worker(self)
        self._drafter = Drafter(self)
        # The timer merges changes that come together into one fit.
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._lay_out()
        self._connect()

    def dispose(self) -> None:
        """Stop the background work, disconnect from QGIS and delete the window."""
        self._timer.stop()
        self._worker.stop()
        self._drafter.stop()
        self._territory.dispose()
        self._preview.canvas.stopRendering()
        self.close()
        self.deleteLater()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if not self._is_current:
            self._changed()

    def _connect(self) -> None:
        self._worker.succeeded.connect(self._show_scene)
        self._worker.failed.connect(self._fit_failed)
        self._drafter.succeeded.connect(self._show_draft)
        self._drafter.failed.connect(self._show_error)
        self._timer.timeout.connect(self._fit)
        self._territory.changed.connect(self._changed)
        self._method.changed.connect(self._changed)
        self._preview.comparison.picked.connect(self._show_comparison_row)
        self._preview.handles.moved.connect(self._handle_moved)
        self._preview.handles.dropped.connect(self._fit_soon)
        self._preview.plot.moved.connect(self._scale_moved)
        self._preview.plot.dropped.connect(self._fit_soon)

    def _lay_out(self) -> None:
        tabs = QTabWidget()
        tabs.setObjectName("pages")
        tabs.addTab(self._preview, tr("Map of distortion"))
        tabs.addTab(self._bar.nodes_page, tr("Graticule nodes"))
        tabs.setCornerWidget(self._bar.tab_corner)
        results = QWidget()
        column = QVBoxLayout(results)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(self._shown_label)
        column.addWidget(tabs, stretch=1)
        splitter = QSplitter()
        splitter.addWidget(self._controls())
        splitter.addWidget(results)
        splitter.setStretchFactor(splitter.indexOf(results), 1)
        splitter.setSizes([410, 850])
        layout = QVBoxLayout(self)
        layout.addWidget(splitter, stretch=1)
        layout.addWidget(self._bar)
        centre_on_screen(self)

    def _controls(self) -> QWidget:
        name_row = QFormLayout()
        name_row.addRow(tr("Name"), self._bar.name_edit)
        controls = QWidget()
        column = QVBoxLayout(controls)
        column.setContentsMargins(0, 0, 6, 0)
        column.setSpacing(10)
        column.addLayout(self._opening_buttons())
        column.addWidget(self._territory)
        column.addWidget(self._method)
        column.addLayout(name_row)
        column.addStretch()
        scroll = QgsScrollArea()
        scroll.setObjectName("controls")
        scroll.setWidget(controls)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        return scroll

    def _opening_buttons(self) -> QHBoxLayout:
        tip = tr("Two published uses. Each sets both the territory and the method.")
        opener = button("examples", tr("Examples"), tip)
        menu = QMenu(opener)
        for example in examples():
            menu.addAction(example.title, partial(self._open_example, example))
        opener.setMenu(menu)
        tip = tr("Opens a saved design as the very same system.")
        row = QHBoxLayout()
        row.addWidget(opener)
        row.addWidget(
            button("load", tr("Load design…"), tip, lambda: self._bar.attempt(self._load))
        )
        return row

    def _open_example(self, example: Example) -> None:
        self._bar.name_edit.clear()
        self._territory.choose(example.territory)
        self._method.set_settings(example.settings)

    def _load(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, tr("Load design"), "", "JSON (*.json)")
        if path:
            design, settings = design_file.load(path)
            self._territory.show_saved(design.study_area)
            self._method.set_settings(settings)
            # The saved name is not put in the box, where it would name later designs too.
            self._bar.name_edit.clear()
            # The saved result is shown as it is, and is not fitted again.
            self._timer.stop()
            self._request_scene(lambda: Scene.of(design, settings))

    def _changed(self) -> None:
        self._preview.mark_outdated()
        self._fit_soon()

    def _invalidate(self) -> None:
        """Mark what is shown as outdated until the next scene, and disable its use."""
        self._is_current = False
        self._timer.stop()
        self._worker.drop()
        self._set_active_scene(None)
        self._preview.comparison.setEnabled(False)

    def _fit_soon(self) -> None:
        self._invalidate()
        self._drafter.drop()
        self._drag_start = None
        if self.isVisible():
            self._timer.start(0)

    def _fit(self) -> None:
        try:
            settings = self._method.settings()
            read_area = self._territory.reader()
        except INPUT_ERRORS as error:
            self._fit_failed(error_message(error))
            return

        def make() -> Scene:
            study_area = read_area()
            return Scene.fitted_to(study_area, settings or default_conic(study_area.territory))

        self._request_scene(make)

    def _request_scene(self, make: Callable[[], Scene]) -> None:
        self._bar.show_message(tr("Computing…"))
        self._preview.show_banner(tr("Computing…"))
        self._worker.request(make)

    def _show_comparison_row(self, index: int) -> None:
        """Show a row of the comparison, and leave the controls as they are."""
        scene = self._scene
        if scene is None:
            return
        self._set_active_scene(None)
        self._preview.mark_outdated()
        settings = scene.rows[index].settings
        if settings is None:
            self._request_scene(lambda: scene)
        else:
            self._request_scene(lambda: Scene.fitted_to(scene.design.study_area, settings))

    def _show_scene(self, scene: Scene) -> None:
        # While the controls' own scene is current, any other is a row of its comparison.
        if not self._is_current:
            self._scene = scene
            self._is_current = True
            self._method.show_fitted(scene)
            self._preview.comparison.show_scene(scene)
            self._preview.comparison.setEnabled(True)
        self._set_active_scene(scene)
        self._preview.show_scene(scene)
        self.settled.emit()

    def _set_active_scene(self, scene: Scene | None) -> None:
        """Give a scene to the buttons and the table of nodes, and name it above the tabs."""
        self._bar.set_scene(scene)
        is_compared = scene is not None and scene is not self._scene
        self._shown_label.setStyleSheet(Style.WARNING if is_compared else Style.PLAIN)
        if scene is None:
            self._shown_label.setText("")
        elif is_compared:
            text = tr(
                "Shown and used: {name}, from the comparison, and not as set on the left.",
                name=scene.design.title,
            )
            self._shown_label.setText(text)
        else:
            self._shown_label.setText(tr("Shown and used: {name}.", name=scene.design.title))

    def _show_error(self, reason: str) -> None:
        self._bar.show_message(reason, Style.ERROR)
        self._preview.show_banner(tr("No projection for these settings. The reason is below."))

    def _fit_failed(self, reason: str) -> None:
        self._show_error(reason)
        self.settled.emit()

    def _handle_moved(self, handle: int, latitude: float, longitude: float) -> None:
        self._method.conformal.move_handle(handle, latitude, longitude)
        self._bar.attempt(lambda: self._request_draft(handle))

    def _scale_moved(self, index: int, scale: float) -> None:
        self._method.conic.set_scale(index, scale)
        self._bar.attempt(self._request_draft)

    def _request_draft(self, handle: int = CENTRE) -> None:
        self._invalidate()
        self._drag_start = self._drag_start or self._preview.drawn
        settings = self._method.settings()
        if self._scene and settings and self._drag_start:
            study_area = self._scene.design.study_area
            self._drafter.request(partial(Draft.of, study_area, settings, self._drag_start, handle))

    def _show_draft(self, draft: Draft) -> None:
        self._bar.show_message("")
        self._preview.show_draft(draft)
        self._preview.show_banner(tr("A draft. Let go for the exact result."))
        self.drafted.emit()
