"""A file is decoded and parsed once, for a preview and for an importer's run alike."""

import sys
from collections import Counter

import pytest
from qgis.core import QgsCoordinateTransformContext

from spheroid.formats import files, workbooks
from spheroid.formats.cadastre import in4, xml_tree
from spheroid.formats.catalogue import instruments
from spheroid.formats.catalogue.rows.points import read_rows
from spheroid.formats.catalogue.table.coordinate_columns import TableSchema
from spheroid.formats.catalogue.text import cells
from spheroid.ui.parcel_window.workflow import Choices, build_preview
from spheroid.ui.runner import LogRecorder, discard_finished_layers
from support import CASES, ROOT, refused, run

CATALOGUE = ROOT / "examples" / "catalogue.csv"
STAGES = {
    files._characters.__code__: "decode",
    workbooks.read_workbook.__code__: "workbook",
    instruments.read_instrument.__code__: "instrument",
    cells.lines_of.__code__: "lines",
    read_rows.__code__: "table",
    xml_tree.parse.__code__: "xml",
    in4.read_in4.__code__: "in4",
}
TEXT = ["decode", "instrument", "lines", "table"]
FILES = [
    (CATALOGUE, "importcatalogue", TEXT),
    (CASES / "subheadings.xls", "importcatalogue", ["workbook", "table"]),
    (CASES / "points.gsi", "importcatalogue", ["decode", "instrument"]),
    (CASES / "points.sdr", "importcatalogue", ["decode", "instrument"]),
    (CASES / "autocad_list.txt", "importcatalogue", ["decode", "instrument"]),
    (ROOT / "examples" / "cadastre.xml", "importcadastralxml", ["decode", "xml"]),
    (CASES / "parcel.in4", "importcadastralxml", ["decode", "in4"]),
]


class Calls:
    """Counts the calls of the readers' stages, with nothing replaced."""

    def __enter__(self):
        self.stages = Counter()
        self.splits = Counter()  # by the line's text and the separator
        self.searches = Counter()  # for the coordinates' columns, by the separator
        sys.setprofile(self._count)
        return self

    def __exit__(self, *_):
        sys.setprofile(None)

    def _count(self, frame, event, _):
        if event != "call":
            return
        if frame.f_code in STAGES:
            self.stages[STAGES[frame.f_code]] += 1
        elif frame.f_code is cells.split_line.__code__:
            self.splits[frame.f_locals["line"], frame.f_locals["separator"]] += 1
        elif frame.f_code is TableSchema.__init__.__code__:
            self.searches[frame.f_locals["separator"]] += 1


def preview_of(path):
    preview = build_preview(Choices(str(path)), LogRecorder(), QgsCoordinateTransformContext())
    discard_finished_layers()
    return preview


@pytest.mark.parametrize(
    ("path", "importer", "stages"), FILES, ids=[path.name for path, *_ in FILES]
)
def test_each_stage_runs_once(path, importer, stages):
    with Calls() as in_window:
        assert preview_of(path).parcels
    with Calls() as in_importer:
        assert run(importer, path).rows
    assert in_window.stages == in_importer.stages == dict.fromkeys(stages, 1)


@pytest.mark.parametrize("read", [preview_of, lambda path: run("importcatalogue", path)])
def test_each_separator_is_tried_once_on_each_line(read):
    lines = CATALOGUE.read_text("utf-8-sig").split("\n")
    with Calls() as calls:
        read(CATALOGUE)
    assert calls.splits == Counter((line, mark) for line in lines for mark in cells.SEPARATORS)
    assert calls.searches == dict.fromkeys(cells.SEPARATORS, 1)


@pytest.mark.parametrize(
    ("path", "digits", "line", "stages"),
    [(CATALOGUE, "188", 4, TEXT), (CASES / "points.gsi", "5571050", 2, ["decode", "instrument"])],
)
def test_file_that_cannot_be_read_is_tried_once(path, digits, line, stages, file):
    """But the window tries a table's rows again, as a bare list of points."""
    damaged = file(path.read_text("utf-8").replace(digits, f"{digits[:-1]}l", 1))
    with Calls() as in_window:
        preview = preview_of(damaged)
    with Calls() as in_importer:
        assert refused("importcatalogue", damaged) == preview.error
    assert [(row.line, row.warning) for row in preview.table.rows if row.warning] == [
        (line, preview.error)
    ]
    assert in_importer.stages == dict.fromkeys(stages, 1)
    assert in_window.stages == {stage: 2 if stage == "table" else 1 for stage in stages}


def test_new_selection_reads_nothing():
    first = preview_of(CATALOGUE)
    choices = Choices(str(CATALOGUE), selection=first.table.selection.ticked([1], False))
    with Calls() as calls:
        second = build_preview(
            choices, LogRecorder(), QgsCoordinateTransformContext(), first.source
        )
    discard_finished_layers()
    assert second.parcels[0].plane < first.parcels[0].plane
    assert not calls.stages
