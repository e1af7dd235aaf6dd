"""Changing the datum by one known operation.

Left alone, PROJ picks an operation point by point and falls back on a ballpark one without a word.
Here one operation is chosen for the run, pinned, and named in the log.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProcessingException,
    QgsProcessingParameterString,
    QgsProject,
)

from ..geodesy.arrays import Array
from ..geodesy.longitudes import wrap
from . import parameters
from .bounds import Bounds
from .crs import Crs, make_transform, transform_points
from .crs_keeper import lasting_crs
from .job import Job
from .text import refusal, tr

# Degrees between two routes: the same operation (1 mm), and at least the same place (2 km).
_SAME_ROUTE, _SAME_PLACE = 1e-8, 0.02
_AXIS_SWAP = "15498"


@dataclass(frozen=True)
class Route:
    """From a layer's x and y to latitude and longitude on another datum, or on its own.

    The transform runs from `start`, on the layer's datum, to `end`.
    """

    source: Crs
    start: Crs
    end: Crs
    transform: QgsCoordinateTransform | None = None

    def to_geographic(self, x: Array, y: Array) -> tuple[Array, Array]:
        x, y = convert(self.source, self.start, x, y)
        if self.transform is not None:
            x, y = transform_points(self.transform, x, y)
        return self.end.to_geographic(x, y)

    def from_geographic(self, latitude: Array, longitude: Array) -> tuple[Array, Array]:
        x, y = self.end.from_geographic(latitude, longitude)
        if self.transform is not None:
            x, y = transform_points(self.transform, x, y, reverse=True)
        return convert(self.start, self.source, x, y)


def plain_route(
    source: Crs, datum: Crs, context: QgsCoordinateTransformContext | None = None
) -> Route:
    """The route that the map canvas takes, for where there is no log to name an operation in."""
    if source.shares_datum(datum):
        return Route(source, source, source)
    context = QgsProject.instance().transformContext() if context is None else context
    return Route(source, source, datum, make_transform(source, datum, context=context))


def as_one_transform(
    route: Route, target: Crs, x: Array, y: Array
) -> QgsCoordinateTransformContext | None:
    """A context in which QGIS goes from the layer to `target` as the route does at these points."""
    expected = target.from_geographic(*route.to_geographic(x, y))
    for operation in QgsDatumTransform.operations(route.source.qgis, target.qgis):
        if operation.isAvailable:
            transform = make_transform(route.source, target, operation.proj)
            if np.abs(np.subtract(transform_points(transform, x, y), expected)).max() < 1e-6:
                return transform.context()
    return None


def convert(source: Crs, target: Crs, x: Array, y: Array) -> tuple[Array, Array]:
    """Between two systems on one datum."""
    return (x, y) if source is target else target.from_geographic(*source.to_geographic(x, y))


def operation_parameter() -> QgsProcessingParameterString:
    return parameters.advanced(
        parameters.text(
            "OPERATION",
            tr("Datum operation"),
            tr(
                "An EPSG code such as EPSG:5840, or a PROJ pipeline. Left empty, the project's "
                "choice for these two datums is taken, or else QGIS's. The log lists the others."
            ),
        )
    )


def choose_route(job: Job, source: Crs, target: Crs, bounds: Bounds | None) -> Route:
    """The route to `target`'s datum for data within `bounds`: the user's, the project's or QGIS's."""
    typed = job.text("OPERATION").strip()
    if source.shares_datum(target):
        job.info(
            tr("Datum operation: none, the datum stays {datum}.", datum=target.geographic.name)
        )
        if typed:
            job.warn(tr("The datum does not change, so the operation given is not used."))
        return Route(source, source, source)
    routes = _Routes(source, target, bounds or target.area_of_use or target.territory)
    route = routes.typed(typed) if typed else routes.of_project(job) or routes.default()
    routes.report(job, route)
    if source.binding and not typed and not target.shares_datum(Crs.epsg(4326)):
        job.warn(
            tr(
                "The layer's system carries its own shift to WGS 84, so the data go through WGS 84 "
                "and may land metres from a direct operation. If it is SK-42 or SK-63, assign the "
                "EPSG system to the layer instead."
            )
        )
    return route


class _Routes:
    """The operations between two datums, told apart by where they put the middle of the data."""

    def __init__(self, source: Crs, target: Crs, bounds: Bounds) -> None:
        self._source, self._target, self._bounds = source, target, bounds
        self._probe = source.from_geographic(*np.array([bounds.middle]).T)
        self._start = source if source.binding else source.geographic
        self._known = QgsDatumTransform.operations(self._start.qgis, target.geographic.qgis)
        self._usable = [operation for operation in self._known if operation.isAvailable]

    def default(self) -> Route:
        source, target = self._source, self._target
        operation = self._identify(Route(source, source, target, make_transform(source, target)))
        if operation is None and not self._usable:
            raise refusal(
                "PROJ knows no way from {source} to {target}.",
                source=source.title,
                target=target.title,
            )
        return self._pinned(operation or self._usable[0])

    def of_project(self, job: Job) -> Route | None:
        context = job.context.transformContext()
        pairs = [(self._source, self._target)]
        for first, second in context.coordinateOperations():
            try:
                pair = tuple(Crs.of(lasting_crs(key)) for key in (first, second))
            except QgsProcessingException:  # a system of another kind, which is no concern here
                continue
            pairs += [(pair[0], pair[1]), (pair[1], pair[0])]
        for start, end in pairs:
            is_relevant = start.shares_datum(self._source) and end.shares_datum(self._target)
            pipeline = context.calculateCoordinateOperation(start.qgis, end.qgis)
            if is_relevant and pipeline:
                route = Route(self._source, start, end, make_transform(start, end, context=context))
                if not self._works(route):
                    raise refusal(
                        "The project's operation from {source} to {target} does not work on these "
                        "data; it may need a grid file. Change it in Project ▸ Properties ▸ "
                        "Transformations.",
                        source=start.title,
                        target=end.title,
                    )
                job.info(tr("The datum operation is the project's choice."))
                return route
        return None

    def typed(self, text: str) -> Route:
        code = re.fullmatch(r"(?:EPSG:*\s*)?(\d+)", text, re.IGNORECASE)
        if code:
            for operation in sorted(self._usable, key=lambda known: len(_codes(known))):
                if f"EPSG:{code[1]}" in _codes(operation):
                    return self._pinned(operation)
            raise refusal(
                "{operation} is not an available operation from {source} to {target}. These are: "
                "{others}.",
                operation=text,
                source=self._source.geographic.name,
                target=self._target.geographic.name,
                others="; ".join(map(_describe, self._usable)),
            )
        source, target = self._source, self._target
        for start in (source, source.geographic):
            for end in (target, target.geographic):
                route = Route(source, start, end, make_transform(start, end, text))
                if self._works(route):
                    return route
        raise refusal(
            "The operation “{operation}” does not lead from {source} to {target}. Give an EPSG code, "
            "or a PROJ pipeline between these systems with east before north.",
            operation=text,
            source=source.title,
            target=target.title,
        )

    def report(self, job: Job, route: Route) -> None:
        used = self._identify(route)
        if used is None:
            pipeline = route.transform.coordinateOperation() if route.transform else ""
            job.info(
                tr("Datum operation: {pipeline}; its accuracy is not known.", pipeline=pipeline)
            )
            return
        job.info(tr("Datum operation: {operation}.", operation=_describe(used)))
        if _is_ballpark(used):
            job.warn(
                tr(
                    "This is a ballpark datum shift: no operation is known here between {source} "
                    "and {target}, so positions may be wrong by hundreds of metres. Assign a system "
                    "with a named datum to the layer, or give the operation.",
                    source=self._source.geographic.name,
                    target=self._target.geographic.name,
                )
            )
        elif not self._covers(used):
            job.warn(tr("The data reach beyond the area that this datum operation is made for."))
        others = [
            o for o in self._known if o is not used and not _is_ballpark(o) and self._covers(o)
        ]
        for other in others:
            if other.isAvailable:
                job.info(tr("Also possible: {operation}.", operation=_describe(other)))
            elif other.accuracy >= 0 and not 0 <= used.accuracy <= other.accuracy:
                job.warn(
                    tr(
                        "A better operation needs a grid file that is not installed: {operation}.",
                        operation=_describe(other),
                    )
                )

    def _works(self, route: Route) -> bool:
        """Whether a pipeline is in use and sane. QGIS puts its own in place of one it cannot build."""
        used = route.transform.instantiatedCoordinateOperationDetails() if route.transform else None
        is_in_use = used is not None and "PROJ-based" in used.name
        return is_in_use and self._gap(route, self.default()) < _SAME_PLACE

    def _pinned(self, operation: Any) -> Route:
        start, end = self._start, self._target.geographic
        return Route(self._source, start, end, make_transform(start, end, operation.proj))

    def _identify(self, route: Route) -> Any:
        """The known operation that a route amounts to. A zero shift equals a ballpark one."""
        same = [o for o in self._usable if self._gap(route, self._pinned(o)) < _SAME_ROUTE]
        return min(same, key=lambda o: (_is_ballpark(o), not self._covers(o)), default=None)

    def _gap(self, first: Route, second: Route) -> float:
        north, east = np.subtract(
            first.to_geographic(*self._probe), second.to_geographic(*self._probe)
        )
        return float(np.hypot(north, wrap(east))[0])

    def _covers(self, operation: Any) -> bool:
        box = operation.bounds
        west, east = box.xMinimum(), box.xMaximum()
        area = Bounds(west, box.yMinimum(), east + 360 * (east < west), box.yMaximum())
        return bool(area.grown(0.1, 0.1).holds(self._bounds))


def _is_ballpark(operation: Any) -> bool:
    return "ballpark" in operation.name.lower()


def _codes(operation: Any) -> list[str]:
    steps = operation.operationDetails or [operation]
    return [f"EPSG:{s.code}" for s in steps if "EPSG" in s.authority and s.code != _AXIS_SWAP]


def _describe(operation: Any) -> str:
    codes = " + ".join(_codes(operation))
    name = f"{operation.name} ({codes})" if codes else operation.name
    if operation.accuracy < 0:
        return tr("{name}, accuracy not known", name=name)
    return tr("{name}, accuracy {accuracy:g} m", name=name, accuracy=operation.accuracy)
