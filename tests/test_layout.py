"""The rules of docs/architecture.md on which code may import which."""

import ast

import pytest

from package import shipped_files
from support import ROOT

# From the top down. Code imports from its own line's package and from the lines below it alone.
LAYERS = [
    ["__init__", "plugin"],
    ["ui"],
    ["algorithms.provider"],
    ["algorithms.models"],
    [
        f"algorithms.{name}"
        for name in ("zones", "areas", "sheets", "projections", "geodesics", "geoid", "exchange")
    ],
    ["algorithms.toolkit.system_maker"],
    ["algorithms.toolkit.algorithm", "algorithms.toolkit.zoning"],
    ["algorithms.toolkit.layers", "algorithms.toolkit.guide"],
    ["algorithms.toolkit.run"],
    ["algorithms.toolkit.systems"],
    ["algorithms.toolkit.geometry"],
    ["algorithms.toolkit.readers", "algorithms.toolkit.reports"],
    [f"algorithms.toolkit.{name}" for name in ("text", "compat", "assets", "lasting_thread")],
    ["algorithms.toolkit.formula_guard"],
    ["geodesy"],
]
DEPTHS = {package: depth for depth, line in enumerate(LAYERS) for package in line}
BELOW_READERS = ["geodesy", "algorithms.toolkit.formula_guard"]
WITHOUT_QGIS = [*BELOW_READERS, "algorithms.toolkit.readers", "algorithms.toolkit.reports"]
# The two kinds of file have packages of their own within the readers.
ENTRANCES = [
    "algorithms.toolkit.zoning",
    *(f"algorithms.toolkit.{name}" for name in ("layers", "run", "systems", "geometry", "reports")),
    *(f"algorithms.toolkit.readers{name}" for name in ("", ".catalogue", ".cadastre")),
]


def imports_of(path):
    """Each import as the full name of its module, and the full name of what it takes."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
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
    modules = {taken for importer, _, taken in IMPORTS if package_of(importer) == package}
    assert {package_of(name) for name in modules} <= {None, package, *BELOW_READERS}
    assert [name for name in modules if name.startswith(("qgis", "PyQt"))] == []


def test_toolkit_packages_are_entered_by_their_init():
    entered = {package_of(name) for name in ENTRANCES}
    inside = [
        f"{importer} imports {module}"
        for importer, module, _ in IMPORTS
        if package_of(module) in entered - {package_of(importer)} and module not in ENTRANCES
    ]
    assert inside == []
