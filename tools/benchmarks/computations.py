"""The projection designer, geodesic problems and the local geoid."""

from __future__ import annotations

import struct
import timeit

import numpy as np
from osgeo import gdal, ogr

from .harness import Bench, Cost, Run, calculator, compare, report, run_worker
from .layers import write_layer


def designer(bench: Bench) -> None:
    for what, milliseconds, limit in run_worker("designer_worker.py", bench.plugins):
        report(what, milliseconds, limit)


def geodesics(bench: Bench) -> None:
    corners = np.random.default_rng(1).uniform([6.3e6, 5.3e6], [6.7e6, 5.7e6], (100_000, 2))
    ends = np.hstack([corners, corners + 3000])
    lines = write_layer(
        bench.folder,
        "lines",
        ogr.wkbLineString,
        (struct.pack("<BII4d", 1, 2, 2, *end) for end in ends),
    )
    points = write_layer(
        bench.folder,
        "points",
        ogr.wkbPoint,
        (struct.pack("<BI2d", 1, 1, *point) for point in corners),
    )
    inverse, direct, peer = bench.measure(
        Run("spheroid:inverseproblem", {"INPUT": lines}),
        Run(
            "spheroid:directproblem",
            {"INPUT": points, "AZIMUTH_FIELD": "value", "DISTANCE_FIELD": "value"},
        ),
        calculator(lines, "$length"),
    )
    compare("inverseproblem / field calculator's $length, 100 000 lines", inverse, peer, 1)
    compare("directproblem on as many points / the same", direct, peer, 1)


def geoid(bench: Bench) -> None:
    def fit(count: int) -> Run:  # a 40 km square in cells of 40 m
        places = np.random.default_rng(1).uniform([6.48e6, 5.5e6], [6.52e6, 5.54e6], (count, 2))
        layer = write_layer(
            bench.folder,
            f"marks_{count}",
            ogr.wkbPoint,
            (struct.pack("<BI2d", 1, 1, *p) for p in places),
            30,
        )
        settings = {"HEIGHT_FIELD": "value", "DEGREE": 3, "CELL_SIZE": 40, "MARGIN": 0}
        return Run(
            "spheroid:fitgeoid", {"INPUT": layer, **settings, "GRID": bench.folder / "geoid.tif"}
        )

    def write() -> None:
        raster = gdal.GetDriverByName("GTiff").Create(
            str(bench.folder / "peer.tif"), 1000, 1000, 1, gdal.GDT_Float32
        )
        raster.WriteRaster(0, 0, 1000, 1000, data)

    data = np.random.default_rng(1).random(1_000_000, np.float32).tobytes()
    small, large = bench.measure(fit(10_000), fit(100_000), repeats=3)
    compare(
        "fitgeoid, 10 000 points to 1000 × 1000 / GDAL writing it",
        small,
        Cost(min(timeit.repeat(write, number=1)), 0),
        None,
    )
    compare("fitgeoid, 100 000 points / 10 000", large, small, 11)
