"""The designer says which projection it shows, and what a newcomer could miss."""

import csv
import json

import pytest
from designer_user import COMBINED, CONIC_EXAMPLE, STANDARD, cells, plain
from pytest import approx
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest

from spheroid.ui.designer.territory_form import Source

pytestmark = pytest.mark.usefixtures("remembered_fits")


def test_a_picked_row_is_named_on_both_tabs_and_in_what_is_saved(user, chosen_file, monkeypatch):
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda _: True)
    assert user["shown"].text() == "Shown and used: Harmonic cubic."
    QTest.keyClicks(user["name"], "Mine")
    user.pick_row(2)
    user["pages"].setCurrentIndex(1)
    assert user["shown"].isVisible()
    assert "Lambert conic, from the comparison" in user["shown"].text()
    user.click("add_nodes")
    assert QgsProject.instance().mapLayersByName("Graticule nodes, Mine — Lambert conic")
    user.click("report")
    report = chosen_file.with_suffix(".html").read_text("utf-8")
    assert "Mine — Lambert conic" in report
    assert "Shatsk lakes and Khotyslav; B 50°00′00″ … 53°00′00″" in report
    assert "24; -121; -76" in report


def test_a_centre_kept_from_another_territory_is_warned_of_beside_the_figures(user, chosen_file):
    user.choose("family", STANDARD)
    user.type(user["longitude"], "33")
    for _ in ("as typed", "as loaded"):
        assert "km outside the territory" in user.message
        assert "mm per km, and areas by" in user.message
        user.click("save")
        user.click("load")
        user.wait()


def test_the_typical_error_is_of_lengths(user):
    user.type(user["centre_scale"], "2")
    _, _, typical, _ = cells(user["figures"])[0]
    assert float(typical) == approx(1_000_000, rel=1e-3)


def test_the_panel_has_the_ellipsoid_and_the_shift(user):
    user.pick_row(1)
    panel = plain(user["parameters"].toPlainText())
    assert "Krassowsky 1940, a = 6378245 m, 1/f = 298.3" in panel
    assert "(EPSG:5840), accuracy 1 m" in panel


def test_height_is_mentioned_and_units_do_not_break(user):
    assert user.message.count("16 mm per km for each 100 m") == 1
    assert "mm per km" not in user["message"].text()


def test_nodes_outside_are_marked_and_those_on_the_border_are_not(user):
    user["pages"].setCurrentIndex(1)
    user.type(user["step"], "120′", wait=False)
    assert user["step"].text() == "2°"
    rows = cells(user["nodes"])
    inside = [(row[0][:2], row[1][:2]) for row in rows if row[-1] == "inside"]
    assert inside == [("50", "24"), ("50", "26"), ("52", "24"), ("52", "26")]
    model = user["nodes"].model()
    colours = [model.index(at, 0).data(Qt.ItemDataRole.ForegroundRole) for at in range(len(rows))]
    assert [colour is not None for colour in colours] == [row[-1] == "outside" for row in rows]


def test_a_typed_angle_is_shown_as_it_was_understood(user):
    user.type(user["latitude"], "51.3015")
    assert user["latitude"].text() == "51°18′05.4″"
    user.open_example(CONIC_EXAMPLE)
    user.type_in_table(1, 0, "48.3015")
    assert user["scales"].item(1, 0).text() == "48°18′05.4″"
    assert user["plot_key"].isVisible()


@pytest.mark.parametrize(("box", "index"), [("source", Source.SHATSK), ("family", COMBINED)])
def test_a_loaded_name_stays_with_the_loaded_system(user, chosen_file, box, index):
    QTest.keyClicks(user["name"], "Lakes")
    user.click("save")
    user.click("load")
    user.wait()
    assert "Lakes — Harmonic cubic" in user["shown"].text()
    user.choose(box, index)
    assert "Lakes" not in user["shown"].text() + user.wkt


def test_a_damaged_file_is_refused_in_plain_words(user, chosen_file):
    user.click("save")
    assert json.loads(chosen_file.read_text("utf-8"))["territory_name"].startswith("Shatsk")
    user.click("save")
    assert "exists already" in user.message
    chosen_file.write_text("{")
    user.click("load")
    assert user.message.endswith("or make the design anew.")
    assert "Expecting" not in user.message


def test_regions_follow_the_alphabet_under_any_locale_of_numbers(ukrainian, start):
    QLocale.setDefault(QLocale.c())
    regions = start(CONIC_EXAMPLE)["region"]
    initials = [regions.itemText(at)[0] for at in range(regions.count())]
    assert initials.index("З") < initials.index("І") < initials.index("К")


def test_saved_nodes_have_the_locales_decimal_mark(ukrainian, user, chosen_file):
    user.click("save_nodes")
    lines = chosen_file.with_suffix(".csv").read_text("utf-8-sig").splitlines()
    _, first, *_ = csv.reader(lines, delimiter=";")
    assert all("," in cell and "." not in cell for cell in first[2:9])
