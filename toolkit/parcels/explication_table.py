"""An explication in print, the same in its own report and in a parcel's statement."""

from __future__ import annotations

from collections.abc import Sequence

from ...formats import HECTARE
from ...geodesy.cancelling import checked
from ...geodesy.rounding import AREA_DECIMALS
from ...reports import Align, Row, Table, TableColumn
from ..text import fixed, tr
from .explication import Share


def explication_table(shares: Sequence[Share], area: float, kind_title: str) -> Table:
    """`area` is the exact m² of the whole, and `kind_title` heads the column of classes."""
    columns = [
        TableColumn(kind_title, 0.56, Align.LEFT),
        TableColumn(tr("Exact area, m²"), 0.22),
        TableColumn(tr("Balanced area, ha"), 0.22),
    ]
    rows = [Row(_cells(share.title, share.area, share.units)) for share in checked(shares)]
    total = _cells(tr("Total"), area, sum(share.units for share in shares))
    return Table(columns, [*rows, Row(total, is_bold=True)])


def balancing_note() -> str:
    return tr(
        "The hectares add up to the parcel's: each row is rounded down to 1 m², and the missing "
        "units go to the largest remainders."
    )


def slivers_note(areas: Sequence[float]) -> str:
    return tr(
        "Slivers under 3 cm wide that come to 0.0000 ha and have no row: {count}, {area:.2f} m² "
        "in all.",
        count=len(areas),
        area=sum(areas),
    )


def _cells(title: str, area: float, units: int) -> list[str]:
    return [title, fixed(area, AREA_DECIMALS), fixed(units / HECTARE, 4)]
