"""Corners' names tied to positions: the text that holds them, and the vertices that they name.

The text is "(name X Y; name X Y)". Its brackets show that no format has cut it. A corner whose
position is lost has "- -" in its place. A position is northing + i·easting in the layer's unit.

Where a format has no room for that, the text is "(#checksum)" of the positions in their order.
"""

from __future__ import annotations

import cmath
import re
import zlib
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

LOST = complex("nan+nanj")
_LOST_TEXT = "- -"
_METRE_DECIMALS = 3
_DEGREE_DECIMALS = 9
# Within these a vertex has not moved: rounding to 1 cm shifts it by up to 7 mm.
_SAME_METRES = 0.008
_SAME_DEGREES = 7e-8
_LARGEST_DEGREES = 400
_WIDEST_IN_DEGREES = 20  # wider than Ukraine: a parcel so wide is in metres by a local origin


class NamedCorner(NamedTuple):
    name: str  # empty for a point that has none, and for the middle of an arc
    position: complex


def write_corners(corners: Sequence[NamedCorner]) -> str:
    """Return the text for corners whose names hold no semicolon."""
    decimals = _decimals([corner.position for corner in corners])
    items = (f"{name} {_write_position(position, decimals)}".strip() for name, position in corners)
    return f"({'; '.join(items)})"


def read_corners(text: str) -> list[NamedCorner] | None:
    """Return the corners of a text, or None if it is cut or damaged."""
    if not (text.startswith("(") and text.endswith(")")):
        return None
    try:
        return [_read_corner(item) for item in text[1:-1].split(";")]
    except ValueError:
        return None


def write_checksum(positions: Sequence[complex]) -> str:
    """Return the short text that changes with any position, and with their order."""
    text = write_corners([NamedCorner("", position) for position in positions])
    return f"(#{zlib.crc32(text.encode()):08x})"


def is_checksum(text: str) -> bool:
    return bool(re.fullmatch(r"\(#[0-9a-f]{8}\)", text))


def matching_vertices(
    corners: Sequence[NamedCorner], vertices: Sequence[complex]
) -> list[int | None]:
    """For each corner, the index of the vertex that stands at it, or None if none does."""
    if not vertices:
        return [None] * len(corners)
    positions = [corner.position for corner in corners]
    tolerance = _tolerance(positions)
    points = np.array(vertices)
    as_written = dict(zip(np.round(points, _decimals(positions)).tolist(), range(len(points))))

    def vertex_at(position: complex) -> int | None:
        if position in as_written:
            return as_written[position]
        gaps = np.nan_to_num(np.abs(points - position), nan=np.inf)
        nearest = int(gaps.argmin())
        return nearest if gaps[nearest] <= tolerance else None

    return list(map(vertex_at, positions))


def _may_be_degrees(positions: Sequence[complex]) -> bool:
    """Judge by the numbers, since the layer's system may be unknown or wrong."""
    return not any(abs(position) > _LARGEST_DEGREES for position in positions)


def _decimals(positions: Sequence[complex]) -> int:
    return _DEGREE_DECIMALS if _may_be_degrees(positions) else _METRE_DECIMALS


def _tolerance(positions: Sequence[complex]) -> float:
    known = list(filter(cmath.isfinite, positions))
    is_wide = any(abs(position - known[0]) > _WIDEST_IN_DEGREES for position in known)
    return _SAME_DEGREES if _may_be_degrees(known) and not is_wide else _SAME_METRES


def _write_position(position: complex, decimals: int) -> str:
    if not cmath.isfinite(position):
        return _LOST_TEXT
    numbers = (f"{value:.{decimals}f}" for value in (position.real, position.imag))
    return " ".join(number.rstrip("0").rstrip(".") for number in numbers)


def _read_corner(item: str) -> NamedCorner:
    *words, northing, easting = item.split()
    is_lost = f"{northing} {easting}" == _LOST_TEXT
    position = LOST if is_lost else complex(float(northing), float(easting))
    return NamedCorner(" ".join(words), position)
