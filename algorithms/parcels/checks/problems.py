"""A problem that a check finds: the record behind a point on the map and a line in the report."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import QgsGeometry

from ....geodesy.errors import Severity

# FILE FORMAT: the values of the field `severity`.
SEVERITY_VALUES = {Severity.ERROR: "error", Severity.WARNING: "warning"}


class Kind:
    """FILE FORMAT: the values of the field `kind`, but for those of an exchange file."""

    OVERLAP = "overlap"
    REPLACES = "replaces"
    GAP = "gap"
    NEAR_CORNERS = "near_corners"
    MISSING_CORNER = "missing_corner"
    CROSSING = "crossing"
    INVALID = "invalid"
    SPIKE = "spike"
    REPEATED_CORNER = "repeated_corner"
    REPEATED_NAME = "repeated_name"
    TWO_NAMES = "two_names"
    AREA = "area"
    REPEATED_NUMBER = "repeated_number"
    MALFORMED_NUMBER = "malformed_number"
    SYSTEM = "system"
    OTHER_NUMBER = "other_number"
    UNCOVERED = "uncovered"
    LAND_USE_OVERLAP = "land_use_overlap"
    LAND_USE_OUTSIDE = "land_use_outside"
    LAND_USE_AREA = "land_use_area"
    LAND_USE_SUM = "land_use_sum"
    RESTRICTION_OUTSIDE = "restriction_outside"
    RESTRICTION_AREA = "restriction_area"


class Problem(NamedTuple):
    """One fault of a parcel, or of a pair of them.

    An error is what a parcel may be refused for, and a warning is what deserves a look. `point` and
    `shape` are in the coordinates of the checked layer.
    """

    kind: str
    severity: Severity
    parcel: str  # the name of the checked parcel
    other: str = ""  # the name of the neighbour, the land use or the restriction
    area: float | None = None  # m²
    width: float | None = None  # metres: the greatest width, or a distance
    message: str = ""  # a sentence in the user's language
    point: complex | None = None  # northing + i·easting; None for a problem that has no place
    shape: QgsGeometry | None = None  # the polygon of a problem that has an area on the map

    @property
    def is_error(self) -> bool:
        return self.severity is Severity.ERROR


def in_reading_order(problems: Iterable[Problem]) -> list[Problem]:
    """Return the errors and then the warnings, each by parcel, whatever the layer's order was."""

    def key(problem: Problem) -> tuple[object, ...]:
        point = problem.point or 0j
        names = (problem.parcel, problem.kind, problem.other)
        return not problem.is_error, *names, point.real, point.imag

    return sorted(problems, key=key)
