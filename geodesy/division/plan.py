"""The parts of a division, and the levels of their cuts before any corner is rounded."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from ..cancelling import checked
from ..errors import GeodesyError
from ..rounding import rounded
from .ground import Ground, printed_worth
from .section import Section, Trial, section_for

# Less than this many m² left over would be printed as nothing.
_LEAST_REMAINDER = 0.5
# Nor can a strip be cut off that is under this many steps of the rounding wide.
_NARROWEST_REMAINDER = 3
_EQUAL_WITHIN = 0.05  # m² by which the last of equal shares may differ before any rounding
_MOST_TRIALS = 60


class Kind(Enum):
    SHARE = auto()
    ROAD = auto()
    REMAINDER = auto()


@dataclass(frozen=True)
class Step:
    kind: Kind
    level: float  # of the part's far cut
    worth: float  # between its exact cuts
    wanted: float | None = None  # for a share. The last one may have to take a little more or less


class _Tried(NamedTuple):
    share: float
    spare: float  # what the last share would have beyond the others


@dataclass(frozen=True)
class Planner:
    ground: Ground
    road: float  # metres between two parts; 0 for no road
    unit: float  # the step of the rounding, in metres

    def listed(self, shares: Sequence[float]) -> list[Step]:
        """These shares in their order, then what is left over."""
        whole = self.ground.worth
        if rounded(sum(shares) - max(whole, float(printed_worth(whole))), 2) > 0:
            raise GeodesyError(
                "The shares add up to {shares:.2f} m², which is {excess:.2f} m² more than the "
                "parcel's {whole:.2f} m². Reduce them, or leave out the last one: it then gets what "
                "is left.",
                shares=float(sum(shares)),
                excess=sum(shares) - whole,
                whole=whole,
            )
        walk = self._walk(shares[:-1])
        left = walk.left - shares[-1]
        if left < -_LEAST_REMAINDER:
            raise GeodesyError(
                "With the roads between them, the shares need at least {excess:.2f} m² more than "
                "the parcel's {whole:.2f} m². Reduce the shares or the width of the road.",
                excess=sum(shares) + walk.roads - whole,
                whole=whole,
            )
        narrowest = _NARROWEST_REMAINDER * self.unit
        if left < _LEAST_REMAINDER or walk.depth_beyond(shares[-1]) < narrowest:
            return walk.closed(Kind.SHARE, shares[-1])
        walk.add_share(shares[-1])
        if self.road and walk.depth_left > self.road + narrowest:
            walk.add_road(self.road)
        return walk.closed(Kind.REMAINDER)

    def equal(self, count: int) -> list[Step]:
        """Roads take an area that depends on where they fall, so the share is found by trial."""
        ground = self.ground
        depth_in_roads = self.road * (count - 1) / (ground.greatest_depth - ground.least_depth)
        if depth_in_roads >= 1:
            raise self._no_room(count)
        least = 0.0
        most = ground.worth / count
        share = most * (1 - depth_in_roads)
        tried = None
        for _ in range(_MOST_TRIALS):
            walk = self._walk([share] * (count - 1))
            spare = walk.left - share
            if abs(spare) < _EQUAL_WITHIN or not self.road:
                return walk.closed(Kind.SHARE, share)
            least, most = (share, most) if spare > 0 else (least, share)
            # Each m² more in a share takes about `count` from the last. Two trials say how many.
            taken = float(count)
            if tried and walk.left and tried.spare != spare:
                taken = (tried.spare - spare) / (share - tried.share)
            tried = _Tried(share, spare) if walk.left else None
            share = share + spare / taken if walk.left else (ground.worth - walk.roads) / count
            if not least < share < most:
                share = (least + most) / 2
        raise self._no_room(count)

    def _no_room(self, count: int) -> GeodesyError:
        return GeodesyError(
            "Roads {road:g} m wide leave no way to cut {count} equal shares. Take a narrower road, "
            "fewer shares or another direction.",
            road=self.road,
            count=count,
        )

    def _walk(self, shares: Sequence[float]) -> _Walk:
        """Each share, and the road after it."""
        walk = _Walk(self.ground, within=0 if self.road else self.unit / 4)
        for share in checked(shares):
            walk.add_share(share)
            if self.road:
                walk.add_road(self.road)
        return walk


class _Walk:
    """Exact cuts, one after another. Those that find no room lie at the parcel's far end."""

    def __init__(self, ground: Ground, within: float) -> None:
        self._ground = ground
        self._within = within  # metres by which a level may be off
        self._steps: list[Step] = []
        self._reached = Trial(ground.least_depth, 0.0)
        self._taken = 0.0  # the worth of the steps
        self._depth_a_worth = self.depth_left / ground.worth  # for guessing the next level

    @property
    def left(self) -> float:
        return self._ground.worth - self._taken if self.depth_left else 0.0

    @property
    def depth_left(self) -> float:
        return self._ground.greatest_depth - self._reached.level

    @property
    def roads(self) -> float:
        return sum(step.worth for step in self._steps if step.kind == Kind.ROAD)

    def depth_beyond(self, share: float) -> float:
        return self._ground.greatest_depth - self._after(share).level

    def add_share(self, share: float) -> None:
        reached = self._after(share)
        self._depth_a_worth = (reached.level - self._reached.level) / share
        self._add(Step(Kind.SHARE, reached.level, share, share), reached)

    def add_road(self, width: float) -> None:
        level = min(self._reached.level + width, self._ground.greatest_depth)
        reached = Trial(level, Section(self._ground, level).worth)
        self._add(Step(Kind.ROAD, level, reached.worth - self._reached.worth), reached)

    def closed(self, kind: Kind, wanted: float | None = None) -> list[Step]:
        return [*self._steps, Step(kind, self._ground.greatest_depth, self.left, wanted)]

    def _add(self, step: Step, reached: Trial) -> None:
        self._steps.append(step)
        self._taken += step.worth
        self._reached = reached

    def _after(self, share: float) -> Trial:
        if share >= self.left:
            return Trial(self._ground.greatest_depth, self._ground.worth)
        guess = self._reached.level + share * self._depth_a_worth
        section = section_for(self._ground, self._taken + share, self._reached, guess, self._within)
        return Trial(section.level, section.worth)
