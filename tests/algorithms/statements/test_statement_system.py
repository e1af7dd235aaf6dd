"""The system in which a statement is made."""

import re

import numpy as np
import pyproj
import pytest
from pytest import approx
from statements import X, Y, borders_of, flowing, parcels, table_of

from support import corners, polygon, refused, run, square

KYIV_REGION = 9821  # UCS-2000 / LCS-32
IN_DEGREES = [(30.3, 50.3), (30.301, 50.3), (30.301, 50.301), (30.3, 50.301)]
OLD_X, OLD_Y = 3_357_400, 5_557_100  # in SK-63, zone 3


def coordinates_of(page):
    pairs = re.findall(r"^\S+ (\d+\.\d+) (\d+\.\d+) \S+ – ", page, re.M)
    return np.array(pairs, dtype=float)[:, ::-1]


def test_layer_in_wgs_84_is_stated_in_its_regional_system(printed):
    layer = parcels(polygon(IN_DEGREES), crs=4326)
    (page,) = printed(layer, SYSTEM=2, ZONE=32, OPERATION="EPSG:5840")
    shift = pyproj.Transformer.from_pipeline("EPSG:5840")
    latitude, longitude = shift.transform(*np.transpose(IN_DEGREES)[::-1], direction="INVERSE")
    expected = np.transpose(pyproj.Proj(f"EPSG:{KYIV_REGION}")(longitude, latitude))
    assert coordinates_of(page) == approx(expected, abs=0.0006)
    assert f"EPSG:{KYIV_REGION}" in page
    assert re.search(r"converted from WGS 84.*EPSG:5840.*accuracy 1 m", flowing(page))
    assert printed.outcome.warnings == ""


def test_same_corners_as_after_reprojecting(printed):
    layer = parcels(square(OLD_X, OLD_Y), square(OLD_X + 100, OLD_Y), crs=7827, name=["a", "b"])
    direct = printed(layer, SYSTEM=0, POINT_ERROR=0.1)
    assert "good only to 3.5 m" in printed.outcome.warnings
    assert "b" in borders_of(direct[0]).values()
    moved = printed(run("reprojecttozone", layer, SYSTEM=0, ROUND=True).layer)
    assert list(map(table_of, direct)) == list(map(table_of, moved))
    sheets = [re.search("Map sheets.*", pages[0])[0] for pages in (direct, moved)]
    assert sheets[0] == sheets[1]


@pytest.mark.parametrize("crs_of_uses", [7827, 28406, 5564])
def test_land_uses_follow_the_chosen_operation(crs_of_uses, printed):
    shift = "+proj=pipeline +step +proj=affine +xoff=0.0001 +yoff=0.0001"  # about 10 m
    layer = parcels(square(OLD_X, OLD_Y), crs=7827)
    uses = parcels(square(OLD_X, OLD_Y), crs=7827, code=["arable"])
    if crs_of_uses == 28406:
        uses = run("reprojecttozone", uses, SYSTEM=3, ZONE=6).layer
    elif crs_of_uses == 5564:
        uses = run("reprojecttozone", uses, SYSTEM=0, ZONE=6, OPERATION=shift).layer
    (page,) = printed(layer, SYSTEM=0, ZONE=6, OPERATION=shift, LAND_USES=uses)
    assert "Land use of the whole parcel: arable" in page
    assert "Not covered" not in page


@pytest.mark.parametrize(
    ("crs", "ring", "settings"),
    [
        (4326, IN_DEGREES, {}),
        (4326, IN_DEGREES, {"SYSTEM": 6}),
        (32636, corners(324_000, Y), {}),
        (3857, corners(3_373_000, 6_498_000), {}),
    ],
)
def test_system_that_the_cadastre_does_not_use(crs, ring, settings, printed):
    printed(parcels(polygon(ring), crs=crs), **settings)
    assert "which the cadastre does not use" in printed.outcome.warnings


@pytest.mark.parametrize(
    ("crs", "ring"),
    [
        (5561, IN_DEGREES),
        (5564, corners(X, Y)),
        (7827, corners(OLD_X, OLD_Y)),
        (2180, corners(637_000, 486_000)),  # Poland's own
    ],
)
def test_systems_of_cadastres_are_quiet(crs, ring, printed):
    printed(parcels(polygon(ring), crs=crs))
    assert printed.outcome.warnings == ""


def test_no_choice_keeps_the_layers_system(printed):
    (page,) = printed(parcels(square(OLD_X, OLD_Y), crs=7827), SYSTEM=None)
    assert table_of(page)[0] == ("1", f"{OLD_Y}.00", f"{OLD_X}.00")


def test_degrees_abroad(printed):
    printed(parcels(polygon(corners(21, 52.2, 0.001)), crs=4326))
    assert "which the cadastre may not use" in printed.outcome.warnings


def test_zone_without_a_system_is_refused(pdf):
    assert "moves nothing" in refused("parcelstatement", parcels(square(X, Y)), PDF=pdf, ZONE=5)
