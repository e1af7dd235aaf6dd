"""Painting documents into a PDF, as real text in the computer's own fonts.

Fills are opaque. Painting needs no widget, and may be done on any thread.
"""

from __future__ import annotations

from functools import cache

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, Qt
from qgis.PyQt.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontInfo,
    QFontMetricsF,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
    QPolygonF,
    QTransform,
)

from ...geodesy.cancelling import checked
from ...reports import Circle, Document, Line, Text, TypesetPage, typeset
from ..job import Job
from ..text import refusal, tr

_FAMILIES = ("Arial", "Liberation Sans", "Nimbus Sans", "Noto Sans", "DejaVu Sans")  # best first
_NEEDED_LETTERS = "0AАґєії"  # a sample of digits and of Latin and Ukrainian letters
_DOTS_IN_INCH = 2540
_DOTS_IN_MILLIMETRE = 100
# The size in dots at which every text is set before it is scaled. TrueType fonts are drawn on this
# grid, so hinting, which rounds each letter's width to whole dots, changes none.
_EM = 2048


class PdfFile:
    """A PDF file gathered in memory, in which each document starts a new page.

    Call `close` whatever happens.
    """

    def __init__(self, title: str) -> None:
        self._fonts = {is_bold: _font(is_bold) for is_bold in (False, True)}
        self._metrics = {is_bold: QFontMetricsF(font) for is_bold, font in self._fonts.items()}
        if self._lacking(set(_NEEDED_LETTERS)):
            raise refusal(
                "No font on this computer has Cyrillic letters, so the PDF cannot be written. "
                "Install one, such as DejaVu Sans, or ask for the HTML instead."
            )
        self._characters: set[str] = set()
        self._buffer = QBuffer()
        self._buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        self._writer = QPdfWriter(self._buffer)
        self._writer.setTitle(title)
        self._writer.setCreator("Spheroid")
        self._writer.setResolution(_DOTS_IN_INCH)
        a4 = QPageSize(QPageSize.PageSizeId.A4)
        self._writer.setPageLayout(QPageLayout(a4, QPageLayout.Orientation.Portrait, QMarginsF()))
        self._painter = QPainter(self._writer)
        self._is_blank = True

    @property
    def lacking_characters(self) -> str:
        """The characters printed so far that no font has."""
        return self._lacking(self._characters)

    def add(self, document: Document) -> None:
        """Typeset a document and paint its pages."""
        for page in checked(typeset(document, _page_number)):
            if not self._is_blank:
                self._writer.newPage()
            self._is_blank = False
            self._paint(page)

    def as_file(self) -> bytes:
        """Finish the PDF, and return its bytes."""
        self.close()
        return bytes(self._buffer.data())

    def close(self) -> None:
        if self._painter.isActive():
            self._painter.end()

    def _lacking(self, characters: set[str]) -> str:
        has_glyph = self._metrics[False].inFontUcs4
        lacking = (char for char in characters if not (char.isspace() or has_glyph(ord(char))))
        return "".join(sorted(lacking))

    def _paint(self, page: TypesetPage) -> None:
        """Paint a page: its lines and circles in their order, and then the texts over them."""
        self._painter.resetTransform()
        for origin, shapes in page:
            for shape in shapes:
                if isinstance(shape, Line):
                    self._draw_line(shape, origin)
                elif isinstance(shape, Circle):
                    self._draw_circle(shape, origin)
        for origin, shapes in page:
            for shape in shapes:
                if isinstance(shape, Text):
                    self._draw_text(shape, origin)

    def _draw_line(self, line: Line, origin: complex) -> None:
        self._painter.setPen(_pen(line.colour, line.width, tuple(line.dashes)))
        points = QPolygonF([_point(origin + vertex) for vertex in line.vertices])
        if line.fill:
            self._painter.setBrush(QColor(line.fill))
            self._painter.drawPolygon(points)
        else:
            self._painter.drawPolyline(points)

    def _draw_circle(self, circle: Circle, origin: complex) -> None:
        radius = circle.radius * _DOTS_IN_MILLIMETRE
        self._painter.setPen(_pen(circle.colour, circle.width))
        self._painter.setBrush(QColor(circle.fill) if circle.fill else QBrush())
        self._painter.drawEllipse(_point(origin + circle.centre), radius, radius)

    def _draw_text(self, text: Text, origin: complex) -> None:
        """Draw a text, condensed if the font makes it wider than the width reserved for it."""
        self._characters.update(text.text)
        advance = self._metrics[text.is_bold].horizontalAdvance(text.text)
        reserved = text.width / text.size * _EM
        scale = text.size * _DOTS_IN_MILLIMETRE / _EM
        position = _point(origin + text.position)
        transform = QTransform.fromTranslate(position.x(), position.y()).rotate(text.angle)
        scale_across = scale * reserved / max(advance, reserved)
        self._painter.setTransform(transform.scale(scale_across, scale))
        self._painter.setPen(_pen(text.colour, width=0))
        self._painter.setFont(self._fonts[text.is_bold])
        start = QPointF(-text.align.value * advance, text.height / text.size * _EM / 2)
        self._painter.drawText(start, text.text)


def _page_number(number: int, count: int) -> str:
    return tr("Page {number} of {count}", number=number, count=count)


def _font(is_bold: bool) -> QFont:
    """Return the font of the first family that is installed.

    Qt takes the letters that it lacks from any other family.
    """
    present = (name for name in _FAMILIES if QFontInfo(QFont(name)).family().startswith(name))
    font = QFont(next(present, _FAMILIES[0]))
    font.setPixelSize(_EM)
    font.setBold(is_bold)
    # With any other preference Qt 5 on Windows may take DirectWrite, and embed letters 10 % too large.
    font.setHintingPreference(QFont.HintingPreference.PreferFullHinting)
    font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)  # a ligature is not found by search
    return font


@cache
def _pen(colour: str, width: float, dashes: tuple[float, ...] = ()) -> QPen:
    if not colour:
        return QPen(Qt.PenStyle.NoPen)
    pen = QPen(QColor(colour))
    pen.setWidthF(width * _DOTS_IN_MILLIMETRE)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if dashes:
        pen.setDashPattern([length / width for length in dashes])
    return pen


def _point(position: complex) -> QPointF:
    """Return a position in millimetres as a point in the PDF's dots."""
    return QPointF(position.real * _DOTS_IN_MILLIMETRE, position.imag * _DOTS_IN_MILLIMETRE)


def save_pdf(job: Job, path: str, pdf: PdfFile) -> None:
    """Save a PDF among a run's files, and warn of the characters that it lacks."""
    job.files.save(path, pdf.as_file())
    if missing := pdf.lacking_characters:
        job.log.warn(
            tr("No font has these characters, so the PDF lacks them: {text}", text=missing)
        )
