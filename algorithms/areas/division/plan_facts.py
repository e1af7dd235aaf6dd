"""What the overall plan of a division shows: its boundary, cuts, new corners and neighbours.

Points are northing + i·easting in metres, as the layer stores them.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy.areas.boundaries import Sides as RingSides
from ....geodesy.areas.boundaries import stretches, with_interior_on_right
from ....geodesy.arrays import Array
from ....geodesy.division.remainder import Sides
from ....geodesy.rounding import decimals_of, metres_between
from ....toolkit.crs import Crs
from ....toolkit.neighbours import ring_paths
from ....toolkit.plan import PlanRing
from .divider import Division
from .neighbours import Neighbour


class CutLine(NamedTuple):
    """A straight piece of a cut, and the names of the parts on its two sides."""

    start: complex
    end: complex
    behind: str
    ahead: str

    @property
    def length(self) -> float:
        start, end = np.array([self.start]), np.array([self.end])
        across = metres_between(start.real, end.real), metres_between(start.imag, end.imag)
        return float(np.hypot(*across)[0])


class Border(NamedTuple):
    """A stretch of the parcel's boundary along which the neighbours do not change."""

    first: str  # the names of the corners between which it lies, clockwise
    last: str
    neighbours: Sequence[str]
    middle: complex
    length: float  # metres
    is_of_hole: bool


@dataclass(frozen=True)
class PlanFacts:
    """A divided parcel, as its plan and tables need it."""

    name: str
    dispute: str  # the ends of its disputed stretches; empty if it has none
    shape: QgsGeometry
    crs: Crs | None
    division: Division
    neighbours: Sequence[Neighbour]
    rings: Sequence[PlanRing]  # the parcel's own, with the new corners in them
    cuts: Sequence[CutLine]
    borders: Sequence[Border]  # none if no neighbour is known
    decimals: int  # of coordinates and lengths

    @classmethod
    def of(
        cls,
        name: str,
        dispute: str,
        shape: QgsGeometry,
        crs: Crs | None,
        division: Division,
        neighbours: Sequence[Neighbour],
    ) -> PlanFacts:
        """Return the facts of the division of the parcel that has this name and shape."""
        sides = Sides.joined(*division.sides)
        rings = []
        borders: list[Border] = []
        for path, is_hole in ring_paths(shape):
            corners = _with_new_corners(with_interior_on_right(path, is_hole), sides)
            corners = corners[::-1] if is_hole else corners  # clockwise, as borders are listed
            names = [division.corner_names[corner] for corner in corners.tolist()]
            ring = PlanRing(corners, names, np.zeros(len(corners)), np.append(corners, corners[0]))
            rings.append(ring)
            own = list(_borders(ring, is_hole, neighbours))
            if not is_hole or any(border.neighbours for border in own):
                borders += own
        return cls(
            name=name,
            dispute=dispute,
            shape=shape,
            crs=crs,
            division=division,
            neighbours=neighbours,
            rings=rings,
            cuts=list(_cut_lines(division)),
            borders=borders if any(border.neighbours for border in borders) else [],
            decimals=decimals_of(np.array([sides.start.real, sides.start.imag])),
        )


def _with_new_corners(path: Array, parts: Sides) -> Array:
    """Return the corners of a closed ring, which has the parcel on its right, and the new ones in it."""
    by_side = defaultdict(list)
    for start, *old in zip(parts.start.tolist(), parts.old_start.tolist(), parts.old_end.tolist()):
        by_side[tuple(old)].append(start)
    sides = RingSides.of([path])
    corners = []
    for start, end in zip(sides.start.tolist(), sides.end.tolist()):
        on_side = np.array(by_side[start, end])
        corners += on_side[np.argsort(np.abs(on_side - start))].tolist()
    return np.array(corners)


def _cut_lines(division: Division) -> Iterator[CutLine]:
    """Yield each piece of a cut once, in the order of the cuts."""
    behind: dict[tuple[complex, complex], str] = {}
    for row, sides in zip(division.rows, division.sides):
        cut = sides.select(sides.is_cut)
        for start, end in zip(cut.start.tolist(), cut.end.tolist()):
            if (end, start) in behind:
                yield CutLine(end, start, behind[end, start], row.name)
            behind[start, end] = row.name


def _borders(ring: PlanRing, is_hole: bool, neighbours: Sequence[Neighbour]) -> Iterator[Border]:
    """Yield the borders of a clockwise ring."""
    sides = RingSides.of([ring.path])
    chainage = sides.chainage.tolist()
    found = stretches(ring.path, is_hole, [neighbour.sides for neighbour in neighbours])
    starts = [_chainage_of(stretch.start, sides) for stretch in found]
    for stretch, start, end in zip(found, starts, starts[1:] + starts[:1]):
        length = (end - start) % chainage[-1] or chainage[-1]
        middle = (start + length / 2) % chainage[-1]
        yield Border(
            first=ring.names[bisect_right(chainage, start) - 1],
            last=ring.names[bisect_left(chainage, end) % len(ring.names)],
            neighbours=[neighbours[index].name for index in stretch.neighbours],
            middle=complex(np.interp(middle, chainage, ring.path)),
            length=float(length),
            is_of_hole=is_hole,
        )


def _chainage_of(point: complex, sides: RingSides) -> float:
    """Return the metres along a ring to one of its points. A corner gets its own exactly."""
    from_start = np.abs(point - sides.start)
    detours = from_start + np.abs(sides.end - point) - np.abs(sides.end - sides.start)
    side = np.argmin(from_start if from_start.min() == 0 else detours)
    return float(sides.chainage[side] + from_start[side])
