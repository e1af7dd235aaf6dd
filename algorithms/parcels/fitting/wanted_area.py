"""The area that a parcel is to have: one that is typed, or each parcel's own from a field."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsProperty

from ....formats import ARE, HECTARE, SQUARE_METRE, StatedArea
from ....geodesy.arrays import Array
from ....toolkit.inputs import Batch, Layer, is_blank, stated_area
from ....toolkit.job import Job, parameters
from ....toolkit.text import refusal, tr


def wanted_area_parameters() -> Iterator[Any]:
    """Yield the parameters TARGET_AREA and TARGET_FIELD."""
    yield parameters.text(
        "TARGET_AREA",
        tr("Area in the title"),
        tr(
            "With its unit, such as 0,1205 га or 1205 м², or the name of a field. Left empty, the "
            "area is not fitted."
        ),
    )
    yield parameters.field(
        "TARGET_FIELD",
        tr("Or a field with that area"),
        tr(
            "A number with no unit is read in the unit that brings it nearest to the parcel's area."
        ),
    )


class WantedAreas:
    """The areas that one run asks for."""

    def __init__(self, job: Job, layer: Layer) -> None:
        self._log = job.log
        self._units_told: set[float] = set()
        text = _bound_field(job.parameters.get("TARGET_AREA")) or job.text("TARGET_AREA").strip()
        if text and job.is_given("TARGET_FIELD"):
            raise refusal(
                "The title's area is both typed and taken from a field. Clear one of them."
            )
        self._typed = _read(text)
        names_field = self._typed is None and layer.fields.lookupField(text) >= 0
        self._field = layer.field_index(text if names_field else job.text("TARGET_FIELD"))
        if text and self._typed is None and not names_field:
            raise refusal(
                "“{text}” is neither an area nor a field's name. Give a positive number with "
                "its unit, such as 0,1205 га or 1205 м².",
                text=text,
            )

    def of(self, batch: Batch, measured: Array) -> list[float]:
        """Return each feature's wanted m², or NaN. One whose area cannot be read is rejected."""
        areas = [self._typed] * len(batch)
        if self._field is not None:
            values = batch.values(self._field)
            areas = list(map(_read, values))
            is_empty = is_blank(values)
            batch.warn(is_empty, tr("The title's area is empty, so the area is not fitted."))
            batch.reject(
                np.array([area is None for area in areas]) & ~is_empty,
                tr("No result: the title's area is not a positive number of hectares or m²."),
            )
        return [
            area.size * (area.unit or self._guessed_unit(area.size, present))
            if area and is_good
            else math.nan
            for area, present, is_good in zip(areas, measured.tolist(), batch.is_good.tolist())
        ]

    def _guessed_unit(self, size: float, measured: float) -> float:
        """Return the unit that brings a number nearest to a parcel's m², and log it once."""
        titles = {SQUARE_METRE: tr("Square metres"), ARE: tr("Ares"), HECTARE: tr("Hectares")}
        unit = _nearest_unit(size, measured)
        if unit not in self._units_told:
            self._units_told.add(unit)
            self._log.info(
                tr(
                    "The title's area {size:.10g} has no unit. By the parcel's own area it is: {unit}.",
                    size=size,
                    unit=titles[unit].lower(),
                )
            )
        return unit


def typed_square_metres(text: str, measured: float) -> float | None:
    """Return the m² that TARGET_AREA asks of a parcel of `measured` m²; None if it is no area."""
    area = _read(text.strip())
    return area.size * (area.unit or _nearest_unit(area.size, measured)) if area else None


def _nearest_unit(size: float, measured: float) -> float:
    units = (SQUARE_METRE, ARE, HECTARE)
    return min(units, key=lambda unit: abs(math.log(size * unit / measured)))


def _bound_field(given: Any) -> str:
    """Return the field that a data-defined TARGET_AREA stands for, if it stands for one.

    Any other expression is evaluated once, with no feature. So one that needs a feature is refused.
    """
    if not isinstance(given, QgsProperty) or not given.isActive():
        return ""
    expression = QgsExpression(given.asExpression())
    fields = expression.referencedColumns()
    if expression.isField():
        return str(fields.pop())
    if fields or expression.needsGeometry():
        raise refusal(
            "The title's area is the expression {expression}, which is not worked out for each "
            "parcel. Put its values into a field, and choose that field.",
            expression=expression.expression(),
        )
    return ""


def _read(value: Any) -> StatedArea | None:
    """Return the area in a number or a text, or None if it holds no positive one."""
    area = stated_area(value, unit=None)
    return area if area.size > 0 else None
