"""The core's tests whose oracle is GEOS. It comes with GDAL and QGIS, which geodesy/ does without."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsGeometry

from map_sheets import ROWS, box, reached
from plan_sheets import indexed, listed, ring, shape
from spheroid.geodesy import Parcels
from spheroid.geodesy.areas.plane import proved_simple
from spheroid.geodesy.sheets.squares.coverage import Cover
from spheroid.geodesy.sheets.squares.scales import PLAN_500
from support import polygon


def test_no_crossed_ring_is_proved_simple():
    random = np.random.default_rng(3)
    rings = [random.integers(0, 5, (random.integers(3, 7), 2)) for _ in range(3000)]
    rings.append(np.array([(np.cos(a), np.sin(a)) for a in np.arange(5) * 0.8 * np.pi]))
    proved = proved_simple(Parcels.from_polygons([[ring] for ring in rings]))
    valid = np.array([QgsGeometry.fromWkt(polygon(ring)).isGeosValid() for ring in rings])
    assert not (proved & ~valid).any()
    assert proved.sum() > valid.sum() / 2


def geos_sheets(geometry, size):
    """The million sheets of the north-east in which GEOS finds some of a geometry, in order."""
    found = []
    for row in reversed(range(8)):
        for column in range(8):
            frame = box(4 * row, 4 * row + 4, 6 * column, 6 * column + 6)
            common = geometry.Intersection(ogr.CreateGeometryFromWkt(f"POLYGON(({wkt(frame)}))"))
            if common.GetDimension() == geometry.GetDimension() and size(common) > 1e-9:
                found.append(f"{ROWS[row]}-{31 + column}")
    return found


def wkt(path):
    return ", ".join(f"{longitude} {latitude}" for latitude, longitude in path)


def test_polygons_agree_with_geos():
    random = np.random.default_rng(1)
    checked = 0
    while checked < 40:
        # Vertices lie on a lattice of quarter sheets, so often on frames and corners.
        corners = (random.integers(0, 33, (4, 2)) * (1, 1.5)).tolist()
        ring = [*corners, corners[0]]
        if ogr.CreateGeometryFromWkt(f"LINESTRING({wkt(ring)})").IsSimple():
            polygon = ogr.CreateGeometryFromWkt(f"POLYGON(({wkt(ring)}))")
            assert reached([[ring]], is_ring=True) == geos_sheets(polygon, ogr.Geometry.Area), ring
            checked += 1


def test_lines_agree_with_geos():
    for path in np.random.default_rng(2).uniform(0, (32, 48), (20, 4, 2)).tolist():
        line = ogr.CreateGeometryFromWkt(f"LINESTRING({wkt(path)})")
        assert reached([[path]]) == geos_sheets(line, ogr.Geometry.Length), path


def paths_wkt(paths):
    return ", ".join("(" + ", ".join(f"{x} {y}" for x, y in path) + ")" for path in paths)


@pytest.mark.parametrize("seed", range(40))
def test_random_shapes_on_an_index_with_gaps_agree_with_geos(seed):
    """Odd seeds have their vertices on a lattice of 125 m, so they often touch frames."""
    random = np.random.default_rng(seed)
    corners = [(2000 * row, 2000 * column - 2000) for row, column in np.ndindex(3, 3)]
    numbered = {str(place): corners[place] for place in random.permutation(9)[:6]}
    layout = indexed(numbered).layout
    angles = np.linspace(0, 2 * np.pi, 9)[:-1] + random.uniform(0, 0.7, 8)
    middle = complex(*random.uniform(0, 2000, 2))
    paths = []
    for radii in (random.uniform(1500, 3800, 8), random.uniform(500, 800, 8)):
        points = middle + radii * np.exp(1j * angles)
        path = np.column_stack([points.real, points.imag])[[*range(8), 0]]
        paths.append((np.round(path / 125) * 125 if seed % 2 else path).tolist())
    is_ring = seed % 4 != 0
    kind = "POLYGON" if is_ring else "MULTILINESTRING"
    geometry = ogr.CreateGeometryFromWkt(f"{kind}({paths_wkt(paths)})")
    assert geometry.IsValid()

    expected = []
    outside = 0
    for north in range(6000, -4000, -250):
        for west in range(-4000, 6000, 250):
            square = paths_wkt([ring(north - 250, north, west, west + 250)])
            square = ogr.CreateGeometryFromWkt(f"POLYGON({square})")
            if not geometry.Intersects(square) or geometry.Touches(square):
                continue
            names = [
                counted_name(number, (top - north) // 250, (west - left) // 250)
                for number, (top, left) in numbered.items()
                if top - 2000 < north <= top and left <= west < left + 2000
            ]
            expected += names
            outside += not names
    cover = Cover.of_shapes(layout, PLAN_500, shape(paths, is_ring))
    assert (listed(cover), cover.outside_counts()[0]) == (expected, outside)


def counted_name(number, down, across):
    return f"{number}-{'АБВГ'[down // 4 * 2 + across // 4]}-{down % 4 * 4 + across % 4 + 1}"
