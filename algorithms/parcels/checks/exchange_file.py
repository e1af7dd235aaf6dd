"""The problems of the exchange file that the checked layer was imported from.

The file's reader finds them. A flaw that leaves a parcel or a land use with no geometry shows in the
layers too, and is then reported once, as the flaw that it is.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ....formats import InputFile
from ....formats.cadastre import ExchangeFile, Finding, FlawKind, findings, parse_exchange_file
from ....geodesy.cancelling import checked
from ....geodesy.errors import Severity
from ....toolkit.corners import field_text
from ....toolkit.inputs import Layer, input_layer
from ....toolkit.job import Job, parameters
from ....toolkit.text import first_few, tr, translate
from .problems import Kind, Problem

EXCHANGE_FILE = "EXCHANGE_FILE"
FILE_NOTE = "file_note"  # FILE FORMAT: the kind of a problem that only the importer has noted

_MAX_NAMES = 5  # of the other parcels that have a flaw


class _Imported(NamedTuple):
    """A feature that the importer wrote."""

    name: str  # as the other checks name it
    number: str
    note: str
    point: complex | None  # its first vertex


def exchange_file_parameter() -> Any:
    """Return the optional parameter EXCHANGE_FILE."""
    help = tr(
        "The XML or IN4 that the parcels were imported from. Its ids, points and lines are "
        "checked too."
    )
    file = parameters.file(EXCHANGE_FILE, tr("Exchange file"), help)
    return parameters.advanced(parameters.optional(file))


def with_file_problems(job: Job, layer: Layer, problems: Sequence[Problem]) -> list[Problem]:
    """Return a layer's problems with those of EXCHANGE_FILE, if that is given."""
    if not job.is_given(EXCHANGE_FILE):
        return list(problems)
    file = parse_exchange_file(InputFile(job.input_file(EXCHANGE_FILE)), is_audited=True)
    parcels = list(_imported(layer))
    names = {parcel.number: parcel.name for parcel in reversed(parcels)}
    file_names = [names.get(one.number, one.number) for one in (*file.parcels, *file.zones)]
    found = findings(file)
    # The layer has the cadastral numbers, and its own check tells of a malformed one.
    own = [
        _problem(finding, file_names)
        for finding in checked(found)
        if finding.flaw.kind is not FlawKind.BAD_NUMBER or not _has_number(file, finding)
    ]
    if not _has_coordinates_of(file, parcels):
        job.log.warn(
            tr(
                "The layer does not have the coordinates of the exchange file, so the file's "
                "problems have no place on the map."
            )
        )
        own = [problem._replace(point=None) for problem in own]
    explained = set(_consequences(file, file_names))
    others = [one for one in problems if (one.parcel, one.kind) not in explained]
    told = {file_names[index] for finding in found for index in finding.parcels}
    return [*own, *_with_notes(job, parcels, others, told)]


def _imported(layer: Layer) -> Iterator[_Imported]:
    number, note = map(layer.fields.lookupField, ("cadnum", "xml_note"))
    for batch in layer.batches((90, 90), is_quiet=True):
        for feature in batch.features:
            vertex = next(iter(feature.geometry().vertices()), None)
            yield _Imported(
                name=layer.namer.value(feature) or layer.namer.name(feature),
                number=field_text(feature, number),
                note=field_text(feature, note),
                point=None if vertex is None else complex(vertex.y(), vertex.x()),
            )


def _has_number(file: ExchangeFile, finding: Finding) -> bool:
    return all(file.parcels[index].number for index in finding.parcels)


def _has_coordinates_of(file: ExchangeFile, parcels: Sequence[_Imported]) -> bool:
    """Return whether the layer is still in the file's system, as far as it has any vertices."""
    vertices = {parcel.point for parcel in parcels} - {None}
    return not vertices or any(complex(one.north, one.east) in vertices for one in file.points)


def _problem(finding: Finding, names: Sequence[str]) -> Problem:
    flaw = finding.flaw
    parcel, *others = [names[index] for index in finding.parcels] or [""]
    return Problem(
        flaw.kind.value,
        flaw.severity,
        parcel,
        other=first_few(others[:_MAX_NAMES], len(others)),
        width=flaw.size,
        message=_of_parcel(parcel, translate(flaw.message)),
        point=None if flaw.place is None else complex(*flaw.place),
    )


def _of_parcel(name: str, sentence: str) -> str:
    return tr("Parcel “{name}”. {reason}", name=name, reason=sentence) if name else sentence


def _consequences(file: ExchangeFile, names: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Yield each parcel's name with the kinds of problem in the layers that the file accounts for."""
    for parcel, name in zip((*file.parcels, *file.zones), names):
        if not parcel.figure.contours:
            yield name, Kind.INVALID
        if not all(use.contours for use in parcel.land_uses):
            yield name, Kind.UNCOVERED
            yield name, Kind.LAND_USE_SUM
    for name in names[len(file.parcels) :]:  # a zone has no land uses, and no parcel's number
        yield name, Kind.UNCOVERED
        yield name, Kind.MALFORMED_NUMBER


def _with_notes(
    job: Job, parcels: Sequence[_Imported], problems: Sequence[Problem], told: set[str]
) -> Iterator[Problem]:
    """Yield the problems, and the importer's notes on parcels of which nothing else is told.

    The layers do not keep all that the importer compares, such as a second recorded area, or why a
    point cannot be in the system. A parcel with such a note must not pass for a clean one.
    """
    names = {parcel.number: parcel.name for parcel in reversed(parcels)}
    notes = {parcel.name: parcel for parcel in parcels if parcel.note and parcel.name not in told}
    for parameter, label in (("LAND_USES", tr("Land use")), ("RESTRICTIONS", tr("Restriction"))):
        for part in _imported(input_layer(job, parameter)) if job.is_given(parameter) else ():
            name = names.get(part.number)
            if part.note and name and name not in told:
                note = tr("{label}: {fault}", label=label, fault=part.note)
                notes.setdefault(name, part._replace(note=note))
    causes = {one.name: one.note for one in parcels if one.note and one.point is None}
    for problem in problems:
        notes.pop(problem.parcel, None)
        notes.pop(problem.other, None)
        if problem.kind == Kind.INVALID and problem.parcel in causes:
            problem = problem._replace(message=_of_parcel(problem.parcel, causes[problem.parcel]))
        yield problem
    for name, noted in notes.items():
        message = _of_parcel(name, noted.note)
        yield Problem(FILE_NOTE, Severity.WARNING, name, message=message, point=noted.point)
