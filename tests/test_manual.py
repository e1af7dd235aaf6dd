import doctest
import re
import subprocess
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsApplication, QgsVectorLayer

from manual import PAGES, WITH_COMMANDS, commands, office_folder, parsed
from sandbox import Profile
from support import ROOT, refused, rows, run


def ukrainian_locale(folder, charset):
    """The environment of a C library with decimal commas, or None if it cannot be built."""
    if not Path("/usr/share/i18n/locales/uk_UA").exists():
        return None
    name = f"uk_UA.{charset}"
    subprocess.run(["localedef", "-i", "uk_UA", "-f", charset, folder / name], check=True)
    return {"LOCPATH": str(folder), "LC_ALL": name}


def test_every_algorithm_and_model_has_a_command():
    provider = QgsApplication.processingRegistry().providerById("spheroid")
    shown = {parsed(command)[0] for page in WITH_COMMANDS for command in commands(page)}
    assert shown == {algorithm.id() for algorithm in provider.algorithms()}


@pytest.fixture(scope="module")
def utf8_locale(tmp_path_factory):
    return ukrainian_locale(tmp_path_factory.mktemp("locale"), "UTF-8")


@pytest.mark.parametrize("page", WITH_COMMANDS)
def test_commands_run_in_ukrainian_from_the_zip(page, utf8_locale, tmp_path):
    folder = office_folder(tmp_path)
    profile = Profile(folder.parent / "мій профіль", "uk", utf8_locale)
    for command in commands(page):
        done = profile.process(*command, cwd=folder)
        assert done.returncode == 0, (command, done.stderr)
        assert "Traceback" not in done.stderr
        for value in parsed(command)[1].values():
            if re.search(r"\.[a-z]+$", value):
                assert (folder / value).stat().st_size, value


def test_statement_under_a_windows_code_page(tmp_path):
    environment = ukrainian_locale(tmp_path, "CP1251")
    if environment is None:
        pytest.skip("the package locales is not installed")
    page, table = tmp_path / "statement.html", tmp_path / "corners.csv"
    done = Profile(tmp_path, "uk", environment).run(
        "spheroid:cataloguetostatement",
        INPUT=ROOT / "examples" / "catalogue.csv",
        CRS="EPSG:7827",
        SYSTEM=5,
        **{"areas:OUTPUT": tmp_path / "a.gpkg", "statement:REPORT": page, "statement:TABLE": table},
    )
    assert done.returncode == 0, done.stderr
    assert "Дирекційний кут" in page.read_text("utf-8")
    assert "1;н1;5557120,150;3357410,320;" in table.read_text("utf-8")


@pytest.mark.usefixtures("remembered_fits")
@pytest.mark.parametrize("page", WITH_COMMANDS)
def test_outputs_keep_in_each_format_and_the_help_names_their_fields(page, tmp_path, monkeypatch):
    folder = office_folder(tmp_path)
    monkeypatch.chdir(folder)
    log = ""
    for number, (name, settings) in enumerate(map(parsed, commands(page))):
        settings = {
            k: str(folder / v) if re.search(r"\.[a-z]+$", v) else v for k, v in settings.items()
        }
        log += run(name, **settings).log
        algorithm = QgsApplication.processingRegistry().algorithmById(name)
        sinks = [p.name() for p in algorithm.parameterDefinitions() if p.type() == "sink"]
        if not sinks or algorithm.groupId() == "models":
            continue
        expected = run(name, **{**settings, **dict.fromkeys(sinks, "TEMPORARY_OUTPUT")})
        explained = set(re.findall(r"\w+", algorithm.shortHelpString()))
        explained |= set(QgsVectorLayer(settings.get("INPUT", "")).fields().names())
        for sink in sinks:
            fields = expected.open(sink).fields().names()
            assert [f for f in fields if f not in explained] == []
        for suffix in ("gpkg", "shp"):
            files = {sink: folder / f"шар {number} {sink}.{suffix}" for sink in sinks}
            for sink in sinks:
                if suffix == "shp" and not expected.open(sink).isSpatial():
                    assert "no geometry" in refused(name, **{**settings, **files})
                    files[sink] = "TEMPORARY_OUTPUT"
            written = run(name, **{**settings, **files})
            for sink in sinks:
                wanted, found = rows(expected.open(sink)), rows(written.open(sink))
                assert len(found) == len(wanted) > 0
                for row, saved in zip(wanted, found):
                    row = {k: +v if type(v) is bool else v for k, v in row.items() if k != "fid"}
                    saved = {k: +v if type(v) is bool else v for k, v in saved.items()}
                    if suffix == "shp" and row.get("corners"):  # it turns rings round
                        assert sorted(saved["corners"].split("; ")) == sorted(
                            row.pop("corners").split("; ")
                        )
                        del row["corner_xy"]  # test_matrix.py compares the positions
                    assert {key: saved[key] for key in row} == approx(row, rel=1e-12, abs=1e-12)
    quoted = re.findall(r"^    (?!qgis_process)([A-Z].*)", PAGES[page], re.M)
    assert [line for line in quoted if line not in log] == []


@pytest.mark.parametrize("page", [page for page, text in PAGES.items() if ">>>" in text])
def test_python_examples(page):
    outcome = doctest.testfile(str(ROOT / "docs" / page), module_relative=False, encoding="utf-8")
    assert outcome.attempted
    assert not outcome.failed


@pytest.mark.parametrize(
    "path",
    sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")]),
    ids=lambda path: path.name,
)
def test_links_and_pictures_lead_somewhere(path):
    targets = re.findall(r"\]\(([^)#]+)", path.read_text("utf-8"))
    assert [target for target in targets if not (path.parent / target).exists()] == []
