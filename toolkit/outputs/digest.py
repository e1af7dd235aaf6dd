"""What many features hold, in a few bytes each and whatever their order, which formats change."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ...geodesy.arrays import Array
from ..compat import is_null, value_kind
from ..geometry import Vertices
from .format_limits import to_json

_MOMENTS = (QDate, QTime, QDateTime)
_DIGITS_TO_A_SECOND = 14


class FieldContents:
    """One field's values: numbers as they are, and anything else by the hash of its text.

    `field` is the one that was written. A format may give its values back as another type.
    """

    def __init__(self, field: QgsField) -> None:
        self.are_numbers = value_kind(field) is float
        self.as_text = _text_maker(field)
        self._parts: list[Array] = []

    def add(self, values: Sequence[Any]) -> None:
        if self.are_numbers:
            numbers = [value if type(value) is float else _number(value) for value in values]
            self._parts.append(np.array(numbers))
        else:
            self._parts.append(self.hashes(values))

    def hashes(self, values: Sequence[Any]) -> Array:
        return np.fromiter(map(hash, map(self.as_text, values)), np.int64, len(values))

    def sorted(self) -> Array:
        return np.sort(np.concatenate(self._parts))


class ShapeContents:
    """Each geometry's first vertex, and counts of what geometries have."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self._northings: list[Array] = [np.empty(0)]
        self._eastings: list[Array] = [np.empty(0)]

    def add(self, features: Sequence[QgsFeature]) -> None:
        geometries = list(map(QgsFeature.geometry, features))
        vertices = Vertices(geometries)
        first = vertices.starts[:-1][vertices.counts > 0]
        self._northings.append(vertices.northing[first])
        self._eastings.append(vertices.easting[first])
        types = Counter(map(QgsGeometry.wkbType, geometries))
        self.counts.update(
            geometries=len(first),
            parts=int(vertices.part_counts.sum()),
            with_arcs=int(vertices.has_arcs.sum()),
            with_z=int(vertices.any(np.abs(vertices.z) > 0).sum()),
            with_m=sum(count for kind, count in types.items() if QgsWkbTypes.hasM(kind)),
        )

    @property
    def northing(self) -> Array:
        return np.concatenate(self._northings)

    @property
    def easting(self) -> Array:
        return np.concatenate(self._eastings)


def _number(value: Any) -> float:
    try:
        return math.nan if is_null(value) else float(value)
    except (TypeError, ValueError):
        return math.nan


def _text_maker(field: QgsField) -> Callable[[Any], str]:
    if field.isDateOrTime():
        return _digits
    return _truth if value_kind(field) is bool else _text


def _text(value: Any) -> str:
    """NULL and an empty text are alike, as most formats have only one of them."""
    if isinstance(value, str):
        return value.strip()
    if is_null(value):
        return ""
    if isinstance(value, _MOMENTS):
        return value.toString(Qt.DateFormat.ISODate)
    if isinstance(value, QByteArray):
        return value.toHex().data().decode()
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return to_json(value) if isinstance(value, (dict, list)) else str(value)


def _digits(value: Any) -> str:
    """Formats part a date's numbers each in its own way, and add or drop a time of midnight."""
    return re.sub(r"\D", "", _text(value))[:_DIGITS_TO_A_SECOND].rstrip("0")


def _truth(value: Any) -> str:
    text = _text(value).lower()
    return {"true": "1", "false": "0"}.get(text, text)
