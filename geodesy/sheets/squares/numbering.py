"""The numbers of a layout's own sheets: how they are written, and how typed ones are matched."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

from ...errors import GeodesyError
from ..name_checks import is_number

Parts = tuple[str, ...]

_MAX_DIGITS = 9
_DASHES = re.compile(r"[\u2010-\u2015\u2212\u00ad_]")
# One dash between two parts. Any other is a part of its own: a minus, or a typing error.
_JOINING_DASH = re.compile(r"(?<=[^\s-])\s*-\s*(?=\S)")
# A Roman numeral, whose I may be typed as 1, a number, or any one other sign.
_PART = re.compile(r"[IVІУ]{2,}|1[VУ]|[0-9]+|\S")
_AS_CYRILLIC = str.maketrans("ABCEHIKMOPTVXY", "АВСЕНІКМОРТУХУ")


def parts_of(text: str) -> Parts:
    """Split a name into its parts, in capitals and without the spaces and dashes between them."""
    tidy = _DASHES.sub("-", unicodedata.normalize("NFKC", text)).upper()
    return tuple(_PART.findall(_JOINING_DASH.sub(" ", tidy)))


def folded(parts: Parts) -> Parts:
    """Return parts in a form for comparison: no leading zeros, and look-alike letters as Cyrillic."""
    return tuple(
        part.lstrip("0") or "0" if is_number(part) else part.translate(_AS_CYRILLIC)
        for part in parts
    )


@dataclass(frozen=True)
class Numbering:
    """The format of a layout's sheet numbers: the prefix 32 and four digits write 412 as 32-0412."""

    prefix: str = ""
    digits: int = 0  # a shorter number gets leading zeros

    def __post_init__(self) -> None:
        if not 0 <= self.digits <= _MAX_DIGITS:
            raise GeodesyError(
                "A sheet's number cannot have {digits} digits. Give up to {most}, or leave it empty.",
                digits=self.digits,
                most=_MAX_DIGITS,
            )
        if ";" in self.prefix:
            raise GeodesyError(
                "The prefix “{prefix}” has a semicolon, which separates names in a list. Remove it.",
                prefix=self.prefix,
            )

    def write(self, number: str) -> str:
        """Return a sheet's number with its leading zeros and prefix.

        A town's number may be any text, and may have the prefix already.
        """
        if is_number(number):
            number = number.zfill(self.digits)
        if not self.prefix or number.startswith(f"{self.prefix}-"):
            return number
        return f"{self.prefix}-{number}"

    def meanings(self, parts: Parts) -> list[Parts]:
        """Return the `folded` full numbers that a typed number may mean; it may lack the prefix."""
        prefix = parts_of(self.prefix)
        candidates = [parts, prefix + parts]
        if len(parts) == 1 and is_number(parts[0]) and self.prefix and self.digits:
            start = parts[0][: -self.digits]
            if start == self.prefix:  # 320412
                candidates = [(start, parts[0][-self.digits :])]
        return list(dict.fromkeys(map(folded, candidates)))
