"""Reading attributes as numbers. Users keep numbers in text fields, with decimal commas."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ...formats import ARE, ARES, UNIT, StatedArea, unit_in
from ...geodesy import GeodesyError
from ...geodesy.arrays import Array
from ...geodesy.notation import read_number

_NUMBER_MEETS_WORD = re.compile(r"(?<=\d)(?=[^\W\d]{2})")  # as in “12сот”
_UNIT_AT_END = re.compile(rf"(?:(?P<ares>{ARES})|{UNIT})$", re.IGNORECASE)


def to_number(value: Any, read: Callable[[str], float] = read_number) -> float:
    """Return a value as a float, with a text parsed by `read`; NaN if it is not a finite number."""
    if isinstance(value, str):
        try:
            return read(value)
        except GeodesyError:
            return math.nan
    return float(value) if type(value) in (int, float) and math.isfinite(value) else math.nan


def to_numbers(values: Sequence[Any], read: Callable[[str], float] = read_number) -> Array:
    """Return an array of `to_number` for each value."""
    if set(map(type, values)) == {float}:
        return np.where(np.isfinite(values), values, np.nan)
    return np.array([to_number(value, read) for value in values])


def stated_area(value: Any, unit: float | None) -> StatedArea:
    """Return the area in a number or a text, whose size is NaN if it is no area.

    The number is in units of `unit` m², unless a unit is written after it.
    """
    if isinstance(value, str):
        value = _NUMBER_MEETS_WORD.sub(" ", " ".join(value.split()))
        if written := _UNIT_AT_END.search(value):
            unit = ARE if written["ares"] else unit_in(written[0])
            value = value[: written.start()]
    return StatedArea(to_number(value), unit)


def square_metres(value: Any, unit: float) -> float:
    """Return the m² of `stated_area`; NaN if the value is no area."""
    area = stated_area(value, unit)
    return round(area.size * (area.unit or unit), 6)  # to drop the product's floating-point noise


def is_blank(values: Sequence[Any]) -> Array:
    """Return a mask of the values that are None or blank text."""
    return np.array([value is None or not str(value).strip() for value in values], dtype=bool)
