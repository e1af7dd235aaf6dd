"""The building of a `Statement` record for each parcel of a layer."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsFeature

from ...geodesy.rounding import CENTIMETRES, MILLIMETRES, decimals_of
from ...toolkit.corners import CornerNames, field_text
from ...toolkit.crs import Crs
from ...toolkit.inputs import Batch, Layer
from ...toolkit.job import Job, Log
from ...toolkit.neighbours import (
    ChosenProjection,
    Vicinity,
    coordinates_on_plane,
    is_in_metres,
    layer_shapes,
    parcel_projection,
)
from ...toolkit.outputs import Origin, origin_of
from ...toolkit.parcels import PARENTS_FIELD, Explication
from ...toolkit.text import refusal, tr
from .corner_table import chords_note
from .crs_warnings import warn_of_unofficial_planes
from .faults import fault_text
from .file_records import FileRecords
from .land_uses import LandUses
from .map_sheets import MapSheets
from .neighbours import Neighbours
from .records import Outline, Statement
from .rounded_outlines import Rounder, invalid_points, outline_rings


class StatementBuilder:
    """An iterable of the statements of a layer's parcels. Call `summarise` after the last."""

    def __init__(self, job: Job, layer: Layer) -> None:
        decimals = job.optional_number("DECIMALS")
        if decimals not in (None, CENTIMETRES, MILLIMETRES):
            raise refusal(
                "The coordinates cannot have {count:g} decimals. Give 2 or 3, or leave it empty.",
                count=decimals,
            )
        self._layer = layer
        projection = self._projection = parcel_projection(job, layer)
        self._sheets = MapSheets(job, layer, projection.route) if projection.route else None
        self._rounder = Rounder(
            route=projection.route,
            decimals=int(decimals) if decimals else self._default_decimals(),
            point_error=job.optional_number("POINT_ERROR"),
        )
        self._corner_names = CornerNames(layer, job.text("CORNERS_FIELD"))
        vicinity = Vicinity(layer_shapes(layer), projection.source)
        self._neighbours = Neighbours(job, layer, projection, vicinity)
        has_land_uses = job.is_given("LAND_USES")
        self._land_uses = LandUses(job, layer, projection, vicinity) if has_land_uses else None
        self._author = " ".join(job.text("AUTHOR").split())
        recorded = origin_of(layer)
        _warn_of_inaccurate_origin(job.log, recorded, self._rounder.point_error)
        self._file_records = FileRecords(layer, projection.source, recorded)
        self._fault_warnings: list[str] = []
        self._was_converted = bool(recorded.moves)
        self._origin = recorded + projection.origin
        self._origin_text = self._origin.with_note(job.text("SOURCE_NOTE"))
        self._planes: list[Crs] = []  # in which the parcels so far are stated
        self._rounded_count = 0

    def __iter__(self) -> Iterator[Statement]:
        """Yield each parcel's statement. Progress is shown and Cancel is checked after each."""
        layer = self._layer
        done = 0
        names: set[str] = set()
        for batch in layer.batches():
            outlines = self._outlines(batch)
            for index, feature in enumerate(batch.features):
                done += 1
                name = layer.namer.value(feature) or str(done)
                if name in names:
                    warning = tr("Another parcel has the same name, and so the same heading.")
                    self._tally(feature, warning)
                names.add(name)
                statement = Statement(
                    name=name,
                    warning=batch.warnings[index],
                    has_parent=layer.namer.parent is not None,
                    merged_from=_merged_from(feature),
                )
                if index in outlines:
                    statement = self._completed(statement, feature, outlines[index])
                yield statement
                layer.log.set_progress(min(100 * done / layer.count, 100))

    def summarise(self) -> None:
        """Log the faults, the systems and the rounding, once all parcels are stated."""
        log = self._layer.log
        self._neighbours.summarise()
        log.warn_of_each(self._fault_warnings)
        self._file_records.summarise()
        for crs in self._planes:
            log.info(tr("Plane areas are in {crs}.", crs=crs.title))
        if self._projection.source:
            is_chosen = isinstance(self._projection, ChosenProjection)
            warn_of_unofficial_planes(self._layer, self._projection.source, self._planes, is_chosen)
        if len(self._planes) > 1:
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

    def _default_decimals(self) -> int:
        """Return 2 if all the parcels' coordinates are whole centimetres, and otherwise 3.

        Coordinates in metres are judged as given, and any others as projected.
        """
        route = None if is_in_metres(self._projection.source) else self._projection.route
        decimals = CENTIMETRES
        for batch in self._layer.shapes(is_quiet=True):
            vertices = batch.vertices
            for crs, which in self._projection.planes(batch).items():
                metres = coordinates_on_plane(vertices, route, crs)
                decimals = max(decimals, decimals_of(metres[:, vertices.spread(which)]))
        return decimals

    def _outlines(self, batch: Batch) -> dict[int, Outline]:
        """Return the outlines of the parcels that can be drawn, by their indices in the batch."""
        if self._was_converted:
            batch.reject(batch.vertices.counts == 0, _no_coordinates_warning())
        outlines: dict[int, Outline] = {}
        for crs, which in self._projection.planes(batch).items():
            outlines.update(self._rounder.outlines(batch, crs, which))
            if crs and crs not in self._planes:
                self._planes.append(crs)
        self._rounded_count += sum(outline.is_rounded for outline in outlines.values())
        for index in np.flatnonzero(batch.vertices.has_arcs & batch.is_good).tolist():
            self._tally(batch.features[index], chords_note())
        return outlines

    def _completed(self, statement: Statement, feature: QgsFeature, outline: Outline) -> Statement:
        """Return the statement with its rings and, if the parcel is valid, with all the rest."""
        shape = feature.geometry()
        named = self._corner_names.of(feature, outline.shape, self._neighbours.features_near(shape))
        for warning in named.warnings:
            self._tally(feature, warning)
        rings = outline_rings(outline, named.names)
        with_outline = replace(
            statement,
            outline=outline,
            rings=rings,
            names_note=named.page_note,
            origin=self._origin_text,
        )
        if outline.measures is None:
            return replace(with_outline, invalid_points=invalid_points(outline, rings))
        if self._land_uses:
            explication = self._land_uses.explication(shape, outline, outline.measures.area.grid)
            with_outline = self._with_land_uses(with_outline, feature, self._land_uses, explication)
        around = self._neighbours.around(feature, rings, outline.crs)
        faults = [*around.faults, *self._file_records.faults(feature, outline, outline.measures)]
        self._fault_warnings += (
            tr("Parcel “{name}”. {reason}", name=statement.name, reason=fault_text(fault))
            for fault in faults
        )
        return replace(
            with_outline,
            sheets=self._sheets.under(shape) if self._sheets else None,
            borders=around.borders,
            overlaps=around.overlaps,
            faults=faults,
            point_error=self._rounder.point_error,
            author=self._author,
        )

    def _with_land_uses(
        self, statement: Statement, feature: QgsFeature, uses: LandUses, explication: Explication
    ) -> Statement:
        for warning in explication.warnings:
            self._tally(feature, warning)
        pieces = uses.pieces_to_draw(explication)
        if explication.rows and not pieces:
            self._tally(feature, tr("None of the land uses lies in the parcel."))
        is_printed = uses.has_kinds and pieces
        has_own_origin = pieces and not set(uses.origin.moves) <= set(self._origin.moves)
        return replace(
            statement,
            land_uses=pieces,
            land_uses_origin=uses.origin.text if has_own_origin else "",
            explication=explication if is_printed else None,
        )

    def _tally(self, feature: QgsFeature, warning: str) -> None:
        """Count a warning about one parcel, for the log."""
        self._layer.log.tally(warning, [self._layer.namer.name(feature)], 1)


def _merged_from(feature: QgsFeature) -> list[str]:
    """Return the names of a merged parcel's parents; none if any is known only by its id."""
    names = field_text(feature, feature.fieldNameIndex(PARENTS_FIELD)).split("; ")
    are_named = not any(name.startswith("$id") for name in names)
    return names if len(names) > 1 and are_named else []


def _warn_of_inaccurate_origin(log: Log, origin: Origin, point_error: float | None) -> None:
    if point_error is not None and origin.error > point_error:
        log.warn(
            tr(
                "The coordinates have been through a conversion that is good only to "
                "{accuracy:g} m, which is worse than the points' stated error of {error:g} m.",
                accuracy=origin.error,
                error=point_error,
            )
        )


def _no_coordinates_warning() -> str:
    return tr(
        "The parcel has no coordinates. If it had them before they were converted, it may lie "
        "outside the transformation field; the log of the conversion gives the cause."
    )
