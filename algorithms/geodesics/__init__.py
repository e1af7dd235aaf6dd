"""The tools that compute on the ellipsoid: the geodetic problems, triangles, radii and arcs."""
