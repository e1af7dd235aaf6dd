"""A problem that a check finds: the record behind a point on the map and a line in the report."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsGeometry

from ....geodesy.errors import Severity

# FILE FORMAT: the values of the field `severity`.
SEVERITY_VALUES = {Severity.ERROR: "error", Severity.WARNING: "warning"}


class Problem(NamedTuple):
    """One fault of a parcel, or of a pair of them.

    An error is what a parcel may be refused for, and a warning is what deserves a look. `point` and
    `shape` are in the coordinates of the checked layer.
    """

    kind: str  # FILE FORMAT: lower-case English words joined by "_", such as "overlap"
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
