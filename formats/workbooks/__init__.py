"""The sheets of a workbook as rows of text."""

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
    """By its content too: programs save plain text under the name .xls."""
    is_binary = first_bytes(path).startswith((OLE_MARK, ZIP_MARK))
    return is_binary and Path(path).suffix.lower() in (*DRIVERS, ".xls")


def read_workbook(path: str) -> dict[str, Sheet]:
    """The sheets that are filled, by name."""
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
    """A workbook stores some numbers with an exponent, and with all their digits."""
    cell = " ".join(cell.split())
    return f"{float(cell):.9f}" if _SCIENTIFIC.fullmatch(cell) else cell
