"""The systems to offer for a file's coordinates, and the one to take if the user names none."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ....toolkit.crs import Crs, KnownSystem, System, known_systems, regions_at
from ....toolkit.job import one_point
from ....toolkit.text import dms, first_few, tr
from .records import LOCAL, Offer

Place = tuple[float, float]  # north and east

# The cadastre works in the regional systems, so among targets they come first.
_TARGET_ORDER = (System.UCS_REGIONAL, System.UCS_6, System.UCS_3, System.SK63_X)
_NAMED_SHOWN = 3

_TO_CYRILLIC = str.maketrans("CKMYSU", "СКМУСУ")
_UCS_ZONES = (System.UCS_6, System.UCS_3, System.UCS_REGIONAL)
_FAMILIES = {
    r"(?<![^\W_])С[КС]\W{0,3}(19)?63(?!\d)": (System.SK63_X,),
    r"(?<![^\W_])С[КС]\W{0,3}(19)?42(?!\d)": (System.SK42_6, System.SK42_3),
    r"(?<![^\W_])УС[КС]\W{0,3}2000(?!\d)": _UCS_ZONES,
}


class Evident(NamedTuple):
    system: str  # empty if the user must choose
    warning: str = ""


def system_offers(middle: Place | None, in_either_order: bool) -> list[Offer]:
    """Every known system, those that fit first."""
    places = [middle] if middle else []
    if middle and in_either_order:
        places.append(middle[::-1])

    def offer(system: KnownSystem) -> Offer:
        regions = (system.region_of(*place) for place in places)
        region = next(filter(None, regions), None)
        return Offer(system, fits=region is not None, region=region.region_name if region else "")

    return sorted(map(offer, known_systems()), key=lambda found: not found.fits)


def named_offers(offers: list[Offer], heading: str) -> list[Offer]:
    """Those that a file's heading names, such as «СК-42» or «МСК-46»; none if it names none."""
    text = heading.upper().translate(_TO_CYRILLIC)
    regions = [int(code) for code in re.findall(r"(?<!\w)МСК\W{0,3}(\d\d)(?!\d)", text)]
    families = {
        family for pattern, own in _FAMILIES.items() if re.search(pattern, text) for family in own
    }
    if regions:  # a regional system is one of UCS-2000's, and is often written with it
        families -= set(_UCS_ZONES)

    def is_named(system: KnownSystem) -> bool:
        if system.family == System.UCS_REGIONAL and regions:
            return system.zone in regions
        return system.family in families

    return [offer for offer in offers if is_named(offer.system)]


def contradiction(named: list[Offer], system: str) -> str:
    """A warning, if the system taken is not one that the file's heading names."""
    fitting = [offer.system.crs for offer in named if offer.fits]
    if not named or system in [offer.system.crs.definition for offer in named]:
        return ""
    if not fitting:
        return tr(
            "The file's heading names a system that the coordinates do not fit. Check whether Y "
            "lacks the zone's number."
        )
    return tr(
        "The file's heading names another system than the one chosen: {names}.",
        names=first_few([crs.name for crs in fitting[:_NAMED_SHOWN]], len(fitting)),
    )


def evident_system(offers: list[Offer], last: str) -> Evident:
    """Among several, only the user can know."""
    fitting = [offer.system.crs for offer in offers if offer.fits]
    if not fitting:
        return Evident(LOCAL)
    if len(fitting) == 1:
        return Evident(fitting[0].definition)
    for crs in fitting:
        if crs.definition == last:
            return Evident(
                last,
                tr(
                    "Systems that these coordinates fit: {count}. The one that you chose last, {crs}, "
                    "is taken: check it against the documents.",
                    count=len(fitting),
                    crs=crs.name,
                ),
            )
    return Evident(
        "",
        tr(
            "Systems that these coordinates fit: {count}. Choose the one that the documents name.",
            count=len(fitting),
        ),
    )


def target_offers(crs: Crs, middle: Place) -> list[Offer]:
    """The plane systems but the file's own, those that serve its place first."""
    latitude, longitude = one_point(crs.to_geographic, *middle)

    def rank(offer: Offer) -> tuple[bool, int]:
        family = offer.system.family
        kind = _TARGET_ORDER.index(family) if family in _TARGET_ORDER else len(_TARGET_ORDER)
        return not offer.fits, kind

    offers = [
        Offer(system, fits=bool(np.isfinite(latitude)) and system.serves(latitude, longitude))
        for system in known_systems()
        if system.family is not None and system.crs.definition != crs.definition
    ]
    return sorted(offers, key=rank)


def whereabouts(crs: Crs, middle: Place) -> str:
    latitude, longitude = one_point(crs.to_geographic, *middle)
    if np.isnan(latitude):
        return tr("These cannot be coordinates in {crs}.", crs=crs.name)
    regions = regions_at(crs, *middle)
    return tr(
        "Location: {region}, B {latitude}, L {longitude}.",
        region=regions[0].region_name if regions else tr("outside Ukraine"),
        latitude=dms(latitude, 0),
        longitude=dms(longitude, 0),
    )
