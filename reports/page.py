"""A printable HTML page. Everything given to it is text, and is escaped."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from ..geodesy.cancelling import checked

_STYLE = """
@page { size: A4; margin: 18mm }
body { font: 10.5pt/1.4 sans-serif; color: #111; background: #fff; max-width: 174mm; margin: 1em auto }
h1 { font-size: 16pt; color: #17395c } h2 { font-size: 12pt; color: #17395c; break-after: avoid }
table { border-collapse: collapse; margin: .6em 0 } tr, svg { break-inside: avoid }
th, td { border: 1px solid #aab; padding: 2px 8px; text-align: right; font-variant-numeric: tabular-nums }
th { background: #eef2f7 } .text { text-align: left }
pre { font-size: 8pt; white-space: pre-wrap; overflow-wrap: anywhere }
.warning { border-left: 4px solid #c60; padding-left: .6em }
"""


class Page:
    _style = _STYLE

    def __init__(self, title: str) -> None:
        self._title = escape(title)
        self._parts = [f"<h1>{self._title}</h1>"]

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def warning(self, text: str) -> None:
        self._parts.append(f'<p class="warning">{escape(text)}</p>')

    def code(self, text: str) -> None:
        self._parts.append(f"<pre>{escape(text)}</pre>")

    def table(
        self, rows: Iterable[Sequence[object]], header: Sequence[str] = (), text_columns: int = 1
    ) -> None:
        """The first `text_columns` are set to the left, and the rest, being numbers, to the right."""

        def line(cells: Sequence[object], tag: str) -> str:
            written = []
            for column, cell in enumerate(cells):
                style = ' class="text"' if column < text_columns else ""
                written.append(f"<{tag}{style}>{escape(str(cell))}</{tag}>")
            return f"<tr>{''.join(written)}</tr>"

        head = f"<thead>{line(header, 'th')}</thead>" if header else ""
        body = [line(row, "td") for row in checked(rows)]
        self._parts += [f"<table>{head}", *body, "</table>"]

    def drawing(self, svg: str) -> None:
        """The one thing not escaped: the SVG of a `Plot` or a `Drawing`, which escapes its own text."""
        self._parts.append(svg)

    def as_file(self) -> bytes:
        head = f'<meta charset="utf-8"><title>{self._title}</title><style>{self._style}</style>'
        body = "\n".join(self._parts)
        return (
            f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{body}\n</body></html>\n".encode()
        )


class WorksheetPage(Page):
    """In smaller type, so that a name, a formula and a value fit on one line."""

    _style = (
        _STYLE + "table { width: 100%; font-size: 8.5pt } td:not(.text) { white-space: nowrap }"
    )
