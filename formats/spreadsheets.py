"""Text in the cells of a CSV or a workbook, which a spreadsheet must not run as a formula."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence

from .formula_guard import guarded

_GDAL_FORMULA = "of:="  # GDAL writes a workbook's text that starts so as a formula


def workbook_text(text: str) -> str:
    """Return a text as GDAL must be given it for an XLSX or ODS file."""
    return " " + text if text.startswith(_GDAL_FORMULA) else text


def csv_file(rows: Iterable[Sequence[str]]) -> bytes:
    """Return a CSV that Excel opens rightly where the decimal mark is a comma."""
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(map(guarded, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")
