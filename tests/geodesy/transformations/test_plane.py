"""The fit to common points, against least squares in real numbers and Fisher's F."""

import numpy as np
import pytest
from pytest import approx

from spheroid.geodesy import GeodesyError
from spheroid.geodesy.transformations.plane import PlaneTransformation

CENTRE = 5_594_000 + 6_324_000j
SHIFT = 2.5 - 1.2j
BOTH = pytest.mark.parametrize("affine", [False, True], ids=["similarity", "affine"])


def scattered(count):
    northing, easting = np.random.default_rng(count).uniform(-5000, 5000, (2, count))
    return CENTRE + northing + 1j * easting


def noise(count, size):
    northing, easting = np.random.default_rng(3).normal(0, size, (2, count))
    return northing + 1j * easting


def real_fit(source, target, affine):
    """The textbook's adjustment, with a row for each coordinate: a function that moves points."""

    def design(points):
        x = (points - CENTRE).real
        y = (points - CENTRE).imag
        one = np.ones(len(points))
        zero = np.zeros(len(points))
        if affine:
            return np.hstack([[one, x, y, zero, zero, zero], [zero, zero, zero, one, x, y]]).T
        return np.hstack([[one, zero, x, -y], [zero, one, y, x]]).T

    observed = np.concatenate([(target - CENTRE).real, (target - CENTRE).imag])
    unknowns = np.linalg.lstsq(design(source), observed, rcond=None)[0]

    def move(points):
        northing, easting = np.split(design(points) @ unknowns, 2)
        return CENTRE + northing + 1j * easting

    return move


def sum_of_squares(source, target, affine):
    return np.sum(np.abs(target - real_fit(source, target, affine)(source)) ** 2)


def flagged(source, target, affine):
    return np.flatnonzero(PlaneTransformation.fit(source, target, affine=affine).outliers).tolist()


@BOTH
def test_fit_is_the_least_squares_one(affine):
    source = scattered(7)
    target = source + (source - CENTRE) * (3e-5 + 2e-5j) + SHIFT + noise(7, 0.05)
    move = real_fit(source, target, affine)
    fit = PlaneTransformation.fit(source, target, affine=affine)
    assert fit.apply(scattered(20)) == approx(move(scattered(20)), abs=1e-7, rel=0)
    assert fit.residuals == approx(target - move(source), abs=1e-7)
    assert fit.rms == approx(np.sqrt(sum_of_squares(source, target, affine) / 7), abs=1e-7)


def test_matrix_is_the_one_that_made_the_points():
    matrix = np.array([[1.1, 0.2], [-0.3, 0.8]])
    source = scattered(5)
    northing, easting = matrix @ [source.real, source.imag]
    fit = PlaneTransformation.fit(source, northing + 1j * easting, affine=True)
    assert fit.matrix == approx(matrix, abs=1e-11, rel=0)


def test_scale_and_rotation_of_a_similarity():
    # 100 m to the north become 200 m to the east: twice as long, and a quarter turn clockwise.
    fit = PlaneTransformation.fit(np.array([0j, 100]), CENTRE + np.array([0, 200j]), affine=False)
    assert fit.scale == approx(2)
    assert fit.rotation == approx(90)
    assert fit.target_centre == approx(CENTRE + 100j, abs=1e-8, rel=0)


def critical_f(freedom, tail):
    """F with 2 and m degrees of freedom has the density (1 + 2F/m)^(−m/2 − 1): invert its tail."""
    return freedom / 2 * (tail ** (-2 / freedom) - 1)


def with_blunder(source, affine, f_value):
    """Targets whose first point is so far off that F, from fits with and without it, is as asked."""
    target = source + SHIFT + noise(len(source), 0.02)
    others = sum_of_squares(source[1:], target[1:], affine)
    freedom = 2 * (len(source) - 1) - (6 if affine else 4)
    target[0] = real_fit(source[1:], target[1:], affine)(source[:1])[0]
    step = np.append(0.6 + 0.8j, np.zeros(len(source) - 1))
    # The sum grows as the square of the blunder.
    growth = sum_of_squares(source, target + step, affine) - others
    return target + step * np.sqrt(f_value * 2 * others / freedom / growth)


@BOTH
@pytest.mark.parametrize("spare", [1, 2, 5])
@pytest.mark.parametrize(("margin", "expected"), [(0.98, []), (1.02, [0])], ids=["under", "over"])
def test_point_is_flagged_at_one_per_cent(affine, spare, margin, expected):
    count = spare + (4 if affine else 3)
    source = scattered(count)
    # Any of the points might have been the worst, so each is tested at 1 % over their number.
    critical = critical_f(2 * spare, 0.01 / count)
    assert flagged(source, with_blunder(source, affine, margin * critical), affine) == expected


@BOTH
@pytest.mark.parametrize(("miss", "expected"), [(0.0095, []), (0.0105, [2])])
def test_among_exact_points_an_outlier_counts_from_one_centimetre(affine, miss, expected):
    source = scattered(6)
    target = source + SHIFT
    target[2] += miss
    assert flagged(source, target, affine) == expected


def test_second_blunder_is_found_once_the_first_is_set_aside():
    source = scattered(10)
    target = source + SHIFT + noise(10, 0.01)
    target[1] += 20
    target[7] += 0.5j
    assert flagged(source, target, affine=False) == [1, 7]


@pytest.mark.parametrize(("affine", "count"), [(False, 3), (True, 4)])
def test_one_spare_point_checks_the_fit_but_cannot_name_the_wrong_one(affine, count):
    source = scattered(count)
    target = source + SHIFT
    target[0] += 5
    assert flagged(source, target, affine) == []
    assert PlaneTransformation.fit(source, target, affine=affine).is_checked
    assert not PlaneTransformation.fit(source[1:], target[1:], affine=affine).is_checked


@pytest.mark.parametrize(("distance", "is_far"), [(1990, False), (2010, True)])
def test_far_is_twice_the_farthest_common_point(distance, is_far):
    square = CENTRE + 1000 * np.array([1, 1j, -1, -1j])
    fit = PlaneTransformation.fit(square, square + SHIFT, affine=False)
    assert fit.is_far(np.array([CENTRE + distance])).tolist() == [is_far]


@pytest.mark.parametrize(("easting", "is_far"), [(58, False), (60, True)])
def test_far_beside_a_narrow_strip_is_where_errors_grow_threefold(easting, is_far):
    # As in a regression, errors grow by √(1/n + y²/Σy²) = √(1/4 + y²/400), which is 3 at 59.2 m.
    strip = CENTRE + np.array([1000 + 10j, 1000 - 10j, -1000 + 10j, -1000 - 10j])
    fit = PlaneTransformation.fit(strip, strip + SHIFT, affine=True)
    assert fit.is_far(np.array([CENTRE + 1j * easting])).tolist() == [is_far]


def test_points_on_one_line_serve_a_similarity_alone():
    line = CENTRE + (3 + 4j) * np.array([0, 100, 300, 700])
    fit = PlaneTransformation.fit(line, line + SHIFT, affine=False)
    assert fit.apply(scattered(3)) == approx(scattered(3) + SHIFT, abs=1e-6, rel=0)
    with pytest.raises(GeodesyError, match="on one line"):
        PlaneTransformation.fit(line, line + SHIFT, affine=True)


@pytest.mark.parametrize(("affine", "needed"), [(False, 2), (True, 3)])
def test_repeated_points_count_once(affine, needed):
    source = np.tile(scattered(needed - 1), 3)
    with pytest.raises(GeodesyError, match=f"at least {needed} .* there are {needed - 1}"):
        PlaneTransformation.fit(source, source, affine=affine)
