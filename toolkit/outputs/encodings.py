"""Choosing the text encoding of an output file.

A code page that the user did not choose is used only while it can hold every character.
"""

from __future__ import annotations

import codecs
from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import QgsFeature, QgsProcessingOutputLayerDefinition

from ..compat import system_encoding
from ..job import CSV, MAPINFO, SHAPEFILE, Job
from .destination import Destination
from .sinks import StoredLayer, is_appended

UTF_8 = "UTF-8"
_SYSTEM = "System"  # QGIS's name for the system's code page, whichever that is
_DRIVERS_WITHOUT_ENCODING = (CSV, MAPINFO)  # QGIS reads these in the system's code page


class Encoding(NamedTuple):
    """The encoding of an output, in the forms that Qt, GDAL and Python need."""

    name: str = UTF_8  # Qt's
    options: tuple[str, ...] = ()  # GDAL's, for the layer
    code_page: str = ""  # Python's name of a code page that texts must be checked against


def choose_encoding(job: Job, name: str, destination: Destination) -> Encoding:
    """Return the encoding that an output starts with.

    Dialogs pass QGIS's default, which on Windows is the system's code page, as if it were chosen.
    """
    if is_appended(job, name):
        return _encoding_of(StoredLayer.of(job.raw(name)))
    driver = destination.driver
    default = job.context.defaultEncoding()
    given = _given_encoding(job.parameters.get(name))
    is_chosen = given not in ("", _SYSTEM, default)
    if is_chosen and driver in (CSV, SHAPEFILE, MAPINFO):
        return Encoding(given)

    code_page = _python_codec(default)
    if code_page == "utf-8" or not default:
        return Encoding()
    if driver == CSV:
        return Encoding(options=("WRITE_BOM=YES",))  # or Excel would read it in the code page
    # These two limit names and texts in bytes, so a code page holds twice as much Cyrillic.
    if driver == SHAPEFILE and code_page:
        return Encoding(_true_name(default), code_page=code_page)
    if driver == MAPINFO and code_page:  # the file names its code page only if GDAL converts
        return Encoding(options=(f"ENCODING={code_page.upper()}",), code_page=code_page)
    return Encoding()


def encoding_to_read_in(destination: Destination, written_in: Encoding) -> str:
    """Return the encoding that QGIS must be told for a new file; empty if QGIS can detect it."""
    is_named_by_gdal = destination.driver == MAPINFO and bool(written_in.code_page)
    is_unnamed = destination.driver in _DRIVERS_WITHOUT_ENCODING and not is_named_by_gdal
    is_system_encoding = _python_codec(written_in.name) == _python_codec(_SYSTEM)
    return written_in.name if is_unnamed and not is_system_encoding else ""


def _given_encoding(value: object) -> str:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        return str(value.createOptions.get("fileEncoding") or "")
    return ""


def _encoding_of(stored: StoredLayer) -> Encoding:
    """Return the encoding of a layer that is appended to. QGIS would append in its default one."""
    with stored.opened() as layer:
        name = layer.dataProvider().encoding() if layer.isValid() else ""
    return Encoding(name, code_page=_python_codec(name)) if name else Encoding()


def _true_name(name: str) -> str:
    """Return an encoding's own name. A Shapefile written in “System” would not record it."""
    return system_encoding() if name == _SYSTEM else name


def _python_codec(name: str) -> str:
    """Return Python's name of an encoding; empty if it has none."""
    try:
        return codecs.lookup(_true_name(name)).name
    except LookupError:
        return ""


def lacking_characters(codec: str, texts: Iterable[str]) -> str:
    """Return the characters of the texts that a Python codec cannot encode, sorted."""
    characters = sorted(set("".join(texts)))
    return "".join(character for character in characters if not character.encode(codec, "ignore"))


def texts_of(features: Iterable[QgsFeature]) -> list[str]:
    """Return all the text attributes of some features."""
    return [value for feature in features for value in feature.attributes() if type(value) is str]
