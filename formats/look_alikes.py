"""Cyrillic letters that look like Latin ones, for which they are often typed."""

from __future__ import annotations

_AS_LATIN = str.maketrans("АВСЕНІКМОРТХУасеіорху", "ABCEHIKMOPTXYaceiopxy")


def as_latin(text: str) -> str:
    """Return a text with each such letter replaced by the Latin one, so that like texts are equal."""
    return text.translate(_AS_LATIN)
