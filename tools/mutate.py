"""Spoil the core in one small way at a time, and list the faults that the tests let through.

    .venv/bin/python tools/mutate.py geodesy/areas --tests tests/geodesy/areas --sample 100
    .venv/bin/python tools/mutate.py geodesy/geoid --tests tests/algorithms/geoid --only survivors.txt

No file is changed: each mutant is compiled in memory, in a process of its own. It takes minutes, so
CI does not run it. Tests of the core alone run without QGIS, which is much quicker.
"""

from __future__ import annotations

import argparse
import ast
import os
import random
import signal
import sys
import time
from collections.abc import Iterator
from importlib.machinery import SourceFileLoader
from pathlib import Path
from typing import NamedTuple

import numpy  # noqa: F401 - loaded once, before the processes fork
import pytest

from package import ROOT

_OPPOSITES = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Div,
    ast.Div: ast.Mult,
    ast.BitAnd: ast.BitOr,
    ast.BitOr: ast.BitAnd,
    ast.Lt: ast.Gt,
    ast.Gt: ast.Lt,
    ast.LtE: ast.GtE,
    ast.GtE: ast.LtE,
}


class Mutant(NamedTuple):
    path: Path
    node: int  # its place in a walk of the file's tree
    label: str


def spoil(node: ast.AST) -> bool:
    """Change a number or an operator in place. False if the node is neither."""
    if isinstance(node, ast.Constant) and type(node.value) in (int, float):
        node.value = (
            node.value * 0.9 if type(node.value) is float and node.value else node.value + 1
        )
    elif isinstance(node, (ast.BinOp, ast.AugAssign)) and type(node.op) in _OPPOSITES:
        node.op = _OPPOSITES[type(node.op)]()
    elif isinstance(node, ast.Compare) and type(node.ops[0]) in _OPPOSITES:
        node.ops[0] = _OPPOSITES[type(node.ops[0])]()
    elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        node.op = ast.UAdd()
    else:
        return False
    return True


def mutants(path: Path) -> Iterator[Mutant]:
    tree = ast.parse(path.read_text("utf-8"))
    annotations = [
        getattr(node, "annotation", getattr(node, "returns", None)) for node in ast.walk(tree)
    ]
    inert = {inner for outer in filter(None, annotations) for inner in ast.walk(outer)}
    for number, node in enumerate(list(ast.walk(tree))):
        before = ast.unparse(node)[:60] if hasattr(node, "lineno") else ""
        if node not in inert and spoil(node):
            place = f"{path.relative_to(ROOT)}:{node.lineno}:{node.col_offset}"
            yield Mutant(path, number, f"{place} {type(node).__name__} {before}")


def install(mutant: Mutant) -> None:
    original = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> object:
        if Path(loader.path) != mutant.path:
            return original(loader, name)
        tree = ast.parse(mutant.path.read_text("utf-8"))
        spoil(list(ast.walk(tree))[mutant.node])
        return compile(tree, loader.path, "exec")

    SourceFileLoader.get_code = get_code


def passes(mutant: Mutant | None, tests: list[str], seconds: int) -> bool:
    """A mutant that makes the tests hang has not passed them."""
    child = os.fork()
    if not child:
        signal.alarm(seconds)
        for stream in (sys.stdout, sys.stderr) if mutant else ():
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if mutant:
            install(mutant)
        status = pytest.main(["-x", "-q", "-p", "no:cacheprovider", *tests])
        sys.stdout.flush()
        os._exit(status)
    return os.waitpid(child, 0)[1] == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", nargs="+", type=Path, help="files or folders")
    parser.add_argument("--tests", nargs="+", required=True)
    parser.add_argument("-k", help="pytest's choice among those tests")
    parser.add_argument("--sample", type=int, help="so many mutants, drawn with a fixed seed")
    parser.add_argument(
        "--only", type=Path, help="an earlier run's output: try its survivors again"
    )
    given = parser.parse_args()
    tests = [*given.tests, f"-k={given.k}"] if given.k else given.tests
    files = (file for own in given.sources for file in (own, *sorted(own.rglob("*.py"))))
    chosen = [mutant for file in files if file.is_file() for mutant in mutants(file.resolve())]
    total = len(chosen)
    if given.only:
        earlier = given.only.read_text("utf-8").splitlines()
        chosen = [mutant for mutant in chosen if mutant.label in earlier]
    if given.sample:
        chosen = sorted(random.Random(12).sample(chosen, min(given.sample, len(chosen))))
    start = time.monotonic()
    if not passes(None, tests, 0):
        sys.exit("The tests fail with no mutant.")
    seconds = round(4 * (time.monotonic() - start)) + 5
    survivors = 0
    for mutant in chosen:
        if passes(mutant, tests, seconds):
            survivors += 1
            print(mutant.label, flush=True)
    print(f"{survivors} of {len(chosen)} mutants survived; there are {total} in all")


if __name__ == "__main__":
    main()
