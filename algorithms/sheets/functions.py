"""The expression functions for the sheet at a point, and for the frame of a named sheet."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy import Sheet
from ...geodesy.bounds import Bounds
from ...geodesy.longitudes import wrap
from ...geodesy.sheets.cells import Cells
from ...geodesy.sheets.frames import frame_rings
from ...geodesy.sheets.name_reader import read_name
from ...toolkit.crs import Route, takes_ucs_2000
from ...toolkit.expressions import Function, GeographicPoint, Locator, crs_argument
from ...toolkit.geometry import polygons
from ...toolkit.text import refusal, tr
from .sheet_parameters import DEFAULT_DATUM

# Metres. A longer step between a frame's neighbouring vertices has crossed the map's edge.
_MAX_STEP = 1e7


def sheet_functions() -> list[Function]:
    """Return the definitions of `spheroid_sheet` and `spheroid_sheet_frame`."""
    datum = {
        "datum": tr(
            "optional: the map's datum; by default UCS-2000 in Ukraine, and the layer's own abroad"
        )
    }
    return [
        Function(
            "spheroid_sheet",
            _sheet,
            tr("The name of the map sheet at a point."),
            {
                "geometry": tr("a point; of a line or a polygon, one point on it is taken"),
                "scale": tr("optional: the scale's denominator; 100000 by default"),
                **datum,
                **crs_argument(),
            },
            "spheroid_sheet($geometry, 10000) → 'M-36-25-В-г-2'",
        ),
        Function(
            "spheroid_sheet_frame",
            _frame,
            tr("The frame of a map sheet, as a polygon in the layer's coordinate system."),
            {"name": tr("the sheet's name"), **datum, **crs_argument()},
            "spheroid_sheet_frame('M-36-25')",
        ),
    ]


def frame_in(cells: Cells, route: Route) -> QgsGeometry:
    """Return one sheet's frame as a polygon in `route.source`. The route leads to the map's datum."""
    crs = route.source
    latitude, longitude, starts = frame_rings(cells)
    northing, easting = route.from_geographic(latitude, longitude)
    if crs.is_geographic:  # a datum shift may carry one side past 180°
        easting = wrap(easting * crs.unit, around=longitude - crs.prime_meridian) / crs.unit
    steps = np.hypot(np.diff(northing), np.diff(easting)) * crs.unit
    crosses_edge = not crs.is_geographic and steps.max() > _MAX_STEP
    if crosses_edge or np.isnan(easting).any():
        raise refusal("The sheet lies off the map of {crs}, or across its edge.", crs=crs.title)
    return polygons(northing, easting, starts)[0]


def _sheet(
    geometry: QgsGeometry, locator: Locator, scale: Any = 100_000, datum: Any = None
) -> str | None:
    inner = geometry.pointOnSurface()
    point = geometry if inner.isNull() else inner
    if datum is None:
        on_datum = _on_default_datum(point, locator)
    else:
        on_datum = locator.middle(point, locator.route_to(datum))
    if on_datum is None:
        return None
    denominator = int(scale) if isinstance(scale, str) and scale.isdecimal() else scale
    return Sheet.at(on_datum.latitude, on_datum.longitude, denominator).name()


def _on_default_datum(point: QgsGeometry, locator: Locator) -> GeographicPoint | None:
    """Return a point's latitude and longitude on UCS-2000 in Ukraine, and on its own datum abroad."""
    own = locator.middle(point)
    if own is None or locator.is_on_ucs_2000 or not takes_ucs_2000(locator.crs, Bounds.at(*own)):
        return own
    return locator.middle(point, locator.route_to(DEFAULT_DATUM))


def _frame(name: Any, locator: Locator, datum: Any = None) -> QgsGeometry:
    cells = read_name(str(name))
    if datum is None:
        is_ucs_2000 = takes_ucs_2000(locator.crs, cells.bounds.take(0))
        datum = DEFAULT_DATUM if is_ucs_2000 else locator.crs.qgis
    return frame_in(cells, locator.route_to(datum))
