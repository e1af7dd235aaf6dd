"""The base of the expression functions, and the coordinate system of their arguments."""

from .function import Function, crs_argument
from .locator import GeographicPoint, Locator, named_crs
