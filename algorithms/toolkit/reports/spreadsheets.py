"""Text in the cells of a CSV or a workbook, which a spreadsheet must not run as a formula."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence

# A spreadsheet may skip spaces before a formula's first sign.
_FORMULA_START = re.compile(r"\s*[=+\-@]")
# Nothing here can be run, and an apostrophe would spoil it for programs that read numbers.
_SIGNED_FIGURES = re.compile(r"\s*[+-][\d\s.,°′″'\"]*([eE][+-]?\d+)?")
_GDAL_FORMULA = "of:="  # GDAL writes a workbook's text that starts so as a formula


def csv_text(text: str) -> str:
    """Return a text as a CSV's cell: after an apostrophe, if it would be taken for a formula."""
    is_formula = _FORMULA_START.match(text) and not _SIGNED_FIGURES.fullmatch(text)
    return "'" + text if is_formula else text


def workbook_text(text: str) -> str:
    """Return a text as GDAL must be given it for an XLSX or ODS file."""
    return " " + text if text.startswith(_GDAL_FORMULA) else text


def csv_file(rows: Iterable[Sequence[str]]) -> bytes:
    """Return a CSV that Excel opens rightly where the decimal mark is a comma."""
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(map(csv_text, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")
