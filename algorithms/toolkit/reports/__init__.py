"""Printable pages and their drawings. Nothing here imports QGIS."""

from .document import (
    Blank,
    Block,
    Caution,
    Column,
    Document,
    Heading,
    Listing,
    Note,
    Row,
    Signature,
    Table,
)
from .document_page import DocumentPage
from .drawing import Align, Circle, Drawing, Line, Shape, Text, as_svg
from .levels import level_decimals, multiples, round_levels
from .page import Page, WorksheetPage
from .plot import COLOURS, Plot
from .spreadsheets import csv_file, workbook_text
from .typesetting import TEXT_WIDTH, Sheet, spare_height, typeset

__all__ = [
    "COLOURS",
    "TEXT_WIDTH",
    "Align",
    "Blank",
    "Block",
    "Caution",
    "Circle",
    "Column",
    "Document",
    "DocumentPage",
    "Drawing",
    "Heading",
    "Line",
    "Listing",
    "Note",
    "Page",
    "Plot",
    "Row",
    "Shape",
    "Sheet",
    "Signature",
    "Table",
    "Text",
    "WorksheetPage",
    "as_svg",
    "csv_file",
    "level_decimals",
    "multiples",
    "round_levels",
    "spare_height",
    "typeset",
    "workbook_text",
]
