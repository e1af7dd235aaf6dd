"""From a layer to the record of each of its parcels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsFeature

from ...geodesy.rounding import CENTIMETRES, MILLIMETRES, decimals_of
from ...toolkit.corners import CornerNames
from ...toolkit.crs import Crs
from ...toolkit.inputs import Batch, Layer
from ...toolkit.job import Job, Log
from ...toolkit.outputs import Origin, origin_of
from ...toolkit.parcels import Explication
from ...toolkit.text import refusal, tr
from .corner_table import chords_note
from .crs_warnings import warn_of_unofficial_planes
from .land_uses import LandUses
from .map_sheets import Sheets
from .neighbours import Neighbours
from .parcel_index import Vicinity, shapes_of
from .parcel_projection import ChosenFrame, frame_of, is_in_metres
from .records import Outline, Statement
from .rounded_outlines import Rounder, coordinates_on_plane, faults_of, rings_of


class Statements:
    def __init__(self, job: Job, layer: Layer) -> None:
        decimals = job.optional_number("DECIMALS")
        if decimals not in (None, CENTIMETRES, MILLIMETRES):
            raise refusal(
                "The coordinates cannot have {count:g} decimals. Give 2 or 3, or leave it empty.",
                count=decimals,
            )
        self._layer = layer
        frame = self._frame = frame_of(job, layer)
        self._sheets = Sheets(job, layer, frame.route) if frame.route else None
        self._rounder = Rounder(
            route=frame.route,
            decimals=int(decimals) if decimals else self._own_decimals(),
            point_error=job.optional_number("POINT_ERROR"),
        )
        self._corner_names = CornerNames(layer, job.text("CORNERS_FIELD"))
        vicinity = Vicinity(shapes_of(layer), frame.source)
        self._neighbours = Neighbours(job, layer, frame, vicinity)
        self._land_uses = (
            LandUses(job, layer, frame, vicinity) if job.is_given("LAND_USES") else None
        )
        self._author = _one_line(job.text("AUTHOR"))
        recorded = origin_of(layer)
        _warn_of_rough_origin(job.log, recorded, self._rounder.point_error)
        self._was_moved = bool(recorded.moves)
        self._origin = recorded + frame.origin
        self._origin_text = self._origin.with_note(job.text("SOURCE_NOTE"))
        self._systems: list[Crs] = []  # those met so far
        self._rounded_count = 0

    def __iter__(self) -> Iterator[Statement]:
        """Progress is shown, and Cancel heeded, after each one."""
        layer = self._layer
        done = 0
        names: set[str] = set()
        for batch in layer.batches():
            outlines = self._outlines(batch)
            for index, feature in enumerate(batch.features):
                done += 1
                name = layer.naming.value(feature) or str(done)
                if name in names:
                    self._tally(
                        feature, tr("Another parcel has the same name, and so the same heading.")
                    )
                names.add(name)
                statement = Statement(name=name, caution=batch.notes[index])
                if index in outlines:
                    statement = self._completed(statement, feature, outlines[index])
                yield statement
                layer.log.advance(min(100 * done / layer.count, 100))

    def summarise(self) -> None:
        """Tell the log of the overlaps, the systems and the rounding, once all are stated."""
        log = self._layer.log
        self._neighbours.summarise()
        for crs in self._systems:
            log.info(tr("Plane areas are in {crs}.", crs=crs.title))
        if self._frame.source:
            is_chosen = isinstance(self._frame, ChosenFrame)
            warn_of_unofficial_planes(self._layer, self._frame.source, self._systems, is_chosen)
        if len(self._systems) > 1:
            log.warn(
                tr("The parcels lie in several zones. Each statement is in its own parcel's zone.")
            )
        if self._rounded_count:
            log.info(
                tr(
                    "Parcels whose corners are rounded, and whose areas are computed from the rounded "
                    "corners: {count}.",
                    count=self._rounded_count,
                )
            )

    def _own_decimals(self) -> int:
        """Those that suit every parcel's coordinates: as given or, if not metres, as projected."""
        route = None if is_in_metres(self._frame.source) else self._frame.route
        decimals = CENTIMETRES
        for batch in self._layer.shapes(quiet=True):
            vertices = batch.vertices
            for crs, which in self._frame.planes(batch).items():
                metres = coordinates_on_plane(vertices, route, crs)
                decimals = max(decimals, decimals_of(metres[:, vertices.spread(which)]))
        return decimals

    def _outlines(self, batch: Batch) -> dict[int, Outline]:
        if self._was_moved:
            batch.reject(batch.vertices.counts == 0, _unconverted_note())
        outlines: dict[int, Outline] = {}
        for crs, which in self._frame.planes(batch).items():
            outlines.update(self._rounder.outlines(batch, crs, which))
            if crs and crs not in self._systems:
                self._systems.append(crs)
        self._rounded_count += sum(outline.is_rounded for outline in outlines.values())
        for index in np.flatnonzero(batch.vertices.has_arcs & batch.good).tolist():
            self._tally(batch.features[index], chords_note())
        return outlines

    def _completed(self, statement: Statement, feature: QgsFeature, outline: Outline) -> Statement:
        shape = feature.geometry()
        named = self._corner_names.of(feature, outline.shape, self._neighbours.features_near(shape))
        for warning in named.warnings:
            self._tally(feature, warning)
        rings = rings_of(outline, named.names)
        drawn = replace(
            statement,
            outline=outline,
            rings=rings,
            names_note=named.page_note,
            origin=self._origin_text,
        )
        if outline.measures is None:
            return replace(drawn, faults=faults_of(outline, rings))
        if self._land_uses:
            explication = self._land_uses.explication(shape, outline, outline.measures.area.grid)
            drawn = self._with_land_uses(drawn, feature, self._land_uses, explication)
        return replace(
            drawn,
            sheets=self._sheets.under(shape) if self._sheets else None,
            borders=self._neighbours.borders(feature, rings, outline.crs),
            point_error=self._rounder.point_error,
            author=self._author,
        )

    def _with_land_uses(
        self, statement: Statement, feature: QgsFeature, uses: LandUses, explication: Explication
    ) -> Statement:
        for doubt in explication.doubts:
            self._tally(feature, doubt)
        pieces = uses.to_draw(explication)
        if explication.shares and not pieces:
            self._tally(feature, tr("None of the land uses lies in the parcel."))
        is_printed = uses.has_kinds and pieces
        has_own_origin = pieces and not set(uses.origin.moves) <= set(self._origin.moves)
        return replace(
            statement,
            land_uses=pieces,
            land_uses_origin=uses.origin.text if has_own_origin else "",
            explication=explication if is_printed else None,
        )

    def _tally(self, feature: QgsFeature, reason: str) -> None:
        self._layer.log.tally(reason, [self._layer.naming.name(feature)], 1)


def _warn_of_rough_origin(log: Log, origin: Origin, point_error: float | None) -> None:
    if point_error is not None and origin.error > point_error:
        log.warn(
            tr(
                "The layer's coordinates have been through a conversion that is good only to "
                "{accuracy:g} m, which is worse than the points' stated error of {error:g} m.",
                accuracy=origin.error,
                error=point_error,
            )
        )


def _unconverted_note() -> str:
    return tr(
        "The parcel has no coordinates. If it had them before they were converted, it may lie "
        "outside the transformation field; the log of the conversion gives the cause."
    )


def _one_line(text: str) -> str:
    return " ".join(text.split())
