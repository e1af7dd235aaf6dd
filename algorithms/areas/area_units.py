"""Areas that users give, in square metres or hectares: typed shares and recorded areas."""

from __future__ import annotations

from enum import IntEnum
from typing import Any

import numpy as np

from ...formats import HECTARE, SQUARE_METRE
from ...geodesy.arrays import Array
from ...toolkit.inputs import Batch, is_blank, square_metres
from ...toolkit.job import parameters
from ...toolkit.text import tr

# Areas whose ratio is within so many powers of ten of 10 000 are likely to be in different units.
_UNIT_MISTAKE_ORDERS = 0.5


class Unit(IntEnum):
    """The choices of a parameter that names the unit of areas."""

    SQUARE_METRES = 0
    HECTARES = 1

    @property
    def square_metres(self) -> float:
        return HECTARE if self == Unit.HECTARES else SQUARE_METRE


def unit_parameter(name: str, label: str) -> Any:
    """Return a parameter whose choices are those of `Unit`."""
    help = tr("Used where the value names no unit itself.")
    return parameters.choice(name, label, help, [tr("Square metres"), tr("Hectares")])


def recorded_areas(batch: Batch, field: int, unit: Unit, measured: Array) -> Array:
    """Return the m² in a field; NaN, with a warning, where they are not a positive number.

    An area that is about 10 000 times off the `measured` m² gets a warning about its unit.
    """
    values = batch.values(field)
    areas = np.array([square_metres(value, unit.square_metres) for value in values])
    is_empty = is_blank(values)
    is_usable = np.isfinite(areas) & (areas > 0)
    batch.warn(is_empty, tr("The recorded area is empty."))
    batch.warn(~is_usable & ~is_empty, tr("The recorded area is not a positive number."))
    areas[~is_usable] = np.nan
    orders_apart = np.abs(np.log10(areas / measured))
    batch.warn(
        np.abs(orders_apart - np.log10(HECTARE)) < _UNIT_MISTAKE_ORDERS,
        tr("The recorded area is off by a factor near 10 000: check its unit."),
    )
    return areas
