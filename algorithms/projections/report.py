"""The report of a design: what it is, how it distorts, and all that is needed to compute it."""

from __future__ import annotations

from ...geodesy import VariableScaleConic
from ...reports import Document, StyleSheet
from ...toolkit.text import fixed, tr
from .comparison import compare, comparison_caption, comparison_header
from .design import Design, conic_table
from .explanations import explain_enlargement, explain_errors
from .formulas import report_formulas
from .nodes import NodeTable, node_table


def design_report(design: Design, step: float | None = None) -> Document:
    """Return a design's report. `step` is the graticule's, in degrees, as in `node_table`."""
    report = Document(design.title, StyleSheet.COMPACT_REPORT)
    territory = (tr("Territory"), design.study_area.description)
    report.table([territory, *design.constants()], text_columns=2)
    if design.warning:
        report.warning(design.warning)
    report.heading(tr("Distortion over the territory"))
    if isinstance(design.projection, VariableScaleConic):
        report.paragraph(explain_enlargement(design.figures))
        _report_conic_scales(report, design.projection)
    else:
        report.paragraph(explain_errors(design.figures))
        if design.rationale:
            report.paragraph(design.rationale)
        _report_comparison(report, design)
    report_formulas(report, design)
    _report_nodes(report, node_table(design.crs, design.study_area.territory, step))
    report.heading("WKT")
    if design.shapefile_warning:
        report.warning(design.shapefile_warning)
    report.code(design.crs.wkt)
    return report


def _report_comparison(report: Document, design: Design) -> None:
    # A line must not break at the slash of a unit.
    header = [heading.replace("/", "/\N{WORD JOINER}") for heading in comparison_header()]
    report.table([row.cells for row in compare(design, tr("This design"))], header)
    report.paragraph(comparison_caption(design))


def _report_conic_scales(report: Document, conic: VariableScaleConic) -> None:
    table = conic_table(conic)
    columns = {
        "B, °": [fixed(latitude, 4) for latitude in table.lat],
        tr("ρ, m"): [fixed(radius, 3) for radius in table.radius],
        "m": [fixed(scale, 6) for scale in table.m],
        "n": [fixed(scale, 6) for scale in table.n],
        "p": [fixed(scale, 6) for scale in table.p],
        "ω, °": [fixed(angle, 3) for angle in table.angular],
    }
    report.heading(tr("Scales by parallel"))
    report.table(zip(*columns.values()), header=list(columns), text_columns=0)


def _report_nodes(report: Document, nodes: NodeTable) -> None:
    report.heading(tr("Graticule nodes"))
    step = tr("The step is {step}.", step=nodes.angle(nodes.step))
    report.paragraph(f"{step} {nodes.key()}")
    if nodes.warning:
        report.warning(nodes.warning)
    report.table(nodes.rows(), nodes.header(), text_columns=0)
