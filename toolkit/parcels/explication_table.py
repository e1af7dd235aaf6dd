"""An explication's printed table and notes, the same in its report and in a statement."""

from __future__ import annotations

from collections.abc import Sequence

from ...formats import HECTARE
from ...geodesy.cancelling import checked
from ...geodesy.rounding import AREA_DECIMALS
from ...reports import Align, Row, Table, TableColumn
from ..text import fixed, tr
from .explication import ExplicationRow


def explication_table(rows: Sequence[ExplicationRow], area: float, class_title: str) -> Table:
    """Return the table of these rows and their total.

    `area` is the exact m² of the whole, and `class_title` heads the column of classes.
    """
    columns = [
        TableColumn(class_title, 0.56, Align.LEFT),
        TableColumn(tr("Exact area, m²"), 0.22),
        TableColumn(tr("Balanced area, ha"), 0.22),
    ]
    body = [Row(_cells(row.title, row.area, row.balanced_area)) for row in checked(rows)]
    total = _cells(tr("Total"), area, sum(row.balanced_area for row in rows))
    return Table(columns, [*body, Row(total, is_bold=True)])


def balancing_note() -> str:
    """Return the note that says how the hectares are rounded."""
    return tr(
        "The hectares add up to the parcel's: each row is rounded down to 1 m², and the missing "
        "units go to the largest remainders."
    )


def slivers_note(areas: Sequence[float]) -> str:
    """Return the note on the slivers that have no row, given the m² of each."""
    return tr(
        "Slivers under 3 cm wide that come to 0.0000 ha and have no row: {count}, {area:.2f} m² "
        "in all.",
        count=len(areas),
        area=sum(areas),
    )


def _cells(title: str, area: float, balanced_area: int) -> list[str]:
    return [title, fixed(area, AREA_DECIMALS), fixed(balanced_area / HECTARE, 4)]
