"""The stretches of the parents' boundaries that their files mark as disputed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ....toolkit.corners import field_text
from ....toolkit.inputs import Layer
from ....toolkit.parcels import DISPUTE_FIELD, dispute_text, disputed_stretches
from ....toolkit.text import tr
from .corners import MergedNames
from .parents import Parent, some_names


class _End(NamedTuple):
    name: str  # the parent's
    corner: complex | None  # None if the parent has no corner of that name


class Disputes:
    """The parents' disputed stretches, which a merging does not settle."""

    def __init__(self, layer: Layer, parents: Sequence[Parent], names: MergedNames) -> None:
        field = layer.fields.lookupField(DISPUTE_FIELD)
        self._stretches: list[list[_End]] = []
        self._parents: dict[str, None] = {}
        for parent in parents:
            for ends in disputed_stretches(field_text(parent.feature, field)):
                self._stretches.append([_End(end, names.corner_named(parent, end)) for end in ends])
                self._parents[parent.name] = None

    @property
    def corners(self) -> set[complex]:
        """The corners at which the stretches end."""
        return {end.corner for ends in self._stretches for end in ends if end.corner is not None}

    def text(self, names: Mapping[complex, str]) -> str:
        """Return the stretches by the merged parcel's names. An end that it lacks becomes "?"."""
        return dispute_text(
            [end.name if end.corner is None else names.get(end.corner, "?") for end in ends]
            for ends in self._stretches
        )

    def warnings(self) -> Iterator[str]:
        if self._parents:
            names = some_names(list(self._parents))
            yield tr("These parcels have a disputed boundary: {names}.", names=names)
