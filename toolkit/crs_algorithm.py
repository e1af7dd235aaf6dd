"""Saving a coordinate system to QGIS's user-defined ones, and the base of algorithms that do so."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from .algorithm import Algorithm, Results
from .crs import Crs
from .job import Job, parameters
from .text import refusal, tr


def save_parameter() -> Any:
    """Return the check box SAVE, which `CrsAlgorithm.save_after_run` reads."""
    help = tr("Keeps it among the user-defined systems, from which a layer can be assigned it.")
    return parameters.flag("SAVE", tr("Add to QGIS's list of systems"), help)


class CrsAlgorithm(Algorithm):
    """An algorithm that makes a coordinate system, and can add it to QGIS's list."""

    _to_save: Crs | None = None

    def save_after_run(self, job: Job, crs: Crs | None) -> None:
        """Have `crs` added to QGIS's list after the run, if `save_parameter` is ticked."""
        is_wanted = job.flag("SAVE")
        self._to_save = crs if is_wanted else None
        if is_wanted and crs is None:
            job.log.warn(
                tr("This run gives no coordinate system, so none is added to QGIS's list.")
            )

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> Results:
        """Save the system, here because QGIS's list belongs to the main thread.

        An empty result makes QGIS keep the results of the run.
        """
        if self._to_save is not None:
            _save(self._to_save, feedback or QgsProcessingFeedback())
        return {}


class SaveOutcome(NamedTuple):
    """The messages for the user about a system that has been added to QGIS's list."""

    message: str
    warning: str  # empty if there is none


def add_to_user_systems(crs: Crs, name: str) -> SaveOutcome:
    """Add a system to the user-defined ones, unless it is there. Call it only on the main thread."""
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    same_name = [entry for entry in registry.userCrsList() if entry.name == name]
    identical_ids = [entry.id for entry in same_name if entry.wkt == crs.wkt]
    number = identical_ids[0] if identical_ids else registry.addUserCrs(crs.qgis, name)
    if number < 0:
        raise refusal("QGIS could not write to its database of user systems.")
    warning = ""
    if len(same_name) > len(identical_ids):
        warning = tr(
            "The list has another system of this name with a different key, and layers that "
            "were assigned it keep it. Choose the new one by its number."
        )
    return SaveOutcome(tr("Saved as USER:{number}.", number=str(number)), warning)


def _save(crs: Crs, feedback: QgsProcessingFeedback) -> None:
    """Save a system and log the outcome. A failure is logged too: QGIS would swallow an exception."""
    try:
        outcome = add_to_user_systems(crs, crs.name)
    except QgsProcessingException as error:
        feedback.reportError(str(error))
        return
    feedback.pushInfo(outcome.message)
    if outcome.warning:
        feedback.pushWarning(outcome.warning)
