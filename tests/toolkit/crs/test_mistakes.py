import numpy as np
import pytest
from pytest import approx

from support import corners, evaluate, make_layer, points, refused, run, square

GOOD = 6_324_000, 5_594_000
MISTAKES = [
    ((5_594_000, 6_324_000), "X (north) and Y (east) are swapped", 5564, GOOD),
    ((324_000, 5_594_000), "no zone prefix", 5564, GOOD),
    ((5_750_108, 5_596_995), "prefix of another zone", 5563, (5_750_108, 5_596_995)),
    ((30.52, 50.45), "are degrees", 5561, (30.52, 50.45)),
    ((5_594_000, 324_000), "no zone prefix, and X and Y are swapped", 5564, GOOD),
    ((50.45, 30.52), "degrees, but the system is in metres, and X and Y", 5561, (30.52, 50.45)),
]


@pytest.mark.parametrize(
    "algorithm", ["reprojecttozone", "splitbyzone", "addcoordinates", "parcelarea"]
)
@pytest.mark.parametrize(("stored", "words"), [case[:2] for case in MISTAKES])
def test_every_algorithm_names_the_mistake(algorithm, stored, words, tmp_path):
    layer = points(5564, stored)
    if algorithm == "parcelarea":
        layer = make_layer("Polygon", 5564, [square(*stored, 0.01)])
    assert words in refused(algorithm, layer, OUTPUT=tmp_path / "out.gpkg")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("stored", "words", "code", "meant"), MISTAKES)
def test_repair(stored, words, code, meant):
    outcome = run("repaircoordinates", points(5564, stored, name=["a"]))
    assert outcome.layer.crs().authid() == f"EPSG:{code}"
    assert outcome.points.tolist() == [list(meant)]
    assert outcome.rows == [{"name": "a"}]
    assert words in outcome.log


@pytest.mark.parametrize(
    ("code", "stored", "meant_code", "meant"),
    [
        (7828, (5_500_000, 4_330_000), 7828, (4_330_000, 5_500_000)),
        (7828, (3_330_000, 5_500_000), 7827, (3_330_000, 5_500_000)),
        (9821, (5_594_000, 301_000), 9821, (301_000, 5_594_000)),
        (9821, (6_600_000, 5_594_000), 5564, (6_600_000, 5_594_000)),
        (5561, (50.45, 30.52), 5561, (30.52, 50.45)),
        (32636, (5_591_000, 324_000), 32636, (324_000, 5_591_000)),
    ],
)
def test_repair_in_other_systems(code, stored, meant_code, meant):
    outcome = run("repaircoordinates", points(code, stored))
    assert (outcome.layer.crs().authid(), outcome.points.tolist()) == (
        f"EPSG:{meant_code}",
        [list(meant)],
    )


def test_right_layer_is_left_alone():
    outcome = run("repaircoordinates", points(5564, GOOD))
    assert outcome.points.tolist() == [list(GOOD)]
    assert outcome.results["REPAIRED"] == 0


def test_tie_is_refused_until_the_user_chooses():
    # Pulkovo reaches far north, so these numbers also fit zone 5 at 57°.
    layer = points(28406, GOOD[::-1])
    message = refused("repaircoordinates", layer)
    assert all(words in message for words in ("equally likely", "swapped", "EPSG:28405"))
    assert run("repaircoordinates", layer, REPAIR=1).points.tolist() == [list(GOOD)]
    assert run("repaircoordinates", layer, REPAIR=3).layer.crs().authid() == "EPSG:28405"
    assert "would not make" in refused("repaircoordinates", layer, REPAIR=4)


def test_sk63_is_named_as_another_reading_of_a_prefix():
    outcome = run("repaircoordinates", points(28406, (5_350_000, 5_400_000)))
    assert outcome.layer.crs().authid() == "EPSG:28405"
    assert "CS63 zone X5" in outcome.warnings


def test_metres_in_a_geographic_system_need_the_intended_one():
    layer = points(4326, GOOD[::-1])
    assert "are metres" in refused("reprojecttozone", layer)
    assert "intended coordinate system" in refused("repaircoordinates", layer)
    assert run("repaircoordinates", layer, CRS="EPSG:5564").points.tolist() == [list(GOOD)]


@pytest.mark.parametrize("algorithm", ["reprojecttozone", "repaircoordinates"])
def test_unexplained_coordinates_are_refused(algorithm):
    assert "really in" in refused(algorithm, points(5564, (12_000, 25_000)))


def test_mixed_layer_loses_only_its_wrong_features():
    stored = [GOOD, GOOD[::-1], (324_000, 5_594_000)]
    layer = make_layer("Polygon", 5564, [square(*place) for place in stored])
    outcome = run("parcelarea", layer)
    assert outcome.column("area_grid") == [10_000, None, None]
    assert "swapped. Features: 1 ($id = 2)" in outcome.warnings
    assert "no zone prefix" in outcome.rows[2]["area_note"]
    repaired = run("repaircoordinates", layer)
    assert repaired.results["REPAIRED"] == 2
    assert repaired.geometries[1].boundingBox() == repaired.geometries[0].boundingBox()
    assert repaired.points[10:14].tolist() == [list(corner) for corner in corners(*GOOD)]


def test_stray_feature_that_may_be_right_is_computed_with_a_warning_and_not_repaired():
    layer = points(5564, GOOD, (5_750_108, 5_596_995))
    outcome = run("addcoordinates", layer)
    assert "may be that Y (east) has the prefix of another zone" in outcome.warnings
    assert None not in outcome.column("lat")
    assert "equally likely" in refused("repaircoordinates", layer)


def test_whole_country_in_one_zone_is_no_mistake():
    wide = run("reprojecttozone", points(5561, *[(east, 49) for east in range(23, 41)])).layer
    outcome = run("addcoordinates", wide)
    assert outcome.column("lon") == approx(list(range(23, 41)), abs=1e-10)
    assert "prefix" not in outcome.warnings
    assert run("repaircoordinates", wide).results["REPAIRED"] == 0


def test_user_can_vouch_for_the_system():
    row = run("addcoordinates", points(5564, (5_750_108, 5_596_995)), TRUST_CRS=True).row
    assert row["zone"] == 4


def test_what_right_data_often_look_like_is_only_warned_of():
    assert (
        "may be that the coordinates are degrees"
        in run("addcoordinates", points(3857, (30.52, 50.45)), SYSTEM=6).warnings
    )


@pytest.mark.parametrize(("code", "stored"), [(5564, (5_750_108, 5_596_995)), (28406, GOOD[::-1])])
@pytest.mark.parametrize("function", ["spheroid_area", "spheroid_zone", "spheroid_scale"])
def test_expressions_name_a_mistake_too(function, code, stored):
    value, error = evaluate(
        f"{function}($geometry)", make_layer("Polygon", code, [square(*stored)])
    )
    assert value is None
    assert "prefix of another zone" in error


@pytest.mark.parametrize("code", [5564, 9821])
def test_sk63_numbers_are_not_repaired_into_a_zone_abroad(code):
    assert "CS63 zone X4" in refused("repaircoordinates", points(code, (4_250_000, 5_480_000)))


def test_prefix_of_a_three_degree_zone():
    outcome = run("repaircoordinates", points(6384, (10_524_000, 5_594_000)))
    assert run("reprojecttozone", outcome.layer, SYSTEM=1).points == approx(
        np.array([(324_000, 5_594_000)])
    )


def test_local_system_near_its_origin_is_not_taken_for_degrees():
    local = "PROJ:+proj=tmerc +lon_0=30.5 +y_0=-5590000 +ellps=krass"
    outcome = run("repaircoordinates", points(local, (120, 50)))
    assert outcome.results["REPAIRED"] == 0
    assert not outcome.layer.crs().isGeographic()


@pytest.mark.parametrize("algorithm", ["repaircoordinates", "addcoordinates"])
def test_swap_that_cannot_be_seen_is_mentioned(algorithm):
    assert "cannot be ruled out" in run(algorithm, points(5563, (5_286_000, 5_523_000))).log
