"""The key of a town's system: the shift, rotation and scale that tie it to a parent plane.

With z = northing + i·easting, local − local₀ = k·exp(−iθ)·(parent − parent₀), where k is the scale
and θ is the grid bearing, in the parent plane, of the local X (north) axis.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array


def key_matrix(rotation: float, scale: float) -> Array:
    """Return k·exp(−iθ) as a matrix on (northing, easting). The rotation θ is in degrees."""
    cosine = math.cos(math.radians(rotation))
    sine = math.sin(math.radians(rotation))
    return scale * np.array([[cosine, sine], [-sine, cosine]])
