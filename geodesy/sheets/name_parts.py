"""Splitting a map sheet's name into its single sheets, and each into a row letter and parts."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..errors import Message
from .scales import BAND_LETTERS, CAP_LETTER

_BETWEEN_SHEETS = re.compile("[,_]")
# (Ю.П.), (Пд. п.) or (S) after the name of a southern sheet. The first two need no brackets.
_SOUTH_AFTER = re.compile(r"\s*\(\s*(?:(?:Ю|ПД)\.?\s*П\.?|S)\s*\)$|\s+(?:Ю|ПД)\.?\s*П\.?$")
# N and S are rows too, but a row is followed by a number, and a hemisphere by a letter.
_HEAD = re.compile(
    r"""
    (?P<file_mark> [XХ] (?=[^\W\d]) )?                  # of a southern sheet's file
    (?: (?P<hemisphere> [NS] ) [ ]? (?=[^\W\d]) )?      # of the international form
    (?P<row> . )
    (?P<rest> .* )
    """,
    re.VERBOSE | re.DOTALL,
)
_COLUMN_FIRST = re.compile(r"[\s-]*[0-9]")
# A part of a name: a number after a bracket, a number, a Roman numeral, or any one other sign.
_TOKEN = re.compile(r"\(\s*[0-9]+|[0-9]+|[IVXІХУ]{2,}|[^\s)-]")
_DASH_BEFORE_NOTHING = re.compile(r"-\s*(-|\)|$)")
_AT_MOST_ONE_PAIR_OF_BRACKETS = re.compile(r"[^()]*(\([^()]*\)[^()]*)?")
# Cyrillic for Latin; some books call the cap W.
_ROW_LOOK_ALIKES = str.maketrans("АВСЕНІКМОРТW", "ABCEHIKMOPTZ")
# These rows are also cells, with which a further sheet's ending may begin: T-47-4-A-a-1,2,b-1,2.
_ROWS_LIKE_CELLS = "ABCD"


class BadName(Exception):
    """The reason why a name cannot be read. The reader turns it into a `GeodesyError`."""

    def __init__(self, reason: Message) -> None:
        self.reason = reason


class SplitName(NamedTuple):
    """The name of one single sheet, split into its parts.

    In a joined sheet's name, the parts shared with the previous sheet are filled in.
    """

    letter: str  # the row's, in Latin
    is_south: bool
    is_international: bool
    parts: list[str]  # the column, then the cells; none for a polar cap

    @property
    def band(self) -> int:
        """The row of million sheets, counted north from the equator; −1 is the first south of it."""
        from_equator = BAND_LETTERS.index(self.letter)
        return -from_equator - 1 if self.is_south else from_equator


def split_name(text: str) -> list[SplitName]:
    """Split a name, given in capitals, into its single sheets.

    Each sheet after the first is named in full, or by the ending in which it differs.
    """
    text, is_south = _SOUTH_AFTER.subn("", text)
    if not text:
        raise BadName(Message("it is empty"))
    first, *further = _BETWEEN_SHEETS.split(text)
    sheets = [_split_full_name(first, bool(is_south))]
    for piece in further:
        if _is_full_name(piece.strip(), sheets[0].letter):
            sheets.append(_split_full_name(piece.strip(), bool(is_south)))
        else:
            sheets.append(_with_ending(sheets[-1], piece))
    return sheets


def _is_full_name(piece: str, first_letter: str) -> bool:
    head = _HEAD.match(piece)
    if not head or not _COLUMN_FIRST.match(head["rest"]):
        return False
    letter = head["row"].translate(_ROW_LOOK_ALIKES)
    return letter == first_letter or (letter in BAND_LETTERS and letter not in _ROWS_LIKE_CELLS)


def _split_full_name(piece: str, is_name_south: bool) -> SplitName:
    piece, is_piece_south = _SOUTH_AFTER.subn("", piece)
    head = _HEAD.match(piece)
    if not head:
        raise BadName(Message("a part is missing"))
    letter = head["row"].translate(_ROW_LOOK_ALIKES)
    if letter not in BAND_LETTERS:
        raise BadName(
            Message("the row “{part}” is not a Latin letter from A to V", part=head["row"])
        )
    if letter == CAP_LETTER and head["rest"]:
        raise BadName(Message("the polar cap has no part “{part}”", part=head["rest"]))
    is_marked_south = is_name_south or bool(is_piece_south or head["file_mark"])
    if is_marked_south and head["hemisphere"] == "N":
        raise BadName(Message("it is marked both as northern and as southern"))
    return SplitName(
        letter=letter,
        is_south=is_marked_south or head["hemisphere"] == "S",
        is_international=head["hemisphere"] is not None,
        parts=[] if letter == CAP_LETTER else _parts(head["rest"]),
    )


def _with_ending(earlier: SplitName, piece: str) -> SplitName:
    """Return the previous sheet's name with its last parts replaced by those of `piece`."""
    ending = _parts(piece)
    if len(ending) > len(earlier.parts):
        raise BadName(Message("“{part}” does not continue the name", part=piece.strip()))
    return earlier._replace(parts=earlier.parts[: -len(ending)] + ending)


def _parts(text: str) -> list[str]:
    parts = _TOKEN.findall(text)
    if not parts or _DASH_BEFORE_NOTHING.search(text):
        raise BadName(Message("a part is missing"))
    if not _AT_MOST_ONE_PAIR_OF_BRACKETS.fullmatch(text):
        raise BadName(Message("its brackets do not match"))
    return parts
