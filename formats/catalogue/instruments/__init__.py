"""Files that instruments and CAD programs write, each known by its content and not by its name."""

from __future__ import annotations

from ..model import Catalogue, Settings
from . import autocad, gsi, sdr
from .others import refuse_other_formats

_SAMPLE = 20_000  # characters


def read_instrument(content: str, settings: Settings) -> Catalogue | None:
    """None if the text is in no such format."""
    start = content[:_SAMPLE]
    refuse_other_formats(start)
    for module in (gsi, sdr, autocad):
        if module.SIGNATURE.search(start):
            found: Catalogue = module.read(content, settings)
            return found
    return None
