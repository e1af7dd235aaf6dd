"""The paths of the user guide's pages, in the user's language. `make manual` writes them into help/."""

from __future__ import annotations

from enum import Enum
from pathlib import Path

from qgis.core import QgsApplication

from .assets import ROOT


class GuidePage(Enum):
    """A page of the user guide. Its value is the name of its file, without ".html"."""

    CONTENTS = "index"
    STATEMENT = "statement"
    NEIGHBOURS = "neighbours"
    AREAS = "areas"
    ZONES = "zones"
    ARCHIVE = "archive"
    TOWN = "town"
    DIVISION = "division"
    SHEETS = "sheets"
    HEIGHTS = "heights"
    PROJECTION = "projection"
    COMPUTATIONS = "computations"

    @property
    def path(self) -> Path:
        """The page's file in QGIS's language, or in English if the guide lacks that language."""
        language, _, _ = interface_language().partition("_")
        own = ROOT / "help" / language / f"{self.value}.html"
        return own if own.is_file() else ROOT / "help" / "en" / own.name

    @property
    def url(self) -> str:
        return self.path.as_uri()


def interface_language() -> str:
    """Return the language of QGIS's interface, such as "uk" or "uk_UA"."""
    language: str = QgsApplication.instance().translation() or QgsApplication.locale()
    return language
