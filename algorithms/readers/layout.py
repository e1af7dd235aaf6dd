"""Which column of a catalogue holds what: from its header, or else from its values."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby
from statistics import median
from typing import Callable

from ...geodesy import GeodesyError

# A role's column: "north", "east", and perhaps "name", "height", "parcel" and "contour".
Layout = dict[str, int]
Reader = Callable[[str], "float | None"]

_LEAD = r"((координат[аи]|coord\w*)\W*)?"
_NORTH, _EAST = "north|northing|північ|север", "east|easting|схід|восток"
_UNIT = r"(\W+(м|m|град|deg)?\W*)?$"
_OWN = r"((№|номер|назва|название|name of|no)\W*)?(земельн\w+ )?"
_TITLES = {
    # A direction in words overrules the letter: "X (east)".
    "north": rf"{_LEAD}([xхbв]|lat|latitude|x_north|широта|([xхyу]\W+)?({_NORTH})){_UNIT}",
    "east": rf"{_LEAD}([yуl]|lon|long|longitude|y_east|довгота|долгота|([xхyу]\W+)?({_EAST})){_UNIT}",
    "height": rf"([hнz]|(height|elev\w*|в[иы]сота|відмітка|отметка|позначка)(\W+([hнz]|точки))?){_UNIT}",
    "name": r".*(point|точк|точок|пункт|знак|corner)",
    "parcel": rf"{_OWN}(parcel|plot|cadnum|cadastral|діл|участ|кад|па[йю]\b|пол[ея]\b)",
    "contour": rf"{_OWN}(контур|contour|ring)",
    "label": r".*(name|назв|ім.я|имя)",
    "number": r"(№|#|n|no|nr|id|pt|номер|number)\b|№",
}
_PATTERNS = {role: re.compile(pattern, re.IGNORECASE) for role, pattern in _TITLES.items()}
_ANGULAR = re.compile(r"[bвl]|широт|довгот|долгот", re.IGNORECASE)
_TYPED = {"name": "name", "x": "north", "y": "east", "h": "height", "parcel": "parcel"}


def from_header(cells: Sequence[str], in_degrees: bool) -> Layout | None:
    found: dict[str, list[int]] = {role: [] for role in _PATTERNS}
    for index, cell in enumerate(cells):
        role = next((role for role, pattern in _PATTERNS.items() if pattern.match(cell[:80])), None)
        if role:
            found[role].append(index)
    if not found["north"] and "N" in cells and "E" in cells:
        found["north"] = [max(index for index, cell in enumerate(cells) if cell == "N")]
        found["east"] = [cells.index("E")]
        found["number"].remove(found["north"][0])
    if not found["north"] or not found["east"]:
        return None
    for axis in ("north", "east"):  # a file may have both B, L and X, Y; or L for a length
        found[axis].sort(key=lambda index: bool(_ANGULAR.match(cells[index])) != in_degrees)
    first = min(found["north"][0], found["east"][0])
    # Of rival columns, a name comes before the coordinates and a height after them.
    names = found.pop("name") + found.pop("label") + found.pop("number")
    found["name"] = sorted(names, key=lambda index: index > first)
    found["height"].sort(key=lambda index: index < first)
    found["parcel"] = found["parcel"] or found.pop("contour")
    return {role: indexes[0] for role, indexes in found.items() if indexes}


def from_text(text: str) -> Layout:
    """From a user's list such as "name, x, y, -, h"."""
    words = re.split(r"[\s,;]+", text.strip().lower().translate(str.maketrans("ху", "xy")))
    layout = {_TYPED[word]: index for index, word in enumerate(words) if word in _TYPED}
    if len(layout) + words.count("-") != len(words) or not {"north", "east"} <= set(layout):
        raise GeodesyError(
            "“{text}” does not name the columns. List them in order from name, x, y, h and "
            "parcel, with - for any other.",
            text=text,
        )
    return layout


def from_values(rows: Sequence[Sequence[str]], read: Reader, in_degrees: bool) -> Layout | None:
    """The two neighbouring columns most like coordinates, the first as "north"; None if unclear."""
    width = max(map(len, rows), default=0)
    columns = [
        [row[index] if index < len(row) else "" for row in rows] for index in range(min(width, 40))
    ]
    values = [[read(cell) for cell in column] for column in columns]
    pairs = {}
    for index in range(len(columns) - 1):
        both = [
            k
            for k, (a, b) in enumerate(zip(values[index], values[index + 1]))
            if a is not None and b is not None
        ]
        if both:
            pairs[index] = both
    most = max(map(len, pairs.values()), default=0)

    def likeness(index: int) -> float:
        if in_degrees:  # the length of the writing: a name or a height has fewer digits
            return median(
                min(_digits(columns[i][k]) for i in (index, index + 1)) for k in pairs[index]
            )
        return median(min(abs(values[i][k] or 0) for i in (index, index + 1)) for k in pairs[index])

    scores = sorted((-likeness(index), index) for index in pairs if 2 * len(pairs[index]) > most)
    if not scores or (len(scores) > 1 and scores[0][0] >= scores[1][0] * (1 if in_degrees else 3)):
        return None
    first = scores[0][1]
    layout = {"north": first, "east": first + 1}
    after = [columns[first + 2][k] for k in pairs[first]] if first + 2 < len(columns) else []
    if 2 * sum(read_plain(cell) for cell in after) > sum(map(bool, after)):
        layout["height"] = first + 2
    filled = [index for index in range(first) if any(columns[index][k] for k in pairs[first])]
    if filled:
        layout["name"] = filled[-1]
    return layout


def read_plain(cell: str) -> bool:
    return bool(re.fullmatch(r"[-−]?[\d\s]+([.,]\d*)?", cell))


def is_grouping(cells: Sequence[str]) -> bool:
    """Whether a column may name parcels: each of its values comes in one block of three or more."""
    blocks = [(value, len(list(block))) for value, block in groupby(cells)]
    return all(value and size >= 3 for value, size in blocks) and len(blocks) == len(set(cells))


def _digits(cell: str) -> int:
    """A mark of degrees or a hemisphere counts as two digits."""
    return sum(map(str.isdigit, cell)) + 2 * bool(re.search(r"\d[°\s-]\d", cell))
