"""The table of the file's rows, as the importer read them."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QModelIndex, QPoint, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QPainter, QTextOption
from qgis.PyQt.QtWidgets import QAbstractItemView, QMenu

from ...formats.catalogue import ColumnRole, RowRole, with_role
from ...toolkit.crs import Axes, axes_of
from ...toolkit.text import tr
from .colours import SKIPPED, WARNING, Highlight
from .record_table import RecordModel, RecordTable
from .workflow import FileRow, FileTable, Preview

# The line's number and what it was read as stand before the file's own columns.
_LINE = 0
_READ_AS = 1
_FIRST_CELL = 2
_MAX_COLUMNS = 100
_MAX_COLUMN_WIDTH = 200  # pixels


def _column_names(axes: Axes) -> dict[ColumnRole | None, str]:
    return {
        ColumnRole.NAME: tr("Point"),
        ColumnRole.NORTH: axes.x_label,
        ColumnRole.EAST: axes.y_label,
        ColumnRole.HEIGHT: tr("Height"),
        ColumnRole.CODE: tr("Code"),
        ColumnRole.PARCEL: tr("Parcel"),
        ColumnRole.CONTOUR: tr("Contour"),
        ColumnRole.AREA: tr("Area"),
        None: tr("Not used"),
    }


def _row_names() -> dict[RowRole | None, str]:
    return {
        RowRole.POINT: tr("point"),
        RowRole.TITLE: tr("title"),
        RowRole.HEADER: tr("header"),
        RowRole.PAGE: tr("new page"),
        RowRole.PARCEL_HEADING: tr("new parcel"),
        RowRole.CONTOUR_HEADING: tr("new contour"),
        RowRole.SIDE: tr("side"),
        RowRole.AREA: tr("area"),
        RowRole.TOTAL: tr("total"),
        RowRole.STATION: tr("station"),
        RowRole.OBSERVATION: tr("observation"),
        RowRole.TEXT: tr("remark"),
    }


class _Model(RecordModel):
    def __init__(self) -> None:
        super().__init__()
        self.coordinate_columns: list[int | None] = []
        self._row_names = _row_names()

    def text(self, record: FileRow, column: int) -> str:
        if column == _LINE:
            return str(record.line)
        if column == _READ_AS:
            name = self._row_names.get(record.role, "")
            return f"{name} ⚠".strip() if record.warning else name
        cell = column - _FIRST_CELL
        return record.cells[cell] if cell < len(record.cells) else ""

    def highlight(self, record: FileRow) -> Highlight | None:
        if record.warning:
            return WARNING
        return None if record.role in (RowRole.POINT, None) else SKIPPED

    def tooltip(self, record: FileRow) -> str:
        return record.warning or ("" if record.point else " ".join(record.cells))

    def is_number(self, column: int) -> bool:
        return column == _LINE or column - _FIRST_CELL in self.coordinate_columns


class RowsTable(RecordTable):
    """A table of the file's rows, in which a click on a column's header changes its role."""

    layout_chosen = pyqtSignal(object)  # a Layout, or None for the one that is detected
    row_chosen = pyqtSignal(object)  # a FileRow

    def __init__(self) -> None:
        self._model = _Model()
        super().__init__("rows", self._model)
        self._table = FileTable()
        self._axes = Axes()
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.selectionModel().currentRowChanged.connect(self._row_changed)
        header = self.horizontalHeader()
        header.setSectionsClickable(True)
        header.sectionClicked.connect(self._show_role_menu)

    def show_rows(self, preview: Preview) -> None:
        """Show a preview's rows, and scroll to the first that has a warning."""
        self._table = table = preview.table
        self._axes = axes_of(preview.crs)
        roles = {column: role for role, column in table.layout.items()}
        names = _column_names(self._axes)
        width = min(max((len(row.cells) for row in table.rows), default=0), _MAX_COLUMNS)
        titles = [names[roles.get(column)] for column in range(width)]
        if table.can_assign_columns:
            titles = [f"{title} ▾" for title in titles]
        tooltip = tr("Click a column's header to say what it holds.")
        self.horizontalHeader().setToolTip(tooltip if table.can_assign_columns else "")
        axes = (ColumnRole.NORTH, ColumnRole.EAST)
        self._model.coordinate_columns = list(map(table.layout.get, axes))
        self._model.show(table.rows, [tr("Line"), tr("Read as"), *titles] if table.rows else [])
        self.fit_columns(_MAX_COLUMN_WIDTH)
        first_warning = next((index for index, row in enumerate(table.rows) if row.warning), None)
        if first_warning is not None:
            self.scrollTo(self._model.index(first_warning, _LINE))

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        if not self._model.records:
            invitation = tr(
                "Open a coordinate catalogue (text, Excel, an instrument's file) or a cadastral "
                "exchange file (XML, IN4), drop it here, or paste rows copied from a table."
            )
            room = self.viewport().rect().adjusted(60, 0, -60, 0)
            centred = QTextOption(Qt.AlignmentFlag.AlignCenter)
            QPainter(self.viewport()).drawText(QRectF(room), invitation, centred)

    def _row_changed(self, current: QModelIndex) -> None:
        if current.isValid():
            self.row_chosen.emit(self._model.records[current.row()])

    def _show_role_menu(self, section: int) -> None:
        column = section - _FIRST_CELL
        if column < 0 or not self._table.can_assign_columns:
            return
        present = next(
            (role for role, index in self._table.layout.items() if index == column), None
        )
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for role, name in _column_names(self._axes).items():
            action = menu.addAction(name)
            action.setCheckable(True)
            action.setChecked(role == present)
            action.triggered.connect(partial(self._give_role, column, role))
        menu.addSeparator()
        reset = menu.addAction(tr("As found from the file"))
        reset.triggered.connect(lambda: self.layout_chosen.emit(None))
        header = self.horizontalHeader()
        below_header = QPoint(header.sectionViewportPosition(section), header.height())
        menu.popup(header.mapToGlobal(below_header))

    def _give_role(self, column: int, role: ColumnRole | None, _checked: bool = False) -> None:
        self.layout_chosen.emit(with_role(self._table.layout, column, role))
