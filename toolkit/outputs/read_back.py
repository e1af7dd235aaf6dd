"""What a file has lost of the features written to it.

No list of formats could tell, so the file is opened as QGIS will open it, and compared.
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
    QgsProcessingException,
    QgsVectorLayer,
)

from ...geodesy.arrays import Array
from ...geodesy.bounds import METRES_IN_DEGREE
from ...geodesy.longitudes import wrap
from ..crs import WGS_84, Crs, plain_route
from ..job import GEOPACKAGE, WITH_TABLES, Job
from ..text import listed, refusal, tr
from .destination import Destination
from .digest import FieldContents, ShapeContents
from .sinks import Address

_BATCH = 1000
_LEAST_SHIFT = 0.0005  # metres
_LARGEST_DATUM_SHIFT = 5000  # metres; beyond it the system is simply another one
_SAME_NUMBER = 1e-12
_EXAMPLE_LENGTH = 40  # characters
_RENAMED_PREFIX = 3  # characters that a field's name keeps when a format cuts it


class Ledger:
    """Notes the features on their way to a file, and then checks the file against the notes.

    A GeoPackage that QGIS writes anew keeps every value, so only its count and system are checked.
    """

    def __init__(
        self,
        job: Job,
        destination: Destination,
        fields: QgsFields,
        crs: QgsCoordinateReferenceSystem,
    ) -> None:
        self._job = job
        self._fields = fields
        self._crs = Crs.if_known(crs)
        self._is_geopackage = destination.driver == GEOPACKAGE
        self._is_on_server = not destination.driver
        # Any other file is written to memory, and has nothing less than its format can hold.
        self._may_be_cut = destination.is_table or destination.driver in WITH_TABLES
        self._store = destination.store
        self._is_thorough = destination.is_table or not self._is_geopackage
        self._count = 0
        self._shapes = ShapeContents()
        self._values = [FieldContents(field) for field in fields]

    def note(self, features: Sequence[QgsFeature]) -> None:
        self._count += len(features)
        if self._is_thorough or not self._shapes.counts["geometries"]:
            self._shapes.add(features)
        if self._is_thorough:
            for values, column in zip(self._values, zip(*map(QgsFeature.attributes, features))):
                values.add(column)

    def check(self, address: Address, layer_id: str) -> None:
        """Warn of each loss, with its size, under the name that the closed layer is to have."""
        if not (self._count or self._may_be_cut):
            return
        name = Path(Address.of(layer_id).uri).name.replace("|layername=", ": ")
        with address.opened() as stored:
            self._compare(stored, name if address.provider == "ogr" else str(self._store))

    def _compare(self, stored: QgsVectorLayer, name: str) -> None:
        if self._may_be_cut and (count := _true_count(stored)) != self._count:
            raise refusal(
                "“{path}” is incomplete: it has {count} features of {total}. Check that the disk has "
                "room, and that no other program has the file open.",
                path=name,
                count=count or 0,
                total=self._count,
            )
        if not stored.isValid():
            self._job.log.warn(
                tr("QGIS cannot open “{path}” to check what it has kept.", path=name)
            )
            return
        if not self._count:
            return
        if self._is_thorough:
            losses = list(self._all_losses(stored))
            # QGIS keeps a file open once it has read features, which on Windows would lock it.
            stored.dataProvider().reloadData()
        else:
            losses = list(self._loss_of_place(stored, self._shapes))
        for loss in losses:
            self._job.log.warn(tr("In “{path}”: {loss}", path=name, loss=loss))
        unindexed = QgsFeatureSource.SpatialIndexPresence.SpatialIndexNotPresent
        if self._is_geopackage and stored.isSpatial() and stored.hasSpatialIndex() == unindexed:
            self._job.log.warn(
                tr(
                    "“{path}” has its features but no spatial index. The disk may be full.",
                    path=name,
                )
            )
        if losses and not self._is_geopackage:
            self._job.log.warn(tr("For a format that loses less, write to a GeoPackage."))

    def _all_losses(self, stored: QgsVectorLayer) -> Iterator[str]:
        twins = _twins(self._fields.names(), stored)
        values = {index: FieldContents(self._fields.at(index)) for index in twins}
        shapes = ShapeContents()
        count = 0
        for features in self._batches(stored):
            count += len(features)
            shapes.add(features)
            columns = list(zip(*map(QgsFeature.attributes, features)))
            for index, twin in twins.items():
                values[index].add(columns[twin])

        if count != self._count:
            yield tr(
                "there are {count} features instead of {total}.", count=count, total=self._count
            )
        yield from _losses_of_shape(self._shapes, shapes)
        yield from self._loss_of_place(stored, shapes)
        yield from _losses_of_fields(self._fields, stored.fields(), twins)
        if count != self._count:
            return  # the missing features' values would be taken for changed ones
        for index, twin in twins.items():
            yield from self._loss_of_values(index, values[index], stored, twin)

    def _batches(self, stored: QgsVectorLayer) -> Iterator[list[QgsFeature]]:
        reader = stored.getFeatures()
        while features := list(islice(reader, _BATCH)):
            self._job.log.advance(100)
            yield features

    def _loss_of_place(self, stored: QgsVectorLayer, kept: ShapeContents) -> Iterator[str]:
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
        if self._crs and crs and not shift < _LARGEST_DATUM_SHIFT:
            yield tr(
                "the coordinate system, {crs}, is lost, and the layer will be taken for {other}.",
                crs=self._crs.title,
                other=crs.title,
            )
        elif shift > _LEAST_SHIFT:
            yield tr(
                "the layer lies up to {shift:.3f} m from its place: the format does not keep its "
                "datum, or rounds coordinates.",
                shift=shift,
            )

    def _shift(self, stored: ShapeContents, crs: Crs | None) -> float:
        """Metres between where the features were meant to be drawn, and where they will be.

        A lost epoch is told apart, and is not counted here.
        """
        written = self._shapes
        are_all_kept = stored.counts["geometries"] == written.counts["geometries"]
        is_unit_changed = crs and self._crs and crs.is_geographic != self._crs.is_geographic
        if is_unit_changed and not are_all_kept:
            return 0
        # Lost geometries are told apart, and the system can still be judged.
        kept = stored if are_all_kept else written
        if crs is None or self._crs is None:
            return float(
                np.hypot(_gap(written.northing, kept.northing), _gap(written.easting, kept.easting))
            )
        latitude, longitude = self._on_the_map(written, self._crs.at_epoch(crs.epoch))
        kept_latitude, kept_longitude = self._on_the_map(kept, crs)
        if np.isnan(latitude).all():
            return 0
        middle = np.nanmedian(longitude)
        narrowing = np.cos(np.radians(np.nanmedian(latitude)))
        across = _gap(wrap(longitude, middle), wrap(kept_longitude, middle)) * narrowing
        return float(np.hypot(_gap(latitude, kept_latitude), across)) * METRES_IN_DEGREE

    def _on_the_map(self, shapes: ShapeContents, crs: Crs) -> tuple[Array, Array]:
        route = plain_route(crs, Crs.epsg(WGS_84), self._job.context.transformContext())
        return route.to_geographic(shapes.northing, shapes.easting)

    def _loss_of_values(
        self, index: int, kept: FieldContents, stored: QgsVectorLayer, twin: int
    ) -> Iterator[str]:
        name = self._fields.at(index).name()
        before = self._values[index].sorted()
        after = kept.sorted()
        if kept.are_numbers:
            emptied = int(np.isfinite(before).sum() - np.isfinite(after).sum())
            is_same = np.isclose(
                before, after, rtol=_SAME_NUMBER, atol=_SAME_NUMBER, equal_nan=True
            )
            if emptied > 0:
                yield tr(
                    "numbers of the field {field} are lost: {count}.", field=name, count=emptied
                )
            elif not emptied and not is_same.all():
                yield tr(
                    "numbers of the field {field} are changed by up to {size:.3g}.",
                    field=name,
                    size=_gap(before, after),
                )
            return
        count = _count_missing(before, after)
        if count:
            yield tr(
                "values of the field {field} are cut or changed: {count}. One now reads “{example}”.",
                field=name,
                count=count,
                example=_shortened(self._example(stored, twin, kept, before)),
            )

    def _example(
        self, stored: QgsVectorLayer, twin: int, kept: FieldContents, written: Array
    ) -> str:
        """A stored value that was not written."""
        for features in self._batches(stored):
            values = [feature.attribute(twin) for feature in features]
            is_new = ~np.isin(kept.hashes(values), written)
            if is_new.any():
                return kept.as_text(values[int(is_new.argmax())])
        return ""


def _true_count(stored: QgsVectorLayer) -> int | None:
    """None if it does not open. A GeoPackage states a count even of features that it failed to save."""
    if not stored.isValid():
        return None
    provider = stored.dataProvider()
    provider.setSubsetString("1 = 1")
    return int(provider.featureCount())


def _twins(written: list[str], layer: QgsVectorLayer) -> dict[int, int]:
    """Each written field's place among the stored ones, if it is there under any name."""
    stored = layer.fields().names()
    places = {name.lower(): place for place, name in enumerate(stored)}
    twins = {
        index: places[name.lower()] for index, name in enumerate(written) if name.lower() in places
    }
    taken = {*twins.values(), *layer.primaryKeyAttributes()}
    spare = [place for place in range(len(stored)) if place not in taken]
    for index, name in enumerate(written):
        fitting = (place for place in spare if _may_be_renamed(name, stored[place]))
        place = None if index in twins else next(fitting, None)
        if place is not None:
            twins[index] = place
            spare.remove(place)
    return dict(sorted(twins.items()))


def _may_be_renamed(old: str, new: str) -> bool:
    """A format cuts a name, numbers it, or replaces the letters that it lacks."""
    start = old[:_RENAMED_PREFIX].lower()
    is_plain = start.isascii() and start.isidentifier()
    is_no_longer = len(new) <= len(old) + len("_1")
    return is_no_longer and (new.lower().startswith(start) or not is_plain)


def _are_swapped(written: ShapeContents, kept: ShapeContents) -> bool:
    return (
        _gap(written.northing, kept.easting) < _LEAST_SHIFT < _gap(written.northing, kept.northing)
    )


def _losses_of_fields(
    written: QgsFields, stored: QgsFields, twins: dict[int, int]
) -> Iterator[str]:
    names = written.names()
    lost = [name for index, name in enumerate(names) if index not in twins]
    if lost:
        yield tr("these fields are lost, or QGIS cannot read them: {fields}.", fields=listed(lost))
    pairs = ((names[index], stored.at(twin).name()) for index, twin in twins.items())
    renamed = [f"{old} → {new}" for old, new in pairs if old.lower() != new.lower()]
    if renamed:
        yield tr("these fields are renamed: {fields}.", fields=listed(renamed))


def _losses_of_shape(written: ShapeContents, kept: ShapeContents) -> Iterator[str]:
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


def _gap(first: Array, second: Array) -> float:
    """The largest difference between two lists, each in its order of size. NaN if one has more NaNs."""
    first = np.sort(first[np.isfinite(first)])
    second = np.sort(second[np.isfinite(second)])
    return float(np.abs(first - second).max(initial=0)) if len(first) == len(second) else np.nan


def _count_missing(before: Array, after: Array) -> int:
    """How many of some sorted values are not among other sorted ones."""
    values, counts = np.unique(before, return_counts=True)
    found = np.searchsorted(after, values, "right") - np.searchsorted(after, values, "left")
    return int(np.maximum(counts - found, 0).sum())


def _shortened(text: str) -> str:
    """The end of a text, which is where it was cut."""
    return text if len(text) <= _EXAMPLE_LENGTH else "…" + text[-_EXAMPLE_LENGTH:]
