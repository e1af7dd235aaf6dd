"""Collect the texts that users see: the literal first argument of each translating call."""

from __future__ import annotations

import ast
from collections.abc import Iterator

from package import ROOT, shipped_files

TRANSLATING_CALLS = {"tr", "refusal", "Message", "GeodesyError"}
# These files hand a template on, and so are the only ones where it may be a variable.
RELAYS = {"algorithms/text.py", "geodesy/errors.py"}


def translating_calls() -> Iterator[tuple[str, ast.Call]]:
    for path in shipped_files():
        name = path.relative_to(ROOT).as_posix()
        if path.suffix == ".py" and name not in RELAYS:
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                if isinstance(node, ast.Call) and getattr(node.func, "id", "") in TRANSLATING_CALLS:
                    yield name, node


def templates() -> list[str]:
    return list(dict.fromkeys(ast.literal_eval(call.args[0]) for _, call in translating_calls()))


if __name__ == "__main__":
    print("\n".join(templates()))
