"""Finding typed coordinates from QGIS's locator bar."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from qgis.core import QgsGeometry, QgsLocatorFilter, QgsLocatorResult, QgsPointXY
from qgis.gui import QgisInterface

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
    lasting_crs,
    plain_route,
)
from ..toolkit.job import one_point
from ..toolkit.text import dms, fixed, tr, translate
from .sheet_locator import shown_crs

_SMALLEST_SCALE = 5000  # a map that shows more is zoomed in to this
_ANY_MARGIN = 0.1  # in the map's unit, be it the metre or the degree
_ZONES_WITH_NO_PREFIX = range(5566, 5570)  # EPSG's codes of UCS-2000's 6° zones
# A sheet's name and a cadastral number have digits too, and are no coordinates.
_TWO_NUMBERS = re.compile(r"\d.*[\s,;NSE].*\d", re.DOTALL)


class _Offer(NamedTuple):
    crs: Crs | None  # None for a map that has no system
    north: float
    east: float
    remark: str = ""


class PointLocator(QgsLocatorFilter):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface

    def clone(self) -> PointLocator:
        return PointLocator(self._iface)

    def name(self) -> str:
        return "spheroid_points"

    def displayName(self) -> str:
        return tr("Coordinates: X and Y, or B and L")

    def prefix(self) -> str:
        return "point"

    def priority(self) -> Any:
        return QgsLocatorFilter.Priority.Highest

    def flags(self) -> Any:
        return QgsLocatorFilter.Flags(QgsLocatorFilter.Flag.FlagFast)  # on the main thread

    def fetchResults(self, string: str, context: Any, feedback: Any) -> None:
        """Offer each system that fits. After the prefix, say why there is none."""
        offers = []
        fault = tr("No Ukrainian system fits these coordinates, nor does the map's.")
        try:
            if context.usingPrefix or _TWO_NUMBERS.search(string):
                offers = self._offers(read_point_text(string))
        except GeodesyError as error:
            fault = translate(error.message)
        if not offers and context.usingPrefix and string.strip():
            self.resultFetched.emit(QgsLocatorResult(self, fault))
        for place, offer in enumerate(offers):
            result = _result(self, offer)
            result.score = 1 - place / len(offers)
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        if not result.description:  # only a message
            return
        # QGIS 3.22 gives user data as an attribute, and 3.40 by a method.
        stored = result.getUserData() if hasattr(result, "getUserData") else result.userData
        definition, north, east = stored
        shown = shown_crs(self._iface)
        if definition and shown:
            north, east = _moved(Crs.of(lasting_crs(definition)), shown, north, east)
        elif definition:
            self._iface.messageBar().pushInfo(
                result.displayString,
                tr("The map has no system, so the numbers are shown as typed."),
            )
        if math.isnan(north):
            text = tr("The point cannot be shown in the map's system.")
            self._iface.messageBar().pushWarning(result.displayString, text)
            return
        canvas = self._iface.mapCanvas()
        # The map of an empty project has no extent, and so no scale to keep.
        scale = _SMALLEST_SCALE if canvas.extent().isEmpty() else canvas.scale()
        place = QgsGeometry.fromPointXY(QgsPointXY(east, north))
        canvas.setExtent(place.boundingBox().buffered(_ANY_MARGIN))
        canvas.zoomScale(min(scale, _SMALLEST_SCALE))
        canvas.flashGeometries([place])

    def _offers(self, text: PointText) -> list[_Offer]:
        """The map's own system comes first. The other order of the axes comes last, and says so."""
        if text.form == Form.SPHEROIDAL:
            return []
        shown = shown_crs(self._iface)
        offers = list(_fitting(text, shown))
        if not text.is_ordered and text.north != text.east:
            swapped = text._replace(north=text.east, east=text.north)
            for offer in _fitting(swapped, shown):
                remark = tr("{place}; the other way round", place=offer.remark)
                offers.append(offer._replace(remark=remark))
        if not offers and text.form != Form.METRES and abs(text.north) <= 90:
            offers.append(_Offer(Crs.epsg(WGS_84), text.north, text.east, tr("outside Ukraine")))
        if shown is None and text.form != Form.ANGLES:
            offers.insert(0, _Offer(None, text.north, text.east, tr("as typed")))
        return offers


def _fitting(text: PointText, shown: Crs | None) -> Iterator[_Offer]:
    unprefixed = [KnownSystem(Crs.epsg(code)) for code in _ZONES_WITH_NO_PREFIX]
    regions = {
        system.crs: system.region_of(text.north, text.east)
        for system in [*known_systems(), *unprefixed]
        if _suits(text, system.crs)
    }
    in_ukraine = {crs: region.region_name for crs, region in regions.items() if region}
    own = next((crs for crs in in_ukraine if shown and _is_maps_own(crs, shown)), None)
    if own:
        yield _Offer(own, text.north, text.east, in_ukraine.pop(own))
    elif shown and not shown.is_geographic and _suits(text, shown):
        is_at_home = expectations(shown).home.holds(
            Box.at(*shown.axes.from_xy(text.north, text.east))
        )
        if is_at_home and (text.form == Form.METRES or shown.is_local):
            yield _Offer(shown, text.north, text.east, tr("the map's system"))
    for crs, region_name in in_ukraine.items():
        yield _Offer(crs, text.north, text.east, region_name)


def _suits(text: PointText, crs: Crs) -> bool:
    return text.form in (None, Form.ANGLES if crs.is_geographic else Form.METRES)


def _is_maps_own(crs: Crs, shown: Crs) -> bool:
    return crs.definition == (shown.geographic if crs.is_geographic else shown).definition


def _result(locator: QgsLocatorFilter, offer: _Offer) -> QgsLocatorResult:
    crs = offer.crs
    if crs and crs.is_geographic:
        values = f"B {dms(offer.north, 2)}, L {dms(offer.east, 2)}"
    else:
        values = f"X {fixed(offer.north, 2)}, Y {fixed(offer.east, 2)}"
    stored = [crs.definition if crs else "", *axes_of(crs).from_xy(offer.north, offer.east)]
    result = QgsLocatorResult(locator, crs.name if crs else tr("The map, with no system"), stored)
    result.description = f"{values}: {offer.remark}"
    result.icon = assets.icon("zones")
    return result


def _moved(source: Crs, target: Crs, north: float, east: float) -> tuple[float, float]:
    """By the project's datum operation."""
    degrees = one_point(plain_route(source, target).to_geographic, north, east)
    return one_point(target.from_geographic, *degrees)
