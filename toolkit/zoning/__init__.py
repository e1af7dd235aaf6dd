"""Taking a layer into the zone that the user chooses: the parameters, the way, and what to tell of it."""

from .placement import Placement
from .projecting import NO_ZONE, project, zone_numbers
from .provenance import datum_move, move_into, warn_of_rough_shift
from .zone_fit import report_fit
from .zone_parameters import (
    ZoneChoice,
    check_nothing_moves,
    chosen_zoning,
    region_parameter,
    system_parameter,
    system_parameters,
    zone_parameter,
)
