"""Square sheets. Expected values are counted on the grid from the act's sizes."""

import numpy as np
import pytest

from plan_sheets import indexed, listed, ring, shape
from spheroid.geodesy import Alphabet, GeodesyError
from spheroid.geodesy.boxes import Box
from spheroid.geodesy.sheets.squares.coverage import Cover
from spheroid.geodesy.sheets.squares.layout import RegularLayout
from spheroid.geodesy.sheets.squares.name_reader import read_square
from spheroid.geodesy.sheets.squares.numbering import Numbering
from spheroid.geodesy.sheets.squares.scales import (
    PLAN_1K,
    PLAN_2K,
    PLAN_5K,
    PLAN_10K,
    PLAN_500,
    PLAN_SCALES,
)

TOWN = RegularLayout(PLAN_5K, 6000, 0, Numbering(), columns=3, rows=3)
REGION = RegularLayout(PLAN_10K, 5_720_000, 200_000, Numbering("32", 4), columns=50)
PREFIXED = RegularLayout(PLAN_5K, 6000, 0, Numbering("32", 4), columns=50)


def frame(text, layout):
    box = layout.frames(read_square(text, layout))
    return box.south, box.north, box.west, box.east


@pytest.mark.parametrize(
    ("layout", "name", "scale", "expected"),
    [
        (TOWN, "4", PLAN_5K, (2000, 4000, 0, 2000)),
        (TOWN, "4-Б", PLAN_2K, (3000, 4000, 1000, 2000)),
        (TOWN, "4-Б-IV", PLAN_1K, (3000, 3500, 1500, 2000)),
        (TOWN, "4-Б-16", PLAN_500, (3000, 3250, 1750, 2000)),
        (TOWN, "9-В-5", PLAN_500, (500, 750, 4000, 4250)),
        (REGION, "32-0412", PLAN_10K, (5_684_000, 5_688_000, 244_000, 248_000)),
    ],
)
def test_reference_frames_both_ways(layout, name, scale, expected):
    assert frame(name, layout) == expected
    south, north, west, east = expected
    assert listed(Cover.of_box(layout, scale, Box(west, south, east, north))) == [name]


@pytest.mark.parametrize("scale", PLAN_SCALES[1:], ids=str)
@pytest.mark.parametrize(
    "layout",
    [
        TOWN,
        RegularLayout(PLAN_5K, 6000, 0, Numbering("2"), columns=3, rows=2),
        indexed({"1": (0, 0), "1-2": (0, 2000), "B-1": (-2000, 0), "-1+2": (2000, 0)}).layout,
    ],
    ids=["plain", "prefix", "index"],
)
def test_every_name_is_read_back(layout, scale):
    (squares,) = Cover.of_box(layout, scale, layout.box).sheets()
    read = [read_square(name, layout) for name in layout.names(squares)]
    assert read == [(scale, *place) for place in zip(squares.row, squares.column)]


@pytest.mark.parametrize(
    ("layout", "name", "typed"),
    [
        (TOWN, "4-Б-16", ["4 б 16", "4б16", " 04 – Б — 016 ", "4_2_16", "４-Б-16"]),
        (TOWN, "4-Б-IV", ["4бiv", "4-Б-ІV", "4-б-іу", "4-Б-1V", "4-Б-Ⅳ"]),
        (TOWN, "4-А-I", ["4-A-I", "4аі", "4ai"]),
        (TOWN, "4-В", ["4-C", "4-в", "4-с"]),
        (TOWN, "4-Г-1", ["4-d-1", "4-4-1"]),
        (REGION, "32-0412", ["32 412", "412", "0412", "320412", "032-00412"]),
        (REGION, "32-0032", ["32"]),
        (PREFIXED, "32-0004", ["32-4"]),
        (PREFIXED, "32-0412-Б-16", ["412-б-16", "32-412-2-16"]),
    ],
)
def test_names_as_people_type_them(layout, name, typed):
    assert [read_square(text, layout).name_in(layout) for text in typed] == [name] * len(typed)


@pytest.mark.parametrize(
    ("layout", "text", "words"),
    [
        (TOWN, "4-B-16", "either 4-В-16 or 4-Б-16"),
        (TOWN, "4-b", "either 4-В or 4-Б"),
        (PREFIXED, "32-4-1", "either 32-0004-А or 32-0032-Г-1"),
        (TOWN, "4-16", "either sheet 16 after the prefix 4, .* or a part of sheet 4"),
        (TOWN, "4-2", "either sheet 2 after the prefix 4"),
        (TOWN, "4-0002-1", "“0002” is not one of А…Г"),
        (REGION, "33-0412", "“33” is not the layout's prefix"),
        (REGION, "32-0412-Б", "“Б” follows a sheet of 1:10 000"),
        (REGION, "32-0", "no sheet of this number"),
        (TOWN, "10", "no sheet of this number"),
        (TOWN, "0-А", "no sheet of this number"),
        (TOWN, "-4", "no sheet of this number"),
        (TOWN, "M-36-25", "no sheet of this number"),
        (TOWN, "4-Д", "“Д” is not one of А…Г"),
        (TOWN, "4-Б-17", "“17” is not one of I…IV, 1…16"),
        (TOWN, "4-Б-V", "“V” is not one of"),
        (TOWN, "4-Б-", "a part is missing"),
        (TOWN, "4-Б-IV-1", "“1” follows a sheet of 1:1000"),
        (TOWN, "4-Б-1,2", "a comma does not separate"),
        (TOWN, " ", "empty"),
        (TOWN, "4" * 300, "too long"),
    ],
)
def test_bad_and_ambiguous_names_are_refused(layout, text, words):
    with pytest.raises(GeodesyError, match=words):
        read_square(text, layout)


def test_alphabet_settles_a_latin_b():
    assert read_square("4-B", TOWN, Alphabet.CYRILLIC).name_in(TOWN) == "4-В"
    assert read_square("4-B", TOWN, Alphabet.LATIN).name_in(TOWN) == "4-Б"


@pytest.mark.parametrize(
    ("path", "is_ring", "expected", "outside"),
    [
        pytest.param([(2000, 2000)], False, "5", 0, id="a point on a corner"),
        pytest.param([(1999.999, 1999.999)], False, "5", 0, id="a point 1 mm short"),
        pytest.param([(1999.998, 1999.998)], False, "7", 0, id="a point 2 mm short"),
        pytest.param([(6000, 500)], False, "", 1, id="a point on the northern edge"),
        pytest.param([(2000, 0), (2000, 4000)], False, "4 5", 0, id="along a frame"),
        pytest.param([(0, 0), (4000, 4000.001)], False, "5 7", 0, id="by a corner"),
        pytest.param(ring(1999.999, 4000.001, -0.001, 2000.001), True, "4", 0, id="1 mm over"),
        pytest.param(ring(2000, 4000.002, -0.002, 2000), True, "1 4", 2, id="2 mm over"),
        pytest.param(ring(3000, 3100, 5000, 7000), True, "6", 1, id="no wrap into the next row"),
        pytest.param(ring(-100, 100, 100, 200), True, "7", 1, id="past the last row"),
    ],
)
def test_frame_rules(path, is_ring, expected, outside):
    cover = Cover.of_shapes(TOWN, PLAN_5K, shape([path], is_ring))
    assert (listed(cover), cover.outside_counts().tolist()) == (expected.split(), [outside])


@pytest.mark.parametrize("offset", [0, 1000, 250])
@pytest.mark.parametrize("seed", range(5))
def test_digitised_index_gives_the_round_grid(seed, offset):
    corners = {f"{r}/{c}": (offset + 2000 * r, 2000 * c - offset) for r, c in np.ndindex(4, 4)}
    slips = np.random.default_rng(seed).normal(0.5, 2, (4, 16))
    fit = indexed(corners, slips=slips)
    assert frame("1/2", fit.layout) == (offset, offset + 2000, 4000 - offset, 6000 - offset)
    assert fit.max_offset == pytest.approx(np.abs(slips).max())


def test_exact_index_keeps_a_grid_that_is_not_round():
    layout = indexed({"1": (6003.25, 7), "2": (6003.25, 2007)}).layout
    assert frame("2", layout) == (4003.25, 6003.25, 2007, 4007)


def test_index_of_a_larger_scale_is_cut_further_but_not_joined():
    layout = indexed({"К-7": (1000, 0)}, side=1000).layout
    assert frame("k 07 iv", layout) == (0, 500, 500, 1000)
    with pytest.raises(GeodesyError, match=r"scales: 1:2000, 1:1000, 1:500\."):
        Cover.empty(layout, PLAN_5K)


def test_index_takes_a_prefix_once():
    fit = indexed({"412": (0, 0), "32-0413": (0, 4000)}, 4000, Numbering("32", 4))
    assert fit.layout.name.tolist() == ["32-0412", "32-0413"]


def test_copies_count_once_and_a_square_off_the_grid_is_left_out():
    fit = indexed([("1", (0, 0)), ("1", (0, 0)), ("2", (0, 2000)), ("3", (0, 4500))])
    assert fit.layout.name.tolist() == ["1", "2"]
    assert fit.is_used.tolist() == [True, True, True, False]


@pytest.mark.parametrize(
    ("corners", "side", "words"),
    [
        ([("1", (0, 0)), ("2", (0, 0))], 2000, "1 and 2 are the same square"),
        ([("1", (0, 0)), ("1", (0, 2000))], 2000, "number 1: .* X 0, Y 0 and at X 0, Y 2000"),
        ([("1", (0, 0))], 1800, "spans 1800 m north"),
        ([("1", (0, 0)), ("2", (700, 2700))], 2000, "not lie on one grid"),
    ],
)
def test_bad_index_is_refused(corners, side, words):
    with pytest.raises(GeodesyError, match=words):
        indexed(corners, side)
