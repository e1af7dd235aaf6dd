"""A point that is typed into a parameter, judged against its system before it is believed."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ...formats import Form, PointText, read_point_text
from ...geodesy import GeodesyError
from ...geodesy.boxes import Box
from ...geodesy.longitudes import wrap
from ...geodesy.zones.mistakes import Mistake
from ..crs import Crs, Reading, Screening, expectations, regions_near
from ..text import figure, refusal, tr
from . import parameters
from .job import Job

# Metres from the Earth's centre between which its surface lies.
_SURFACE = (6_330_000, 6_400_000)


class TypedPoint(NamedTuple):
    latitude: float
    longitude: float
    northing: float  # as the system stores it, in its own unit; NaN in a geographic one
    easting: float
    height: float | None
    is_plane: bool  # whether X and Y were typed
    name: str = ""


def as_typed_parameter() -> Any:
    help = tr(
        "Tick it only if the point is refused as a likely mistake and you know that it is right."
    )
    return parameters.advanced(
        parameters.flag("TRUST_CRS", tr("Take the coordinates as they are typed"), help)
    )


def point_text(job: Job, name: str, is_geocentric: bool = False) -> PointText:
    """The values alone. A refusal names the parameter."""
    try:
        return read_point_text(job.text(name), is_geocentric)
    except GeodesyError as error:
        fault: Any = error.message
    if not is_geocentric and _may_be_geocentric(job.text(name)):
        fault = tr(
            "These look like geocentric X, Y and Z, but another form of coordinates is chosen."
        )
    raise refusal("{label}: {fault}", label=job.label(name), fault=fault)


def read_point(job: Job, name: str, crs: Crs, trusted: bool) -> TypedPoint:
    """Return a parameter's point: X and Y in `crs`, or B and L on its datum."""
    text = point_text(job, name)
    judge = _Judge(job, job.label(name), text, trusted)
    if text.form == Form.SPHEROIDAL:
        raise judge.refusal(
            tr("These are spheroidal p and q, but another form of coordinates is chosen.")
        )
    if _is_angular(text, crs):
        return _from_angles(judge, crs)
    northing, easting = crs.axes.from_xy(text.north, text.east)
    judge.screen(crs, northing, easting)
    latitude, longitude = one_point(crs.to_geographic, northing, easting)
    if math.isnan(latitude):
        raise judge.refusal(tr("These cannot be coordinates in {crs}.", crs=crs.title))
    return TypedPoint(latitude, longitude, northing, easting, text.up, True, text.name)


def one_point(convert: Any, north: float, east: float) -> tuple[float, float]:
    """What a conversion of arrays makes of one point."""
    (new_north,), (new_east,) = convert(np.array([north]), np.array([east]))
    return float(new_north), float(new_east)


def _may_be_geocentric(text: str) -> bool:
    with suppress(GeodesyError):
        point = read_point_text(text, is_geocentric=True)
        return _SURFACE[0] < math.hypot(point.north, point.east, point.up or 0) < _SURFACE[1]
    return False


def _is_angular(text: PointText, crs: Crs) -> bool:
    """Small bare numbers are degrees, unless a town's or a designed system has such coordinates."""
    if text.form is not None:
        return text.form == Form.ANGLES
    return not crs.is_designed or not expectations(crs).home.holds(Box.at(text.north, text.east))


def _from_angles(judge: _Judge, crs: Crs) -> TypedPoint:
    text = judge.text
    if abs(text.north) > 90:
        raise judge.refusal(
            tr("The latitude is {value:g}°, which is over 90°. It comes first.", value=text.north)
        )
    latitude = text.north
    longitude = float(wrap(text.east))
    datum = crs.geographic
    judge.screen(datum, *one_point(datum.from_geographic, latitude, longitude))
    is_abroad = not regions_near(latitude, longitude)
    if is_abroad and not text.is_ordered and regions_near(longitude, latitude):
        judge.warn(tr("With latitude and longitude swapped, it would lie in Ukraine."))
    northing, easting = math.nan, math.nan
    if not crs.is_geographic:
        northing, easting = one_point(crs.from_geographic, latitude, longitude)
        place = Box.at(northing, easting)
        if not expectations(crs).possible.holds(place):
            raise judge.refusal(tr("It lies too far from {crs} to be projected.", crs=crs.title))
        if not expectations(crs).home.holds(place):
            judge.warn(tr("Outside the area that {crs} is made for.", crs=crs.title))
    return TypedPoint(latitude, longitude, northing, easting, text.up, False, text.name)


class _Judge:
    def __init__(self, job: Job, label: str, text: PointText, trusted: bool) -> None:
        self._job = job
        self._label = label
        self.text = text
        self._is_trusted = trusted

    def refusal(self, fault: str) -> Exception:
        return refusal("{label}: {fault}", label=self._label, fault=fault)

    def warn(self, fault: str) -> None:
        self._job.log.warn(tr("{label}: {fault}", label=self._label, fault=fault))

    def screen(self, crs: Crs, north: float, east: float) -> None:
        place = Box.at(north, east)
        screening = Screening(crs, place)
        is_possible = screening.expected.possible.holds(place)
        readings = [] if self._is_trusted and is_possible else screening.whole_layer_readings()
        if readings and not readings[0].is_weak:
            raise self.refusal(self._mistake(screening, readings, bool(is_possible)))
        if not is_possible:
            raise self.refusal(tr("These cannot be coordinates in {crs}.", crs=crs.title))
        if not self._is_trusted and not screening.expected.plausible.holds(place):
            far = tr(
                "The point lies far from where {crs} is used. Check its digits.", crs=crs.title
            )
            raise self.refusal(f"{far} {_way_to_insist()}")
        if not screening.expected.home.holds(place):
            self.warn(tr("Outside the area that {crs} is made for.", crs=crs.title))
        elif self.text.form is None and not crs.is_geographic:
            self.warn(
                tr("The numbers are taken as metres. If they are degrees, write ° after them.")
            )
        elif not crs.is_geographic and not self.text.is_ordered and screening.unseen_swap():
            self.warn(
                tr(
                    "In {crs} these numbers are possible in either order. The first is taken as "
                    "{axis}; write X= and Y= before them to be sure.",
                    crs=crs.title,
                    axis=crs.axes.x_label,
                )
            )

    def _mistake(self, screening: Screening, readings: list[Reading], is_possible: bool) -> str:
        crs = screening.crs
        likeliest = readings[0]
        mistake = screening.describe(readings)
        if crs.is_geographic and likeliest.swapped:
            mistake = tr("latitude and longitude are swapped")
        sentences = [
            tr("It does not fit {crs}: it seems that {mistake}.", crs=crs.title, mistake=mistake)
        ]
        stored = crs.axes.from_xy(self.text.north, self.text.east)
        north, east = crs.axes.to_xy(*one_point(likeliest.repaired, *stored))
        if (north, east) == (self.text.north, self.text.east):
            sentences.append(tr("Choose the system that it is in."))
        else:
            typed = f"{figure(north, '.12g')}; {figure(east, '.12g')}"
            sentences.append(tr("You may mean {point}.", point=typed))
        if likeliest.mistake == Mistake.NO_PREFIX:
            sentences.append(
                tr("Or it is in a regional system or a 3° zone, whose Y has no prefix.")
            )
        if is_possible:
            sentences.append(_way_to_insist())
        return " ".join(sentences)


def _way_to_insist() -> str:
    return tr(
        "If it is right, tick “Take the coordinates as they are typed” under the advanced "
        "parameters."
    )
