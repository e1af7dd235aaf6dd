"""The guide: its pages ship and are current, Help leads to them, and their steps are on screen."""

import re
import zipfile
from urllib.parse import unquote

import pytest
from manual_pages import anchor, digest, pages
from qgis.core import QgsApplication

from package import build_zip
from spheroid.toolkit.guide import GuidePage
from support import ROOT
from texts import read_translations

LANGUAGES = ("en", "uk")
LARGEST_ZIP = 5_000_000
UKRAINIAN = read_translations(ROOT / "i18n" / "spheroid_uk.ts")
# The guide's steps name these too, which are QGIS's own texts.
OF_QGIS = set((ROOT / "tests" / "qgis_labels.txt").read_text("utf-8").splitlines())


def source(language, page):
    return (ROOT / "docs" / "guide" / language / f"{page.value}.md").read_text("utf-8")


def bare(label):
    return " ".join(label.split()).rstrip("…:")


def test_pages_are_made_from_todays_sources():
    assert set(ROOT.glob("help/*/*.html")) == set(pages().values()), "run `make manual`"
    stale = [page for own, page in pages().items() if digest(own) not in page.read_text("utf-8")]
    assert stale == [], "run `make manual`"


def test_the_zip_is_small_and_every_link_in_it_leads_to_a_file_in_it(tmp_path):
    archive = build_zip(tmp_path)
    assert archive.stat().st_size < LARGEST_ZIP
    zipfile.ZipFile(archive).extractall(tmp_path)
    assert (tmp_path / "spheroid" / "examples" / "catalogue.csv").is_file()
    shipped = list(tmp_path.glob("spheroid/help/*/*.html"))
    assert len(shipped) == len(pages())
    broken = []
    for page in shipped:
        for link in re.findall(r'(?:href|src)="([^"]*)"', page.read_text("utf-8")):
            path, _, fragment = unquote(link).partition("#")
            target = page.parent / path if path else page
            is_there = target.is_file()
            if not is_there or (fragment and f'id="{fragment}"' not in target.read_text("utf-8")):
                broken.append((page.name, link))
    assert broken == []


def test_anchors_are_those_of_the_forges():
    assert anchor("The town's `KEY`, in 2 ways") == "the-towns-key-in-2-ways"


@pytest.mark.parametrize("language", LANGUAGES)
def test_help_of_each_tool_opens_a_page_in_its_language_that_names_it(language, request):
    if language == "uk":
        request.getfixturevalue("ukrainian")
    for tool in QgsApplication.processingRegistry().providerById("spheroid").algorithms():
        (page,) = (page for page in GuidePage if page.url == tool.helpUrl())
        assert page.path == ROOT / "help" / language / f"{page.value}.html"
        text = " ".join(source(language, page).split())
        assert tool.displayName() in text, f"name {tool.id()} on its GUIDE page, {page.value}.md"


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("page", GuidePage)
def test_bold_names_are_texts_on_screen(page, language):
    own = UKRAINIAN.values() if language == "uk" else UKRAINIAN
    on_screen = {*map(bare, own), *OF_QGIS}
    bold = re.findall(r"\*\*(.+?)\*\*", source(language, page), re.DOTALL)
    names = {bare(name) for path in bold for name in path.split("▸")}
    assert names
    assert sorted(names - on_screen) == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_contents_list_every_task_and_each_has_steps_and_a_picture(language):
    for page in set(GuidePage) - {GuidePage.CONTENTS}:
        assert f"]({page.value}.md)" in source(language, GuidePage.CONTENTS)
        text = source(language, page)
        assert re.search(r"^1\. ", text, re.MULTILINE), page
        assert "![" in text, page
        assert "qgis_process" not in text, page
