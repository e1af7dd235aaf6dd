"""A catalogue's parcels as polygons or lines, with a warning of all that is doubtful in them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex, QgsWkbTypes

from ...formats import Corner, as_hectares
from ...formats.catalogue import Catalogue, ListedParcel, line_ranges
from ...geodesy.cancelling import checked
from ...geodesy.errors import Issue, Message
from ...geodesy.zones.mistakes import SPIKE_RATIO, STRAY_METRES, spikes, strays
from ...toolkit.corners import corner_values
from ...toolkit.crs import Crs
from ...toolkit.job import Job, Log
from ...toolkit.outputs import Field, FieldStyle, write_new_layer
from ...toolkit.text import refusal, tr
from .catalogue_areas import check_stated_areas
from .fields import corner_names_field, corner_positions_field
from .imported import Imported
from .polygons import Outline, corner_fields, curve_through, enclosed_by, outline_of


def parcel_field() -> Field:
    return Field("parcel", tr("Parcel"), tr("the parcel's name in the file"), FieldStyle.TEXT)


def shape_fields(has_area: bool = True) -> Iterator[Field]:
    yield parcel_field()
    yield Field("points", tr("Number of corners"), tr("the count of corners"), FieldStyle.INTEGER)
    yield corner_names_field()
    help = tr("the area that the file states, ha; a warning follows if it differs")
    yield Field("area_doc", tr("Recorded area, ha"), help, FieldStyle.NUMBER, wanted=has_area)
    yield corner_positions_field()


def write_polygons(
    job: Job, crs: Crs | None, found: Catalogue, corners: Sequence[Corner]
) -> Imported:
    has_arcs = bool(found.bulges)
    outlines = []
    for parcel in found.parcels:
        job.log.advance(60)
        rings = [[corners[index] for index in ring.points] for ring in parcel.rings]
        outlines.append(outline_of(rings, has_arcs))
    if all(outline.geometry.isNull() for outline in outlines):
        raise _too_few(found, 3)
    pairs = list(zip(found.parcels, outlines))
    shape_issues = [issue for pair in checked(pairs) for issue in _shape_issues(found, *pair)]
    job.log.warn_of_issues(shape_issues)
    nested = list(_nested(found, outlines))
    job.log.warn_of_issues(nested)
    _tell_rings(job.log, found, pairs)
    areas = check_stated_areas(job.log, found, enclosed_by(outlines, crs))
    values = {
        "parcel": [parcel.name or None for parcel in found.parcels],
        "points": [outline.corner_count for outline in outlines],
        **corner_fields(job, "OUTPUT", outlines),
        "area_doc": [as_hectares(parcel.recorded) for parcel in areas.parcels],
    }
    shapes = [outline.geometry for outline in outlines]
    kind = QgsWkbTypes.Type.MultiSurface if has_arcs else QgsWkbTypes.Type.MultiPolygon
    layer = write_new_layer(job, "OUTPUT", shape_fields(), values, shapes, kind, crs)
    return Imported({"OUTPUT": layer}, areas.parcels, [*shape_issues, *nested, *areas.issues])


def write_lines(job: Job, crs: Crs | None, found: Catalogue, corners: Sequence[Corner]) -> Imported:
    has_arcs = bool(found.bulges)
    lines = []
    for parcel in found.parcels:
        indexes = parcel.points
        if indexes[0] in found.closed_from and parcel.rings[-1].closing is None:
            indexes.append(indexes[0])
        lines.append([corners[index] for index in indexes])
    if all(len(line) < 2 for line in lines):
        raise _too_few(found, 2)
    issues = [
        _no_shape(found, parcel) for parcel, line in zip(found.parcels, lines) if len(line) < 2
    ]
    job.log.warn_of_issues(issues)
    joined = [_first_line(found, parcel) for parcel in found.parcels if len(parcel.rings) > 1]
    if joined:
        job.log.warn(
            tr(
                "Several rings of one parcel are joined into one line. They start on these "
                "lines of the file: {lines}.",
                lines=line_ranges(joined),
            )
        )
    shapes = [
        QgsGeometry(curve_through(line, has_arcs)) if len(line) > 1 else QgsGeometry()
        for line in lines
    ]
    values = {
        "parcel": [parcel.name or None for parcel in found.parcels],
        "points": list(map(len, lines)),
        **corner_values(job.log, shapes, list(map(_vertex_names, lines))),
    }
    kind = QgsWkbTypes.Type.CompoundCurve if has_arcs else QgsWkbTypes.Type.LineString
    layer = write_new_layer(job, "OUTPUT", shape_fields(has_area=False), values, shapes, kind, crs)
    return Imported({"OUTPUT": layer}, issues=issues)


def _vertex_names(line: Sequence[Corner]) -> list[str]:
    """An arc's middle is a vertex with no name."""
    names = []
    for corner in line[:-1]:
        names += [corner.name, ""] if corner.bulge else [corner.name]
    return [*names, line[-1].name]


def _first_line(found: Catalogue, parcel: ListedParcel) -> int:
    return found.lines[parcel.rings[0].points[0]]


def _too_few(found: Catalogue, needed: int) -> Exception:
    return refusal(
        "The points that start on line {number} are too few: a shape needs at least {needed}.",
        number=found.lines[0],
        needed=needed,
    )


def _no_shape(found: Catalogue, parcel: ListedParcel) -> Issue:
    number = _first_line(found, parcel)
    message = Message(
        "The points that start on line {number} are too few for a shape, so their feature has "
        "no geometry.",
        number=number,
    )
    return Issue(message, lines=[number])


def _shape_issues(found: Catalogue, parcel: ListedParcel, outline: Outline) -> Iterator[Issue]:
    number = _first_line(found, parcel)
    if outline.geometry.isNull():
        yield _no_shape(found, parcel)
        return
    if not outline.is_valid:
        message = Message(
            "The polygon that starts on line {number} crosses itself. Check the order of its "
            "points.",
            number=number,
        )
        yield Issue(message, lines=[number])
    box = outline.geometry.boundingBox()
    span = max(box.width(), box.height())
    if span > STRAY_METRES or span**2 > SPIKE_RATIO * outline.geometry.area():
        yield from _stray_corners(found, parcel)
    yield from _shared_names(found, parcel)
    if outline.part_count > 1:
        message = Message(
            "The polygon that starts on line {number} has separate parts. If they are different "
            "parcels, add a column that names them.",
            number=number,
        )
        yield Issue(message, lines=[number])
    repeated = []
    for ring in parcel.rings:
        seen = set()
        for index in ring.points:
            if found.place(index) in seen:
                repeated.append(found.lines[index])
            seen.add(found.place(index))
        first = ring.points[0]
        if len(ring.points) < 3 and len(parcel.rings) > 1 and first not in found.bulges:
            lines = [found.lines[index] for index in ring.points]
            message = Message(
                "Some points after a closed ring are left out of the polygon: they are too few "
                "for another ring. Lines: {lines}.",
                lines=line_ranges(lines),
            )
            yield Issue(message, lines=lines)
        if first in found.open_from and ring.closing is None:
            message = Message(
                "The polyline that starts on line {number} is open, so a side is added to close "
                "it.",
                number=number,
            )
            yield Issue(message, lines=[number])
    if repeated:
        message = Message(
            "Some points repeat an earlier corner of their ring, and are not counted as new "
            "corners. Check them. Lines: {lines}.",
            lines=line_ranges(repeated),
        )
        yield Issue(message, lines=repeated)


def _shared_names(found: Catalogue, parcel: ListedParcel) -> Iterator[Issue]:
    """Each ring may start its names anew."""
    for ring in parcel.rings:
        places: dict[str, tuple[float, float]] = {}
        lines = [
            found.lines[index]
            for index in ring.points
            if found.names[index]
            and places.setdefault(found.names[index], found.place(index)) != found.place(index)
        ]
        if lines:
            message = Message(
                "Different corners of one ring have the same name. Check them. Lines: {lines}.",
                lines=line_ranges(lines),
            )
            yield Issue(message, lines=lines)


def _stray_corners(found: Catalogue, parcel: ListedParcel) -> Iterator[Issue]:
    for ring in parcel.rings:
        north, east = np.transpose([found.place(index) for index in ring.points])
        far = np.array(ring.points)[strays(north, east) | spikes(north, east)].tolist()
        if len(far) == 1:
            number = found.lines[far[0]]
            message = Message(
                "{label}: {fault}",
                label=Message("Line {number}", number=number),
                fault=Message("Far from all the others: check the coordinates."),
            )
            yield Issue(message, lines=[number])


def _nested(found: Catalogue, outlines: Sequence[Outline]) -> Iterator[Issue]:
    """A ring that was taken for a parcel of its own may be another's hole."""
    shapes = {at: outline.geometry for at, outline in enumerate(outlines) if outline.corner_count}
    index = QgsSpatialIndex()
    for at, shape in checked(shapes.items()):
        index.addFeature(at, shape.boundingBox())
    for at, shape in checked(shapes.items()):
        box = shape.boundingBox()
        around = (other for other in index.intersects(box) if other != at)
        around = (other for other in around if shapes[other].boundingBox().contains(box))
        holder = next((other for other in around if shapes[other].contains(shape)), None)
        if holder is not None:
            number = _first_line(found, found.parcels[at])
            message = Message(
                "The polygon that starts on line {number} lies inside the one that starts on "
                "line {other}, but is not taken for its hole. If it is a hole, write “Inner "
                "contour” above its points.",
                number=number,
                other=_first_line(found, found.parcels[holder]),
            )
            yield Issue(message, lines=[number])


def _tell_rings(log: Log, found: Catalogue, pairs: list[tuple[ListedParcel, Outline]]) -> None:
    rings = (ring for parcel in found.parcels for ring in parcel.rings)
    closing = sorted(found.lines[ring.closing] for ring in rings if ring.closing is not None)
    if closing:
        log.info(
            tr(
                "A repeat of a ring's first point closes the ring. Lines: {lines}.",
                lines=line_ranges(closing),
            )
        )
    holed = [_first_line(found, parcel) for parcel, outline in pairs if outline.hole_count]
    if holed:
        log.info(
            tr(
                "The holes' areas are subtracted from their polygons. The holes start on these "
                "lines: {lines}.",
                lines=line_ranges(holed),
            )
        )
