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
from .typesetting import TEXT_WIDTH, Sheet, spare_height, typeset
