"""The output fields and help texts that map sheets and square sheets share."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from ...geodesy.arrays import Array
from ...geodesy.sheets.sheet import DIRECTIONS
from ...toolkit.outputs import Field, FieldStyle
from ...toolkit.text import tr

NAME_SEPARATOR = "; "


def name_and_scale_fields() -> Iterator[Field]:
    """Yield the fields for a sheet's name and scale."""
    yield Field("name", tr("Sheet's name"), tr("the sheet's name"), FieldStyle.TEXT)
    help = tr("the scale's denominator")
    yield Field("scale", tr("Scale's denominator"), help, FieldStyle.INTEGER)


def neighbour_fields() -> Iterator[Field]:
    """Yield the fields for the names of a sheet's eight neighbours."""
    help = tr("the names of the neighbouring sheets")
    for key in DIRECTIONS:
        alias = tr("Next sheet: {direction}", direction=direction_name(key))
        yield Field(f"sheet_{key}", alias, help, FieldStyle.TEXT)


def direction_name(key: str) -> str:
    """Return the translated name of a key of `DIRECTIONS`."""
    return {
        "nw": tr("north-west"),
        "n": tr("due north"),
        "ne": tr("north-east"),
        "w": tr("due west"),
        "e": tr("due east"),
        "sw": tr("south-west"),
        "s": tr("due south"),
        "se": tr("south-east"),
    }[key]


def list_help() -> str:
    """Return the help of a field that lists a feature's sheets."""
    return tr("the sheets' names between semicolons, from north to south and from west to east")


def frame_rule_help() -> str:
    """Return the help on which sheet a feature on a frame belongs to."""
    return tr(
        "A point on a frame belongs to the sheet north and east of it. A polygon that only "
        "touches a frame, to 1 mm, is not in the sheet beyond. One feature may take up to "
        "2 000 000 sheets."
    )


def lists_of_names(names: Iterator[str], counts: Array) -> list[str | None]:
    """Return each feature's names between semicolons, or None if it has none.

    `names` holds those of all the features in order, and `counts` how many each feature has.
    """
    return [NAME_SEPARATOR.join(islice(names, count)) or None for count in counts.tolist()]
