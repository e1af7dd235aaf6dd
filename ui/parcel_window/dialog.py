"""The window "Parcel from a file": the file's rows on the left, and its parcels on the right."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingException, QgsProcessingUtils, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QMimeData, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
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
from ..help import open_help
from ..runner import LogRecorder, discard_finished_layers
from ..single_use_dialog import single_use
from ..window_position import centre_on_screen
from ..worker import Worker
from .areas_table import AreasTable
from .deed_form import DeedForm
from .message_panel import MessagePanel
from .name_box import NameBox
from .offer_bar import OfferBar
from .preview_map import PreviewMap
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


class ParcelWindow(QDialog):
    """The window that takes a catalogue or an exchange file to statements or to map layers.

    Each change of a setting builds a new `Preview` in the background.
    """

    settled = pyqtSignal()  # the work in the background has ended, and its outcome is shown

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface.mainWindow(), Qt.WindowType.Window)
        self.setWindowTitle(tr("Parcel from a file"))
        self.setWindowIcon(assets.icon("exchange"))
        self.setAcceptDrops(True)
        self._iface = iface
        self._path = ""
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
        self._show(self._preview)

    def dispose(self) -> None:
        """Stop the background work and delete the window, when the plugin is unloaded."""
        self._log.cancel()
        self._worker.stop()
        discard_finished_layers()
        self._map.stopRendering()
        self.close()
        self.deleteLater()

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
        top.addWidget(self._button("again", tr("Read again"), self._refresh))
        top.addWidget(self._file_name, stretch=1)
        self._buttons["open"].setShortcut(QKeySequence.StandardKey.Open)
        self._buttons["paste"].setShortcut(QKeySequence.StandardKey.Paste)

        left = _column(self._rows, self._selection_bar, self._deed, self._reading, self._settings)
        parcels = _column(self._areas, self._name)
        heights = {_column(self._map, self._offer): 300, parcels: 170, self._messages: 140}
        right = _splitter(Qt.Orientation.Vertical, heights)

        bottom = QHBoxLayout()
        bottom.addWidget(self._progress, stretch=1)
        bottom.addWidget(self._button("cancel", tr("Cancel"), self._cancel))
        bottom.addStretch(1)
        bottom.addWidget(self._button("add", tr("Add to the map"), self._add_to_map))
        bottom.addWidget(self._button("save", tr("Save PDF…"), self._save))
        show_help = partial(open_help, GuidePage.STATEMENT, self)
        bottom.addWidget(self._button("help", tr("Help"), show_help))
        bottom.addWidget(self._button("close", tr("Close"), self.close))

        layout = QVBoxLayout(self)
        layout.addLayout(top)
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
        self._file_name.setText(Path(path).stem if is_pasted else str(Path(path)))
        self._path = path
        self._layout = None
        self._selection = None
        self._selection_bar.reset_for_new_file()
        self._name.typed.clear()
        self._settings.reset_for_new_file()
        self._reading.reset_for_new_file()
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

    def _build_preview(self) -> None:
        """Start to build a preview of the file with the present settings."""
        if not self._path:
            return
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
        )
        # The old preview no longer agrees with the controls, so it must not be saved.
        self._preview = Preview()
        self._in_background(partial(build_preview, choices, source=self._source), self._show)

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
        self._messages.show_failure(reason)
        self.settled.emit()

    def _cancel(self) -> None:
        self._log.cancel()
        self._worker.drop()
        self._set_busy(False)
        self._handle_failure(tr("Cancelled."))

    def _set_busy(self, is_busy: bool) -> None:
        is_saving = is_busy and self._on_result != self._show
        self._progress.setVisible(is_busy)
        self._buttons["cancel"].setVisible(is_busy)
        for name in ("open", "paste"):
            self._buttons[name].setEnabled(not is_saving)
        for part in (self._rows, self._selection_bar):
            part.setEnabled(not is_saving)
        self._offer.setEnabled(self._preview.offer is not None and not is_busy)
        for part in (self._settings, self._reading, self._deed, self._buttons["again"]):
            part.setEnabled(bool(self._path) and not is_saving)
        self._enable_outputs(is_busy)

    def _enable_outputs(self, is_busy: bool = False) -> None:
        """Enable adding and saving, if the preview agrees with all the controls."""
        is_ready = self._preview.is_ready and not is_busy and not self._deed.is_being_typed
        for name in ("add", "save"):
            self._buttons[name].setEnabled(is_ready)

    def _show(self, preview: Preview) -> None:
        is_same_reading = preview.source is not None and preview.source is self._source
        self._preview = preview
        self._source = preview.source
        self._selection = preview.table.selection or self._selection
        self._rows.show_rows(preview)
        self._map.show_parcels(preview, keeps_view=is_same_reading)
        self._offer.show_offer(preview.offer)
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
        layers = map_layers(self._preview, Path(self._path).stem, self._name.typed, chosen)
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
        suggested = Path(Setting.FOLDER.load(), Path(self._path).stem + ".pdf")
        picker = QFileDialog(self, tr("Save PDF…"), str(suggested), "PDF (*.pdf)")
        with single_use(picker):
            picker.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
            picker.setDefaultSuffix("pdf")
            if not picker.exec():
                return
            (path,) = picker.selectedFiles()
        work = partial(
            save_statements,
            self._preview,
            path,
            self._settings.author,
            dict(self._name.typed),
            self._areas.selected_indices,
        )
        self._in_background(work, partial(self._show_saved, path))

    def _show_saved(self, path: str, count: int) -> None:
        text = tr("Saved to “{path}”. Parcels with an area: {count}.", path=Path(path), count=count)
        parcels = self._preview.parcels
        saved = [parcels[index] for index in self._areas.selected_indices] or parcels
        if any(self._name.typed.get(one.key, one.name) == str(one.number) for one in saved):
            text += " " + tr(
                "A parcel with no name is headed by its ordinal. "
                "You can type a name, and save again."
            )
        new_warnings = [each for each in self._log.warnings if each not in self._preview.warnings]
        self._messages.show_outcome(text, new_warnings, file=path)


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
