"""The layers of an exchange file. Each feature carries its warnings in the field `xml_note`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsGeometry, QgsMultiLineString, QgsWkbTypes

from ...formats import Enclosed, ParcelArea, as_hectares
from ...formats.cadastre import Chain, Figure, Neighbour, Parcel, Point
from ...geodesy.areas.measure import hectares
from ...geodesy.cancelling import check_cancel
from ...geodesy.errors import Issue, Message
from ...toolkit.corners import corner_values
from ...toolkit.crs import Crs
from ...toolkit.geometry import points
from ...toolkit.job import Job
from ...toolkit.outputs import Field, FieldStyle, Origin, corner_xy_field, write_new_layer
from ...toolkit.parcels import DISPUTE_FIELD, RECORDED_AREA_FIELD, dispute_text
from ...toolkit.text import tr, translate
from .fields import corner_names_field, point_fields
from .imported import Imported
from .polygons import Outline, corner_fields, curve_through, enclosed_by, outline_of

_Numbered = tuple[str, Figure]  # a parcel's cadastral number, and the parcel's or a part's figure
_POINT_ATTRIBUTES = {  # by the field that each fills
    "x_north": "north",
    "y_east": "east",
    "height": "height",
    "err_x": "north_error",
    "err_y": "east_error",
    "err_h": "height_error",
}


def shape_fields(
    has_code: bool = True,
    has_area: bool = True,
    has_purpose: bool = False,
    has_dispute: bool = False,
) -> Iterator[Field]:
    """Yield the fields of a layer of polygons or lines."""
    help = tr("the parcel's cadastral number")
    yield Field("cadnum", tr("Cadastral number"), help, FieldStyle.TEXT)
    help = tr("the code of a land use or a restriction, or a neighbour's cadastral number")
    yield Field("code", tr("Code"), help, FieldStyle.TEXT, is_wanted=has_code)
    help = tr("the recorded area, ha; of several, the one from the documents")
    yield Field(
        RECORDED_AREA_FIELD, tr("Recorded area, ha"), help, FieldStyle.NUMBER, is_wanted=has_area
    )
    help = tr("why a feature has no geometry, or what to check")
    yield Field("xml_note", tr("Note on the file"), help, FieldStyle.TEXT)
    yield corner_names_field()
    yield corner_xy_field()
    help = tr("the codes of a parcel's purpose and of its category of land")
    yield Field("purpose", tr("Purpose of the land"), help, FieldStyle.TEXT, is_wanted=has_purpose)
    yield Field("category", tr("Category of land"), help, FieldStyle.TEXT, is_wanted=has_purpose)
    help = tr("the ends of the stretches that the file marks as disputed, if there are any")
    yield Field(
        DISPUTE_FIELD, tr("Disputed boundary"), help, FieldStyle.TEXT, is_wanted=has_dispute
    )


def boundary_point_fields() -> Iterator[Field]:
    """Yield the fields of the layer of points."""
    yield from point_fields()
    help = tr("their errors, as in the file")
    yield Field("err_x", tr("Error of {axis}, m", axis="X"), help, FieldStyle.NUMBER)
    yield Field("err_y", tr("Error of {axis}, m", axis="Y"), help, FieldStyle.NUMBER)
    yield Field("err_h", tr("Error of {axis}, m", axis="H"), help, FieldStyle.NUMBER)


@dataclass
class _Row:
    """The values of one feature, before it is written."""

    number: str  # the parcel's cadastral number
    code: str
    warnings: list[str]
    outline: Outline = field(default_factory=Outline)
    area: ParcelArea = field(default_factory=ParcelArea)
    purpose: str = ""
    category: str = ""
    disputes: str = ""
    told_elsewhere: Sequence[str] = ()  # warnings that the note has, but the log need not repeat

    def note(self, without: Sequence[str] = ()) -> str | None:
        """Return the warnings as one text, each once, and perhaps without some of them."""
        return (
            " ".join(text for text in dict.fromkeys(self.warnings) if text not in without) or None
        )

    def issue(self, label: str, ordinal: int, fault: str) -> Issue:
        """Return a fault under a label with the cadastral number, or else with the ordinal."""
        label = f"{label} {self.number or ordinal}"
        return Issue(Message("{label}: {fault}", label=label, fault=fault))


class CadastralLayers:
    """The writer of an exchange file's layers.

    `misplaced` has, by north and east, the reason why a point cannot be in the system.
    """

    def __init__(
        self, job: Job, crs: Crs | None, misplaced: dict[tuple[float, float], str]
    ) -> None:
        self._job = job
        self._crs = crs
        self._misplaced = misplaced

    def write_parcels(self, parcels: Sequence[Parcel]) -> Imported:
        """Write OUTPUT, and return it with each parcel's areas and the warnings."""
        rows = self._measure([(parcel.number, parcel.figure) for parcel in parcels])
        for row, parcel in zip(rows, parcels):
            row.purpose, row.category = parcel.purpose, parcel.category
            row.disputes = _disputed_stretches(parcel)
            row.warnings += _warnings_of_parts(parcel, row.warnings)
            row.told_elsewhere = [_crossing_warning()] if self._job.log.parcel_field else []
        has_dispute = any(row.disputes for row in rows)
        fields = shape_fields(has_code=False, has_purpose=True, has_dispute=has_dispute)
        label = tr("Parcel")
        imported = self._write_polygons("OUTPUT", label, fields, rows)
        imported.parcels = [row.area for row in rows]
        imported.crossings = {
            index: row.issue(label, index + 1, _crossing_warning())
            for index, row in enumerate(rows)
            if not row.outline.is_valid
        }
        return imported

    def write_parts(self, output: str, label: str, figures: Sequence[_Numbered]) -> Imported:
        """Write a layer of land uses or restrictions, each given with its parcel's number."""
        rows = self._measure(figures)
        for row, (_, figure) in zip(rows, figures):
            row.told_elsewhere = _reader_warnings(figure)  # with the parcel's
        return self._write_polygons(output, label, shape_fields(), rows)

    def write_neighbours(self, parcels: Sequence[Parcel]) -> str:
        """Write NEIGHBOURS, with a line for each neighbour of every parcel, and return its id."""
        rows = []
        shapes = []
        names = []
        for parcel in parcels:
            for neighbour in parcel.neighbours:
                misplaced = self._misplaced_warning(neighbour.lines)
                lines = [] if misplaced else neighbour.lines
                warnings = _reader_warnings(neighbour) + misplaced
                rows.append(_Row(parcel.number, neighbour.code, warnings))
                shapes.append(_multiline(lines))
                names.append([point.name for line in lines for point in line])
        values = {**_field_values(rows), **corner_values(self._job.log, shapes, names)}
        fields = shape_fields(has_area=False)
        kind = QgsWkbTypes.Type.MultiLineString
        return write_new_layer(
            self._job, "NEIGHBOURS", fields, values, shapes, kind, self._crs, origin=Origin()
        )

    def write_points(self, listed: Sequence[Point]) -> str:
        """Write POINTS and return its id. A point with bad coordinates gets no geometry."""
        values = {
            name: np.array([getattr(point, attribute) for point in listed], dtype=float)
            for name, attribute in _POINT_ATTRIBUTES.items()
        }
        shapes = points(values["x_north"], values["y_east"])
        for index, point in enumerate(listed):
            if not point.has_coordinates or point.corner.point in self._misplaced:
                shapes[index] = QgsGeometry()
        fields = boundary_point_fields()
        table = {"point": [point.name for point in listed], **values}
        kind = QgsWkbTypes.Type.Point
        return write_new_layer(
            self._job, "POINTS", fields, table, shapes, kind, self._crs, origin=Origin()
        )

    def _measure(self, numbered: Sequence[_Numbered]) -> list[_Row]:
        """Return a row for each figure, with its enclosed area checked against the recorded."""
        rows = []
        for number, figure in numbered:
            self._job.log.set_progress(50)
            rows.append(self._row(number, figure))
        enclosed = enclosed_by([row.outline for row in rows], self._crs)
        for row, (_, figure), area in zip(rows, numbered, enclosed):
            recorded = figure.areas[0].square_metres(area) if figure.areas else None
            differences = list(_area_warnings(figure, area if row.outline.is_valid else None))
            row.area = ParcelArea(recorded, has_area_mismatch=bool(differences))
            row.warnings += differences
        return rows

    def _row(self, number: str, figure: Figure) -> _Row:
        chains = [*figure.contours, *figure.holes]
        misplaced = self._misplaced_warning(chains)
        row = _Row(number, figure.code, _reader_warnings(figure) + misplaced)
        if figure.contours and not misplaced:
            rings = [[point.corner for point in chain[:-1]] for chain in chains]
            row.outline = outline_of(rings, merges=True)
            listed_holes = set(range(len(figure.contours), len(chains)))
            row.warnings += _outline_warnings(row.outline, listed_holes)
        return row

    def _misplaced_warning(self, chains: Sequence[Chain]) -> list[str]:
        """Return a warning of the first point that cannot be in the system, or an empty list."""
        for chain in chains if self._misplaced else ():
            for point in chain:
                if reason := self._misplaced.get(point.corner.point):
                    label = tr("Point {name}", name=point.name)
                    return [tr("{label}: {fault}", label=label, fault=reason)]
        return []

    def _write_polygons(
        self, output: str, label: str, fields: Iterable[Field], rows: Sequence[_Row]
    ) -> Imported:
        """Write the rows, and log each one's warnings under `label` and its number."""
        issues = [
            row.issue(label, ordinal, text)
            for ordinal, row in enumerate(rows, 1)
            if (text := row.note(without=row.told_elsewhere))
        ]
        self._job.log.warn_of_issues(issues)
        corners = corner_fields(self._job, output, [row.outline for row in rows])
        shapes = [row.outline.geometry for row in rows]
        values = {**_field_values(rows), **corners}
        kind = QgsWkbTypes.Type.MultiPolygon
        layer = write_new_layer(
            self._job, output, fields, values, shapes, kind, self._crs, origin=Origin()
        )
        return Imported({output: layer}, issues=issues)


def _reader_warnings(part: Figure | Neighbour) -> list[str]:
    return [translate(issue.message) for issue in part.issues]


def _disputed_stretches(parcel: Parcel) -> str:
    """Return the names of the ends of a parcel's disputed stretches, with "?" for unknown ones."""
    chains = (chain for neighbour in parcel.neighbours for chain in neighbour.disputes)
    return dispute_text([chain[0].name, chain[-1].name] if chain else ["?"] for chain in chains)


def _field_values(rows: Sequence[_Row]) -> dict[str, list[object]]:
    return {
        "cadnum": [row.number or None for row in rows],
        "code": [row.code or None for row in rows],
        RECORDED_AREA_FIELD: [as_hectares(row.area.recorded) for row in rows],
        "xml_note": [row.note() for row in rows],
        "purpose": [row.purpose or None for row in rows],
        "category": [row.category or None for row in rows],
        DISPUTE_FIELD: [row.disputes or None for row in rows],
    }


def _multiline(lines: Sequence[Chain]) -> QgsGeometry:
    whole = QgsMultiLineString()
    for line in lines:
        whole.addGeometry(curve_through([point.corner for point in line], has_arcs=False))
    return QgsGeometry(whole) if lines else QgsGeometry()


def _crossing_warning() -> str:
    return tr("Its boundary crosses itself.")


def _outline_warnings(outline: Outline, listed_holes: set[int]) -> Iterator[str]:
    """Yield the first thing wrong with a polygon. `listed_holes` are the file's inner rings."""
    if outline.geometry.isNull():
        yield tr("Its boundary encloses no area.")
    elif not outline.is_valid:
        yield _crossing_warning()
    elif listed_holes - set(outline.holes):
        yield tr(
            "An inner boundary does not lie inside an outer one. Check the shape and its area."
        )
    elif set(outline.holes) - listed_holes:
        yield tr("One of its rings lies inside another, and is taken for a hole.")


def _area_warnings(figure: Figure, enclosed: Enclosed | None) -> Iterator[str]:
    """Yield a warning for each recorded area that the boundary does not enclose.

    A wrong digit, a lost point or a lost hole shows in this way.
    """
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


def _warnings_of_parts(parcel: Parcel, known: list[str]) -> list[str]:
    """Return the warnings of a parcel's land uses, restrictions and neighbours, less `known`.

    The parcel repeats them, so that the user sees them without asking for the other layers.
    """
    check_cancel()
    kinds: dict[str, Sequence[Figure | Neighbour]] = {
        tr("Land use"): parcel.land_uses,
        tr("Restriction"): parcel.restrictions,
        tr("Neighbour"): parcel.neighbours,
    }
    return [
        tr("{label}: {fault}", label=f"{kind} {part.code or ordinal}", fault=warning)
        for kind, parts in kinds.items()
        for ordinal, part in enumerate(parts, 1)
        for warning in _reader_warnings(part)
        if warning not in known
    ]
