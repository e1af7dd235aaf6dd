"""Corners' names and sides' lengths on a plan. Places are millimetres on paper."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ....geodesy.areas import arcs
from ....geodesy.areas.boundaries import Sides, is_clockwise
from ....geodesy.arrays import Array
from ....geodesy.cancelling import checked
from ....toolkit.text import fixed
from ..records import Ring
from .label_collisions import Callout, Lettering
from .label_shapes import Label, length_label, name_label

_LENGTH_GAP = 0.85  # between a side and its length
_LENGTH_MARGIN = 1.0  # by which a side outreaches its length
_LENGTH_SHIFTS = (0, -0.5, 0.5, -1, 1)  # shares of the slack along the side
# Successive corners within such a distance share a label. The least that leaves room is taken.
_SPREADS = (0.4, 1.5, 3, 6, 12, 25, 50, 100)
_SPECK = 2.5  # a ring that is no wider has one label
_MOST_LABELS = 200
_MOST_LISTED = 4
_STEEPEST = 80  # degrees; a steeper side's length is read from below


class PaperRing(NamedTuple):
    ring: Ring
    corners: Array
    course: Array

    @property
    def outward(self) -> complex:
        """The factor that turns a side's direction away from what the ring encloses."""
        return -1j if is_clockwise(self.course) else 1j

    @property
    def size(self) -> float:
        return float(max(np.ptp(self.course.real), np.ptp(self.course.imag)))


class Names(NamedTuple):
    lettering: Lettering  # with the names on it
    letters: set[str]  # those that were written with the names
    has_ranges: bool


class _Corner(NamedTuple):
    name: str
    place: complex
    away: complex
    letter: str


def with_names(
    lettering: Lettering, rings: Sequence[PaperRing], letters: Mapping[complex, str]
) -> Names:
    """Every corner named, alone or in a range. `letters` are by their places on the ground."""
    corners = [_corners(ring, letters) for ring in rings]
    for groups in _groupings(rings, corners):
        if len(groups) <= _MOST_LABELS:
            trial = lettering.trial()
            if trial.put_all([_callout(group) for group in groups]):
                written = {group[0].letter for group in groups}
                return Names(trial, written, has_ranges=any(map(_is_range, groups)))
    whole = _callout([corner for own in corners for corner in own])
    trial = lettering.trial()
    trial.put(whole.label, whole.anchor)
    return Names(trial, {corners[0][0].letter}, has_ranges=True)


def put_lengths(lettering: Lettering, rings: Sequence[PaperRing], decimals: int) -> int:
    """Each side's length along it, or an arc's radius. Returns how many had no room."""
    drawn = Sides.of([paper.course for paper in rings])
    missing = 0
    for paper in rings:
        ring = paper.ring
        outward = paper.outward
        chords = np.roll(paper.corners, -1) - paper.corners
        middles = paper.corners + chords * arcs.way_along(ring.sweeps, np.array(0.5))
        lengths = arcs.length(ring.chords, ring.sweeps)
        for chord, middle, length, sweep in checked(zip(chords, middles, lengths, ring.sweeps)):
            words = (
                f"R {fixed(length / abs(sweep), decimals)}" if sweep else fixed(length, decimals)
            )
            label = length_label(words)._replace(angle=_reading_angle(chord))
            choices = (middle + step for step in _steps_along(label, chord, outward))
            fitting = (place for place in choices if _is_by_own_side(label, place, drawn))
            if not any(lettering.put_if_free(label, place) for place in fitting):
                missing += 1
    return missing


def away_from(place: complex, rings: Sequence[PaperRing]) -> complex:
    """The way out of the nearest ring, at a place on it."""
    paper = min(rings, key=lambda ring: _distances(place, Sides.of([ring.course])).min())
    sides = Sides.of([paper.course])
    distances = _distances(place, sides)
    meeting = (sides.end - sides.start)[distances <= distances.min() + _SPREADS[0]]
    return _unit(complex((meeting / np.abs(meeting)).sum()) * paper.outward)


def _groupings(
    rings: Sequence[PaperRing], corners: list[list[_Corner]]
) -> Iterator[list[list[_Corner]]]:
    """Ever fewer groups: within each ring and from letter to letter, and at last across them."""
    for spread in _SPREADS:
        groups = []
        for ring, own in zip(rings, corners):
            groups += _groups(own, math.inf if ring.size < _SPECK else spread, heeds_letters=True)
        yield groups
    for spread in _SPREADS:
        yield _groups([corner for own in corners for corner in own], spread, heeds_letters=False)


def _corners(paper: PaperRing, letters: Mapping[complex, str]) -> list[_Corner]:
    ahead = np.exp(1j * np.angle(np.roll(paper.corners, -1) - paper.corners))
    behind = np.roll(ahead, 1)
    # At the tip of a spike the two normals cancel, and the way on is left.
    aways = (ahead + behind) * paper.outward + 1e-6 * behind
    return [
        _Corner(name, complex(place), _unit(away), letters.get(on_ground, ""))
        for name, place, away, on_ground in zip(
            paper.ring.names, paper.corners, aways, paper.ring.corners
        )
    ]


def _groups(corners: list[_Corner], spread: float, heeds_letters: bool) -> list[list[_Corner]]:
    groups: list[list[_Corner]] = []
    for corner in corners:
        is_near = bool(groups) and abs(corner.place - groups[-1][0].place) < spread
        if is_near and not (heeds_letters and corner.letter):
            groups[-1].append(corner)
        else:
            groups.append([corner])
    return groups


def _is_range(group: list[_Corner]) -> bool:
    is_tight = all(abs(corner.place - group[0].place) < _SPECK for corner in group)
    return len(group) > _MOST_LISTED or not is_tight


def _callout(group: list[_Corner]) -> Callout:
    """The leader of a group points at its first corner."""
    first = group[0]
    if _is_range(group):
        words = f"{first.name}…{group[-1].name}"
    else:
        words = ", ".join(corner.name for corner in group)
    label = name_label(words, first.letter)
    return Callout(label, first.place, first.away, needs_leader=len(group) > 1)


def _reading_angle(chord: complex) -> float:
    return (math.degrees(cmath.phase(chord)) - _STEEPEST) % 180 + _STEEPEST - 180


def _steps_along(label: Label, chord: complex, outward: complex) -> Iterator[complex]:
    """From a side's middle to each place for its label: outside the ring, and then inside."""
    slack = (abs(chord) - label.width - _LENGTH_MARGIN) / 2
    if slack < 0:
        return
    way = _unit(chord)
    across = way * outward * (_LENGTH_GAP + label.height / 2)
    for shift in _LENGTH_SHIFTS:
        yield way * shift * slack + across
        yield way * shift * slack - across


def _is_by_own_side(label: Label, middle: complex, drawn: Sides) -> bool:
    """False if the label has leapt over a thin strip, or stands nearer to another side."""
    own_distance = _LENGTH_GAP + label.height / 2
    return bool(abs(_distances(middle, drawn).min() - own_distance) < _LENGTH_GAP / 8)


def _distances(place: complex, sides: Sides) -> Array:
    chords = sides.end - sides.start
    shares = np.clip(((place - sides.start) / chords).real, 0, 1)
    return np.abs(sides.start + shares * chords - place)


def _unit(vector: complex) -> complex:
    return cmath.rect(1, cmath.phase(vector))
