"""Choosing for a layer its way to a system's datum, and its zone there."""

from __future__ import annotations

from typing import cast

import numpy as np
from qgis.core import QgsProcessingException

from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds
from ...geodesy.longitudes import wrap
from ..crs import REACH, Centred, Crs, Strips, System, Zone, zone_system
from ..inputs import Batch, Layer, locate, screen
from ..job import Job, choose_route, open_shift_field
from ..text import refusal, tr
from .location import locate_layer
from .zone_parameters import ZoneChoice, named_zone


class Placement:
    """A run's screened input and the chosen system. `bounds` are the data's on that system's datum."""

    def __init__(self, job: Job, layer: Layer, choice: ZoneChoice, trusted: bool) -> None:
        self.log = job.log
        field = open_shift_field(choice.shift_field_path, choice.operation)
        self.layer = layer
        self.screening = screen(layer, trusted)
        self.source = self.screening.crs
        self.system = zone_system(cast(System, choice.system), self.source)
        self.named_zone = named_zone(choice, self.system)
        self.changes_datum = not self.source.shares_datum(self.system.datum)

        self.location = locate_layer(self.layer, self.screening, self.system)
        if self.location.has_strays:
            self._warn_of_territory()
        self.route = choose_route(
            job, self.source, self._likely_crs(), self.location.bounds, choice.operation, field
        )
        self.bounds = self.location.bounds
        if self.bounds and self.route.field:  # what gets no result must not decide the zone
            self.bounds = self.route.field.clip(self.bounds)
        if self.bounds and self.changes_datum:
            self.bounds = self._shifted(self.bounds)
        if self.bounds and not self.system.territory.holds(self.bounds):
            self._warn_of_territory(self._swap_hint())

    def layer_zone(self) -> Zone:
        """The one zone for the whole layer: the one named, or that of the layer's middle."""
        if self.bounds is None:
            if self.named_zone:
                return self.named_zone
            raise refusal("The layer has no geometry from which to tell the zone. Enter the zone.")
        zone = self.named_zone or self._zone_for(self.bounds)
        offset = abs(float(wrap(self.bounds.middle_longitude - zone.projection.central_meridian)))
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
        system = self.system
        bounds = self.bounds
        if bounds and isinstance(system, Strips):
            entered = system.zoning.numbers_between(bounds.west, bounds.east)
            if not any(number in system.numbers for number in entered):
                self._zone_for(bounds)

    def locate(self, batch: Batch) -> tuple[Array, Array]:
        """Screen a batch and give its vertices' latitude and longitude on the system's datum."""
        self.screening.check(batch)
        return locate(batch, self.route)

    def zone(self, number: int) -> Zone:
        """The zone for a number that `zone_numbers` gave."""
        return self.layer_zone() if isinstance(self.system, Centred) else self.system.zone(number)

    def _warn_of_territory(self, hint: str = "") -> None:
        datum = self.system.datum.geographic.name
        self.log.warn(tr("The data reach beyond the territory of {datum}.", datum=datum) + hint)

    def _likely_crs(self) -> Crs:
        """The zone before the datum is shifted: QGIS's choice of operation depends on it."""
        if self.named_zone:
            return self.named_zone.crs
        system = self.system
        bounds = self.location.bounds
        if bounds and isinstance(system, Strips):
            number = system.zoning.number(bounds.middle_longitude)
            if number in system.numbers:
                return system.zone_for(bounds).crs
        return system.datum.geographic

    def _zone_for(self, bounds: Bounds) -> Zone:
        try:
            return self.system.zone_for(bounds)
        except QgsProcessingException as error:
            raise QgsProcessingException(str(error) + self._swap_hint()) from None

    def _shifted(self, bounds: Bounds) -> Bounds:
        """The box moved as the route moves its middle; unmoved if that is outside a field."""
        latitude = np.array([bounds.middle_latitude])
        longitude = np.array([bounds.middle_longitude])
        middle = self.source.from_geographic(latitude, longitude)
        moved_latitude, moved_longitude = self.route.to_geographic(*middle)
        (north,) = np.nan_to_num(moved_latitude - latitude)
        (east,) = np.nan_to_num(wrap(moved_longitude - longitude))
        return Bounds(
            bounds.west + east, bounds.south + north, bounds.east + east, bounds.north + north
        )

    def _swap_hint(self) -> str:
        """In a worldwide geographic system, only the target tells that the axes are swapped."""
        bounds = self.location.bounds
        territory = self.system.datum.territory
        if bounds is None or not self.source.is_geographic or territory.holds(bounds):
            return ""
        swapped = Bounds(west=bounds.south, south=bounds.west, east=bounds.north, north=bounds.east)
        if not territory.holds(swapped):
            return ""
        return " " + tr(
            "It may be that latitude and longitude are swapped: the other way round the data would "
            "fit. “Repair coordinates” can swap them."
        )
