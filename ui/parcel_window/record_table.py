"""What the window's two tables share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from .colours import Mark

_MEASURED_ROWS = 40  # for the columns' widths


class RecordModel(QAbstractTableModel):
    """A row for each record. Only those in sight are ever asked for, so any count is quick."""

    def __init__(self) -> None:
        super().__init__()
        self.records: Sequence[Any] = []
        self.titles: list[str] = []

    def show(self, records: Sequence[Any], titles: list[str]) -> None:
        self.beginResetModel()
        self.records = records
        self.titles = titles
        self.endResetModel()

    def text(self, record: Any, column: int) -> str:
        raise NotImplementedError

    def mark(self, record: Any) -> Mark | None:
        raise NotImplementedError

    def hint(self, record: Any) -> str:
        raise NotImplementedError

    def is_number(self, column: int) -> bool:
        raise NotImplementedError

    def rowCount(self, parent: Any = None) -> int:
        return len(self.records)

    def columnCount(self, parent: Any = None) -> int:
        return len(self.titles)

    def headerData(self, section: int, orientation: Any, role: Any = None) -> str | None:
        is_title = orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return self.titles[section] if is_title and section < len(self.titles) else None

    def data(self, index: QModelIndex, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        record = self.records[index.row()]
        roles = Qt.ItemDataRole
        if role == roles.DisplayRole:
            return self.text(record, index.column())
        if role == roles.ToolTipRole:
            return self.hint(record) or None
        if role == roles.TextAlignmentRole and self.is_number(index.column()):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role in (roles.BackgroundRole, roles.ForegroundRole) and (mark := self.mark(record)):
            return QColor(mark.ground if role == roles.BackgroundRole else mark.text)
        return None


class RecordTable(QTableView):
    def __init__(self, name: str, model: RecordModel) -> None:
        super().__init__()
        self.setObjectName(name)
        model.setParent(self)
        self.setModel(model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setWordWrap(False)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(_MEASURED_ROWS)
        rows = self.verticalHeader()
        rows.hide()
        rows.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 6)

    def fit_columns(self, widest: int) -> None:
        """A title or a remark in one cell must not push the rest out of sight."""
        self.resizeColumnsToContents()
        header = self.horizontalHeader()
        for column in range(header.count()):
            least = header.sectionSizeHint(column)
            self.setColumnWidth(column, max(least, min(self.columnWidth(column), widest)))
