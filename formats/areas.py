"""Areas as files state them, and whether a boundary bears them out."""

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

# Only a column's title is read in these.
_ARES = r"\b(?:сот(?:ок|ки|ка|ках|их|ых)?|ар(?:и|ів|ах|ы|ов)?|ares)\b\.?"
_FOREIGN_UNIT = re.compile(r"\b(?:тис|тыс|км|km|акр\w*|acres?|ft|feet)(?![^\W\d²])", re.IGNORECASE)
_BARE_UNIT = re.compile(rf"\W*(?:[ув] )?(?:{UNIT}|{_ARES})\W*", re.IGNORECASE)
_AREA_TITLE = re.compile(
    r"(?:\w+ )?(?:площ|розмір|размер|area|size)\D*2?\W*|\D+[,(] ?" + _BARE_UNIT.pattern,
    re.IGNORECASE,
)

# An area is recorded to 1 m², and a corner to 0.01 m, which moves a side by up to half of that.
_AREA_ROUNDING = 1.0
_SIDE_ROUNDING = 0.005
# A size with no unit is in the one that brings it within this share of the boundary's area.
_UNIT_REACH = 0.01


def unit_in(text: str) -> float | None:
    """Square metres in the unit of area that a text names."""
    found = re.search(UNIT, text, re.IGNORECASE)
    if found is None:
        return None
    return HECTARE if re.match(_HECTARES, found[0], re.IGNORECASE) else SQUARE_METRE


def unit_of_title(title: str) -> float | None:
    """Square metres in the unit that a column's title names; None if it names none, or several."""
    words = title.replace("_", " ")
    units = {unit_in(found[0]) for found in re.finditer(UNIT, words, re.IGNORECASE)}
    if re.search(_ARES, words, re.IGNORECASE):
        units.add(ARE)
    return units.pop() if len(units) == 1 else None


def has_foreign_unit(title: str) -> bool:
    """Whether a column's title names a unit that is not read, as “тис. м²” or “acres”."""
    return bool(_FOREIGN_UNIT.search(title.replace("_", " ")))


def is_bare_unit(text: str) -> bool:
    """Whether a text is a unit of area and no more."""
    return bool(_BARE_UNIT.fullmatch(text))


def is_area_title(text: str) -> bool:
    """Whether a text is the title of a column of areas, as “Площа паю” or “га”."""
    return bool(_AREA_TITLE.fullmatch(text)) or is_bare_unit(text)


@dataclass(frozen=True)
class Enclosed:
    """What a boundary encloses, in m². A file may state either area."""

    plane: float
    ellipsoidal: float  # NaN in no known system
    tolerance: float

    @classmethod
    def within(cls, plane: float, ellipsoidal: float, perimeter: float) -> Enclosed:
        return cls(plane, ellipsoidal, _AREA_ROUNDING + _SIDE_ROUNDING * perimeter)

    @classmethod
    def together(cls, parts: Sequence[Enclosed]) -> Enclosed:
        return cls(
            plane=sum(part.plane for part in parts),
            ellipsoidal=sum(part.ellipsoidal for part in parts),
            tolerance=sum(part.tolerance for part in parts),
        )

    def agrees_with(self, square_metres: float) -> bool:
        areas = (self.plane, self.ellipsoidal)
        return any(abs(area - square_metres) <= self.tolerance for area in areas)


@dataclass(frozen=True)
class StatedArea:
    size: float
    unit: float | None  # square metres in it; None where the file names none

    def square_metres(self, enclosed: Enclosed | None) -> float | None:
        """None if there is no unit, and none makes the size that of the boundary."""
        if self.unit is not None:
            return self.size * self.unit
        if enclosed is None:
            return None
        reach = max(enclosed.tolerance, _UNIT_REACH * enclosed.plane)
        for unit in (HECTARE, SQUARE_METRE):
            if abs(self.size * unit - enclosed.plane) <= reach:
                return self.size * unit
        return None

    def agrees_with(self, enclosed: Enclosed) -> bool:
        square_metres = self.square_metres(enclosed)
        return square_metres is not None and enclosed.agrees_with(square_metres)


def as_hectares(square_metres: float | None) -> float | None:
    """A stated area for the field `area_doc`, with its digits as they were written."""
    return None if square_metres is None else round(square_metres / HECTARE, 10)
