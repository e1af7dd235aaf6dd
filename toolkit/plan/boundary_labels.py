"""The labels of corners' names and of sides' lengths on a plan.

Lengths are millimetres on paper, and positions are across + i·down.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from ...geodesy.areas import arcs
from ...geodesy.areas.boundaries import Sides, is_clockwise
from ...geodesy.arrays import Array
from ...geodesy.cancelling import checked
from ..text import fixed
from .label_collisions import Callout, LabelCanvas
from .label_shapes import Label, length_label, name_label
from .rings import PlanRing

_LENGTH_GAP = 0.85  # between a side and its length
_LENGTH_MARGIN = 1.0  # by which a side must be longer than its label
_LENGTH_SHIFTS = (0, -0.5, 0.5, -1, 1)  # shares of the slack along the side
# Successive corners within such a distance share a label. The least that fits is used.
_GROUP_RADII = (0.4, 1.5, 3, 6, 12, 25, 50, 100)
_TIGHT_GROUP_SIZE = 2.5  # a smaller ring has one label, and a wider group is written as a range
_MAX_LABELS = 200  # a grouping with more is not tried
_MAX_NAMES_LISTED = 4  # in one label; more are written as a range
_MAX_TEXT_SLOPE = 80  # degrees; a steeper side's length is read from below
_MEETING_DISTANCE = 0.4  # sides so near to a position meet there
_GAP_TOLERANCE = _LENGTH_GAP / 8  # by which the nearest side may differ from a label's own


class PaperRing(NamedTuple):
    """A ring with the positions of its corners and of its path on paper."""

    ring: PlanRing
    corners: Array
    path: Array

    @property
    def outward(self) -> complex:
        """The factor that turns a side's direction away from what the ring encloses."""
        return -1j if is_clockwise(self.path) else 1j

    @property
    def size(self) -> float:
        """The longer side of the ring's bounding box."""
        return float(max(np.ptp(self.path.real), np.ptp(self.path.imag)))


class NamedCanvas(NamedTuple):
    """A canvas with the corners' names on it, and what those labels hold."""

    canvas: LabelCanvas
    letters: set[str]  # the borders' letters that were written with the names
    has_ranges: bool  # whether any label is a range, such as 12…19


class _Corner(NamedTuple):
    name: str
    position: complex
    direction: complex  # out of the ring
    letter: str


def put_names(
    canvas: LabelCanvas, rings: Sequence[PaperRing], letters: Mapping[complex, str]
) -> NamedCanvas:
    """Return a copy of the canvas on which every corner is named, alone or in a group.

    `letters` are the borders' letters, by their points on the parcel's plane. If no grouping fits,
    one range names all the corners.
    """
    corners = [_corners(ring, letters) for ring in rings]
    for groups in _groupings(rings, corners):
        if len(groups) <= _MAX_LABELS:
            trial = canvas.copy()
            if trial.put_all([_callout(group) for group in groups]):
                written = {group[0].letter for group in groups}
                return NamedCanvas(trial, written, has_ranges=any(map(_is_range, groups)))
    whole = _callout(list(chain(*corners)))
    trial = canvas.copy()
    trial.put(whole.label, whole.anchor)
    return NamedCanvas(trial, {corners[0][0].letter}, has_ranges=True)


def put_lengths(canvas: LabelCanvas, rings: Sequence[PaperRing], decimals: int) -> int:
    """Put each side's length, or an arc's radius, along it. Return how many did not fit."""
    drawn = Sides.of([paper.path for paper in rings])
    missing = 0
    for paper in rings:
        ring = paper.ring
        outward = paper.outward
        chords = np.roll(paper.corners, -1) - paper.corners
        middles = paper.corners + chords * arcs.way_along(ring.sweeps, np.array(0.5))
        lengths = arcs.length(ring.chords, ring.sweeps)
        for chord, middle, length, sweep in checked(zip(chords, middles, lengths, ring.sweeps)):
            text = f"R {fixed(length / abs(sweep), decimals)}" if sweep else fixed(length, decimals)
            missing += not _put_along(canvas, drawn, text, chord, middle, outward)
    return missing


def put_length(canvas: LabelCanvas, drawn: Sides, start: complex, end: complex, text: str) -> bool:
    """Put a length along one of the `drawn` lines, on either side. Return whether it was put."""
    return _put_along(canvas, drawn, text, end - start, (start + end) / 2, outward=1j)


def reading_angle(chord: complex) -> float:
    """Return the degrees clockwise of a text along a chord, so that it is not upside down."""
    return (math.degrees(cmath.phase(chord)) - _MAX_TEXT_SLOPE) % 180 + _MAX_TEXT_SLOPE - 180


def outward_direction(position: complex, rings: Sequence[PaperRing]) -> complex:
    """Return the unit vector that points out of the nearest ring, at a position on that ring."""
    paper = min(rings, key=lambda ring: _distances(position, Sides.of([ring.path])).min())
    sides = Sides.of([paper.path])
    distances = _distances(position, sides)
    meeting = (sides.end - sides.start)[distances <= distances.min() + _MEETING_DISTANCE]
    return _unit(complex((meeting / np.abs(meeting)).sum()) * paper.outward)


def _groupings(
    rings: Sequence[PaperRing], corners: list[list[_Corner]]
) -> Iterator[list[list[_Corner]]]:
    """Yield ways to group the corners, with ever fewer groups.

    At first a group stays within one ring and between two letters. At last it may span both.
    """
    for radius in _GROUP_RADII:
        groups = []
        for ring, ring_corners in zip(rings, corners):
            ring_radius = math.inf if ring.size < _TIGHT_GROUP_SIZE else radius
            groups += _groups(ring_corners, ring_radius, splits_at_letters=True)
        yield groups
    for radius in _GROUP_RADII:
        yield _groups(list(chain(*corners)), radius, splits_at_letters=False)


def _corners(paper: PaperRing, letters: Mapping[complex, str]) -> list[_Corner]:
    ahead = np.exp(1j * np.angle(np.roll(paper.corners, -1) - paper.corners))
    behind = np.roll(ahead, 1)
    # At the tip of a spike the two normals cancel, and the small last term points past the tip.
    directions = (ahead + behind) * paper.outward + 1e-6 * behind
    ring_letters = [letters.get(point, "") for point in paper.ring.corners]
    positions = paper.corners.tolist()
    return list(map(_Corner, paper.ring.names, positions, map(_unit, directions), ring_letters))


def _groups(corners: list[_Corner], radius: float, splits_at_letters: bool) -> list[list[_Corner]]:
    """Return groups of successive corners, each within `radius` of its first corner."""
    groups: list[list[_Corner]] = []
    for corner in corners:
        is_near = bool(groups) and abs(corner.position - groups[-1][0].position) < radius
        if is_near and not (splits_at_letters and corner.letter):
            groups[-1].append(corner)
        else:
            groups.append([corner])
    return groups


def _is_range(group: list[_Corner]) -> bool:
    """Return whether a group is written as "first…last", and not as a list of names."""
    is_tight = all(abs(corner.position - group[0].position) < _TIGHT_GROUP_SIZE for corner in group)
    return len(group) > _MAX_NAMES_LISTED or not is_tight


def _callout(group: list[_Corner]) -> Callout:
    """Return the callout of a group, whose leader points at the group's first corner."""
    first = group[0]
    if _is_range(group):
        text = f"{first.name}…{group[-1].name}"
    else:
        text = ", ".join(corner.name for corner in group)
    label = name_label(text, first.letter)
    return Callout(label, first.position, first.direction, needs_leader=len(group) > 1)


def _put_along(
    canvas: LabelCanvas, drawn: Sides, text: str, chord: complex, middle: complex, outward: complex
) -> bool:
    label = length_label(text)._replace(angle=reading_angle(chord))
    choices = (middle + offset for offset in _label_offsets(label, chord, outward))
    fitting = (choice for choice in choices if _is_nearest_own_side(label, choice, drawn))
    return any(canvas.put_if_free(label, position) for position in fitting)


def _label_offsets(label: Label, chord: complex, outward: complex) -> Iterator[complex]:
    """Yield offsets from a side's middle for its label: outside the ring, and then inside."""
    slack = (abs(chord) - label.width - _LENGTH_MARGIN) / 2
    if slack < 0:
        return
    direction = _unit(chord)
    across = direction * outward * (_LENGTH_GAP + label.height / 2)
    for shift in _LENGTH_SHIFTS:
        yield direction * shift * slack + across
        yield direction * shift * slack - across


def _is_nearest_own_side(label: Label, middle: complex, drawn: Sides) -> bool:
    """Return False if a label lies beyond a thin strip, or nearer to another side than its own."""
    own_distance = _LENGTH_GAP + label.height / 2
    return bool(abs(_distances(middle, drawn).min() - own_distance) < _GAP_TOLERANCE)


def _distances(position: complex, sides: Sides) -> Array:
    """Return the distance from a position to each side."""
    chords = sides.end - sides.start
    shares = np.clip(((position - sides.start) / chords).real, 0, 1)
    return np.abs(sides.start + shares * chords - position)


def _unit(vector: complex) -> complex:
    return cmath.rect(1, cmath.phase(vector))
