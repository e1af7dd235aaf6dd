"""Fitting a transformation field, and reprojecting by one."""

from __future__ import annotations

import json

import numpy as np

from .harness import Bench, Run, compare, report
from .layers import rows_of_parcels


def field(bench: Bench) -> None:
    """Parcels go back to SK-42 through a jittered lattice of 1000 points that surrounds them."""
    random = np.random.default_rng(1)
    rows = 25
    columns = 40
    latitude, longitude = np.meshgrid(
        np.linspace(48.6, 49, rows), np.linspace(31.5, 33.9, columns), indexing="ij"
    )
    old = np.column_stack([longitude.ravel(), latitude.ravel()])
    old += random.uniform(-0.003, 0.003, old.shape)
    new = old + random.normal(2e-5, 2e-6, old.shape)
    south_west = np.arange(len(old)).reshape(rows, columns)[:-1, :-1].reshape(-1, 1)
    halves = ([0, 1, columns], [1, columns + 1, columns])
    content = {
        "file_type": "triangulation_file",
        "format_version": "1.0",
        "input_crs": "EPSG:4284",
        "output_crs": "EPSG:5561",
        "transformed_components": ["horizontal"],
        "spheroid": {
            "version": 1,
            "method": "triangles",
            "points": len(old),
            "leave_one_out_rms": 0.2,
        },
        "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
        "vertices": np.hstack([old, new]).tolist(),
        "triangles": np.vstack([south_west + half for half in halves]).tolist(),
    }
    path = bench.folder / "field.json"
    path.write_text(json.dumps(content), "ascii")
    layer = rows_of_parcels(bench.folder, 100_000)
    ours, peer = bench.measure(
        Run("spheroid:reprojecttozone", {"INPUT": layer, "SYSTEM": 3, "ZONE": 6, "FIELD": path}),
        Run("native:reprojectlayer", {"INPUT": layer, "TARGET_CRS": "EPSG:28406"}),
    )
    compare("reprojecttozone by a field / Reproject layer, 100 000 parcels", ours, peer, 2)


def fitting_settings(bench: Bench, count: int) -> dict:
    """Scattered common points of a district, whose old network bends by half a metre."""
    random = np.random.default_rng(1)
    old = random.uniform([5_390_000, 6_390_000], [5_440_000, 6_440_000], (count, 2))
    new = old + 0.5 * np.sin(old[:, ::-1] / 12_000)
    table = bench.folder / "common_points.csv"
    titles = "x_old,y_old,x_new,y_new"
    np.savetxt(table, np.hstack([old, new]), "%.3f", ",", header=titles, comments="")
    return {
        "INPUT": rows_of_parcels(bench.folder, 10),
        "POINTS": table,
        **dict(zip(("FROM_X", "FROM_Y", "TO_X", "TO_Y"), titles.split(","))),
        "TARGET_CRS": "EPSG:28406",
        "FIELD": bench.folder / "fitted.json",
    }


def fitting(bench: Bench) -> None:
    settings = fitting_settings(bench, 1000)
    for name, method in (("triangles", 2), ("a spline", 3)):
        (cost,) = bench.measure(Run("spheroid:fitcommonpoints", {**settings, "METHOD": method}))
        report(f"A saved field of 1000 points by {name}, s", cost.seconds, 5)
