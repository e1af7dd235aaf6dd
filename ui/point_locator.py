"""The search for typed coordinates in QGIS's locator bar."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from qgis.core import QgsGeometry, QgsLocatorFilter, QgsLocatorResult, QgsPointXY

from ..formats import Form, PointText, read_point_text
from ..geodesy import GeodesyError
from ..geodesy.boxes import Box
from ..toolkit import assets
from ..toolkit.crs import (
    WGS_84,
    Crs,
    KnownSystem,
    axes_of,
    expectations,
    known_systems,
    persistent_crs,
    unlogged_route,
)
from ..toolkit.job import convert_one_point
from ..toolkit.text import dms, fixed, tr, translate
from .locator_filter import LocatorFilter

_MAX_DENOMINATOR = 5000  # a map at a smaller scale is zoomed in to this one
_EXTENT_MARGIN = 0.1  # in the map's unit; any will do, as the scale is set afterwards
_ZONES_WITH_NO_PREFIX = range(5566, 5570)  # EPSG's codes of UCS-2000's 6° zones
# A sheet's name and a cadastral number have digits too, and are no coordinates.
_TWO_NUMBERS = re.compile(r"\d.*[\s,;NSE].*\d", re.DOTALL)


class _Candidate(NamedTuple):
    """A CRS in which the typed point may be, and the point's location in words if so."""

    crs: Crs | None  # None for a map that has no system
    x: float  # X or the latitude, as typed
    y: float  # Y or the longitude
    location: str = ""


class PointLocator(LocatorFilter):
    """The locator filter `point`, which zooms the map to typed coordinates."""

    def name(self) -> str:
        return "spheroid_points"

    def displayName(self) -> str:
        return tr("Coordinates: X and Y, or B and L")

    def prefix(self) -> str:
        return "point"

    def fetchResults(self, string: str, context: Any, feedback: Any) -> None:
        """Offer each CRS that fits. After the prefix, say why there is none."""
        candidates = []
        message = tr("No Ukrainian system fits these coordinates, nor does the map's.")
        try:
            if context.usingPrefix or _TWO_NUMBERS.search(string):
                candidates = self._candidates(read_point_text(string))
        except GeodesyError as error:
            message = translate(error.message)
        if not candidates and context.usingPrefix and string.strip():
            self.resultFetched.emit(QgsLocatorResult(self, message))
        for index, candidate in enumerate(candidates):
            result = _result(self, candidate)
            result.score = 1 - index / len(candidates)
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        if not result.description:  # only a message
            return
        # QGIS 3.22 gives user data as an attribute, and 3.40 by a method.
        stored = result.getUserData() if hasattr(result, "getUserData") else result.userData
        definition, northing, easting = stored
        map_crs = self._map_crs()
        if definition and map_crs:
            northing, easting = _moved(
                Crs.of(persistent_crs(definition)), map_crs, northing, easting
            )
        elif definition:
            self._iface.messageBar().pushInfo(
                result.displayString,
                tr("The map has no system, so the numbers are shown as typed."),
            )
        if math.isnan(northing):
            text = tr("The point cannot be shown in the map's system.")
            self._iface.messageBar().pushWarning(result.displayString, text)
            return
        canvas = self._iface.mapCanvas()
        # The map of an empty project has no extent, and so no scale to keep.
        scale = _MAX_DENOMINATOR if canvas.extent().isEmpty() else canvas.scale()
        point = QgsGeometry.fromPointXY(QgsPointXY(easting, northing))
        canvas.setExtent(point.boundingBox().buffered(_EXTENT_MARGIN))
        canvas.zoomScale(min(scale, _MAX_DENOMINATOR))
        canvas.flashGeometries([point])

    def _candidates(self, text: PointText) -> list[_Candidate]:
        """Return the candidates, with the map's own CRS first and those with swapped axes last."""
        if text.form == Form.SPHEROIDAL:
            return []
        map_crs = self._map_crs()
        candidates = list(_fitting_candidates(text, map_crs))
        if not text.is_ordered and text.north != text.east:
            swapped = text._replace(north=text.east, east=text.north)
            for candidate in _fitting_candidates(swapped, map_crs):
                location = tr("{place}; the other way round", place=candidate.location)
                candidates.append(candidate._replace(location=location))
        if not candidates and text.form != Form.METRES and abs(text.north) <= 90:
            candidates.append(
                _Candidate(Crs.epsg(WGS_84), text.north, text.east, tr("outside Ukraine"))
            )
        if map_crs is None and text.form != Form.ANGLES:
            candidates.insert(0, _Candidate(None, text.north, text.east, tr("as typed")))
        return candidates


def _fitting_candidates(text: PointText, map_crs: Crs | None) -> Iterator[_Candidate]:
    """Yield the map's CRS if the point fits it, then each CRS that puts the point in Ukraine."""
    unprefixed = [KnownSystem(Crs.epsg(code)) for code in _ZONES_WITH_NO_PREFIX]
    regions = {
        system.crs: system.region_of(text.north, text.east)
        for system in [*known_systems(), *unprefixed]
        if _suits_unit(text, system.crs)
    }
    in_ukraine = {crs: region.region_name for crs, region in regions.items() if region}
    own = next((crs for crs in in_ukraine if map_crs and _is_map_crs(crs, map_crs)), None)
    if own:
        yield _Candidate(own, text.north, text.east, in_ukraine.pop(own))
    elif map_crs and not map_crs.is_geographic and _suits_unit(text, map_crs):
        box = Box.at(*map_crs.axes.from_xy(text.north, text.east))
        is_in_usual_range = expectations(map_crs).usual.holds(box)
        if is_in_usual_range and (text.form == Form.METRES or map_crs.is_town_system):
            yield _Candidate(map_crs, text.north, text.east, tr("the map's system"))
    for crs, region_name in in_ukraine.items():
        yield _Candidate(crs, text.north, text.east, region_name)


def _suits_unit(text: PointText, crs: Crs) -> bool:
    """Return whether the text's form, angles or metres, allows a CRS."""
    return text.form in (None, Form.ANGLES if crs.is_geographic else Form.METRES)


def _is_map_crs(crs: Crs, map_crs: Crs) -> bool:
    """Return whether a CRS is the map's, or is the geographic CRS on which the map's is based."""
    return crs.definition == (map_crs.geographic if crs.is_geographic else map_crs).definition


def _result(locator: QgsLocatorFilter, candidate: _Candidate) -> QgsLocatorResult:
    crs = candidate.crs
    if crs and crs.is_geographic:
        values = f"B {dms(candidate.x, 2)}, L {dms(candidate.y, 2)}"
    else:
        values = f"X {fixed(candidate.x, 2)}, Y {fixed(candidate.y, 2)}"
    point = axes_of(crs).from_xy(candidate.x, candidate.y)
    stored = [crs.definition if crs else "", *point]
    result = QgsLocatorResult(locator, crs.name if crs else tr("The map, with no system"), stored)
    result.description = f"{values}: {candidate.location}"
    result.icon = assets.icon("zones")
    return result


def _moved(source: Crs, target: Crs, northing: float, easting: float) -> tuple[float, float]:
    """Return a point in the target CRS, by the project's datum operation."""
    degrees = convert_one_point(unlogged_route(source, target).to_geographic, northing, easting)
    return convert_one_point(target.from_geographic, *degrees)
