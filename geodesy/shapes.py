"""Points, lines and polygons of any mix, packed by vertex."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Array, run_positions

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

    def moved_to(self, north: Array, east: Array) -> Shapes:
        return replace(self, north=north, east=east)

    def take(self, vertices: Array) -> Shapes:
        """Some vertices, by mask or by index. Leave out only whole parts."""
        columns = self.north, self.east, self.goes_on, self.is_ring, self.part
        north, east, goes_on, is_ring, part = (column[vertices] for column in columns)
        return Shapes(north, east, goes_on, is_ring, part, self.part_owner)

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
