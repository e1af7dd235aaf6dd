"""What the sheet algorithms share: their parameters, and the sheets that features reach."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsGeometry

from ...geodesy.arrays import Array
from ...geodesy.shapes import Shapes
from ...geodesy.sheets.coverage import Runs
from ...geodesy.sheets.scales import SCALES, Scale
from .. import parameters
from ..crs import Bounds, Crs
from ..datums import Route, choose_route
from ..extent import box_bounds
from ..job import Job
from ..layer import Batch, Layer
from ..text import tr
from ..wkb import Vertices
from ..zones.screening import screen, stored_extent

DEFAULT_DATUM = "EPSG:5561"

# A side is straight in its layer's plane. Cut into such steps, it strays under 1 mm in degrees.
_STEP_METRES, _STEP_DEGREES = 150, 1
_ARC_METRES = 0.001


def scale_parameter() -> Any:
    help = tr("The scale of the map series.")
    return parameters.choice(
        "SCALE", tr("Scale"), help, [str(scale) for scale in SCALES], default=3
    )


def datum_parameter() -> Any:
    return parameters.crs(
        "CRS",
        tr("The map's datum"),
        tr(
            "Frames are parallels and meridians of this system's datum: EPSG:5561 for UCS-2000, "
            "EPSG:4284 for SK-42. In WGS 84 they would lie about 120 m off in Ukraine."
        ),
        DEFAULT_DATUM,
    )


def naming_parameters() -> Iterator[Any]:
    yield parameters.choice(
        "SPELLING",
        tr("Write names in"),
        tr("The digit form is safe in file names."),
        [tr("Cyrillic: M-36-25-В-г-2"), tr("Latin: M-36-25-C-d-2"), tr("Digits: m36-025-3-4-2")],
    )
    yield parameters.advanced(
        parameters.flag(
            "JOINED",
            tr("Join sheets beyond 60°"),
            tr("As they are published: in pairs from 60°, in threes or fours from 76°."),
            default=True,
        )
    )


def chosen_scale(job: Job) -> Scale:
    return SCALES[job.choice("SCALE")]


def chosen_datum(job: Job) -> Crs:
    datum = job.crs("CRS").geographic
    job.info(tr("Frames are parallels and meridians of {datum}.", datum=datum.title))
    return datum


def warn_of_territory(job: Job, datum: Crs, bounds: Bounds | None) -> None:
    if bounds and not datum.territory.grown(6, 4).holds(bounds):
        job.warn(
            tr(
                "The sheets reach beyond the territory of {datum}. Check the map's datum.",
                datum=datum.name,
            )
        )


def on_datum(shapes: Shapes, route: Route) -> Shapes:
    """Shapes in a layer's coordinates as latitudes and longitudes, their sides kept in place."""
    source = route.source
    if source.is_geographic:
        shapes = shapes.unwrapped(360 / source.unit)
    shapes = shapes.densified(
        (_STEP_DEGREES if source.is_geographic else _STEP_METRES) / source.unit
    )
    return shapes.moved_to(*route.to_geographic(shapes.east, shapes.north))


class Reach:
    """The sheets that an input layer's features lie on."""

    def __init__(self, job: Job, datum: Crs) -> None:
        self.layer = Layer(job)
        self.scale, self.joined = chosen_scale(job), job.flag("JOINED")
        self._screening = screen(self.layer)
        source = self._screening.crs
        self.bounds = box_bounds(source, stored_extent(self.layer))
        self._route = choose_route(job, source, datum, self.bounds)

    def runs(self, batch: Batch) -> Runs:
        """Runs whose owners are places in the batch."""
        self._screening.check(batch)
        shapes = self._chords(batch).shapes()
        shapes = on_datum(shapes.take(batch.good[_owners(shapes)]), self._route)
        lost = np.isin(np.arange(len(batch)), _owners(shapes)[np.isnan(shapes.north)])
        batch.reject(lost, tr("No result: PROJ cannot transform it."))
        return Runs.reached_by(shapes.take(batch.good[_owners(shapes)]), self.scale, self.joined)

    def _chords(self, batch: Batch) -> Vertices:
        if not batch.vertices.has_arcs.any():
            return batch.vertices
        source = self._screening.crs
        tolerance = _ARC_METRES / source.unit / (111_000 if source.is_geographic else 1)
        kind = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
        geometries = [feature.geometry() for feature in batch.features]
        for index in np.flatnonzero(batch.vertices.has_arcs & batch.good):
            geometries[index] = QgsGeometry(
                geometries[index].constGet().segmentize(tolerance, kind)
            )
        return Vertices(geometries)


def _owners(shapes: Shapes) -> Array:
    return shapes.part_owner[shapes.part]
