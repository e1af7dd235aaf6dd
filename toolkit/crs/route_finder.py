"""Finding the route between two datums among the operations that PROJ knows.

Operations are told apart by where they put a probe point in the middle of the data.
"""

from __future__ import annotations

import math
import re
from dataclasses import replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsProject

from ...geodesy.bounds import METRES_IN_DEGREE, Bounds
from ...geodesy.longitudes import wrap
from ..text import listed, refusal
from . import epochs
from .crs import ETRF_2000, PULKOVO_1942, UCS_2000, WGS_84, Crs, make_transform
from .datum_operation import Operation, describe_operation, is_ballpark, listed_operations
from .grid_files import grids_of, missing_grid_refusal, missing_grids
from .routes import Route
from .territories import is_used_in_ukraine, middle_of_ukraine

_SAME_OPERATION = 1e-8  # degrees (1 mm): two routes that agree so well are one operation
_MAX_PLAUSIBLE_GAP = 0.02  # degrees (2 km): a typed pipeline this far from the default is wrong
_MIN_GAIN = 3  # metres of accuracy; operations that differ by less are about as good
# The datums through which a chain may pass, if PROJ lists none with the step that the user names.
_HUB_DATUMS = (WGS_84, PULKOVO_1942, UCS_2000)
_CODE = r"(?:EPSG:*\s*)?\d+"
_CODES = re.compile(rf"{_CODE}(?:\s*\+\s*{_CODE})*", re.IGNORECASE)


class RouteFinder:
    """The datum operations between two systems, and the routes that they give.

    `bounds` are those of the data, and routes are compared at their middle. `known` lists PROJ's
    operations, available or not. A route is "pinned" if it has one fixed pipeline, whereas QGIS may
    choose another for each point.
    """

    def __init__(self, source: Crs, target: Crs, bounds: Bounds) -> None:
        self.source = source
        self.target = target
        self.bounds = bounds
        self._probe = source.from_geographic([bounds.middle_latitude], [bounds.middle_longitude])
        self._start = _unmistakable_geographic(source)
        self._end = _unmistakable_geographic(target)
        self.known = listed_operations(self._start, self._end)
        self._current = [operation for operation in self.known if operation.is_available]

    def default(self) -> Route:
        """Return the pinned route that QGIS would choose, except as `for_own_shift` says."""
        operation = self._default_operation()
        if operation is None:
            self._require_grids(self.known)
            raise refusal(
                "PROJ knows no way from {source} to {target}.",
                source=self.source.title,
                target=self.target.title,
            )
        return self.pinned_route(operation)

    def for_own_shift(self) -> Route | None:
        """Return the best route if just one of the systems has its own shift to WGS 84; else None.

        PROJ gives no accuracy for a chain with such a shift, so QGIS would take any, even one good
        to 999 m.
        """
        if bool(self.source.binding) == bool(self.target.binding):
            return None
        matching = next(filter(self.undoes_own_shift, map(self.pinned_route, self._usable)), None)
        return matching or self._best_rated()

    def undoes_own_shift(self, route: Route) -> bool:
        """Return whether a route goes to WGS 84 and back by the same parameters, and so moves nothing."""
        source = self.source
        has_shift = bool(source.binding or self.target.binding)
        if not has_shift or source.ellipsoid != self.target.ellipsoid:
            return False
        operation = self.identify(route)
        if operation is None or is_ballpark(operation):
            return False
        return self._gap(route, Route(source, source, source)) < _SAME_OPERATION

    def typed(self, text: str) -> Route:
        """Return the route that the user gives as EPSG codes or as a pipeline, or refuse the text."""
        source = self.source
        target = self.target
        if names_codes(text):
            codes = set(re.findall(r"\d+", text))
            operation = self._with_codes(codes)
            if operation is not None:
                return self.pinned_route(operation)
            self._require_grids([other for other in self.known if codes.intersection(other.codes)])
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
        if missing := missing_grids(text):
            raise missing_grid_refusal(missing)
        if grids := grids_of(text):
            raise refusal(
                "The operation “{operation}” does not lead from {source} to {target} here. The data "
                "may lie outside “{grids}”. Give that file as the transformation field instead.",
                operation=text,
                source=source.title,
                target=target.title,
                grids=listed(grids),
            )
        raise refusal(
            "The operation “{operation}” does not lead from {source} to {target}. Give an EPSG code, "
            "seven parameters, or a PROJ pipeline between these systems with east before north.",
            operation=text,
            source=source.title,
            target=target.title,
        )

    def works(self, route: Route) -> bool:
        """Return whether QGIS really uses a route's pipeline, and its result is near the default's.

        QGIS silently substitutes its own pipeline for one that it cannot build.
        """
        used = route.transform.instantiatedCoordinateOperationDetails() if route.transform else None
        is_in_use = used is not None and "PROJ-based" in used.name
        return is_in_use and self._gap(route, self.default()) < _MAX_PLAUSIBLE_GAP

    def identify(self, route: Route) -> Operation | None:
        """Return the known operation that a route amounts to. A zero shift equals a ballpark one."""
        if route.operation is not None:
            return route.operation

        def is_same(operation: Operation) -> bool:
            return self._gap(route, self.pinned_route(operation)) < _SAME_OPERATION

        def drawbacks(operation: Operation) -> tuple[bool, bool]:
            return is_ballpark(operation), not self.covers(operation)

        return min(filter(is_same, self._usable), key=drawbacks, default=None)

    def settled(self, route: Route) -> Route:
        """Return the route with its operation identified, and evaluated at its epoch if it has one."""
        operation = self.identify(route)
        if operation is None or not epochs.depends_on_epoch(operation):
            return replace(route, operation=operation)
        is_frozen = epochs.has_rates(operation.pipeline) and not epochs.has_rates(route.pipeline)
        if is_frozen:  # the user's own numbers, which the operation has at one epoch only
            return route
        return self.pinned_route(self.dated(operation))

    def dated(self, operation: Operation) -> Operation:
        """Return the operation evaluated at its epoch; unchanged if it does not depend on time."""
        if not epochs.depends_on_epoch(operation):
            return operation
        epoch = self.source.epoch or self.target.epoch
        is_of_another_epoch = epochs.defines_ucs_2000(operation) and epoch != epochs.UCS_2000_EPOCH
        chain = self._through_etrf_2000(epoch) if epoch and is_of_another_epoch else None
        return chain or epochs.at_default_epoch(operation, self.source, self.target)

    def covers(self, operation: Operation) -> bool:
        """Return whether the data lie within an operation's area of use."""
        return operation.covers(self.bounds)

    @cached_property
    def covering(self) -> list[Operation]:
        """The current operations that are made for the data's area.

        They are only offered. An area is a box, and so may be that of a neighbouring country.
        """
        return [one for one in self._current if self.covers(one) and not is_ballpark(one)]

    def far_better(self, used: Operation) -> list[Operation]:
        """Return the operations for the data's area that are metres more accurate than `used`."""
        if used.accuracy is None:
            return []
        return [other for other in self.covering if other.error <= used.error - _MIN_GAIN]

    def distance(self, first: Route, second: Route) -> float:
        """Return roughly the metres between the points to which two routes move the data's middle."""
        north, east = self._difference(first, second)
        east *= math.cos(math.radians(self.bounds.middle_latitude))
        return math.hypot(north, east) * METRES_IN_DEGREE

    def _require_grids(self, operations: list[Operation]) -> None:
        """Refuse, by their names, the files that the first of some operations lacks."""
        if operations and operations[0].missing_grids:
            raise missing_grid_refusal(operations[0].missing_grids)

    @cached_property
    def _usable(self) -> list[Operation]:
        """The current operations, and after them those that EPSG has superseded."""
        every = listed_operations(self._start, self._end, with_superseded=True)
        superseded = [other for other in every if other.is_available and other not in self.known]
        return self._current + superseded

    def _default_operation(self) -> Operation | None:
        source = self.source
        target = self.target
        qgis_route = Route(source, source, target, make_transform(source, target))
        identified = self.identify(self.for_own_shift() or qgis_route)
        default = identified or next(iter(self._current), None)
        is_unknown = default is None or is_ballpark(default)
        return (self._through_ucs_2000() if is_unknown else None) or default

    def _through_ucs_2000(self) -> Operation | None:
        """Return the chain from ETRF or ITRF to SK-42, or back, which PROJ does not look for."""
        if not _has_reference_frame(self.source, self.target):
            return None
        chain = self._chain_through(Crs.epsg(UCS_2000), set())
        return chain if chain and not is_ballpark(chain) and self.covers(chain) else None

    def _through_etrf_2000(self, epoch: float) -> Operation | None:
        """Return the chain between UCS-2000 and a frame at `epoch`, through the plate-fixed ETRF2000."""
        etrf = Crs.epsg(ETRF_2000)
        way_in = RouteFinder(self.source, etrf, self.bounds)._default_operation()
        way_out = RouteFinder(etrf, self.target, self.bounds)._default_operation()
        if not (way_in and way_out and all(map(epochs.depends_on_epoch, (way_in, way_out)))):
            return None
        first = epochs.at_epoch(way_in, epoch if self.source.epoch else epochs.UCS_2000_EPOCH)
        second = epochs.at_epoch(way_out, epochs.UCS_2000_EPOCH if self.source.epoch else epoch)
        return epochs.with_plate_motion(first.then(second), epoch)

    def _best_rated(self) -> Route | None:
        """Return the route with the most accurate step between WGS 84 and the unbound system."""
        unbound = self.target if self.source.binding else self.source
        steps = listed_operations(unbound.geographic, Crs.epsg(WGS_84))
        rated = [step for step in steps if step.codes and self.covers(step)]
        for step in sorted(rated, key=lambda step: step.error):
            for operation in self._current:
                if set(step.codes) <= set(operation.codes):
                    return self.pinned_route(operation)
        return None

    def _with_codes(self, codes: set[str]) -> Operation | None:
        """Return the operation with all these steps: one that PROJ lists, or else a chain of two."""
        match = self._best_match(codes)
        if match is not None and codes <= set(match.codes):
            return match
        for hub in map(Crs.epsg, _HUB_DATUMS):
            chain = self._chain_through(hub, codes)
            if chain is not None and codes <= set(chain.codes) and not is_ballpark(chain):
                return chain
        return None

    def _best_match(self, codes: set[str]) -> Operation | None:
        """Return the operation that has the most of these steps, at least one, and the fewest others."""

        def drawbacks(operation: Operation) -> tuple[int, int, bool]:
            missing = codes.difference(operation.codes)
            return len(missing), len(operation.codes), not self.covers(operation)

        related = [operation for operation in self._usable if codes.intersection(operation.codes)]
        return min(related, key=drawbacks, default=None)

    def _chain_through(self, hub: Crs, codes: set[str]) -> Operation | None:
        """Return a chain of two operations through `hub`. A leg with none of `codes` is the default."""
        if hub.shares_datum(self.source) or hub.shares_datum(self.target):
            return None
        way_in = RouteFinder(self._start, hub, self.bounds)
        way_out = RouteFinder(hub, self.target, self.bounds)
        first = way_in._best_match(codes) or way_in._default_operation()
        second = way_out._best_match(codes) or way_out._default_operation()
        return first.then(second) if first and second else None

    def pinned_route(self, operation: Operation) -> Route:
        """Return the route through an operation between the two geographic systems."""
        transform = make_transform(self._start, self._end, operation.pipeline)
        return Route(self.source, self._start, self._end, transform, operation)

    def _gap(self, first: Route, second: Route) -> float:
        """Return the degrees between the points to which two routes move the middle of the data."""
        return math.hypot(*self._difference(first, second))

    def _difference(self, first: Route, second: Route) -> tuple[float, float]:
        north, east = np.subtract(
            first.to_geographic(*self._probe), second.to_geographic(*self._probe)
        )
        return float(north[0]), float(wrap(east)[0])


def names_codes(text: str) -> bool:
    """Return whether a typed operation is one or more EPSG codes."""
    return bool(_CODES.fullmatch(text))


def _unmistakable_geographic(crs: Crs) -> Crs:
    """Return the geographic system, with a bound datum called "unknown" renamed.

    Later versions of PROJ skip the own shift of a datum with that name.
    """
    if crs.binding:
        return crs.derived(crs.geographic.json)
    return crs.geographic


def _has_reference_frame(source: Crs, target: Crs) -> bool:
    return source.datum.is_reference_frame or target.datum.is_reference_frame


def unlogged_route(
    source: Crs, datum: Crs, context: QgsCoordinateTransformContext | None = None
) -> Route:
    """Return the project's route to a datum, or else the default one, without logging the choice.

    It is for callers that have no log in which to name the operation, such as expression functions.
    """
    if source.shares_datum(datum):
        return Route(source, source, source)
    context = QgsProject.instance().transformContext() if context is None else context
    has_shift = bool(source.binding or datum.binding)
    is_chosen = bool(context.calculateCoordinateOperation(source.qgis, datum.qgis))
    if has_shift and not is_chosen:
        territory = datum.territory if source.binding else source.territory
        route = RouteFinder(source.geographic, datum, territory).for_own_shift()
        if route is not None:
            return replace(route, source=source)
    route = Route(source, source, datum, make_transform(source, datum, context=context))
    if not _has_reference_frame(source, datum):
        return route
    operations = RouteFinder(source, datum, _common_territory(source, datum))
    settled = operations.settled(route if is_chosen else operations.default())
    is_dated = settled.operation is not None and settled.operation.epoch is not None
    return settled if is_dated else route


def _common_territory(source: Crs, target: Crs) -> Bounds:
    """Return Ukraine's middle, if both datums are used there; else the narrower territory."""
    if is_used_in_ukraine(source) and is_used_in_ukraine(target):
        return middle_of_ukraine()
    return min(source.territory, target.territory, key=lambda territory: territory.width)
