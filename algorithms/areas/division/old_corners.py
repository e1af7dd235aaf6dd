"""A divided parcel's own corners, which are kept as they are or rounded before the division."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy.arrays import Array
from ....geodesy.rounding import MILLIMETRES, is_finer_than, rounded
from ....geodesy.units import MILLIMETRES_IN_METRE
from ....toolkit.crs import Crs
from ....toolkit.geometry import Vertices
from ....toolkit.inputs import Batch
from ....toolkit.job import Job, parameters
from ....toolkit.parcels import Measurer
from ....toolkit.text import fixed, tr
from .rounding_warnings import with_decimals_advice

MAX_LOGGED_PARCELS = 10  # for the log's figures on rounding, and for those on the division


def old_corner_parameters() -> Iterator[Any]:
    """Yield the parameters ROUND_OLD and KEEP_MM."""
    yield parameters.flag(
        "ROUND_OLD",
        tr("Round the parcel's own corners too"),
        tr(
            "Tick it if the parcel was drawn or reprojected: its catalogue will have rounded "
            "coordinates anyway."
        ),
    )
    yield parameters.advanced(
        parameters.flag(
            "KEEP_MM",
            tr("Do not round corners in whole millimetres"),
            tr(
                "Such corners are usually registered ones. Only those that were drawn or "
                "reprojected are then rounded."
            ),
        )
    )


class OldCorners:
    """The treatment of the parcels' own corners in one run, and the warnings about it."""

    def __init__(self, job: Job, crs: Crs | None, decimals: int) -> None:
        self._log = job.log
        self._measurer = Measurer(crs)
        self._decimals = decimals
        self._is_rounding = job.flag("ROUND_OLD")
        self._is_keeping_millimetres = job.flag("KEEP_MM")
        self._logged_count = 0

    def prepared(self, given: list[QgsGeometry]) -> list[QgsGeometry]:
        """Return the shapes as they are to be divided: rounded, if that is asked for."""
        if not self._is_rounding:
            return given
        vertices = Vertices(given)
        exact = _coordinates(vertices)
        prepared = rounded(exact, self._decimals)
        if self._is_keeping_millimetres:
            prepared = np.where(_is_drawn(exact), prepared, rounded(exact, MILLIMETRES))
        return vertices.moved_to(*prepared)

    def report(
        self, batch: Batch, given: Sequence[QgsGeometry], prepared: Sequence[QgsGeometry]
    ) -> None:
        """Log the corners that were rounded, or warn of those that a catalogue would round.

        A registered parcel must not get other corners or another area without the user's knowledge.
        """
        if self._is_rounding:
            self._report_rounding(batch, given, prepared)
            return
        vertices = Vertices(given)
        exact = _coordinates(vertices)
        is_finer = is_finer_than(exact, self._decimals).any(axis=0)
        step = fixed(10.0**-self._decimals, self._decimals)
        batch.warn(
            vertices.any(is_finer & ~_is_drawn(exact)),
            tr(
                "The parcel's own corners are whole millimetres, as registered ones are, and are "
                "kept so. A catalogue that rounds them to {step} m will give other areas: take 3 "
                "decimals.",
                step=step,
            ),
        )
        batch.warn(
            vertices.any(is_finer & _is_drawn(exact)),
            tr(
                "The parcel's own corners are finer than {step} m, and are kept so. A catalogue that "
                "rounds them will give other areas: tick “Round the parcel's own corners too”.",
                step=step,
            ),
        )

    def _report_rounding(
        self, batch: Batch, given: Sequence[QgsGeometry], prepared: Sequence[QgsGeometry]
    ) -> None:
        before = Vertices(given)
        vertices = Vertices(prepared)
        old, _ = self._measurer.measure(before, batch.is_good, given.__getitem__)
        new, _ = self._measurer.measure(vertices, batch.is_good, prepared.__getitem__)
        shifts = np.hypot(*(_coordinates(vertices) - _coordinates(before))) * MILLIMETRES_IN_METRE
        is_moved = vertices.any(rounded(shifts, 1) > 0) & batch.is_good
        for index in np.flatnonzero(is_moved)[: MAX_LOGGED_PARCELS - self._logged_count].tolist():
            self._logged_count += 1
            self._log.info(
                tr(
                    "{parcel}: its own corners are rounded, and move by up to {shift:.1f} mm. Its "
                    "plane area goes from {old:.2f} to {new:.2f} m².",
                    parcel=batch.names[index],
                    shift=shifts[vertices.starts[index] : vertices.starts[index + 1]].max(),
                    old=old.grid[index],
                    new=new.grid[index],
                )
            )
        has_other_area = np.abs(rounded(new.grid, 0) - rounded(old.grid, 0)) > 0
        was_drawn = vertices.any(_is_drawn(_coordinates(before)))
        change = tr("Rounding the parcel's own corners changes its area in whole square metres.")
        remedy = tr("To keep the registered corners and area, take 3 decimals.")
        batch.warn(has_other_area & ~was_drawn, f"{change} {remedy}")
        batch.warn(has_other_area & was_drawn, with_decimals_advice(change, self._decimals))


def _is_drawn(coordinates: Array) -> Array:
    """Return which vertices were drawn or reprojected: registered ones are whole millimetres."""
    return is_finer_than(coordinates, MILLIMETRES).any(axis=0)


def _coordinates(vertices: Vertices) -> Array:
    return np.array([vertices.northing, vertices.easting])
