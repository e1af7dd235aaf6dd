"""Where a layer lies on its own datum, found from its stored extent or by reading it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....geodesy.arrays import Array
from ....geodesy.bounds import Bounds, enclosing, point_bounds
from ..layers import Layer, LayerScreening, feature_bounds, locate
from ..systems import REACH, Regions, ZoneSystem


class Outline(NamedTuple):
    """Points over a layer's stored extent, in its own coordinates."""

    northing: Array
    easting: Array


class Location(NamedTuple):
    bounds: Bounds | None  # of the usable features
    outline: Outline | None = None  # if it stands in for the features
    has_strays: bool = False  # some lie outside the territory, and are left out of the bounds


def locate_layer(layer: Layer, screening: LayerScreening, system: ZoneSystem) -> Location:
    territory = system.territory
    # Regions' boxes overlap, so there a rough place would not do.
    outline = None if isinstance(system, Regions) else _outline(layer, screening, territory)
    if outline:
        return Location(point_bounds(*screening.crs.to_geographic(*outline)), outline)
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


def _outline(layer: Layer, screening: LayerScreening, territory: Bounds) -> Outline | None:
    """For a large and compact layer, whose stored extent stands in for reading it twice."""
    extent = layer.extent
    if not layer.is_taken_on_trust or not screening.expected.home.holds(extent):
        return None
    outline = Outline(*extent.lattice(5))
    latitude, longitude = screening.crs.to_geographic(*outline)
    is_inside = territory.holds(Bounds.at(latitude, longitude)).all()
    return outline if is_inside and np.ptp(longitude) < REACH else None
