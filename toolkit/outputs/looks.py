"""How a field is shown, and how a set of our fields is found among a layer's.

A layer does not record which of its fields are ours. They are known by standing together in their
order, which a user's own `zone` or `height` does not.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple


class Look(NamedTuple):
    name: str
    alias: str
    decimals: int | None = None  # None: the value is shown as it is stored
    is_optional: bool = False  # a run may leave the field out
    is_flag: bool = False
    axis: str = ""  # "x" or "y", of a coordinate in the layer's own system


class FieldSet(NamedTuple):
    """A set that a surveyor may have too is taken for ours only straight from its `writer`."""

    looks: Sequence[Look]
    writer: str = ""  # the algorithm's id
    flag: str = ""  # its parameter that must be on

    def found_in(self, names: Sequence[str]) -> list[Look]:
        """The set's fields among a layer's; none unless all that are required stand in a row."""
        if self.looks[0].name not in names:
            return []
        row = names[names.index(self.looks[0].name) :]
        found: list[Look] = []
        for look in self.looks:
            if len(found) < len(row) and row[len(found)] == look.name:
                found.append(look)
            elif not look.is_optional:
                return []
        return found
