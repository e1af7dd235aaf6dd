"""Bring i18n/*.ts up to date with the texts that users see, and compile them: `make translations`.

New texts are marked unfinished, for Qt Linguist or any editor, and unused ones are dropped.
"""

from __future__ import annotations

import ast
import re
import shutil
import subprocess
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from package import ROOT, shipped_files

TRANSLATING_CALLS = {"tr", "refusal", "Message", "GeodesyError"}
# These files hand a template on, and so are the only ones where it may be a variable.
RELAYS = {"toolkit/text.py", "geodesy/errors.py"}


@cache
def syntax_tree(path: Path) -> ast.Module:
    """Return a file's code, parsed once for all the checks that read it."""
    return ast.parse(path.read_text(encoding="utf-8"))


def translating_calls() -> Iterator[tuple[str, ast.Call]]:
    for path in shipped_files():
        name = path.relative_to(ROOT).as_posix()
        if path.suffix == ".py" and name not in RELAYS:
            for node in ast.walk(syntax_tree(path)):
                if isinstance(node, ast.Call) and getattr(node.func, "id", "") in TRANSLATING_CALLS:
                    yield name, node


def model_texts() -> Iterator[str]:
    source = (ROOT / "algorithms" / "models.py").read_text(encoding="utf-8")  # importing needs QGIS
    keys = ast.literal_eval(re.search(r"TEXT_KEYS = ({.*?})", source, re.DOTALL)[1])
    for path in shipped_files():
        for node in ElementTree.parse(path).iter() if path.suffix == ".model3" else ():
            if node.get("name") in keys:
                for option in node.iter():
                    yield from option.get("value", "").splitlines()


def legend_texts() -> Iterator[str]:
    for path in shipped_files():
        if path.suffix == ".qml":
            yield from (node.get("label") for node in ElementTree.parse(path).iter("category"))


def templates() -> list[str]:
    calls = sorted(translating_calls(), key=lambda found: (found[0], found[1].lineno))
    texts = [
        *(ast.literal_eval(call.args[0]) for _, call in calls),
        *model_texts(),
        *legend_texts(),
    ]
    return [text for text in dict.fromkeys(texts) if any(map(str.isalpha, text))]


def read_translations(path: Path) -> dict[str, str]:
    """Each text's finished translation, or an empty one."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        * (message.find("translation[@type]") is None)
        for message in ElementTree.parse(path).iter("message")
    }


def write_translations(path: Path, known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Spheroid"
    for text in templates():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root, "")
    ElementTree.ElementTree(root).write(path, "utf-8", xml_declaration=True)
    # Debian keeps Qt 5's tools off the path. Qt 6 reads what they compile.
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([lrelease, path], check=True)


if __name__ == "__main__":
    for file in sorted((ROOT / "i18n").glob("*.ts")):
        write_translations(file, read_translations(file))
