"""A datum shift good to 3.5 m reaches the statement, whichever way the layer has come."""

import shutil
from pathlib import Path

import pytest
from disks import contents, room_for
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from sandbox import Profile
from support import appended_to, make_layer, refused, run, square

SHIFT = "accuracy 3.5 m"  # EPSG's, of the operation 5586


def archive():
    return make_layer("Polygon", 7827, [square(3_357_400, 5_557_100)], use=["рілля"])


def surveyed():
    return make_layer("Polygon", 5564, [square(6_324_000, 5_594_000)], use=["рілля"])


def shifted(output="TEMPORARY_OUTPUT"):
    return run("reprojecttozone", archive(), SYSTEM=0, OUTPUT=output).results["OUTPUT"]


@pytest.fixture
def statement(tmp_path_factory):
    page = tmp_path_factory.mktemp("statement") / "a.html"

    def statement(layer, **settings):
        run("parcelstatement", layer, REPORT=page, **settings)
        return page.read_text("utf-8")

    return statement


@pytest.mark.parametrize("name", [None, "a.gpkg", "a.shp", "a.geojson", "a.fgb", "a.gml"])
def test_script_through_any_format(name, statement, tmp_path):
    first, second = (tmp_path / f"{step}{name}" if name else "TEMPORARY_OUTPUT" for step in "12")
    measured = run("parcelarea", shifted(first), OUTPUT=second)
    assert statement(measured.results["OUTPUT"]).count(SHIFT) == 1
    assert measured.warnings == ""


@pytest.mark.parametrize(
    ("algorithm", "settings"),
    [
        ("assignsheets", {}),
        ("addcoordinates", {}),
        ("repaircoordinates", {}),
        ("divideparcel", {"COUNT": 2}),
        ("fitparcel", {}),
        ("reprojecttozone", {"SYSTEM": 1}),
        ("reprojecttozone", {"SYSTEM": 9}),
        ("splitbyzone", {}),
    ],
)
def test_every_tool_passes_it_on(algorithm, settings, statement):
    assert SHIFT in statement(run(algorithm, shifted(), **settings).results["OUTPUT"])


def test_zones_that_are_not_opened(statement):
    (zone,) = run("splitbyzone", archive(), SYSTEM=0, LOAD=False).results["OUTPUT_LAYERS"]
    assert SHIFT in statement(zone)


@pytest.mark.parametrize("moved", ["INPUT", "PARTS"])
def test_pieces_of_an_explication(moved, statement):
    layer = shifted()
    around = make_layer("Polygon", 5564, [next(layer.getFeatures()).geometry()], use=["ліс"])
    layers = {"INPUT": around, "PARTS": around, moved: layer}
    pieces = run("explication", CLASS_FIELD="use", PIECES="TEMPORARY_OUTPUT", **layers).open(
        "PIECES"
    )
    assert SHIFT in statement(pieces)


def test_layer_that_the_run_itself_shifts(statement):
    around = make_layer("Polygon", 5564, [next(shifted().getFeatures()).geometry()])
    cut = run("explication", around, PARTS=archive(), CLASS_FIELD="use", PIECES="TEMPORARY_OUTPUT")
    assert SHIFT in statement(cut.open("PIECES"))
    page = statement(around, LAND_USES=archive(), LAND_USE_FIELD="use")
    assert "For the land uses: The coordinates were converted" in page
    assert SHIFT in page


def test_land_uses_that_came_with_the_parcel_are_not_told_twice(statement):
    assert statement(shifted(), LAND_USES=shifted(), LAND_USE_FIELD="use").count(SHIFT) == 1


def test_converted_point_and_added_coordinates():
    point = make_layer("Point", 7827, ["Point(3357400 5557100)"])
    added = run("addcoordinates", point, SYSTEM=0).layer
    typed = run(
        "convertpoint",
        POINT="5557100 3357400",
        CRS="EPSG:7827",
        TARGET_CRS="EPSG:5564",
        OUTPUT="TEMPORARY_OUTPUT",
    ).layer
    assert SHIFT in " ".join(added.metadata().history())
    assert SHIFT in " ".join(typed.metadata().history())


@pytest.mark.parametrize(("point_error", "is_warned"), [(0.1, True), (4, False)])
def test_points_stated_as_better_than_their_origin(point_error, is_warned, tmp_path):
    layer = run("assignsheets", shifted(tmp_path / "a.shp")).layer
    outcome = run("parcelstatement", layer, POINT_ERROR=point_error, REPORT=tmp_path / "a.html")
    assert ("good only to 3.5 m" in outcome.warnings) == is_warned


def test_sheets_frames_have_coordinates_of_their_own():
    assert run("sheetgrid", shifted()).layer.metadata().history() == []


def test_users_model(tmp_path):
    sources = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm()
    source = sources.fromStaticValue(
        run("parcelarea", archive(), OUTPUT=tmp_path / "a.gpkg").results["OUTPUT"]
    )
    steps = {
        "reprojecttozone": {"SYSTEM": 0},
        "assignsheets": {},
        "parcelstatement": {},
    }
    for name, settings in steps.items():
        step = QgsProcessingModelChildAlgorithm(f"spheroid:{name}")
        step.setChildId(name)
        step.addParameterSources("INPUT", [source])
        for key, value in settings.items():
            step.addParameterSources(key, [sources.fromStaticValue(value)])
        source = sources.fromChildOutput(name, "OUTPUT")
        if name == "parcelstatement":
            report = QgsProcessingModelOutput("report")
            report.setChildOutputName("REPORT")
            step.setModelOutputs({"report": report})
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    (output,) = model.destinationParameterDefinitions()
    run(model, **{output.name(): tmp_path / "a.html"})
    assert SHIFT in (tmp_path / "a.html").read_text("utf-8")


def test_command_line(statement, tmp_path):
    run("parcelarea", archive(), OUTPUT=tmp_path / "old.gpkg")
    profile = Profile(tmp_path)
    profile.run(
        "spheroid:reprojecttozone", INPUT=tmp_path / "old.gpkg", SYSTEM=0, OUTPUT=tmp_path / "a.shp"
    )
    profile.run("spheroid:assignsheets", INPUT=tmp_path / "a.shp", OUTPUT=tmp_path / "b.gpkg")
    assert SHIFT in statement(tmp_path / "b.gpkg")


def test_tables_of_one_geopackage_have_each_their_own(statement, tmp_path):
    first, second = (f"ogr:dbname='{tmp_path / 'a.gpkg'}' table=\"{name}\" (geom)" for name in "ab")
    moved = shifted(first)
    assert SHIFT not in statement(run("parcelarea", surveyed(), OUTPUT=second).results["OUTPUT"])
    assert SHIFT in statement(moved)
    assert SHIFT not in statement(run("parcelarea", surveyed(), OUTPUT=first).results["OUTPUT"])


@pytest.mark.parametrize("name", ["v.tarasenko/a.gpkg", "v.tarasenko/a.shp", "b/a.zip_l'viv.gpkg"])
def test_path_that_qgis_takes_for_an_archive(name, statement, tmp_path):
    path = tmp_path / name
    path.parent.mkdir()
    assert SHIFT in statement(shifted(path))
    assert "would overwrite the input" in refused("parcelarea", path, OUTPUT=path)


def test_postgis(statement, postgis):
    shifted(postgis.output("a"))
    assert SHIFT in statement(postgis.layer("a"))
    run("parcelarea", surveyed(), OUTPUT=postgis.output("a"))
    assert SHIFT not in statement(postgis.layer("a"))


def test_files_of_one_name_and_two_formats_have_each_their_own(statement, tmp_path):
    shifted(tmp_path / "a.shp")
    run("parcelarea", surveyed(), OUTPUT=tmp_path / "a.geojson")
    assert SHIFT in statement(tmp_path / "a.shp")
    assert SHIFT not in statement(tmp_path / "a.geojson")


def test_files_that_are_copied_under_another_name(statement, tmp_path):
    shifted(tmp_path / "a.shp")
    for name in contents(tmp_path):
        shutil.copy(tmp_path / name, tmp_path / f"копія {name}")
    assert SHIFT in statement(tmp_path / "копія a.shp")


def test_file_that_another_program_has_replaced(statement, tmp_path):
    path = shifted(tmp_path / "a.shp")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "ESRI Shapefile"
    QgsVectorFileWriter.writeAsVectorFormatV3(
        surveyed(), path, QgsCoordinateTransformContext(), options
    )
    assert SHIFT not in statement(path)


def test_projects_older_metadata_does_not_hide_the_files(statement, tmp_path):
    layer = QgsVectorLayer(shifted(tmp_path / "a.gpkg"))
    layer.setMetadata(surveyed().metadata())
    assert SHIFT in statement(layer)


def test_projects_record_of_a_file_since_replaced_is_not_printed(statement, tmp_path):
    layer = QgsVectorLayer(shifted(tmp_path / "a.gpkg"))
    metadata = layer.metadata()
    metadata.setHistory(["Spheroid: Converted by a field of 2019."])
    layer.setMetadata(metadata)
    assert "field of 2019" not in statement(layer)


def test_geopackage_has_it_or_is_refused_however_little_room_is_missing(statement, tmp_path):
    size = Path(shifted(tmp_path / "whole.gpkg")).stat().st_size
    refusals = []
    for room in [size, size - 1, *range(size - 4096, size - 40_000, -4096)]:
        try:
            with room_for(room):
                path = shifted(tmp_path / f"{room}.gpkg")
        except QgsProcessingException as error:
            refusals.append(str(error))
        else:
            assert SHIFT in statement(shutil.copy(path, tmp_path / f"alone {room}.gpkg"))
    assert any("metadata" in message for message in refusals)


def test_appending_says_that_it_is_not_recorded(statement, tmp_path):
    path = run("reprojecttozone", surveyed(), OUTPUT=tmp_path / "a.gpkg").results["OUTPUT"]
    warnings = run("reprojecttozone", archive(), SYSTEM=0, OUTPUT=appended_to(path)).warnings
    assert "will not record" in warnings
    assert SHIFT in warnings


def test_as_the_release_wrote_it(statement):
    layer = surveyed()
    metadata = layer.metadata()
    metadata.setHistory(["Digitised in 2019", f"Spheroid: Converted. Datum operation: {SHIFT}."])
    layer.setMetadata(metadata)
    page = statement(run("assignsheets", layer).layer)
    assert f"Converted. Datum operation: {SHIFT}." in page
    assert "Digitised" not in page


def test_typed_note_does_not_hide_it_or_double_it(statement):
    moved = run("reprojecttozone", archive(), SYSTEM=0)
    page = statement(moved.layer, SOURCE_NOTE="From the state act.")
    assert "From the state act. The coordinates were converted" in page
    assert SHIFT in page
    assert statement(moved.layer, SOURCE_NOTE=moved.results["SOURCE_NOTE"]).count(SHIFT) == 1
