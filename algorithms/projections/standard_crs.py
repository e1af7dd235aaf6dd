"""A standard projection as a plain projected CRS: its parameters, its PROJJSON and its .prj.

EPSG's names and codes are written into users' WKT and .prj files, and other programs recognise the
projection by them. They are a FILE FORMAT, and must not be reworded or translated.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from osgeo import osr

from ...geodesy import StandardKind, Territory
from ...geodesy.longitudes import wrap
from ...geodesy.projections.epsg_methods import StandardProjection
from ...geodesy.units import SECONDS_IN_DEGREE
from ...toolkit.compat import gdal_exceptions
from ...toolkit.crs import Crs, axes_json, parameter_json, persistent_crs
from ...toolkit.text import dms, format_number, refusal, tr
from .derived_crs import reproduces

# EPSG's names and codes, as exported systems store them.
_METHODS = {
    StandardKind.TRANSVERSE_MERCATOR: ("Transverse Mercator", 9807),
    StandardKind.LAMBERT_CONIC: ("Lambert Conic Conformal (1SP)", 9801),
    StandardKind.STEREOGRAPHIC: ("Oblique Stereographic", 9809),
    StandardKind.OBLIQUE_MERCATOR: ("Hotine Oblique Mercator (variant B)", 9815),
}
_AZIMUTH = 8813  # EPSG's code of that parameter
_SECONDS_NOISE = 1e-7  # an angle this near to a whole second is written with no decimals


class _Parameter(NamedTuple):
    code: int  # EPSG's
    label: str
    value: float


def kind_names() -> list[str]:
    """Return the translated names of the standard projections, in the order of `StandardKind`."""
    return [
        tr("Transverse Mercator"),
        tr("Lambert conic"),
        tr("Stereographic"),
        tr("Oblique Mercator"),
    ]


def standard_crs(
    name: str, datum: Crs, projection: StandardProjection, territory: Territory
) -> Crs:
    """Return a standard projection as a CRS. Refuse it if PROJ disagrees with the core."""
    method, code = _METHODS[projection.kind]
    parameters = [parameter_json(p.code, p.value) for p in _parameters(projection, datum)]
    projjson = {
        "type": "ProjectedCRS",
        "name": name,
        "base_crs": datum.geographic.json,
        "conversion": {
            "name": name,
            "method": {"name": method, "id": {"authority": "EPSG", "code": code}},
            "parameters": parameters,
        },
        "coordinate_system": axes_json(north_first=False),
    }
    crs = Crs.from_json(datum.bound_alike(projjson))
    if not reproduces(crs, projection, territory):
        raise refusal(
            "PROJ does not reproduce this projection to 1 mm over the territory, so it is not "
            "exported. Take another kind, or leave its centre and azimuth to be fitted."
        )
    return crs


def controller_parameters(projection: StandardProjection, datum: Crs) -> Iterator[tuple[str, str]]:
    """Yield the labels and values to type into a GNSS controller, each exact as it is written.

    EPSG's English name of the method is included, because controllers use it.
    """
    method, code = _METHODS[projection.kind]
    yield tr("Projection"), f"{kind_names()[projection.kind]} — {method}, EPSG {code}"
    for parameter in _parameters(projection, datum):
        yield parameter.label, _value_text(parameter)


def prj_text(crs: Crs, projection: StandardProjection, territory: Territory) -> str | None:
    """Return ESRI's WKT, as a Shapefile has it, or None if it would read back as another system."""
    with gdal_exceptions(osr):
        reference = osr.SpatialReference()
        try:
            reference.ImportFromWkt(crs.wkt)
            text = reference.ExportToWkt(["FORMAT=WKT1_ESRI"])
        except RuntimeError:
            return None
    read_back = Crs.if_known(persistent_crs(f"WKT:{text}"))
    if read_back is None or read_back.datum.shift != crs.datum.shift:
        return None
    is_same = read_back.shares_datum(crs) and reproduces(read_back, projection, territory)
    return text if is_same else None


def _parameters(projection: StandardProjection, datum: Crs) -> list[_Parameter]:
    """Return the projection's parameters, as EPSG defines them for its method."""
    latitude = projection.latitude
    longitude = float(wrap(projection.longitude - datum.prime_meridian))
    scale = projection.centre_scale
    easting = projection.false_easting
    northing = projection.false_northing
    if projection.kind == StandardKind.OBLIQUE_MERCATOR:
        return [
            _Parameter(8811, tr("Centre's latitude"), latitude),
            _Parameter(8812, tr("Centre's longitude"), longitude),
            _Parameter(_AZIMUTH, tr("Azimuth at the centre"), projection.azimuth),
            # The grid is turned back by the same angle, so that north is up at the centre.
            _Parameter(8814, tr("Rectified grid angle"), projection.azimuth),
            _Parameter(8815, tr("Scale factor"), scale),
            _Parameter(8816, tr("False easting (Y) at the centre"), easting),
            _Parameter(8817, tr("False northing (X) at the centre"), northing),
        ]
    latitude_label = tr("Latitude of origin")
    if projection.kind == StandardKind.LAMBERT_CONIC:
        latitude_label = tr("Latitude of origin and standard parallel")
    return [
        _Parameter(8801, latitude_label, latitude),
        _Parameter(8802, tr("Central meridian"), longitude),
        _Parameter(8805, tr("Scale factor"), scale),
        _Parameter(8806, tr("False easting (Y)"), easting),
        _Parameter(8807, tr("False northing (X)"), northing),
    ]


def _value_text(parameter: _Parameter) -> str:
    """Return a parameter's value with its unit; an angle also in degrees, minutes and seconds."""
    number = format_number(parameter.value + 0, ".15g")
    unit = parameter_json(parameter.code, parameter.value)["unit"]
    if unit == "metre":
        return tr("{metres} m", metres=number)
    if unit == "degree":
        seconds = parameter.value * SECONDS_IN_DEGREE
        is_whole = abs(seconds - round(seconds)) < _SECONDS_NOISE
        angle = f"{number}° = {dms(parameter.value, 0 if is_whole else 6)}"
        if parameter.code == _AZIMUTH and parameter.value > 180:
            negative = format_number(round(parameter.value - 360, 12), ".15g")
            return tr("{angle} (the same as {negative}° in a .prj)", angle=angle, negative=negative)
        return angle
    return number
