"""EPSG's names of Ukraine's systems, regions and operations, in the words of the user's trade.

Every template is EPSG's own wording, so that in English a name comes back as it was. These names
are for reading only: none is compared, and none goes into a definition.
"""

from __future__ import annotations

import re

from ...geodesy.errors import Message
from ..text import tr, translate

# By the code that starts a cadastral number, in the order of the choices of REGION.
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
_CHANGE_OF_FORM = re.compile(r"Conversion from .+ \(geo\w+\) to .+ \(geo\w+\)")


def system_name(registered: str) -> str:
    """Of a system that has no name in the trade, only the datum is translated."""
    if found := re.fullmatch(r"UCS-2000 / LCS-(\d\d) (.+)", registered):
        region = REGION_NAMES.get(int(found[1]))
        words = translate(region) if region and region.template == found[2] else found[2]
        return tr("UCS-2000 / LCS-{code} {region}", code=found[1], region=words)
    if found := re.fullmatch(r"UCS-2000 / Ukraine TM zone (\d+)", registered):
        return tr("UCS-2000 / Ukraine TM zone {zone}", zone=found[1])
    if found := re.fullmatch(r"Pulkovo 1942 / CS63 zone (\w+)", registered):
        return tr("Pulkovo 1942 / CS63 zone {zone}", zone=found[1])
    if found := re.fullmatch(r"Pulkovo 1942 / 3-degree Gauss-Kruger zone (\d+)", registered):
        return tr("Pulkovo 1942 / 3-degree Gauss-Kruger zone {zone}", zone=found[1])
    if found := re.fullmatch(rf"{_DATUM} / Gauss-Kruger zone (\d+)", registered):
        return tr("{datum} / Gauss-Kruger zone {zone}", datum=_DATUMS[found[1]], zone=found[2])
    if found := re.fullmatch(rf"{_DATUM} / Gauss-Kruger CM (\S+)", registered):
        datum = _DATUMS[found[1]]
        return tr("{datum} / Gauss-Kruger CM {meridian}", datum=datum, meridian=found[2])
    if found := re.fullmatch(r"(.+) / ([36])-degree Gauss-Kruger zone (\d+)", registered):
        return tr(
            "{datum} / {width}-degree Gauss-Kruger zone {zone}",
            datum=_with_datums(found[1]),
            width=found[2],
            zone=found[3],
        )
    return _with_datums(registered)


def short_system_name(registered: str) -> str:
    """For the name of a layer: a regional system goes by its code alone."""
    if found := re.match(r"UCS-2000 / LCS-(\d\d) ", registered):
        return tr("LCS-{code}", code=found[1])
    return system_name(registered)


def operation_name(registered: str) -> str:
    steps = [step for step in registered.split(" + ") if not _CHANGE_OF_FORM.fullmatch(step)]
    return " + ".join(_step_name(_with_datums(step)) for step in steps or [registered])


def _step_name(step: str) -> str:
    if found := re.fullmatch(r"Inverse of (.+) to (.+) \((\d+)\)", step):
        return tr(
            "Inverse of {source} to {target} ({variant})",
            source=found[1],
            target=found[2],
            variant=found[3],
        )
    if found := re.fullmatch(r"(.+) to (.+) \((\d+)\)", step):
        return tr(
            "{source} to {target} ({variant})", source=found[1], target=found[2], variant=found[3]
        )
    if found := re.fullmatch(r"Ballpark geographic offset from (.+) to (.+)", step):
        return tr(
            "Ballpark geographic offset from {source} to {target}", source=found[1], target=found[2]
        )
    return step


def _with_datums(text: str) -> str:
    return re.sub(_DATUM, lambda found: translate(_DATUMS[found[1]]), text)
