"""A transformation field as PROJ's operation between any systems on its two datums.

QGIS puts the stock shift in place of a pipeline that it cannot build, and says nothing. So every
transform is proved: it must move a known point as the file does, and give none outside the field.
"""

from __future__ import annotations

import re
import zlib
from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransform

from ...formats import read_field
from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds
from ..text import listed, refusal, tr
from .crs import Crs, make_transform, transform_points
from .datum_operation import Operation, listed_operations
from .owner_thread import lasting_crs

# Degrees: by how much the known point may miss (1 mm), and how far out the other one lies (1 km).
_SAME_PLACE = 1e-8
_BEYOND = 0.01
_OWN_STEP = re.compile(r'\+proj=tinshift \+file="((?:[^"]|"")*)" \+spheroid_field=')


class _Side(NamedTuple):
    """One of a field's datums. Places are latitude + i·longitude in degrees."""

    crs: Crs
    known_point: complex
    outside_point: complex


class Field:
    """A file that is missing, foreign or damaged is refused."""

    def __init__(self, path: str) -> None:
        self._file = read_field(path)
        self._path = Path(path).absolute()
        self._checksum = zlib.crc32(self._path.read_bytes())
        self.name = self._path.name
        self.error = self._file.error
        self._old = self._side(self._file.source_crs, self._file.sources)
        self._new = self._side(self._file.target_crs, self._file.targets)

    @staticmethod
    def path_in(pipeline: str) -> str | None:
        """The file, if the pipeline is one that a field gave."""
        found = _OWN_STEP.search(pipeline)
        return found[1].replace('""', '"') if found else None

    @property
    def description(self) -> str:
        """For the log and the statement."""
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
    def caution(self) -> str:
        """Empty unless the field was saved with points that were flagged."""
        if not self._file.misfits:
            return ""
        return tr(
            "The field keeps common points that do not fit the others: {names}. Near them it may "
            "err by more than its stated error.",
            names=listed(self._file.misfits),
        )

    @property
    def scope(self) -> str:
        """A sentence that names its datums."""
        return tr(
            "The field “{name}” leads from {old} to {new} and back.",
            name=self.name,
            old=self._old.crs.name,
            new=self._new.crs.name,
        )

    def joins(self, source: Crs, target: Crs) -> bool:
        """Whether it leads one way or the other. Within one datum the way could not be told."""
        is_forward = self._is_forward(source, target)
        is_backward = self._is_forward(target, source)
        return is_forward != is_backward

    def clip(self, bounds: Bounds) -> Bounds:
        """The part of a box that is within the field's own; the whole box if none is."""
        places = self._file.sources
        part = Bounds(
            west=max(bounds.west, float(places.imag.min())),
            south=max(bounds.south, float(places.real.min())),
            east=min(bounds.east, float(places.imag.max())),
            north=min(bounds.north, float(places.real.max())),
        )
        return part if part.west <= part.east and part.south <= part.north else bounds

    def pipeline(self, source: Crs, target: Crs) -> str:
        """Between two systems that it joins, with east before north."""
        direction = "" if self._is_forward(source, target) else "+inv "
        path = self._path.as_posix().replace('"', '""')
        # PROJ ignores the checksum. Without it QGIS would keep using a file that has been replaced.
        step = f'{direction}+proj=tinshift +file="{path}" +spheroid_field={self._checksum}'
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
        """A proved one, between two systems that it joins."""
        transform = make_transform(source, target, self.pipeline(source, target))
        self.prove(transform, source, target)
        return transform

    def prove(self, transform: QgsCoordinateTransform, source: Crs, target: Crs) -> None:
        """Refuse a transform that does not go through this field."""
        is_forward = self._is_forward(source, target)
        start = self._old if is_forward else self._new
        end = self._new if is_forward else self._old
        probes = np.array([start.known_point, start.outside_point])
        moved = transform_points(transform, *source.from_geographic(probes.real, probes.imag))
        latitude, longitude = target.to_geographic(*moved)
        known, outside = latitude + 1j * longitude
        is_proved = abs(known - end.known_point) < _SAME_PLACE and np.isnan(outside)
        if not is_proved:
            raise self._failure(source, target)

    def _is_forward(self, source: Crs, target: Crs) -> bool:
        return source.shares_datum(self._old.crs) and target.shares_datum(self._new.crs)

    def _side(self, definition: str, places: Array) -> _Side:
        """The known point is the middle of the largest triangle: a vertex may lie on the edge."""
        crs = Crs.if_known(lasting_crs(definition))
        if crs is None:
            raise refusal(
                "The field “{name}” is for a coordinate system that this QGIS does not know.",
                name=self.name,
            )
        first, second, third = self._file.sources[self._file.triangles].T
        areas = np.abs(((second - first) * (third - first).conj()).imag)
        largest = self._file.triangles[areas.argmax()]
        northernmost = places[places.real.argmax()]
        return _Side(crs, known_point=places[largest].mean(), outside_point=northernmost + _BEYOND)

    def _conversion(self, source: Crs, target: Crs) -> Operation:
        """Between a projected system and its geographic one."""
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
