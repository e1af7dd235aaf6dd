"""Cancel is pressed within a step that a run repeats many times, and the later ones are counted."""

import importlib
import threading

import numpy as np
import pytest

from spheroid.geodesy.cancelling import Cancelled, cancellable, check_cancel, interruptibly
from spheroid.toolkit.text import fixed
from support import ROOT, Log, make_layer, points, polygon, run, square

X = 6_400_000
Y = 5_400_000


def plots(size=100):
    shapes = [square(X + 100 * column, Y + 100 * row, size) for row, column in np.ndindex(6, 6)]
    return make_layer("Polygon", 5564, shapes, code=[str(number) for number in range(36)])


def field(corners=4):
    ring = X + 300 + 1j * (Y + 300) + 290 * np.exp(2j * np.pi * np.arange(corners) / corners)
    return make_layer("Polygon", 5564, [polygon(np.column_stack([ring.real, ring.imag]).round(2))])


def scattered(count):
    return np.random.default_rng(1).uniform([X - 9000, Y - 9000], [X + 9000, Y + 9000], (count, 2))


def explication(folder):
    layers = {"INPUT": field(), "PARTS": plots(110)}
    return "explication", {**layers, "CLASS_FIELD": "code", "REPORT": folder / "out.html"}


def division(folder):
    return "divideparcel", {"INPUT": field(), "COUNT": 20}


def division_by_soils(folder):
    soils = {"WEIGHTS": plots(), "WEIGHT_FIELD": "code"}
    return "divideparcel", {"INPUT": field(), "COUNT": 2, **soils}


def spline_field(folder):
    old = scattered(100)[:, ::-1]
    new = old + 0.5 * np.sin(old / 12_000)
    new[:5] += 1  # blunders
    table = folder / "common.csv"
    np.savetxt(table, np.hstack([old, new]), "%.3f", ",", header="a,b,c,d", comments="")
    columns = dict(zip(("FROM_X", "FROM_Y", "TO_X", "TO_Y"), "abcd"))
    settings = {"POINTS": table, **columns, "TARGET_CRS": "EPSG:28406", "METHOD": 3}
    return "fitcommonpoints", {"INPUT": field(), **settings}


def geoid(folder):
    marks = scattered(40)
    layer = points(5564, *marks, h=(25 + np.sin(marks[:, 0] / 9000) / 5).tolist())
    return "fitgeoid", {"INPUT": layer, "HEIGHT_FIELD": "h", "GRID": folder / "out.tif"}


def stepped_areas(folder):
    return "parcelarea", {"INPUT": plots(), "METHOD": 3, "SEGMENTS": 10_000}


def statement(folder):
    return "parcelstatement", {"INPUT": field(corners=300), "PDF": folder / "out.pdf"}


def table_of_corners(folder):
    return "parcelstatement", {"INPUT": field(corners=300), "TABLE": folder / "out.xlsx"}


def exchange_file(folder):
    return "importcadastralxml", {"INPUT": ROOT / "examples" / "cadastre.xml"}


def projection(folder):
    return "conformalprojection", {"INPUT": ROOT / "examples" / "district.geojson", "METHOD": 3}


# A run, the module and the name of its step, and how many such steps go between two checks.
STEPS = [
    (explication, "toolkit.geometry.regions", "Region.within", 1),
    (explication, "toolkit.geometry.regions", "Region.without", 1),
    (explication, "toolkit.parcels.explication_table", "_cells", 1),
    (division, "geodesy.division.plan", "_Draft.add_share", 1),
    (division, "algorithms.areas.division.divider", "outline", 1),
    (division_by_soils, "algorithms.areas.division.soils", "Vertices", 1),
    (spline_field, "geodesy.transformations.mesh", "combinations", 1),
    (spline_field, "geodesy.transformations.shift_field", "LeaveOneOut.of_spline", 1),
    (spline_field, "geodesy.transformations.shift_field", "kernel", 1),
    (geoid, "geodesy.geoid.spline", "kernel", 1),
    (stepped_areas, "geodesy.areas.radov_kosogova", "project_about", 1),
    (statement, "algorithms.statements.corner_table", "fixed", 4),
    (statement, "toolkit.plan.boundary_labels", "fixed", 1),
    (table_of_corners, "algorithms.statements.table_file", "_workbook_cell", 6),
    (statement, "reports.typesetting", "_row", 2),
    (statement, "toolkit.outputs.pdf_file", "PdfFile._paint", 1),
    (exchange_file, "formats.cadastre.xml_network", "read_point", 1),
    (projection, "geodesy.projections.minimax", "_gauss_newton_step", 1),
]


@pytest.mark.parametrize(("case", "module", "name", "most"), STEPS)
def test_run_stops_at_the_next_step(case, module, name, most, tmp_path, monkeypatch):
    log = Log()
    calls = []
    owner = importlib.import_module(f"spheroid.{module}")
    class_name, _, name = name.rpartition(".")
    owner = getattr(owner, class_name) if class_name else owner
    step = getattr(owner, name)

    def cancelling_step(*arguments, **settings):
        calls.append(name)
        if len(calls) == 2:
            log.cancel()
        return step(*arguments, **settings)

    monkeypatch.setattr(owner, name, cancelling_step)
    algorithm, parameters = case(tmp_path)
    outcome = run(algorithm, feedback=log, **parameters)
    assert "Cancelled" in outcome.warnings
    assert len(calls) <= 1 + most
    assert list(tmp_path.glob("out*")) == []


def test_call_that_cannot_be_stopped_is_not_waited_for():
    has_started = threading.Event()
    may_end = threading.Event()
    has_ended = threading.Event()

    def solve(matrix):
        has_started.set()
        may_end.wait(60)
        has_ended.set()

    with pytest.raises(Cancelled), cancellable(has_started.is_set):
        interruptibly(solve, np.eye(2))
    was_running = not has_ended.is_set()
    may_end.set()
    assert was_running
    assert has_ended.wait(60)


def test_printing_a_number_never_ends_a_run():
    with cancellable(lambda: True):
        assert fixed(7, 0) == "7"


def test_error_of_such_a_call_reaches_the_caller():
    with pytest.raises(np.linalg.LinAlgError):
        interruptibly(np.linalg.inv, np.zeros((2, 2)))


def test_cancel_reaches_neither_another_thread_nor_later_work():
    finished = []
    with cancellable(lambda: True):
        other = threading.Thread(target=lambda: finished.append(check_cancel()))
        other.start()
        other.join()
    finished.append(check_cancel())
    assert len(finished) == 2
