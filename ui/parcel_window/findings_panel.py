"""The panel that lists the problems that the check has found, and the shifts of the fitting."""

from __future__ import annotations

from qgis.PyQt.QtCore import QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QListView, QTabWidget

from ...toolkit.text import fixed, tr
from .colours import ERROR, SUCCESS, WARNING, Highlight
from .record_table import RecordModel, RecordTable
from .workflow import Preview, ProblemRow, ShiftRow

_MAX_COLUMN_WIDTH = 220  # pixels
_SHIFT_COLUMN = 2


class _Problems(RecordModel):
    """A sentence for each problem. If there is none, the one record is the text that says so."""

    def text(self, record: ProblemRow | str, column: int) -> str:
        if isinstance(record, str):
            return record
        return f"{tr('Error') if record.is_error else tr('Warning')}. {record.message}"

    def highlight(self, record: ProblemRow | str) -> Highlight:
        if isinstance(record, str):
            return SUCCESS
        return ERROR if record.is_error else WARNING

    def tooltip(self, record: ProblemRow | str) -> str:
        return ""

    def is_number(self, column: int) -> bool:
        return False


class _Shifts(RecordModel):
    def text(self, record: ShiftRow, column: int) -> str:
        return (record.parcel, record.point, fixed(record.length, 3))[column]

    def highlight(self, record: ShiftRow) -> None:
        return None

    def tooltip(self, record: ShiftRow) -> str:
        return ""

    def is_number(self, column: int) -> bool:
        return column == _SHIFT_COLUMN


class FindingsPanel(QTabWidget):
    """A tab of problems and a tab of shifts. It is hidden while nothing is checked."""

    problem_chosen = pyqtSignal(object)  # a ProblemRow
    shift_chosen = pyqtSignal(object)  # a ShiftRow

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("findings")
        self._problems = _Problems()
        self._shifts = _Shifts()
        self._list = QListView()
        self._list.setObjectName("problems")
        self._problems.setParent(self._list)
        self._list.setModel(self._problems)
        self._list.setWordWrap(True)
        self._list.setSpacing(1)
        self._list.setResizeMode(QListView.ResizeMode.Adjust)
        self._list.setLayoutMode(QListView.LayoutMode.Batched)
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._table = RecordTable("shifts", self._shifts)
        for view in (self._list, self._table):
            self.addTab(view, "")
            view.clicked.connect(self._choose)
            view.selectionModel().currentRowChanged.connect(self._choose)

    def show_findings(self, preview: Preview) -> None:
        """Show a preview's findings: the shifts on top, unless there are errors or no shifts."""
        problems = preview.problems
        self.setHidden(problems is None)
        self._problems.show([_all_clear(preview)] if problems == [] else problems or [], [""])
        errors = sum(problem.is_error for problem in problems or ())
        warnings = len(problems or ()) - errors
        title = tr("Errors: {errors}, warnings: {warnings}", errors=errors, warnings=warnings)
        self.setTabText(self.indexOf(self._list), title)

        shifts = preview.shifts
        self._shifts.show(shifts, [tr("Parcel"), tr("Point"), tr("Shift, m")])
        self._table.fit_columns(_MAX_COLUMN_WIDTH)
        largest = max((shift.length for shift in shifts), default=0)
        title = tr("Shifts: {count}, up to {largest:.3f} m", count=len(shifts), largest=largest)
        self.setTabText(self.indexOf(self._table), title)
        self.setTabVisible(self.indexOf(self._table), bool(shifts))
        self.setCurrentWidget(self._table if shifts and not errors else self._list)

    def _choose(self, index: QModelIndex) -> None:
        record = index.model().records[index.row()] if index.isValid() else None
        if isinstance(record, ProblemRow):
            self.problem_chosen.emit(record)
        elif isinstance(record, ShiftRow):
            self.shift_chosen.emit(record)


def _all_clear(preview: Preview) -> str:
    if preview.has_neighbours:
        return tr("No problem is found. This is not the register's own check.")
    return tr("No problem is found, but there are no neighbours to check against.")
