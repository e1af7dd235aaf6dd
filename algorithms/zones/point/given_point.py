"""Reading the typed point, in any of its forms, as a latitude and longitude on its own datum."""

from __future__ import annotations

import math
from collections.abc import Iterator
from enum import IntEnum
from typing import Any, NamedTuple

from ....formats import Form, PointText
from ....geodesy import from_spheroidal
from ....geodesy.boxes import Box
from ....geodesy.units import METRES_IN_KILOMETRE
from ....toolkit.crs import Crs, expectations, geographic_of_geocentric, regions_near
from ....toolkit.inputs import is_trusted
from ....toolkit.job import (
    Job,
    Log,
    TypedPoint,
    convert_one_point,
    parameters,
    point_text,
    read_point,
)
from ....toolkit.text import dms, fixed, refusal, tr
from ..spheroidal_origin import SpheroidalOrigin

# Metres from the ellipsoid.
_HEIGHT_WARNING_LIMIT = 9_000  # beyond it, a digit may be wrong
_HEIGHT_REFUSAL_LIMIT = 100_000  # beyond it, a digit is surely wrong
# Metres. Spheroidal coordinates serve a district, and Gauss-Krüger's X is mostly larger than this.
_MAX_SPHEROIDAL = 3_000_000


class GivenForm(IntEnum):
    """The choices of the parameter FORM. `OWN` is X and Y, or B and L."""

    OWN = 0
    GEOCENTRIC = 1
    SPHEROIDAL = 2


class GivenPoint(NamedTuple):
    """The point that the user typed, with its CRS."""

    crs: Crs
    point: TypedPoint
    written: str  # the values as they were understood
    geocentric: PointText | None = None  # X, Y and Z, if the point was typed in that form


def given_parameters() -> Iterator[Any]:
    """Yield the parameters POINT, CRS and FORM."""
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


def read_given(job: Job, origin: SpheroidalOrigin | None) -> GivenPoint:
    """Return the typed point. With a geocentric CRS it is read as X, Y and Z, whatever FORM says."""
    if datum := geographic_of_geocentric(job.snapshots.systems["CRS"]):
        return _read_geocentric(job, datum)
    crs = job.crs("CRS")
    form = job.choice("FORM")
    if form == GivenForm.GEOCENTRIC:
        return _read_geocentric(job, crs)
    if form == GivenForm.SPHEROIDAL:
        return _read_spheroidal(job, crs, origin)
    point = read_point(job, "POINT", crs, is_trusted(job))
    if point.is_plane:
        x, y = crs.axes.to_xy(point.northing, point.easting)
        values = [f"X = {fixed(x, 3)}", f"Y = {fixed(y, 3)}"]
    else:
        values = [f"B = {dms(point.latitude)}", f"L = {dms(point.longitude)}"]
    return GivenPoint(crs, point, _joined_values(values, point.height))


def _read_geocentric(job: Job, crs: Crs) -> GivenPoint:
    text = point_text(job, "POINT", is_geocentric=True)
    x, y, z = text.north, text.east, text.up or 0.0
    latitude, longitude, height = map(float, crs.ellipsoid.from_geocentric(x, y, z))
    if text.form == Form.ANGLES or not abs(height) <= _HEIGHT_REFUSAL_LIMIT:
        raise refusal(
            "As geocentric X, Y and Z these lie {distance:.0f} km from the Earth's centre, where "
            "its surface is 6357 to 6378 km from it. Check the digits, and the form.",
            distance=math.hypot(x, y, z) / METRES_IN_KILOMETRE,
        )
    if abs(height) > _HEIGHT_WARNING_LIMIT:
        job.log.warn(tr("The height comes out as {height:.0f} m. Check the digits.", height=height))
    swapped_longitude = 90 - longitude
    if not regions_near(latitude, longitude) and regions_near(latitude, swapped_longitude):
        job.log.warn(tr("With X and Y swapped, the point would lie in Ukraine."))
    point = _checked_point(job.log, crs, text._replace(north=latitude, east=longitude, up=height))
    values = [f"{axis} = {fixed(value, 3)}" for axis, value in zip("XYZ", (x, y, z))]
    return GivenPoint(crs, point, _joined_values(values, height=None), geocentric=text)


def _read_spheroidal(job: Job, crs: Crs, origin: SpheroidalOrigin | None) -> GivenPoint:
    if origin is None:
        raise refusal(
            "Spheroidal p and q need their origin. Give its latitude and longitude under the "
            "advanced parameters."
        )
    text = point_text(job, "POINT")
    p, q = text.north, text.east
    if text.form == Form.ANGLES or max(abs(p), abs(q)) > _MAX_SPHEROIDAL:
        raise refusal(
            "These are not p and q, which are metres from the origin, up to {limit} km. Check "
            "the form.",
            limit=_MAX_SPHEROIDAL // METRES_IN_KILOMETRE,
        )
    latitude, longitude = map(float, from_spheroidal(crs.ellipsoid, origin, p, q))
    point = _checked_point(job.log, crs, text._replace(north=latitude, east=longitude))
    values = [f"p = {fixed(p, 3)}", f"q = {fixed(q, 3)}"]
    return GivenPoint(crs, point, _joined_values(values, text.up))


def _checked_point(log: Log, crs: Crs, degrees: PointText) -> TypedPoint:
    """Return the point at a latitude and longitude, warning if it is outside the datum's area."""
    datum = crs.geographic
    box = Box.at(*convert_one_point(datum.from_geographic, degrees.north, degrees.east))
    if not expectations(datum).usual.holds(box):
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


def _joined_values(values: list[str], height: float | None) -> str:
    return "; ".join(values if height is None else [*values, f"H = {fixed(height, 3)}"])
