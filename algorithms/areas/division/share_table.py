"""The rows of a table of shares: which are shares, and which their totals."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...toolkit.compat import is_null
from ...toolkit.layers import (
    Layer,
    Naming,
    check_encoding,
    check_title,
    check_whole_numbers,
    is_blank,
)
from ...toolkit.readers import UNIT, begins_like_total, is_total_label, means_together_with
from ...toolkit.run import Job
from ...toolkit.text import fixed, tr
from ..inputs import Unit, square_metres

_WORD = re.compile(r"[^\W\d]{2}")
# QGIS gives the titles as a row if the sheet has only text, as one with "1,5" in its cells may.
_AREA_TITLE = re.compile(rf"(площ|розмір|размер|area|size)\D*2?|{UNIT}", re.IGNORECASE)
# Fewer rows have no total worth writing, and the second of two equal shares would pass for it.
_FEWEST_ADDED = 2


class TableRow(NamedTuple):
    name: str
    area: float  # m²; NaN if the text is no area
    area_text: str
    label: str  # the cell that begins like a total's; empty if none does
    is_total: bool  # by its wording alone


def share_rows(job: Job) -> list[TableRow]:
    """Return the table's rows without the empty ones and the totals, of which the log is told."""
    shares: list[TableRow] = []
    subtotalled = 0  # the shares above the last row of totals
    for row in _rows(job):
        groups = (shares, shares[subtotalled:]) if row.label else ()
        adds_up = any(len(group) >= _FEWEST_ADDED and _is_sum(row, group) for group in groups)
        if row.is_total or adds_up:
            job.info(tr("The table's row of totals is left out: “{label}”.", label=row.label))
            if row.area > 0 and not any(_is_sum(row, group) for group in groups):
                _warn_of_wrong_total(job, row, shares)
            subtotalled = len(shares)
        else:
            shares.append(row)
    if len(shares) > _FEWEST_ADDED:
        _warn_of_total_as_share(job, shares)
    return shares


def _rows(job: Job) -> Iterator[TableRow]:
    table = Layer(job, "SHARES")
    area_field = table.required_field("SHARE_AREA_FIELD")
    names = Naming(table.field_index("SHARE_NAME_FIELD"))
    unit = Unit(job.choice("SHARE_UNIT"))
    check_title(table.source, area_field, lambda title: square_metres(title, unit) > 0)
    is_first = True
    for batch in table.batches((0, 0), quiet=True):
        if unit == Unit.HECTARES:
            check_whole_numbers(table.source, area_field, batch.features)
        values = batch.values(area_field)
        for feature, value, lacks_area in zip(batch.features, values, is_blank(values)):
            name = names.value(feature)
            check_encoding([name], table.title)
            if is_first and _AREA_TITLE.fullmatch(str(value).strip()):
                job.info(tr("The table's first row is taken for its titles."))
                continue
            is_first = False
            if lacks_area and not name:
                job.tally(
                    tr("An empty row of the table is left out."), [f"$id = {feature.id()}"], 1
                )
                continue
            cells = ["" if is_null(cell) else str(cell).strip() for cell in feature.attributes()]
            label = _label(name, cells)
            stands_for_name = label == name or (
                not name.strip("-–—xх") and label in cells[:area_field]
            )
            yield TableRow(
                name=name,
                area=square_metres(value, unit),
                area_text="" if lacks_area else str(value),
                label=label,
                is_total=stands_for_name and is_total_label(label),
            )


def _label(name: str, cells: Sequence[str]) -> str:
    """Return the name, or else the row's first words, if they begin like a total. A note comes later."""
    if begins_like_total(name):
        return name
    first = next((cell for cell in cells if _WORD.search(cell) and not cell[0].isdigit()), "")
    return first if begins_like_total(first) and not means_together_with(first) else ""


def _sum(rows: Sequence[TableRow]) -> float:
    return math.fsum(row.area for row in rows)


def _is_sum(total: TableRow, rows: Sequence[TableRow]) -> bool:
    return abs(total.area - _sum(rows)) < 1


def _warn_of_wrong_total(job: Job, total: TableRow, above: Sequence[TableRow]) -> None:
    job.warn(
        tr(
            "The table gives a total of {total} m², but the rows above it add up to {sum} m².",
            total=fixed(total.area, 0),
            sum=fixed(_sum(above), 0),
        )
    )


def _warn_of_total_as_share(job: Job, shares: Sequence[TableRow]) -> None:
    *above, last = shares
    if _is_sum(last, above):
        job.warn(
            tr(
                "The last row, “{name}”, is the sum of the rows above it, and is cut as a share. "
                "If it is their total, remove it or call it “Total”.",
                name=last.name or numbered_share(len(shares)),
            )
        )
    elif last.label and last.area > max(row.area for row in above):
        job.warn(
            tr(
                "The last row, “{name}”, begins like a total but is not the sum of the rows above "
                "it, and is cut as a share. If it is their total, remove it or call it “Total”.",
                name=last.label,
            )
        )


def numbered_share(number: int) -> str:
    return tr("Share {number}", number=number)
