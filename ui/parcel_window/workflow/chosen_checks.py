"""The checks of a file's numbers that the catalogue of its ticked points cannot make by itself."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from qgis.core import QgsVectorLayer

from ....algorithms.importers.catalogue_checks import (
    check_points_or_lines,
    check_polygons,
    outline_of_rings,
)
from ....algorithms.importers.imported import Imported
from ....algorithms.importers.polygons import Outline
from ....formats import ParcelArea, as_hectares
from ....formats.catalogue import Catalogue, RowRole, Selection
from ....geodesy.cancelling import checked
from ....geodesy.errors import Issue
from ....toolkit.crs import Crs
from ....toolkit.job import Log
from ....toolkit.parcels import RECORDED_AREA_FIELD
from ....toolkit.text import translate
from ...runner import LogRecorder


def repeat_relevant(
    log: LogRecorder, earlier: LogRecorder, issues: Iterable[Issue], moot_lines: set[int]
) -> list[Issue]:
    """Repeat an earlier log, and return its issues, but for those that have only moot lines."""
    relevant = []
    moot_texts = set()
    for issue in issues:
        if issue.lines and moot_lines.issuperset(issue.lines):
            moot_texts.add(translate(issue.message))
        else:
            relevant.append(issue)
    log.repeat(earlier, without=moot_texts)
    return relevant


def check_sides(log: LogRecorder, crs: Crs | None, selection: Selection) -> list[Issue]:
    """Check the file's sides and spare columns against its points in their own order."""
    whole = selection.candidates.catalogue
    rows = [row for row in whole.other_rows if row.role == RowRole.SIDE]
    if not rows and not whole.spare_columns:
        return []
    sides = replace(whole, other_rows=rows, areas_beside={}, suspect_lines=[])
    own_log = LogRecorder()
    if selection.candidates.is_bare_list:
        found = check_points_or_lines(Log(own_log), crs, sides)
    else:
        found = check_polygons(Log(own_log), crs, sides, [Outline()] * len(sides.parcels))
    return repeat_relevant(log, own_log, found.issues, selection.moot_side_lines())


def check_among_all_parcels(log: LogRecorder, crs: Crs | None, selection: Selection) -> Imported:
    """Return the stated areas of the parcels that are not left out, and the issues of the numbers.

    The other parcels are put back for the check, since they show whose each area and total is.
    """
    catalogue = selection.with_every_parcel().applied.catalogue
    outlines = [outline_of_rings(catalogue, parcel.rings) for parcel in checked(catalogue.parcels)]
    own_log = LogRecorder()
    # `check_sides` has these, which a selection of every point would bring again.
    rows = [row for row in catalogue.other_rows if row.role != RowRole.SIDE]
    numbers = replace(catalogue, other_rows=rows, spare_columns={})
    found = check_polygons(Log(own_log), crs, numbers, outlines)
    moot_lines = set(_lines_of_left_out(catalogue, found.parcels, selection.left_out_parcels))
    return Imported(
        parcels=[found.parcels[index] for index in selection.applied.parcel_indexes],
        issues=repeat_relevant(log, own_log, found.issues, moot_lines),
    )


def write_recorded_areas(layer: QgsVectorLayer, parcels: Sequence[ParcelArea]) -> None:
    """Fill the importer's field of recorded areas."""
    field = layer.fields().indexOf(RECORDED_AREA_FIELD)
    pairs = zip(sorted(layer.allFeatureIds()), parcels)
    layer.dataProvider().changeAttributeValues(
        {feature_id: {field: as_hectares(parcel.recorded)} for feature_id, parcel in pairs}
    )


def _lines_of_left_out(
    catalogue: Catalogue, areas: Sequence[ParcelArea], left_out: set[int]
) -> Iterator[int]:
    """Yield the lines of the left-out parcels' points, and of wrong areas that can only be theirs."""
    parcel_of = {at: number for number, one in enumerate(catalogue.parcels) for at in one.points}
    yield from (catalogue.lines[at] for at, number in parcel_of.items() if number in left_out)
    for row in (row for row in catalogue.other_rows if row.area):
        beside = (parcel_of.get(at) for at in (row.points_above - 1, row.points_above))
        wrong = {at for at in beside if at is not None and areas[at].has_area_mismatch}
        if wrong and wrong <= left_out:
            yield row.line
