import ast
import configparser
import re
import string

import pytest
from pytest import approx
from qgis.core import QgsApplication
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QModelIndex

from spheroid.toolkit.text import look_up
from support import ROOT, corners, make_layer, polygon, refused, run, square
from texts import read_translations, templates, translating_calls

UKRAINIAN = read_translations(ROOT / "i18n" / "spheroid_uk.ts")
REMEDY = "run `make translations`, fill in i18n/spheroid_uk.ts, and run it again"


def fields(template):
    return sorted((name, spec) for _, name, spec, _ in string.Formatter().parse(template) if name)


def is_ukrainian(text):
    return bool(re.search("[а-яіїєґ]", text, re.IGNORECASE))


def test_every_template_is_a_literal_whose_fields_are_filled():
    for path, call in translating_calls():
        assert isinstance(call.args[0], ast.Constant), (path, call.lineno)
        names = {name for name, _ in fields(call.args[0].value)}
        assert names == {keyword.arg for keyword in call.keywords}, (path, call.lineno)


def test_every_text_is_translated_and_none_is_left_over():
    assert set(UKRAINIAN) ^ set(templates()) == set(), REMEDY
    left = {source for source, text in UKRAINIAN.items() if not is_ukrainian(text)}
    assert left == {"{label}: {fault}"}, REMEDY


def test_compiled_file_is_fresh(ukrainian):
    assert [source for source, text in UKRAINIAN.items() if look_up(source) != text] == [], REMEDY


def test_translations_keep_their_fields_and_the_labels_they_quote():
    for source, text in UKRAINIAN.items():
        assert fields(text) == fields(source), source
        assert set(re.findall(r"[a-z]+_\w+", source)) <= set(re.findall(r"\w+", text)), source
        for label in re.findall("“(.*?)”", source):
            assert label not in UKRAINIAN or f"«{UKRAINIAN[label]}»" in text, source


def test_metadata_is_translated():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert all(
        is_ukrainian(metadata["general"][f"{k}[uk]"]) for k in ("description", "about", "tags")
    )


def test_every_label_is_in_ukrainian(ukrainian):
    for algorithm in QgsApplication.processingRegistry().providerById("spheroid").algorithms():
        texts = [algorithm.displayName(), algorithm.group(), algorithm.shortDescription()]
        texts += algorithm.shortHelpString().splitlines()
        for parameter in algorithm.parameterDefinitions():
            if not parameter.flags() & parameter.Flag.FlagHidden:
                texts += [parameter.description(), parameter.help()]
                texts += parameter.options() if parameter.type() == "enum" else []
        texts += [o.description() for o in algorithm.outputDefinitions()]
        assert [t for t in texts if any(map(str.isalpha, t)) and not is_ukrainian(t)] == []


def test_logs_notes_and_the_cores_errors_are_in_ukrainian(ukrainian):
    layer = make_layer("Polygon", 5564, [square(6_324_000, 5_594_000), None])
    assert refused("parcelarea", layer, METHOD=2, SEGMENTS=3).startswith("Формула Сімпсона")
    assert "допуск -0,5;" in refused("parcelarea", layer, TOLERANCE=-0.5)
    outcome = run("parcelarea", layer)
    assert outcome.rows[1]["area_note"] == "Геометрія порожня."
    assert "Загальна площа на еліпсоїді, м²: 9992,404" in outcome.log


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_ukrainian_statement_has_decimal_commas_and_reads_back(suffix, ukrainian, tmp_path):
    layer = make_layer("Polygon", 5564, [polygon(corners(6_324_000.125, 5_594_000))], n=["12.5"])
    table = tmp_path / f"t.{suffix}"
    run("parcelstatement", layer, NAME_FIELD="n", REPORT=tmp_path / "s.html", TABLE=table)
    page = (tmp_path / "s.html").read_text("utf-8")
    assert "9992,40 (0,9992)" in page
    assert "Земельна ділянка: 12.5" in page
    back = run("importcatalogue", table, CRS="EPSG:5564", GEOMETRY=1)
    assert (back.row["parcel"], back.points[0][0]) == ("12.5", approx(6_324_000.125, abs=1e-9))


def found_by(word):
    toolbox = QgsProcessingToolboxProxyModel(None, QgsApplication.processingRegistry())
    toolbox.setFilterString(word)

    def below(parent):
        for row in range(toolbox.rowCount(parent)):
            index = toolbox.index(row, 0, parent)
            algorithm = toolbox.toolboxModel().algorithmForIndex(toolbox.mapToSource(index))
            yield from [algorithm.id()] if algorithm else below(index)

    return set(below(QModelIndex()))


@pytest.mark.parametrize("is_translated", [False, True])
@pytest.mark.parametrize(
    ("word", "right", "wrong"),
    [
        ("площа", "parcelarea", "fitgeoid"),
        ("area", "parcelarea", "fitgeoid"),
        ("СК-63", "reprojecttozone", "parcelarea"),
        ("nomenclature", "sheetgrid", "parcelarea"),
        ("номенклатура", "districttosheets", "parcelarea"),
    ],
)
def test_toolbox_is_searched_in_either_language(word, right, wrong, is_translated, request):
    if is_translated:
        request.getfixturevalue("ukrainian")
    found = found_by(word)
    assert f"spheroid:{right}" in found
    assert f"spheroid:{wrong}" not in found
