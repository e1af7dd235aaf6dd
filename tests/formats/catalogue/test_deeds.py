"""Each deed is written from known corners, which are the expected result."""

import cmath
import math
import random

import pytest
from pytest import approx

from readers import read_catalogue
from spheroid.formats import InputFile
from spheroid.formats.catalogue import CatalogueFile, Placement, Settings, read_deed
from spheroid.geodesy import GeodesyError

FROM_ORIGIN = Settings(for_shapes=True, placement=Placement([(0, 0)]))
QUADRANTS = ["ПнСх ПдСх ПдЗх ПнЗх", "СВ ЮВ ЮЗ СЗ", "NE SE SW NW", "Пн-Сх Пд-Сх Пд-Зх Пн-Зх"]
# A 3-4-5 triangle's angle is 36°52′12″.
CORNERS = [(0, 0), (40, 30), (10, 70), (-20, 30)]
SIDES = "1-2;36°52′12″;50,00\n2-3;126°52′12″;50,00\n3-4;233°07′48″;50,00\n4-1;303°41′24″;36,06\n"


def corners_of(catalogue):
    return [complex(*point) for point in zip(catalogue.north, catalogue.east)]


def warnings_of(catalogue):
    return " ".join(issue.message.render() for issue in catalogue.issues)


def random_ring(generator):
    count = generator.randint(3, 9)
    size = generator.choice([15, 60, 400])
    turn = generator.choice([math.tau, -math.tau])
    phase = generator.random()
    angles = [turn * (phase + (k + generator.uniform(0, 0.45)) / count) for k in range(count)]
    radii = [size * generator.uniform(0.6, 1) for _ in angles]
    ring = [(r * math.cos(a), r * math.sin(a)) for r, a in zip(radii, angles)]
    return [(x - ring[0][0], y - ring[0][1]) for x, y in ring]


def direction_cells(form, quadrants, north, east):
    is_rhumb = "{q}" in form or "{ns}" in form
    radians = math.atan2(abs(east), abs(north)) if is_rhumb else math.atan2(east, north) % math.tau
    degrees = math.degrees(radians)
    unit = 1 if "{s" in form else 60
    d, rest = divmod(round(degrees * 3600 / unit) * unit, 3600)
    quadrant = {(1, 1): 0, (0, 1): 1, (0, 0): 2, (1, 0): 3}[north > 0, east > 0]
    values = {"d": d, "m": rest // 60, "s": rest % 60, "deg": degrees, "q": quadrants[quadrant]}
    return form.format(**values, ns="SN"[north > 0], ew="WE"[east > 0]).split("|")


def write_any_form(generator, ring, with_points=False):
    """Return a list of the ring's sides in a random form, and the names of its corners."""
    pick = generator.choice
    separator = pick(["\t", ";", ",", " | ", "   ", " "])
    mark = "." if separator == "," else pick(".,")
    form = pick(
        [
            *("{d}°{m:02}′{s:02}″", "{d}° {m:02}'", "{d}-{m:02}-{s:02}", "{d} {m:02} {s:02}"),
            *("{d}|{m}|{s}", "{d}|{m:02}", "{deg:.4f}", "{d} град. {m} хв."),
            *("{q} {d}°{m:02}′", "{q}: {d}°{m:02}'{s:02}\"", "{d}°{m:02}′ {q}", "{q}|{d}°{m:02}′"),
            *("{q}|{d}|{m}", "{q}|{d}|{m}|{s}", "{ns}{d}-{m:02}-{s:02}{ew}", "{ns}|{d}|{m}|{ew}"),
        ]
    )
    quadrants = pick(QUADRANTS).split()
    naming = pick(["{a}-{b}", "{a} – {b}", "{a}|{b}", "{a}", "{n}|{a}-{b}", ""])
    prefix = pick(["", "", "н"]) if naming else ""
    names = [f"{prefix}{number + 1}" for number in range(len(ring))]
    order = pick([1, -1])
    rows = []
    for at, ((x, y), (next_x, next_y)) in enumerate(zip(ring, ring[1:] + ring)):
        ends = naming.format(a=names[at], b=(names * 2)[at + 1], n=at + 1).split("|")
        direction = direction_cells(form, quadrants, next_x - x, next_y - y)
        length = f"{math.hypot(next_x - x, next_y - y):.2f}".replace(".", mark)
        direction = [cell.replace(".", mark) if "deg" in form else cell for cell in direction]
        first, second = [direction, [length]][::order]
        point = [f"{value + with_points:.2f}".replace(".", mark) for value in (x, y)]
        rows.append([*filter(None, ends), *(point if with_points else ()), *first, *second])
    if pick([0, 1]):
        angle, length = pick(
            [("Дирекційний кут", "Довжина, м"), ("Румб", "Мера линии"), ("Bearing", "Distance")]
        )
        first, second = [[angle] + [""] * form.count("|"), [length]][::order]
        ends = {0: ["№"] if naming else [], 1: ["Від", "До"]}[naming.count("|")]
        header = [*ends, *(["X", "Y"] if with_points else ()), *first, *second]
        if separator == ",":
            header = [title.split(",")[0] for title in header]
        rows.insert(0, header)
    lines = [separator.join(row) for row in rows]
    lines = pick([[], ["Державний акт серія ЯБ № 123456 від 12.03.1998", ""]]) + lines
    return "\n".join(lines + pick([[], ["Склав землевпорядник"]])), names if naming else None


def test_any_form_gives_its_corners_and_is_never_read_as_coordinates(file):
    generator = random.Random(26)
    for _ in range(300):
        ring = random_ring(generator)
        text, names = write_any_form(generator, ring)
        catalogue = read_catalogue(file(text), FROM_ORIGIN)
        perimeter = sum(map(math.dist, ring, ring[1:] + ring))
        rounding = 0.005 * len(ring) + perimeter * math.radians(0.5 / 60)
        assert corners_of(catalogue) == approx([complex(*p) for p in ring], abs=rounding), text
        assert catalogue.names == (names or [""] * len(ring)), text
        assert warnings_of(catalogue) == "", text
        with pytest.raises(GeodesyError, match="title deed"):
            read_catalogue(file(text), Settings())


def test_catalogue_with_columns_of_sides_is_no_deed(file):
    generator = random.Random(27)
    for _ in range(200):
        shift = generator.choice([120, 900, 5_500_000])
        text, _ = write_any_form(generator, random_ring(generator), with_points=shift)
        with pytest.raises(GeodesyError, match="clear “First corner”"):
            read_catalogue(file(text), FROM_ORIGIN)


@pytest.mark.parametrize(
    "text",
    [
        # The sides stand between the points.
        "№;Румб;Довжина\n1;;\n;ПнСх 36°52′12″;50\n2;;\n;ПдСх 53°07′48″;50\n3;;\n"
        ";ПдЗх 53°07′48″;50\n4;;\n;ПнЗх 56°18′36″;36,06\n1;;",
        "1\n36°52′12″ 50\n2\n126°52′12″ 50\n3\n233°07′48″ 50\n4\n303°41′24″ 36,06\n1",
        # Each row has the side that leads to its point.
        "1;;\n2;36°52′12″;50\n3;126°52′12″;50\n4;233°07′48″;50\n1;303°41′24″;36,06",
        # The first point, or the first row, comes again.
        "1;36°52′12″;50\n2;126°52′12″;50\n3;233°07′48″;50\n4;303°41′24″;36,06\n1;-;-",
        "1;36°52′12″;50\n2;126°52′12″;50\n3;233°07′48″;50\n4;303°41′24″;36,06\n1;36°52′12″;50",
        "від т.1 до т.2: ПнСх 36°52′12″ — 50,00 м\nвід т.2 до т.3: ПдСх 53°07′48″ — 50,00 м\n"
        "від т.3 до т.4: ПдЗх 53°07′48″ — 50,00 м\nвід т.4 до т.1: ПнЗх 56°18′36″ — 36,06 м",
        # A traverse's worksheet, in which only the last columns are missing.
        "№;Внутрішній кут;;Румб;;;;Довжина;Горизонтальне прокладення;Прирости координат;\n"
        ";°;′;назва;°;′;″;м;м;X;Y\n1;2;3;4;5;6;7;8;9;10;11\n"
        "1;86;49,2;ПнСх;36;52;12;50,04;50;40,00;30,00\n2;90;00;ПдСх;53;07;48;50,01;50;-30,00;40,00\n"
        "3;73;44,4;ПдЗх;53;07;48;50,02;50;-30,00;-40,00\n4;109;26,4;ПнЗх;56;18;36;36,1;36,06;"
        "20,00;-30,00\n"
        ";360;00;;;;;;186,06;0;0",
        "Лінія;Азимут;Румб;Довжина;Суміжник\n1-2;36°52′12″;СВ 36°52′12″;50;дорога\n"
        "2-3;126°52′12″;ЮВ 53°07′48″;50;пай 12\nАркуш 2\nЛінія;Азимут;Румб;Довжина;Суміжник\n"
        "3-4;233°07′48″;ЮЗ 53°07′48″;50;\n4-1;303°41′24″;СЗ 56°18′36″;36,06;ліс",
        "№;Азимут, гг.ммсс;S, м\n1;36.5212;50\n2;126.5212;50\n3;233.0748;50\n4;303.4124;36.06",
        SIDES + "Угіддя;Усього;Під будівлями\nрілля;0,15;0,01\nсадок;0,05;0,02\nдвір;0,01;0,01",
        SIDES.replace("2-3", "\nмежує з дорогою\n2-3"),
        "1. α=36°52′12″ d=50\n2. α=126°52′12″ d=50\n3. α=233°07′48″ d=50\n4. α=303°41′24″ d=36,06",
        SIDES.replace(";", " ").replace("\n", " по межі із землями сільської ради вздовж дороги\n"),
        "Точка  Дир. кут  Довжина  X  Y\n" + SIDES.replace(";", "  "),
        "Точка;Дир. кут;Довжина;X;Y\n" + SIDES.replace("\n", ";0,00;0,00\n", 1),
        "Лінія;Азимут;Довжина (гориз.)\n" + SIDES + "межує з футбольним полем",
        "Ділянка 7\n"
        + SIDES
        + "Периметр 186,06 м\nПлоща 0,2100 га\nВід 1 до 2 землі сільської ради",
    ],
)
def test_layouts(file, text):
    catalogue = read_catalogue(file(text), FROM_ORIGIN)
    assert corners_of(catalogue) == approx([complex(*point) for point in CORNERS], abs=0.001)
    assert catalogue.names == ["1", "2", "3", "4"]
    assert warnings_of(catalogue) == ""
    assert len(catalogue.row_roles()) == len(text.split("\n"))


def named_sides(header, row, names):
    """Return the sides of `CORNERS`. `row` is a template for a row's number, name and measures."""
    measures = [line.split(";", 1)[1] for line in SIDES.splitlines()]
    rows = enumerate(zip(names, measures), 1)
    lines = [row.format(number=at, name=name, side=side) for at, (name, side) in rows]
    return "\n".join([header, *lines])


@pytest.mark.parametrize("separator", [";", " "])
@pytest.mark.parametrize(
    ("title", "names"),
    [
        *((title, "2341") for title in ("На точку", "До точки", "На т.", "До", "К точке")),
        *((title, "2341") for title in ("To", "to_pt", "Кінцева точка", "End point")),
        *((title, "2341") for title in ("Точка візування", "Точка визирования")),
        *((title, "2341") for title in ("На поворотну точку", "До межового знака", "На №")),
        *((title, "2341") for title in ("Кінець сторони", "Наступна", "Точка (до)", "To point ID")),
        *((title, "1234") for title in ("№ поворотної точки", "Початок сторони", "№ з/п")),
        *((title, "1234") for title in ("Від точки", "From", "№ точки на плані", "Початок")),
    ],
)
def test_lone_name_is_of_the_end_that_its_title_says(file, title, names, separator):
    text = named_sides(f"{title};Напрямок на точку;Довжина", "{name};{side}", names)
    catalogue = read_catalogue(file(text.replace(";", separator)), FROM_ORIGIN)
    assert corners_of(catalogue) == approx([complex(*point) for point in CORNERS], abs=0.001)
    assert (catalogue.names, warnings_of(catalogue)) == (list("1234"), "")


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("№;На точку;Азимут;Довжина", "{number};н{name};{side}"),
        ("№;Азимут;Довжина;На точку", "{number};{side};н{name}"),
        ("До точки;Від точки;Азимут;Довжина", "н{name};н{number};{side}"),
        ("Від;Азимут;Довжина;До", "н{number};{side};н{name}"),
        ("На точку;Азимут;Довжина\nн1;;", "н{name};{side}"),
        ("", "до точки;н{name};{side}"),
    ],
)
def test_names_of_ends_among_other_columns(file, header, row):
    catalogue = read_catalogue(file(named_sides(header, row, "2341")), FROM_ORIGIN)
    assert (catalogue.names, warnings_of(catalogue)) == (["н1", "н2", "н3", "н4"], "")


@pytest.mark.parametrize("separator", [";", " "])
@pytest.mark.parametrize(
    "title",
    [
        "З точки на наступну",
        "С точки на следующую",
        "Номери точок (до наступної точки)",
        "№ точки На наступну точку:",
        "Point (to next)",
        "Corner to corner",
        "Кінці ліній",
    ],
)
def test_title_that_only_mentions_the_next_point_is_of_starts(file, title, separator):
    text = named_sides(f"{title};Азимут;Довжина", "{name};{side}", "1234")
    assert read_catalogue(file(text.replace(";", separator)), FROM_ORIGIN).names == list("1234")


@pytest.mark.parametrize("title", ["Прилягає до", "Суміжник до точки", "До"])
def test_neighbours_do_not_name_the_corners(file, title):
    neighbours = ["лісу", "річки", "дороги", "саду"]
    text = named_sides(f"№;Азимут;Довжина;{title}", "{number};{side};{name}", neighbours)
    assert read_catalogue(file(text), FROM_ORIGIN).names == list("1234")


@pytest.mark.parametrize(
    ("title", "names", "words"),
    [("Напрямок на точку", "2341", "sides' ends"), ("Точка", "1234", "sides' starts")],
)
def test_log_says_which_end_a_lone_name_is_taken_for(file, title, names, words):
    text = named_sides(f"{title};Дирекційний кут;Довжина", "{name};{side}", names)
    catalogue = read_catalogue(file(text), FROM_ORIGIN)
    assert (catalogue.names, warnings_of(catalogue)) == (list("1234"), "")
    assert f"column 1 are taken for the {words}" in " ".join(m.render() for m in catalogue.log)


def test_whole_degrees_beside_rhumbs_are_no_names(file):
    rows = ["1;30;ПнСх 30°;40", "2;120;ПдСх 60°;50", "3;210;ПдЗх 30°;40", "4;300;ПнЗх 60°;50"]
    text = "\n".join(["№;Напрямок на точку;Румб;Довжина", *rows])
    assert read_catalogue(file(text), FROM_ORIGIN).names == list("1234")


def test_letters_may_name_the_ends(file):
    text = named_sides("На точку;Азимут;Довжина", "{name};{side}", "БВГА")
    assert read_catalogue(file(text), FROM_ORIGIN).names == list("АБВГ")


def test_words_name_the_ends_if_nothing_else_names_the_corners(file):
    text = named_sides("На точку;Азимут;Довжина", "{name};{side}", ["Дуб", "Стовп", "Яр", "Міст"])
    assert read_catalogue(file(text), FROM_ORIGIN).names == ["Міст", "Дуб", "Стовп", "Яр"]


def test_each_ring_has_its_own_last_end_for_its_first_corner(file):
    first = named_sides("На точку;Азимут;Довжина", "{name};{side}", "2341")
    second = named_sides("Ділянка 2", "{name};{side}", "6785")
    settings = Settings(placement=Placement([(0, 0), (100, 100)]))
    assert read_catalogue(file(f"{first}\n{second}"), settings).names == list("12345678")


def write_sides(header, row, ring):
    """Return a ring's sides. `row` gives the measures' cells from a bearing and a length."""
    points = [complex(*point) for point in ring]
    sides = [end - start for start, end in zip(points, points[1:] + points)]
    rows = [row(math.degrees(cmath.phase(side)), abs(side)) for side in sides]
    return "\n".join([header, *(f"{at};{text}" for at, text in enumerate(rows, 1))])


def to_minutes(degrees, form="{}°{:02}′"):
    return form.format(*divmod(round(degrees % 360 * 60), 60))


def is_on(catalogue, ring):
    rounding = 0.005 * len(ring) + sum(map(math.dist, ring, ring[1:] + ring)) * math.radians(
        1 / 120
    )
    return corners_of(catalogue) == approx([complex(*point) for point in ring], abs=rounding)


@pytest.mark.parametrize(
    ("titles", "cells", "is_doubtful"),
    [
        ("Зворотний азимут;Прямий азимут;Довжина", "{reverse};{bearing};{length}", False),
        ("Азимут;Дирекційний кут;Довжина", "{turned};{bearing};{length}", False),
        ("Азимут;Виміряна довжина;Приведена довжина", "{bearing};{longer};{length}", False),
        ("Азимут;Довжина на плані, мм;Довжина, м", "{bearing};{longer};{length}", False),
        ("Азимут;Напрямок;Довжина", "{bearing};{turned};{length}", True),
        ("Азимут;Довжина;Відстань", "{bearing};{length};{longer}", True),
    ],
)
def test_two_columns_are_told_apart_by_title_or_named(file, titles, cells, is_doubtful):
    def row(bearing, length):
        turns = {"bearing": 0, "turned": 2, "reverse": 180}
        angles = {name: to_minutes(bearing + turn) for name, turn in turns.items()}
        return cells.format(**angles, length=f"{length:.2f}", longer=f"{length * 1.02:.2f}")

    generator = random.Random(29)
    for ring in (random_ring(generator) for _ in range(10)):
        text = write_sides(f"№;{titles}", row, ring)
        catalogue = read_catalogue(file(text), FROM_ORIGIN)
        assert is_on(catalogue, ring), text
        assert len(catalogue.issues) == int(is_doubtful), text
        assert ("possible too" in warnings_of(catalogue)) == is_doubtful


def test_minutes_after_the_point_are_never_misread_in_silence(file):
    def row(bearing, length):
        return f"{to_minutes(bearing, '{}.{:02}')};{length:.2f}"

    generator = random.Random(30)
    for ring in (random_ring(generator) for _ in range(30)):
        text = write_sides("№;Азимут;Довжина", row, ring)
        catalogue = read_catalogue(file(text), FROM_ORIGIN)
        assert is_on(catalogue, ring) or "may be minutes" in warnings_of(catalogue), text
        titled = read_catalogue(file(text.replace("Азимут", "Азимут (град.мин)")), FROM_ORIGIN)
        assert is_on(titled, ring), text
        assert warnings_of(titled) == ""


def test_minutes_after_the_point_are_guessed_aloud(file):
    text = "Азимут;Довжина\n12.40;64.18\n98.55;38.53\n155.30;29.74\n197.55;41.26\n280.35;52.67"
    catalogue = read_catalogue(file(text), FROM_ORIGIN)
    assert corners_of(catalogue)[2] == approx(56.65 + 52.13j, abs=0.02)
    assert "12.40 is 12°40′00″" in warnings_of(catalogue)


RECTANGLE = "Азимут;Довжина\n47.50;400\n137.50;100\n227.50;400\n317.50;100"
OPEN = "1-2;36°49′;50\n2-3;70°00′;50\n3-4;73°44′;50"
SPOILT = SIDES.replace("126°52′12″;50,00", "126°52′12″;59,00")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (RECTANGLE, "may be minutes"),
        (RECTANGLE.replace("Азимут", "Азимут (decimal)"), ""),
        ("Лінія;Зворотний азимут;Довжина\n" + SIDES, "turned by 180°"),
        ("Міри ліній у сажнях\n" + SIDES, "speaks of “сажнях”"),
        ("Лінія;Дир. кут (гр,мм);Довжина\n" + SIDES, ""),
        ("Line;Bearing;Distance (HD)\n" + SIDES, ""),
        ("Лінія;Азимут;Довжина лінії (пм)\n" + SIDES, ""),
        (SIDES + "Lengths are in feet", "speaks of “feet”"),
        ("Лінія;Азимут;Довжина, с.\n" + SIDES, "speaks of “с”"),
        ("Лінія;Азимут;Довжина, м\n" + SIDES + "На старому плані міри були в сажнях", ""),
        ("Лінія;Кут;Довжина\n" + OPEN, "no ring confirms"),
        ("Лінія;Румб;Довжина\n" + OPEN, "no ring confirms"),
        ("Лінія;Азимут;Довжина\n" + OPEN, ""),
        (SPOILT.replace("4-1", "4-5"), "a length of about 50.00 m on line 2"),
        (SPOILT.replace("1-2", "A-2").replace("4-1", "4-А"), "have a misclosure of"),
        (
            "Лінія;Азимут;Довжина;X;Y\n" + SIDES.replace("\n", ";100,5;0,5\n", 1),
            "Check “First corner”",
        ),
    ],
)
def test_doubts(file, text, words):
    warnings = warnings_of(read_catalogue(file(text), Settings(placement=Placement([(0, 0)]))))
    assert words in warnings if words else warnings == ""


@pytest.mark.parametrize(
    "text",
    [
        "1-2;12.66;64.18\n2-3;98.92;47.53\n3-4;155.50;38.74\n4-5;197.90;41.26\n5-1;280.58;52.67",
        "Лінія;Дир. кут;Довжина;X;Y\n" + SPOILT.replace("\n", ";5562300,00;3351200,00\n", 1),
    ],
)
def test_spoilt_deed_asks_for_its_first_corner(file, text):
    with pytest.raises(GeodesyError, match="Type the X and Y of its first point"):
        read_catalogue(file(text), Settings())


def test_rings_with_no_heading_are_parted_where_they_close(file):
    text = "1;0°;10\n2;90°;10\n3;180°;10\n4;270°;10\n\n5;180°;20\n6;270°;15\n7;36°52′12″;25"
    catalogue = read_catalogue(file(text), Settings(placement=Placement([(0, 0), (100, 100)])))
    assert corners_of(catalogue)[3:] == approx([10j, 100 + 100j, 80 + 100j, 80 + 85j])
    with pytest.raises(GeodesyError, match="Boundaries in the file: 2"):
        read_catalogue(file(text), FROM_ORIGIN)


def test_ring_with_a_narrow_neck_at_its_first_corner(file):
    def row(bearing, length):
        return f"{bearing % 360:.4f}°;{length:.2f}"

    ring = [(0, 0), (100, -50), (200, 0), (100, 50), (0, 0.2), (-100, 50), (-200, 0), (-100, -50)]
    text = write_sides("№;Азимут, десяткові;Довжина", row, ring)
    catalogue = read_catalogue(file(text), FROM_ORIGIN)
    assert corners_of(catalogue) == approx([complex(*point) for point in ring], abs=0.02)
    assert [issue.lines for issue in catalogue.issues] == [[6]]
    assert "narrow neck" in warnings_of(catalogue)

    closed_by_name = read_catalogue(file(text + "\n1;;"), FROM_ORIGIN)
    assert (corners_of(closed_by_name), closed_by_name.issues) == (corners_of(catalogue), [])
    two_rings = read_catalogue(file(text), Settings(placement=Placement([(0, 0), (500, 500)])))
    assert corners_of(two_rings)[4] == 500 + 500j


def test_bare_numbers_with_two_blunders_are_sides_if_a_first_corner_is_given(file):
    text = "1;36.8699;50\n2;126.8699;50\n3;233.1301;70\n4;283.6901;56.06"
    catalogue = read_catalogue(file(text), FROM_ORIGIN)
    assert corners_of(catalogue)[:3] == approx([0, 40 + 30j, 10 + 70j], abs=0.001)
    assert "column 2 is read as bearings and column 3 as lengths" in warnings_of(catalogue)
    assert "No single wrong length or bearing" in warnings_of(catalogue)
    with pytest.raises(GeodesyError, match="clear “First corner”"):
        read_catalogue(file(text + "\n5;410.5;60"), FROM_ORIGIN)  # which is no bearing


def test_titled_column_with_no_angles_is_named(file):
    text = "Лінія;Дир. кут;Довжина\n1-2;36.52.12;50\n2-3;126.52.12;50\n3-4;233.07.48;50"
    with pytest.raises(GeodesyError, match=r"Line 2: “36\.52\.12” is not an angle"):
        read_catalogue(file(text), FROM_ORIGIN)


def test_coordinates_that_are_a_spoilt_ring_by_chance_are_read(file):
    text = "1;282.65;310.60\n2;142.20;314.65\n3;54.72;134.34\n4;274.70;102.34"
    catalogue = read_catalogue(file(text), Settings())
    assert catalogue.north == [282.65, 142.20, 54.72, 274.70]
    assert "may be the bearings and lengths" in warnings_of(catalogue)


@pytest.mark.parametrize(
    "text",
    [
        "1;120,5;80,3\n2;160,5;110,3\n3;130,5;150,3\n4;100,5;110,3",
        "1;0;50\n2;90;50\n3;180;50\n4;270;50",
        "1;2;120,5;80,3\n2;3;160,5;110,3\n3;4;130,5;150,3\n4;5;100,5;110,3",
        "1;100;100;36°52′12″;50\n2;140;130;126°52′12″;50\n3;110;170;233°07′48″;50\n4;80;130;303°41′24″;36,06",
        "1;100,5;100,5\n2;140,5;130,5\n3;110,5;170,5\n4;80,5;130,5\nСторона;Дирекційний кут;Довжина\n"
        + SIDES,
        "№;X;Y;Дир. кут;Довжина\n1;100;100;;\n;;;36°52′12″;50\n2;140;130;;\n;;;126°52′12″;50\n"
        "3;110;170;;\n;;;233°07′48″;50\n4;80;130;;\n;;;303°41′24″;36,06",
        "1;50°16′21″;30°13′05″;150,2\n2;50°16′25″;30°13′09″;151,2\n3;50°16′20″;30°13′15″;149,7",
        "1 50°16′21″ N 30°13′05″ E 150.2\n2 50°16′25″ N 30°13′09″ E 151.2\n3 50°16′20″ N 30°13′15″ E 149.7",
        "name;lat;lon;azimuth;distance\nA;50.27;30.21;36.5;500\nB;50.28;30.22;136.5;700",
        "Пункт;X;Y;Азимут;Відстань\nпп1;5562300.12;3351200.35;36°52′;50\n;;;136°52′;150",
        "N 50.27 E 30.21\nN 50.28 E 30.22\nN 50.26 E 30.23",
        "1;50;16;21,5;30;13;5,2\n2;50;16;25,5;30;13;9,2\n3;50;16;20,1;30;13;15,7",
    ],
)
def test_coordinates_are_no_deed(file, text):
    assert read_deed(CatalogueFile(InputFile(file(text)), ""), Settings()) is None


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("126°52′12″;50,00", "126°52′12″;5О,00", "Line 2 may be a side"),
        ("126°52′12″;50,00", "126°52′12″;", "Line 2 may be a side"),
        ("126°52′12″", "", "Line 2 may be a side"),
        ("126°52′12″", "426°52′12″", "Line 2 may be a side"),
        ("126°52′12″", "126°72′12″", "Line 2: In “126°72′12″” the minutes"),
        ("36°52′12″", "36°52′1Z″", "Line 1: “36°52′1Z″” is not an angle"),
        ("36,06", "-36,06", "Line 4 may be a side"),
        ("3-4;233°07′48″;50,00", "3-4 233°07′48″ 50,00", "Line 3 may be a side"),
        ("2-3;126°52′12″;50,00\n", "", "line 2 starts at 3, but the one above ends at 2"),
        ("1-2;", "Рп1-1;10°;20\n1-2;", "returns to 1, which is not the first point"),
        ("1-2;", "Лінія;Румб;Довжина, саж.\n1-2;", "in “саж”"),
        ("1-2;", "Лінія;Румб;Довжина, см\n1-2;", "in “см”"),
        ("1-2;", "Line;Bearing;Length (yards)\n1-2;", "in “yards”"),
        ("36,06\n", "36,06\n" + SIDES, "Boundaries in the file: 2, from lines 1, 5"),
    ],
)
def test_refused(file, old, new, words):
    with pytest.raises(GeodesyError, match=words):
        read_catalogue(file(SIDES.replace(old, new, 1)), FROM_ORIGIN)


@pytest.mark.parametrize(
    "text",
    [
        "1-2 36 52 59.00\n2-3 126 52 50.00\n3-4 233 08 50.00\n4-1 303 41 36.06",  # with a blunder
        "Лінія;Дирекційний кут;Довжина\n1-2;36,87;50\n2-3;126,87;50",
        "1 Пн 0°00′ 100\n2 ПнСх 89°00′ 50\n3 ПдЗх 0°00′ 100,87\n4 Зх 90°00′ 49,99",
    ],
)
def test_faint_deeds_are_not_read_as_coordinates(file, text):
    with pytest.raises(GeodesyError, match="title deed"):
        read_catalogue(file(text), Settings())


def test_lost_first_side_is_warned_of(file):
    catalogue = read_catalogue(file(SIDES.split("\n", 1)[1]), FROM_ORIGIN)
    assert "end 50.0" in warnings_of(catalogue)


@pytest.mark.parametrize("title", ["Внутрішній кут", "Правий кут", "Угол левый"])
def test_angles_at_the_corners_are_no_bearings(file, title):
    text = f"№;{title};Довжина\n1;86°49′;50\n2;90°00′;50\n3;73°44′;50\n4;109°27′;36,06"
    with pytest.raises(GeodesyError, match="Angles at the corners"):
        read_catalogue(file(text), FROM_ORIGIN)


@pytest.mark.parametrize(
    ("old", "new", "words", "lines"),
    [
        ("126°52′12″;50,00", "126°52′12″;59,00", "a length of about 50.00 m on line 2", [2]),
        ("233°07′48″", "223°07′48″", "a bearing of about 233°0", [3]),
        ("233°07′48″;50,00", "213°07′48″;70,00", "No single wrong length or bearing", [4]),
    ],
)
def test_blunder(file, old, new, words, lines):
    (issue,) = read_catalogue(file(SIDES.replace(old, new)), FROM_ORIGIN).issues
    assert words in issue.message.render()
    assert issue.lines == lines


def test_no_damaged_line_moves_a_corner_in_silence(file):
    generator = random.Random(28)
    quiet = 0
    for _ in range(300):
        ring = random_ring(generator)
        text, _ = write_any_form(generator, ring)
        at = generator.choice([at for at, character in enumerate(text) if character.isdigit()])
        text = text[:at] + generator.choice(["", "7", "O", " ", "\n", ";"]) + text[at + 1 :]
        try:
            catalogue = read_catalogue(file(text), FROM_ORIGIN)
        except GeodesyError:
            continue
        if not catalogue.issues:
            allowed = 0.25 + sum(map(math.dist, ring, ring[1:] + ring)) / 800
            assert corners_of(catalogue) == approx([complex(*p) for p in ring], abs=allowed), text
            quiet += 1
    assert quiet > 30  # damage to a title or to seconds does no harm
