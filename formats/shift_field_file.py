"""A shift field's file: PROJ's triangulation format (tinshift), with a section of the plugin's own.

Its vertices are longitude and latitude in degrees, so one file serves every zone of its two datums.
"""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..geodesy import GeodesyError
from ..geodesy.arrays import Array
from .files import InputFile

# FILE FORMAT: never reword or translate these, or the keys and texts in `ShiftFieldFile.save`.
_VERSION = 1
_OWN_SECTION = "spheroid"
_VERTEX_COLUMNS = ["source_x", "source_y", "target_x", "target_y"]
_TRIANGLE_COLUMNS = ["idx_vertex1", "idx_vertex2", "idx_vertex3"]
_DECIMALS = 11  # of a degree: a micrometre


@dataclass(frozen=True)
class ShiftFieldFile:
    """The contents of a shift field's file.

    `sources` and `targets` are the vertices before and after the shift, as latitude + i·longitude
    in degrees. tests/released/test_saved_text.py holds the format.
    """

    # The geographic systems, each as an authority's code or as WKT.
    source_crs: str
    target_crs: str
    method: str  # "triangles" or "spline"
    point_count: int
    error: float | None  # the leave-one-out RMS in metres, if any point could be left out
    sources: Array
    targets: Array
    triangles: Array  # a row of three vertices' indexes for each
    outliers: tuple[str, ...] = ()  # the names of the points that the others contradict

    def save(self, path: str) -> None:
        """Write the field as JSON that PROJ's tinshift reads."""
        columns = (self.sources.imag, self.sources.real, self.targets.imag, self.targets.real)
        content = {
            "file_type": "triangulation_file",
            "format_version": "1.0",
            "name": Path(path).stem,
            "input_crs": self.source_crs,
            "output_crs": self.target_crs,
            "transformed_components": ["horizontal"],
            _OWN_SECTION: {
                "version": _VERSION,
                "method": self.method,
                "points": self.point_count,
                "leave_one_out_rms": self.error,
                "misfits": self.outliers,
            },
            "vertices_columns": _VERTEX_COLUMNS,
            "triangles_columns": _TRIANGLE_COLUMNS,
            "vertices": np.column_stack(columns).round(_DECIMALS).tolist(),
            "triangles": self.triangles.tolist(),
        }
        Path(path).write_text(json.dumps(content, separators=(",", ":")), "ascii")


def read_shift_field(path: str) -> ShiftFieldFile:
    """Read a shift field's file. Raise `GeodesyError` if it is foreign, damaged or of a later version."""
    if Path(path).suffix.lower() == ".gsb":
        raise GeodesyError(
            "“{path}” is an NTv2 grid, which is for other programs. Give the field's .json file.",
            path=path,
        )
    text = InputFile(path).text("utf-8", may_be_damaged=True).content
    try:
        content = json.loads(text)
        version = content[_OWN_SECTION]["version"]
        if version <= _VERSION:
            return _from_version_1(content)
    except (ValueError, LookupError, TypeError):
        raise GeodesyError(
            "“{path}” is not a field made by “Transform by common points”, or it is damaged.",
            path=path,
        ) from None
    raise GeodesyError("“{path}” was made by a later Spheroid. Update the plugin.", path=path)


def _from_version_1(content: dict[str, Any]) -> ShiftFieldFile:
    section = content[_OWN_SECTION]
    error = section["leave_one_out_rms"]
    source_x, source_y, target_x, target_y = np.array(content["vertices"], dtype=float).T
    triangles = np.array(content["triangles"], dtype=int).reshape(-1, 3)
    has_valid_indexes = len(triangles) and triangles.min() >= 0 and triangles.max() < len(source_x)
    if content["vertices_columns"] != _VERTEX_COLUMNS or not has_valid_indexes:
        raise ValueError
    return ShiftFieldFile(
        source_crs=str(content["input_crs"]),
        target_crs=str(content["output_crs"]),
        method=str(section["method"]),
        point_count=int(section["points"]),
        error=float(error) if error is not None and math.isfinite(error) else None,
        sources=source_y + 1j * source_x,
        targets=target_y + 1j * target_x,
        triangles=triangles,
        outliers=tuple(map(str, section.get("misfits", ()))),
    )
