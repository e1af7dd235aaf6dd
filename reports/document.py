"""A report, a worksheet or a statement, as a record of blocks."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from ..geodesy.cancelling import checked
from .blocks import Block, Code, Heading, Paragraph, Row, Table, TableColumn, WarningText
from .drawing import Align, Drawing
from .style_sheets import StyleSheet


@dataclass
class Document:
    """A title and the blocks under it. Each method appends one block of a common kind."""

    title: str
    style_sheet: StyleSheet = StyleSheet.REPORT
    subject: str = ""  # a line under the title, such as the parcel's name
    blocks: list[Block] = field(default_factory=list)

    def heading(self, text: str) -> None:
        self.blocks.append(Heading(text))

    def paragraph(self, text: str) -> None:
        self.blocks.append(Paragraph(text))

    def warning(self, text: str) -> None:
        self.blocks.append(WarningText(text))

    def code(self, text: str) -> None:
        self.blocks.append(Code(text))

    def drawing(self, drawing: Drawing) -> None:
        self.blocks.append(drawing)

    def table(
        self, rows: Iterable[Sequence[object]], header: Sequence[str] = (), text_columns: int = 1
    ) -> None:
        """Append a table whose columns take the widths that their cells need.

        The first `text_columns` are aligned left, and the rest, being numbers, right. Columns
        beyond the header have no titles.
        """
        body = [Row([str(cell) for cell in cells]) for cells in checked(rows)]
        column_count = max((len(row.cells) for row in body), default=0)
        columns = [
            TableColumn(title, align=Align.LEFT if index < text_columns else Align.RIGHT)
            for index, title in enumerate([*header, *[""] * (column_count - len(header))])
        ]
        self.blocks.append(Table(columns, body))
