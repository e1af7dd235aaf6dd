"""What the reports on profiles and on surfaces write alike."""

from __future__ import annotations

from ...toolkit.text import fixed

INK = "#111"
METRES_IN_KILOMETRE = 1000
MILLIMETRES_IN_METRE = 1000


def millimetres(metres: float, decimals: int = 1) -> str:
    return fixed(metres * MILLIMETRES_IN_METRE, decimals)


def ticked(name: str, *, is_chosen: bool) -> str:
    return f"{name} ✓" if is_chosen else name
