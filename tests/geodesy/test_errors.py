"""Errors that cross to another process, or are copied."""

import copy
import pickle

import numpy as np
import pytest

from spheroid.geodesy import GeodesyError
from spheroid.geodesy.errors import Message
from spheroid.geodesy.geoid.surface import OutsidePatches
from spheroid.geodesy.transformations.shift_field import CrossedTriangle


@pytest.fixture(params=["copy", "deepcopy", *range(pickle.HIGHEST_PROTOCOL + 1)])
def duplicate(request):
    if isinstance(request.param, str):
        return getattr(copy, request.param)
    return lambda error: pickle.loads(pickle.dumps(error, request.param))


@pytest.mark.parametrize("text", ["plain", "{name}", "{}", "{", "}", "{{a}}"])
def test_error_keeps_its_text_and_can_still_be_translated(text, duplicate):
    cause = Message("over {limit:.1f} m", limit=2.5)
    error = duplicate(GeodesyError("“{text}” is {cause}.", text=text, cause=cause))
    assert type(error) is GeodesyError
    assert error.args == (f"“{text}” is over 2.5 m.",)
    ukrainian = {"“{text}” is {cause}.": "«{text}»: {cause}.", cause.template: "понад {limit} м"}
    assert error.message.render(ukrainian.get, ",") == f"«{text}»: понад 2,5 м."


@pytest.mark.parametrize("kind", [CrossedTriangle, OutsidePatches])
def test_subclass_keeps_its_attributes(kind, duplicate):
    original = kind(np.array([1, 0, 1]))
    error = duplicate(original)
    assert (type(error), str(error)) == (kind, str(original))
    assert vars(error.message) == vars(original.message)
    np.testing.assert_equal(vars(error) | {"message": 0}, vars(original) | {"message": 0})
