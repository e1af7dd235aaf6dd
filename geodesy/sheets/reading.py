"""Reading sheets' names as people type them."""

from __future__ import annotations

import re
import unicodedata
from enum import IntEnum

import numpy as np

from ..errors import GeodesyError, Message
from .cells import Cells
from .scales import (
    CAP_LETTER,
    CYRILLIC_CELLS,
    LATIN_CELLS,
    MILLION,
    ROW_LETTERS,
    SCALES,
    Label,
    Scale,
    roman,
)
from .writing import label, names

_DASHES = re.compile(r"[\u2010-\u2015\u2212\u00ad]")
_SOUTH = re.compile(r"\s*\(\s*(?:Ю\.?\s*П\.?|S)\s*\)$|\s+Ю\.?\s*П\.?$|^[XХ](?=[^\W\d])")
_TOKEN = re.compile(r"\(\s*[0-9]+|[0-9]+|[IVXІХУ]{2,}|[^\s)-]")
_ROW_LOOK_ALIKES = str.maketrans("АВСЕНІКМОРТW", "ABCEHIKMOPTZ")
_ROMAN_LOOK_ALIKES = str.maketrans("ІХУ", "IXV")
_ROMAN = {roman(number): number for number in range(1, 40)}
_LETTERS = {
    **{letter: number for number, letter in enumerate(CYRILLIC_CELLS, 1)},
    **{letter: number for number, letter in enumerate(LATIN_CELLS, 1)},
    "И": 9,  # the ninth letter in Russian books
    "E": 6,  # Latin, for the Cyrillic е
    "I": 9,
    "С": 3,  # Cyrillic, for the Latin C
}
_LONGEST_NAME = 200


class Alphabet(IntEnum):
    """What a Latin B means: the look-alike of Cyrillic В (third), or the second of A to D."""

    UNKNOWN = 0
    CYRILLIC = 1
    LATIN = 2


class _Fault(Exception):
    def __init__(self, reason: Message) -> None:
        self.reason = reason


def read_name(text: str, alphabet: Alphabet = Alphabet.UNKNOWN, file_name: bool = False) -> Cells:
    """The one sheet that a name means. With `file_name`, the count of digits gives the scale."""
    found = readings(text, alphabet, file_name)
    if len(found) > 1:
        raise GeodesyError(
            "“{name}” has a Latin B, so it is either {first} or {second}. Type the Cyrillic letter, "
            "or say which alphabet the names use.",
            name=text.strip(),
            first=names(found[0])[0],
            second=names(found[1])[0],
        )
    return found[0]


def readings(
    text: str, alphabet: Alphabet = Alphabet.UNKNOWN, file_name: bool = False
) -> list[Cells]:
    """The sheet that a name means, or both if nothing settles a Latin B."""
    tidy = _DASHES.sub("-", unicodedata.normalize("NFKC", text[: _LONGEST_NAME + 1])).strip()
    found, faults = [], []
    for value_of_b in _values_of_b(tidy, alphabet):
        try:
            if len(text) > _LONGEST_NAME:
                raise _Fault(Message("it is too long"))
            found.append(_Reader(value_of_b, file_name).read(tidy.upper()))
        except _Fault as fault:
            faults.append(fault.reason)
    if not found:
        raise GeodesyError(
            "“{name}” is not a sheet's name: {reason}.", name=text.strip()[:60], reason=faults[0]
        )
    return found


def _values_of_b(text: str, alphabet: Alphabet) -> tuple[int, ...]:
    cells = _SOUTH.sub("", text.upper())[1:]
    if "B" not in cells or alphabet == Alphabet.LATIN:
        return (2,)
    if alphabet == Alphabet.CYRILLIC:
        return (3,)
    is_latin, is_cyrillic = bool(re.search("[CD]", cells)), bool(re.search("[А-ИІ]", cells))
    # Where small letters belong, a small b looks more like б than like в.
    if is_latin == is_cyrillic or (is_cyrillic and re.search(r"[А-Г]\W*b|\(\s*\d+\W*b", text)):
        return 3, 2
    return (2,) if is_latin else (3,)


class _Reader:
    def __init__(self, value_of_b: int, file_name: bool) -> None:
        self._letters = {**_LETTERS, "B": value_of_b}
        self._file_name = file_name

    def read(self, text: str) -> Cells:
        text, is_south = _SOUTH.subn("", text)
        if not text:
            raise _Fault(Message("it is empty"))
        letter, rest = text[0].translate(_ROW_LOOK_ALIKES), text[1:]
        if letter not in ROW_LETTERS + CAP_LETTER:
            raise _Fault(
                Message("the row “{part}” is not a Latin letter from A to V", part=text[0])
            )
        band = (ROW_LETTERS + CAP_LETTER).index(letter)
        band = -band - 1 if is_south else band
        if letter == CAP_LETTER:
            if rest:
                raise _Fault(Message("the polar cap has no part “{part}”", part=rest))
            return Cells.holding(MILLION, [band], [0], joined=False)

        path: list[str] = []
        sheets = []
        for piece in re.split("[,_]", rest):
            tokens = _tokens(piece)
            if path and len(tokens) > len(path):
                raise _Fault(Message("“{part}” does not continue the name", part=piece.strip()))
            path = path[: len(path) - len(tokens)] + tokens if path else tokens
            sheets.append(self._single(band, path))
        return _as_one(sheets)

    def _single(self, band: int, tokens: list[str]) -> tuple[Scale, int, int]:
        if not _is_number(tokens[0]) or not 1 <= int(tokens[0]) <= MILLION.columns:
            raise _Fault(Message("the column “{part}” is not from 1 to 60", part=tokens[0]))
        scale, row, column = MILLION, band, int(tokens[0]) - 1
        for token in tokens[1:]:
            scale, number = self._cell(scale, token)
            down, across = divmod(number - 1, scale.cuts)
            row, column = (row + 1) * scale.cuts - 1 - down, column * scale.cuts + across
        return scale, row, column

    def _cell(self, parent: Scale, token: str) -> tuple[Scale, int]:
        """The scale and the number of the cell that a part of a name picks in its parent."""
        children = [scale for scale in SCALES if scale.parent is parent]
        if not children:
            raise _Fault(
                Message(
                    "“{part}” follows a sheet of {scale}, which is not cut",
                    part=token,
                    scale=parent,
                )
            )
        found = [(scale, n) for scale in children if (n := self._number(scale, token)) is not None]
        if len(found) > 1:  # digits, which stand for letters and numerals too
            by_width = [(scale, n) for scale, n in found if scale.digits == len(token)]
            is_numbered = [(scale, n) for scale, n in found if scale.label == Label.NUMBER]
            found = (by_width if self._file_name else is_numbered) or by_width or found
        if found and 1 <= found[0][1] <= found[0][0].cuts ** 2:
            return found[0]
        choices = map(_choices, [found[0][0]] if found else children)
        raise _Fault(
            Message(
                "the part “{part}” is not one of {choices}",
                part=token.lstrip("( ") or token,
                choices=", ".join(choices),
            )
        )

    def _number(self, scale: Scale, token: str) -> int | None:
        """A part as a cell's number at a scale, if it has that scale's form."""
        if token.startswith("("):
            return int(token[1:]) if scale.label == Label.BRACKETED and token[1:] else None
        if _is_number(token):
            return None if scale.label == Label.BRACKETED and len(token) != 3 else int(token)
        if scale.label == Label.ROMAN:
            return _ROMAN.get(token.translate(_ROMAN_LOOK_ALIKES))
        number = self._letters.get(token) if scale.label in (Label.CAPITAL, Label.SMALL) else None
        return number if number and number <= scale.cuts**2 else None


def _choices(scale: Scale) -> str:
    if scale.label == Label.BRACKETED:
        return f"(1)…({scale.cuts**2})"
    return f"{label(scale, 1)}…{label(scale, scale.cuts**2)}"


def _is_number(token: str) -> bool:
    return token.isascii() and token.isdigit()


def _tokens(piece: str) -> list[str]:
    tokens = _TOKEN.findall(piece)
    if not tokens or re.search(r"-\s*(-|\)|$)", piece):
        raise _Fault(Message("a part is missing"))
    if not re.fullmatch(r"[^()]*(\([^()]*\)[^()]*)?", piece):
        raise _Fault(Message("its brackets do not match"))
    return tokens


def _as_one(sheets: list[tuple[Scale, int, int]]) -> Cells:
    """One single sheet, or the joined sheet that several make up."""
    scale, row, column = sheets[0]
    whole = Cells.holding(scale, np.array([row]), np.array([column]), joined=len(sheets) > 1)
    first, span = int(whole.column[0]), int(whole.span[0])
    if sheets != [(scale, row, first + step) for step in range(span)]:
        raise _Fault(
            Message(
                "these sheets are not published as one; the sheet there is {name}",
                name=names(whole)[0],
            )
        )
    return whole
