"""A designed system's name in ASCII: QGIS turns Cyrillic letters in WKT into question marks."""

from __future__ import annotations

import re
import unicodedata

# Ukraine's official romanisation, and the few Russian letters that it lacks.
_LATIN = {
    **dict(zip("абвгґдезиіїйклмнопрстуфёыэ", "abvhgdezyiiiklmnoprstufeye")),
    **dict(zip("єжхцчшщюяьъ", ("ie", "zh", "kh", "ts", "ch", "sh", "shch", "iu", "ia", "", ""))),
}
_AT_THE_START = {"є": "ye", "ї": "yi", "й": "y", "ю": "yu", "я": "ya"}


def in_ascii(name: str) -> str:
    def romanised(match: re.Match[str]) -> str:
        word = re.sub("['’ʼ]", "", match[0].lower()).replace("зг", "зgh")
        text = _AT_THE_START.get(word[0], _LATIN.get(word[0], ""))
        text += "".join(_LATIN.get(letter, letter) for letter in word[1:])
        if match[0].isupper() and len(word) > 1:
            return text.upper()
        return text.capitalize() if match[0][0].isupper() else text

    words = re.sub("[Ѐ-ӿ][Ѐ-ӿ'’ʼ]*", romanised, re.sub("[–—]", "-", name))
    return (
        unicodedata.normalize("NFKD", words).encode("ascii", "ignore").decode().strip() or "Design"
    )
