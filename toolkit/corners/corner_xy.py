"""The text of the field `corner_xy`, which ties each corner's name to its coordinates.

The text is "(name northing easting; name northing easting)". Its brackets show that no format has
cut it. A corner whose coordinates are lost has "- -" for them. Where a format has no room for that
text, the field holds "(#checksum)" of the points in their order.

Both texts are a FILE FORMAT: users' layers already hold them, so they must never change.

A point is northing + i·easting in the layer's unit.
"""

from __future__ import annotations

import cmath
import re
import zlib
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

LOST_POINT = complex("nan+nanj")  # of a corner that an edit has deleted

# FILE FORMAT: saved checksums depend on the next four values, and on every character of the text.
_LOST_TEXT = "- -"
_METRE_DECIMALS = 3
_DEGREE_DECIMALS = 9
_MAX_DEGREES = 400  # a point farther than this from the origin is not in degrees

# Within these a vertex has not moved: rounding to 1 cm shifts it by up to 7 mm.
_TOLERANCE_METRES = 0.008
_TOLERANCE_DEGREES = 7e-8
_MAX_SPAN_DEGREES = 20  # wider than Ukraine: so wide a parcel is in metres from a local origin


class NamedCorner(NamedTuple):
    """A corner as `corner_xy` records it."""

    name: str  # empty for a point that has none, and for the middle of an arc
    point: complex


def write_corners(corners: Sequence[NamedCorner]) -> str:
    """Return the text for corners whose names hold no semicolon."""
    decimals = _decimals([corner.point for corner in corners])
    items = (f"{name} {_write_point(point, decimals)}".strip() for name, point in corners)
    return f"({'; '.join(items)})"


def read_corners(text: str) -> list[NamedCorner] | None:
    """Return the corners of a text, or None if it is cut or damaged."""
    if not (text.startswith("(") and text.endswith(")")):
        return None
    try:
        return [_read_corner(item) for item in text[1:-1].split(";")]
    except ValueError:
        return None


def write_checksum(points: Sequence[complex]) -> str:
    """Return the short text that changes with any of the points, and with their order."""
    text = write_corners([NamedCorner("", point) for point in points])
    return f"(#{zlib.crc32(text.encode()):08x})"


def is_checksum(text: str) -> bool:
    """Return whether the field holds a checksum, and not a list of corners."""
    return bool(re.fullmatch(r"\(#[0-9a-f]{8}\)", text))


def matching_vertices(
    corners: Sequence[NamedCorner], vertices: Sequence[complex]
) -> list[int | None]:
    """Return for each corner the index of the vertex at its point, or None if there is none."""
    if not vertices:
        return [None] * len(corners)
    points = [corner.point for corner in corners]
    tolerance = _tolerance(points)
    array = np.array(vertices)
    as_written = dict(zip(np.round(array, _decimals(points)).tolist(), range(len(array))))

    def vertex_at(point: complex) -> int | None:
        if point in as_written:
            return as_written[point]
        gaps = np.nan_to_num(np.abs(array - point), nan=np.inf)
        nearest = int(gaps.argmin())
        return nearest if gaps[nearest] <= tolerance else None

    return list(map(vertex_at, points))


def _may_be_degrees(points: Sequence[complex]) -> bool:
    """Return whether the numbers may be degrees. The layer's CRS may be unknown or wrong."""
    return not any(abs(point) > _MAX_DEGREES for point in points)


def _decimals(points: Sequence[complex]) -> int:
    return _DEGREE_DECIMALS if _may_be_degrees(points) else _METRE_DECIMALS


def _tolerance(points: Sequence[complex]) -> float:
    known = list(filter(cmath.isfinite, points))
    is_wide = any(abs(point - known[0]) > _MAX_SPAN_DEGREES for point in known)
    return _TOLERANCE_DEGREES if _may_be_degrees(known) and not is_wide else _TOLERANCE_METRES


def _write_point(point: complex, decimals: int) -> str:
    if not cmath.isfinite(point):
        return _LOST_TEXT
    numbers = (f"{value:.{decimals}f}" for value in (point.real, point.imag))
    return " ".join(number.rstrip("0").rstrip(".") for number in numbers)


def _read_corner(item: str) -> NamedCorner:
    *words, northing, easting = item.split()
    is_lost = f"{northing} {easting}" == _LOST_TEXT
    point = LOST_POINT if is_lost else complex(float(northing), float(easting))
    return NamedCorner(" ".join(words), point)
