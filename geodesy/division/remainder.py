"""The undivided remainder, as unordered directed sides with the interior on the right.

Areas are sums over sides, so no ring is ever assembled, and holes, several contours and a remainder
that falls into pieces need no code of their own. A cut replaces only the sides that it crosses, so
the parcel's own corners are kept exactly.
"""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from ..areas.parcels import Parcels
from ..areas.plane import ring_areas
from ..arrays import Array
from ..rounding import rounded
from .side_areas import Measure

# The floating-point error, in m², of an area summed over oblique sides. It must stay under
# 0.00005 m², since corners in whole centimetres enclose a multiple of that.
_AREA_NOISE = 2e-5


def printed_area(area: Array | float) -> Array:
    """Return the whole square metres that an area is printed as."""
    return rounded(area, 0, _AREA_NOISE)


@dataclass(frozen=True)
class Sides:
    """Directed sides in no order, with the interior on their right. Each array holds points.

    `old_start` and `old_end` are the ends of the parcel's own side of which a side is a piece. For
    a side that a cut has made, both are NaN.
    """

    start: Array
    end: Array
    old_start: Array
    old_end: Array

    @classmethod
    def of(cls, parcels: Parcels) -> Sides:
        """Return the parcels' sides that have a length, reversed where their ring needs it."""
        is_backwards = parcels.spread_rings(has_interior_on_left(parcels))
        first = np.flatnonzero(parcels.along_sides(parcels.places) != 0)
        start = parcels.places[first + is_backwards[first]]
        end = parcels.places[first + ~is_backwards[first]]
        return cls(start, end, start, end)

    @classmethod
    def of_cut(cls, start: Array, end: Array) -> Sides:
        """Return sides that a cut has made."""
        none = np.full(len(start), complex(np.nan, np.nan))
        return cls(start, end, none, none)

    @classmethod
    def joined(cls, *groups: Sides) -> Sides:
        """Return the sides of all the groups, less those that have no length."""
        columns = ([getattr(group, field.name) for group in groups] for field in fields(cls))
        whole = cls(*map(np.concatenate, columns))
        return whole.select(whole.start != whole.end)

    def select(self, which: Array) -> Sides:
        """Return the sides that a mask or an array of indices picks."""
        return Sides(*(getattr(self, field.name)[which] for field in fields(self)))

    @property
    def is_cut(self) -> Array:
        """Whether each side was made by a cut."""
        return np.isnan(self.old_start)


@dataclass(frozen=True)
class Sweep:
    """The direction in which the cuts advance, and the measures of area.

    `heading` is a unit vector square to the cuts, towards the last part. With no soils,
    `weighted_area` is the same object as `area`.
    """

    origin: complex
    heading: complex
    area: Measure
    weighted_area: Measure

    @property
    def is_weighted(self) -> bool:
        return self.weighted_area is not self.area

    def local(self, points: Array) -> Array:
        """Return points as depth + i·(distance along the cuts), from the origin."""
        return (points - self.origin) * np.conj(self.heading)


@dataclass(frozen=True)
class Remainder:
    """The land that is still to be divided: at first, the whole parcel.

    `side_areas` holds each side's term of the weighted area. `local_start` and `local_end` are the
    sides' ends as `Sweep.local` gives them.
    """

    sweep: Sweep
    sides: Sides
    side_areas: Array

    @classmethod
    def of(cls, sweep: Sweep, sides: Sides) -> Remainder:
        """Return the land within these sides, measuring each of them."""
        return cls(sweep, sides, sweep.weighted_area(sides.start, sides.end))

    @cached_property
    def weighted_area(self) -> float:
        return float(self.side_areas.sum())

    @cached_property
    def local_start(self) -> Array:
        return self.sweep.local(self.sides.start)

    @cached_property
    def local_end(self) -> Array:
        return self.sweep.local(self.sides.end)

    @cached_property
    def min_depth(self) -> float:
        return float(self.local_start.real.min())

    @cached_property
    def max_depth(self) -> float:
        return float(self.local_start.real.max())

    def with_sides(self, kept: Array, added: Sides) -> Remainder:
        """Return the land within the sides of the mask `kept` and the `added` ones."""
        areas = np.append(self.side_areas[kept], self.sweep.weighted_area(added.start, added.end))
        return Remainder(self.sweep, Sides.joined(self.sides.select(kept), added), areas)


def has_interior_on_left(parcels: Parcels) -> Array:
    """Return which rings are counter-clockwise outer rings or clockwise holes."""
    return (ring_areas(parcels) > 0) != parcels.is_hole


def longest_outer_side(parcels: Parcels) -> complex:
    """Return the longest side of the outer rings, as the vector from its start to its end."""
    sides = parcels.along_sides(parcels.places)[~parcels.spread_rings(parcels.is_hole)]
    return complex(sides[np.argmax(np.abs(sides))])


def heading_across(cuts: complex) -> complex:
    """Return the unit vector square to the cuts' direction.

    It points eastwards or, if the cuts lie nearer to east and west, southwards.
    """
    across = 1j * cuts / abs(cuts)
    is_forwards = across.imag > 0 if abs(across.imag) >= abs(across.real) else across.real < 0
    return across if is_forwards else -across
