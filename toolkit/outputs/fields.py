"""An output field as its algorithm declares it: its name, alias, help and style, all in one record."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import Enum
from itertools import groupby
from typing import NamedTuple

from ..corners import CORNER_XY_FIELD
from ..text import tr


class FieldStyle(Enum):
    """The type and unit of a field's values, and the decimals that the attribute table shows.

    No stored value is rounded. The unit keeps styles with the same decimals distinct.
    """

    TEXT = (str,)
    INTEGER = (int,)
    NUMBER = (float,)  # shown as it is stored
    FLAG = (bool, "flag")
    INTEGER_FLAG = (int, "flag")
    METRES = (float, "m", 3)
    SQUARE_METRES = (float, "m²", 2)
    HECTARES = (float, "ha", 4)
    DEGREES = (float, "°", 9)  # of latitude or longitude: 0.1 mm
    BEARING = (float, "°", 7)  # under 0.001″
    SECONDS = (float, "″", 4)
    SCALE = (float, "ratio", 9)
    ON_PAPER = (float, "mm", 2)
    PPM = (float, "ppm", 1)

    def __init__(self, kind: type, unit: str = "", decimals: int | None = None) -> None:
        self.kind = kind
        self.decimals = decimals
        self.is_flag = unit == "flag"


class Field(NamedTuple):
    """A field that an algorithm writes. Its name has at most 10 characters, for a Shapefile.

    A value that is out of date once its feature moves or changes its system is `stale_on_move`, and
    the tools that move features warn of it. They go by the name alone, so all the fields of one name
    must agree. A name that means other things too, such as `scale`, has `stale_beside` instead: the
    name of a `stale_on_move` field that a layer must also have for the warning.

    Name a field of warnings `…_note`. inputs/feature_names.py never takes such a field for the
    features' names, and lists the few other fields that it knows by name.
    """

    name: str
    alias: str
    help: str  # adjacent fields with the same help share one line of the help panel
    style: FieldStyle
    is_wanted: bool | None = None  # None: always written; else whether this run asks for it
    stale_on_move: bool = False
    stale_beside: str = ""
    axis: str = ""  # "x" or "y", of a coordinate in the layer's own system

    @property
    def is_optional(self) -> bool:
        """Whether the field is written only on request."""
        return self.is_wanted is not None


class FieldSet:
    """The fields of one output, by which a later run recognises them in its input.

    A layer does not record which of its fields the plugin wrote. They are recognised by being
    adjacent and in their order, unlike a user's own `zone` or `height`. `is_ambiguous` marks a set
    whose names a surveyor may use too. It is recognised only in the results of the algorithm that
    declares it.
    """

    def __init__(self, fields: Iterable[Field], is_ambiguous: bool = False, flag: str = "") -> None:
        self.fields = list(fields)
        self.is_ambiguous = is_ambiguous
        self.flag = flag  # the parameter that must be on for an ambiguous set to be written

    def present_in(self, names: Sequence[str]) -> list[Field]:
        """Return the set's fields among a layer's names; none unless all required ones are adjacent."""
        if self.fields[0].name not in names:
            return []
        following = names[names.index(self.fields[0].name) :]
        present: list[Field] = []
        for field in self.fields:
            if len(present) < len(following) and following[len(present)] == field.name:
                present.append(field)
            elif not field.is_optional:
                return []
        return present


def unambiguous(sets: Iterable[FieldSet]) -> list[FieldSet]:
    """Return the sets that are recognised in any layer."""
    return [field_set for field_set in sets if not field_set.is_ambiguous]


def always_written(fields: Iterable[Field]) -> list[Field]:
    return [field for field in fields if not field.is_optional]


def written_on_request(fields: Iterable[Field]) -> list[Field]:
    return [field for field in fields if field.is_optional]


def help_lines(fields: Iterable[Field]) -> dict[str, str]:
    """Return the lines of a help panel: the names that share a line, and what they hold."""
    groups = groupby(fields, key=lambda field: field.help)
    return {", ".join(field.name for field in group): help for help, group in groups}


def corner_xy_field() -> Field:
    """Return the field of the corners' coordinates. It is optional, since older layers lack it."""
    help = tr("each name with its position, by which it stays on its corner")
    return Field(
        CORNER_XY_FIELD, tr("Positions of the corners"), help, FieldStyle.TEXT, is_wanted=True
    )
