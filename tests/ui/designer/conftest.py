"""The fixtures of the designer's tests."""

import pytest
from designer_user import SHATSK_EXAMPLE, User
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QFileDialog


@pytest.fixture
def start(qgis_iface):
    """Opens the designer as it is, or on an example."""
    QgsProject.instance().clear()
    users = []

    def opened(example=None):
        users.append(User(qgis_iface, example))
        return users[-1]

    yield opened
    for user in users:
        user.dialog.dispose()
    QgsProject.instance().clear()


@pytest.fixture
def user(start):
    return start(SHATSK_EXAMPLE)


@pytest.fixture
def chosen_file(monkeypatch, tmp_path):
    """A name is typed with no ending to save, and the design's file is chosen to open."""
    path = tmp_path / "мій проєкт.json"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path.with_suffix("")), ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    return path
