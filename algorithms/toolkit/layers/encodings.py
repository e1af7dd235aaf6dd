"""The encoding of a layer's file. A code page that nobody asked for never costs a character."""

from __future__ import annotations

import codecs
from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import QgsFeature, QgsProcessingOutputLayerDefinition

from ..run import SHAPEFILE, Job
from .destination import Destination
from .sinks import Address, is_appended

UTF_8 = "UTF-8"
_CSV = "CSV"
_MAPINFO = "MapInfo File"


class Encoding(NamedTuple):
    name: str = UTF_8  # Qt's
    options: tuple[str, ...] = ()  # GDAL's, for the layer
    code_page: str = ""  # Python's name of one that texts must be checked against


def choose_encoding(job: Job, name: str, destination: Destination) -> Encoding:
    """Return the encoding that an output starts with.

    Dialogs pass QGIS's default, which on Windows is the system's code page, as if it were chosen.
    """
    if is_appended(job, name):
        return _encoding_of(Address.of(job.raw(name)))
    driver = destination.driver
    default = job.context.defaultEncoding()
    given = _given_encoding(job.parameters.get(name))
    is_chosen = given not in ("", "System", default)
    if is_chosen and driver in (_CSV, SHAPEFILE, _MAPINFO):
        return Encoding(given)

    code_page = _python_codec(default)
    if code_page == "utf-8" or not default:
        return Encoding()
    if driver == _CSV:
        return Encoding(options=("WRITE_BOM=YES",))  # or Excel would read it in the code page
    # These two limit names and texts in bytes, so a code page holds twice as much Cyrillic.
    if driver == SHAPEFILE and code_page:
        return Encoding(default, code_page=code_page)
    if driver == _MAPINFO and code_page:  # the file names its code page only if GDAL converts
        return Encoding(options=(f"ENCODING={code_page.upper()}",), code_page=code_page)
    return Encoding()


def _given_encoding(value: object) -> str:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        return str(value.createOptions.get("fileEncoding") or "")
    return ""


def _encoding_of(address: Address) -> Encoding:
    """QGIS would append in its default encoding, whatever the layer's own."""
    with address.opened() as layer:
        name = layer.dataProvider().encoding() if layer.isValid() else ""
    return Encoding(name, code_page=_python_codec(name)) if name else Encoding()


def _python_codec(name: str) -> str:
    """Return Python's name of an encoding; empty if it has none, as for Qt's “System”."""
    try:
        return codecs.lookup(name).name
    except LookupError:
        return ""


def lacking_characters(codec: str, texts: Iterable[str]) -> str:
    characters = sorted(set("".join(texts)))
    return "".join(sign for sign in characters if not sign.encode(codec, "ignore"))


def texts_of(features: Iterable[QgsFeature]) -> list[str]:
    return [value for feature in features for value in feature.attributes() if type(value) is str]
