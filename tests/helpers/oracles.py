"""Expected values from programs that share no code with the plugin: GeographicLib's tools."""

import subprocess

import numpy as np

KRASSOWSKY = ("6378245", "1/298.3")
WGS84 = ("6378137", "1/298.257223563")
GRS80 = ("6378137", "1/298.257222101")


def dms(degrees, minutes=0, seconds=0):
    return degrees + minutes / 60 + seconds / 3600


def tool(name, rows, *options, ellipsoid=KRASSOWSKY):
    text = "\n".join(" ".join(f"{value:.16f}" for value in row) for row in rows)
    command = [name, "-e", *ellipsoid, "-p", "10", *map(str, options)]
    output = subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout
    return np.array([line.split() for line in output.splitlines()], dtype=float)


def project(points, meridian, ellipsoid=KRASSOWSKY):
    """(latitude, longitude) to rows of easting, northing, convergence and scale."""
    return tool("TransverseMercatorProj", points, "-k", 1, "-l", meridian, ellipsoid=ellipsoid)


def unproject(points, meridian, ellipsoid=KRASSOWSKY):
    """(easting from the meridian, northing) to rows of latitude and longitude."""
    options = ("-r", "-k", 1, "-l", meridian)
    return tool("TransverseMercatorProj", points, *options, ellipsoid=ellipsoid)[:, :2]


def planimeter(ring, *options, ellipsoid=KRASSOWSKY):
    """The area and the perimeter of a ring of (latitude, longitude).

    The default series is used: with -E, rounding alone moves a garden's area by up to 0.02 m².
    """
    _, perimeter, area = tool("Planimeter", ring, *options, ellipsoid=ellipsoid)[0]
    return abs(area), perimeter


def area_tolerance(area):
    return 0.001 + 1e-10 * area
