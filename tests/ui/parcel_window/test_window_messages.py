"""The window's user has opened a file, and knows of no layers, features or GEOS."""

import ast
import inspect
import re
from itertools import chain
from typing import NamedTuple

import pytest
from field_oracle import FIELD
from pyproj import Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsSettings
from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtWidgets import QAbstractButton, QLabel, QWidget
from window_neighbours import WEST, added
from window_neighbours import parcels as polygons
from window_user import IN_REGIONAL, IN_SK63, listing

from spheroid.algorithms.areas import parcel_area
from spheroid.algorithms.parcels import check_parcels, fit_parcel
from spheroid.algorithms.statements import parcel_statement
from spheroid.algorithms.zones import reproject_to_zone
from support import CASES, ROOT
from texts import TRANSLATING_CALLS, read_translations, syntax_tree

JARGON = re.compile(
    r"\$id|\b(parcel|cadnum) = |\bfeature|\bNULL\b|Check validity|об.єктів:|цей об.єкт"
    r"|GEOS|intersection|\bshell|are nested|disconnected|duplicate ring|too few points in",
    re.IGNORECASE,
)
LAYER = re.compile(r"\blayer|\bшар(и|у|і|ів|ом|ах|ами)?\b", re.IGNORECASE)
DRAWING = re.compile("drawing|креслен", re.IGNORECASE)
A, B, C, D = IN_SK63
EXCHANGE = (ROOT / "examples" / "cadastre.xml").read_text("utf-8")
NO_DATUM = "PROJ:+proj=tmerc +lat_0=0.08 +lon_0=29.6 +x_0=3300000 +ellps=krass"
DEGREES = "Точка;B;L\n1;50.2724;30.2165\n2;50.27295;30.21656\n3;50.27293;30.21717"
HEADER = "Точка\tNorthing\tEasting\n"


def moved(points, north=0, east=0):
    return [(own_north + north, own_east + east) for own_north, own_east in points]


def rings(*contours):
    return "\n".join(listing([*points, points[0]]) for points in contours)


def parcels(*shapes, names="123"):
    return "\n".join(f"Ділянка {name}\n{rings(shape)}" for name, shape in zip(names, shapes))


def with_land_use(lines):
    """Returns the exchange file with other lines for its land use's boundary."""
    head, mark, tail = EXCHANGE.partition("<LandsParcel>")
    listed = "".join(f"<Line><ULID>{line}</ULID></Line>" for line in lines)
    return head + mark + re.sub("<Lines>.*?</Lines>", f"<Lines>{listed}</Lines>", tail, count=1)


class Trouble(NamedTuple):
    """A file with the settings that provoke a message, and some of its English words."""

    words: str
    text: str
    system: str = ""
    target: str = ""
    field: str = ""


TROUBLES = [
    Trouble("crosses itself", listing([A, C, B, D])),
    Trouble("Parcels: 2 (1, 2)", f"{rings([A, C, B, D])}\nS=1\n{rings(moved([A, C, B, D], 99))}"),
    Trouble("contours cross", rings(IN_SK63, moved(IN_SK63, 20, 20))),
    Trouble("share a side", rings(IN_SK63, moved(IN_SK63, 40))),
    Trouble("crosses itself", listing([A, B, (A[0] + 20, A[1])])),
    Trouble("overlap", parcels(IN_SK63, moved(IN_SK63, 20, 20))),
    Trouble("semicolon", listing(IN_SK63).replace("н2", "н;2"), system="local"),
    Trouble("no coordinate system", listing(moved(IN_SK63, -5_557_000, -3_357_000))),
    Trouble("those of a zone", listing(IN_SK63), system="local"),
    Trouble("Choose the one", listing([IN_REGIONAL[index] for index in (0, 2, 1, 3)])),
    Trouble("swapped", listing([A, B, C, D[::-1]])),
    Trouble("Outside the area", parcels(IN_SK63, moved(IN_SK63, 0, 400_000)), "EPSG:7827"),
    Trouble("cadastre does not use", DEGREES, system="EPSG:4326"),
    Trouble("in degrees", DEGREES.replace(";30.", ";10."), system="EPSG:4326"),
    Trouble(
        "outside the transformation", listing(moved(IN_SK63, 0, -30_000)), "", "EPSG:9821", FIELD
    ),
    Trouble("gone.json", listing(IN_SK63), target="EPSG:9821", field="gone.json"),
    Trouble("Line 99 is missing", with_land_use([1, 99])),
    Trouble(
        "crosses itself",
        EXCHANGE.replace("<P>4</P><P>3</P><P>2</P>", "<P>4</P><P>7</P><P>3</P><P>5</P><P>2</P>"),
    ),
    Trouble(
        "Invalid in", with_land_use([5]).replace("<P>2</P><P>5</P>", "<P>3</P><P>2</P><P>4</P>")
    ),
    Trouble("has no parcel", re.sub("<Parcels>.*</Parcels>", "", EXCHANGE, flags=re.DOTALL)),
    Trouble("is geocentric", listing(IN_SK63), system="EPSG:4978"),
    Trouble("AutoCAD", (CASES / "autocad_list.txt").read_text("utf-8")),
    Trouble("too few", parcels(IN_SK63, moved([A, B], 99)).rpartition("\n")[0]),
    Trouble("look like degrees", DEGREES, system="local"),
    Trouble("do not fit", listing(IN_REGIONAL), system="EPSG:7827"),
    Trouble("It may be that", DEGREES.replace("B;L", "X;Y"), system="EPSG:3857"),
    Trouble("either order", "Точка\tX\tY\n" + listing(IN_SK63), system="EPSG:3395"),
    Trouble("good only to 3.5 m", listing(IN_SK63), target="EPSG:9821"),
    Trouble("epoch", DEGREES, system="EPSG:9000", target="EPSG:5564"),
    Trouble("ballpark", listing(IN_SK63), system=NO_DATUM, target="EPSG:5564"),
    Trouble("own shift", listing(IN_SK63), f"{NO_DATUM} +towgs84=25,-141,-78.5", "EPSG:5564"),
    Trouble("Territorial zones", (CASES / "territorial_zone.xml").read_text("utf-8")),
    Trouble("span zones", parcels(IN_SK63, moved(IN_SK63, 0, -60_000)), "EPSG:7827", "EPSG:5564"),
    Trouble("distorted", HEADER + listing(moved(IN_SK63, 930_000)), system="EPSG:3857"),
    Trouble(
        "is not used, since a KML", (CASES / "parcel.kml").read_text("utf-8"), system="EPSG:5561"
    ),
]


def choose(user, box, definition):
    user[box].setCurrentIndex(user[box].findData(definition))
    user[box].activated.emit(user[box].currentIndex())
    user.wait()


def provoked(user, trouble, path, monkeypatch):
    """Returns every text of the window and of its PDF."""
    user["error"].setValue(0.1)
    user.open(path)
    if trouble.system == "local":
        choose(user, "system", trouble.system)
    elif trouble.system:
        crs = QgsCoordinateReferenceSystem(trouble.system)
        monkeypatch.setattr(QgsProjectionSelectionDialog, "exec", lambda _: 1)
        monkeypatch.setattr(QgsProjectionSelectionDialog, "crs", lambda _: crs)
        choose(user, "system", "other")
    if trouble.target:
        choose(user, "target", trouble.target)
    if trouble.field:
        user["field"].setFilePath(str(trouble.field))
        user.wait()
    texts = [user.messages, *user.tooltips("areas")]
    texts += (user.tooltips("rows")[row] for row in user.yellow_rows("rows"))
    if user["save"].isEnabled():
        texts += [*user.save(path.with_suffix(".pdf")), user.messages]
        user.add_to_map()
        texts.append(user.messages)
    assert all(user.tooltips("areas")[row] for row in user.yellow_rows("areas"))
    return "\n".join(texts)


def jargon_in(text):
    """Returns the lines that have jargon. One that speaks of a drawing may mean its own layers."""
    return [
        line
        for line in text.splitlines()
        if JARGON.search(line) or (LAYER.search(line) and not DRAWING.search(line))
    ]


@pytest.fixture(params=["en", "uk"])
def language(request):
    if request.param == "uk":
        request.getfixturevalue("ukrainian")
    return request.param


@pytest.mark.parametrize("trouble", TROUBLES, ids=lambda trouble: trouble.words)
def test_trouble_is_told_in_the_users_words(trouble, user, file, monkeypatch):
    text = provoked(user, trouble, file(trouble.text), monkeypatch)
    assert jargon_in(text) == []
    assert trouble.words in text


def test_troubles_in_ukrainian(ukrainian, new_user, file, monkeypatch):
    """They share one loading of the plugin."""
    jargon = []
    for trouble in TROUBLES:
        QgsSettings().remove("spheroid")
        jargon += jargon_in(provoked(new_user(), trouble, file(trouble.text), monkeypatch))
    assert jargon == []


def test_neighbours_are_told_of_in_the_users_words(language, user, file):
    """The parcels have bare numbers or no names, and one is the parcel's own old copy."""
    in_degrees = [[Transformer.from_crs(7827, 4284).transform(*one) for one in moved(WEST, 0, 0.1)]]
    added(polygons(in_degrees, crs=4284), "Degrees")
    village = added(polygons([IN_SK63, WEST, moved(IN_SK63, 39)], n=[1, 2, 3]), "Village")
    texts = []

    def look():
        texts.extend([user.messages, *user.problems, *user.choices("neighbours")])

    user.open(file(listing(IN_SK63)))
    look()
    for name in ("Degrees", "Village"):
        user.choose("neighbours", name)
        user.press("fit")
        look()
    village.selectByIds([1])
    for button in ("selected", "fit"):
        user.press(button)
        look()
    QgsProject.instance().clear()
    user.wait()
    look()
    assert jargon_in("\n".join(texts)) == []


def test_controls_have_no_jargon(language, user):
    texts = [one.text() for one in user.window.findChildren((QLabel, QAbstractButton))]
    texts += (one.toolTip() for one in user.window.findChildren(QWidget))
    assert jargon_in("\n".join(texts)) == []


# The packages of which any text may reach the window. Its other tools are in `TOOLS`.
PACKAGES = ("ui/parcel_window", "algorithms/importers", "toolkit", "formats", "reports", "geodesy")
TOOLS = (check_parcels, fit_parcel, parcel_area, parcel_statement, reproject_to_zone)
# The functions that describe a tool for its own dialog. What the window borrows is in its controls.
DESCRIPTION = re.compile(r"(\w+_)?help|declare|\w+_parameters?|\w+_fields")
# The folders, files and functions that have jargon, by the reason why the window never shows it.
NEVER_SHOWN = {
    "It evaluates no expression, saves no system and fits no sheets": [
        "geodesy/sheets/squares/index.py",
        "toolkit/expressions/",
        "toolkit/crs_algorithm.py",
    ],
    "It makes its own layers, in memory": [
        "toolkit/inputs/layer.py:field_index",
        "toolkit/inputs/misread_tables.py",
        "toolkit/job/feature_reader.py",
        "toolkit/outputs/format_limits.py",
        "toolkit/outputs/overwrite_guard.py:_protect_inputs",
        "toolkit/outputs/read_back.py",
        "toolkit/outputs/sinks.py",
    ],
    "It copies the parcels and their neighbours apart": [
        "algorithms/parcels/fit_parcel.py:_warn_if_neighbours_moved",
    ],
    "Of a statement's log it shows only the warnings": [
        "algorithms/statements/neighbours.py:summarise",
    ],
    "It names parcels": ["toolkit/job/log.py:_of_features"],
    "It converts only from a known system, and into a named zone": [
        "toolkit/crs/crs.py:of",
        "toolkit/crs/zones.py:system_names",
        "toolkit/crs/zones.py:zone_for",
        "toolkit/zoning/conversion.py:layer_zone",
    ],
    "It compares only parcels that both have a system, or both have none": [
        "toolkit/parcels/overlay_layer.py:_route_into",
    ],
    "It checks at least one parcel, with no exchange file and no report": [
        "algorithms/parcels/checks/exchange_file.py",
        "algorithms/parcels/check_parcels.py:execute",
        "algorithms/parcels/checks/report.py",
    ],
}


def files_of_tools():
    """Returns the files of `TOOLS`, and those of `algorithms` that they use."""
    modules = list(TOOLS)
    for module in modules:
        used = {inspect.getmodule(value) for value in vars(module).values()} - {None, *modules}
        modules += (one for one in used if one.__name__.startswith("spheroid.algorithms."))
    return {ROOT.joinpath(*one.__name__.split(".")[1:]).with_suffix(".py") for one in modules}


def templates_in(node, function=""):
    """Yields the name of the function round each message, with the message's template."""
    if isinstance(node, ast.FunctionDef):
        function = node.name
    call = getattr(node.func, "id", "") if isinstance(node, ast.Call) else ""
    is_description = call == "tr" and DESCRIPTION.fullmatch(function)
    if call in TRANSLATING_CALLS and not is_description and isinstance(node.args[0], ast.Constant):
        yield function, node.args[0].value
    for child in ast.iter_child_nodes(node):
        yield from templates_in(child, function)


def test_no_message_that_can_reach_the_window_has_jargon():
    """This checks every template, in both languages. `TROUBLES` check what is put into them."""
    ukrainian = read_translations(ROOT / "i18n" / "spheroid_uk.ts")
    paths = files_of_tools().union(*((ROOT / package).rglob("*.py") for package in PACKAGES))
    found = [
        (f"{path.relative_to(ROOT).as_posix()}:{function}", template)
        for path in sorted(paths)
        for function, template in templates_in(syntax_tree(path))
        if jargon_in(re.sub("{.*?}", "", f"{template}\n{ukrainian.get(template, '')}"))
    ]
    excused = tuple(chain(*NEVER_SHOWN.values()))
    assert [(place, text) for place, text in found if not place.startswith(excused)] == []
    needless = [one for one in excused if not any(place.startswith(one) for place, _ in found)]
    assert needless == []
