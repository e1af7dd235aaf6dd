"""Adding and removing the apostrophe that keeps a spreadsheet from running a CSV's text as a formula."""

from __future__ import annotations

import re

_MARK = "'"  # FILE FORMAT: it is read back from saved CSV files, so never change it
# A spreadsheet may skip spaces before a formula's first sign.
_FORMULA_START = r"\s*[=+\-@]"
_MARKED = re.compile(rf"{_MARK}(?:{_MARK}|{_FORMULA_START})")
# A signed number or angle cannot be run, and an apostrophe would spoil it for other programs.
_SIGNED_FIGURES = re.compile(r"\s*[+-][\d\s.,°′″'\"]*([eE][+-]?\d+)?")


def guarded(text: str) -> str:
    """Return a text as a CSV's cell, with an apostrophe in front if one is needed.

    It is needed if a spreadsheet would run the text, or if `unguarded` would remove the text's own.
    """
    is_formula = re.match(_FORMULA_START, text) and not _SIGNED_FIGURES.fullmatch(text)
    return _MARK + text if is_formula or is_guarded(text) else text


def is_guarded(cell: str) -> bool:
    """Return whether a cell starts with an apostrophe that `guarded` may have added."""
    return cell.startswith(_MARK) and bool(_MARKED.match(cell))


def unguarded(cell: str) -> str:
    """Return the text from which `guarded` made a cell."""
    return cell.removeprefix(_MARK) if is_guarded(cell) else cell
