"""The wording and layout of a statement: the one document that both the PDF and the HTML show."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy.areas.measure import hectares
from ...geodesy.rounding import AREA_DECIMALS, CENTIMETRES, is_finer_than, rounded
from ...reports import (
    Align,
    Blank,
    Block,
    Document,
    Heading,
    Listing,
    Note,
    Row,
    Signature,
    StyleSheet,
    Table,
    TableColumn,
    WarningText,
    spare_height,
)
from ...toolkit.crs import axes_of, ellipsoid_line
from ...toolkit.parcels import (
    balancing_note,
    explication_table,
    hectares_notes,
    slivers_note,
    total_notes,
)
from ...toolkit.plan import scale_text
from ...toolkit.text import first_few, fixed, format_number, listed, tr
from .corner_table import chords_note, corner_table, ring_titles, sum_notes
from .faults import page_warnings
from .plan import Plan, draw_plan, fitting_scale
from .records import Border, Measures, Outline, Statement

_MAX_PLAN_HEIGHT = 165  # millimetres, as are the next two
_MAX_PARENTS_SHOWN = 20  # so that the plan keeps its room
_MIN_PLAN_HEIGHT = 48
_MIN_CROWDED_PLAN_HEIGHT = 90  # a crowded plan is not shrunk below this to save a page
_MAX_UNCROWDED_CORNERS = 12  # the manual promises one page for so many
_MAX_POINTS_LISTED = 5  # of those where a polygon is invalid
_FULL_COVERAGE = 0.999  # the fraction of a parcel from which a land use covers all of it

# The words before a parcel's name in a catalogue's heading. The statement has its own.
_CAPTION = re.compile(
    r"^(((земельна |земельный )?(ділянка|участок)|(land )?parcel"
    r"|кадастров(ий|ый) (номер|№)|cadastral number)(?![^\W\d])[\s:,.]*)+",
    re.IGNORECASE,
)


def statement_title() -> str:
    return tr("Statement of the parcel's area")


def _subject(statement: Statement) -> str:
    """Return the line under the title, which names the parcel."""
    name = statement.name
    if statement.has_parent and _CAPTION.match(name):
        return name  # "Land parcel: 1 (…)" would give the part its parent's cadastral number
    return tr("Land parcel: {name}", name=_CAPTION.sub("", name) or name)


def statement_document(statement: Statement) -> Document:
    """Return the document of one parcel. With no outline, it has only a heading and a warning."""
    top: list[Block] = [WarningText(text) for text in page_warnings(statement)]
    document = Document(statement_title(), StyleSheet.STATEMENT, _subject(statement), top)
    outline = statement.outline
    if outline is None:
        return document
    above = [*top, _summary_table(statement, outline)]
    numbers = _land_use_numbers(statement, outline)
    below: list[Block] = [
        *_land_use_legend(statement, numbers),
        *_explication(statement),
        *_boundary_description(statement),
        Heading(tr("Coordinates of the corners")),
        corner_table(statement, outline),
    ]
    if table_notes := " ".join(_table_notes(statement, outline)):
        below.append(Note(table_notes))  # as one paragraph, to save lines on the page
    if statement.has_area:
        below.append(_signature(statement.author))
    height = _plan_height(statement, replace(document, blocks=above), below)
    plan = draw_plan(statement, ring_titles(statement.rings), numbers, outline.decimals, height)
    heading = Heading(tr("Plan of the boundaries. Scale {scale}", scale=scale_text(plan.scale)))
    notes = Note(" ".join(_plan_notes(statement, outline, plan)))
    return replace(document, blocks=[*above, heading, plan.drawing, notes, *below])


def _plan_height(statement: Statement, above: Document, below: list[Block]) -> float:
    """Return the plan's height in millimetres.

    The height keeps the statement on one page if the plan is then readable. Otherwise the plan
    takes what is left of the first page.
    """
    # The plan's own heading and notes are not known yet, so room is kept for the usual ones.
    notes = " ".join([_printing_note(), _lengths_note(), _ranges_note(), _numbers_note()])
    first_part = [*above.blocks, Heading(above.title), Note(notes)]
    on_one_page = math.floor(spare_height(replace(above, blocks=[*first_part, *below])))
    if on_one_page >= _MIN_PLAN_HEIGHT:
        rings = statement.rings
        is_uncrowded = sum(len(ring.corners) for ring in rings) <= _MAX_UNCROWDED_CORNERS
        keeps_scale = fitting_scale(rings, on_one_page) == fitting_scale(rings, _MAX_PLAN_HEIGHT)
        if is_uncrowded or keeps_scale or on_one_page >= _MIN_CROWDED_PLAN_HEIGHT:
            return min(on_one_page, _MAX_PLAN_HEIGHT)
    on_first_page = math.floor(spare_height(replace(above, blocks=first_part)))
    return min(max(on_first_page, _MIN_PLAN_HEIGHT), _MAX_PLAN_HEIGHT)


def _summary_table(statement: Statement, outline: Outline) -> Table:
    system = outline.crs.title if outline.crs else tr("local, or not known")
    rows = [Row([tr("Coordinate system"), system])]
    if parents := statement.merged_from:
        names = first_few(parents[:_MAX_PARENTS_SHOWN], len(parents))
        rows.append(Row([tr("Formed by merging the parcels"), names]))
    if statement.origin:
        rows.append(Row([tr("Where the coordinates came from"), statement.origin]))
    if statement.sheets:
        rows.append(Row(statement.sheets))
    if outline.measures:
        rows += _area_rows(outline.measures, statement.point_error)
    return Table([TableColumn("", 0.46, Align.LEFT), TableColumn("", 0.54, Align.LEFT)], rows)


def _area_rows(measures: Measures, point_error: float | None) -> Iterator[Row]:
    area = measures.area
    # Taken from the printed areas, so that the three rows add up.
    correction = rounded(area.ellipsoidal, AREA_DECIMALS) - rounded(area.grid, AREA_DECIMALS)
    yield Row([tr("Plane area, m² (ha)"), _in_both_units(area.grid)], is_bold=True)
    yield Row([tr("Correction for the projection, m²"), fixed(correction, AREA_DECIMALS)])
    yield Row([tr("Area on the ellipsoid (geodetic), m² (ha)"), _in_both_units(area.ellipsoidal)])
    if point_error is not None:
        is_fine = is_finer_than(np.array(point_error), CENTIMETRES)
        error = format_number(point_error) if is_fine else fixed(point_error, CENTIMETRES)
        label = tr("RMS error of the area, m², from {error} m a point", error=error)
        yield Row([label, fixed(measures.error, AREA_DECIMALS)])


def _in_both_units(area: float) -> str:
    """Return an area in m² as text, with its hectares in brackets."""
    square_metres = fixed(area, AREA_DECIMALS)
    if not math.isfinite(area):
        return square_metres
    return f"{square_metres} ({fixed(hectares(area), 4)})"


def _land_use_numbers(statement: Statement, outline: Outline) -> dict[str | None, int]:
    """Return the plan's number for each kind of land use.

    If one kind covers the whole parcel, it needs no number.
    """
    kinds = sorted({use.kind for use in statement.land_uses if use.kind is not None})
    if len(kinds) == 1:
        covered = QgsGeometry.unaryUnion([use.shape for use in statement.land_uses])
        if covered.area() >= _FULL_COVERAGE * outline.shape.area():
            return {}
    return {kind: number for number, kind in enumerate(kinds, 1)}


def _land_use_legend(statement: Statement, numbers: dict[str | None, int]) -> list[Block]:
    uses = statement.land_uses
    sentences = []
    if numbers:
        marks = "; ".join(f"{number}\N{NO-BREAK SPACE}— {kind}" for kind, number in numbers.items())
        sentences.append(tr("Land uses, by the numbers in circles: {marks}.", marks=marks))
    elif uses and uses[0].kind:
        sentences.append(tr("Land use of the whole parcel: {kind}.", kind=uses[0].kind))
    if numbers or len(uses) > 1 or (uses and not uses[0].kind):
        sentences.append(tr("Dashed lines bound the land uses."))
    if statement.land_uses_origin:
        sentences.append(tr("For the land uses: {origin}", origin=statement.land_uses_origin))
    return [Listing([" ".join(sentences)])] if sentences else []


def _explication(statement: Statement) -> Iterator[Block]:
    explication = statement.explication
    if explication is None:
        return
    yield Heading(tr("Explication of the land uses"))
    yield from map(WarningText, explication.warnings)
    yield explication_table(explication.rows, explication.area, tr("Land use"))
    notes = [balancing_note()] if len(explication.rows) > 1 else []
    notes += total_notes((row.area for row in explication.rows), explication.area)
    if explication.slivers:
        notes.append(slivers_note(explication.slivers))
    if notes:
        yield Note(" ".join(notes))


def _boundary_description(statement: Statement) -> list[Block]:
    if not statement.borders:
        return []
    items = [_border_text(border) for border in statement.borders]
    blocks: list[Block] = [Heading(tr("Description of the boundaries")), Listing(items)]
    if between := [border.letter for border in statement.borders if not border.corner]:
        note = tr(
            "Letters that stand between two corners: {letters}. The plan's lengths are those of "
            "whole sides.",
            letters=listed(between),
        )
        blocks.append(Note(note))
    return blocks


def _border_text(border: Border) -> str:
    return tr(
        "from {start} to {end} — {neighbour}",
        start=border.letter,
        end=border.end_letter,
        neighbour=listed(border.neighbours) or tr("no data on the neighbour"),
    )


def _plan_notes(statement: Statement, outline: Outline, plan: Plan) -> Iterator[str]:
    if invalid := statement.invalid_points:
        points = [_xy_text(point, outline) for point in invalid[:_MAX_POINTS_LISTED]]
        yield tr(
            "A circle marks where the boundary crosses itself or is otherwise wrong: {places}.",
            places=first_few(points, len(invalid)),
        )
    yield _printing_note()
    if plan.lacks_lengths:
        yield _lengths_note()
    if plan.has_ranges:
        yield _ranges_note()
    if plan.lacks_numbers:
        yield _numbers_note()
    if plan.omitted_borders:
        letters = (
            f"{border.letter}\N{NO-BREAK SPACE}— {border.corner or _xy_text(border.start, outline)}"
            for border in plan.omitted_borders
        )
        yield tr(
            "Letters that do not fit on the plan, and their points: {letters}.",
            letters=listed(letters),
        )


def _xy_text(point: complex, outline: Outline) -> str:
    x, y = axes_of(outline.crs).signed(point.real, point.imag)
    return f"(X {fixed(x, outline.decimals)}; Y {fixed(y, outline.decimals)})"


def _printing_note() -> str:
    return tr("The scale holds on A4 printed at 100 %.")


def _lengths_note() -> str:
    return tr("Lengths that do not fit on the plan are in the table.")


def _numbers_note() -> str:
    return tr("Some land uses are too small for their numbers.")


def _ranges_note() -> str:
    return tr("“…” joins successive corners of the table; the leader points at the first.")


def _table_notes(statement: Statement, outline: Outline) -> Iterator[str]:
    if outline.is_rounded:
        note = tr(
            "The coordinates are rounded to {step} m, and the sides and areas are computed from "
            "the rounded ones.",
            step=format_number(10.0**-outline.decimals),
        )
        if outline.measures and math.isfinite(outline.measures.unrounded_area):
            before = _in_both_units(outline.measures.unrounded_area)
            note += " " + tr("Before rounding the plane area, m² (ha), is {area}.", area=before)
        yield note
    if outline.measures:
        yield from hectares_notes([*outline.measures.area, outline.measures.unrounded_area])
        yield from sum_notes(statement.rings, outline.measures, outline.decimals)
    if statement.names_note:
        yield statement.names_note
    if any(re.fullmatch(r"\(\d+\)", name) for ring in statement.rings for name in ring.names):
        yield tr("A point that has no name is given its number in brackets.")
    if any(ring.sweeps.any() for ring in statement.rings):
        yield chords_note()
    if outline.crs:
        yield ellipsoid_line(outline.crs)
    if outline.crs and not outline.crs.axes.are_usual:
        yield outline.crs.axes.note


def _signature(author: str) -> Signature:
    blanks = [
        Blank(tr("(signature)"), 0.2),
        Blank(tr("(name)"), 0.34, author),
        Blank(tr("(date)"), 0.18),
    ]
    return Signature(tr("Certified land surveyor"), blanks)
