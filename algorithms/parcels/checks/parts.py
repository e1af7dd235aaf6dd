"""The parts of parcels, which are land uses and restrictions, and the parcel that each belongs to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from qgis.core import QgsGeometry

from ....geodesy.cancelling import checked
from ....geodesy.checking.pairs import boxes_meeting
from ....toolkit.corners import field_text
from ....toolkit.geometry import Region, TiledPolygon
from ....toolkit.inputs import input_layer
from ....toolkit.job import Job
from ....toolkit.neighbours import DefaultProjection
from ....toolkit.parcels import OverlayLayer
from ....toolkit.text import tr
from .entries import Entry, EntryReader
from .scene import Scene, boxes_of, in_fixed_order, overlay_shapes

_CODE_FIELD = "code"  # as the importer of exchange files names it


class Part(NamedTuple):
    """A land use or a restriction on a scene's plane."""

    entry: Entry
    given: QgsGeometry
    tiled: TiledPolygon  # ready for overlay; null if it has no area
    nearby: Sequence[int]  # the parcels whose boxes meet its own
    numbered: Sequence[int]  # the parcels that have its cadastral number


def read_parts(job: Job, parameter: str, projection: DefaultProjection) -> list[Entry] | None:
    """Return a layer's parts in the parcels' system, named by their codes; None if it is not given."""
    if not job.is_given(parameter):
        return None
    layer = input_layer(job, parameter)
    reader = EntryReader(layer, projection.source)
    code_field = layer.fields.lookupField(_CODE_FIELD)
    parts = []
    for batch in OverlayLayer(job, layer, projection.source, projection.route).batches():
        is_lost = ~batch.vertices.boxes.is_finite
        reason = tr(
            "Left out of “{layer}”: no polygon, or one that cannot be transformed.",
            layer=layer.label,
        )
        batch.reject(is_lost, reason)
        lost = [name for name, is_good in zip(batch.names, batch.is_good) if not is_good]
        job.log.tally(reason, lost, len(lost))
        for feature, entry, is_good in zip(batch.features, reader.entries(batch), batch.is_good):
            if is_good:
                parts.append(entry._replace(name=field_text(feature, code_field) or entry.name))
    return in_fixed_order(parts)[0]


def parts_on(scene: Scene, entries: Sequence[Entry]) -> Iterator[Part]:
    """Yield the parts on a scene's plane, with the parcels that each may belong to."""
    by_number: dict[str, list[int]] = {}
    for index, parcel in enumerate(scene.parcels):
        if parcel.number:
            by_number.setdefault(parcel.number, []).append(index)
    given = scene.projected([entry.shape for entry in entries])
    shapes = overlay_shapes([_if_finite(shape) for shape in given])
    nearby = boxes_meeting(boxes_of(shapes), scene.boxes)
    for entry, own, shape, near in checked(zip(entries, given, shapes, nearby)):
        yield Part(entry, own, TiledPolygon(shape), near, by_number.get(entry.number, ()))


def holder(scene: Scene, part: Part, least_share: float) -> int | None:
    """Return the parcel with a part's number, or else the one that holds the most of it.

    Without the number, a parcel must hold more than `least_share` of the part's area.
    """
    if len(part.numbered) == 1:
        return part.numbered[0]
    least = least_share * Region(part.tiled.shape).area
    held = {}
    for parcel in checked(part.numbered or part.nearby):
        region = Region(scene.shapes[parcel])
        if region.area > least and (common := piece_in(region, part)).area > least and common:
            held[parcel] = common.area
    return max(held, key=held.__getitem__, default=next(iter(part.numbered), None))


def misnumbered_in(scene: Scene, part: Part) -> int | None:
    """Return the checked parcel that a part mostly lies in or covers, though their numbers differ."""
    parcel = holder(scene, part, least_share=0) if part.entry.number and not part.numbered else None
    if parcel is None or parcel >= scene.checked_count or not scene.parcels[parcel].number:
        return None
    region = Region(scene.shapes[parcel])
    smaller = min(region.area, Region(part.tiled.shape).area)
    return parcel if piece_in(region, part).area > smaller / 2 else None


def piece_in(parcel: Region, part: Part) -> Region:
    """Return what a parcel holds of a part."""
    uncut = part.tiled.around(parcel.shape.boundingBox())
    return parcel.within(uncut) if parcel.meets(uncut) else Region(QgsGeometry())


def _if_finite(shape: QgsGeometry) -> QgsGeometry:
    return shape if shape.boundingBox().isFinite() else QgsGeometry()
