"""Reading a point that is typed into a parameter, and checking it against its coordinate system."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ...formats import Form, PointText, read_point_text, split_points
from ...geodesy import GeodesyError
from ...geodesy.boxes import Box
from ...geodesy.longitudes import wrap
from ...geodesy.zones.mistakes import Mistake, may_be_geocentric
from ..crs import CoordinateCheck, Crs, CrsMistake, expectations, regions_near
from ..text import format_number, refusal, tr
from . import parameters
from .job import Job
from .log import Log


class TypedPoint(NamedTuple):
    """A point that the user typed, in degrees and in its system's plane coordinates."""

    latitude: float
    longitude: float
    northing: float  # as the system stores it, in its own unit; NaN in a geographic one
    easting: float
    height: float | None
    is_plane: bool  # whether X and Y were typed
    name: str = ""


def trust_point_parameter() -> Any:
    """Return the check box TRUST_CRS, worded for a typed point. `is_trusted` reads it."""
    help = tr(
        "Tick it only if the point is refused as a likely mistake and you know that it is right."
    )
    return parameters.advanced(
        parameters.flag(parameters.TRUST_CRS, tr("Take the coordinates as they are typed"), help)
    )


def point_text(job: Job, name: str, is_geocentric: bool = False) -> PointText:
    """Return the values typed into a parameter, unchecked. A refusal names the parameter."""
    return _values_in(job.text(name), job.label(name), is_geocentric)


def read_point(job: Job, name: str, crs: Crs, is_trusted: bool) -> TypedPoint:
    """Return a parameter's point, typed as X and Y in `crs` or as B and L on its datum.

    A likely mistake is refused unless `is_trusted` is true. Impossible coordinates are always
    refused.
    """
    return _checked(_PointCheck(job.log, job.label(name), point_text(job, name), is_trusted), crs)


def read_plane_points(
    job: Job, name: str, crs: Crs | None, is_trusted: bool
) -> list[tuple[float, float]]:
    """Return the X and Y of each point in a parameter, where " / " stands between the points.

    They are read and checked as by `read_point`. With no system they must be typed as X and Y.
    """
    label = job.label(name)
    points = []
    for typed in split_points(job.text(name)):
        check = _PointCheck(
            job.log, label, _values_in(typed, label, is_plane=crs is None), is_trusted
        )
        if crs is not None:
            point = _checked(check, crs)
            points.append(crs.axes.to_xy(point.northing, point.easting))
        elif check.text.form in (None, Form.METRES):
            points.append((check.text.north, check.text.east))
        else:
            raise check.refusal(tr("With no coordinate system, type X and Y in metres."))
    return points


def convert_one_point(convert: Any, north: float, east: float) -> tuple[float, float]:
    """Return one point converted by a function that takes and returns two arrays."""
    (new_north,), (new_east,) = convert(np.array([north]), np.array([east]))
    return float(new_north), float(new_east)


def _values_in(
    typed: str, label: str, is_geocentric: bool = False, is_plane: bool = False
) -> PointText:
    try:
        return read_point_text(typed, is_geocentric, is_plane)
    except GeodesyError as error:
        cause: Any = error.message
    if not is_geocentric and _may_be_geocentric(typed):
        cause = tr(
            "These look like geocentric X, Y and Z, but another form of coordinates is chosen."
        )
    raise refusal("{label}: {fault}", label=label, fault=cause)


def _checked(check: _PointCheck, crs: Crs) -> TypedPoint:
    text = check.text
    if text.form == Form.SPHEROIDAL:
        raise check.refusal(
            tr("These are spheroidal p and q, but another form of coordinates is chosen.")
        )
    if _is_angular(text, crs):
        return _from_angles(check, crs)
    northing, easting = crs.axes.from_xy(text.north, text.east)
    check.against(crs, northing, easting)
    latitude, longitude = convert_one_point(crs.to_geographic, northing, easting)
    if math.isnan(latitude):
        raise check.refusal(tr("These cannot be coordinates in {crs}.", crs=crs.title))
    return TypedPoint(latitude, longitude, northing, easting, text.up, True, text.name)


def _may_be_geocentric(text: str) -> bool:
    """Return whether a text is the geocentric X, Y and Z of a point near the Earth's surface."""
    with suppress(GeodesyError):
        point = read_point_text(text, is_geocentric=True)
        return may_be_geocentric(point.north, point.east, point.up or 0)
    return False


def _is_angular(text: PointText, crs: Crs) -> bool:
    """Return whether a point is in degrees.

    Small bare numbers are degrees, unless a town's or a designed system has such coordinates.
    """
    if text.form is not None:
        return text.form == Form.ANGLES
    return not crs.is_derived or not expectations(crs).usual.holds(Box.at(text.north, text.east))


def _from_angles(check: _PointCheck, crs: Crs) -> TypedPoint:
    """Return the point of a typed latitude and longitude, checked and projected into `crs`."""
    text = check.text
    if abs(text.north) > 90:
        raise check.refusal(
            tr("The latitude is {value:g}°, which is over 90°. It comes first.", value=text.north)
        )
    latitude = text.north
    longitude = float(wrap(text.east))
    datum = crs.geographic
    check.against(datum, *convert_one_point(datum.from_geographic, latitude, longitude))
    is_abroad = not regions_near(latitude, longitude)
    if is_abroad and not text.is_ordered and regions_near(longitude, latitude):
        check.warn(tr("With latitude and longitude swapped, it would lie in Ukraine."))
    if text.possible_name:
        check.warn(
            tr(
                "“{word}” is taken as an angle with its hemisphere. If it is the point's name, "
                "leave it out.",
                word=text.possible_name,
            )
        )
    northing, easting = math.nan, math.nan
    if not crs.is_geographic:
        northing, easting = convert_one_point(crs.from_geographic, latitude, longitude)
        box = Box.at(northing, easting)
        if not expectations(crs).possible.holds(box):
            raise check.refusal(tr("It lies too far from {crs} to be projected.", crs=crs.title))
        if not expectations(crs).usual.holds(box):
            check.warn(tr("Outside the area that {crs} is made for.", crs=crs.title))
    return TypedPoint(latitude, longitude, northing, easting, text.up, False, text.name)


class _PointCheck:
    """The checks of one typed point. Their warnings and refusals name the point's parameter."""

    def __init__(self, log: Log, label: str, text: PointText, is_trusted: bool) -> None:
        self._log = log
        self._label = label
        self.text = text
        self._is_trusted = is_trusted

    def refusal(self, cause: str) -> Exception:
        return refusal("{label}: {fault}", label=self._label, fault=cause)

    def warn(self, cause: str) -> None:
        self._log.warn(tr("{label}: {fault}", label=self._label, fault=cause))

    def against(self, crs: Crs, north: float, east: float) -> None:
        """Refuse coordinates that do not fit `crs`, and warn of those that may be wrong."""
        box = Box.at(north, east)
        crs_check = CoordinateCheck(crs, box)
        is_possible = crs_check.expected.possible.holds(box)
        mistakes = [] if self._is_trusted and is_possible else crs_check.whole_layer_mistakes()
        if mistakes and not mistakes[0].is_weak:
            raise self.refusal(self._describe(crs_check, mistakes, bool(is_possible)))
        if not is_possible:
            raise self.refusal(tr("These cannot be coordinates in {crs}.", crs=crs.title))
        if not self._is_trusted and not crs_check.expected.plausible.holds(box):
            far = tr(
                "The point lies far from where {crs} is used. Check its digits.", crs=crs.title
            )
            raise self.refusal(f"{far} {_trust_hint()}")
        if not crs_check.expected.usual.holds(box):
            self.warn(tr("Outside the area that {crs} is made for.", crs=crs.title))
        elif self.text.form is None and not crs.is_geographic:
            self.warn(
                tr("The numbers are taken as metres. If they are degrees, write ° after them.")
            )
        elif not crs.is_geographic and not self.text.is_ordered and crs_check.swap_warning():
            self.warn(
                tr(
                    "In {crs} these numbers are possible in either order. The first is taken as "
                    "{axis}; write X= and Y= before them to be sure.",
                    crs=crs.title,
                    axis=crs.axes.x_label,
                )
            )

    def _describe(
        self, crs_check: CoordinateCheck, mistakes: list[CrsMistake], is_possible: bool
    ) -> str:
        """Return the text that describes the likeliest mistake and suggests a repair."""
        crs = crs_check.crs
        likeliest = mistakes[0]
        mistake = crs_check.describe(mistakes)
        if crs.is_geographic and likeliest.swapped:
            mistake = tr("latitude and longitude are swapped")
        sentences = [
            tr("It does not fit {crs}: it seems that {mistake}.", crs=crs.title, mistake=mistake)
        ]
        stored = crs.axes.from_xy(self.text.north, self.text.east)
        north, east = crs.axes.to_xy(*convert_one_point(likeliest.repaired, *stored))
        if (north, east) == (self.text.north, self.text.east):
            sentences.append(tr("Choose the system that it is in."))
        else:
            typed = f"{format_number(north, '.12g')}; {format_number(east, '.12g')}"
            sentences.append(tr("You may mean {point}.", point=typed))
        if likeliest.mistake == Mistake.NO_PREFIX:
            sentences.append(
                tr("Or it is in a regional system or a 3° zone, whose Y has no prefix.")
            )
        if is_possible:
            sentences.append(_trust_hint())
        return " ".join(sentences)


def _trust_hint() -> str:
    return tr(
        "If it is right, tick “Take the coordinates as they are typed” under the advanced "
        "parameters."
    )
