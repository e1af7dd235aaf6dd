"""Drafts: quick previews during a drag. A draft has no `Design`, so it cannot be saved or used."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from typing import Callable

from numpy.typing import ArrayLike
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.projections.design import Settings
from ...algorithms.projections.study_area import StudyArea
from ...geodesy import (
    ConformalSettings,
    ConicSettings,
    Family,
    Projection,
    VariableScaleConic,
    fit_conformal,
)
from ...geodesy.arrays import Array, floats
from ..worker import Worker
from .scene import Drawings, HandlePoints, handle_points


@dataclass(frozen=True)
class CanvasProjection:
    """A projection as it is drawn on the canvas: turned, scaled and shifted.

    A point is drawn at (northing + i·easting)·`factor` + `shift`.
    """

    projection: Projection
    factor: complex = 1
    shift: complex = 0

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        northing, easting = self.projection.forward(latitude, longitude)
        point = (northing + 1j * easting) * self.factor + self.shift
        return point.real, point.imag

    def inverse(self, northing: ArrayLike, easting: ArrayLike) -> tuple[Array, Array]:
        point = (floats(northing) + 1j * floats(easting) - self.shift) / self.factor
        return self.projection.inverse(point.real, point.imag)

    def pinned(self, point: tuple[float, float], other: CanvasProjection) -> CanvasProjection:
        """Return a copy, shifted to draw a (latitude, longitude) where `other` draws it."""
        offset = complex(*other.forward(*point)) - complex(*self.forward(*point))
        return replace(self, shift=self.shift + offset)


@dataclass(frozen=True)
class Draft:
    """What the preview shows for one move of a drag."""

    drawn: CanvasProjection
    drawings: Drawings
    handles: HandlePoints

    @classmethod
    def of(
        cls, study_area: StudyArea, settings: Settings, start: CanvasProjection, held: int
    ) -> Draft:
        """Make the draft for some settings.

        `start` was shown when the drag began. The draft is pinned to it at the handle whose number
        is `held`.
        """
        territory = study_area.territory
        if isinstance(settings, ConicSettings):
            conic = VariableScaleConic(territory.ellipsoid, settings)
            conic.require_unfolded(territory.south, territory.north)
            return cls(CanvasProjection(conic), Drawings.of(study_area, conic.forward), handles=[])
        if settings.family == Family.CHEBYSHEV:
            handles = handle_points(settings, fitted=settings)
            drawn = _recentred(start.projection, settings, *handles)
        else:
            fit = fit_conformal(territory, settings)
            handles = handle_points(settings, fit.settings)
            drawn = CanvasProjection(fit.projection)
        drawn = drawn.pinned(handles[held], start)
        return cls(drawn, Drawings.of(study_area, drawn.forward), handles)


def _recentred(
    projection: Projection, settings: ConformalSettings, centre: tuple[float, float]
) -> CanvasProjection:
    """Return Chebyshev's projection with another centre, without fitting it again.

    The border fixes the map. The centre only turns it and, with a given scale, sizes it.
    """
    factors = projection.factors(*centre)
    turn = cmath.exp(1j * math.radians(factors.convergence))
    if settings.centre_scale is None:
        return CanvasProjection(projection, turn)
    factor = turn * settings.centre_scale / float(factors.meridian_scale)
    return CanvasProjection(projection, factor)


class Drafter(QObject):
    """A worker that finishes the draft under way, then makes only the latest one requested.

    Drafts thus keep coming during a steady drag. The worker has its own thread, so it never waits
    for a full fit.
    """

    succeeded = pyqtSignal(object)
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._is_busy = False
        self._waiting: Callable[[], Draft] | None = None
        self._worker = Worker(self)
        self._worker.succeeded.connect(self.succeeded)
        self._worker.succeeded.connect(self._start_next)
        self._worker.failed.connect(self.failed)
        self._worker.failed.connect(self._start_next)

    def request(self, make: Callable[[], Draft]) -> None:
        self._waiting = make
        if not self._is_busy:
            self._start_next()

    def drop(self) -> None:
        """Discard the draft under way and the one that is waiting."""
        self._worker.drop()
        self._waiting = None
        self._is_busy = False

    def stop(self) -> None:
        """Discard the drafts, and wait until the thread is idle."""
        self.drop()
        self._worker.stop()

    def _start_next(self) -> None:
        self._is_busy = self._waiting is not None
        if self._waiting is not None:
            self._worker.request(self._waiting)
            self._waiting = None
