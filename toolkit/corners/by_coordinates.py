"""The matching of names to vertices by `corner_xy`, whatever an edit has done to their order."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsFeature

from ..geometry import as_polygon
from ..text import tr
from .by_order import arc_middles, ring_names
from .corner_xy import is_checksum, matching_vertices
from .fields import listed_vertices, recorded_corners

# The names at each vertex. Vertices that coincide may have several, and a nameless one has none.
NameMap = dict[complex, list[str]]


class Match(NamedTuple):
    """A feature's vertices with their names, or the reason why they have none."""

    names: NameMap
    new_corners: Sequence[complex] = ()  # that an edit has added or moved
    objection: str = ""  # why the names cannot be used
    is_unconfirmed: bool = False  # typed names go by the vertices' order, which nothing confirms


def match_names(feature: QgsFeature, typed: list[str], corner_xy: str) -> Match:
    """Match a feature's recorded corners to its present vertices.

    `typed` is the list in its field `corners`, which the user may have edited.
    """
    corners = recorded_corners(feature.geometry(), typed, corner_xy)
    if corners is None:
        reason = _edited_warning() if is_checksum(corner_xy) else _damaged_warning()
        return Match({}, objection=reason)
    shape = as_polygon(feature.geometry())
    vertices = listed_vertices(shape)
    indices = matching_vertices(corners, vertices)
    targets = [None if index is None else vertices[index] for index in indices]
    if all(target is None for target in targets):
        return Match({}, objection=_moved_warning())
    recorded = [corner.name for corner in corners]
    matched = Match(name_map(recorded, targets))
    if typed != recorded:
        fits_vertices = len(ring_names(feature, typed)) == len(vertices)
        as_recorded = name_map(typed, targets) if len(typed) == len(corners) else None
        as_now = name_map(typed, vertices) if fits_vertices else None
        matched = _match_retyped(typed, matched.names, as_recorded, as_now)
    if matched.objection:
        return matched
    unmatched = [vertex for vertex in dict.fromkeys(vertices) if vertex not in matched.names]
    middles = arc_middles(shape) if unmatched else set()
    return matched._replace(new_corners=[vertex for vertex in unmatched if vertex not in middles])


def name_map(names: Sequence[str], vertices: Sequence[complex | None]) -> NameMap:
    """Return the names at each vertex. In `vertices`, None stands for a deleted vertex."""
    by_vertex: NameMap = {}
    for name, vertex in zip(names, vertices):
        if vertex is not None:
            vertex_names = by_vertex.setdefault(vertex, [])
            if name and name not in vertex_names:
                vertex_names.append(name)
    return by_vertex


def _match_retyped(
    typed: list[str], recorded: NameMap, as_recorded: NameMap | None, as_now: NameMap | None
) -> Match:
    """Match a list that the user has retyped, in the vertices' recorded order or their present one.

    `as_recorded` and `as_now` are those two readings. A reading is None if the list has the wrong
    length for it. The list may have been typed for any shape between the two, so after an edit no
    recorded name may go to another corner.
    """
    if as_now is not None and as_now == as_recorded:
        return Match(as_now)
    fits_recorded = as_recorded is not None and not _moves_a_name(as_recorded, recorded)
    fits_now = as_now is not None and not _moves_a_name(as_now, recorded)
    if as_recorded and fits_recorded and not fits_now:
        return Match(as_recorded)
    if as_now and fits_now and not fits_recorded:
        return Match(as_now, is_unconfirmed=_has_new_names_in_a_row(typed, recorded))
    if as_now is None and as_recorded is None and _only_adds_names(typed, recorded):
        return Match(recorded)
    return Match({}, objection=_retyped_warning())


def _only_adds_names(typed: list[str], recorded: NameMap) -> bool:
    """Return whether the list still has all the recorded names, in their order."""
    known = [name for names in recorded.values() for name in names]
    return bool(known) and [name for name in typed if name in known] == known


def _has_new_names_in_a_row(typed: list[str], recorded: NameMap) -> bool:
    """Return whether two successive names are both new.

    One new name between two recorded ones can mean only one vertex, but several may be shifted.
    """
    known = {name for names in recorded.values() for name in names}
    return any(known.isdisjoint(pair) for pair in zip(typed, typed[1:]))


def _moves_a_name(reading: NameMap, recorded: NameMap) -> bool:
    """Return whether a reading gives any recorded name to another vertex."""
    known = {name for names in recorded.values() for name in names}
    return any(
        name in known and name not in recorded.get(vertex, [])
        for vertex, names in reading.items()
        for name in names
    )


def _damaged_warning() -> str:
    return tr(
        "The corners are numbered anew: the list of their positions is cut, as by a Shapefile, or "
        "damaged. To take the names in the order of the vertices, choose their field."
    )


def _edited_warning() -> str:
    return tr(
        "The corners are numbered anew: the parcel has been edited or moved since it was written "
        "to a format with no room for their positions. To take the names in the order of the "
        "vertices, choose their field."
    )


def _moved_warning() -> str:
    return tr(
        "The corners are numbered anew: none lies where its name was recorded, as after a move or "
        "a reprojection by another tool. To take the names in the order of the vertices, choose "
        "their field."
    )


def _retyped_warning() -> str:
    return tr(
        "The corners are numbered anew: the list of names was edited, and it is not clear which "
        "vertex each one means. To take the names in the order of the vertices, choose their field."
    )
