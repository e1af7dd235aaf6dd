"""All the checks of boundaries, and the rules by which one fault gives one problem.

A corner that is out of place makes an overlap or a gap, misses its neighbour's corner, and leaves
that one on a side. The user is told the gravest of these, since one correction mends them all:

1. Two parcels that really overlap have no other problem with each other.
2. A spike stands for the sliver that it makes, and a real overlap for the spike that makes it.
3. A corner within the tolerance of an overlap, a gap or a spike is not reported.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy.boxes import Box
from ....geodesy.cancelling import checked
from ....geodesy.checking.mesh import SAME_CORNER
from ....geodesy.checking.mismatches import missing_corners, near_corners, near_sides
from ....geodesy.checking.pairs import boxes_meeting
from .corners import Miss, corner_findings, misses_in
from .gaps import Gap, gap_findings, gaps_in
from .overlaps import overlaps
from .problems import Kind
from .rings import ring_findings
from .scene import Finding, Scene, as_point, boxes_of, indices_by_parcel


def boundary_findings(scene: Scene, show_progress: Callable[[float], None]) -> list[Finding]:
    """Return the problems of a scene's boundaries. `show_progress` takes the share that is done."""
    findings = list(ring_findings(scene))
    gaps: list[Gap] = []
    near: list[Miss] = []
    missing: list[Miss] = []
    done = 0
    for tile in scene.tiles():
        findings += overlaps(scene, tile)
        sides = near_sides(tile.mesh, scene.tolerance)
        gaps += gaps_in(tile, sides, scene.tolerance)
        near += misses_in(tile, near_corners(tile.mesh, sides, scene.tolerance))
        missing += misses_in(tile, missing_corners(tile.mesh, sides, scene.tolerance))
        done += int(tile.is_own.sum())
        show_progress(done / scene.checked_count)

    overlapping = overlapping_pairs(findings)
    findings += gap_findings(scene, [g for g in gaps if frozenset(g.parcels) not in overlapping])
    shapes = [one.problem.shape for one in findings if one.problem.shape is not None]

    def unexplained(misses: Sequence[Miss]) -> list[Miss]:
        apart = [one for one in misses if frozenset((one.parcel, one.other)) not in overlapping]
        is_near = _are_near([miss.corner for miss in apart], shapes, scene.tolerance)
        return [miss for miss, is_explained in zip(apart, is_near) if not is_explained]

    corners = corner_findings(scene, unexplained(near), unexplained(missing))
    return [*_with_spikes_once(findings), *corners]


def overlapping_pairs(findings: Sequence[Finding]) -> set[frozenset[int]]:
    """Return the pairs of parcels whose overlaps are no slivers."""
    return {
        frozenset((parcel, *others))
        for parcel, others, problem in findings
        if problem.kind == Kind.OVERLAP and problem.is_error
    }


def _with_spikes_once(findings: Sequence[Finding]) -> list[Finding]:
    """Return the findings with only one of each spike and the overlap that it makes."""
    spikes = indices_by_parcel(findings, [Kind.SPIKE])
    dropped = set()
    for index, (parcel, others, overlap) in checked(enumerate(findings)):
        if overlap.kind != Kind.OVERLAP or overlap.shape is None:
            continue
        for own in (own for one in (parcel, *others) for own in spikes.get(one, ())):
            spike = findings[own].problem
            if overlap.is_error and _distance(overlap.shape, spike.point) <= SAME_CORNER:
                dropped.add(own)
            elif not overlap.is_error and _distance(spike.shape, overlap.point) <= SAME_CORNER:
                dropped.add(index)
    return [finding for index, finding in enumerate(findings) if index not in dropped]


def _are_near(points: list[complex], shapes: list[QgsGeometry], tolerance: float) -> list[bool]:
    """Return whether each point lies within the tolerance of any of the shapes."""
    if not points or not shapes:
        return [False] * len(points)
    reach = tolerance + SAME_CORNER
    distinct = list(dict.fromkeys(points))
    boxes = Box.at(np.real(distinct), np.imag(distinct)).grown(reach)
    is_near = {
        point: any(_distance(shapes[index], point) <= reach for index in indices)
        for point, indices in checked(zip(distinct, boxes_meeting(boxes, boxes_of(shapes))))
    }
    return [is_near[point] for point in points]


def _distance(shape: QgsGeometry | None, point: complex | None) -> float:
    return np.inf if shape is None or point is None else shape.distance(as_point(point))
