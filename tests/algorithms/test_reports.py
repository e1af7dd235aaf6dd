"""Every HTML report, of an algorithm or of a model, has its own title and names its ellipsoid."""

import re
from pathlib import Path

import pytest
from qgis.core import QgsApplication

from manual import WITH_COMMANDS, commands, office_folder, parsed
from support import Log, new_context, run

pytestmark = pytest.mark.usefixtures("remembered_fits")

ELLIPSOID = {
    "en": r"(Krassowsky 1940|WGS 84), a = 6378(245|137) m, 1/f = 298\.(3|257223563)\b",
    "uk": r"(Красовського 1940 року|WGS 84), a = 6378(245|137) м, 1/f = 298,(3|257223563)\b",
}


# Its report is that of checkparcels, kept out of the viewer since a batch fails there in QGIS 3.22.
NOT_IN_THE_VIEWER = "exchangetocheck"


def reports_of(algorithm):
    if algorithm.name() == NOT_IN_THE_VIEWER:
        return []
    files = (p for p in algorithm.parameterDefinitions() if p.type() == "fileDestination")
    return [parameter.name() for parameter in files if "html" in parameter.fileFilter()]


def listed_in_the_viewer(algorithm, results):
    """What Processing's own dialog adds to the results viewer when a run ends."""
    from processing.core.ProcessingResults import resultsList
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    before = len(resultsList.getResults())
    dialog = AlgorithmDialog(algorithm.create())
    dialog.iterateParam = None  # as its Run button leaves it
    dialog.finish(True, results, new_context(), Log())
    dialog.deleteLater()
    return resultsList.getResults()[before:]


@pytest.mark.parametrize("language", ELLIPSOID)
def test_each_report_has_its_own_title_and_names_its_ellipsoid(
    language, request, tmp_path, monkeypatch
):
    monkeypatch.setattr("processing.gui.ParametersPanel.iface", None)  # the tests' one is too bare
    if language == "uk":
        request.getfixturevalue("ukrainian")
    registry = QgsApplication.processingRegistry()
    folder = office_folder(tmp_path)
    titles = {}
    for name, settings in (parsed(line) for page in WITH_COMMANDS for line in commands(page)):
        algorithm = registry.algorithmById(name)
        reports = reports_of(algorithm)
        settings |= {report: f"{algorithm.name()}.html" for report in reports}
        # Those with no report are run too, as later commands read their files.
        files = {k: folder / v for k, v in settings.items() if re.search(r"\.[a-z]+$", v)}
        results = run(name, **{**settings, **files}).results
        if reports and name not in titles:
            (entry,) = listed_in_the_viewer(algorithm, results)
            titles[name] = entry.name
            assert re.search(ELLIPSOID[language], Path(entry.filename).read_text("utf-8")), name
    with_reports = {a.id() for a in registry.providerById("spheroid").algorithms() if reports_of(a)}
    assert set(titles) == with_reports
    assert len(set(titles.values())) == len(titles), titles
    assert [title for title in titles.values() if len(title.split()) < 2] == []
