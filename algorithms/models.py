"""The ready-made models of resources/models, in the user's language."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingMultiStepFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsXmlUtils,
)
from qgis.PyQt.QtXml import QDomDocument

from ..toolkit.algorithm import prepare
from ..toolkit.assets import ROOT
from ..toolkit.guide import GuidePage
from ..toolkit.job import Job, Preparation
from ..toolkit.job import parameters as declared
from ..toolkit.outputs import open_for_dialog, temporary_pdfs
from ..toolkit.text import look_up, refusal, tr

# The keys under which a model's file keeps texts for users; tools/texts.py reads this too.
TEXT_KEYS = {
    "model_name",
    "model_group",
    "ALG_DESC",
    "SHORT_DESCRIPTION",
    "component_description",
    "description",
    "help",
    "options",
}
_GUIDE_PAGES = {
    "benchmarkstoheights": GuidePage.HEIGHTS,
    "cataloguetostatement": GuidePage.STATEMENT,
    "districttosheets": GuidePage.SHEETS,
    "exchangetocheck": GuidePage.NEIGHBOURS,
    "fieldtostatements": GuidePage.DIVISION,
}


def model_files() -> list[Path]:
    """Return the paths of the shipped models."""
    return sorted((ROOT / "resources" / "models").glob("*.model3"))


class _DeferredWarnings(QgsProcessingMultiStepFeedback):
    """Feedback that holds the steps' warnings back, or later steps' logs would scroll them away."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__(1, feedback)
        self._feedback = feedback
        self._warnings: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self._warnings.append(warning)

    def release(self, is_log_hidden: bool) -> None:
        """Pass each warning on once, and turn the dialog to its log if the log is hidden."""
        warnings = dict.fromkeys(self._warnings)  # several steps may give the same one
        for warning in warnings:
            self._feedback.pushWarning(warning)
        if warnings and is_log_hidden:
            # Only an error turns the dialog to its log. This one does not stop the run.
            text = tr("Warnings: {count}. Read them before using the results.", count=len(warnings))
            self._feedback.reportError(text, False)


class Model(QgsProcessingModelAlgorithm):
    """A shipped model, translated.

    Its id is the file's name. QGIS would use the title, which changes with the language.
    """

    def __init__(self, file: Path) -> None:
        super().__init__()
        self._file = file
        self._prepared: Preparation | QgsProcessingException | None = None
        document = QDomDocument()
        document.setContent(file.read_bytes())
        self.loadVariant(_translated(QgsXmlUtils.readVariant(document.documentElement())))
        self.setSourceFilePath(str(file))  # or else a run is left out of QGIS's History
        self._pdfs_to_open: list[str] = []

    def name(self) -> str:
        return self._file.stem

    def groupId(self) -> str:
        return "models"

    def tags(self) -> list[str]:
        steps = (child.algorithm() for child in self.childAlgorithms().values())
        return [tag for step in steps if step for tag in step.tags()]

    def shortHelpString(self) -> str:
        return escape(self.helpContent()["ALG_DESC"], quote=False)

    def helpUrl(self) -> str:
        return _GUIDE_PAGES[self.name()].url

    def createInstance(self) -> Model:
        return type(self)(self._file)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> bool:
        """Prepare the inputs and check the outputs of the whole model, before any step runs.

        Otherwise a step could overwrite another's input, and would read its own input only when its
        turn came.
        """
        self._prepared = prepare(self, parameters, context, feedback)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> dict[str, Any]:
        prepared = self._prepared or prepare(self, parameters, context, feedback)
        self._prepared = None
        if isinstance(prepared, QgsProcessingException):
            raise prepared
        feedback = feedback or QgsProcessingFeedback()
        log = _DeferredWarnings(feedback)
        if feedback.isCanceled():
            log.cancel()
        try:
            values = self._for_steps(Job(self, prepared.parameters_for_steps(), context, feedback))
            results: dict[str, Any] = super().processAlgorithm(values, context, log)
        finally:
            prepared.close()
            log.release(self._is_log_hidden())
        if any(step.get("MEASURED") == 0 for step in results["CHILD_RESULTS"].values()):
            raise refusal("No parcel was measured. The warnings above say why.")
        self._pdfs_to_open = temporary_pdfs(parameters, results)
        return results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        """Open any temporary PDF, as a tool does. An empty result keeps those of the run."""
        open_for_dialog(self._pdfs_to_open, feedback)
        return {}

    def _for_steps(self, job: Job) -> dict[str, Any]:
        """Return the values that the steps are given."""
        return job.parameters

    def _is_log_hidden(self) -> bool:
        """Return whether the dialog stays on its parameters.

        It does in QGIS 3.22, which runs a model in the foreground.
        """
        is_in_foreground = bool(self.flags() & QgsProcessingModelAlgorithm.Flag.FlagNoThreading)
        return is_in_foreground and QgsApplication.platform() == "desktop"

    def editable_copy(self) -> QgsProcessingModelAlgorithm:
        """Return a copy that has no file, so that saving it cannot change the shipped model."""
        copy = QgsProcessingModelAlgorithm()
        copy.loadVariant(self.toVariant())
        for step in map(copy.childAlgorithm, copy.childAlgorithms()):
            # The designer shows an output's id, which here is not its label.
            step.setModelOutputs({out.description(): out for out in step.modelOutputs().values()})
        copy.updateDestinationParameters()
        return copy


class _ExchangeCheck(Model):
    """The model that checks an exchange file, with its outputs made fit for a batch.

    A model's file cannot hold these settings, since QGIS remakes its outputs from its steps'.
    """

    # The steps must write these layers, but a batch that wants only reports need not name them.
    _LAYERS = ("import:OUTPUT", "check:OUTPUT")

    def __init__(self, file: Path) -> None:
        super().__init__(file)
        for name in self._LAYERS:
            declared.optional(self.parameterDefinition(name))
        # QGIS takes a file that may be HTML for a web page, on which a batch ends in an error in 3.22.
        report = self.parameterDefinition("check:REPORT").clone()
        report.setCreateByDefault(True)
        self.removeParameter(report.name())
        self.addParameter(report, False)
        self.addOutput(QgsProcessingOutputFile(report.name(), report.description()))
        # A batch lists declared numbers in its summary.
        self.addOutput(QgsProcessingOutputNumber("check:ERRORS", tr("Errors")))
        self.addOutput(QgsProcessingOutputNumber("check:WARNINGS", tr("Warnings")))

    def _for_steps(self, job: Job) -> dict[str, Any]:
        unnamed = (name for name in self._LAYERS if not job.is_given(name))
        return {**job.parameters, **dict.fromkeys(unnamed, QgsProcessing.TEMPORARY_OUTPUT)}


def load_model(file: Path) -> Model:
    """Return the shipped model in a file."""
    return _ExchangeCheck(file) if file.stem == "exchangetocheck" else Model(file)


def _translated(value: Any, key: str = "") -> Any:
    """Return a model's variant with the texts under `TEXT_KEYS` translated, line by line."""
    if isinstance(value, dict):
        return {name: _translated(item, name) for name, item in value.items()}
    if isinstance(value, list):
        return [_translated(item, key) for item in value]
    if isinstance(value, str) and key in TEXT_KEYS:
        return "\n".join(map(look_up, value.splitlines()))
    return value
