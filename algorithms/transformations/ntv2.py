"""A grid of shifts in latitude and longitude as an NTv2 file, with one subgrid.

The format counts longitudes and their shifts in seconds to the west, and lists nodes from the
south-east corner, by rows.
"""

from __future__ import annotations

import struct
from datetime import date
from pathlib import Path

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.units import SECONDS_IN_DEGREE
from ...toolkit.crs import Crs

_HEADER_RECORDS = 11
_UNKNOWN_ACCURACY = -1


def write_ntv2(
    path: str, nodes: Array, shifts: Array, source: Crs, target: Crs, error: float | None
) -> None:
    """Write the grid. `error` is the accuracy in metres, or None if it is not known.

    Both arrays are latitude + i·longitude in degrees, by rows from the south-west.
    """
    south_west = nodes[0, 0] * SECONDS_IN_DEGREE
    north_east = nodes[-1, -1] * SECONDS_IN_DEGREE
    rows, columns = nodes.shape
    today = date.today().strftime("%Y%m%d")
    records: dict[str, str | int | float] = {
        "NUM_OREC": _HEADER_RECORDS,
        "NUM_SREC": _HEADER_RECORDS,
        "NUM_FILE": 1,
        "GS_TYPE": "SECONDS",
        "VERSION": "NTv2.0",
        "SYSTEM_F": _short_name(source),
        "SYSTEM_T": _short_name(target),
        "MAJOR_F": float(source.ellipsoid.semimajor_axis),
        "MINOR_F": float(source.ellipsoid.semiminor_axis),
        "MAJOR_T": float(target.ellipsoid.semimajor_axis),
        "MINOR_T": float(target.ellipsoid.semiminor_axis),
        "SUB_NAME": "FIELD",
        "PARENT": "NONE",
        "CREATED": today,
        "UPDATED": today,
        "S_LAT": float(south_west.real),
        "N_LAT": float(north_east.real),
        "E_LONG": float(-north_east.imag),
        "W_LONG": float(-south_west.imag),
        "LAT_INC": float(north_east.real - south_west.real) / (rows - 1),
        "LONG_INC": float(north_east.imag - south_west.imag) / (columns - 1),
        "GS_COUNT": rows * columns,
    }
    seconds = shifts[:, ::-1].ravel() * SECONDS_IN_DEGREE
    accuracy = np.full(len(seconds), _UNKNOWN_ACCURACY if error is None else error)
    values = np.column_stack([seconds.real, -seconds.imag, accuracy, accuracy]).astype("<f4")
    header = b"".join(_record(name, value) for name, value in records.items())
    Path(path).write_bytes(header + values.tobytes() + _record("END", 0))


def _record(name: str, value: str | int | float) -> bytes:
    if isinstance(value, str):
        packed = value.encode("ascii", "replace")[:8].ljust(8)
    else:
        packed = struct.pack("<i4x" if isinstance(value, int) else "<d", value)
    return name.encode("ascii").ljust(8) + packed


def _short_name(crs: Crs) -> str:
    """Return a name for the format's eight characters, such as EPSG4284."""
    return crs.authid.replace(":", "") or "CUSTOM"
