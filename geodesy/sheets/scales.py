"""The table of the map sheets' scales, from which names are both read and written."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from ..errors import GeodesyError

# A million sheet's size, and the latitude at which the polar caps begin, in degrees.
MILLION_HEIGHT = 4
MILLION_WIDTH = 6
CAP_LATITUDE = 88

# A band is a row of million sheets, or a cap. Their letters run from the equator to either pole.
ROW_LETTERS = "ABCDEFGHIJKLMNOPQRSTUV"
CAP_LETTER = "Z"
BAND_LETTERS = ROW_LETTERS + CAP_LETTER

CYRILLIC_CELLS = "АБВГДЕЖЗІ"
LATIN_CELLS = "ABCD"


class Label(Enum):
    """The kind of label that the cells of a scale have in a sheet's name."""

    CAPITAL = auto()
    SMALL = auto()
    ROMAN = auto()
    NUMBER = auto()
    BRACKETED = auto()  # a number that opens brackets, which close at the name's end


@dataclass(frozen=True, eq=False)
class Scale:
    """A scale of the series: how its sheets are cut from the parent scale's, labelled and joined."""

    denominator: int
    parent: Scale | None
    cuts: int  # the parent is cut into cuts × cuts cells
    label: Label
    joined_from_60: int = 2  # so many sheets are published as one from 60°
    joined_from_76: int = 4

    @cached_property
    def lineage(self) -> tuple[Scale, ...]:
        """The scales of the parts of a name after the million sheet, ending with this scale."""
        return (*self.parent.lineage, self) if self.parent else ()

    @cached_property
    def divisions(self) -> int:
        """The number of sheets along a side of a million sheet."""
        return self.cuts * self.parent.divisions if self.parent else 1

    @cached_property
    def columns(self) -> int:
        """The number of single sheets round the globe."""
        return 360 // MILLION_WIDTH * self.divisions

    @cached_property
    def rows(self) -> int:
        """The number of rows from the equator to the polar cap."""
        return len(ROW_LETTERS) * self.divisions

    @property
    def cell_count(self) -> int:
        """The number of sheets in one parent sheet."""
        return self.cuts**2

    @property
    def digits(self) -> int:
        """The number of digits of a cell's number in a file name."""
        return len(str(self.cell_count))

    def __str__(self) -> str:
        return written_scale(self.denominator)


MILLION = Scale(1_000_000, parent=None, cuts=1, label=Label.NUMBER)
_500K = Scale(500_000, parent=MILLION, cuts=2, label=Label.CAPITAL)
_200K = Scale(200_000, parent=MILLION, cuts=6, label=Label.ROMAN, joined_from_76=3)
_100K = Scale(100_000, parent=MILLION, cuts=12, label=Label.NUMBER)
_50K = Scale(50_000, parent=_100K, cuts=2, label=Label.CAPITAL)
_25K = Scale(25_000, parent=_50K, cuts=2, label=Label.SMALL)
_10K = Scale(10_000, parent=_25K, cuts=2, label=Label.NUMBER)
_5K = Scale(5000, parent=_100K, cuts=16, label=Label.BRACKETED, joined_from_60=1, joined_from_76=1)
_2K = Scale(2000, parent=_5K, cuts=3, label=Label.SMALL, joined_from_60=1, joined_from_76=1)
SCALES = (MILLION, _500K, _200K, _100K, _50K, _25K, _10K, _5K, _2K)


def scale_of(denominator: float) -> Scale:
    """Return the scale with this denominator, or raise `GeodesyError` if the series has none."""
    for scale in SCALES:
        if scale.denominator == denominator:
            return scale
    raise GeodesyError(
        "There are no sheets at the scale {value}. Give one of these denominators: {scales}.",
        value=denominator,
        scales=", ".join(str(scale.denominator) for scale in SCALES),
    )


def cut_from(parent: Scale) -> list[Scale]:
    """Return the scales that are cut directly from `parent`, the smallest scale first."""
    return [scale for scale in SCALES if scale.parent is parent]


def written_scale(denominator: int) -> str:
    """Return a scale as text, such as 1:5000 or 1:10 000."""
    thousands_separator = " " if denominator >= 10_000 else ""
    return f"1:{denominator:,}".replace(",", thousands_separator)


def roman(number: int) -> str:
    """Return the Roman numeral of a number from 1 to 39."""
    units = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
    return "X" * (number // 10) + units[number % 10]
