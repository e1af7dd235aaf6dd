"""Grids of map sheets and of square sheets."""

from __future__ import annotations

import numpy as np
from osgeo import ogr

from .harness import Bench, Cost, Run, calculator, compare, report
from .layers import polygon_wkb, rows_of_parcels, write_layer


def sheets(bench: Bench) -> None:
    def grid(rows: int) -> Run:  # 400 sheets of 1:2000 in a row
        extent = f"30,{30 + 400 / 96},46,{46 + rows / 144} [EPSG:5561]"
        return Run("spheroid:sheetgrid", {"EXTENT": extent, "SCALE": 8})

    blank = bench.folder / "grid.gpkg"
    box = "6400000,6440000,5400000,5425000 [EPSG:5564]"
    settings = {"TYPE": 2, "EXTENT": box, "HSPACING": 100, "VSPACING": 100, "CRS": "EPSG:5564"}
    create = Run("native:creategrid", {**settings, "OUTPUT": blank})
    text = [{"name": f"t{n}", "type": 10, "expression": "'M-36-25-(215-і)'"} for n in range(9)]
    numbers = [{"name": f"n{n}", "type": 6, "expression": '"left"'} for n in range(23)]
    fill = Run("native:refactorfields", {"INPUT": blank, "FIELDS_MAPPING": text + numbers})
    ours, created, filled = bench.measure(grid(250), create, fill, repeats=3)
    peer = Cost(created.seconds + filled.seconds, 0)
    compare("sheetgrid / Create grid and 32 columns, 100 000 sheets", ours, peer, 2)
    compare("sheetgrid / Create grid alone", ours, created, None)
    (large,) = bench.measure(grid(1250), repeats=1)
    detail = f"{large.megabytes:.0f} MB / {ours.megabytes:.0f} MB"
    report(
        "sheetgrid, memory at 500 000 sheets / 100 000",
        large.megabytes / ours.megabytes,
        None,
        detail,
    )


def squares(bench: Bench) -> None:
    """Sheets of 1:500, in a layout of 80 × 80 numbered ones."""
    layout = {"SCALE": 4, "ORIGIN_X": 5_500_000, "ORIGIN_Y": 6_398_000, "COLUMNS": 80}

    def extent(rows: int) -> str:  # 400 sheets in a row
        return f"6400000,6500000,{5_500_000 - 250 * rows},5500000 [EPSG:5564]"

    def grid(rows: int, layout: dict) -> Run:
        return Run("spheroid:plansheetgrid", {"EXTENT": extent(rows), **layout})

    corners = 2000 * np.array([0, 1, 1 - 1j, -1j, 0])
    rings = (
        6_398_000 + 2000 * column + 1j * (5_500_000 - 2000 * row) + corners
        for row, column in np.ndindex(80, 80)
    )
    shapes = (polygon_wkb(ring) for ring in rings)
    numbered = write_layer(bench.folder, "index", ogr.wkbPolygon, shapes)
    index = {"SCALE": 4, "INDEX": numbered, "INDEX_FIELD": "name"}
    blank = bench.folder / "squares.gpkg"
    settings = {"TYPE": 2, "HSPACING": 250, "VSPACING": 250, "CRS": "EPSG:5564"}
    create = Run("native:creategrid", {**settings, "EXTENT": extent(250), "OUTPUT": blank})
    text = [{"name": f"t{n}", "type": 10, "expression": "'412-Б-16'"} for n in range(9)]
    numbers = [{"name": f"n{n}", "type": 6, "expression": '"left"'} for n in range(5)]
    fill = Run("native:refactorfields", {"INPUT": blank, "FIELDS_MAPPING": text + numbers})
    ours, indexed, created, filled = bench.measure(
        grid(250, layout), grid(250, index), create, fill, repeats=3
    )
    peer = Cost(created.seconds + filled.seconds, 0)
    compare("plansheetgrid / Create grid and 14 columns, 100 000 sheets", ours, peer, 2)
    compare("The same from an index of 6400 sheets", indexed, peer, 2)
    (large,) = bench.measure(grid(1250, layout), repeats=1)
    detail = f"{large.megabytes:.0f} MB / {ours.megabytes:.0f} MB"
    growth = large.megabytes / ours.megabytes
    report("plansheetgrid, memory at 500 000 sheets / 100 000", growth, None, detail)
    plots = rows_of_parcels(bench.folder, 100_000)
    assigned, peer = bench.measure(
        Run("spheroid:assignplansheets", {"INPUT": plots, **layout}),
        calculator(plots, "$area"),
        repeats=3,
    )
    compare("assignplansheets / field calculator's $area, 100 000 parcels", assigned, peer, 2)
