"""The rules of docs/architecture.md on which code may import which."""

import ast
from pathlib import Path

import pytest

from package import shipped_files
from support import ROOT
from texts import syntax_tree

SUBJECTS = [path.parent.name for path in ROOT.glob("algorithms/*/__init__.py")]
# From the top down. Code imports from its own line's package and from the lines below it alone.
LAYERS = [
    ["__init__", "plugin"],
    ["ui"],
    ["algorithms.provider"],
    ["algorithms.models"],
    [f"algorithms.{subject}" for subject in SUBJECTS],
    ["toolkit.crs_algorithm"],
    ["toolkit.algorithm"],
    ["toolkit.neighbours"],
    ["toolkit.parcels", "toolkit.zoning", "toolkit.plan"],
    ["toolkit.outputs"],
    ["toolkit.corners"],
    ["toolkit.inputs"],
    ["toolkit.job", "toolkit.expressions"],
    ["toolkit.crs"],
    ["toolkit.geometry"],
    ["toolkit.guide"],
    ["toolkit.text", "toolkit.compat", "toolkit.assets", "toolkit.threads"],
    ["formats"],
    ["reports"],
    ["geodesy"],
]
DEPTHS = {package: depth for depth, line in enumerate(LAYERS) for package in line}
WITHOUT_QGIS = ["formats", "reports", "geodesy"]
# Other packages import from these only what the __init__.py offers.
ENTRANCES = [
    *(f"toolkit.{path.parent.name}" for path in ROOT.glob("toolkit/*/__init__.py")),
    "formats",
    "formats.catalogue",
    "formats.cadastre",
    "reports",
]


def imports_of(path):
    """Each import as the full name of its module, and the full name of what it takes."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(syntax_tree(path)):
        if isinstance(node, ast.Import):
            yield from ((alias.name, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            above = package[: len(package) + 1 - node.level] if node.level else ()
            module = ".".join([*above, *filter(None, [node.module])])
            yield from ((module, f"{module}.{alias.name}".strip(".")) for alias in node.names)


def package_of(name):
    return next((package for package in DEPTHS if f"{name}.".startswith(f"{package}.")), None)


MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): list(imports_of(path))
    for path in shipped_files()
    if path.suffix == ".py"
}
IMPORTS = [(importer, module, taken) for importer, own in MODULES.items() for module, taken in own]


def test_every_module_that_imports_has_its_layer():
    assert [name for name, imports in MODULES.items() if imports and not package_of(name)] == []


def test_imports_point_down():
    pairs = ((importer, package_of(importer), package_of(taken)) for importer, _, taken in IMPORTS)
    upward = [
        f"{importer} imports {target}"
        for importer, own, target in pairs
        if target and target != own and DEPTHS[target] <= DEPTHS[own] and DEPTHS[own] > 0
    ]
    assert upward == []


@pytest.mark.parametrize("package", WITHOUT_QGIS)
def test_package_needs_no_qgis(package):
    taken = {taken for importer, _, taken in IMPORTS if package_of(importer) == package}
    assert [name for name in taken if name.startswith(("qgis", "PyQt"))] == []


def test_tests_of_the_core_need_no_qgis():
    """Nor do the helpers that they import, or the helpers of those."""
    helpers = {path.stem: path for path in ROOT.glob("tests/**/*.py")}
    paths = [ROOT / "tests" / "conftest.py", *ROOT.glob("tests/geodesy/**/*.py")]
    modules = set()
    for path in paths:
        new = {module for module, _ in imports_of(path)} - modules
        modules |= new
        paths += [helpers[module] for module in new if module in helpers]
    unwanted = ("qgis", "PyQt", "osgeo", "processing", "pytest_qgis", "spheroid.")
    outside_core = [module for module in modules if not module.startswith("spheroid.geodesy")]
    assert [module for module in outside_core if module.startswith(unwanted)] == []


def test_packages_are_entered_by_their_init():
    entered = {package_of(name) for name in ENTRANCES}
    inside = [
        f"{importer} imports {module}"
        for importer, module, _ in IMPORTS
        if package_of(module) in entered - {package_of(importer)} and module not in ENTRANCES
    ]
    assert inside == []


@pytest.mark.parametrize("entrance", ENTRANCES)
def test_entrance_offers_only_what_is_used(entrance):
    source = ROOT.joinpath(*entrance.split("."), "__init__.py")
    nodes = ast.walk(syntax_tree(source))
    used_inside = {node.id for node in nodes if isinstance(node, ast.Name)}
    used_outside = {taken.rpartition(".")[2] for _, module, taken in IMPORTS if module == entrance}
    offered = {taken.rpartition(".")[2] for _, taken in imports_of(source)} - {"annotations"}
    assert sorted(offered - used_inside - used_outside) == []


def test_tests_mirror_the_tree():
    folders = {path.parent.relative_to(ROOT / "tests") for path in ROOT.glob("tests/**/test_*.py")}
    strays = [folder for folder in folders if not (ROOT / folder / "__init__.py").exists()]
    assert strays == [Path("released")]
