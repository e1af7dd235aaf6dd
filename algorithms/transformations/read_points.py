"""The common points of a run: from a layer's fields, or from a file read as a catalogue is."""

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


class Places(NamedTuple):
    north: Array
    east: Array


class Pairs(NamedTuple):
    names: Array
    source: Places
    target: Places


def table_file(value: Any) -> str:
    """The path, if a parameter's value is that of a text file or a workbook."""
    if not isinstance(value, str) or Path(value).suffix.lower() not in _TABLE_SUFFIXES:
        return ""
    try:
        return value if Path(value).is_file() else ""
    except OSError:  # not a file's name at all
        return ""


def read_pairs(job: Job, source: Crs | None, target: Crs) -> Pairs:
    fields = [job.text(name) for name in FIELDS]
    path = table_file(job.parameters.get("POINTS"))
    try:
        table = input_layer(job, "POINTS", job.text("NAME_FIELD"))
    except QgsProcessingException:
        if not path:
            raise
        return _from_file(job.log, path, "", fields, source, target)
    sheet = ""
    if _is_whole(table.source):
        file = LayerFile.of(table.source.provider, table.source.address)
        sheet = file.table
        path = path or table_file(file.path)
    has_fields = all(name and table.fields.lookupField(name) >= 0 for name in fields)
    if not path or (has_fields and _has_numbers(job, table)):
        return _from_layer(job, table)
    return _from_file(job.log, path, sheet, fields, source, target)


def _is_whole(layer: VectorSnapshot) -> bool:
    """Whether the features are all that the layer's file holds: none selected, filtered or edited."""
    return layer.narrowing.takes_all and not (layer.subset or layer.is_edited)


def _has_numbers(job: Job, table: Layer) -> bool:
    """Whether QGIS has parted the file's columns rightly."""
    fields = [required_field(job, name, table) for name in FIELDS]
    for batch in table.batches((0, 0), quiet=True):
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
        names += compress(batch.names, batch.good)
        parts.append(values[:, batch.good])
    north, east, to_north, to_east = np.hstack(parts)
    return Pairs(np.array(names), Places(north, east), Places(to_north, to_east))


def _from_file(
    log: Log, path: str, sheet: str, fields: list[str], source: Crs | None, target: Crs
) -> Pairs:
    if any(fields) and not all(fields):
        raise refusal("Choose all four fields of the common points, or leave all four empty.")
    settings = Settings(sheet=sheet)
    old, new = read_common_points(path, fields if all(fields) else [], settings)
    log.relate(old.how, old.issues)
    if not all(fields):
        old, new = _in_order(log, old, new, source, target)
    names = [name or tr("line {number}", number=line) for name, line in zip(old.names, old.lines)]
    columns = [found.layout[role] + 1 for found in (old, new) for role in _AXES]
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
    return Pairs(np.array(names), _places(old), _places(new))


def _in_order(
    log: Log, left: Catalogue, right: Catalogue, source: Crs | None, target: Crs
) -> tuple[Catalogue, Catalogue]:
    """The layer's pair and then the target's, told by where they fit or else by their places."""

    def fit(old: Catalogue, new: Catalogue) -> bool:
        return _fits(new, target) and (source is None or _fits(old, source))

    if Order.UNKNOWN in (left.order, right.order) and not fit(left, right) and not fit(right, left):
        turned = _east_first(left), _east_first(right)
        if fit(*turned) or fit(*turned[::-1]):
            left, right = turned
            log.warn(
                tr(
                    "The common points are read with {y} before {x}, since only that order fits the "
                    "system.",
                    x=target.axes.x_label,
                    y=target.axes.y_label,
                )
            )
    as_listed = fit(left, right)
    reversed_ = fit(right, left)
    if as_listed and reversed_:
        log.warn(
            tr(
                "Both pairs of coordinates fit the target system, and the one on the right is "
                "taken as the target's. If that is wrong, choose the four fields of the common "
                "points."
            )
        )
    return (right, left) if reversed_ and not as_listed else (left, right)


def _east_first(found: Catalogue) -> Catalogue:
    layout = dict(zip(_AXES, (found.layout[role] for role in reversed(_AXES))))
    return replace(found, north=found.east, east=found.north, layout=layout)


def _fits(found: Catalogue, crs: Crs) -> bool:
    return fits_system(crs, *_places(found))


def _places(found: Catalogue) -> Places:
    return Places(np.array(found.north), np.array(found.east))
