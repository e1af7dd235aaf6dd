"""Geodesy on numpy arrays, with no QGIS, Qt or files.

Angles are degrees, lengths metres and areas square metres. Plane coordinates are called
``northing`` and ``easting``. A point that cannot be computed becomes NaN; a bad parameter raises
`GeodesyError`. The names listed here are the public interface.
"""

from .areas.measure import AreaMethod, Edges, ParcelAreas, parcel_areas
from .areas.parcels import Parcels
from .ellipsoid import KRASSOWSKY, Ellipsoid
from .errors import GeodesyError
from .geodesics.problems import direct_problem, inverse_problem
from .geodesics.spheroidal import from_spheroidal, to_spheroidal
from .geodesics.triangles import Triangle, TriangleMethod, solve_triangle
from .geoid.surface import Geoid, GeoidModel, fit_geoid
from .notation import read_angle, write_angle
from .projections.conic import Basis, ConicSettings, VariableScaleConic
from .projections.fitting import fit_conformal
from .projections.interface import Projection
from .projections.settings import ConformalSettings, Family, StandardKind
from .projections.territory import Territory
from .sheets.name_reader import Alphabet
from .sheets.name_writer import Spelling
from .sheets.sheet import Sheet
from .zones.gauss_kruger import GaussKruger, GeographicPoint, GridPoint
from .zones.numbering import SIX_DEGREE_ZONES, THREE_DEGREE_ZONES, Zoning

__all__ = [
    "KRASSOWSKY",
    "SIX_DEGREE_ZONES",
    "THREE_DEGREE_ZONES",
    "Alphabet",
    "AreaMethod",
    "Basis",
    "ConformalSettings",
    "ConicSettings",
    "Edges",
    "Ellipsoid",
    "Family",
    "GaussKruger",
    "GeodesyError",
    "GeographicPoint",
    "Geoid",
    "GeoidModel",
    "GridPoint",
    "ParcelAreas",
    "Parcels",
    "Projection",
    "Sheet",
    "Spelling",
    "StandardKind",
    "Territory",
    "Triangle",
    "TriangleMethod",
    "VariableScaleConic",
    "Zoning",
    "direct_problem",
    "fit_conformal",
    "fit_geoid",
    "from_spheroidal",
    "inverse_problem",
    "parcel_areas",
    "read_angle",
    "solve_triangle",
    "to_spheroidal",
    "write_angle",
]
