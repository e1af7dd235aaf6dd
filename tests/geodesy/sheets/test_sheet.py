"""Names and frames are counted by hand on the table of docs/sheets.md, unless a test says otherwise."""

import csv

import numpy as np
import pyproj
import pytest
from pytest import approx

from oracles import dms
from spheroid.geodesy import KRASSOWSKY, Alphabet, GeodesyError, Sheet, Spelling
from spheroid.geodesy.sheets.cells import Cells
from spheroid.geodesy.sheets.name_writer import names
from spheroid.geodesy.sheets.scales import scale_of

SCALES = [1_000_000, 500_000, 200_000, 100_000, 50_000, 25_000, 10_000, 5000, 2000]
EXAMPLES = [
    "M-36",
    "M-36-А",
    "M-36-VII",
    "M-36-25",
    "M-36-25-В",
    "M-36-25-В-г",
    "M-36-25-В-г-2",
    "M-36-25-(215)",
    "M-36-25-(215-і)",
]
# One of each scale, from 60° and from 76°.
JOINED = """R-33,34 U-37,38,39,40 P-49-А,Б T-47-В,Г,48-В,Г P-52-V,VI T-48-XXVIII,XXIX,XXX P-52-23,24
U-48-141,142,143,144 P-37-25-В,Г T-48-33-А,Б,34-А,Б Q-43-137-В-в,г T-48-47-А-а,б,Б-а,б
P-37-25-А-а-1,2 T-47-4-А-а-1,2,б-1,2"""


def frame(sheet):
    return sheet.south, sheet.north, sheet.west, sheet.east


def test_reference_frames():
    assert frame(Sheet.named("H-42-25")) == approx((31, dms(31, 20), 66, 66.5), abs=1e-13)
    expected = dms(51, 2, 30), dms(51, 5), dms(30, 11, 15), 30.25
    assert frame(Sheet.named("M-36-25-В-г-2")) == approx(expected, abs=1e-13)
    assert Sheet.at(61.3, 37.3, 100_000).name() == "P-37-99,100"
    assert Sheet.at(61.3, 37.3, 100_000, joined=False).name() == "P-37-99"
    assert Sheet.at(-33.92, 18.42, 100_000).name() == "I-34-61 (Ю.П.)"


@pytest.mark.parametrize(("scale", "name"), list(zip(SCALES, EXAMPLES)))
def test_one_point_at_every_scale(scale, name):
    assert Sheet.at(dms(51, 2, 35), dms(30, 13), scale).name() == name


@pytest.mark.parametrize("name", JOINED.split())
def test_joined_names(name):
    sheet = Sheet.named(name)
    assert Sheet.at(sheet.south, sheet.east - 1e-6, sheet.scale).name() == name
    assert Sheet.named(name.split(",")[0]).west == sheet.west


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        (" m – 36 — 025 ‑ в − Г 2 ", "M-36-25-В-г-2"),
        ("м36-025-3-4-2", "M-36-25-В-г-2"),
        ("M-36-25-C-d-2", "M-36-25-В-г-2"),
        ("M-36-25Вг2", "M-36-25-В-г-2"),
        ("M-36-25-B-г", "M-36-25-В-г"),
        ("M-36-25-B-d", "M-36-25-Б-г"),
        ("M-36-25-С-с", "M-36-25-В-в"),  # Cyrillic С for the Latin C
        ("M-36-25-Г-a", "M-36-25-Г-а"),
        ("Н-42-хІУ", "H-42-XIV"),
        ("M-36-I", "M-36-I"),
        ("M-36-1", "M-36-1"),
        ("M-36-01", "M-36-1"),
        ("M-36-25-(215)-и", "M-36-25-(215-і)"),
        ("M-36-25(215)i", "M-36-25-(215-і)"),
        ("M-36-25 ( 015 - e )", "M-36-25-(15-е)"),
        ("m36-025-215-9", "M-36-25-(215-і)"),
        ("P-49-A, B", "P-49-А,Б"),
        ("xi34-061", "I-34-61 (Ю.П.)"),
        ("I-34-61(юп)", "I-34-61 (Ю.П.)"),
        ("B-36", "B-36"),
        ("w", "Z"),
    ],
)
def test_names_as_typed(typed, name):
    assert Sheet.named(typed).name() == name


def test_spellings():
    assert [Sheet.named("M-36-25-В-г-2").name(s) for s in Spelling] == [
        "M-36-25-В-г-2",
        "M-36-25-C-d-2",
        "m36-025-3-4-2",
    ]


@pytest.mark.parametrize(
    ("name", "scale"), [("m36-1", 500_000), ("m36-01", 200_000), ("m36-001", 100_000)]
)
def test_digits_of_a_file_name_give_the_scale(name, scale):
    assert Sheet.named(name, file_name=True).scale == scale


@pytest.mark.parametrize(
    ("name", "spelling", "expected"),
    [
        ("M-36-25-(215-і)", Spelling.LATIN, "M-36-25-(215-9)"),
        ("M-36-25-(15-а)", Spelling.DIGITS, "m36-025-015-1"),
        ("A-1-VII", Spelling.DIGITS, "a01-07"),
        ("P-37-99,100", Spelling.DIGITS, "p37-099_100"),
        ("T-47-В,Г,48-В,Г", Spelling.DIGITS, "t47-3_4_48-3_4"),
        ("I-34-61 (Ю.П.)", Spelling.LATIN, "I-34-61 (S)"),
        ("I-34-61 (Ю.П.)", Spelling.DIGITS, "xi34-061"),
        ("Z (Ю.П.)", Spelling.DIGITS, "xz"),
    ],
)
def test_other_spellings(name, spelling, expected):
    assert Sheet.named(name).name(spelling) == expected


@pytest.mark.parametrize("latitude", [59.9, 60, 75.9, 76, 87.9, -60, -60.1, -76, -76.1])
@pytest.mark.parametrize(
    ("scale", "width", "from_60", "from_76"),
    [(1_000_000, 6, 2, 4), (200_000, 1, 2, 3), (5000, 1 / 32, 1, 1), (2000, 1 / 96, 1, 1)],
)
def test_where_sheets_are_joined(latitude, scale, width, from_60, from_76):
    inside = abs(latitude + 1e-6)  # a frame belongs to the sheet north of it
    count = from_76 if inside > 76 else from_60 if inside > 60 else 1
    sheet = Sheet.at(latitude, 31, scale)
    assert sheet.east - sheet.west == approx(count * width)


@pytest.mark.parametrize(
    ("millimetres", "expected"), [(1, "A-31"), (1.2, "A-30 (Ю.П.)")], ids=["on it", "off it"]
)
def test_a_millimetre_from_a_frame_is_on_it(millimetres, expected):
    # PROJ moves the point south and west from where the equator meets the prime meridian.
    geod = pyproj.Geod(ellps="krass")
    _, latitude, _ = geod.fwd(0, 0, 180, millimetres / 1000)
    longitude, _, _ = geod.fwd(0, 0, 270, millimetres / 1000)
    assert Sheet.at(latitude, longitude, 1_000_000).name() == expected


@pytest.mark.parametrize("typed", ["M-36-25-B", "m-36-25-b", "М-36-25-B-a", "M-36-25-Г-b"])
def test_latin_b_is_refused_with_both_readings_unless_the_alphabet_is_given(typed):
    third, second = (
        Sheet.named(typed, alphabet).name() for alphabet in (Alphabet.CYRILLIC, Alphabet.LATIN)
    )
    assert "в" in third.lower()
    assert "б" in second.lower()
    with pytest.raises(GeodesyError, match=f"either {third} or {second}"):
        Sheet.named(typed)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("M-36-145", "“145” is not one of 1…144"),
        ("M-36-0", "“0”"),
        ("M-61", "column “61”"),
        ("Ж-36", "row “Ж”"),
        ("M-36-XXXVII", "“XXXVII”"),
        ("M-36-25-Д", "“Д”"),
        ("M-36-25-5", "“5”"),
        ("M-36-Д", "“Д” is not one of А…Г, I…XXXVI, 1…144"),
        ("M-36-25-Ж", "“Ж” is not one of А…Г, (1)…(256)"),
        ("M-0", "column “0”"),
        ("P-37-99,37-100-А", "“37-100-А” does not continue"),
        ("M-36" + " " * 197, "too long"),
        ("M-36-25-(257)", "“257”"),
        ("M-36-25-(215-к)", "“К”"),
        ("M-36-25-(215", "brackets"),
        ("M-36-25-В-г-2-1", "“1” follows a sheet of 1:10 000"),
        ("M-36-25.txt", "“.”"),
        ("M-36-25-", "missing"),
        ("M", "missing"),
        ("", "empty"),
        ("M-36-25,26", "the sheet there is M-36-25"),
        ("P-37-100,101", "the sheet there is P-37-99,100"),
        ("Z-1", "polar cap"),
    ],
)
def test_refusals_name_the_faulty_part(typed, words):
    with pytest.raises(GeodesyError) as caught:
        Sheet.named(typed)
    assert words in str(caught.value)


def test_garbled_names_raise_only_our_error():
    random = np.random.default_rng(5)
    for name in random.choice(EXAMPLES + JOINED.split(), 3000):
        letters = list(name)
        letters.insert(random.integers(len(letters)), random.choice(list("()-, _0²xBІß\0")))
        del letters[random.integers(len(letters))]
        try:
            sheet = Sheet.named("".join(letters))
        except GeodesyError:
            continue
        assert Sheet.named(sheet.name()) == sheet


def test_frames_poles_and_the_antimeridian():
    assert Sheet.at(48, 30, 1_000_000).name() == "M-36"
    assert Sheet.at(dms(51, 20), 30.5, 100_000).name() == "M-36-14"
    assert Sheet.at(0, 180, 1_000_000) == Sheet.at(0, -180, 1_000_000) == Sheet.named("A-1")
    assert frame(Sheet.at(90, 5, 2000)) == (88, 90, -180, 180)
    assert Sheet.at(-89, 5, 50_000) == Sheet.named("Z (Ю.П.)")
    assert Sheet.at(-88, 5, 1_000_000, joined=False).name() == "V-31 (Ю.П.)"


@pytest.mark.parametrize(
    ("latitude", "longitude", "scale"),
    [(91, 0, 2000), (np.nan, 0, 2000), (0, np.nan, 2000), (0, np.inf, 2000), (0, 0, 3000)],
)
def test_no_sheet_off_the_globe_or_at_an_unknown_scale(latitude, longitude, scale):
    with pytest.raises(GeodesyError):
        Sheet.at(latitude, longitude, scale)


def neighbours(name):
    return {
        side: " ".join(s.name() for s in found)
        for side, found in Sheet.named(name).neighbours().items()
    }


def test_neighbours():
    assert list(neighbours("M-36-1").values()) == [
        "N-35-144", "N-36-133", "N-36-134", "M-35-12", "M-36-2", "M-35-24", "M-36-13", "M-36-14",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("name", "side", "expected"),
    [
        ("A-60", "se", "A-1 (Ю.П.)"),
        ("P-35,36", "s", "O-35 O-36"),
        ("P-35,36", "se", "O-37"),
        ("O-36", "n", "P-35,36"),
        ("V-1,2,3,4", "n", "Z"),
        ("Z", "n", ""),
        ("Z", "se", ""),
    ],
)
def test_neighbours_at_the_edges(name, side, expected):
    assert neighbours(name)[side] == expected


@pytest.mark.parametrize(
    ("north", "east", "expected"), [(1, 0, "Q-35,36"), (-1, 1, "O-37"), (-1, -1, "O-34")]
)
def test_step_from_a_joined_sheet(north, east, expected):
    cell = Cells.at(scale_of(1_000_000), 61.0, 31.0, joined=True)
    assert names(cell.beside(north, east, joined=True)) == expected


def test_choices_are_numbered_as_in_the_manual():
    assert [Sheet.named("M-36-25-B", Alphabet(n)).name() for n in (1, 2)] == [
        "M-36-25-В",
        "M-36-25-Б",
    ]
    assert [Sheet.named("M-36-В").name(Spelling(n)) for n in (0, 1, 2)] == [
        "M-36-В",
        "M-36-C",
        "m36-3",
    ]


def test_cap_borders_on_a_whole_row():
    assert len(neighbours("Z")["s"].split()) == 15


def area(sheet):
    return KRASSOWSKY.trapezoid_area(sheet.south, sheet.north, sheet.east - sheet.west)


@pytest.mark.parametrize("joined", [True, False])
@pytest.mark.parametrize("scale", SCALES)
def test_properties_over_the_globe(scale, joined):
    for latitude, longitude in np.random.default_rng(scale).uniform(
        [-88, -180], [88, 180], (40, 2)
    ):
        sheet = Sheet.at(latitude, longitude, scale, joined)
        assert sheet.south <= latitude < sheet.north
        assert sheet.west <= longitude < sheet.east
        assert Sheet.named(sheet.name()) == sheet
        assert Sheet.named(sheet.name(Spelling.LATIN), Alphabet.LATIN) == sheet
        assert Sheet.named(sheet.name(Spelling.DIGITS), file_name=True) == sheet
        assert sheet.neighbours(joined)["e"][0].neighbours(joined)["w"] == [sheet]
        parent = sheet.parent(joined)
        if parent:
            children = parent.children(scale, joined)
            assert sheet in children
            assert len(set(children)) == len(children)
            assert {child.parent(joined) for child in children} == {parent}
            assert sum(map(area, children)) == approx(area(parent), rel=1e-11)


@pytest.mark.parametrize("joined", [True, False])
@pytest.mark.parametrize("scale", SCALES)
def test_one_point_agrees_with_an_array_of_points(scale, joined):
    random = np.random.default_rng(scale)
    scattered = random.uniform([-90, -400], [90, 400], (200, 2))
    # Corners of million sheets are corners at every scale. Points lie on, near and just off them.
    corners = random.integers([-22, -30], [23, 31], (200, 2)) * (4, 6)
    near = corners + random.choice([0, 1e-13, -1e-13, 9e-9, -9e-9, 2e-8, -2e-8], corners.shape)
    points = np.vstack([scattered, near, [(90, 0), (-90, 0), (88, 180), (-88, -180)]])
    cells = Cells.at(scale_of(scale), *points.T, joined)
    sheets = [Sheet.at(*point, scale, joined) for point in points.tolist()]
    assert [sheet.scale for sheet in sheets] == cells.denominators.tolist()
    assert [frame(sheet) for sheet in sheets] == list(zip(*frame(cells.bounds)))
    for spelling in Spelling:
        assert [sheet.name(spelling) for sheet in sheets] == names(cells, spelling).tolist()


@pytest.mark.parametrize("number", [int, float, np.int64, np.float32, np.float64])
def test_any_kind_of_number_gives_plain_fields(number):
    sheet = Sheet.at(number(50), number(31), number(1_000_000))
    assert repr(sheet) == "Sheet(scale=1000000, west=30.0, south=48.0, east=36.0, north=52.0)"


def test_children_stay_inside_a_single_sheet():
    assert [sheet.name() for sheet in Sheet.named("T-47").children()] == [
        f"T-47-{c}" for c in "АБВГ"
    ]
    with pytest.raises(GeodesyError, match="do not tile"):
        Sheet.named("M-36-25").children(200_000)


def test_polands_state_index(reference_data):
    """The names and corners are those that GUGiK publishes."""
    with (reference_data / "polish_sheet_index.csv").open(encoding="utf-8") as file:
        quarters = list(csv.DictReader(file))
    assert len(quarters) == 50
    for row in quarters:
        name, _, quarter = row["name"].rpartition("-")
        sheet = Sheet.named(name, Alphabet.LATIN)
        down, across = divmod(int(quarter) - 1, 2)
        corner = sheet.north - down / 48, sheet.west + across / 32
        assert corner == approx((float(row["north"]), float(row["west"])), abs=1e-5, rel=0)
        assert Sheet.at(corner[0] - 0.01, corner[1] + 0.01, 10_000).name(Spelling.LATIN) == name
