"""Names that find their vertices by position, whatever an edit has done to the vertices' order."""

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
NamesAt = dict[complex, list[str]]


class Match(NamedTuple):
    """A feature's vertices with their names, or why they have none."""

    names: NamesAt
    new_corners: Sequence[complex] = ()  # that an edit has added or moved
    objection: str = ""
    is_unsure: bool = False  # typed names go by the vertices' order, which nothing confirms


def match(feature: QgsFeature, typed: list[str], positions: str) -> Match:
    """Match the text of the positions' field to a feature. `typed` is its list of names."""
    corners = recorded_corners(feature.geometry(), typed, positions)
    if corners is None:
        return Match({}, objection=_edited_note() if is_checksum(positions) else _damaged_note())
    shape = as_polygon(feature.geometry())
    vertices = listed_vertices(shape)
    indexes = matching_vertices(corners, vertices)
    targets = [None if index is None else vertices[index] for index in indexes]
    if all(target is None for target in targets):
        return Match({}, objection=_moved_note())
    recorded = [corner.name for corner in corners]
    matched = Match(names_at(recorded, targets))
    if typed != recorded:
        fits_vertices = len(ring_names(feature, typed)) == len(vertices)
        as_recorded = names_at(typed, targets) if len(typed) == len(corners) else None
        as_now = names_at(typed, vertices) if fits_vertices else None
        matched = _retyped(typed, matched.names, as_recorded, as_now)
    if matched.objection:
        return matched
    unmatched = [vertex for vertex in dict.fromkeys(vertices) if vertex not in matched.names]
    middles = arc_middles(shape) if unmatched else set()
    return matched._replace(new_corners=[vertex for vertex in unmatched if vertex not in middles])


def names_at(names: Sequence[str], vertices: Sequence[complex | None]) -> NamesAt:
    """Each name at its vertex; None stands for a vertex that is gone."""
    by_vertex: NamesAt = {}
    for name, vertex in zip(names, vertices):
        if vertex is not None:
            here = by_vertex.setdefault(vertex, [])
            if name and name not in here:
                here.append(name)
    return by_vertex


def _retyped(
    typed: list[str], recorded: NamesAt, as_recorded: NamesAt | None, as_now: NamesAt | None
) -> Match:
    """Read a list that the user has retyped: in the vertices' recorded order, or their present one.

    A reading is None if the list has the wrong length for it. The list may have been typed for
    any shape between the two, so after an edit no recorded name may go to another corner.
    """
    if as_now is not None and as_now == as_recorded:
        return Match(as_now)
    fits_recorded = as_recorded is not None and not _moves_a_name(as_recorded, recorded)
    fits_now = as_now is not None and not _moves_a_name(as_now, recorded)
    if as_recorded and fits_recorded and not fits_now:
        return Match(as_recorded)
    if as_now and fits_now and not fits_recorded:
        return Match(as_now, is_unsure=_has_new_names_in_a_row(typed, recorded))
    if as_now is None and as_recorded is None and _only_adds_names(typed, recorded):
        return Match(recorded)
    return Match({}, objection=_retyped_note())


def _only_adds_names(typed: list[str], recorded: NamesAt) -> bool:
    """Whether the list still has all the recorded names, in their order."""
    known = [name for names in recorded.values() for name in names]
    return bool(known) and [name for name in typed if name in known] == known


def _has_new_names_in_a_row(typed: list[str], recorded: NamesAt) -> bool:
    """One new name between two recorded ones can mean only one vertex; several may have slipped."""
    known = {name for names in recorded.values() for name in names}
    return any(known.isdisjoint(pair) for pair in zip(typed, typed[1:]))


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


def _edited_note() -> str:
    return tr(
        "The corners are numbered anew: the parcel has been edited or moved since it was written "
        "to a format with no room for their positions. To take the names in the order of the "
        "vertices, choose their field."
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
