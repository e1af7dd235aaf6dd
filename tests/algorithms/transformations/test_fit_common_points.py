import shutil

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsVectorLayer

from support import CASES, ROOT, make_layer, points, refused, run

EASTING = 6_324_000
NORTHING = 5_594_000


def common(source, target):
    """The parameters for common points that are given as QGIS has them, easting first."""
    from_easting, from_northing = np.transpose(source).tolist()
    to_easting, to_northing = np.transpose(target).tolist()
    table = make_layer(
        "None",
        "",
        [None] * len(source),
        a=from_northing,
        b=from_easting,
        c=to_northing,
        d=to_easting,
    )
    return {
        "POINTS": table,
        "FROM_X": "a",
        "FROM_Y": "b",
        "TO_X": "c",
        "TO_Y": "d",
        "TARGET_CRS": "EPSG:5564",
    }


def sk63_to_ucs(places, shear=0.0):
    """A change of zone by PROJ, then a made-up turn, scale and shift."""
    zone = np.transpose(
        pyproj.Proj("EPSG:5564")(*pyproj.Proj("EPSG:7827")(*np.transpose(places), inverse=True))
    )
    return zone + (zone - (EASTING, NORTHING)) @ [[3e-6, 1e-5 + shear], [-1e-5, 3e-6]] + (2.5, -1.2)


KNOWN = np.random.default_rng(15).uniform([3_350_000, 5_570_000], [3_390_000, 5_600_000], (8, 2))


@pytest.mark.parametrize(("method", "shear"), [(0, 0), (1, 2e-5)])
def test_fit_after_a_change_of_zone(method, shear, tmp_path):
    places = [(3_370_000, 5_585_000), (3_250_000, 5_400_000)]
    outcome = run(
        "fitcommonpoints",
        points(7827, *places),
        METHOD=method,
        REPORT=tmp_path / "r.html",
        **common(KNOWN, sk63_to_ucs(KNOWN, shear)),
    )
    assert outcome.points == approx(sk63_to_ucs(places, shear), abs=1e-5, rel=0)
    assert outcome.layer.crs().authid() == "EPSG:5564"
    assert "may not hold. Features: 1 ($id = 2)" in outcome.warnings
    assert ("Scale − 1, ppm: 3.000" in outcome.log) and outcome.results["RMS"] < 1e-6


def test_log_and_report_give_the_parameters(tmp_path):
    # Grid east becomes grid north, a quarter turn anticlockwise, and 100 m become 200 m.
    pairs = common([(0.0, 0.0), (100.0, 0.0)], [(6_324_000.0, 5_594_000.0), (6_324_000, 5_594_200)])
    outcome = run("fitcommonpoints", points("", (0, 50)), REPORT=tmp_path / "r.html", **pairs)
    assert "X₀, Y₀: 0.0000; 50.0000" in outcome.log
    assert "X₀′, Y₀′: 5594100.0000; 6324000.0000" in outcome.log
    assert "a, b, c, d: 0.0000000000; 2.0000000000; -2.0000000000; 0.0000000000" in outcome.log
    assert "north and east, m: 5594100.000; 6323950.000" in outcome.log
    assert "Rotation clockwise, seconds: -324000.000" in outcome.log
    assert "changes lengths" in outcome.warnings
    report = (tmp_path / "r.html").read_text("utf-8")
    assert "-324000.000" in report
    assert "does not fit" not in report


def test_point_that_does_not_fit_is_flagged(tmp_path):
    target = sk63_to_ucs(KNOWN) + np.random.default_rng(1).normal(0, 0.02, KNOWN.shape)
    assert (
        "do not fit"
        not in run("fitcommonpoints", points(7827, KNOWN[0]), **common(KNOWN, target)).warnings
    )
    target[4] += 0.5
    report = tmp_path / "r.html"
    outcome = run("fitcommonpoints", points(7827, KNOWN[0]), REPORT=report, **common(KNOWN, target))
    assert "are kept: $id = 5. Check them." in outcome.warnings
    assert report.read_text("utf-8").count("does not fit") == 1


NORTHWARD = [(EASTING + 0.0, NORTHING + 0.0), (EASTING, NORTHING + 100)]


def test_local_system_and_too_few_points():
    pairs = common([(0.0, 0.0), (100.0, 0.0)], NORTHWARD)
    outcome = run("fitcommonpoints", points("", (0, 50)), **pairs)
    assert outcome.points[0] == approx((EASTING - 50, NORTHING), abs=1e-6)
    assert "nothing checks" in outcome.warnings
    assert "at least 3" in refused("fitcommonpoints", points("", (0, 50)), METHOD=1, **pairs)


def test_repeated_common_points_check_nothing():
    pairs = common([(0.0, 0.0), (100.0, 0.0)] * 2, NORTHWARD * 2)
    warnings = run("fitcommonpoints", points("", (0, 50), x_north=[50.0]), **pairs).warnings
    assert "nothing checks" in warnings
    assert "keep their old values" in warnings


def test_table_of_common_points_is_not_overwritten(tmp_path):
    table = shutil.copy(ROOT / "examples" / "common_points.csv", tmp_path)
    fields = {"FROM_X": "x_sk63", "FROM_Y": "y_sk63", "TO_X": "x_ucs", "TO_Y": "y_ucs"}
    assert "overwrite" in refused(
        "fitcommonpoints",
        points(7827, KNOWN[0]),
        POINTS=table,
        **fields,
        TARGET_CRS="EPSG:5564",
        OUTPUT=table,
    )


NAMED = {"FROM_X": "x_sk63", "FROM_Y": "y_sk63", "TO_X": "x_ucs", "TO_Y": "y_ucs"}
TABLE = (ROOT / "examples" / "common_points.csv").read_text("utf-8")


def fitted(table, **fields):
    layer = points(7827, (3_357_410, 5_557_120))
    return run("fitcommonpoints", layer, POINTS=table, TARGET_CRS="EPSG:5564", **fields)


def rms_of_the_example():
    """By PROJ's change of zone, and the closed form of a similarity's least squares."""
    rows = np.loadtxt(TABLE.splitlines()[1:], delimiter=",", usecols=(1, 2, 3, 4))
    northing, easting, to_northing, to_easting = rows.T
    place = pyproj.Proj("EPSG:7827")(easting, northing, inverse=True)
    easting, northing = pyproj.Proj("EPSG:5564")(*place)
    source = northing + 1j * easting
    target = to_northing + 1j * to_easting
    source -= source.mean()
    target -= target.mean()
    residuals = target - source * np.vdot(source, target) / np.vdot(source, source)
    return np.sqrt(np.mean(np.abs(residuals) ** 2))


@pytest.mark.parametrize("fields", [NAMED, {}], ids=["named", "found"])
@pytest.mark.parametrize("name", ["spaces.txt", "title.csv", "utf16.csv"])
def test_table_is_read_as_a_catalogue(name, fields):
    assert fitted(CASES / f"common_points_{name}", **fields).results["RMS"] == approx(
        rms_of_the_example(), abs=5e-5
    )


def rearranged(*order):
    return "\n".join(";".join(line.split(",")[k] for k in order) for line in TABLE.splitlines()[1:])


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        (rearranged(0, 1, 2, 3, 4).replace(".", ","), {}),
        (rearranged(0, 3, 4, 1, 2), {}),
        (rearranged(0, 2, 1, 4, 3), {}),
        ("№;X1;X2;Y1;Y2\n" + rearranged(0, 1, 3, 2, 4), {}),
        (rearranged(1, 2, 3, 4), dict(zip(NAMED, "1234"))),
        ("Пункт;СК-63;;УСК-2000;\n;У;Х;У;Х\n" + rearranged(0, 2, 1, 4, 3) + "\nВсього: 5", {}),
        ("Ключ\nПункт;а;б;в;г\n" + rearranged(0, 1, 2, 3, 4), dict(zip(NAMED, "абвг"))),
        (TABLE.replace(",", " "), NAMED),
    ],
)
def test_other_layouts_of_the_table_give_the_same_fit(text, fields, file):
    expected = fitted(ROOT / "examples" / "common_points.csv", **NAMED)
    assert fitted(file(text, "cp1251"), **fields).points == approx(expected.points, abs=1e-6, rel=0)


SPACED = TABLE.replace(",", "  ")


@pytest.mark.parametrize(
    ("text", "fields", "words"),
    [
        (SPACED.replace("5571595.34", "557159S.34"), {}, "Line 4 "),
        (SPACED, {**NAMED, "TO_X": "north"}, "no column “north”"),
        (SPACED, {"FROM_X": "x_sk63"}, "all four"),
        (rearranged(0, 1, 2), {}, "which four columns"),
    ],
    ids=["slip", "unknown column", "one field", "one pair"],
)
def test_faults_in_the_table_are_named(text, fields, words, file):
    layer = points(7827, KNOWN[0])
    assert words in refused(
        "fitcommonpoints", layer, POINTS=file(text), TARGET_CRS="EPSG:5564", **fields
    )


def test_filtered_table_is_not_read_whole_from_its_file():
    table = QgsVectorLayer(str(ROOT / "examples" / "common_points.csv"))
    table.setSubsetString("name != 'Made-up 3'")
    assert "Common points: 4" in fitted(table, **NAMED).log
    with pytest.raises(QgsProcessingException, match="Choose the field"):
        fitted(table)
