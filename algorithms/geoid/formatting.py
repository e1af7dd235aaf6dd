"""The colour and formatting that the reports on profiles and on surfaces share."""

from __future__ import annotations

from ...geodesy.units import MILLIMETRES_IN_METRE
from ...toolkit.text import fixed

BLACK = "#111"


def millimetres(metres: float, decimals: int = 1) -> str:
    """Return a length in metres as text in millimetres."""
    return fixed(metres * MILLIMETRES_IN_METRE, decimals)


def with_tick(name: str, *, is_chosen: bool) -> str:
    """Return a model's name, with a tick if it is the chosen one."""
    return f"{name} ✓" if is_chosen else name
