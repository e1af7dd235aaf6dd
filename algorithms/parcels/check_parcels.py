"""The algorithm that checks parcels against each other, their records and their parts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from ...geodesy.areas.boundaries import WIDEST_GAP
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.corners import corners_parameter
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import input_layer, trust_parameter
from ...toolkit.job import Job, Log, parameters
from ...toolkit.neighbours import neighbour_field_parameter, neighbours_parameter
from ...toolkit.outputs import FieldSet
from ...toolkit.text import refusal, tr
from .checks.checker import Checker
from .checks.coarse_degrees import coarse_degrees_note
from .checks.exchange_file import exchange_file_parameter, with_file_problems
from .checks.problem_layers import problem_fields, write_problems
from .checks.problems import Problem, in_reading_order
from .checks.records import unchecked_areas_note
from .checks.report import write_check_report

# Metres. Beyond it every corner is near every other. The help and the manual give this number.
_MAX_TOLERANCE = 20


class CheckParcels(Algorithm):
    """The algorithm that writes a point for each problem of some parcels, and a report."""

    ID = "checkparcels"
    GROUP = "exchange"
    GUIDE = GuidePage.NEIGHBOURS
    ADDS_CRS_TO_NAME = False
    TAGS = (
        "check, topology, overlap, gap, sliver, spike, neighbours, cadastre, validate, parcel, "
        "перевірка, топологія, накладання, перетин, розрив, щілина, суміжники, кадастр, ділянка"
    )

    def displayName(self) -> str:
        return tr("Check parcels")

    def help(self) -> Help:
        return [
            tr(
                "Finds overlaps, gaps and other faults of parcels, and marks each on the map with "
                "its size and a sentence."
            ),
            tr(
                "Parcels are compared with each other, with the unselected rest of their layer, and "
                "with “Neighbouring parcels”. Their corners, names of corners, recorded areas, "
                "cadastral numbers, land uses and restrictions are checked too."
            ),
            tr(
                "A parcel's own old copy or its parent among the neighbours is no overlap. Where "
                "that is only a guess, there is a warning."
            ),
            tr(
                "An error is what a parcel may be refused for, and a warning deserves a look. An "
                "overlap no wider than 14 mm is a sliver of rounding, and only a warning."
            ),
            _disclaimer(),
            problem_fields(),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(problem_fields())]

    def declare(self) -> Iterator[Any]:
        yield parameters.parcels()
        yield parameters.field(
            "NAME_FIELD", tr("Field with the parcel's name"), tr("Such as the cadastral number.")
        )
        yield neighbours_parameter()
        yield neighbour_field_parameter()
        help = tr("Polygons that must cover each parcel, with no overlap.")
        yield parameters.source("LAND_USES", tr("Land uses"), help, parameters.POLYGONS, True)
        help = tr("Polygons that must each lie inside a parcel.")
        yield parameters.source("RESTRICTIONS", tr("Restrictions"), help, parameters.POLYGONS, True)
        help = tr("A narrower strip is a gap, and nearer corners nearly meet. Up to 20 m.")
        yield parameters.not_negative(
            parameters.number("TOLERANCE", tr("Tolerance, m"), help, WIDEST_GAP)
        )
        yield parameters.field(
            "RECORDED_FIELD",
            tr("Field with the recorded area"),
            tr("In hectares or square metres. Left empty, the field area_doc is used."),
        )
        yield parameters.advanced(corners_parameter())
        yield exchange_file_parameter()
        yield trust_parameter()
        help = tr("A point for each problem.")
        yield parameters.sink("OUTPUT", tr("Problems"), help, parameters.POINTS)
        help = tr("The overlaps, the gaps and the other problems that have an area, as polygons.")
        yield parameters.optional_sink(
            "SHAPES", tr("Outlines of the problems"), help, parameters.POLYGONS, by_default=True
        )
        formats = "PDF (*.pdf);;HTML (*.html)"
        report = QgsProcessingParameterFileDestination(
            parameters.REPORT, tr("Report of the check"), formats, None, True, False
        )
        yield parameters.with_help(report, tr("A line for each problem, as PDF or HTML."))
        yield QgsProcessingOutputNumber("ERRORS", tr("Errors"))
        yield QgsProcessingOutputNumber("WARNINGS", tr("Warnings"))

    def execute(self, job: Job) -> Results:
        tolerance = job.number("TOLERANCE")
        if not 0 <= tolerance <= _MAX_TOLERANCE:
            raise refusal(
                "The tolerance is {tolerance:g} m, but must be from 0 to {limit} m. The usual one "
                "is 0.3 m.",
                tolerance=tolerance,
                limit=_MAX_TOLERANCE,
            )
        layer = input_layer(job, "INPUT", job.text("NAME_FIELD"))
        if layer.count == 0:
            raise refusal("There are no parcels to check. Select some, or choose another layer.")
        if not job.is_given("NAME_FIELD") and layer.namer.title:
            job.log.info(tr("Parcels are named by the field {field}.", field=layer.namer.title))
        checker = Checker(job, layer, tolerance)
        problems = in_reading_order(with_file_problems(job, layer, checker.problems()))
        errors = [problem for problem in problems if problem.is_error]
        notes = [] if checker.has_recorded_areas else [unchecked_areas_note()]
        notes += filter(None, [coarse_degrees_note(layer, problems)])
        for note in notes:
            job.log.info(note)
        _log_outcome(job.log, errors, len(problems) - len(errors))
        return {
            **write_problems(job, layer, problems),
            **write_check_report(job, layer, problems, notes),
            "ERRORS": len(errors),
            "WARNINGS": len(problems) - len(errors),
        }


def _log_outcome(log: Log, errors: Sequence[Problem], warning_count: int) -> None:
    log.warn_of_each([error.message for error in errors])
    log.info(
        tr("Errors: {errors}. Warnings: {warnings}.", errors=len(errors), warnings=warning_count)
    )
    log.info(_disclaimer())


def _disclaimer() -> str:
    return tr(
        "This is not the check of the State Land Cadastre, and does not replace it. Run the "
        "register's own check before you apply."
    )
