"""A point layer read whole, for the tools whose results depend on all of its points."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import compress
from typing import Callable, Generic, NamedTuple, TypeVar

import numpy as np
from qgis.core import QgsProcessingException, QgsProcessingParameterField

from ...geodesy.arrays import Array
from ...toolkit.inputs import Batch, Layer, check_layer, is_trusted, points_in_degrees
from ...toolkit.job import Job, parameters
from ...toolkit.outputs import Field, copy_layer
from ...toolkit.text import refusal, tr

# What a tool reads from the fields: a named array for each quantity, with a value for each point.
Record = TypeVar("Record", bound=NamedTuple)

_READING_PROGRESS = (0, 20)
_WRITING_PROGRESS = (80, 100)


def name_parameter() -> QgsProcessingParameterField:
    """Return the parameter NAME_FIELD."""
    help = tr("For the log and the report. Left empty, it is guessed.")
    return parameters.field("NAME_FIELD", tr("Field with the point's name"), help)


class Rejected(NamedTuple):
    """A point that is left out, and the reason."""

    name: str
    reason: str


class Stations(Generic[Record]):
    """The good points of a layer: their names, their degrees, and a record of their values.

    `read` takes a batch with its latitudes and longitudes. It gives a `record` for the batch, and
    rejects the points that lack a value.
    """

    def __init__(
        self,
        job: Job,
        layer: Layer,
        record: type[Record],
        read: Callable[[Batch, Array, Array], Record],
    ) -> None:
        coordinate_check = check_layer(layer, is_trusted(job))
        self.rejected: list[Rejected] = []
        self._fingerprints: list[int] = []
        is_station: list[bool] = []
        names: list[str] = []
        latitudes = []
        longitudes = []
        columns: list[list[Array]] = [[] for _ in record._fields]
        for batch in layer.batches(_READING_PROGRESS):
            coordinate_check.check(batch)
            latitude, longitude = points_in_degrees(batch, coordinate_check.crs)
            for column, values in zip(columns, read(batch, latitude, longitude)):
                column.append(values[batch.is_good])
            batch_names = batch.names
            names += compress(batch_names, batch.is_good)
            for name, warning in compress(zip(batch_names, batch.warnings), ~batch.is_good):
                self.rejected.append(Rejected(name=name, reason=warning or ""))
            self._fingerprints += _fingerprints(batch)
            is_station += batch.is_good.tolist()
            latitudes.append(latitude[batch.is_good])
            longitudes.append(longitude[batch.is_good])

        self._job = job
        self.layer = layer
        self._is_station = np.array(is_station, dtype=bool)
        self.crs = coordinate_check.crs
        self.names = np.array(names, dtype=object)
        self.latitude = _concatenate(latitudes)
        self.longitude = _concatenate(longitudes)
        self.given: Record = record._make(map(_concatenate, columns))

    def __len__(self) -> int:
        return len(self.names)

    def write(self, name: str, fields: Iterable[Field], values: Mapping[str, Array]) -> str:
        """Copy the layer to the output `name`, with values by station; other features get NULL.

        The two passes over the layer are joined by the features' order, since ids may repeat.
        """
        by_feature = {field: self._by_feature(column) for field, column in values.items()}
        written = 0

        def compute(batch: Batch) -> dict[str, Array]:
            nonlocal written
            rows = slice(written, written + len(batch))
            if _fingerprints(batch) != self._fingerprints[rows]:
                raise _changed_layer_error()
            written += len(batch)
            return {field: column[rows] for field, column in by_feature.items()}

        output = copy_layer(
            self._job, self.layer, compute, fields, name=name, progress=_WRITING_PROGRESS
        )
        if written != len(self._fingerprints):
            raise _changed_layer_error()
        return output

    def _by_feature(self, by_station: Array) -> Array:
        column = np.full(len(self._is_station), np.nan)
        column[self._is_station] = by_station
        return column


def _fingerprints(batch: Batch) -> list[int]:
    """Return a hash of each geometry, to notice a database or a query that changes its rows' order."""
    return [hash(bytes(feature.geometry().asWkb())) for feature in batch.features]


def _changed_layer_error() -> QgsProcessingException:
    return refusal(
        "The layer gave other points, or another order, when it was read again. Save it to a "
        "file, and run on that."
    )


def _concatenate(parts: list[Array]) -> Array:
    return np.concatenate(parts) if parts else np.empty(0)
