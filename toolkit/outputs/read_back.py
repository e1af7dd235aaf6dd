"""Reading a written file back, to tell the user what it has lost of the features.

No list of formats could predict the losses, so the file is opened as QGIS will open it, and
compared with what was written.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSource,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingException,
    QgsVectorLayer,
)

from ...geodesy.arrays import Array
from ...geodesy.bounds import METRES_IN_DEGREE
from ...geodesy.longitudes import wrap
from ..crs import WGS_84, Crs, unlogged_route
from ..job import DATABASE_DRIVERS, GEOPACKAGE, Log
from ..text import listed, refusal, tr
from .destination import Destination
from .digest import FieldDigest, GeometryDigest
from .sinks import StoredLayer

_BATCH_SIZE = 1000
_MIN_SHIFT = 0.0005  # metres; a smaller one would print as 0.000
_MAX_DATUM_SHIFT = 5000  # metres; beyond it the system is simply another one
_TOLERANCE = 1e-12  # relative and absolute, within which a stored number counts as unchanged
_EXAMPLE_LENGTH = 40  # characters
_RENAMED_PREFIX = 3  # characters that a field's name keeps when a format cuts it


class ReadBackCheck:
    """A digest of the features written to a file, and the check of the file against that digest.

    A GeoPackage that QGIS writes anew keeps every value, so only its count and system are checked.
    """

    def __init__(
        self,
        log: Log,
        context: QgsProcessingContext,
        destination: Destination,
        fields: QgsFields,
        crs: QgsCoordinateReferenceSystem,
    ) -> None:
        self._log = log
        self._context = context
        self._fields = fields
        self._crs = Crs.if_known(crs)
        self._is_geopackage = destination.driver == GEOPACKAGE
        self._is_on_server = not destination.driver
        # Any other file is written to memory, so a full disk cannot cut it short.
        self._may_be_incomplete = destination.is_table or destination.driver in DATABASE_DRIVERS
        self._store = destination.store
        self._checks_values = destination.is_table or not self._is_geopackage
        self._count = 0
        self._shapes = GeometryDigest()
        self._values = [FieldDigest(field) for field in fields]

    def record(self, features: Sequence[QgsFeature]) -> None:
        """Add features that are about to be written to the digest."""
        self._count += len(features)
        if self._checks_values or not self._shapes.counts["geometries"]:
            self._shapes.add(features)
        if self._checks_values:
            for values, column in zip(self._values, zip(*map(QgsFeature.attributes, features))):
                values.add(column)

    def check(self, written_to: StoredLayer, layer_id: str) -> None:
        """Refuse a closed layer that is incomplete, and warn of each other loss, with its size.

        `written_to` is the staged layer. The messages name the layer that it will become,
        `layer_id`.
        """
        if not (self._count or self._may_be_incomplete):
            return
        name = Path(StoredLayer.of(layer_id).uri).name.replace("|layername=", ": ")
        with written_to.opened() as stored:
            self._compare(stored, name if written_to.provider == "ogr" else str(self._store))

    def _compare(self, stored: QgsVectorLayer, name: str) -> None:
        if self._may_be_incomplete and (count := _true_count(stored)) != self._count:
            raise refusal(
                "“{path}” is incomplete: it has {count} features of {total}. Check that the disk has "
                "room, and that no other program has the file open.",
                path=name,
                count=count or 0,
                total=self._count,
            )
        if not stored.isValid():
            self._log.warn(tr("QGIS cannot open “{path}” to check what it has kept.", path=name))
            return
        if not self._count:
            return
        if self._checks_values:
            losses = list(self._all_losses(stored))
            # QGIS keeps a file open once it has read features, which on Windows would lock it.
            stored.dataProvider().reloadData()
        else:
            losses = list(self._location_losses(stored, self._shapes))
        for loss in losses:
            self._log.warn(tr("In “{path}”: {loss}", path=name, loss=loss))
        unindexed = QgsFeatureSource.SpatialIndexPresence.SpatialIndexNotPresent
        if self._is_geopackage and stored.isSpatial() and stored.hasSpatialIndex() == unindexed:
            self._log.warn(
                tr(
                    "“{path}” has its features but no spatial index. The disk may be full.",
                    path=name,
                )
            )
        if losses and not self._is_geopackage:
            self._log.warn(tr("For a format that loses less, write to a GeoPackage."))

    def _all_losses(self, stored: QgsVectorLayer) -> Iterator[str]:
        """Read every stored feature, and yield a text for each loss."""
        matches = _match_fields(self._fields.names(), stored)
        values = {index: FieldDigest(self._fields.at(index)) for index in matches}
        shapes = GeometryDigest()
        count = 0
        for features in self._batches(stored):
            count += len(features)
            shapes.add(features)
            columns = list(zip(*map(QgsFeature.attributes, features)))
            for index, stored_index in matches.items():
                values[index].add(columns[stored_index])

        if count != self._count:
            yield tr(
                "there are {count} features instead of {total}.", count=count, total=self._count
            )
        yield from _geometry_losses(self._shapes, shapes)
        yield from self._location_losses(stored, shapes)
        yield from _field_losses(self._fields, stored.fields(), matches)
        if count != self._count:
            return  # the missing features' values would be taken for changed ones
        for index, stored_index in matches.items():
            yield from self._value_losses(index, values[index], stored, stored_index)

    def _batches(self, stored: QgsVectorLayer) -> Iterator[list[QgsFeature]]:
        reader = stored.getFeatures()
        while features := list(islice(reader, _BATCH_SIZE)):
            self._log.set_progress(100)
            yield features

    def _location_losses(self, stored: QgsVectorLayer, kept: GeometryDigest) -> Iterator[str]:
        """Yield a text for each loss of the coordinate system, its epoch or the features' location."""
        if not kept.counts["geometries"]:
            return
        crs = None
        with suppress(QgsProcessingException):
            crs = Crs.if_known(stored.crs())
        if self._crs is None and crs is not None:
            yield tr("the layer has no system, but will be taken for {crs}.", crs=crs.title)
            return
        epoch = crs.epoch if crs else None
        if self._crs and self._crs.epoch not in (None, epoch):
            yield tr(
                "the coordinates' epoch, {epoch}, is lost, so a later change of datum will be off "
                "by the plate's drift.",
                epoch=str(self._crs.epoch),
            )
        if self._crs is not None and crs is None:
            yield tr("the coordinate system, {crs}, is lost.", crs=self._crs.title)
            if self._is_on_server:
                yield tr(
                    "the database keeps a system by its code, and this one has none there, so the "
                    "table has SRID 0. Assign the system to the layer whenever you open it, or add "
                    "it to spatial_ref_sys and set the table's SRID."
                )
            if _are_swapped(self._shapes, kept):
                yield tr("X and Y are swapped.")
            return
        shift = self._shift(kept, crs)
        if self._crs and crs and not shift < _MAX_DATUM_SHIFT:
            yield tr(
                "the coordinate system, {crs}, is lost, and the layer will be taken for {other}.",
                crs=self._crs.title,
                other=crs.title,
            )
        elif shift > _MIN_SHIFT:
            yield tr(
                "the layer lies up to {shift:.3f} m from its place: the format does not keep its "
                "datum, or rounds coordinates.",
                shift=shift,
            )

    def _shift(self, stored: GeometryDigest, crs: Crs | None) -> float:
        """Return the metres between where the features were meant to be drawn and where they will be.

        A lost epoch is reported separately, and is not counted here.
        """
        written = self._shapes
        are_all_kept = stored.counts["geometries"] == written.counts["geometries"]
        is_unit_changed = crs and self._crs and crs.is_geographic != self._crs.is_geographic
        if is_unit_changed and not are_all_kept:
            return 0
        # Lost geometries are reported separately, and the system can still be judged.
        kept = stored if are_all_kept else written
        if crs is None or self._crs is None:
            north_shift = _max_change(written.northing, kept.northing)
            return float(np.hypot(north_shift, _max_change(written.easting, kept.easting)))
        latitude, longitude = self._to_wgs_84(written, self._crs.at_epoch(crs.epoch))
        kept_latitude, kept_longitude = self._to_wgs_84(kept, crs)
        if np.isnan(latitude).all():
            return 0
        middle = np.nanmedian(longitude)
        cos_latitude = np.cos(np.radians(np.nanmedian(latitude)))
        across = _max_change(wrap(longitude, middle), wrap(kept_longitude, middle)) * cos_latitude
        return float(np.hypot(_max_change(latitude, kept_latitude), across)) * METRES_IN_DEGREE

    def _to_wgs_84(self, shapes: GeometryDigest, crs: Crs) -> tuple[Array, Array]:
        """Return the first vertices' latitudes and longitudes in WGS 84, as QGIS would draw them."""
        route = unlogged_route(crs, Crs.epsg(WGS_84), self._context.transformContext())
        return route.to_geographic(shapes.northing, shapes.easting)

    def _value_losses(
        self, index: int, kept: FieldDigest, stored: QgsVectorLayer, stored_index: int
    ) -> Iterator[str]:
        """Yield a text if the values of the field at `index` are lost or changed."""
        name = self._fields.at(index).name()
        before = self._values[index].sorted()
        after = kept.sorted()
        if kept.are_numbers:
            emptied = int(np.isfinite(before).sum() - np.isfinite(after).sum())
            is_same = np.isclose(before, after, rtol=_TOLERANCE, atol=_TOLERANCE, equal_nan=True)
            if emptied > 0:
                yield tr(
                    "numbers of the field {field} are lost: {count}.", field=name, count=emptied
                )
            elif not emptied and not is_same.all():
                yield tr(
                    "numbers of the field {field} are changed by up to {size:.3g}.",
                    field=name,
                    size=_max_change(before, after),
                )
            return
        count = _count_missing(before, after)
        if count:
            yield tr(
                "values of the field {field} are cut or changed: {count}. One now reads “{example}”.",
                field=name,
                count=count,
                example=_shortened(self._example(stored, stored_index, kept, before)),
            )

    def _example(
        self, stored: QgsVectorLayer, stored_index: int, kept: FieldDigest, written: Array
    ) -> str:
        """Return a stored value that is not among those written, as text."""
        for features in self._batches(stored):
            values = [feature.attribute(stored_index) for feature in features]
            is_new = ~np.isin(kept.hashes(values), written)
            if is_new.any():
                return kept.as_text(values[int(is_new.argmax())])
        return ""


def _true_count(stored: QgsVectorLayer) -> int | None:
    """Return the number of features that a layer really has; None if it does not open.

    The count that a GeoPackage states includes features that it failed to save. A filter makes the
    provider count them.
    """
    if not stored.isValid():
        return None
    provider = stored.dataProvider()
    provider.setSubsetString("1 = 1")
    return int(provider.featureCount())


def _match_fields(written: list[str], layer: QgsVectorLayer) -> dict[int, int]:
    """Return each written field's index among the stored ones, if it is there under any name."""
    stored = layer.fields().names()
    by_name = {name.lower(): at for at, name in enumerate(stored)}
    lowered = map(str.lower, written)
    matches = {index: by_name[name] for index, name in enumerate(lowered) if name in by_name}
    taken = {*matches.values(), *layer.primaryKeyAttributes()}
    spare = [at for at in range(len(stored)) if at not in taken]
    for index, name in enumerate(written):
        candidates = (at for at in spare if _may_be_renamed(name, stored[at]))
        at = None if index in matches else next(candidates, None)
        if at is not None:
            matches[index] = at
            spare.remove(at)
    return dict(sorted(matches.items()))


def _may_be_renamed(old: str, new: str) -> bool:
    """Return whether a format may have made the field name `new` from `old`.

    A format cuts a name, numbers it, or replaces the letters that it lacks.
    """
    start = old[:_RENAMED_PREFIX].lower()
    is_plain = start.isascii() and start.isidentifier()
    is_no_longer = len(new) <= len(old) + len("_1")
    return is_no_longer and (new.lower().startswith(start) or not is_plain)


def _are_swapped(written: GeometryDigest, kept: GeometryDigest) -> bool:
    """Return whether the stored eastings are the written northings."""
    is_moved = _max_change(written.northing, kept.northing) > _MIN_SHIFT
    return is_moved and _max_change(written.northing, kept.easting) < _MIN_SHIFT


def _field_losses(written: QgsFields, stored: QgsFields, matches: dict[int, int]) -> Iterator[str]:
    names = written.names()
    lost = [name for index, name in enumerate(names) if index not in matches]
    if lost:
        yield tr("these fields are lost, or QGIS cannot read them: {fields}.", fields=listed(lost))
    pairs = ((names[index], stored.at(at).name()) for index, at in matches.items())
    renamed = [f"{old} → {new}" for old, new in pairs if old.lower() != new.lower()]
    if renamed:
        yield tr("these fields are renamed: {fields}.", fields=listed(renamed))


def _geometry_losses(written: GeometryDigest, kept: GeometryDigest) -> Iterator[str]:
    lost = written.counts - kept.counts
    if lost["geometries"]:
        yield tr("the geometry is not written. Features: {count}.", count=lost["geometries"])
        if not kept.counts["geometries"]:
            return
    elif lost["parts"]:
        yield tr("parts of geometries are lost or merged: {count}.", count=lost["parts"])
    if lost["with_arcs"]:
        yield tr(
            "there are no arcs, so they have become chords. Features: {count}.",
            count=lost["with_arcs"],
        )
    if lost["with_z"]:
        yield tr("the heights, Z, are lost. Features: {count}.", count=lost["with_z"])
    if lost["with_m"]:
        yield tr("the measures, M, are lost. Features: {count}.", count=lost["with_m"])


def _max_change(first: Array, second: Array) -> float:
    """Return the largest difference between two arrays' finite values, each in sorted order.

    It is NaN if one array has more finite values than the other.
    """
    first = np.sort(first[np.isfinite(first)])
    second = np.sort(second[np.isfinite(second)])
    return float(np.abs(first - second).max(initial=0)) if len(first) == len(second) else np.nan


def _count_missing(before: Array, after: Array) -> int:
    """Return how many of the sorted values `before` are not among the sorted values `after`."""
    values, counts = np.unique(before, return_counts=True)
    kept_counts = np.searchsorted(after, values, "right") - np.searchsorted(after, values, "left")
    return int(np.maximum(counts - kept_counts, 0).sum())


def _shortened(text: str) -> str:
    """Return the end of a text, which is where a format cuts it."""
    return text if len(text) <= _EXAMPLE_LENGTH else "…" + text[-_EXAMPLE_LENGTH:]
