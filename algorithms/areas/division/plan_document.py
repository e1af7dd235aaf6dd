"""The wording and layout of the overall plan of a division, and the PDF that holds the plans."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFileDestination

from ....geodesy.areas.measure import hectares
from ....geodesy.division.cut_choice import SUM_TOLERANCE
from ....geodesy.rounding import AREA_DECIMALS, CENTIMETRES, has_rounding_gap, rounded
from ....reports import (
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
from ....toolkit.crs import axes_of
from ....toolkit.job import Job, parameters
from ....toolkit.outputs import PdfFile, save_pdf
from ....toolkit.parcels import UNKNOWN_STRETCH
from ....toolkit.plan import scale_text
from ....toolkit.text import first_few, fixed, listed, refusal, tr
from .neighbours import overlap_warnings
from .plan_drawing import DrawnPlan, draw_division
from .plan_facts import PlanFacts

_MIN_HEIGHT_ON_ONE_PAGE = 80  # millimetres; a drawing is not shrunk below this to save a page
_MIN_HEIGHT = 60
_HECTARE_DECIMALS = 4
_MAX_PARTS_NAMED = 5  # in one warning


def author_parameter() -> Any:
    """Return the parameter AUTHOR."""
    return parameters.text("AUTHOR", tr("Author"), tr("The name beside the signature."))


def plan_parameter() -> Any:
    """Return the output PLAN."""
    label = tr("Plan of the division")
    plan = QgsProcessingParameterFileDestination("PLAN", label, "PDF (*.pdf)", None, True, False)
    help = tr(
        "A PDF with all the parts on one drawing, and tables of the parts, cuts and new corners."
    )
    return parameters.with_help(plan, help)


class PlanFile:
    """The output PLAN, in which each divided parcel starts a new page."""

    def __init__(self, job: Job, origin: str) -> None:
        self._job = job
        self._origin = origin
        self._author = " ".join(job.text("AUTHOR").split())
        self._path = job.output_file("PLAN")
        if Path(self._path).suffix.lower() != ".pdf":
            raise refusal("The PDF's name must end in .pdf.")
        self._pdf = PdfFile(_title())
        job.on_close.callback(self._pdf.close)

    def add(self, facts: PlanFacts) -> None:
        self._pdf.add(_document(facts, self._origin, self._author))

    def save(self) -> str:
        """Write the file, and return its path."""
        save_pdf(self._job, self._path, self._pdf)
        return self._path


def _title() -> str:
    return tr("Plan of the parcel's division")


def _document(facts: PlanFacts, origin: str, author: str) -> Document:
    subject = tr("Land parcel: {name}", name=facts.name) if facts.name else ""
    above: list[Block] = [_summary_table(facts, origin)]
    below: list[Block] = [
        *_parts_blocks(facts),
        *_border_blocks(facts),
        *_cut_blocks(facts),
        *_corner_blocks(facts),
        _signature(author),
    ]
    document = Document(_title(), StyleSheet.STATEMENT, subject)
    # The drawing's own heading and notes are not known yet, so room is kept for the longest.
    first_part: list[Block] = [*above, Heading(_title()), Note(" ".join(_notes(None, facts)))]
    height = spare_height(replace(document, blocks=[*first_part, *below]))
    first_page = max(spare_height(replace(document, blocks=first_part)), _MIN_HEIGHT)
    plan = draw_division(facts, math.floor(height)) if height >= _MIN_HEIGHT_ON_ONE_PAGE else None
    if plan is None or plan.lacks_names:
        plan = draw_division(facts, math.floor(first_page))
    heading = Heading(tr("Scale {scale}", scale=scale_text(plan.scale)))
    notes = Note(" ".join(_notes(plan, facts)))
    return replace(document, blocks=[*above, heading, plan.drawing, notes, *below])


def _summary_table(facts: PlanFacts, origin: str) -> Table:
    division = facts.division
    system = facts.crs.title if facts.crs else tr("local, or not known")
    rows = [Row([tr("Coordinate system"), system])]
    if origin:
        rows.append(Row([tr("Where the coordinates came from"), origin]))
    label = tr("Plane area, m² (ha)")
    if division.is_on_ellipsoid:
        label = tr("Area on the ellipsoid (geodetic), m² (ha)")
    square_metres, in_hectares = _area_cells(division.area)
    rows.append(Row([label, f"{square_metres} ({in_hectares})"], is_bold=True))
    return Table([TableColumn("", 0.46, Align.LEFT), TableColumn("", 0.54, Align.LEFT)], rows)


def _area_cells(area: float) -> list[str]:
    return [fixed(area, AREA_DECIMALS), fixed(hectares(area), _HECTARE_DECIMALS)]


def _notes(plan: DrawnPlan | None, facts: PlanFacts) -> Iterator[str]:
    """Yield the notes under a drawing, or with no drawing all that it may need."""
    yield tr("The scale holds on A4 printed at 100 %.")
    yield tr("New corners are black. Lengths are metres on the plane.")
    if any(row.number is None for row in facts.division.rows):
        yield tr("Roads are grey.")
    if facts.borders:
        yield tr("Dashed lines bound the neighbours.")
    if plan is None or plan.is_turned:
        yield tr("The plan is turned: see the north arrow.")
    if plan is None or plan.lacks_names:
        yield tr("A narrow part has only its number from the table.")
    if plan is None or plan.lacks_lengths:
        yield tr("The lengths of all the cuts are in their table.")
    if plan is None or plan.lacks_corners:
        yield tr("Some corners are too close to be named on the plan.")


def _parts_blocks(facts: PlanFacts) -> Iterator[Block]:
    division = facts.division
    rows = division.rows
    areas = [division.area_of(row) for row in rows]
    in_square_metres, in_hectares = zip(*map(_area_cells, [*areas, math.fsum(areas)]))
    columns: dict[TableColumn, Sequence[str]] = {
        TableColumn("№", 0.07, Align.CENTRE): [*(str(row.number or "") for row in rows), ""],
        TableColumn(tr("Name"), 0.3, Align.LEFT): [*(row.name for row in rows), tr("Total")],
        TableColumn(tr("Share"), 0.12, Align.CENTRE): [*(row.fraction for row in rows), ""],
        TableColumn(tr("Area, m²"), 0.15): in_square_metres,
        TableColumn(tr("Area, ha"), 0.15): in_hectares,
        TableColumn(tr("Weighted area, m²"), 0.18): _figures(
            [row.weighted for row in rows], AREA_DECIMALS
        ),
        TableColumn(tr("Frontage, m"), 0.18): _figures([row.frontage for row in rows], CENTIMETRES),
    }
    filled = {column: cells for column, cells in columns.items() if any(cells)}
    *body, total = map(list, zip(*filled.values()))
    yield Heading(tr("The parts"))
    # Of the printed figures, so that the reader gets the same.
    excess = float(rounded(math.fsum(areas), AREA_DECIMALS) - rounded(division.area, AREA_DECIMALS))
    yield from map(WarningText, _warnings(facts))
    if abs(excess) > SUM_TOLERANCE:
        yield WarningText(_excess_sentence(excess))
    whole = sum(column.share or 0 for column in filled)
    widened = [column._replace(share=(column.share or 0) / whole) for column in filled]
    yield Table(widened, [*map(Row, body), Row(total, is_bold=True)])
    if 0 < abs(excess) <= SUM_TOLERANCE:
        yield Note(_excess_sentence(excess))
    if has_rounding_gap(areas, math.fsum(areas), 0):
        yield Note(tr("Each area is rounded on its own, so the rows may not add up to the total."))


def _excess_sentence(excess: float) -> str:
    return tr(
        "The total differs from the parcel's area by {difference:+.2f} m², because the rounded new "
        "corners lie slightly off its sides.",
        difference=excess,
    )


def _figures(values: Sequence[float | None], decimals: int) -> list[str]:
    """Return a column's cells, with an empty one for the total."""
    return [*("" if value is None else fixed(value, decimals) for value in values), ""]


def _warnings(facts: PlanFacts) -> Iterator[str]:
    """Yield the faults that whoever signs the plan must see."""
    division = facts.division
    yield from overlap_warnings(division.new_corners.tolist(), facts.neighbours)
    if names := [row.name for row in division.rows if row.lacks_frontage]:
        yield tr("Parts with no frontage: {names}.", names=_first_named(names))
    misses = [
        tr("{name} by {difference:+.2f} m²", name=row.name, difference=row.deviation)
        for row in division.rows
        if row.misses_area
    ]
    if misses:
        yield tr("Parts that miss their wanted area: {names}.", names=_first_named(misses))
    if facts.dispute == UNKNOWN_STRETCH:
        yield tr("The exchange file marks the boundary as disputed, but does not say where.")
    elif facts.dispute:
        yield tr(
            "The exchange file marks the boundary as disputed, between these points: {stretches}.",
            stretches=facts.dispute,
        )


def _first_named(names: Sequence[str]) -> str:
    return first_few(names[:_MAX_PARTS_NAMED], len(names))


def _border_blocks(facts: PlanFacts) -> list[Block]:
    items = [
        tr(
            "from {start} to {end} — {neighbour}",
            start=border.first,
            end=border.last,
            neighbour=listed(border.neighbours) or tr("no data on the neighbour"),
        )
        for border in facts.borders
    ]
    return (
        [Heading(tr("Neighbours, clockwise between the corners")), Listing(items)] if items else []
    )


def _cut_blocks(facts: PlanFacts) -> list[Block]:
    names = facts.division.corner_names
    columns = [
        TableColumn(tr("Side"), 0.2, Align.CENTRE),
        TableColumn(tr("Between"), 0.5, Align.LEFT),
        TableColumn(tr("Length on the plane, m"), 0.3),
    ]
    rows = [
        Row(
            [
                f"{names[cut.start]}–{names[cut.end]}",
                f"{cut.behind} — {cut.ahead}",
                fixed(cut.length, facts.decimals),
            ]
        )
        for cut in facts.cuts
    ]
    return [Heading(tr("The cuts")), Table(columns, rows)] if rows else []


def _corner_blocks(facts: PlanFacts) -> Iterator[Block]:
    """Yield the table of the new corners, which has two in a row to save paper."""
    axes = axes_of(facts.crs)
    names = facts.division.corner_names
    corners = [
        [names[point], *(fixed(one, facts.decimals) for one in axes.to_xy(point.real, point.imag))]
        for point in facts.division.new_corners.tolist()
    ]
    if not corners:
        return
    columns = [
        TableColumn(tr("Point"), 0.12, Align.CENTRE),
        TableColumn(tr("{axis}, m", axis=axes.x_label), 0.19),
        TableColumn(tr("{axis}, m", axis=axes.y_label), 0.19),
    ]
    pairs = zip(corners[::2], [*corners[1::2], [""] * len(columns)])
    yield Heading(tr("Coordinates of the new corners"))
    yield Table(columns * 2, [Row([*left, *right]) for left, right in pairs])


def _signature(author: str) -> Signature:
    blanks = [
        Blank(tr("(signature)"), 0.2),
        Blank(tr("(name)"), 0.34, author),
        Blank(tr("(date)"), 0.18),
    ]
    return Signature(tr("Certified land surveyor"), blanks)
