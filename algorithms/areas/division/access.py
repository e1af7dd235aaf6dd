"""The line beside the sides that every part must reach, and the texts on the parts' frontage."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....geodesy.division.access import MIN_FRONTAGE
from ....geodesy.division.front import Front
from ....geodesy.division.remainder import Sides
from ....geodesy.rounding import CENTIMETRES
from ....toolkit.crs import Crs, Route
from ....toolkit.geometry import Vertices
from ....toolkit.inputs import input_layer
from ....toolkit.job import Job, parameters
from ....toolkit.parcels import OverlayLayer
from ....toolkit.text import first_few, fixed, refusal, tr

_MAX_SIDES_NAMED = 12


def access_parameter() -> Any:
    """Return the parameter ACCESS."""
    return parameters.source(
        "ACCESS",
        tr("Line of access, along the street"),
        tr(
            "One line, along or near the side or sides that every part must reach. With neither a "
            "bearing nor a guide line, the cuts are turned so that every part does."
        ),
        parameters.LINES,
        optional=True,
    )


class AccessLine:
    """The line of the layer ACCESS, in the system in which parcels are divided."""

    def __init__(self, job: Job, crs: Crs | None, route: Route | None) -> None:
        layer = input_layer(job, "ACCESS")
        if layer.count != 1:
            raise refusal(
                "The access must be one line, and its layer gives {count}. Select one and tick "
                "“Selected features only”.",
                count=layer.count,
            )
        [batch] = OverlayLayer(job, layer, crs, route).batches()
        vertices = Vertices(batch.features[0].geometry().asGeometryCollection())
        points = vertices.northing + 1j * vertices.easting
        is_segment = np.diff(points) != 0
        is_segment &= ~np.isin(np.arange(1, len(points)), vertices.starts)  # from piece to piece
        if not is_segment.any() or not np.isfinite(points).all():
            raise refusal(
                "The line of access is empty, or too far away for the parcel's system. Draw it "
                "along the side that the parts must reach."
            )
        self._start = points[:-1][is_segment]
        self._end = points[1:][is_segment]

    def front_of(self, sides: Sides) -> Front:
        """Return the sides along the line. Raise `GeodesyError` if there are none."""
        return Front.along(sides, self._start, self._end)


def front_sentence(front: Front, start_names: Sequence[str], end_names: Sequence[str]) -> str:
    """Return the log's sentence on the front, whose sides have these names at their ends."""
    sides = [f"{start}–{end}" for start, end in zip(start_names, end_names)]
    return tr(
        "The sides that give access: {sides}; {length} m in all.",
        sides=first_few(sides[:_MAX_SIDES_NAMED], len(sides)),
        length=fixed(front.length, CENTIMETRES),
    )


def frontage_sentence(frontages: Sequence[tuple[str, float]]) -> str:
    """Return the log's sentence on the parts, which are given by their names and metres."""
    items = (f"{name} — {fixed(metres, CENTIMETRES)}" for name, metres in frontages)
    return tr("Frontage, m: {parts}.", parts="; ".join(items))


def behind_neighbour_warning(neighbour: str) -> str:
    """Return the warning for a part that a neighbour cuts off from the line of access."""
    return tr(
        "The part has no frontage: {neighbour} lies between it and the line of access. If that land "
        "is the street, draw the line along the parcel's own side.",
        neighbour=neighbour,
    )


def no_frontage_warning(is_direction_given: bool) -> str:
    """Return the warning for a part that does not reach the front."""
    fault = tr("The part has no frontage, or under {least:g} m.", least=MIN_FRONTAGE)
    if is_direction_given:
        remedy = tr("Clear the direction that you gave the cuts, and a better one will be sought.")
    else:
        remedy = tr(
            "No direction of the cuts gives it to every part: change the shares' order, or set "
            "land aside for a driveway."
        )
    return f"{fault} {remedy}"
