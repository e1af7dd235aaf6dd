"""The names of the files that the windows save."""

from __future__ import annotations

import re

_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f]')  # on Windows; a cadastral number has colons
_MAX_LENGTH = 80  # characters, which stay within 255 bytes in most alphabets


def for_file_name(text: str) -> str:
    """Return a text, such as a parcel's name, as it may stand in a file's name on any system."""
    return _FORBIDDEN.sub("_", text)[:_MAX_LENGTH]
