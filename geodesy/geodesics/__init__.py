"""Computations on the ellipsoid: the geodetic problems, reductions to the plane, and triangles."""
