"""A system made from a key. Expected places are GeographicLib's, through the key by hand."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
)

from oracles import unproject
from spheroid.toolkit.crs import Crs, town_crs

LOCAL_POINT = 10_000 + 20_000j
PARENT_POINT = 5_560_000 + 6_320_000j
# No two terms are alike, so that any mix-up of rows or columns shows.
MATRIX = np.array([[1.0002, 0.03], [-0.02, 0.9997]])
OWN_SHIFT = (
    "PROJ:+proj=tmerc +lon_0=33 +x_0=6500000 +ellps=krass +units=m "
    "+towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"
)


def system(definition):
    return Crs.of(QgsCoordinateReferenceSystem(definition))


def carried(source, target, easting, northing):
    transform = QgsCoordinateTransform(source.qgis, target.qgis, QgsProject.instance())
    point = transform.transform(QgsPointXY(easting, northing))
    return point.x(), point.y()


@pytest.mark.parametrize("definition", ["EPSG:5564", "EPSG:28406", OWN_SHIFT])
def test_a_point_lies_where_the_matrix_puts_it(definition):
    parent = system(definition)
    town = town_crs(parent, LOCAL_POINT, PARENT_POINT, MATRIX, "Town")
    # 1000 m north and 2000 m east of the key's point in the parent.
    northing = 10_000 + 1000.2 + 60
    easting = 20_000 - 20 + 1999.4
    (place,) = unproject([(322_000 - 500_000, 5_561_000)], 33)
    found = town.to_geographic(np.array([northing]), np.array([easting]))
    assert np.ravel(found) == approx(place, abs=1e-9, rel=0)
    web = Crs.epsg(3857)
    drawn = carried(town, web, easting, northing)
    assert drawn == approx(carried(parent, web, 6_322_000, 5_561_000), abs=0.001, rel=0)


@pytest.mark.parametrize("name", ["Town", 'The "old" town', "МСК «Прикладне» 100%"])
def test_the_name_is_kept(name):
    town = town_crs(Crs.epsg(5564), LOCAL_POINT, PARENT_POINT, MATRIX, name)
    assert system(f"WKT:{town.wkt}").title == name


@pytest.mark.parametrize("code", [5561, 2263], ids=["degrees", "feet"])
def test_a_parent_that_is_not_in_metres_is_refused(code):
    with pytest.raises(QgsProcessingException, match="plane in metres"):
        town_crs(Crs.epsg(code), LOCAL_POINT, PARENT_POINT, MATRIX, "Town")


@pytest.mark.parametrize(
    "matrix",
    [np.ones((2, 2)), np.full((2, 2), np.nan), np.array([[1, 1], [1, 1 + 1e-9]])],
    ids=["singular", "not a number", "inverse lost in rounding"],
)
def test_a_matrix_with_no_inverse_is_refused(matrix):
    with pytest.raises(QgsProcessingException, match="does not reproduce"):
        town_crs(Crs.epsg(5564), LOCAL_POINT, PARENT_POINT, matrix, "Town")
