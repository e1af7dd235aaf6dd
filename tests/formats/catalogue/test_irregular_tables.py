"""Tables that are not one full row for each point, and the names and contours of their parcels."""

import pytest
from osgeo import ogr

from readers import read_catalogue
from spheroid.formats.catalogue import ColumnRole, Order, Settings
from spheroid.geodesy import GeodesyError

OFFSETS = dict(zip("abcdef", [(0, 0), (50, 0), (50, 40), (0, 40), (50, 70), (0, 70)]))
RING = "1;{a} / 2;{b} / 3;{c} / 1;{a}"
OTHER_RING = "4;{d} / 5;{e} / 6;{f} / 4;{d}"
NUMBER = "3222486200:03:001:0007"
OTHER_NUMBER = "3222486200:03:001:0008"


@pytest.fixture(params=[(5_571_000.25, 3_342_000.5), (1000.25, 2000.5)], ids=["zone", "town"])
def points(request):
    north, east = request.param
    return {key: (north + x, east + y) for key, (x, y) in OFFSETS.items()}


@pytest.fixture
def read(file, points):
    """Lines are parted by " / ", and {a} is a point's two coordinates."""

    def read(text, separator=";", **settings):
        pairs = {key: f"{north:.2f};{east:.2f}" for key, (north, east) in points.items()}
        text = text.format(**pairs).replace(";", separator).replace(" / ", "\n")
        return read_catalogue(str(file(text)), Settings(**{"for_shapes": True, **settings}))

    return read


def letters(catalogue, points):
    """The points of each parcel, with a space between its rings."""
    by_point = {point: key for key, point in points.items()}
    return [
        " ".join("".join(by_point[catalogue.point(at)] for at in ring.points) for ring in own.rings)
        for own in catalogue.parcels
    ]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (f"Земельна ділянка П1 / №;X;Y / П1 (1) / {RING} / П1 (2) / {OTHER_RING}", "П1"),
        (f"Земельна ділянка П1 / №;X;Y / П1/1 / {RING} / П1/2 / {OTHER_RING}", "П1"),
        (f"Ділянка П1 / П1/1 (0,1 га) / {RING} / П1/2 (0,075 га) / {OTHER_RING}", "П1"),
        (f"№;X;Y / :ЗУ1(1) / {RING} / :ЗУ1(2) / {OTHER_RING}", ":ЗУ1"),
        (f"Ділянка 7 в с. Лісове / {RING} / Ділянка 7 (2) / {OTHER_RING}", "Ділянка 7"),
        (f"Участок ЗУ1 - для ИЖС / ЗУ1(3) / {RING} / ЗУ1(4) / {OTHER_RING}", "ЗУ1"),
        (f"Ділянка 5 / (1) / {RING} / (2) / {OTHER_RING}", "Ділянка 5"),
        (f"Ділянка 5 (1) / {RING} / Ділянка 5 (2) / {OTHER_RING}", "Ділянка 5"),
        (f"Ділянка 5, контур 1 / {RING} / Ділянка 5, контур 2 / {OTHER_RING}", "Ділянка 5"),
        (f"{NUMBER}(1) / 1;{{a}} / 2;{{b}} / 3;{{c}} / {NUMBER}(2) / {OTHER_RING}", NUMBER),
        (
            f"Участок 99:01:0000000:11:ЗУ1 / :11:ЗУ1(1) / {RING} / :11:ЗУ1(2) / {OTHER_RING}",
            "99:01:0000000:11:ЗУ1",
        ),
        (
            "Ділянка;№;X;Y / П1(1);1;{a} / ;2;{b} / ;3;{c} / П1(2);4;{d} / ;5;{e} / ;6;{f}",
            "П1",
        ),
    ],
)
def test_numbered_contours_are_one_parcel(text, name, read, points):
    catalogue = read(text)
    assert (letters(catalogue, points), catalogue.issues) == (["abc def"], [])
    assert (catalogue.parcels[0].name, catalogue.parcels[0].rings[1].is_labelled) == (name, True)


@pytest.mark.parametrize(
    "text",
    [f"№;X;Y / П1/1 / {RING} / П1/2 / {OTHER_RING}", f"Ділянка П1 / {RING} / П1/1 / {OTHER_RING}"],
    ids=["no parcel is named", "the parcel has points of its own"],
)
def test_name_alone_is_refused_with_remedies_that_work(text, read, points):
    with pytest.raises(GeodesyError, match=r"only a name: “П1/1”.* “Parcel П1/1”.* “Contour”"):
        read(text)
    assert letters(read(text.replace("П1/", "Parcel П1/")), points) == ["abc", "def"]
    assert letters(read(text.replace("П1/", "Contour ")), points) == ["abc def"]


def test_point_that_has_lost_its_coordinates_is_no_contour(read):
    with pytest.raises(GeodesyError, match="Line 2 may be a point"):
        read("Ділянка П1 / П1/1 / П1/2;{b} / П1/3;{c} / П1/4;{d}")


@pytest.mark.parametrize(
    ("first", "second", "names"),
    [
        ("П1 (1)", "П2 (1)", ["П1", "П2"]),
        ("П1 (1)", "П11 (1)", ["П1", "П11"]),
        ("Ділянка П1/1", "Ділянка П1/2", ["П1/1", "П1/2"]),
        ("Пай (1)", "Пай (2)", ["Пай (1)", "Пай (2)"]),
        ("Ділянка 1 для садівництва", "Ділянка 2 (0,1 га)", ["Ділянка 1", "Ділянка 2"]),
        ("Ділянка 1, рілля", "Ділянка 1, сад", ["Ділянка 1, рілля", "Ділянка 1, сад"]),
        (
            "Образуемый земельный участок :ЗУ1",
            "Образуемый земельный участок :ЗУ2",
            [":ЗУ1", ":ЗУ2"],
        ),
        (
            f"Каталог ділянки {NUMBER}:П1 / №;X;Y",
            f"Каталог ділянки {NUMBER}:П2 / №;X;Y",
            [f"{NUMBER}:П1", f"{NUMBER}:П2"],
        ),
        (f"Поділ ділянки {NUMBER} / Ділянка 1", "Ділянка 2", ["Ділянка 1", "Ділянка 2"]),
        (
            f"Поділ ділянки {NUMBER} / Ділянка 1",
            f"Кадастровий номер {OTHER_NUMBER} / Ділянка 2",
            ["Ділянка 1", "Ділянка 2"],
        ),
        (
            f"Ділянка 1 / Суміжники: / А-Б {NUMBER}",
            f"Ділянка 2 (частина {OTHER_NUMBER})",
            ["Ділянка 1", "Ділянка 2"],
        ),
        ("Ділянка 1, поле 2", "2 (1)", ["Ділянка 1, поле 2", "2"]),
        ("Масив 2 пай 15", "2 (1)", ["Масив 2 пай 15", "2"]),
        ("Ділянка 12 - 1", "Ділянка 7 В", ["Ділянка 12 - 1", "Ділянка 7 В"]),
        ("Ділянка 1-1", "Ділянка 1 (2)", ["Ділянка 1-1", "Ділянка 1"]),
        ("Пай 12 (101)", "Пай 12 (102)", ["Пай 12 (101)", "Пай 12 (102)"]),
        ("Масив 2 ділянка 5", "Ділянка 5 А", ["Масив 2 ділянка 5", "Ділянка 5 А"]),
        ("Ділянка 0,1 га для саду", "Пай 3", ["Ділянка 0,1 га для саду", "Пай 3"]),
    ],
)
def test_names_of_two_parcels(first, second, names, read):
    catalogue = read(f"{first} / {RING} / {second} / {OTHER_RING}")
    assert [parcel.name for parcel in catalogue.parcels] == names


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("Проектируемый участок 99:01:0000000:11:ЗУ1 / Зона 3", "99:01:0000000:11:ЗУ1"),
        ("Сведения о части 99:01:0000000:11/чзу2 участка", "99:01:0000000:11/чзу2"),
        (f"Вихідна ділянка {NUMBER} / Проектна ділянка {NUMBER}:П1", f"{NUMBER}:П1"),
        (f"Кадастровий номер: {NUMBER}, площа 0,1 га", NUMBER),
        (f"Каталог {NUMBER} / Суміжна ділянка 3222486200:03:001:0008", NUMBER),
        (f"Каталог {NUMBER} / Каталог 3222486200:03:001:0008", ""),
        (f"Суміжна ділянка {NUMBER}", ""),
        (f"Земельна ділянка на півдні села, кадастровий номер {NUMBER}", NUMBER),
        (f"{NUMBER} на півдні села", NUMBER),
        (f"Ділянка 1 / Місце розташування: на сході села, кадастровий номер {NUMBER}", NUMBER),
        ("Земельна ділянка П1 - 1000 кв.м", "П1"),
        (f"На півдні: {NUMBER}", ""),
        (f"Ділянка 1 / - на півночі ділянка {NUMBER}", "Ділянка 1"),
        (f"Межі ділянки: на півночі {NUMBER}", ""),
        (f"Суміжники: / А-Б {NUMBER}", ""),
    ],
)
def test_lone_parcel_takes_the_number_above_it(title, name, read):
    assert read(f"{title} / №;X;Y / {RING}").parcels[0].name == name


@pytest.mark.parametrize(
    "labels", [("5-1", "1 (1)"), ("(1)", "(2)"), ("Поле 3 пай 7", "Поле 4 пай 9")]
)
def test_labels_of_two_parcels_in_a_column(labels, read):
    rings = (
        f"{label};{ring}".replace(" / ", " / ;") for label, ring in zip(labels, (RING, OTHER_RING))
    )
    catalogue = read(" / ".join(["Ділянка;№;X;Y", *rings]))
    assert [own.name for own in catalogue.parcels] == [labels[0], labels[1].replace("1 (1)", "1")]


def test_merged_cell_of_a_parcel_leaves_short_rows(read, points):
    catalogue = read("Ділянка;№;X;Y / 1;1;{a} / 2;{b} / 3;{c} / 2;4;{d} / 5;{e} / 6;{f}", "\t")
    assert (letters(catalogue, points), catalogue.names) == (["abc", "def"], list("123456"))
    assert read("№ з/п;Назва;X;Y / 1;101;{a} / 2;102;{b} / 103;{c}").names == ["101", "102", "103"]


def test_short_row_with_a_word_is_no_corner(read):
    with pytest.raises(GeodesyError, match="Line 5 "):
        read("№;Назва;X;Y / 1;н1;{a} / 2;н2;{b} / 3;н3;{c} / Середнє;{d}")


@pytest.mark.parametrize("separator", [";", "\t"])
@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("1;{a} / {b} / 3;{c} / 4;{d}", ["1", "", "3", "4"]),
        ("№;X;Y / {a} / 2;{b} / 3;{c} / 4;{d}", ["", "2", "3", "4"]),
        ("н7;{a};141.2 / {b};141.3 / н9;{c};141.4 / н10;{d};141.5", ["н7", "", "н9", "н10"]),
        ("А;{a} / Б;{b} / В;{c} / Г;{d} / {a}", ["А", "Б", "В", "Г", ""]),
    ],
)
def test_row_with_no_name_fills_the_numbering_or_closes_the_ring(
    text, names, separator, read, points
):
    catalogue = read(text, separator)
    assert (letters(catalogue, points), catalogue.names) == (["abcd"], names)


@pytest.mark.parametrize("rest", ["", " / 4;{e} / 5;{f}"], ids=["last", "no number is skipped"])
def test_other_row_with_no_name_may_be_a_mean(rest, read):
    with pytest.raises(GeodesyError, match="Line 4 has coordinates but no point's name"):
        read("1;{a} / 2;{b} / 3;{c} / {d}" + rest)


@pytest.mark.parametrize("mark", [".", ","])
@pytest.mark.parametrize("height", [None, 141.25])
@pytest.mark.parametrize(
    ("north", "east", "metre"),
    [(1200.25, 800.5, 1), (12_000.25, 12_500.5, 1), (50.27, 30.21, 1e-5)],
)
def test_cells_on_their_own_lines_with_no_names(north, east, metre, height, mark, file):
    listed = [(north + x * metre, east + y * metre) for x, y in OFFSETS.values()]
    text = "\n".join(f"{value:.6f}" for point in listed for value in (*point, height) if value)
    catalogue = read_catalogue(str(file(text.replace(".", mark))), Settings(in_degrees=metre < 1))
    assert catalogue.north == pytest.approx([north for north, _ in listed], abs=1e-9)
    assert catalogue.east == pytest.approx([east for _, east in listed], abs=1e-9)
    assert [value for value in catalogue.heights if value > 0] == ([height] * 6 if height else [])


@pytest.mark.parametrize(
    "text",
    [
        "100.25 110.5 150.25 113.5 148.25 150.5 98.25 153.5",
        "1200.25 800.5 1250.25 1248.25 840.5 843.5 1198.25 870.5",
    ],
    ids=["X is like Y", "out of turn"],
)
def test_lone_numbers_that_do_not_take_turns_are_refused(text, file):
    with pytest.raises(GeodesyError, match="Each line has one number"):
        read_catalogue(str(file(text.replace(" ", "\n"))), Settings())


def test_table_of_words_below_the_points(read, points):
    words = "№ п/п;Метод определения координат;Значение / 1;Адрес участка;с. Лесное, 5 / 2;Категория;Земли"
    assert letters(read(f"№;X;Y / {RING} / {words}"), points) == ["abc"]
    with pytest.raises(GeodesyError, match="Line 6 "):
        read(f"№;X;Y / {RING} / 5;не определено;не определено")
    with pytest.raises(GeodesyError, match="Line 9 "):
        read(f"№;X;Y / {RING} / {words} / 5;#REF!;#REF!")


def test_cells_on_their_own_lines_with_decimal_commas_and_a_last_code_left_out(file, points):
    cells = ["№", "X", "Y", "Код"]
    for number, (north, east) in enumerate(points.values(), 1):
        cells += [str(number), f"{north:.2f}", f"{east:.2f}", "паркан"]
    for width in (3, 4):
        text = "\n".join(cell for at, cell in enumerate(cells[:-1]) if at % 4 < width)
        catalogue = read_catalogue(str(file(text.replace(".", ","))), Settings())
        assert (letters(catalogue, points), catalogue.names) == (["abcdef"], list("123456"))
        assert catalogue.codes == ["паркан" * (width == 4)] * 5 + [""]


@pytest.mark.parametrize("titles", [("X", "Y"), ("", "")])
def test_every_x_and_then_every_y_is_refused(titles, file, points):
    columns = zip(titles, zip(*list(points.values())[:4]))
    lines = [line for title, values in columns for line in (title, *map("{:.2f}".format, values))]
    with pytest.raises(GeodesyError, match="Each line has one number"):
        read_catalogue(str(file("\n".join(lines))), Settings())


def test_rows_serial_does_not_replace_numbers_that_start_again(read):
    rows = "1;А;1;{a} / 2;А;2;{b} / 3;А;3;{c} / 4;Б;1;{d} / 5;Б;2;{e} / 6;Б;3;{f}"
    assert read(f"№ п/п;Ділянка;№ точки;X;Y / {rows}").names == list("123123")


def test_one_small_number_for_every_point_is_no_height(read):
    catalogue = read("1;{a};0.10 / 2;{b};0.10 / 3;{c};0.10")
    assert (ColumnRole.HEIGHT not in catalogue.layout, list(catalogue.spare_columns)) == (True, [3])


def test_titles_that_a_gis_and_a_surveyor_both_write_leave_the_order_open(file):
    catalogue = read_catalogue(str(file("ID;X_COORD;Y_COORD\ng1;1000.25;2000.5")), Settings())
    assert (catalogue.point(0), catalogue.order) == ((1000.25, 2000.5), Order.UNKNOWN)


def test_number_below_a_ring_is_its_name_if_the_area_beside_it_is(read):
    text = f"{RING} / Кадастровий номер {NUMBER} / Площа {{}} м² / {OTHER_RING}"
    for area, names in ((1000, [NUMBER, ""]), (750, ["", NUMBER])):
        catalogue = read(text.replace("{}", str(area)))
        assert [parcel.name for parcel in catalogue.parcels] == names


def test_sheet_of_scratch_sums_is_no_rival(tmp_path):
    sums = [["", str(100.5 * n)] for n in range(1, 9)] + [["41200.5", "52300.5"]]
    corners = [["№", "X", "Y"], ["1", "1000.25", "2000.5"]]
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "book.xlsx"))
    for name, rows in (("sums", sums), ("corners", corners)):
        sheet = book.CreateLayer(name)
        for column in range(len(rows[0])):
            sheet.CreateField(ogr.FieldDefn(f"Field{column + 1}"))
        for cells in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for column, cell in enumerate(cells):
                feature[column] = cell
            sheet.CreateFeature(feature)
    del sheet, book
    assert read_catalogue(str(tmp_path / "book.xlsx"), Settings()).north == [1000.25]


@pytest.mark.parametrize("separator", [";", "\t", " | ", "   ", " ", ","])
@pytest.mark.parametrize("with_node", ["1", "14", "1234", "3"])
def test_optional_cell_may_be_left_out(with_node, separator, read, points):
    rows = [f"{n};{'в.12;' * (n in with_node)}{{{key}}}" for n, key in zip("12345", "abcef")]
    catalogue = read(" / ".join(["Номер;Вузол;X;Y", *rows]), separator)
    assert (letters(catalogue, points), catalogue.names) == (["abcef"], list("12345"))


def test_optional_cell_with_no_header_and_a_height_left_out(read, points):
    catalogue = read("1;в.12;{a};141.2;стовп / 2;{b};141.3;стовп / 3;{c};дуб / 4;{d};141.0;дуб")
    assert (letters(catalogue, points), catalogue.names) == (["abcd"], list("1234"))
    assert catalogue.codes == ["стовп", "стовп", "дуб", "дуб"]


@pytest.mark.parametrize("between", [" / ", " /  / "], ids=["single", "double"])
@pytest.mark.parametrize(
    ("header", "row", "height"),
    [
        ("Точка;X;Y", "{n};@", None),
        ("", "н{n};@", None),
        ("Каталог координат;№;X, м;Y, м;H, м", "{n};@;141.25", 141.25),
        ("", "{n};@;141.25;стовп", 141.25),
        ("№ з/п;Точка;X;Y", "1{n};{n};@", None),
    ],
)
def test_each_cell_on_a_line_of_its_own(header, row, height, between, read, points):
    rows = (row.format(n=n).replace("@", f"{{{key}}}") for n, key in enumerate("abcd", 1))
    catalogue = read(";".join([header, *rows]), between)
    assert letters(catalogue, points) == ["abcd"]
    assert [name[-1] for name in catalogue.names] == list("1234")
    assert [value for value in catalogue.heights if value > 0] == [height] * 4 * bool(height)


@pytest.mark.parametrize("form", ["{n} / {x} {y}", "{n} {x} / {y}", "т{n} / X={x} / Y={y}"])
def test_point_on_two_or_three_lines(form, read, points):
    rows = (
        form.format(n=n, x=f"{points[key][0]:.2f}", y=f"{points[key][1]:.2f}")
        for n, key in enumerate("abcd", 1)
    )
    catalogue = read(" / ".join(rows))
    assert letters(catalogue, points) == ["abcd"]
    assert [name[-1] for name in catalogue.names] == list("1234")


def test_parcels_and_areas_among_cells_on_their_own_lines(read, points):
    text = f"Ділянка 1;№;X;Y;{RING};Площа 0,1 га;Ділянка 2;№;X;Y;{OTHER_RING}"
    catalogue = read(text, " / ")
    assert letters(catalogue, points) == ["abc", "def"]
    assert [parcel.name for parcel in catalogue.parcels] == ["Ділянка 1", "Ділянка 2"]


@pytest.mark.parametrize("lost", ["3", "3;1050.25", "3;1O5O.25;2040.50", "3;5571050.25"])
def test_damaged_point_among_cells_on_their_own_lines(lost, read):
    with pytest.raises(GeodesyError, match=r"Line 1[0-2] may be a point"):
        read(f"№;X;Y;1;{{a}};2;{{b}};{lost};4;{{d}};5;{{e}};6;{{f}}", " / ")


@pytest.mark.parametrize("separator", [";", " "])
@pytest.mark.parametrize(
    "text",
    [
        "1;{a};4;{e} / 2;{b};5;{f} / 3;{c};6;{d}",
        "№;X;Y;№;X;Y / н1;{a};н5;{f} / н2;{b};н6;{d} / н3;{c};н1;{a} / н4;{e}",
        "1;{a};2;{b} / 3;{c};4;{e} / 5;{f};6;{d}",
        "1;{a};3;{c};5;{f} / 2;{b};4;{e};6;{d}",
        "1;{a};2;{b};3;{c};4;{e};5;{f};6;{d}",
    ],
)
def test_blocks_side_by_side_follow_the_points_numbers(text, separator, read, points):
    catalogue = read(text, separator)
    assert (letters(catalogue, points), catalogue.issues) == (["abcefd"], [])


@pytest.mark.parametrize(
    "text",
    ["1;{a};7;{d} / 2;{b};8;{e} / 3;{c};9;{f}", "1;{a};1;{d} / 2;{b};2;{e} / 3;{c};3;{f}"],
    ids=["a gap in the numbers", "the same numbers"],
)
def test_blocks_whose_order_is_not_shown_are_refused(text, read):
    with pytest.raises(GeodesyError, match="second pair"):
        read(text)


def test_two_systems_are_never_mixed(read, points):
    """The other system's numbers are like those that are read."""
    text = "№;N;E;X;Y / 1;{a};; / 2;{b};; / 3;;;{c} / 4;{d};;"
    catalogue = read(text, for_shapes=False)
    assert (letters(catalogue, points), catalogue.issues[0].lines) == (["abd"], [4])
    with pytest.raises(GeodesyError, match="Line 4 "):
        read(text)
    with pytest.raises(GeodesyError, match="Line 3 "):
        read(text.partition(" / ")[2])


def test_row_that_lacks_a_cell_of_its_second_pair_is_no_short_row(file):
    text = (
        "1;1000.25;1000.5;1001.25;1001.5\n2;1050.25;1000.5;1051.25\n3;1050.25;1040.5;1051.25;1041.5"
    )
    with pytest.raises(GeodesyError, match="Line 2 "):
        read_catalogue(str(file(text)), Settings(columns="name,-,-,x,y"))


def test_degrees_minutes_and_seconds_in_columns_with_no_header(file):
    text = "1;50;16;21.6;30;13;04.8;165.0\n2;50;16;25.2;30;13;08.4;165.2"
    catalogue = read_catalogue(str(file(text)), Settings(in_degrees=True))
    assert catalogue.point(0) == pytest.approx((50.272667, 30.218), abs=1e-6)
    assert (catalogue.names, catalogue.heights) == (["1", "2"], [165, 165.2])


@pytest.mark.parametrize("header", ["Eastings;Northings", "OSGBEast;OSGBNorth", "Este;Norte"])
def test_titles_in_words(header, file):
    catalogue = read_catalogue(str(file(f"ID;{header}\ng1;2000.5;1000.25")), Settings())
    assert (catalogue.point(0), catalogue.order) == ((1000.25, 2000.5), Order.STATED)


@pytest.mark.parametrize("header", ["POINT_X;POINT_Y", "xcoord;ycoord", "CENTROID_X;CENTROID_Y"])
def test_x_is_east_under_the_titles_of_a_gis(header, file):
    catalogue = read_catalogue(str(file(f"ID;{header}\ng1;2000.5;1000.25")), Settings())
    assert (catalogue.point(0), catalogue.order) == ((1000.25, 2000.5), Order.GIS)


@pytest.mark.parametrize(
    "text",
    [
        "3529696.346 2055833.154 4882426.319",
        "Пункт;X;Y;Z\nGLSV;3512888.95;2068979.88;4888903.21",
        "SYDN,-4648240.0,2560636.5,-3526319.0",
    ],
)
def test_geocentric_list_is_named(text, file):
    with pytest.raises(GeodesyError, match="geocentric"):
        read_catalogue(str(file(text)), Settings())


@pytest.mark.parametrize(
    ("titles", "lines"),
    [("dN (m);dE (m)", [[1]]), ("ΔX;ΔY", [[1]]), ("X;Y", []), ("Day;Depth", [])],
)
def test_increments_are_warned_of(titles, lines, file):
    text = f"Name;{titles}\nbase-1;-2410.996;7150.694\nbase-2;-2315.061;7020.181"
    catalogue = read_catalogue(str(file(text)), Settings())
    assert [list(issue.lines) for issue in catalogue.issues] == lines


def test_rhumbs_with_numbered_quadrants_are_named(file):
    text = "1,35,20,0,100.5\n2,54,40,0,40.25\n{},35,20,0,100.5\n4,54,40,10,40.25"
    with pytest.raises(GeodesyError, match="a quadrant's number"):
        read_catalogue(str(file(text.format(2))), Settings())
    assert read_catalogue(str(file(text.format(3))), Settings()).names == list("1234")


def test_plane_point_as_far_from_the_origin_as_the_earths_radius(file):
    catalogue = read_catalogue(str(file("1;5450000.10;3300000.20;150.1")), Settings())
    assert catalogue.heights == [150.1]
