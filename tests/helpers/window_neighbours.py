"""A vacant plot of 40 by 50 m with three registered neighbours, in SK-63 zone X3."""

from qgis.core import QgsProject
from window_user import IN_SK63

from support import make_layer, polygon

PLOT = IN_SK63
WEST = [(north, east - 50) for north, east in PLOT]
NORTH = [(north + 40, east) for north, east in PLOT]
EAST = [(north, east + 50) for north, east in PLOT]
NUMBERS = [f"3200000000:01:001:000{last}" for last in (1, 2, 3)]
# It overlaps the western neighbour. The corners are 0.10, 0.13, 0.05 and 0.05 m off.
_ERRORS = [(0, -0.10), (-0.05, -0.12), (-0.03, -0.04), (0, -0.05)]
SURVEY = [(north + up, east + right) for (north, east), (up, right) in zip(PLOT, _ERRORS)]


def parcels(rings, crs=7827, **fields):
    """A layer of rings that are given by northings and eastings."""
    shapes = [polygon([point[::-1] for point in ring]) for ring in rings]
    return make_layer("Polygon", crs, shapes, **fields)


def added(layer, name):
    layer.setName(name)
    return QgsProject.instance().addMapLayer(layer)


def named_from(start):
    layers = QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if layer.name().startswith(start)]


def quarter():
    corners = ["1; 4; 3; 2", "3; 7; 8; 5", "6; 5; 9; 10"]
    return added(parcels([WEST, NORTH, EAST], cadnum=NUMBERS, corners=corners), "Quarter")


def vertices(layer):
    return [
        (one.y(), one.x()) for parcel in layer.getFeatures() for one in parcel.geometry().vertices()
    ]
