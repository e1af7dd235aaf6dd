"""The nodes of the smallest graticule that covers a territory. Angles are degrees."""

from __future__ import annotations

import math
from itertools import product

import numpy as np

from ..arrays import Array
from ..errors import GeodesyError
from ..units import SECONDS_IN_DEGREE
from .territory import Territory

MAX_NODES = 10_000
_MAX_DEFAULT_NODES = 200

_MIN_STEP = 1 / SECONDS_IN_DEGREE
_MAX_STEP = 90
_ROUND_STEPS = (
    *(seconds / SECONDS_IN_DEGREE for seconds in (1, 2, 5, 10, 15, 30)),
    *(minutes / 60 for minutes in (1, 2, 5, 10, 15, 30)),
    *(1, 2, 5, 10, 15, 30),
)
_TOLERANCE = 1e-6  # of a step; a border so near to a parallel or a meridian counts as lying on it


def default_step(territory: Territory) -> float:
    """Return the finest round step that gives a table of a few pages."""
    return next(step for step in _ROUND_STEPS if _node_count(territory, step) <= _MAX_DEFAULT_NODES)


def graticule_nodes(territory: Territory, step: float) -> tuple[Array, Array]:
    """Return the nodes' latitudes and longitudes, by parallels from the south, each from the west.

    Longitudes continue past 180°, as the territory's do. A pole is not a node, since it has no
    north. Raise `GeodesyError` if the step is out of range or gives too many nodes.
    """
    if not _MIN_STEP <= step <= _MAX_STEP:
        raise GeodesyError(
            "The graticule's step is {step:g}°; it must be from 1″ to 90°.", step=step
        )
    count = _node_count(territory, step)
    if count > MAX_NODES:
        raise GeodesyError(
            "A step of {step:g}° gives {count} nodes, and the limit is {limit}. Take a larger "
            "step, or leave it empty.",
            step=step,
            count=count,
            limit=MAX_NODES,
        )
    parallels, meridians = _line_indices(territory, step)
    # Counted in seconds, three steps of 20′ make a degree exactly.
    seconds = round(step * SECONDS_IN_DEGREE, 9)
    indices = np.meshgrid(parallels, meridians, indexing="ij")
    latitude, longitude = (index.ravel() * seconds / SECONDS_IN_DEGREE for index in indices)
    return latitude, longitude


def are_nodes_inside(territory: Territory, step: float) -> Array:
    """Return, for each of `graticule_nodes`, whether it lies in the territory or on its border."""
    parallels, meridians = _line_indices(territory, step)
    is_inside = np.zeros((len(parallels), len(meridians)), dtype=bool)
    # A node on the border is inside when it is moved by the tolerance in one of four directions.
    for northward, eastward in product((-_TOLERANCE, _TOLERANCE), repeat=2):
        latitudes = (np.array(parallels) + northward) * step
        longitudes = (np.array(meridians) + eastward) * step
        latitude, longitude = territory.lattice_inside(latitudes, longitudes)
        is_inside[latitudes.searchsorted(latitude), longitudes.searchsorted(longitude)] = True
    return is_inside.ravel()


def _node_count(territory: Territory, step: float) -> int:
    return math.prod(map(len, _line_indices(territory, step)))


def _line_indices(territory: Territory, step: float) -> tuple[range, range]:
    """Return the parallels and the meridians, as counts of steps from the equator and Greenwich."""
    to_pole = math.ceil(90 / step - _TOLERANCE)
    parallels = _covering_indices(territory.south, territory.north, step)
    off_poles = range(max(parallels.start, 1 - to_pole), min(parallels.stop, to_pole))
    one_turn = math.ceil(360 / step - _TOLERANCE)
    return off_poles, _covering_indices(territory.west, territory.east, step)[:one_turn]


def _covering_indices(least: float, greatest: float, step: float) -> range:
    return range(math.floor(least / step + _TOLERANCE), math.ceil(greatest / step - _TOLERANCE) + 1)
