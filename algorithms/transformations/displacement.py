"""The check that common points are really in the two systems that the user names.

Points in one zone that are given as another's fit perfectly, as the fit absorbs the difference.
"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...toolkit.crs import Crs, unlogged_route
from ...toolkit.job import Log
from ...toolkit.text import refusal, tr
from .fit import CommonPoints

_WARNING_DISTANCE = 100  # metres; no old network errs by so much
_REFUSAL_DISTANCE = 2000  # metres; no two datums that PROJ confuses differ by so much


def check_displacement(
    log: Log, points: CommonPoints, source: Crs, target: Crs, *, is_saved: bool
) -> None:
    """Warn if the points lie far from where the standard conversion puts them.

    Refuse the run if they lie very far and `is_saved` says that the shift field goes to a file.
    """
    distance = _displacement(points, source, target)
    if not distance > _WARNING_DISTANCE:
        return
    warning = tr(
        "The common points lie {distance:.0f} m from where the standard conversion from "
        "{source} to {target} puts them. Check that these are the points' true systems "
        "and zones, and that X and Y are not swapped.",
        distance=distance,
        source=source.title,
        target=target.title,
    )
    if distance > _REFUSAL_DISTANCE and is_saved:
        raise refusal("The field is not saved. {finding}", finding=warning)
    log.warn(warning)


def _displacement(points: CommonPoints, source: Crs, target: Crs) -> float:
    """Return the median distance in metres from the converted source points to their targets."""
    latitude, longitude = target.to_geographic(points.source.real, points.source.imag)
    in_source = source.from_geographic(latitude, longitude)
    route = unlogged_route(source, target.geographic, QgsCoordinateTransformContext())
    northing, easting = target.from_geographic(*route.to_geographic(*in_source))
    return float(np.median(np.abs(northing + 1j * easting - points.target)))
