"""The printable report of a check: what was checked, the counts, and a line for each problem."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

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
from ....toolkit.crs import Crs, axes_of
from ....toolkit.inputs import Layer, input_layer
from ....toolkit.job import Job, parameters
from ....toolkit.outputs import PdfFile
from ....toolkit.text import fixed, format_number, tr
from .problems import Problem

_MAX_LINES = 5000  # of problems, which fill some 200 pages; the manual gives this number
_DEGREE_DECIMALS = 7  # a centimetre, as for coordinates in metres


class Scope(NamedTuple):
    """What was checked, and against what. A layer or a file that was not given has no title."""

    layer: str
    parcel_count: int
    crs: Crs | None
    tolerance: float  # metres
    neighbours: str = ""
    land_uses: str = ""
    restrictions: str = ""
    exchange_file: str = ""

    @classmethod
    def of(cls, job: Job, layer: Layer) -> Scope:
        """Return the scope of a run of `checkparcels`."""

        def title(name: str) -> str:
            return input_layer(job, name).title if job.is_given(name) else ""

        has_file = job.is_given("EXCHANGE_FILE")
        return cls(
            layer.title,
            layer.count,
            Crs.if_known(layer.source.sourceCrs()),
            job.number("TOLERANCE"),
            title("NEIGHBOURS"),
            title("LAND_USES"),
            title("RESTRICTIONS"),
            Path(job.input_file("EXCHANGE_FILE")).name if has_file else "",
        )


def write_check_report(job: Job, layer: Layer, problems: Sequence[Problem]) -> dict[str, str]:
    """Write REPORT if it is asked for, as PDF or else as HTML; return it as a run's result."""
    if not job.is_given(parameters.REPORT):
        return {}
    path = job.output_file(parameters.REPORT)
    document = check_document(problems, Scope.of(job, layer))
    if Path(path).suffix.lower() == ".pdf":
        pdf = PdfFile(document.title)
        job.on_close.callback(pdf.close)
        pdf.add(document)
        job.files.save(path, pdf.as_file())
    else:
        job.files.save(path, as_html(document))
    return {parameters.REPORT: path}


def check_document(problems: Sequence[Problem], scope: Scope) -> Document:
    """Return the report of a check. Errors come first, and a clean result is a page too."""
    errors = [problem for problem in problems if problem.is_error]
    warnings = [problem for problem in problems if not problem.is_error]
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
    document.blocks += _problem_blocks(errors, warnings, scope.crs)
    return document


def _scope_table(scope: Scope) -> Table:
    not_checked = tr("not given, so not checked")
    facts = {
        tr("Parcels"): str(scope.parcel_count),
        tr("Coordinate system"): scope.crs.title if scope.crs else tr("local, or not known"),
        tr("Neighbouring parcels"): scope.neighbours or not_checked,
        tr("Land uses"): scope.land_uses or not_checked,
        tr("Restrictions"): scope.restrictions or not_checked,
        tr("Tolerance, m"): format_number(scope.tolerance),
    }
    columns = [TableColumn("", 0.3, Align.LEFT), TableColumn("", 0.7, Align.LEFT)]
    return Table(columns, [Row(fact) for fact in facts.items()])


def _problem_blocks(
    errors: Sequence[Problem], warnings: Sequence[Problem], crs: Crs | None
) -> Iterator[Block]:
    printed = 0
    for title, problems in ((tr("Errors"), errors), (tr("Warnings"), warnings)):
        shown = problems[: _MAX_LINES - printed]
        if shown:
            yield Heading(title)
            numbered = checked(enumerate(shown, printed + 1))
            yield Table(_columns(crs), [_row(number, one, crs) for number, one in numbered])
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
        TableColumn("№", 0.055),
        TableColumn(tr("Parcel"), 0.215, Align.LEFT),
        TableColumn(tr("Problem"), 0.385, Align.LEFT),
        TableColumn(tr("Size"), 0.115),
        TableColumn(tr("Latitude") if in_degrees else axes.x_label, 0.115),
        TableColumn(tr("Longitude") if in_degrees else axes.y_label, 0.115),
    ]


def _row(number: int, problem: Problem, crs: Crs | None) -> Row:
    place = _coordinates(problem.point, crs)
    return Row([str(number), problem.parcel or "—", problem.message, _size(problem), *place])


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
