"""The pass over a table's rows, which adds each point and refuses one that would be misread."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ....geodesy.errors import LineError, Message
from ...areas import StatedArea
from ..model import Catalogue, Point, Row, unreadable_row
from ..table.catalogue_file import Table
from ..table.coordinate_guess import MAX_COLUMNS
from ..text.area_phrases import area_in, without_area
from ..text.cells import COMMA, cell_at
from ..text.row_keywords import is_like_name
from ..text.values import is_whole
from .context import Context
from .nameless import require_corners
from .point_or_not import Candidate, is_point
from .roles import add_other_row, may_hide_point

# A quick test, which spares most rows the slow search for an area.
_MAY_STATE_AREA = re.compile(r"[=²]|[аa]\b|[мm]\^?2|кв|площ|sq", re.IGNORECASE)
_REPEAT_LOOKBACK = 2000  # points that are searched for the one that a row repeats
_MIN_COORDINATE_DIGITS = 5  # a cell with fewer does not begin a second point


@dataclass
class SpareCells:
    """What the points' rows hold besides coordinates, column by column."""

    columns: dict[int, list[str]] = field(default_factory=dict)
    # By a point's index: the words that its row has before the first column of the others.
    overflow: dict[int, str] = field(default_factory=dict)
    has_short_rows: bool = False  # with fewer words before the coordinates than the others

    def add(self, index: int, cells: list[str]) -> None:
        """Append the cells of the point with the given index."""
        for at, cell in enumerate(cells):
            if cell and at not in self.columns:
                self.columns[at] = [""] * index
        for at, column in self.columns.items():
            column.append(cell_at(cells, at))


def read_rows(table: Table, catalogue: Catalogue) -> SpareCells:
    """Add each row to the catalogue, as a point or otherwise, and return the points' other cells."""
    context = Context(table.schema, table.profile, catalogue)
    spare = SpareCells()
    nameless: dict[int, Row] = {}  # by the points' indexes
    for row in table.rows:
        shift = table.profile.shift_of(row.cells)
        point = table.schema.point_in(row.cells, shift)
        candidate = point and Candidate(row, point, shift, table.profile.is_near(point))
        if candidate and is_point(candidate, context):
            if shift and table.profile.lacks_name(row.cells):
                nameless[len(catalogue.lines)] = row
            _add_point(candidate, context, spare)
        elif may_hide_point(row, add_other_row(row, context), context):
            catalogue.suspect_lines.append(row.line)
    require_corners(nameless, spare.columns.get(0, []), catalogue)
    return spare


def _add_point(candidate: Candidate, context: Context, spare: SpareCells) -> None:
    row, point, shift, _ = candidate
    schema, catalogue = context.schema, context.catalogue
    index = len(catalogue.lines)
    cells = row.cells[shift:] if shift > 0 else context.profile.in_columns(row.cells, shift)
    spare.has_short_rows |= shift < 0
    if shift > 0:
        spare.overflow[index] = " ".join(row.cells[:shift])
    if _has_second_point(cells, context):
        message = Message(
            "Line {number} holds a second pair of coordinates. Put each point on its own "
            "line. To read only one pair, fill in “Columns” under the advanced parameters, "
            "or click the columns' headers in the window.",
            number=row.line,
        )
        raise LineError(message, row.line)
    if _has_split_number(cells, context) and not _is_repeat(point, catalogue):
        raise unreadable_row(row)
    context.last_leading_cells = leading = row.cells[: schema.first + shift]
    context.is_in_other_table = False
    context.named_points.update(dict.fromkeys(leading, index))
    others = schema.without_coordinates(cells)
    may_state_area = _MAY_STATE_AREA.search("\t".join(others))
    if may_state_area and (area := _area_beside(leading, others[schema.last :])):
        catalogue.areas_beside[index] = area
        others[schema.last :] = without_area(others[schema.last :])
    spare.add(index, others)
    catalogue.lines.append(row.line)
    catalogue.north.append(point[0])
    catalogue.east.append(point[1])


def _has_second_point(cells: list[str], context: Context) -> bool:
    """Whether another point stands to the right, as in two blocks side by side: "1;X;Y;4;X;Y".

    Pairs that the header titles differently are the same point in two systems.
    """
    schema, profile = context.schema, context.profile
    start = schema.last + schema.span
    if len(cells) < start + 2 or schema.is_given:
        return False
    north_titles = [cell_at(schema.titles, pair.north) for pair in schema.header_pairs]
    is_titled = len(north_titles) > 1
    if is_titled and len(set(north_titles)) == len(north_titles):
        return False
    left, right = profile.ranges if schema.north < schema.east else profile.ranges[::-1]
    is_evident = (schema.in_degrees or profile.has_large_coordinates) and not is_titled
    for at in range(start, min(len(cells), MAX_COLUMNS) - 1):
        has_digits = sum(map(str.isdigit, cells[at])) >= _MIN_COORDINATE_DIGITS
        if not has_digits or not left.holds(schema.read(cells[at])):
            continue
        following = schema.read(cells[at + 1])
        if is_evident and following is not None:
            return True
        # Small numbers may be heights or lengths, unless a name of their own stands before them.
        may_be_name = at > start and at - 1 not in profile.fractional_columns
        if right.holds(following) and (is_titled or (may_be_name and is_like_name(cells[at - 1]))):
            return True
    return False


def _has_split_number(cells: list[str], context: Context) -> bool:
    """Whether a row longer than the rest has a fraction in a cell of its own: "5;X;6324050;2"."""
    schema, profile = context.schema, context.profile
    if len(cells) <= profile.usual_width:
        return False
    if schema.separator == COMMA and not profile.fractional_columns:
        return cells[schema.last + 1].isdigit()
    columns = [at for at in profile.fractional_columns if schema.first <= at < len(cells) - 1]
    return any(is_whole(cells[at]) and cells[at + 1].isdigit() for at in columns)


def _is_repeat(point: Point, catalogue: Catalogue) -> bool:
    return point in zip(catalogue.north[-_REPEAT_LOOKBACK:], catalogue.east[-_REPEAT_LOOKBACK:])


def _area_beside(leading: list[str], trailing: list[str]) -> StatedArea | None:
    """Return an area stated after the coordinates, or with its unit in a label before them."""
    before = area_in("\t".join(leading))
    return area_in("\t".join(trailing)) or (before if before and before.unit else None)
