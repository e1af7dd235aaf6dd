"""Which sheets shapes reach. Expected names are counted by hand on the grid."""

import pytest

from map_sheets import MILLION, ROWS, box, listed, reached, shapes_of
from spheroid.geodesy import GeodesyError
from spheroid.geodesy.bounds import Bounds
from spheroid.geodesy.sheets.coverage import SheetRanges, require_few_enough
from spheroid.geodesy.sheets.scales import scale_of


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        pytest.param([(50, 31)], "M-36", id="a point"),
        pytest.param([(48, 30)], "M-36", id="a point on a corner"),
        pytest.param([(50, 31), (50, 31)], "M-36", id="no length"),
        pytest.param([(50, 25), (50, 37)], "M-35 M-36 M-37", id="due east"),
        pytest.param([(53, 31), (47, 31)], "N-36 M-36 L-36", id="due south"),
        pytest.param([(48, 42), (48, 30)], "M-36 M-37", id="along a parallel frame"),
        pytest.param([(44, 30), (52, 30)], "M-36 L-36", id="along a meridian frame"),
        pytest.param([(44, 24), (52, 36)], "M-36 L-35", id="through a corner"),
        pytest.param([(50, 31), (52, 31), (52, 31)], "M-36", id="ends twice on a frame"),
        pytest.param([(50, 31), (50, 36), (50, 36)], "M-36", id="ends twice on a meridian"),
        pytest.param([(1, 170), (1, -170)], "A-1 A-2 A-59 A-60", id="across 180"),
        pytest.param([(61, 25), (61, 37)], "P-35,36 P-37,38", id="joined"),
    ],
)
def test_lines_and_points(path, expected):
    assert reached([[path]]) == expected.split()


@pytest.mark.parametrize(
    ("rings", "expected"),
    [
        pytest.param([box(48, 52, 30, 36)], "M-36", id="the frame itself"),
        pytest.param([box(49, 49.5, 31, 32)], "M-36", id="off the row's middle"),
        pytest.param([box(48, 48, 31, 32)], "M-36", id="flat on a frame"),
        pytest.param([box(48, 49, 30, 36)], "M-36", id="low and as wide as the sheet"),
        pytest.param(
            [box(44, 56, 24, 42), box(48, 52, 30, 36)],
            "N-35 N-36 N-37 M-35 M-37 L-35 L-36 L-37",
            id="a hole",
        ),
    ],
)
def test_polygons(rings, expected):
    assert reached([rings], is_ring=True) == expected.split()


@pytest.mark.parametrize("tenths", range(1, 10))
def test_diagonal_through_corners_takes_no_sheet_beside_them(tenths):
    """The ends lie inside sheets, so the crossings at the corners are off by a rounding."""
    share = tenths / 10
    path = [(4 * share, -180 + 6 * share), (4 * (9 + share), -180 + 6 * (9 + share))]
    assert reached([[path]]) == [f"{ROWS[row]}-{row + 1}" for row in reversed(range(10))]


def test_owners_keep_their_own_sheets_in_order():
    points = [[[point]] for point in [(-89, 0), (89, 0), (50, 31), (50, 25), (50, 32), (50, 31)]]
    found = reached(points, owners=[0, 1, 2, 2, 2, 3])
    assert found == ["Z (Ю.П.)", "Z", "M-35", "M-36", "M-36"]


def test_parts_with_sides_and_without_go_to_their_owners():
    parts = [[[(1, 1), (1, 7)]], [[(50, 31)]], [[(5, 1), (5, 2)]]]
    assert reached(parts, owners=[2, 0, 1]) == ["M-36", "B-31", "A-31", "A-32"]


def test_row_that_ends_at_180_is_not_merged_with_the_next():
    assert reached([[[(5, 179)]], [[(1, -179)]]]) == ["B-60", "A-1"]


def test_united_runs_forget_their_owners():
    def runs(points):
        shapes = shapes_of([[[point]] for point in points], is_ring=False, owners=[0, 1])
        return SheetRanges.of_shapes(shapes, MILLION, joined=True)

    both = runs([(50, 31), (50, 37)]).united(runs([(50, 37), (54, 31)]))
    assert listed(both) == ["N-36", "M-36", "M-37"]


@pytest.mark.parametrize("sign", [1, -1])
def test_ring_round_a_pole_takes_all_sheets_to_it(sign):
    ring = [(sign * 83, longitude) for longitude in (0, 120, -120, 0)]
    rows = [name[0] for name in reached([[ring]], is_ring=True, joined=False)]
    assert rows[::sign] == ["Z"] + ["V"] * 60 + ["U"] * 60


@pytest.mark.parametrize(
    ("west", "south", "east", "north", "expected"),
    [
        (30, 48, 36, 52, ["M-36"]),
        (30, 48, 30, 48, ["M-36"]),
        (29, 47, 31, 49, ["M-35", "M-36", "L-35", "L-36"]),
        (179, 65, 181, 66, ["Q-1,2", "Q-59,60"]),
        (1, -90, 2, -87, ["V-29,30,31,32 (Ю.П.)", "Z (Ю.П.)"]),
    ],
)
def test_boxes(west, south, east, north, expected):
    assert (
        listed(SheetRanges.in_box(MILLION, Bounds(west, south, east, north), joined=True))
        == expected
    )


@pytest.mark.parametrize(
    ("denominator", "in_a_hemisphere"),
    [
        # Rows of single sheets to 60°, of pairs to 76°, of fours or threes to 88°, and the cap.
        (1_000_000, 15 * 60 + 4 * 30 + 3 * 15 + 1),
        (200_000, 90 * 360 + 24 * 180 + 18 * 120 + 1),
        (5000, 22 * 60 * 144 * 256 + 1),
        (2000, 22 * 60 * 144 * 256 * 9 + 1),
    ],
)
def test_count_over_the_whole_globe(denominator, in_a_hemisphere):
    runs = SheetRanges.in_box(scale_of(denominator), Bounds(-200, -90, 200, 90), joined=True)
    assert runs.counts.sum() == 2 * in_a_hemisphere


def test_long_list_has_each_sheet_once():
    found = listed(SheetRanges.in_box(scale_of(25_000), Bounds(30, 48, 36, 52), joined=True))
    assert len(set(found)) == len(found) == 144 * 16
    assert (found[0], found[-1]) == ("M-36-1-А-а", "M-36-144-Г-г")


def test_limit_is_two_million_sheets():
    require_few_enough(2_000_000, MILLION)
    with pytest.raises(GeodesyError, match="2 000 001 sheets"):
        require_few_enough(2_000_001, MILLION)
