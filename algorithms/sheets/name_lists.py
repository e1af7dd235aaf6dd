"""Lists of names as users type them, for map sheets and square sheets alike."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ...geodesy.errors import Message
from ...geodesy.sheets.coverage import MAX_SHEETS
from ...toolkit.job import Job, parameters
from ...toolkit.text import refusal, tr, translate

# A message quotes at most so many names.
MAX_QUOTED = 5


def alphabet_parameter(undecided: str) -> Any:
    """Return the parameter ALPHABET. Its choices are those of `Alphabet`.

    `undecided` is the label of the first choice.
    """
    return parameters.choice(
        "ALPHABET",
        tr("A Latin B in a name is"),
        tr(
            "A Latin B looks like the Cyrillic В, which is the third of А, Б, В, Г. But in names "
            "written with A, B, C, D it is the second."
        ),
        [undecided, tr("Cyrillic В, the third"), tr("The second of A to D")],
    )


def typed_names(job: Job) -> list[str]:
    """Return the names in the parameter NAMES, split at line ends and semicolons."""
    typed = [name.strip() for name in re.split(r"[\n\r;]", job.text("NAMES")) if name.strip()]
    if not typed:
        raise refusal("No name is given.")
    require_few_names(len(typed))
    return typed


def require_few_names(count: int) -> None:
    """Refuse more than `MAX_SHEETS` names."""
    if count > MAX_SHEETS:
        raise refusal(
            "There are {count} names; the limit is {limit}.", count=count, limit=MAX_SHEETS
        )


def refuse_bad_names(errors: Sequence[Message]) -> None:
    """Stop the run if any name has an error, quoting the first few errors."""
    if errors:
        raise refusal(
            "Bad names: {count}. {faults} Put one name on each line, or semicolons between them.",
            count=len(errors),
            faults=" ".join(map(translate, errors[:MAX_QUOTED])),
        )
