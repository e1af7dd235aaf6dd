"""Round values for the ticks of a chart and the levels of contour lines."""

from __future__ import annotations

import math
from collections.abc import Iterable
from decimal import Decimal


def round_levels(least: float, greatest: float, count: int = 10) -> list[float]:
    """Return at most `count` round values strictly between two values.

    Their step is 1, 2 or 5 times a power of ten.
    """
    if not greatest > least:
        return []
    span = greatest - least
    power = 10.0 ** math.floor(math.log10(span / count))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor * count >= span)
    return multiples(least, greatest, step)


def multiples(least: float, greatest: float, step: float) -> list[float]:
    """Return the multiples of a step strictly between two values, free of binary rounding."""
    counts = range(math.floor(least / step) + 1, math.ceil(greatest / step))
    return [float(f"{count * step:.12g}") for count in counts]


def level_decimals(levels: Iterable[float]) -> int:
    """Return the fewest decimals that write every level in full: −2 for hundreds.

    With them, no two levels are written alike.
    """
    exponents = [Decimal(repr(level)).normalize().as_tuple().exponent for level in levels if level]
    return -int(min(exponents, default=0))
