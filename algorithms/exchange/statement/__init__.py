"""A parcel's statement: from the layer to a record, to a document with its plan, to a PDF."""

from .content import document_of, statement_title
from .corner_table import file_rows, file_titles
from .pdf_file import PdfFile
from .reading import Statements
from .sheets import SHEET_SCALES

__all__ = [
    "SHEET_SCALES",
    "PdfFile",
    "Statements",
    "document_of",
    "file_rows",
    "file_titles",
    "statement_title",
]
