"""Round values for the ticks of a chart and the levels of contour lines."""

from __future__ import annotations

import math
from collections.abc import Iterable
from decimal import Decimal


def round_levels(least: float, greatest: float, count: int = 10) -> list[float]:
    """At most `count` multiples of 1, 2 or 5 times a power of ten, strictly between two values."""
    if not greatest > least:
        return []
    span = greatest - least
    power = 10.0 ** math.floor(math.log10(span / count))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor * count >= span)
    return multiples(least, greatest, step)


def multiples(least: float, greatest: float, step: float) -> list[float]:
    """The multiples of a step strictly between two values, with no trace of binary rounding."""
    counts = range(math.floor(least / step) + 1, math.ceil(greatest / step))
    return [float(f"{count * step:.12g}") for count in counts]


def level_decimals(levels: Iterable[float]) -> int:
    """The fewest decimals that write every level whole, and so no two alike: −2 for hundreds."""
    exponents = [Decimal(repr(level)).normalize().as_tuple().exponent for level in levels if level]
    return -int(min(exponents, default=0))
