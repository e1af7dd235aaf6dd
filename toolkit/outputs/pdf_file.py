"""Documents as a PDF of real text, in the system's fonts. It needs no widget and no main thread."""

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
from ...reports import Circle, Document, Line, Sheet, Text, typeset
from ..text import refusal, tr

_FAMILIES = ("Arial", "Liberation Sans", "Nimbus Sans", "Noto Sans", "DejaVu Sans")
_NEEDED_LETTERS = "0AАґєії"
_DOTS_IN_INCH = 2540
_DOTS_IN_MILLIMETRE = 100
# Dots. Every text is this one size, scaled. It is the grid on which TrueType fonts are drawn, so
# hinting, which rounds each letter's width to whole dots, changes none.
_EM = 2048


class PdfFile:
    """Pages gathered in memory. Call `close` whatever happens."""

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
        """Those printed so far that no font has."""
        return self._lacking(self._characters)

    def add(self, document: Document) -> None:
        for sheet in checked(typeset(document, _page_number)):
            if not self._is_blank:
                self._writer.newPage()
            self._is_blank = False
            self._paint(sheet)

    def as_file(self) -> bytes:
        self.close()
        return bytes(self._buffer.data())

    def close(self) -> None:
        if self._painter.isActive():
            self._painter.end()

    def _lacking(self, characters: set[str]) -> str:
        has = self._metrics[False].inFontUcs4
        return "".join(
            sorted(sign for sign in characters if not (sign.isspace() or has(ord(sign))))
        )

    def _paint(self, sheet: Sheet) -> None:
        """Lines first, in their order, and then the texts over them."""
        painter = self._painter
        painter.resetTransform()
        for origin, shapes in sheet:
            for shape in shapes:
                if isinstance(shape, Line):
                    self._draw_line(shape, origin)
                elif isinstance(shape, Circle):
                    self._draw_circle(shape, origin)
        painter.setPen(_pen(width=0))
        for origin, shapes in sheet:
            for shape in shapes:
                if isinstance(shape, Text):
                    self._draw_text(shape, origin)

    def _draw_line(self, line: Line, origin: complex) -> None:
        self._painter.setPen(_pen(line.width, tuple(line.dashes)))
        points = QPolygonF([_point(origin + place) for place in line.places])
        if line.is_filled:
            self._painter.setBrush(QColor(Qt.GlobalColor.black))
            self._painter.drawPolygon(points)
        else:
            self._painter.drawPolyline(points)

    def _draw_circle(self, circle: Circle, origin: complex) -> None:
        radius = circle.radius * _DOTS_IN_MILLIMETRE
        self._painter.setPen(_pen(circle.width))
        self._painter.setBrush(QColor(Qt.GlobalColor.white) if circle.is_opaque else QBrush())
        self._painter.drawEllipse(_point(origin + circle.centre), radius, radius)

    def _draw_text(self, text: Text, origin: complex) -> None:
        """In a font that is wider than the room given to the text, it is condensed."""
        self._characters.update(text.text)
        advance = self._metrics[text.is_bold].horizontalAdvance(text.text)
        room = text.width / text.size * _EM
        scale = text.size * _DOTS_IN_MILLIMETRE / _EM
        place = _point(origin + text.place)
        transform = QTransform.fromTranslate(place.x(), place.y()).rotate(text.angle)
        self._painter.setTransform(transform.scale(scale * room / max(advance, room), scale))
        self._painter.setFont(self._fonts[text.is_bold])
        start = QPointF(-text.align.value * advance, text.height / text.size * _EM / 2)
        self._painter.drawText(start, text.text)


def _page_number(number: int, count: int) -> str:
    return tr("Page {number} of {count}", number=number, count=count)


def _font(is_bold: bool) -> QFont:
    """Letters that the family lacks are taken by Qt from any other."""
    present = (name for name in _FAMILIES if QFontInfo(QFont(name)).family().startswith(name))
    font = QFont(next(present, _FAMILIES[0]))
    font.setPixelSize(_EM)
    font.setBold(is_bold)
    # With any other preference Qt 5 on Windows may take DirectWrite, and embed letters 10 % too large.
    font.setHintingPreference(QFont.HintingPreference.PreferFullHinting)
    font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)  # a ligature is not found by search
    return font


@cache
def _pen(width: float, dashes: tuple[float, ...] = ()) -> QPen:
    pen = QPen(QColor(Qt.GlobalColor.black))
    pen.setWidthF(width * _DOTS_IN_MILLIMETRE)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if dashes:
        pen.setDashPattern([length / width for length in dashes])
    return pen


def _point(place: complex) -> QPointF:
    return QPointF(place.real * _DOTS_IN_MILLIMETRE, place.imag * _DOTS_IN_MILLIMETRE)
