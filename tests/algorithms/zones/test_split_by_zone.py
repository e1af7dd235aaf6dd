import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsVectorLayer

import oracles
from support import (
    coordinates,
    geojson_with_ids,
    make_layer,
    points,
    polygon,
    refused,
    rows,
    run,
    square,
)


@pytest.fixture(params=["cached", "_MAX_CACHED_FEATURES", "_MAX_CACHED_VERTICES"])
def split(request, monkeypatch, tmp_path):
    """Each test runs with the layer cached in memory, and with it past either limit."""
    if request.param != "cached":
        monkeypatch.setattr(f"spheroid.algorithms.zones.zone_groups.{request.param}", 0)

    def split(layer, **parameters):
        outcome = run("splitbyzone", layer, OUTPUT=tmp_path / "zones.gpkg", **parameters)
        uris = outcome.results["OUTPUT_LAYERS"]
        return {uri.rpartition("=")[2]: QgsVectorLayer(uri) for uri in uris}, outcome

    return split


def shapes(layer):
    return [feature.geometry() for feature in layer.getFeatures()]


def test_whole_features_go_to_the_zone_of_their_middle(split):
    parcels = [
        square(24.1, 49, 0.1),
        square(29.95, 49, 0.2),
        square(31, 49, 0.1),
        None,
        square(50, 49, 1),
    ]
    layers, outcome = split(make_layer("Polygon", 5561, parcels, n=[1, 2, 3, 4, 5]))
    written = {
        name: (layer.crs().authid(), [r["n"] for r in rows(layer)])
        for name, layer in layers.items()
    }
    assert written == {
        "zone_5": ("EPSG:5563", [1]),
        "zone_6": ("EPSG:5564", [2, 3]),
        "no_zone": ("EPSG:5561", [4, 5]),
    }
    expected = oracles.project([(49, 24.1)], 27)[0, :2] + (5_500_000, 0)
    assert coordinates(shapes(layers["zone_5"])[0])[0] == approx(expected, abs=1e-6, rel=0)
    assert outcome.warnings.count("has no zone here. Features: 1 (n = 5)") == 1


def test_cut_follows_the_meridian_and_keeps_the_area(split):
    layer = make_layer("Polygon", 5564, [square(6_284_800, 5_545_000, 200)], n=[1])
    layers, _ = split(layer, CUT=True)
    assert list(layers) == ["zone_5", "zone_6"]
    west = coordinates(shapes(layers["zone_5"])[0]) - (5_500_000, 0)
    assert oracles.unproject(west, 27)[:, 1].max() == approx(30, abs=2e-8)
    pieces = (run("parcelarea", piece).row["area_ell"] for piece in layers.values())
    assert sum(pieces) == approx(run("parcelarea", layer).row["area_ell"], abs=0.001)


def test_cut_line_keeps_z_and_m(split):
    layers, _ = split(
        make_layer("LineStringZM", 5561, ["LineStringZM(29 50 0 100, 33 50 40 500)"]), CUT=True
    )
    ends = {
        name: [(v.z(), v.m()) for shape in shapes(layer) for v in shape.vertices()]
        for name, layer in layers.items()
    }
    assert np.array(ends["zone_5"]) == approx(np.array([(0, 100), (10, 200)]))
    assert np.array(ends["zone_6"]) == approx(np.array([(10, 200), (40, 500)]))


def test_touching_a_border_is_not_crossing_it(split):
    layers, _ = split(make_layer("Polygon", 5561, [square(29, 49, 1)]), CUT=True)
    assert list(layers) == ["zone_5"]


def test_invalid_polygon_is_kept_whole(split):
    bowtie = polygon([(29, 49), (32, 50), (32, 49), (29, 50)])
    layers, outcome = split(make_layer("Polygon", 5561, [bowtie]), CUT=True)
    assert list(layers) == ["zone_6"]
    assert "Kept whole" in outcome.warnings


def test_regions_of_ukraine_lose_no_area(split, reference_data):
    path = reference_data / "ukraine_regions.geojson"
    layers, outcome = split(path, SYSTEM=6, CUT=True)
    assert list(layers) == ["zone_4", "zone_5", "zone_6", "zone_7"]
    assert not outcome.warnings
    back = (run("native:reprojectlayer", z, TARGET_CRS="EPSG:4326") for z in layers.values())
    total = sum(shape.area() for outcome in back for shape in outcome.geometries)
    assert total == approx(
        sum(shape.area() for shape in shapes(QgsVectorLayer(str(path)))), rel=1e-10
    )


def test_regional_and_centred_systems(split):
    layer = points(5561, (39.7, 49.5), (30.52, 50.45))
    layers, outcome = split(layer, SYSTEM=2)
    assert sorted(layers) == ["no_zone", "zone_44"]
    assert "Kyiv city (80)" in outcome.warnings
    assert list(split(layer, SYSTEM=8)[0]) == ["zone"]


def test_refusals(tmp_path):
    layer, output = points(5561, (30.52, 50.45)), tmp_path / "zones.gpkg"
    assert "no borders" in refused("splitbyzone", layer, SYSTEM=2, CUT=True, OUTPUT=output)
    assert "choose the region there" in refused("splitbyzone", layer, SYSTEM=2, OUTPUT=output)
    assert "GeoPackage" in refused("splitbyzone", layer, OUTPUT=tmp_path / "zones.shp")
    assert "nothing to write" in refused("splitbyzone", points(5561), OUTPUT=output)


def test_features_that_share_an_id_keep_their_own_shapes(split, tmp_path):
    stored = [square(29.9, 50, 0.2), square(29.95, 48, 0.1), square(28, 49, 0.1)]
    path = geojson_with_ids(tmp_path, stored, ids=[1, 1, 1])
    layers, _ = split(path, CUT=True)
    assert [row["k"] for row in rows(layers["zone_5"])] == [0, 1, 2]
    assert [row["k"] for row in rows(layers["zone_6"])] == [0, 1]
    expected = oracles.project([(50.1, 30.05), (48.05, 30.025)], 33)[:, 1]
    northings = [shape.centroid().asPoint().y() for shape in shapes(layers["zone_6"])]
    assert northings == approx(expected, abs=50)  # the datum shift and the pieces' taper
