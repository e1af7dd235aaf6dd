"""Measuring, reprojecting, explicating and dividing parcels."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import ogr

from .harness import Bench, Run, calculator, compare, report
from .layers import (
    block_of_plots,
    parcels_at,
    polygon_wkb,
    rows_of_parcels,
    write_layer,
    zone_of_parcels,
)


def parcels(bench: Bench) -> None:
    def area(layer: Path) -> Run:
        return Run("spheroid:parcelarea", {"INPUT": layer})

    def zone(layer: Path) -> Run:
        return Run("spheroid:reprojecttozone", {"INPUT": layer, "SYSTEM": 1, "ZONE": 11})

    layer = rows_of_parcels(bench.folder, 100_000)
    native = Run("native:reprojectlayer", {"INPUT": layer, "TARGET_CRS": "EPSG:6385"})
    areas, peer, zones, reprojected = bench.measure(
        area(layer), calculator(layer, "$area"), zone(layer), native
    )
    compare("parcelarea / field calculator's $area, 100 000 parcels", areas, peer, 1)
    compare("reprojecttozone / Reproject layer, 100 000 parcels", zones, reprojected, 1.25)
    million = rows_of_parcels(bench.folder, 1_000_000)
    large_native = native._replace(parameters={**native.parameters, "INPUT": million})
    large_areas, large_zones, large_peer = bench.measure(
        area(million), zone(million), large_native, repeats=2
    )
    # GDAL's spatial index sets how time grows, so the aim is to grow no faster than QGIS's own.
    compare("Reproject layer, a million parcels / 100 000", large_peer, reprojected, None)
    growth = round(large_peer.seconds / reprojected.seconds, 1)
    for name, large, small in (
        ("parcelarea", large_areas, areas),
        ("reprojecttozone", large_zones, zones),
    ):
        compare(f"{name}, a million parcels / 100 000", large, small, growth)
        report(f"{name}, a million parcels, MB above idle", large.megabytes, 300)
    giant = rows_of_parcels(bench.folder, 1, corners=1_000_000, radius=20_000)
    for run in (area(giant), zone(giant)):
        (cost,), name = bench.measure(run, repeats=1), run.algorithm.partition(":")[2]
        report(
            f"{name}, a million vertices, MB above idle",
            cost.megabytes,
            None,
            f"{cost.seconds:.2f} s",
        )


def whole_zone(bench: Bench) -> None:
    """30 000 parcels that fill a zone, where no shortcut for a compact layer helps."""
    layer = zone_of_parcels(bench.folder, 30_000)
    formulas = {
        "spheroid_area": "spheroid_area($geometry)",
        "spheroid_zone": "spheroid_zone($geometry)",
        "spheroid_scale": "spheroid_scale($geometry)",
        "spheroid_sheet": "length(spheroid_sheet($geometry, 10000))",
    }
    peer, copy, areas, *functions = bench.measure(
        calculator(layer, "$area"),
        Run("native:savefeatures", {"INPUT": layer}),
        Run("spheroid:parcelarea", {"INPUT": layer}),
        *(calculator(layer, formula) for formula in formulas.values()),
    )
    for name, cost in zip(formulas, functions):
        compare(f"{name} / $area, in the field calculator", cost, peer, 5)
    compare("parcelarea / $area", areas, peer, 1)
    compare("A plain copy of the layer / $area", copy, peer, None)
    peer, next_zone, split = bench.measure(
        Run("native:reprojectlayer", {"INPUT": layer, "TARGET_CRS": "EPSG:5565"}),
        Run("spheroid:reprojecttozone", {"INPUT": layer, "ZONE": 7}),
        Run("spheroid:splitbyzone", {"INPUT": layer, "SYSTEM": 1, "LOAD": False}),
    )
    compare("reprojecttozone into the next zone / Reproject layer", next_zone, peer, 1.25)
    compare("splitbyzone into three 3° zones / Reproject layer", split, peer, 2)


def explication(bench: Bench) -> None:
    """10 000 plots by their own land uses, and by round patches that leave gaps and overlap."""
    plots, uses = block_of_plots(bench.folder, rows=100, columns=100)
    north, east = np.mgrid[0:6100:100, 0:3700:100]
    centres = 6_400_000 + east.ravel() + 1j * (5_400_000 + north.ravel())
    patches = parcels_at(bench.folder, "patches", centres, corners=40, radius=56)
    for name, parts in (("land uses", uses), ("patches", patches)):
        settings = {"INPUT": plots, "PARTS": parts, "CLASS_FIELD": "name"}
        pieces = {"AREA": 1, "PIECES": bench.folder / "pieces.gpkg"}
        table, everything, peer = bench.measure(
            Run("spheroid:explication", settings),
            Run("spheroid:explication", {**settings, **pieces}),
            Run("native:intersection", {"INPUT": plots, "OVERLAY": parts}),
            repeats=2,
        )
        compare(f"explication / Intersection, 10 000 parcels by {name}", table, peer, 1.5)
        compare("The same on the ellipsoid, with the pieces", everything, peer, 1.5)


def overlay_growth(bench: Bench) -> None:
    """How an explication's time grows with a polygon's vertices, and with the count of classes."""
    plots, _ = block_of_plots(bench.folder, rows=50, columns=50)  # 1800 × 3000 m
    middle = 6_400_900 + 5_401_500j

    def blob(name: str, vertices: int, radius: float) -> Path:
        angles = np.linspace(0, 2 * np.pi, vertices, endpoint=False)
        ring = middle + (radius + 100 * np.sin(20 * angles)) * np.exp(1j * angles)
        shapes = [polygon_wkb(np.append(ring, ring[0]))]
        return write_layer(bench.folder, f"{name}_{vertices}", ogr.wkbPolygon, shapes)

    def patches(side: int) -> Path:
        north, east = np.mgrid[:side, :side] * 20
        centres = middle + east.ravel() + 1j * north.ravel()
        return parcels_at(bench.folder, f"patches_{side}", centres, corners=12, radius=13)

    def growth(what: str, limit: float, layers: list[tuple[Path, Path]]) -> None:
        runs = (
            Run("spheroid:explication", {"INPUT": parcels, "PARTS": parts, "CLASS_FIELD": "name"})
            for parcels, parts in layers
        )
        small, large = bench.measure(*runs, repeats=3)
        compare(what, large, small, limit)

    covers = [blob("cover", count, radius=2000) for count in (1000, 100_000)]
    islands = [blob("island", count, radius=750) for count in (1000, 100_000)]
    under_covers = [(plots, cover) for cover in covers]
    under_islands = [(plots, island) for island in islands]
    of_islands = [(island, plots) for island in islands]
    under_patches = [(covers[0], patches(side)) for side in (20, 60)]
    growth("2500 parcels under a polygon, 100 000 vertices / 1000", 5, under_covers)
    growth("The same with all its boundary among the parcels", 5, under_islands)
    growth("That polygon as the parcel, and the 2500 as classes", 5, of_islands)
    growth("One parcel, 3600 overlapping classes / 400", 11, under_patches)


def division(bench: Bench) -> None:
    """The peer only cuts the field by ready-made strips, which is the least that any divider does."""
    random = np.random.default_rng(1)
    angles = np.linspace(0, 2 * np.pi, 1000, endpoint=False)
    oval = 2500 * np.cos(angles) + 200j * np.sin(angles) + random.uniform(0, 2, 1000) * (1 + 1j)
    middle = 6_400_000 + 5_400_000j

    def polygon(corners) -> bytes:
        ring = np.round(middle + np.append(corners, corners[0]), 2)
        return polygon_wkb(ring)

    field = write_layer(bench.folder, "field", ogr.wkbPolygon, [polygon(oval)])
    strip = np.array([-250j, 10 - 250j, 10 + 250j, 250j])
    strips = write_layer(
        bench.folder, "strips", ogr.wkbPolygon, (polygon(strip + x) for x in range(-2500, 2500, 10))
    )
    settings = {"INPUT": field, "COUNT": 500, "BEARING": "0"}
    plane, ellipsoid, roads, peer = bench.measure(
        Run("spheroid:divideparcel", settings),
        Run("spheroid:divideparcel", {**settings, "AREA": 1}),
        Run("spheroid:divideparcel", {**settings, "ROAD": 2}),
        Run("native:intersection", {"INPUT": strips, "OVERLAY": field}),
        repeats=3,
    )
    report("divideparcel, 500 shares of 1000 vertices, s", plane.seconds, 5)
    report("The same on the ellipsoid, s", ellipsoid.seconds, 5)
    report("The same on the plane with 499 roads, s", roads.seconds, None)
    compare("divideparcel / Intersection with 500 ready-made strips", plane, peer, None)
