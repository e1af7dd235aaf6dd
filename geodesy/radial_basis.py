"""The kernels and the equations of a spline of radial basis functions with a polynomial trend.

The kernels are Hardy's multiquadric (1971) and Duchon's thin plate (1977). Points are
northing + i·easting, scaled to lie within about the unit disc, and a width is in the same units.
"""

from __future__ import annotations

import numpy as np

from .arrays import Array
from .cancelling import interruptibly

THIN_PLATE = 0.0  # the width that selects the thin plate
_TINY_SQUARE = 1e-300  # keeps a zero out of the logarithm


def kernel(first: Array, second: Array, width: float) -> Array:
    """Return −√(r² + width²), or the thin plate r²·ln r, for each pair of points r apart."""
    # One expression lets numpy reuse its temporary arrays, which are large.
    squares = (first.real[:, None] - second.real) ** 2 + (first.imag[:, None] - second.imag) ** 2
    if width == THIN_PLATE:
        return squares * np.log(squares + _TINY_SQUARE) / 2
    return -np.sqrt(squares + width**2)


def bordered_inverse(kernels: Array, trend: Array) -> Array:
    """Return the inverse of the spline's equations: the nodes' unknowns first, then the trend's.

    `kernels` and `trend` have a row for each node, which says that spline + trend = its value. The
    rows that border them keep out of the spline all that the trend can represent.
    """
    zeros = np.zeros((trend.shape[1], trend.shape[1]))
    return interruptibly(np.linalg.inv, np.block([[kernels, trend], [trend.T, zeros]]))
