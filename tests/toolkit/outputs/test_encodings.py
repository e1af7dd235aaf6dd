"""On Windows, QGIS's default encoding is the system's code page, which lacks some of our letters."""

import pytest
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt import QtCore

from support import Log, appended_to, make_layer, new_context, points, rows, run, square

SQUARE = square(6_324_000, 5_594_000)


def on_windows(code_page):
    context = new_context()
    context.setDefaultEncoding(code_page)
    return context


def in_encoding(path, encoding):
    output = QgsProcessingOutputLayerDefinition(str(path))
    output.createOptions = {"fileEncoding": encoding}
    return output


@pytest.mark.parametrize("suffix", ["shp", "csv", "tab", "fgb", "xlsx"])
@pytest.mark.parametrize("from_dialog", [None, "System", "windows-1252"])
def test_cyrillic_under_a_western_code_page(suffix, from_dialog, tmp_path):
    path = tmp_path / f"a.{suffix}"
    output = in_encoding(path, from_dialog) if from_dialog else path
    outcome = run(
        "sheetsbyname", NAMES="M-35-44-Г-б", OUTPUT=output, context=on_windows("windows-1252")
    )
    assert outcome.row["name"] == "M-35-44-Г-б"
    assert "cut or changed" not in outcome.warnings


@pytest.mark.parametrize("suffix", ["shp", "csv", "tab"])
@pytest.mark.parametrize("code_page", ["windows-1251", "System"])
def test_primes_that_come_after_thousands_of_plain_texts(suffix, code_page, tmp_path):
    texts = [*["рілля"] * 4999, "50°09′00″, м²"]
    layer = make_layer("Polygon", 5564, [SQUARE] * 5000, note=texts)
    output = tmp_path / f"a.{suffix}"
    assert (
        run("parcelarea", layer, OUTPUT=output, context=on_windows(code_page)).column("note")
        == texts
    )


def test_field_name_that_the_code_page_lacks(tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE], код=[1])
    outcome = run(
        "parcelarea", layer, OUTPUT=tmp_path / "a.shp", context=on_windows("windows-1252")
    )
    assert (outcome.column("код"), outcome.warnings) == ([1], "")
    assert "in UTF-8, since the code page cp1252 lacks" in outcome.log


@pytest.mark.parametrize(("suffix", "values"), [("shp", ".dbf"), ("tab", ".dat")])
def test_code_page_that_has_every_character_is_kept_for_its_longer_texts(suffix, values, tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE], власник=["ї" * 200])
    path = tmp_path / f"a.{suffix}"
    outcome = run("parcelarea", layer, OUTPUT=path, context=on_windows("windows-1251"))
    assert outcome.column("власник") == ["ї" * 200]
    assert "власник" not in outcome.warnings
    assert ("ї" * 200).encode("cp1251") in path.with_suffix(values).read_bytes()


def test_csv_tells_excel_that_it_is_not_in_the_code_page(tmp_path):
    layer = points(5564, (6_324_000, 5_594_000), назва=["Ґї"])
    run("addcoordinates", layer, OUTPUT=tmp_path / "a.csv", context=on_windows("windows-1251"))
    assert (tmp_path / "a.csv").read_text("utf-8").startswith("\ufeffназва,")


def test_code_page_chosen_by_the_user(tmp_path):
    output = in_encoding(tmp_path / "a.shp", "windows-1252")
    warnings = run("sheetsbyname", NAMES="M-35-44-Г-б", OUTPUT=output).warnings
    assert "field name are cut or changed: 1. One now reads “M-35-44-?-?”" in warnings


def test_appending_to_a_layer_whose_code_page_lacks_the_letters(tmp_path):
    path = tmp_path / "a.shp"
    run("sheetsbyname", NAMES="M-35-44", OUTPUT=in_encoding(path, "windows-1252"))
    assert run("sheetsbyname", NAMES="M-35-45", OUTPUT=appended_to(path)).warnings == ""
    outcome = run("sheetsbyname", NAMES="M-35-44-Г-б", OUTPUT=appended_to(path))
    assert outcome.column("name")[-1] == "M-35-44-?-?"
    assert "written as “?”. Features: 1 (M-35-44-Г-б)" in outcome.warnings


@pytest.mark.parametrize(("own", "default"), [("windows-1251", "UTF-8"), ("UTF-8", "windows-1251")])
def test_appending_keeps_to_the_layers_own_encoding(own, default, tmp_path):
    path = tmp_path / "a.shp"
    run("sheetsbyname", NAMES="M-35-44-А", OUTPUT=in_encoding(path, own), context=on_windows(own))
    outcome = run(
        "sheetsbyname", NAMES="M-35-44-Б", OUTPUT=appended_to(path), context=on_windows(default)
    )
    assert (outcome.column("name"), outcome.warnings) == (["M-35-44-А", "M-35-44-Б"], "")


@pytest.fixture
def ukrainian_windows():
    """A context as QGIS 3.22 makes it on a system whose code page is Windows-1251."""
    if not hasattr(QtCore, "QTextCodec"):
        pytest.skip("Qt 6 has no code page of the system")
    QtCore.QTextCodec.setCodecForLocale(QtCore.QTextCodec.codecForName("windows-1251"))
    yield on_windows("System")
    QtCore.QTextCodec.setCodecForLocale(None)


@pytest.mark.parametrize(("suffix", "values"), [("shp", ".dbf"), ("tab", ".dat")])
def test_system_is_the_systems_code_page(suffix, values, ukrainian_windows, tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE], власник=["ї" * 200])
    path = tmp_path / f"a.{suffix}"
    output = in_encoding(path, "System")
    outcome = run("parcelarea", layer, OUTPUT=output, context=ukrainian_windows)
    assert "власник" not in outcome.warnings
    assert ("ї" * 200).encode("cp1251") in path.with_suffix(values).read_bytes()
    QtCore.QTextCodec.setCodecForLocale(None)  # as on a colleague's computer
    assert outcome.column("власник") == ["ї" * 200]


@pytest.mark.parametrize("suffix", ["shp", "csv", "tab"])
def test_result_opens_in_its_own_encoding_and_not_the_systems(suffix, ukrainian_windows, tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE], note=["рілля, м²"])
    output = in_encoding(tmp_path / f"a.{suffix}", "System")
    output.destinationProject = QgsProject.instance()
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("spheroid:parcelarea")
    log = Log()
    results, _ = algorithm.run({"INPUT": layer, "OUTPUT": output}, ukrainian_windows, log)
    opened = QgsVectorLayer(results["OUTPUT"])
    details = ukrainian_windows.layerToLoadOnCompletionDetails(results["OUTPUT"])
    details.postProcessor().postProcessLayer(opened, ukrainian_windows, log)
    assert rows(opened)[0]["note"] == "рілля, м²"
    assert "cut or changed" not in "".join(log.warnings)
    assert ("is in the encoding UTF-8" in "".join(log.infos)) == (suffix != "shp")


def test_appending_to_a_shapefile_in_the_systems_code_page(ukrainian_windows, tmp_path):
    path = tmp_path / "a.shp"
    layer = make_layer("Polygon", 5564, [SQUARE], note=["м²"])
    run("native:fixgeometries", layer, OUTPUT=in_encoding(path, "windows-1251"))
    path.with_suffix(".cpg").unlink(missing_ok=True)
    outcome = run("parcelarea", layer, OUTPUT=appended_to(path), context=ukrainian_windows)
    # QGIS 3.22 opens such a file in the system's code page, and 3.40 in UTF-8.
    is_spoilt = "м²".encode() not in path.with_suffix(".dbf").read_bytes()
    assert ("written as “?”. Features: 1 (м²)" in outcome.warnings) == is_spoilt
