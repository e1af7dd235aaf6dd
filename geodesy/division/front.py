"""A parcel's front: the sides that every part should reach, found from a line drawn near them.

The line may be a side itself, a rough stroke beside it, or the axis of a whole street. A side is
taken whole. It belongs to the front if all of these hold at most of its length, or of the line's:

1. it is abreast of the line, and nearer to parallel than to square;
2. no side that faces the other way is nearer to the line, as the front is for the rear;
3. it is about as near to the line as the nearest such side, unlike one behind a neighbour.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..cancelling import checked
from ..errors import GeodesyError
from .remainder import Sides

_MAX_DISTANCE = 50.0  # metres from the line to the front: the axis of the widest road is nearer
_MIN_COSINE = np.cos(np.radians(40))  # of the angle between a side and the line beside it
_SAMPLES = 64  # points of a side at which the line is looked for
# A hand-drawn line wanders by so many metres, or on a large field by this fraction of the perimeter.
_MIN_WANDER = 3.0
_WANDER_OF_PERIMETER = 0.01
# A front is straight if its ends are at least this fraction of its length apart.
_MIN_STRAIGHTNESS = 0.95


class Way(NamedTuple):
    """The shortest way from the middle of a piece of the front to the line."""

    start: complex
    end: complex
    frontage: float  # the piece's metres


@dataclass(frozen=True)
class Front:
    """The sides of a parcel that its parts should reach, and the segments of the line beside them."""

    sides: Sides
    line_start: Array
    line_end: Array

    @classmethod
    def along(cls, sides: Sides, start: Array, end: Array) -> Front:
        """Return the front among a parcel's sides. `start` and `end` are of the line's segments.

        Raise `GeodesyError` if no side runs along the line.
        """
        indices = checked(range(len(sides.start)))
        distances = np.array([_distance_alongside(sides, index, start, end) for index in indices])
        nearest = distances.min()
        if nearest > _MAX_DISTANCE:
            raise GeodesyError(
                "The line of access runs along no side of the parcel. Draw it beside the side that "
                "the parts must reach, within {limit:g} m of it.",
                limit=_MAX_DISTANCE,
            )
        perimeter = np.abs(sides.end - sides.start).sum()
        wander = max(_MIN_WANDER, _WANDER_OF_PERIMETER * perimeter)
        return cls(sides.select(distances <= 2 * nearest + wander), start, end)

    @property
    def length(self) -> float:
        return float(np.abs(self.sides.end - self.sides.start).sum())

    @property
    def vector(self) -> complex:
        """The front's direction: from end to end if it is straight, or else its longest side's."""
        vectors = self.sides.end - self.sides.start
        if abs(vectors.sum()) >= _MIN_STRAIGHTNESS * self.length:
            return complex(vectors.sum())
        return complex(vectors[np.argmax(np.abs(vectors))])

    def ways_from(self, part: Sides) -> list[Way]:
        """Return the way to the line from each of a part's sides that is a piece of the front."""
        pieces = self._pieces_in(part)
        middles = (pieces.start + pieces.end) / 2
        feet = _feet(middles, self.line_start, self.line_end).points
        lengths = np.abs(pieces.end - pieces.start)
        return list(map(Way, middles.tolist(), feet.tolist(), lengths.tolist()))

    def _pieces_in(self, part: Sides) -> Sides:
        front = set(zip(self.sides.start.tolist(), self.sides.end.tolist()))
        old_sides = zip(part.old_start.tolist(), part.old_end.tolist())
        is_in_front = np.array([side in front for side in old_sides], dtype=bool)
        return part.select(is_in_front)


class _Feet(NamedTuple):
    """The nearest point of some segments to each of some points."""

    points: Array
    segments: Array  # the index of the segment that each foot is on
    is_abreast: Array  # whether the perpendicular meets that segment


def _feet(points: Array, start: Array, end: Array) -> _Feet:
    fractions = ((points[:, None] - start) / (end - start)).real
    feet = start + np.clip(fractions, 0, 1) * (end - start)
    segments = np.abs(feet - points[:, None]).argmin(axis=1)
    nearest = np.arange(len(points)), segments
    return _Feet(feet[nearest], segments, np.abs(fractions[nearest] - 0.5) <= 0.5)


def _distance_alongside(sides: Sides, index: int, start: Array, end: Array) -> float:
    """Return a side's mean metres from the line; infinity if it fails the first two rules."""
    vectors = sides.end - sides.start
    vector = vectors[index]
    samples = sides.start[index] + vector * (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    feet = _feet(samples, start, end)
    distances = np.abs(feet.points - samples)
    is_at_bend = np.isin(feet.points, start) & np.isin(feet.points, end)
    cosines = np.cos(np.angle((end - start)[feet.segments] / vector))
    is_alongside = (feet.is_abreast | is_at_bend) & (np.abs(cosines) >= _MIN_COSINE)
    if is_alongside.any():
        cosines = np.cos(np.angle(vectors / vector))
        opposite = sides.select(cosines <= max(-_MIN_COSINE, cosines.min()))
        rivals = _feet(feet.points, opposite.start, opposite.end)
        is_alongside &= np.abs(rivals.points - feet.points) >= distances
    shorter = min(abs(vector), np.abs(end - start).sum())
    if is_alongside.mean() * abs(vector) < shorter / 2:
        return np.inf
    return float(distances[is_alongside].mean())
