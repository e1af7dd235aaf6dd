"""Names that find their vertices by position, whatever an edit has done to the vertices' order."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsFeature

from ...geometry import as_polygon
from ...text import tr
from .by_order import arc_middles, ring_names
from .lists import listed_vertices
from .positions import matching_vertices, read_corners

# The names at each vertex. Vertices that coincide may have several, and a nameless one has none.
NamesAt = dict[complex, list[str]]


class Match(NamedTuple):
    """A feature's vertices with their names, or why they have none."""

    names: NamesAt
    new_corners: Sequence[complex] = ()  # that an edit has added or moved
    objection: str = ""


def match(feature: QgsFeature, typed: list[str], positions: str) -> Match:
    """Match the text of the positions' field to a feature. `typed` is its list of names."""
    corners = read_corners(positions)
    if corners is None:
        return Match({}, objection=_damaged_note())
    shape = as_polygon(feature.geometry())
    vertices = listed_vertices(shape)
    indexes = matching_vertices(corners, vertices)
    targets = [None if index is None else vertices[index] for index in indexes]
    if all(target is None for target in targets):
        return Match({}, objection=_moved_note())
    names = names_at([corner.name for corner in corners], targets)
    if typed != [corner.name for corner in corners]:
        readings = [names_at(typed, targets)] if len(typed) == len(corners) else []
        if len(ring_names(feature, typed)) == len(vertices):
            readings.append(names_at(typed, vertices))
        retyped = _only_reading(readings, names)
        if retyped is None:
            return Match({}, objection=_retyped_note())
        names = retyped
    unmatched = [vertex for vertex in dict.fromkeys(vertices) if vertex not in names]
    middles = arc_middles(shape) if unmatched else set()
    return Match(names, [vertex for vertex in unmatched if vertex not in middles])


def names_at(names: Sequence[str], vertices: Sequence[complex | None]) -> NamesAt:
    """Each name at its vertex; None stands for a vertex that is gone."""
    by_vertex: NamesAt = {}
    for name, vertex in zip(names, vertices):
        if vertex is not None:
            here = by_vertex.setdefault(vertex, [])
            if name and name not in here:
                here.append(name)
    return by_vertex


def _only_reading(readings: list[NamesAt], recorded: NamesAt) -> NamesAt | None:
    """The way to read a list that the user has retyped, or None if that cannot be told.

    It may follow the vertices as they were recorded or as they are now. If both fit and they
    differ, the one is taken that moves no recorded name to another corner.
    """
    if len(readings) == 2 and readings[0] != readings[1]:
        readings = [reading for reading in readings if not _moves_a_name(reading, recorded)]
        return readings[0] if len(readings) == 1 else None
    return readings[0] if readings else None


def _moves_a_name(reading: NamesAt, recorded: NamesAt) -> bool:
    known = {name for names in recorded.values() for name in names}
    return any(
        name in known and name not in recorded.get(vertex, [])
        for vertex, names in reading.items()
        for name in names
    )


def _damaged_note() -> str:
    return tr(
        "The corners are numbered anew: the list of their positions is cut, as by a Shapefile, or "
        "damaged. To take the names in the order of the vertices, choose their field."
    )


def _moved_note() -> str:
    return tr(
        "The corners are numbered anew: none lies where its name was recorded, as after a move or "
        "a reprojection by another tool. To take the names in the order of the vertices, choose "
        "their field."
    )


def _retyped_note() -> str:
    return tr(
        "The corners are numbered anew: the list of names was edited, and it is not clear which "
        "vertex each one means. To take the names in the order of the vertices, choose their field."
    )
