"""The form of a Ukrainian cadastral number."""

from __future__ import annotations

import re

CADASTRAL_NUMBER = re.compile(r"\d{10}:\d\d:\d{3}:\d{4}")
_PLACEHOLDER_END = ":0000"  # every new parcel of a quarter has it until it is registered


def is_assigned_number(text: str) -> bool:
    """Return whether a text is a whole cadastral number, which only one parcel may have."""
    return bool(CADASTRAL_NUMBER.fullmatch(text)) and not text.endswith(_PLACEHOLDER_END)
