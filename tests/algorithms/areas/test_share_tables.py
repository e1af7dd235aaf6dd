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
        ("", "Разом з дорогами"),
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
    assert "first row is taken for its titles" in outcome.log


def test_last_row_like_a_total_that_does_not_add_up_is_warned_of():
    outcome = divided(("1", "А", "1,5", ""), ("2", "Б", "2,4", ""), ("", "Всього паїв", "4", ""))
    assert "“Всього паїв”, begins like a total" in outcome.warnings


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
        ("1,5\n2,4\n3,2\n", "field_1", "“1,5” a comma may be a decimal one"),
        ("Пай А 1,5\nПай Б 2,4\n", "field_2", "a comma may be a decimal one"),
        ("Пай А,1,5\nПай Б,2,4\n", "field_2", "a comma may be a decimal one"),
    ],
)
def test_misread_file_is_refused_with_the_cause(text, area_field, words, csv):
    assert words in refused("divideparcel", field(SQUARE), **csv(text, area_field))


@pytest.mark.parametrize(
    ("text", "area_field"),
    [
        ("ПІБ;га\nА, Б;1,5\nВ;2\n", "га"),
        ('ПІБ,га,примітка\n"А, Б","1,5",1; 2\nВ,2,3; 4,\n', "га"),
        ("Пай 1,1.5\nПай Б,2\n", "field_2"),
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
