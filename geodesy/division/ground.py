"""The ground that is still to be divided, as a heap of sides that have it on their right."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from ..areas.parcels import Parcels
from ..areas.plane import ring_areas
from ..arrays import Array
from ..rounding import rounded
from .measures import Measure

# m² that floating point loses of an area summed over turned sides. Corners in whole centimetres
# enclose a multiple of 0.00005 m², and this must not bridge that.
_WORTH_ERROR = 2e-5


def printed_worth(worth: Array | float) -> Array:
    """Return the whole square metres that a worth is printed as."""
    return rounded(worth, 0, _WORTH_ERROR)


@dataclass(frozen=True)
class Sides:
    """Places are northing + i·easting."""

    start: Array
    end: Array
    # The parcel's own side of which this is a piece. For a cut, both are NaN.
    old_start: Array
    old_end: Array

    @classmethod
    def of(cls, parcels: Parcels) -> Sides:
        is_backwards = parcels.spread_rings(runs_backwards(parcels))
        first = np.flatnonzero(parcels.along_sides(parcels.places))
        start = parcels.places[first + is_backwards[first]]
        end = parcels.places[first + ~is_backwards[first]]
        return cls(start, end, start, end)

    @classmethod
    def of_cut(cls, start: Array, end: Array) -> Sides:
        none = np.full(len(start), complex(np.nan, np.nan))
        return cls(start, end, none, none)

    @classmethod
    def joined(cls, *heaps: Sides) -> Sides:
        """Without the sides that have no length."""
        columns = ([getattr(heap, field.name) for heap in heaps] for field in fields(cls))
        whole = cls(*map(np.concatenate, columns))
        return whole.select(whole.start != whole.end)

    def select(self, which: Array) -> Sides:
        return Sides(*(getattr(self, field.name)[which] for field in fields(self)))

    @property
    def is_cut(self) -> Array:
        return np.isnan(self.old_start)


@dataclass(frozen=True)
class Sweep:
    """How the cuts lie, and how areas are counted."""

    origin: complex
    heading: complex  # of length 1, square to the cuts, towards the last part
    area: Measure
    worth: Measure

    @property
    def is_weighted(self) -> bool:
        return self.worth is not self.area

    def local(self, places: Array) -> Array:
        """As depth + i·(distance along the cuts)."""
        return (places - self.origin) * np.conj(self.heading)


@dataclass(frozen=True)
class Ground:
    sweep: Sweep
    sides: Sides
    worths: Array  # by side

    @classmethod
    def of(cls, sweep: Sweep, sides: Sides) -> Ground:
        return cls(sweep, sides, sweep.worth(sides.start, sides.end))

    @cached_property
    def worth(self) -> float:
        return float(self.worths.sum())

    @cached_property
    def first(self) -> Array:
        """Each side's start, in the terms of `Sweep.local`."""
        return self.sweep.local(self.sides.start)

    @cached_property
    def last(self) -> Array:
        return self.sweep.local(self.sides.end)

    @cached_property
    def least_depth(self) -> float:
        return float(self.first.real.min())

    @cached_property
    def greatest_depth(self) -> float:
        return float(self.first.real.max())

    def keeping(self, which: Array, added: Sides) -> Ground:
        """Some of the sides, and new ones."""
        worths = np.append(self.worths[which], self.sweep.worth(added.start, added.end))
        return Ground(self.sweep, Sides.joined(self.sides.select(which), added), worths)


def runs_backwards(parcels: Parcels) -> Array:
    """Which rings have their ground on the left."""
    return (ring_areas(parcels) > 0) != parcels.is_hole


def longest_outer_side(parcels: Parcels) -> complex:
    """As the step from its start to its end."""
    sides = parcels.along_sides(parcels.places)[~parcels.spread_rings(parcels.is_hole)]
    return complex(sides[np.argmax(np.abs(sides))])


def heading_across(cuts: complex) -> complex:
    """Square to the cuts: eastwards or, if they run nearer to east and west, southwards."""
    across = 1j * cuts / abs(cuts)
    is_forwards = across.imag > 0 if abs(across.imag) >= abs(across.real) else across.real < 0
    return across if is_forwards else -across
