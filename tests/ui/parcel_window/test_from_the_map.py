"""The window takes its parcel from the selection on the map, and saves its PDF with one click."""

import pytest
from qgis.core import QgsGeometry, QgsProject, QgsVectorLayer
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
from window_user import pages_of

from spheroid.ui.parcel_window import pdf_path
from support import polygon, run

NUMBER = "3200000000:01:001:0009"


@pytest.fixture(autouse=True)
def documents(tmp_path, monkeypatch):
    monkeypatch.setattr(pdf_path, "examples_folder", lambda: tmp_path / "Spheroid")
    return tmp_path / "Spheroid"


def selected(rings=(PLOT, WEST, NORTH, EAST), **fields):
    """Adds a layer, and selects its first parcel."""
    fields = {"cadnum": [NUMBER, *NUMBERS][: len(rings)], **fields}
    layer = added(parcels(rings, **fields), "Village")
    layer.selectByIds([1])
    return layer


def test_two_clicks_give_the_same_statement_as_the_tool(user, documents, tmp_path):
    layer = selected(area_doc=[0.2] * 4, area_grid=[1.0] * 4, corners=["a; b; c; d", "", "", ""])
    user.press("selected")
    assert user.table("areas") == [[NUMBER, "0.2000", "0.2000", "0.2000", "0.0"]]
    assert user.table("rows")[1][2:] == [NUMBER, "b", "5557140.000", "3357400.000"]
    assert user["neighbours"].currentText() == "The rest of “Village”"
    assert not user["system"].isEnabled()
    path = user.save_and_open()
    assert path == documents / "Statement 3200000000_01_001_0009.pdf"
    assert str(path) in user.messages
    run("parcelstatement", layer, PDF=tmp_path / "all.pdf")
    assert pages_of(path) == pages_of(tmp_path / "all.pdf")[:1]


def test_selected_parcels_are_checked_against_each_other(user):
    selected([SURVEY, WEST]).selectAll()
    user.press("selected")
    assert user.problems[0].startswith("Error")
    assert "overlaps" in user.problems[0]
    user.press("fit")
    assert not any(text.startswith("Error") for text in user.problems)


def test_statement_warns_of_what_the_parcels_file_said(user, tmp_path):
    layer = selected([PLOT], dispute_at=["3 – 4"], misclosure=[1.27], misc_limit=[0.2])
    user.press("selected")
    pages = pages_of(user.save_and_open())
    assert "1.27" in pages[0]
    run("parcelstatement", layer, PDF=tmp_path / "tool.pdf")
    assert pages == pages_of(tmp_path / "tool.pdf")


def test_nameless_neighbour_is_no_old_copy_of_the_nameless_rest(user):
    added(parcels([PLOT, WEST]), "Drafts").selectByIds([1])
    added(parcels([[(north, east + 10) for north, east in WEST]]), "Quarter")
    user.press("selected")
    assert "(Quarter)” by 400" in user.problems[0]


def test_layer_with_another_source_never_gives_another_parcel(user, tmp_path):
    run("parcelarea", parcels([WEST], cadnum=NUMBERS[:1]), OUTPUT=tmp_path / "other.gpkg")
    layer = selected()
    user.press("selected")
    layer.setDataSource(str(tmp_path / "other.gpkg"), "Village", "ogr")
    user.wait()
    assert "Select it on the map again" in user.messages


def test_no_earlier_pdf_is_replaced(user, tmp_path):
    selected()
    QgsProject.instance().setFileName(str(tmp_path / "village.qgz"))
    user.press("selected")
    first = user.save_and_open()
    first.write_text("signed")
    assert user.save_and_open() == tmp_path / f"{first.stem} (2).pdf"
    assert first.read_text() == "signed"


def test_folder_that_cannot_be_made_is_named(user, documents):
    documents.write_text("a file")
    selected()
    user.press("selected")
    user.click("view")
    assert str(documents) in user.messages


def test_selection_must_be_plain(user):
    layer = selected()
    other = quarter()
    other.selectAll()
    user.click("selected")
    assert "several places: Quarter, Village" in user.messages
    user.iface.activeLayer = lambda: other
    user.press("selected")
    assert [row[0] for row in user.table("areas")] == NUMBERS
    layer.removeSelection()
    other.removeSelection()
    user.click("selected")
    assert "No parcel is selected" in user.messages


@pytest.mark.parametrize(
    "rings", [[SURVEY], [SURVEY, WEST, NORTH, EAST]], ids=["apart", "together"]
)
def test_fitting_changes_only_the_windows_copy(rings, user):
    layer = selected(rings)
    if len(rings) == 1:
        quarter()
    before = vertices(layer)
    user.press("selected")
    user.press("fit")
    assert user.areas == ["0.2000"]
    assert all(number in pages_of(user.save_and_open())[0] for number in NUMBERS)
    user.click("add")
    (fitted,) = named_from("Village, ")
    assert set(vertices(fitted)) == set(PLOT)
    assert vertices(layer) == before
    assert user["save"].isEnabled()


def test_part_has_the_other_parts_and_the_parents_neighbours(user):
    added(parcels([PLOT, WEST, EAST], cadnum=[NUMBER, *NUMBERS[:2]]), "Quarter")
    parts = run("divideparcel", parcels([PLOT], cadnum=[NUMBER]), COUNT=2, BEARING=0).layer
    added(parts, "Parts").selectByIds([1])
    user.press("selected")
    assert user["neighbours"].currentText() == "The rest, and “Quarter”"
    assert not any(text.startswith("Error") for text in user.problems)
    (page,) = pages_of(user.save_and_open())
    assert f" 2 ({NUMBER})" in page
    assert sum(number in page for number in NUMBERS) == 1


@pytest.mark.parametrize("tool", ["mergeparcels", "divideparcel"])
def test_parents_are_known_for_certain(tool, user):
    added(parcels([PLOT, WEST, EAST], cadnum=[NUMBER, *NUMBERS[:2]]), "Quarter")
    if tool == "mergeparcels":
        made = run(tool, parcels([PLOT, WEST], cadnum=[NUMBER, NUMBERS[0]]))
    else:
        made = run(tool, parcels([PLOT], cadnum=[NUMBER]), COUNT=2, BEARING=0)
    added(made.layer, "New").selectByIds([1])
    user.press("selected")
    assert user["neighbours"].currentText() == "The rest, and “Quarter”"
    assert [text for text in user.problems if "the cadastre works in" not in text] == []


def test_edits_are_followed_and_a_lost_parcel_cannot_be_saved(user):
    layer = selected()
    user.press("selected")
    layer.startEditing()
    layer.changeGeometry(1, QgsGeometry.fromWkt(polygon([point[::-1] for point in PLOT[:3]])))
    user.wait()
    assert user.areas == ["0.1000"]
    QgsProject.instance().removeMapLayer(layer)
    user.wait()
    assert "Select it on the map again" in user.messages
    assert not user["view"].isEnabled()


@pytest.mark.parametrize("name", ["village.shp", "village.geojson"])
def test_file_that_is_renumbered_never_gives_another_parcel(name, user, tmp_path):
    path = tmp_path / name
    run("parcelarea", parcels([WEST, PLOT, EAST], cadnum=NUMBERS), OUTPUT=path)
    layer = added(QgsVectorLayer(str(path)), "Village")
    layer.selectByIds([1])
    user.press("selected")
    layer.startEditing()
    layer.deleteFeature(0)
    assert layer.commitChanges()
    user.wait()
    assert user.areas == []
    assert "Select it on the map again" in user.messages


def test_origin_of_the_coordinates_is_printed(user):
    moved = run("reprojecttozone", parcels([PLOT]), TARGET_CRS="EPSG:9821").layer
    added(moved, "Moved").selectAll()
    user.press("selected")
    assert "The coordinates were converted from" in pages_of(user.save_and_open())[0]


def test_parcel_in_no_system(user):
    selected(
        [[(north % 1000, east % 1000) for north, east in ring] for ring in (PLOT, WEST)], crs=""
    )
    user.press("selected")
    assert NUMBERS[0] in pages_of(user.save_and_open())[0]


def test_a_merged_parcels_statement_names_its_parents(user, tmp_path):
    selected([PLOT], parents=["; ".join(NUMBERS[:2])])
    user.press("selected")
    (page,) = user.save(tmp_path / "merged.pdf")
    assert "Formed by merging the parcels" in page
    assert all(number in page for number in NUMBERS[:2])
