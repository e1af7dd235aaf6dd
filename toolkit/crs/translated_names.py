"""EPSG's names of Ukraine's systems, regions and operations, and their translations.

Every template is EPSG's own wording, so that in English a name comes back as it was. A translated
name is for display only: none is compared, and none goes into a definition.

The English names that the `write_` functions give to zones are a FILE FORMAT, like the texts of
saved_text.py: `system_name` reads them back from users' layers.
"""

from __future__ import annotations

import re

from ...geodesy.errors import Message
from ..text import tr, translate

# By the code that starts a cadastral number, in the order of the choices of REGION. FILE FORMAT.
REGION_NAMES = {
    1: Message("Crimea"),
    5: Message("Vinnytsia"),
    7: Message("Volyn"),
    12: Message("Dnipropetrovsk"),
    14: Message("Donetsk"),
    18: Message("Zhytomyr"),
    21: Message("Zakarpattia"),
    23: Message("Zaporizhzhia"),
    26: Message("Ivano-Frankivsk"),
    32: Message("Kyiv region"),
    35: Message("Kirovohrad"),
    44: Message("Luhansk"),
    46: Message("Lviv"),
    48: Message("Mykolaiv"),
    51: Message("Odessa"),
    53: Message("Poltava"),
    56: Message("Rivne"),
    59: Message("Sumy"),
    61: Message("Ternopil"),
    63: Message("Kharkiv"),
    65: Message("Kherson"),
    68: Message("Khmelnytsky"),
    71: Message("Cherkasy"),
    73: Message("Chernivtsi"),
    74: Message("Chernihiv"),
    80: Message("Kyiv city"),
    85: Message("Sevastopol"),
}

_DATUMS = {name.template: name for name in (Message("UCS-2000"), Message("Pulkovo 1942"))}
# "Pulkovo 1942(58)" and "Pulkovo 1942(83)" are other datums.
_DATUM = rf"({'|'.join(_DATUMS)})(?![(\d])"
# A step between degrees and geocentric coordinates, which moves nothing.
_GEOCENTRIC_CONVERSION = re.compile(r"Conversion from .+ \(geo\w+\) to .+ \(geo\w+\)")


def write_zone_name(width: float, number: int) -> str:
    """Return the saved name of a numbered zone that is `width` degrees wide, without its datum."""
    return f"{width:g}-degree Gauss-Kruger zone {number}"


def write_centred_zone_name(meridian: float) -> str:
    """Return the saved name of a zone with a central meridian in degrees, without its datum."""
    return f"Gauss-Kruger CM {meridian}"


def write_regional_name(number: int) -> str:
    """Return the saved name of a region's system, without its datum."""
    return f"LCS-{number:02} {REGION_NAMES[number].template}"


def system_name(epsg_name: str) -> str:
    """Return a system's name in the user's language. Of an unfamiliar name, only the datum changes."""
    if match := re.fullmatch(r"UCS-2000 / LCS-(\d\d) (.+)", epsg_name):
        region = REGION_NAMES.get(int(match[1]))
        region_name = translate(region) if region and region.template == match[2] else match[2]
        return tr("UCS-2000 / LCS-{code} {region}", code=match[1], region=region_name)
    if match := re.fullmatch(r"UCS-2000 / Ukraine TM zone (\d+)", epsg_name):
        return tr("UCS-2000 / Ukraine TM zone {zone}", zone=match[1])
    if match := re.fullmatch(r"Pulkovo 1942 / CS63 zone (\w+)", epsg_name):
        return tr("Pulkovo 1942 / CS63 zone {zone}", zone=match[1])
    if match := re.fullmatch(r"Pulkovo 1942 / 3-degree Gauss-Kruger zone (\d+)", epsg_name):
        return tr("Pulkovo 1942 / 3-degree Gauss-Kruger zone {zone}", zone=match[1])
    if match := re.fullmatch(rf"{_DATUM} / Gauss-Kruger zone (\d+)", epsg_name):
        return tr("{datum} / Gauss-Kruger zone {zone}", datum=_DATUMS[match[1]], zone=match[2])
    if match := re.fullmatch(rf"{_DATUM} / Gauss-Kruger CM (\S+)", epsg_name):
        datum = _DATUMS[match[1]]
        return tr("{datum} / Gauss-Kruger CM {meridian}", datum=datum, meridian=match[2])
    if match := re.fullmatch(r"(.+) / ([36])-degree Gauss-Kruger zone (\d+)", epsg_name):
        return tr(
            "{datum} / {width}-degree Gauss-Kruger zone {zone}",
            datum=_translate_datums(match[1]),
            width=match[2],
            zone=match[3],
        )
    return _translate_datums(epsg_name)


def short_system_name(epsg_name: str) -> str:
    """Return a system's name for use in a layer's name: a regional system's is its code alone."""
    if match := re.match(r"UCS-2000 / LCS-(\d\d) ", epsg_name):
        return tr("LCS-{code}", code=match[1])
    return system_name(epsg_name)


def operation_name(epsg_name: str) -> str:
    """Return an operation's name in the user's language, without the steps that move nothing."""
    steps = [step for step in epsg_name.split(" + ") if not _GEOCENTRIC_CONVERSION.fullmatch(step)]
    return " + ".join(_step_name(_translate_datums(step)) for step in steps or [epsg_name])


def _step_name(step: str) -> str:
    if match := re.fullmatch(r"Inverse of (.+) to (.+) \((\d+)\)", step):
        return tr(
            "Inverse of {source} to {target} ({variant})",
            source=match[1],
            target=match[2],
            variant=match[3],
        )
    if match := re.fullmatch(r"(.+) to (.+) \((\d+)\)", step):
        return tr(
            "{source} to {target} ({variant})", source=match[1], target=match[2], variant=match[3]
        )
    if match := re.fullmatch(r"Ballpark geographic offset from (.+) to (.+)", step):
        return tr(
            "Ballpark geographic offset from {source} to {target}", source=match[1], target=match[2]
        )
    return step


def _translate_datums(text: str) -> str:
    return re.sub(_DATUM, lambda match: translate(_DATUMS[match[1]]), text)
