"""The words by which a table's row of totals is known."""

from __future__ import annotations

import re

from .areas import UNIT

_PLAIN_WORDS = "всього|усього|разом|загалом|підсумок|всего|итого|total"
# A pattern for any such word, to be built into others that ignore case. Some begin names too.
TOTAL_WORD = rf"(?:{_PLAIN_WORDS}|сум[аи]?|сумма|загальна|общая|sum)\b"

_BEGINNING = re.compile(rf"\W*{TOTAL_WORD}", re.IGNORECASE)
_LABEL = re.compile(rf"\W*(?:{_PLAIN_WORDS})(?:\s+(?:по|за|for)\s.*|\W*{UNIT})?\W*", re.IGNORECASE)
_TOGETHER_WITH = re.compile(r"\W*разом\s+(?:з|із|зі|с|со)\s", re.IGNORECASE)


def begins_like_total(text: str) -> bool:
    """Whether a text may label a total, as “Всього паїв” does and “Total Agro” does not."""
    return bool(_BEGINNING.match(text))


def is_total_label(text: str) -> bool:
    """Whether a text can be nothing else: “Разом:”, “Всього, га”, “Разом по полю 3”."""
    return bool(_LABEL.fullmatch(text))


def means_together_with(text: str) -> bool:
    """Whether “разом” has its other sense, as in “разом з дружиною”."""
    return bool(_TOGETHER_WITH.match(text))
