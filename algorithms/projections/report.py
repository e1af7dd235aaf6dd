"""The report of a design: what it is, how it distorts, and all that is needed to compute it."""

from __future__ import annotations

from ...geodesy import VariableScaleConic
from ...reports import Page
from ...toolkit.text import fixed, tr
from .comparison import compare, comparison_note, headings
from .design import Design, conic_table
from .formulas import report_formulas
from .meaning import enlargement_on_the_ground, errors_on_the_ground
from .nodes import NodeTable, node_table


class _CompactPage(Page):
    """In smaller type, so that a node's row fits on one line."""

    _style = Page._style + (
        "table { font-size: 8pt } td, th { padding: 2px 4px } td:not(.text) { white-space: nowrap }"
    )


def design_report(design: Design, step: float | None = None) -> Page:
    """`step` is the graticule's, in degrees, as `node_table` takes it."""
    page = _CompactPage(design.title)
    territory = (tr("Territory"), design.region.description)
    page.table([territory, *design.constants()], text_columns=2)
    if design.caution:
        page.warning(design.caution)
    page.heading(tr("Distortion over the territory"))
    if isinstance(design.projection, VariableScaleConic):
        page.paragraph(enlargement_on_the_ground(design.figures))
        _report_conic_scales(page, design.projection)
    else:
        page.paragraph(errors_on_the_ground(design.figures))
        if design.remark:
            page.paragraph(design.remark)
        _report_comparison(page, design)
    report_formulas(page, design)
    _report_nodes(page, node_table(design.crs, design.region.territory, step))
    page.heading("WKT")
    if design.shapefile_caution:
        page.warning(design.shapefile_caution)
    page.code(design.crs.wkt)
    return page


def _report_comparison(page: Page, design: Design) -> None:
    # A line must not break at the slash of a unit.
    header = [heading.replace("/", "/\N{WORD JOINER}") for heading in headings()]
    page.table([row.cells for row in compare(design, tr("This design"))], header)
    page.paragraph(comparison_note(design))


def _report_conic_scales(page: Page, conic: VariableScaleConic) -> None:
    table = conic_table(conic)
    columns = {
        "B, °": [fixed(latitude, 4) for latitude in table.lat],
        tr("ρ, m"): [fixed(radius, 3) for radius in table.radius],
        "m": [fixed(scale, 6) for scale in table.m],
        "n": [fixed(scale, 6) for scale in table.n],
        "p": [fixed(scale, 6) for scale in table.p],
        "ω, °": [fixed(angle, 3) for angle in table.angular],
    }
    page.heading(tr("Scales by parallel"))
    page.table(zip(*columns.values()), header=list(columns), text_columns=0)


def _report_nodes(page: Page, nodes: NodeTable) -> None:
    page.heading(tr("Graticule nodes"))
    step = tr("The step is {step}.", step=nodes.angle(nodes.step))
    page.paragraph(f"{step} {nodes.key()}")
    if nodes.caution:
        page.warning(nodes.caution)
    page.table(nodes.rows(), nodes.header(), text_columns=0)
