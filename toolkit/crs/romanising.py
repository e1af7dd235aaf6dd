"""Romanising a system's name, since QGIS turns Cyrillic letters in WKT into question marks."""

from __future__ import annotations

import re
import unicodedata

# Ukraine's official romanisation, and the few Russian letters that it lacks.
_LATIN = {
    **dict(zip("абвгґдезиіїйклмнопрстуфёыэ", "abvhgdezyiiiklmnoprstufeye")),
    **dict(zip("єжхцчшщюяьъ", ("ie", "zh", "kh", "ts", "ch", "sh", "shch", "iu", "ia", "", ""))),
}
_LATIN_AT_WORD_START = {"є": "ye", "ї": "yi", "й": "y", "ю": "yu", "я": "ya"}
_CYRILLIC_WORD = "[Ѐ-ӿ][Ѐ-ӿ'’ʼ]*"


def in_ascii(name: str, fallback: str) -> str:
    """Return a name in ASCII, or `fallback` if nothing is left of it.

    Cyrillic is romanised, other letters lose their accents, and any other character is dropped.
    """
    hyphenated = re.sub("[–—]", "-", name)
    latin = re.sub(_CYRILLIC_WORD, lambda match: _romanised(match[0]), hyphenated)
    accents_apart = unicodedata.normalize("NFKD", latin)
    plain = accents_apart.encode("ascii", "ignore").decode().strip()
    return plain or fallback


def _romanised(word: str) -> str:
    letters = re.sub("['’ʼ]", "", word.lower())
    # Letter by letter this pair would give “zh”, which stands for “ж”.
    letters = letters.replace("зг", "зgh")
    first = letters[0]
    text = _LATIN_AT_WORD_START.get(first, _LATIN.get(first, ""))
    text += "".join(_LATIN.get(letter, letter) for letter in letters[1:])
    if word.isupper() and len(letters) > 1:
        return text.upper()
    return text.capitalize() if word[0].isupper() else text
