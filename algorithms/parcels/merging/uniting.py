"""The union of the parents on their plane. Parcels that do not fit together are refused by name."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsMultiPolygon, QgsPoint, QgsPolygon

from ....geodesy.areas.boundaries import ROUNDING_SLIVER, WIDEST_GAP, with_interior_on_right
from ....geodesy.areas.joining import Ring, conformed, distances, sides_of
from ....geodesy.cancelling import checked
from ....geodesy.checking.mesh import Mesh
from ....geodesy.checking.mismatches import near_sides, strips
from ....geodesy.checking.pairs import boxes_meeting, linked_groups
from ....toolkit.corners import ring_vertices
from ....toolkit.crs import Crs
from ....toolkit.geometry import OverlayError, Region, Vertices, union
from ....toolkit.neighbours import widest_circle
from ....toolkit.text import refusal, tr
from .parents import Parent, some_names

Contour = list[Ring]  # an outer ring, and then its holes

_FAULTS_SHOWN = 10  # in one refusal
_ON_SIDE = 1e-6  # metres; a corner that is inserted so near a side does not bend it


class Union(NamedTuple):
    """The merged parcel's rings, each with the interior on its right, from the north-west."""

    contours: list[Contour]
    junctions: set[complex]  # the corners that two parents or more had
    moves: dict[complex, complex]  # to where a corner was moved to close a sliver
    conformed: list[str]  # the names of the parents whose boundaries were bent to close a sliver
    new_holes: list[float]  # the areas of those that no parent had, m²


def unite(parents: Sequence[Parent], plane: Crs | None) -> Union:
    """Return the parents' union, whose corners are all the parents' own."""
    try:
        _refuse_mismatches([*_overlaps(parents, plane), *_gaps(parents)])
        return _union(parents)
    except OverlayError:
        raise refusal(
            "The parcels' boundaries cannot be joined into one. Run “Check parcels” to find the "
            "fault."
        ) from None


def _plane_vertex(corner: complex) -> QgsPoint:
    return QgsPoint(corner.imag, corner.real)


def shape_of(
    contours: Sequence[Contour], vertex_at: Callable[[complex], QgsPoint] = _plane_vertex
) -> QgsGeometry:
    """Return the multipolygon of some contours: on the plane, or of the vertices at their corners."""
    whole = QgsMultiPolygon()
    for rings in contours:
        outer, *holes = (QgsLineString(list(map(vertex_at, [*ring, ring[0]]))) for ring in rings)
        polygon = QgsPolygon()
        polygon.setExteriorRing(outer)
        for hole in holes:
            polygon.addInteriorRing(hole)
        whole.addGeometry(polygon)
    return QgsGeometry(whole)


def _union(parents: Sequence[Parent]) -> Union:
    rings, moves = conformed([parent.rings for parent in parents])
    _refuse_separate_groups(parents, rings)
    shapes = [shape_of(_grouped(own, parent.shape)) for own, parent in zip(rings, parents)]
    whole = union(
        [shape if shape.isGeosValid() else shape.makeValid() for shape in checked(shapes)]
    )
    contours = [
        [_from_north_west(ring, is_hole=index > 0) for index, ring in enumerate(contour)]
        for contour in _grouped(ring_vertices(whole), whole)
    ]
    corners = [{corner for ring in own for corner in ring} for own in rings]
    counts = Counter(corner for own in corners for corner in own)
    if any(corner not in counts for contour in contours for ring in contour for corner in ring):
        raise OverlayError
    changed = [parent.name for parent, own in zip(parents, corners) if _is_bent(parent, own)]
    holes = [hole for contour in contours for hole in contour[1:]]
    junctions = {corner for corner, count in counts.items() if count > 1}
    return Union(contours, junctions, moves, changed, list(_new_holes(holes, parents, corners)))


def _is_bent(parent: Parent, corners: set[complex]) -> bool:
    """Return whether a boundary through these corners departs from a parent's own."""
    own = {corner for ring in parent.rings for corner in ring}
    start, end = np.array([side for ring in parent.rings for side in sides_of(ring)]).T
    is_off = (distances(corner, start, end).min() > _ON_SIDE for corner in corners - own)
    return not own <= corners or any(is_off)


def _grouped(rings: Sequence[Ring], like: QgsGeometry) -> list[Contour]:
    """Return rings in contours, as those of a shape are."""
    remaining = iter(rings)
    return [[next(remaining) for _ in range(part.ringCount())] for part in like.constParts()]


def _from_north_west(ring: Ring, is_hole: bool) -> Ring:
    directed = with_interior_on_right(np.array([*ring, ring[0]]), is_hole)[:-1]
    return list(np.roll(directed, -int((directed.real - directed.imag).argmax())).tolist())


def _new_holes(
    holes: Sequence[Ring], parents: Sequence[Parent], corners: Sequence[set[complex]]
) -> Iterator[float]:
    """Yield the areas of the holes between parents. Refuse one that is only a sliver."""
    for hole in checked(holes):
        if any(set(ring) <= set(hole) for parent in parents for ring in parent.rings[1:]):
            continue
        region = Region(shape_of([[hole]]))
        width = widest_circle(region).diameter if region else 0.0
        if width <= WIDEST_GAP:
            names = [one.name for one, own in zip(parents, corners) if not own.isdisjoint(hole)]
            _refuse_mismatches([_gap_text(names, width)])
        yield region.area


def _overlaps(parents: Sequence[Parent], plane: Crs | None) -> Iterator[str]:
    boxes = Vertices([parent.shape for parent in parents]).boxes
    for index, near in enumerate(checked(boxes_meeting(boxes, boxes))):
        for other in (parents[later] for later in near if later > index):
            overlap = parents[index].parcel.overlap(other.parcel, plane)
            if overlap and not overlap.is_sliver:
                yield tr(
                    "Parcels {first} and {second} overlap by {area:.2f} m², up to {width:.3f} m wide.",
                    first=parents[index].name,
                    second=other.name,
                    area=overlap.area,
                    width=overlap.width,
                )


def _gaps(parents: Sequence[Parent]) -> Iterator[str]:
    """Yield a text for each pair with a strip between them, as `checkparcels` finds it."""
    parcels, _ = Vertices([parent.shape for parent in parents]).parcels(unit=1)
    mesh = Mesh.of(parcels, is_corner=np.ones(len(parcels.places), dtype=bool))
    gaps = strips(mesh, near_sides(mesh, WIDEST_GAP), WIDEST_GAP)
    widths: dict[tuple[int, ...], float] = {}
    for *pair, width in zip(gaps.parcel.tolist(), gaps.other.tolist(), gaps.width.tolist()):
        key = tuple(sorted(pair))
        widths[key] = max(widths.get(key, 0), width)
    for key, width in sorted(widths.items()):
        if width > ROUNDING_SLIVER:
            yield _gap_text([parents[index].name for index in key], width)


def _gap_text(names: Sequence[str], width: float) -> str:
    return tr(
        "Parcels {names} leave a sliver between them, up to {width:.3f} m wide.",
        names=some_names(names),
        width=width,
    )


def _refuse_mismatches(faults: Sequence[str]) -> None:
    if faults:
        more = " …" if len(faults) > _FAULTS_SHOWN else ""
        raise refusal(
            "{faults} Bring the boundaries together first, with “Fit a parcel to its neighbours”.",
            faults=" ".join(faults[:_FAULTS_SHOWN]) + more,
        )


def _refuse_separate_groups(parents: Sequence[Parent], rings: Sequence[Sequence[Ring]]) -> None:
    """Refuse parcels that no chain of common sides joins to the rest. A common corner is not enough."""
    sides = [[frozenset(side) for ring in own for side in sides_of(ring)] for own in rings]
    largest, *others = sorted(linked_groups(sides), key=len, reverse=True)
    if others:
        raise refusal(
            "These parcels have no common side: {apart}, and {rest}. Only parcels that adjoin may "
            "be merged.",
            apart=some_names([parents[index].name for group in others for index in group]),
            rest=some_names([parents[index].name for index in largest]),
        )
