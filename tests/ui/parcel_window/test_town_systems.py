"""The user's own systems in the window's list. The key is the guide's made-up one."""

import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from support import ROOT, run

TOWN_FILE = ROOT / "examples" / "town_catalogue.csv"
KEY = {
    "SCALE_FACTOR": 1.000025,
    "LOCAL_X": 10_000,
    "LOCAL_Y": 20_000,
    "PARENT_X": 5_557_000,
    "PARENT_Y": 3_357_000,
}


def save(name, definition):
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    return registry.addUserCrs(QgsCoordinateReferenceSystem(definition), name)


def town(rotation):
    outcome = run("localsystem", CRS="EPSG:7827", ROTATION=rotation, NAME="Місто", **KEY)
    return "WKT:" + outcome.results["CRS_WKT"]


@pytest.fixture(autouse=True)
def saved_town(user_systems):
    save("Місто", town("0 12 30"))


def test_town_is_offered_first_but_never_taken_unasked(new_user, tmp_path):
    user = new_user()
    user.open(TOWN_FILE)
    assert user.choices("system")[0] == "Місто — Kyiv region"
    assert user["system"].currentText() == "Local, or not known"
    user.choose("system", "Місто")
    assert user["system"].currentIndex() == 0
    assert "Kyiv region, B 50°13′33″" in user["location"].text()
    assert user.table("areas")[0][2] != "—"
    assert user.messages.count("either order") == 1
    assert "Місто" in user.save(tmp_path / "a.pdf")[0]

    later = new_user()
    later.open(TOWN_FILE)
    assert later["system"].currentText() == "Місто — Kyiv region"
    assert "you chose last, Місто, is taken" in later.messages
    later.open(ROOT / "examples" / "catalogue.csv")
    assert "CS63 zone X3" in later["system"].currentText()
    assert "Місто" in later.choices("system")


def test_statement_in_the_towns_system(user, tmp_path):
    """The guide's check: н1 of the example is X 10121.64, Y 20409.89 in the town."""
    user.open(ROOT / "examples" / "catalogue.csv")
    user.choose("target", "Місто")
    assert "н110121.6420409.89" in user.save(tmp_path / "a.pdf")[0].replace(" ", "")
    assert "is not used" not in user.messages


@pytest.mark.parametrize("name", ["Селище", "Village"])
@pytest.mark.parametrize("shift", ["", "+towgs84=25,-141,-78.5,0,0.35,0.736,0"])
def test_typed_projection_goes_by_its_saved_name(name, shift, user, tmp_path):
    save(name, f"PROJ:+proj=tmerc +lat_0=50 +lon_0=30 +x_0=1000 +y_0=2000 +ellps=krass {shift}")
    user.open(TOWN_FILE)
    user.choose("system", name)
    assert user["system"].currentText().startswith(name)
    assert name in user.save(tmp_path / "a.pdf")[0]
    assert user.add_to_map()[1].name() in (f"town_catalogue, {name}", "town_catalogue, Selyshche")
    user.open(ROOT / "examples" / "catalogue.csv")
    user.choose("target", name)
    assert name in user.save(tmp_path / "b.pdf")[0]


def test_typed_projection_is_offered_and_namesakes_are_told_apart(user):
    number = save("Місто", town("1"))
    save("Селище", "PROJ:+proj=tmerc +lat_0=50 +lon_0=30 +k=1 +x_0=1000 +y_0=2000 +ellps=krass")
    save("Градуси", "PROJ:+proj=longlat +a=6378001 +rf=298")
    user.open(TOWN_FILE)
    assert "Градуси" not in " ".join(user.choices("system"))
    for name in (f"Місто (USER:{number})", "Селище"):
        user.choose("system", name)
        assert user["system"].currentText().startswith(name)
        assert user["save"].isEnabled()
