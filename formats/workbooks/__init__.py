"""Reading the sheets of a workbook (.xls, .xlsx or .ods) as rows of text."""

from __future__ import annotations

import re
from pathlib import Path

from ...geodesy import GeodesyError
from ..files import OLE_MARK, ZIP_MARK, first_bytes
from .xls import read_xls
from .zipped import DRIVERS, read_zipped

# A sheet's rows, by their numbers in the spreadsheet. Empty ones may be missing.
Sheet = dict[int, list[str]]

_SCIENTIFIC = re.compile(r"-?\d\.\d+E[+-]?\d\d?", re.IGNORECASE)


def is_workbook(path: str) -> bool:
    """Return whether a file is a workbook by both name and content: programs save text as .xls too."""
    is_binary = first_bytes(path).startswith((OLE_MARK, ZIP_MARK))
    return is_binary and Path(path).suffix.lower() in (*DRIVERS, ".xls")


def read_workbook(path: str) -> dict[str, Sheet]:
    """Return the sheets that are not empty, by name. Raise `GeodesyError` if there are none."""
    read = read_xls if first_bytes(path).startswith(OLE_MARK) else read_zipped
    filled = {
        name: {number: list(map(_plain, cells)) for number, cells in rows.items()}
        for name, rows in read(path).items()
        if any(map(any, rows.values()))
    }
    if not filled:
        raise GeodesyError(
            "“{path}” is empty, damaged, under a password, or not what its name says. Open it in a "
            "spreadsheet and save it again as .xlsx.",
            path=path,
        )
    return filled


def _plain(cell: str) -> str:
    """Return a cell with single spaces, and a number that is stored with an exponent as a decimal.

    A workbook stores numbers with all their digits, so an exponent is trusted here, unlike in text.
    """
    cell = " ".join(cell.split())
    return f"{float(cell):.9f}" if _SCIENTIFIC.fullmatch(cell) else cell
