"""Checking that the coordinates of an input layer, or of a file's points, fit their system."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable

import numpy as np
from qgis.core import QgsProcessingParameterBoolean

from ...geodesy.arrays import Array
from ...geodesy.boxes import Box
from ..crs import CoordinateCheck, Crs, FeatureIssue, expectations
from ..job import Job, Log, parameters
from ..text import refusal, tr
from .layer import Batch, Layer


class LayerCheck(CoordinateCheck):
    """A check of a layer's coordinates that is applied to each batch as it is read."""

    def check(self, batch: Batch) -> None:
        """Reject, or warn of, each feature of a batch whose coordinates do not fit the system."""
        batch.add_issues(self.feature_issues(batch.vertices.boxes, batch.vertices.counts))


def trust_parameter() -> QgsProcessingParameterBoolean:
    """Return the check box TRUST_CRS, which lets likely mistakes pass. See `is_trusted`."""
    return parameters.advanced(
        parameters.flag(
            parameters.TRUST_CRS,
            tr("Trust the coordinate system"),
            tr(
                "Go on although the coordinates look like a known mistake: swapped axes, a missing "
                "or foreign zone prefix, or degrees. For data that truly lie far outside their zone."
            ),
        )
    )


def is_trusted(job: Job) -> bool:
    """Return the value of `trust_parameter`, or of `trust_point_parameter`."""
    return job.flag(parameters.TRUST_CRS)


def check_layer(layer: Layer, is_trusted: bool) -> LayerCheck:
    """Check a layer's coordinates as a whole, and return the check for its batches.

    A layer that is wrong as a whole is refused. Each feature's box is read only if the layer's
    extent leaves the system's usual one.
    """
    crs = Crs.of(layer.source.sourceCrs())
    boxes = layer.extent
    if not expectations(crs).usual.holds(boxes):
        boxes = feature_boxes(layer)
    check = LayerCheck(crs, boxes, is_trusted)
    # The window's layers come from its importer, which has told of any doubt about X and Y.
    may_be_swapped = not crs.is_geographic and not layer.log.parcel_field
    if warning := check.check_whole_layer():
        layer.log.warn(warning)
    elif may_be_swapped and (swap_warning := check.swap_warning()):
        layer.log.info(swap_warning)
    return check


def check_points(
    log: Log,
    crs: Crs,
    northing: Array,
    easting: Array,
    name: Callable[[int], str],
    is_trusted: bool,
    remedy: str = "",
) -> None:
    """Check the points of a file or a table as `point_issues` does, and refuse any wrong one."""
    refuse_wrong_points(point_issues(log, crs, northing, easting, name, is_trusted, remedy), name)


def refuse_wrong_points(issues: Iterable[FeatureIssue], name: Callable[[int], str]) -> None:
    """Raise the first fatal issue of `point_issues`, with the name of its first point."""
    for which, reason, is_fatal in issues:
        if is_fatal:
            raise refusal("{label}: {fault}", label=name(int(which.argmax())), fault=reason)


def point_errors(
    log: Log,
    crs: Crs,
    northing: Array,
    easting: Array,
    name: Callable[[int], str],
    is_trusted: bool,
) -> dict[int, str]:
    """Check points as `point_issues` does, and return the error of each wrong one, by index."""
    issues = point_issues(log, crs, northing, easting, name, is_trusted)
    fatal = (issue for issue in issues if issue.is_fatal)
    return {at: issue.reason for issue in fatal for at in np.flatnonzero(issue.which).tolist()}


def point_issues(
    log: Log,
    crs: Crs,
    northing: Array,
    easting: Array,
    name: Callable[[int], str],
    is_trusted: bool,
    remedy: str = "",
) -> list[FeatureIssue]:
    """Return the issues that concern some point, and log those that are only warnings.

    Points that are wrong as a whole are refused, with `remedy` as the advice. `name` returns the
    name of the point at an index.
    """
    boxes = Box.at(northing, easting)
    check = CoordinateCheck(crs, boxes, is_trusted)
    remedy = remedy or tr("Choose the right system, or correct the points.")
    if warning := check.check_whole_layer(remedy):
        log.warn(warning)
    vertex_counts = np.ones(len(northing), dtype=int)
    issues = [issue for issue in check.feature_issues(boxes, vertex_counts) if issue.which.any()]
    for which, reason, is_fatal in issues:
        if not is_fatal:
            warn_of_points(log, reason, which, name)
    return issues


def warn_of_points(log: Log, reason: str, which: Array, name: Callable[[int], str]) -> None:
    """Log one warning for the points in the mask `which`, with their count and the first's name."""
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
    """Return the bounding box of each of a layer's features."""
    return Box.together(batch.vertices.boxes for batch in layer.shapes(is_quiet=True))
