"""Whether common points agree with their two systems.

Points in one zone that are given as another's fit perfectly, as the fit takes up the difference.
"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...toolkit.crs import Crs, plain_route
from ...toolkit.job import Job
from ...toolkit.text import refusal, tr
from .fit import CommonPoints

# Metres. No old network errs by the first, and no two datums that PROJ confuses differ by the second.
_DOUBTFUL = 100
_IMPOSSIBLE = 2000


def check_displacement(job: Job, points: CommonPoints, source: Crs, target: Crs) -> None:
    """Warn of points far from where the stock shift puts them, and refuse to save such a field."""
    distance = _displacement(points, source, target)
    if not distance > _DOUBTFUL:
        return
    finding = tr(
        "The common points lie {distance:.0f} m from where the standard conversion from "
        "{source} to {target} puts them. Check that these are the points' true systems "
        "and zones.",
        distance=distance,
        source=source.title,
        target=target.title,
    )
    if distance > _IMPOSSIBLE and (job.is_given("FIELD") or job.is_given("NTV2")):
        raise refusal("The field is not saved. {finding}", finding=finding)
    job.log.warn(finding)


def _displacement(points: CommonPoints, source: Crs, target: Crs) -> float:
    latitude, longitude = target.to_geographic(points.source.real, points.source.imag)
    own = source.from_geographic(latitude, longitude)
    route = plain_route(source, target.geographic, QgsCoordinateTransformContext())
    northing, easting = target.from_geographic(*route.to_geographic(*own))
    return float(np.median(np.abs(northing + 1j * easting - points.target)))
