"""The algorithm that writes a printable statement of each parcel's corners and area."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from ...reports import HtmlFile, StyleSheet
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.corners import corners_parameter
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import input_layer, trust_parameter
from ...toolkit.job import Job, parameters
from ...toolkit.neighbours import neighbour_field_parameter, neighbours_parameter
from ...toolkit.outputs import PdfFile, save_pdf
from ...toolkit.text import refusal, tr
from ...toolkit.zoning import system_parameters
from .corner_table import file_header, file_rows
from .document import statement_document, statement_title
from .map_sheets import SHEET_SCALES
from .statement_builder import StatementBuilder
from .table_file import SUFFIXES, Cells, save_table

_MAX_PARCELS = 5000  # in one run; the help and the manual give this number


class ParcelStatement(Algorithm):
    """The algorithm that writes statements as PDF or HTML, and their corners as a table."""

    ID = "parcelstatement"
    GROUP = "exchange"
    GUIDE = GuidePage.STATEMENT
    TAGS = (
        "statement, report, area, catalogue, corners, bearing, sketch, print, parcel, pdf, plan, "
        "відомість, звіт, площа, каталог, поворотні точки, дирекційний кут, схема, друк, ділянка, "
        "план меж, опис меж, суміжники"
    )

    def displayName(self) -> str:
        return tr("Write parcel statements")

    def help(self) -> Help:
        return [
            tr(
                "Writes a statement for each parcel: its areas, a plan to scale, its neighbours, "
                "and its corners and sides."
            ),
            tr(
                "Print the PDF on A4 at 100 %, so that the plan keeps its scale. Coordinates, plane "
                "lengths and bearings are in the chosen system, or by default in the layer's own; a "
                "layer in degrees or feet then goes to each parcel's 6° zone. Sides and areas are "
                "computed from the corners as printed."
            ),
            tr(
                "Neighbours are the layer's parcels that run along the boundary, somewhere to within "
                "3 cm, whether they are selected or not."
            ),
            tr(
                "“Neighbouring parcels” adds those of another layer, such as the registered ones. "
                "The stated parcel's own copy there, or the parcel from which the stated ones were "
                "cut, is no neighbour."
            ),
            tr(
                "The page and the log warn of an overlap, of a neighbour that is too far off to be "
                "named, and of what the importer found: a recorded area that differs, a disputed "
                "boundary, or a deed that does not close."
            ),
            tr(
                "“Table of corners” holds the same corners, and “Import a coordinate catalogue” "
                "reads it back. One run takes up to 5000 parcels."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield parameters.parcels()
        yield parameters.field(
            "NAME_FIELD", tr("Field with the parcel's name"), tr("Such as the cadastral number.")
        )
        yield from system_parameters()
        help = tr("The error of a point's position, both axes together.")
        yield parameters.not_negative(
            parameters.number("POINT_ERROR", tr("RMS error of a boundary point, m"), help)
        )
        scales = [str(scale) for scale in SHEET_SCALES]
        yield parameters.choice(
            "SHEET_SCALE", tr("Map sheets"), tr("The scale of the map series."), scales
        )
        yield corners_parameter()
        yield neighbours_parameter()
        yield neighbour_field_parameter()
        yield parameters.source(
            "LAND_USES",
            tr("Land uses"),
            tr("Polygons for the plan and the explication, in any coordinate system."),
            parameters.POLYGONS,
            optional=True,
        )
        yield parameters.field(
            "LAND_USE_FIELD",
            tr("Field with the land use"),
            tr("Its code or its name. Left empty, the field named code is used."),
            layer="LAND_USES",
        )
        yield parameters.text("AUTHOR", tr("Author"), tr("The name beside the signature."))
        yield parameters.advanced(
            parameters.text(
                "SOURCE_NOTE",
                tr("Origin of the coordinates"),
                tr(
                    "A sentence to print, such as the source document. Any conversion that the layer "
                    "records is printed after it."
                ),
            )
        )
        decimals = parameters.integer(
            "DECIMALS",
            tr("Decimals of the coordinates"),
            tr(
                "2 or 3, for all the statements. Left empty, it is 2 if all coordinates are whole "
                "centimetres, and otherwise 3."
            ),
        )
        yield parameters.advanced(decimals)
        yield trust_parameter()
        file = QgsProcessingParameterFileDestination
        pdf = file("PDF", tr("Statements in PDF"), "PDF (*.pdf)", None, True, True)
        yield parameters.with_help(pdf, tr("A4 pages to print and sign."))
        html = file("REPORT", tr("Statements in HTML"), "HTML (*.html)", None, True, False)
        yield parameters.with_help(html, tr("The same content, for a browser."))
        formats = "XLSX (*.xlsx);;ODS (*.ods);;CSV (*.csv)"
        table = file("TABLE", tr("Table of corners"), formats, None, True, False)
        yield parameters.with_help(table, tr("A workbook or CSV."))
        yield QgsProcessingOutputNumber("STATED", tr("Parcels with an area"))

    def execute(self, job: Job) -> Results:
        _check_outputs(job)
        layer = input_layer(job, "INPUT", job.text("NAME_FIELD"))
        if layer.count == 0 or layer.count > _MAX_PARCELS:
            raise refusal(
                "There are {count} parcels, but one run takes from 1 to {limit}. Select some.",
                count=layer.count,
                limit=_MAX_PARCELS,
            )
        pdf = PdfFile(statement_title()) if job.is_given("PDF") else None
        if pdf:
            job.on_close.callback(pdf.close)
        html = HtmlFile(statement_title(), StyleSheet.STATEMENT) if job.is_given("REPORT") else None
        statements = StatementBuilder(job, layer)
        if not job.is_given("NAME_FIELD") and layer.namer.title:
            job.log.info(tr("Parcels are named by the field {field}.", field=layer.namer.title))

        rows: list[Cells] = []
        stated: set[str] = set()
        documents = [output for output in (pdf, html) if output]
        for number, statement in enumerate(statements, 1):
            if documents:
                document = statement_document(statement)
                for output in documents:
                    output.add(document)
            if statement.has_area:
                name = statement.name
                while name in stated:  # two parcels of one name would be read back as one
                    name = f"{name} ({number})"
                stated.add(name)
                rows += file_rows(name, statement)
                if job.is_given("TABLE") and any(ring.sweeps.any() for ring in statement.rings):
                    job.log.tally(_arcs_warning(), [name], count=1)
        statements.summarise()
        return {"STATED": len(stated), **_save(job, pdf, html, rows)}


def _arcs_warning() -> str:
    return tr(
        "The table of corners has no arcs. If you import it, the arcs become chords and the "
        "area changes."
    )


def _check_outputs(job: Job) -> None:
    if not any(map(job.is_given, ("PDF", "REPORT", "TABLE"))):
        raise refusal("No output is asked for. Name a file for the PDF, the HTML or the table.")
    if job.is_given("PDF") and Path(job.output_file("PDF")).suffix.lower() != ".pdf":
        raise refusal("The PDF's name must end in .pdf.")
    if job.is_given("TABLE") and Path(job.output_file("TABLE")).suffix.lower() not in SUFFIXES:
        raise refusal("The table's name must end in .xlsx, .ods or .csv.")


def _save(job: Job, pdf: PdfFile | None, html: HtmlFile | None, rows: list[Cells]) -> Results:
    """Write the files that were asked for, and return their paths by output."""
    results: Results = {}
    if pdf:
        results["PDF"] = job.output_file("PDF")
        save_pdf(job, results["PDF"], pdf)
    if job.is_given("TABLE"):
        results["TABLE"] = job.output_file("TABLE")
        save_table(job, results["TABLE"], file_header(), rows)
    if html:
        results["REPORT"] = job.output_file("REPORT")
        job.files.save(results["REPORT"], html.as_file())
    return results
