"""A system's datum, and the test of whether two datums are the same.

PROJ takes a datum called "unknown", which is what a bare `+ellps` gives, for any datum on its
ellipsoid. QGIS then swaps a system on it for an EPSG one with the same projection, and the layer
moves by that datum's shift. Under EPSG's own wording, "Not specified", it is left alone.
"""

from __future__ import annotations

import re
from copy import deepcopy
from dataclasses import dataclass

from ...geodesy import Ellipsoid
from .projjson import Json, ellipsoid_of, geographic_part, measure_of
from .saved_text import is_nameless_datum, write_nameless_datum

_UNKNOWN = re.compile(r"(D_)?unknown", re.IGNORECASE)  # a nameless datum, to PROJ and to ESRI
_ETRF = "European Terrestrial Reference Frame"
# A Shapefile keeps only a datum's name, and not that it is dynamic.
_DYNAMIC = re.compile(r"International Terrestrial Reference Frame|IG[Sb]\d|World Geodetic .*\(G\d")
_SHIFT_DIGITS = 10  # significant digits that are compared: formats round the rest differently

# A system's own shift to WGS 84: its parameters that are not zero, by name.
Shift = dict[str, "float | str"]


@dataclass(frozen=True)
class Datum:
    """A geodetic datum, with the system's own shift to WGS 84 if the system is bound."""

    name: str | None  # None if only the ellipsoid is known
    ellipsoid: Ellipsoid
    prime_meridian: float  # degrees east of Greenwich
    shift: Shift | None
    is_dynamic: bool  # its coordinates drift with the plates, as ITRF's do

    @classmethod
    def of(cls, system: Json) -> Datum:
        """Return the datum of a system's PROJJSON."""
        base = geographic_part(system)
        datum = base.get("datum") or base["datum_ensemble"]
        name = datum["name"].removesuffix(" ensemble")
        is_nameless = _UNKNOWN.match(name) or is_nameless_datum(name)
        has_epoch = "frame_reference_epoch" in datum or bool(_DYNAMIC.match(name))
        return cls(
            name=None if is_nameless else name,
            ellipsoid=ellipsoid_of(datum["ellipsoid"]),
            prime_meridian=measure_of(datum.get("prime_meridian", {}).get("longitude", 0)),
            shift=_shift(system["transformation"]) if "transformation" in system else None,
            # Later versions of EPSG give ETRF an epoch too, though it moves with its plate.
            is_dynamic=has_epoch and not name.startswith(_ETRF),
        )

    @property
    def is_reference_frame(self) -> bool:
        """Whether it is a realisation of ITRS or ETRS89, whose operations may depend on time."""
        return self.is_dynamic or (self.name or "").startswith(_ETRF)

    def is_same(self, other: Datum) -> bool:
        """Return whether two datums are the same.

        The ellipsoids and prime meridians must agree. If both datums have their own shift to WGS
        84, the shifts are compared, as they decide where QGIS draws a layer. Otherwise the names
        are.
        """
        if self.ellipsoid != other.ellipsoid or self.prime_meridian != other.prime_meridian:
            return False
        if self.shift is not None and other.shift is not None:
            return self.shift == other.shift
        if self.name is None and other.name is None:
            return self.shift is None and other.shift is None
        return self.name == other.name


def with_unmistakable_datum(system: Json) -> Json:
    """Return a copy of a PROJJSON system, with an "unknown" datum renamed so that PROJ matches no other."""
    system = deepcopy(system)
    datum = geographic_part(system).get("datum")
    if datum and _UNKNOWN.match(datum["name"]):
        datum["name"] = write_nameless_datum(datum["ellipsoid"]["name"])
    return system


def _shift(transformation: Json) -> Shift:
    """Return a bound system's shift, with rotations in the position vector convention."""
    is_frame_rotation = transformation["method"]["name"].startswith("Coordinate Frame")
    shift: Shift = {}
    for parameter in transformation["parameters"]:
        name = parameter["name"]
        if isinstance(parameter["value"], str):  # a grid's file
            shift[name] = parameter["value"]
        elif parameter["value"]:
            sign = -1 if is_frame_rotation and name.endswith("rotation") else 1
            shift[name] = float(f"{sign * measure_of(parameter):.{_SHIFT_DIGITS}g}")
    return shift
