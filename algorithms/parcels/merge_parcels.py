"""The algorithm that merges adjoining parcels into one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsProcessingOutputNumber

from ...formats import HECTARE
from ...geodesy.areas.measure import hectares
from ...geodesy.rounding import rounded
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.corners import NAMES_FIELD, CornerNames, corner_values, corners_parameter
from ...toolkit.geometry import Region, as_polygon
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import Layer, input_layer, to_number, trust_parameter
from ...toolkit.job import Job, Log, parameters
from ...toolkit.neighbours import neighbour_field_parameter, neighbours_parameter
from ...toolkit.outputs import (
    Field,
    FieldSet,
    FieldStyle,
    corner_xy_field,
    origin_of,
    write_new_layer,
)
from ...toolkit.parcels import DISPUTE_FIELD, PARENTS_FIELD, RECORDED_AREA_FIELD
from ...toolkit.text import fixed, listed, refusal, tr
from .merging.corners import MergedNames, Spare, spare_corners
from .merging.disputes import Disputes
from .merging.parents import Parent, Parents, some_names
from .merging.purposes import Purposes
from .merging.uniting import Contour, Union, shape_of, unite

_MAX_PARCELS = 5000  # in one run; the manual gives this number


def _fields(has_dispute: bool = True) -> Iterator[Field]:
    help = tr("the names of the merged parcels, between semicolons")
    yield Field(PARENTS_FIELD, tr("Merged parcels"), help, FieldStyle.TEXT)
    help = tr("the new parcel's name in a statement or a check, for you to change")
    yield Field("name", tr("Name"), help, FieldStyle.TEXT)
    help = tr("the purpose and the category of land that they all have")
    yield Field("purpose", tr("Purpose of the land"), help, FieldStyle.TEXT)
    yield Field("category", tr("Category of land"), help, FieldStyle.TEXT)
    help = tr("the plane area, and the sum of the merged parcels' rounded plane areas, ha")
    yield Field("merged_ha", tr("Plane area, ha"), help, FieldStyle.HECTARES, stale_on_move=True)
    alias = tr("Sum of the merged areas, ha")
    yield Field("parents_ha", alias, help, FieldStyle.HECTARES, stale_on_move=True)
    yield Field("merge_note", tr("Note on the merging"), tr("what to check"), FieldStyle.TEXT)
    help = tr("the corners' names, in the order of the vertices")
    yield Field(NAMES_FIELD, tr("Names of the corners"), help, FieldStyle.TEXT)
    yield corner_xy_field()
    help = tr("the ends of the stretches that the file marks as disputed, if there are any")
    yield Field(
        DISPUTE_FIELD, tr("Disputed boundary"), help, FieldStyle.TEXT, is_wanted=has_dispute
    )


class MergeParcels(Algorithm):
    """The algorithm that makes one parcel of a layer's parcels, or of the selected ones."""

    ID = "mergeparcels"
    GROUP = "areas"
    GUIDE = GuidePage.NEIGHBOURS
    TAGS = (
        "merge, unite, join, dissolve, consolidate, parcel, corners, purpose, об'єднати, об’єднати, "
        "об'єднання, об’єднання, злиття, ділянка, поворотні точки, цільове призначення"
    )

    def displayName(self) -> str:
        return tr("Merge parcels")

    def help(self) -> Help:
        return [
            tr(
                "Makes one parcel of adjoining parcels of one purpose, and keeps the corners' names."
            ),
            tr(
                "Select the parcels, and tick “Selected features only”. Parcels that overlap, leave "
                "a sliver between them or have no common side are refused by name."
            ),
            tr(
                "A corner where the merged parcels met on a straight side is dropped only if a "
                "neighbour's side runs past it. Where a neighbour has a corner, it always stays."
            ),
            _fields(),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(_fields())]

    def declare(self) -> Iterator[Any]:
        yield parameters.parcels()
        yield parameters.field(
            "NAME_FIELD", tr("Field with the parcel's name"), tr("Such as the cadastral number.")
        )
        yield parameters.field(
            "PURPOSE_FIELD",
            tr("Field with the purpose"),
            tr("Its code or its name. Left empty, the field named purpose is used."),
        )
        yield corners_parameter()
        yield neighbours_parameter()
        yield parameters.advanced(neighbour_field_parameter())
        yield parameters.flag(
            "DROP_STRAIGHT",
            tr("Drop spare corners where no neighbour is known"),
            tr(
                "Those where the merged parcels met on a straight side. Tick it if no parcel beside "
                "them is missing from the layers."
            ),
        )
        yield trust_parameter()
        help = tr("One polygon, in the layer's coordinate system.")
        yield parameters.sink("OUTPUT", tr("Merged parcel"), help, parameters.POLYGONS)
        yield QgsProcessingOutputNumber("AREA", tr("Plane area, ha"))

    def execute(self, job: Job) -> Results:
        layer = input_layer(job, "INPUT", job.text("NAME_FIELD"))
        if not 2 <= layer.count <= _MAX_PARCELS:
            raise refusal(
                "There are {count} parcels, but merging takes from 2 to {limit}. Select them.",
                count=layer.count,
                limit=_MAX_PARCELS,
            )
        reader = CornerNames(layer, job.text("CORNERS_FIELD"))
        parents = Parents(job, layer)
        purposes = Purposes(layer, job.text("PURPOSE_FIELD"), parents.all)
        merged = unite(parents.all, parents.plane)
        job.log.set_progress(60)

        others = parents.others()
        sides = [
            own for one in (*others, *parents.neighbours()) if (own := one.sides(parents.plane))
        ]
        features = [other.feature for other in others]
        names = MergedNames(job.log, reader, parents, features, merged.moves)
        disputes = Disputes(layer, parents.all, names)
        spare = spare_corners(merged, sides, disputes.corners, drops_all=job.flag("DROP_STRAIGHT"))
        dropped = set(spare.dropped)
        contours = [
            [[corner for corner in ring if corner not in dropped] for ring in contour]
            for contour in merged.contours
        ]
        corners = [corner for contour in contours for ring in contour for corner in ring]
        corner_names = names.assign(corners)

        area = float(hectares(Region(shape_of(contours)).area))
        total = float(rounded(np.array([parent.area for parent in parents.all]), 0).sum() / HECTARE)
        job.log.info(
            tr("Parcels merged: {count}. Plane area: {area:.4f} ha.", count=layer.count, area=area)
        )
        _log_corners(job.log, merged, spare, names)
        warnings = [
            *purposes.warnings,
            *disputes.warnings(),
            *_hole_warnings(merged),
            *_area_warnings(area, total, _recorded_total(layer, parents.all)),
        ]
        job.log.warn_of_each(warnings)

        shape = _as_stored(contours, parents.all)
        disputed = disputes.text(dict(zip(corners, corner_names)))
        values = {
            PARENTS_FIELD: ["; ".join(parents.stored_names())],
            "name": [tr("Merged parcel")],
            "purpose": [purposes.purpose],
            "category": [purposes.category],
            "merged_ha": [area],
            "parents_ha": [total],
            "merge_note": [" ".join(warnings) or None],
            DISPUTE_FIELD: [disputed],
            **corner_values(job.log, [shape], [corner_names]),
        }
        crs = parents.projection.source
        fields = _fields(has_dispute=bool(disputed))
        output = write_new_layer(
            job, "OUTPUT", fields, values, [shape], shape.wkbType(), crs, origin=origin_of(layer)
        )
        return {"OUTPUT": output, "AREA": area}


def _log_corners(log: Log, merged: Union, spare: Spare, names: MergedNames) -> None:
    """Log every change to the corners, and the spare ones that were kept."""

    def labels(corners: Sequence[complex]) -> str:
        return listed(
            names.label(corner) or f"({fixed(corner.real, 2)}; {fixed(corner.imag, 2)})"
            for corner in corners
        )

    if merged.conformed:
        log.info(
            tr(
                "These parcels differed from the next by no more than rounding, and were closed up: "
                "{names}.",
                names=some_names(merged.conformed),
            )
        )
    if spare.dropped:
        log.info(tr("Corners dropped from a straight side: {names}.", names=labels(spare.dropped)))
    if spare.kept:
        log.info(
            tr(
                "Corners kept on a straight side, since no neighbour is known there: {names}. To "
                "drop them, tick “Drop spare corners where no neighbour is known”.",
                names=labels(spare.kept),
            )
        )
    if names.renamed:
        log.info(
            tr(
                "So that each corner has one name of its own, these are renamed: {names}.",
                names="; ".join(names.renamed),
            )
        )


def _hole_warnings(merged: Union) -> Iterator[str]:
    if merged.new_holes:
        yield tr(
            "The parcels enclose {area:.2f} m² that belong to none of them. Holes that this makes: "
            "{count}.",
            area=sum(merged.new_holes),
            count=len(merged.new_holes),
        )


def _recorded_total(layer: Layer, parents: Sequence[Parent]) -> float | None:
    """Return the hectares in the importers' field `area_doc`, if every parent has them."""
    field = layer.fields.lookupField(RECORDED_AREA_FIELD)
    if field < 0:
        return None
    areas = [to_number(parent.feature.attribute(field)) for parent in parents]
    is_known = all(0 < area < np.inf for area in areas)  # a table has 0 for "not known"
    return float(hectares(sum(areas) * HECTARE)) if is_known else None


def _area_warnings(area: float, total: float, recorded: float | None) -> Iterator[str]:
    """Yield a warning for each sum of the parents' hectares that is not the merged parcel's."""
    if total != area:
        yield tr(
            "The rounded areas do not add up: the parcels have {total:.4f} ha together, and the "
            "merged one has {area:.4f} ha.",
            total=total,
            area=area,
        )
    if recorded not in (None, area, total):
        yield tr(
            "The parcels' recorded areas add up to {total:.4f} ha, but the merged one has "
            "{area:.4f} ha.",
            total=recorded,
            area=area,
        )


def _as_stored(contours: Sequence[Contour], parents: Sequence[Parent]) -> QgsGeometry:
    """Return the merged parcel made of the parents' own vertices, with their heights."""
    stored: dict[complex, QgsPoint] = {}
    for parent in reversed(parents):
        polygon = as_polygon(parent.feature.geometry())
        rings = (ring for part in polygon.constGet().coordinateSequence() for ring in part if ring)
        for corners, vertices in zip(parent.rings, rings):
            stored.update(zip(corners, vertices))
    return shape_of(contours, stored.__getitem__)
