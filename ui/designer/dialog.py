"""The designer's window: controls on the left, the preview on the right, and how one follows the other."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsProcessingException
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

from ...geodesy import GeodesyError
from ...toolkit import assets
from ...toolkit.text import tr
from ..placing import centre_on_screen
from ..worker import Worker, reason_of
from . import storage
from .boxes import CAUTION, FAULT, PLAIN, button, note
from .button_bar import ButtonBar
from .conic_form import plain_conic
from .drafts import Draft, Drafter, Placed
from .examples import Example, examples
from .handles import CENTRE
from .method_box import MethodBox
from .preview import Preview
from .scene import Scene
from .territory_box import TerritoryBox


class Designer(QDialog):
    settled = pyqtSignal()  # a change has been answered, by a scene or by a reason
    drafted = pyqtSignal()  # a move in a drag has been answered by a draft

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface.mainWindow(), Qt.WindowType.Window)
        self.setWindowTitle(tr("Projection designer"))
        self.setWindowIcon(assets.icon("projections"))
        self._scene: Scene | None = None  # the latest that the controls have given
        self._is_current = False  # whether they still say so
        self._drag_start: Placed | None = None
        self._territory = TerritoryBox(iface)
        self._method = MethodBox()
        self._preview = Preview()
        self._bar = ButtonBar()
        self._shown = note("shown")  # names the projection above both tabs
        self._maker = Worker(self)
        self._drafter = Drafter(self)
        # Changes that come together make one design.
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._lay_out()
        self._connect()

    def dispose(self) -> None:
        self._timer.stop()
        self._maker.stop()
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
        self._maker.made.connect(self._show_scene)
        self._maker.failed.connect(self._show_fault)
        self._drafter.made.connect(self._show_draft)
        self._drafter.failed.connect(self._explain_fault)
        self._timer.timeout.connect(self._redesign)
        self._territory.changed.connect(self._changed)
        self._method.changed.connect(self._changed)
        self._preview.comparison.picked.connect(self._pick)
        self._preview.handles.moved.connect(self._handle_moved)
        self._preview.handles.dropped.connect(self._fit_soon)
        self._preview.plot.moved.connect(self._scale_moved)
        self._preview.plot.dropped.connect(self._fit_soon)

    def _lay_out(self) -> None:
        tabs = QTabWidget()
        tabs.setObjectName("pages")
        tabs.addTab(self._preview, tr("Map of distortion"))
        tabs.addTab(self._bar.nodes_page, tr("Graticule nodes"))
        tabs.setCornerWidget(self._bar.corner)
        results = QWidget()
        column = QVBoxLayout(results)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(self._shown)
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
        naming = QFormLayout()
        naming.addRow(tr("Name"), self._bar.name)
        controls = QWidget()
        column = QVBoxLayout(controls)
        column.setContentsMargins(0, 0, 6, 0)
        column.setSpacing(10)
        column.addLayout(self._starting_points())
        column.addWidget(self._territory)
        column.addWidget(self._method)
        column.addLayout(naming)
        column.addStretch()
        scroll = QgsScrollArea()
        scroll.setObjectName("controls")
        scroll.setWidget(controls)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        return scroll

    def _starting_points(self) -> QHBoxLayout:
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
        self._bar.name.clear()
        self._territory.choose(example.territory)
        self._method.set_settings(example.settings)

    def _load(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, tr("Load design"), "", "JSON (*.json)")
        if path:
            design, settings = storage.load(path)
            self._territory.show_saved(design.region)
            self._method.set_settings(settings)
            # The saved name stays with the saved system, and passes to no other.
            self._bar.name.clear()
            # The saved result is shown as it is, and is not fitted again.
            self._timer.stop()
            self._request(lambda: Scene.of(design, settings))

    def _changed(self) -> None:
        self._preview.stop_dragging()
        self._fit_soon()

    def _withdraw(self) -> None:
        """From here until the next scene, what is shown is not what the controls say."""
        self._is_current = False
        self._timer.stop()
        self._maker.drop()
        self._offer(None)
        self._preview.comparison.setEnabled(False)

    def _fit_soon(self) -> None:
        self._withdraw()
        self._drafter.drop()
        self._drag_start = None
        if self.isVisible():
            self._timer.start(0)

    def _redesign(self) -> None:
        try:
            settings = self._method.settings()
            read_region = self._territory.reader()
        except (GeodesyError, QgsProcessingException) as error:
            self._show_fault(reason_of(error))
            return

        def make() -> Scene:
            region = read_region()
            return Scene.fitted_to(region, settings or plain_conic(region.territory))

        self._request(make)

    def _request(self, make: Callable[[], Scene]) -> None:
        self._bar.say(tr("Computing…"))
        self._preview.show_banner(tr("Computing…"))
        self._maker.request(make)

    def _pick(self, number: int) -> None:
        """Show a row of the comparison, and leave the controls as they are."""
        scene = self._scene
        if scene is None:
            return
        self._offer(None)
        self._preview.stop_dragging()
        settings = scene.rows[number].settings
        if settings is None:
            self._request(lambda: scene)
        else:
            self._request(lambda: Scene.fitted_to(scene.design.region, settings))

    def _show_scene(self, scene: Scene) -> None:
        # While the controls' own scene is current, any other is a row of its comparison.
        if not self._is_current:
            self._scene = scene
            self._is_current = True
            self._method.show_fitted(scene)
            self._preview.comparison.show_scene(scene)
            self._preview.comparison.setEnabled(True)
        self._offer(scene)
        self._preview.show_scene(scene)
        self.settled.emit()

    def _offer(self, scene: Scene | None) -> None:
        """Give a scene to the buttons and to the table of nodes, and say which it is."""
        self._bar.offer(scene)
        is_row = scene is not None and scene is not self._scene
        self._shown.setStyleSheet(CAUTION if is_row else PLAIN)
        if scene is None:
            self._shown.setText("")
        elif is_row:
            text = tr(
                "Shown and used: {name}, from the comparison, and not as set on the left.",
                name=scene.design.title,
            )
            self._shown.setText(text)
        else:
            self._shown.setText(tr("Shown and used: {name}.", name=scene.design.title))

    def _explain_fault(self, reason: str) -> None:
        self._bar.say(reason, FAULT)
        self._preview.show_banner(tr("No projection for these settings. The reason is below."))

    def _show_fault(self, reason: str) -> None:
        self._explain_fault(reason)
        self.settled.emit()

    def _handle_moved(self, handle: int, latitude: float, longitude: float) -> None:
        self._method.conformal.move_handle(handle, latitude, longitude)
        self._bar.attempt(lambda: self._draft(handle))

    def _scale_moved(self, place: int, scale: float) -> None:
        self._method.conic.set_scale(place, scale)
        self._bar.attempt(self._draft)

    def _draft(self, held: int = CENTRE) -> None:
        self._withdraw()
        self._drag_start = self._drag_start or self._preview.placed
        settings = self._method.settings()
        if self._scene and settings and self._drag_start:
            region = self._scene.design.region
            self._drafter.request(partial(Draft.of, region, settings, self._drag_start, held))

    def _show_draft(self, draft: Draft) -> None:
        self._bar.say("")
        self._preview.show_draft(draft)
        self._preview.show_banner(tr("A draft. Let go for the exact result."))
        self.drafted.emit()
