"""Reading what the checks need of each parcel, land use and restriction, as small records."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....formats import HECTARE, Enclosed, StatedArea, unit_of_title
from ....toolkit.crs import Crs
from ....toolkit.geometry import as_polygon
from ....toolkit.inputs import Batch, Layer, NumberReader, is_blank, stated_area
from ....toolkit.parcels import RECORDED_AREA_FIELD, Measurer
from ....toolkit.text import tr


class Entry(NamedTuple):
    """A parcel, a land use or a restriction, in the coordinates of the checked layer."""

    name: str
    shape: QgsGeometry
    number: str = ""  # cadastral, as it is written; of a land use or a restriction, its parcel's
    enclosed: Enclosed | None = None  # None if the shape is not measured
    recorded: StatedArea | None = None  # None if the field is blank
    fault: str = ""  # why the shape is no valid polygon
    plane: Crs | None = None
    is_checked: bool = False


class EntryReader:
    """A reader of one layer's entries. `recorded_field` is the user's choice, if any."""

    def __init__(self, layer: Layer, crs: Crs | None, recorded_field: str = "") -> None:
        self._layer = layer
        self._measurer = Measurer(crs)
        self._numbers = NumberReader(layer, layer.namer)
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
            number = self._numbers.written(feature)
            enclosed = _enclosed(shape, *own) if stated and stated.size > 0 and not fault else None
            entries.append(Entry(name, shape, number, enclosed, stated, fault))
        return entries

    def _recorded_areas(self, batch: Batch) -> Sequence[StatedArea | None]:
        if self._recorded_field < 0:
            return [None] * len(batch)
        values = batch.values(self._recorded_field)
        areas = [stated_area(value, self._unit) for value in values]
        is_given = ~is_blank(values)
        is_read = np.array([area.size > 0 for area in areas])
        batch.warn(is_given & ~is_read, tr("The recorded area is not a positive number."))
        return [area if given else None for area, given in zip(areas, is_given)]


def _enclosed(shape: QgsGeometry, plane: float, ellipsoidal: float, perimeter: float) -> Enclosed:
    if math.isnan(perimeter):  # there is no ellipsoid
        perimeter = shape.constGet().perimeter()
    return Enclosed.within(plane, ellipsoidal, perimeter)
