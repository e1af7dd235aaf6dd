"""The overlaps of parcels. Arrays find the pairs that may overlap, and GEOS measures them."""

from __future__ import annotations

from collections.abc import Iterator

from ....geodesy.cancelling import checked
from ....geodesy.checking.overlaps import clashing_parcels, probes
from ....geodesy.errors import Severity
from ....toolkit.geometry import OverlayError
from ....toolkit.neighbours import Overlap
from ....toolkit.text import tr
from .problems import Kind, Problem
from .scene import Finding, Scene, Tile, as_point, point_inside


def overlaps(scene: Scene, tile: Tile) -> Iterator[Finding]:
    """Yield one finding for each of a tile's pairs of parcels that overlap."""
    for first, second in checked(sorted(_suspects(scene, tile))):
        try:
            overlap = Overlap.of(scene.common(first, second))
        except OverlayError:
            yield Finding(first, (second,), failed_overlay(scene, first))
            continue
        if overlap:
            yield Finding(
                first, (second,), _problem(scene.name(first), scene.name(second), overlap)
            )


def failed_overlay(scene: Scene, parcel: int) -> Problem:
    """Return the problem of a parcel that GEOS could not overlay, which must not pass for clean."""
    name = scene.name(parcel)
    message = tr(
        "Parcel “{parcel}” could not be laid over the polygons around it. Check whether any of "
        "them crosses itself.",
        parcel=name,
    )
    point = point_inside(scene.shapes[parcel])
    return Problem(Kind.INVALID, Severity.ERROR, name, message=message, point=point)


def _suspects(scene: Scene, tile: Tile) -> set[tuple[int, int]]:
    clashing = clashing_parcels(tile.mesh)
    pairs = set(zip(*tile.members[clashing[:, tile.answers_for(*clashing)]].tolist()))
    points, inner, outer = probes(tile.mesh)
    keep = tile.answers_for(inner, outer)
    parcels = (tile.members[own[keep]].tolist() for own in (inner, outer))
    for point, parcel, other in checked(zip(points[keep].tolist(), *parcels)):
        probe = as_point(point)
        if scene.near(other, probe).intersects(probe):
            pairs.add((min(parcel, other), max(parcel, other)))
    return pairs


def _problem(parcel: str, other: str, overlap: Overlap) -> Problem:
    if overlap.is_sliver:
        message = tr(
            "Parcel “{parcel}” overlaps “{other}” in a sliver of {area:.2f} m², only {width:.3f} m "
            "wide, as rounding leaves. Give both the same corners there.",
            parcel=parcel,
            other=other,
            area=overlap.area,
            width=overlap.width,
        )
    else:
        message = tr(
            "Parcel “{parcel}” overlaps “{other}” by {area:.2f} m², up to {width:.3f} m wide.",
            parcel=parcel,
            other=other,
            area=overlap.area,
            width=overlap.width,
        )
    severity = Severity.WARNING if overlap.is_sliver else Severity.ERROR
    size = (overlap.area, overlap.width)
    return Problem(
        Kind.OVERLAP, severity, parcel, other, *size, message, overlap.point, overlap.shape
    )
