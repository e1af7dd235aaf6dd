"""Tables of shares as offices keep them: read rightly, or refused with the cause."""

import pytest
from divisions import box, field, placed
from qgis.core import QgsVectorLayer

from support import make_layer, polygon, refused, run

SQUARE = box(0, 0, 500, 500)


def divided(*rows, name="who"):
    """From rows of a number, a name, hectares and a note."""
    columns = dict(zip(("n", "who", "ha", "note"), map(list, zip(*rows))))
    table = make_layer("None", "", [None] * len(rows), **columns)
    fields = {"SHARE_NAME_FIELD": name, "SHARE_AREA_FIELD": "ha"}
    return run("divideparcel", field(SQUARE), SHARES=table, SHARE_UNIT=1, **fields)


def hectares(outcome):
    return [area / 10_000 for area in outcome.column("area_want")[:-1]]


@pytest.fixture
def csv(tmp_path):
    def csv(text, area_field):
        path = tmp_path / "паї.csv"
        path.write_text(text, "utf-8")
        return {"SHARES": path, "SHARE_AREA_FIELD": area_field, "SHARE_UNIT": 1}

    return csv


@pytest.mark.parametrize("name", ["who", "n", ""])
@pytest.mark.parametrize(
    "note", ["разом з дружиною", "Разом", "всього 2 власники", "разом по заповіту", "Total"]
)
def test_note_makes_no_total(note, name):
    """Each noted row is even the sum of those above it."""
    rows = [("1", "Іван", "1,5", ""), ("2", "Ольга", "1,5", note), ("3", "Петро", "3", note)]
    outcome = divided(*rows, ("4", "Ганна", "1", ""), name=name)
    assert hectares(outcome) == [1.5, 1.5, 3, 1]
    assert not outcome.warnings


@pytest.mark.parametrize("name", ["Total Agro", "Разом, ТОВ", "Сума О. І.", "Разом з дружиною"])
def test_name_that_begins_like_a_total_is_a_share(name):
    outcome = divided(("1", "Іван", "2", ""), ("2", name, "2", ""), ("3", name, "1", ""))
    assert hectares(outcome) == [2, 2, 1]
    assert not outcome.warnings


@pytest.mark.parametrize(
    ("number", "name"),
    [
        ("", "Разом:"),
        ("Разом", ""),
        ("Всього", "х"),
        ("Всього", "2 паї"),
        ("", "Всього паїв"),
        ("", "Загальна площа"),
        ("", "ВСЬОГО ПАЇВ: 2"),
        ("", "Всього, у т.ч.:"),
        ("", "Проміжний підсумок"),
        ("Разом", "по полю 3"),
    ],
)
def test_total_is_left_out_and_named(number, name):
    outcome = divided(
        ("1", "Іван", "1,5", ""), ("2", "Ольга", "2,4", ""), (number, name, "3,9", "")
    )
    assert hectares(outcome) == [1.5, 2.4]
    assert f"left out: “{number or name}”" in outcome.log
    assert not outcome.warnings


def test_titles_that_qgis_gives_as_a_row():
    outcome = divided(("№", "ПІБ", "Площа, га", ""), ("1", "А", "1,5", ""), ("2", "Б", "2", ""))
    assert hectares(outcome) == [1.5, 2]
    assert "taken for the table's heading, and get no land: ПІБ" in outcome.warnings


IVAN = ("1", "Іван", "1,5", "")
OLHA = ("2", "Ольга", "2,4", "")
PETRO = ("3", "Петро", "1,2", "")
HANNA = ("4", "Ганна", "0,7", "")


@pytest.mark.parametrize("label", ["Разом", "Всього паїв", "Загальна площа", "Subtotal"])
@pytest.mark.parametrize("subtotal", ["3,9", "3,9001", "3,8999", ""])
def test_subtotals_get_no_land(label, subtotal):
    totals = [("", label, area, "") for area in (subtotal, "1,9", "5,8")]
    outcome = divided(IVAN, OLHA, totals[0], PETRO, HANNA, *totals[1:])
    assert hectares(outcome) == [1.5, 2.4, 1.2, 0.7]
    assert not outcome.warnings


def test_totals_that_stand_above_their_rows_get_no_land():
    totals = [("", "Всього паїв", area, "") for area in ("5,8", "3,9", "1,9")]
    outcome = divided(*totals[:2], IVAN, OLHA, totals[2], PETRO, HANNA)
    assert hectares(outcome) == [1.5, 2.4, 1.2, 0.7]
    assert not outcome.warnings


def test_wrong_subtotal_is_compared_with_its_own_rows():
    outcome = divided(IVAN, OLHA, ("", "Разом", "3,9", ""), PETRO, HANNA, ("", "Разом", "2", ""))
    assert "Row 6, “Разом”, gives a total of 20000 m², but its rows add up to 19000" in (
        outcome.warnings
    )


@pytest.mark.parametrize("index", [0, 2])
@pytest.mark.parametrize("area", ["3,9", "3,91", ""])
@pytest.mark.parametrize("label", ["Разом з дорогами", "Сума", "всього 2 власники"])
def test_doubtful_total_is_left_out_with_a_warning(label, area, index):
    rows = [IVAN, OLHA]
    rows.insert(index, ("", label, area, ""))
    outcome = divided(*rows)
    assert hectares(outcome) == [1.5, 2.4]
    assert f"Row {index + 1}, “{label}”, is taken for a total" in outcome.warnings


@pytest.mark.parametrize("name", ["Сума О. І.", "СУМА ОЛЬГА", "Total Agro", "Разом, ТОВ"])
def test_owner_keeps_a_share_that_is_the_sum_of_others(name):
    outcome = divided(IVAN, OLHA, ("3", name, "3,9", ""), HANNA)
    assert hectares(outcome) == [1.5, 2.4, 3.9, 0.7]
    assert f"Row 3, “{name}”, is the sum" in outcome.warnings


@pytest.mark.parametrize("name", ["who", "n", ""])
@pytest.mark.parametrize("note", ["всього 2 власники", "Разом"])
def test_note_of_a_row_with_no_owner_makes_no_total(note, name):
    assert hectares(divided(IVAN, OLHA, ("3", "", "3,9", note), name=name)) == [1.5, 2.4, 3.9]


@pytest.mark.parametrize("note", ["всього 2 власники", "Разом"])
def test_note_before_the_owner_makes_no_total(note):
    rows = [("", "Іван", "1,5", ""), ("", "Ольга", "2,4", ""), (note, "Петро", "3,9", "")]
    assert hectares(divided(*rows)) == [1.5, 2.4, 3.9]


@pytest.mark.parametrize(("number", "name"), [("", ""), ("", "Поле 1"), ("9", "Масив")])
@pytest.mark.parametrize("index", [0, 2])
def test_total_with_no_label_is_warned_of(number, name, index):
    rows = [IVAN, OLHA, ("", "Разом", "", ""), PETRO, HANNA]
    rows.insert(index, (number, name, "3,9", ""))
    assert f"Row {index + 1}, " in divided(*rows).warnings


@pytest.mark.parametrize("name", ["who", ""])
@pytest.mark.parametrize("areas", ["1 1 2", "2 1 1", "1 2 3", "1 1 1 3"])
def test_honest_shares_that_add_up_are_not_warned_of(areas, name):
    rows = [(str(n), f"Пай {n}", area, "") for n, area in enumerate(areas.split(), 1)]
    outcome = divided(*rows, name=name)
    assert len(hectares(outcome)) == len(rows)
    assert not outcome.warnings


@pytest.mark.parametrize(
    "numbers", [("1", "2", "3", "4"), ("1", "2", "3", ""), ("А", "Б", "1", "2")]
)
def test_numbers_of_the_columns_get_no_land(numbers):
    outcome = divided(numbers, IVAN, OLHA, numbers, PETRO, HANNA)
    assert hectares(outcome) == [1.5, 2.4, 1.2, 0.7]
    assert "Row 4, “" in outcome.warnings


@pytest.mark.parametrize(
    ("text", "expected"), [("1;2\n2;1,5\n", [2, 1.5]), ("1;2\n1;1,5\n2;3\n", [1.5, 3])]
)
def test_first_share_of_two_hectares_is_told_from_the_numbers(text, expected, csv):
    assert hectares(run("divideparcel", field(SQUARE), **csv("№;га\n" + text, "га"))) == expected


@pytest.mark.parametrize("label", ["у т.ч. рілля", "в т. ч.", "- у тому числі:", "з них ріллі"])
def test_breakdown_is_refused(label, csv):
    given = csv(f"ПІБ;га\nІван;2,5\n{label};2\nсіножаті;0,5\n", "га")
    assert f"Row 2, “{label}”, breaks down" in refused("divideparcel", field(SQUARE), **given)


def test_breakdown_in_a_note_is_no_row_of_its_own():
    assert hectares(divided(IVAN, ("2", "Ольга", "2,4", "у т.ч. рілля 2 га"))) == [1.5, 2.4]


@pytest.mark.parametrize("unit", [0, 1])
@pytest.mark.parametrize("title", ["Площа (соток)", "сотки", "площа_сот", "Площа в арах"])
def test_column_in_ares(title, unit, csv):
    given = csv(f"ПІБ;{title}\nІван;15\nОльга;0,2 га\n", title) | {"SHARE_UNIT": unit}
    outcome = run("divideparcel", field(SQUARE), **given)
    assert hectares(outcome) == [0.15, 0.2]
    assert f"“{title}” is read in ares" in outcome.warnings


def test_unit_is_read_from_a_heading_that_qgis_gives_as_rows():
    heading = [("Список паїв", "", "", ""), ("№", "ПІБ", "Площа", ""), ("", "", "соток", "")]
    assert hectares(divided(*heading, ("1", "Іван", "15", ""))) == [0.15]


def test_title_in_another_unit_than_the_chosen_is_warned_of(csv):
    outcome = run("divideparcel", field(SQUARE), **csv("ПІБ;м2\nІван;15\n", "м2"))
    assert "“м2” is read as “Hectares”, though its title" in outcome.warnings


@pytest.mark.parametrize("title", ["тис. м²", "км²", "area_acres"])
def test_column_in_a_foreign_unit_is_refused(title, csv):
    given = csv(f"ПІБ;{title}\nІван;15\n", title)
    assert "a unit that is not read" in refused("divideparcel", field(SQUARE), **given)


@pytest.mark.parametrize("text", ["15,000", "15.000", "1,250 м²"])
def test_mark_that_may_part_thousands_is_refused(text, csv):
    given = csv(f"ПІБ;Площа\nІван;{text}\n", "Площа") | {"SHARE_UNIT": 0}
    assert f"Row 1: in “{text}” the mark" in refused("divideparcel", field(SQUARE), **given)


def test_hectares_may_have_three_decimals():
    assert hectares(divided(("1", "Іван", "15,000", ""))) == [15]


@pytest.mark.parametrize("separator", ["\t", ";", ","])
@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_utf_16_is_refused_by_its_name(separator, provider, csv):
    given = csv("", "га")
    path = given["SHARES"]
    path.write_text("ПІБ;га\nІван;1.5\n".replace(";", separator), "utf-16")
    if provider != "ogr":
        given["SHARES"] = QgsVectorLayer(f"{path.as_uri()}?type=csv&geomType=none", "паї", provider)
    assert "is in UTF-16" in refused("divideparcel", field(SQUARE), **given)


def test_utf_16_that_qgis_was_told_of_is_read(csv):
    given = csv("", "га")
    given["SHARES"].write_text("ПІБ,га\nКОВАЛЬ,1.5\n", "utf-16")  # Ь has a comma's byte
    address = f"{given['SHARES'].as_uri()}?type=csv&geomType=none&encoding=UTF-16"
    given["SHARES"] = QgsVectorLayer(address, "паї", "delimitedtext")
    assert hectares(run("divideparcel", field(SQUARE), **given)) == [1.5]


def test_last_row_like_a_total_that_does_not_add_up_is_warned_of():
    outcome = divided(("1", "А", "1,5", ""), ("2", "Б", "2,4", ""), ("", "Всього ріллі", "4", ""))
    assert "“Всього ріллі”, begins like a total" in outcome.warnings


@pytest.mark.parametrize(
    ("text", "area_field", "words"),
    [
        ("Пай А;1,5\nПай Б;2,4\nПай В;3,2\n", "field_2", "choose the semicolon"),
        ("Пай А;1,5\nПай Б;2\nПай В;3,2\n", "field_2", "choose the semicolon"),
        ("Пай А|1,5\nПай Б|2,4\n", "field_2", "not split the columns"),
        ("Пай А;1,5 га\nПай Б;2,4 га\n", "5 га", "not split the columns"),
        ("Пай А\t1,5\nПай Б\t2,4\n", "1,5", "first row"),
        ('Пай А,"1,5"\nПай Б,"2,4"\n', "1,5", "first row"),
        ("Пай А,1.5 га\nПай Б,2.4 га\n", "1.5 га", "first row"),
        ("ПІБ,га\nА,2\nБ,2,4\n", "га", "Line 3 of “паї” has more cells"),
        ("№,адреса,га\n1,вул. Миру,5,1.5\n", "га", "Line 2 of “паї” has more cells"),
        ("Площа, га\n2\n1,5\n", "Площа", "“Площа, га” of “паї” in two"),
        ("sep=,\n№,ПІБ,га\n1,А,2\n", "га", "Excel's line “sep=”"),
        ("sep=;\nПІБ;га\nА;2,5\n", "га", "Excel's line “sep=”"),
        ("Площа,га\n1,5\n2,4\n", "га", "“1,5” in line 2"),
        ("ПІБ,Площа паю (га), га\nІван,1,5\n", "Площа паю (га)", "“1,5” in line 2"),
        ("ПІБ,Пай, соток\nІван,15,5\n", "Пай", "“15,5” in line 2"),
        ("1,5\n2,4\n3,2\n", "field_1", "“1,5” a comma may be a decimal one"),
        ("Пай А 1,5\nПай Б 2,4\n", "field_2", "a comma may be a decimal one"),
        ("Пай А,1,5\nПай Б,2,4\n", "field_2", "a comma may be a decimal one"),
    ],
)
def test_misread_file_is_refused_with_the_cause(text, area_field, words, csv):
    assert words in refused("divideparcel", field(SQUARE), **csv(text, area_field))


def test_one_column_of_decimal_commas_is_refused(csv):
    """An older GDAL does not open the file, and a newer one reads 1 and 2."""
    message = refused("divideparcel", field(SQUARE), **csv("Площа\n1,5\n2,4\n", "Площа"))
    assert "has only one cell" in message or "Line 2 of “паї” has more cells" in message


@pytest.mark.parametrize(
    ("text", "area_field"),
    [
        ("ПІБ;га\nА, Б;1,5\nВ;2\n", "га"),
        ('ПІБ,га,примітка\n"А, Б","1,5",1; 2\nВ,2,3; 4,\n', "га"),
        ("Пай 1,1.5\nПай Б,2\n", "field_2"),
        ("Площа, га\n1.5\n2\n", "Площа"),
        ("Список паїв;;\n;;\n№;ПІБ;Площа, га\n1;А;1,5\n2;Б;2\n", "field_3"),
        ("№,га\n1,1.5\n2,2\n", "га"),
        ("№, га\n1, 1.5\n2, 2\n", "га"),
    ],
)
def test_sound_file_is_read(text, area_field, csv):
    outcome = run("divideparcel", field(SQUARE), **csv(text, area_field))
    assert hectares(outcome) == [1.5, 2]
    assert not outcome.warnings


def test_soils_weight_parted_at_its_comma_is_refused(csv):
    soils = csv(f'WKT,k\n"{polygon(placed(SQUARE))}",1,2\n', "")["SHARES"]
    message = refused("divideparcel", field(SQUARE), COUNT=2, WEIGHTS=soils, WEIGHT_FIELD="k")
    assert "Line 2 of “паї” has more cells" in message


def test_remedy_of_the_refusal_works(csv):
    given = csv("Пай А;1,5\nПай Б;2,4\nПай В;3,2\n", "field_2")
    address = given["SHARES"].as_uri()
    settings = "type=csv&delimiter=;&useHeader=No&geomType=none"
    given["SHARES"] = QgsVectorLayer(f"{address}?{settings}", "паї", "delimitedtext")
    assert hectares(run("divideparcel", field(SQUARE), **given)) == [1.5, 2.4, 3.2]


@pytest.mark.parametrize(
    ("text", "name_field", "words"),
    [
        ("M-36-25,Київ\nM-36-26,Бровари\n", "M-36-25", "first row"),
        ("n,name\n1,P-37-99,100\n", "name", "Line 2"),
        ("M-36-25;1,5\nM-36-26;2,5\n", "field_1", "not split the columns"),
    ],
)
def test_misread_table_of_sheets_is_refused(text, name_field, words, csv):
    assert words in refused("sheetsbyname", csv(text, "")["SHARES"], FIELD=name_field)


@pytest.mark.parametrize("label", ["По полю №1", "Всьго"])
def test_total_of_a_few_equal_shares_is_warned_of(label):
    rows = [(str(number), f"Пай {number}", "2,1345", "") for number in (1, 2, 3)]
    assert "Row 4, " in divided(*rows, ("4", label, "6,4035", "")).warnings


@pytest.mark.parametrize("title", ["Площа", "Пай", "S"])
def test_owners_that_are_taken_for_the_heading_are_named(title, csv):
    table = csv(f"ПІБ;{title}\nІван;\nПетро;уточнюється, га\nОльга;2,4\n", title)
    outcome = run("divideparcel", field(SQUARE), SHARE_NAME_FIELD="ПІБ", **table)
    assert "get no land: Іван, Петро" in outcome.warnings


@pytest.mark.parametrize("titles", [("field_1", "field_2"), ("Field1", "Field2")])
def test_heading_under_titles_that_qgis_made_up_is_not_warned_of(titles):
    name, area = titles
    table = make_layer("None", "", [None] * 2, **{name: ["ПІБ", "Іван"], area: ["Площа", "1,5"]})
    fields = {"SHARE_NAME_FIELD": name, "SHARE_AREA_FIELD": area}
    outcome = run("divideparcel", field(SQUARE), SHARES=table, SHARE_UNIT=1, **fields)
    assert hectares(outcome) == [1.5]
    assert not outcome.warnings


def test_column_of_hectares_after_one_of_square_metres(csv):
    table = csv("ПІБ,площа_м2,га\nА,20000,2\nБ,30000,3\n", "га")
    assert hectares(run("divideparcel", field(SQUARE), **table)) == [2, 3]
