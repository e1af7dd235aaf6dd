"""Projections that are fitted once for all the tests that ask for the very same fit.

A fit takes a second or so, and most tests of the algorithms and of the designer repeat one on a few
territories to check something else. The first request is computed by the core, and a later one gets
a copy only if its vertices, ellipsoid and settings are the same to the bit.

A test of the fit itself, of its time or of cancelling it must not use the fixture.
"""

import copy
import pickle
import sys

import pytest

from spheroid.geodesy import fit_conformal
from spheroid.geodesy.projections.standards import best_standards


def remembering(fit):
    results = {}

    def remembered(territory, *settings, **named):
        vertices = pickle.dumps(territory.shapes)
        key = (vertices, repr(territory.ellipsoid), repr(settings), repr(named))
        if key not in results:
            results[key] = fit(territory, *settings, **named)
        return copy.deepcopy(results[key])

    return remembered


REMEMBERED = {fit: remembering(fit) for fit in (fit_conformal, best_standards)}


@pytest.fixture
def remembered_fits(monkeypatch):
    """Has the plugin's modules reuse the fits of earlier runs."""
    modules = [module for name, module in sys.modules.items() if name.startswith("spheroid.")]
    for fit, remembered in REMEMBERED.items():
        for module in modules:
            if vars(module).get(fit.__name__) is fit:
                monkeypatch.setattr(module, fit.__name__, remembered)
