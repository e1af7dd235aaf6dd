"""The base class of every algorithm, and the steps of a run: prepare, execute, publish, present."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from typing import Any, Callable, Union

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..geodesy import GeodesyError
from ..geodesy.cancelling import Cancelled, cancellable
from . import assets
from .guide import GuidePage
from .inputs import check_unopened
from .job import Job, Preparation
from .outputs import (
    Field,
    FieldSet,
    check_destinations,
    help_lines,
    open_for_dialog,
    present_result,
    temporary_pdfs,
    unambiguous,
)
from .text import tr, translate

Results = dict[str, Any]
# A help panel: paragraphs of plain text, and lists of fields.
Help = list[Union[str, Iterable[Field]]]


class Algorithm(QgsProcessingAlgorithm):
    """A Processing algorithm of the plugin.

    A subclass sets `ID`, `GROUP`, `GUIDE` and `TAGS`, and implements `displayName`, `help`,
    `declare` and `execute`. One that writes fields implements `field_sets` too, or they get no aliases.
    """

    ID: str
    GROUP: str
    GUIDE: GuidePage  # the page that the Help button opens
    TAGS: str  # search words between commas, in both languages at once: users type either
    ADDS_CRS_TO_NAME = True  # whether a result's name ends with its layer's coordinate system

    _prepared: Preparation | QgsProcessingException | None = None
    _pdfs_to_open: Sequence[str] = ()

    def __init__(self, known_field_sets: Callable[[], list[FieldSet]]) -> None:
        """Create the algorithm.

        `known_field_sets` returns the field sets of all algorithms, since an input may be the
        result of any of them.
        """
        super().__init__()
        self.known_field_sets = known_field_sets

    def help(self) -> Help:
        """Return the help panel. Its first item is one sentence, which is also the toolbox's tooltip."""
        raise NotImplementedError

    def field_sets(self) -> list[FieldSet]:
        """Return the fields that the algorithm adds to each of its outputs."""
        return []

    def declare(self) -> Iterable[QgsProcessingParameterDefinition | QgsProcessingOutputDefinition]:
        """Yield the algorithm's parameters and outputs, in the dialog's order."""
        raise NotImplementedError

    def execute(self, job: Job) -> Results:
        """Do the work, and return the results by the outputs' names.

        It may run on a background thread. Raise `refusal` or `GeodesyError` to stop with a message.
        """
        raise NotImplementedError

    def layer_name(self, job: Job, label: str) -> str:
        """Return the name for a result layer whose output has this label."""
        return label

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "zones": tr("Zones and coordinates"),
            "areas": tr("Parcel areas"),
            "sheets": tr("Map sheets"),
            "projections": tr("Projections"),
            "geoid": tr("Local geoid"),
            "exchange": tr("Files and statements"),
            "geodesics": tr("Computations on the ellipsoid"),
        }[self.GROUP]

    def icon(self) -> QIcon:
        return assets.icon(self.GROUP)

    def svgIconPath(self) -> str:
        return assets.icon_path(self.GROUP)

    def tags(self) -> list[str]:
        return [word.strip() for word in self.TAGS.split(",")]

    def shortDescription(self) -> str:
        return str(self.help()[0])

    def shortHelpString(self) -> str:
        return "\n".join(map(_as_html, self.help()))

    def helpUrl(self) -> str:
        return self.GUIDE.url

    def createInstance(self) -> Algorithm:
        return type(self)(self.known_field_sets)

    def initAlgorithm(self, configuration: Any = None) -> None:
        for item in self.declare():
            if isinstance(item, QgsProcessingOutputDefinition):
                self.addOutput(item)
            else:
                self.addParameter(item)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Check the values, and give the real cause where a text table cannot be opened.

        QGIS itself says "not found" of any table that it cannot open.
        """
        are_valid, message = super().checkParameterValues(parameters, context)
        for parameter in () if are_valid else self.parameterDefinitions():
            value = parameters.get(parameter.name())
            if parameter.type() == "source" and not parameter.checkValueIsAcceptable(
                value, context
            ):
                try:
                    check_unopened(str(value))
                except QgsProcessingException as error:
                    return False, str(error)
        return are_valid, message

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> bool:
        """Take the snapshots. QGIS calls this on the project's thread, before the background run."""
        self._prepared = prepare(self, parameters, context, feedback)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> Results:
        # The parcel window calls it directly, with nothing prepared.
        prepared = self._prepared or prepare(self, parameters, context, feedback)
        self._prepared = None
        if isinstance(prepared, QgsProcessingException):
            raise prepared
        feedback = feedback or QgsProcessingFeedback()
        job = Job(self, prepared.parameters, context, feedback, prepared.snapshots)
        try:
            results = self._execute_and_publish(job)
            self._present(job, results)
            self._pdfs_to_open = temporary_pdfs(job.parameters, results)
        except GeodesyError as error:
            raise QgsProcessingException(translate(error.message)) from None
        except Cancelled:
            job.log.warn(tr("Cancelled. The incomplete results are discarded."))
            return {}
        finally:
            job.last_checks.clear()  # the checks refer to the job, and would keep its files open
            prepared.close()
        return results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> Results:
        """Open any temporary PDF, on the main thread. An empty result keeps those of the run."""
        open_for_dialog(self._pdfs_to_open, feedback)
        return {}

    def _execute_and_publish(self, job: Job) -> Results:
        """Execute the job, check what it wrote, and only then move its outputs to their targets."""
        with job.files, job.on_failure:
            to_load = list(job.context.layersToLoadOnCompletion())
            job.on_failure.callback(_load_only, job.context, to_load)
            with job.on_close, cancellable(job.log.feedback.isCanceled):
                results = self.execute(job)
            job.log.report_tallies()
            for check in job.last_checks:
                check()
            job.log.set_progress(100)
            job.files.publish()
            job.on_failure.pop_all()
        return results

    def _present(self, job: Job, results: Results) -> None:
        """Set the names, field aliases and display of the result layers that QGIS is to open."""
        sets: list[FieldSet] = []
        for key, value in results.items():
            for output in value if isinstance(value, list) else [value]:
                if not isinstance(output, str) or not job.context.willLoadLayerOnCompletion(output):
                    continue
                details = job.context.layerToLoadOnCompletionDetails(output)
                label = self.outputDefinition(key).description()
                # A ready-made model passes the output's id. Any other name is the user's choice.
                is_unnamed = details.name in (key, label)
                if is_unnamed:
                    details.name = self.layer_name(job, label)
                sets = sets or self._sets_to_present(job)  # once, and only if a layer is opened
                present_result(job.context, output, sets, is_unnamed and self.ADDS_CRS_TO_NAME)

    def _sets_to_present(self, job: Job) -> list[FieldSet]:
        """Return the field sets that are recognised in this algorithm's results."""
        distinct = unambiguous(self.known_field_sets())
        ambiguous = [own for own in self.field_sets() if own.is_ambiguous]
        return distinct + [own for own in ambiguous if not own.flag or job.flag(own.flag)]


def prepare(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: Any,
) -> Preparation | QgsProcessingException:
    """Check a run's destinations and take its snapshots.

    A refusal is returned, for `processAlgorithm` to raise: QGIS loses the text of an exception from
    `prepareAlgorithm`.
    """
    job = Job(algorithm, parameters, context, feedback or QgsProcessingFeedback())
    try:
        check_destinations(job)
        return Preparation(job)
    except QgsProcessingException as error:
        return QgsProcessingException(str(error))  # a copy, whose traceback holds no layers


def _load_only(context: QgsProcessingContext, outputs: list[str]) -> None:
    """Have QGIS open only these outputs. Its dialog would open a failed run's layers too."""
    to_load = context.layersToLoadOnCompletion()
    context.setLayersToLoadOnCompletion({output: to_load[output] for output in outputs})


def _as_html(paragraph: str | Iterable[Field]) -> str:
    if isinstance(paragraph, str):
        return escape(paragraph, quote=False)
    lines = (
        f"<b>{name}</b>: {_as_html(meaning)}" for name, meaning in help_lines(paragraph).items()
    )
    return "<br>".join(lines)
