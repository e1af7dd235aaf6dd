"""The window "Parcel from a file": the file's rows on the left, and its parcels on the right."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingException, QgsProcessingUtils, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QMimeData, Qt, QTimer, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices, QKeySequence
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ...formats import SUFFIXES
from ...formats.catalogue import Layout, Selection
from ...toolkit import assets
from ...toolkit.guide import GuidePage
from ...toolkit.job import save_file
from ...toolkit.text import tr
from ..file_names import for_file_name
from ..help import open_help
from ..runner import LogRecorder, discard_finished_layers
from ..single_use_dialog import single_use
from ..window_position import centre_on_screen
from ..worker import Worker
from .areas_table import AreasTable
from .deed_form import DeedForm
from .findings_panel import FindingsPanel
from .fit_bar import FitBar
from .message_panel import MessagePanel
from .name_box import NameBox
from .neighbours_box import NeighboursBox
from .offer_bar import OfferBar
from .pdf_path import unused_pdf_path
from .preview_map import PreviewMap
from .project_layers import Picked, ProjectLayers, mark_as_made_from, picked_parcels
from .reading_form import ReadingForm
from .rows_table import RowsTable
from .saved_settings import Setting
from .selection_bar import SelectionBar
from .settings_form import SettingsForm
from .workflow import (
    Choices,
    OfferedOrder,
    Preview,
    Source,
    build_preview,
    map_layers,
    save_statements,
)

_PAUSE = 400  # milliseconds after a key or an edit on the map, before the preview follows


class ParcelWindow(QDialog):
    """The window that takes a file, or parcels on the map, to statements or to map layers.

    Each change of a setting, or of a layer in use, builds a new `Preview` in the background.
    """

    settled = pyqtSignal()  # the work in the background has ended, and its outcome is shown

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface.mainWindow(), Qt.WindowType.Window)
        self.setWindowTitle(tr("Parcel from a file"))
        self.setWindowIcon(assets.icon("exchange"))
        self.setAcceptDrops(True)
        self._iface = iface
        self._path = ""
        self._is_pasted = False
        self._picked: Picked | None = None  # in place of a file
        self._is_saving = False
        self._is_outdated = False  # a layer in use has changed, and no new preview is started yet
        self._layout: Layout | None = None  # the columns' roles, if the user has set them
        self._selection: Selection | None = None  # it outlasts a reading that fails
        self._source: Source | None = None  # the file as read with the present settings
        self._preview = Preview()
        self._log = LogRecorder()
        self._on_result: Callable[[Any], None] = self._show

        self._rows = RowsTable()
        self._selection_bar = SelectionBar(self._rows)
        self._map = PreviewMap()
        self._offer = OfferBar()
        self._neighbours = NeighboursBox()
        self._fit = FitBar()
        self._findings = FindingsPanel()
        self._name = NameBox()
        self._areas = AreasTable(self._name.typed)
        self._settings = SettingsForm()
        self._reading = ReadingForm()
        self._deed = DeedForm()
        self._messages = MessagePanel()
        self._file_name = QLabel()
        self._progress = QProgressBar()
        self._buttons: dict[str, QPushButton] = {}
        self._lay_out()

        self._worker = Worker(self)
        self._worker.ended.connect(partial(self._set_busy, False))
        self._worker.ended.connect(discard_finished_layers)
        self._worker.succeeded.connect(self._handle_result)
        self._worker.failed.connect(self._handle_failure)
        self._rows.layout_chosen.connect(self._set_layout)
        self._rows.row_chosen.connect(self._map.mark_corner)
        self._rows.selection_changed.connect(self._set_selection)
        self._offer.accepted.connect(self._take_offer)
        self._areas.chosen.connect(partial(self._show_chosen, zooms=True))
        self._name.edited.connect(self._areas.show_typed_names)
        self._settings.changed.connect(self._refresh)
        self._reading.changed.connect(self._refresh)
        self._deed.changed.connect(self._refresh)
        self._deed.typing.connect(self._enable_outputs)
        self._connect_neighbours()
        self._show(self._preview)

    def _connect_neighbours(self) -> None:
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.setInterval(_PAUSE)
        self._pause.timeout.connect(self._build_preview)
        self._project = ProjectLayers(self)
        self._project.listed.connect(self._neighbours.list_layers)
        self._project.outdated.connect(self._outdate)
        self._project.renumbered.connect(self._forget_ids)
        self._neighbours.changed.connect(self._build_preview)
        self._fit.changed.connect(self._build_preview)
        self._fit.typing.connect(self._outdate)
        self._name.edited.connect(self._name_edited)
        self._findings.problem_chosen.connect(self._map.show_problem)
        self._findings.shift_chosen.connect(self._map.show_shift)

    def open_selected(self) -> None:
        """Open the parcels that are selected on the map, unless a PDF is being saved."""
        if self._is_saving:
            return
        try:
            picked = picked_parcels(self._iface.activeLayer())
        except QgsProcessingException as error:
            self._messages.show_failure(str(error))
        else:
            self._start(picked.layer_name, picked=picked)

    def dispose(self) -> None:
        """Stop the background work and delete the window, when the plugin is unloaded."""
        self._log.cancel()
        self._pause.stop()
        self._worker.stop()
        self._project.dispose()
        discard_finished_layers()
        self._map.stopRendering()
        self.close()
        self.deleteLater()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if self._is_outdated:
            self._outdate()

    def dragEnterEvent(self, event: Any) -> None:
        data = event.mimeData()
        if self._buttons["open"].isEnabled() and (data.hasUrls() or data.hasText()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: Any) -> None:
        self._open_dropped(event.mimeData())
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def _lay_out(self) -> None:
        self._file_name.setObjectName("file")
        self._file_name.setTextFormat(Qt.TextFormat.PlainText)
        self._file_name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        top = QHBoxLayout()
        top.addWidget(self._button("open", tr("Open…"), self._open))
        top.addWidget(self._button("paste", tr("Paste"), self._paste))
        top.addWidget(self._button("selected", tr("From the map"), self.open_selected))
        top.addWidget(self._button("again", tr("Read again"), self._refresh))
        top.addWidget(self._file_name, stretch=1)
        self._buttons["selected"].setToolTip(tr("Take the parcels that are selected on the map."))
        self._buttons["open"].setShortcut(QKeySequence.StandardKey.Open)
        self._buttons["paste"].setShortcut(QKeySequence.StandardKey.Paste)

        rows = _column(self._rows, self._selection_bar, self._deed, self._reading)
        lists = _splitter(Qt.Orientation.Vertical, {rows: 260, self._findings: 200})
        left = _column(lists, self._settings)
        left.layout().insertLayout(0, top)
        parcels = _column(self._areas, self._name)
        drawing = _column(self._map, self._offer, self._fit)
        drawing.layout().insertWidget(0, self._neighbours)
        right = _splitter(
            Qt.Orientation.Vertical, {drawing: 390, parcels: 130, self._messages: 130}
        )

        bottom = QHBoxLayout()
        bottom.addWidget(self._progress, stretch=1)
        bottom.addWidget(self._button("cancel", tr("Cancel"), self._cancel))
        bottom.addStretch(1)
        bottom.addWidget(self._button("add", tr("Add to the map"), self._add_to_map))
        bottom.addWidget(self._button("save", tr("Save PDF…"), self._save))
        bottom.addWidget(self._button("view", tr("Save and open PDF"), self._save_and_open))
        self._buttons["view"].setToolTip(
            tr("It gets a new name, beside the file or the project, or else in your documents.")
        )
        bottom.addWidget(self._button("help", tr("Help"), self._show_help))
        bottom.addWidget(self._button("close", tr("Close"), self.close))

        layout = QVBoxLayout(self)
        layout.addWidget(_splitter(Qt.Orientation.Horizontal, {left: 640, right: 620}), stretch=1)
        layout.addLayout(bottom)
        centre_on_screen(self)

    def _button(self, name: str, title: str, action: Callable[[], Any]) -> QPushButton:
        button = QPushButton(title)
        button.setObjectName(name)
        button.setAutoDefault(False)  # Enter belongs to the text being typed
        button.clicked.connect(lambda: action())
        self._buttons[name] = button
        return button

    def _show_help(self) -> None:
        has_neighbours = self._preview.has_neighbours
        open_help(GuidePage.NEIGHBOURS if has_neighbours else GuidePage.STATEMENT, self)

    def _open(self) -> None:
        kinds = tr("Catalogues and exchange files")
        suffixes = " ".join(f"*{suffix}" for suffix in SUFFIXES)
        filters = f"{kinds} ({suffixes});;{tr('All files')} (*)"
        path, _ = QFileDialog.getOpenFileName(
            self, self.windowTitle(), Setting.FOLDER.load(), filters
        )
        if path:
            self._start_file(path)

    def _paste(self) -> None:
        self._open_dropped(QApplication.clipboard().mimeData())

    def _open_dropped(self, data: QMimeData | None) -> None:
        """Open a file or a text that was dropped or pasted."""
        files = [url.toLocalFile() for url in data.urls() if url.isLocalFile()] if data else []
        if len(files) > 1:
            self._messages.show_failure(tr("Open one file at a time."))
        elif files:
            self._start_file(files[0])
        elif data and data.text().strip():
            self._start_pasted(data.text())
        else:
            self._messages.show_failure(tr("There is no text and no file to paste."))

    def _start_pasted(self, text: str) -> None:
        path = QgsProcessingUtils.generateTempFilename(tr("Pasted rows") + ".txt")
        try:
            save_file(path, text.encode("utf-8-sig", "replace"))
        except QgsProcessingException as error:
            self._messages.show_failure(str(error))
        else:
            self._start_file(path, is_pasted=True)

    def _start_file(self, path: str, is_pasted: bool = False) -> None:
        if not is_pasted:
            Setting.FOLDER.save(str(Path(path).parent))
        self._is_pasted = is_pasted
        self._start(Path(path).stem if is_pasted else str(Path(path)), path)

    def _start(self, title: str, path: str = "", picked: Picked | None = None) -> None:
        """Start anew, with a file or with parcels that are picked on the map."""
        self.setWindowTitle(tr("Parcel from the map") if picked else tr("Parcel from a file"))
        self._file_name.setText(title)
        self._file_name.setToolTip(title)
        self._path = path
        self._picked = picked
        self._layout = None
        self._selection = None
        self._selection_bar.reset_for_new_file()
        self._name.typed.clear()
        self._settings.reset_for_new_file(is_on_map=picked is not None)
        self._neighbours.reset_for(picked)
        self._fit.reset_for_new_file()
        self._reading.reset_for_new_file(is_on_map=picked is not None)
        self._deed.reset_for_new_file()
        self._show(Preview())
        self._refresh()

    def _set_layout(self, layout: Layout | None) -> None:
        self._layout = layout
        self._reading.reset_axis_order()  # the headers now say which is north
        self._refresh()

    def _set_selection(self, selection: Selection) -> None:
        self._selection = selection
        self._build_preview()

    def _take_offer(self, offer: OfferedOrder) -> None:
        self._rows.change(offer.applied_to)

    def _refresh(self) -> None:
        """Start to read the file anew."""
        self._source = None
        self._build_preview()

    @property
    def _source_key(self) -> str:
        """The text that tells the present file or parcels from others; empty if none is open."""
        return self._picked.key if self._picked else self._path

    @property
    def _source_name(self) -> str:
        return self._picked.layer_name if self._picked else Path(self._path).stem

    def _name_edited(self) -> None:
        if self._preview.problems is not None or self._is_outdated or self._is_building:
            self._outdate()  # by its name, a parcel's old copy is told from a neighbour

    @property
    def _is_building(self) -> bool:
        return not (self._progress.isHidden() or self._is_saving)

    def _forget_ids(self, layer_id: str) -> None:
        if self._picked and self._picked.layer_id == layer_id:
            self._picked = self._picked._replace(ids=frozenset())
            self._outdate()

    def _outdate(self) -> None:
        """Bar the preview from being saved, and build a new one soon, or once the window is shown."""
        if not self._source_key:
            return
        self._is_outdated = True
        if self._is_saving:
            return
        self._log.cancel()
        self._worker.drop()
        self._enable_outputs()
        if self.isVisible():
            self._pause.start()

    def _build_preview(self) -> None:
        """Start to build a preview of the file with the present settings."""
        if not self._source_key:
            return
        self._pause.stop()
        self._is_outdated = False
        on_map, neighbours = self._project.lend(
            self._source_key, self._picked, self._neighbours.chosen, self._neighbours.last
        )
        choices = Choices(
            path=self._path,
            system=self._settings.system,
            last_system=Setting.SYSTEM.load(),
            target=self._settings.target,
            shift_field_path=self._settings.shift_field_path,
            point_error=self._settings.point_error,
            layout=self._layout,
            is_trusted=self._reading.is_trusted,
            reading=self._reading.values | self._deed.values,
            selection=self._selection,
            on_map=on_map,
            neighbours=neighbours,
            tolerance=self._fit.tolerance,
            fitting=self._fit.fitting,
            locality=self._settings.locality,
            names=dict(self._name.typed),
        )
        # The old preview no longer agrees with the controls, so it must not be saved.
        self._preview = Preview()
        self._in_background(partial(build_preview, choices, source=self._source), self._show)
        self._project.close_after_work()

    def _in_background(self, work: Callable[..., Any], on_result: Callable[[Any], None]) -> None:
        """Start `work`, and cancel any that is still under way.

        `work` takes a `LogRecorder` and the project's datum operations.
        """
        self._log.cancel()
        self._log = LogRecorder()
        self._log.progressChanged.connect(self._show_progress)
        self._log.listed.connect(self._show_listed)
        self._on_result = on_result
        self._progress.setRange(0, 0)
        self._set_busy(True)
        self._worker.request(partial(work, self._log, QgsProject.instance().transformContext()))

    def _show_progress(self, percent: float) -> None:
        if self._on_result != self._show:  # a preview's algorithms each start from 0, so show none
            self._progress.setRange(0, 100)
            self._progress.setValue(int(percent))

    def _show_listed(self, preview: Preview) -> None:
        """Show a long file's rows before the rest of its preview is ready."""
        if self.sender() is self._log:
            self._rows.show_rows(preview)

    def _handle_result(self, result: Any) -> None:
        self._on_result(result)
        self.settled.emit()

    def _handle_failure(self, reason: str) -> None:
        is_after_saving = self._is_outdated and not self._pause.isActive()
        self._messages.show_failure(
            f"{reason} {_outdated_warning()}" if is_after_saving else reason
        )
        self.settled.emit()

    def _cancel(self) -> None:
        self._log.cancel()
        self._worker.drop()
        self._set_busy(False)
        self._handle_failure(tr("Cancelled."))

    def _set_busy(self, is_busy: bool) -> None:
        is_saving = self._is_saving = is_busy and self._on_result != self._show
        self._progress.setVisible(is_busy)
        self._buttons["cancel"].setVisible(is_busy)
        for name in ("open", "paste", "selected"):
            self._buttons[name].setEnabled(not is_saving)
        for part in (self._rows, self._selection_bar):
            part.setEnabled(not is_saving)
        self._offer.setEnabled(self._preview.offer is not None and not is_busy)
        again = self._buttons["again"]
        for part in (self._settings, self._neighbours, self._fit, self._reading, self._deed, again):
            part.setEnabled(bool(self._source_key) and not is_saving)
        self._enable_outputs(is_busy)

    def _enable_outputs(self, is_busy: bool = False) -> None:
        """Enable adding and saving, if the preview agrees with all the controls."""
        is_stale = is_busy or self._is_outdated or self._deed.is_being_typed
        is_ready = self._preview.is_ready and not is_stale
        for name in ("add", "save", "view"):
            self._buttons[name].setEnabled(is_ready)

    def _show(self, preview: Preview) -> None:
        is_same_source = preview.source is self._source or self._picked is not None
        is_same_reading = self._source is not None and is_same_source
        self._preview = preview
        self._source = preview.source
        self._selection = preview.table.selection or self._selection
        self._rows.show_rows(preview)
        self._map.show_parcels(preview, keeps_view=is_same_reading)
        self._offer.show_offer(preview.offer)
        self._neighbours.show_layer(preview.neighbours_id)
        self._fit.show_for(preview)
        self._findings.show_findings(preview)
        self._areas.show_parcels(preview.parcels, keeps_selection=is_same_reading)
        self._deed.show_for(preview.table.is_deed)
        self._settings.show_options(preview)
        self._messages.show_messages(preview.error, preview.warnings, preview.log)
        has_row_warnings = any(row.warning for row in preview.table.rows)
        is_of_reading = preview.error and not is_same_reading and not has_row_warnings
        if is_of_reading and preview.table.can_assign_columns:
            self._reading.setCollapsed(False)  # an advanced parameter is the likely remedy
        self._show_chosen(zooms=False)
        self._set_busy(False)

    def _show_chosen(self, zooms: bool) -> None:
        parcels = self._preview.parcels
        indices = self._areas.selected_indices if len(parcels) > 1 else []
        chosen = [parcels[index] for index in indices]
        self._map.select_parcels(chosen, zooms)
        to_save = chosen or parcels
        self._name.show_parcel(to_save[0] if len(to_save) == 1 else None)
        title = tr("Add the selected to the map ({count})", count=len(indices))
        self._buttons["add"].setText(title if indices else tr("Add to the map"))
        title = tr("Save PDF of the selected ({count})…", count=len(indices))
        self._buttons["save"].setText(title if indices else tr("Save PDF…"))

    def _add_to_map(self) -> None:
        chosen = self._areas.selected_indices
        layers = map_layers(self._preview, self._source_name, self._name.typed, chosen)
        mark_as_made_from(layers, self._source_key)
        QgsProject.instance().addMapLayers(layers)
        canvas = self._iface.mapCanvas()
        extent = canvas.mapSettings().layerExtentToOutputExtent(layers[0], layers[0].extent())
        canvas.zoomToFeatureExtent(extent)
        self._messages.show_outcome(
            tr(
                "Added to the map, but not saved. To keep the result, export it before you "
                "close the project."
            )
        )

    def _save(self) -> None:
        suggested = Path(Setting.FOLDER.load(), for_file_name(self._source_name) + ".pdf")
        picker = QFileDialog(self, tr("Save PDF…"), str(suggested), "PDF (*.pdf)")
        with single_use(picker):
            picker.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
            picker.setDefaultSuffix("pdf")
            if not picker.exec():
                return
            (path,) = picker.selectedFiles()
        if self._buttons["save"].isEnabled():  # the map may have changed meanwhile
            self._start_saving(path, opens=False)
        else:
            self._messages.show_failure(tr("The map has changed, so nothing is saved. Try again."))

    def _save_and_open(self) -> None:
        parcels = self._preview.parcels
        first, *others = [parcels[index] for index in self._areas.selected_indices] or parcels
        name = self._name.typed.get(first.key, first.name)
        is_named = not others and name != str(first.number)
        try:
            path = unused_pdf_path(
                "" if self._is_pasted else self._path, name if is_named else self._source_name
            )
        except QgsProcessingException as error:
            self._messages.show_failure(str(error))
        else:
            self._start_saving(path, opens=True)

    def _start_saving(self, path: str, opens: bool) -> None:
        work = partial(
            save_statements,
            self._preview,
            path,
            self._settings.author,
            dict(self._name.typed),
            self._areas.selected_indices,
        )
        self._in_background(work, partial(self._show_saved, path, opens))

    def _show_saved(self, path: str, opens: bool, count: int) -> None:
        text = tr("Saved to “{path}”. Parcels with an area: {count}.", path=Path(path), count=count)
        parcels = self._preview.parcels
        saved = [parcels[index] for index in self._areas.selected_indices] or parcels
        if any(self._name.typed.get(one.key, one.name) == str(one.number) for one in saved):
            text += " " + tr(
                "A parcel with no name is headed by its ordinal. "
                "You can type a name, and save again."
            )
        new_warnings = [each for each in self._log.warnings if each not in self._preview.warnings]
        if self._is_outdated:
            new_warnings.append(_outdated_warning())
        if opens and not QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
            new_warnings.append(tr("No program has opened the PDF. Open it from its folder."))
        self._messages.show_outcome(text, new_warnings, file=path)


def _outdated_warning() -> str:
    return tr("The map has changed while the PDF was being saved. Press “Read again”.")


def _column(top: QWidget, *below: QWidget) -> QWidget:
    """Return widgets one above another, of which the first takes the spare height."""
    column = QWidget()
    layout = QVBoxLayout(column)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.addWidget(top, stretch=1)
    for widget in below:
        layout.addWidget(widget)
    return column


def _splitter(orientation: Any, sizes: dict[QWidget, int]) -> QSplitter:
    splitter = QSplitter(orientation)
    splitter.setChildrenCollapsible(False)
    for widget in sizes:
        splitter.addWidget(widget)
    splitter.setSizes(list(sizes.values()))
    return splitter
