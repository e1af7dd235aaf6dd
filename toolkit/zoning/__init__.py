"""The conversion of a layer into a chosen Gauss-Krüger zone: parameters, projection and warnings."""

from .accuracy_warnings import warn_of_rough_shift
from .conversion import Placement, datum_origin, move_into
from .extent_warnings import report_fit
from .projecting import NO_ZONE, project, zone_numbers
from .zone_parameters import (
    ZoneChoice,
    check_nothing_moves,
    chosen_zoning,
    region_parameter,
    system_parameter,
    system_parameters,
    zone_parameter,
)
