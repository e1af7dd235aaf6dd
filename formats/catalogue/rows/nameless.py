"""Whether a row with coordinates and no cell for a name is a point. It may be the points' mean."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from itertools import groupby

from ....geodesy.errors import LineError, Message
from ..model import Catalogue, Point, Row

_LAST_NUMBER = re.compile(r"(?<!\d)\d{1,9}$")


def require_corners(
    nameless: Mapping[int, Row], names: Sequence[str], catalogue: Catalogue
) -> None:
    """Raise `LineError` at the first such row that nothing shows to be a point.

    It is one if it repeats an earlier point, as when it closes a ring, or if the numbers of the
    points around it leave room for it. `nameless` has the rows by their points' indexes.
    """
    if not nameless:
        return
    firsts: dict[Point, int] = {}
    for index, point in enumerate(zip(catalogue.north, catalogue.east)):
        firsts.setdefault(point, index)
    new = {index for index in nameless if firsts[catalogue.point(index)] == index}
    for is_new, group in groupby(range(len(catalogue.lines)), new.__contains__):
        indexes = list(group)
        if is_new and not _fills_numbering(indexes, names):
            raise _no_name(nameless[indexes[0]])


def _fills_numbering(indexes: Sequence[int], names: Sequence[str]) -> bool:
    """Whether some successive points are as many as the numbers that are skipped around them."""

    def number(index: int) -> int | None:
        match = _LAST_NUMBER.search(names[index]) if index < len(names) else None
        return int(match[0]) if match else None

    before = number(indexes[0] - 1) if indexes[0] else 0
    return before is not None and number(indexes[-1] + 1) == before + len(indexes) + 1


def _no_name(row: Row) -> LineError:
    message = Message(
        "Line {number} has coordinates but no point's name: “{text}”. If it is a point, type its "
        "name before them. If it is the points' mean or centre, remove the line.",
        number=row.line,
        text=row.quoted,
    )
    return LineError(message, row.line)
