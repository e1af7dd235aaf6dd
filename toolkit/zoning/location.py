"""Where a layer lies on its own datum."""

from __future__ import annotations

from typing import NamedTuple

from ...geodesy.bounds import Bounds, enclosing
from ..crs import ZoneSystem
from ..inputs import Layer, LayerScreening, feature_bounds, locate


class Location(NamedTuple):
    bounds: Bounds | None  # of the usable features
    has_strays: bool = False  # some lie outside the territory, and are left out of the bounds


def locate_layer(layer: Layer, screening: LayerScreening, system: ZoneSystem) -> Location:
    territory = system.territory
    inside = []
    outside = []
    for batch in layer.shapes(quiet=True):
        screening.check(batch)
        boxes = feature_bounds(batch, *locate(batch, screening.crs))
        is_inside = territory.holds(boxes)
        inside.append(boxes.take(is_inside))
        outside.append(boxes.take(~is_inside))
    at_home = enclosing(inside)
    astray = enclosing(outside)
    # A stray feature must not decide the zone.
    return Location(at_home or astray, has_strays=bool(at_home and astray))
