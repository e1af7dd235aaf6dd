"""The lines that name a parcel or one of its contours, and the number in such a line."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...areas import UNIT

_MAX_HEADING = 200  # characters; a longer line is prose

_SUFFIX = r"(?:[:/][^\W_]+)*"  # of a parcel that is being formed: ":П1", ":ЗУ1/чзу2"
_CADASTRAL = rf"\d{{2,10}}:\d{{2}}:\d{{3,7}}:(?:\d{{1,6}}|[^\W\d_]{{1,3}}\d{{1,4}}){_SUFFIX}"
# Within its quarter, such a parcel is written ":ЗУ1" or ":11:ЗУ1".
_PROVISIONAL = rf"(?::\d{{1,6}})?:ЗУ\d{{1,4}}{_SUFFIX}"
_NUMBER = re.compile(rf"(?<![\w:])(?:{_CADASTRAL}|{_PROVISIONAL})(?![\w:])", re.IGNORECASE)

_NOUN = r"(?:ділянка|участок|поле|пай|масив|parcel|plot|lot)(?![^\W\d])"
_SHORT_NOUN = r"(?:діл|уч|:?зу)\.?(?=[ №]*\d)"
_NUMBER_WORDS = r"(?:кадастров|условн|умовн)\w+ (?:номер|№)"
_ADJECTIVES = (
    r"(?:(?:земельн|про[еє]кт|образ|формир|формув|сформ|утвор|уточн|нов|вновь|лісов|лесн)\w* ){0,3}"
)
_HEADING = re.compile(
    rf"(?:{_ADJECTIVES}{_NOUN}|{_NUMBER_WORDS}|{_SHORT_NOUN}).{{1,120}}"
    rf"|(?:{_CADASTRAL}|{_PROVISIONAL}).{{0,80}}",
    re.IGNORECASE,
)
_NUMBER_LINE = re.compile(rf"{_NUMBER_WORDS}|{_CADASTRAL}", re.IGNORECASE)
_DESIGNATED = re.compile(
    rf"{_ADJECTIVES}(?P<noun>{_NOUN}[ №]*)"
    r"(?P<designation>(?P<letters>[^\W\d_]{1,3}-?)?\d\w*(?:[-/.]\w+)*)(?=$|[ ,;(])",
    re.IGNORECASE,
)
# What must not be cut off a designation: a further one, a letter, the rest of a number, or its unit.
_MORE_OF_NAME = re.compile(
    rf".*{_NOUN}\W*\d| [^\W\dувзіи]\b(?!\.| ?=)| \w$|,\d| (?:[-–/] ?)?\d+\b(?![.,]\d| ?{UNIT})"
    rf"| {UNIT}",
    re.IGNORECASE,
)
# A pattern for the words that speak of a neighbour, to be built into others that ignore case.
NEIGHBOUR = (
    r"сум[іи]ж|смежн|межу[єю]|граничит|adjac|neighb|\b(?:від|от) \S+ до\b"
    r"|(?:^\W*(?:\d\d?[.)] ?)?|[:;,] ?)на (?:півноч|півдн|сход|заход|север|юг|восток|запад)"
    r"\w*\b(?! (?:сел|міст|город|від\b|от\b))"
)
_OF_OTHER_LAND = re.compile(rf"{NEIGHBOUR}|исходн|вихідн|\((?:частин|часть)", re.IGNORECASE)
_WITH_CONTOUR = re.compile(
    r"(?P<parcel>.*?)[ ,]*(?:[(\[] ?(?:контур\W{0,3})?|контур\W{0,3})(?P<number>\d{1,4}) ?[)\]]?",
    re.IGNORECASE,
)
_SLASHED = re.compile(r"(?P<parcel>:?[^\W\d_]{1,3}-?\d{1,4})/(?P<number>\d{1,3})")
_MAX_FIRST_CONTOUR = 2  # the first contour may have no label


class ContourLabel(NamedTuple):
    """A label such as "П1 (2)", which names one contour of a parcel."""

    parcel: str  # empty if the label is only "(2)"
    number: int

    @property
    def may_be_first(self) -> bool:
        """Whether a parcel's labelled contours may begin with this.

        "Пай 12 (101)" rather has a second number. An extract may begin with ":ЗУ1(3)".
        """
        is_designation = " " not in self.parcel and not self.parcel.isdecimal()
        return is_designation or self.number <= _MAX_FIRST_CONTOUR

    def is_of(self, heading: str) -> bool:
        """Whether the contour belongs to a parcel: "П1 (2)" does to "Земельна ділянка П1"."""
        match = _designated(heading)
        names = ("", heading, short_name(heading), match["designation"] if match else "")
        numbers = parcel_numbers(heading)
        is_short_form = "ЗУ" in self.parcel and any(own.endswith(self.parcel) for own in numbers)
        return self.parcel in (*names, *numbers) or is_short_form


def contour_label(text: str) -> ContourLabel | None:
    """Return the label of a contour; None for any other text.

    "Пай (2)" and "Іваненко (2)" are none: the number in brackets is all that tells those apart.
    """
    match = _WITH_CONTOUR.fullmatch(text) if len(text) <= _MAX_HEADING else None
    if match is None:
        return None
    parcel = match["parcel"]
    is_name = " " not in parcel or is_parcel_heading(parcel)
    is_numbered = is_name and parcel[-1:].isdigit()
    return ContourLabel(parcel, int(match["number"])) if is_numbered or not parcel else None


def slashed_label(text: str) -> ContourLabel | None:
    """Return a text such as "П1/2" as a contour's label, though it may name a parcel or a point."""
    match = _SLASHED.fullmatch(text)
    return ContourLabel(match["parcel"], int(match["number"])) if match else None


def is_parcel_heading(text: str) -> bool:
    """Whether a text is such as "Ділянка 2" or "Проектна ділянка П1", or starts with a number."""
    return bool(_HEADING.fullmatch(text))


def is_number_line(text: str) -> bool:
    """Whether a heading only gives a cadastral number, as it may beside the parcel's real heading."""
    return bool(_NUMBER_LINE.match(text))


def parcel_numbers(text: str) -> list[str]:
    """Return the cadastral numbers in a text, each with its suffix, but for those of other land."""
    other_land = _OF_OTHER_LAND.search(text)
    return _NUMBER.findall(text[: other_land.start()] if other_land else text)


def heads_neighbours(text: str) -> bool:
    """Whether a line only introduces a list of neighbours: "Суміжники:"."""
    return bool(re.match(NEIGHBOUR, text, re.IGNORECASE)) and not any(map(str.isdigit, text))


def short_name(heading: str) -> str:
    """Return a heading without the sentence around the parcel's designation.

    "Земельна ділянка П1 для саду" gives "П1". A bare number keeps its noun: "Ділянка № 5".
    """
    match = _designated(heading)
    if match is None:
        return heading
    return match["designation"] if match["letters"] else heading[: match.end()]


def _designated(heading: str) -> re.Match[str] | None:
    """Return the start of a heading, as far as the designation, if the rest only describes it."""
    match = _DESIGNATED.match(heading)
    return match if match and not _MORE_OF_NAME.match(heading[match.end() :]) else None
