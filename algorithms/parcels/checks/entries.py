"""Reading what the checks need of each parcel, land use and restriction, as small records."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....formats import HECTARE, UNIT, Enclosed, StatedArea, unit_in, unit_of_title
from ....toolkit.corners import field_text
from ....toolkit.crs import Crs
from ....toolkit.geometry import as_polygon
from ....toolkit.inputs import CADASTRAL_NUMBER_TITLE, Batch, Layer, to_number
from ....toolkit.parcels import RECORDED_AREA_FIELD, Measurer
from ....toolkit.text import tr

_UNIT_AT_END = re.compile(rf"{UNIT}\s*$", re.IGNORECASE)
# A name that is meant for a cadastral number: it begins with most of the ten digits, and has colons.
_NUMBER_LIKE = re.compile(r"\d{8,}\s*:.*")


class Entry(NamedTuple):
    """A parcel, a land use or a restriction, in the coordinates of the checked layer."""

    name: str
    shape: QgsGeometry
    number: str = ""  # cadastral, as it is written; of a land use or a restriction, its parcel's
    enclosed: Enclosed | None = None  # None if the shape is not measured
    recorded: StatedArea | None = None
    fault: str = ""  # why the shape is no valid polygon
    plane: Crs | None = None
    is_checked: bool = False


class EntryReader:
    """A reader of one layer's entries. `recorded_field` is the user's choice, if any."""

    def __init__(self, layer: Layer, crs: Crs | None, recorded_field: str = "") -> None:
        self._layer = layer
        self._measurer = Measurer(crs)
        titles = layer.fields.names()
        numbered = (re.fullmatch(CADASTRAL_NUMBER_TITLE, title, re.IGNORECASE) for title in titles)
        self._number_field = next((index for index, match in enumerate(numbered) if match), -1)
        default = layer.fields.lookupField(RECORDED_AREA_FIELD)
        chosen = layer.field_index(recorded_field)
        self._recorded_field = default if chosen is None else chosen
        self._unit = HECTARE if self._recorded_field == default else unit_of_title(recorded_field)

    def entries(self, batch: Batch) -> list[Entry]:
        """Return an entry for each feature. One that the batch has rejected has that for its fault."""
        shapes = [as_polygon(feature.geometry()) for feature in batch.features]
        areas, issues = self._measurer.measure(batch.vertices, batch.is_good, shapes.__getitem__)
        faults = ["" if good else text or "" for good, text in zip(batch.is_good, batch.warnings)]
        for issue in (issue for issue in issues if issue.is_fatal):
            for index in np.flatnonzero(issue.which).tolist():
                faults[index] = faults[index] or issue.reason
        is_valid = np.array([not fault for fault in faults])
        for issue in (issue for issue in issues if not issue.is_fatal):
            batch.warn(issue.which & is_valid, issue.reason)

        recorded = self._recorded_areas(batch)
        figures = zip(areas.grid.tolist(), areas.ellipsoidal.tolist(), areas.perimeter.tolist())
        namer = self._layer.namer
        entries = []
        for feature, shape, fault, stated, own in zip(
            batch.features, shapes, faults, recorded, figures
        ):
            name = namer.value(feature) or namer.name(feature)
            number = field_text(feature, self._number_field).strip()
            enclosed = _enclosed(shape, *own) if stated and not fault else None
            entries.append(Entry(name, shape, number or number_in(name), enclosed, stated, fault))
        return entries

    def _recorded_areas(self, batch: Batch) -> Sequence[StatedArea | None]:
        if self._recorded_field < 0:
            return [None] * len(batch)
        values = batch.values(self._recorded_field)
        areas = list(map(self._stated_area, values))
        is_unread = [
            area is None and bool(str(value or "").strip()) for area, value in zip(areas, values)
        ]
        batch.warn(np.array(is_unread), tr("The recorded area is not a positive number."))
        return areas

    def _stated_area(self, value: Any) -> StatedArea | None:
        unit = self._unit
        if isinstance(value, str):
            unit = unit_in(value) or unit
            value = _UNIT_AT_END.sub("", value)
        size = to_number(value)
        return StatedArea(size, unit) if size > 0 else None


def number_in(name: str) -> str:
    """Return a parcel's name if it is meant for a cadastral number, and otherwise an empty text."""
    return name if _NUMBER_LIKE.fullmatch(name) and " " not in name else ""


def _enclosed(shape: QgsGeometry, plane: float, ellipsoidal: float, perimeter: float) -> Enclosed:
    if math.isnan(perimeter):  # there is no ellipsoid
        perimeter = shape.constGet().perimeter()
    return Enclosed.within(plane, ellipsoidal, perimeter)
