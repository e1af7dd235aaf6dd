"""A line's quantities with their labels and symbols, for the log and the worksheet."""

from __future__ import annotations

import math
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple, SupportsFloat

from ....geodesy.geodesics.reductions import Reductions
from ....geodesy.rounding import rounded
from ....geodesy.units import SECONDS_IN_DEGREE
from ....toolkit.crs import Axes
from ....toolkit.job import TypedPoint
from ....toolkit.text import dms, fixed, tr
from ..method_errors import difference_in_seconds
from .solution import Line

_DECIMALS = 4  # of a metre and of a second of direction
_COORDINATE_DECIMALS = 5  # of a second of latitude or longitude: 0.3 mm
_RATIO_DECIMALS = 12  # of a radian: 0.006 mm


class Kind(Enum):
    """The kind of a value, which sets how it is written.

    Angles are held in degrees, except for `RADIANS`.
    """

    LENGTH = auto()
    RATIO = auto()
    COORDINATE = auto()  # a latitude or a longitude
    DIRECTION = auto()  # from 0° to 360°
    ANGLE = auto()
    SECONDS = auto()
    RADIANS = auto()


class Quantity(NamedTuple):
    """A value with its label, its symbol and its kind."""

    label: str
    symbol: str  # or its whole formula
    value: SupportsFloat
    kind: Kind

    @property
    def text(self) -> str:
        """The value as it is printed; a dash if it is not finite."""
        value = float(self.value)
        if not math.isfinite(value):
            return "—"
        if self.kind is Kind.LENGTH:
            return fixed(value, _DECIMALS)
        if self.kind is Kind.RATIO:
            return fixed(value, _RATIO_DECIMALS)
        if self.kind is Kind.RADIANS:
            seconds = fixed(math.degrees(value) * SECONDS_IN_DEGREE, _COORDINATE_DECIMALS)
            return f"{fixed(value, _RATIO_DECIMALS)} = {seconds}″"
        if self.kind is Kind.SECONDS:
            return fixed(value * SECONDS_IN_DEGREE, _DECIMALS) + "″"
        if self.kind is Kind.DIRECTION:
            # Rounded first, so that a direction just short of north is 0° and not 360°.
            value = float(rounded(value * SECONDS_IN_DEGREE, _DECIMALS)) / SECONDS_IN_DEGREE % 360
        return dms(value, _COORDINATE_DECIMALS if self.kind is Kind.COORDINATE else _DECIMALS)

    def difference(self, other: Quantity) -> str:
        """Return this value less the other, as text: metres of a length, and seconds of any angle."""
        if self.kind is Kind.LENGTH:
            return fixed(float(self.value) - float(other.value), _DECIMALS)
        seconds = float(difference_in_seconds(float(self.value), float(other.value)))
        decimals = _COORDINATE_DECIMALS if self.kind is Kind.COORDINATE else _DECIMALS
        return fixed(seconds, decimals) + "″" if math.isfinite(seconds) else "—"


class Coordinates(NamedTuple):
    """A point's geodetic and plane coordinates, as quantities."""

    latitude: Quantity
    longitude: Quantity
    x: Quantity
    y: Quantity

    @property
    def geodetic(self) -> list[Quantity]:
        return [self.latitude, self.longitude]

    @property
    def plane(self) -> list[Quantity]:
        return [self.x, self.y]


class Elements(NamedTuple):
    """A line's lengths and directions on the ellipsoid and on the plane, as quantities."""

    distance: Quantity
    azimuth: Quantity
    back_azimuth: Quantity
    grid_distance: Quantity
    grid_bearing: Quantity


def start_of(line: Line) -> Coordinates:
    """Return B₁, L₁, X₁ and Y₁."""
    axes = line.crs.axes
    labels = (
        tr("Latitude of the start"),
        tr("Longitude of the start"),
        tr("{axis} of the start", axis=axes.x_label),
        tr("{axis} of the start", axis=axes.y_label),
    )
    return _coordinates(line.start, axes, labels, subscript="₁")


def end_of(line: Line) -> Coordinates:
    """Return B₂, L₂, X₂ and Y₂."""
    axes = line.crs.axes
    labels = (
        tr("Latitude of the end"),
        tr("Longitude of the end"),
        tr("{axis} of the end", axis=axes.x_label),
        tr("{axis} of the end", axis=axes.y_label),
    )
    return _coordinates(line.end, axes, labels, subscript="₂")


def _coordinates(
    point: TypedPoint, axes: Axes, labels: tuple[str, str, str, str], subscript: str
) -> Coordinates:
    latitude, longitude, x_label, y_label = labels
    x, y = axes.to_xy(point.northing, point.easting)
    return Coordinates(
        latitude=Quantity(latitude, f"B{subscript}", point.latitude, Kind.COORDINATE),
        longitude=Quantity(longitude, f"L{subscript}", point.longitude, Kind.COORDINATE),
        x=Quantity(x_label, f"X{subscript}", x, Kind.LENGTH),
        y=Quantity(y_label, f"Y{subscript}", y, Kind.LENGTH),
    )


def elements_of(line: Line) -> Elements:
    """Return S, A₁₂, A₂₁, d and α₁₂."""
    geodesic = line.geodesic
    return Elements(
        distance=Quantity(tr("Length on the ellipsoid, m"), "S", geodesic.distance, Kind.LENGTH),
        azimuth=Quantity(tr("Geodetic azimuth"), "A₁₂", geodesic.azimuth, Kind.DIRECTION),
        back_azimuth=Quantity(tr("Back azimuth"), "A₂₁", geodesic.back_azimuth, Kind.DIRECTION),
        grid_distance=Quantity(tr("Grid distance, m"), "d", line.grid_distance, Kind.LENGTH),
        grid_bearing=Quantity(tr("Grid bearing"), "α₁₂", line.grid_bearing, Kind.DIRECTION),
    )


def corrections_of(reductions: Reductions) -> Iterator[Quantity]:
    """Yield γ and δ at both ends, and the reduction of the length."""
    yield Quantity(tr("Convergence at the start"), "γ₁", reductions.convergence, Kind.ANGLE)
    yield Quantity(tr("Convergence at the end"), "γ₂", reductions.end_convergence, Kind.ANGLE)
    label = tr("Arc-to-chord correction at the start")
    yield Quantity(label, "δ₁₂", reductions.arc_to_chord, Kind.SECONDS)
    label = tr("Arc-to-chord correction at the end")
    yield Quantity(label, "δ₂₁", reductions.back_arc_to_chord, Kind.SECONDS)
    label = tr("Reduction of the length, m")
    yield Quantity(label, "d − S", reductions.lengthening, Kind.LENGTH)
