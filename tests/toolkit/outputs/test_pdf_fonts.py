"""The font in which PDFs are printed."""

import pytest
from pytest import approx
from qgis.PyQt.QtGui import QFont, QFontMetricsF, QRawFont

from spheroid.toolkit.outputs.pdf_file import _font


@pytest.mark.parametrize("is_bold", [False, True])
def test_font_avoids_directwrite(is_bold):
    """See `useDirectWrite` in Qt 5's qwindowsfontdatabase.cpp, which also asks the display's scale."""
    assert _font(is_bold).hintingPreference() == QFont.HintingPreference.PreferFullHinting


@pytest.mark.parametrize("is_bold", [False, True])
def test_hinting_leaves_the_letters_as_wide_as_they_were_designed(is_bold):
    font = _font(is_bold)
    design = QRawFont.fromFont(font)
    letters = "0ilWґїЩ ,"
    unhinted = QRawFont.LayoutFlag.UseDesignMetrics
    advances = design.advancesForGlyphIndexes(design.glyphIndexesForString(letters), unhinted)
    measured = [QFontMetricsF(font).horizontalAdvance(letter) for letter in letters]
    assert measured == approx([advance.x() for advance in advances], abs=font.pixelSize() / 4000)
