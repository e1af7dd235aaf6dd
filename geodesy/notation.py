"""Numbers and angles as surveyors write them."""

from __future__ import annotations

import re

from .errors import GeodesyError

_NUMBER = re.compile(r"[+-]?(?:(?:\d{1,3}(?: \d{3})+|\d+)(?:[.,]\d*)?|[.,]\d+)", re.ASCII)


def read_number(text: str) -> float:
    """Read a number with a decimal point or comma, and perhaps spaces between thousands."""
    tidy = " ".join(text.replace("\N{MINUS SIGN}", "-").split())
    if not _NUMBER.fullmatch(tidy) or len(tidy) > 100:
        raise GeodesyError(
            "“{text}” is not a number. Write it as 1234.5, 1234,5 or 1 234,5.", text=text
        )
    return float(tidy.replace(" ", "").replace(",", "."))


def write_angle(degrees: float, decimals: int = 4) -> str:
    """Write degrees, minutes and seconds, as 47°50′00.0000″. Rounding carries, so never 60″."""
    units = round(abs(degrees) * 3600 * 10**decimals)
    seconds, fraction = divmod(units, 10**decimals)
    sign = "-" if degrees < 0 and units else ""
    tail = f".{fraction:0{decimals}d}" if decimals else ""
    return f"{sign}{seconds // 3600}°{seconds // 60 % 60:02d}′{seconds % 60:02d}{tail}″"
