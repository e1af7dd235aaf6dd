"""Building a polygon from rings of named corners, and measuring the area that it encloses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from qgis.core import (
    QgsCircularString,
    QgsCompoundCurve,
    QgsCurve,
    QgsCurvePolygon,
    QgsGeometry,
    QgsLineString,
    QgsMultiPolygon,
    QgsMultiSurface,
    QgsPoint,
    QgsPolygon,
    QgsSpatialIndex,
)

from ...formats import Corner, Enclosed, Ring, simple_loops
from ...geodesy.cancelling import checked
from ...geodesy.zones.mistakes import may_be_degrees
from ...toolkit.corners import corner_values, listed_vertices
from ...toolkit.crs import Crs
from ...toolkit.geometry import Vertices
from ...toolkit.job import SHAPEFILE, Job
from ...toolkit.outputs import destination_of
from ...toolkit.parcels import Measurer

_MERGE_TOLERANCE = 0.01  # m²; rings whose union differs more in area overlap, and are not merged
_MAX_SQUARE_DEGREES = 1  # with no system, a smaller area near the origin is taken to be in degrees


@dataclass
class Outline:
    """A multipolygon with its corners' names. The geometry is null if no ring encloses an area."""

    geometry: QgsGeometry = field(default_factory=QgsGeometry)
    names: dict[tuple[float, float], str] = field(default_factory=dict)  # by north and east
    is_valid: bool = True
    holes: list[int] = field(default_factory=list)  # the given rings that lie inside others
    hole_count: int = 0
    part_count: int = 0
    corner_count: int = 0

    def vertex_names(self) -> list[str]:
        """Return a name for each vertex, with no repeat at a ring's end. An arc's middle has none."""
        vertices = listed_vertices(self.geometry)
        return [self.names.get((vertex.real, vertex.imag), "") for vertex in vertices]


def outline_of(rings: Sequence[Ring], has_arcs: bool = False, merges: bool = False) -> Outline:
    """Return the polygon that some rings bound.

    A ring inside another is a hole, and one inside a hole is a part again. `has_arcs` makes a
    multisurface. With `merges`, rings that share a side become one.
    """
    outline = Outline()
    loops: list[Ring] = []
    largest_loops: dict[int, int] = {}  # by the given ring's index
    shapes: list[QgsGeometry] = []
    for number, ring in enumerate(rings):
        for corner in ring:
            outline.names.setdefault(corner.point, corner.name)
        start = len(loops)
        loops += simple_loops(ring)
        shapes += (QgsGeometry(_surface([loop], has_arcs)) for loop in loops[start:])
        if len(loops) > start:
            largest_loops[number] = max(range(start, len(loops)), key=lambda i: shapes[i].area())
    if not loops:
        return outline
    parts = _group_into_parts(shapes)
    whole = QgsMultiSurface() if has_arcs else QgsMultiPolygon()
    for part in parts.values():
        whole.addGeometry(_surface([loops[index] for index in part], has_arcs))
    outline.geometry = QgsGeometry(whole)
    outline.holes = [number for number, index in largest_loops.items() if index not in parts]
    outline.part_count = len(parts)
    outline.hole_count = len(loops) - len(parts)
    outline.corner_count = sum(map(len, loops))
    outline.is_valid = outline.geometry.isGeosValid()
    if merges and not outline.is_valid and all(shape.isGeosValid() for shape in shapes):
        _merge_parts(outline, [[shapes[index] for index in part] for part in parts.values()])
    return outline


def curve_through(corners: Sequence[Corner], has_arcs: bool) -> QgsCurve:
    """Return a line through the corners; with `has_arcs`, a compound curve of their sides."""
    if not has_arcs:
        return QgsLineString([c.east for c in corners], [c.north for c in corners])
    curve = QgsCompoundCurve()
    for start, end in zip(corners, corners[1:]):
        first = complex(start.north, start.east)
        last = complex(end.north, end.east)
        # The bulge is the arc's height over half its chord. 1j turns the chord to the right.
        middle = (first + last) / 2 + 1j * start.bulge * (last - first) / 2
        side = QgsCircularString() if start.bulge else QgsLineString()
        points = (first, middle, last) if start.bulge else (first, last)
        side.setPoints([QgsPoint(point.imag, point.real) for point in points])
        curve.addCurve(side)
    return curve


def enclosed_by(outlines: Sequence[Outline], crs: Crs | None) -> list[Enclosed | None]:
    """Return the area that each outline encloses.

    It is None where there is no polygon, or where the coordinates are degrees in no known system.
    """
    shapes = [outline.geometry for outline in outlines]
    vertices = Vertices(shapes)
    wanted = vertices.counts > 0
    if not wanted.any():
        return [None] * len(shapes)
    areas, _ = Measurer(crs).measure(vertices, wanted, shapes.__getitem__)
    if crs is None:
        wanted &= ~(may_be_degrees(vertices.boxes) & (areas.grid < _MAX_SQUARE_DEGREES))
    perimeters = areas.perimeter if crs else np.array(list(map(_perimeter, shapes)))
    values = zip(wanted, areas.grid.tolist(), areas.ellipsoidal.tolist(), perimeters.tolist())
    return [
        Enclosed.within(plane, ellipsoidal, perimeter) if is_wanted else None
        for is_wanted, plane, ellipsoidal, perimeter in values
    ]


def _perimeter(shape: QgsGeometry) -> float:
    """Return the perimeter along arcs. QGIS's `length` would measure their chords."""
    return 0 if shape.isNull() else shape.constGet().perimeter()


def corner_fields(
    job: Job, output: str, outlines: Sequence[Outline]
) -> dict[str, list[str | None]]:
    """Return the values of the fields of the corners' names and positions.

    A Shapefile reorients rings, so for one the outlines are first reoriented in the same way.
    """
    if destination_of(job, output).driver == SHAPEFILE:
        for outline in outlines:
            if not outline.geometry.isNull():
                outline.geometry = outline.geometry.forceRHR()
    shapes = [outline.geometry for outline in outlines]
    return corner_values(job.log, shapes, [outline.vertex_names() for outline in checked(outlines)])


def _surface(rings: Sequence[Ring], has_arcs: bool) -> QgsCurvePolygon:
    surface = QgsCurvePolygon() if has_arcs else QgsPolygon()
    shell, *holes = (curve_through([*ring, ring[0]], has_arcs) for ring in rings)
    surface.setExteriorRing(shell)
    for hole in holes:
        surface.addInteriorRing(hole)
    return surface


def _group_into_parts(shapes: list[QgsGeometry]) -> dict[int, list[int]]:
    """Return the indexes of each part's shell and then its holes, by the shell's, in the given order."""
    if len(shapes) == 1:
        return {0: [0]}
    areas = [shape.area() for shape in shapes]
    larger = QgsSpatialIndex()
    shell_of: dict[int, int] = {}
    for index in sorted(range(len(shapes)), key=areas.__getitem__, reverse=True):
        inside = shapes[index].pointOnSurface()
        near = sorted(larger.intersects(inside.boundingBox()), key=areas.__getitem__)
        outer = next((other for other in near if shapes[other].contains(inside)), None)
        # A ring directly inside a shell is its hole. Any other is a shell itself.
        shell_of[index] = outer if outer is not None and shell_of[outer] == outer else index
        larger.addFeature(index, shapes[index].boundingBox())
    parts = {index: [index] for index in range(len(shapes)) if shell_of[index] == index}
    for index in range(len(shapes)):
        if index not in parts:
            parts[shell_of[index]].append(index)
    return parts


def _merge_parts(outline: Outline, parts: list[list[QgsGeometry]]) -> None:
    """Replace an outline's geometry by the union of its parts, if that keeps its area.

    Rings that only share sides are right, though GEOS calls their polygon invalid.
    """
    pieces = [
        shell.difference(QgsGeometry.unaryUnion(holes)) if holes else shell
        for shell, *holes in parts
    ]
    merged = QgsGeometry.unaryUnion(pieces)
    if not merged.isEmpty() and abs(merged.area() - outline.geometry.area()) <= _MERGE_TOLERANCE:
        merged.convertToMultiType()
        outline.geometry = merged
        outline.is_valid = True
