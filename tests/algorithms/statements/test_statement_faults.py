"""The warnings that whoever signs a statement sees on its page, and that the log repeats."""

import re
import subprocess

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsGeometry
from statements import X, Y, borders_of, flowing, parcels, plan_words

import pdf_reader
from support import ROOT, polygon, rows, run, square

FIT = "“Fit a parcel to its neighbours”"
EXAMPLES = ROOT / "examples"


def rectangle(west, south, east, north):
    ring = [(west, south), (east, south), (east, north), (west, north)]
    return polygon([(X + x, Y + y) for x, y in ring])


def warnings_of(page):
    """The text between a page's heading and its first table."""
    return flowing(
        page.partition("Coordinate system")[0].partition("Land parcel:")[2].partition("\n")[2]
    )


def beside(width):
    return parcels(rectangle(100 - width, 0, 200, 100), name=["east"])


@pytest.mark.parametrize(
    ("width", "size"),
    [
        (0.02, "2.00 m², up to 0.02 m wide"),
        (0.1, "10.00 m², up to 0.10 m wide"),
        (1.5, "150.00 m², up to 1.50 m wide"),
    ],
)
def test_overlap_is_on_the_page_on_the_plan_and_in_the_log(width, size, printed, pdf):
    (page,) = printed(parcels(square(X, Y), name=["new"]), NEIGHBOURS=beside(width))
    assert f"The parcel overlaps others: east ({size})" in warnings_of(page)
    assert size.split()[0] in [word.text for word in plan_words(pdf)]
    assert f"new and east ({size})" in printed.outcome.warnings
    assert warnings_of(page).count(FIT) == (width < 0.3)


@pytest.mark.parametrize(("width", "is_red"), [(0.0, False), (0.04, True)])
def test_overlap_of_centimetres_shows_along_the_whole_side(width, is_red, printed, pdf):
    """Poppler paints the page with five dots to a millimetre."""
    (page,) = printed(parcels(square(X, Y)), NEIGHBOURS=beside(width))
    image = subprocess.run(["pdftoppm", "-r", "127", pdf], capture_output=True, check=True).stdout
    _, size, _, dots = image.split(b"\n", 3)
    rgb = np.frombuffer(dots, np.uint8).reshape(-1, int(size.split()[0]), 3).astype(int)
    red_rows = (rgb[..., 0] - rgb[..., 2] > 60).any(axis=1).sum()
    side = 100_000 / int(re.search(r"Scale 1:(\d+)", page)[1])
    assert red_rows / 5 == pytest.approx(side if is_red else 0, abs=2)


def test_sliver_of_rounding_is_only_counted(printed):
    (page,) = printed(parcels(square(X, Y)), NEIGHBOURS=beside(0.014))
    assert warnings_of(page) == printed.outcome.warnings == ""
    assert "east" in borders_of(page).values()
    assert "are not printed. Pairs: 1" in printed.outcome.log


def test_both_pages_have_an_overlap_within_one_layer(printed):
    pages = printed(parcels(square(X, Y), square(X + 99, Y), name=["west", "east"]))
    assert "east (100.00 m²" in warnings_of(pages[0])
    assert "west (100.00 m²" in warnings_of(pages[1])


def test_hatching_leaves_a_hole_clear(tmp_path):
    """The hole is the middle 60 % of the hatched square."""
    hole = [(X + x, Y + y) for x, y in [(20, 20), (80, 20), (80, 80), (20, 80)]]
    frame = polygon([(X + x, Y + y) for x, y in [(-9, -9), (109, -9), (109, 109), (-9, 109)]], hole)
    report = tmp_path / "s.html"
    run("parcelstatement", parcels(square(X, Y)), NEIGHBOURS=parcels(frame), REPORT=report)
    red = re.findall(r'points="([^"]+)"[^>]*stroke="#c00000"', report.read_text("utf-8"))
    strokes = np.array([re.split("[ ,]", line) for line in red], dtype=float).reshape(-1, 2, 2)
    low, high = strokes.min(axis=(0, 1)), strokes.max(axis=(0, 1))
    from_middle = np.abs((strokes.mean(axis=1) - low) / (high - low) - 0.5).max(axis=1)
    assert len(strokes) > 50
    assert from_middle.min() > 0.29


def test_neighbours_that_noise_hides_are_counted_and_named(printed):
    shapes = {
        "north": rectangle(0, 100, 100, 150),
        "east": rectangle(100.05, 0, 150, 100),
        "south": rectangle(0, -50, 100, 0.04),
        "over the road": rectangle(-50, 0, -6, 100),
    }
    register = parcels(*shapes.values(), name=list(shapes))
    (page,) = printed(parcels(square(X, Y), name=["new"]), NEIGHBOURS=register)
    for text in (warnings_of(page), printed.outcome.warnings):
        assert re.search(f"Neighbours named: 1 of 3[^:]*: east, south. [^.]*{FIT}", text)


def test_log_says_that_a_lone_parcel_was_compared_with_none(printed):
    printed(parcels(square(X, Y)))
    assert "no overlap is ruled out" in printed.outcome.log
    printed(parcels(square(X, Y)), NEIGHBOURS=beside(0))
    assert "no neighbour is named" not in printed.outcome.log
    printed(parcels(square(X - 500, Y)), NEIGHBOURS=beside(0))
    assert "check the layer and its coordinate system" in printed.outcome.log


@pytest.mark.parametrize(
    ("recorded", "is_warned_of"),
    [(1.0, False), (1.0002, False), (1.0004, True), ("1,0004", True), ("", False), (0.0, False)],
)
def test_recorded_area_may_differ_only_by_rounding(recorded, is_warned_of, printed):
    """That is 1 m² and 5 mm along the perimeter: 3 m² here."""
    (page,) = printed(parcels(square(X, Y), area_doc=[recorded]))
    words = "is 1.0004 ha, but the boundary encloses 1.0000 ha: a difference of 4 m²"
    assert (words in warnings_of(page)) == (words in printed.outcome.warnings) == is_warned_of
    assert bool(warnings_of(page)) == is_warned_of


@pytest.mark.parametrize("is_moved_before", [False, True])
@pytest.mark.parametrize(("recorded", "is_warned_of"), [(100.0, False), (100.004, True)])
def test_recorded_area_is_that_of_the_files_system(
    recorded, is_warned_of, is_moved_before, printed
):
    """176 km from the central meridian, 100 ha are 760 m² less on the ellipsoid."""
    layer = parcels(square(X, Y, 1000), area_doc=[recorded])
    if is_moved_before:
        (page,) = printed(run("reprojecttozone", layer, SYSTEM=1).layer)
    else:
        (page,) = printed(layer, SYSTEM=1)
    assert "(100.0000)" not in page
    assert ("The recorded area" in warnings_of(page)) == is_warned_of


def in_towns_system(recorded):
    """9 ha, 176 km from the central meridian, where the plane adds 68 m² to them."""
    layer = parcels(square(124_000, 594_000, 300), area_doc=[recorded])
    key = "+proj=tmerc +lon_0=33 +x_0=300000 +y_0=-5000000 +ellps=krass +towgs84=24,-121,-76"
    layer.setCrs(QgsCoordinateReferenceSystem.fromProj(key))
    return layer


def from_towns_system(recorded):
    return run("reprojecttozone", in_towns_system(recorded), SYSTEM=1).layer


def from_towns_system_in_two_steps(recorded):
    return run("reprojecttozone", from_towns_system(recorded), SYSTEM=0, ZONE=5).layer


def reprojected_by_qgis(recorded, crs="EPSG:5561"):
    import processing

    layer = parcels(square(X, Y, 300), area_doc=[recorded])
    settings = {"INPUT": layer, "TARGET_CRS": crs, "OUTPUT": "memory:"}
    return processing.run("native:reprojectlayer", settings)["OUTPUT"]


def converted_by_the_release(recorded):
    layer = reprojected_by_qgis(recorded, "EPSG:6384")
    metadata = layer.metadata()
    metadata.setHistory(["Spheroid: Координати перераховано із системи УСК-2000, зона 6."])
    layer.setMetadata(metadata)
    return layer


@pytest.mark.parametrize(
    "moved",
    [
        from_towns_system,
        from_towns_system_in_two_steps,
        reprojected_by_qgis,
        converted_by_the_release,
    ],
)
def test_recorded_area_of_an_unknown_plane_may_differ_by_its_distortion(moved, printed):
    (page,) = printed(moved(9.0), SYSTEM=1)
    assert "(9.0000)" not in page
    assert warnings_of(page) == ""
    assert "put down to the projection. Parcels: 1" in printed.outcome.log
    assert "The recorded area is 9.0100 ha" in warnings_of(printed(moved(9.01), SYSTEM=1)[0])


def test_recorded_area_may_be_in_square_metres(printed):
    assert warnings_of(printed(parcels(square(X, Y), area_doc=[10_000]))[0]) == ""
    (page,) = printed(parcels(square(X, Y), area_doc=[10_004]))
    assert "is 1.0004 ha, but the boundary encloses 1.0000 ha" in warnings_of(page)


def test_log_names_the_field_of_an_area_that_a_fit_has_outdated(printed):
    surveyed = parcels(rectangle(0, 0, 99.8, 100), area_doc=[0.998])
    (page,) = printed(run("fitparcel", surveyed, NEIGHBOURS=beside(0)).layer)
    assert "a difference of 20 m²" in warnings_of(page)
    assert "read from the field area_doc" in printed.outcome.log


def test_dispute_may_have_no_known_ends(printed):
    (page,) = printed(parcels(square(X, Y), dispute_at=["?"]))
    assert warnings_of(page).endswith("disputed, but does not say where.")


def test_disputed_stretches_are_on_their_own_parcels_page(printed):
    pages = printed(parcels(square(X, Y), square(X, Y + 100), dispute_at=["3 – 5", None]))
    assert warnings_of(pages[0]).endswith("disputed, between these points: 3 – 5.")
    assert warnings_of(pages[1]) == ""


def test_misclosure_is_on_its_own_parcels_page(printed, file):
    sides = "1-2;0°00′;100.00\n2-3;90°00′;50.01\n3-4;180°00′;{}\n4-1;270°00′;50.01\n"
    deed = f"Side;Bearing;Length\nParcel 1\n{sides.format(100.02)}Parcel 2\n{sides.format(102.5)}"
    start = f"{Y} {X} / {Y} {X + 1000}"
    imported = run("importcatalogue", file(deed), GEOMETRY=1, START=start, CRS="EPSG:5564").layer
    assert [row["misclosure"] for row in rows(imported)] == pytest.approx([0.02, 2.5])
    pages = printed(imported)
    assert warnings_of(pages[0]) == ""
    assert "misclosure of 2.500 m, over the limit" in warnings_of(pages[1])
    assert "misclosure of 2.500 m" in printed.outcome.warnings


def test_model_takes_neighbours(pdf):
    catalogue = EXAMPLES / "catalogue.csv"
    own = run("importcatalogue", catalogue, CRS="EPSG:7827", GEOMETRY=1).geometries[0]
    own.translate(30, 0)
    register = parcels(own.asWkt(), kind="MultiPolygon", crs=7827, name=["a"], owner=["b"])
    outputs = {"areas:OUTPUT": "TEMPORARY_OUTPUT", "statement:PDF": pdf}
    settings = {"CRS": "EPSG:7827", "SYSTEM": 9, "NEIGHBOURS": register, "NEIGHBOUR_FIELD": "owner"}
    run("cataloguetostatement", catalogue, **settings, **outputs)
    assert "The parcel overlaps others: b (" in warnings_of(pdf_reader.pages(pdf)[0])


def test_real_parcel_is_quiet_until_it_is_moved(reference_data, printed):
    quarter = run("importcadastralxml", reference_data / "cadastral_quarter.xml").layer
    first = min(quarter.allFeatureIds())
    one = quarter.materialize(QgsFeatureRequest(first))
    assert warnings_of(printed(one, NEIGHBOURS=quarter)[0]) == printed.outcome.warnings == ""

    feature = next(one.getFeatures())
    moved = QgsGeometry(feature.geometry())
    moved.translate(1.5, 0)
    one.dataProvider().changeGeometryValues({feature.id(): moved})
    others = (other for other in quarter.getFeatures() if other.id() != first)
    areas = {other["cadnum"]: moved.intersection(other.geometry()).area() for other in others}
    found = re.findall(r"(\S+) \((\S+) m²", warnings_of(printed(one, NEIGHBOURS=quarter)[0]))
    expected = {name: area for name, area in areas.items() if area > 0.005}
    assert expected
    assert {name: float(area) for name, area in found} == pytest.approx(expected, abs=0.02)
