"""The second stage: lines of text as cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence

from ..formula_guard import unguarded

TAB = "\t"
SEMICOLON = ";"
BAR = "|"
WIDE_SPACE = "  "
SPACE = " "
COMMA = ","
# In the order of the choices of SEPARATOR.
SEPARATORS = (TAB, SEMICOLON, BAR, WIDE_SPACE, SPACE, COMMA)
# These also stand between words and inside numbers, and the first two leave no empty cells.
WHITESPACE = (WIDE_SPACE, SPACE)
IN_PROSE = (SPACE, COMMA)

_LONGEST_QUOTED_LINE = 100_000
_BARS = str.maketrans("│║¦", "|||")
# Between single spaces, numbers with spaces inside them and angles are known by coming in pairs.
_MILLIONS = r"\d\d? \d{3} \d{3}(?:[.,]\d+)?"
_THOUSANDS = r"\d{1,3} \d{3}"
_TWO_GROUPED = re.compile(
    rf"(?<!\S)({_MILLIONS}|{_THOUSANDS}[.,]\d+) "
    rf"({_MILLIONS}|\d{{3}} \d{{3}}|(?:{_THOUSANDS}|\d{{6,8}})[.,]\d+)(?!\S)"
)
_SEXAGESIMAL = r"-?\d{1,3}(?:°\s?| )\d\d?(?:['′]\s?| )\d\d?(?:[.,]\d+)?[\"″]?"
_LETTER = r"(?: (?:[NSEW]|Пн|Пд|Сх|Зх)(?!\S))?"
_NOT_A_NAME = r"(?!^(?:\d+ ){6}\d\d?(?!\S))"  # of seven whole numbers, the first names the point
_TWO_ANGLES = re.compile(
    rf"(?<!\S){_NOT_A_NAME}({_SEXAGESIMAL}{_LETTER}) ({_SEXAGESIMAL}{_LETTER})(?!\S)"
)
_SPACED_LABEL = re.compile(r"(?<!\S)([^\W\d]{1,3}) ?[=:] ?(?=-?\d)")
_COMMA_BEFORE_LABEL = re.compile(r"[,;] (?=[^\W\d]{1,3} ?=)")
_LETTERED_PAIR = re.compile(r"(?<!\S)([XХYУ]) (-?\d\S*) ([XХYУ]) (?=-?\d)")
_QUOTED_OR_WORD = re.compile(r'"([^"]*)"(?![^ ])|([^ ]+)')
_PARTED_BY_COMMAS = re.compile(r"\d, +\d.*\d, +\d|^\S*\d, +\d")
# A spreadsheet's cell with line breaks in it. One with a long number may be points, and is left.
_BROKEN_CELL = re.compile(
    r'(?<![^;,\t\n])"(?:(?!\d{5}|\d[.,]\d)[^"\n]){0,200}(?:\n(?:(?!\d{5}|\d[.,]\d)[^"\n]){0,200}){1,4}'
    r'"(?![^;,\t\n])'
)
_BREAK = "\0"  # no decoded text has one


def lines_of(content: str) -> list[str]:
    """A row that runs over several lines is put on its first, so that the numbering is kept."""
    if '"' not in content:
        return content.split("\n")
    lines = []
    for line in _BROKEN_CELL.sub(lambda cell: cell[0].replace("\n", _BREAK), content).split("\n"):
        lines.append(line.replace(_BREAK, " "))
        lines += [""] * line.count(_BREAK)
    return lines


def split_line(line: str, separator: str, in_degrees: bool) -> list[str]:
    if separator == WIDE_SPACE:
        return [_unquoted(cell.strip()) for cell in re.split(r" {2,}|\t", line.strip())]
    if separator == SPACE:
        return _words(line, in_degrees)
    if separator == BAR:
        line = line.translate(_BARS).strip()
        if line.startswith("!"):  # as old printers ruled tables
            line = line.replace("!", "|")
        line = line.removeprefix("|").removesuffix("|")
    if '"' in line and len(line) < _LONGEST_QUOTED_LINE:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    elif separator == COMMA and ", " in line and not re.search(r"\d\.\d", line):
        # "1, 5594000,12, 6324000,34", unless only a remark has such a comma.
        cells = line.split(", ") if re.search(r"\d, +-?\d", line) else line.split(",")
    else:
        cells = line.split(separator)
    return [cell.strip() for cell in cells]


def cell_at(cells: Sequence[str], index: int | None) -> str:
    """Without the apostrophe that keeps a spreadsheet from taking text for a formula."""
    return unguarded(cells[index]) if index is not None and index < len(cells) else ""


def quoted(cells: list[str]) -> str:
    """A row for a message."""
    return " | ".join(cells).strip(" |")[:120]


def _words(line: str, in_degrees: bool) -> list[str]:
    line = _COMMA_BEFORE_LABEL.sub(" ", line)
    if ", " in line and _PARTED_BY_COMMAS.search(line[:1000]):
        return [line]
    line = re.sub("[ \t]+", " ", line.strip())
    line = _LETTERED_PAIR.sub(r"\1=\2 \3=", _SPACED_LABEL.sub(r"\1=", line))
    line = (_TWO_ANGLES if in_degrees else _TWO_GROUPED).sub(_bound, line)
    if '"' not in line:
        return line.split(" ")
    return [inside or word for inside, word in _QUOTED_OR_WORD.findall(line)]


def _bound(values: re.Match[str]) -> str:
    """Each value with spaces that do not part it."""
    return " ".join(value.replace(" ", "\xa0") for value in values.groups())


def _unquoted(cell: str) -> str:
    return cell[1:-1] if re.fullmatch(r'"[^"]*"', cell) else cell
