"""Running algorithms in fresh processes, and printing their costs against their limits."""

from __future__ import annotations

import json
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from sandbox import Profile

REPEATS = 5


class Run(NamedTuple):
    algorithm: str
    parameters: dict
    watches_cancel: bool = False  # which slows the run a little


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    cancel_wait: float | None = None  # the most seconds between two checks for Cancel


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.plugins = Profile(folder).plugins

    def measure(self, *runs: Run, repeats: int = REPEATS) -> list[Cost]:
        rounds = [[self._once(run) for run in runs] for _ in range(repeats)]
        return [min(costs) for costs in zip(*rounds)]

    def _once(self, run: Run) -> Cost:
        output = self.folder / "output.gpkg"
        output.unlink(missing_ok=True)
        parameters = json.dumps({"OUTPUT": output, **run.parameters}, default=str)
        arguments = (self.plugins, run.algorithm, parameters, json.dumps(run.watches_cancel))
        return Cost(*run_worker("algorithm_worker.py", *arguments))


def run_worker(script: str, *arguments: str | Path) -> list:
    """Run a script of this folder in a fresh process, and read the JSON that it prints last."""
    command = [sys.executable, Path(__file__).with_name(script), *arguments]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def report(what: str, value: float, limit: float | None, detail: str = "") -> None:
    verdict = "" if limit is None else f"{'within' if value <= limit else 'OVER'} {limit:g}"
    print(f"{what:<62}{value:8.2f}  {verdict:<12}{detail}", flush=True)


def compare(what: str, ours: Cost, peer: Cost, limit: float | None) -> None:
    report(what, ours.seconds / peer.seconds, limit, f"{ours.seconds:.3g} s / {peer.seconds:.3g} s")


def calculator(layer: Path, formula: str) -> Run:
    return Run("native:fieldcalculator", {"INPUT": layer, "FIELD_NAME": "f", "FORMULA": formula})
