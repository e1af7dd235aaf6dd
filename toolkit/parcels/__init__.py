"""Measuring parcels, and explicating them by the classes of another layer."""

from .cadastral_crs import (
    guess_warning,
    is_region_c,
    location_warning,
    number_warning,
    region_warning,
    stated_crs,
    stated_title,
)
from .explication import Explication, ExplicationRow, explicate
from .explication_table import balancing_note, explication_table, slivers_note
from .land_uses import OverlayPlane, OverlayPolygons
from .measurer import LENIENT, Measurer, is_distorted
from .overlay_layer import OverlayLayer
from .record_fields import (
    ANCESTORS_FIELD,
    DISPUTE_FIELD,
    MISCLOSURE_FIELD,
    MISCLOSURE_LIMIT_FIELD,
    PARENT_FIELD,
    PARENTS_FIELD,
    RECORDED_AREA_FIELD,
    UNKNOWN_STRETCH,
    dispute_text,
    disputed_stretches,
)
from .rounding_notes import hectares_notes, total_notes
