"""The conversion of the given point to the target's datum, and into each form of coordinates."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from qgis.core import Qgis, QgsPoint

from ....geodesy import SIX_DEGREE_ZONES, Sheet, to_spheroidal
from ....geodesy.bounds import Bounds
from ....geodesy.boxes import Box
from ....geodesy.longitudes import wrap
from ....geodesy.projections.distortion import Tissot
from ....geodesy.sheets.scales import SCALES
from ....toolkit.crs import (
    Crs,
    Route,
    System,
    datum_of_sheets,
    expectations,
    make_transform,
    strips,
    unlogged_route,
)
from ....toolkit.job import (
    Job,
    Log,
    choose_route,
    chosen_operation,
    chosen_shift_field_path,
    convert_one_point,
    open_shift_field,
)
from ....toolkit.text import refusal, tr
from ..spheroidal_origin import SpheroidalOrigin
from .given_point import GivenPoint

# A conformal map's greatest and least scale differ by less. Numerical derivatives are good to 1e-10.
_CONFORMAL_TOLERANCE = 1e-8
# The steps by which PROJ keeps a height out of a shift between two-dimensional systems.
_HEIGHT_STEPS = re.compile(r"\+step (\+inv )?\+proj=(push|pop) \+v_3")


class PlanePoint(NamedTuple):
    """A point in a projected CRS, with the convergence and the scale there."""

    crs: Crs
    northing: float
    easting: float
    convergence: float  # degrees
    scale: float  # NaN where it depends on the direction

    @property
    def xy(self) -> tuple[float, float]:
        """The coordinates that the CRS calls X and Y."""
        return self.crs.axes.to_xy(self.northing, self.easting)


class SheetNames(NamedTuple):
    """The names of the map sheets at a point, and the datum of their frames."""

    datum: Crs
    names: dict[str, str]  # by scale


@dataclass(frozen=True)
class PointForms:
    """A point on the target's datum in every form: geodetic, plane, geocentric and spheroidal.

    `route` leads there from the given point's datum. Angles are in degrees, and the height in
    metres.
    """

    datum: Crs
    route: Route
    latitude: float
    longitude: float
    height: float | None
    plane: PlanePoint
    origin: SpheroidalOrigin | None
    sheets: SheetNames

    @property
    def geocentric(self) -> list[float]:
        """X, Y and Z in metres. A point with no height is taken to lie on the ellipsoid."""
        xyz = self.datum.ellipsoid.to_geocentric(self.latitude, self.longitude, self.height or 0)
        return list(map(float, xyz))

    @property
    def spheroidal(self) -> list[float]:
        """The coordinates p and q in metres, or NaN if no origin is given."""
        if self.origin is None:
            return [math.nan, math.nan]
        pq = to_spheroidal(self.datum.ellipsoid, self.origin, self.latitude, self.longitude)
        return list(map(float, pq))


def all_forms(job: Job, given: GivenPoint, origin: SpheroidalOrigin | None) -> PointForms:
    """Return the given point in every form, in TARGET_CRS or else in its own CRS."""
    target = job.optional_crs("TARGET_CRS") or given.crs
    point = given.point
    bounds = Bounds.at(point.latitude, point.longitude)
    operation = chosen_operation(job)
    shift_field = open_shift_field(chosen_shift_field_path(job), operation)
    # A field within one datum is known by its two systems.
    source = given.crs if shift_field and given.crs.shares_datum(target) else given.crs.geographic
    route = choose_route(job, source, target, bounds, operation, shift_field)
    own = convert_one_point(source.from_geographic, point.latitude, point.longitude)
    latitude, longitude = convert_one_point(route.to_geographic, *own)
    if math.isnan(latitude) and route.shift_field:
        raise refusal("The point lies outside the transformation field.")
    if math.isnan(latitude):
        raise refusal("The datum operation cannot move this point. Choose another.")
    longitude = float(wrap(longitude))
    return PointForms(
        datum=target.geographic,
        route=route,
        latitude=latitude,
        longitude=longitude,
        height=_converted_height(job.log, route, given),
        plane=_projected(job.log, _plane_for(target, longitude), latitude, longitude, given),
        origin=origin,
        sheets=_sheet_names(job, given, target, Bounds.at(latitude, longitude)),
    )


def _converted_height(log: Log, route: Route, given: GivenPoint) -> float | None:
    """Return the point's height above the target's ellipsoid.

    Another datum's ellipsoid lies metres higher or lower, which a two-dimensional operation
    ignores.
    """
    point = given.point
    if point.height is None or route.transform is None:
        return point.height
    if route.shift_field or "+proj=cart" not in route.pipeline:
        log.warn(
            tr("This datum operation says nothing of heights, so the height is kept as it is.")
        )
        return point.height
    transform_3d = make_transform(route.start, route.end, _HEIGHT_STEPS.sub("", route.pipeline))
    north, east = convert_one_point(route.start.from_geographic, point.latitude, point.longitude)
    moved = QgsPoint(east, north, point.height)
    moved.transform(transform_3d, Qgis.TransformDirection.Forward, transformZ=True)
    log.warn(
        tr(
            "The height is taken as one above the ellipsoid, and changes with the datum by "
            "{change:+.3f} m. A levelled height does not change: keep that as it was.",
            change=moved.z() - point.height,
        )
    )
    return moved.z()


def _plane_for(target: Crs, longitude: float) -> Crs:
    """Return the target if it is projected, and otherwise the point's 6° zone on its datum."""
    if not target.is_geographic:
        return target
    return strips(System.OWN_6, target).zone(int(SIX_DEGREE_ZONES.number(longitude))).crs


def _projected(
    log: Log, crs: Crs, latitude: float, longitude: float, given: GivenPoint
) -> PlanePoint:
    northing, easting = convert_one_point(crs.from_geographic, latitude, longitude)
    box = Box.at(northing, easting)
    if not expectations(crs).possible.holds(box):
        raise refusal(
            "The point lies too far from {crs} to be projected. Choose another target system.",
            crs=crs.title,
        )
    is_checked = crs == given.crs and not math.isnan(given.point.northing)  # when it was read
    if not is_checked and not expectations(crs).usual.holds(box):
        log.warn(tr("Outside the area that {crs} is made for.", crs=crs.title))
    if crs.gauss_kruger:
        point = crs.gauss_kruger.forward(latitude, longitude)
        return PlanePoint(crs, northing, easting, float(point.convergence), float(point.scale))
    tissot = Tissot.of(
        crs.upright.project, crs.ellipsoid, np.array([latitude]), np.array([longitude])
    )
    (greatest,), (least,) = tissot.axes
    scale = float(tissot.mean_scale[0])
    if greatest - least > _CONFORMAL_TOLERANCE * scale:
        scale = math.nan
        log.info(
            tr(
                "The projection is not conformal: here its scale is from {least:.9f} to "
                "{greatest:.9f}, by direction.",
                least=float(least),
                greatest=float(greatest),
            )
        )
    # The convergence is the opposite of the grid bearing of true north.
    convergence = -float(np.angle(tissot.north[0], deg=True))
    return PlanePoint(crs, northing, easting, convergence, scale)


def _sheet_names(job: Job, given: GivenPoint, target: Crs, bounds: Bounds) -> SheetNames:
    datum = datum_of_sheets([target, given.crs], bounds)
    latitude, longitude = bounds.south, bounds.west
    if not datum.shares_datum(target):
        source = given.crs.geographic
        own = convert_one_point(source.from_geographic, given.point.latitude, given.point.longitude)
        route = unlogged_route(source, datum, job.context.transformContext())
        latitude, longitude = convert_one_point(route.to_geographic, *own)
    if math.isnan(latitude):  # outside the project's shift field
        return SheetNames(datum, {})
    names = {str(one): Sheet.at(latitude, longitude, one.denominator).name() for one in SCALES}
    return SheetNames(datum, names)
