"""A document to be signed, as a plain record of ready texts.

`typesetting.py` lays it out on A4 for a PDF, and `document_page.py` writes it as HTML.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Union

from .drawing import Align, Drawing


class Heading(NamedTuple):
    text: str


class Caution(NamedTuple):
    """What the reader must not miss."""

    text: str


class Note(NamedTuple):
    """Small print."""

    text: str


class Listing(NamedTuple):
    """Short items, set in columns."""

    items: Sequence[str]


class Column(NamedTuple):
    title: str
    share: float  # of the table's width
    align: Align = Align.RIGHT


class Row(NamedTuple):
    """A row of a single cell spans the table. In bold, it heads the rows below."""

    cells: Sequence[str]
    is_bold: bool = False


class Table(NamedTuple):
    columns: Sequence[Column]
    rows: Sequence[Row]

    @property
    def has_header(self) -> bool:
        return any(column.title for column in self.columns)


class Blank(NamedTuple):
    """A line to write on, with its caption beneath."""

    caption: str
    share: float  # of the page's width
    text: str = ""


class Signature(NamedTuple):
    """The post takes the width that the blanks leave."""

    post: str
    blanks: Sequence[Blank]

    @property
    def post_share(self) -> float:
        return 1 - sum(blank.share for blank in self.blanks)


Block = Union[Heading, Caution, Note, Listing, Table, Drawing, Signature]


class Document(NamedTuple):
    title: str
    subject: str
    blocks: Sequence[Block]
