"""The parcels that are selected on the map, as the window's source in place of a file."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count, islice

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest

from ....algorithms.importers.imported import Imported
from ....formats import HECTARE, ParcelArea
from ....formats.catalogue import MAX_LISTED_ROWS, ColumnRole, RowRole, Selection
from ....toolkit.compat import is_null
from ....toolkit.corners import NAMES_FIELD, field_text, listed_vertices, split_names
from ....toolkit.crs import Crs, axes_of
from ....toolkit.job import Log
from ....toolkit.parcels import RECORDED_AREA_FIELD
from ....toolkit.text import fixed, refusal, tr
from ...runner import Runner
from .parcel_copies import ProjectParcels
from .records import LOCAL, FileRow, FileTable, MapSelection

_LAYOUT = {ColumnRole.PARCEL: 0, ColumnRole.NAME: 1, ColumnRole.NORTH: 2, ColumnRole.EAST: 3}
_NUMBER_FIELD = "cadnum"
_METRE_DECIMALS = 3
_DEGREE_DECIMALS = 9


class MapSource:
    """Selected parcels, with the same members as `CatalogueSource`.

    It reads the snapshot, which is closed once the preview is built, so it serves one preview only.
    """

    may_swap_axes = False
    top_text = ""

    def __init__(self, selection: MapSelection) -> None:
        if selection.layer is None:
            raise _gone()
        parcels = self._parcels = ProjectParcels(selection.layer)
        request = QgsFeatureRequest().setFilterFids(list(selection.ids))
        self._features = sorted(parcels.features(request), key=QgsFeature.id)
        if not self._features or len(self._features) < len(selection.ids):
            raise _gone()
        self.name_field = _NUMBER_FIELD if parcels.naming_field == _NUMBER_FIELD else "parcel"
        shapes = (feature.geometry() for feature in self._features if feature.hasGeometry())
        centres = [
            (point.y(), point.x()) for point in (one.boundingBox().center() for one in shapes)
        ]
        median_point = tuple(np.median(centres, axis=0).tolist()) if centres else None
        self.table = FileTable(layout=_LAYOUT, median_point=median_point)

    def stated_system(self) -> str:
        crs = self._parcels.crs
        return crs.dated_definition if crs else LOCAL

    def read(
        self, runner: Runner, _crs: Crs | None, _earlier: Selection | None
    ) -> tuple[Imported, FileTable]:
        """Return a copy of the parcels, and the table of their corners."""
        log = Log(runner.log)
        parcels = self._parcels
        log.info(
            tr(
                "Parcels taken from “{name}” on the map: {count}.",
                name=parcels.name,
                count=len(self._features),
            )
        )
        if parcels.naming_field:
            log.info(tr("Parcels are named by the field {field}.", field=parcels.naming_field))
        copy = parcels.copy_as_parcels(runner, self._features)
        features = list(runner.layer(copy).getFeatures())
        corners = islice((row for one in features for row in self._rows(one)), MAX_LISTED_ROWS)
        rows = [row._replace(line=number) for number, row in enumerate(corners, 1)]
        table = FileTable(rows, _LAYOUT, median_point=self.table.median_point)
        return Imported({"OUTPUT": copy}, list(map(_recorded, features))), table

    def _rows(self, parcel: QgsFeature) -> Iterator[FileRow]:
        crs = self._parcels.crs
        decimals = _DEGREE_DECIMALS if crs and crs.is_geographic else _METRE_DECIMALS
        own_name = field_text(parcel, parcel.fieldNameIndex(self.name_field))
        listed = field_text(parcel, parcel.fieldNameIndex(NAMES_FIELD))
        names = split_names(listed) if listed else map(str, count(1))
        for name, vertex in zip(names, listed_vertices(parcel.geometry())):
            coordinates = axes_of(crs).to_xy(vertex.real, vertex.imag)
            cells = [own_name, name, *(fixed(value, decimals) for value in coordinates)]
            yield FileRow(0, cells, RowRole.POINT, name=name, point=(vertex.real, vertex.imag))


def _recorded(parcel: QgsFeature) -> ParcelArea:
    area = parcel[RECORDED_AREA_FIELD]
    return ParcelArea(None if is_null(area) else area * HECTARE)


def _gone() -> Exception:
    return refusal(
        "The parcel has been removed, hidden by a filter or saved anew. Select it on the map "
        "again, and press “From the map”."
    )
