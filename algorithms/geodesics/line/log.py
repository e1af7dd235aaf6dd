"""Writing a solved line to the log."""

from __future__ import annotations

import math

from ....toolkit.job import Log
from ....toolkit.text import tr
from .quantities import Quantity, corrections_of, elements_of, end_of, start_of
from .solution import Solution
from .worksheet import classical_name, describe_crs, geodetic_results, given_values, problem_title


def log_solution(log: Log, solution: Solution, is_classical: bool) -> None:
    """Log the given values, and then all the computed ones."""
    line = solution.classical if is_classical else solution.rigorous
    method = classical_name(solution.problem) if is_classical else tr("Rigorous")
    log.info(problem_title(solution.problem))
    log.info_values([(tr("Coordinate system"), line.crs.title), (tr("Method"), method)])
    log.info(" ".join(describe_crs(line.crs)))

    given = list(given_values(solution))
    log.info(tr("Given values") + ":")
    _log_each(log, given)

    reductions = solution.rigorous.reductions
    corrections = corrections_of(reductions) if reductions else ()
    quantities = [*start_of(line), *end_of(line), *elements_of(line), *corrections]
    known = {quantity.symbol for quantity in given}
    log.info(tr("Found values") + ":")
    _log_each(log, [q for q in quantities if q.symbol not in known and math.isfinite(q.value)])

    if is_classical:
        classical = geodetic_results(solution.problem, line)
        rigorous = geodetic_results(solution.problem, solution.rigorous)
        log.info(tr("The classical result less the rigorous one:"))
        for own, reference in zip(classical, rigorous):
            log.info(f"  {own.label}: {own.difference(reference)}")
    if not line.crs.is_geographic and not line.crs.gauss_kruger:
        log.info(tr("γ and δ are given only in a Gauss-Krüger system, which this one is not."))


def _log_each(log: Log, quantities: list[Quantity]) -> None:
    for quantity in quantities:
        log.info(f"  {quantity.label}: {quantity.symbol} = {quantity.text}")
