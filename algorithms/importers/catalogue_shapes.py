"""Writing a catalogue's parcels as polygons or lines, with warnings about their shapes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex, QgsWkbTypes

from ...formats import MIN_CORNERS, Corner, as_hectares
from ...formats.catalogue import Catalogue, ListedParcel, line_ranges
from ...geodesy.cancelling import checked
from ...geodesy.errors import Issue, LineError, Message
from ...geodesy.zones.mistakes import FAR_POINT_METRES, SPIKE_RATIO, far_points, spikes
from ...toolkit.corners import corner_values
from ...toolkit.crs import Crs
from ...toolkit.job import Job, Log
from ...toolkit.outputs import Field, FieldStyle, corner_xy_field, write_new_layer
from ...toolkit.parcels import MISCLOSURE_FIELD, MISCLOSURE_LIMIT_FIELD, RECORDED_AREA_FIELD
from ...toolkit.text import tr
from .catalogue_checks import check_points_or_lines, check_polygons
from .catalogue_origin import catalogue_origin
from .fields import corner_names_field
from .imported import Imported
from .polygons import Outline, corner_fields, curve_through, outline_of

_MIN_LINE_POINTS = 2


def parcel_field() -> Field:
    """Return the field of the parcel's name, which every layer from a catalogue has."""
    return Field("parcel", tr("Parcel"), tr("the parcel's name in the file"), FieldStyle.TEXT)


def shape_fields(has_area: bool = True, is_deed: bool = True) -> Iterator[Field]:
    """Yield the fields of a layer of polygons or lines."""
    yield parcel_field()
    yield Field("points", tr("Number of corners"), tr("the count of corners"), FieldStyle.INTEGER)
    yield corner_names_field()
    help = tr("the area that the file states, ha; a warning follows if it differs")
    yield Field(
        RECORDED_AREA_FIELD, tr("Recorded area, ha"), help, FieldStyle.NUMBER, is_wanted=has_area
    )
    yield corner_xy_field()
    help = tr("of a deed's polygon: the misclosure of its sides and its limit, m")
    metres = FieldStyle.METRES
    yield Field(MISCLOSURE_FIELD, tr("Misclosure, m"), help, metres, is_wanted=is_deed)
    alias = tr("Limit of the misclosure, m")
    yield Field(MISCLOSURE_LIMIT_FIELD, alias, help, metres, is_wanted=is_deed)


def write_polygons(
    job: Job, crs: Crs | None, catalogue: Catalogue, corners: Sequence[Corner]
) -> Imported:
    """Write a polygon for each parcel. `corners` has one for each point of the catalogue.

    Return the layer, each parcel's stated and enclosed areas, and the warnings.
    """
    has_arcs = bool(catalogue.bulges)
    outlines = []
    for parcel in catalogue.parcels:
        job.log.set_progress(60)
        rings = [[corners[index] for index in ring.points] for ring in parcel.rings]
        outlines.append(outline_of(rings, has_arcs))
    if all(outline.geometry.isNull() for outline in outlines):
        raise _too_few_error(catalogue.lines[0], MIN_CORNERS)
    pairs = checked(zip(catalogue.parcels, outlines))
    shape_issues = [issue for pair in pairs for issue in _shape_issues(catalogue, *pair)]
    crossings = _crossing_issues(catalogue, outlines)
    logged_crossings = () if job.log.parcel_field else crossings.values()
    job.log.warn_of_issues([*logged_crossings, *shape_issues])
    nested = [*_outer_hole_issues(catalogue, outlines), *_nesting_issues(catalogue, outlines)]
    job.log.warn_of_issues(nested)
    _log_rings(job.log, catalogue, outlines)
    areas = check_polygons(job.log, crs, catalogue, outlines)
    misclosures = list(map(catalogue.misclosure_of, catalogue.parcels))
    values = {
        "parcel": [parcel.name or None for parcel in catalogue.parcels],
        "points": [outline.corner_count for outline in outlines],
        **corner_fields(job, "OUTPUT", outlines),
        RECORDED_AREA_FIELD: [as_hectares(parcel.recorded) for parcel in areas.parcels],
        MISCLOSURE_FIELD: [one.distance if one else None for one in misclosures],
        MISCLOSURE_LIMIT_FIELD: [one.limit if one else None for one in misclosures],
    }
    fields = shape_fields(is_deed=any(misclosures))
    shapes = [outline.geometry for outline in outlines]
    kind = QgsWkbTypes.Type.MultiSurface if has_arcs else QgsWkbTypes.Type.MultiPolygon
    layer = write_new_layer(
        job, "OUTPUT", fields, values, shapes, kind, crs, origin=catalogue_origin(catalogue)
    )
    issues = [*crossings.values(), *shape_issues, *nested, *areas.issues]
    return Imported({"OUTPUT": layer}, areas.parcels, issues, crossings)


def write_lines(
    job: Job, crs: Crs | None, catalogue: Catalogue, corners: Sequence[Corner]
) -> Imported:
    """Write a line through all the points of each parcel, and return it with the warnings."""
    has_arcs = bool(catalogue.bulges)
    lines = []
    for parcel in catalogue.parcels:
        indexes = parcel.points
        if indexes[0] in catalogue.closed_from and parcel.rings[-1].closing is None:
            indexes.append(indexes[0])
        lines.append([corners[index] for index in indexes])
    short = [p for p, line in zip(catalogue.parcels, lines) if len(line) < _MIN_LINE_POINTS]
    if len(short) == len(lines):
        raise _too_few_error(catalogue.lines[0], _MIN_LINE_POINTS)
    issues = [_no_shape_issue(catalogue, parcel) for parcel in short]
    job.log.warn_of_issues(issues)
    joined = [_first_line(catalogue, p) for p in catalogue.parcels if len(p.rings) > 1]
    if joined:
        job.log.warn(
            tr(
                "Several rings of one parcel are joined into one line. They start on these "
                "lines of the file: {lines}.",
                lines=line_ranges(joined),
            )
        )
    issues += check_points_or_lines(job.log, crs, catalogue).issues
    shapes = [
        QgsGeometry(curve_through(line, has_arcs)) if len(line) > 1 else QgsGeometry()
        for line in lines
    ]
    values = {
        "parcel": [parcel.name or None for parcel in catalogue.parcels],
        "points": list(map(len, lines)),
        **corner_values(job.log, shapes, list(map(_vertex_names, lines))),
    }
    kind = QgsWkbTypes.Type.CompoundCurve if has_arcs else QgsWkbTypes.Type.LineString
    layer = write_new_layer(
        job,
        "OUTPUT",
        shape_fields(has_area=False, is_deed=False),
        values,
        shapes,
        kind,
        crs,
        origin=catalogue_origin(catalogue),
    )
    return Imported({"OUTPUT": layer}, issues=issues)


def _vertex_names(line: Sequence[Corner]) -> list[str]:
    """Return a name for each vertex of a line. An arc's middle is a vertex with an empty one."""
    names = []
    for corner in line[:-1]:
        names += [corner.name, ""] if corner.bulge else [corner.name]
    return [*names, line[-1].name]


def _first_line(catalogue: Catalogue, parcel: ListedParcel) -> int:
    """Return the number of the file's line on which a parcel's points start."""
    return catalogue.lines[parcel.rings[0].points[0]]


def _too_few_error(line: int, needed: int) -> LineError:
    message = Message(
        "The points that start on line {number} are too few: a shape needs at least {needed}.",
        number=line,
        needed=needed,
    )
    return LineError(message, line)


def _no_shape_issue(catalogue: Catalogue, parcel: ListedParcel) -> Issue:
    number = _first_line(catalogue, parcel)
    message = Message(
        "The points that start on line {number} are too few for a shape, so their parcel has none.",
        number=number,
    )
    return Issue(message, lines=[number])


def _crossing_issues(catalogue: Catalogue, outlines: Sequence[Outline]) -> dict[int, Issue]:
    """Return a warning for each polygon that crosses itself, by its parcel's index."""
    issues = {}
    for index, (parcel, outline) in enumerate(zip(catalogue.parcels, outlines)):
        if not outline.is_valid:
            number = _first_line(catalogue, parcel)
            message = Message(
                "The polygon that starts on line {number} crosses itself. Check the order of its "
                "points.",
                number=number,
            )
            issues[index] = Issue(message, lines=[number])
    return issues


def _shape_issues(catalogue: Catalogue, parcel: ListedParcel, outline: Outline) -> Iterator[Issue]:
    """Yield the other warnings about one parcel's polygon."""
    number = _first_line(catalogue, parcel)
    if outline.geometry.isNull():
        yield _no_shape_issue(catalogue, parcel)
        return
    box = outline.geometry.boundingBox()
    span = max(box.width(), box.height())
    is_thin = span**2 > SPIKE_RATIO * outline.geometry.area()
    if span > FAR_POINT_METRES or is_thin:  # which spares most parcels the search
        yield from _outlier_issues(catalogue, parcel)
    yield from _shared_name_issues(catalogue, parcel)
    if outline.part_count > 1 and not all(ring.is_labelled for ring in parcel.rings[1:]):
        message = Message(
            "The polygon that starts on line {number} has separate parts. If they are different "
            "parcels, add a column that names them.",
            number=number,
        )
        yield Issue(message, lines=[number])
    yield from _ring_issues(catalogue, parcel)


def _ring_issues(catalogue: Catalogue, parcel: ListedParcel) -> Iterator[Issue]:
    """Yield a warning for each ring that is too short or is open, and one for repeated corners."""
    repeated = []
    for ring in parcel.rings:
        seen = set()
        for index in ring.points:
            if catalogue.point(index) in seen:
                repeated.append(catalogue.lines[index])
            seen.add(catalogue.point(index))
        first = ring.points[0]
        is_short = len(ring.points) < MIN_CORNERS and first not in catalogue.bulges
        if is_short and len(parcel.rings) > 1:
            lines = [catalogue.lines[index] for index in ring.points]
            message = Message(
                "Some points after a closed ring are left out of the polygon: they are too few "
                "for another ring. Lines: {lines}.",
                lines=line_ranges(lines),
            )
            yield Issue(message, lines=lines)
        if first in catalogue.open_from and ring.closing is None:
            number = _first_line(catalogue, parcel)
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


def _shared_name_issues(catalogue: Catalogue, parcel: ListedParcel) -> Iterator[Issue]:
    """Yield a warning for each ring in which two different corners have the same name.

    Two rings may share names, since each may number its corners from 1.
    """
    for ring in parcel.rings:
        first_points: dict[str, tuple[float, float]] = {}
        lines = []
        for index in ring.points:
            name, point = catalogue.names[index], catalogue.point(index)
            if name and first_points.setdefault(name, point) != point:
                lines.append(catalogue.lines[index])
        if lines:
            message = Message(
                "Different corners of one ring have the same name. Check them. Lines: {lines}.",
                lines=line_ranges(lines),
            )
            yield Issue(message, lines=lines)


def _outlier_issues(catalogue: Catalogue, parcel: ListedParcel) -> Iterator[Issue]:
    """Yield a warning for each ring in which just one corner lies far from the others."""
    for ring in parcel.rings:
        north, east = np.transpose([catalogue.point(index) for index in ring.points])
        far = np.array(ring.points)[far_points(north, east) | spikes(north, east)].tolist()
        if len(far) == 1:
            number = catalogue.lines[far[0]]
            message = Message(
                "{label}: {fault}",
                label=Message("Line {number}", number=number),
                fault=Message("Far from all the others: check the coordinates."),
            )
            yield Issue(message, lines=[number])


def _outer_hole_issues(catalogue: Catalogue, outlines: Sequence[Outline]) -> Iterator[Issue]:
    """Yield one warning of the rings that the file calls holes, and that lie in no other ring."""
    starts = catalogue.hole_starts()
    lines = [
        catalogue.lines[ring.points[0]]
        for parcel, outline in zip(catalogue.parcels, outlines)
        for number, ring in enumerate(parcel.rings)
        if ring.points[0] in starts and number not in outline.holes
    ]
    if lines:
        message = Message(
            "An inner contour does not lie inside its parcel, so its area is added and not "
            "subtracted. Check its coordinates. Lines where such contours start: {lines}.",
            lines=line_ranges(lines),
        )
        yield Issue(message, lines=lines)


def _nesting_issues(catalogue: Catalogue, outlines: Sequence[Outline]) -> Iterator[Issue]:
    """Yield one warning of the polygons inside others, since they may be holes."""
    shapes = {at: outline.geometry for at, outline in enumerate(outlines) if outline.corner_count}
    index = QgsSpatialIndex()
    for at, shape in checked(shapes.items()):
        index.addFeature(at, shape.boundingBox())
    outer_lines = {}  # by the inner polygon's line
    for at, shape in checked(shapes.items()):
        box = shape.boundingBox()
        around = (other for other in index.intersects(box) if other != at)
        around = (other for other in around if shapes[other].boundingBox().contains(box))
        outer = next((other for other in around if shapes[other].contains(shape)), None)
        if outer is not None:
            inner_line = _first_line(catalogue, catalogue.parcels[at])
            outer_lines[inner_line] = _first_line(catalogue, catalogue.parcels[outer])
    if outer_lines and not catalogue.layout:  # a drawing has no rows to head
        message = Message(
            "Some polygons lie inside others, and are not subtracted from them. Lines where they "
            "start: {lines}.",
            lines=line_ranges(outer_lines),
        )
        yield Issue(message, lines=list(outer_lines))
    elif outer_lines:
        message = Message(
            "The polygon that starts on line {number} lies inside the one that starts on line "
            "{other}, but is not taken for its hole. A list marks a hole by “Inner contour” above "
            "its points. Lines where such polygons start: {lines}.",
            number=min(outer_lines),
            other=outer_lines[min(outer_lines)],
            lines=line_ranges(outer_lines),
        )
        yield Issue(message, lines=list(outer_lines))


def _log_rings(log: Log, catalogue: Catalogue, outlines: Sequence[Outline]) -> None:
    """Log the lines that close rings, and those where polygons with holes start."""
    closing = sorted(
        catalogue.lines[ring.closing] for ring in catalogue.rings if ring.closing is not None
    )
    if closing:
        log.info(
            tr(
                "A repeat of a ring's first point closes the ring. Lines: {lines}.",
                lines=line_ranges(closing),
            )
        )
    pairs = zip(catalogue.parcels, outlines)
    holed = [_first_line(catalogue, parcel) for parcel, outline in pairs if outline.hole_count]
    if holed:
        log.info(
            tr(
                "The holes' areas are subtracted from their polygons, which start on these "
                "lines: {lines}.",
                lines=line_ranges(holed),
            )
        )
