"""A point on the target's datum, in every form."""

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
    plain_route,
    strips,
)
from ....toolkit.job import (
    Job,
    Log,
    choose_route,
    chosen_field_path,
    chosen_operation,
    one_point,
    open_shift_field,
)
from ....toolkit.text import refusal, tr
from ..spheroidal_origin import SpheroidalOrigin
from .given import Given

# Between the greatest and the least scale of a conformal map. Numerical slopes are good to 1e-10.
_CONFORMAL = 1e-8
# The steps by which PROJ keeps a height out of a shift between two-dimensional systems.
_HEIGHT_KEEPING = re.compile(r"\+step (\+inv )?\+proj=(push|pop) \+v_3")


class OnPlane(NamedTuple):
    crs: Crs
    northing: float
    easting: float
    convergence: float  # degrees
    scale: float  # NaN where it depends on the direction

    @property
    def xy(self) -> tuple[float, float]:
        return self.crs.axes.to_xy(self.northing, self.easting)


class Sheets(NamedTuple):
    datum: Crs
    names: dict[str, str]  # by scale


@dataclass(frozen=True)
class Forms:
    datum: Crs
    route: Route
    latitude: float
    longitude: float
    height: float | None
    plane: OnPlane
    origin: SpheroidalOrigin | None
    sheets: Sheets

    @property
    def geocentric(self) -> list[float]:
        """With no height, of the point on the ellipsoid."""
        place = self.datum.ellipsoid.to_geocentric(self.latitude, self.longitude, self.height or 0)
        return list(map(float, place))

    @property
    def spheroidal(self) -> list[float]:
        """p and q; NaN with no origin."""
        if self.origin is None:
            return [math.nan, math.nan]
        place = to_spheroidal(self.datum.ellipsoid, self.origin, self.latitude, self.longitude)
        return list(map(float, place))


def all_forms(job: Job, given: Given, origin: SpheroidalOrigin | None) -> Forms:
    source = given.crs.geographic
    target = job.optional_crs("TARGET_CRS") or given.crs
    point = given.point
    here = Bounds.at(point.latitude, point.longitude)
    operation = chosen_operation(job)
    shift_field = open_shift_field(chosen_field_path(job), operation)
    route = choose_route(job, source, target, here, operation, shift_field)
    own = one_point(source.from_geographic, point.latitude, point.longitude)
    latitude, longitude = one_point(route.to_geographic, *own)
    if math.isnan(latitude) and route.field:
        raise refusal("The point lies outside the transformation field.")
    if math.isnan(latitude):
        raise refusal("The datum operation cannot move this point. Choose another.")
    longitude = float(wrap(longitude))
    return Forms(
        datum=target.geographic,
        route=route,
        latitude=latitude,
        longitude=longitude,
        height=_height_after(job.log, route, given),
        plane=_on_plane(job.log, _plane_for(target, longitude), latitude, longitude, given),
        origin=origin,
        sheets=_sheets(job, given, target, Bounds.at(latitude, longitude)),
    )


def _height_after(log: Log, route: Route, given: Given) -> float | None:
    """Another datum's ellipsoid lies metres higher or lower, which a map's operation ignores."""
    point = given.point
    if point.height is None or route.transform is None:
        return point.height
    if route.field or "+proj=cart" not in route.pipeline:
        log.warn(
            tr("This datum operation says nothing of heights, so the height is kept as it is.")
        )
        return point.height
    in_space = make_transform(route.start, route.end, _HEIGHT_KEEPING.sub("", route.pipeline))
    north, east = one_point(route.start.from_geographic, point.latitude, point.longitude)
    moved = QgsPoint(east, north, point.height)
    moved.transform(in_space, Qgis.TransformDirection.Forward, transformZ=True)
    log.warn(
        tr(
            "The height is taken as one above the ellipsoid, and changes with the datum by "
            "{change:+.3f} m. A levelled height does not change: keep that as it was.",
            change=moved.z() - point.height,
        )
    )
    return moved.z()


def _plane_for(target: Crs, longitude: float) -> Crs:
    """A system in degrees is given the 6° zone of the point."""
    if not target.is_geographic:
        return target
    return strips(System.OWN_6, target).zone(int(SIX_DEGREE_ZONES.number(longitude))).crs


def _on_plane(log: Log, crs: Crs, latitude: float, longitude: float, given: Given) -> OnPlane:
    northing, easting = one_point(crs.from_geographic, latitude, longitude)
    place = Box.at(northing, easting)
    if not expectations(crs).possible.holds(place):
        raise refusal(
            "The point lies too far from {crs} to be projected. Choose another target system.",
            crs=crs.title,
        )
    is_told = crs is given.crs and not math.isnan(given.point.northing)
    if not is_told and not expectations(crs).home.holds(place):
        log.warn(tr("Outside the area that {crs} is made for.", crs=crs.title))
    if crs.gauss_kruger:
        point = crs.gauss_kruger.forward(latitude, longitude)
        return OnPlane(crs, northing, easting, float(point.convergence), float(point.scale))
    tissot = Tissot.of(
        crs.upright.project, crs.ellipsoid, np.array([latitude]), np.array([longitude])
    )
    (greatest,), (least,) = tissot.axes
    scale = float(tissot.mean_scale[0])
    if greatest - least > _CONFORMAL * scale:
        scale = math.nan
        log.info(
            tr(
                "The projection is not conformal: here its scale is from {least:.9f} to "
                "{greatest:.9f}, by direction.",
                least=float(least),
                greatest=float(greatest),
            )
        )
    # True north has the bearing of this image, and grid north lies as far the other way.
    convergence = -float(np.angle(tissot.north[0], deg=True))
    return OnPlane(crs, northing, easting, convergence, scale)


def _sheets(job: Job, given: Given, target: Crs, place: Bounds) -> Sheets:
    datum = datum_of_sheets([target, given.crs], place)
    latitude, longitude = place.south, place.west
    if not datum.shares_datum(target):
        source = given.crs.geographic
        own = one_point(source.from_geographic, given.point.latitude, given.point.longitude)
        route = plain_route(source, datum, job.context.transformContext())
        latitude, longitude = one_point(route.to_geographic, *own)
    if math.isnan(latitude):  # outside the project's field
        return Sheets(datum, {})
    names = {str(one): Sheet.at(latitude, longitude, one.denominator).name() for one in SCALES}
    return Sheets(datum, names)
