"""What the rules for a row know besides the row itself: the table, and the rows above."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from ..model import Catalogue, ColumnRole, Row
from ..table.coordinate_columns import TableSchema
from ..table.row_profile import RowProfile
from ..text.figures import figures_of
from ..text.row_keywords import is_side_name
from ..text.side_rows import side_row


@dataclass
class Context:
    """The state of the pass over a table's rows. `catalogue` holds the rows read so far."""

    schema: TableSchema
    profile: RowProfile
    catalogue: Catalogue
    last_leading_cells: list[str] = field(default_factory=list)  # before the last coordinates
    # For each cell before the coordinates, as names are, the index of the last point that has it.
    named_points: dict[str, int] = field(default_factory=dict)
    last_heading: str = ""  # of a parcel
    points_above_heading: int = 0
    has_contours: bool = False  # a contour has been labelled since that heading
    is_in_other_table: bool = False  # below a header with no coordinates, and no point since
    top_texts: set[str] = field(default_factory=set)  # of the rows above the first point

    @property
    def has_points(self) -> bool:
        return bool(self.catalogue.lines)

    @property
    def is_in_body(self) -> bool:
        """Whether the table has a header, or a point has been read."""
        return self.has_points or bool(self.schema.header_line)

    @property
    def area_column(self) -> int | None:
        return self.catalogue.layout.get(ColumnRole.AREA)

    def is_above_header(self, row: Row) -> bool:
        return row.line < self.schema.header_line and not self.has_points

    def starts_with_side_name(self, row: Row) -> bool:
        """Whether a row starts with the name of the side from the last point, such as "1-2"."""
        return any(is_side_name(row.first_filled, name) for name in self.last_leading_cells)

    def is_named_side(self, row: Row) -> bool:
        """Whether a row names two points and gives the side between them.

        If it may be a point too, as "1;2;61.47" may near the origin, the length must be that side's.
        """
        side = side_row(row.cells)
        if side is None:
            return False
        start, end = map(self.named_points.get, (side.start, side.end))
        point = self.schema.point_in(row.cells)
        is_like_point = (
            point is not None
            and self.profile.is_near(point)
            and self.profile.has_usual_fractions(row.cells)
        )
        if start is None or end is None:
            return not is_like_point and row.line in self.schema.side_lines
        length = math.dist(self.catalogue.point(start), self.catalogue.point(end))
        return not is_like_point or any(n.is_length(length) for n in figures_of(side.cells))
