"""Where a layer's coordinates came from, kept in its metadata so that its statements can say so.

Coordinates that were moved by an operation good to 3.5 m look as exact as any others.
"""

from __future__ import annotations

from functools import partial

from qgis.core import QgsVectorLayer

from ..run import Job
from .destination import GEOPACKAGE
from .sources import first_table
from .styles import after_opening

_MARK = "Spheroid: "  # tells our items of the layer's history from the user's own


def origin_of(job: Job) -> str:
    """Of the layer INPUT; empty if none is recorded."""
    layer = job.snapshots.vectors.get("INPUT")
    history = [] if layer is None else layer.history
    return " ".join(item.removeprefix(_MARK) for item in history if item.startswith(_MARK))


def pass_origin_on(job: Job, output: str, latest: str = "") -> str:
    """Record the input's origin and the latest move in a result that QGIS opens, and return them."""
    origin = f"{origin_of(job)} {latest}".strip()
    if origin:
        after_opening(job, output, partial(_record, origin=origin))
    return origin


def _record(layer: QgsVectorLayer, origin: str) -> None:
    metadata = layer.metadata()
    metadata.addHistoryItem(_MARK + origin)
    layer.setMetadata(metadata)
    # Other formats keep metadata in a second file, which would outlive the data that it tells of.
    if layer.storageType() == GEOPACKAGE:
        _save_metadata(layer)


def _save_metadata(layer: QgsVectorLayer) -> None:
    """QGIS saves it only for a layer whose address names its table."""
    address = layer.source()
    if "|layername=" not in address:
        address += f"|layername={first_table(layer)}"
    named = QgsVectorLayer(address)
    named.setMetadata(layer.metadata())
    named.saveDefaultMetadata()
