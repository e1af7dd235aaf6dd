"""The coordinate system of an exchange file: the one that it states, in the zone of Y's prefix."""

from __future__ import annotations

import re

import numpy as np

from ...formats import MAX_DEGREES
from ...formats.cadastre import KOATUU_DIGITS, StatedSystem
from ...geodesy.bounds import point_bounds
from ...geodesy.boxes import Box
from ...geodesy.zones.numbering import PREFIX
from ..crs import UCS_2000, WGS_84, Crs, Regions, System, expectations, strips
from ..inputs import MIN_ZONE_NORTHING
from ..text import refusal, tr

_ZONE_SYSTEMS = {"USC2000": System.UCS_6, "SC42": System.SK42_6, "SC42_3": System.SK42_3}
# SK-63 region C, by prefix. EPSG gives it the Baltic states for its area, but it is used farther south.
_REGION_C = {0: 3350, 1: 3351, 2: 3352}
_REGIONAL_NAME = re.compile(r"(?:[УU][СC][КK]\W*2000\W*)?[MМ][CСS][KК]\W*(\d\d)(?!\d)")  # "МСК-32"
_UCS_2000_NAME = re.compile(r"[CСS][KК]\W*2000")  # "УСК-2000", whose local systems are the regional
_BORDER_MARGIN = 0.2  # degrees by which points may lie outside a system's area of use


def stated_crs(stated: StatedSystem, number: str, north: float, east: float) -> Crs | None:
    """Return the system that a file states, or None for a local one. Raise if no zone can be told.

    `number` is a cadastral number, which starts with the region's code. `north` and `east` are the
    median of the file's points. MSK is only a region's code, so it gives the regional system only
    where the file names UCS-2000 or no system at all.
    """
    if stated.family == "WGS84" and max(abs(east), abs(north)) <= MAX_DEGREES:
        return Crs.epsg(WGS_84)
    if stated.family in ("Local", ""):
        return _region_holding(_local_region(stated), north, east)
    if abs(north) < MIN_ZONE_NORTHING:  # programs state a zone system unless they are told not to
        return None
    crs = _zone_crs(stated, int(east // PREFIX))
    if crs is None and stated.family == "USC2000":
        crs = _region_holding(stated.region, north, east)
    if crs is None:
        likely = _region_holding(number[:2], north, east) if stated.family == "USC2000" else None
        hint = tr("By its cadastral number it may be {crs}.", crs=likely.title) if likely else ""
        raise refusal(
            "The file states {stated}, but its Y, near {east:.0f}, does not tell the zone. "
            "Enter the coordinate system. {hint}",
            stated=stated_title(stated),
            east=east,
            hint=hint,
        )
    return crs


def stated_title(stated: StatedSystem) -> str:
    """Return what a file says of its system, in a surveyor's words."""
    titles = {
        "USC2000": tr("UCS-2000"),
        "SC42": tr("SK-42, 6° zones"),
        "SC42_3": tr("SK-42, 3° zones"),
        "SC63": tr("SK-63, region {letter}", letter=stated.detail or "—"),
        "WGS84": "WGS 84",
        "Local": stated.detail or tr("local system"),
    }
    title = titles.get(stated.family, "—")
    if not stated.region:
        return title
    return tr("{system} (region's code {code})", system=title, code=stated.region)


def location_warning(crs: Crs, number: str, north: float, east: float) -> str | None:
    """Return a warning if the median point lies outside Ukraine, or seems to be in another system.

    SK-63 and the 6° zones have the same prefixes. If a file states one for the other, its points
    fall outside the region of their cadastral number.
    """

    def lies_in(system: Crs, area: Crs | None) -> bool:
        point = point_bounds(*system.to_geographic(np.array([north]), np.array([east])))
        bounds = area.area_of_use if area else None
        return bool(point and bounds and bounds.grown(_BORDER_MARGIN, _BORDER_MARGIN).holds(point))

    region = _regions().get(number[:2]) if len(number) > KOATUU_DIGITS else None
    for stated in () if lies_in(crs, region) else (StatedSystem("SC63", "X"), StatedSystem("SC42")):
        other = _zone_crs(stated, int(east // PREFIX))
        if other and lies_in(other, region):
            return tr(
                "The points lie in the region of their cadastral number only if they are in {crs}. "
                "If so, enter that system.",
                crs=other.title,
            )
    if not lies_in(crs, Crs.epsg(UCS_2000)):
        return tr("The points lie outside Ukraine. If the system is wrong, enter the right one.")
    return None


def region_warning(crs: Crs, stated: StatedSystem, number: str) -> str | None:
    """Return a warning if the file is read in one regional system, and tells of another region.

    The regional systems' coordinates are so alike that the points cannot show which is right.
    """
    own = _region_code(crs)
    if own is None or not stated.region:
        return None
    if stated.region != own:
        return tr(
            "The file's MSK gives region {code}, but it is read in {crs}. Check the system.",
            code=stated.region,
            crs=crs.title,
        )
    return number_warning(crs, number)


def number_warning(crs: Crs, number: str) -> str | None:
    """Return a warning if a cadastral number is of another region than a regional system."""
    own = _region_code(crs)
    if own and len(number) > KOATUU_DIGITS and number[:2] != own and number[:2] in _regions():
        return tr(
            "The cadastral number is of region {code}, but the file is read in {crs}. Check the "
            "system.",
            code=number[:2],
            crs=crs.title,
        )
    return None


def guess_warning(crs: Crs, stated: StatedSystem) -> str | None:
    """Return a warning if a system that is found from the file rests on MSK alone."""
    if not stated.is_unnamed:
        return None
    return tr(
        "The file does not name its system, and {crs} is guessed from the region's code in MSK. "
        "Check it, and enter it in “Coordinate system”.",
        crs=crs.title,
    )


def is_region_c(crs: Crs) -> bool:
    """Whether a system is a zone of SK-63 region C."""
    return crs.authid in [f"EPSG:{code}" for code in _REGION_C.values()]


def _local_region(stated: StatedSystem) -> str:
    """Return the code in a local system's name, or else MSK, unless the name is another system's."""
    name = stated.detail.upper()
    if code := _REGIONAL_NAME.match(name):
        return code[1]
    return stated.region if stated.is_unnamed or _UCS_2000_NAME.search(name) else ""


def _zone_crs(stated: StatedSystem, prefix: int) -> Crs | None:
    """Return the stated system's zone that has the given prefix of Y, or None."""
    if stated.is_region_c:
        return Crs.epsg(_REGION_C[prefix]) if prefix in _REGION_C else None
    is_region_x = (stated.family, stated.detail) == ("SC63", "X")
    choice = System.SK63_X if is_region_x else _ZONE_SYSTEMS.get(stated.family)
    if choice is None:
        return None
    zones = strips(choice, Crs.epsg(UCS_2000))
    return zones.zone(prefix).crs if prefix in zones.numbers else None


def _regions() -> dict[str, Crs]:
    """Return the regional systems of UCS-2000 by their two-digit codes."""
    return {f"{zone.number:02}": zone.crs for zone in Regions("", Crs.epsg(UCS_2000)).zones}


def _region_code(crs: Crs) -> str | None:
    """Return the two-digit code of a regional system, or None for any other."""
    return next((code for code, zone in _regions().items() if zone.authid == crs.authid), None)


def _region_holding(code: str, north: float, east: float) -> Crs | None:
    """Return the regional system that has a code, if there is one and the point lies in it."""
    crs = _regions().get(code)
    return crs if crs and expectations(crs).usual.holds(Box.at(north, east)) else None
