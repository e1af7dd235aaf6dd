"""The table of scales, from which names are both read and written."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from ..errors import GeodesyError

ROW_LETTERS = "ABCDEFGHIJKLMNOPQRSTUV"
CAP_LETTER = "Z"
CYRILLIC_CELLS, LATIN_CELLS = "АБВГДЕЖЗІ", "ABCD"


class Label(Enum):
    """How the cells of a scale are called."""

    CAPITAL = auto()
    SMALL = auto()
    ROMAN = auto()
    NUMBER = auto()
    BRACKETED = auto()  # a number that opens brackets, which close at the name's end


@dataclass(frozen=True, eq=False)
class Scale:
    denominator: int
    parent: Scale | None
    cuts: int  # the parent is cut into cuts × cuts cells
    label: Label
    joins: tuple[int, int] = (2, 4)  # sheets published as one from 60°, and from 76°

    @cached_property
    def lineage(self) -> tuple[Scale, ...]:
        """The scales that a name passes through, after the million sheet."""
        return (*self.parent.lineage, self) if self.parent else ()

    @cached_property
    def divisions(self) -> int:
        """Sheets along a side of a million sheet."""
        return self.cuts * self.parent.divisions if self.parent else 1

    @property
    def columns(self) -> int:
        """Single sheets round the globe."""
        return 60 * self.divisions

    @property
    def rows(self) -> int:
        """Rows from the equator to the polar cap."""
        return len(ROW_LETTERS) * self.divisions

    @property
    def digits(self) -> int:
        """The width of a cell's number in a file name."""
        return len(str(self.cuts**2))

    def __str__(self) -> str:
        number = f"{self.denominator:,}".replace(",", " " if self.denominator >= 10_000 else "")
        return f"1:{number}"


MILLION = Scale(1_000_000, None, 1, Label.NUMBER)
_100K = Scale(100_000, MILLION, 12, Label.NUMBER)
_50K = Scale(50_000, _100K, 2, Label.CAPITAL)
_25K = Scale(25_000, _50K, 2, Label.SMALL)
_5K = Scale(5000, _100K, 16, Label.BRACKETED, joins=(1, 1))
SCALES = (
    MILLION,
    Scale(500_000, MILLION, 2, Label.CAPITAL),
    Scale(200_000, MILLION, 6, Label.ROMAN, joins=(2, 3)),
    _100K,
    _50K,
    _25K,
    Scale(10_000, _25K, 2, Label.NUMBER),
    _5K,
    Scale(2000, _5K, 3, Label.SMALL, joins=(1, 1)),
)


def scale_of(denominator: float) -> Scale:
    for scale in SCALES:
        if scale.denominator == denominator:
            return scale
    raise GeodesyError(
        "There are no sheets at the scale {value}. Give one of these denominators: {scales}.",
        value=denominator,
        scales=", ".join(str(scale.denominator) for scale in SCALES),
    )


def roman(number: int) -> str:
    """From 1 to 39."""
    units = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
    return "X" * (number // 10) + units[number % 10]
