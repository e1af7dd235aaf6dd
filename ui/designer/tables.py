"""The designer's tables: the comparison of projections, and the graticule's nodes."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QAbstractTableModel, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.projections.comparison import comparison_note, headings
from ...algorithms.projections.design import Design
from ...algorithms.projections.nodes import NodeTable, node_table, read_step
from ...geodesy import GeodesyError
from ...toolkit.text import tr
from ..worker import reason_of
from .boxes import CAUTION, FAULT, Box, Fitted, Quantity, described, note
from .scene import Scene


class _Step(Quantity):
    def parse(self, text: str) -> float:
        return read_step(text)


_STEP = _Step(1 / 3600, 90, step=0.25, hemispheres="")


class _Texts(QAbstractTableModel):
    """Rows of texts. Those after the first `text_columns` are figures."""

    def __init__(self, parent: QWidget, text_columns: int) -> None:
        super().__init__(parent)
        self._text_columns = text_columns
        self._header: Sequence[str] = []
        self._rows: Sequence[Sequence[str]] = []
        self._dimmed: Collection[int] = ()  # the numbers of rows

    def fill(
        self, header: Sequence[str], rows: Sequence[Sequence[str]], dimmed: Collection[int] = ()
    ) -> None:
        self.beginResetModel()
        self._header = header
        self._rows = rows
        self._dimmed = dimmed
        self.endResetModel()

    def rowCount(self, parent: Any = None) -> int:
        return len(self._rows)

    def columnCount(self, parent: Any = None) -> int:
        return len(self._header)

    def data(self, index: Any, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return self._rows[index.row()][index.column()]
        if role == Qt.ItemDataRole.ForegroundRole and index.row() in self._dimmed:
            return QColor("grey")
        if role == Qt.ItemDataRole.TextAlignmentRole and index.column() >= self._text_columns:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def headerData(self, section: int, way: Any, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        is_title = role == Qt.ItemDataRole.DisplayRole and way == Qt.Orientation.Horizontal
        return self._header[section] if is_title else None


class _Table(QTableView):
    def __init__(self, text_columns: int) -> None:
        super().__init__()
        self.texts = _Texts(self, text_columns)
        self.setModel(self.texts)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(self.fontMetrics().height())
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 3)


class ComparisonTable(_Table):
    picked = pyqtSignal(int)  # a row's number; the design's own is 0

    def __init__(self) -> None:
        super().__init__(text_columns=1)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.selectionModel().selectionChanged.connect(self._selected)
        self.hide()

    def show_scene(self, scene: Scene) -> None:
        described(self, "figures", comparison_note(scene.design))
        _, *figures = headings()
        header = [tr("Projection\n(click a row to see and use it)")]
        header += [",\n".join(heading.rsplit(", ", 1)) for heading in figures]
        self.texts.fill(header, [row.cells for row in scene.rows])
        self.blockSignals(True)
        self.selectRow(0)
        self.blockSignals(False)
        height = self.horizontalHeader().sizeHint().height() + self.verticalHeader().length()
        self.setFixedHeight(height + 2 * self.frameWidth())
        self.setVisible(bool(scene.rows))

    def _selected(self) -> None:
        for index in self.selectionModel().selectedRows():
            self.picked.emit(index.row())


class NodesPage(QWidget):
    """The table is computed only while it is in sight."""

    def __init__(self, buttons: Sequence[QWidget]) -> None:
        super().__init__()
        self._design: Design | None = None
        tip = tr("Between the parallels and between the meridians. Minutes alone will do: 30′.")
        self._step = Fitted(Box("step", tr("Graticule's step"), tip, _STEP))
        self._step.changed.connect(self._fill)
        key = NodeTable.key()
        self._table = described(_Table(text_columns=0), "nodes", key)
        self._table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        self._caution = note("nodes_caution")
        top = QHBoxLayout()
        top.addWidget(QLabel(self._step.title))
        top.addWidget(self._step, stretch=1)
        top.addStretch(1)
        for button in buttons:
            top.addWidget(button)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self._caution)
        layout.addWidget(self._table, stretch=1)
        layout.addWidget(note("nodes_key", key))

    def show_design(self, design: Design | None) -> None:
        self._design = design
        self._fill()

    def step(self) -> float | None:
        """In degrees; None for a round one."""
        return self._step.value()

    def nodes(self, design: Design) -> NodeTable:
        return node_table(design.crs, design.region.territory, self.step())

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._fill()

    def _fill(self) -> None:
        self._table.texts.fill(NodeTable.header(), [])
        self._warn("", CAUTION)
        if self._design is None or not self.isVisible():
            return
        try:
            nodes = self.nodes(self._design)
        except (GeodesyError, QgsProcessingException) as error:
            self._warn(reason_of(error), FAULT)
            return
        self._step.show_fitted(nodes.step)
        outside = {row for row, is_inside in enumerate(nodes.is_inside) if not is_inside}
        self._table.texts.fill(nodes.header(), nodes.rows(), dimmed=outside)
        self._table.resizeColumnsToContents()
        self._warn(nodes.caution, CAUTION)

    def _warn(self, text: str, style: str) -> None:
        self._caution.setText(text)
        self._caution.setStyleSheet(style)
        self._caution.setVisible(bool(text))
