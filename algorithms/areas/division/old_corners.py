"""What becomes of a divided parcel's own corners: kept as they are, or rounded and told of."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy.arrays import Array
from ....geodesy.rounding import MILLIMETRES, is_finer_than, rounded
from ....toolkit.crs import Crs
from ....toolkit.geometry import Vertices
from ....toolkit.inputs import Batch
from ....toolkit.job import Job, parameters
from ....toolkit.parcels import Measurer
from ....toolkit.text import fixed, tr
from .advice import with_finer_corners

_PARCELS_TOLD_OF = 10  # whose shifts and areas the log gives


def old_corner_parameters() -> Iterator[Any]:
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
    def __init__(self, job: Job, crs: Crs | None, decimals: int) -> None:
        self._job = job
        self._measurer = Measurer(crs)
        self._decimals = decimals
        self._rounds = job.flag("ROUND_OLD")
        self._keeps_millimetres = job.flag("KEEP_MM")
        self._told_count = 0

    def settled(self, given: list[QgsGeometry]) -> list[QgsGeometry]:
        """Return some shapes as they are to be divided."""
        if not self._rounds:
            return given
        vertices = Vertices(given)
        exact = _coordinates(vertices)
        settled = rounded(exact, self._decimals)
        if self._keeps_millimetres:
            settled = np.where(_is_drawn(exact), settled, rounded(exact, MILLIMETRES))
        return vertices.moved_to(*settled)

    def tell(
        self, batch: Batch, given: Sequence[QgsGeometry], settled: Sequence[QgsGeometry]
    ) -> None:
        """A registered parcel must not get other corners or another area in silence."""
        if self._rounds:
            self._tell_of_rounding(batch, given, settled)
            return
        vertices = Vertices(given)
        exact = _coordinates(vertices)
        is_finer = is_finer_than(exact, self._decimals).any(axis=0)
        step = fixed(10.0**-self._decimals, self._decimals)
        batch.remark(
            vertices.any(is_finer & ~_is_drawn(exact)),
            tr(
                "The parcel's own corners are whole millimetres, as registered ones are, and are "
                "kept so. A catalogue that rounds them to {step} m will give other areas: take 3 "
                "decimals.",
                step=step,
            ),
        )
        batch.remark(
            vertices.any(is_finer & _is_drawn(exact)),
            tr(
                "The parcel's own corners are finer than {step} m, and are kept so. A catalogue that "
                "rounds them will give other areas: tick “Round the parcel's own corners too”.",
                step=step,
            ),
        )

    def _tell_of_rounding(
        self, batch: Batch, given: Sequence[QgsGeometry], settled: Sequence[QgsGeometry]
    ) -> None:
        before = Vertices(given)
        vertices = Vertices(settled)
        old, _ = self._measurer.measure(before, batch.good, given.__getitem__)
        new, _ = self._measurer.measure(vertices, batch.good, settled.__getitem__)
        shifts = np.hypot(*(_coordinates(vertices) - _coordinates(before))) * 1000
        is_moved = vertices.any(rounded(shifts, 1) > 0) & batch.good
        for index in np.flatnonzero(is_moved)[: _PARCELS_TOLD_OF - self._told_count].tolist():
            self._told_count += 1
            self._job.log.info(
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
        batch.remark(has_other_area & ~was_drawn, f"{change} {remedy}")
        batch.remark(has_other_area & was_drawn, with_finer_corners(change, self._decimals))


def _is_drawn(coordinates: Array) -> Array:
    """Which vertices were drawn or reprojected: registered ones are whole millimetres."""
    return is_finer_than(coordinates, MILLIMETRES).any(axis=0)


def _coordinates(vertices: Vertices) -> Array:
    return np.array([vertices.northing, vertices.easting])
