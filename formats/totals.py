"""Recognising a table's row of totals by its words."""

from __future__ import annotations

import re

from .areas import UNIT

_PLAIN_WORDS = "всього|усього|разом|загалом|підсумок|всего|итого|total"
# A pattern for any such word, to be built into others that ignore case. Some are surnames too.
TOTAL_WORD = rf"(?:{_PLAIN_WORDS}|сум[аи]?|сумма|загальна|общая|sum)\b"

_OF_WHICH = (
    r"(?:[ув]\s*т\.?\s*ч|[ув]\s+тому?\s+числ[іе]|[зі]з?\s+(?:них|неї|нього)|из\s+них"
    r"|of\s+which|including|incl)\b"
)
_COUNTED = r"(?:па[їійяе][вх]?|част(?:ок|ки)|ділян(?:ок|ки)|земе?л[ьі]|площ\w*|areas?|shares?)\b"
_OTHER_TOTALS = (
    r"sub-?total|grand\s+total|(?:проміжн|загальн|промежуточн|общ)\w+\s+(?:підсумок|итог|сумм?а)"
    rf"|итог|підсумки|(?:площа|площадь)\W+(?:{_PLAIN_WORDS})"
)
_BEGINNING = re.compile(rf"\W*(?:(?:{_OTHER_TOTALS})\b|{TOTAL_WORD})", re.IGNORECASE)
_LABEL = re.compile(
    rf"\W*(?:{_PLAIN_WORDS}|{_OTHER_TOTALS}|{TOTAL_WORD}\s+{_COUNTED})"
    rf"(?:[\W\d]+(?:{_COUNTED}|{_OF_WHICH}))*"
    rf"(?:\s+(?:по|за|for)\s.*|[\W\d]*|[\W\d]*{UNIT}\W*)",
    re.IGNORECASE,
)
_TOGETHER_WITH = re.compile(r"\W*разом\s+(?:з|із|зі|с|со)\s", re.IGNORECASE)
_BREAKDOWN = re.compile(rf"\W*{_OF_WHICH}", re.IGNORECASE)


def begins_like_total(text: str) -> bool:
    """Return whether a text starts with a word for "total", as “Всього паїв” and “Сума О. І.” do."""
    return bool(_BEGINNING.match(text))


def is_total_label(text: str) -> bool:
    """Return whether a text can only label a total: “Разом:”, “Всього паїв”, “Разом по полю 3”."""
    return bool(_LABEL.fullmatch(text))


def is_proper_name(text: str) -> bool:
    """Return whether a capital follows the word for "total", as in “Сума О. І.” and “Total Agro”.

    Ask it only of a text that `begins_like_total`: any other that starts with a capital passes too.
    """
    after_word = _BEGINNING.sub("", text, count=1)
    first_letter = next(filter(str.isalpha, after_word), "")
    return first_letter.isupper() and not is_total_label(text)


def means_together_with(text: str) -> bool:
    """Return whether “разом” means "together with" and not "total", as in “разом з дружиною”."""
    return bool(_TOGETHER_WITH.match(text))


def means_of_which(text: str) -> bool:
    """Return whether a text starts the breakdown of another row, as “у т.ч. рілля” does."""
    return bool(_BREAKDOWN.match(text))
