"""The layers of an exchange file, each feature with a note of what is amiss with it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsGeometry, QgsMultiLineString, QgsWkbTypes

from ...formats import Enclosed, as_hectares
from ...formats.cadastre import Chain, Figure, Neighbour, Parcel, Point
from ...geodesy.areas.measure import hectares
from ...geodesy.cancelling import check_cancel
from ...geodesy.errors import Issue, Message
from ...toolkit.corners import corner_values
from ...toolkit.crs import Crs
from ...toolkit.geometry import points
from ...toolkit.job import Job
from ...toolkit.outputs import Field, FieldStyle, write_new_layer
from ...toolkit.text import tr, translate
from .fields import corner_names_field, corner_positions_field, point_fields
from .imported import Imported, ImportedParcel
from .polygons import Outline, corner_fields, curve_through, enclosed_by, outline_of

_POINT_NUMBERS = {
    "x_north": "north",
    "y_east": "east",
    "height": "height",
    "err_x": "north_error",
    "err_y": "east_error",
    "err_h": "height_error",
}


def shape_fields(has_code: bool = True, has_area: bool = True) -> Iterator[Field]:
    help = tr("the parcel's cadastral number")
    yield Field("cadnum", tr("Cadastral number"), help, FieldStyle.TEXT)
    help = tr("the code of a land use or a restriction, or a neighbour's cadastral number")
    yield Field("code", tr("Code"), help, FieldStyle.TEXT, wanted=has_code)
    help = tr("the recorded area, ha; of several, the one from the documents")
    yield Field("area_doc", tr("Recorded area, ha"), help, FieldStyle.NUMBER, wanted=has_area)
    help = tr("why a feature has no geometry, or what to check")
    yield Field("xml_note", tr("Note on the file"), help, FieldStyle.TEXT)
    yield corner_names_field()
    yield corner_positions_field()


def boundary_point_fields() -> Iterator[Field]:
    yield from point_fields()
    help = tr("their errors, as in the file")
    yield Field("err_x", tr("Error of {axis}, m", axis="X"), help, FieldStyle.NUMBER)
    yield Field("err_y", tr("Error of {axis}, m", axis="Y"), help, FieldStyle.NUMBER)
    yield Field("err_h", tr("Error of {axis}, m", axis="H"), help, FieldStyle.NUMBER)


@dataclass
class _Row:
    number: str
    code: str
    notes: list[str]
    outline: Outline = field(default_factory=Outline)
    square_metres: float | None = None
    enclosed: Enclosed | None = None

    @property
    def note(self) -> str | None:
        return " ".join(dict.fromkeys(self.notes)) or None


class CadastralLayers:
    """`misplaced` has the reason for each place, by north and east, that cannot be in the system."""

    def __init__(
        self, job: Job, crs: Crs | None, misplaced: dict[tuple[float, float], str]
    ) -> None:
        self._job = job
        self._crs = crs
        self._misplaced = misplaced

    def parcels(self, parcels: Sequence[Parcel]) -> Imported:
        rows = self._measured((parcel.number, parcel.figure) for parcel in parcels)
        for row, parcel in zip(rows, parcels):
            row.notes += _flaws_of_parts(parcel, row.notes)
        fields = shape_fields(has_code=False)
        imported = self._write_polygons("OUTPUT", tr("Parcel"), fields, rows)
        imported.parcels = [ImportedParcel(row.square_metres, row.enclosed) for row in rows]
        return imported

    def parts(self, output: str, label: str, figures: Iterable[tuple[str, Figure]]) -> Imported:
        """Land uses or restrictions, each with its parcel's number."""
        return self._write_polygons(output, label, shape_fields(), self._measured(figures))

    def neighbours(self, parcels: Sequence[Parcel]) -> str:
        rows = []
        shapes = []
        names = []
        for parcel in parcels:
            for neighbour in parcel.neighbours:
                faults = self._faults(neighbour.lines)
                lines = [] if faults else neighbour.lines
                rows.append(_Row(parcel.number, neighbour.code, _notes(neighbour) + faults))
                shapes.append(_multiline(lines))
                names.append([point.name for line in lines for point in line])
        values = {**_values(rows), **corner_values(self._job.log, shapes, names)}
        fields = shape_fields(has_area=False)
        kind = QgsWkbTypes.Type.MultiLineString
        return write_new_layer(self._job, "NEIGHBOURS", fields, values, shapes, kind, self._crs)

    def points(self, listed: Sequence[Point]) -> str:
        values = {
            name: np.array([getattr(point, attribute) for point in listed], dtype=float)
            for name, attribute in _POINT_NUMBERS.items()
        }
        shapes = points(values["x_north"], values["y_east"])
        for index, point in enumerate(listed):
            if not point.has_place or point.corner.place in self._misplaced:
                shapes[index] = QgsGeometry()
        fields = boundary_point_fields()
        table = {"point": [point.name for point in listed], **values}
        kind = QgsWkbTypes.Type.Point
        return write_new_layer(self._job, "POINTS", fields, table, shapes, kind, self._crs)

    def _measured(self, numbered: Iterable[tuple[str, Figure]]) -> list[_Row]:
        rows = []
        figures = []
        for number, figure in numbered:
            self._job.log.advance(50)
            rows.append(self._row(number, figure))
            figures.append(figure)
        enclosed = enclosed_by([row.outline for row in rows], self._crs)
        for row, figure, ground in zip(rows, figures, enclosed):
            if figure.areas:
                row.square_metres = figure.areas[0].square_metres(ground)
            row.enclosed = ground if row.outline.is_valid else None
            row.notes += _area_notes(figure, row.enclosed)
        return rows

    def _row(self, number: str, figure: Figure) -> _Row:
        chains = [*figure.contours, *figure.holes]
        faults = self._faults(chains)
        row = _Row(number, figure.code, _notes(figure) + faults)
        if faults or not figure.contours:
            return row
        outline = outline_of(
            [[point.corner for point in chain[:-1]] for chain in chains], merges=True
        )
        listed_holes = set(range(len(figure.contours), len(chains)))
        if outline.geometry.isNull():
            row.notes.append(tr("Its boundary encloses no area."))
        elif not outline.is_valid:
            row.notes.append(tr("Its boundary crosses itself."))
        elif listed_holes - set(outline.holes):
            row.notes.append(
                tr(
                    "An inner boundary does not lie inside an outer one. Check the shape and "
                    "its area."
                )
            )
        elif set(outline.holes) - listed_holes:
            row.notes.append(tr("One of its rings lies inside another, and is taken for a hole."))
        row.outline = outline
        return row

    def _faults(self, chains: Sequence[Chain]) -> list[str]:
        """The first point that cannot be where the file puts it."""
        for chain in chains if self._misplaced else ():
            for point in chain:
                if reason := self._misplaced.get(point.corner.place):
                    label = tr("Point {name}", name=point.name)
                    return [tr("{label}: {fault}", label=label, fault=reason)]
        return []

    def _write_polygons(
        self, output: str, label: str, fields: Iterable[Field], rows: Sequence[_Row]
    ) -> Imported:
        """Write the rows, and warn of each that has a note, as `label` and its number."""
        issues = [
            Issue(Message("{label}: {fault}", label=f"{label} {row.number or at}", fault=row.note))
            for at, row in enumerate(rows, 1)
            if row.note
        ]
        self._job.log.warn_of_issues(issues)
        corners = corner_fields(self._job, output, [row.outline for row in rows])
        shapes = [row.outline.geometry for row in rows]
        values = {**_values(rows), **corners}
        kind = QgsWkbTypes.Type.MultiPolygon
        layer = write_new_layer(self._job, output, fields, values, shapes, kind, self._crs)
        return Imported({output: layer}, issues=issues)


def _notes(part: Figure | Neighbour) -> list[str]:
    return [translate(issue.message) for issue in part.issues]


def _values(rows: Sequence[_Row]) -> dict[str, list[object]]:
    return {
        "cadnum": [row.number or None for row in rows],
        "code": [row.code or None for row in rows],
        "area_doc": [as_hectares(row.square_metres) for row in rows],
        "xml_note": [row.note for row in rows],
    }


def _multiline(lines: Sequence[Chain]) -> QgsGeometry:
    whole = QgsMultiLineString()
    for line in lines:
        whole.addGeometry(curve_through([point.corner for point in line], has_arcs=False))
    return QgsGeometry(whole) if lines else QgsGeometry()


def _area_notes(figure: Figure, enclosed: Enclosed | None) -> Iterator[str]:
    """A wrong digit, a lost point or a lost hole shows as a departure from a recorded area."""
    for area in figure.areas:
        recorded = area.square_metres(enclosed)
        if recorded is None:
            yield tr(
                "Its recorded area, {size:.10g}, has no unit, and matches the boundary in none "
                "of the usual units.",
                size=area.size,
            )
        elif enclosed and not enclosed.agrees_with(recorded):
            yield tr(
                "Its boundary encloses {found:.4f} ha, but {recorded:.4f} ha are recorded.",
                found=float(hectares(enclosed.plane)),
                recorded=float(hectares(recorded)),
            )


def _flaws_of_parts(parcel: Parcel, own: list[str]) -> list[str]:
    """A parcel tells of its parts' flaws, so that they are seen with no other layer asked for."""
    check_cancel()
    kinds: dict[str, Sequence[Figure | Neighbour]] = {
        tr("Land use"): parcel.land_uses,
        tr("Restriction"): parcel.restrictions,
        tr("Neighbour"): parcel.neighbours,
    }
    return [
        tr("{label}: {fault}", label=f"{kind} {part.code or position}", fault=note)
        for kind, parts in kinds.items()
        for position, part in enumerate(parts, 1)
        for note in _notes(part)
        if note not in own
    ]
