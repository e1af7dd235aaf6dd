"""Points, lines and polygons of any mix, packed by vertex."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from .arrays import Array, run_positions, run_starts

_MOST_STEPS = 2000


@dataclass(frozen=True)
class Shapes:
    """A part is a point, a line, or a polygon with its holes. Rings repeat their first vertex."""

    north: Array
    east: Array
    goes_on: Array  # a side leads from this vertex to the next
    is_ring: Array
    part: Array
    part_owner: Array  # by part

    @classmethod
    def together(cls, many: Sequence[Shapes]) -> Shapes:
        """As the parts of one owner."""
        first_parts = run_starts([len(shapes.part_owner) for shapes in many])
        columns = [
            (s.north, s.east, s.goes_on, s.is_ring, s.part + n) for s, n in zip(many, first_parts)
        ]
        north, east, goes_on, is_ring, part = np.hstack([np.empty((5, 0)), *columns])
        return cls(
            north,
            east,
            goes_on > 0,
            is_ring > 0,
            part.astype(int),
            np.zeros(first_parts[-1], dtype=int),
        )

    @property
    def owner(self) -> Array:
        """By vertex."""
        return self.part_owner[self.part]

    def moved_to(self, north: Array, east: Array) -> Shapes:
        return replace(self, north=north, east=east)

    def take(self, vertices: Array) -> Shapes:
        """Some vertices, by mask or by index. Leave out only whole parts."""
        columns = self.north, self.east, self.goes_on, self.is_ring, self.part
        north, east, goes_on, is_ring, part = (column[vertices] for column in columns)
        return Shapes(north, east, goes_on, is_ring, part, self.part_owner)

    def spans(
        self, v: Array, u: Array, next_row: Array, level: Callable[[Array], Array]
    ) -> tuple[Array, Array, Array, Array]:
        """Where level lines run inside the polygons: part, row, and the u of entry and of exit.

        Vertices are at (u, v). `next_row` is the first row at or above each, and `level` its v.
        """
        side = np.flatnonzero(self.goes_on & self.is_ring)
        low, high = np.sort([next_row[side], next_row[side + 1]], axis=0).astype(int)
        side, row = (
            np.repeat(side, high - low),
            np.repeat(low, high - low) + run_positions(high - low),
        )
        part, at = self.part[side], crossing(side, v, u, level(row))
        order = np.lexsort((at, row, part))
        enter, leave = order[::2], order[1::2]
        return part[enter], row[enter], at[enter], at[leave]

    def densified(self, step: float) -> Shapes:
        """With sides cut to at most `step`, but into no more than 2000."""
        points = self.east + 1j * self.north
        sides = np.where(self.goes_on, np.roll(points, -1) - points, 0)
        steps = np.clip(np.ceil(np.abs(sides) / step), 1, _MOST_STEPS).astype(int)
        side = np.repeat(np.arange(len(steps)), steps)
        points = points[side] + sides[side] * run_positions(steps) / steps[side]
        return self.take(side).moved_to(points.imag, points.real)

    def unwrapped(self, turn: float = 360) -> Shapes:
        """Longitudes that run on past ±180°, each side the short way unless it is one full turn."""
        if not len(self.east):
            return self
        change = np.diff(self.east, prepend=self.east[0])
        begins = np.diff(self.part, prepend=-1) != 0
        jumps = np.where(begins | (np.abs(change) == turn), 0, np.round(change / turn))
        passed = np.cumsum(jumps)
        turns = passed - passed[begins][np.cumsum(begins) - 1]
        return self.moved_to(self.north, self.east - turn * turns)

    def closed_over_poles(self) -> Shapes:
        """Close every ring that does not end where it began: round a pole, by way of that pole."""
        last = np.flatnonzero(~self.goes_on)
        first = np.append(0, last + 1)[:-1]
        is_open = (self.east[first] != self.east[last]) | (self.north[first] != self.north[last])
        first, last = (ends[is_open & self.is_ring[last]] for ends in (first, last))
        if not len(last):
            return self
        counts = np.ones(len(self.east), dtype=int)
        counts[last] = 4
        closed = self.take(np.repeat(np.arange(len(counts)), counts))
        at = np.cumsum(counts)[last] - 4
        winds = np.abs(self.east[first] - self.east[last]) > 180
        pole = np.copysign(90, self.north[first])
        closed.north[at + 1] = np.where(winds, pole, self.north[first])
        closed.north[at + 2] = closed.north[at + 1]
        closed.north[at + 3] = self.north[first]
        closed.east[at + 1] = np.where(winds, self.east[last], self.east[first])
        closed.east[at + 2] = closed.east[at + 3] = self.east[first]
        closed.goes_on[at + np.arange(3)[:, None]] = True
        return closed


def crossing(side: Array, v: Array, u: Array, level: Array) -> Array:
    """The u at which each side reaches a level of v."""
    rise = v[side + 1] - v[side]
    return u[side] + (u[side + 1] - u[side]) * (level - v[side]) / np.where(rise, rise, 1)
