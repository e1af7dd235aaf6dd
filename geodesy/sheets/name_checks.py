"""The limits, checks and errors shared by the readers of map sheets' and square sheets' names."""

from __future__ import annotations

import re

from ..errors import GeodesyError, Message

# In characters: the longest name that is read, and how much of a bad name an error quotes.
LONGEST_NAME = 200
_LONGEST_QUOTE = 60
_FILE_ENDING = re.compile(r"\.(jpe?g|jp2|png|gif|bmp|tiff?|ecw|sid|img|pdf)$", re.IGNORECASE)


def is_number(part: str) -> bool:
    """Return whether a part of a name consists of ASCII digits alone."""
    return part.isascii() and part.isdigit()


def without_file_ending(text: str) -> str:
    """Return a scanned sheet's file name without .jpg, .tif or the like."""
    return _FILE_ENDING.sub("", text.strip())


def not_a_name(text: str, reason: Message) -> GeodesyError:
    """Return the error for a text that is not a sheet's name."""
    return GeodesyError(
        "“{name}” is not a sheet's name: {reason}.",
        name=text.strip()[:_LONGEST_QUOTE],
        reason=reason,
    )


def ambiguous_b(text: str, first: str, second: str) -> GeodesyError:
    """Return the error for a name with a Latin B, which means either `first` or `second`."""
    return GeodesyError(
        "“{name}” has a Latin B, so it is either {first} or {second}. Type the Cyrillic letter, "
        "or say which alphabet the names use.",
        name=text.strip(),
        first=first,
        second=second,
    )
