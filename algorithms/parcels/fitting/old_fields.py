"""The input's fields that tell of a parcel's old boundary: those kept up to date, and the stale ones."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from ....toolkit.corners import NAMES_FIELD, field_text
from ....toolkit.inputs import Layer
from ....toolkit.outputs import FieldSet
from ....toolkit.parcels import DISPUTE_FIELD
from .naming import surveyed_names
from .records import Named

# The other tools' measures that outlast a change of system, but not a change of the boundary.
STALE_MEASURES = (
    "area_ell",
    "ell_ha",
    "perim_ell",
    "area_dense",
    "dense_ha",
    "area_rms",
    "area_h",
    "diff_ell",
    "over_ell",
    "area_wtd",
    "area_miss",
    "frontage",
)
_COUNT_FIELD = "points"  # a catalogue's count of corners
_BETWEEN_ENDS = re.compile(r"( – |; )")  # in the field of disputed stretches


def stale_fields(names_field: str) -> list[str]:
    """Return the fields that a fit outdates, given CORNERS_FIELD. The new names go to `corners`."""
    chosen = names_field.lower()
    return [*STALE_MEASURES, *([] if chosen in ("", NAMES_FIELD) else [chosen])]


def update_fields(layer: Layer, known: Iterable[FieldSet], results: Iterable[Named]) -> None:
    """Give the fitted parcels' features their new count of corners, and their disputes' new names."""
    names = layer.fields.names()
    own = {field.name for field_set in known for field in field_set.present_in(names)}
    dispute_field = layer.fields.lookupField(DISPUTE_FIELD)
    for fitted, new_names in results:
        feature = fitted.parcel.feature
        if _COUNT_FIELD in own and isinstance(feature[_COUNT_FIELD], int):
            inserted = set(fitted.points[fitted.sources < 0].tolist())
            feature[_COUNT_FIELD] += len(inserted)
        if stretches := field_text(feature, dispute_field):
            renamed = {old: new for old, new in zip(surveyed_names(fitted), new_names) if old}
            feature[dispute_field] = _with_new_names(stretches, renamed)


def _with_new_names(stretches: str, renamed: Mapping[str, str]) -> str:
    return "".join(renamed.get(part, part) for part in _BETWEEN_ENDS.split(stretches))
