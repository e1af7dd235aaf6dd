"""What the log says of how well data suit the zone that they were put in."""

from __future__ import annotations

import numpy as np

from ...geodesy.bounds import Bounds
from ...geodesy.longitudes import wrap
from ..crs import Regions, Strips, Zone, ZoneSystem
from ..job import Log
from ..text import listed, tr

# Degrees: half a zone that has no borders of its own, and how far zones overlap on maps.
_USUAL_HALF_WIDTH = 3.0
_OVERLAP = 0.5


def report_fit(log: Log, system: ZoneSystem, zone: Zone, bounds: Bounds | None) -> None:
    """Say when the data span several zones or lie outside the one they were put in."""
    if bounds is None:
        return
    if isinstance(system, Regions):
        if not system.box(zone).holds(bounds):
            log.warn(tr("The data reach beyond the region of {crs}.", crs=zone.crs.title))
        return
    half_width = _USUAL_HALF_WIDTH
    if isinstance(system, Strips):
        half_width = system.zoning.width / 2
        numbers = system.zoning.numbers_between(bounds.west, bounds.east)
        if len(numbers) > 1:
            log.warn(
                tr(
                    "The data span zones {zones}, and all go into zone {zone}. “Split by zone” "
                    "puts each feature in its own.",
                    zones=listed(numbers),
                    zone=zone.number,
                )
            )
        elif numbers != [zone.number]:
            log.warn(
                tr("The data lie in zone {own}, not {zone}.", own=numbers[0], zone=zone.number)
            )
    meridian = zone.projection.central_meridian
    reach = float(np.abs(wrap(np.array([bounds.west, bounds.east]) - meridian)).max())
    if reach > half_width + _OVERLAP:
        log.warn(
            tr(
                "The data lie far outside the zone: up to {reach:.1f}° from its central "
                "meridian, where a zone ends at {half_width:g}°.",
                reach=reach,
                half_width=half_width,
            )
        )
