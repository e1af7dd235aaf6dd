"""The directions and the order of a projected system's axes.

What the code calls easting and northing are QGIS's first and second coordinate, and nearly always
they are just that. But Krovak's system (EPSG:5513) stores a southing and then a westing, and South
Africa's (EPSG:2053) a westing and then a southing. In every system a surveyor's X is the coordinate
along the meridian, and Y the one across it.
"""

from __future__ import annotations

from typing import NamedTuple, TypeVar

from ...geodesy.arrays import Array
from ..text import tr
from .projjson import Json

_Value = TypeVar("_Value", float, Array)


class Axes(NamedTuple):
    """The differences of a system's axes from the usual ones, east and then north."""

    is_x_south: bool = False
    is_y_west: bool = False
    is_x_first: bool = False  # as QGIS stores them

    @classmethod
    def of(cls, system: Json) -> Axes:
        """Return the axes of a projected system's PROJJSON."""
        first, second = (axis["direction"] for axis in system["coordinate_system"]["axis"][:2])
        is_polar = first == second  # both axes follow meridians, and serve as east and north
        if is_polar or {first, second} == {"east", "north"}:  # QGIS puts east first
            return cls()
        return cls(
            is_x_south="south" in (first, second),
            is_y_west="west" in (first, second),
            is_x_first=first in ("north", "south"),
        )

    @property
    def are_usual(self) -> bool:
        """Whether QGIS's first coordinate grows to the east, and its second to the north."""
        return self == Axes()

    @property
    def x_label(self) -> str:
        return tr("X (south)") if self.is_x_south else tr("X (north)")

    @property
    def y_label(self) -> str:
        return tr("Y (west)") if self.is_y_west else tr("Y (east)")

    @property
    def note(self) -> str:
        """The note to print wherever unusual axes stand beside directions; empty for usual axes."""
        if self.are_usual:
            return ""
        return tr(
            "The axes of this system are {x} and {y}. Directions are still counted clockwise from "
            "grid north.",
            x=self.x_label,
            y=self.y_label,
        )

    def to_xy(self, northing: _Value, easting: _Value) -> tuple[_Value, _Value]:
        """Return the X and Y that a surveyor writes for stored coordinates."""
        return (easting, northing) if self.is_x_first else (northing, easting)

    def from_xy(self, x: _Value, y: _Value) -> tuple[_Value, _Value]:
        """Return a surveyor's X and Y in the order in which they are stored."""
        return self.to_xy(x, y)

    def signed(self, x: _Value, y: _Value) -> tuple[_Value, _Value]:
        """Return X and Y with the signs that make them grow north and east. It is its own inverse."""
        return -x if self.is_x_south else x, -y if self.is_y_west else y

    def to_compass(self, northing: _Value, easting: _Value) -> tuple[_Value, _Value]:
        """Return stored coordinates as a northing and an easting that grow north and east."""
        return self.signed(*self.to_xy(northing, easting))

    def from_compass(self, north: _Value, east: _Value) -> tuple[_Value, _Value]:
        """Return the stored coordinates for a northing and an easting that grow north and east."""
        return self.from_xy(*self.signed(north, east))
