"""The settings of a conformal projection: its family, and the values that are given and not fitted."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..checks import check_degree, check_latitudes
from ..errors import GeodesyError

MAX_DEGREE = 30
CENTRE_SCALES = (0.5, 2)  # the least and the greatest scale at the centre that is accepted


class Family(IntEnum):
    """The families of conformal projections.

    FILE FORMAT: algorithms and design files store the numbers.

    CHEBYSHEV is a complex polynomial of the stereographic. COMBINED is Lisichansky's sum of a
    stereographic and an oblique Mercator. HARMONIC is a cubic in the isometric latitude and the
    longitude. STANDARD is one of the four in `StandardKind`.
    """

    CHEBYSHEV = 0
    COMBINED = 1
    HARMONIC = 2
    STANDARD = 3


class StandardKind(IntEnum):
    """The standard projections.

    FILE FORMAT: algorithms and design files store the numbers.

    They go from the simplest, which every program and GNSS controller has, to the least usual.
    """

    TRANSVERSE_MERCATOR = 0
    LAMBERT_CONIC = 1
    STEREOGRAPHIC = 2
    OBLIQUE_MERCATOR = 3


@dataclass(frozen=True)
class ConformalSettings:
    """The settings of a conformal projection. A value that is None is fitted.

    FILE FORMAT: a design file uses the parameters' names as keys, so never rename them.

    Parameters
    ----------
    family : the form of the projection
    degree : of the polynomial, from 1 to 30; Chebyshev's family alone
    latitude, longitude : degrees, of the centre
    axis : degrees; the azimuth of the isocols' long axis, or of an oblique Mercator's central
        line; not in Chebyshev's family
    elongation : (a² − b²)/(a² + b²) of the isocols, from 0 to 1; the combined and harmonic families
    centre_scale : the scale at the centre, from 0.5 to 2
    true_points : no or two points of true scale, as (latitude, longitude) in degrees; the combined
        family alone
    kind : the standard family alone
    """

    family: Family = Family.CHEBYSHEV
    degree: int | None = None
    latitude: float | None = None
    longitude: float | None = None
    axis: float | None = None
    elongation: float | None = None
    centre_scale: float | None = None
    true_points: tuple[tuple[float, float], ...] = ()
    kind: StandardKind | None = None

    def __post_init__(self) -> None:
        check_degree(self.degree, MAX_DEGREE)
        if self.latitude is not None:
            check_latitudes(self.latitude)
        check_latitudes(*(latitude for latitude, _ in self.true_points))
        if self.elongation is not None and not 0 <= self.elongation <= 1:
            raise GeodesyError(
                "The elongation is {value}; it must be from 0 (circles) to 1 (lines).",
                value=self.elongation,
            )
        if self.axis is not None and not abs(self.axis) <= 360:
            raise GeodesyError(
                "The axis's azimuth is {value}; give degrees from 0 to 180.", value=self.axis
            )
        least, greatest = CENTRE_SCALES
        if self.centre_scale is not None and not least <= self.centre_scale <= greatest:
            raise GeodesyError(
                "The scale at the centre is {value}; it must be from 0.5 to 2.",
                value=self.centre_scale,
            )
        if len(self.true_points) not in (0, 2):
            raise GeodesyError("Give both points of true scale, or neither.")
        if self.true_points and (self.elongation, self.centre_scale) != (None, None):
            raise GeodesyError(
                "Two points of true scale fix the elongation and the scale at the centre. Leave "
                "those two unset."
            )
