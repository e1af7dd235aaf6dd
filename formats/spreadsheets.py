"""Writing text to a CSV or a workbook so that a spreadsheet does not run it as a formula."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence

from .formula_guard import guarded

_GDAL_FORMULA = "of:="  # GDAL writes a workbook's text that starts so as a formula


def workbook_text(text: str) -> str:
    """Return a text for an XLSX or ODS file, with a space in front if GDAL would write a formula."""
    return " " + text if text.startswith(_GDAL_FORMULA) else text


def csv_file(rows: Iterable[Sequence[str]]) -> bytes:
    """Return the bytes of a CSV that Excel opens correctly where the decimal mark is a comma."""
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(map(guarded, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")
