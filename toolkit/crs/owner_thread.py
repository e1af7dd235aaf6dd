"""A thread that owns the coordinate systems that the plugin creates.

QGIS ties a system to the thread that first creates it. When a background task's thread ends, half a
minute after the run, such a system still reports that it is valid, but has lost its definition, in
the output layer too. So systems are created on a thread that never ends. The main thread would not
do: it may be waiting for the caller.
"""

from __future__ import annotations

import re
import threading
from typing import Callable, TypeVar

from qgis.core import QgsCoordinateReferenceSystem

from ..threads import submit

_Result = TypeVar("_Result")
_WITH_EPOCH = re.compile(r"(?P<system>.+)@(?P<epoch>\d{4}(\.\d+)?)", re.DOTALL)


def persistent_crs(definition: str) -> QgsCoordinateReferenceSystem:
    """Return QGIS's system for an authority's code or WKT; an invalid one if QGIS cannot read it.

    The system stays usable after the calling thread ends. An epoch may follow the definition, as
    PROJ writes it: EPSG:9000@2025.5.
    """
    dated = _WITH_EPOCH.fullmatch(definition)
    if dated is None:
        return on_owner_thread(lambda: QgsCoordinateReferenceSystem(definition))
    crs = persistent_crs(dated["system"])
    crs.setCoordinateEpoch(float(dated["epoch"]))
    return crs


def on_owner_thread(make: Callable[[], _Result]) -> _Result:
    """Return `make()`, called on a thread that never ends.

    Use it for any other call that creates a system, such as opening a layer's file.
    """
    # `current_thread` would leave a record of each of Qt's threads in Python's list for ever.
    if threading.get_ident() == threading.main_thread().ident:
        return make()
    return submit("CRS keeper", make).result()
