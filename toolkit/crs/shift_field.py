"""A saved shift field as PROJ's operation between any systems on the field's two datums.

Users know a shift field as a "transformation field". QGIS silently substitutes the default shift
for a pipeline that it cannot build. So every transform is verified: it must move a known point as
the file does, and give no result outside the field.
"""

from __future__ import annotations

import zlib
from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransform

from ...formats import read_shift_field
from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds
from ..text import listed, refusal, tr
from .crs import Crs, make_transform, transform_points
from .datum_operation import Operation, listed_operations
from .owner_thread import persistent_crs
from .saved_text import write_shift_field_step

_MAX_PROBE_ERROR = 1e-8  # degrees (1 mm) by which the moved known point may differ from the file's
_OUTSIDE_OFFSET = 0.01  # degrees (1 km) from the field's northernmost vertex to the outside point


class _Probes(NamedTuple):
    """One of a field's two datums, with two test points as latitude + i·longitude in degrees."""

    crs: Crs
    known_point: complex
    outside_point: complex


class SavedShiftField:
    """A shift field read from its file. A file that is missing, foreign or damaged is refused."""

    def __init__(self, path: str) -> None:
        self._file = read_shift_field(path)
        self._path = Path(path).absolute()
        self._checksum = zlib.crc32(self._path.read_bytes())
        self.name = self._path.name
        self.error = self._file.error  # the leave-one-out RMS error in metres, if it is known
        self._old = self._probes(self._file.source_crs, self._file.sources)
        self._new = self._probes(self._file.target_crs, self._file.targets)

    @property
    def description(self) -> str:
        """The field's name, count of common points and error, for the log and the statement."""
        count = self._file.point_count
        if self.error is None:
            return tr(
                "transformation field “{name}” (common points: {count}), error not known",
                name=self.name,
                count=count,
            )
        return tr(
            "transformation field “{name}” (common points: {count}), leave-one-out RMS error "
            "{error:.3f} m",
            name=self.name,
            count=count,
            error=self.error,
        )

    @property
    def warning(self) -> str:
        """A warning if the field was saved with common points flagged as outliers; else empty."""
        if not self._file.outliers:
            return ""
        return tr(
            "The field keeps common points that do not fit the others: {names}. Near them it may "
            "err by more than its stated error.",
            names=listed(self._file.outliers),
        )

    @property
    def scope(self) -> str:
        """A sentence that names the field's two datums."""
        return tr(
            "The field “{name}” leads from {old} to {new} and back.",
            name=self.name,
            old=self._old.crs.name,
            new=self._new.crs.name,
        )

    def joins(self, source: Crs, target: Crs) -> bool:
        """Return whether the field leads between two systems' datums, in either direction.

        It is False for two systems on one datum, where the direction cannot be told.
        """
        is_forward = self._is_forward(source, target)
        is_backward = self._is_forward(target, source)
        return is_forward != is_backward

    def clip(self, bounds: Bounds) -> Bounds:
        """Return the part of `bounds` within the field's bounds; all of `bounds` if they do not meet."""
        points = self._file.sources
        part = Bounds(
            west=max(bounds.west, float(points.imag.min())),
            south=max(bounds.south, float(points.real.min())),
            east=min(bounds.east, float(points.imag.max())),
            north=min(bounds.north, float(points.real.max())),
        )
        return part if part.west <= part.east and part.south <= part.north else bounds

    def pipeline(self, source: Crs, target: Crs) -> str:
        """Return PROJ's pipeline between two systems that the field joins, with east before north."""
        direction = "" if self._is_forward(source, target) else "+inv "
        step = direction + write_shift_field_step(self._path.as_posix(), self._checksum)
        chain = Operation(
            name=self.name,
            codes=(),
            accuracy=self.error,
            areas=(),
            pipeline=f"+proj=pipeline +step {step}",
            is_available=True,
        )
        if not source.is_geographic:
            chain = self._conversion(source, source.geographic).then(chain)
        if not target.is_geographic:
            chain = chain.then(self._conversion(target.geographic, target))
        return chain.pipeline

    def transform(self, source: Crs, target: Crs) -> QgsCoordinateTransform:
        """Return a verified transform between two systems that the field joins."""
        transform = make_transform(source, target, self.pipeline(source, target))
        self.verify(transform, source, target)
        return transform

    def verify(self, transform: QgsCoordinateTransform, source: Crs, target: Crs) -> None:
        """Refuse a transform that does not go through this field."""
        is_forward = self._is_forward(source, target)
        start = self._old if is_forward else self._new
        end = self._new if is_forward else self._old
        probes = np.array([start.known_point, start.outside_point])
        moved = transform_points(transform, *source.from_geographic(probes.real, probes.imag))
        latitude, longitude = target.to_geographic(*moved)
        known, outside = latitude + 1j * longitude
        is_verified = abs(known - end.known_point) < _MAX_PROBE_ERROR and np.isnan(outside)
        if not is_verified:
            raise self._failure(source, target)

    def _is_forward(self, source: Crs, target: Crs) -> bool:
        return source.shares_datum(self._old.crs) and target.shares_datum(self._new.crs)

    def _probes(self, definition: str, points: Array) -> _Probes:
        """Return the test points on one datum.

        The known point is the middle of the largest triangle, since a vertex may lie on the field's
        edge.
        """
        crs = Crs.if_known(persistent_crs(definition))
        if crs is None:
            raise refusal(
                "The field “{name}” is for a coordinate system that this QGIS does not know.",
                name=self.name,
            )
        first, second, third = self._file.sources[self._file.triangles].T
        areas = np.abs(((second - first) * (third - first).conj()).imag)
        largest = self._file.triangles[areas.argmax()]
        north_of_all = points[points.real.argmax()] + _OUTSIDE_OFFSET
        return _Probes(crs, known_point=points[largest].mean(), outside_point=north_of_all)

    def _conversion(self, source: Crs, target: Crs) -> Operation:
        """Return PROJ's operation between a projected system and its geographic one, either way."""
        operations = listed_operations(source, target)
        if not operations:
            raise self._failure(source, target)
        return operations[0]

    def _failure(self, source: Crs, target: Crs) -> Exception:
        return refusal(
            "PROJ does not move a known point from {source} to {target} as the field “{path}” "
            "says. If the path has “#”, “;”, “,” or “=”, rename or move the file; if not, make the "
            "field anew.",
            source=source.title,
            target=target.title,
            path=self._path,
        )
