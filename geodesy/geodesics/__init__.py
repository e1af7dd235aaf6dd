"""Computations on the ellipsoid: the geodetic problems, triangles, radii and arcs."""
