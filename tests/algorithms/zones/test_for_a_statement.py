"""What `reprojecttozone` does for a statement: keeping, rounding, and telling of the source."""

import numpy as np
import pyproj
import pytest

from support import points, refused, run

KEEP = 9
IN_CENTIMETRES = 3_301_234.56, 5_581_234.57
IN_MILLIMETRES = 3_301_334.561, 5_581_334.57
IN_ZONE_6 = 6_324_000.12, 5_594_000.34


@pytest.mark.parametrize("crs", [7827, ""])
@pytest.mark.parametrize(("point", "decimals"), [(IN_CENTIMETRES, 2), (IN_MILLIMETRES, 3)])
def test_kept_layer_is_unchanged(crs, point, decimals):
    layer = points(crs, point, name=["н1"])
    outcome = run("reprojecttozone", layer, SYSTEM=KEEP, ROUND=True, POINT_ERROR=0.1)
    assert outcome.points.tolist() == [list(point)]
    assert outcome.row == {"name": "н1"}
    assert outcome.layer.crs() == layer.crs()
    assert outcome.results["SOURCE_NOTE"] == ""
    assert outcome.results["DECIMALS"] == decimals
    assert not outcome.warnings


def test_kept_layer_is_still_checked():
    assert "no zone prefix" in refused(
        "reprojecttozone", points(5564, (324_000, 5_594_000)), SYSTEM=KEEP
    )


@pytest.mark.parametrize(("last", "decimals"), [(IN_CENTIMETRES, 2), (IN_MILLIMETRES, 3)])
def test_all_are_rounded_as_finely_as_the_finest_of_the_source(last, decimals):
    coordinates = [*[IN_CENTIMETRES] * 20, last]  # more than the first batch
    to_sk42 = pyproj.Transformer.from_crs(7827, 28406, always_xy=True)
    exact = [to_sk42.transform(*point) for point in coordinates]
    rounded = run("reprojecttozone", points(7827, *coordinates), SYSTEM=3, ZONE=6, ROUND=True)
    assert rounded.points.tolist() == [[round(v, decimals) for v in point] for point in exact]
    whole = run("reprojecttozone", points(7827, *coordinates), SYSTEM=3, ZONE=6)
    assert np.abs(whole.points - exact).max() < 1e-6
    assert rounded.results["DECIMALS"] == whole.results["DECIMALS"] == decimals


def test_hundredths_of_a_degree_are_not_centimetres():
    outcome = run("reprojecttozone", points(5561, (30.52, 50.45)), ROUND=True)
    exact = pyproj.Proj("EPSG:5564")(30.52, 50.45)
    assert outcome.points.tolist() == [[round(value, 3) for value in exact]]


def test_layer_that_is_in_the_zone_already_is_not_rounded():
    point = 6_324_000.12345, 5_594_000.12345
    outcome = run("reprojecttozone", points(5564, point), ROUND=True)
    assert outcome.points.tolist() == [list(point)]
    assert outcome.results["SOURCE_NOTE"] == ""


def test_large_layer_is_rounded_too():
    layer = points(5564, *[IN_ZONE_6] * 20_000)
    outcome = run("reprojecttozone", layer, SYSTEM=1, ROUND=True)
    exact = pyproj.Transformer.from_crs(5564, 6384, always_xy=True).transform(*IN_ZONE_6)
    assert (outcome.points == [round(value, 2) for value in exact]).all()


def test_note_names_the_source_and_any_change_of_datum():
    origin = "The coordinates were converted from Pulkovo 1942 / CS63 zone X3 (EPSG:7827)."
    shift = "Datum operation: Pulkovo 1942 to UCS-2000 (1) (EPSG:5586), accuracy 3.5 m."
    layer = points(7827, IN_CENTIMETRES)
    assert run("reprojecttozone", layer, SYSTEM=3).results["SOURCE_NOTE"] == origin
    assert run("reprojecttozone", layer, SYSTEM=0).results["SOURCE_NOTE"] == f"{origin} {shift}"


@pytest.mark.parametrize(
    ("system", "error", "is_warned"), [(0, 0.1, True), (0, 3.5, False), (3, 0.1, False)]
)
def test_shift_worse_than_the_points_is_warned_of(system, error, is_warned):
    outcome = run("reprojecttozone", points(7827, IN_CENTIMETRES), SYSTEM=system, POINT_ERROR=error)
    assert ("good only to 3.5 m" in outcome.warnings) == is_warned


def test_shift_of_unknown_accuracy_is_warned_of():
    pipeline = "+proj=pipeline +step +proj=affine +xoff=0.0001"
    outcome = run("reprojecttozone", points(4284, (31, 50)), OPERATION=pipeline, POINT_ERROR=100)
    assert "accuracy of the datum operation is not known" in outcome.warnings
    assert outcome.results["SOURCE_NOTE"].endswith("a PROJ pipeline, accuracy not known.")
