"""The table of the square sheets' scales, and those sheets as rows and columns of a grid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...arrays import Array
from ..scales import written_scale


@dataclass(frozen=True, eq=False)
class PlanScale:
    """A scale of square sheets: their side, and how they are cut from the parent scale's."""

    denominator: int
    side: int  # metres
    parent: PlanScale | None = None  # the sheets of a scale that has none are numbered
    labels: tuple[str, ...] = ()  # within the parent, by rows from the north-west

    @property
    def cuts(self) -> int:
        """The number of sheets along a side of the parent."""
        return self.parent.side // self.side if self.parent else 1

    @property
    def lineage(self) -> tuple[PlanScale, ...]:
        """The scales of the parts of a name, from the numbered scale to this one."""
        return (*self.parent.lineage, self) if self.parent else (self,)

    def __str__(self) -> str:
        return written_scale(self.denominator)


PLAN_10K = PlanScale(10_000, side=4000)
PLAN_5K = PlanScale(5000, side=2000)
PLAN_2K = PlanScale(2000, side=1000, parent=PLAN_5K, labels=("А", "Б", "В", "Г"))
PLAN_1K = PlanScale(1000, side=500, parent=PLAN_2K, labels=("I", "II", "III", "IV"))
PLAN_500 = PlanScale(500, side=250, parent=PLAN_2K, labels=tuple(map(str, range(1, 17))))
PLAN_SCALES = (PLAN_10K, PLAN_5K, PLAN_2K, PLAN_1K, PLAN_500)


class Squares(NamedTuple):
    """Square sheets of one scale. Rows count north and columns east from the layout's origin.

    So the sheet whose north-west corner is the origin is in row −1 and column 0.
    """

    scale: PlanScale
    row: Array
    column: Array

    def beside(self, north: int, east: int) -> Squares:
        """Return the squares that lie `north` rows and `east` columns from these."""
        return Squares(self.scale, self.row + north, self.column + east)
