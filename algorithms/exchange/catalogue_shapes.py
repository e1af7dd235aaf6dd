"""A parcel's points in a catalogue as rings, and as a polygon or a line."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy.arrays import Array
from ..job import Job
from ..readers.catalogue import Catalogue
from ..text import refusal, tr
from ..wkb import line_strings, polygons


def distinct_points(indexes: list[int], found: Catalogue) -> list[int]:
    """Without the repeats that close rings. One under a new name is another point."""
    rings = _rings(indexes, found)
    kept = {index for ring in rings for index in ring}
    names = {"", *(found.names[ring[0]] for ring in rings)}
    return [index for index in indexes if index in kept or found.names[index] not in names]


def _rings(indexes: list[int], found: Catalogue) -> list[list[int]]:
    """A ring ends with its contour, or where its first point comes again; that repeat is left out."""
    rings: list[list[int]] = [[]]
    for index in indexes:
        ring = rings[-1]
        if ring and found.contours[index] != found.contours[ring[0]]:
            rings.append([index])
        elif len(ring) > 2 and _coincide(found, index, ring[0]):
            rings.append([])
        else:
            ring.append(index)
    return [ring for ring in rings if ring]


def _coincide(found: Catalogue, first: int, second: int) -> bool:
    return (found.north[first], found.east[first]) == (found.north[second], found.east[second])


def _require_one_parcel(rings: list[list[int]], found: Catalogue) -> None:
    """Refuse to join what looks like two tables: a total between points, or numbers that restart."""
    for ring in rings:
        first = found.names[ring[0]]
        is_numbered = first != found.names[ring[1]]
        for index in ring:
            restarts = found.names[index] == first and not _coincide(found, index, ring[0])
            if (index in found.after_totals and index != rings[0][0]) or (is_numbered and restarts):
                raise refusal(
                    "Another parcel seems to begin on line {number}. Add a column that names the "
                    "parcels, or head each with a line such as “Parcel 2”. If that line closes a "
                    "ring, give it the coordinates of the ring's first point.",
                    number=found.lines[index],
                )


def parcel_shape(
    job: Job, is_line: bool, indexes: list[int], found: Catalogue, x: Array, y: Array
) -> tuple[QgsGeometry, int]:
    rings = [indexes] if is_line else _rings(indexes, found)
    needed = 2 if is_line else 3
    for ring in rings:
        if len(ring) < needed:
            raise refusal(
                "From line {number} on there are under {needed} points, too few for a shape.",
                number=found.lines[ring[0]],
                needed=needed,
            )
    _require_one_parcel(rings, found)
    for index in sorted(found.after_headers.intersection(indexes[1:])):
        job.warn(
            tr(
                "The header above line {number} is taken for a new page of the same parcel.",
                number=found.lines[index],
            )
        )
    if is_line:
        return line_strings(x[indexes], y[indexes], np.array([0, len(indexes)]))[0], len(indexes)
    closed = ([*ring, ring[0]] for ring in rings)
    outlines = [polygons(x[ring], y[ring], np.array([0, len(ring)]))[0] for ring in closed]
    parts: list[tuple[QgsGeometry, QgsGeometry]] = []
    for outline in sorted(outlines, key=QgsGeometry.area, reverse=True):
        holder = next((part for part, _ in parts if part.contains(outline)), None)
        if holder is None:
            parts.append((QgsGeometry(outline), outline))
        else:
            holder.get().addInteriorRing(outline.constGet().exteriorRing().clone())
    shape = QgsGeometry.collectGeometry([part for part, _ in parts])
    shape.convertToMultiType()
    if not shape.isGeosValid():
        job.warn(
            tr(
                "The polygon from line {number} on crosses itself. Check the order of its points.",
                number=found.lines[indexes[0]],
            )
        )
    if len(parts) < len(rings):
        job.info(
            tr(
                "The polygon from line {number} on has holes, whose area is taken from it: {count}.",
                number=found.lines[indexes[0]],
                count=len(rings) - len(parts),
            )
        )
    if len(parts) > 1:
        job.warn(
            tr(
                "The polygon from line {number} on has separate parts. If they are different "
                "parcels, add a column that names them.",
                number=found.lines[indexes[0]],
            )
        )
    return shape, sum(map(len, rings))
