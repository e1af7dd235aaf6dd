"""An earlier run's fields are replaced, and the user's own never are."""

import re

import pytest
from pytest import approx

from spheroid.algorithms.provider import field_sets
from spheroid.toolkit.inputs import feature_names
from support import make_layer, points, run, square

X = 6_324_000
Y = 5_594_000
LINE = f"LineString({X} {Y}, {X + 300} {Y + 400})"
STAKE_OUT = {"AZIMUTH_FIELD": "a", "DISTANCE_FIELD": "d"}
STALE_ON_MOVE = """
    arc_chord area_corr area_grid converg diff_grid geoc_x geoc_y geoc_z geoid_h grid_brg grid_dist
    grid_ha lat lat_dms lon lon_dms merged_ha over_grid parents_ha plansheets sheets sph_p sph_q
    x_north x_south y_east y_west
"""


def names(outcome):
    return outcome.layer.fields().names()


@pytest.mark.parametrize("by_segment", [False, True])
def test_measurements_are_kept(by_segment):
    measured = {"distance": [499.82], "azimuth": [34.9583333333], "back_az": [214.9611111111]}
    layer = make_layer("LineString", 5564, [LINE], **measured)
    row = run("inverseproblem", layer, EACH_SEGMENT=by_segment).row
    assert [row[name] for name in ("distance_1", "azimuth_1", "back_az_1")] == [
        value for (value,) in measured.values()
    ]
    assert row["grid_dist"] == approx(500)


@pytest.mark.parametrize(("first", "second"), [(0, 0), (1, 1), (1, 0)])
def test_inverse_problem_on_its_own_output(first, second, tmp_path):
    long_line = f"LineString({X} {Y}, {X + 90_000} {Y + 120_000})"
    layer = make_layer("LineString", 5564, [LINE, long_line, None])
    earlier = run("inverseproblem", layer, METHOD=first, OUTPUT=tmp_path / "a.shp")
    assert sorted(names(run("inverseproblem", earlier.layer, METHOD=second))) == sorted(
        names(earlier)
    )


def test_measurement_typed_over_a_result():
    layer = run("inverseproblem", make_layer("LineString", 5564, [LINE] * 2)).layer
    layer.dataProvider().changeAttributeValues({2: {layer.fields().indexOf("azimuth"): 35.0}})
    outcome = run("inverseproblem", layer)
    assert outcome.column("azimuth_1")[1] == 35
    assert "back_az_1" not in names(outcome)


def test_direct_problem_keeps_a_surveyors_fields_and_replaces_its_own():
    given = {"a": [45.0], "d": [100.0], "lat2": [50.4], "lon2": [30.5], "back_az": [225.0]}
    first = run("directproblem", points(5564, (X, Y), **given), **STAKE_OUT)
    assert (first.row["lat2_1"], first.row["back_az_1"]) == (50.4, 225)
    assert names(run("directproblem", first.layer, **STAKE_OUT)) == names(first)


def test_field_that_the_run_reads_is_kept():
    there = run("directproblem", points(5564, (X, Y), a=[45.0], d=[100.0]), **STAKE_OUT)
    back = run("directproblem", there.layer, AZIMUTH_FIELD="back_az", DISTANCE_FIELD="d")
    assert back.row["back_az_1"] == there.row["back_az"]
    assert back.points[0] == approx([X, Y], abs=1e-6)


def test_users_field_that_an_earlier_run_did_not_ask_for():
    first = run("addcoordinates", points(5564, (X, Y), lat_dms=["з каталогу"]))
    assert run("addcoordinates", first.layer, DMS=True).row["lat_dms_1"] == "з каталогу"


@pytest.mark.parametrize("first", [{}, {"SCALE": 6}, {"SCALE": 6, "SPELLING": 1}, {"SPELLING": 2}])
def test_sheets_on_their_own_output(first):
    layer = make_layer("Polygon", 5564, [None, square(X, Y, 9000)], n=[1, 2])
    outcome = run("assignsheets", run("assignsheets", layer, **first).layer, SCALE=0)
    assert outcome.rows[1] == {"n": 2, "sheets": "M-36"}


@pytest.mark.parametrize("value", ["3 аркуші", "M-35", 3])
def test_users_own_sheets_are_kept(value):
    outcome = run("assignsheets", points(5564, (X, Y), sheets=[value]), SCALE=0)
    assert outcome.row == {"sheets_1": value, "sheets": "M-36"}


@pytest.mark.parametrize(
    ("algorithm", "settings"),
    [
        ("directproblem", STAKE_OUT),
        ("reprojecttozone", {"SYSTEM": 1}),
        ("repaircoordinates", {"CRS": "EPSG:5563"}),
    ],
)
def test_coordinates_in_fields_go_stale(algorithm, settings):
    layer = points(5564, (X, Y), a=[45.0], d=[100.0], x_north=[float(Y)], Y=[float(X)])
    assert "old place or system: x_north, Y." in run(algorithm, layer, **settings).warnings


def declared_fields():
    return [field for field_set in field_sets() for field in field_set.fields]


def stale_after_a_move(field_names):
    layer = points(5564, (X, Y), **{name: [1.0] for name in field_names})
    warning = re.search(
        r"old place or system: (.*)\.", run("reprojecttozone", layer, SYSTEM=1).warnings
    )
    return warning[1].split(", ") if warning else []


def test_every_declaration_says_whether_its_field_goes_stale():
    for field in declared_fields():
        assert field.stale_on_move == (field.name in STALE_ON_MOVE.split()), field


def test_move_warns_of_the_stale_fields_among_all_that_are_declared():
    every_name = sorted({field.name for field in declared_fields()})
    assert stale_after_a_move(every_name) == [*STALE_ON_MOVE.split(), "zone", "scale"]


def test_zone_and_scale_go_stale_only_beside_the_convergence():
    assert stale_after_a_move(["lat", "zone", "scale"]) == ["lat"]
    assert stale_after_a_move(["scale", "converg"]) == ["converg", "scale"]


def test_fields_that_the_namer_knows_by_name_are_declared():
    declared = [{field.name for field in field_set.fields} for field_set in field_sets()]
    assert any(set(feature_names._PART_FIELDS) <= one for one in declared)
    for pattern in set(feature_names._NEVER_NAMES.split("|")) - {"SubClasses", "Linetype"}:
        assert any(re.fullmatch(pattern, name) for one in declared for name in one), pattern
