"""The gaps between neighbours: strips of no one's ground that are narrower than the tolerance."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy.areas.boundaries import ROUNDING_SLIVER
from ....geodesy.arrays import Array
from ....geodesy.cancelling import checked
from ....geodesy.checking.mismatches import strips
from ....geodesy.checking.pairs import boxes_meeting, linked_groups
from ....geodesy.errors import Severity
from ....toolkit.geometry import OverlayError, Region, line_strings, union
from ....toolkit.neighbours import widest_circle
from ....toolkit.text import listed, tr
from .overlaps import failed_overlay
from .problems import Kind, Problem
from .scene import Finding, Scene, Tile, boxes_of

# Metres. What is shorter is a matter of corners.
_MIN_LENGTH = 1.0


class Gap(NamedTuple):
    """The strips between two parcels, the first of which is checked."""

    parcels: tuple[int, int]
    ends: Array  # as in `Strips`

    @property
    def openings(self) -> list[complex]:
        """The points at the strips' ends that have some width, where another gap may go on."""
        across = np.hstack([self.ends[:2], self.ends[2:]])
        return across[:, np.abs(across[0] - across[1]) > ROUNDING_SLIVER].ravel().tolist()


def gaps_in(tile: Tile, pairs: Array, tolerance: float) -> Iterator[Gap]:
    """Yield a gap for each of a tile's pairs of parcels. `pairs` are its near sides."""
    found = strips(tile.mesh, pairs, tolerance)
    by_pair: dict[tuple[int, int], list[int]] = {}
    parcels = tile.members[np.sort([found.parcel, found.other], axis=0)].T.tolist()
    for index in np.flatnonzero(tile.answers_for(found.parcel, found.other)).tolist():
        first, second = parcels[index]
        by_pair.setdefault((first, second), []).append(index)
    for pair, own in by_pair.items():
        if found.length[own].sum() >= _MIN_LENGTH and found.width[own].max() > ROUNDING_SLIVER:
            yield Gap(pair, found.ends[:, own])


def gap_findings(scene: Scene, gaps: Sequence[Gap]) -> Iterator[Finding]:
    """Yield the gaps as findings. A gap that runs along one parcel past several others is one."""
    groups = list(_grouped(scene, sorted(gaps, key=lambda gap: gap.parcels)))
    outlines = [_outline(group) for _, group in checked(groups)]
    nearby = boxes_meeting(boxes_of(outlines), scene.boxes)
    for (parcel, group), outline, near in checked(zip(groups, outlines, nearby)):
        others = tuple(sorted({index for gap in group for index in gap.parcels} - {parcel}))
        try:
            region = _unoccupied(scene, outline, near)
        except OverlayError:
            yield Finding(parcel, others, failed_overlay(scene, parcel))
            continue
        if region and (problem := _problem(scene, parcel, others, region)):
            yield Finding(parcel, others, problem)


def _grouped(scene: Scene, gaps: Sequence[Gap]) -> Iterator[tuple[int, list[Gap]]]:
    """Yield the gaps that are one problem, with the parcel that they all lie along."""
    for indices in linked_groups([gap.openings for gap in checked(gaps)]):
        group = [gaps[index] for index in indices]
        common = set(group[0].parcels).intersection(*(gap.parcels for gap in group))
        if common and min(common) < scene.checked_count:
            yield min(common), group
        else:
            yield from ((gap.parcels[0], [gap]) for gap in group)


def _outline(gaps: Sequence[Gap]) -> QgsGeometry:
    points = np.concatenate([gap.ends.T.ravel() for gap in gaps])
    lines = line_strings(points.real, points.imag, np.arange(0, len(points) + 1, 4))
    hulls = [hull for line in lines if Region(hull := line.convexHull()).area > 0]
    return union(hulls) if hulls else QgsGeometry()


def _unoccupied(scene: Scene, outline: QgsGeometry, near: Sequence[int]) -> Region:
    """Return what no parcel covers of an outline, without the crumbs that the cuts leave."""
    region = Region(outline)
    for index in near:
        if region and not (parcel := scene.near(index, outline)).isNull():
            region = region.without(parcel)
    parts = [part for part in region.shape.asGeometryCollection() if Region(part)]
    return Region(QgsGeometry.collectGeometry(parts) if parts else QgsGeometry())


def _problem(scene: Scene, parcel: int, others: Sequence[int], region: Region) -> Problem | None:
    centre, width = widest_circle(region)
    if width <= ROUNDING_SLIVER:
        return None
    name = scene.name(parcel)
    other = listed(map(scene.name, others))
    if len(others) == 1:
        message = tr(
            "A gap of {area:.2f} m², up to {width:.3f} m wide, lies between parcel “{parcel}” and "
            "“{other}”.",
            area=region.area,
            width=width,
            parcel=name,
            other=other,
        )
    else:
        message = tr(
            "A gap of {area:.2f} m², up to {width:.3f} m wide, lies between parcel “{parcel}” and "
            "its neighbours: {other}.",
            area=region.area,
            width=width,
            parcel=name,
            other=other,
        )
    size = (region.area, width)
    return Problem(Kind.GAP, Severity.WARNING, name, other, *size, message, centre, region.shape)
