"""The printable report of a check: what was checked, the counts, and a line for each problem."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import count, groupby
from pathlib import Path
from typing import NamedTuple

from ....formats.cadastre import FlawKind
from ....geodesy.cancelling import checked
from ....reports import (
    Align,
    Block,
    Document,
    Heading,
    Note,
    Row,
    StyleSheet,
    Table,
    TableColumn,
    WarningText,
    as_html,
)
from ....toolkit.crs import Crs, axes_of, ellipsoid_line
from ....toolkit.inputs import Layer, input_layer
from ....toolkit.job import Job, parameters
from ....toolkit.outputs import PdfFile, save_pdf
from ....toolkit.text import fixed, format_number, listed, tr
from .exchange_file import EXCHANGE_FILE, FILE_NOTE
from .problems import Kind, Problem

_MAX_LINES = 5000  # of problems, which fill some 150 pages; the manual gives this number
_DEGREE_DECIMALS = 7  # a centimetre, as for coordinates in metres


class Scope(NamedTuple):
    """What was checked, and against what. A layer or a file that was not given is empty or None."""

    layer: str
    parcel_count: int
    crs: Crs | None
    tolerance: float  # metres
    day: date
    neighbours: str = ""
    land_use_count: int | None = None
    restriction_count: int | None = None
    exchange_file: str = ""
    unselected_count: int = 0  # the layer's other parcels, which are only neighbours

    @classmethod
    def of(cls, job: Job, layer: Layer) -> Scope:
        """Return the scope of a run of `checkparcels`."""

        def given(name: str) -> Layer | None:
            return input_layer(job, name) if job.is_given(name) else None

        neighbours, uses, restrictions = map(given, ("NEIGHBOURS", "LAND_USES", "RESTRICTIONS"))
        has_file = job.is_given(EXCHANGE_FILE)
        return cls(
            layer.title,
            layer.count,
            Crs.if_known(layer.source.sourceCrs()),
            job.number("TOLERANCE"),
            date.today(),
            neighbours.title if neighbours else "",
            uses.count if uses else None,
            restrictions.count if restrictions else None,
            Path(job.input_file(EXCHANGE_FILE)).name if has_file else "",
            layer.whole.count - layer.count,
        )


def write_check_report(
    job: Job, layer: Layer, problems: Sequence[Problem], notes: Sequence[str]
) -> dict[str, str]:
    """Write REPORT if it is asked for, as PDF or else as HTML; return it as a run's result."""
    if not job.is_given(parameters.REPORT):
        return {}
    path = job.output_file(parameters.REPORT)
    document = check_document(problems, Scope.of(job, layer), notes)
    if Path(path).suffix.lower() == ".pdf":
        pdf = PdfFile(document.title)
        job.on_close.callback(pdf.close)
        pdf.add(document)
        save_pdf(job, path, pdf)
    else:
        job.files.save(path, as_html(document))
    return {parameters.REPORT: path}


def check_document(
    problems: Sequence[Problem], scope: Scope, notes: Sequence[str] = ()
) -> Document:
    """Return the report of a check. Errors come first, and a clean result is a page too.

    `notes` tell what the check could not judge.
    """
    ranks = {kind: rank for rank, kind in enumerate(_kind_titles())}

    def place(problem: Problem) -> tuple[int, str, float]:
        width = problem.width if problem.kind == Kind.OVERLAP else None
        return ranks.get(problem.kind, len(ranks)), problem.kind, -(width or 0)

    by_kind = sorted(problems, key=place)
    errors = [problem for problem in by_kind if problem.is_error]
    warnings = [problem for problem in by_kind if not problem.is_error]
    subject = scope.exchange_file or scope.layer
    document = Document(tr("Check of land parcels"), StyleSheet.STATEMENT, subject)
    document.blocks.append(_scope_table(scope))
    document.heading(
        tr("Errors: {errors}. Warnings: {warnings}.", errors=len(errors), warnings=len(warnings))
        if problems
        else tr("No problem was found")
    )
    document.warning(
        tr(
            "This is not the check of the State Land Cadastre, and does not replace it. Run the "
            "register's own check before you apply."
        )
    )
    document.blocks += map(Note, notes)
    if problems:
        document.blocks.append(_kinds_table(errors, warnings))
    document.blocks += _problem_blocks(errors, warnings, scope.crs)
    document.blocks.append(Note(" ".join(_checks_made(scope))))
    if scope.crs:
        document.blocks.append(Note(ellipsoid_line(scope.crs)))
    return document


def _scope_table(scope: Scope) -> Table:
    def parts(number: int | None) -> str:
        return tr("not given, so not checked") if number is None else str(number)

    compared = [tr("each other")] if scope.parcel_count > 1 else []
    if scope.unselected_count:
        compared.append(tr("the layer's other parcels ({count})", count=scope.unselected_count))
    if scope.neighbours:
        compared.append(tr("the layer “{layer}”", layer=scope.neighbours))
    facts = {
        tr("Parcels checked"): str(scope.parcel_count),
        tr("Compared with"): listed(compared) or tr("no other parcel, so overlaps are not checked"),
        tr("Land uses"): parts(scope.land_use_count),
        tr("Restrictions"): parts(scope.restriction_count),
        tr("Coordinate system"): scope.crs.title if scope.crs else tr("local, or not known"),
        tr("Tolerance, m"): format_number(scope.tolerance),
        tr("Date of the check"): scope.day.strftime("%d.%m.%Y"),
    }
    columns = [TableColumn("", 0.3, Align.LEFT), TableColumn("", 0.7, Align.LEFT)]
    return Table(columns, [Row(fact) for fact in facts.items()])


def _checks_made(scope: Scope) -> Iterator[str]:
    yield tr(
        "An error is what a parcel may be refused for, and a warning deserves a look. The check "
        "covers overlaps, gaps and corners between the parcels that it was given, the shape of each "
        "boundary and, where the layer has them, the corners' names, the recorded areas and the "
        "cadastral numbers."
    )
    if scope.exchange_file:
        yield tr(
            "In the exchange file it covers ids, unused points and lines, the lines' lengths and "
            "disputed boundaries, but not the file's schema, its signature or the owners' data."
        )
        yield tr("One error may hide another, so check the file again once it is mended.")


def _kinds_table(errors: Sequence[Problem], warnings: Sequence[Problem]) -> Table:
    """Return the counts of each kind, in the order of the lists."""
    counts = [Counter(problem.kind for problem in problems) for problems in (errors, warnings)]
    kinds = dict.fromkeys(kind for counter in counts for kind in counter)
    titles = _kind_titles()
    rows = [
        Row([titles.get(kind, kind), *(str(counter[kind] or "—") for counter in counts)])
        for kind in kinds
    ]
    columns = [
        TableColumn(tr("Kind"), 0.66, Align.LEFT),
        TableColumn(tr("Errors"), 0.17),
        TableColumn(tr("Warnings"), 0.17),
    ]
    return Table(columns, rows)


def _kind_titles() -> dict[str, str]:
    """Return the kinds' titles in the report's order: overlaps first, which the law names."""
    return {
        Kind.OVERLAP: tr("Parcels overlap"),
        Kind.REPLACES: tr("A neighbour is taken to be replaced"),
        Kind.GAP: tr("A gap between parcels"),
        Kind.NEAR_CORNERS: tr("Corners nearly meet"),
        Kind.MISSING_CORNER: tr("A side lacks a neighbour's corner"),
        Kind.CROSSING: tr("A boundary crosses itself"),
        Kind.INVALID: tr("No valid polygon"),
        Kind.SPIKE: tr("A spike"),
        Kind.REPEATED_CORNER: tr("A repeated corner"),
        Kind.REPEATED_NAME: tr("One name for two corners"),
        Kind.TWO_NAMES: tr("Two names for one corner"),
        Kind.AREA: tr("A parcel's recorded area differs"),
        Kind.REPEATED_NUMBER: tr("A repeated cadastral number"),
        Kind.MALFORMED_NUMBER: tr("A malformed cadastral number"),
        Kind.SYSTEM: tr("An obsolete or doubtful coordinate system"),
        Kind.OTHER_NUMBER: tr("A part has another parcel's number"),
        Kind.UNCOVERED: tr("Ground with no land use"),
        Kind.LAND_USE_OVERLAP: tr("Land uses overlap"),
        Kind.LAND_USE_OUTSIDE: tr("A land use outside its parcel"),
        Kind.LAND_USE_AREA: tr("A land use's recorded area differs"),
        Kind.LAND_USE_SUM: tr("Land uses do not add up"),
        Kind.RESTRICTION_OUTSIDE: tr("A restriction outside its parcel"),
        Kind.RESTRICTION_AREA: tr("A restriction's recorded area differs"),
        FlawKind.MISSING_ID.value: tr("An id that leads nowhere"),
        FlawKind.REPEATED_ID.value: tr("A repeated id"),
        FlawKind.BROKEN_BOUNDARY.value: tr("A broken or missing boundary"),
        FlawKind.BAD_VALUE.value: tr("A value that cannot be read"),
        FlawKind.MISSING_AREA.value: tr("No recorded area"),
        FlawKind.REPEATED_SIDE.value: tr("A repeated side"),
        FlawKind.UNUSED_POINT.value: tr("An unused point"),
        FlawKind.UNUSED_LINE.value: tr("An unused line"),
        FlawKind.LINE_LENGTH.value: tr("A line's length differs"),
        FlawKind.DISPUTED.value: tr("A disputed boundary"),
        FILE_NOTE: tr("Note on the file"),
    }


def _problem_blocks(
    errors: Sequence[Problem], warnings: Sequence[Problem], crs: Crs | None
) -> Iterator[Block]:
    printed = 0
    for title, problems in ((tr("Errors"), errors), (tr("Warnings"), warnings)):
        shown = problems[: _MAX_LINES - printed]
        if shown:
            yield Heading(title)
            yield Table(_columns(crs), list(_rows(shown, printed + 1, crs)))
        printed += len(shown)
    if left_out := len(errors) + len(warnings) - printed:
        yield WarningText(
            tr("Problems that are not listed here, but are in the layer: {count}.", count=left_out)
        )
    if printed:
        yield Note(tr("A size is an area, or a greatest width or a distance."))


def _columns(crs: Crs | None) -> list[TableColumn]:
    axes = axes_of(crs)
    in_degrees = crs is not None and crs.is_geographic
    return [
        TableColumn("№", 0.06),
        TableColumn(tr("Problem"), 0.555, Align.LEFT),
        TableColumn(tr("Size"), 0.145),
        TableColumn(tr("Latitude") if in_degrees else axes.x_label, 0.12),
        TableColumn(tr("Longitude") if in_degrees else axes.y_label, 0.12),
    ]


def _rows(problems: Sequence[Problem], first: int, crs: Crs | None) -> Iterator[Row]:
    """Yield a row for each problem, numbered from `first`, and a heading above each kind."""
    titles = _kind_titles()
    numbers = count(first)
    for kind, of_kind in groupby(checked(problems), key=lambda problem: problem.kind):
        yield Row([titles.get(kind, kind)], is_bold=True)
        for problem in of_kind:
            place = _coordinates(problem.point, crs)
            yield Row([str(next(numbers)), _sentence(problem), _size(problem), *place])


def _sentence(problem: Problem) -> str:
    """Return a problem's message, after its parcel's name unless it gives that itself."""
    if problem.parcel in problem.message:
        return problem.message
    return tr("Parcel “{name}”. {reason}", name=problem.parcel, reason=problem.message)


def _size(problem: Problem) -> str:
    """Return the area and the width. A cell breaks between them, but not before a unit."""
    sizes = []
    if problem.area is not None:
        sizes.append(tr("{area:.2f} m²", area=problem.area))
    if problem.width is not None:
        sizes.append(tr("{length:.3f} m", length=problem.width))
    return "; ".join(size.replace(" ", "\N{NO-BREAK SPACE}") for size in sizes) or "—"


def _coordinates(point: complex | None, crs: Crs | None) -> list[str]:
    if point is None:
        return ["—", "—"]
    decimals = _DEGREE_DECIMALS if crs and crs.is_geographic else 2
    return [fixed(value, decimals) for value in axes_of(crs).to_xy(point.real, point.imag)]
