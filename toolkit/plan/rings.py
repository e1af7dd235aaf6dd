"""A closed boundary as a plan draws and labels it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.rounding import metres_between


@dataclass(frozen=True)
class PlanRing:
    """One contour or hole.

    The arrays have an item for each corner, except `path`. A side belongs to the corner at which it
    starts.
    """

    corners: Array  # with no repeats; the middle of an arc is one of them
    names: Sequence[str]
    sweeps: Array  # radians through which each side turns left
    path: Array  # the closed ring, with arcs as fine chords

    @property
    def chords(self) -> Array:
        """The vector in metres from each corner to the next."""
        start = self.corners
        end = np.roll(start, -1)
        return metres_between(start.real, end.real) + 1j * metres_between(start.imag, end.imag)
