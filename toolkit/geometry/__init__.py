"""QGIS's geometries as arrays and back, overlays of polygons, and contour lines."""

from .closed_lines import as_polygon, is_line
from .contour_lines import contours
from .overlay import ClassPolygon, ClassShape, Cut, clip, cut
from .regions import OverlayError, Region, union
from .straightening import for_overlay, may_be_invalid, with_fine_chords
from .tiling import TiledPolygon
from .vertices import Vertices, vertex_count
from .wkb import as_box, as_boxes, from_wkb, line_strings, plain_vertices, points, polygons
