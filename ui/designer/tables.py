"""The designer's tables: the comparison of projections, and the graticule's nodes."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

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

from ...algorithms.projections.comparison import comparison_caption, comparison_header
from ...algorithms.projections.design import Design
from ...algorithms.projections.nodes import NodeTable, node_table, read_step
from ...geodesy.units import SECONDS_IN_DEGREE
from ...toolkit.text import tr
from ..worker import INPUT_ERRORS, error_message
from .scene import Scene
from .widgets import AutoBox, NumberBox, NumberSpec, Style, text_label, with_tooltip

_DISPLAY_ROLE = Qt.ItemDataRole.DisplayRole


class _Step(NumberSpec):
    """A graticule's step, which may also be typed as minutes or seconds alone."""

    def parse(self, text: str) -> float:
        return read_step(text)


_STEP = _Step(1 / SECONDS_IN_DEGREE, 90, step=0.25, hemispheres="")  # from 1″ to 90°


class _TextModel(QAbstractTableModel):
    """A read-only model of rows of texts.

    The columns after the first `text_columns` hold numbers, and are aligned right.
    """

    def __init__(self, parent: QWidget, text_columns: int) -> None:
        super().__init__(parent)
        self._text_columns = text_columns
        self._header: Sequence[str] = []
        self._rows: Sequence[Sequence[str]] = []
        self._dimmed: Collection[int] = ()  # the indices of grey rows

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

    def data(self, index: Any, role: Any = _DISPLAY_ROLE) -> Any:
        if role == _DISPLAY_ROLE:
            return self._rows[index.row()][index.column()]
        if role == Qt.ItemDataRole.ForegroundRole and index.row() in self._dimmed:
            return QColor("grey")
        if role == Qt.ItemDataRole.TextAlignmentRole and index.column() >= self._text_columns:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def headerData(self, section: int, orientation: Any, role: Any = _DISPLAY_ROLE) -> Any:
        is_title = role == _DISPLAY_ROLE and orientation == Qt.Orientation.Horizontal
        return self._header[section] if is_title else None


class _Table(QTableView):
    def __init__(self, text_columns: int) -> None:
        super().__init__()
        self.texts = _TextModel(self, text_columns)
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
    """The table that compares a design with the standard projections. A row can be picked."""

    picked = pyqtSignal(int)  # a row's index; the design's own is 0

    def __init__(self) -> None:
        super().__init__(text_columns=1)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.selectionModel().selectionChanged.connect(self._selected)
        self.hide()

    def show_scene(self, scene: Scene) -> None:
        with_tooltip(self, "figures", comparison_caption(scene.design))
        _, *figures = comparison_header()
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
    """The tab “Graticule nodes”. Its table is computed only while the tab is visible."""

    def __init__(self, buttons: Sequence[QWidget]) -> None:
        super().__init__()
        self._design: Design | None = None
        tip = tr("Between the parallels and between the meridians. Minutes alone will do: 30′.")
        self._step = AutoBox(NumberBox("step", tr("Graticule's step"), tip, _STEP))
        self._step.changed.connect(self._fill)
        key = NodeTable.key()
        self._table = with_tooltip(_Table(text_columns=0), "nodes", key)
        self._table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        self._warning = text_label("nodes_warning")
        top = QHBoxLayout()
        top.addWidget(QLabel(self._step.title))
        top.addWidget(self._step, stretch=1)
        top.addStretch(1)
        for button in buttons:
            top.addWidget(button)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self._warning)
        layout.addWidget(self._table, stretch=1)
        layout.addWidget(text_label("nodes_key", key))

    def show_design(self, design: Design | None) -> None:
        self._design = design
        self._fill()

    def step(self) -> float | None:
        """Return the user's step in degrees, or None if a round one is to be chosen."""
        return self._step.value()

    def nodes(self, design: Design) -> NodeTable:
        """Return a design's nodes at the step that is set here."""
        return node_table(design.crs, design.study_area.territory, self.step())

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._fill()

    def _fill(self) -> None:
        self._table.texts.fill(NodeTable.header(), [])
        self._show_warning("", Style.WARNING)
        if self._design is None or not self.isVisible():
            return
        try:
            nodes = self.nodes(self._design)
        except INPUT_ERRORS as error:
            self._show_warning(error_message(error), Style.ERROR)
            return
        self._step.show_fitted(nodes.step)
        outside = {row for row, is_inside in enumerate(nodes.is_inside) if not is_inside}
        self._table.texts.fill(nodes.header(), nodes.rows(), dimmed=outside)
        self._table.resizeColumnsToContents()
        self._show_warning(nodes.warning, Style.WARNING)

    def _show_warning(self, text: str, style: str) -> None:
        self._warning.setText(text)
        self._warning.setStyleSheet(style)
        self._warning.setVisible(bool(text))
