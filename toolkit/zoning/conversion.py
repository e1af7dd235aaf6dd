"""The conversion of a layer to a chosen system: the datum operation, and the choice of the zone."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingException

from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds, enclosing
from ...geodesy.longitudes import wrap
from ..crs import MAX_MERIDIAN_OFFSET, Centred, Crs, Single, Strips, Zone
from ..inputs import Batch, Layer, LayerCheck, check_layer, feature_bounds, to_geographic
from ..job import Job, choose_route, open_shift_field
from ..outputs import Origin, conversion_from
from ..text import refusal, tr
from .zone_parameters import ZoneChoice, chosen_zones


class ZoneConversion:
    """A checked input layer, the chosen zone system, and the route to that system's datum.

    `source` is the layer's CRS, and `named_zone` the zone or system that the user named. `bounds`
    enclose the data on the system's datum, and are None if no feature is usable.
    `choice.system` must not be None: a caller that keeps the layer's system converts nothing.
    """

    def __init__(self, job: Job, layer: Layer, choice: ZoneChoice, is_trusted: bool) -> None:
        self.log = job.log
        shift_field = open_shift_field(choice.shift_field_path, choice.operation)
        self.layer = layer
        self.coordinate_check: LayerCheck = check_layer(layer, is_trusted)
        self.source = self.coordinate_check.crs
        self.system, self.named_zone = chosen_zones(choice, self.source)
        self._is_target_given = isinstance(choice.system, Crs)
        self.changes_datum = not self.source.shares_datum(self.system.datum)

        self.bounds = self._source_bounds = self._read_bounds()
        target = self._provisional_crs()
        self.route = choose_route(
            job, self.source, target, self._source_bounds, choice.operation, shift_field
        )
        if self.route.shift_field and not self.changes_datum:
            if self.named_zone is None:  # the data could decide for the layer's own zone
                raise refusal("A field within one datum leads into one zone. Enter that zone.")
            self.changes_datum = True  # the points move, with the field's error, as if it did
        if self.bounds and self.route.shift_field:  # features outside it must not decide the zone
            self.bounds = self.route.shift_field.clip(self.bounds)
        if self.bounds and self.changes_datum:
            self.bounds = self._shifted(self.bounds)
        if self.bounds and not self.system.territory.holds(self.bounds):
            self._warn_of_territory(self._swap_hint())

    def layer_zone(self) -> Zone:
        """Return the one zone for the whole layer: the named one, or that of the layer's middle."""
        if self.bounds is None:
            if self.named_zone:
                return self.named_zone
            raise refusal("The layer has no geometry from which to tell the zone. Enter the zone.")
        zone = self.named_zone or self._zone_for(self.bounds)
        if zone.crs.gauss_kruger is None:
            return zone
        offset = abs(float(wrap(self.bounds.middle_longitude - zone.projection.central_meridian)))
        if offset > MAX_MERIDIAN_OFFSET and self._is_target_given:
            raise refusal(
                "The data lie too far from {crs} to be projected. Choose another target system.{hint}",
                crs=zone.crs.title,
                hint=self._swap_hint(),
            )
        if offset > MAX_MERIDIAN_OFFSET:
            raise refusal(
                "The data lie {offset:.0f}° from the central meridian of {crs}; the limit is {limit}°. "
                "Leave the zone empty to have the data decide it.{hint}",
                offset=offset,
                crs=zone.crs.title,
                limit=MAX_MERIDIAN_OFFSET,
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
                self._zone_for(bounds)  # raises the refusal

    def locate(self, batch: Batch) -> tuple[Array, Array]:
        """Check a batch, and return its vertices' latitude and longitude on the system's datum."""
        self.coordinate_check.check(batch)
        return to_geographic(batch, self.route)

    def zone(self, number: int) -> Zone:
        """Return the zone for a number that `zone_numbers` gave."""
        has_one_zone = isinstance(self.system, (Centred, Single))
        return self.layer_zone() if has_one_zone else self.system.zone(number)

    def _read_bounds(self) -> Bounds | None:
        """Return the bounds of the usable features, on the layer's own datum.

        If only some features lie outside the system's territory, warn and leave those out, so that
        an outlier does not decide the zone.
        """
        inside = []
        outside = []
        for batch in self.layer.shapes(is_quiet=True):
            self.coordinate_check.check(batch)
            boxes = feature_bounds(batch, *to_geographic(batch, self.source))
            is_inside = self.system.territory.holds(boxes)
            inside.append(boxes.take(is_inside))
            outside.append(boxes.take(~is_inside))
        inside_bounds = enclosing(inside)
        outside_bounds = enclosing(outside)
        if inside_bounds and outside_bounds:
            self._warn_of_territory()
        return inside_bounds or outside_bounds

    def _warn_of_territory(self, hint: str = "") -> None:
        datum = self.system.datum.geographic.name
        self.log.warn(tr("The data reach beyond the territory of {datum}.", datum=datum) + hint)

    def _provisional_crs(self) -> Crs:
        """Return the likely target CRS, judged from the bounds before the datum shift.

        It is needed this early because QGIS's choice of the operation depends on the target.
        """
        if self.named_zone:
            return self.named_zone.crs
        system = self.system
        bounds = self._source_bounds
        if bounds and isinstance(system, Strips):
            number = system.zoning.number(bounds.middle_longitude)
            if number in system.numbers:
                return system.zone_for(bounds).crs
        return system.datum.geographic

    def _zone_for(self, bounds: Bounds) -> Zone:
        """Return the zone for data within `bounds`, adding `_swap_hint` to a refusal."""
        try:
            return self.system.zone_for(bounds)
        except QgsProcessingException as error:
            raise QgsProcessingException(str(error) + self._swap_hint()) from None

    def _shifted(self, bounds: Bounds) -> Bounds:
        """Return bounds shifted as the route shifts their middle.

        They stay as they are if the middle lies outside the route's shift field.
        """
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
        """Return a sentence to append if latitude and longitude seem swapped, or else "".

        A worldwide geographic CRS allows either order, so only the target's territory shows a swap.
        """
        bounds = self._source_bounds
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


def conversion_origin(conversion: ZoneConversion, zone: Zone) -> Origin:
    """Return what the conversion adds to a layer's origin: nothing, if it is in the zone already."""
    if zone.crs == conversion.source:
        return Origin()
    origin = conversion_from(conversion.source, conversion.route)
    error = zone.crs.fit_error
    if error is None:
        return origin
    fitted = tr(
        "The system {crs} was fitted to common points, with a leave-one-out RMS error of "
        "{error:.3f} m.",
        crs=zone.crs.title,
        error=error,
    )
    return origin + Origin.of_move(fitted, error)


def datum_origin(conversion: ZoneConversion) -> Origin:
    """Return what a conversion into several zones adds to an origin: nothing, if the datum stays."""
    is_moved = conversion.changes_datum
    return conversion_from(conversion.source, conversion.route) if is_moved else Origin()
