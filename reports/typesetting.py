"""A document laid out on A4 pages, as the shapes that a PDF is painted from.

Blocks are cut into strips as wide as the text, and the strips fill one page after another. Lengths
are millimetres, and a position is across + i·down.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Callable, NamedTuple

from ..geodesy.cancelling import checked
from .blocks import Block, Heading, Listing, Note, Paragraph, Row, Signature, Table, WarningText
from .document import Document
from .drawing import Align, Drawing, Line, Shape, Text, text_width

TEXT_WIDTH = 180
_LEFT = 20  # from the page's edge, as are the next three; the wider margin is for binding
_TOP = 12
_BOTTOM = 282
_FOOTER = 285

_LEADING = 1.24  # a line's height in ems
_GAP = 1.6  # between blocks
_CELL_SIDE = 1.2  # a cell's padding, left and right
_CELL_TOP = 0.4  # and above and below
_BAR_WIDTH = 0.8  # of the bar beside a warning
_BAR_INDENT = 2.5
_ROOM_TO_SIGN = 4
_BETWEEN_BLANKS = 4
_LISTING_COLUMNS = 2
_RUNNING_HEAD_LINES = 3  # at most, of the title and subject that head each further page


class ShapeGroup(NamedTuple):
    """A group of shapes whose positions are counted from one origin on the page."""

    origin: complex
    shapes: Sequence[Shape]


TypesetPage = list[ShapeGroup]


class _Font(NamedTuple):
    size: float
    is_bold: bool = False

    @property
    def line_height(self) -> float:
        return _LEADING * self.size

    def fits(self, text: str, width: float) -> bool:
        return text_width(text, self.size, self.is_bold) <= width


_TITLE = _Font(4.2, is_bold=True)
_SUBJECT = _Font(3.5, is_bold=True)
_HEADING = _Font(3.0, is_bold=True)
_PLAIN = _Font(2.8)
_BOLD = _Font(2.8, is_bold=True)
_SMALL = _Font(2.4)


class _Strip(NamedTuple):
    """A part of a block that no page break divides, such as a line or a table's row."""

    height: float
    shapes: Sequence[Shape] = ()
    keeps_next: bool = False  # it stays on one page with the next strip
    header: _Strip | None = None  # its table's header, repeated if the strip begins a page


def typeset(document: Document, page_number: Callable[[int, int], str]) -> list[TypesetPage]:
    """Return a document's pages.

    `page_number` gives a footer's text from the page's number and the count of pages.
    """
    pages: list[TypesetPage] = [[]]
    down: float = _TOP
    for group in _unbroken_groups(_strips(document)):
        group_height = _height(group)
        for index, strip in enumerate(group):
            is_kept_whole = index == 0 and group_height < _BOTTOM - _TOP and down > _TOP
            if down + (group_height if is_kept_whole else strip.height) > _BOTTOM:
                pages.append([])
                down = _TOP
                for repeated in _running_head(document, strip):
                    pages[-1].append(ShapeGroup(complex(_LEFT, down), repeated.shapes))
                    down += repeated.height
            pages[-1].append(ShapeGroup(complex(_LEFT, down), strip.shapes))
            down += strip.height
    for number, page in enumerate(pages, 1):
        footer = Text(page_number(number, len(pages)), TEXT_WIDTH, _SMALL.size, Align.RIGHT)
        page.append(ShapeGroup(complex(_LEFT, _FOOTER), [footer]))
    return pages


def spare_height(document: Document) -> float:
    """Return the height that a document leaves free on one page, negative if it needs more."""
    return _BOTTOM - _TOP - _height(_strips(document))


def _height(strips: Sequence[_Strip]) -> float:
    return sum(strip.height for strip in strips)


def _unbroken_groups(strips: list[_Strip]) -> Iterator[list[_Strip]]:
    """Yield the groups of strips that are to stay on one page, if a page can hold them."""
    start = 0
    for end, strip in enumerate(strips, 1):
        if not strip.keeps_next or end == len(strips):
            yield strips[start:end]
            start = end


def _strips(document: Document) -> list[_Strip]:
    strips = [
        *_paragraph(document.title, _TITLE, Align.CENTRE),
        *_paragraph(document.subject, _SUBJECT, Align.CENTRE),
        _Strip(_GAP),
    ]
    for block in document.blocks:
        if isinstance(block, (Note, Signature)):
            # Notes stay with what they explain, so a signature never stands alone on a page.
            strips[-1] = strips[-1]._replace(keeps_next=True)
        strips += _strips_of(block)
    return strips


def _running_head(document: Document, first: _Strip) -> list[_Strip]:
    """Return the strips that head a further page, above its `first` strip."""
    head = _paragraph(f"{document.title}. {document.subject}", _BOLD)[:_RUNNING_HEAD_LINES]
    return [*head, _Strip(_GAP), *([first.header] if first.header else [])]


def _strips_of(block: Block) -> list[_Strip]:
    if isinstance(block, Heading):
        lines = _paragraph(block.text, _HEADING, Align.CENTRE)
        return _kept_with_next([_Strip(_GAP), *lines, _Strip(_GAP / 3)])
    if isinstance(block, WarningText):
        return _warning(block.text)
    if isinstance(block, Note):
        *first, last = _paragraph(block.text, _SMALL)
        return [*_kept_with_next([_Strip(_GAP / 2), *first]), last]
    if isinstance(block, Paragraph):
        return [strip for line in block.text.split("\n") for strip in _paragraph(line, _PLAIN)]
    if isinstance(block, Listing):
        return _listing(block.items)
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Drawing):
        return [_Strip(block.height, block.shapes)]
    return [_signature(block)]


def _kept_with_next(strips: list[_Strip]) -> list[_Strip]:
    return [strip._replace(keeps_next=True) for strip in strips]


def _paragraph(text: str, font: _Font, align: Align = Align.LEFT) -> list[_Strip]:
    return [
        _Strip(font.line_height, _texts([line], font, align.value * TEXT_WIDTH, align))
        for line in _wrapped(text, font, TEXT_WIDTH)
    ]


def _warning(text: str) -> list[_Strip]:
    height = _BOLD.line_height
    bar = Line([complex(_BAR_WIDTH / 2, 0), complex(_BAR_WIDTH / 2, height)], _BAR_WIDTH)
    lines = _wrapped(text, _BOLD, TEXT_WIDTH - _BAR_INDENT)
    strips = [_Strip(height, [bar, *_texts([line], _BOLD, _BAR_INDENT)]) for line in lines]
    return [*strips, _Strip(_GAP)]


def _listing(items: Sequence[str]) -> list[_Strip]:
    """Return the strips of a list whose items go down each column in turn.

    If any item is too long for a column, there is only one column.
    """
    is_short = all(_PLAIN.fits(item, TEXT_WIDTH / _LISTING_COLUMNS - _GAP) for item in items)
    if not is_short:
        return [strip for item in items for strip in _paragraph(item, _PLAIN)]
    row_count = math.ceil(len(items) / _LISTING_COLUMNS)
    strips = []
    for row in range(row_count):
        texts: list[Text] = []
        for column, item in enumerate(items[row::row_count]):
            texts += _texts([item], _PLAIN, column * TEXT_WIDTH / _LISTING_COLUMNS)
        strips.append(_Strip(_PLAIN.line_height, texts))
    return strips


def _table(table: Table) -> list[_Strip]:
    """Return a strip for each row. Columns that have no share are equally wide."""
    shares = (column.share or 1 / len(table.columns) for column in table.columns)
    edges = list(accumulate((share * TEXT_WIDTH for share in shares), initial=0.0))
    aligns = [column.align for column in table.columns]
    header = None
    if table.header:
        header = _row(table.header, edges, [Align.CENTRE] * len(aligns))._replace(keeps_next=True)
    strips = [header] if header else []
    for row in checked(table.rows):
        if len(row.cells) == 1:
            strip = _row(row, [0, TEXT_WIDTH], [Align.LEFT])._replace(keeps_next=row.is_bold)
        else:
            strip = _row(row, edges, aligns)
        strips.append(strip._replace(header=header))
    if len(table.rows) > 1:  # the last row does not go to a new page alone
        strips[-2] = strips[-2]._replace(keeps_next=True)
    return strips


def _row(row: Row, edges: Sequence[float], aligns: Sequence[Align]) -> _Strip:
    font = _BOLD if row.is_bold else _PLAIN
    widths = [right - left - 2 * _CELL_SIDE for left, right in zip(edges, edges[1:])]
    cells = [_wrapped(cell, font, width) for cell, width in zip(row.cells, widths)]
    height = max(map(len, cells)) * font.line_height + 2 * _CELL_TOP
    shapes: list[Shape] = [Line.rectangle(0, TEXT_WIDTH, height)]
    shapes += (Line([edge, complex(edge, height)]) for edge in edges[1:-1])
    for lines, left, width, align in zip(cells, edges, widths, aligns):
        across = left + _CELL_SIDE + align.value * width
        down = (height - len(lines) * font.line_height) / 2
        shapes += _texts(lines, font, complex(across, down), align)
    return _Strip(height, shapes)


def _signature(signature: Signature) -> _Strip:
    left = signature.post_share * TEXT_WIDTH
    post = _wrapped(signature.post, _PLAIN, left)
    widths = [blank.share * TEXT_WIDTH - _BETWEEN_BLANKS for blank in signature.blanks]
    entries = [
        _wrapped(blank.text, _PLAIN, width) for blank, width in zip(signature.blanks, widths)
    ]
    rule = _ROOM_TO_SIGN + max(map(len, [post, *entries])) * _PLAIN.line_height

    def on_rule(lines: list[str], across: float, align: Align) -> list[Text]:
        return _texts(lines, _PLAIN, complex(across, rule - len(lines) * _PLAIN.line_height), align)

    shapes: list[Shape] = [*on_rule(post, 0, Align.LEFT)]
    for blank, width, lines in zip(signature.blanks, widths, entries):
        left += _BETWEEN_BLANKS
        middle = left + width / 2
        shapes += on_rule(lines, middle, Align.CENTRE)
        shapes.append(Line([complex(left, rule), complex(left + width, rule)]))
        shapes += _texts([blank.caption], _SMALL, complex(middle, rule), Align.CENTRE)
        left += width
    return _Strip(rule + _SMALL.line_height, shapes)


def _texts(lines: list[str], font: _Font, top: complex, align: Align = Align.LEFT) -> list[Text]:
    """Return the shapes of lines that stand one under another, down from `top`."""
    return [
        Text(line, top + 1j * (index + 0.5) * font.line_height, font.size, align, font.is_bold)
        for index, line in enumerate(lines)
        if line
    ]


def _wrapped(text: str, font: _Font, width: float) -> list[str]:
    """Return a text broken into lines of at most this width.

    It breaks at plain spaces, and inside a word only if that is longer than a line.
    """
    if font.fits(text, width):
        return [text]
    lines = [""]
    for word in text.split(" "):
        longer = f"{lines[-1]} {word}".lstrip()
        if font.fits(longer, width):
            lines[-1] = longer
            continue
        if lines[-1]:
            lines.append("")
        for character in word:
            if not font.fits(lines[-1] + character, width):
                lines.append("")
            lines[-1] += character
    return lines
