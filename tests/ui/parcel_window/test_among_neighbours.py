"""The window takes neighbours from the project, checks the parcel among them, and fits it."""

from threading import Event

import numpy as np
import pytest
from field_oracle import FIELD
from pyproj import Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog
from window_neighbours import (
    EAST,
    NORTH,
    NUMBERS,
    PLOT,
    SURVEY,
    WEST,
    added,
    named_from,
    parcels,
    quarter,
    vertices,
)
from window_user import listing, pages_of

from spheroid.ui.parcel_window.workflow import preview as building
from spheroid.ui.parcel_window.workflow.parcel_copies import ProjectParcels
from support import ROOT, run


def moved(points, north=0, east=0):
    return [(own_north + north, own_east + east) for own_north, own_east in points]


def errors(user):
    return [text for text in user.problems if text.startswith("Error")]


@pytest.fixture
def survey(file):
    return file(listing(SURVEY))


def test_the_only_layer_by_the_parcel_is_taken_and_named(user, survey):
    quarter()
    added(parcels([moved(WEST, 900)]), "Far away")
    user.open(survey)
    assert user["neighbours"].currentText() == "Quarter"
    assert "The neighbours are taken from “Quarter”" in user.messages
    assert [one["name"] for one in user.drawn("neighbours")] == NUMBERS


def test_problems_are_listed_errors_first_and_a_click_zooms(user, survey):
    quarter()
    user.open(survey)
    kinds = [text.partition(".")[0] for text in user.problems]
    assert kinds == sorted(kinds)
    assert set(kinds) == {"Error", "Warning"}
    assert NUMBERS[0] in errors(user)[0]
    assert user.warnings == []
    assert "by the field parcel" not in user.messages
    assert len(user.drawn("errors")) == len(errors(user))
    whole = user["plan"].extent()
    user.click_row("problems", 0)
    view = user["plan"].extent()
    assert view.height() < whole.height() / 10
    assert view.center().x() == pytest.approx(PLOT[0][1], abs=0.15)  # on the western side
    user.click("whole")
    assert user["plan"].extent() == whole


def test_fitting_reaches_every_output_and_can_be_undone(user, survey, tmp_path):
    quarter()
    user.open(survey)
    surveyed = user.areas
    user.press("fit")
    assert (surveyed, user.areas, errors(user)) == (["0.2001"], ["0.2000"], [])
    assert [row[2] for row in user.table("shifts")] == ["0.100", "0.130", "0.050", "0.050"]
    assert len(user.drawn("shifts")) == 4
    assert {one["name"] for one in user.drawn("ticked")} == {"2", "3", "5", "6"}
    (page,) = user.save(tmp_path / "fitted.pdf")
    assert "2000.00" in page
    assert all(number in page for number in NUMBERS)

    user.click("add")
    (fitted,) = named_from(f"{survey.stem}, ")
    assert set(vertices(fitted)) == set(PLOT)

    assert user["fit"].text() == "Undo the fitting"
    user.press("fit")
    assert user.areas == surveyed
    assert errors(user)
    assert user.table("shifts") == []


@pytest.mark.parametrize("is_recorded", [False, True])
def test_fitting_to_the_titles_area(is_recorded, user, file):
    added(parcels([WEST], cadnum=NUMBERS[:1]), "Quarter")
    user.open(file(listing(SURVEY) + ("\nПлоща 0,2006 га" if is_recorded else "")))
    if is_recorded:
        user.click("to_area")
    else:
        QTest.keyClicks(user["title_area"], "0,2006")
    user.press("fit")
    assert user.areas == ["0.2006"]
    assert user.yellow_rows("areas") == []


@pytest.mark.parametrize(
    ("typed", "shown"), [("0,2006", "0.2006"), ("2006", "0.2006"), ("2100 м²", "0.2100")]
)
def test_typed_area_is_the_recorded_one_in_the_table(typed, shown, user, survey):
    added(parcels([WEST], cadnum=NUMBERS[:1]), "Quarter")
    user.open(survey)
    user["title_area"].insert(typed)
    user.press("fit")
    [[_, _, _, recorded, _]] = user.table("areas")
    assert recorded == shown


def test_area_that_is_not_known_bars_saving_until_the_fitting_is_undone(user, survey):
    quarter()
    user.open(survey)
    user.click("to_area")
    user.press("fit")
    assert "No area is recorded" in user.messages
    assert not user["save"].isEnabled()
    user.press("fit")
    assert user["save"].isEnabled()


def test_parcel_beyond_the_tolerance_is_refused_until_that_is_raised(user, file):
    quarter()
    user.open(file(listing(moved(PLOT, east=-0.5))))
    user.press("fit")
    assert any("is not fitted" in text for text in user.warnings)
    assert errors(user)
    user["tolerance"].setValue(0.6)
    assert not user["save"].isEnabled()
    user.wait()
    assert (user.areas, errors(user)) == (["0.2000"], [])


def test_several_layers_wait_for_a_choice_which_serves_the_next_file(user, survey):
    quarter()
    added(parcels([EAST]), "Drafts")
    user.open(survey)
    assert any("Drafts, Quarter" in text for text in user.warnings)
    assert user["findings"].isHidden()
    assert not user["fit"].isEnabled()
    user.choose("neighbours", "Quarter")
    assert errors(user)
    user.open(survey)
    assert "taken from “Quarter”, as before" in user.messages
    user.choose("neighbours", "Not chosen")
    assert user.drawn("neighbours") == []


def test_other_polygons_are_never_taken_for_neighbours(user, survey):
    added(parcels([WEST], code=["001.01"], xml_note=[""]), "From a file")
    added(parcels([WEST]), "Угіддя")
    added(run("sheetgrid", EXTENT="30.30,30.31,50.22,50.23 [EPSG:4284]").layer, "Frames")
    added(parcels([[(north * 2 - 5_557_120, east) for north, east in SURVEY]]), "An earlier copy")
    district = [(5_550_000, 3_350_000), (5_560_000, 3_350_000), (5_555_000, 3_370_000)]
    added(parcels([district, WEST]), "Districts")
    user.open(survey)
    assert (user["neighbours"].currentText(), user.warnings) == ("Not chosen", [])


def test_what_the_window_added_is_a_neighbour_only_of_another_file(user, file, tmp_path):
    both = file(f"Ділянка А\n{listing(PLOT)}\nДілянка Б\n{listing(WEST)}")
    user.open(both)
    user.click("add")
    user.tick(6, 7, 8, 9)
    assert (len(user.areas), user.drawn("neighbours")) == (1, [])
    (tmp_path / "east.txt").write_text(listing(EAST), "utf-8")
    user.open(tmp_path / "east.txt")
    assert [one["name"] for one in user.drawn("neighbours")] == ["Ділянка А", "Ділянка Б"]


def test_typed_number_tells_the_parcels_old_copy_from_a_neighbour(user, file):
    added(parcels([PLOT, NORTH], cadnum=NUMBERS[:2]), "Quarter")
    user.open(file(listing(moved(PLOT, north=-2))))
    assert errors(user)
    QTest.keyClicks(user["name"], NUMBERS[0])
    assert not user["save"].isEnabled()
    user.wait()
    assert errors(user) == []
    assert user["name"].text() == NUMBERS[0]


def test_ordinal_does_not_make_a_neighbour_an_old_copy(user, file):
    added(parcels([PLOT, WEST], name=["1", "2"]), "Quarter")
    user.open(file(listing(moved(PLOT, north=-15))))
    assert "by 1250" in errors(user)[0]


def test_lone_registered_parcel_under_most_of_the_survey_is_taken(user, survey):
    added(parcels([moved(PLOT, north=-8)], KADNUM=NUMBERS[:1]), "Quarter")
    added(parcels([PLOT], cadnum=NUMBERS[1:2]), "Its own copy")
    user.open(survey)
    assert NUMBERS[0] in errors(user)[0]


@pytest.mark.parametrize("name", ["Ділянки для будівництва", "Building plots", "Sheet1"])
def test_parcels_named_like_other_polygons_are_taken(name, user, survey):
    quarter().setName(name)
    added(parcels([WEST]), "Будівлі")
    user.open(survey)
    assert user["neighbours"].currentText() == name


def test_layer_used_before_does_not_hide_registered_parcels(user, survey):
    added(parcels([EAST]), "Drafts")
    user.open(survey)
    quarter()
    user.wait()
    assert any("also in: Quarter" in text for text in user.warnings)


def test_typed_area_is_not_given_to_several_parcels(user, file):
    quarter()
    user.open(file(f"Ділянка А\n{listing(SURVEY)}\nДілянка Б\n{listing(moved(PLOT, -45))}"))
    QTest.keyClicks(user["title_area"], "2006")
    user.press("fit")
    assert "A typed area is for one parcel, but there are 2" in user.messages
    assert not user["save"].isEnabled()


def test_new_corner_is_numbered_above_the_whole_layer(user, file):
    corners = ["1; 4; 3; 2", "701; 702; 703; 704"]
    added(parcels([WEST, moved(WEST, 900)], cadnum=NUMBERS[:2], corners=corners), "Quarter")
    user.open(file(listing(SURVEY).replace("н", "")))
    user.press("fit")
    assert {one["name"] for one in user.drawn("ticked")} == {"2", "3", "4", "705"}
    assert user.warnings == []


def test_fitting_that_has_lost_its_neighbours_says_so_until_others_come(user, survey):
    layer = quarter()
    user.open(survey)
    user.choose("neighbours", "Quarter")
    user.press("fit")
    QgsProject.instance().removeMapLayer(layer)
    user.wait()
    assert any("no neighbours to fit to" in text for text in user.warnings)
    quarter()
    user.wait()
    assert (user.areas, user.warnings) == (["0.2000"], [])


def test_repaired_layer_is_taken_and_followed(user, survey, tmp_path):
    path = tmp_path / "quarter.gpkg"
    layer = added(QgsVectorLayer(str(path)), "Quarter")
    user.open(survey)
    run("parcelarea", parcels([WEST], cadnum=NUMBERS[:1]), OUTPUT=path)
    layer.setDataSource(str(path), "Quarter", "ogr")
    assert not user["save"].isEnabled()
    user.wait()
    assert errors(user)
    delete_unsaved(layer)
    assert not user["save"].isEnabled()


def test_neighbours_in_another_system_are_drawn_in_place(user, survey):
    to_degrees = Transformer.from_crs(7827, 4284).transform
    rings = [[to_degrees(*point) for point in ring] for ring in (WEST, NORTH, EAST)]
    added(parcels(rings, crs=4284, cadnum=NUMBERS), "Quarter")
    user.open(survey)
    drawn = user.drawn("neighbours")[0].geometry()
    assert np.allclose([(one.y(), one.x()) for one in drawn.vertices()][:4], WEST, 0, 1e-4)
    user.press("fit")
    assert (user.areas, errors(user)) == (["0.2000"], [])


@pytest.mark.parametrize("field", ["", FIELD])
def test_neighbours_go_with_the_parcel_into_the_statements_system(field, user, survey, tmp_path):
    quarter()
    user.open(survey)
    user.choose("target", "LCS-32")
    if field:
        user["field"].setFilePath(str(field))
        user.wait()
    user.press("fit")
    assert errors(user) == []
    corners = [one.geometry().asPoint() for one in user.drawn("ticked")]
    assert max(min(one.distance(east, north) for one in corners) for north, east in PLOT) < 0.01
    (page,) = user.save(tmp_path / "moved.pdf")
    assert all(number in page for number in NUMBERS)


def test_chosen_layer_that_cannot_serve_is_told_of(user, survey):
    added(parcels([moved(WEST, 900)]), "Far away")
    added(parcels([WEST], crs=""), "Drawing")
    user.open(survey)
    user.choose("neighbours", "Far away")
    assert any("has no parcel by this one" in text for text in user.warnings)
    user.choose("neighbours", "Drawing")
    assert "only one has a known coordinate system" in user.messages
    assert not user["save"].isEnabled()


def test_only_the_vicinity_is_read(user, survey, monkeypatch):
    added(parcels([moved(WEST, 100 * step) for step in range(300)]), "District's parcels")
    read = []
    features = ProjectParcels.features

    def counted(self, request):
        return (read.append(one.id()) or one for one in features(self, request))

    monkeypatch.setattr(ProjectParcels, "features", counted)
    user.open(survey)
    assert len(set(read)) == len(user.drawn("neighbours")) == 1


def delete_unsaved(layer):
    layer.startEditing()
    layer.deleteFeature(1)


CHANGES = {
    "filter": lambda layer: layer.setSubsetString(f"cadnum <> '{NUMBERS[0]}'"),
    "unsaved edit": delete_unsaved,
    "another system": lambda layer: layer.setCrs(QgsCoordinateReferenceSystem("EPSG:7826")),
    "removal": lambda layer: QgsProject.instance().removeMapLayer(layer),
}


@pytest.mark.parametrize("change", CHANGES)
def test_change_on_the_map_bars_saving_until_the_preview_follows(change, user, survey, tmp_path):
    layer = quarter()
    user.open(survey)
    CHANGES[change](layer)
    assert not any(user[name].isEnabled() for name in ("save", "view", "add"))
    user.wait()
    (page,) = user.save(tmp_path / "changed.pdf")
    assert NUMBERS[0] not in page + user.messages + " ".join(user.problems)


def test_layer_that_comes_later_is_taken_once_the_window_is_shown(user, survey):
    user.open(survey)
    user.window.close()
    quarter()
    assert not user["save"].isEnabled()
    user.window.show()
    user.wait()
    assert errors(user)


def test_layer_removed_during_the_background_work(user, survey, monkeypatch):
    layer = quarter()
    has_begun, is_removed = Event(), Event()
    find = building.find_neighbours

    def held(*arguments):
        has_begun.set()
        is_removed.wait(60)
        return find(*arguments)

    monkeypatch.setattr(building, "find_neighbours", held)
    user.open(survey, waits=False)
    assert has_begun.wait(60)
    QgsProject.instance().removeMapLayer(layer)
    is_removed.set()
    user.wait()
    assert (user.choices("neighbours"), user.drawn("neighbours")) == (["Not chosen"], [])
    assert user["save"].isEnabled()


def test_layer_removed_while_saving_leaves_the_pdf_as_it_was_shown(user, survey, monkeypatch):
    layer = quarter()
    user.open(survey)
    monkeypatch.setattr("qgis.PyQt.QtGui.QDesktopServices.openUrl", lambda _: True)
    user.click("view")
    QgsProject.instance().removeMapLayer(layer)
    user.wait()
    (path,) = survey.parent.glob("*.pdf")
    assert NUMBERS[1] in pages_of(path)[0]
    assert str(path) in user.messages
    assert "The map has changed" in user.messages
    assert not user["save"].isEnabled()


def test_map_changed_behind_the_file_dialog_saves_nothing(user, survey, monkeypatch, tmp_path):
    layer = quarter()
    user.open(survey)

    def pick(picker):
        picker.selectFile(str(tmp_path / "stale.pdf"))
        delete_unsaved(layer)
        return 1

    monkeypatch.setattr(QFileDialog, "exec", pick)
    user.click("save")
    assert "nothing is saved" in user.messages
    user.wait()
    assert not (tmp_path / "stale.pdf").exists()


def test_the_guides_example(user):
    added(QgsVectorLayer(str(ROOT / "examples" / "registered_parcels.geojson")), "Quarter")
    user.open(ROOT / "examples" / "gnss_survey.csv")
    assert "9900000000:01:001:0001" in errors(user)[0]
    user.press("fit")
    assert user.problems == ["No problem is found. This is not the register's own check."]


def test_fitting_to_an_area_alone_claims_no_check_of_neighbours(user):
    user.open(ROOT / "examples" / "gnss_survey.csv")
    assert not user["fit"].isEnabled()
    QTest.keyClicks(user["title_area"], "1260")
    user.press("fit")
    assert user.areas == ["0.1260"]
    assert user.problems == ["No problem is found, but there are no neighbours to check against."]


def test_from_a_gnss_file_beside_the_real_quarter_in_eight_actions(user, file, reference_data):
    layer = added(
        run("importcadastralxml", reference_data / "cadastral_quarter.xml").layer, "Quarter"
    )
    shapes = {one["cadnum"]: one.geometry() for one in layer.getFeatures()}

    def adjoin(one, other):
        return one != other and shapes[one].intersection(shapes[other]).length() > 1

    shared = {number: [other for other in shapes if adjoin(number, other)] for number in shapes}
    number = next(key for key, neighbours in shared.items() if len(neighbours) == 5)
    layer.setSubsetString(f"cadnum <> '{number}'")
    true = np.array([(one.y(), one.x()) for one in shapes[number].vertices()][:-1])
    path = file(listing(true + np.random.default_rng(1).normal(0, 0.04, true.shape)))

    user.actions = 1  # the toolbar's button has opened the window
    user.open(path)
    assert errors(user)
    user.press("fit")
    assert errors(user) == []
    pages = pages_of(user.save_and_open())
    assert user.actions == 5
    assert [key for key in shapes if key in " ".join(pages)] == shared[number]
    assert float(user.areas[0]) == pytest.approx(shapes[number].area() / 1e4, abs=2e-4)


def test_degrees_go_into_the_neighbours_system_unless_another_is_chosen(user, file):
    quarter()
    to_degrees = Transformer.from_crs(7827, 4326)
    rows = (to_degrees.transform(*point) for point in SURVEY)
    user.open(file("\n".join(f"{n};{lat:.9f};{lon:.9f}" for n, (lat, lon) in enumerate(rows, 1))))
    user.choose("system", "WGS 84")
    assert "X3" in user["target"].currentText()
    assert "since its neighbours are in that system" in user.warnings[0]
    assert "accura" in user.warnings[1]
    assert user.areas == ["0.2001"]
    user.choose("target", "The file's own")
    assert user["target"].currentText() == "The file's own"
    assert "with a transformation field" in user.messages


def test_a_survey_on_a_plane_is_not_moved_onto_the_neighbours_datum(user, file):
    quarter()
    to_regional = Transformer.from_crs(7827, 9821)
    rows = (to_regional.transform(*point) for point in SURVEY)
    user.open(file("\n".join(f"{n};{x:.2f};{y:.2f}" for n, (x, y) in enumerate(rows, 1))))
    user.choose("system", "UCS-2000 / LCS-32")
    assert user["target"].currentText() == "The file's own"
    assert "with a transformation field" in user.messages


def test_a_survey_stays_in_its_regional_system_beside_neighbours_in_a_zone(user, file):
    registered = run("native:reprojectlayer", quarter(), TARGET_CRS="EPSG:5564").layer
    QgsProject.instance().clear()
    QgsProject.instance().addMapLayer(registered)
    to_regional = Transformer.from_crs(7827, 9821)
    rows = (to_regional.transform(*point) for point in SURVEY)
    user.open(file("\n".join(f"{n};{x:.2f};{y:.2f}" for n, (x, y) in enumerate(rows, 1))))
    user.choose("system", "UCS-2000 / LCS-32")
    assert [one["name"] for one in user.drawn("neighbours")] == NUMBERS
    assert user["target"].currentText() == "The file's own"


def test_an_area_out_of_reach_says_to_untick_it_and_leaves_nothing_to_undo(user, survey):
    quarter()
    user.open(survey)
    QTest.keyClicks(user["title_area"], "0,2100")
    user.press("fit")
    assert "untick “To the title's area”" in user.messages
    assert (user["fit"].text(), user.areas) == ("Fit to the neighbours", ["0.2001"])
    user.press("to_area")
    assert (user["fit"].text(), user.areas) == ("Undo the fitting", ["0.2000"])
