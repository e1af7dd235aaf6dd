"""The records of the window: the user's choices for a file, and the preview that results."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import QgsGeometry, QgsRectangle, QgsVectorLayer

from ....formats.catalogue import Layout, Point, RowRole, Selection
from ....geodesy.areas.boundaries import WIDEST_GAP
from ....toolkit.crs import Crs, KnownSystem, System
from ....toolkit.job import VectorSnapshot

if TYPE_CHECKING:
    from .preview import Source

# Used in place of a definition when the system is unknown. FILE FORMAT: `Setting.SYSTEM` saves it.
LOCAL = "local"


class MapSelection(NamedTuple):
    """The parcels that are taken from the map, in place of a file."""

    layer: VectorSnapshot | None  # None once it is removed from the project
    ids: frozenset[int]


class NeighbourChoice(NamedTuple):
    """The layers in which the neighbours may be, by their ids."""

    layers: Mapping[str, VectorSnapshot] = {}
    chosen: str | None = None  # empty for no layer, and None for the one that lies by the parcels
    last: str = ""  # the one used for earlier parcels, which is taken if several lie by these


class Fitting(NamedTuple):
    """The request to fit the parcels to their neighbours."""

    is_to_area: bool = False
    typed_area: str = ""  # empty for each parcel's recorded area


@dataclass(frozen=True)
class Choices:
    """What the user has chosen for a file. Whatever is left empty is detected from the file.

    A system is given by its definition.
    """

    path: str
    system: str = ""
    last_system: str = ""  # the one chosen for an earlier file, which is used if it fits
    target: str | None = None  # empty for the file's own, and None for the neighbours', if any
    shift_field_path: str = ""  # for a target on another datum
    point_error: float | None = None
    layout: Layout | None = None
    is_trusted: bool = False  # the tools' parameter TRUST_CRS
    # The importer's AXES, SEPARATOR, ENCODING and SHEET, and a deed's START and SHARE_MISCLOSURE.
    reading: dict[str, Any] = field(default_factory=dict)
    selection: Selection | None = None  # among the points of this reading, or of an earlier one
    on_map: MapSelection | None = None  # `path` is then empty
    neighbours: NeighbourChoice = field(default_factory=NeighbourChoice)
    tolerance: float = WIDEST_GAP  # metres, of the fitting and the check
    fitting: Fitting | None = None
    locality: int | None = None  # the LOCALITY of `fitparcel`, if `point_error` is a limit for one
    names: Mapping[str, str] = field(default_factory=dict)  # as typed, by the parcels' keys


class FileRow(NamedTuple):
    """A row of the file, with what the importer read it as. A line has a row for each of its points."""

    line: int
    cells: list[str]
    role: RowRole | None = None  # None if the file could not be read
    warning: str = ""
    name: str = ""  # of the point, if the row is one
    point: Point | None = None
    point_index: int | None = None  # in the catalogue

    def is_left_out_of(self, selection: Selection | None) -> bool:
        """Return whether this is a point that the user has unticked."""
        if selection is None or self.point_index is None:
            return False
        return not selection.is_used[self.point_index]


@dataclass(frozen=True)
class FileTable:
    """A file as the window's table shows it."""

    rows: list[FileRow] = field(default_factory=list)
    layout: Layout = field(default_factory=dict)
    can_assign_columns: bool = False  # whether the user can give them other roles
    median_point: Point | None = None  # of the file's points, or of the first ones
    selection: Selection | None = None  # None if the points cannot be chosen
    is_deed: bool = False  # the rows are sides, each with the corner at which it starts


class OfferedOrder(NamedTuple):
    """An order in which some rings do not cross themselves, by the indexes of their points."""

    certain: list[list[int]]
    guessed: list[list[int]]  # the rings for which other orders do not cross either

    @property
    def rings(self) -> list[list[int]]:
        return self.certain + self.guessed

    def applied_to(self, selection: Selection) -> Selection:
        """Return a selection with these rings in this order."""
        with_certain = selection.with_rings(self.certain, is_guess=False)
        return with_certain.with_rings(self.guessed, is_guess=True)


class CrsOption(NamedTuple):
    """A coordinate system in one of the window's lists."""

    system: KnownSystem
    fits: bool  # whether the file's coordinates lie where the CRS is used
    region: str = ""  # where the parcel would then lie
    saved_name: str = ""  # of a system from QGIS's list of the user's own

    @property
    def definition(self) -> str:
        return self.system.crs.definition

    @property
    def label(self) -> str:
        """The system's name with the region, unless it is a regional system, whose name has it."""
        name = self.saved_name or self.system.crs.name
        is_regional = self.system.family == System.UCS_REGIONAL
        return f"{name} — {self.region}" if self.region and not is_regional else name


def parcel_key(number: int, name: str) -> str:
    return f"{number}: {name}"


class ParcelRow(NamedTuple):
    """A row of the table of areas. The areas are in m²."""

    number: int  # among the file's parcels, from 1
    name: str
    plane: float | None
    ellipsoidal: float | None
    recorded: float | None
    has_area_mismatch: bool  # the importer's verdict, in the file's own system
    warning: str
    drawn_id: int  # the feature's id in `Preview.drawn`
    box: QgsRectangle  # in the CRS of `Preview.drawn`

    @property
    def key(self) -> str:
        """A text that identifies the parcel, even after the file is read again."""
        return parcel_key(self.number, self.name)

    @property
    def difference(self) -> float | None:
        """The plane area less the recorded one."""
        return None if self.plane is None or self.recorded is None else self.plane - self.recorded


class ProblemRow(NamedTuple):
    """A problem that `checkparcels` has found."""

    is_error: bool
    message: str
    width: float | None  # metres
    point: QgsGeometry  # in the CRS of `Preview.drawn`; null if the problem has no place


class ShiftRow(NamedTuple):
    """A corner that `fitparcel` has moved."""

    parcel: str
    point: str
    length: float  # metres
    line: QgsGeometry  # from the old corner to the new, in the CRS of `Preview.drawn`


class NamedShape(NamedTuple):
    """A geometry to draw, with its label."""

    name: str
    shape: QgsGeometry


@dataclass
class Sketch:
    """What is drawn with the parcels, in the CRS of `Preview.drawn`."""

    neighbours: list[NamedShape] = field(default_factory=list)
    faults: list[QgsGeometry] = field(default_factory=list)  # the overlaps and the gaps
    surveyed: list[QgsGeometry] = field(default_factory=list)  # the parcels before the fitting
    corners: list[FileRow] = field(default_factory=list)  # of the fitted parcels


@dataclass
class Preview:
    """All that the window shows of a file.

    It is filled step by step, so after an `error` it holds the results of the earlier steps.
    """

    table: FileTable = field(default_factory=FileTable)
    source: Source | None = None  # the file as it was read, for a preview of another selection

    systems: list[CrsOption] = field(default_factory=list)  # those that fit come first
    system: str = ""  # a definition; empty until the user chooses among several that fit
    crs: Crs | None = None
    location: str = ""
    targets: list[CrsOption] = field(default_factory=list)
    target: KnownSystem | None = None

    drawn: QgsVectorLayer | None = None  # the parcels in the file's own system
    parcels: list[ParcelRow] = field(default_factory=list)
    offer: OfferedOrder | None = None
    areas: QgsVectorLayer | None = None  # the measured parcels, in `final_crs`
    land_uses: QgsVectorLayer | None = None  # in `final_crs`
    statement_parameters: dict[str, Any] = field(default_factory=dict)  # for `parcelstatement`

    neighbours_id: str = ""  # of the project's layer
    neighbours: QgsVectorLayer | None = None  # a copy of its vicinity, in any system
    rest: QgsVectorLayer | None = None  # the unselected parcels in the vicinity, in `final_crs`
    problems: list[ProblemRow] | None = None  # None if nothing is checked
    is_fitting_refused: bool = False  # for every parcel
    shifts: list[ShiftRow] = field(default_factory=list)
    sketch: Sketch = field(default_factory=Sketch)

    error: str = ""
    warnings: list[str] = field(default_factory=list)
    log: list[str] = field(default_factory=list)

    @property
    def is_ready(self) -> bool:
        """Whether there is something to save. A parcel that crosses itself gets a sketch."""
        return bool(self.system and self.parcels) and not self.error

    @property
    def has_neighbours(self) -> bool:
        return bool(self.sketch.neighbours)

    @property
    def changes_datum(self) -> bool:
        """Whether the target is on another datum than the file."""
        return bool(self.crs and self.target and not self.crs.shares_datum(self.target.crs))

    @property
    def final_crs(self) -> Crs | None:
        """The CRS of the statements: the target, or else the file's own."""
        return self.target.crs if self.target else self.crs
