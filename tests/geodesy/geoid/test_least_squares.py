from statistics import NormalDist

import numpy as np
import pytest
from pytest import approx

from spheroid.geodesy.geoid.least_squares import Accuracy, LinearFit, RankDeficient, index_of_best
from spheroid.geodesy.repeats import Clusters

# Half of all normal errors are smaller than so many standard deviations: 0.6745.
MEDIAN_ERROR = NormalDist().inv_cdf(0.75)


def apart(weights):
    return Clusters(of_point=np.arange(len(weights)), point_weights=weights)


def mean_of(values, weights=1.0):
    count = len(values)
    return LinearFit.solve(np.ones((count, 1)), np.array(values), apart(np.ones(count) * weights))


def test_fit_and_its_errors_agree_with_the_normal_equations():
    random = np.random.default_rng(1)
    design = random.normal(size=(12, 3))
    values = random.normal(size=12)
    weights = random.uniform(0.2, 5, 12)
    # The textbook adjustment: Q = (AᵀPA)⁻¹, x = QAᵀPl, and m² = vᵀPv / (n − k).
    cofactors = np.linalg.inv(design.T @ np.diag(weights) @ design)
    coefficients = cofactors @ design.T @ (weights * values)
    residuals = values - design @ coefficients
    squares = np.sum(weights * residuals**2)
    unit_error = np.sqrt(squares / (12 - 3))
    fitted_cofactors = np.diag(design @ cofactors @ design.T)
    cv_residuals = residuals / (1 - weights * fitted_cofactors)

    fit = LinearFit.solve(design, values, apart(weights))
    assert fit.coefficients == approx(coefficients)
    assert fit.accuracy.residuals == approx(residuals)
    assert fit.accuracy.rms == approx(np.sqrt(squares / 12))
    assert fit.accuracy.unit_error == approx(unit_error)
    assert fit.accuracy.cv_rms == approx(np.sqrt(np.sum(weights * cv_residuals**2) / 12))
    assert fit.errors(design) == approx(unit_error * np.sqrt(fitted_cofactors))


@pytest.mark.parametrize("weight", [1, 0.25, 4])
@pytest.mark.parametrize(("deviations", "is_outlier"), [(3.49, False), (3.51, True)])
def test_outlier_is_beyond_three_and_a_half_deviations(deviations, is_outlier, weight):
    # By symmetry the mean is 0, and the median residual is 1 cm. The residual of a weighted mean
    # has the variance σ²·(1/p − 1/Σp). The limit of 3.5 is Iglewicz and Hoaglin's, and the manual's.
    weights = np.array([1] * 20 + [weight] * 2)
    spreads = np.sqrt(1 / weights - 1 / weights.sum())
    sigma = 0.01 / MEDIAN_ERROR / spreads[0]
    suspect = deviations * sigma * spreads[-1]
    outliers = mean_of([0.01, -0.01] * 10 + [suspect, -suspect], weights).accuracy.outliers
    assert outliers.tolist() == [False] * 20 + [is_outlier] * 2


@pytest.mark.parametrize(("miss", "is_outlier"), [(0.00095, False), (0.00105, True)])
def test_no_outlier_is_under_a_millimetre(miss, is_outlier):
    # The mean of the others is 0, so `miss` is the leave-one-out residual.
    assert mean_of([0.0] * 20 + [miss]).accuracy.outliers[-1] == is_outlier


def test_errors_are_unknown_when_nothing_is_spare():
    accuracy = mean_of([25.0]).accuracy
    assert np.isnan([accuracy.unit_error, accuracy.cv_rms, *accuracy.cv_residuals]).all()
    assert not accuracy.outliers.any()


@pytest.mark.parametrize("free", [0, 1, 2])
@pytest.mark.parametrize("count", [2, 5])
def test_free_unknown_is_named(count, free):
    design = np.random.default_rng(2).normal(size=(count, 3))
    design[:, free] = 0
    with pytest.raises(RankDeficient) as caught:
        LinearFit.solve(design, np.ones(count), apart(np.ones(count)))
    assert caught.value.column == free


@pytest.mark.parametrize(
    ("errors", "chosen"),
    [
        # The manual's rule: the least error wins, and within 2 % the simpler model.
        ([0.2, 0.1019, 0.1], 1),
        ([0.2, 0.1021, 0.1], 2),
        ([np.nan, 0.1], 1),
        ([np.nan, np.nan], 0),
        # A hundredth of a millimetre is no difference.
        ([0.95e-5, 0], 0),
        ([1.05e-5, 0], 1),
    ],
)
def test_simpler_fit_wins_a_near_tie(errors, chosen):
    one = np.ones(1)
    accuracies = [
        Accuracy(
            apart(one),
            residuals=one * error,
            influence=0 * one,
            cluster_residuals=one * error,
            redundancy=one,
        )
        for error in errors
    ]
    assert index_of_best(accuracies) == chosen
