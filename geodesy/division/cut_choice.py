"""Cutting the planned parts off one by one, each by the best of its rounded cuts.

A share is measured from the previous cut as that was rounded, so it does not inherit that cut's
deviation. Candidates are compared by these rules, and the first that tells two apart decides:

1. the promises that they break, the gravest first (`_Violations`);
2. whether the share is printed as wanted;
3. a cost (`_costs`).

The search widens only while a promise is broken.

Beside a neighbour every new corner lies inside the parcel, so each cut loses a little land, and no
later one gains it back. The loss is kept small, and is spread over the shares within their rounding.

With weights of about 1, a share is printed as wanted for cuts of up to 100 m at two decimals, and
1000 m at three. A mean weight of 40 makes those lengths 40 times less. The parts add up to the
parcel within 1 m², unless no rounded point lies near enough to a long side.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import GeodesyError
from .exact_cut import ExactCut, LevelArea, cut_for_area
from .neighbourhood import Neighbourhood
from .plan import MIN_AREA, PartKind, PlannedPart
from .remainder import Remainder, Sides, printed_area
from .rounded_cuts import Candidates, Search, SearchRadius, TargetDepth, rounded_cuts

# The m² in which areas are printed. It limits the total gain, and so the parts' sum less the parcel.
SUM_TOLERANCE = 1.0

# The radii in the order of trial. Plain rounding moves a point by up to √½ = 0.71 steps.
_SHARE_RADII = (SearchRadius(5, 0.5), SearchRadius(10, 0.71), SearchRadius(25, 0.71))
# Beside a neighbour only the points inside the side will do, so a share's search goes further.
_GUARDED_SHARE_RADII = (*_SHARE_RADII, SearchRadius(60, 0.71))
# A road's are smaller, since it must keep its width to 5 cm.
_ROAD_RADII = (SearchRadius(3, 0.5), SearchRadius(4, 0.71))
# Steps to which an exact cut's level is sought. The search for its ends covers at least one.
_LEVEL_TOLERANCE_STEPS = 0.5
# A deviation of this many m² or more is printed as a whole square metre.
_MAX_DEVIATION = 0.5
# m² kept clear of a limit, so that an area printed to 0.01 m² falls on the same side of it.
_MARGIN = 0.006
# A cut is short if one step at one end moves at most so many weighted m²: 100 m × 1 cm / 2.
_SHORT_CUT_STEP_AREA = 0.501
# Excesses over a limit are counted in units of so many m², so that close ones rank as equal.
_EXCESS_UNIT = 0.5
# The cost, in m⁴, of a unit of penalty: an end 5 steps out of line costs as a deviation of 0.16 m².
_PENALTY_COST = 1e-3
# The cost, in m⁴, of a last part that is off its target. It far outweighs the usual other terms.
_LAST_PART_OFF_COST = 1.0
# m² within which short cuts hold the sum of the deviations, if a last share has to absorb it.
_MAX_DRIFT = 0.3


@dataclass(frozen=True)
class Part:
    """A part as it is cut, with rounded corners. Only a share has a `wanted` area."""

    kind: PartKind
    wanted: float | None
    weighted_area: float
    sides: Sides

    def has_new_corner_beside(self, neighbourhood: Neighbourhood) -> bool:
        """Return whether the part has only a piece of an old side that a neighbour adjoins."""
        old = self.sides.select(~self.sides.is_cut)
        pieces = old.select((old.start != old.old_start) | (old.end != old.old_end))
        return any(map(neighbourhood.adjoins, pieces.old_start.tolist(), pieces.old_end.tolist()))


def divide(
    parcel: Remainder,
    plan: Sequence[PlannedPart],
    decimals: int,
    neighbourhood: Neighbourhood | None = None,
) -> Iterator[Part]:
    """Yield the planned parts in their order, with new corners rounded to `decimals` of a metre.

    The parts share their corners exactly, and keep the parcel's own. No new corner lies in the
    `neighbourhood`, unless the parcel does. Raise `GeodesyError` if a part is too narrow
    for rounded corners.
    """
    cutter = _Cutter(parcel, plan, decimals, neighbourhood or Neighbourhood())
    for index in range(len(plan) - 1):
        yield cutter.cut_off(index)
    last = plan[-1]
    yield Part(last.kind, last.wanted, cutter.remainder.weighted_area, cutter.remainder.sides)


def is_printed_as(area: Array | float, wanted: Array | float) -> Array:
    """Return whether two areas are printed as the same whole square metres."""
    return printed_area(area) == printed_area(wanted)


class _Violations(NamedTuple):
    """The promises that each candidate breaks, the gravest first. Zero means that one is kept.

    Attributes
    ----------
    total_deviation : the deviations so far add up to more than the last part may absorb
    share_off_target : at a short cut, the share is not printed as wanted
    total_gain : the parts together differ from the parcel by more than `SUM_TOLERANCE`
    last_part_off_target : at a short cut, the last part would not be printed as it should
    drift : at a short cut, the deviations so far leave the later cuts little choice
    loss : beside a neighbour, the cut loses more than its part of `SUM_TOLERANCE`
    """

    total_deviation: Array
    share_off_target: Array
    total_gain: Array
    last_part_off_target: Array
    drift: Array
    loss: Array


class _Forecast(NamedTuple):
    """The last part's outcome with each candidate, if the cuts between them are exact."""

    deviation: Array
    is_on_target: Array


class _Outcome(NamedTuple):
    """The effect of each candidate on its own part, on the whole parcel and on the last part."""

    deviation: Array
    is_on_target: Array  # the part is printed as wanted, or is a road
    total_gain: Array  # of this cut and the earlier ones
    loss: Array  # the m² that this cut loses by keeping clear of neighbours
    last_part: _Forecast


class _Rank(NamedTuple):
    """The key by which candidates are compared. The least is the best."""

    violations: tuple[float, ...]
    is_off_target: bool
    cost: float


class _Choice(NamedTuple):
    """The best of one exact cut's candidates, as its `row` among them."""

    rank: _Rank
    cut: ExactCut
    candidates: Candidates
    row: int
    outcome: _Outcome


class _Cutter:
    """A division in progress: the remainder, and the errors that the cuts so far have gathered."""

    def __init__(
        self,
        parcel: Remainder,
        plan: Sequence[PlannedPart],
        decimals: int,
        neighbourhood: Neighbourhood,
    ) -> None:
        self.remainder = parcel
        self._neighbourhood = neighbourhood
        self._plan = plan
        self._cumulative_areas = np.cumsum([part.weighted_area for part in plan])
        self._decimals = decimals
        self._step = 10.0**-decimals
        sides = parcel.sides
        self._mean_weight = parcel.weighted_area / parcel.sweep.area(sides.start, sides.end).sum()
        self._total_deviation = 0.0
        self._total_gain = 0.0
        self._persistent_gain = 0.0  # the part of that total which the next cut will not undo
        self._total_loss = 0.0
        # The parcel's printed m², less those of the parts cut so far.
        self._printed_left = float(printed_area(parcel.weighted_area))
        self._last_ends = np.array([complex(parcel.min_depth)])  # of the last cut, as local points

    def cut_off(self, index: int) -> Part:
        """Cut the plan's part of this index off the remainder, and return it."""
        planned = self._plan[index]
        best = self._best_choice(index)
        if best is None:
            raise GeodesyError(
                "Part {number} from the start is too narrow for corners rounded to {unit:g} m. "
                "Take larger shares, another direction or more decimals (a statement prints up to 3).",
                number=index + 1,
                unit=self._step,
            )
        ends = best.candidates.ends[best.row]
        sides, self.remainder = best.cut.split(dict(zip(best.candidates.nodes, ends)))
        area = float(best.candidates.area_behind[best.row])
        self._total_deviation += area - planned.weighted_area
        self._printed_left -= float(printed_area(area))
        self._total_gain += best.candidates.gain[best.row]
        self._persistent_gain = best.outcome.total_gain[best.row]
        self._total_loss += best.outcome.loss[best.row]
        # A cut that passes between two contours has no ends.
        local = self.remainder.sweep.local(ends) if len(ends) else np.array([planned.level + 0j])
        self._last_ends = local[np.argsort(local.imag)]
        return Part(planned.kind, planned.wanted, area, sides)

    def _best_choice(self, index: int) -> _Choice | None:
        """Return the best rounded cut. A wider search wins only by breaking fewer promises."""
        is_road = self._plan[index].kind == PartKind.ROAD
        exact, target_depth = self._road_cut(index) if is_road else self._share_cut(index)
        cuts = self._valid_cuts(exact)
        next_level = self._plan[index + 1].level
        is_guarded = any(map(self._is_beside_neighbour, cuts))
        share_radii = _GUARDED_SHARE_RADII if is_guarded else _SHARE_RADII
        best = None
        for radius in _ROAD_RADII if is_road else share_radii:
            steps = radius.for_step(self._step)
            search = Search(self._decimals, steps, target_depth, next_level, self._neighbourhood)
            choices = [self._choose(cut, search, index) for cut in cuts]
            choice = min(filter(None, choices), key=lambda choice: choice.rank, default=None)
            if choice and (best is None or choice.rank.violations < best.rank.violations):
                best = choice
            if best and not any(best.rank.violations):
                break
        return best

    def _road_cut(self, index: int) -> tuple[ExactCut, TargetDepth]:
        """Return a road's far cut, which follows the previous cut as that was rounded."""
        ends = self._last_ends
        width = self._plan[index].level - self._plan[index - 1].level
        exact = ExactCut(self.remainder, float(ends.real.mean()) + width)
        cut = ExactCut(self.remainder, exact.level, bypassed=exact.fragment_tips(MIN_AREA))
        return cut, lambda along: np.interp(along, ends.imag, ends.real) + width

    def _share_cut(self, index: int) -> tuple[ExactCut, TargetDepth]:
        """Return the cut that takes a share's planned area off the present remainder."""
        planned = self._plan[index]
        low = LevelArea(self.remainder.min_depth, 0.0)
        tolerance = self._step * _LEVEL_TOLERANCE_STEPS
        exact = cut_for_area(self.remainder, planned.weighted_area, low, planned.level, tolerance)
        cut = self._without_fragments(exact)
        return cut, lambda along: np.full_like(along, cut.level)

    def _without_fragments(self, exact: ExactCut) -> ExactCut:
        """Return a cut that bypasses the tips that it would chip off, moved to keep its area.

        A cut that takes off nothing but tips is returned as it is.
        """
        tips = exact.fragment_tips(MIN_AREA)
        if not 0 < len(tips) < len(exact.chords):
            return exact
        bypassing = ExactCut(self.remainder, exact.level, bypassed=tips)
        shift = (exact.area_behind - bypassing.area_behind) / bypassing.length / self._mean_weight
        return ExactCut(self.remainder, exact.level + shift, bypassed=tips)

    def _valid_cuts(self, exact: ExactCut) -> list[ExactCut]:
        """Return the exact cut and, if a corner is near enough, the cut through it, where valid.

        Near enough is within a step, or with at most `SUM_TOLERANCE` m² between the two cuts.
        """
        cuts = [exact]
        offsets = self.remainder.local_start.real - exact.level
        offset = offsets[np.argmin(np.abs(offsets))]
        area_between = abs(offset) * exact.length
        if abs(offset) <= self._step or area_between <= SUM_TOLERANCE:
            cuts.append(ExactCut(self.remainder, exact.level + offset, snap=self._step))
        return [cut for cut in cuts if cut.is_valid]

    def _choose(self, cut: ExactCut, search: Search, index: int) -> _Choice | None:
        """Return the best way to round one exact cut; None if there is no way."""
        candidates = rounded_cuts(cut, search)
        if not len(candidates.ends):
            return None
        is_guarded = self._is_beside_neighbour(cut)
        outcome = self._outcome(candidates, index, is_guarded)
        violations = self._violations(cut, outcome, is_guarded)
        costs = _costs(self._plan[index].kind, candidates, outcome)
        row = int(np.lexsort([costs, ~outcome.is_on_target, *reversed(violations)])[0])
        broken = tuple(float(violation[row]) for violation in violations)
        rank = _Rank(broken, not outcome.is_on_target[row], float(costs[row]))
        return _Choice(rank, cut, candidates, row, outcome)

    def _is_beside_neighbour(self, cut: ExactCut) -> bool:
        sides = self.remainder.sides.select(cut.is_crossed)
        return any(
            map(self._neighbourhood.adjoins, sides.old_start.tolist(), sides.old_end.tolist())
        )

    def _outcome(self, candidates: Candidates, index: int, is_guarded: bool) -> _Outcome:
        planned = self._plan[index]
        is_as_planned = _is_safely_printed_as(candidates.area_behind, planned.weighted_area)
        total_gain = self._total_gain + candidates.persistent_gain
        return _Outcome(
            deviation=candidates.area_behind - planned.weighted_area,
            is_on_target=is_as_planned | (planned.kind == PartKind.ROAD),
            total_gain=total_gain,
            loss=self._persistent_gain - total_gain if is_guarded else np.zeros_like(total_gain),
            last_part=self._forecast(candidates, index),
        )

    def _violations(self, cut: ExactCut, outcome: _Outcome, is_guarded: bool) -> _Violations:
        """Return the promises that each of a cut's candidates breaks.

        The deviations may add up to `SUM_TOLERANCE`, or to the area that one step at one end of
        the cut moves, if that is more. A last part that is no share may absorb half of its area.
        A last share bears the land that is lost beside neighbours too, so that counts as deviation.
        """
        last = self._plan[-1]
        is_last_share = last.wanted is not None
        step_area = self._step * cut.length / 2 * self._mean_weight
        is_short = step_area <= _SHORT_CUT_STEP_AREA
        max_error = max(step_area, SUM_TOLERANCE, 0 if is_last_share else last.weighted_area / 2)
        total_deviation = self._total_deviation + outcome.deviation
        if is_last_share:
            total_deviation += (self._total_loss + outcome.loss) * self._mean_weight
        kept = np.zeros_like(total_deviation)
        return _Violations(
            total_deviation=_excess(total_deviation, max_error),
            share_off_target=~outcome.is_on_target & is_short,
            total_gain=kept if is_guarded else _excess(outcome.total_gain, SUM_TOLERANCE - _MARGIN),
            last_part_off_target=~outcome.last_part.is_on_target & is_short,
            drift=(np.abs(total_deviation) > _MAX_DRIFT) & is_short & is_last_share,
            loss=self._loss_rank(outcome) if is_guarded else kept,
        )

    def _loss_rank(self, outcome: _Outcome) -> Array:
        """Return how many times each candidate loses a cut's part of `SUM_TOLERANCE`.

        No loss is worth a share's square metre, so a share that is off its target ranks last.
        """
        allowances = np.floor(np.maximum(outcome.loss, 0) * len(self._plan) / SUM_TOLERANCE)
        return np.where(outcome.is_on_target, allowances, np.inf)

    def _forecast(self, candidates: Candidates, index: int) -> _Forecast:
        """Return the last part's outcome with each candidate.

        A last share should be printed as wanted. A leftover should be printed as the parcel less
        the other parts, which is asked only of the last cut, and not of weighted areas.
        """
        last = self._plan[-1]
        if last.wanted is not None:
            between = self._cumulative_areas[-2] - self._cumulative_areas[index]
            temporary_gain = (candidates.gain - candidates.persistent_gain) * self._mean_weight
            area = candidates.area_ahead - between - temporary_gain
            return _Forecast(area - last.wanted, _is_safely_printed_as(area, last.wanted))
        no_deviation = np.zeros(len(candidates.ends))
        is_last_cut = index == len(self._plan) - 2
        if not is_last_cut or self.remainder.sweep.is_weighted:
            return _Forecast(no_deviation, np.ones(len(candidates.ends), dtype=bool))
        printed = self._printed_left - printed_area(candidates.area_behind)
        return _Forecast(no_deviation, _is_safely_printed_as(candidates.area_ahead, printed))


def _costs(kind: PartKind, candidates: Candidates, outcome: _Outcome) -> Array:
    """Return each candidate's cost: its penalty and, for a share, the squares of its errors.

    A share also pays if the last part is off its target. At a long cut, where that breaks no
    promise, nothing else protects the last part's printed area.

    Among shares that are off the target the least deviation wins. Their other costs are squeezed
    under `_MARGIN`, so they decide only between deviations that differ by less than that.
    """
    costs = _PENALTY_COST * candidates.penalty
    if kind != PartKind.SHARE:
        return costs
    last_part = outcome.last_part
    costs = costs + outcome.deviation**2 + last_part.deviation**2 + outcome.total_gain**2
    costs += _LAST_PART_OFF_COST * ~last_part.is_on_target
    squeezed = np.abs(outcome.deviation) + _MARGIN * costs / (1 + costs)
    return np.where(outcome.is_on_target, costs, squeezed)


def _is_safely_printed_as(area: Array, wanted: Array | float) -> Array:
    """Return which areas are printed as `wanted`, and their deviation as 0, with a margin."""
    is_near = np.abs(area - wanted) < _MAX_DEVIATION - _MARGIN
    return is_near & is_printed_as(area - _MARGIN, wanted) & is_printed_as(area + _MARGIN, wanted)


def _excess(areas: Array, limit: float) -> Array:
    """Return by how many `_EXCESS_UNIT`s the size of each area exceeds a limit, rounded up."""
    return np.ceil(np.maximum(np.abs(areas) - limit, 0) / _EXCESS_UNIT)
