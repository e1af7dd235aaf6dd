"""How long Cancel may have to wait, in runs at or near their algorithms' limits."""

from __future__ import annotations

import struct
from collections.abc import Iterator

import numpy as np
from osgeo import ogr

from . import sample_files
from .harness import Bench, Run, report
from .layers import block_of_plots, parcels_at, write_layer
from .transformations import fitting_settings


def waits(bench: Bench) -> None:
    for what, algorithm, settings in _long_runs(bench):
        run = Run(f"spheroid:{algorithm}", settings, watches_cancel=True)
        (cost,) = bench.measure(run, repeats=1)
        what = f"Cancel in {algorithm}, {what}, s"
        report(what, cost.cancel_wait, 1, f"of a run of {cost.seconds:.0f} s")


def _long_runs(bench: Bench) -> Iterator[tuple[str, str, dict]]:
    folder = bench.folder
    page = {"REPORT": folder / "report.html"}
    middle = [6_400_900 + 5_401_500j]
    field = parcels_at(folder, "long_field", middle, corners=5000, radius=2000)
    plots, uses = block_of_plots(folder, rows=40, columns=40)

    overlay = {"INPUT": field, "PARTS": uses, "CLASS_FIELD": "name", **page}
    yield "a parcel of 3200 classes", "explication", overlay
    spline = {**fitting_settings(bench, 3000), "METHOD": 3, **page}
    yield "a spline of 3000 points", "fitcommonpoints", spline
    yield "3000 shares", "divideparcel", {"INPUT": field, "COUNT": 3000}
    yield "5000 corners", "parcelstatement", {"INPUT": field, "PDF": folder / "long.pdf"}
    yield "300 segments a side", "parcelarea", {"INPUT": plots, "METHOD": 3, "SEGMENTS": 300}

    points = np.random.default_rng(1).uniform([6.48e6, 5.5e6], [6.52e6, 5.54e6], (1500, 2))
    shapes = (struct.pack("<BI2d", 1, 1, *point) for point in points)
    marks = write_layer(folder, "spline_marks", ogr.wkbPoint, shapes, 30)
    geoid = {"HEIGHT_FIELD": "value", "MODEL": 3, "CELL_SIZE": 200, "GRID": folder / "spline.tif"}
    yield "a spline of 1500 points", "fitgeoid", {"INPUT": marks, **geoid, **page}

    exchange_file = folder / "long.xml"
    exchange_file.write_text("\n".join(sample_files.xml(50_000)), encoding="cp1251")
    yield "50 000 points", "importcadastralxml", {"INPUT": exchange_file}
