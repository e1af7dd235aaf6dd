"""The direction in which a shift field's file leads between two given datums.

A field applied backwards doubles the error that it should remove, and between SK-42 and UCS-2000
nothing on the map shows it. So the direction comes only from what the file says. NTv2 says little:
two ellipsoids, and two names of eight characters in any spelling.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path
from typing import NamedTuple

from ...formats import StatedDatum
from ..text import refusal, tr
from .crs import PULKOVO_1942, UCS_2000, Crs
from .owner_thread import persistent_crs

_AXIS_TOLERANCE = 0.5  # metres; headers round the semiaxes, and GRS 80 passes for WGS 84
_NTV2_NAME_LENGTH = 8
# Two datums on one ellipsoid, which only their names tell apart.
_TRADE_NAMES = {
    PULKOVO_1942: re.compile(r"([SCС][KКS]?|PULK?|PULKOVO)(19)?(42|63)|PULKOVO"),
    UCS_2000: re.compile(r"(U[CS][SK]|UKR?|УСК)(2000|2K|00)?"),
}
_CODE = re.compile(r"(?:EPSG\W?)?(\d{4,5})", re.IGNORECASE)
_NAMES_IN_FILE_NAME = re.compile(r"([^_\s]+)[-_\s]to[-_\s]([^_\s]+)", re.IGNORECASE)


class _Fit(IntEnum):
    """How well a datum agrees with what a file says."""

    CONTRADICTED = 0
    POSSIBLE = 1
    NAMED = 2


@dataclass(frozen=True)
class FieldDatum:
    """One of a field's two datums: a system on it, or else a name and perhaps the ellipsoid."""

    crs: Crs | None
    name: str
    semiaxes: tuple[float, float] | None

    @classmethod
    def of(cls, stated: StatedDatum, file_name: str) -> FieldDatum:
        """Return the datum that a file states. Refuse a system that QGIS does not know."""
        if not stated.definition:
            code = _CODE.fullmatch(stated.name)
            coded = Crs.if_known(persistent_crs(f"EPSG:{code[1]}")) if code else None
            if coded and stated.name.isdecimal() and _is_other_ellipsoid(stated.semiaxes, coded):
                coded = None  # a year, as in “1942” and “2000”
            return cls(coded, stated.name, stated.semiaxes)
        horizontal = re.sub(r"^(\w+:\d+)\+\d+$", r"\1", stated.definition)
        crs = Crs.if_known(persistent_crs(horizontal))
        if crs is None:
            raise refusal(
                "The field “{name}” is for a coordinate system that this QGIS does not know.",
                name=file_name,
            )
        return cls(crs, stated.name, stated.semiaxes)

    @property
    def label(self) -> str:
        """The datum's name for messages."""
        return self.crs.geographic.name if self.crs else self.name or tr("an unnamed datum")

    def fit(self, crs: Crs, other: Crs) -> _Fit:
        """Return how well this agrees with the datum of `crs`, in a move to or from `other`."""
        if self.crs:
            return _Fit.NAMED if _is_same_network(self.crs, crs) else _Fit.CONTRADICTED
        if _is_called(crs, self.name):
            return _Fit.NAMED
        rivals = [other]
        look_alikes = list(map(Crs.epsg, _TRADE_NAMES))
        if any(map(crs.shares_datum, look_alikes)):
            rivals += look_alikes
        if any(_is_called(rival, self.name) for rival in rivals):
            return _Fit.CONTRADICTED
        return _Fit.CONTRADICTED if _is_other_ellipsoid(self.semiaxes, crs) else _Fit.POSSIBLE


class Direction(NamedTuple):
    """A way in which a field may join two systems."""

    is_forward: bool  # the data go from the file's old datum to its new one
    old: Crs  # that one of the two systems which is on the file's old datum
    new: Crs
    is_named: bool  # the file names both datums


def possible_directions(
    old: FieldDatum, new: FieldDatum, source: Crs, target: Crs
) -> list[Direction]:
    """Return the directions between two systems that the file's datums allow: none, one or both.

    Within one datum, the file must name these very systems, and they must differ.
    """
    directions = []
    for is_forward, start, end in [(True, source, target), (False, target, source)]:
        if source.shares_datum(target):
            is_named = old.crs == start and new.crs == end and start != end
            fit = _Fit.NAMED if is_named else _Fit.CONTRADICTED
        else:
            fit = min(old.fit(start, end), new.fit(end, start))
        if fit > _Fit.CONTRADICTED:
            directions.append(Direction(is_forward, start, end, is_named=fit == _Fit.NAMED))
    return directions


def datums_in_file_name(path: Path) -> tuple[FieldDatum, FieldDatum] | None:
    """Return the datums of a name such as sk42_to_ucs2000.gsb or 7827_to_5564.json; else None."""
    names = _NAMES_IN_FILE_NAME.search(path.stem)
    if names is None:
        return None
    old, new = (FieldDatum.of(StatedDatum(name=name), path.name) for name in names.groups())
    return old, new


def _is_other_ellipsoid(semiaxes: tuple[float, float] | None, crs: Crs) -> bool:
    own = (crs.ellipsoid.semimajor_axis, crs.ellipsoid.semiminor_axis)
    return semiaxes is not None and math.dist(semiaxes, own) > _AXIS_TOLERANCE


def _is_same_network(first: Crs, second: Crs) -> bool:
    """Return whether two datums are the same, or differ only in the prime meridian."""
    if first.prime_meridian == second.prime_meridian:
        return first.shares_datum(second)
    return first.ellipsoid == second.ellipsoid and _spelling(first) == _spelling(second)


def _is_called(crs: Crs, name: str) -> bool:
    """Return whether a name is that of a system's datum, perhaps cut short or with a year added."""
    name = _plain(name)
    own = _spelling(crs)
    if name and (name in (own, own[:_NTV2_NAME_LENGTH]) or re.sub(r"\d\d$", "", name) == own):
        return True
    return any(
        names.fullmatch(name) and crs.shares_datum(Crs.epsg(code))
        for code, names in _TRADE_NAMES.items()
    )


def _spelling(crs: Crs) -> str:
    """Return the geographic system's name, less a version ("v1") and a prime meridian ("(Paris)")."""
    return _plain(re.sub(r" v\d$| \([A-Za-z]+\)$", "", crs.geographic.json["name"]))


def _plain(name: str) -> str:
    return re.sub(r"[^\w+]|_", "", name.upper())
