"""Screening what a run reads: a layer, or the points of a file."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsProcessingParameterBoolean

from ...geodesy.arrays import Array
from ...geodesy.boxes import Box
from ..crs import Crs, Screening, expectations
from ..job import Job, Log, parameters
from ..text import refusal, tr
from .layer import Batch, Layer


class LayerScreening(Screening):
    def check(self, batch: Batch) -> None:
        """Note what is amiss with each feature."""
        batch.note(self.findings(batch.vertices.boxes, batch.vertices.counts))


def trust_parameter() -> QgsProcessingParameterBoolean:
    return parameters.advanced(
        parameters.flag(
            "TRUST_CRS",
            tr("Trust the layer's coordinate system"),
            tr(
                "Go on although the coordinates look like a known mistake: swapped axes, a missing "
                "or foreign zone prefix, or degrees. For data that truly lie far outside their zone."
            ),
        )
    )


def is_trusted(job: Job) -> bool:
    """Return the value of `trust_parameter`."""
    return job.flag("TRUST_CRS")


def screen(layer: Layer, trusted: bool) -> LayerScreening:
    """Screen the input. Its extent settles the usual case."""
    crs = Crs.of(layer.source.sourceCrs())
    boxes = layer.extent
    if not expectations(crs).home.holds(boxes):
        boxes = feature_boxes(layer)
    screening = LayerScreening(crs, boxes, trusted)
    if warning := screening.verdict():
        layer.log.warn(warning)
    elif not crs.is_geographic and (remark := screening.unseen_swap()):
        layer.log.info(remark)
    return screening


def screen_points(
    log: Log,
    crs: Crs,
    northing: Array,
    easting: Array,
    name: Callable[[int], str],
    trusted: bool,
    remedy: str = "",
) -> None:
    """For the points of a file or a table, where each one counts: a wrong one stops the run."""
    misplaced = misplaced_points(log, crs, northing, easting, name, trusted, remedy)
    if misplaced:
        index, reason = next(iter(misplaced.items()))
        raise refusal("{label}: {fault}", label=name(index), fault=reason)


def misplaced_points(
    log: Log,
    crs: Crs,
    northing: Array,
    easting: Array,
    name: Callable[[int], str],
    trusted: bool,
    remedy: str = "",
) -> dict[int, str]:
    """The reason for each point that cannot be right. Points that are wrong as a whole are refused."""
    boxes = Box.at(northing, easting)
    screening = Screening(crs, boxes, trusted)
    warning = screening.verdict(remedy or tr("Choose the right system, or correct the points."))
    if warning:
        log.warn(warning)
    misplaced: dict[int, str] = {}
    for which, reason, is_fatal in screening.findings(boxes, np.ones(len(northing), dtype=int)):
        if is_fatal:
            misplaced.update(dict.fromkeys(np.flatnonzero(which).tolist(), reason))
        else:
            warn_of_points(log, reason, which, name)
    return misplaced


def warn_of_points(log: Log, reason: str, which: Array, name: Callable[[int], str]) -> None:
    if which.any():
        log.warn(
            tr(
                "{reason} Points: {count}, first: {first}.",
                reason=reason,
                count=which.sum(),
                first=name(int(which.argmax())),
            )
        )


def feature_boxes(layer: Layer) -> Box:
    return Box.together(batch.vertices.boxes for batch in layer.shapes(quiet=True))
