"""Areas are checked with GEOS and GeographicLib, or on shapes whose answer is plain arithmetic."""

import numpy as np
import pytest
from divisions import (
    EAST,
    NORTH,
    ZONE,
    box,
    check_partition,
    field,
    geodetic_area,
    oblique_field,
    placed,
    plane_area,
    ragged_ring,
    rings_of,
    soils,
)
from pytest import approx
from qgis.core import QgsGeometry

from support import chain, coordinates, make_layer, polygon, run, square

STRIP = box(0, 0, 300, 100)


def shape_of(layer):
    return next(layer.getFeatures()).geometry()


def divided(layer, **parameters):
    outcome = run("divideparcel", layer, **parameters)
    check_partition(shape_of(layer), outcome, parameters.get("DECIMALS", 2))
    return outcome


def areas(outcome):
    return [plane_area(part) for part in outcome.geometries]


def boxes(outcome):
    """West, south, east and north of each part."""
    corners = (coordinates(part) - (EAST, NORTH) for part in outcome.geometries)
    return [np.round([*own.min(axis=0), *own.max(axis=0)], 3).tolist() for own in corners]


def random_shares(rng, layer):
    count = rng.integers(1, 9)
    fractions = rng.dirichlet(np.full(count + 1, 5))[:count]
    return [int(area) for area in fractions * plane_area(shape_of(layer))]


def typed(shares):
    return "; ".join(map(str, shares))


def test_shares_then_the_remainder_square_to_the_longest_side():
    outcome = divided(field(STRIP, name=["Field 7"]), AREAS="5000; 1,2 га")
    assert boxes(outcome) == [[0, 0, 50, 100], [50, 0, 170, 100], [170, 0, 300, 100]]
    assert outcome.column("parcel") == ["Field 7"] * 3
    assert outcome.column("part") == [1, 2, 3]
    assert outcome.column("name") == ["Part 1", "Part 2", "Remainder"]
    assert outcome.column("area_want") == [5000, 12000, None]
    assert outcome.column("area_grid") == approx([5000, 12000, 13000])
    assert outcome.column("area_ell") == approx(
        list(map(geodetic_area, outcome.geometries)), abs=1e-3
    )
    assert outcome.column("area_miss") == [approx(0), approx(0), None]
    assert "bearing 0°00′00″. The first part is at the western end." in outcome.log
    assert outcome.warnings == ""


@pytest.mark.parametrize(
    ("parameters", "first"),
    [
        ({"START": 1}, [250, 0, 300, 100]),
        ({"BEARING": "180"}, [0, 0, 50, 100]),
        ({"BEARING": "90 00 00", "AREAS": "6000"}, [0, 80, 300, 100]),
        ({"BEARING": "270°", "AREAS": "6000", "START": 1}, [0, 0, 300, 20]),
        ({"BEARING": "45", "AREAS": "1250"}, [0, 50, 50, 100]),
    ],
)
def test_direction_and_end(parameters, first):
    assert boxes(divided(field(STRIP), **{"AREAS": "5000", **parameters}))[0] == first


def test_a_guide_in_another_system_gives_the_direction():
    line = make_layer("LineString", ZONE, [f"LineString{chain(placed([(900, 0), (1000, 100)]))}"])
    in_degrees = run("native:reprojectlayer", line, TARGET_CRS="EPSG:5561").layer
    outcome = divided(field(STRIP), AREAS="1250", GUIDE=in_degrees)
    assert boxes(outcome)[0] == [0, 50, 50, 100]


def test_a_bent_guide_is_warned_of():
    bent = f"LineString{chain(placed([(0, 0), (3, 50), (0, 100)]))}"
    outcome = divided(field(STRIP), COUNT=2, GUIDE=make_layer("LineString", ZONE, [bent]))
    assert "bends by 3.00 m" in outcome.warnings
    assert boxes(outcome)[0] == [0, 0, 150, 100]


@pytest.mark.parametrize(
    ("length", "obtained", "is_missed"),
    [
        (299.996, [10000, 20000], False),
        (300.004, [10000, 20000], False),
        (300.02, [10000, 20002], True),
        (300.1, [10000, 20000, 10], False),
    ],
)
def test_shares_that_use_the_parcel_up_leave_no_sliver(length, obtained, is_missed):
    layer = make_layer("Polygon", ZONE, [polygon(box(EAST, NORTH, EAST + length, NORTH + 100))])
    outcome = divided(layer, AREAS="10000; 20000")
    assert list(map(round, areas(outcome))) == obtained
    assert ("misses" in outcome.warnings) == is_missed


def test_roads_lie_between_equal_shares():
    outcome = divided(field(STRIP), COUNT=3, ROAD=6)
    assert [own[0] for own in boxes(outcome)] == [0, 96, 102, 198, 204]
    assert outcome.column("name") == ["Part 1", "Road 1", "Part 2", "Road 2", "Part 3"]
    assert outcome.column("part") == [1, None, 2, None, 3]
    assert outcome.column("area_want") == [approx(9600), None] * 2 + [approx(9600)]


@pytest.mark.parametrize(
    ("share", "names"),
    [(10000, ["Part 1", "Road 1", "Remainder"]), (29600, ["Part 1", "Remainder"])],
)
def test_a_road_comes_before_a_remainder_that_has_room_for_it(share, names):
    assert divided(field(STRIP), AREAS=str(share), ROAD=6).column("name") == names


def test_a_cut_along_an_old_side_takes_the_old_corner():
    steps = [(0, 0), (200, 0), (200, 100), (300, 100), (300, 200), (100, 200), (100, 100), (0, 100)]
    outcome = divided(field(steps), COUNT=2, BEARING="90")
    assert boxes(outcome) == [[100, 100, 300, 200], [0, 0, 200, 100]]
    assert set(map(tuple, outcome.points)) == set(placed(steps))


def test_a_share_in_two_pieces_is_kept_whole_and_warned_of():
    cup = [(0, 0), (90, 0), (90, 60), (60, 60), (60, 20), (30, 20), (30, 60), (0, 60)]
    outcome = divided(field(cup), AREAS="1200", BEARING="90")
    assert [len(rings_of(part)) for part in outcome.geometries] == [2, 1]
    assert areas(outcome) == approx([1200, 3000])
    assert "several pieces, which are kept together. Features: 1 (Part 1)" in outcome.warnings
    assert [bool(note) for note in outcome.column("part_note")] == [True, False]


def test_a_tip_that_the_cut_grazes_is_not_chipped_off():
    fork = [(0, 0), (90, 0), (75, 40.3), (60, 20), (30, 20), (30, 60), (0, 60)]
    outcome = divided(field(fork), AREAS="600", BEARING="90")
    assert [len(rings_of(part)) for part in outcome.geometries] == [1, 1]
    assert round(areas(outcome)[0]) == 600


def test_holes_stay_holes_or_are_cut_through():
    outcome = divided(field(STRIP, box(20, 40, 40, 60), box(140, 40, 160, 60)), AREAS="14400")
    assert boxes(outcome)[0] == [0, 0, 150, 100]
    assert [len(rings_of(part)[0]) for part in outcome.geometries] == [2, 1]


@pytest.mark.parametrize("width", [100, 100.002])
def test_contours_that_are_the_shares_already_are_not_cut(width):
    contours = [
        QgsGeometry.fromWkt(square(EAST + x, NORTH, size)) for x, size in ((0, width), (150, 100))
    ]
    layer = make_layer("MultiPolygon", ZONE, [QgsGeometry.collectGeometry(contours).asWkt()])
    outcome = divided(layer, COUNT=2, BEARING="0")
    assert [len(coordinates(part)) for part in outcome.geometries] == [5, 5]


def test_a_closed_line_in_no_system():
    ring = [*box(1000, 2000, 1300, 2100), (1000, 2000)]
    outcome = run(
        "divideparcel", make_layer("LineString", "", [f"LineString{chain(ring)}"]), COUNT=3
    )
    assert areas(outcome) == approx([10000] * 3)
    assert outcome.column("area_ell") == [None] * 3


def test_a_long_cut_takes_the_nearest_and_gives_the_miss():
    """A centimetre at one end of a cut of 1000 m is 5 m²."""
    outcome = divided(field(box(0, 0, 2000, 1000)), AREAS="10002; 10004; 10005")
    assert areas(outcome)[:3] == approx([10000, 10005, 10005])
    assert outcome.column("area_miss")[:3] == approx([-2, 1, 0], abs=1e-4)
    assert "misses the wanted square metre" in outcome.warnings
    assert "Features: 2 (Part 1, Part 2)" in outcome.warnings


def test_misses_do_not_pile_up_on_the_last_share():
    """The nearest to 10 002 m² is always 10 000, which would leave the last share 198 m² over."""
    outcome = divided(field(box(0, 0, 1000.2, 1000)), COUNT=100, BEARING="0")
    misses = np.array(areas(outcome)) - 10_002
    assert np.abs(misses).max() <= 5
    assert np.abs(np.cumsum(misses)).max() <= 5


def test_a_sum_that_cannot_be_held_is_warned_of():
    """No centimetre lies within 5 mm of the middle of the northern side."""
    outcome = divided(field([(0, 0), (2000, 0), (2000, 100.01), (0, 100)]), COUNT=2)
    assert abs(sum(areas(outcome)) - 200_010) == approx(5, abs=0.01)
    assert "differ from the parcel by" in outcome.warnings


def test_equal_shares_that_cannot_add_up_when_rounded_are_warned_of():
    outcome = divided(field(box(0, 0, 100, 25)), COUNT=3)
    assert list(map(round, areas(outcome))) == [833] * 3
    assert "or 2499 m² if each is rounded first" in outcome.log
    assert "do not add up to the rounded parcel" in outcome.warnings


def test_old_corners_keep_their_names_and_new_ones_go_on_counting(tmp_path):
    outcome = divided(field(STRIP, corners=["А; 12; 7; Г"]), COUNT=3)
    assert outcome.column("corners") == ["Г; 13; 14; А", "13; 15; 16; 14", "15; 7; 12; 16"]
    assert rings_of(outcome.geometries[0]) == [[placed([(0, 100), (100, 100), (100, 0), (0, 0)])]]
    statement = run("parcelstatement", outcome.layer, REPORT=tmp_path / "s.html")
    assert statement.warnings == ""
    assert ">Г<" in (tmp_path / "s.html").read_text("utf-8")


def test_nameless_corners_are_numbered_as_the_parcels_statement_does():
    assert divided(field(STRIP), COUNT=2).column("corners") == ["4; 5; 6; 1", "5; 3; 2; 6"]


def test_finer_old_corners_are_kept_and_warned_of_or_rounded():
    layer = make_layer("Polygon", ZONE, [square(EAST + 0.0041, NORTH + 0.006)])
    assert "finer than 0.01 m" in divided(layer, COUNT=2).warnings
    tidied = run("divideparcel", layer, COUNT=2, BEARING="0", ROUND_OLD=True)
    assert boxes(tidied) == [[0, 0.01, 50, 100.01], [50, 0.01, 100, 100.01]]
    assert tidied.warnings == ""


def test_better_soil_makes_a_smaller_share_and_a_pond_counts_for_nothing():
    weights = soils(
        (box(0, 0, 100, 100), 2.0), (box(100, 0, 150, 100), 0.0), (box(150, -50, 400, 150), 1.0)
    )
    outcome = divided(field(STRIP), AREAS="10000; 15000", **weights)
    assert [own[2] for own in boxes(outcome)] == [50, 200, 300]
    assert outcome.column("area_wtd") == approx([10000, 15000, 10000])
    assert "weighted area is 35000.00 m²" in outcome.log


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize(("width", "decimals"), [(100, 2), (1000, 3)])
def test_oblique_fields_get_the_wanted_square_metre(seed, width, decimals):
    rng = np.random.default_rng(seed)
    layer = field(oblique_field(rng, width * rng.uniform(1.5, 6), width))
    shares = random_shares(rng, layer)
    outcome = divided(layer, AREAS=typed(shares), DECIMALS=decimals)
    obtained = areas(outcome)
    whole = plane_area(shape_of(layer))
    assert list(map(round, obtained)) == [*shares, round(whole) - sum(shares)]
    assert sum(obtained) == approx(whole, abs=1)
    assert outcome.column("area_grid") == approx(obtained, abs=1e-4)
    assert outcome.warnings == ""


@pytest.mark.parametrize("seed", range(25))
def test_ragged_parcels_with_a_hole(seed):
    rng = np.random.default_rng(seed)
    layer = field(ragged_ring(rng, rng.integers(12, 60), 15, 50), ragged_ring(rng, 5, 3, 9))
    shares = random_shares(rng, layer)
    outcome = divided(layer, AREAS=typed(shares), BEARING=f"{rng.uniform(0, 360):.4f}")
    assert list(map(round, areas(outcome)[:-1])) == shares
    assert sum(areas(outcome)) == approx(plane_area(shape_of(layer)), abs=1)


@pytest.mark.parametrize("seed", range(25))
def test_blocks_whose_corners_lie_on_the_cuts(seed):
    rng = np.random.default_rng(seed)
    cells = 10 * np.argwhere(rng.random((6, 6)) < 0.7) + (EAST, NORTH)
    blocks = QgsGeometry.unaryUnion([QgsGeometry.fromWkt(square(x, y, 10)) for x, y in cells])
    shares = (100 * rng.integers(1, 4, 4)).tolist()
    layer = make_layer("MultiPolygon", ZONE, [blocks.asWkt()])
    outcome = divided(
        layer, AREAS=typed(shares), BEARING=rng.choice(["0", "90", "45", "0.001"]).item()
    )
    assert list(map(round, areas(outcome))) == [*shares, 100 * len(cells) - sum(shares)]


@pytest.mark.parametrize("seed", range(10))
def test_equal_shares_on_the_ellipsoid_with_parallel_roads(seed):
    rng = np.random.default_rng(seed)
    layer = field(oblique_field(rng, rng.uniform(300, 900), 90))
    bearing = (
        np.angle(complex(*np.diff(coordinates(shape_of(layer))[:2], axis=0)[0][::-1]), True) % 180
        + 90
    )
    outcome = divided(layer, COUNT=4, AREA=1, ROAD=4, BEARING=f"{bearing:.6f}")
    parts = outcome.geometries
    obtained = list(map(geodetic_area, parts))
    assert obtained[::2] == approx([outcome.rows[0]["area_want"]] * 4, abs=0.5)
    assert sum(obtained) == approx(geodetic_area(shape_of(layer)), abs=1)
    for before, road, after in zip(parts[::2], parts[1::2], parts[2::2]):
        assert before.distance(after) == approx(4, abs=0.05)
        east, north = coordinates(before.intersection(road)).T
        across = east * np.cos(np.radians(bearing)) - north * np.sin(np.radians(bearing))
        assert np.ptp(across) < 0.5


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(("kind", "measure"), [(0, plane_area), (1, geodetic_area)])
def test_weighted_shares_against_clipped_soils(seed, kind, measure):
    rng = np.random.default_rng(seed)
    layer = field(oblique_field(rng, 500, 60))
    patch = [(x * 8, y * 8) for x, y in ragged_ring(rng, 14, 15, 50)]
    rest = QgsGeometry.fromWkt(polygon(placed(box(-900, -900, 900, 900)), placed(patch)))
    shapes = [QgsGeometry.fromWkt(polygon(placed(patch))), rest]
    weights = make_layer("Polygon", ZONE, [shape.asWkt() for shape in shapes], k=["1,3", "0.7"])
    outcome = divided(layer, AREAS="6000; 5000; 4000", AREA=kind, WEIGHTS=weights, WEIGHT_FIELD="k")
    pieces = [[part.intersection(shape) for shape in shapes] for part in outcome.geometries]
    obtained = [
        sum(k * measure(piece) for k, piece in zip((1.3, 0.7), own) if not piece.isEmpty())
        for own in pieces
    ]
    assert list(map(round, obtained[:3])) == [6000, 5000, 4000]
    assert outcome.column("area_wtd") == approx(obtained, abs=0.05)


def test_a_tract_of_twenty_kilometres_on_the_ellipsoid():
    tract = field(oblique_field(np.random.default_rng(1), 20_000, 8_000))
    outcome = divided(tract, AREAS="3000 га; 5000 га", AREA=1, DECIMALS=5, BEARING="20")
    assert [round(geodetic_area(part)) for part in outcome.geometries[:2]] == [3e7, 5e7]


def test_every_parcel_of_a_real_quarter(reference_data):
    quarter = run("importcadastralxml", reference_data / "cadastral_quarter.xml").layer
    assert quarter.featureCount() == 113
    for feature in quarter.getFeatures():
        parcel = feature.geometry()
        layer = make_layer("MultiPolygon", quarter.crs().authid(), [parcel.asWkt()])
        whole = plane_area(parcel)
        shares = [int(whole / 3), int(whole / 4)]
        obtained = areas(divided(layer, AREAS=typed(shares)))
        assert list(map(round, obtained)) == [*shares, round(whole) - sum(shares)]
        assert sum(obtained) == approx(whole, abs=1)


def test_parcel_and_soils_go_into_the_chosen_system_by_one_operation():
    shift = "+proj=pipeline +step +proj=affine +xoff=0.0001 +yoff=0.0001"  # about 10 m
    old = [square(3_357_400, 5_557_100)]
    layer = make_layer("Polygon", 7827, old, corners=["a; b; c; d"])
    move = {"SYSTEM": 0, "ZONE": 6, "OPERATION": shift}
    weights = {"WEIGHTS": make_layer("Polygon", 7827, old, w=[2.0]), "WEIGHT_FIELD": "w"}
    outcome = run("divideparcel", layer, AREAS="5000", BEARING="0", **move, **weights)
    [moved] = run("reprojecttozone", layer, **move).geometries
    assert outcome.layer.crs().authid() == "EPSG:5564"
    assert QgsGeometry.unaryUnion(outcome.geometries).hausdorffDistance(moved) < 0.01
    assert round(areas(outcome)[0]) == 2500
    assert {"a", "d"} < set(outcome.column("corners")[0].split("; "))
    assert "CS63 zone X3" in " ".join(outcome.layer.metadata().history())


def test_undivided_parcel_is_kept_in_the_chosen_system():
    shapes = [square(33, 49, 0.01), square(33.02, 49, 0.0001)]
    layer = make_layer("Polygon", 5561, shapes)
    outcome = run("divideparcel", layer, AREAS="5000", SYSTEM=0)
    kept = outcome.geometries[-1]
    assert kept.hausdorffDistance(run("reprojecttozone", layer, SYSTEM=0).geometries[-1]) < 1e-6


def test_parcel_of_a_true_half_is_rounded_as_its_parts_are():
    small = run("divideparcel", field(box(0, 0, 10.05, 20.10)), AREAS="100", BEARING="0")
    assert "The parcel has 202.01 m²" in small.log
    assert (
        run("divideparcel", field(box(0, 0, 100.02, 25)), AREAS="500", BEARING="0").warnings == ""
    )
