import ast
import string
import subprocess
from xml.sax.saxutils import escape

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from support import make_layer, refused, run, square
from texts import templates, translating_calls


def test_every_template_is_a_literal_whose_fields_are_filled():
    for path, call in translating_calls():
        assert isinstance(call.args[0], ast.Constant), (path, call.lineno)
        fields = {name for _, name, _, _ in string.Formatter().parse(call.args[0].value) if name}
        assert fields == {keyword.arg for keyword in call.keywords}, (path, call.lineno)


@pytest.fixture
def bracketed(tmp_path):
    """A compiled translation that puts every text in brackets."""
    messages = "".join(
        f"<message><source>{escape(t)}</source><translation>⟦{escape(t)}⟧</translation></message>"
        for t in templates()
    )
    source = tmp_path / "test.ts"
    source.write_text(
        f"<TS><context><name>Spheroid</name>{messages}</context></TS>", encoding="utf-8"
    )
    subprocess.run(["/usr/lib/qt5/bin/lrelease", "-silent", source], check=True)
    translator = QTranslator()
    assert translator.load(str(tmp_path / "test.qm"))
    QCoreApplication.installTranslator(translator)
    yield
    QCoreApplication.removeTranslator(translator)


def test_every_label_is_translated(bracketed):
    for listed in QgsApplication.processingRegistry().providerById("spheroid").algorithms():
        algorithm = listed.create()
        texts = [algorithm.displayName(), algorithm.group(), *algorithm.help()]
        texts += [output.description() for output in algorithm.outputDefinitions()]
        for parameter in algorithm.parameterDefinitions():
            texts += [parameter.description(), parameter.help()]
            texts += parameter.options() if parameter.type() == "enum" else []
        assert [
            text for text in texts if not text.startswith("⟦") and any(map(str.isalpha, text))
        ] == []


def test_logs_notes_and_the_cores_errors_are_translated(bracketed):
    layer = make_layer("Polygon", 5564, [square(6_324_000, 5_594_000), None])
    assert refused("parcelarea", layer, METHOD=2, SEGMENTS=3).startswith("⟦Simpson")
    outcome = run("parcelarea", layer)
    assert outcome.rows[1]["area_note"].startswith("⟦")
    assert all(
        line.startswith("⟦")
        for line in f"{outcome.log}\n{outcome.warnings}".splitlines()
        if "Results" not in line
    )
