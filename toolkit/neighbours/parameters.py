"""The parameters by which a tool takes a layer of neighbours."""

from __future__ import annotations

from typing import Any

from ..job import parameters
from ..text import tr


def neighbours_parameter(help: str = "") -> Any:
    """Return the parameter NEIGHBOURS. `help` replaces the usual words on what it is for."""
    usual = tr("More parcels, in any coordinate system. All are used, whatever is selected.")
    kinds = parameters.parcels().dataTypes()
    layer = parameters.source(
        "NEIGHBOURS", tr("Neighbouring parcels"), help or usual, optional=True
    )
    layer.setDataTypes(kinds)
    return layer


def neighbour_field_parameter() -> Any:
    """Return the parameter NEIGHBOUR_FIELD."""
    label = tr("Field with the neighbour's name")
    help = tr("Such as the cadastral number.")
    return parameters.field("NEIGHBOUR_FIELD", label, help, layer="NEIGHBOURS")
