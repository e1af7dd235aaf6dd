"""What is given beside a parcel's shape: areas in their units, and the height."""

from __future__ import annotations

import re
from enum import IntEnum
from typing import Any

import numpy as np
from qgis.core import QgsExpressionContextScope, QgsProcessingParameters

from ...formats import HECTARE, SQUARE_METRE, UNIT, unit_in
from ...geodesy.arrays import Array
from ...toolkit.compat import is_null
from ...toolkit.inputs import Batch, Layer, is_blank, to_number, to_numbers
from ...toolkit.job import Job, parameters
from ...toolkit.text import refusal, tr

# Metres. Land lies within these, whatever the ellipsoid; beyond them the unit is wrong.
_LOWEST = -12_000
_HIGHEST = 10_000

_UNIT_AT_END = re.compile(rf"{UNIT}$", re.IGNORECASE)


class Unit(IntEnum):
    SQUARE_METRES = 0
    HECTARES = 1

    @property
    def square_metres(self) -> float:
        return HECTARE if self == Unit.HECTARES else SQUARE_METRE


def unit_parameter(name: str, label: str) -> Any:
    help = tr("Used where the value names no unit itself.")
    return parameters.choice(name, label, help, [tr("Square metres"), tr("Hectares")])


def square_metres(value: Any, unit: Unit) -> float:
    """NaN for what is no area. A unit written after the number overrules `unit`."""
    return in_square_metres(value, unit.square_metres)


def in_square_metres(value: Any, factor: float) -> float:
    """Return the same as `square_metres`, for a unit of `factor` m²."""
    if isinstance(value, str):
        text = " ".join(value.split())
        factor = unit_in(text) or factor
        value = _UNIT_AT_END.sub("", text)
    return round(to_number(value) * factor, 6)


def recorded_areas(batch: Batch, field: int, unit: Unit, measured: Array) -> Array:
    """Recorded areas in m²."""
    values = batch.values(field)
    areas = np.array([square_metres(value, unit) for value in values])
    blank = is_blank(values)
    usable = np.isfinite(areas) & (areas > 0)
    batch.remark(blank, tr("The recorded area is empty."))
    batch.remark(~usable & ~blank, tr("The recorded area is not a positive number."))
    areas[~usable] = np.nan
    orders_apart = np.abs(np.log10(areas / measured))
    batch.remark(
        np.abs(orders_apart - np.log10(HECTARE)) < 0.5,
        tr("The recorded area is off by a factor near 10 000: check its unit."),
    )
    return areas


class Heights:
    """Each parcel's mean height: from HEIGHT_FIELD, or from HEIGHT as a number or an expression."""

    def __init__(self, job: Job, layer: Layer) -> None:
        self._job = job
        self._field = layer.field_index(job.text("HEIGHT_FIELD"))
        self._is_dynamic = QgsProcessingParameters.isDynamic(job.parameters, "HEIGHT")
        self._number = None if self._is_dynamic else job.optional_number("HEIGHT")
        self.is_given = self._field is not None or job.is_given("HEIGHT")
        if self._field is not None and job.is_given("HEIGHT"):
            raise refusal("The height is given both as a number and as a field. Clear one of them.")
        if self._number is not None and not _LOWEST <= self._number <= _HIGHEST:
            raise refusal(
                "The height is {value:g}; give metres from {lowest} to {highest}.",
                value=self._number,
                lowest=_LOWEST,
                highest=_HIGHEST,
            )
        self._context = job.algorithm.createExpressionContext(job.parameters, job.context)
        self._context.appendScope(QgsExpressionContextScope(layer.source.scope))

    def read(self, batch: Batch) -> Array:
        if self._number is not None:
            return np.full(len(batch), self._number)
        values = self._evaluated(batch) if self._field is None else batch.values(self._field)
        heights = to_numbers(values)
        usable = (heights >= _LOWEST) & (heights <= _HIGHEST)
        batch.remark(~usable, tr("The height is empty, or not a possible number of metres."))
        return np.where(usable, heights, np.nan)

    def _evaluated(self, batch: Batch) -> list[Any]:
        values = []
        for feature in batch.features:
            self._context.setFeature(feature)
            value, _ = self._job.parameters["HEIGHT"].value(self._context)
            values.append(None if is_null(value) else value)
        return values
