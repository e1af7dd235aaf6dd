"""The commands in the manual. Between them they run every algorithm and model on examples/."""

import re
import shlex
import shutil

from support import ROOT

PAGES = {path.name: path.read_text("utf-8") for path in sorted((ROOT / "docs").glob("*.md"))}


def commands(page):
    """Each `qgis_process run` on a page, as its arguments."""
    return [
        shlex.split(line) for line in re.findall(r"^    qgis_process (run .*)", PAGES[page], re.M)
    ]


def parsed(command):
    _, algorithm, _, *settings = command
    return algorithm, dict(setting.split("=", 1) for setting in settings)


WITH_COMMANDS = [page for page in PAGES if commands(page)]


def office_folder(tmp_path):
    """A folder named as users name theirs, with a copy of examples/."""
    folder = tmp_path / "Мої документи" / "ділянки 2026"
    shutil.copytree(ROOT / "examples", folder / "examples")
    return folder
