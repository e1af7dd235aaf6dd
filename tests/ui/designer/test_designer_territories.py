"""The territories that the designer takes from QGIS's world map."""

import pytest
from designer_user import CHEBYSHEV, CONIC, HARMONIC, cells
from pytest import approx
from qgis.core import QgsApplication, QgsGeometry, QgsPointXY

from spheroid.toolkit.crs import (
    REGIONAL_SYSTEMS,
    country_names,
    country_outline,
    territories,
    ukraine_outline,
)
from spheroid.ui.designer.territory_form import Source

pytestmark = pytest.mark.usefixtures("remembered_fits")

# Simferopol, Dzhankoi, Donetsk, Luhansk, Uzhhorod and Kyiv.
TOWNS = [(34.1, 44.95), (34.39, 45.71), (37.8, 48), (39.3, 48.57), (22.35, 48.62), (30.52, 50.45)]


@pytest.fixture
def no_world_map(monkeypatch, tmp_path):
    def forget():
        for function in vars(territories).values():
            if hasattr(function, "cache_clear") and function.__module__ == territories.__name__:
                function.cache_clear()

    forget()
    monkeypatch.setattr(QgsApplication, "pkgDataPath", lambda: str(tmp_path))
    yield
    forget()


def test_ukraine_is_whole_and_no_other_country_has_its_ground():
    ukraine = ukraine_outline()
    assert all(ukraine.contains(QgsPointXY(*town)) for town in TOWNS)
    crimea = QgsGeometry.fromWkt("Polygon((32 44, 36.4 44, 36.4 46.3, 32 46.3, 32 44))")
    names = country_names()
    assert len(names) > 200
    assert "Ukraine" not in names
    for name in ("Russia", "Belarus", "Poland", "Slovakia", "Hungary", "Romania", "Moldova"):
        outline = country_outline(name)
        assert outline.area() > 1
        assert outline.intersection(ukraine).area() < 1e-9
        assert not outline.intersects(crimea)
    assert country_outline("Côte d'Ivoire").area() > 1


def test_it_opens_on_ukraine_with_chebyshevs_projection(start):
    user = start()
    assert (user["source"].currentText(), user["family"].currentIndex()) == ("Ukraine", CHEBYSHEV)
    assert user.errors[0] <= 580
    assert "45 km" in user["territory_hint"].text()
    assert "mm per km" in user.message
    assert "m² per hectare" in user.message


def test_regions_are_in_the_users_language_and_alphabet(ukrainian, user):
    user.choose("source", Source.REGION)
    names = [user["region"].itemText(index) for index in range(user["region"].count())]
    assert len(names) == 27
    starts = [name[:3] for name in names]
    assert starts.index("Він") < starts.index("Вол") < starts.index("Іва") < starts.index("Льв")
    (lviv,) = (region for region in REGIONAL_SYSTEMS if region.number == 46)
    user.choose_text("region", lviv.region_name)
    assert lviv.area.west < user["longitude"].value() < lviv.area.east
    assert lviv.area.south < user["latitude"].value() < lviv.area.north
    assert user["family"].currentIndex() == HARMONIC


def test_another_country_is_on_wgs_84_and_may_lose_its_far_parts(user):
    user.choose("source", Source.COUNTRY)
    user.choose_text("country", "France")
    assert "too far" in user.message
    user.click("largest")
    user.wait()
    assert (user["latitude"].value(), user["longitude"].value()) == approx((46.5, 2.5), abs=2)
    assert "WGS 84" in user.wkt
    user.choose("source", Source.UKRAINE)
    assert "UCS-2000" in user.wkt


def test_an_untouched_conic_follows_the_territory(user):
    user.choose("family", CONIC)
    assert cells(user["scales"])[:3] == [["50°", "1"], ["51°30′", "1"], ["53°", "1"]]
    user.type(user["central_meridian"], "25")
    user.choose("source", Source.UKRAINE)
    assert user["central_meridian"].value() == 25
    user.click("restart")
    user.wait()
    assert (cells(user["scales"])[0][0], user["central_meridian"].value()) == ("44°", 31)


def test_without_the_world_map_it_opens_and_says_so(no_world_map, start):
    user = start()
    assert "rectangles stand in" in user["territory_hint"].text()
    assert user["use"].isEnabled()
    user.choose("source", Source.COUNTRY)
    assert "no world map" in user.message
    assert not user["use"].isEnabled()
