"""Operations that depend on time: between ITRF, ETRF and UCS-2000."""

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProject,
    QgsVectorLayer,
)

import oracles
from support import evaluate, points, run

ETRF2000, ETRF2014, ITRF2000, ITRF2008, ITRF2014 = 9067, 9069, 8997, 8999, 9000
GNSS = 30.2165, 50.2724
MILLIMETRE = 1e-8  # degrees
# The national parameters from ETRF2000 to UCS-2000, as a coordinate frame rotation.
NATIONAL = (
    "+proj=helmert +x=-24.376 +y=121.321 +z=75.895 +rx=0.001296 +ry=0.007840 +rz=-0.012672 "
    "+convention=coordinate_frame"
)
# Where they put the point in zone 6.
EAST_NORTH = 6_301_693.668, 5_574_963.616


def geocentric(longitude, latitude):
    return oracles.tool("CartConvert", [(latitude, longitude, 0)], ellipsoid=oracles.GRS80)[0]


def geographic(xyz, ellipsoid=oracles.KRASSOWSKY):
    latitude, longitude, _ = oracles.tool("CartConvert", [xyz], "-r", ellipsoid=ellipsoid)[0]
    return longitude, latitude


def shifted(xyz, epoch, *codes):
    """Geocentric coordinates after EPSG's operations; a negative code is run backwards."""
    for code in codes:
        urn = f"urn:ogc:def:coordinateOperation:EPSG::{abs(code)}"
        direction = "FORWARD" if code > 0 else "INVERSE"
        xyz = pyproj.Transformer.from_pipeline(urn).transform(*xyz, epoch, direction=direction)[:3]
    return xyz


def national(point):
    return geographic(pyproj.Transformer.from_pipeline(NATIONAL).transform(*geocentric(*point)))


def system(code, epoch=None):
    crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
    if epoch:
        crs.setCoordinateEpoch(epoch)
    return crs


def in_ucs2000(crs, point=GNSS, **parameters):
    outcome = run("addcoordinates", points(crs, point), SYSTEM=0, **parameters)
    return (outcome.row["lon"], outcome.row["lat"]), outcome


def converted(point, source, target):
    text = f"{point[1]:.11f} {point[0]:.11f}"
    outcome = run("convertpoint", POINT=text, CRS=source, TARGET_CRS=target)
    return (outcome.results["LONGITUDE"], outcome.results["LATITUDE"]), outcome


def near(point, millimetres=1):
    return approx(point, abs=millimetres * MILLIMETRE, rel=0)


@pytest.fixture
def project_operation():
    """Sets in the project the operation that QGIS's dialog offers first."""
    pair = system(ETRF2000), system(5564)
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(*pair, QgsDatumTransform.operations(*pair)[0].proj)
    QgsProject.instance().setTransformContext(context)
    yield
    QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


@pytest.mark.parametrize("operation", ["", "EPSG:7817", "EPSG:7940", "EPSG:7941 + EPSG:7817"])
def test_etrf2000_lands_where_the_national_parameters_put_it(operation):
    layer = points(ETRF2000, GNSS)
    outcome = run("reprojecttozone", layer, SYSTEM=0, OPERATION=operation, POINT_ERROR=0.1)
    assert outcome.points[0] == approx(EAST_NORTH, abs=1e-3, rel=0)
    assert "at epoch 2005.0, exact at that epoch" in outcome.results["SOURCE_NOTE"]
    assert "accuracy 0 m" not in outcome.log
    assert not outcome.warnings


@pytest.mark.parametrize("point", [(22.3, 48.6), (39.3, 48.57), (33.5, 44.6)])
def test_etrf2000_all_over_ukraine(point):
    assert in_ucs2000(ETRF2000, point)[0] == near(national(point))


def test_projects_choice_is_taken_at_the_epoch_too(project_operation):
    degrees, outcome = in_ucs2000(ETRF2000)
    assert degrees == near(national(GNSS))
    assert "project's choice" in outcome.log


def test_typed_pipeline_with_rates_is_taken_at_the_epoch():
    pipeline = QgsDatumTransform.operations(system(ETRF2000), system(5561))[0].proj
    assert in_ucs2000(ETRF2000, OPERATION=pipeline)[0] == near(national(GNSS))


def test_typed_numbers_of_another_epoch_are_used_as_typed():
    pipeline = (
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad "
        "+step +proj=cart +ellps=GRS80 +step +proj=helmert +x=-24.376 +y=121.321 +z=75.895 "
        "+rx=0.000891 +ry=0.00539 +rz=-0.008712 +convention=coordinate_frame "
        "+step +inv +proj=cart +ellps=krass +step +proj=unitconvert +xy_in=rad +xy_out=deg"
    )
    degrees, outcome = in_ucs2000(ETRF2000, OPERATION=pipeline)
    assert degrees == near(geographic(shifted(geocentric(*GNSS), 2000, -7941, -7817)))
    assert "accuracy is not known" in outcome.log


def test_typed_point_there_and_back():
    assert converted(GNSS, system(ETRF2000), system(5564))[0] == near(national(GNSS))
    assert converted(national(GNSS), system(5561), system(ETRF2000))[0] == near(GNSS, 2)


def test_sk42_is_reached_through_ucs2000():
    outcome = run("addcoordinates", points(ETRF2000, GNSS), SYSTEM=3)
    assert (outcome.row["lon"], outcome.row["lat"]) == near(national(GNSS))
    assert "accuracy 3.5 m" in outcome.log
    assert not outcome.warnings


def test_etrf2014():
    expected = geographic(shifted(geocentric(*GNSS), 2005, -8871, -7817))
    degrees, outcome = in_ucs2000(ETRF2014)
    assert degrees == near(expected)
    assert not outcome.warnings


def test_itrf2000_is_taken_to_be_reduced():
    degrees, outcome = in_ucs2000(ITRF2000)
    assert degrees == near(geographic(shifted(geocentric(*GNSS), 2005, -7817)))
    assert "taken to be of epoch 2005.0" in outcome.log
    assert not outcome.warnings


@pytest.mark.parametrize(("frame", "code"), [(ITRF2008, 6300), (ITRF2014, 8078)])
def test_later_itrf_with_no_epoch_gets_a_warning_and_no_rating(frame, code):
    degrees, outcome = in_ucs2000(frame)
    assert degrees == near(geographic(shifted(geocentric(*GNSS), 2005, -code, -7817)))
    assert "taken to be of epoch 2005.0" in outcome.warnings
    assert "at epoch 2005.0, accuracy not known" in outcome.log


def test_stated_epoch_of_ucs2000_needs_no_word():
    _, outcome = in_ucs2000(system(ITRF2014, 2005))
    assert "taken to be" not in outcome.log + outcome.warnings


@pytest.mark.parametrize(("frame", "code"), [(ITRF2000, 7941), (ITRF2014, 8405)])
def test_stated_epoch_is_reduced_by_the_plates_motion(frame, code):
    on_plate = geographic(shifted(geocentric(*GNSS), 2025.5, code), oracles.GRS80)
    degrees, outcome = in_ucs2000(system(frame, 2025.5))
    assert degrees == near(national(on_plate))
    assert "at epoch 2025.5, accuracy 0.041 m" in outcome.log
    assert not outcome.warnings
    assert converted(degrees, system(5561), system(frame, 2025.5))[0] == near(GNSS, 2)


def test_rating_of_a_reduction_covers_another_model_of_the_plate():
    """ITRF2014's rotation of Eurasia (Altamimi et al., 2017), in milliseconds of arc a year."""
    rotation = np.radians(np.array([-0.085, -0.531, 0.770]) / 3.6e6)
    xyz = geocentric(*GNSS)
    in_2005 = xyz - np.cross(rotation, xyz) * 20.5
    expected = geographic(shifted(in_2005, 2005, -8078, -7817))
    degrees, _ = in_ucs2000(system(ITRF2014, 2025.5))
    assert pyproj.Geod(ellps="krass").inv(*degrees, *expected)[2] < 0.041


def test_other_operations_take_the_layers_epoch():
    expected = geographic(shifted(geocentric(*GNSS), 2025.5, 8405), oracles.GRS80)
    degrees, outcome = converted(GNSS, system(ITRF2014, 2025.5), system(ETRF2000))
    assert degrees == near(expected)
    assert not outcome.warnings
    assert "taken to be of epoch" in converted(GNSS, system(ITRF2014), system(ETRF2000))[1].warnings


def test_steps_of_a_chain_share_one_epoch():
    """Each at its own, they would part two frames of one plate by half a metre."""
    degrees, outcome = converted(GNSS, system(ETRF2014), system(ETRF2000))
    epoch = float(outcome.log.partition("at epoch ")[2][:6])
    expected = geographic(shifted(geocentric(*GNSS), epoch, -8366, 8405), oracles.GRS80)
    assert degrees == near(expected, 2)


@pytest.mark.parametrize("datum", ["EPSG:5561", "EPSG:4284"])
def test_functions_take_the_epoch(datum):
    """The points are 2 cm to each side of a frame, which epoch 2000.0 would move by 12 cm."""
    shift = national((30.5, 50.5))[0] - 30.5
    for side, sheet in [(-3e-7, "M-36-49"), (3e-7, "M-36-50")]:
        layer = points(ETRF2000, (30.5 - shift + side, 50.5))
        assert evaluate(f"spheroid_sheet($geometry, datum:='{datum}')", layer) == (sheet, "")
    frame, _ = evaluate(f"spheroid_sheet_frame('M-36-50', '{datum}')", layer)
    corner = min(((v.x(), v.y()) for v in frame.vertices()), key=sum)
    assert national(corner) == near((30.5, 50 + 20 / 60), 2)


def test_function_dates_the_projects_choice():
    pair = system(ETRF2000), system(5561)
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(*pair, QgsDatumTransform.operations(*pair)[1].proj)
    shift = national((30.5, 50.5))[0] - 30.5
    layer = points(ETRF2000, (30.5 - shift - 3e-7, 50.5))
    QgsProject.instance().setTransformContext(context)
    try:
        assert evaluate("spheroid_sheet($geometry)", layer) == ("M-36-49", "")
    finally:
        QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


DATED = 2025.5
EPOCH_LOST = "the coordinates' epoch, 2025.5, is lost"


def assert_reduced_from_its_epoch(layer):
    """`layer` holds the point GNSS of ITRF2000, as it was at the epoch DATED."""
    on_plate = geographic(shifted(geocentric(*GNSS), DATED, 7941), oracles.GRS80)
    row = run("addcoordinates", layer, SYSTEM=0).row
    assert (row["lon"], row["lat"]) == near(national(on_plate))


@pytest.mark.parametrize("output", ["", "a.gpkg", "ogr:dbname='{}/a.gpkg' table=\"t\" (geom)"])
@pytest.mark.parametrize("choice", [6, 7, 8, 9])
def test_zone_on_the_layers_datum_keeps_its_epoch(choice, output, tmp_path):
    path = output.format(tmp_path) if ":" in output else tmp_path / output
    layer = points(system(ITRF2000, DATED), GNSS)
    outcome = run("reprojecttozone", layer, SYSTEM=choice, OUTPUT=path if output else "memory:")
    assert not outcome.warnings
    assert_reduced_from_its_epoch(outcome.layer)


def test_layers_split_by_zones_keep_their_epoch(tmp_path):
    layer = points(system(ITRF2000, DATED), GNSS)
    run("splitbyzone", layer, SYSTEM=6, OUTPUT=tmp_path / "a.gpkg")
    assert_reduced_from_its_epoch(QgsVectorLayer(str(tmp_path / "a.gpkg")))


@pytest.mark.parametrize("frame", [ITRF2000, ITRF2014])
@pytest.mark.parametrize("choice", [6, 9])
@pytest.mark.parametrize("suffix", ["shp", "geojson", "fgb", "sqlite"])
def test_file_keeps_the_epoch_or_the_log_says_so(suffix, choice, frame, tmp_path):
    layer = points(system(frame, DATED), GNSS)
    outcome = run("reprojecttozone", layer, SYSTEM=choice, OUTPUT=tmp_path / f"a.{suffix}")
    is_kept = outcome.layer.crs().coordinateEpoch() == DATED
    assert (EPOCH_LOST in outcome.warnings) != is_kept
    assert "from its place" not in outcome.warnings


def test_postgis_loses_the_epoch(postgis):
    layer = points(system(ITRF2000, DATED), GNSS)
    outcome = run("reprojecttozone", layer, SYSTEM=6, OUTPUT=postgis.output("a"))
    assert EPOCH_LOST in outcome.warnings


def test_shapefile_takes_the_epoch_that_the_user_gives_it_again(tmp_path):
    layer = points(system(ITRF2000, DATED), GNSS)
    stored = run("reprojecttozone", layer, SYSTEM=6, OUTPUT=tmp_path / "a.shp").layer
    crs = stored.crs()
    crs.setCoordinateEpoch(DATED)
    stored.setCrs(crs)
    assert_reduced_from_its_epoch(stored)
