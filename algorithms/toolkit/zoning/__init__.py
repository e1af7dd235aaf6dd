"""Taking a layer into the zone that the user chooses: the parameters, the way, and what to tell of it."""

from .placement import Placement
from .projecting import NO_ZONE, project, zone_numbers
from .provenance import datum_move, move_into, warn_of_rough_shift
from .zone_fit import report_fit
from .zone_parameters import (
    KEEP_SYSTEM,
    check_nothing_moves,
    region_parameter,
    system_parameter,
    system_parameters,
    zone_parameter,
)

__all__ = [
    "KEEP_SYSTEM",
    "NO_ZONE",
    "Placement",
    "check_nothing_moves",
    "datum_move",
    "move_into",
    "project",
    "region_parameter",
    "report_fit",
    "system_parameter",
    "system_parameters",
    "warn_of_rough_shift",
    "zone_numbers",
    "zone_parameter",
]
