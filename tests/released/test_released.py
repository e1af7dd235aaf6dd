"""What the releases gave to models and scripts is still there.

The text files beside this one were recorded at commit 0345adf, version 0.2.0, and hold all that
0.1.0 offered. Between releases the one edit allowed is to follow a choice whose label is reworded
while its meaning stays.
"""

import pytest
from qgis.core import QgsApplication

import surface
from manual import office_folder
from surface import FACTS


@pytest.mark.parametrize("record", FACTS)
def test_nothing_released_is_gone(record):
    offered = {fact for fact in surface.recorded(record) if not fact.endswith(surface.REQUIRED)}
    assert sorted(offered - set(FACTS[record]())) == []


@pytest.mark.parametrize("record", FACTS)
def test_nothing_released_demands_more(record):
    released = set(surface.recorded(record))
    names = {fact.split()[0] for fact in released}
    demands = {
        fact
        for fact in FACTS[record]()
        if fact.endswith(surface.REQUIRED) and fact.split()[0] in names
    }
    assert sorted(demands - released) == []


def test_saved_models_need_not_give_later_parameters():
    """QGIS calls a model invalid if it leaves out a choice that is not optional, default or not."""
    released = {(fact.split()[0], fact.split()[2]) for fact in surface.recorded("algorithms.txt")}
    demanded = [
        (algorithm.name(), parameter.name())
        for algorithm in QgsApplication.processingRegistry().providerById("spheroid").algorithms()
        if algorithm.name() in {name for name, _ in released}
        for parameter in algorithm.parameterDefinitions()
        if not parameter.checkValueIsAcceptable(None)
    ]
    assert sorted(set(demanded) - released) == []


def test_released_fields_are_written(tmp_path):
    written = set(surface.field_facts(office_folder(tmp_path)))
    assert sorted(set(surface.recorded("fields.txt")) - written) == []
