"""Fixtures of the tests that go through every algorithm."""

import re

import pytest
from qgis.core import QgsApplication

from manual import WITH_COMMANDS, commands, office_folder, parsed
from support import run


@pytest.fixture(scope="session")
def settings_of(tmp_path_factory):
    """Each algorithm's settings in the manual, with the files that earlier commands make."""
    folder = office_folder(tmp_path_factory.mktemp("manual"))
    found = {}
    for name, settings in (parsed(line) for page in WITH_COMMANDS for line in commands(page)):
        settings = {
            key: str(folder / value) if re.search(r"\.[a-z]+$", value) else value
            for key, value in settings.items()
        }
        run(name, **settings)
        algorithm = QgsApplication.processingRegistry().algorithmById(name)
        outputs = [parameter.name() for parameter in algorithm.destinationParameterDefinitions()]
        temporary = {key: "TEMPORARY_OUTPUT" for key in settings if key in outputs}
        found.setdefault(name.partition(":")[2], {**settings, **temporary})
    return found
