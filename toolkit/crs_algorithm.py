"""The base of the algorithms that can add the system that they make to QGIS's list."""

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
    return parameters.flag(
        "SAVE",
        tr("Add to QGIS's list of systems"),
        tr("Keeps it among the user-defined systems, from which a layer can be assigned it."),
    )


class SystemMaker(Algorithm):
    _to_save: Crs | None = None

    def offer(self, job: Job, crs: Crs | None) -> None:
        """Have the system listed after the run, if `SAVE` asks for that."""
        is_wanted = job.flag("SAVE")
        self._to_save = crs if is_wanted else None
        if is_wanted and crs is None:
            job.log.warn(
                tr("This run gives no coordinate system, so none is added to QGIS's list.")
            )

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> Results:
        """QGIS's list of systems belongs to the main thread. An empty result keeps the run's own."""
        if self._to_save is not None:
            _save(self._to_save, feedback or QgsProcessingFeedback())
        return {}


class Listing(NamedTuple):
    """What to tell the user of a system that is now in QGIS's list."""

    news: str
    caution: str  # or an empty text


def add_to_user_systems(crs: Crs, name: str) -> Listing:
    """Put a system among the user's own, once. For the main thread alone."""
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    namesakes = [entry for entry in registry.userCrsList() if entry.name == name]
    twins = [entry.id for entry in namesakes if entry.wkt == crs.wkt]
    number = twins[0] if twins else registry.addUserCrs(crs.qgis, name)
    if number < 0:
        raise refusal("QGIS could not write to its database of user systems.")
    caution = ""
    if len(namesakes) > len(twins):
        caution = tr(
            "The list has another system of this name with a different key, and layers that "
            "were assigned it keep it. Choose the new one by its number."
        )
    return Listing(tr("Saved as USER:{number}.", number=str(number)), caution)


def _save(crs: Crs, feedback: QgsProcessingFeedback) -> None:
    """QGIS would swallow an exception raised here."""
    try:
        listing = add_to_user_systems(crs, crs.name)
    except QgsProcessingException as error:
        feedback.reportError(str(error))
        return
    feedback.pushInfo(listing.news)
    if listing.caution:
        feedback.pushWarning(listing.caution)
