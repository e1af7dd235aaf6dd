"""Corners' names tied to positions: the text that holds them, and the vertices that they name.

The text is "(name X Y; name X Y)". Its brackets show that no format has cut it. A corner whose
position is lost has "- -" in its place. A position is northing + i·easting in the layer's unit.
"""

from __future__ import annotations

import cmath
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

LOST = complex("nan+nanj")
_LOST_TEXT = "- -"
_LARGEST_DEGREES = 400


class NamedCorner(NamedTuple):
    name: str  # empty for a point that has none, and for the middle of an arc
    position: complex


class _Unit(NamedTuple):
    decimals: int
    tolerance: float  # within which a vertex has not moved: rounding to 1 cm shifts it by 7 mm


_METRES = _Unit(decimals=3, tolerance=0.008)
_DEGREES = _Unit(decimals=9, tolerance=7e-8)


def write_corners(corners: Sequence[NamedCorner]) -> str:
    """Return the text for corners whose names hold no semicolon."""
    decimals = _unit_of(corners).decimals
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


def matching_vertices(
    corners: Sequence[NamedCorner], vertices: Sequence[complex]
) -> list[int | None]:
    """For each corner, the index of the vertex that stands at it, or None if none does."""
    if not vertices:
        return [None] * len(corners)
    unit = _unit_of(corners)
    points = np.array(vertices)
    as_written = dict(zip(np.round(points, unit.decimals).tolist(), range(len(points))))

    def vertex_at(position: complex) -> int | None:
        if position in as_written:
            return as_written[position]
        gaps = np.nan_to_num(np.abs(points - position), nan=np.inf)
        nearest = int(gaps.argmin())
        return nearest if gaps[nearest] <= unit.tolerance else None

    return [vertex_at(corner.position) for corner in corners]


def _unit_of(corners: Sequence[NamedCorner]) -> _Unit:
    """The layer's system may be unknown or wrong, so small numbers are taken for degrees."""
    is_large = any(abs(corner.position) > _LARGEST_DEGREES for corner in corners)
    return _METRES if is_large else _DEGREES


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
