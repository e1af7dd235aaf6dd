"""Cutting the planned parts off one by one, each cut the best of those that can be rounded."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import GeodesyError
from .ground import Ground, Sides, printed_worth
from .options import Options, Reach, Search, rounded_cuts
from .plan import Kind, Step
from .section import Section, Trial, section_for

# m² by which the parts together may differ from the parcel.
SUM_TOLERANCE = 1.0

# Each is tried only if the one before leaves a promise unkept. Plain rounding goes 0.71 steps off.
_REACHES = (Reach(along=5, off=0.5), Reach(along=10, off=0.71), Reach(along=25, off=0.71))
_ROAD_REACHES = (Reach(along=3, off=0.5), Reach(along=4, off=0.71))
# m². A share would have so small a piece as a contour of its own, printed as nothing.
_CRUMB = 0.5
# m² kept clear of a limit, so that an area printed to 0.01 m² falls on the same side of it.
_MARGIN = 0.006
# A cut is short if one step of the rounding at one of its ends moves at most this many m².
_SHORT_STEP = 0.501
# Faults that differ by less than this many m² are as bad as each other.
_FAULT_GRAIN = 0.5
# m⁴ for a squared step out of line: an end 5 steps out weighs as a miss of 0.16 m².
_TIDINESS = 1e-3
# m² to which short cuts hold the sum of their misses, if the last part is a share too.
_DRIFT = 0.3


@dataclass(frozen=True)
class Part:
    kind: Kind
    wanted: float | None
    worth: float
    sides: Sides


def divide(ground: Ground, plan: Sequence[Step], decimals: int) -> Iterator[Part]:
    """The parts in their order. They share their corners exactly, and keep the parcel's own."""
    cutter = _Cutter(ground, plan, decimals)
    for index in range(len(plan) - 1):
        yield cutter.cut_off(index)
    yield Part(plan[-1].kind, plan[-1].wanted, cutter.ground.worth, cutter.ground.sides)


def is_hit(worth: Array | float, wanted: Array | float) -> Array:
    """Whether the two are printed as the same square metre."""
    return printed_worth(worth) == printed_worth(wanted)


class _Faults(NamedTuple):
    """What is amiss with each option, the gravest first. Nothing is amiss where all are zero."""

    piled_up: Array  # misses that the last part would have to bear
    short_cut_misses: Array
    sum_is_off: Array
    last_part_misses: Array  # at a short cut
    drifts: Array  # at a short cut: the misses so far leave the later cuts little choice


class _Outlook(NamedTuple):
    """How the last part fares with each option, if the cuts between are exact."""

    miss: Array
    hits: Array


class _Rank(NamedTuple):
    """The least is the best."""

    faults: tuple[float, ...]
    misses: bool
    cost: float


class _Choice(NamedTuple):
    rank: _Rank
    section: Section
    options: Options
    row: int


class _Cutter:
    def __init__(self, ground: Ground, plan: Sequence[Step], decimals: int) -> None:
        self.ground = ground
        self._plan = plan
        self._planned = np.cumsum([step.worth for step in plan])  # up to each part's far cut
        self._decimals = decimals
        self._unit = 10.0**-decimals
        sides = ground.sides
        self._mean_weight = ground.worth / ground.sweep.area(sides.start, sides.end).sum()
        self._missed = 0.0  # the sum of the misses so far
        self._gained = 0.0  # m² by which the boundary's bends have enlarged the parcel
        # The parcel less the parts, all rounded.
        self._unprinted = float(printed_worth(ground.worth))
        self._last_cut = np.array([complex(ground.least_depth)])  # its ends, as `Sweep.local`

    def cut_off(self, index: int) -> Part:
        step = self._plan[index]
        best = self._best_cut(index)
        if best is None:
            raise GeodesyError(
                "Part {number} from the start is too narrow for corners rounded to {unit:g} m. "
                "Take larger shares, another direction or more decimals (a statement prints up to 3).",
                number=index + 1,
                unit=self._unit,
            )
        ends = best.options.ends[best.row]
        behind, self.ground = best.section.split(dict(zip(best.options.nodes, ends)))
        worth = float(best.options.behind[best.row])
        self._missed += worth - step.worth
        self._unprinted -= float(printed_worth(worth))
        self._gained += best.options.gain[best.row]
        local = self.ground.sweep.local(ends) if len(ends) else np.array([complex(step.level)])
        self._last_cut = local[np.argsort(local.imag)]
        return Part(step.kind, step.wanted, worth, behind)

    def _best_cut(self, index: int) -> _Choice | None:
        exact, course = self._exact_cut(index)
        best = None
        for reach in _ROAD_REACHES if self._plan[index].kind == Kind.ROAD else _REACHES:
            search = Search(
                self._decimals, reach.at(self._unit), course, self._plan[index + 1].level
            )
            choices = [self._choose(section, search, index) for section in self._sections(exact)]
            found = min(filter(None, choices), key=lambda choice: choice.rank, default=None)
            if found and (best is None or found.rank.faults < best.rank.faults):
                best = found
            if best and not any(best.rank.faults):
                break
        return best

    def _exact_cut(self, index: int) -> tuple[Section, Callable[[Array], Array]]:
        """A share is measured from the cut before it as that was rounded, and so is a road."""
        ground = self.ground
        step = self._plan[index]
        last_cut = self._last_cut
        if step.kind == Kind.ROAD:
            width = step.level - self._plan[index - 1].level
            exact = Section(ground, float(last_cut.real.mean()) + width)
            section = Section(ground, exact.level, spared=exact.tips(_CRUMB))
            return section, lambda along: np.interp(along, last_cut.imag, last_cut.real) + width
        start = Trial(ground.least_depth, 0.0)
        exact = section_for(ground, step.worth, start, step.level, within=self._unit / 2)
        section = self._without_crumbs(exact)
        return section, lambda along: np.full_like(along, section.level)

    def _without_crumbs(self, exact: Section) -> Section:
        """A cut that would chip a tip off passes it by, and makes up the worth elsewhere."""
        tips = exact.tips(_CRUMB)
        if not 0 < len(tips) < len(exact.chords):
            return exact
        passing = Section(self.ground, exact.level, spared=tips)
        shift = (exact.worth - passing.worth) / passing.length / self._mean_weight
        return Section(self.ground, exact.level + shift, spared=tips)

    def _sections(self, exact: Section) -> list[Section]:
        """The exact cut and, if an old corner is close enough to serve, the cut through that."""
        ground = self.ground
        sections = [exact]
        offsets = ground.first.real - exact.level
        offset = offsets[np.argmin(np.abs(offsets))]
        if abs(offset) <= self._unit or abs(offset) * exact.length <= SUM_TOLERANCE:
            sections.append(Section(ground, exact.level + offset, snap=self._unit))
        is_cut = ground.sides.is_cut
        return [
            section
            for section in sections
            if section.is_sound
            and (section.at_start[is_cut] < 0).all()
            and (section.at_end[is_cut] < 0).all()
            and (section.at_start < 0).any()
            and (section.at_start > 0).any()
        ]

    def _choose(self, section: Section, search: Search, index: int) -> _Choice | None:
        options = rounded_cuts(section, search)
        if not len(options.ends):
            return None
        step = self._plan[index]
        last = self._plan[-1]
        # One step of the rounding at one end of the cut moves this much worth.
        grain = self._unit * section.length / 2 * self._mean_weight
        is_short = grain <= _SHORT_STEP
        bearable = max(grain, SUM_TOLERANCE, last.worth / 2 if last.wanted is None else 0)

        miss = options.behind - step.worth
        hits = _is_sure_hit(options.behind, step.worth) | (step.kind == Kind.ROAD)
        gained = self._gained + options.lasting_gain
        outlook = self._outlook(options, index)
        faults = _Faults(
            piled_up=_excess(self._missed + miss, bearable),
            short_cut_misses=~hits & is_short,
            sum_is_off=_excess(gained, SUM_TOLERANCE - _MARGIN),
            last_part_misses=~outlook.hits & is_short,
            drifts=(np.abs(self._missed + miss) > _DRIFT) & is_short & (last.wanted is not None),
        )
        cost = _TIDINESS * options.untidiness
        if step.kind == Kind.SHARE:
            balance = cost + miss**2 + outlook.miss**2 + gained**2 + ~outlook.hits
            # Among misses the nearest wins, and the balance only breaks ties.
            cost = np.where(hits, balance, np.abs(miss) + _MARGIN * balance / (1 + balance))
        row = int(np.lexsort([cost, ~hits, *reversed(faults)])[0])
        rank = _Rank(tuple(float(fault[row]) for fault in faults), not hits[row], float(cost[row]))
        return _Choice(rank, section, options, row)

    def _outlook(self, options: Options, index: int) -> _Outlook:
        last = self._plan[-1]
        cuts_left = len(self._plan) - 2 - index
        no_miss = np.zeros(len(options.ends))
        anything_goes = np.ones(len(options.ends), dtype=bool)
        if last.wanted is None:
            if cuts_left or self.ground.sweep.is_weighted:
                return _Outlook(no_miss, anything_goes)
            # The remainder should be printed as the parcel less the other parts.
            printed = self._unprinted - printed_worth(options.behind)
            return _Outlook(no_miss, _is_sure_hit(options.ahead, printed))
        between = self._planned[-2] - self._planned[index]
        undone = (options.gain - options.lasting_gain) * self._mean_weight
        worth = options.ahead - between - undone
        return _Outlook(worth - last.wanted, _is_sure_hit(worth, last.wanted))


def _is_sure_hit(worth: Array, wanted: Array | float) -> Array:
    is_near = np.abs(worth - wanted) < 0.5 - _MARGIN
    return is_near & is_hit(worth - _MARGIN, wanted) & is_hit(worth + _MARGIN, wanted)


def _excess(values: Array, limit: float) -> Array:
    return np.ceil(np.maximum(np.abs(values) - limit, 0) / _FAULT_GRAIN)
