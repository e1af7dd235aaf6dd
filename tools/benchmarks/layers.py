"""Made-up layers to measure on."""

from __future__ import annotations

import struct
from pathlib import Path

import numpy as np
from osgeo import ogr, osr


def polygon_wkb(ring) -> bytes:
    """A polygon from one closed ring of x + iy."""
    return struct.pack("<BIII", 1, 3, 1, len(ring)) + ring.astype("<c16").tobytes()


def write_layer(folder: Path, name: str, kind: int, geometries, top: float = 360) -> Path:
    """A GeoPackage in UCS-2000 zone 6 from WKB."""
    path = folder / f"{name}.gpkg"
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(5564)
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = source.CreateLayer(name, crs, kind)
    layer.CreateField(ogr.FieldDefn("name", ogr.OFTString))
    layer.CreateField(ogr.FieldDefn("value", ogr.OFTReal))
    layer.StartTransaction()
    for index, wkb in enumerate(geometries):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["name"] = f"{name} {index}"
        feature["value"] = index % 3600 / 3600 * top
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def rows_of_parcels(folder: Path, count: int, corners: int = 12, radius: float = 60) -> Path:
    """Parcels in rows of a thousand, 150 m apart."""
    row, column = np.divmod(np.arange(count), 1000)
    centres = 6_400_000 + 150 * column + 1j * (5_400_000 + 150 * row)
    return parcels_at(folder, f"parcels_{count}", centres, corners, radius)


def zone_of_parcels(folder: Path, count: int) -> Path:
    """Parcels over the whole width of zone 6, and over Ukraine's latitudes."""
    random = np.random.default_rng(2)
    easting = random.uniform(6_300_000, 6_700_000, count)
    northing = random.uniform(5_150_000, 5_750_000, count)
    return parcels_at(folder, f"zone_{count}", easting + 1j * northing, corners=12, radius=60)


def parcels_at(folder: Path, name: str, centres, corners: int, radius: float) -> Path:
    """Irregular parcels round x + iy. Every tenth has a deep notch, which leaves it to GEOS."""
    random = np.random.default_rng(1)

    def shapes():
        for index, centre in enumerate(centres):
            angles = np.linspace(0, 2 * np.pi, corners, endpoint=False)
            reach = radius * (1 - random.uniform(0, 3 / corners, corners))
            if index % 10 == 9:
                reach[0] = -0.5 * radius
            ring = centre + reach * np.exp(1j * angles)
            yield polygon_wkb(np.append(ring, ring[0]))

    return write_layer(folder, name, ogr.wkbPolygon, shapes())


def plot_rings(rows: int, columns: int, first_row: int = 0, last_row: int = 3):
    """The closed rings of plots of twelve corners that share their sides, or of a band of each."""
    random = np.random.default_rng(1)
    # Each plot is three steps of a jittered lattice each way, so neighbours share their corners.
    north, east = np.mgrid[: 3 * rows + 1, : 3 * columns + 1]
    jitter = random.uniform(-3, 3, (2, *north.shape))
    lattice = np.round(
        6_400_000 + 12 * east + jitter[0] + 1j * (5_400_000 + 20 * north + jitter[1]), 2
    )
    for row, column in np.ndindex(rows, columns):
        block = lattice[3 * row + first_row : 3 * row + last_row + 1, 3 * column :][:, :4]
        yield np.concatenate([block[0, :-1], block[:-1, -1], block[-1, :0:-1], block[::-1, 0]])


def block_of_plots(folder: Path, rows: int, columns: int) -> tuple[Path, Path]:
    """Plots that share their sides, and the two land uses of each."""

    def cells(first_row: int, last_row: int):
        return map(polygon_wkb, plot_rings(rows, columns, first_row, last_row))

    plots = write_layer(folder, f"plots_{rows}", ogr.wkbPolygon, cells(0, 3))
    return plots, write_layer(folder, f"uses_{rows}", ogr.wkbPolygon, [*cells(0, 1), *cells(1, 3)])
