"""The problems of the exchange file that the checked layer was imported from.

The file's reader finds them. A flaw that leaves a parcel or a land use with no geometry shows in the
layers too, and is then reported once, as the flaw that it is.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ....formats import InputFile
from ....formats.cadastre import (
    ExchangeFile,
    Finding,
    FlawKind,
    findings,
    parse_exchange_file,
    reader_flaws,
)
from ....geodesy.cancelling import checked
from ....geodesy.errors import Severity
from ....toolkit.corners import field_text
from ....toolkit.crs import Crs
from ....toolkit.inputs import Layer, input_layer
from ....toolkit.job import Job, parameters
from ....toolkit.parcels import location_warning, number_warning, region_warning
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
    if _has_coordinates_of(file, parcels):
        own += _system_problems(file, Crs.if_known(layer.source.sourceCrs()))
    else:
        job.log.warn(
            tr(
                "The layer does not have the coordinates of the exchange file, so the file's "
                "problems have no place on the map."
            )
        )
        own = [problem._replace(point=None) for problem in own]
    explained = set(_consequences(file, file_names))
    others = [one for one in problems if (one.parcel, one.kind) not in explained]
    notes = _untold_notes(job, parcels, _told_sentences(file, file_names))
    return _with_notes([*own, *others], list(notes))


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


def _system_problems(file: ExchangeFile, crs: Crs | None) -> Iterator[Problem]:
    """Yield the doubts about the system in which a file was read, which the importer only logs."""
    places = [point.place for point in file.points if point.place]
    if not places:
        return
    if crs is None:
        doubt: str | None = tr(
            "The coordinates are in no known system: the file names none, or they do not fit the "
            "one that it names, as when X and Y are swapped."
        )
    else:
        number = next((parcel.number for parcel in file.parcels), "")
        north, east = np.median(places, axis=0).tolist()
        doubt = (
            location_warning(crs, number, north, east)
            or region_warning(crs, file.system, number)
            or number_warning(crs, number)
            or (tr("The file does not name its system.") if file.system.is_unnamed else None)
        )
    if doubt:
        yield Problem(Kind.SYSTEM, Severity.WARNING, "", message=doubt, point=complex(*places[0]))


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


def _told_sentences(file: ExchangeFile, names: Sequence[str]) -> dict[str, list[str]]:
    """Return, by the parcels' names, the sentences of the importer's notes that findings tell."""
    told: dict[str, list[str]] = {}
    for parcel, name in zip(checked([*file.parcels, *file.zones]), names):
        of_parts = (
            flaw for part in (*parcel.land_uses, *parcel.restrictions) for flaw in part.issues
        )
        flaws = [*reader_flaws(parcel), *of_parts]
        told.setdefault(name, []).extend(translate(flaw.message) for flaw in flaws)
    return told


def _untold_notes(
    job: Job, parcels: Sequence[_Imported], told: dict[str, list[str]]
) -> Iterator[_Imported]:
    """Yield the parcels and their parts whose notes say more than is told, each with that rest.

    The layers do not keep all that the importer compares, such as a second recorded area, or why a
    point cannot be in the system. A part is yielded under its parcel's name.
    """

    def untold(note: str, number: str) -> str:
        for sentence in told.get(names[number], ()):
            note = note.replace(sentence, "")
        return " ".join(note.split())

    names = {parcel.number: parcel.name for parcel in reversed(parcels)}
    for parcel in parcels:
        if note := untold(parcel.note, parcel.number):
            yield parcel._replace(note=note)
    for parameter, label in (("LAND_USES", tr("Land use")), ("RESTRICTIONS", tr("Restriction"))):
        for part in _imported(input_layer(job, parameter)) if job.is_given(parameter) else ():
            if part.number in names and (note := untold(part.note, part.number)):
                note = tr("{label}: {fault}", label=label, fault=note)
                yield part._replace(name=names[part.number], note=note)


def _with_notes(problems: Sequence[Problem], notes: Sequence[_Imported]) -> list[Problem]:
    """Return the problems, and the notes on parcels that have no error, which may be the same fault.

    A note that says why a feature has no geometry is an error.
    """
    causes = {noted.name: noted.note for noted in reversed(notes) if noted.point is None}
    explained = [
        problem._replace(message=_of_parcel(problem.parcel, causes[problem.parcel]))
        if problem.kind == Kind.INVALID and problem.point is None and problem.parcel in causes
        else problem
        for problem in problems
    ]
    faulty = {name for one in problems if one.is_error for name in (one.parcel, one.other)}
    for noted in notes:
        if noted.name not in faulty:
            severity = Severity.ERROR if noted.point is None else Severity.WARNING
            message = _of_parcel(noted.name, noted.note)
            explained.append(
                Problem(FILE_NOTE, severity, noted.name, message=message, point=noted.point)
            )
    return explained
