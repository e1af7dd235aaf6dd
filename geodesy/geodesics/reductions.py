"""The reductions of a geodesic's length and directions to the Gauss-Krüger plane.

The geodesic's image is a curve, and the plane's line is its chord. At either end

    grid bearing = azimuth − γ + δ

where γ is the convergence and δ the arc-to-chord correction. The rigorous values are what the
projected ends give. The classical ones are the textbooks' series in y, the distance from the central
meridian. For a line of 60 km within a 6° zone they are good to 2 mm and 0.002″.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..longitudes import wrap
from ..zones.gauss_kruger import GaussKruger
from ..zones.textbook import ConvergenceSeries, convergence_series
from .problems import Geodesic, grid_line, normalise_azimuth


class Ends(NamedTuple):
    """The start and the end of a line, in degrees."""

    latitude: float
    longitude: float
    end_latitude: float
    end_longitude: float


class Reductions(NamedTuple):
    """A line's reductions to the plane, and its bearings and length there, in degrees and metres.

    The angles of a line with no length are NaN, but for the convergences.
    """

    convergence: Array  # γ₁
    end_convergence: Array  # γ₂
    arc_to_chord: Array  # δ₁₂
    back_arc_to_chord: Array  # δ₂₁
    bearing: Array  # α₁₂
    back_bearing: Array  # α₂₁
    lengthening: Array  # d − S
    length: Array  # d


class ReductionWorking(NamedTuple):
    """The intermediate values of the classical series. Lengths are metres on a plane of scale 1."""

    ordinate: Array  # y₁
    end_ordinate: Array  # y₂
    mean_ordinate: Array  # yₘ
    d_northing: Array  # Δx
    d_easting: Array  # Δy
    mean_latitude: float  # Bₘ, in degrees
    radius: Array  # R at Bₘ
    mean_scale: Array  # m = d/S
    main_part: Array  # δₘ, in radians
    lesser_part: Array  # Δδ, in radians
    start: ConvergenceSeries
    end: ConvergenceSeries
    reductions: Reductions


def rigorous_reductions(projection: GaussKruger, ends: Ends, line: Geodesic) -> Reductions:
    """Return the reductions of `line`, the geodesic between `ends`, from its projected ends.

    An end that cannot be projected gives NaN.
    """
    start = projection.forward(ends.latitude, ends.longitude)
    end = projection.forward(ends.end_latitude, ends.end_longitude)
    d_northing = end.northing - start.northing
    d_easting = end.easting - start.easting
    onward = grid_line(d_northing, d_easting, line.azimuth, start.convergence)
    back = grid_line(-d_northing, -d_easting, line.back_azimuth, end.convergence)
    return Reductions(
        convergence=start.convergence,
        end_convergence=end.convergence,
        arc_to_chord=onward.arc_to_chord,
        back_arc_to_chord=back.arc_to_chord,
        bearing=onward.bearing,
        back_bearing=back.bearing,
        lengthening=onward.length - line.distance,
        length=onward.length,
    )


def reduction_working(projection: GaussKruger, ends: Ends, line: Geodesic) -> ReductionWorking:
    """Return the reductions by the classical series, with every intermediate value."""
    ellipsoid = projection.ellipsoid
    central_scale = projection.scale_factor  # m₀
    start = projection.forward(ends.latitude, ends.longitude)
    end = projection.forward(ends.end_latitude, ends.end_longitude)
    ordinate = (start.easting - projection.false_easting) / central_scale
    end_ordinate = (end.easting - projection.false_easting) / central_scale
    mean_ordinate = (ordinate + end_ordinate) / 2
    d_northing = (end.northing - start.northing) / central_scale
    d_easting = end_ordinate - ordinate
    mean_latitude = (ends.latitude + ends.end_latitude) / 2
    radius = ellipsoid.mean_radius(mean_latitude)

    # From here on, lengths are in radii.
    y = mean_ordinate / radius
    dx = d_northing / radius
    dy = d_easting / radius
    mean_scale = central_scale * (1 + y**2 / 2 + dy**2 / 24 + y**4 / 24)

    # The main part of δ changes its sign from one end to the other, and the lesser part does not.
    oblateness = ellipsoid.second_eccentricity_squared * np.sin(2 * np.radians(mean_latitude))
    main_part = dx / 2 * (y - y**3 / 3) + oblateness * y**2 * dy / 2
    lesser_part = np.where(line.distance > 0, dx * dy / 12, np.nan)
    arc_to_chord = np.degrees(lesser_part - main_part)
    back_arc_to_chord = np.degrees(lesser_part + main_part)

    meridian = projection.central_meridian
    at_start = convergence_series(ellipsoid, ends.latitude, wrap(ends.longitude - meridian))
    at_end = convergence_series(ellipsoid, ends.end_latitude, wrap(ends.end_longitude - meridian))
    reductions = Reductions(
        convergence=at_start.convergence,
        end_convergence=at_end.convergence,
        arc_to_chord=arc_to_chord,
        back_arc_to_chord=back_arc_to_chord,
        bearing=normalise_azimuth(line.azimuth - at_start.convergence + arc_to_chord),
        back_bearing=normalise_azimuth(line.back_azimuth - at_end.convergence + back_arc_to_chord),
        lengthening=line.distance * (mean_scale - 1),
        length=line.distance * mean_scale,
    )
    return ReductionWorking(
        ordinate=ordinate,
        end_ordinate=end_ordinate,
        mean_ordinate=mean_ordinate,
        d_northing=d_northing,
        d_easting=d_easting,
        mean_latitude=mean_latitude,
        radius=radius,
        mean_scale=mean_scale,
        main_part=main_part,
        lesser_part=lesser_part,
        start=at_start,
        end=at_end,
        reductions=reductions,
    )
