"""The plan of a division: its parts in order, and the levels of their exact cuts.

The plan is made before any corner is rounded, so shares that do not fit are refused at once, and
the choice of each rounded cut can allow for the parts that follow. With no roads, a level is only
a first guess and is found to a quarter of a step. A road's area depends on where it lies, so with
roads the levels are found as exactly as `cut_for_area` can.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from ..cancelling import checked
from ..errors import GeodesyError
from ..rounding import AREA_DECIMALS, rounded
from .exact_cut import ExactCut, LevelArea, cut_for_area
from .remainder import Remainder, printed_area

# Less than this many m² would be printed as 0, so it is made no part, nor a contour of one.
MIN_AREA = 0.5
# A strip under this many steps wide cannot be cut off with rounded corners.
_MIN_WIDTH_STEPS = 3
# Fractions whose sum is so near to 1 are the whole, as are three of 0.33333 from a spreadsheet.
FRACTION_TOLERANCE = 2e-5
_LAST_PART_TOLERANCE = 0.05  # m² by which the last of parts in proportion may differ, unrounded
_GUESS_TOLERANCE_STEPS = 0.25  # with no roads; each level is sought again as its cut is made
_MAX_ITERATIONS = 60  # after so many, no shares are taken to fit between the roads


class PartKind(Enum):
    """What a part is: a share, a road between two parts, or the land that is left over."""

    SHARE = auto()
    ROAD = auto()
    LEFTOVER = auto()


@dataclass(frozen=True)
class PlannedPart:
    """A part between two exact cuts, of which the far one lies at `level`.

    Only a share has a `wanted` area. The last share may have to take a little more or less.
    """

    kind: PartKind
    level: float
    weighted_area: float
    wanted: float | None = None


class _Trial(NamedTuple):
    """An area tried for a size of 1, and by how much the last part would exceed its due."""

    unit: float
    surplus: float


@dataclass(frozen=True)
class Planner:
    """The maker of plans for one parcel. `road_width` is 0 for no roads; it and `step` are metres."""

    parcel: Remainder
    road_width: float
    step: float

    def listed_shares(self, shares: Sequence[float]) -> list[PlannedPart]:
        """Return the plan of these shares in their order, and then of what is left over.

        The shares may exceed the parcel only by its rounding to 1 m². A leftover that is too small
        or too narrow to be a part joins the last share.
        """
        whole = self.parcel.weighted_area
        if rounded(sum(shares) - max(whole, float(printed_area(whole))), AREA_DECIMALS) > 0:
            raise GeodesyError(
                "The shares add up to {shares:.2f} m², which is {excess:.2f} m² more than the "
                "parcel's {whole:.2f} m². Reduce them, or leave out the last one: it then gets what "
                "is left.",
                shares=float(sum(shares)),
                excess=sum(shares) - whole,
                whole=whole,
            )
        draft = self._draft(shares[:-1])
        leftover = draft.area_left - shares[-1]
        if leftover < -MIN_AREA:
            raise GeodesyError(
                "With the roads between them, the shares need at least {excess:.2f} m² more than "
                "the parcel's {whole:.2f} m². Reduce the shares or the width of the road.",
                excess=sum(shares) + draft.road_area - whole,
                whole=whole,
            )
        min_width = _MIN_WIDTH_STEPS * self.step
        if leftover < MIN_AREA or draft.depth_left_after(shares[-1]) < min_width:
            return draft.with_last_part(PartKind.SHARE, shares[-1])
        draft.add_share(shares[-1])
        if self.road_width and draft.depth_left > self.road_width + min_width:
            draft.add_road(self.road_width)
        return draft.with_last_part(PartKind.LEFTOVER)

    def equal_shares(self, count: int) -> list[PlannedPart]:
        """Return the plan of `count` equal shares that take all of the parcel but its roads."""
        return self._in_proportion([1.0] * count, PartKind.SHARE)

    def fractional_shares(self, fractions: Sequence[float]) -> list[PlannedPart]:
        """Return the plan of shares that are these fractions of the parcel less its roads.

        The fractions add up to 1 at most. If they add up to less, the rest is left over.
        """
        rest = 1 - math.fsum(fractions)
        if rest < FRACTION_TOLERANCE:
            return self._in_proportion(fractions, PartKind.SHARE)
        if self.road_width:
            return self._in_proportion([*fractions, rest], PartKind.LEFTOVER)
        return self.listed_shares([part * self.parcel.weighted_area for part in fractions])

    def _in_proportion(self, sizes: Sequence[float], last_kind: PartKind) -> list[PlannedPart]:
        """Return the plan of parts in these proportions, which take all the parcel but its roads.

        The roads' area depends on where they lie, so the area for a size of 1 is found by the
        secant method within a bracket.
        """
        parcel = self.parcel
        total = math.fsum(sizes)
        road_fraction = self.road_width * (len(sizes) - 1) / (parcel.max_depth - parcel.min_depth)
        if road_fraction >= 1:
            raise self._no_room_error(len(sizes))
        low = 0.0
        high = parcel.weighted_area / total
        unit = high * (1 - road_fraction)
        previous = None
        for _ in range(_MAX_ITERATIONS):
            *shares, last = (unit * size for size in sizes)
            draft = self._draft(shares)
            surplus = draft.area_left - last
            if abs(surplus) < _LAST_PART_TOLERANCE or not self.road_width:
                return draft.with_last_part(
                    last_kind, last if last_kind == PartKind.SHARE else None
                )
            low, high = (unit, high) if surplus > 0 else (low, unit)
            if draft.area_left:
                # Each m² more in the unit takes about `total` from the surplus. Two trials refine that.
                slope = total
                if previous and previous.surplus != surplus:
                    slope = (previous.surplus - surplus) / (unit - previous.unit)
                previous = _Trial(unit, surplus)
                unit += surplus / slope
            else:  # the parcel ended before the last part, so the surplus gives no slope
                previous = None
                unit = (parcel.weighted_area - draft.road_area) / total
            if not low < unit < high:
                unit = (low + high) / 2
        raise self._no_room_error(len(sizes))

    def _no_room_error(self, count: int) -> GeodesyError:
        return GeodesyError(
            "Roads {road:g} m wide leave no way to cut {count} parts. Take a narrower road, "
            "fewer shares or another direction.",
            road=self.road_width,
            count=count,
        )

    def _draft(self, shares: Sequence[float]) -> _Draft:
        """Return an unfinished plan of these shares, each followed by its road."""
        draft = _Draft(self.parcel, 0 if self.road_width else self.step * _GUESS_TOLERANCE_STEPS)
        for share in checked(shares):
            draft.add_share(share)
            if self.road_width:
                draft.add_road(self.road_width)
        return draft


class _Draft:
    """An unfinished plan, which grows part by part. A cut with no room lies at the parcel's end."""

    def __init__(self, parcel: Remainder, level_tolerance: float) -> None:
        self._parcel = parcel
        self._level_tolerance = level_tolerance
        self._parts: list[PlannedPart] = []
        self._last_cut = LevelArea(parcel.min_depth, 0.0)
        self._area_taken = 0.0
        self._depth_per_area = self.depth_left / parcel.weighted_area  # to guess the next level

    @property
    def area_left(self) -> float:
        return self._parcel.weighted_area - self._area_taken if self.depth_left else 0.0

    @property
    def depth_left(self) -> float:
        return self._parcel.max_depth - self._last_cut.level

    @property
    def road_area(self) -> float:
        return sum(part.weighted_area for part in self._parts if part.kind == PartKind.ROAD)

    def depth_left_after(self, share: float) -> float:
        return self._parcel.max_depth - self._cut_after(share).level

    def add_share(self, share: float) -> None:
        cut = self._cut_after(share)
        self._depth_per_area = (cut.level - self._last_cut.level) / share
        self._add(PlannedPart(PartKind.SHARE, cut.level, share, wanted=share), cut)

    def add_road(self, width: float) -> None:
        level = min(self._last_cut.level + width, self._parcel.max_depth)
        cut = LevelArea(level, ExactCut(self._parcel, level).area_behind)
        self._add(PlannedPart(PartKind.ROAD, level, cut.area - self._last_cut.area), cut)

    def with_last_part(self, kind: PartKind, wanted: float | None = None) -> list[PlannedPart]:
        """Return the finished plan, whose last part takes all that is left."""
        return [*self._parts, PlannedPart(kind, self._parcel.max_depth, self.area_left, wanted)]

    def _add(self, part: PlannedPart, cut: LevelArea) -> None:
        self._parts.append(part)
        self._area_taken += part.weighted_area
        self._last_cut = cut

    def _cut_after(self, share: float) -> LevelArea:
        if share >= self.area_left:
            return LevelArea(self._parcel.max_depth, self._parcel.weighted_area)
        guess = self._last_cut.level + share * self._depth_per_area
        area = self._area_taken + share
        cut = cut_for_area(self._parcel, area, self._last_cut, guess, self._level_tolerance)
        return LevelArea(cut.level, cut.area_behind)
