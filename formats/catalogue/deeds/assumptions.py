"""What the user is told of how a deed's measures were read, and of each doubt about them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ....geodesy import GeodesyError, write_angle
from ....geodesy.errors import Message
from ....geodesy.notation import is_rhumb
from ..model import Catalogue, line_ranges
from ..text.cells import cell_at
from .boundaries import Remark
from .columns import NameColumns
from .reading import Reading
from .titles import (
    is_grid_bearing,
    is_reverse,
    old_unit_in,
    other_unit_in,
    says_metres,
    small_unit_in,
    unknown_unit_in,
)

_MAGNETIC = re.compile(r"магн[іи]т|magnetic", re.IGNORECASE)
_RHUMB = re.compile(r"румб|rhumb")


def require_usual_units(reading: Reading) -> None:
    """Raise `GeodesyError` if the measures' titles name units other than metres and degrees."""
    titles = reading.grid.text_above(reading.sides.used)
    length_title = reading.grid.title(reading.sides.length) or titles
    if unit := other_unit_in(titles) or small_unit_in(length_title):
        raise GeodesyError(
            "The header gives the sides in “{unit}”. Convert them to metres and degrees.", unit=unit
        )


def warn_of_doubts(
    reading: Reading, rival: Reading | None, remarks: Sequence[Remark], catalogue: Catalogue
) -> None:
    """Warn of what would leave the sides closing, and yet give other corners."""
    of_columns = _of_rival(reading, rival) if rival else _of_reverse(reading)
    for message in filter(None, (of_columns, _of_unit(reading, remarks))):
        catalogue.warn(message)


def warn_of_other_angles(reading: Reading, catalogue: Catalogue) -> None:
    """Warn if the angles of an open traverse, which nothing checks, may be no bearings."""
    directions = [reading.sides.direction_in(row.cells) for row in reading.rows]
    if any(map(is_rhumb, directions)):
        return
    title = reading.grid.text_above(reading.sides.direction)
    is_acute = reading.traverse.bearings.max() <= 90
    lacks_quadrants = is_acute and _RHUMB.search(title) and not is_grid_bearing(title)
    if lacks_quadrants or reading.grid.names_only_angle:
        message = Message(
            "The angles are taken for bearings, clockwise from north, and no ring confirms that. "
            "Angles at the corners, or rhumbs with no quadrants, would give a wrong line."
        )
        catalogue.warn(message)


def warn_of_presumption(reading: Reading, catalogue: Catalogue) -> None:
    """Warn that only the user's first corner shows the numbers to be sides."""
    message = Message(
        "The numbers have no known titles, and close no ring. As “First corner” is filled in, column "
        "{bearing} is read as bearings and column {length} as lengths. If that is right, title them "
        "“Bearing” and “Length”. If they are coordinates, clear “First corner”.",
        bearing=_numbers(reading.sides.direction),
        length=reading.sides.length + 1,
    )
    catalogue.warn(message)


def log_reading(reading: Reading, remarks: Sequence[Remark], catalogue: Catalogue) -> None:
    """Log the columns and what is assumed of the measures, and warn of each guess."""
    sides = reading.sides
    catalogue.log.append(
        Message(
            "The file lists sides, as a title deed does. Column numbers: bearing {bearing}, length "
            "{length}.",
            bearing=_numbers(sides.direction),
            length=sides.length + 1,
        )
    )
    if message := _of_lone_names(reading.names):
        catalogue.log.append(message)
    if spare := line_ranges(column.at + 1 for column in reading.spare):
        catalogue.log.append(Message("Columns that are not used: {numbers}.", numbers=spare))
    if unexplained := line_ranges(column.at + 1 for column in reading.unexplained):
        message = Message(
            "Some columns of numbers have no known title, and are not used: {numbers}. Check that "
            "the right ones were taken for the bearing and the length.",
            numbers=unexplained,
        )
        catalogue.warn(message)
    if sides.is_packed:
        first = reading.rows[0].cells
        message = Message(
            "The digits after the decimal mark are read as minutes and seconds: {text} is {angle}.",
            text=cell_at(first, sides.angle[0]),
            angle=write_angle(reading.traverse.bearings[0], 0),
        )
        tell(catalogue, message, is_warning=not reading.grid.says_packed)
    message = Message(
        "The bearings are taken from this system's grid north, and the lengths as on its plane. A "
        "deed's bearings may be magnetic, or in an old local grid: then the boundary has the right "
        "shape and area, but is turned about its first corner. Check a second corner."
    )
    says_magnetic = any(_MAGNETIC.search(remark.row.text) for remark in remarks)
    tell(catalogue, message, is_warning=says_magnetic)


def tell(catalogue: Catalogue, message: Message, is_warning: bool) -> None:
    """Add a message to the warnings, or else to the log."""
    if is_warning:
        catalogue.warn(message)
    else:
        catalogue.log.append(message)


def _of_lone_names(names: NameColumns) -> Message | None:
    """Return which end of its side a row's only name is taken for. No geometry can confirm it."""
    if names.name_both_ends or not names.columns:
        return None
    if names.is_of_ends:
        return Message(
            "The names in column {number} are taken for the sides' ends, so the last one is that of "
            "the first corner. If the sides start at these points, title the column “From”.",
            number=names.columns[0] + 1,
        )
    return Message(
        "The names in column {number} are taken for the sides' starts. If the sides lead to these "
        "points, title the column “To”.",
        number=names.columns[0] + 1,
    )


def _of_rival(reading: Reading, rival: Reading) -> Message:
    if rival.sides.is_packed and not reading.sides.is_packed:
        return Message(
            "The angles are read as decimal degrees, but the digits after the decimal mark may be "
            "minutes, and the misclosure does not tell which. Add “dd.mmss” or “decimal” to the "
            "title of their column."
        )
    return Message(
        "The sides are read from columns {used}, but columns {others} are possible too, and give "
        "other corners. Check the choice, and remove the column that is not wanted.",
        used=_numbers(reading.sides.used),
        others=_numbers(rival.sides.used),
    )


def _of_reverse(reading: Reading) -> Message | None:
    if not is_reverse(reading.grid.text_above(reading.sides.direction)):
        return None
    return Message(
        "The header speaks of reverse bearings, but each is taken from a side's start to its end. If "
        "they are reverse, the boundary is turned by 180°: give the direct ones."
    )


def _of_unit(reading: Reading, remarks: Sequence[Remark]) -> Message | None:
    title = reading.grid.title(reading.sides.length)
    header_lines = {row.line for row in reading.grid.header} if title else set()
    texts = (remark.row.text for remark in remarks if remark.row.line not in header_lines)
    unit = unknown_unit_in(title) or next(filter(None, map(old_unit_in, texts)), "")
    if not unit or says_metres(title):
        return None
    return Message(
        "The lengths are taken for metres, but the file speaks of “{unit}”. If that is their unit, "
        "convert them to metres.",
        unit=unit,
    )


def _numbers(columns: set[int]) -> str:
    return line_ranges(at + 1 for at in columns)
