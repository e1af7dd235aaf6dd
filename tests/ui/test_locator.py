import pytest
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeedback,
    QgsLocatorContext,
    QgsPointXY,
    QgsRectangle,
)

from spheroid.ui.point_locator import PointLocator
from spheroid.ui.sheet_locator import SheetLocator


def search(locator, text, with_prefix=False):
    found, context = [], QgsLocatorContext()
    context.usingPrefix = with_prefix
    locator.resultFetched.connect(lambda result: found.append(type(result)(result)))
    locator.fetchResults(text, context, QgsFeedback())
    return found


def test_name_zooms_to_its_sheet(qgis_iface, qgis_canvas):
    qgis_canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:28406"))
    locator = SheetLocator(qgis_iface)
    (result,) = search(locator, "m36-050")
    assert (result.displayString, result.description) == ("M-36-50", "1:100 000, Pulkovo 1942")
    locator.triggerResult(result)
    kyiv = QgsPointXY(6_324_109, 5_593_943)  # 50.4501° N, 30.5234° E, by TransverseMercatorProj
    assert qgis_canvas.extent().contains(kyiv)
    assert 37_000 < qgis_canvas.extent().height() < 100_000


def test_both_readings_of_b_are_offered_and_faults_are_told_after_the_prefix(qgis_iface):
    assert [r.displayString for r in search(SheetLocator(qgis_iface), "M-36-B")] == [
        "M-36-В",
        "M-36-Б",
    ]
    assert search(SheetLocator(qgis_iface), "M-36-145") == []
    assert "“145”" in search(SheetLocator(qgis_iface), "M-36-145", True)[0].displayString


@pytest.fixture
def locator_in(qgis_iface, qgis_canvas):
    def locator_in(crs):
        qgis_canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
        qgis_canvas.setExtent(QgsRectangle(0, 0, 1e5, 1e5))
        return PointLocator(qgis_iface)

    return locator_in


def centre(canvas):
    return canvas.center().y(), canvas.center().x()


def test_each_system_that_fits_is_offered_with_its_region(locator_in):
    results = search(locator_in("EPSG:28406"), "5593943,47 6324108,93")
    found = {result.displayString: result.description for result in results}
    assert next(iter(found)) == "Pulkovo 1942 / Gauss-Kruger zone 6"  # the map's own
    assert "Kyiv" in found["UCS-2000 / Gauss-Kruger zone 6"]
    assert "Pulkovo 1942 / CS63 zone X6" not in found  # it would lie north of the border


def test_an_ordinate_with_no_prefix_fits_the_regional_systems(locator_in):
    names = [result.displayString for result in search(locator_in("EPSG:4326"), "5590000 301000")]
    assert "UCS-2000 / LCS-80 Kyiv city" in names
    assert "UCS-2000 / Ukraine TM zone 10" in names
    assert "UCS-2000 / Gauss-Kruger CM 33E" in names
    assert not any("Odesa" in name or "Odessa" in name for name in names)


def test_gnss_degrees_are_moved_to_the_maps_datum(locator_in, qgis_canvas):
    locator = locator_in("EPSG:5564")
    results = search(locator, "50.4501, 30.5234")
    assert [result.displayString for result in results] == ["UCS-2000", "WGS 84", "Pulkovo 1942"]
    locator.triggerResult(results[0])
    assert centre(qgis_canvas) == approx((5593943.474, 6324108.926), abs=0.001)
    assert qgis_canvas.scale() == approx(5000)
    locator.triggerResult(results[1])
    assert centre(qgis_canvas) == approx((5593953.880, 6324225.804), abs=0.001)  # EPSG:5840


def test_x_and_y_on_a_map_that_stores_x_first(locator_in, qgis_canvas):
    locator = locator_in("EPSG:5513")
    first = search(locator, "1050200.12 700100.35")[0]
    assert first.description == "X 1050200.12, Y 700100.35: the map's system"
    locator.triggerResult(first)
    assert (qgis_canvas.center().x(), qgis_canvas.center().y()) == approx((1050200.12, 700100.35))


def test_swapped_coordinates_are_offered_as_such(locator_in, qgis_canvas):
    locator = locator_in("EPSG:5564")
    result = search(locator, "6324108.93 5593943.47")[0]
    assert result.description.startswith("X 5593943.47, Y 6324108.93")
    assert result.description.endswith("the other way round")
    assert search(locator, "X=6324108.93 Y=5593943.47") == []


def test_a_map_with_no_system_takes_the_numbers_as_typed(locator_in, qgis_canvas):
    locator = locator_in("")
    locator.triggerResult(search(locator, "3400.5 -2100")[0])
    assert centre(qgis_canvas) == approx((3400.5, -2100))


@pytest.mark.parametrize("text", ["M-36-25", "3222486200:03:001:5001", "buffer 10", "12"])
def test_other_searches_are_left_alone(text, locator_in):
    assert search(locator_in("EPSG:5564"), text) == []
    assert "is not a point" in search(locator_in("EPSG:5564"), text, True)[0].displayString


def test_international_names_and_those_of_scans(qgis_iface):
    typed = ["NM-36", "SI-34", "P38-051_P38-052", "M-36-25-(215-є)"]
    found = [r.displayString for text in typed for r in search(SheetLocator(qgis_iface), text)]
    assert found == ["M-36", "I-34 (Ю.П.)", "P-38-51,52", "M-36-25-(215-е)"]
