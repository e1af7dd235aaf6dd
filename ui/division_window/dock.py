"""The window "Divide the selected parcel": a panel beside QGIS's map."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable, NamedTuple

from qgis.core import QgsProject
from qgis.gui import QgisInterface, QgsDockWidget, QgsScrollArea
from qgis.PyQt.QtCore import Qt, QTimer, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFrame,
    QGridLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ...toolkit.guide import GuidePage
from ...toolkit.text import tr
from ..help import open_help
from ..parcel_window.message_panel import MessagePanel
from ..runner import LogRecorder, discard_finished_layers
from ..worker import Worker
from .canvas_items import PartsDrawing, remove_item
from .cut_lines import CutLines
from .file_choice import ask_for_documents
from .forms import NeighboursForm, SettingsForm, SharesForm
from .parts_table import PartsTable
from .selected_parcel import Parcel, SelectedParcel
from .workflow import Choices, Documents, ShownDivision, Snapshot, divide, save_documents

_PAUSE = 250  # milliseconds after the last change, so that a word is typed before it is judged
_MIN_MESSAGE_LINES = 7


class _Accepted(NamedTuple):
    """The division that was last added to the map."""

    layer_id: str
    division: ShownDivision


class DivisionWindow(QgsDockWidget):
    """The window that divides the selected parcel, and shows the parts before they are accepted.

    Any change of the controls or of the layer drops the preview at once, and a new one is made in
    the background. So `_division`, which alone can be accepted or saved, is always what is seen.
    """

    settled = pyqtSignal()  # the work in the background has ended, and its outcome is shown

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(tr("Divide the selected parcel"), iface.mainWindow())
        self.setObjectName("spheroidDivisionWindow")
        self._iface = iface
        self._canvas = iface.mapCanvas()
        self._is_open = False
        self._is_saving = False
        self._parcel: Parcel | None = None
        self._layer_id = ""  # of the last parcel, for which the system was chosen
        self._division: ShownDivision | None = None
        self._warnings: list[str] = []  # of the preview
        self._accepted: _Accepted | None = None
        self._drawing: PartsDrawing | None = None
        self._snapshot: Snapshot | None = None  # of the work under way
        self._log = LogRecorder()
        self._on_result: Callable[[Any], None] = self._show_preview

        self._selected = SelectedParcel(iface, self)
        self._title = QLabel()
        self._shares = SharesForm()
        self._lines = CutLines(self._canvas)
        self._flip = QCheckBox(tr("Start from the other end"))
        self._neighbours = NeighboursForm()
        self._settings = SettingsForm()
        self._table = PartsTable()
        self._messages = MessagePanel()
        self._progress = QProgressBar()
        self._buttons: dict[str, QPushButton] = {}
        self._lay_out()

        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.setInterval(_PAUSE)
        self._pause.timeout.connect(self._refresh)
        self._worker = Worker(self)
        self._worker.ended.connect(self._release)
        self._worker.succeeded.connect(self._handle_result)
        self._worker.failed.connect(self._handle_failure)
        self._selected.changed.connect(self._forget_parcel)
        self._flip.toggled.connect(self._drop_preview)
        for form in (self._shares, self._lines, self._neighbours, self._settings):
            form.changed.connect(self._drop_preview)
        iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self, [], True)

    def dispose(self) -> None:
        """Clear the map and delete the window, when the plugin is unloaded."""
        self._stop()
        self._lines.dispose()
        self._iface.removeDockWidget(self)
        self.deleteLater()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if not self._is_open:
            self._is_open = True
            self._selected.start()
            self._forget_parcel()

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        if not event.spontaneous():  # as it is when QGIS is minimised
            self._stop()

    def _stop(self) -> None:
        """Stop all work and watching, and take all that is ours off the map."""
        if not self._is_open:
            return
        self._is_open = False
        self._pause.stop()
        self._selected.stop()
        self._halt()
        self._lines.put_tool_away()
        self._forget_parcel()

    def _lay_out(self) -> None:
        self._title.setObjectName("parcel")
        self._title.setTextFormat(Qt.TextFormat.PlainText)
        self._title.setWordWrap(True)
        self._flip.setObjectName("flip")
        self._flip.setToolTip(tr("The first share goes to the opposite end of the parcel."))
        self._progress.setRange(0, 0)
        form = QWidget()
        column = QVBoxLayout(form)
        column.setContentsMargins(0, 0, 0, 0)
        controls = (self._shares, self._lines, self._flip, self._neighbours, self._settings)
        for widget in (self._title, *controls):
            column.addWidget(widget)
        column.addWidget(self._table, stretch=1)
        scroller = QgsScrollArea()
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setWidgetResizable(True)
        scroller.setWidget(form)
        bar_width = scroller.verticalScrollBar().sizeHint().width()
        scroller.setMinimumWidth(form.minimumSizeHint().width() + bar_width)

        status = QWidget()
        # The progress bar takes its room from the messages alone, so that no control jumps.
        status.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        status.setMinimumHeight(_MIN_MESSAGE_LINES * self.fontMetrics().height())
        grid = QGridLayout(status)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self._messages, 0, 0, 1, 2)
        grid.addWidget(self._progress, 1, 0)
        grid.addWidget(self._button("cancel", tr("Cancel"), self._cancel), 1, 1)

        body = QWidget()
        grid = QGridLayout(body)
        grid.addWidget(scroller, 0, 0, 1, 2)
        grid.addWidget(status, 1, 0, 1, 2)
        grid.addWidget(self._button("accept", tr("Accept the parts"), self._accept), 2, 0)
        show_help = partial(open_help, GuidePage.DIVISION, self)
        grid.addWidget(self._button("help", tr("Help"), show_help), 2, 1)
        save = self._button("save", tr("Save the plan and the statements…"), self._save)
        grid.addWidget(save, 3, 0, 1, 2)
        grid.setRowStretch(0, 3)
        grid.setRowStretch(1, 1)
        grid.setColumnStretch(0, 1)
        self.setWidget(body)

    def _button(self, name: str, title: str, action: Callable[[], Any]) -> QPushButton:
        button = QPushButton(title)
        button.setObjectName(name)
        button.clicked.connect(lambda: action())
        self._buttons[name] = button
        return button

    def _forget_parcel(self) -> None:
        """Let go of the parcel, whose layer may be about to end. It is read anew after the pause."""
        self._parcel = None
        self._lines.set_parcel(None)
        self._drop_preview()

    def _drop_preview(self) -> None:
        """Withdraw the preview, which may no longer agree with the controls or the layer."""
        if not self._is_saving:  # a saving goes on with its snapshot
            self._halt()
        self._show_division(None)
        if self._is_open:
            self._pause.start()

    def _refresh(self) -> None:
        """Start to divide the selected parcel as the controls now say."""
        if self._is_saving:
            self._pause.start()
            return
        if self._parcel is None:
            self._read_parcel()
        if self._parcel is None:
            self._show_idle("")
        elif not self._shares.values:
            self._show_idle(tr("Type the shares, or a count of equal ones."))
        else:
            start = {"START": int(self._flip.isChecked())}
            values = self._shares.values | self._settings.division_values | start
            work = partial(divide, Choices(values, self._lines.lines))
            self._in_background(self._parcel, work, self._show_preview)

    def _read_parcel(self) -> None:
        parcel = self._parcel = self._selected.read()
        self._lines.set_parcel(parcel)
        if parcel is None:
            self._lines.put_tool_away()
            self._title.setText(self._selected.advice())
            return
        layer = parcel.layer
        title = tr("{parcel}, of the layer “{layer}”", parcel=parcel.name, layer=layer.name())
        self._title.setText(title)
        if layer.id() != self._layer_id:
            self._layer_id = layer.id()
            self._settings.reset_for_new_layer()
            if layer.crs().isGeographic():
                self._settings.setCollapsed(False)  # the tool will ask for a system

    def _show_idle(self, advice: str) -> None:
        self._messages.show_messages("", [], [advice])
        self.settled.emit()

    def _in_background(
        self, parcel: Parcel, work: Callable[..., Any], on_result: Callable[[Any], None]
    ) -> None:
        """Start `work`, which takes the `Snapshot`, a `LogRecorder` and the project's datum operations."""
        self._snapshot = Snapshot(parcel.layer, self._neighbours.layer)
        self._log = LogRecorder()
        self._on_result = on_result
        transforms = QgsProject.instance().transformContext()
        self._worker.request(partial(work, self._snapshot, self._log, transforms))
        self._enable_buttons()

    def _halt(self) -> None:
        """Cancel any work, and wait for it: no layer may be deleted while it goes on."""
        if self._snapshot is not None:
            self._log.cancel()
            self._worker.stop()
            self._release()
        self._is_saving = False

    def _release(self) -> None:
        """Close the layer's snapshot, and delete the layers of the work that has ended."""
        if self._snapshot is not None:
            self._snapshot.close()
            self._snapshot = None
        discard_finished_layers()

    def _cancel(self) -> None:
        self._halt()
        self._messages.show_failure(tr("Cancelled."))
        self._enable_buttons()

    def _handle_result(self, result: Any) -> None:
        self._is_saving = False
        self._on_result(result)
        self._enable_buttons()
        self.settled.emit()

    def _handle_failure(self, reason: str) -> None:
        if self._is_saving:
            self._messages.show_failure(reason)
        else:
            self._show_log(reason)
            self._show_division(None)
        self._is_saving = False
        self._enable_buttons()
        self.settled.emit()

    def _show_preview(self, division: ShownDivision) -> None:
        self._show_log(error="")
        self._show_division(division)

    def _show_log(self, error: str) -> None:
        self._warnings = list(filter(None, [self._lines.warning, *self._log.warnings]))
        self._messages.show_messages(error, self._warnings, list(dict.fromkeys(self._log.lines)))

    def _show_division(self, division: ShownDivision | None) -> None:
        """Show the parts in the table, and over the map unless they are a layer of it already."""
        self._division = division
        self._table.show_parts(division.rows if division else [])
        if self._drawing is not None:
            remove_item(self._canvas, self._drawing)
            self._drawing = None
        if division and not self._is_on_map(division):
            self._drawing = PartsDrawing(self._canvas, division.as_labelled_layer())
        self._enable_buttons()

    def _is_on_map(self, division: ShownDivision) -> bool:
        accepted = self._accepted
        if accepted is None or QgsProject.instance().mapLayer(accepted.layer_id) is None:
            return False
        return division.has_parts_of(accepted.division)

    def _enable_buttons(self) -> None:
        is_busy = self._snapshot is not None
        self._progress.setVisible(is_busy)
        self._buttons["cancel"].setVisible(is_busy)
        self._buttons["accept"].setEnabled(self._drawing is not None and not is_busy)
        self._buttons["save"].setEnabled(self._division is not None and not is_busy)

    def _accept(self) -> None:
        """Divide once more, since another program may have changed the layer without QGIS's knowing."""
        if self._parcel and self._division:
            on_result = partial(self._add_if_seen, self._parcel, self._division)
            self._in_background(self._parcel, partial(divide, self._division.choices), on_result)

    def _add_if_seen(self, parcel: Parcel, seen: ShownDivision, division: ShownDivision) -> None:
        if not division.has_parts_of(seen):
            self._show_unseen(division)
            return
        self._lines.put_tool_away()
        layer = division.as_layer()
        self._accepted = _Accepted(layer.id(), division)
        self._iface.setActiveLayer(parcel.layer)  # QGIS adds a layer above the current one
        QgsProject.instance().addMapLayer(layer)
        self._iface.setActiveLayer(parcel.layer)  # so that the next parcel can be selected
        self._show_division(self._division)  # None if QGIS has just asked for a datum operation
        self._messages.show_outcome(
            tr(
                "Added to the map, but not saved. To keep the result, export it before you "
                "close the project."
            )
        )

    def _show_unseen(self, division: ShownDivision) -> None:
        self._show_preview(division)
        self._messages.show_failure(
            tr("The layer has changed, and so have the parts. Look at them, and press again.")
        )

    def _save(self) -> None:
        seen = self._division
        paths = ask_for_documents(self, self._parcel.name) if self._parcel else None
        if seen and paths and self._parcel:
            self._halt()  # a script may have changed the layer while the user chose a name
            work = partial(save_documents, seen, paths, self._settings.statement_values)
            self._is_saving = True
            self._in_background(self._parcel, work, partial(self._show_saved, paths))

    def _show_saved(self, paths: Documents, unseen: ShownDivision | None) -> None:
        if unseen is not None:
            self._show_unseen(unseen)
            return
        text = tr(
            "The overall plan is saved to “{plan}”, and the statements to “{statements}”.",
            plan=paths.plan,
            statements=paths.statements,
        )
        new_warnings = [each for each in self._log.warnings if each not in self._warnings]
        self._messages.show_outcome(text, new_warnings)
        for path in paths:
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))
