"""The systems to list for a file's coordinates, and the one to use if the user chooses none."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ....geodesy.bounds import Bounds
from ....toolkit.crs import Crs, KnownSystem, System, known_systems, regions_at
from ....toolkit.job import convert_one_point
from ....toolkit.text import dms, first_few, tr
from .records import LOCAL, CrsOption, Point

SavedTowns = list[tuple[str, Crs]]  # as `saved_town_systems` returns them

# The cadastre works in the regional systems, so among targets they come first.
_TARGET_ORDER = (System.UCS_REGIONAL, System.UCS_6, System.UCS_3, System.SK63_X)
_MAX_NAMES_SHOWN = 3
# Metres. Russia's regions have an «МСК-23» too. Its larger coordinate is Y, with a zone's number in
# the millions, while in Ukraine it is X, of over 4 900 km.
_FOREIGN_REGIONAL_RANGE = (1_000_000, 4_800_000)

_TO_CYRILLIC = str.maketrans("CKMYSU", "СКМУСУ")  # so that SK-63 and UCS-2000 match too
_UCS_ZONES = (System.UCS_6, System.UCS_3, System.UCS_REGIONAL)
_FAMILIES_BY_PATTERN = {
    r"(?<![^\W_])С[КС]\W{0,3}(19)?63(?!\d)": (System.SK63_X,),
    r"(?<![^\W_])С[КС]\W{0,3}(19)?42(?!\d)": (System.SK42_6, System.SK42_3),
    r"(?<![^\W_])УС[КС]\W{0,3}2000(?!\d)": _UCS_ZONES,
}


class DefaultSystem(NamedTuple):
    """The definition of the system to use unless the user chooses, with any warning."""

    system: str  # empty if the user must choose
    warning: str = ""


def system_options(median_point: Point | None, in_either_order: bool) -> list[CrsOption]:
    """Return every known system, those that fit the file's median point first."""
    options = (_as_option(system, median_point, in_either_order) for system in known_systems())
    return sorted(options, key=lambda option: not option.fits)


def town_options(
    saved: SavedTowns, median_point: Point | None, in_either_order: bool
) -> list[CrsOption]:
    """Return the plane systems that the user has saved in QGIS, under their names there."""
    return [
        _as_option(KnownSystem(crs), median_point, in_either_order)._replace(saved_name=name)
        for name, crs in saved
    ]


def with_towns(options: list[CrsOption], towns: list[CrsOption]) -> list[CrsOption]:
    """Return both kinds: the known that fit, the towns' that fit, the other towns', and the rest."""
    fitting = [option for option in (*options, *towns) if option.fits]
    return fitting + [option for option in (*towns, *options) if not option.fits]


def _as_option(system: KnownSystem, median_point: Point | None, in_either_order: bool) -> CrsOption:
    points = [median_point] if median_point else []
    if median_point and in_either_order:
        points.append(median_point[::-1])
    region = next(filter(None, (system.region_of(*point) for point in points)), None)
    return CrsOption(system, fits=region is not None, region=region.region_name if region else "")


def named_options(
    options: list[CrsOption], top_text: str, median_point: Point | None
) -> list[CrsOption]:
    """Return the options that a file's first rows name, such as «СК-42» or «МСК-46», if any."""
    text = top_text.upper().translate(_TO_CYRILLIC)
    regions = [int(code) for code in re.findall(r"(?<!\w)МСК\W{0,3}(\d\d)(?!\d)", text)]
    least, most = _FOREIGN_REGIONAL_RANGE
    if median_point and least < max(median_point) < most:
        regions = []
    matched = (own for pattern, own in _FAMILIES_BY_PATTERN.items() if re.search(pattern, text))
    families = {family for own in matched for family in own}
    if regions:  # a regional system is one of UCS-2000's, and is often written with it
        families -= set(_UCS_ZONES)

    def is_named(system: KnownSystem) -> bool:
        if system.family == System.UCS_REGIONAL and regions:
            return system.zone in regions
        return system.family in families

    return [option for option in options if is_named(option.system)]


def top_text_warning(named: list[CrsOption], system: str) -> str:
    """Return a warning if the first rows name systems and `system` is not one of them."""
    fitting = [option.system.crs for option in named if option.fits]
    if not named or system in [option.definition for option in named]:
        return ""
    if not fitting:
        return tr(
            "The file's heading names a system that the coordinates do not fit: {names}. Check "
            "whether they lack their first digits, such as the zone's number in Y.",
            names=first_few([one.system.crs.name for one in named[:_MAX_NAMES_SHOWN]], len(named)),
        )
    return tr(
        "The file's heading names another system than the one chosen: {names}.",
        names=first_few([crs.name for crs in fitting[:_MAX_NAMES_SHOWN]], len(fitting)),
    )


def default_system(options: list[CrsOption], towns: list[CrsOption], last: str) -> DefaultSystem:
    """Return the one system that fits, or LOCAL if none does.

    Among several, only the user can know the right one. So `last`, the user's last choice, is
    returned with a warning if it fits, and otherwise no system is. The coordinates of any building
    site may fit a town's system, so that is returned only as the last choice.
    """
    for town in towns:
        if town.fits and town.definition == last:
            warning = tr(
                "The system that you chose last, {crs}, is taken: check it against the documents.",
                crs=town.saved_name,
            )
            return DefaultSystem(last, warning)
    fitting = [option.system.crs for option in options if option.fits]
    if not fitting:
        return DefaultSystem(LOCAL)
    if len(fitting) == 1:
        return DefaultSystem(fitting[0].definition)
    for crs in fitting:
        if crs.definition == last:
            warning = tr(
                "Systems that these coordinates fit: {count}. The one that you chose last, {crs}, "
                "is taken: check it against the documents.",
                count=len(fitting),
                crs=crs.name,
            )
            return DefaultSystem(last, warning)
    warning = tr(
        "Systems that these coordinates fit: {count}. Choose the one that the documents name.",
        count=len(fitting),
    )
    return DefaultSystem("", warning)


def target_options(saved: SavedTowns, crs: Crs, median_point: Point) -> list[CrsOption]:
    """Return the projected systems except the file's own, those that serve its location first."""
    latitude, longitude = convert_one_point(crs.to_geographic, *median_point)

    def rank(option: CrsOption) -> tuple[bool, int]:
        family = option.system.family
        kind = _TARGET_ORDER.index(family) if family in _TARGET_ORDER else len(_TARGET_ORDER)
        return not option.fits, kind

    options = [
        CrsOption(system, fits=bool(np.isfinite(latitude)) and system.serves(latitude, longitude))
        for system in known_systems()
        if system.family is not None and system.crs.definition != crs.definition
    ]
    towns = [
        CrsOption(KnownSystem(town), fits=_is_in_town(town, latitude, longitude), saved_name=name)
        for name, town in saved
        if town.definition != crs.definition
    ]
    return with_towns(sorted(options, key=rank), towns)


def _is_in_town(town: Crs, latitude: float, longitude: float) -> bool:
    return town.area_of_use is not None and bool(
        town.area_of_use.holds(Bounds.at(latitude, longitude))
    )


def location(crs: Crs, median_point: Point) -> str:
    """Return a sentence with a point's region, latitude and longitude."""
    latitude, longitude = convert_one_point(crs.to_geographic, *median_point)
    if np.isnan(latitude):
        return tr("These cannot be coordinates in {crs}.", crs=crs.name)
    regions = regions_at(crs, *median_point)
    return tr(
        "Location: {region}, B {latitude}, L {longitude}.",
        region=regions[0].region_name if regions else tr("outside Ukraine"),
        latitude=dms(latitude, 0),
        longitude=dms(longitude, 0),
    )
