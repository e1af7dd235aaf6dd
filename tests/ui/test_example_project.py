from unittest.mock import Mock

import pytest
from disks import room_for
from qgis.core import QgsProject

from spheroid.ui import example_project


@pytest.fixture
def folder(tmp_path, monkeypatch):
    folder = tmp_path / "Мої документи" / "Spheroid"
    monkeypatch.setattr(example_project, "examples_folder", lambda: folder)
    yield folder
    QgsProject.instance().clear()


@pytest.fixture
def iface():
    return Mock(addProject=QgsProject.instance().read)


def test_it_opens_on_copies_with_names_in_the_users_language(folder, iface, ukrainian):
    example_project.open_example_project(iface)
    project = QgsProject.instance()
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    assert layers[0].name() == "Ділянки"
    assert all(layer.featureCount() > 0 for layer in layers)
    assert all(layer.source().startswith(str(folder)) for layer in layers)
    assert next(layers[-1].getFeatures())["name"] == "Пай 1"
    assert project.crs().authid() == "EPSG:5564"
    assert project.transformContext().hasTransform(layers[0].crs(), project.crs())
    assert (folder / "catalogue.csv").is_file()


def test_what_the_user_changed_is_kept(folder, iface):
    example_project.open_example_project(iface)
    QgsProject.instance().setTitle("mine")
    assert QgsProject.instance().write()
    QgsProject.instance().clear()
    (folder / "catalogue.csv").write_text("mine")
    example_project.open_example_project(iface)
    assert QgsProject.instance().title() == "mine"
    assert (folder / "catalogue.csv").read_text() == "mine"


def test_nothing_happens_if_the_user_keeps_the_open_project(folder, iface):
    iface.newProject.return_value = False
    example_project.open_example_project(iface)
    assert not folder.exists()


def test_a_folder_that_cannot_be_made_is_named(folder, iface):
    folder.parent.write_text("a file")
    example_project.open_example_project(iface)
    assert str(folder) in iface.messageBar().pushCritical.call_args.args[1]


@pytest.mark.parametrize("name", ["catalogue.csv", "example.qgs"])
def test_full_disk_leaves_no_cut_file_to_be_taken_for_the_users_own(name, folder, iface):
    example_project.open_example_project(iface)
    size = (folder / name).stat().st_size
    (folder / name).unlink()
    with room_for(size - 200):  # a project's size varies by some 60 bytes from write to write
        example_project.open_example_project(iface)
    assert name in iface.messageBar().pushCritical.call_args.args[1]
    assert not (folder / name).exists()
