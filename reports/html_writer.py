"""Documents written as HTML, with their drawings as inline SVG.

All markup is made here, so this is the only module that escapes text. The markup is the same under
every style sheet.
"""

from __future__ import annotations

from html import escape

from ..geodesy.cancelling import checked
from . import blocks
from .document import Document
from .drawing import Align, Circle, Drawing, Shape, Text
from .style_sheets import StyleSheet

# The tag and the class of each kind of paragraph.
_PARAGRAPHS = {
    blocks.Paragraph: ("p", ""),
    blocks.Heading: ("h2", ""),
    blocks.WarningText: ("p", "warning"),
    blocks.Note: ("p", "note"),
    blocks.Code: ("pre", ""),
}
# Most cells are numbers, so those aligned right need no class.
_CELL_CLASSES = {Align.LEFT: "left", Align.CENTRE: "centre", Align.RIGHT: ""}
_TEXT_ANCHORS = {Align.LEFT: "start", Align.CENTRE: "middle", Align.RIGHT: "end"}


class HtmlFile:
    """An HTML file gathered in memory. In print, each of its documents starts a new page."""

    def __init__(self, title: str, style_sheet: StyleSheet) -> None:
        style = f"<style>{style_sheet.value}</style>"
        self._head = f'<head><meta charset="utf-8">{_element("title", title)}{style}</head>'
        self._lines: list[str] = []

    def add(self, document: Document) -> None:
        """Append a document. Its own style sheet is ignored, since the file has one."""
        self._lines += ["<section>", _element("h1", document.title)]
        if document.subject:
            self._lines.append(_element("p", document.subject, "subject"))
        self._lines += [*map(_block, document.blocks), "</section>"]

    def as_file(self) -> bytes:
        """Return the whole file in UTF-8."""
        body = "\n".join(self._lines)
        return f"<!DOCTYPE html>\n<html>{self._head}<body>\n{body}\n</body></html>\n".encode()


def as_html(document: Document) -> bytes:
    """Return the HTML file of a single document."""
    file = HtmlFile(document.title, document.style_sheet)
    file.add(document)
    return file.as_file()


def _element(tag: str, text: str, css_class: str = "", attributes: str = "") -> str:
    """Return an element that holds a text. Every text is written through here, and escaped.

    Each of the further `attributes` has a space before it.
    """
    if css_class:
        attributes += f' class="{css_class}"'
    return f"<{tag}{attributes}>{escape(text)}</{tag}>"


def _block(block: blocks.Block) -> str:
    if isinstance(block, blocks.Paragraph):
        tag, css_class = _PARAGRAPHS[type(block)]
        return _element(tag, block.text, css_class)
    if isinstance(block, blocks.Listing):
        return "<ul>" + "".join(_element("li", item) for item in block.items) + "</ul>"
    if isinstance(block, blocks.Table):
        return _table(block)
    if isinstance(block, blocks.Signature):
        return _signature(block)
    return _svg(block)


def _table(table: blocks.Table) -> str:
    classes = [_CELL_CLASSES[column.align] for column in table.columns]
    widths = _widths([column.share for column in table.columns if column.share])
    head = f"<thead>{_row(table.header, classes, 'th')}</thead>" if table.header else ""
    rows = "\n".join(_row(row, classes) for row in checked(table.rows))
    return f"<table>{widths}{head}\n{rows}</table>"


def _row(row: blocks.Row, classes: list[str], tag: str = "td") -> str:
    """Return a table's row, given the class of each column."""
    if len(row.cells) == 1:
        cells = _element(tag, row.cells[0], "left", f' colspan="{len(classes)}"')
    else:
        cells = "".join([_element(tag, cell, name) for cell, name in zip(row.cells, classes)])
    return f'<tr class="bold">{cells}</tr>' if row.is_bold else f"<tr>{cells}</tr>"


def _signature(signature: blocks.Signature) -> str:
    """Return a table of two rows: the post with the blanks, and the blanks' captions."""
    blanks = signature.blanks
    widths = _widths([signature.post_share, *(blank.share for blank in blanks)])
    post = _element("td", signature.post, "left")
    lines = "".join(_element("td", blank.text, "blank centre") for blank in blanks)
    captions = "".join(_element("td", blank.caption, "note centre") for blank in blanks)
    rows = f"<tr>{post}{lines}</tr><tr><td></td>{captions}</tr>"
    return f'<table class="signature">{widths}{rows}</table>'


def _widths(shares: list[float]) -> str:
    return "".join(f'<col style="width: {share:.1%}">' for share in shares)


def _svg(drawing: Drawing) -> str:
    """Return a drawing at its true size. The unit inside it is the millimetre."""
    width = f"{drawing.width:.2f}"
    height = f"{drawing.height:.2f}"
    size = f'width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}"'
    shapes = "".join(map(_svg_shape, drawing.shapes))
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} stroke-linejoin="round">{shapes}</svg>'


def _svg_shape(shape: Shape) -> str:
    if isinstance(shape, Text):
        return _svg_text(shape)
    stroke = f'stroke="{shape.colour or "none"}" stroke-width="{shape.width:g}"'
    paint = f'fill="{shape.fill or "none"}" {stroke}'
    if isinstance(shape, Circle):
        centre = f'cx="{shape.centre.real:.2f}" cy="{shape.centre.imag:.2f}"'
        return f'<circle {centre} r="{shape.radius:g}" {paint} fill-opacity="{shape.opacity}"/>'
    points = " ".join(f"{vertex.real:.2f},{vertex.imag:.2f}" for vertex in shape.vertices)
    dashes = " ".join(map(str, shape.dashes)) or "none"
    return f'<polyline points="{points}" {paint} stroke-dasharray="{dashes}"/>'


def _svg_text(text: Text) -> str:
    weight = "bold" if text.is_bold else "normal"
    font = f'font-size="{text.size:g}" font-weight="{weight}" fill="{text.colour}"'
    move = f"translate({text.position.real:.2f} {text.position.imag:.2f}) rotate({text.angle:.1f})"
    anchor = f'y="{text.height / 2:.2f}" text-anchor="{_TEXT_ANCHORS[text.align]}"'
    return _element("text", text.text, attributes=f' transform="{move}" {anchor} {font}')
