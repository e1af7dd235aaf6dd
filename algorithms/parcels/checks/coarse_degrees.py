"""The overlaps that may be only the rounding of a layer's own degrees."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ....toolkit.crs import Crs
from ....toolkit.inputs import Layer
from ....toolkit.text import tr
from .problems import Kind, Problem

_METRES_IN_DEGREE = 111_300  # of latitude, near enough for a width in centimetres
_COARSE_DECIMALS = (4, 5, 6)  # with seven, rounding leaves only what is a sliver anyway
_NOISE = 1e-11  # degrees, about a micrometre


def coarse_degrees_note(layer: Layer, problems: Sequence[Problem]) -> str:
    """Return a sentence on the errors that the layer's rounding may explain; empty if none."""
    crs = Crs.if_known(layer.source.sourceCrs())
    overlaps = [one for one in problems if one.kind == Kind.OVERLAP and one.is_error]
    if not (overlaps and crs and crs.is_geographic):
        return ""
    decimals = _decimals(layer)
    if decimals is None:
        return ""
    # Each of two boundaries moves by up to half the diagonal of the rounding's cell.
    latitude = math.radians((overlaps[0].point or 0j).real)
    widest = _METRES_IN_DEGREE * 10.0**-decimals * math.hypot(1, math.cos(latitude))
    count = sum(one.width is not None and one.width <= widest for one in overlaps)
    if not count:
        return ""
    return tr(
        "The coordinates have only {decimals} decimals of a degree, so an overlap up to "
        "{width:.2f} m wide may be only their rounding. Errors of that kind: {count}. Check them "
        "by the parcels' coordinates in metres.",
        decimals=decimals,
        width=widest,
        count=count,
    )


def _decimals(layer: Layer) -> int | None:
    """Return the fewest decimals that hold all of a layer's coordinates; None if they are fine."""
    possible = list(_COARSE_DECIMALS)
    for batch in layer.shapes(is_quiet=True):
        degrees = np.concatenate([batch.vertices.northing, batch.vertices.easting])
        degrees = degrees[np.isfinite(degrees)]
        possible = [one for one in possible if (abs(degrees - degrees.round(one)) < _NOISE).all()]
        if not possible:
            return None
    return possible[0]
