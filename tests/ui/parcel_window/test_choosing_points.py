"""Ticking and ordering a file's points in the window. The areas are those of plain figures."""

import re

import pytest
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtWidgets import QApplication
from window_user import CATALOGUE, LEFT

from support import CASES, ROOT, rows

CONTROL = Qt.KeyboardModifier.ControlModifier
NO_KEY = Qt.KeyboardModifier.NoModifier


def table(text, header="Name;Northing;Easting;Code"):
    """Writes rows such as "1 0 40 MZ", which are metres from a point near Kyiv. Others stay."""

    def line(row):
        if not (match := re.fullmatch(r"(\w+) (-?\d+) (-?\d+) ?(\S*)", row)):
            return row
        name, north, east, code = match.groups()
        return f"{name};{5_557_100 + int(north)}.00;{3_357_400 + int(east)}.00;{code}"

    return "\n".join([header, *map(line, text.split(" / "))])


# A 40 by 50 m parcel whose corners 3 and 4 were measured in the wrong order.
SURVEY = (
    "B -90 -90 BASE / 1 0 0 MZ / 2 40 0 MZ / h1 10 10 BUD / h2 20 10 BUD / h3 20 20 BUD / "
    "4 0 50 MZ / p1 -9 20 LEP / 3 40 50 MZ"
)
SQUARE = "1 0 0 / 2 40 0 / 3 40 50 / 4 0 50"
WITH_SPIKE = "1 0 0 / 2 40 0 / x 60 25 / 3 40 50 / 4 0 50"  # which adds 500 m²
# Two parcels of 0.2 ha, with a strip of 20 m between them.
WEST = "1 0 50 / 2 0 0 / 3 40 0 / 4 40 50"
EAST = "5 40 70 / 6 40 120 / 7 0 120 / 8 0 70"
MISTYPED = "5 0 100 / 6 40 100 / 7 40 159 / 8 0 150"  # 159 for 150, which adds 180 m²


def names(features):
    return sorted(feature["name"] for feature in features)


def test_controllers_file_to_a_statement(user, tmp_path):
    user.paste(table(SURVEY))
    assert (len(user.ticked), user.areas) == (9, ["—"])
    user.pick_code("MZ")
    assert (user.ticked, user.areas) == (["1", "2", "4", "3"], ["—"])
    assert names(user.drawn("ticked")) == ["1", "2", "3", "4"]
    assert {"h1", "h2", "h3", "p1"} <= set(names(user.drawn("unticked")))
    assert "left out: 5. Lines: 2, 5–7, 9." in user.messages
    assert "the only order" in user["offer"].text()
    assert user.drawn("offer")[0].geometry().length() == pytest.approx(180)

    user.press("untangle")
    assert (user.ticked, user.areas) == (["1", "2", "3", "4"], ["0.2000"])
    assert "but in this one: 1, 2, 3, 4." in user.messages
    assert (user["offer"].isVisible(), user.drawn("offer")) == (False, [])
    assert not user.warnings
    (page,) = user.save(tmp_path / "a.pdf")
    assert "0.2000" in page
    assert re.search(r" 3 5 ?557 ?140.00 3 ?357 ?450.00 .* 4 5 ?557 ?100.00 3 ?357 ?450.00 ", page)
    assert "h1" not in page
    corners, parcel = user.add_to_map()
    assert [row["point"] for row in rows(corners)] == ["1", "2", "3", "4"]
    assert (corners.labelsEnabled(), corners.labeling().settings().fieldName) == (True, "point")
    assert corners.labeling().settings().format().buffer().enabled()
    assert rows(parcel)[0]["area_grid"] == 2000

    user.press("restore")
    assert (user.ticked, user.areas) == (["1", "2", "4", "3"], ["—"])


def test_guessed_order_is_warned_of_until_the_user_moves_a_point(user):
    user.paste(table("1 0 0 / 2 40 0 / 4 0 50 / 3 40 50 / 5 4 25"))
    assert "is a guess" in user["offer"].text()
    user.press("untangle")
    assert (user.ticked, user.areas) == (["1", "2", "3", "4", "5"], ["0.1900"])
    assert user.messages.startswith("The order of the corners is a guess")
    user.click_row("rows", 5)
    user.press("up")
    assert (user.ticked, user.areas) == (["1", "2", "3", "5", "4"], ["0.1500"])
    assert "guess" not in user.messages


def test_guessed_order_is_still_warned_of_after_a_move_in_another_parcel(user):
    tangled = "1 0 0 / 2 40 0 / 4 0 50 / 3 40 50 / 9 4 25"
    user.paste(table(f"Ділянка 1 / {tangled} / Ділянка 2 / {EAST}"))
    user.press("untangle")
    user.click_row("rows", 8)
    user.press("down")
    user.press("up")
    assert (user.areas, user.yellow_rows("rows")) == (["0.1900", "0.2000"], [2])
    assert "such boundaries start: 3." in user.messages


def test_mark_on_a_side_that_was_measured_last_is_offered_its_place(user):
    user.paste(table(f"{SQUARE} / 5 20 0"))
    assert "the only order" in user["offer"].text()
    user.press("untangle")
    assert (user.ticked, user.areas) == (["1", "5", "2", "3", "4"], ["0.2000"])


def test_points_in_one_line_are_offered_nothing(user):
    user.paste(table("1 0 0 / 2 30 0 / 3 10 0 / 4 20 0"))
    assert (user.areas, user["offer"].isVisible()) == (["—"], False)


def test_codes_add_up_and_can_be_taken_away(user):
    user.paste(table(SURVEY))
    user.pick_code("BUD")
    assert user.areas == ["0.0050"]
    user.pick_code("LEP")
    assert user.ticked == ["h1", "h2", "h3", "p1"]
    user.pick_code("BUD")
    assert (user.ticked, user["save"].isEnabled()) == (["p1"], False)
    assert "Tick at least 3 points" in user.messages
    user.press("none")
    assert len(user.drawn("unticked")) == 9
    user.press("all")
    assert "left out" not in user.messages


def test_keys_tick_and_move_past_unticked_rows(user):
    user.paste(table(SURVEY))
    user.pick_code("MZ")
    user.click_row("rows", 9)
    user.key(Qt.Key.Key_Up, CONTROL)
    assert (user.ticked, user["rows"].selected_indices) == (["1", "2", "3", "4"], [7])
    user.key(Qt.Key.Key_Space)
    assert (user.ticked, user.areas) == (["1", "2", "4"], ["0.1000"])
    user.key(Qt.Key.Key_Space)
    user.key(Qt.Key.Key_Down, CONTROL)
    assert user.ticked == ["1", "2", "4", "3"]


def test_rows_are_dropped_between_others_while_the_rest_are_hidden(user):
    user.paste(table(SURVEY))
    user.pick_code("MZ")
    user["ticked"].click()
    assert [row[2] for row in user.table("rows")] == ["1", "2", "4", "3"]
    user.click_row("rows", 3)
    model = user["rows"].model()
    model.dropMimeData(QMimeData(), Qt.DropAction.MoveAction, 2, 0, model.index(-1, -1))
    user.wait()
    assert (user.ticked, user.areas) == (["1", "2", "3", "4"], ["0.2000"])


def test_file_dropped_on_the_rows_is_opened(user):
    user.paste(table(SURVEY))
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(CATALOGUE))])
    copy = Qt.DropAction.CopyAction
    viewport = user["rows"].viewport()
    QApplication.sendEvent(viewport, QDragEnterEvent(QPoint(9, 9), copy, data, LEFT, NO_KEY))
    QApplication.sendEvent(viewport, QDropEvent(QPointF(9, 9), copy, data, LEFT, NO_KEY))
    user.wait()
    assert user.ticked == ["н1", "н2", "н3", "н4", "н5"]


def test_file_that_is_refused_as_polygons(user):
    user.paste(table(SURVEY.replace("h1", "battery changed / h1")))
    assert "stands among the points" in user.messages
    assert "tick the boundary's corners" in user.messages
    assert (user.ticked, user["save"].isEnabled()) == ([], False)
    user.pick_code("MZ")
    user.press("untangle")
    assert user.areas == ["0.2000"]
    (warning,) = user.warnings
    assert "goes on across “battery changed”" in warning


@pytest.mark.parametrize("text", ["Всього", "Сад"])
def test_boundary_across_a_refusal_is_warned_of(text, user):
    user.paste(table(f"{WEST} / {text} / {EAST}"))
    user.press("all")
    assert (user.areas, user.yellow_rows("rows")) == (["0.4800"], [5])
    assert f"goes on across “{text}”" in user.messages
    user.tick(6, 7, 8, 9)
    assert (user.areas, user.warnings) == (["0.2000"], [])


def test_boundary_across_a_restart_of_names_is_warned_of(user):
    user.paste(table(f"{WEST} / {EAST.replace('5 40', '1 40')}"))
    user.press("all")
    assert (user.areas, user.yellow_rows("rows")) == (["0.4800"], [5])


def test_warning_of_a_join_outlasts_the_point_at_the_join(user):
    user.paste(table(f"{WEST} /  / B 90 90 / {EAST}"))
    user.tick([row[2] for row in user.table("rows")].index("B"))
    assert (user.areas, "after an empty row" in user.messages) == (["0.4800"], True)
    user.tick(*(at for at, row in enumerate(user.table("rows")) if row[2] in list("5678")))
    assert (user.areas, user.warnings) == (["0.2000"], [])


def test_warning_of_a_hole_outlasts_its_first_point(user, tmp_path):
    def polyline(*points):
        vertices = " ".join(f"10 {3_357_400 + y} 20 {5_557_100 + x}" for x, y in points)
        return f"0 LWPOLYLINE 8 parcel 90 {len(points)} 70 1 {vertices}"

    shell = polyline((0, 0), (40, 0), (40, 50), (0, 50))
    hole = polyline((10, 15), (10, 10), (20, 10), (20, 20), (10, 20))
    path = tmp_path / "a.dxf"
    path.write_text("\n".join(f"0 SECTION 2 ENTITIES {shell} {hole} 0 ENDSEC 0 EOF".split()) + "\n")
    user.open(path)
    user.tick(user.yellow_rows("rows")[0])
    assert (user.areas, "taken for its hole" in user.messages) == (["0.1900"], True)


def test_point_that_stops_the_import_can_be_unticked(user):
    user.paste(table(SQUARE) + "\nB;3357400.00;5557100.00")
    assert (user.yellow_rows("rows"), user["save"].isEnabled()) == ([5], False)
    user.tick(5)
    assert (user.yellow_rows("rows"), user.areas) == ([], ["0.2000"])


def test_warning_about_an_unticked_point_goes(user):
    user.paste(table(f"{SQUARE} / центр 20 25"))
    assert "suggests a centre" in user.messages
    user.tick(5)
    assert ("suggests a centre" in user.messages, user.yellow_rows("rows")) == (False, [])


def test_base_that_was_measured_again_parts_nothing(user):
    user.paste(table("B -9 -9 BASE / 1 0 0 MZ / 2 40 0 MZ / B -9 -9 BASE / 3 40 50 MZ / 4 0 50 MZ"))
    user.tick(1, 4)
    assert user.areas == ["0.2000"]


def test_two_bases_that_were_each_measured_again_part_nothing(user):
    first_day = "B -9 -9 BASE / 1 0 0 MZ / 2 40 0 MZ / 3 50 25 MZ / B -9 -9 BASE"
    second_day = "C -20 -9 BASE / 4 40 50 MZ / 5 0 50 MZ / 6 -5 25 MZ / C -20 -9 BASE"
    user.paste(table(f"{first_day} / {second_day}"))
    user.pick_code("MZ")
    assert (user.areas, user.warnings) == (["0.2375"], [])


def test_ring_keeps_its_hole_without_its_first_point(user):
    outer = "x -20 25 / 1 0 0 / 2 40 0 / 3 40 50 / 4 0 50 / x -20 25"
    user.paste(table(f"{outer} / 5 10 10 / 6 20 10 / 7 20 20 / 5 10 10"))
    assert (user.ticked, user.areas) == (list("x1234567"), ["0.2450"])
    user.tick(1)
    assert user.areas == ["0.1950"]
    user.click_row("rows", 5)
    user.click("down")
    assert user.ticked == list("1234567")


def test_instruments_file_shows_its_codes(user, file):
    lines = (CASES / "points.sdr").read_text("utf-8").splitlines()
    pole = lines[3].replace("25571050", "95571070").replace("MEZHA", "LEP  ")
    user.open(file("\n".join([*lines[:3], pole, *lines[3:]])))
    assert (user.headers[-1], user.table("rows")[3][-1]) == ("Code", "LEP")
    user.pick_code("MEZHA")
    assert (user.ticked, user.areas) == (["1", "2", "3", "4"], ["0.2000"])


def test_exchange_file_has_no_boxes(user):
    user.open(ROOT / "examples" / "cadastre.xml")
    assert (user.areas, user.ticked, user["all"].isVisible()) == (["0.9800"], [], False)


@pytest.mark.parametrize(
    "text",
    [
        f"Площа 0,2000 га / {WITH_SPIKE}",
        f"{WITH_SPIKE} / Всього 0,2000 га",
        f"Ділянка 1 / {WITH_SPIKE} / S=0,2000 га",
    ],
)
def test_lone_parcel_keeps_its_stated_area(text, user):
    user.paste(table(text))
    assert user.yellow_rows("areas") == [0]
    user.tick([row[2] for row in user.table("rows")].index("x"))
    assert (user.table("areas")[0][3], user.yellow_rows("areas")) == ("0.2000", [])
    assert "agree with the computed ones: 1" in user.messages


def test_area_beside_an_unticked_point_is_kept(user):
    user.paste(table(f"x -20 25 0,2000 / {SQUARE}", header="Name;Northing;Easting;Площа, га"))
    user.tick(1)
    assert user.table("areas")[0][1::2] == ["0.2000", "0.2000"]


def test_right_sides_of_a_changed_boundary_give_no_warning(user):
    user.open(CASES / "sides.txt")
    user.tick([row[1] for row in user.table("rows")].index("point") + 1)
    assert "Sides in the file that agree" in user.messages
    assert not user.warnings


@pytest.mark.parametrize("between", [" ", " / "], ids=["column", "rows"])
def test_wrong_side_is_warned_of_until_an_end_is_unticked(between, user):
    def with_sides(points):
        pairs = zip(points.split(" / "), ["40.00", "50.00"] * 2)
        lead = "" if between == " " else ";;;"
        return " / ".join(f"{point}{between}{lead}{side}" for point, side in pairs)

    text = f"Ділянка 1 / {with_sides(SQUARE)} / Ділянка 2 / {with_sides(MISTYPED)}"
    user.paste(table(text, header="Name;Northing;Easting;Довжина"))
    names = [row[2] for row in user.table("rows")]
    user.tick(names.index("1"))
    assert "gives “50.00” for a side, but the coordinates give 59.00 m" in user.messages
    user.tick(names.index("7"))
    assert not user.warnings


@pytest.mark.parametrize(
    "text",
    [
        f"Ділянка 1 / {SQUARE} / Площа 0,2000 га / Ділянка 2 / {MISTYPED} / Площа 0,2000 га",
        f"Площа 0,2000 га / {SQUARE} / 1 0 0 / Площа 0,2000 га / {MISTYPED} / 5 0 100",
    ],
)
def test_area_is_checked_while_another_parcel_is_left_out(text, user):
    user.paste(table(text))
    names = [row[2] for row in user.table("rows")]
    user.tick(*map(names.index, "1234"))
    assert (user.table("areas")[0][1::2], user.yellow_rows("areas")) == (["0.2180", "0.2000"], [0])
    assert "the points enclose 2180.00" in user.messages
    assert rows(user.add_to_map()[1])[0]["area_doc"] == 0.2
    user.tick(*map(names.index, "12345678"))
    assert user.table("areas")[0][1::2] == ["0.2000", "0.2000"]
    assert not user.warnings


def test_total_is_still_that_of_all_the_parcels(user):
    user.paste(table(f"Ділянка 1 / {WEST} / Ділянка 2 / {EAST} / Всього 0,4000 га"))
    user.tick(2, 3, 4, 5)
    assert (user.areas, user.warnings) == (["0.2000"], [])


def test_unexplained_number_is_still_reported(user):
    user.paste(table(f"{WITH_SPIKE} / Різне 123,45"))
    user.tick(3)
    assert "Nothing explains the numbers in rows such as “Різне 123,45”" in user.messages


def three_parcels():
    corners = [(0, 0), (40, 0), (40, 50), (0, 50), (0, 0)]
    rings = (
        " / ".join(f"{n % 4 + 1} {north} {east + step}" for n, (north, east) in enumerate(corners))
        for step in (0, 50, 100)
    )
    return table(" / ".join(f"{ring} / Площа 0,2000 га" for ring in rings))


def test_other_parcels_keep_their_areas_and_numbers(user):
    user.paste(three_parcels())
    user.tick(8)
    assert (user.areas, user.yellow_rows("areas")) == (["0.2000", "0.1000", "0.2000"], [1])
    user.click_row("areas", 2)
    user["name"].textEdited.emit("Garden")
    user.tick(1, 2, 3, 4)
    assert [row[:2] for row in user.table("areas")] == [["2", "0.1000"], ["Garden", "0.2000"]]
    assert ([row[3] for row in user.table("areas")], user.yellow_rows("areas")) == (
        ["0.2000"] * 2,
        [0],
    )


def test_selected_parcel_stays_selected(user):
    user.paste(three_parcels())
    user.click_row("areas", 1)
    user.tick(1, 2, 3, 4)
    assert (user["areas"].selected_indices, "selected (1)" in user["save"].text()) == ([0], True)


def test_statements_system_outlasts_a_moment_with_no_boundary(user, file):
    user.open(file(table(WITH_SPIKE)))
    user.choose("target", "Kyiv")
    chosen = user["target"].currentText()
    user.press("none")
    user.tick(1, 2, 4, 5)
    assert user["target"].currentText() == chosen
    file("Nothing to read")
    user.press("again")
    file(table(WITH_SPIKE))
    user.press("again")
    assert user["target"].currentText() == chosen


def test_only_the_selected_parcels_go_to_the_map(user):
    user.paste(three_parcels())
    user.click_row("areas", 1)
    corners, parcels = user.add_to_map()
    assert [row["parcel"] for row in rows(parcels)] == ["2"]
    assert [(row["point"], row["y_east"]) for row in rows(corners)] == [
        ("1", 3_357_450),
        ("2", 3_357_450),
        ("3", 3_357_500),
        ("4", 3_357_500),
    ]


def test_choice_outlasts_a_change_of_system_but_not_of_points(user, file):
    user.open(file(table(WITH_SPIKE)))
    user.tick(3)
    user.choose("system", "Local")
    assert (user.ticked, user.areas) == (["1", "2", "3", "4"], ["0.2000"])
    file(table(f"0 -9 25 / {SQUARE}"))
    user.press("again")
    assert user.ticked == ["0", "1", "2", "3", "4"]
    assert "your ticks and order are undone" in user.messages


def test_view_that_the_user_has_moved_stays(user):
    user.paste(table(WITH_SPIKE))
    user["plan"].zoomByFactor(3)
    view = user["plan"].extent()
    user.tick(3)
    assert user["plan"].extent() == view


def test_whole_survey_is_drawn_as_points(user):
    scatter = (f"p{n} {n * 37 % 2101} {n * n % 997} TOPO" for n in range(2100))
    user.paste(table(" / ".join(scatter)))
    assert [layer.name() for layer in user["plan"].layers()] == ["ticked", "unticked"]
    assert (len(user.drawn("ticked")), user["offer"].isVisible()) == (2100, False)
