"""The zone of each feature in a batch, and the projection of the batch into a zone."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingException

from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds
from ...geodesy.longitudes import wrap
from ...geodesy.zones.numbering import loses_prefix
from ..crs import MAX_MERIDIAN_OFFSET, Crs, Regions, Strips, Zone, ZoneSystem
from ..inputs import Batch
from ..text import tr

NO_ZONE = -1


def zone_numbers(system: ZoneSystem, batch: Batch, bounds: Bounds) -> Array:
    """Return each feature's zone number, by the middle of its bounds.

    A feature that has no zone is rejected, and every rejected feature gets `NO_ZONE`. A system
    without numbered zones gives 0.
    """
    numbers = np.zeros(len(batch), dtype=int)
    if isinstance(system, Strips):
        numbers = system.zoning.number((bounds.west + bounds.east) / 2)
        reason = tr("No result: “{system}” has no zone here.", system=system.name)
        batch.reject(~np.isin(numbers, system.numbers), reason)
    elif isinstance(system, Regions):
        for index in np.flatnonzero(batch.is_good):
            try:
                numbers[index] = system.zone_for(bounds.take(index)).number
            except QgsProcessingException:
                codes = system.describe(system.candidates(bounds.take(index)))
                reason = tr("The region cannot be told. Candidates: {codes}.", codes=codes or "—")
                batch.reject(np.arange(len(batch)) == index, reason)
    return np.where(batch.is_good, numbers, NO_ZONE)


def project(
    batch: Batch, source: Crs, zone: Zone, latitude: Array, longitude: Array
) -> tuple[Array, Array]:
    """Return the northings and eastings of a batch's vertices in a zone.

    Features too far from the central meridian are rejected.
    """
    projection = zone.projection
    vertices = batch.vertices
    if zone.crs == source:  # a round trip would change the last bits
        northing = vertices.northing
        easting = vertices.easting
    else:
        northing, easting = projection.to_grid(latitude, longitude)
    is_too_far = np.abs(wrap(longitude - projection.central_meridian)) > MAX_MERIDIAN_OFFSET
    reason = tr(
        "No result: more than {limit}° from the central meridian.", limit=MAX_MERIDIAN_OFFSET
    )
    batch.reject(vertices.any(is_too_far), reason)
    reason = tr("So far from the meridian, Y (east) no longer starts with the zone's number.")
    batch.warn(vertices.any(loses_prefix(projection, easting) & np.isfinite(longitude)), reason)
    if vertices.has_arcs.any() and not source.gauss_kruger:
        reason = tr("Arcs are drawn anew through their three points, so their shape may change.")
        batch.warn(vertices.has_arcs, reason)
    return northing, easting
