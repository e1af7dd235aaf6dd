"""QGIS's geometries as arrays and back, and contours."""

from .contouring import contours
from .enclosing import as_polygon, is_line
from .overlaying import Contour, Cut, Ground, Part, clip, cut
from .regions import OverlayError, Region, union
from .straightening import for_overlay, may_be_invalid, with_fine_chords
from .tiling import TiledPolygon
from .triangulating import delaunay_triangles
from .vertices import Vertices
from .wkb import as_box, as_boxes, line_strings, plain_vertices, points, polygons

__all__ = [
    "Contour",
    "Cut",
    "Ground",
    "OverlayError",
    "Part",
    "Region",
    "TiledPolygon",
    "Vertices",
    "as_box",
    "as_boxes",
    "as_polygon",
    "clip",
    "contours",
    "cut",
    "delaunay_triangles",
    "for_overlay",
    "is_line",
    "line_strings",
    "may_be_invalid",
    "plain_vertices",
    "points",
    "polygons",
    "union",
    "with_fine_chords",
]
