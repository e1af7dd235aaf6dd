"""Compact summaries of features, by which a written file is compared with what it was given.

They take a few bytes a feature, and ignore the features' order, which formats change.
"""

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

_DATE_TYPES = (QDate, QTime, QDateTime)
_DIGITS_TO_A_SECOND = 14  # YYYYMMDDhhmmss


class FieldDigest:
    """A digest of one field's values: numbers as they are, and anything else as its text's hash.

    `field` is the field as it was written. A format may give its values back as another type.
    """

    def __init__(self, field: QgsField) -> None:
        self.are_numbers = value_kind(field) is float
        self.as_text = _text_function(field)
        self._parts: list[Array] = []

    def add(self, values: Sequence[Any]) -> None:
        if self.are_numbers:
            numbers = [value if type(value) is float else _number(value) for value in values]
            self._parts.append(np.array(numbers))
        else:
            self._parts.append(self.hashes(values))

    def hashes(self, values: Sequence[Any]) -> Array:
        """Return the hash of each value's text."""
        return np.fromiter(map(hash, map(self.as_text, values)), np.int64, len(values))

    def sorted(self) -> Array:
        """Return all the numbers or hashes added so far, in ascending order."""
        return np.sort(np.concatenate(self._parts))


class GeometryDigest:
    """A digest of geometries: each one's first vertex, and counts of parts, arcs, Z and M."""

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


def _text_function(field: QgsField) -> Callable[[Any], str]:
    """Return the function that turns a field's values into texts that all formats agree on."""
    if field.isDateOrTime():
        return _date_digits
    return _boolean_text if value_kind(field) is bool else _text


def _text(value: Any) -> str:
    """Return a value as text. NULL gives an empty text, as most formats have only one of the two."""
    if isinstance(value, str):
        return value.strip()
    if is_null(value):
        return ""
    if isinstance(value, _DATE_TYPES):
        return value.toString(Qt.DateFormat.ISODate)
    if isinstance(value, QByteArray):
        return value.toHex().data().decode()
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return to_json(value) if isinstance(value, (dict, list)) else str(value)


def _date_digits(value: Any) -> str:
    """Return the digits of a date or time, to a second and without trailing zeros.

    Each format separates a date's numbers in its own way, and may add or drop a time of midnight.
    """
    return re.sub(r"\D", "", _text(value))[:_DIGITS_TO_A_SECOND].rstrip("0")


def _boolean_text(value: Any) -> str:
    """Return a boolean as "1" or "0"."""
    text = _text(value).lower()
    return {"true": "1", "false": "0"}.get(text, text)
