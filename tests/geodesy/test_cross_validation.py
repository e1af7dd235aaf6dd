"""The closed forms of leave-one-out, against fits that really leave each point out."""

import numpy as np
import pytest
from pytest import approx

from spheroid.geodesy.cross_validation import LeaveOneOut, cluster_rms
from spheroid.geodesy.radial_basis import THIN_PLATE, bordered_inverse, kernel
from spheroid.geodesy.repeats import Clusters

COUNT = 9
POINTS, VALUES = np.random.default_rng(1).uniform(-1, 1, (2, COUNT, 2)) @ [1, 1j]
TREND = np.column_stack([np.ones(COUNT), POINTS.real, POINTS.imag])


def without_each():
    return [(index, np.arange(COUNT) != index) for index in range(COUNT)]


def test_least_squares_agree_with_refits():
    design = np.column_stack([np.ones(COUNT), POINTS])
    check = LeaveOneOut.of_least_squares(np.linalg.qr(design)[0], VALUES)
    squares = np.linalg.lstsq(design, VALUES, rcond=None)[1]
    for index, others in without_each():
        coefficients, squares_left, *_ = np.linalg.lstsq(design[others], VALUES[others], rcond=None)
        assert check.cv_residuals[index] == approx(VALUES[index] - design[index] @ coefficients)
        assert check.scores[index] ** 2 == approx((squares - squares_left).item())


@pytest.mark.parametrize("width", [THIN_PLATE, 0.4])
def test_spline_agrees_with_refits(width):
    kernels = kernel(POINTS, POINTS, width)
    check = LeaveOneOut.of_spline(bordered_inverse(kernels, TREND)[:COUNT, :COUNT], VALUES)
    for index, others in without_each():
        inverse = bordered_inverse(kernels[others][:, others], TREND[others])
        solution = inverse[:, : COUNT - 1] @ VALUES[others]
        predicted = np.append(kernels[index, others], TREND[index]) @ solution
        assert check.cv_residuals[index] == approx(VALUES[index] - predicted)


def test_unchecked_point_is_judged_only_on_request():
    residuals = np.array([0.01, 0.002j])
    redundancy = np.array([0.5, 1e-10])
    check = LeaveOneOut(residuals, redundancy)
    assert np.isnan(check.cv_residuals).tolist() == [False, True]
    assert check.scores == approx([0.01 / 0.5**0.5, 0])
    judged = LeaveOneOut(residuals, redundancy, judge_unchecked=True)
    assert judged.cv_residuals == approx([0.02, 2e6j])


def test_unchecked_cluster_is_skipped_only_on_request():
    clusters = Clusters(np.array([0, 0, 1, 2]), np.ones(4))
    residuals = np.array([1, 7j, 5, np.nan])  # the first cluster's mean square is 25 too
    assert np.isnan(cluster_rms(residuals, clusters))
    assert cluster_rms(residuals, clusters, skip_unchecked=True) == approx(5)
    assert np.isnan(cluster_rms(np.full(4, np.nan), clusters, skip_unchecked=True))
