"""Expected values come from a square's symmetry, and from textbook methods written out here."""

from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from spheroid.geodesy import GeodesyError
from spheroid.geodesy.transformations.shift_field import CrossedTriangle, ShiftField

ORIGIN = 5_594_000 + 6_324_000j
SQUARE = np.array([0, 1000, 1000 + 1000j, 1000j])
WITH_CENTRE = np.append(SQUARE, 500 + 500j)
SCATTERED = np.append(SQUARE, np.random.default_rng(1).uniform(100, 900, (12, 2)) @ [1, 1j])
EITHER_METHOD = pytest.mark.parametrize("smooth", [False, True])


def delaunay(points):
    """The triangles whose circles hold no other point."""
    triangles = []
    for triple in combinations(range(len(points)), 3):
        b, c = points[list(triple[1:])] - points[triple[0]]
        doubled_area = (b.conjugate() * c).imag
        if abs(doubled_area) > 1:
            centre = (abs(c) ** 2 * b - abs(b) ** 2 * c) / (-2j * doubled_area)
            if np.abs(points - points[triple[0]] - centre).min() > abs(centre) - 1e-6:
                triangles.append(triple)
    return np.array(triangles)


def affine(points):
    return 100 - 50j + (1.0001 + 0.002j) * points + 0.0003 * points.conj()


def fitted(points, shifts, smooth):
    """The field that is `affine`, plus these shifts at the points."""
    return ShiftField.fit(ORIGIN + points, affine(points) + shifts, delaunay, smooth)


def shifts_at(shift_field, *points):
    points = np.array(points, dtype=complex)
    return shift_field.extrapolate(ORIGIN + points) - affine(points)


def noise(size):
    return np.random.default_rng(2).normal(0, size, (len(SCATTERED), 2)) @ [1, 1j]


@EITHER_METHOD
def test_field_is_exact_at_its_points_and_ends_at_them(smooth):
    shift_field = fitted(SCATTERED, noise(0.3), smooth)
    assert shift_field.apply(ORIGIN + SCATTERED) == approx(affine(SCATTERED) + noise(0.3), abs=1e-6)
    assert np.isnan(shift_field.apply(ORIGIN + np.array([500 - 0.01j, np.nan]))).all()


@EITHER_METHOD
def test_affine_transformation_is_kept_inside_and_outside(smooth):
    assert shifts_at(fitted(SCATTERED, 0, smooth), 123 + 456j, -700j) == approx([0, 0], abs=1e-6)


def test_triangles_make_a_pyramid_of_one_shift():
    shift_field = fitted(WITH_CENTRE, np.array([0, 0, 0, 0, 1j]), smooth=False)
    shifts = shifts_at(shift_field, 300 + 100j, 750 + 500j, 500 - 200j)
    assert shifts == approx([0.2j, 0.5j, 0], abs=1e-6)


def test_spline_of_a_saddle():
    # By symmetry the trend is 0, and the four kernels r² ln r have equal weights of these signs.
    signs = np.array([1, -1, 1, -1])

    def saddle(point):
        distances = np.abs(point - SQUARE)
        return signs @ (distances**2 * np.log(np.where(distances > 0, distances, 1)))

    points = [100 + 200j, 900 + 300j, 1200 + 1100j]
    expected = [saddle(point) / saddle(0) for point in points]
    assert shifts_at(fitted(SQUARE, signs, smooth=True), *points) == approx(expected, abs=1e-6)


@EITHER_METHOD
def test_cv_residuals_are_those_of_a_fit_without_the_point(smooth):
    shifts = noise(0.01)
    cv_residuals = fitted(SCATTERED, shifts, smooth).cv_residuals
    assert np.isnan(cv_residuals[:4]).all()
    for index in range(4, len(SCATTERED)):
        others = fitted(np.delete(SCATTERED, index), np.delete(shifts, index), smooth)
        (predicted,) = shifts_at(others, SCATTERED[index])
        assert cv_residuals[index] == approx(shifts[index] - predicted, abs=1e-6)


@pytest.mark.parametrize("wrong", [[], [7], [5, 12]])
def test_outliers_are_flagged_and_their_neighbours_are_not(wrong):
    shifts = noise(0.005)
    shifts[wrong] += [5, 0.5j][: len(wrong)]
    assert np.flatnonzero(fitted(SCATTERED, shifts, smooth=False).outliers).tolist() == wrong


@pytest.mark.parametrize(("shift", "is_outlier"), [(0.049, False), (0.051, True)])
def test_outlier_is_over_5_cm_off(shift, is_outlier):
    shifts = shift * (np.arange(len(SCATTERED)) == 7)
    assert fitted(SCATTERED, shifts, smooth=True).outliers[7] == is_outlier


def test_outlier_on_the_boundary_has_a_cv_residual():
    shifts = 2 * (np.arange(len(SCATTERED)) == 0)
    assert fitted(SCATTERED, shifts, smooth=False).cv_residuals[0] == approx(2, abs=1e-6)


def test_point_moved_across_a_side_turns_its_triangle_over():
    with pytest.raises(CrossedTriangle) as raised:
        fitted(WITH_CENTRE, np.array([0, 0, 0, 0, -600j]), smooth=False)
    assert sorted(raised.value.nodes) == [0, 1, 4]


def test_too_many_points_are_refused():
    with pytest.raises(GeodesyError, match="up to 3000 common points, and there are 3001"):
        fitted(np.arange(3001) + 0j, 0, smooth=True)
