"""The rounded cuts that may stand for an exact one, each with what it does to the areas."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..cancelling import checked
from .measures import cross
from .section import ON_LEVEL, Chord, Node, Section

# A cut of several chords has too many options to list: so many are carried to the next chord.
_CARRIED = 200
# Metres that a corner must keep clear of a cut that does not end on it.
_CLEARANCE = 1e-5
# A new corner counts for as much untidiness as an end that is this many steps out of line.
_NEW_CORNER = 10
_CENTIMETRE = 0.01


class Reach(NamedTuple):
    """How far a cut's end may go from the exact one, in steps of the rounding."""

    along: int  # the boundary
    off: float

    def at(self, unit: float) -> Reach:
        """Steps coarser than a centimetre reach no farther, but for the one step that they need."""
        centimetres = unit / _CENTIMETRE
        return self._replace(along=max(1, round(self.along / max(centimetres, 1))))


@dataclass(frozen=True)
class Search:
    decimals: int
    reach: Reach
    course: Callable[[Array], Array]  # the depth that the cut should have, by distance along it
    next_level: float

    @property
    def unit(self) -> float:
        return float(10.0**-self.decimals)


@dataclass(frozen=True)
class Options:
    """A row for each way to round a cut."""

    nodes: list[Node]
    ends: Array  # a column for each node
    behind: Array  # the worth on that side of the cut
    ahead: Array
    gain: Array  # m² that the parcel gains as its boundary bends to the new corners
    lasting_gain: Array  # what of that will stay once the next cut is made
    untidiness: Array  # the sum of squares of the ends' steps out of line

    def combined(self, other: Options, kept: Array) -> Options:
        """Each kept row with each of another chord's rows, whose figures are changes."""
        own = np.repeat(kept, len(other.ends))
        others = np.tile(np.arange(len(other.ends)), len(kept))
        return Options(
            nodes=[*self.nodes, *other.nodes],
            ends=np.hstack([self.ends[own], other.ends[others]]),
            behind=self.behind[own] + other.behind[others],
            ahead=self.ahead[own] + other.ahead[others],
            gain=self.gain[own] + other.gain[others],
            lasting_gain=self.lasting_gain[own] + other.lasting_gain[others],
            untidiness=self.untidiness[own] + other.untidiness[others],
        )


def rounded_cuts(section: Section, search: Search) -> Options:
    """There may be none."""
    nothing = np.zeros(1)
    options = Options(
        nodes=[],
        ends=np.empty((1, 0), dtype=complex),
        behind=nothing + section.worth,
        ahead=nothing + section.ground.worth - section.worth,
        gain=nothing,
        lasting_gain=nothing,
        untidiness=nothing,
    )
    for chord in checked(sorted(section.chords, key=lambda chord: chord.length)):
        disturbance = np.abs(options.behind - section.worth) + np.abs(options.lasting_gain)
        kept = np.argsort(disturbance, kind="stable")[:_CARRIED]
        options = options.combined(_rounded_chords(section, chord, search), kept)
    return options


class _Ends(NamedTuple):
    """The places that one end of a chord may take. The figures are as in `Options`."""

    places: Array
    behind: Array
    ahead: Array
    gain: Array
    lasting_gain: Array
    untidiness: Array


def _rounded_chords(section: Section, chord: Chord, search: Search) -> Options:
    """The figures are changes from the exact chord."""
    starts = _ends(section, chord, chord.start, search)
    ends = _ends(section, chord, chord.end, search)
    first, last = np.indices((len(starts.places), len(ends.places))).reshape(2, -1)
    is_clear = _is_clear(section, chord, starts.places[first], ends.places[last])
    first = first[is_clear]
    last = last[is_clear]
    start = starts.places[first]
    end = ends.places[last]
    worths = section.ground.sweep.worth(
        np.append(chord.start.place, start), np.append(chord.end.place, end)
    )
    change = worths[1:] - worths[0]
    return Options(
        nodes=[chord.start, chord.end],
        ends=np.column_stack([start, end]),
        behind=starts.behind[first] + ends.behind[last] + change,
        ahead=starts.ahead[first] + ends.ahead[last] - change,
        gain=starts.gain[first] + ends.gain[last],
        lasting_gain=starts.lasting_gain[first] + ends.lasting_gain[last],
        untidiness=starts.untidiness[first] + ends.untidiness[last],
    )


def _ends(section: Section, chord: Chord, node: Node, search: Search) -> _Ends:
    ground = section.ground
    sweep = ground.sweep
    if node.side is None:
        nothing = np.zeros(1)
        return _Ends(np.array([node.place]), nothing, nothing, nothing, nothing, nothing)
    start = ground.sides.start[node.side]
    end = ground.sides.end[node.side]
    new = _rounded_places(section, node, search)
    along = sweep.local(new).imag
    new = new[(along > chord.least_along) & (along < chord.greatest_along)]
    reach = search.reach.along * search.unit
    old = [corner for corner in (start, end) if abs(corner - node.place) <= reach]
    places = np.append(new, old)

    # The side's two pieces for the exact place, and then for each of the others.
    middles = np.append(node.place, places)
    pieces = (
        np.append(np.full(len(middles), start), middles),
        np.append(middles, np.full(len(middles), end)),
    )
    worths = sweep.worth(*pieces).reshape(2, -1)
    behind, ahead = worths if node.opens > 0 else worths[::-1]
    gain = worths.sum(axis=0) - ground.worths[node.side]
    if sweep.is_weighted:
        whole = sweep.area(np.array([start]), np.array([end]))
        gain = sweep.area(*pieces).reshape(2, -1).sum(axis=0) - whole
    local = sweep.local(places)
    steps_out = (local.real - search.course(local.imag)) / search.unit
    is_new = np.arange(len(places)) < len(new)
    return _Ends(
        places=places,
        behind=behind[1:] - behind[0],
        ahead=behind[0] + ahead[1:] - ground.worths[node.side],
        gain=gain[1:],
        lasting_gain=gain[1:] - _undone_gain(section, node, places, search.next_level),
        untidiness=steps_out**2 + is_new * _NEW_CORNER**2,
    )


def _undone_gain(section: Section, node: Node, places: Array, next_level: float) -> Array:
    """If the next cut meets the same side, the boundary comes back to it there."""
    ground = section.ground
    first = ground.first[node.side]
    last = ground.last[node.side]
    depth_beyond = max(first.real - next_level, last.real - next_level, 0.0)
    length_beyond = depth_beyond * abs(last - first) / abs((last - first).real)
    return -_inwards(section, node, places) * length_beyond / 2


def _inwards(section: Section, node: Node, places: Array) -> Array:
    """Metres into the parcel from its old side."""
    sides = section.ground.sides
    old_start = sides.old_start[node.side]
    run = sides.old_end[node.side] - old_start
    return cross(run / abs(run), places - old_start)


def _rounded_places(section: Section, node: Node, search: Search) -> Array:
    """Those within reach of the cut's course, and a step or more from the side's own ends."""
    ground = section.ground
    start = ground.sides.start[node.side]
    run = ground.sides.end[node.side] - start
    length = abs(run)
    first = ground.first[node.side].real
    depth = search.course(np.array(node.along))
    fraction = np.clip((depth - first) / (ground.last[node.side].real - first), 0, 1)
    middle = start + fraction * run

    unit = search.unit
    scale = 10.0**search.decimals
    steps = np.arange(-search.reach.along - 1, search.reach.along + 2)
    northings = (round(middle.real * scale) + steps) / scale
    eastings = (round(middle.imag * scale) + steps) / scale
    places = np.add.outer(northings, 1j * eastings).ravel()
    gone = ((places - start) * np.conj(run)).real / length
    is_near = np.abs(gone - fraction * length) <= search.reach.along * unit + ON_LEVEL
    is_by_side = np.abs(_inwards(section, node, places)) <= search.reach.off * unit + ON_LEVEL
    is_within = (gone > unit - ON_LEVEL) & (gone < length - unit + ON_LEVEL)
    return places[is_near & is_by_side & is_within]


def _is_clear(section: Section, chord: Chord, start: Array, end: Array) -> Array:
    """Which chords leave every corner on its own side, and do not run along a side."""
    ground = section.ground
    sides = ground.sides
    is_clear = start != end
    for node, far_end in ((chord.start, end), (chord.end, start)):
        if node.side is not None:
            is_clear &= (far_end != sides.start[node.side]) & (far_end != sides.end[node.side])
    if not is_clear.any():
        return is_clear
    shift = np.abs(ground.sweep.local(np.append(start, end)).real - section.level).max()
    is_near = np.abs(ground.first.real - section.level) <= shift + _CLEARANCE
    for side in np.flatnonzero(is_near).tolist():
        corner = sides.start[side]
        for one, other in ((start, end), (end, start)):
            is_clear &= (one != corner) | (other != sides.end[side])
        if section.at_start[side] == 0 and corner in (chord.start.place, chord.end.place):
            continue
        run = end - start
        seen = (corner - start) * np.conj(run)
        length = np.abs(run)
        is_abreast = (seen.real > 0) & (seen.real < length**2) & (corner != end)
        keeps_side = -seen.imag * section.at_start[side] > _CLEARANCE * length
        is_clear &= keeps_side | ~is_abreast
    return is_clear
