"""Neighbours' corners that nearly meet, and those that lie on a parcel's side and that it lacks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ....geodesy.areas.boundaries import ROUNDING_SLIVER
from ....geodesy.cancelling import checked
from ....geodesy.checking.mesh import corner_ids
from ....geodesy.checking.mismatches import CornerMisses
from ....geodesy.checking.pairs import linked_groups
from ....geodesy.errors import Severity
from ....toolkit.text import tr
from .problems import Kind, Problem
from .scene import Finding, Scene, Tile


class Miss(NamedTuple):
    """A corner of the `other` parcel, near a point of a parcel's boundary."""

    parcel: int
    point: complex
    other: int
    corner: complex

    @property
    def distance(self) -> float:
        return abs(self.point - self.corner)


def misses_in(tile: Tile, found: CornerMisses) -> set[Miss]:
    """Return those of a mesh's misses that its tile answers for, with the scene's indices."""
    keep = tile.answers_for(found.parcel, found.other)
    columns = (tile.members[found.parcel], found.point, tile.members[found.other], found.corner)
    return set(map(Miss, *(column[keep].tolist() for column in columns)))


def corner_findings(
    scene: Scene, near: Sequence[Miss], missing: Sequence[Miss]
) -> Iterator[Finding]:
    """Yield one finding for each junction of near corners, and for each other missing corner.

    Only a checked parcel can lack a corner: a registered neighbour's side is not the user's to split.
    """
    missing = [miss for miss in missing if miss.parcel < scene.checked_count]
    points = [*(miss.point for miss in near), *(miss.corner for miss in (*near, *missing))]
    ids = dict(zip(points, corner_ids(np.array(points, dtype=complex)).tolist()))
    junctions = linked_groups([(ids[miss.point], ids[miss.corner]) for miss in near])
    for indices in checked(junctions):
        yield _near_corners(scene, [near[index] for index in indices], ids)

    in_junctions = {ids[point] for miss in near for point in (miss.point, miss.corner)}
    nearest: dict[tuple[int, int], Miss] = {}
    for miss in sorted(missing, key=lambda miss: (miss.distance, miss.other)):
        if ids[miss.corner] not in in_junctions:
            nearest.setdefault((miss.parcel, ids[miss.corner]), miss)
    yield from (_missing_corner(scene, miss) for miss in checked(nearest.values()))


def _near_corners(scene: Scene, junction: Sequence[Miss], ids: dict[complex, int]) -> Finding:
    """Return a junction's finding, on the checked parcel whose corner the fewest others share."""
    sharers: dict[int, set[int]] = {}
    for miss in junction:
        sharers.setdefault(ids[miss.point], set()).add(miss.parcel)
        sharers.setdefault(ids[miss.corner], set()).add(miss.other)

    def oddness(miss: Miss) -> tuple[float, ...]:
        is_unchecked = miss.parcel >= scene.checked_count
        shared = len(sharers[ids[miss.point]])
        return is_unchecked, shared, miss.parcel, -miss.distance, miss.other, miss.point.real

    miss = min(junction, key=oddness)
    message = tr(
        "A corner of parcel “{parcel}” lies {distance:.3f} m from a corner of “{other}”. If they "
        "are one point, give them the same coordinates.",
        parcel=scene.name(miss.parcel),
        distance=miss.distance,
        other=scene.name(miss.other),
    )
    return _finding(scene, Kind.NEAR_CORNERS, miss, miss.point, message)


def _missing_corner(scene: Scene, miss: Miss) -> Finding:
    parcel = scene.name(miss.parcel)
    other = scene.name(miss.other)
    if miss.distance <= ROUNDING_SLIVER:
        message = tr(
            "A corner of “{other}” lies on a side of parcel “{parcel}”, which has no corner there.",
            parcel=parcel,
            other=other,
        )
    else:
        message = tr(
            "A corner of “{other}” lies {distance:.3f} m from a side of parcel “{parcel}”, which "
            "has no corner there.",
            distance=miss.distance,
            parcel=parcel,
            other=other,
        )
    return _finding(scene, Kind.MISSING_CORNER, miss, miss.corner, message)


def _finding(scene: Scene, kind: str, miss: Miss, point: complex, message: str) -> Finding:
    names = (scene.name(miss.parcel), scene.name(miss.other))
    problem = Problem(kind, Severity.WARNING, *names, None, miss.distance, message, point)
    return Finding(miss.parcel, (miss.other,), problem)
