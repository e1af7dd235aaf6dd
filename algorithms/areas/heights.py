"""The heights at which `parcelarea` gives the parcels' areas."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsExpressionContextScope, QgsProcessingParameters

from ...geodesy.arrays import Array
from ...toolkit.compat import is_null
from ...toolkit.inputs import Batch, Layer, to_numbers
from ...toolkit.job import Job
from ...toolkit.text import refusal, tr

# Metres. Land lies within these, whatever the ellipsoid; beyond them the unit is wrong.
_MIN_HEIGHT = -12_000
_MAX_HEIGHT = 10_000


class Heights:
    """Each parcel's mean height: from HEIGHT_FIELD, or from HEIGHT as a number or an expression."""

    def __init__(self, job: Job, layer: Layer) -> None:
        self._parameters = job.parameters
        self._field = layer.field_index(job.text("HEIGHT_FIELD"))
        self._is_dynamic = QgsProcessingParameters.isDynamic(job.parameters, "HEIGHT")
        self._number = None if self._is_dynamic else job.optional_number("HEIGHT")
        self.is_given = self._field is not None or job.is_given("HEIGHT")
        if self._field is not None and job.is_given("HEIGHT"):
            raise refusal("The height is given both as a number and as a field. Clear one of them.")
        if self._number is not None and not _MIN_HEIGHT <= self._number <= _MAX_HEIGHT:
            raise refusal(
                "The height is {value:g}; give metres from {lowest} to {highest}.",
                value=self._number,
                lowest=_MIN_HEIGHT,
                highest=_MAX_HEIGHT,
            )
        self._context = job.algorithm.createExpressionContext(job.parameters, job.context)
        self._context.appendScope(QgsExpressionContextScope(layer.source.scope))

    def read(self, batch: Batch) -> Array:
        """Return each feature's height in metres; NaN, with a warning, where it is unusable."""
        if self._number is not None:
            return np.full(len(batch), self._number)
        values = self._evaluated(batch) if self._field is None else batch.values(self._field)
        heights = to_numbers(values)
        is_usable = (heights >= _MIN_HEIGHT) & (heights <= _MAX_HEIGHT)
        batch.warn(~is_usable, tr("The height is empty, or not a possible number of metres."))
        return np.where(is_usable, heights, np.nan)

    def _evaluated(self, batch: Batch) -> list[Any]:
        """Return the value of the expression in HEIGHT for each feature."""
        values = []
        for feature in batch.features:
            self._context.setFeature(feature)
            value, _ = self._parameters["HEIGHT"].value(self._context)
            values.append(None if is_null(value) else value)
        return values
