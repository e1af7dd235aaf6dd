"""The parcels on one plane, and the findings that the checks make among them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ....geodesy.arrays import Array, sequence_starts
from ....geodesy.boxes import Box
from ....geodesy.cancelling import checked
from ....geodesy.checking.mesh import SAME_CORNER, Mesh
from ....geodesy.checking.pairs import meeting_pairs, spatial_order
from ....geodesy.errors import Severity
from ....toolkit.crs import Crs, Route
from ....toolkit.geometry import Region, TiledPolygon, Vertices, as_boxes, for_overlay, vertex_count
from ....toolkit.outputs import moved_shapes
from .entries import Entry
from .problems import Problem

_SHAPES_AT_ONCE = 2000
_TILE_VERTICES = 60_000  # of a tile's own parcels; it bounds the arrays' memory
_MAX_TILED = 50  # parcels whose `TiledPolygon` is kept for the next overlay


class Finding(NamedTuple):
    """A problem on a scene's plane, with the indices of the parcels that it concerns."""

    parcel: int
    others: tuple[int, ...]
    problem: Problem

    def with_error(self, message: str) -> Finding:
        """Return the finding as an error, which also tells of an error that follows from it."""
        told = f"{self.problem.message} {message}"
        return self._replace(problem=self.problem._replace(severity=Severity.ERROR, message=told))


class Tile(NamedTuple):
    """Some checked parcels with all that lie near them. The mesh's parcels are `members`."""

    mesh: Mesh
    members: Array  # rising indices in the scene
    is_own: Array  # by member; each checked parcel is the own of one tile

    def answers_for(self, first: Array, second: Array) -> Array:
        """Return which pairs of members are this tile's to report: those of its own first parcel."""
        return self.is_own[np.minimum(first, second)]


class Scene:
    """Parcels on one plane. The checked ones come first, so a pair's first is checked if either is.

    `given` are their shapes as projected, and `shapes` the same made ready for overlay.
    """

    def __init__(
        self, parcels: Sequence[Entry], route: Route | None, plane: Crs | None, tolerance: float
    ) -> None:
        self.parcels = parcels
        self.plane = plane
        self.tolerance = tolerance
        self._route = route
        self.checked_count = sum(parcel.is_checked for parcel in parcels)
        self.given = self.projected([parcel.shape for parcel in parcels])
        self.shapes = overlay_shapes(self.given)
        self.boxes = boxes_of(self.shapes)
        self._tiled: dict[int, TiledPolygon] = {}

    def projected(self, shapes: list[QgsGeometry]) -> list[QgsGeometry]:
        """Return shapes of the checked layer's system on the scene's plane."""
        route, plane = self._route, self.plane
        if route is None or plane is None or plane == route.source:
            return shapes
        return [moved for part in in_batches(shapes) for moved in moved_shapes(part, route, plane)]

    def name(self, index: int) -> str:
        return self.parcels[index].name

    def near(self, index: int, shape: QgsGeometry) -> QgsGeometry:
        """Return a parcel, or of a large one a part that holds all of it round a shape."""
        if index not in self._tiled:
            if len(self._tiled) >= _MAX_TILED:
                del self._tiled[next(iter(self._tiled))]
            self._tiled[index] = TiledPolygon(self.shapes[index])
        tiled = self._tiled[index] = self._tiled.pop(index)  # it is the newest again
        return tiled.around(shape.boundingBox().buffered(SAME_CORNER))

    def common(self, first: int, second: int) -> Region:
        """Return the intersection of two parcels."""
        smaller, larger = sorted((first, second), key=lambda i: (vertex_count(self.shapes[i]), i))
        other = self.near(larger, self.shapes[smaller])
        return Region(other) if other.isNull() else Region(self.shapes[smaller]).within(other)

    def tiles(self) -> Iterator[Tile]:
        """Yield the tiles, in which each checked parcel has all its neighbours."""
        order = spatial_order(self.boxes.take(slice(self.checked_count)))
        sizes = [vertex_count(self.shapes[index]) for index in order.tolist()]
        numbers = sequence_starts(sizes)[:-1] // _TILE_VERTICES
        for number in checked(np.unique(numbers)):
            own = order[numbers == number]
            members = near_boxes(self.boxes, own, 2 * (self.tolerance + SAME_CORNER))
            vertices = Vertices(self.shapes[index] for index in members.tolist())
            rings, is_polygon = vertices.parcels(unit=1)
            members = members[is_polygon]
            if len(members):
                is_corner = self._corners(members, rings.places, rings.vertex_starts)
                yield Tile(Mesh.of(rings, is_corner), members, np.isin(members, own))

    def _corners(self, members: Array, points: Array, starts: Array) -> Array:
        """Return which vertices are the parcels' own corners, and not points of arcs' chords."""
        given = Vertices(self.given[index] for index in members.tolist())
        if not given.has_arcs.any():
            return np.ones(len(points), dtype=bool)
        rings, _ = given.parcels(unit=1)
        is_straight = np.repeat(~given.has_arcs, np.diff(starts))
        return is_straight | np.isin(points, rings.places[~rings.is_arc_middle])


def indices_by_parcel(findings: Sequence[Finding], kinds: Collection[str]) -> dict[int, list[int]]:
    """Return for each parcel the indices of the findings of some kinds that concern it."""
    indices: dict[int, list[int]] = {}
    for index, (parcel, others, problem) in enumerate(findings):
        for party in (parcel, *others) if problem.kind in kinds else ():
            indices.setdefault(party, []).append(index)
    return indices


def in_batches(shapes: list[QgsGeometry]) -> Iterator[list[QgsGeometry]]:
    """Yield the shapes in lists that are short enough for arrays and for Cancel."""
    for start in checked(range(0, len(shapes), _SHAPES_AT_ONCE)):
        yield shapes[start : start + _SHAPES_AT_ONCE]


def overlay_shapes(shapes: list[QgsGeometry]) -> list[QgsGeometry]:
    """Return any number of projected polygons as `for_overlay` does."""
    return [ready for part in in_batches(shapes) for ready in for_overlay(part)]


def boxes_of(shapes: list[QgsGeometry]) -> Box:
    """Return the shapes' boxes, which hold the whole of each arc. An empty shape's is NaN."""
    boxes = Box.together(
        as_boxes([one.boundingBox() for one in part]) for part in in_batches(shapes)
    )
    return Box(*np.where([not shape.isEmpty() for shape in shapes], boxes, np.nan))


def in_fixed_order(entries: Sequence[Entry]) -> tuple[list[Entry], list[int]]:
    """Return entries in an order that does not depend on their layer's, and their old indices.

    The checked ones come first.
    """
    boxes = zip(*(side.tolist() for side in boxes_of([entry.shape for entry in entries])))
    keys = [(not entry.is_checked, entry.name, *box) for entry, box in zip(entries, boxes)]
    order = sorted(range(len(entries)), key=keys.__getitem__)
    return [entries[index] for index in order], order


def near_boxes(boxes: Box, own: Array, margin: float) -> Array:
    """Return the rising indices of the boxes that come within a margin of those at `own`."""
    grown = boxes.take(own).grown(margin)
    is_near = np.zeros(boxes.box_count, dtype=bool)
    is_near[own] = True
    others = np.flatnonzero(
        ~is_near
        & (boxes.east >= np.fmin.reduce(grown.west))
        & (boxes.west <= np.fmax.reduce(grown.east))
        & (boxes.north >= np.fmin.reduce(grown.south))
        & (boxes.south <= np.fmax.reduce(grown.north))
    )
    for _, met in meeting_pairs(grown, boxes.take(others)):
        is_near[others[met]] = True
    return np.flatnonzero(is_near)


def as_point(point: complex) -> QgsGeometry:
    """Return northing + i·easting as a geometry."""
    return QgsGeometry.fromPointXY(QgsPointXY(point.imag, point.real))


def point_inside(shape: QgsGeometry) -> complex:
    """Return a point inside a valid polygon, as northing + i·easting."""
    point = shape.pointOnSurface().asPoint()
    return complex(point.y(), point.x())
