"""Geocentric systems, which only a typed point can be in."""

from __future__ import annotations

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ..compat import gdal_exceptions
from .crs import Crs
from .owner_thread import lasting_crs
from .projjson import spatial_reference


def geographic_of_geocentric(crs: QgsCoordinateReferenceSystem) -> Crs | None:
    """The geographic system on a geocentric one's datum; None for any other kind."""
    if "+proj=geocent" not in crs.toProj():
        return None
    with gdal_exceptions(osr):
        wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
        geographic = spatial_reference(wkt).CloneGeogCS()
        matches = [
            match for match, _ in geographic.FindMatches() or [] if match.GetAxesCount() == 2
        ]
        found = next(iter(matches), geographic).ExportToWkt(["FORMAT=WKT2_2018"])
    return Crs.of(lasting_crs(f"WKT:{found}"))
