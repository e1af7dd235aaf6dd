"""The interface that every designed projection implements."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

from numpy.typing import ArrayLike

from ..arrays import Array
from ..ellipsoid import Ellipsoid


@dataclass(frozen=True)
class Factors:
    """The scales along the meridian (m) and the parallel (n), and the meridian convergence."""

    meridian_scale: Array
    parallel_scale: Array
    convergence: Array  # grid north from true north, degrees clockwise


class Projection(Protocol):
    """A map projection of an ellipsoid onto a plane. Its methods take numbers or arrays."""

    @property
    def ellipsoid(self) -> Ellipsoid: ...

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        """Project geographic coordinates onto the plane.

        Parameters
        ----------
        latitude, longitude : degrees

        Returns
        -------
        northing, easting : metres
        """

    def inverse(self, northing: ArrayLike, easting: ArrayLike) -> tuple[Array, Array]:
        """Return the geographic coordinates of points on the plane.

        Parameters
        ----------
        northing, easting : metres

        Returns
        -------
        latitude, longitude : degrees; NaN for a point off the map
        """

    def factors(self, latitude: ArrayLike, longitude: ArrayLike) -> Factors:
        """Return the scales and the meridian convergence at points.

        Parameters
        ----------
        latitude, longitude : degrees

        Returns
        -------
        Factors : the scales as ratios, and the convergence in degrees
        """
