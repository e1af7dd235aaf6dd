"""The epoch at which an operation between reference frames is evaluated.

ITRF's coordinates drift with the plate, by 2.5 cm a year in Ukraine, and ETRF's do not, so the shift
between them depends on time. Given no time, PROJ takes each step at the epoch that its parameters
happen to be written for, which may put a point half a metre off, and still rates the chain as exact.
"""

from __future__ import annotations

import re
from dataclasses import replace

from .crs import Crs
from .datum_operation import Operation

# EPSG:7817 defines UCS-2000 from ITRF2000, and holds at this epoch alone.
UCS_2000_EPOCH = 2005.0
_DEFINING_CODE = "7817"
# Metres a year that are allowed for the crust's movement within the Eurasian plate.
_INTRAPLATE_SPEED = 0.002

_RATES = re.compile(r"\+drx=")
_PARAMETERS_EPOCH = re.compile(r"\+t_epoch=([\d.]+)")


def depends_on_epoch(operation: Operation) -> bool:
    """Return whether an operation changes with time, or holds at one epoch only."""
    return defines_ucs_2000(operation) or has_rates(operation.pipeline)


def defines_ucs_2000(operation: Operation) -> bool:
    """Return whether an operation includes the step that defines UCS-2000 from ITRF2000."""
    return _DEFINING_CODE in operation.codes


def has_rates(pipeline: str) -> bool:
    """Return whether the parameters of any step of a pipeline change with time."""
    return bool(_RATES.search(pipeline))


def at_epoch(operation: Operation, epoch: float) -> Operation:
    """Return the operation with all its steps evaluated at one epoch, in either direction."""
    if not has_rates(operation.pipeline):
        return replace(operation, epoch=epoch)
    set_time = f"+step +proj=set +v_4={epoch}"
    pipeline = f"+proj=pipeline {set_time} {operation.steps} {set_time}"
    return replace(operation, pipeline=pipeline, epoch=epoch)


def at_default_epoch(operation: Operation, source: Crs, target: Crs) -> Operation:
    """Return the operation at UCS-2000's epoch, or else the coordinates', or else its parameters'.

    If the coordinates drift and may be of another year, the accuracy becomes unknown.
    """
    stated_epoch = source.epoch or target.epoch
    if defines_ucs_2000(operation):
        epoch = UCS_2000_EPOCH
    else:
        epoch = stated_epoch or max(map(float, _PARAMETERS_EPOCH.findall(operation.pipeline)))
    dated = at_epoch(operation, epoch)
    is_dynamic = source.datum.is_dynamic or target.datum.is_dynamic
    if not is_dynamic or epoch == stated_epoch:
        return dated
    # ITRF2000 serves in Ukraine for coordinates that are already reduced to UCS-2000's epoch.
    if stated_epoch is None and not has_rates(operation.pipeline):
        return dated
    return replace(dated, accuracy=None, is_epoch_assumed=True)


def with_plate_motion(chain: Operation, epoch: float) -> Operation:
    """Return a chain through ETRF2000, its accuracy widened for the years from `epoch` to UCS-2000's."""
    drift = _INTRAPLATE_SPEED * abs(epoch - UCS_2000_EPOCH)
    accuracy = None if chain.accuracy is None else round(chain.accuracy + drift, 3)
    return replace(chain, accuracy=accuracy, epoch=epoch)
