"""The typed point, in whichever of its forms, as a place on its own datum."""

from __future__ import annotations

import math
from collections.abc import Iterator
from enum import IntEnum
from typing import Any, NamedTuple

from ....formats import Form, PointText
from ....geodesy import from_spheroidal
from ....geodesy.boxes import Box
from ....toolkit.crs import Crs, expectations, geographic_of_geocentric, regions_near
from ....toolkit.inputs import is_trusted
from ....toolkit.job import Job, Log, TypedPoint, one_point, parameters, point_text, read_point
from ....toolkit.text import dms, fixed, refusal, tr
from ..spheroidal_origin import SpheroidalOrigin

# Metres from the ellipsoid. Past the first a digit may be wrong, and past the second one is.
_USUAL_HEIGHTS = 9_000
_POSSIBLE_HEIGHTS = 100_000
# Metres. Spheroidal coordinates serve a district, and Gauss-Krüger's X is mostly larger than this.
_LARGEST_SPHEROIDAL = 3_000_000


class GivenForm(IntEnum):
    OWN = 0
    GEOCENTRIC = 1
    SPHEROIDAL = 2


class Given(NamedTuple):
    crs: Crs
    point: TypedPoint
    written: str  # the values as they were understood
    geocentric: PointText | None = None  # if they were typed


def given_parameters() -> Iterator[Any]:
    yield parameters.text(
        "POINT",
        tr("Point"),
        tr(
            "X (north) and Y (east), or B and L, and perhaps a height: 5593943,47; 6324108,93 or "
            "50°27′00″ 30°31′24″. A row of a catalogue may be pasted with its name."
        ),
        optional=False,
    )
    yield parameters.required_crs(
        "CRS",
        tr("System of the point"),
        tr("With a plane system, B and L on its datum may be typed too."),
    )
    yield parameters.choice(
        "FORM",
        tr("Form of the coordinates"),
        tr("Geocentric and spheroidal coordinates are metres, on the datum of the system."),
        [tr("X and Y, or B and L"), tr("Geocentric X, Y, Z"), tr("Spheroidal p and q")],
    )


def read_given(job: Job, origin: SpheroidalOrigin | None) -> Given:
    if datum := _datum_of_geocentric_system(job):
        return _geocentric(job, datum)
    crs = job.crs("CRS")
    form = job.choice("FORM")
    if form == GivenForm.GEOCENTRIC:
        return _geocentric(job, crs)
    if form == GivenForm.SPHEROIDAL:
        return _spheroidal(job, crs, origin)
    point = read_point(job, "POINT", crs, is_trusted(job))
    if point.is_plane:
        x, y = crs.axes.to_xy(point.northing, point.easting)
        values = [f"X = {fixed(x, 3)}", f"Y = {fixed(y, 3)}"]
    else:
        values = [f"B = {dms(point.latitude)}", f"L = {dms(point.longitude)}"]
    return Given(crs, point, _written(values, point.height))


def _datum_of_geocentric_system(job: Job) -> Crs | None:
    return geographic_of_geocentric(job.snapshots.systems["CRS"])


def _geocentric(job: Job, crs: Crs) -> Given:
    text = point_text(job, "POINT", is_geocentric=True)
    x, y, z = text.north, text.east, text.up or 0.0
    latitude, longitude, height = map(float, crs.ellipsoid.from_geocentric(x, y, z))
    if text.form == Form.ANGLES or not abs(height) <= _POSSIBLE_HEIGHTS:
        raise refusal(
            "As geocentric X, Y and Z these lie {distance:.0f} km from the Earth's centre, where "
            "its surface is 6357 to 6378 km from it. Check the digits, and the form.",
            distance=math.hypot(x, y, z) / 1000,
        )
    if abs(height) > _USUAL_HEIGHTS:
        job.log.warn(tr("The height comes out as {height:.0f} m. Check the digits.", height=height))
    if not regions_near(latitude, longitude) and regions_near(latitude, 90 - longitude):
        job.log.warn(tr("With X and Y swapped, the point would lie in Ukraine."))
    point = _placed(job.log, crs, text._replace(north=latitude, east=longitude, up=height))
    values = [f"{axis} = {fixed(value, 3)}" for axis, value in zip("XYZ", (x, y, z))]
    return Given(crs, point, _written(values, height=None), geocentric=text)


def _spheroidal(job: Job, crs: Crs, origin: SpheroidalOrigin | None) -> Given:
    if origin is None:
        raise refusal(
            "Spheroidal p and q need their origin. Give its latitude and longitude under the "
            "advanced parameters."
        )
    text = point_text(job, "POINT")
    p, q = text.north, text.east
    if text.form == Form.ANGLES or max(abs(p), abs(q)) > _LARGEST_SPHEROIDAL:
        raise refusal(
            "These are not p and q, which are metres from the origin, up to {limit} km. Check "
            "the form.",
            limit=_LARGEST_SPHEROIDAL // 1000,
        )
    latitude, longitude = map(float, from_spheroidal(crs.ellipsoid, origin, p, q))
    point = _placed(job.log, crs, text._replace(north=latitude, east=longitude))
    return Given(crs, point, _written([f"p = {fixed(p, 3)}", f"q = {fixed(q, 3)}"], text.up))


def _placed(log: Log, crs: Crs, degrees: PointText) -> TypedPoint:
    datum = crs.geographic
    place = Box.at(*one_point(datum.from_geographic, degrees.north, degrees.east))
    if not expectations(datum).home.holds(place):
        log.warn(
            tr(
                "The point lies outside the area where {datum} is used. Check the order of its "
                "coordinates.",
                datum=datum.name,
            )
        )
    return TypedPoint(
        latitude=degrees.north,
        longitude=degrees.east,
        northing=math.nan,
        easting=math.nan,
        height=degrees.up,
        is_plane=False,
        name=degrees.name,
    )


def _written(values: list[str], height: float | None) -> str:
    return "; ".join(values if height is None else [*values, f"H = {fixed(height, 3)}"])
