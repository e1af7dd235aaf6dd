"""Layouts that offices use, each a few made-up lines with the reading that its author meant."""

import math

import pytest
from pytest import approx

from readers import read_catalogue, stated_areas
from spheroid.formats.areas import StatedArea
from spheroid.formats.catalogue import ColumnRole, RowRole, Settings, closing_repeats
from spheroid.geodesy import GeodesyError
from support import CASES

# Two rectangles, of 2000 and 1500 m², that share the side c-d.
POINTS = {
    "a": (5_571_000.25, 3_342_000.5),
    "b": (5_571_050.25, 3_342_000.5),
    "c": (5_571_050.25, 3_342_040.5),
    "d": (5_571_000.25, 3_342_040.5),
    "e": (5_571_050.25, 3_342_070.5),
    "f": (5_571_000.25, 3_342_070.5),
}
TOWN = {key: (north - 5_570_000, east - 3_340_000) for key, (north, east) in POINTS.items()}


@pytest.fixture(params=[POINTS, TOWN], ids=["zone", "town"])
def points(request):
    return request.param


@pytest.fixture
def read(tmp_path, points):
    """Lines are parted by " / ", and {a} is a point's two coordinates."""

    def read(text, separator=";", encoding="utf-8", **settings):
        pairs = {key: f"{north:.2f};{east:.2f}" for key, (north, east) in points.items()}
        text = text.format(**pairs).replace(";", separator).replace(" / ", "\n")
        (tmp_path / "c").write_text(text, encoding)
        return read_catalogue(str(tmp_path / "c"), Settings(**settings))

    return read


def rings(catalogue, points):
    letters = {point: key for key, point in points.items()}
    return [
        (
            parcel.name,
            " ".join("".join(letters[catalogue.point(i)] for i in r.points) for r in parcel.rings),
        )
        for parcel in catalogue.parcels
    ]


def warned(catalogue):
    return said(issue.message for issue in catalogue.issues)


def said(messages):
    return "\n".join(message.render() for message in messages)


TWO_PARCELS = {
    "label in the first row, no header": (
        "А;1;{a} / ;2;{b} / ;3;{c} / ;4;{d} / Б;5;{d} / ;6;{c} / ;7;{e} / ;8;{f}",
        "А",
        "Б",
    ),
    "numbers for labels, empty columns on the left": (
        ";;;№;X;Y / ;;7;1;{a} / ;;;2;{b} / ;;;3;{c} / ;;;4;{d} / "
        ";;9;5;{d} / ;;;6;{c} / ;;;7;{e} / ;;;8;{f}",
        "7",
        "9",
    ),
    "label in the last row, after the coordinates": (
        "{a} / {b} / {c} / {d};Уч 1 / {d} / {c} / {e} / {f};Уч 2",
        "Уч 1",
        "Уч 2",
    ),
    "label beside a row of column numbers": (
        ";Точка;Х;У / 1;2;3;4 / Пай 1;1;{a} / ;2;{b} / ;3;{c} / ;4;{d} / "
        "Пай 2;1;{d} / ;2;{c} / ;3;{e} / ;4;{f}",
        "Пай 1",
        "Пай 2",
    ),
    "a category and a label": (
        "Рілля;Поле 1;1;{a} / ;;2;{b} / ;;3;{c} / ;;4;{d} / "
        ";Поле 2;5;{d} / ;;6;{c} / ;;7;{e} / ;;8;{f}",
        "Поле 1",
        "Поле 2",
    ),
    "cadastral numbers for headings": (
        "1234500000:01:002:0003 / 1;{a} / 2;{b} / 3;{c} / 4;{d} / "
        "1234500000:01:002:0004 / 1;{d} / 2;{c} / 3;{e} / 4;{f}",
        "1234500000:01:002:0003",
        "1234500000:01:002:0004",
    ),
    "any heading between closed rings": (
        "№;X;Y / Городи / 1;{a} / 2;{b} / 3;{c} / 4;{d} / 1;{a} / "
        "Сіножаті / 4;{d} / 3;{c} / 5;{e} / 6;{f} / 4;{d}",
        "Городи",
        "Сіножаті",
    ),
    "each group numbers its parcels from 1": (
        "№;X;Y / Рілля / Ділянка 1 / 1;{a} / 2;{b} / 3;{c} / 4;{d} / 1;{a} / "
        "Ліси / Ділянка 1 / 4;{d} / 3;{c} / 5;{e} / 6;{f} / 4;{d}",
        "Ділянка 1",
        "Ділянка 1",
    ),
    "an unknown title over closed rings": (
        "Угіддя;№;X;Y / сад;1;{a} / ;2;{b} / ;3;{c} / ;4;{d} / ;1;{a} / "
        "луг;4;{d} / ;3;{c} / ;5;{e} / ;6;{f} / ;4;{d}",
        "сад",
        "луг",
    ),
    "labels below their parcels": (
        "1;{a} / 2;{b} / 3;{c} / 4;{d} / Ділянка 1 / 5;{d} / 6;{c} / 7;{e} / 8;{f} / Ділянка 2",
        "Ділянка 1",
        "Ділянка 2",
    ),
    "labels in the middle of closed rings": (
        "Ділянка;№;X;Y / ;1;{a} / ;2;{b} / 21;3;{c} / ;4;{d} / ;1;{a} / "
        ";4;{d} / 22;3;{c} / ;5;{e} / ;6;{f} / ;4;{d}",
        "21",
        "22",
    ),
    "ditto marks": (
        "Ділянка;№;X;Y / 21;1;{a} / -//-;2;{b} / -//-;3;{c} / -//-;4;{d} / "
        "22;5;{d} / -//-;6;{c} / -//-;7;{e} / -//-;8;{f}",
        "21",
        "22",
    ),
    "a number alone above each": (
        "№;X;Y / 21;; / 1;{a} / 2;{b} / 3;{c} / 4;{d} / 22;; / 1;{d} / 2;{c} / 3;{e} / 4;{f}",
        "21",
        "22",
    ),
    "the same number under two group headings": (
        "Масив 1 / Ділянка 1 / 1;{a} / 2;{b} / 3;{c} / 4;{d} / "
        "Масив 2 / Ділянка 1 / 5;{d} / 6;{c} / 7;{e} / 8;{f}",
        "Ділянка 1",
        "Ділянка 1",
    ),
    "labels under the title of names": (
        "Назва;№;X;Y / Ділянка 1;1;{a} / ;2;{b} / ;3;{c} / ;4;{d} / "
        "Ділянка 2;5;{d} / ;6;{c} / ;7;{e} / ;8;{f}",
        "Ділянка 1",
        "Ділянка 2",
    ),
    "labels under the title of remarks": (
        "№;X;Y;Примітка / 1;{a};Пай 1 / 2;{b} / 3;{c} / 4;{d} / 5;{d};Пай 2 / 6;{c} / 7;{e} / 8;{f}",
        "Пай 1",
        "Пай 2",
    ),
    "lines alike but for a number": (
        "Лот 1 / 1;{a} / 2;{b} / 3;{c} / 4;{d} / 1;{a} / Лот 2 / 4;{d} / 3;{c} / 5;{e} / 6;{f} / 4;{d}",
        "Лот 1",
        "Лот 2",
    ),
    "a remark below each ring names neither": (
        "Каталог / 1;{a} / 2;{b} / 3;{c} / 4;{d} / 1;{a} / Сад / "
        "4;{d} / 3;{c} / 5;{e} / 6;{f} / 4;{d} / Город",
        "",
        "",
    ),
    "whole areas beside the closing points": (
        "1;{a} / 2;{b} / 3;{c} / 4;{d} / 1;{a};2000 / 4;{d} / 3;{c} / 5;{e} / 6;{f} / 4;{d};1900",
        "",
        "",
    ),
    "only areas between them": (
        "1;{a} / 2;{b} / 3;{c} / 4;{d} / S=0,2000 га / 5;{d} / 6;{c} / 7;{e} / 8;{f} / S=0,1500 га",
        "",
        "",
    ),
}


@pytest.mark.parametrize("layout", TWO_PARCELS)
def test_two_parcels_are_told_apart(layout, read, points):
    text, first, second = TWO_PARCELS[layout]
    catalogue = read(text, for_shapes=True)
    assert rings(catalogue, points) == [(first, "abcd"), (second, "dcef")]
    assert warned(catalogue) == ""


@pytest.mark.parametrize("separator", [" ", "   "])
def test_label_in_the_first_row_between_spaces(separator, read, points):
    text = "Ділянка 1;1;{a} / 2;{b} / 3;{c} / 4;{d} / Ділянка 2;5;{d} / 6;{c} / 7;{e} / 8;{f}"
    catalogue = read(text, separator, for_shapes=True)
    assert rings(catalogue, points) == [("Ділянка 1", "abcd"), ("Ділянка 2", "dcef")]
    assert catalogue.names == list("12345678")


RING = "1;{a} / 2;{b} / 3;{c} / 4;{d} / 1;{a}"


@pytest.mark.parametrize("separator", [";", "\t", " "])
@pytest.mark.parametrize(
    ("text", "size", "unit"),
    [
        (RING + ";S=0.2000 га", 0.2, 10_000),
        (RING + ";2000", 2000, None),
        (RING + ";0,2000", 0.2, None),
        (RING + " / S = 0,2000 га", 0.2, 10_000),
        (RING + " / Площа ділянки № 5: 2 000,0 кв. м", 2000, 1),
        (RING + " / Периметр 180 м, площа 0,2000 га", 0.2, 10_000),
        ("№;X;Y;H / " + RING + ";0.2000", 0.2, None),
        (RING + " / Площа, м2;2000", 2000, 1),
        (RING + " / Площадь 2000 Периметр 180", 2000, None),
        (RING + " / Площадь 2000 ± 16 кв.м", 2000, 1),
        (RING + " / Площадь участка ± величина погрешности (Р ± ΔР), м2;2000 +/- 16", 2000, 1),
        (RING + " / Всього 0,2000", 0.2, None),
        ("Ділянка 3 (0,2 га) / " + RING, 0.2, 10_000),
        ("Площа 0.2 га / №;X;Y / " + RING, 0.2, 10_000),
    ],
)
def test_stated_area_is_found_and_is_no_height(text, size, unit, separator, read, points):
    catalogue = read(text, separator, for_shapes=True)
    assert len(catalogue.parcels) == 1
    assert stated_areas(catalogue) == [StatedArea(size, unit)]
    assert rings(catalogue, points)[0][1] == "abcd"
    assert all(map(math.isnan, catalogue.heights))


@pytest.mark.parametrize(
    ("text", "names", "height", "codes"),
    [
        ("{a};7 / {b};8 / {c};9", "7 8 9", None, ""),
        ("{a};141.2;т7 / {b};141.3;т9 / {c};141.1;т2", "т7 т9 т2", 141.2, ""),
        ("{a};141.2;17;паркан / {b};141.3;4;паркан / {c};141.1;9;стовп", "17 4 9", 141.2, "паркан"),
        ('"7";{a} / "8";{b} / "9";{c}', "7 8 9", None, ""),
        ("7;FENCE;{a} / 8;POLE;{b} / 9;WELL;{c}", "7 8 9", None, "FENCE"),
        ("7;20;{a};141.2 / 8;20;{b};141.3 / 9;31;{c};141.1", "7 8 9", 141.2, "20"),
        ("1;н7;{a} / 2;н8;{b} / 3;н9;{c}", "н7 н8 н9", None, ""),
        ("7;{a};141.2;166.8;ЗН / 8;{b};141.3;166.9;ЗН / 9;{c};141.1;166.7;М", "7 8 9", 141.2, "ЗН"),
        ("1;{a};50.00 / 2;{b};40.00 / 3;{c};50.00 / 4;{d};40.00", "1 2 3 4", None, ""),
        ("Pt;Local_N;Local_E;Local_H;Code / 7;{a};141.2;F / 8;{b};141.3;F", "7 8", 141.2, "F"),
        ("Name;GridNorthing;GridEasting;Elev;SD_N;SD_E / 7;{a};141.2;0.01;0.01", "7", 141.2, ""),
        ("Найменування;Номер;X;Y / ліс;7;{a} / ліс;8;{b} / ліс;9;{c}", "7 8 9", None, ""),
        ("№;Назва;X;Y / 7;МЗ;{a} / 8;МЗ;{b} / 9;МЗ;{c}", "7 8 9", None, ""),
        ("Від;До;X;Y / 7;8;{a} / 8;7;{b}", "7 8", None, ""),
        ("Pt;X;Y;Ant_H;H / 7;{a};1.6;141.2 / 8;{b};1.6;141.3", "7 8", 141.2, ""),
        ("Код;X;Y;Відм. / н7;{a};141.2 / н8;{b};141.3", "н7 н8", 141.2, ""),
        ("Код;Точка;x_sk63;y_sk63 / 12;7;{a} / 12;8;{b}", "7 8", None, "12"),
    ],
)
@pytest.mark.parametrize("separator", [";", ",", " "])
def test_names_heights_and_codes(text, names, height, codes, separator, read, points):
    catalogue = read(text, separator)
    assert (catalogue.names, catalogue.point(0), catalogue.codes[0]) == (
        names.split(),
        points["a"],
        codes,
    )
    assert catalogue.heights[0] == approx(height or math.nan, nan_ok=True)
    assert set(catalogue.parcel_names()) == {""}


def test_names_and_codes_with_spaces(read, points):
    catalogue = read("1;{a};141.2;стовп ЛЕП / т 2;{b};141.3;паркан / 3;{c};дуб / 4;{d};140.9", " ")
    assert catalogue.names == ["1", "т 2", "3", "4"]
    assert catalogue.codes == ["стовп ЛЕП", "паркан", "дуб", ""]
    assert list(map(catalogue.point, range(4))) == [points[key] for key in "abcd"]
    assert "part of the point's name. Lines: 2." in warned(catalogue)


def test_far_point_is_not_moved_to_the_pair_beside_it(tmp_path):
    norths = [120_000, 121_000, 122_000, 123_000, 154_000]
    rows = [f"{n}  500000  {north}  500370.5  {north - 900}.5" for n, north in enumerate(norths)]
    rows[3:3] = [f"{n}  500100  123000  500470.5  122100.5" for n in range(5, 9)]
    (tmp_path / "c").write_text("\n".join(["St  E_TM  N_TM  Y_GK  X_GK", *rows]), "utf-8")
    catalogue = read_catalogue(str(tmp_path / "c"), Settings())
    assert catalogue.point(-1) == (154_000, 500_000)
    assert "more than one pair" in warned(catalogue)


@pytest.mark.parametrize(
    "title",
    ["WGS84 UTM 36N", "Каталог 2021 року, аркуш 3 з 12", "4", "Масштаб 1 500", "Об'єкт 15;2020;"],
)
@pytest.mark.parametrize("separator", [";", " "])
def test_title_with_numbers(title, separator, read):
    catalogue = read(title + " / 1;{a} / 2;{b} / 3;{c}", separator)
    assert catalogue.names == list("123")


@pytest.mark.parametrize("separator", [",", " "])
def test_station_blocks_between_points(read, separator):
    block = "SETUP SN 1000 / IH 1.550 / Orientation Station 7 / - - - - / "
    text = block + "1;{a};141.2 / 2;{b};141.3 / " + block + "3;{c};141.1 / 4;{d};140.9"
    catalogue = read(text, separator)
    assert catalogue.names == list("1234")
    assert "stations and settings: 1–3, 7–9" in said(catalogue.log)
    with pytest.raises(GeodesyError, match="Line 9 stands among"):
        read(text, ",", for_shapes=True)


def test_station_with_coordinates_is_suspect(tmp_path):
    text = "1,5571000.1,3342000.2\nStation: S1 5571010.000 3342010.000\n2,5571050.1,3342000.2"
    (tmp_path / "c").write_text(text, "utf-8")
    catalogue = read_catalogue(str(tmp_path / "c"), Settings())
    assert catalogue.names == ["1", "2"]
    assert catalogue.suspect_lines == [2]


@pytest.mark.parametrize(
    ("text", "repeats"),
    [
        ("1;{a};141.2 / 2;{b};141.3 / 3;{c};141.1 / 1;{a};141.2", [3]),
        ("1;{a};141.2 / 2;{b};141.3 / 3;{c};141.1 / 1;{a};", [3]),
        ("1;{a};141.2 / 2;{b};141.3 / 3;{c};141.1 / 1;{a};141.26", []),
        ("1;{a};141.2 / 2;{b};141.3 / 3;{c};141.1 / 5;{a};141.2", []),
        ("1;{a};141.2 / 2;{b};141.3 / 3;{c};141.1 / 1;{a};141.2 / 4;{d};140.9", []),
    ],
)
def test_only_a_repeat_that_adds_nothing_is_left_out(text, repeats, read):
    assert closing_repeats(read(text)) == repeats


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1;{a} / 2;{b} / 3;{c} /  / 4;{d} / 5;{e} / 6;{f}", "“Parcel 2”. Lines: 5."),
        (
            "1;A;{a} / 2;A;{b} / 3;A;{c} / 4;B;{d} / 5;B;{e} / 6;B;{f}",
            "Column 2 is taken for the parcels' names",
        ),
        ("1;{a};A / 2;{b};A / 3;{c};A / 4;{d};B / 5;{e};B / 6;{f};B", "Column 4 is not taken"),
        ("Сад;1;{a} / ;2;{b} / ;3;{c} / Сад;4;{d} / ;5;{e} / ;6;{f}", "label comes again"),
        (
            "№ з/п;Точка;X;Y / 1;1;{a} / ;2;{b} / ;3;{c} / 2;4;{d} / ;5;{e} / ;6;{f}",
            "is taken for the parcels' names",
        ),
        (
            "Лот 1 / 1;{a} / 2;{b} / 3;{c} / Лот 2 / 4;{d} / 5;{e} / 6;{f}",
            "“Лот 2” is taken to begin",
        ),
        ("1;701;{a} / 2;705;{b} / 3;710;{c}", "If they are in column 1"),
        ("1;{a} / 2;{b} / 3;{c} / Центр;{d}", "a centre or a mean"),
        ("Ділянка 1 / 1;{a} / 2;{b} / 3;{c} / Ділянка 2", "no points follow it"),
        ("1;{a};3 / 2;{b};3 / 3;{c};3", "is not taken for heights"),
        ("1;{a};141 / 2;{b};143 / 3;{c};140", "its numbers are whole"),
        ("№;X;Y;H землі;H труби / 1;{a};141.2;166.8 / 2;{b};141.3;166.9", "more than one height"),
    ],
)
def test_guesses_are_warned_of(text, words, read):
    assert words in warned(read(text, for_shapes=True))


def test_labels_in_the_middle_of_their_parcels_are_not_guessed_at(read):
    text = ";1;{a} / Пай 1;2;{b} / ;3;{c} / ;4;{d} / ;5;{d} / Пай 2;6;{c} / ;7;{e} / ;8;{f}"
    with pytest.raises(GeodesyError, match="neither the first nor the last"):
        read(text, for_shapes=True)


def test_header_cell_with_a_line_break_and_a_bare_page_number(read):
    header = '"№ / точки";"X, / м";Y / '
    catalogue = read(header + "1;{a} / 2;{b} / 2 / " + header + "3;{c}", for_shapes=True)
    assert (catalogue.names, catalogue.lines) == (list("123"), [4, 5, 10])


def test_table_ruled_under_dos(read):
    text = "┌──────────────┐ / │Точка;Х;У│ / │н1;{a}│ / │н2;{b}│ / └──────────────┘"
    assert read(text, "│", encoding="cp866").names == ["н1", "н2"]


@pytest.mark.parametrize(
    "pair",
    [
        '"5,571,000.25";"3,342,000.50"',
        "5.571.000,25;3.342.000,50",
        "5.57100025E+06;3.34200050E+06",
        "X=5571000.25;Y=3342000.50",
        "Y= 3342000.50 X= 5571000.25",
        "X 5571000.25 Y 3342000.50",
        "5571000,25, 3342000,50",
        "X=5571000.25, Y=3342000.50",
        "!5571000.25!3342000.50!",
    ],
)
def test_ways_to_write_a_pair(pair, tmp_path):
    (tmp_path / "c").write_text(f"{pair}\n{pair}", "utf-8")
    assert read_catalogue(str(tmp_path / "c"), Settings()).point(0) == POINTS["a"]


def test_every_row_and_column_has_its_role():
    catalogue = read_catalogue(str(CASES / "subheadings.csv"), Settings(for_shapes=True))
    others = {line: role for line, role in catalogue.row_roles().items() if role != RowRole.POINT}
    assert others == {
        1: RowRole.TITLE,
        2: RowRole.HEADER,
        3: RowRole.TEXT,
        9: RowRole.TOTAL,
        10: RowRole.TEXT,
        16: RowRole.BLANK,
    }
    assert sorted(catalogue.layout, key=catalogue.layout.get) == [
        ColumnRole.PARCEL,
        ColumnRole.NAME,
        ColumnRole.NORTH,
        ColumnRole.EAST,
        ColumnRole.AREA,
    ]


@pytest.mark.parametrize("row", ["5 {north} {east}", "5,{north},{east}", "{north};{east}"])
@pytest.mark.parametrize("at", [1, 3, 5])
def test_point_typed_in_another_way_is_no_remark(row, at, read, points):
    north, east = points["e"]
    lines = ["№;X;Y", "1;{a}", "2;{b}", "3;{c}", "4;{d}"]
    lines.insert(at, row.format(north=north, east=east))
    with pytest.raises(GeodesyError, match=f"Line {at + 1} "):
        read(" / ".join(lines))


def test_of_two_systems_under_a_header_the_one_that_fits_is_read(read, points):
    text = (
        "№;УСК-2000;;СК-63; / ;X;Y;X;Y / 1;5583000.00;6262000.00;{a} / 2;5583050.00;6262000.00;{b}"
    )
    catalogue = read(text, fits=lambda north, east: east < 6_000_000)
    assert catalogue.point(0) == points["a"]
    assert warned(catalogue) == ""
    assert "columns 2 and 3 are read" in warned(read(text))


def test_names_of_two_words_between_spaces(read):
    catalogue = read("ПП 12;{a} / Rp 12;{b} / 1;{c} / Кут паркану;{d}", " ")
    assert catalogue.names == ["ПП 12", "Rp 12", "1", "Кут паркану"]


def test_page_numbers_and_a_signature_are_no_points(read):
    text = RING.replace("/ 3;", "/ 2 / 3;") + " / Перевірив;15.05;20"
    assert read(text, for_shapes=True).names == list("12341")


def test_areas_of_other_things_are_not_the_parcels(read):
    catalogue = read(
        RING + " / Площа обмеження 0,01 га / у т.ч. під забудовою 0,02 га", for_shapes=True
    )
    assert stated_areas(catalogue) == []


@pytest.mark.parametrize("separator", [";", "\t", " "])
def test_area_that_is_included_in_another_is_passed_over(separator, read):
    text = RING + " / Площа 0,2 га / у т.ч. рілля 0,15 га / під будівлями 0,05 га"
    catalogue = read(text, separator, for_shapes=True)
    assert len(catalogue.parcels) == 1
    assert [area.size for area in stated_areas(catalogue)] == [0.2, 0.05]


def test_word_processors_minus_and_autocads_extract(file):
    catalogue = read_catalogue(str(file("Name,Position X,Position Y\na,–77.22,63.46")), Settings())
    assert catalogue.point(0) == (63.46, -77.22)


def test_minutes_behind_the_decimal_point_are_refused(file):
    with pytest.raises(GeodesyError, match="minutes and seconds stand after"):
        read_catalogue(str(file("B (dd.mmss);L (dd.mmss)\n50.1014;30.1759")), Settings(True))


def test_codes_with_no_names_and_a_closing_remark(read):
    text = "{a};141.2;стовп / {b};141.3;паркан / {c};141.1;дуб / {d};140.9;стовп / Ділянка в селі"
    catalogue = read(text, for_shapes=True)
    assert (catalogue.names, catalogue.codes[3], catalogue.parcels[0].name) == (
        [""] * 4,
        "стовп",
        "",
    )


@pytest.mark.parametrize("header", ["", "№;X;Y;Суміжна ділянка / "])
def test_neighbours_numbers_do_not_part_a_parcel(header, read, points):
    text = "1;{a};1234500000:01:002:0004 / 2;{b} / 3;{c};1234500000:01:002:0005 / 4;{d} / 1;{a}"
    assert rings(read(header + text, for_shapes=True), points) == [("", "abcd")]


def test_station_between_spaces_is_neither_a_point_nor_a_label(read):
    catalogue = read("Station: T1;{e} / 1;{a} / 2;{b} / Station: T2;{f} / 3;{c} / 4;{d}", " ")
    assert (catalogue.names, catalogue.parcels[0].name) == (list("1234"), "")
    assert catalogue.suspect_lines == [1, 4]
