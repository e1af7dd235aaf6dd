"""The public surface as lines of text, each a fact that a model or a script may rely on."""

import enum
import inspect
import re
import shlex
from pathlib import Path

from qgis.core import QgsApplication, QgsWkbTypes

from spheroid import geodesy
from spheroid.algorithms.provider import expression_functions
from spheroid.toolkit.compat import is_null
from support import run

FOLDER = Path(__file__).parent
# A fact with this ending is a demand on callers. A later version may drop one, and may add none.
REQUIRED = " is required"


def recorded(name):
    lines = (FOLDER / name).read_text("utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def algorithm_facts():
    for algorithm in QgsApplication.processingRegistry().providerById("spheroid").algorithms():
        for parameter in algorithm.parameterDefinitions():
            subject = f"{algorithm.name()} parameter {parameter.name()}"
            default = parameter.defaultValue()
            yield f"{subject} has type {parameter.type()}"
            if not is_null(default):
                yield f"{subject} defaults to {default!r}"
            elif not parameter.flags() & parameter.Flag.FlagOptional:
                yield subject + REQUIRED
            if parameter.type() == "enum":
                for number, label in enumerate(parameter.options()):
                    yield f"{subject} has choice {number}: {label}"
        for output in algorithm.outputDefinitions():
            yield f"{algorithm.name()} output {output.name()} has type {output.type()}"


def field_facts(folder):
    """The layers that the recorded runs write, in a folder that holds examples/."""
    for line in recorded("runs.txt"):
        name, *words = shlex.split(line)
        settings = {}
        for key, value in (word.split("=", 1) for word in words):
            is_file = re.search(r"\.[a-z]+$", value)
            settings[key] = str(folder / value) if is_file else value
        algorithm = QgsApplication.processingRegistry().algorithmById(f"spheroid:{name}")
        sinks = [p.name() for p in algorithm.parameterDefinitions() if p.type() == "sink"]
        outcome = run(name, **{**dict.fromkeys(sinks, "TEMPORARY_OUTPUT"), **settings})
        for sink in sinks:
            layer = outcome.open(sink)
            shape = QgsWkbTypes.displayString(layer.wkbType())
            for field in layer.fields():
                kind = "number" if field.isNumeric() else field.typeName().lower()
                yield f"{name} {sink} ({shape}) has field {field.name()}: {kind}"


def expression_facts():
    for function in expression_functions():
        for place, parameter in enumerate(function.parameters()):
            subject = f"{function.name()} argument {parameter.name()}"
            yield f"{subject} has place {place}"
            if not parameter.optional():
                yield subject + REQUIRED


def core_facts():
    for name in geodesy.__all__:
        value = getattr(geodesy, name)
        yield f"{name} exists"
        if inspect.isclass(value):
            yield from _class_facts(name, value)
        elif callable(value):
            yield from _argument_facts(name, value)


def _class_facts(name, kind):
    if issubclass(kind, enum.Enum):
        yield from (f"{name}.{member.name} is {member.value!r}" for member in kind)
        return
    if not getattr(kind, "_is_protocol", False):
        yield from _argument_facts(name, kind)
    own = (base for base in kind.__mro__ if base.__module__.startswith("spheroid"))
    members = {member for base in own for member in (*vars(base), *_annotated(base))}
    for member in sorted(members):
        if not member.startswith("_"):
            yield f"{name}.{member} exists"
            if inspect.isroutine(value := getattr(kind, member, None)) and callable(value):
                yield from _argument_facts(f"{name}.{member}", value)


def _annotated(kind):
    return getattr(kind, "__annotations__", {})


def _argument_facts(name, function):
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    for place, parameter in enumerate(parameters):
        subject = f"{name} argument {parameter.name}"
        if parameter.kind in (parameter.KEYWORD_ONLY, parameter.VAR_KEYWORD):
            yield f"{subject} is a keyword"
        else:
            yield f"{subject} has place {place}"
        if parameter.default is not parameter.empty:
            yield f"{subject} defaults to {parameter.default!r}"
        elif parameter.kind != parameter.VAR_KEYWORD:
            yield subject + REQUIRED


# Each record's file, with the function that lists its facts as they are today.
FACTS = {
    "algorithms.txt": algorithm_facts,
    "expressions.txt": expression_facts,
    "core.txt": core_facts,
}
