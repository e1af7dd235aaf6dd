"""The operations that PROJ knows between two datums, told apart by where they put the data."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsProject

from ...geodesy.bounds import Bounds
from ...geodesy.longitudes import wrap
from ..text import refusal
from .crs import ETRF_2000, PULKOVO_1942, UCS_2000, WGS_84, Crs, make_transform
from .datum_operation import Operation, describe_operation, is_ballpark, listed_operations
from .epochs import (
    UCS_2000_EPOCH,
    at_epoch,
    at_own_epoch,
    defines_ucs_2000,
    depends_on_epoch,
    has_rates,
    with_plate_motion,
)
from .routes import Route
from .territories import is_used_in_ukraine, middle_of_ukraine

# Degrees between two routes' results: for the same operation (1 mm), and the same place (2 km).
_SAME_OPERATION = 1e-8
_SAME_PLACE = 0.02
# The datums through which a chain may pass, if PROJ lists none with the step that the user names.
_HUBS = (WGS_84, PULKOVO_1942, UCS_2000)
_CODE = r"(?:EPSG:*\s*)?\d+"
_CODES = re.compile(rf"{_CODE}(?:\s*\+\s*{_CODE})*", re.IGNORECASE)


class Operations:
    """`bounds` are those of the data. Routes are compared at their middle."""

    def __init__(self, source: Crs, target: Crs, bounds: Bounds) -> None:
        self.source = source
        self.target = target
        self._bounds = bounds
        self._probe = source.from_geographic([bounds.middle_latitude], [bounds.middle_longitude])
        self._start = _unmistakable_geographic(source)
        self._end = _unmistakable_geographic(target)
        self.known = listed_operations(self._start, self._end)
        self._current = [operation for operation in self.known if operation.is_available]

    def default(self) -> Route:
        """QGIS's own choice, pinned; but see `for_own_shift`."""
        operation = self._default_operation()
        if operation is None:
            raise refusal(
                "PROJ knows no way from {source} to {target}.",
                source=self.source.title,
                target=self.target.title,
            )
        return self._pinned(operation)

    def for_own_shift(self) -> Route | None:
        """If one system has its own shift to WGS 84, the way on from there to the other.

        PROJ rates no chain with such a shift, so QGIS would take any, even one good to 999 m.
        """
        if bool(self.source.binding) == bool(self.target.binding):
            return None
        matching = next(filter(self.undoes_own_shift, map(self._pinned, self._usable)), None)
        return matching or self._best_rated()

    def undoes_own_shift(self, route: Route) -> bool:
        """Whether a route comes back from WGS 84 by the numbers that it went there by."""
        source = self.source
        has_shift = bool(source.binding or self.target.binding)
        if not has_shift or source.ellipsoid != self.target.ellipsoid:
            return False
        operation = self.identify(route)
        if operation is None or is_ballpark(operation):
            return False
        return self._gap(route, Route(source, source, source)) < _SAME_OPERATION

    def typed(self, text: str) -> Route:
        """The route that the user gives as EPSG's codes or as a pipeline."""
        source = self.source
        target = self.target
        if _CODES.fullmatch(text):
            operation = self._with_codes(set(re.findall(r"\d+", text)))
            if operation is not None:
                return self._pinned(operation)
            raise refusal(
                "{operation} is not an available operation from {source} to {target}. These are: "
                "{others}.",
                operation=text,
                source=source.geographic.name,
                target=target.geographic.name,
                others="; ".join(map(describe_operation, self._current)),
            )
        for start in (source, source.geographic):
            for end in (target, target.geographic):
                route = Route(source, start, end, make_transform(start, end, text))
                if self.works(route):
                    return route
        raise refusal(
            "The operation “{operation}” does not lead from {source} to {target}. Give an EPSG code, "
            "or a PROJ pipeline between these systems with east before north.",
            operation=text,
            source=source.title,
            target=target.title,
        )

    def works(self, route: Route) -> bool:
        """Whether a pipeline is in use and sane. QGIS puts its own in place of one it cannot build."""
        used = route.transform.instantiatedCoordinateOperationDetails() if route.transform else None
        is_in_use = used is not None and "PROJ-based" in used.name
        return is_in_use and self._gap(route, self.default()) < _SAME_PLACE

    def identify(self, route: Route) -> Operation | None:
        """The known operation that a route amounts to. A zero shift equals a ballpark one."""
        if route.operation is not None:
            return route.operation

        def is_same(operation: Operation) -> bool:
            return self._gap(route, self._pinned(operation)) < _SAME_OPERATION

        def drawbacks(operation: Operation) -> tuple[bool, bool]:
            return is_ballpark(operation), not self.covers(operation)

        return min(filter(is_same, self._usable), key=drawbacks, default=None)

    def settled(self, route: Route) -> Route:
        """Return the route with its operation named, and taken at its epoch if it has one."""
        operation = self.identify(route)
        if operation is None or not depends_on_epoch(operation):
            return replace(route, operation=operation)
        is_frozen = has_rates(operation.pipeline) and not has_rates(route.pipeline)
        if is_frozen:  # the user's own numbers, which the operation has at one epoch only
            return route
        return self._pinned(self.dated(operation))

    def dated(self, operation: Operation) -> Operation:
        """Return the operation at its epoch; one that does not depend on time, as it is."""
        if not depends_on_epoch(operation):
            return operation
        epoch = self.source.epoch or self.target.epoch
        is_of_another_epoch = defines_ucs_2000(operation) and epoch != UCS_2000_EPOCH
        chain = self._along_the_plate(epoch) if epoch and is_of_another_epoch else None
        return chain or at_own_epoch(operation, self.source, self.target)

    def covers(self, operation: Operation) -> bool:
        """Whether an operation is made for where the data lie."""
        return operation.covers(self._bounds)

    @cached_property
    def _usable(self) -> list[Operation]:
        """The current operations, and after them those that EPSG has superseded."""
        every = listed_operations(self._start, self._end, with_superseded=True)
        superseded = [other for other in every if other.is_available and other not in self.known]
        return self._current + superseded

    def _default_operation(self) -> Operation | None:
        source = self.source
        target = self.target
        of_qgis = Route(source, source, target, make_transform(source, target))
        default = self.identify(self.for_own_shift() or of_qgis) or next(iter(self._current), None)
        is_unknown = default is None or is_ballpark(default)
        return (self._through_ucs_2000() if is_unknown else None) or default

    def _through_ucs_2000(self) -> Operation | None:
        """Return the chain from ETRF or ITRF to SK-42, or back, which PROJ does not look for."""
        if not _has_reference_frame(self.source, self.target):
            return None
        chain = self._chain_through(Crs.epsg(UCS_2000), set())
        return chain if chain and not is_ballpark(chain) and self.covers(chain) else None

    def _along_the_plate(self, epoch: float) -> Operation | None:
        """Return the chain between UCS-2000 and a frame at `epoch`, through the plate's own ETRF2000."""
        plate = Crs.epsg(ETRF_2000)
        way_in = Operations(self.source, plate, self._bounds)._default_operation()
        way_out = Operations(plate, self.target, self._bounds)._default_operation()
        if not (way_in and way_out and depends_on_epoch(way_in) and depends_on_epoch(way_out)):
            return None
        first = at_epoch(way_in, epoch if self.source.epoch else UCS_2000_EPOCH)
        second = at_epoch(way_out, UCS_2000_EPOCH if self.source.epoch else epoch)
        return with_plate_motion(first.then(second), epoch)

    def _best_rated(self) -> Route | None:
        """By the rating of the step between WGS 84 and the system that has no shift of its own."""
        unbound = self.target if self.source.binding else self.source
        steps = listed_operations(unbound.geographic, Crs.epsg(WGS_84))
        rated = [step for step in steps if step.codes and self.covers(step)]
        for step in sorted(rated, key=_rating):
            for operation in self._current:
                if set(step.codes) <= set(operation.codes):
                    return self._pinned(operation)
        return None

    def _with_codes(self, codes: set[str]) -> Operation | None:
        """The operation with all these steps: one that PROJ lists, or else a chain of two."""
        listed = self._nearest_to(codes)
        if listed is not None and codes <= set(listed.codes):
            return listed
        for hub in map(Crs.epsg, _HUBS):
            chain = self._chain_through(hub, codes)
            if chain is not None and codes <= set(chain.codes) and not is_ballpark(chain):
                return chain
        return None

    def _nearest_to(self, codes: set[str]) -> Operation | None:
        """Of the operations with any of these steps, the one with most of them and fewest others."""

        def drawbacks(operation: Operation) -> tuple[int, int, bool]:
            missing = codes.difference(operation.codes)
            return len(missing), len(operation.codes), not self.covers(operation)

        related = [operation for operation in self._usable if codes.intersection(operation.codes)]
        return min(related, key=drawbacks, default=None)

    def _chain_through(self, hub: Crs, codes: set[str]) -> Operation | None:
        """A leg for which no code is given takes its default."""
        if hub.shares_datum(self.source) or hub.shares_datum(self.target):
            return None
        way_in = Operations(self._start, hub, self._bounds)
        way_out = Operations(hub, self.target, self._bounds)
        first = way_in._nearest_to(codes) or way_in._default_operation()
        second = way_out._nearest_to(codes) or way_out._default_operation()
        return first.then(second) if first and second else None

    def _pinned(self, operation: Operation) -> Route:
        transform = make_transform(self._start, self._end, operation.pipeline)
        return Route(self.source, self._start, self._end, transform, operation)

    def _gap(self, first: Route, second: Route) -> float:
        """Degrees between the places where two routes put the middle of the data."""
        north, east = np.subtract(
            first.to_geographic(*self._probe), second.to_geographic(*self._probe)
        )
        return float(np.hypot(north, wrap(east))[0])


def _unmistakable_geographic(crs: Crs) -> Crs:
    """Later versions of PROJ skip the own shift of a datum that is called "unknown"."""
    if crs.binding:
        return crs.derived(crs.geographic.json)
    return crs.geographic


def _has_reference_frame(source: Crs, target: Crs) -> bool:
    return source.datum.is_reference_frame or target.datum.is_reference_frame


def _rating(operation: Operation) -> float:
    return math.inf if operation.accuracy is None else operation.accuracy


def plain_route(
    source: Crs, datum: Crs, context: QgsCoordinateTransformContext | None = None
) -> Route:
    """The project's route or the default one, for where there is no log to name an operation in."""
    if source.shares_datum(datum):
        return Route(source, source, source)
    context = QgsProject.instance().transformContext() if context is None else context
    has_shift = bool(source.binding or datum.binding)
    is_chosen = bool(context.calculateCoordinateOperation(source.qgis, datum.qgis))
    if has_shift and not is_chosen:
        territory = datum.territory if source.binding else source.territory
        route = Operations(source.geographic, datum, territory).for_own_shift()
        if route is not None:
            return replace(route, source=source)
    route = Route(source, source, datum, make_transform(source, datum, context=context))
    if not _has_reference_frame(source, datum):
        return route
    operations = Operations(source, datum, _common_territory(source, datum))
    settled = operations.settled(route if is_chosen else operations.default())
    is_dated = settled.operation is not None and settled.operation.epoch is not None
    return settled if is_dated else route


def _common_territory(source: Crs, target: Crs) -> Bounds:
    """Return Ukraine's middle, if both datums are used there; else the narrower territory."""
    if is_used_in_ukraine(source) and is_used_in_ukraine(target):
        return middle_of_ukraine()
    return min(source.territory, target.territory, key=lambda territory: territory.width)
