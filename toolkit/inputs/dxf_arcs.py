"""The errors in area that arise when GDAL reads the arcs of a DXF drawing as chords.

GDAL cuts arcs into chords of up to 4°, so a gentler arc becomes one straight side. Nothing in the
geometry shows that, so the drawing is read once more with far shorter chords.
"""

from __future__ import annotations

from contextlib import suppress

from osgeo import ogr

from ...formats import gdal_options
from ...geodesy.cancelling import checked
from ..compat import gdal_exceptions

_FINE_STEP = "0.02"  # degrees of arc in a chord
_MIN_ERROR = 0.005  # square units of the drawing; a smaller error would print as 0.00


def chord_errors(path: str) -> dict[int, float]:
    """Return the area with true arcs less that with chords, by feature id, where the two differ."""
    with gdal_exceptions(ogr), suppress(RuntimeError):
        as_read = _areas(path)
        with gdal_options({"OGR_ARC_STEPSIZE": _FINE_STEP}):
            true = _areas(path)
        errors = {key: true[key] - area for key, area in as_read.items() if key in true}
        return {key: error for key, error in errors.items() if abs(error) > _MIN_ERROR}
    return {}


def _areas(path: str) -> dict[int, float]:
    drawing = ogr.Open(path)
    features = drawing.GetLayer(0) if drawing else ()
    return {feature.GetFID(): _area(feature.geometry()) for feature in checked(features)}


def _area(geometry: ogr.Geometry | None) -> float:
    """Return the area of a polygon, or the area within closed lines; 0 for anything else."""
    if geometry is None or geometry.GetDimension() == 0:
        return 0
    if geometry.GetGeometryName() in ("MULTILINESTRING", "GEOMETRYCOLLECTION"):
        return sum(map(_area, geometry))
    is_open = geometry.GetDimension() == 1 and (
        geometry.GetPoint_2D(0) != geometry.GetPoint_2D(geometry.GetPointCount() - 1)
    )
    return 0 if is_open else float(geometry.GetArea())
