"""One document model for reports, worksheets and statements. Nothing here imports QGIS.

A `Document` is a record of blocks, all of plain text and shapes. `as_html` and `HtmlFile` write it
for a browser, and `typeset` lays it out on pages for a PDF.
"""

from .blocks import (
    Blank,
    Block,
    Heading,
    Listing,
    Note,
    Row,
    Signature,
    Table,
    TableColumn,
    WarningText,
)
from .document import Document
from .drawing import BLACK, Align, Circle, Drawing, Line, Shape, Text
from .html_writer import HtmlFile, as_html
from .levels import level_decimals, multiples, round_levels
from .plot import COLOURS, Plot
from .style_sheets import StyleSheet
from .typesetting import TEXT_WIDTH, TypesetPage, spare_height, typeset
