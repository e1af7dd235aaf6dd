"""Checking parcels."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import ogr

from .harness import Bench, Run, compare, report
from .layers import plot_rings, polygon_wkb, write_layer

_FAULTY_SHARE = 0.02  # of the plots


def parcels(bench: Bench) -> None:
    layer = faulty_plots(bench.folder, rows=250, columns=400)
    settings = {"INPUT": layer, "SHAPES": bench.folder / "shapes.gpkg"}
    check, peer = bench.measure(
        Run("spheroid:checkparcels", settings, watches_cancel=True),
        Run("native:intersection", {"INPUT": layer, "OVERLAY": layer}),
        repeats=1,
    )
    compare("checkparcels / Intersection with itself, 100 000 parcels", check, peer, 1)
    report("checkparcels, 100 000 parcels, MB above idle", check.megabytes, 500)
    report("Cancel in checkparcels, 100 000 parcels, s", check.cancel_wait, 1)


def faulty_plots(folder: Path, rows: int, columns: int, share: float = _FAULTY_SHARE) -> Path:
    """Plots that share their sides. In some a corner is moved, which makes overlaps and gaps."""
    random = np.random.default_rng(3)

    def shapes():
        for ring in plot_rings(rows, columns):
            if random.random() < share:
                ring[random.integers(1, len(ring) - 1)] += complex(*random.normal(0, 0.15, 2))
            yield polygon_wkb(np.round(ring, 2))

    return write_layer(folder, f"faulty_{rows}", ogr.wkbPolygon, shapes())
