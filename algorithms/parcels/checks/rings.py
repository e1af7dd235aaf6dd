"""The faults of one parcel's own boundary: an invalid polygon, a spike, a repeated corner."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import Qgis, QgsGeometry, QgsWkbTypes

from ....geodesy.areas.boundaries import crossings
from ....geodesy.areas.parcels import Parcels
from ....geodesy.arrays import Array
from ....geodesy.checking.mesh import Mesh
from ....geodesy.checking.ring_faults import repeated_corners, spikes
from ....geodesy.errors import Severity
from ....toolkit.geometry import Vertices, polygons
from ....toolkit.neighbours import ring_paths
from ....toolkit.parcels import LENIENT
from ....toolkit.text import tr
from .problems import Kind, Problem
from .scene import Finding, Scene, in_batches

# Any chords will do for finding repeated corners, and long ones cannot be taken for repeats.
_CHORD_ANGLE = np.pi / 4


def ring_findings(scene: Scene) -> Iterator[Finding]:
    """Yield the spikes and the repeated corners of a scene's checked parcels, each point once."""
    first = 0
    tips: set[complex] = set()  # neighbours that share a spike have one fault
    for shapes in in_batches(scene.given[: scene.checked_count]):
        rings, mesh, parcels = _meshed(shapes, first)
        found = spikes(mesh)
        for parcel, points in zip(parcels[found.parcel].tolist(), found.points.T.tolist()):
            if points[0] not in tips:
                tips.add(points[0])
                yield Finding(parcel, (), _spike(scene.name(parcel), *points))
        # A ring of several curves stores each joint twice, which is no fault.
        if any(QgsWkbTypes.isCurvedType(shape.wkbType()) for shape in shapes):
            chorded = [QgsGeometry(one.constGet().segmentize(_CHORD_ANGLE)) for one in shapes]
            rings, mesh, parcels = _meshed(chorded, first)
        repeats = repeated_corners(rings, mesh)
        for parcel, point in set(zip(parcels[repeats.parcel].tolist(), repeats.point.tolist())):
            yield Finding(parcel, (), _repeated_corner(scene.name(parcel), point))
        first += len(shapes)


def _meshed(shapes: list[QgsGeometry], first: int) -> tuple[Parcels, Mesh, Array]:
    """Return the polygons among some shapes, their mesh, and their indices counted from `first`."""
    rings, is_polygon = Vertices(shapes).parcels(unit=1)
    return rings, Mesh.of(rings, ~rings.is_arc_middle), first + np.flatnonzero(is_polygon)


def invalid_parcel(name: str, shape: QgsGeometry, reason: str) -> Problem:
    """Return the one problem of a parcel that is no valid polygon, for which `reason` is given."""
    kind, point = fault_of(shape)
    if kind == Kind.SPIKE:
        fault = tr(
            "The boundary of parcel “{parcel}” runs out and back along one line.", parcel=name
        )
    elif kind == Kind.CROSSING:
        fault = tr(
            "The boundary of parcel “{parcel}” crosses itself. Check the order of its corners.",
            parcel=name,
        )
    else:
        fault = tr("Parcel “{name}”. {reason}", name=name, reason=reason)
    message = f"{fault} {tr('Nothing else is checked in it until that is mended.')}"
    return Problem(kind, Severity.ERROR, name, message=message, point=point)


def fault_of(shape: QgsGeometry) -> tuple[str, complex | None]:
    """Return the kind of an invalid shape's fault, and its point; None if it has no coordinates."""
    vertices = Vertices([shape])
    if not vertices.boxes.is_finite.all():
        return Kind.INVALID, None
    paths = [path for path, _ in ring_paths(shape) if (path != path[0]).any()]
    if paths and not shape.isGeosValid(LENIENT):
        for path in paths:
            if len(points := crossings([path])):
                return Kind.CROSSING, complex(points[0])
        rings, _ = vertices.parcels(unit=1)
        tips = spikes(Mesh.of(rings, ~rings.is_arc_middle)).points[0]
        if len(tips) and shape.area() > 0:
            return Kind.SPIKE, complex(tips[0])
        for error in shape.validateGeometry(Qgis.GeometryValidationEngine.Geos, LENIENT):
            if error.hasWhere():
                return Kind.INVALID, complex(error.where().y(), error.where().x())
    return Kind.INVALID, complex(vertices.northing[0], vertices.easting[0])


def _repeated_corner(name: str, point: complex) -> Problem:
    message = tr("The boundary of parcel “{parcel}” has this corner more than once.", parcel=name)
    return Problem(Kind.REPEATED_CORNER, Severity.WARNING, name, message=message, point=point)


def _spike(name: str, tip: complex, ahead: complex, back: complex) -> Problem:
    width = abs(ahead - back)
    message = tr(
        "The boundary of parcel “{parcel}” has a spike {length:.2f} m long and {width:.3f} m wide. "
        "Check this corner.",
        parcel=name,
        length=abs(ahead - tip),
        width=width,
    )
    ring = np.array([tip, ahead, back, tip])
    [shape] = polygons(ring.real, ring.imag, np.array([0, len(ring)]))
    return Problem(Kind.SPIKE, Severity.WARNING, name, "", None, width, message, tip, shape)
