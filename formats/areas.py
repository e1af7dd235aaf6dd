"""Units of area, areas as files state them, and whether a stated area agrees with its boundary."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

SQUARE_METRE = 1.0
ARE = 100.0
HECTARE = 10_000.0

_HECTARES = r"га|ha|гектар\w*|hectares?"
_SQUARE_METRES = r"[мm]\.? ?\^?[2²]|кв\.? ?м(?:етр\w*)?|м\.? ?кв|sq\.? ?m(?:et\w+)?"
# A pattern for either unit, to be built into others that ignore case.
UNIT = rf"(?<![^\W\d])(?:{_HECTARES}|{_SQUARE_METRES})(?!\w)\.?"

# A pattern for ares, which are recognised only in a column's title and in a field's value.
ARES = r"\b(?:сот(?:ок|ки|ка|ках|их|ых)?|ар(?:и|ів|ах|ы|ов)?|ares)\b\.?"
_FOREIGN_UNIT = re.compile(r"\b(?:тис|тыс|км|km|акр\w*|acres?|ft|feet)(?![^\W\d²])", re.IGNORECASE)
_BARE_UNIT = re.compile(rf"\W*(?:[ув] )?(?:{UNIT}|{ARES})\W*", re.IGNORECASE)
_AREA_TITLE = re.compile(
    r"(?:\w+ )?(?:площ|розмір|размер|area|size)\D*2?\W*|\D+[,(] ?" + _BARE_UNIT.pattern,
    re.IGNORECASE,
)

# An area is recorded to 1 m², and a corner to 0.01 m, which moves a side by up to half of that.
_AREA_ROUNDING = 1.0
_SIDE_ROUNDING = 0.005
# A size with no unit is taken in the unit that brings it within this share of the boundary's area.
_UNIT_TOLERANCE = 0.01


def unit_in(text: str) -> float | None:
    """Return the square metres in the unit of area that a text names; None if it names none."""
    match = re.search(UNIT, text, re.IGNORECASE)
    if match is None:
        return None
    return HECTARE if re.match(_HECTARES, match[0], re.IGNORECASE) else SQUARE_METRE


def unit_of_title(title: str) -> float | None:
    """Return the square metres in the unit that a column's title names; None for none, or several."""
    words = title.replace("_", " ")
    units = {unit_in(match[0]) for match in re.finditer(UNIT, words, re.IGNORECASE)}
    if re.search(ARES, words, re.IGNORECASE):
        units.add(ARE)
    return units.pop() if len(units) == 1 else None


def has_foreign_unit(title: str) -> bool:
    """Return whether a column's title names an unsupported unit, such as “тис. м²” or “acres”."""
    return bool(_FOREIGN_UNIT.search(title.replace("_", " ")))


def is_bare_unit(text: str) -> bool:
    """Return whether a text is a unit of area and nothing else."""
    return bool(_BARE_UNIT.fullmatch(text))


def is_area_title(text: str) -> bool:
    """Return whether a text is the title of a column of areas, such as “Площа паю” or “га”."""
    return bool(_AREA_TITLE.fullmatch(text)) or is_bare_unit(text)


@dataclass(frozen=True)
class Enclosed:
    """The area that a boundary encloses, in m², on the plane and on the ellipsoid.

    A file may state either. `tolerance` is the difference that rounding can account for. This is
    the importers' test of a reading. `parcelarea` has another, of a survey: it allows a multiple of
    the area's RMS error.
    """

    plane: float
    ellipsoidal: float  # NaN if the system is not known
    tolerance: float

    @classmethod
    def within(cls, plane: float, ellipsoidal: float, perimeter: float) -> Enclosed:
        """Return the areas of one boundary, with the tolerance for its perimeter in metres."""
        return cls(plane, ellipsoidal, _AREA_ROUNDING + _SIDE_ROUNDING * perimeter)

    @classmethod
    def together(cls, parts: Sequence[Enclosed]) -> Enclosed:
        """Return the sums of the areas and tolerances of several boundaries."""
        return cls(
            plane=sum(part.plane for part in parts),
            ellipsoidal=sum(part.ellipsoidal for part in parts),
            tolerance=sum(part.tolerance for part in parts),
        )

    def agrees_with(self, square_metres: float) -> bool:
        """Return whether an area is within the tolerance of the plane or the ellipsoidal one."""
        areas = (self.plane, self.ellipsoidal)
        return any(abs(area - square_metres) <= self.tolerance for area in areas)


@dataclass(frozen=True)
class StatedArea:
    """An area as a file states it: a number, and perhaps a unit."""

    size: float
    unit: float | None  # square metres in the unit; None if the file names none

    def square_metres(self, enclosed: Enclosed | None) -> float | None:
        """Return the area in m².

        If the file names no unit, hectares or square metres are taken, whichever makes the number
        near the boundary's area. If neither does, return None.
        """
        if self.unit is not None:
            return self.size * self.unit
        if enclosed is None:
            return None
        tolerance = max(enclosed.tolerance, _UNIT_TOLERANCE * enclosed.plane)
        for unit in (HECTARE, SQUARE_METRE):
            if abs(self.size * unit - enclosed.plane) <= tolerance:
                return self.size * unit
        return None

    def agrees_with(self, enclosed: Enclosed | None) -> bool:
        """Return whether a boundary's area is known, and is this one within the tolerance."""
        square_metres = self.square_metres(enclosed)
        return bool(enclosed and square_metres is not None and enclosed.agrees_with(square_metres))


def as_hectares(square_metres: float | None) -> float | None:
    """Return a stated area in hectares for the field `area_doc`, with its digits as they were written."""
    return None if square_metres is None else round(square_metres / HECTARE, 10)


@dataclass
class ParcelArea:
    """A parcel's recorded area in m², and whether an area that is stated for it was warned of.

    That may be an area that is not `recorded`: one with no unit, or a second one.
    """

    recorded: float | None = None
    has_area_mismatch: bool = False
