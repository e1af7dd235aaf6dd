"""Ukraine's systems go by EPSG's names in English, and by the trade's in Ukrainian."""

import pyproj
import pytest

from spheroid.toolkit.crs import REGIONAL_SYSTEMS, Crs
from support import points, run

UKRAINIAN = {
    7827: "СК-63 зона X3",
    9821: "МСК-32 Київська область",
    9864: "МСК-80 м. Київ",
    9832: "МСК-05 Вінницька область",
    5564: "УСК-2000 зона 6",
    6384: "УСК-2000 3° зона 10",
    5568: "УСК-2000, осьовий меридіан 33E",
    5561: "УСК-2000",
    4284: "СК-42",
    28405: "СК-42 зона 5",
    2526: "СК-42 3° зона 10",
    3334: "Pulkovo 1942(58) / Gauss-Kruger zone 4",  # another datum
    32636: "WGS 84 / UTM zone 36N",
}


def test_english_names_are_those_of_epsg():
    for code in {*UKRAINIAN, *(system.code for system in REGIONAL_SYSTEMS)}:
        assert Crs.epsg(code).name == pyproj.CRS(code).name


def test_ukrainian_names_are_those_of_the_trade(ukrainian):
    assert {code: Crs.epsg(code).name for code in UKRAINIAN} == UKRAINIAN
    assert Crs.epsg(7827).title == "СК-63 зона X3 (EPSG:7827)"
    for system in REGIONAL_SYSTEMS:
        assert system.crs.name == f"МСК-{system.number:02} {system.region_name}"


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (4284, "з СК-42 до УСК-2000, варіант 1 (EPSG:5586)"),
        (4326, "з WGS 84 до УСК-2000 (обернений, варіант 2) (EPSG:5840)"),
    ],
)
def test_log_names_the_datums_of_an_operation(source, words, ukrainian):
    assert words in run("reprojecttozone", points(source, (30.5, 50.4))).log


def test_definition_does_not_change_with_the_language(ukrainian):
    outcome = run("reprojecttozone", points(5561, (30.25, 50.4)), SYSTEM=8)
    assert "УСК-2000, осьовий меридіан 30.25" in outcome.log
    assert 'PROJCRS["UCS-2000 / Gauss-Kruger CM 30.25"' in outcome.results["OUTPUT_CRS"]


def test_layer_in_a_regional_system_stays_there_in_ukrainian(ukrainian):
    outcome = run("reprojecttozone", points(9864, (301_000, 5_591_000)), SYSTEM=2)
    assert outcome.results["OUTPUT_ZONE"] == 80
