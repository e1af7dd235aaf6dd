"""Design files open as the very systems that were saved."""

import json
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from spheroid.algorithms.projections.design import Design
from spheroid.algorithms.projections.study_area import StudyArea
from spheroid.geodesy import ConformalSettings, Family, StandardKind
from spheroid.geodesy.bounds import Bounds
from spheroid.toolkit.crs import Crs
from spheroid.ui.designer import design_file

pytestmark = pytest.mark.usefixtures("remembered_fits")

HERE = Path(__file__).parent
STANDARD = ConformalSettings(Family.STANDARD)


def made(settings):
    study_area = StudyArea.of_box(Bounds(23, 50, 28, 52), Crs.epsg(5561))
    return Design.make("Волинь", study_area, settings)


def saved(folder, design, settings):
    path = str(folder / "a.json")
    design_file.save(path, design, settings)
    return path


def read(path):
    return json.loads(Path(path).read_text("utf-8"))


@pytest.mark.parametrize("kind", [None, *StandardKind])
def test_a_standard_projection_opens_as_it_was_saved(tmp_path, kind):
    settings = ConformalSettings(Family.STANDARD, kind=kind)
    design = made(settings)
    opened = design_file.load(saved(tmp_path, design, settings))
    assert opened.settings == settings
    assert opened.design.projection == design.projection
    assert opened.design.crs.wkt == design.crs.wkt
    assert opened.design.prj == design.prj


@pytest.mark.parametrize("kind", ["conformal", "conic"])
def test_a_released_file_is_saved_again_in_its_own_form(tmp_path, kind):
    released = HERE / f"design_1_{kind}.json"
    again = read(saved(tmp_path, *design_file.load(str(released))))
    expected = read(released)
    for document in (again, expected):
        del document["territory"]  # it is thinned anew
        document["wkt"] = document["wkt"].split("+proj=pipeline")[1].split('"')[0]
    assert again == expected


@pytest.mark.parametrize(
    "change", [{"false_easting": 1}, {"kind": 7}, {"latitude": 0}, {"centre_scale": None}]
)
def test_parameters_that_are_not_the_saved_systems_are_refused(tmp_path, change):
    path = saved(tmp_path, made(STANDARD), STANDARD)
    document = read(path)
    document["standard"].update(change)
    Path(path).write_text(json.dumps(document), "utf-8")
    with pytest.raises(QgsProcessingException, match="damaged"):
        design_file.load(path)
