"""Reading the common points: from a layer's fields, or from a file by the catalogue reader."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsProcessingException

from ...formats.catalogue import Catalogue, ColumnRole, Order, Settings, read_common_points
from ...geodesy.arrays import Array
from ...toolkit.crs import Crs
from ...toolkit.inputs import Layer, fits_system, input_layer, required_field, to_numbers
from ...toolkit.job import Job, LayerFile, Log, VectorSnapshot
from ...toolkit.text import refusal, tr

FIELDS = ("FROM_X", "FROM_Y", "TO_X", "TO_Y")
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".prn", ".asc", ".xls", ".xlsx", ".ods", "")
_AXES = (ColumnRole.NORTH, ColumnRole.EAST)


class Coordinates(NamedTuple):
    """The X and Y columns of the common points in one system, as they are written."""

    north: Array
    east: Array


class Pairs(NamedTuple):
    """The common points' names, and their coordinates in both systems."""

    names: Array
    source: Coordinates
    target: Coordinates


def table_path(value: Any) -> str:
    """Return a parameter's value if it is the path of a text file or a workbook, or no text."""
    if not isinstance(value, str) or Path(value).suffix.lower() not in _TABLE_SUFFIXES:
        return ""
    try:
        return value if Path(value).is_file() else ""
    except OSError:  # not a file's name at all
        return ""


def read_pairs(job: Job, source: Crs | None, target: Crs) -> Pairs:
    """Return the points of the parameter POINTS.

    They come from the layer's fields if the four chosen ones hold numbers, and otherwise from its
    file.
    """
    fields = [job.text(name) for name in FIELDS]
    path = table_path(job.parameters.get("POINTS"))
    try:
        table = input_layer(job, "POINTS", job.text("NAME_FIELD"))
    except QgsProcessingException:
        if not path:
            raise
        return _from_file(job.log, path, "", fields, source, target)
    sheet = ""
    if _is_whole(table.source):
        file = LayerFile.of(table.source.provider, table.source.uri)
        sheet = file.table
        path = path or table_path(file.path)
    has_fields = all(name and table.fields.lookupField(name) >= 0 for name in fields)
    if not path or (has_fields and _has_numbers(job, table)):
        return _from_layer(job, table)
    return _from_file(job.log, path, sheet, fields, source, target)


def _is_whole(layer: VectorSnapshot) -> bool:
    """Return whether the features are all that the file holds: none selected, filtered or edited."""
    return layer.feature_filter.takes_all and not (layer.subset or layer.is_edited)


def _has_numbers(job: Job, table: Layer) -> bool:
    """Return whether some row has four numbers, which shows that QGIS split the columns rightly."""
    fields = [required_field(job, name, table) for name in FIELDS]
    for batch in table.batches((0, 0), is_quiet=True):
        if np.isfinite([to_numbers(batch.values(field)) for field in fields]).all(axis=0).any():
            return True
    return False


def _from_layer(job: Job, table: Layer) -> Pairs:
    fields = [required_field(job, name, table) for name in FIELDS]
    names: list[str] = []
    parts = [np.empty((4, 0))]
    for batch in table.batches((0, 0)):
        values = np.array([to_numbers(batch.values(field)) for field in fields])
        batch.reject(
            np.isnan(values).any(axis=0),
            tr("Common points left out: a coordinate is empty, or not a number."),
        )
        names += compress(batch.names, batch.is_good)
        parts.append(values[:, batch.is_good])
    north, east, to_north, to_east = np.hstack(parts)
    return Pairs(np.array(names), Coordinates(north, east), Coordinates(to_north, to_east))


def _from_file(
    log: Log, path: str, sheet: str, fields: list[str], source: Crs | None, target: Crs
) -> Pairs:
    if any(fields) and not all(fields):
        raise refusal("Choose all four fields of the common points, or leave all four empty.")
    settings = Settings(sheet=sheet)
    old, new = read_common_points(path, fields if all(fields) else [], settings)
    log.report_reading(old.log, old.issues)
    if not all(fields):
        old, new = _source_and_target(log, old, new, source, target)
    names = [name or tr("line {number}", number=line) for name, line in zip(old.names, old.lines)]
    columns = [catalogue.layout[role] + 1 for catalogue in (old, new) for role in _AXES]
    log.info(
        tr(
            "Common points: {count}. X and Y are in columns {old_x} and {old_y} for the layer, and "
            "{new_x} and {new_y} for the target.",
            count=len(names),
            old_x=columns[0],
            old_y=columns[1],
            new_x=columns[2],
            new_y=columns[3],
        )
    )
    return Pairs(np.array(names), _coordinates(old), _coordinates(new))


def _source_and_target(
    log: Log, left: Catalogue, right: Catalogue, source: Crs | None, target: Crs
) -> tuple[Catalogue, Catalogue]:
    """Return the layer's pair of columns and then the target's.

    They are told apart by the systems that they fit. If that does not decide, the left is the layer's.
    """

    def both_fit(old: Catalogue, new: Catalogue) -> bool:
        return _fits(new, target) and (source is None or _fits(old, source))

    is_order_unknown = Order.UNKNOWN in (left.order, right.order)
    if is_order_unknown and not (both_fit(left, right) or both_fit(right, left)):
        swapped = _east_first(left), _east_first(right)
        if both_fit(*swapped) or both_fit(*swapped[::-1]):
            left, right = swapped
            log.warn(
                tr(
                    "The common points are read with {y} before {x}, since only that order fits the "
                    "system.",
                    x=target.axes.x_label,
                    y=target.axes.y_label,
                )
            )
    fits_as_listed = both_fit(left, right)
    fits_reversed = both_fit(right, left)
    if fits_as_listed and fits_reversed:
        log.warn(
            tr(
                "Both pairs of coordinates fit the target system, and the one on the right is "
                "taken as the target's. If that is wrong, choose the four fields of the common "
                "points."
            )
        )
    return (right, left) if fits_reversed and not fits_as_listed else (left, right)


def _east_first(catalogue: Catalogue) -> Catalogue:
    """Return the catalogue with its northing and easting columns swapped."""
    layout = dict(zip(_AXES, (catalogue.layout[role] for role in reversed(_AXES))))
    return replace(catalogue, north=catalogue.east, east=catalogue.north, layout=layout)


def _fits(catalogue: Catalogue, crs: Crs) -> bool:
    return fits_system(crs, *_coordinates(catalogue))


def _coordinates(catalogue: Catalogue) -> Coordinates:
    return Coordinates(np.array(catalogue.north), np.array(catalogue.east))
