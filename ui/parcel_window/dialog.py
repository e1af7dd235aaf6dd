"""The window: the file's rows on the left, its parcels on the right, and what to do with them."""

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

from ...formats.catalogue import Layout
from ...toolkit import assets
from ...toolkit.guide import GuidePage
from ...toolkit.job import save_file
from ...toolkit.text import tr
from ..help import open_help
from ..single_use_dialog import single_use
from ..window_position import centre_on_screen
from ..worker import Worker
from .areas_table import AreasTable
from .message_panel import Notes
from .name_box import NameBox
from .preview_map import Plan
from .reading_form import ReadingForm
from .rows_table import RowsTable
from .settings_form import SettingsForm, remember, remembered
from .workflow import (
    Choices,
    Examination,
    Log,
    discard_spent_layers,
    examine,
    file_statements,
    layers_for_the_map,
)


class ParcelWindow(QDialog):
    settled = pyqtSignal()  # the work in the background has ended, and its outcome is shown

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface.mainWindow(), Qt.WindowType.Window)
        self.setWindowTitle(tr("Parcel from a file"))
        self.setWindowIcon(assets.icon("exchange"))
        self.setAcceptDrops(True)
        self._iface = iface
        self._path = ""
        self._layout: Layout | None = None  # the user's own, if any
        self._found = Examination()
        self._log = Log()
        self._answer: Callable[[Any], None] = self._show

        self._rows = RowsTable()
        self._plan = Plan()
        self._name = NameBox()
        self._areas = AreasTable(self._name.typed)
        self._settings = SettingsForm()
        self._reading = ReadingForm()
        self._notes = Notes()
        self._file_name = QLabel()
        self._progress = QProgressBar()
        self._buttons: dict[str, QPushButton] = {}
        self._lay_out()

        self._worker = Worker(self)
        self._worker.ended.connect(partial(self._set_busy, False))
        self._worker.ended.connect(discard_spent_layers)
        self._worker.made.connect(self._take_answer)
        self._worker.failed.connect(self._take_failure)
        self._rows.layout_chosen.connect(self._set_layout)
        self._rows.row_chosen.connect(self._plan.light_corner)
        self._areas.chosen.connect(self._parcels_chosen)
        self._name.edited.connect(self._areas.show_typed_names)
        self._settings.changed.connect(self._examine)
        self._reading.changed.connect(self._examine)
        self._show(self._found)

    def dispose(self) -> None:
        self._log.cancel()
        self._worker.stop()
        discard_spent_layers()
        self._plan.stopRendering()
        self.close()
        self.deleteLater()

    def dragEnterEvent(self, event: Any) -> None:
        data = event.mimeData()
        if self._buttons["open"].isEnabled() and (data.hasUrls() or data.hasText()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: Any) -> None:
        self._take(event.mimeData())
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def _lay_out(self) -> None:
        self._file_name.setObjectName("file")
        self._file_name.setTextFormat(Qt.TextFormat.PlainText)
        self._file_name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        top = QHBoxLayout()
        top.addWidget(self._button("open", tr("Open…"), self._open))
        top.addWidget(self._button("paste", tr("Paste"), self._paste))
        top.addWidget(self._button("again", tr("Read again"), self._examine))
        top.addWidget(self._file_name, stretch=1)
        self._buttons["open"].setShortcut(QKeySequence.StandardKey.Open)
        self._buttons["paste"].setShortcut(QKeySequence.StandardKey.Paste)

        left = QWidget()
        column = QVBoxLayout(left)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._rows, stretch=1)
        column.addWidget(self._reading)
        column.addWidget(self._settings)
        parcels = QWidget()
        column = QVBoxLayout(parcels)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._areas, stretch=1)
        column.addWidget(self._name)
        heights = {self._plan: 300, parcels: 170, self._notes: 140}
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
        suffixes = "*.txt *.csv *.tsv *.dat *.xlsx *.xls *.ods *.gsi *.sdr *.xml *.in4"
        path, _ = QFileDialog.getOpenFileName(
            self,
            self.windowTitle(),
            remembered("folder"),
            f"{kinds} ({suffixes});;{tr('All files')} (*)",
        )
        if path:
            self._start_file(path)

    def _paste(self) -> None:
        self._take(QApplication.clipboard().mimeData())

    def _take(self, data: QMimeData | None) -> None:
        """A file or a text, dropped or pasted."""
        files = [url.toLocalFile() for url in data.urls() if url.isLocalFile()] if data else []
        if len(files) > 1:
            self._notes.show_failure(tr("Open one file at a time."))
        elif files:
            self._start_file(files[0])
        elif data and data.text().strip():
            self._start_pasted(data.text())
        else:
            self._notes.show_failure(tr("There is no text and no file to paste."))

    def _start_pasted(self, text: str) -> None:
        path = QgsProcessingUtils.generateTempFilename(tr("Pasted rows") + ".txt")
        try:
            save_file(path, text.encode("utf-8-sig", "replace"))
        except QgsProcessingException as error:
            self._notes.show_failure(str(error))
        else:
            self._start_file(path, is_pasted=True)

    def _start_file(self, path: str, is_pasted: bool = False) -> None:
        if not is_pasted:
            remember("folder", str(Path(path).parent))
        self._file_name.setText(Path(path).stem if is_pasted else str(Path(path)))
        self._path = path
        self._layout = None
        self._name.typed.clear()
        self._settings.forget_file()
        self._reading.forget_file()
        self._show(Examination())
        self._examine()

    def _set_layout(self, layout: Layout | None) -> None:
        self._layout = layout
        self._reading.forget_order()  # the headers now say which is north
        self._examine()

    def _examine(self) -> None:
        if not self._path:
            return
        choices = Choices(
            path=self._path,
            system=self._settings.system,
            last_system=remembered("system"),
            target=self._settings.target,
            field_path=self._settings.field_path,
            point_error=self._settings.point_error,
            layout=self._layout,
            trusted=self._reading.is_trusted,
            reading=self._reading.values,
        )
        # Until the answer comes, what is shown is not what the controls say.
        self._found = Examination()
        self._in_background(partial(examine, choices), self._show)

    def _in_background(self, work: Callable[..., Any], answer: Callable[[Any], None]) -> None:
        """`work` takes a log and the project's datum operations. It replaces any still under way."""
        self._log.cancel()
        self._log = Log()
        self._log.progressChanged.connect(self._show_progress)
        self._log.listed.connect(self._show_listed)
        self._answer = answer
        self._progress.setRange(0, 0)
        self._set_busy(True)
        self._worker.request(partial(work, self._log, QgsProject.instance().transformContext()))

    def _show_progress(self, percent: float) -> None:
        if self._answer != self._show:  # the steps of an examination each start from nought
            self._progress.setRange(0, 100)
            self._progress.setValue(int(percent))

    def _show_listed(self, found: Examination) -> None:
        if self.sender() is self._log:
            self._rows.show_rows(found)

    def _take_answer(self, result: Any) -> None:
        self._answer(result)
        self.settled.emit()

    def _take_failure(self, reason: str) -> None:
        self._notes.show_failure(reason)
        self.settled.emit()

    def _cancel(self) -> None:
        self._log.cancel()
        self._worker.drop()
        self._set_busy(False)
        self._take_failure(tr("Cancelled."))

    def _set_busy(self, is_busy: bool) -> None:
        is_saving = is_busy and self._answer != self._show
        self._progress.setVisible(is_busy)
        self._buttons["cancel"].setVisible(is_busy)
        for name in ("open", "paste"):
            self._buttons[name].setEnabled(not is_saving)
        self._rows.setEnabled(not is_saving)
        for part in (self._settings, self._reading, self._buttons["again"]):
            part.setEnabled(bool(self._path) and not is_saving)
        for name in ("add", "save"):
            self._buttons[name].setEnabled(self._found.is_ready and not is_busy)

    def _show(self, found: Examination) -> None:
        self._found = found
        self._rows.show_rows(found)
        self._plan.show_parcels(found)
        self._areas.show_parcels(found.parcels)
        self._settings.show_offers(found)
        self._notes.show_findings(found.fault, found.warnings, found.log)
        if found.fault and found.has_columns and not any(row.warning for row in found.rows):
            self._reading.setCollapsed(False)  # the remedy is likely there
        self._parcels_chosen()
        self._set_busy(False)

    def _parcels_chosen(self) -> None:
        parcels = self._found.parcels
        places = self._areas.chosen_places if len(parcels) > 1 else []
        chosen = [parcels[place] for place in places]
        self._plan.pick_out(chosen)
        meant = chosen or parcels
        self._name.show_parcel(meant[0] if len(meant) == 1 else None)
        title = tr("Save PDF of the selected ({count})…", count=len(places))
        self._buttons["save"].setText(title if places else tr("Save PDF…"))

    def _add_to_map(self) -> None:
        layers = layers_for_the_map(self._found, Path(self._path).stem, self._name.typed)
        QgsProject.instance().addMapLayers(layers)
        canvas = self._iface.mapCanvas()
        extent = canvas.mapSettings().layerExtentToOutputExtent(layers[0], layers[0].extent())
        canvas.zoomToFeatureExtent(extent)
        self._notes.show_outcome(tr("Added as temporary layers."))

    def _save(self) -> None:
        suggested = Path(remembered("folder"), Path(self._path).stem + ".pdf")
        with single_use(
            QFileDialog(self, tr("Save PDF…"), str(suggested), "PDF (*.pdf)")
        ) as picker:
            picker.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
            picker.setDefaultSuffix("pdf")
            if not picker.exec():
                return
            (path,) = picker.selectedFiles()
        work = partial(
            file_statements,
            self._found,
            path,
            self._settings.author,
            dict(self._name.typed),
            self._areas.chosen_places,
        )
        self._in_background(work, partial(self._show_saved, path))

    def _show_saved(self, path: str, count: int) -> None:
        text = tr("Saved to “{path}”. Parcels with an area: {count}.", path=Path(path), count=count)
        news = [warning for warning in self._log.warnings if warning not in self._found.warnings]
        self._notes.show_outcome(text, news, file=path)


def _splitter(orientation: Any, sizes: dict[QWidget, int]) -> QSplitter:
    splitter = QSplitter(orientation)
    splitter.setChildrenCollapsible(False)
    for widget in sizes:
        splitter.addWidget(widget)
    splitter.setSizes(list(sizes.values()))
    return splitter
