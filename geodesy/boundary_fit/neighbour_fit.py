"""Bringing surveyed boundaries onto their neighbours, and onto one another."""

from __future__ import annotations

from ..areas.parcels import Parcels
from .boundaries import Boundaries
from .insertion import with_corners_inserted
from .ordering import untangled
from .snapping import snapped
from .surroundings import Surroundings

# One round is nearly always enough. Another is needed where a shift brings two more things near.
_MAX_ROUNDS = 8


def fitted_to_neighbours(surveyed: Parcels, surroundings: Surroundings) -> Boundaries:
    """Return the parcels with their corners fitted and rounded.

    The caller judges the result. A parcel may still overlap a neighbour where it did so by more than
    the tolerance, and two shifts in a row may add up to more than the tolerance.
    """
    boundaries = Boundaries.of(surveyed)
    for _ in range(_MAX_ROUNDS):
        before = boundaries
        boundaries = after_one_round(before, surroundings)
        if boundaries.has_points_of(before):
            break
    return boundaries


def after_one_round(boundaries: Boundaries, surroundings: Surroundings) -> Boundaries:
    """Return the boundaries after each rule has been applied once."""
    boundaries = untangled(snapped(boundaries, surroundings), surroundings)
    return untangled(with_corners_inserted(boundaries, surroundings), surroundings)
