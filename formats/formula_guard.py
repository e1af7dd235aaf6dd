"""The apostrophe that keeps a spreadsheet from running a CSV's text: putting it, and taking it off."""

from __future__ import annotations

import re

_MARK = "'"
# A spreadsheet may skip spaces before a formula's first sign.
_FORMULA_START = r"\s*[=+\-@]"
_MARKED = re.compile(rf"{_MARK}(?:{_MARK}|{_FORMULA_START})")
# Nothing here can be run, and an apostrophe would spoil it for programs that read numbers.
_SIGNED_FIGURES = re.compile(r"\s*[+-][\d\s.,°′″'\"]*([eE][+-]?\d+)?")


def guarded(text: str) -> str:
    """Return a text as a CSV's cell: after an apostrophe, if it would be run or would lose its own."""
    is_formula = re.match(_FORMULA_START, text) and not _SIGNED_FIGURES.fullmatch(text)
    return _MARK + text if is_formula or is_guarded(text) else text


def is_guarded(cell: str) -> bool:
    return cell.startswith(_MARK) and bool(_MARKED.match(cell))


def unguarded(cell: str) -> str:
    """Return the text that `guarded` made a cell of."""
    return cell.removeprefix(_MARK) if is_guarded(cell) else cell
