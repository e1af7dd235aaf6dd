"""The origin of a layer's coordinates, as users' layers hold it, spelled out.

It is a file format. If a test here fails, change the code back: never change its literal.
"""

import sqlite3
from contextlib import closing
from xml.etree import ElementTree

import pytest
from qgis.core import QgsVectorLayer

from spheroid.toolkit.outputs import Origin
from support import make_layer, run, square

HISTORY = [
    "Spheroid, largest error of a move in metres: 3.500",
    "Spheroid: Converted from SK-63.",
    "Spheroid: Fitted to 5 points.",
]


def parcel(history=()):
    layer = make_layer("Polygon", 5564, [square(6_324_000, 5_594_000)])
    metadata = layer.metadata()
    metadata.setHistory(list(history))
    layer.setMetadata(metadata)
    return layer


def copied(layer, output="TEMPORARY_OUTPUT"):
    return run("assignsheets", layer, OUTPUT=output).results["OUTPUT"]


def history_in(document):
    return [item.text for item in ElementTree.fromstring(document).findall("history")]


def test_the_items_are_written_and_read_back_in_the_released_words():
    origin = Origin(("Converted from SK-63.", "Fitted to 5 points."), error=3.5)
    assert origin.history == HISTORY
    assert Origin.in_history(["Digitised in 2019", *HISTORY]) == origin


@pytest.mark.parametrize(
    "move",
    [
        "The coordinates were converted from Pulkovo 1942 / CS63 zone X3 (EPSG:7827).",
        "The coordinates were transformed by common points; the leave-one-out RMS error is 0.020 m.",
        "Координати трансформовано за спільними пунктами; СКП перехресної перевірки — 0,020 м.",
    ],
)
def test_a_released_conversion_is_known_by_its_words(move):
    origin = Origin.in_history([f"Spheroid: {move}"])
    assert (origin.text, origin.is_converted) == (move, True)


def test_an_unknown_error_has_no_item():
    assert Origin.of_move("Converted.").history == ["Spheroid: Converted."]


def test_a_sidecar_is_written_under_the_released_name(tmp_path):
    copied(parcel(HISTORY), tmp_path / "a.shp")
    assert history_in((tmp_path / "a.shp.qmd").read_bytes()) == HISTORY


def test_a_released_sidecar_is_read(tmp_path):
    path = copied(parcel(), tmp_path / "a.shp")
    items = "".join(f"<history>{item}</history>" for item in HISTORY)
    (tmp_path / "a.shp.qmd").write_text(f"<!DOCTYPE qgis><qgis>{items}</qgis>", "utf-8")
    assert copied(path).metadata().history() == HISTORY


def test_a_geopackage_holds_it_as_qgis_metadata(tmp_path):
    path = copied(parcel(HISTORY), tmp_path / "a.gpkg")
    with closing(sqlite3.connect(tmp_path / "a.gpkg")) as database:
        ((table, document),) = database.execute(
            "SELECT table_name, metadata FROM gpkg_metadata "
            "JOIN gpkg_metadata_reference ON md_file_id = id "
            "WHERE md_standard_uri = 'http://mrcc.com/qgis.dtd'"
        )
    assert (table, history_in(document)) == ("a", HISTORY)
    assert copied(QgsVectorLayer(path)).metadata().history() == HISTORY


def test_a_postgis_table_has_an_item_on_each_line_of_its_comment(postgis):
    history = [*HISTORY, "Spheroid: By the field C:\\L'viv.json."]
    copied(parcel(history), postgis.output("a"))
    assert postgis.layer("a").dataProvider().dataComment() == "\n".join(history)
    assert copied(postgis.layer("a")).metadata().history() == history
