"""Zones: their numbers, central meridians and the zone prefix of the easting."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..longitudes import wrap
from .gauss_kruger import GaussKruger, GridPoint

# What one zone adds to the easting.
PREFIX = 1_000_000

# A point this close to a border, in degrees (0.1 mm), is on it.
_ON_BORDER = 1e-9


@dataclass(frozen=True)
class Zoning:
    """Zones of equal width, numbered eastward from 1 round the globe.

    Parameters
    ----------
    width : degrees of longitude
    first_meridian : degrees, the central meridian of zone 1
    """

    width: float
    first_meridian: float

    @property
    def count(self) -> int:
        """The number of zones round the globe."""
        return round(360 / self.width)

    def number(self, longitude: ArrayLike) -> Array:
        """Return the zone of each longitude, or 0 for NaN. A border belongs to the zone east of it.

        Parameters
        ----------
        longitude : degrees
        """
        index = self._index(floats(longitude) + _ON_BORDER)
        return np.fmax(index % self.count + 1, 0).astype(int)

    def numbers_between(self, west: float, east: float) -> list[int]:
        """Return the zones that a span of longitude enters, from west to east.

        A zone whose border the span only touches is left out.

        Parameters
        ----------
        west, east : degrees
        """
        first = int(self._index(west + _ON_BORDER))
        last = max(first, int(self._index(east - _ON_BORDER)))
        last = min(last, first + self.count - 1)  # no zone twice
        return [index % self.count + 1 for index in range(first, last + 1)]

    def central_meridian(self, number: ArrayLike) -> Array:
        """Return the central meridian of each zone.

        Parameters
        ----------
        number : the zone, from 1 to `count`

        Returns
        -------
        longitude : degrees, from −180 to 180
        """
        return wrap(self.first_meridian + self.width * (floats(number) - 1))

    def projection(self, ellipsoid: Ellipsoid, number: int) -> GaussKruger:
        """Return a zone's projection, whose false easting is number·10⁶ + 500 000 m.

        Parameters
        ----------
        ellipsoid : Ellipsoid
        number : the zone, from 1 to `count`
        """
        if number not in range(1, self.count + 1):
            raise GeodesyError(
                "There is no zone {number}: {width:g}° zones are numbered from 1 to {count}.",
                number=number,
                width=self.width,
                count=self.count,
            )
        meridian = float(self.central_meridian(number))
        return GaussKruger(ellipsoid, meridian, false_easting=(number + 0.5) * PREFIX)

    def _index(self, longitude: ArrayLike) -> Array:
        return np.floor((floats(longitude) - self.first_meridian) / self.width + 0.5)


SIX_DEGREE_ZONES = Zoning(width=6, first_meridian=3)
THREE_DEGREE_ZONES = Zoning(width=3, first_meridian=3)
# Use this for the borders only: SK-63's projections have other constants.
SK63_X_ZONES = Zoning(width=3, first_meridian=23.5)


def project_about(
    ellipsoid: Ellipsoid, meridian: ArrayLike, latitude: ArrayLike, longitude: ArrayLike
) -> GridPoint:
    """Project each point, in degrees, about a central meridian of its own, with no false easting."""
    return GaussKruger(ellipsoid).forward(latitude, floats(longitude) - floats(meridian))


def loses_prefix(projection: GaussKruger, easting: Array) -> Array:
    """Return which eastings, in metres, do not start with the zone's number.

    They are those over 500 km from the central meridian.
    """
    if projection.false_easting <= PREFIX:
        return np.zeros(np.shape(easting), dtype=bool)
    prefix = projection.false_easting // PREFIX * PREFIX
    return (easting < prefix) | (easting >= prefix + PREFIX)
