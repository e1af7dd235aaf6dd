"""Documents as one HTML file, each from a new page. Every text is escaped."""

from __future__ import annotations

from html import escape

from ..geodesy.cancelling import checked
from .document import Block, Caution, Document, Heading, Listing, Note, Row, Signature, Table
from .drawing import as_svg
from .page import Page

_STYLE = """
@page { size: A4; margin: 12mm 10mm 12mm 20mm }
body { font: 8pt/1.25 Arial, sans-serif; color: #000; background: #fff; width: 180mm; margin: auto }
section + section { break-before: page } @media screen { section { margin: 12mm 0 24mm } }
h1, h2, h3 { text-align: center; margin: 0 0 1mm; break-after: avoid }
h1 { font-size: 12pt } h2 { font-size: 10pt } h3 { font-size: 8.5pt; margin-top: 2mm }
table { border-collapse: collapse; table-layout: fixed; width: 100%; margin: 1mm 0 }
th, td { border: .15mm solid; padding: .2mm 1.2mm; font-weight: inherit; overflow-wrap: anywhere }
svg { display: block } tr, svg, li { break-inside: avoid }
ul { columns: 2; list-style: none; margin: 0; padding: 0 } p { margin: 1mm 0 }
.left { text-align: left } .centre { text-align: center } .right { text-align: right }
.bold { font-weight: bold } .note { font-size: 7pt }
.caution { font-weight: bold; border-left: .8mm solid; padding-left: 2mm }
.signature { margin-top: 5mm; border-collapse: separate; border-spacing: 2mm 0; break-inside: avoid }
.signature td { border: 0; vertical-align: bottom } .signature .blank { border-bottom: .15mm solid }
"""


class DocumentPage(Page):
    _style = _STYLE

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self._parts.clear()  # each document has its own heading

    def add(self, document: Document) -> None:
        self._parts.append(f"<section><h1>{escape(document.title)}</h1>")
        self.heading(document.subject)
        self._parts += map(_element, document.blocks)
        self._parts.append("</section>")


def _element(block: Block) -> str:
    if isinstance(block, Heading):
        return f"<h3>{escape(block.text)}</h3>"
    if isinstance(block, Caution):
        return f'<p class="caution">{escape(block.text)}</p>'
    if isinstance(block, Note):
        return f'<p class="note">{escape(block.text)}</p>'
    if isinstance(block, Listing):
        return "<ul>" + "".join(f"<li>{escape(item)}</li>" for item in block.items) + "</ul>"
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Signature):
        return _signature(block)
    return as_svg(block)


def _table(table: Table) -> str:
    widths = _widths([column.share for column in table.columns])
    titles = "".join(f"<th>{escape(column.title)}</th>" for column in table.columns)
    head = f"<thead><tr>{titles}</tr></thead>" if table.has_header else ""
    rows = "\n".join(_row(table, row) for row in checked(table.rows))
    return f"<table>{widths}{head}\n{rows}</table>"


def _row(table: Table, row: Row) -> str:
    if len(row.cells) == 1:
        cells = f'<td colspan="{len(table.columns)}">{escape(row.cells[0])}</td>'
    else:
        cells = "".join(
            f'<td class="{column.align.name.lower()}">{escape(cell)}</td>'
            for column, cell in zip(table.columns, row.cells)
        )
    return f'<tr class="bold">{cells}</tr>' if row.is_bold else f"<tr>{cells}</tr>"


def _signature(signature: Signature) -> str:
    blanks = signature.blanks
    widths = _widths([signature.post_share, *(blank.share for blank in blanks)])
    lines = "".join(f'<td class="blank centre">{escape(blank.text)}</td>' for blank in blanks)
    captions = "".join(f'<td class="note centre">{escape(blank.caption)}</td>' for blank in blanks)
    rows = f"<tr><td>{escape(signature.post)}</td>{lines}</tr><tr><td></td>{captions}</tr>"
    return f'<table class="signature">{widths}{rows}</table>'


def _widths(shares: list[float]) -> str:
    return "".join(f'<col style="width: {share:.1%}">' for share in shares)
