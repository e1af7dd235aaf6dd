"""The table of a parcel's corners and sides, for its page and for a workbook."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...geodesy.areas import arcs
from ...geodesy.areas.boundaries import is_clockwise
from ...geodesy.cancelling import checked
from ...geodesy.geodesics.problems import grid_bearing
from ...geodesy.notation import write_angle
from ...geodesy.rounding import AREA_DECIMALS, has_rounding_gap
from ...reports import Align, Row, Table, TableColumn
from ...toolkit.crs import Axes, axes_of
from ...toolkit.text import fixed, tr
from .records import Measures, Outline, Ring, Statement
from .table_file import Cells


class _Side(NamedTuple):
    """A corner, and the chord from it to the next."""

    name: str
    x: float  # X and Y as printed, with the signs of the CRS's own axes
    y: float
    end_name: str
    length: float
    geodesic: float
    bearing: str


def file_header() -> list[str]:
    """Return the column titles of the workbook or CSV file."""
    return [tr("Parcel"), tr("Point"), "X", "Y", tr("Side, m"), tr("Grid bearing")]


def file_rows(name: str, statement: Statement) -> Iterator[Cells]:
    """Yield each corner with the side that starts there. A ring ends with its first corner."""
    axes = axes_of(statement.outline.crs if statement.outline else None)
    for ring in statement.rings:
        sides = _sides(ring, axes)
        for side in sides:
            yield name, side.name, side.x, side.y, side.length, side.bearing
        yield name, sides[0].name, sides[0].x, sides[0].y, None, None


def chords_note() -> str:
    """Return the note for a parcel with arcs."""
    return tr(
        "The sides listed along arcs are chords; the areas and the perimeter follow the arcs."
    )


def ring_titles(rings: Sequence[Ring]) -> list[str]:
    """Return a title for each ring. Contours and holes are each counted from 1."""
    holes = np.cumsum([ring.is_hole for ring in rings]).tolist()
    return [
        tr("Hole {number}", number=hole_count)
        if ring.is_hole
        else tr("Contour {number}", number=count - hole_count)
        for count, (ring, hole_count) in enumerate(zip(rings, holes), 1)
    ]


def corner_table(statement: Statement, outline: Outline) -> Table:
    """Return the printed table: each ring's corners and sides, and then the perimeter."""
    axes = axes_of(outline.crs)
    columns = [
        TableColumn(tr("Point"), 0.11, Align.CENTRE),
        TableColumn(tr("{axis}, m", axis=axes.x_label), 0.145),
        TableColumn(tr("{axis}, m", axis=axes.y_label), 0.145),
        TableColumn(tr("Side"), 0.14, Align.CENTRE),
        TableColumn(tr("Grid bearing"), 0.14),
        TableColumn(tr("Length on the plane, m"), 0.16),
        TableColumn(tr("Length on the ellipsoid, m"), 0.16),
    ]
    rings = statement.rings
    rows = []
    for ring, title in zip(rings, ring_titles(rings)):
        if len(rings) > 1:
            rows.append(Row([_ring_heading(ring, title)], is_bold=True))
        rows += _ring_rows(ring, axes, outline.decimals)
    if outline.measures:
        perimeters = (_plane_perimeter(rings), outline.measures.ellipsoidal_perimeter)
        totals = [fixed(perimeter, outline.decimals) for perimeter in perimeters]
        label = tr("Perimeter") if len(rings) == 1 else tr("All rings")
        rows.append(Row(["", "", "", "", label, *totals]))
    return Table(columns, rows)


def sum_notes(rings: Sequence[Ring], measures: Measures, decimals: int) -> Iterator[str]:
    """Yield a note for each total that differs from the sum of its printed contours or sides."""
    signs = np.array([-1 if ring.is_hole else 1 for ring in rings])
    plane_areas = signs * [ring.area.grid for ring in rings]
    geodetic_areas = signs * [ring.area.ellipsoidal for ring in rings]
    has_plane_gap = has_rounding_gap(plane_areas, measures.area.grid, AREA_DECIMALS)
    has_geodetic_gap = has_rounding_gap(geodetic_areas, measures.area.ellipsoidal, AREA_DECIMALS)
    if has_plane_gap or has_geodetic_gap:
        yield tr("The parcel's area is summed from its contours before they are rounded.")
    if any(ring.sweeps.any() for ring in rings):
        return  # `chords_note` explains the perimeter
    lengths = np.concatenate([np.abs(ring.chords) for ring in rings])
    geodesic_lengths = np.concatenate([ring.geodesic_lengths for ring in rings])
    has_plane_gap = has_rounding_gap(lengths, _plane_perimeter(rings), decimals)
    has_geodetic_gap = has_rounding_gap(geodesic_lengths, measures.ellipsoidal_perimeter, decimals)
    if has_plane_gap or has_geodetic_gap:
        yield tr("The perimeter is summed from the sides before they are rounded.")


def _plane_perimeter(rings: Sequence[Ring]) -> float:
    return sum(float(arcs.length(ring.chords, ring.sweeps).sum()) for ring in rings)


def _sides(ring: Ring, axes: Axes) -> list[_Side]:
    chords = ring.chords
    bearings = grid_bearing(chords.real, chords.imag).tolist()
    x, y = axes.signed(ring.corners.real, ring.corners.imag)
    return [
        _Side(
            name=name,
            x=float(x[index]),
            y=float(y[index]),
            end_name=ring.names[(index + 1) % len(chords)],
            length=float(abs(chords[index])),
            geodesic=float(ring.geodesic_lengths[index]),
            bearing=write_angle(bearings[index], decimals=0).replace("360°", "0°"),
        )
        for index, name in enumerate(ring.names)
    ]


def _ring_heading(ring: Ring, title: str) -> str:
    if not math.isfinite(ring.area.grid):
        return title
    area = fixed(ring.area.grid, AREA_DECIMALS)
    if ring.is_hole:
        heading = tr("{ring}, subtracted: area {area} m²", ring=title, area=area)
    else:
        heading = tr("{ring}: area {area} m²", ring=title, area=area)
    if math.isfinite(ring.area.ellipsoidal):
        heading += tr(", geodetic area {area} m²", area=fixed(ring.area.ellipsoidal, AREA_DECIMALS))
    return heading


def _ring_rows(ring: Ring, axes: Axes, decimals: int) -> Iterator[Row]:
    def point(side: _Side) -> list[str]:
        return [side.name, fixed(side.x, decimals), fixed(side.y, decimals)]

    sides = _sides(ring, axes)
    for index, side in enumerate(checked(sides)):
        lengths = [fixed(side.length, decimals), fixed(side.geodesic, decimals)]
        yield Row([*point(side), f"{side.name} – {side.end_name}", side.bearing, *lengths])
        if ring.is_arc_middle[index] and ring.sweeps[index]:
            yield Row([_arc_text(ring, index, decimals)])
    yield Row([*point(sides[0]), "", "", "", ""])


def _arc_text(ring: Ring, middle: int, decimals: int) -> str:
    """Return the row for the arc whose middle is the corner at the index `middle`.

    It has the area that a checker adds to the ring's area by its corners, to get the true area.
    """
    halves = [middle - 1, middle]
    chords = ring.chords[halves]
    sweeps = ring.sweeps[halves]
    length = arcs.length(chords, sweeps).sum()
    segments = arcs.segment_area(chords, sweeps).sum() * (-1 if is_clockwise(ring.path) else 1)
    return tr(
        "Arc {points}: radius {radius} m, length {length} m, area beyond the chords {area} m²",
        points=" – ".join(ring.names[(middle + step) % len(ring.names)] for step in (-1, 0, 1)),
        radius=fixed(length / abs(sweeps.sum()), decimals),
        length=fixed(length, decimals),
        area=("+" if segments > 0 else "") + fixed(segments, AREA_DECIMALS),
    )
