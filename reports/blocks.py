"""The blocks that a document is made of.

Every text in them is plain, already translated and formatted. None is markup.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Union

from .drawing import Align, Drawing


class Paragraph(NamedTuple):
    """A paragraph of ordinary text. Its subclasses differ only in how they look."""

    text: str


class Heading(Paragraph):
    """The heading of a part of a document."""


class WarningText(Paragraph):
    """A paragraph that the reader must not miss, marked with a bar."""


class Note(Paragraph):
    """A paragraph of small print."""


class Code(Paragraph):
    """A paragraph that keeps its line breaks, such as formulas or WKT."""


class Listing(NamedTuple):
    """A list of short items, set in columns."""

    items: Sequence[str]


class TableColumn(NamedTuple):
    """A column of a printed table. Either all columns of a table have a share, or none has."""

    title: str
    share: float | None = None  # of the table's width
    align: Align = Align.RIGHT


class Row(NamedTuple):
    """A row of a printed table.

    A row of a single cell spans the table. If it is also bold, it heads the rows below.
    """

    cells: Sequence[str]
    is_bold: bool = False


class Table(NamedTuple):
    """A printed table."""

    columns: Sequence[TableColumn]
    rows: Sequence[Row]

    @property
    def header(self) -> Row | None:
        """The row of the columns' titles, or None if no column has one."""
        titles = [column.title for column in self.columns]
        return Row(titles) if any(titles) else None


class Blank(NamedTuple):
    """A line to write on, with its caption beneath."""

    caption: str
    share: float  # of the page's width
    text: str = ""  # printed on the line


class Signature(NamedTuple):
    """The signer's post, and the blanks beside it."""

    post: str
    blanks: Sequence[Blank]

    @property
    def post_share(self) -> float:
        """The share of the page's width that the blanks leave to the post."""
        return 1 - sum(blank.share for blank in self.blanks)


Block = Union[Paragraph, Listing, Table, Drawing, Signature]
