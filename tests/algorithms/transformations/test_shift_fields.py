"""Transformation fields, against Finland's real network and against PROJ reading their files."""

import csv
import json
import re
from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorFileWriter

from spheroid.algorithms.transformations.ntv2 import write_ntv2
from spheroid.toolkit.crs import Crs
from support import coordinates, make_layer, points, refused, rows, run

TRIANGLES = 2
SPLINE = 3
FIELDS = [TRIANGLES, SPLINE]
SK63 = pyproj.Proj("EPSG:7827")
ZONE = pyproj.Proj("EPSG:5564")


def common(source, target, crs=5564):
    """Points are rows of easting and northing, and are named P0, P1 and so on."""
    columns = dict(zip("badc", np.hstack([source, target]).T.tolist()))
    names = [f"P{number}" for number in range(len(source))]
    table = make_layer("None", "", [None] * len(source), mark=names, **columns)
    fields = dict(zip(("FROM_X", "FROM_Y", "TO_X", "TO_Y"), "abcd"))
    return {"POINTS": table, "NAME_FIELD": "mark", "TARGET_CRS": f"EPSG:{crs}", **fields}


def deformed(places):
    """A change of zone by PROJ, and a made-up old network that bends by half a metre."""
    moved = np.transpose(ZONE(*SK63(*np.transpose(places), inverse=True)))
    east, north = (np.transpose(places) - [[3_370_000], [5_585_000]]) / 12_000
    return moved + 0.5 * np.column_stack([np.sin(north), np.cos(east)]) + (2.5, -1.2)


KNOWN = np.random.default_rng(3).uniform([3_350_000, 5_570_000], [3_390_000, 5_600_000], (60, 2))
INSIDE = np.random.default_rng(4).uniform([3_360_000, 5_578_000], [3_380_000, 5_592_000], (40, 2))


def fit(method, places=INSIDE, source=KNOWN, target=None, **settings):
    pairs = common(source, deformed(source) if target is None else target)
    return run("fitcommonpoints", points(7827, *places), METHOD=method, **pairs, **settings)


@pytest.fixture
def finland(reference_data):
    with (reference_data / "finland_common_points.csv").open(encoding="utf-8") as file:
        table = [
            [float(row[key]) for key in ("y_from", "x_from", "y_to", "x_to")]
            for row in csv.DictReader(file)
        ]
    return np.array(table)


@pytest.mark.parametrize(("method", "limit"), [(1, 1.2), (TRIANGLES, 0.15), (SPLINE, 0.11)])
def test_held_out_fifth_of_finland(method, limit, finland, tmp_path):
    held = finland[::5]
    given = np.delete(finland, np.s_[::5], axis=0)
    files = {"FIELD": tmp_path / "f.json"} if method in FIELDS else {}
    pairs = common(given[:, :2], given[:, 2:], 3067)
    outcome = run(
        "fitcommonpoints",
        points(2393, *held[:, :2]),
        METHOD=method,
        TRUST_CRS=True,
        **pairs,
        **files,
    )
    is_inside = [not shape.isNull() for shape in outcome.geometries]
    found = np.vstack([coordinates(shape) for shape in outcome.geometries if not shape.isNull()])
    error = np.sqrt(np.mean(np.sum((found - held[is_inside, 2:]) ** 2, axis=1)))
    assert error <= limit
    assert error / 2 < outcome.results["CV_RMS"] < 2 * error
    assert sum(is_inside) == (148 if files else len(held))


@pytest.mark.parametrize("method", range(4))
def test_misses_are_those_of_a_fit_without_the_point(method):
    source = KNOWN[:14]
    arrows = rows(fit(method, source=source, RESIDUALS="TEMPORARY_OUTPUT").open("RESIDUALS"))
    for index, arrow in enumerate(arrows):
        (shape,) = fit(method, [source[index]], np.delete(source, index, axis=0)).geometries
        if shape.isNull():
            assert arrow["miss"] is None
        else:
            miss = coordinates(shape)[0] - deformed(source)[index]
            assert (arrow["miss_y"], arrow["miss_x"]) == approx(miss, abs=0.001)


def test_spline_is_gdals_thin_plate():
    carried = np.transpose(ZONE(*SK63(*KNOWN.T, inverse=True)))
    origin = carried.mean(axis=0)
    raster = gdal.GetDriverByName("MEM").Create("", 1, 1)
    ties = [
        gdal.GCP(*to, 0, *start) for start, to in zip(carried - origin, deformed(KNOWN) - origin)
    ]
    raster.SetGCPs(ties, "")
    asked = np.transpose(ZONE(*SK63(*INSIDE.T, inverse=True))) - origin
    expected, _ = gdal.Transformer(raster, None, ["METHOD=GCP_TPS"]).TransformPoints(
        0, asked.tolist()
    )
    assert fit(SPLINE).points == approx(np.array(expected)[:, :2] + origin, abs=0.001, rel=0)


@pytest.mark.parametrize("method", FIELDS)
def test_field_passes_through_its_points_and_ends_at_them(method):
    outcome = fit(method, [*KNOWN, (3_349_000, 5_585_000)])
    *at_points, outside = outcome.geometries
    assert np.vstack(list(map(coordinates, at_points))) == approx(deformed(KNOWN), abs=1e-5, rel=0)
    assert outside.isNull()
    assert outcome.warnings.endswith("where there is no field. Features: 1 ($id = 61).")


@pytest.mark.parametrize("method", FIELDS)
def test_files_as_proj_reads_them(method, tmp_path):
    folder = tmp_path / "Мої поля"
    folder.mkdir()
    field = folder / "район 1.json"
    grid = folder / "район 1.gsb"
    outcome = fit(method, FIELD=field, NTV2=grid)
    degrees = SK63(*INSIDE.T, inverse=True)

    def departure(pipeline):
        moved = ZONE(*pyproj.Transformer.from_pipeline(pipeline).transform(*degrees))
        return np.hypot(*(np.array(moved) - outcome.points.T)).max()

    assert departure(f'+proj=tinshift +file="{field}"') < 0.001
    stated = float(re.search(r"departs from the field by up to ([\d.]+) mm", outcome.warnings)[1])
    assert departure(f'+proj=hgridshift +grids="{grid}"') * 1000 <= stated + 0.05 < 20
    content = json.loads(field.read_text("ascii"))
    assert (content["input_crs"], content["output_crs"]) == ("EPSG:4284", "EPSG:5561")
    assert content["spheroid"]["points"] == 60
    assert content["spheroid"]["leave_one_out_rms"] == outcome.results["CV_RMS"]
    assert gdal.Open(str(grid)).GetMetadataItem("SYSTEM_F") == "EPSG4284"


@pytest.mark.parametrize("method", FIELDS)
@pytest.mark.parametrize("wrong", [7, int(KNOWN[:, 0].argmax())], ids=["inside", "on the rim"])
def test_blunder_is_named_and_its_neighbours_are_not(method, wrong):
    target = deformed(KNOWN) + np.random.default_rng(5).normal(0, 0.01, KNOWN.shape)
    assert "do not fit" not in fit(method, target=target).warnings
    target[wrong, 1] += 2
    assert f"are kept: P{wrong}. Check them." in fit(method, target=target).warnings


@pytest.mark.parametrize("method", range(4))
def test_repeated_points_do_not_check_each_other(method):
    twice = np.vstack([KNOWN, KNOWN + 0.02])
    assert fit(method, source=twice).results["CV_RMS"] == approx(
        fit(method).results["CV_RMS"], rel=1e-3
    )


def test_report_compares_the_four_methods(tmp_path):
    fit(TRIANGLES, REPORT=tmp_path / "r.html")
    report = (tmp_path / "r.html").read_text("utf-8")
    assert [
        method for method in range(4) if f">{fit(method).results['CV_RMS']:.4f}<" not in report
    ] == []
    assert "<svg" in report


def exchanged(target):
    """Two near points have each other's coordinates."""
    nearest = np.hypot(*(KNOWN - KNOWN[7]).T).argsort()[1]
    target[[7, nearest]] = target[[nearest, 7]]
    return target


LINE = KNOWN[0] + np.outer(range(5), (1000, 500))


@pytest.mark.parametrize("method", FIELDS)
@pytest.mark.parametrize(
    ("source", "target", "words"),
    [
        (KNOWN[:2], deformed(KNOWN[:2]), "at least 3"),
        (LINE, deformed(LINE), "on one line"),
        (KNOWN, exchanged(deformed(KNOWN)), "P7"),
        (KNOWN, deformed(KNOWN)[:, ::-1], "swapped"),
    ],
)
def test_points_that_fix_no_field(method, source, target, words):
    assert words in refused(
        "fitcommonpoints", points(7827, KNOWN[0]), METHOD=method, **common(source, target)
    )


def test_swapped_columns_of_a_local_system():
    pairs = common((KNOWN - KNOWN[0])[:, ::-1], deformed(KNOWN))
    assert "X and Y are swapped" in refused(
        "fitcommonpoints", points("", (0, 0)), METHOD=SPLINE, **pairs
    )


@pytest.mark.parametrize(
    ("crs", "settings", "words"),
    [
        (7827, {"METHOD": 1, "FIELD": "f.json"}, "Only triangles or a spline"),
        (7827, {"METHOD": 2, "NTV2": "f.grid"}, "must end in .gsb"),
        ("", {"METHOD": 2, "FIELD": "f.json"}, "needs a system"),
        (5564, {"METHOD": 2, "FIELD": "f.json"}, "both systems are on"),
    ],
)
def test_file_that_cannot_be_given(crs, settings, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    layer = points(crs, deformed(KNOWN)[0] if crs == 5564 else KNOWN[0])
    assert words in refused("fitcommonpoints", layer, **settings, **common(KNOWN, deformed(KNOWN)))
    assert list(tmp_path.iterdir()) == []


def in_zone(wkt, places):
    return np.transpose(pyproj.Transformer.from_crs(wkt, 5564, always_xy=True).transform(*places.T))


@pytest.mark.parametrize("method", [0, 1])
def test_fit_as_a_system_for_an_archive_in_a_zone(method):
    outcome = fit(method)
    assert in_zone(outcome.results["CRS_WKT"], INSIDE) == approx(outcome.points, abs=0.001, rel=0)


def test_key_of_a_towns_system():
    parent = deformed(KNOWN) @ [1j, 1]
    local = 1.000025 * np.exp(-1j * np.radians(12.5)) * (parent - parent[0]) + (10_000 + 20_000j)
    town = np.column_stack([local.imag, local.real])
    outcome = run("fitcommonpoints", points("", town[0]), **common(town, deformed(KNOWN)))
    assert "Key: the rotation: 12°30′00.0000″" in outcome.log
    assert "Key: the scale factor, local over parent: 1.0000250000" in outcome.log
    assert in_zone(outcome.results["CRS_WKT"], town) == approx(deformed(KNOWN), abs=1e-4, rel=0)


@pytest.mark.parametrize("method", FIELDS)
def test_saved_field_takes_its_own_rounded_points_to_the_new_datum(method, tmp_path):
    path = tmp_path / "поле району.json"
    fit(method, FIELD=path)
    outcome = run("reprojecttozone", points(7827, *KNOWN.round(2)), SYSTEM=0, ZONE=6, FIELD=path)
    assert outcome.points == approx(deformed(KNOWN.round(2)), abs=0.001, rel=0)


@pytest.mark.parametrize("method", FIELDS)
def test_blunder_on_the_rim_counts_and_is_told_wherever_the_field_is_used(method, tmp_path):
    wrong = int(KNOWN[:, 0].argmax())
    target = deformed(KNOWN)
    target[wrong, 1] += 2
    path = tmp_path / "f.json"
    outcome = fit(method, target=target, FIELD=path, RESIDUALS="TEMPORARY_OUTPUT")
    assert rows(outcome.open("RESIDUALS"))[wrong]["miss_x"] == approx(-2, abs=0.2)
    assert outcome.results["CV_RMS"] > 1.8 / len(KNOWN) ** 0.5
    used = run("reprojecttozone", points(7827, *INSIDE), FIELD=path)
    assert f"do not fit the others: P{wrong}." in used.warnings
    assert f"do not fit the others: P{wrong}." in used.results["SOURCE_NOTE"]


def test_points_in_another_zone_than_the_target(tmp_path):
    """Kyiv's regional system and the 3° zone of 30° differ by half a degree of meridian."""
    in_region = np.transpose(pyproj.Proj("EPSG:9821")(*SK63(*KNOWN.T, inverse=True)))
    settings = {"METHOD": SPLINE, **common(KNOWN, in_region, 6384)}
    layer = points(7827, *INSIDE)
    assert "true systems and zones" in run("fitcommonpoints", layer, **settings).warnings
    assert "not saved" in refused("fitcommonpoints", layer, FIELD=tmp_path / "f.json", **settings)
    assert list(tmp_path.iterdir()) == []
    assert "true systems" not in fit(SPLINE).warnings


def test_path_that_proj_may_not_open(tmp_path):
    pairs = common(KNOWN, deformed(KNOWN))
    path = tmp_path / "поле, 2026.json"
    layer = points(7827, *INSIDE)
    assert "Choose another" in refused("fitcommonpoints", layer, METHOD=2, FIELD=path, **pairs)


def test_temporary_folder_that_proj_may_not_open(tmp_path, monkeypatch):
    temporary = tmp_path / "user #2"
    temporary.mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(temporary))
    settings = {"METHOD": 2, **common(KNOWN, deformed(KNOWN))}
    layer = points(7827, *INSIDE)
    run("fitcommonpoints", layer, FIELD=tmp_path / "f.json", NTV2=tmp_path / "f.gsb", **settings)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["f.gsb", "f.json", "user #2"]
    assert "“#”" in refused("fitcommonpoints", layer, NTV2=temporary / "f.gsb", **settings)


def test_fitted_system_tells_its_error_after_a_geopackage(tmp_path):
    fitted = fit(0).results
    archive = tmp_path / "archive.gpkg"
    layer = points("", *INSIDE)
    layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(fitted["CRS_WKT"]))
    QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(archive), layer.transformContext(), QgsVectorFileWriter.SaveVectorOptions()
    )
    outcome = run("reprojecttozone", archive, POINT_ERROR=0.1)
    assert f"RMS error of {fitted['CV_RMS']:.3f} m." in outcome.results["SOURCE_NOTE"]
    assert "was fitted only to" in outcome.warnings


def test_ntv2_keeps_its_format(tmp_path):
    """The kept grid is a plain shift of 0.1″ north and 0.2″ east. Only its dates may differ."""
    nodes = np.array([[50], [50.5], [51]]) + 1j * np.array([30, 31])
    shifts = np.full(nodes.shape, (0.1 + 0.2j) / 3600)
    path = tmp_path / "field.gsb"
    write_ntv2(str(path), nodes, shifts, Crs.epsg(4284), Crs.epsg(5561), 0.042)
    kept = Path(__file__).with_name("field_1.gsb")
    dates = rb"(CREATED |UPDATED )\d{8}"
    assert re.sub(dates, b"", path.read_bytes()) == re.sub(dates, b"", kept.read_bytes())
    through = pyproj.Transformer.from_pipeline(f'+proj=hgridshift +grids="{kept}"')
    assert through.transform(30.3, 50.2) == approx((30.3 + 0.2 / 3600, 50.2 + 0.1 / 3600), abs=1e-9)
