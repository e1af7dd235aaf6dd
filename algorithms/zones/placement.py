"""What the zone algorithms share: SYSTEM and ZONE, where the layer lies, and the way to the datum."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from qgis.core import QgsProcessingException, QgsProcessingParameterDefinition

from ...geodesy.arrays import Array
from ...geodesy.longitudes import wrap
from ...geodesy.zones.numbering import PREFIX
from .. import parameters
from ..bounds import Bounds
from ..datums import choose_route
from ..extent import enclosing, feature_bounds, locate, point_bounds, stored_extent
from ..job import Job
from ..layer import Batch, Layer
from ..text import listed, refusal, tr
from .screening import screen
from .systems import REACH, Centred, Regions, Strips, System, Zone, system_names, zone_system

# From this many features on, a compact layer's stored extent stands in for reading it twice.
_LARGE_LAYER = 20_000
# Degrees by which neighbouring zones overlap on maps.
_OVERLAP = 0.5


def system_parameter() -> QgsProcessingParameterDefinition:
    return parameters.choice(
        "SYSTEM",
        tr("Coordinate system"),
        tr("The datum and the kind of zones. Those on the layer's datum work anywhere."),
        system_names(),
    )


def zone_parameter(help: str) -> QgsProcessingParameterDefinition:
    label = tr("Zone number, or the region's code")
    return parameters.not_negative(parameters.integer("ZONE", label, help))


class Placement:
    """A screened layer and its way to the chosen system's datum."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.layer = Layer(job)
        self.screening = screen(self.layer)
        self.source = self.screening.crs
        self.system = zone_system(System(job.choice("SYSTEM")), self.source)
        number = job.optional_integer("ZONE") if job.algorithm.parameterDefinition("ZONE") else None
        self.named_zone = None if number is None else self.system.zone(number)

        self._own_bounds = self._read_bounds()
        self.route = choose_route(job, self.source, self._likely_zone().crs, self._own_bounds)
        self.bounds = self._own_bounds
        if self.bounds and not self.source.shares_datum(self.system.datum):
            self.bounds = self._shifted(self.bounds)
        if self.bounds and not self.system.datum.territory.grown(1, 1).holds(self.bounds):
            self._warn_of_territory(self._swap_hint())

    def layer_zone(self) -> Zone:
        """The one zone for the whole layer: the one named, or that of the layer's middle."""
        if self.bounds is None:
            if self.named_zone:
                return self.named_zone
            raise refusal("The layer has no geometry from which to tell the zone. Enter the zone.")
        zone = self.named_zone or self._zone_for(self.bounds)
        offset = abs(float(wrap(self.bounds.middle[1] - zone.projection.central_meridian)))
        if offset > REACH:
            raise refusal(
                "The data lie {offset:.0f}° from the central meridian of {crs}; the limit is {limit}°. "
                "Leave the zone empty to have the data decide it.{hint}",
                offset=offset,
                crs=zone.crs.title,
                limit=REACH,
                hint=self._swap_hint(),
            )
        return zone

    def require_some_zone(self) -> None:
        """Refuse a layer that lies wholly where the system has no zones."""
        system, bounds = self.system, self.bounds
        if bounds and isinstance(system, Strips):
            entered = system.zoning.numbers_between(bounds.west, bounds.east)
            if not any(number in system.numbers for number in entered):
                self._zone_for(bounds)

    def locate(self, batch: Batch) -> tuple[Array, Array]:
        """Screen a batch and give its vertices' latitude and longitude on the system's datum."""
        self.screening.check(batch)
        return locate(batch, self.route)

    def project(
        self, batch: Batch, zone: Zone, latitude: Array, longitude: Array
    ) -> tuple[Array, Array]:
        """x and y of a batch's vertices in a zone. Features too far from it are rejected."""
        projection, vertices = zone.projection, batch.vertices
        if zone.crs is self.source:  # keep every bit of the coordinates
            northing, easting = vertices.y, vertices.x
        else:
            northing, easting = projection.to_grid(latitude, longitude)
        too_far = np.abs(wrap(longitude - projection.central_meridian)) > REACH
        reason = tr("No result: more than {limit}° from the central meridian.", limit=REACH)
        batch.reject(vertices.any(too_far), reason)
        if projection.false_easting > PREFIX:
            prefix = projection.false_easting // PREFIX * PREFIX
            strayed = ((easting < prefix) | (easting >= prefix + PREFIX)) & np.isfinite(longitude)
            reason = tr(
                "So far from the meridian, Y (east) no longer starts with the zone's number."
            )
            batch.remark(vertices.any(strayed), reason)
        if vertices.has_arcs.any() and not self.source.gauss_kruger:
            reason = tr(
                "Arcs are drawn anew through their three points, so their shape may change."
            )
            batch.remark(vertices.has_arcs, reason)
        return easting, northing

    def zone_numbers(self, batch: Batch, bounds: Array) -> Array:
        """Each feature's own zone, by the middle of its box; −1 where it has none.

        A system without numbers gives 0.
        """
        system, numbers = self.system, np.zeros(len(batch), dtype=int)
        if isinstance(system, Strips):
            numbers = system.zoning.number((bounds[0] + bounds[2]) / 2)
            reason = tr("No result: “{system}” has no zone here.", system=system.name)
            batch.reject(~np.isin(numbers, system.numbers), reason)
        elif isinstance(system, Regions):
            for index in np.flatnonzero(batch.good):
                try:
                    numbers[index] = system.zone_for(Bounds(*bounds[:, index])).number
                except QgsProcessingException:
                    found = system.describe(system.candidates(Bounds(*bounds[:, index])))
                    reason = tr(
                        "The region cannot be told. Candidates: {codes}.", codes=found or "—"
                    )
                    batch.reject(np.arange(len(batch)) == index, reason)
        return np.where(batch.good, numbers, -1)

    def zone(self, number: int) -> Zone:
        """The zone for a number that `zone_numbers` gave."""
        return self.layer_zone() if isinstance(self.system, Centred) else self.system.zone(number)

    def report_fit(self, zone: Zone, bounds: Bounds | None) -> None:
        """Say when the data span several zones or lie outside the one they were put in."""
        system = self.system
        if bounds is None:
            return
        if isinstance(system, Regions):
            if not system.box(zone).holds(bounds):
                self.job.warn(tr("The data reach beyond the region of {crs}.", crs=zone.crs.title))
            return
        half_width = 3.0
        if isinstance(system, Strips):
            half_width = system.zoning.width / 2
            numbers = system.zoning.numbers_between(bounds.west, bounds.east)
            if len(numbers) > 1:
                self.job.warn(
                    tr(
                        "The data span zones {zones}, and all go into zone {zone}. “Split by zone” "
                        "puts each feature in its own.",
                        zones=listed(numbers),
                        zone=zone.number,
                    )
                )
            elif numbers != [zone.number]:
                self.job.warn(
                    tr("The data lie in zone {own}, not {zone}.", own=numbers[0], zone=zone.number)
                )
        meridian = zone.projection.central_meridian
        reach = float(np.abs(wrap(np.array([bounds.west, bounds.east]) - meridian)).max())
        if reach > half_width + _OVERLAP:
            self.job.warn(
                tr(
                    "The data lie far outside the zone: up to {reach:.1f}° from its central "
                    "meridian, where a zone ends at {half_width:g}°.",
                    reach=reach,
                    half_width=half_width,
                )
            )

    @cached_property
    def outline(self) -> tuple[Array, Array] | None:
        """x and y of points round the stored extent, if it may stand in for reading the features."""
        extent = stored_extent(self.layer)
        is_at_home = self.screening.expected.home.holds(extent).all()
        if self.layer.count < _LARGE_LAYER or not is_at_home or isinstance(self.system, Regions):
            return None
        west, south, east, north = extent[:, 0]
        x, y = np.array(
            np.meshgrid(np.linspace(west, east, 5), np.linspace(south, north, 5))
        ).reshape(2, -1)
        latitude, longitude = self.source.to_geographic(x, y)
        places = Bounds(*np.array([longitude, latitude] * 2))
        is_inside = self.system.datum.territory.grown(1, 1).holds(places).all()
        return (x, y) if is_inside and np.ptp(longitude) < REACH else None

    def _read_bounds(self) -> Bounds | None:
        """The box of the usable features, on the layer's own datum."""
        layer, source = self.layer, self.source
        if self.outline is not None:
            return point_bounds(*source.to_geographic(*self.outline))
        parts = []
        for batch in layer.shapes(quiet=True):
            self.screening.check(batch)
            parts.append(feature_bounds(batch, *locate(batch, source)))
        boxes = np.hstack([np.empty((4, 0)), *parts])
        territory = self.system.datum.territory.grown(1, 1)
        inside = territory.holds(Bounds(*boxes))
        if inside.any() and (~inside & np.isfinite(boxes[0])).any():
            self._warn_of_territory()
            return enclosing([boxes[:, inside]])  # a stray feature must not decide the zone
        return enclosing([boxes])

    def _warn_of_territory(self, hint: str = "") -> None:
        datum = self.system.datum.geographic.name
        self.job.warn(tr("The data reach beyond the territory of {datum}.", datum=datum) + hint)

    def _likely_zone(self) -> Zone:
        """The zone before the datum is shifted: QGIS's choice of operation depends on it."""
        if self.named_zone:
            return self.named_zone
        system, bounds = self.system, self._own_bounds
        if (
            bounds
            and isinstance(system, Strips)
            and system.zoning.number(bounds.middle[1]) in system.numbers
        ):
            return system.zone_for(bounds)
        return Zone(None, self.system.datum.geographic)

    def _zone_for(self, bounds: Bounds) -> Zone:
        try:
            return self.system.zone_for(bounds)
        except QgsProcessingException as error:
            raise QgsProcessingException(str(error) + self._swap_hint()) from None

    def _shifted(self, bounds: Bounds) -> Bounds:
        latitude, longitude = np.array([bounds.middle]).T
        moved = self.route.to_geographic(*self.source.from_geographic(latitude, longitude))
        north, east = np.nan_to_num([moved[0] - latitude, wrap(moved[1] - longitude)])[:, 0]
        return Bounds(
            bounds.west + east, bounds.south + north, bounds.east + east, bounds.north + north
        )

    def _swap_hint(self) -> str:
        """In a worldwide geographic system, only the target tells that the axes are swapped."""
        bounds, territory = self._own_bounds, self.system.datum.territory
        if bounds is None or not self.source.is_geographic or territory.holds(bounds):
            return ""
        if not territory.holds(Bounds(bounds.south, bounds.west, bounds.north, bounds.east)):
            return ""
        return " " + tr(
            "It may be that latitude and longitude are swapped: the other way round the data would "
            "fit. “Repair coordinates” can swap them."
        )
