"""The standard conformal projections, each at its own best over a territory."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..zones.numbering import project_about
from .conformal import Base
from .distortion import Figures
from .minimax import least_range
from .territory import Territory


class Standards(NamedTuple):
    transverse_mercator: Figures
    stereographic: Figures
    lambert_conic: Figures


def best_standards(territory: Territory) -> Standards:
    """Each with the centre and the scale factor that make its largest error least."""
    ellipsoid, unit = territory.ellipsoid, territory.radius
    latitude, longitude = territory.centre

    def mercator(change: Array, points: Array) -> Array:
        return project_about(ellipsoid, longitude + unit * change[0], *points).scale

    def stereographic(change: Array, points: Array) -> Array:
        centre = float(np.clip(latitude + unit * change[0], -89, 89))
        return np.abs(
            Base(ellipsoid, centre, longitude + unit * np.tanh(change[1])).project(*points)[1]
        )

    def conic(change: Array, points: Array) -> Array:
        cone, parallels = (
            np.sin(np.radians(latitude + unit * change[0])),
            np.clip(points[0], -89.999, 89.999),
        )
        return np.exp(-cone * ellipsoid.isometric_latitude(parallels)) / ellipsoid.parallel_radius(
            parallels
        )

    def best(scale_of: Callable[[Array, Array], Array], unknowns: int) -> Figures:
        change = least_range(
            lambda c: np.log(scale_of(c, territory.sample)), np.zeros(unknowns), rounds=200
        )
        scale = scale_of(change, territory.points)
        scale = scale * 2 / (scale.min() + scale.max())
        return Figures.from_scales(scale, scale, territory)

    return Standards(best(mercator, 1), best(stereographic, 2), best(conic, 1))
