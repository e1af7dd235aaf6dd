"""What the user chooses of a file, and what is found in it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from qgis.core import QgsRectangle, QgsVectorLayer

from ....formats.catalogue import Layout, RowRole
from ....toolkit.crs import Crs, KnownSystem, System

LOCAL = "local"  # in place of a system's definition


@dataclass(frozen=True)
class Choices:
    """A system is given by its definition. Whatever is left empty is found from the file."""

    path: str
    system: str = ""
    last_system: str = ""  # taken if it fits
    target: str = ""  # empty for the file's own
    field_path: str = ""  # a transformation field, for a target on another datum
    point_error: float | None = None
    layout: Layout | None = None
    trusted: bool = False
    # The importer's AXES, SEPARATOR, ENCODING and SHEET.
    reading: dict[str, Any] = field(default_factory=dict)


class FileRow(NamedTuple):
    line: int
    cells: list[str]
    role: RowRole | None = None  # None if the file could not be read
    warning: str = ""
    name: str = ""  # this and the next are a point's
    place: tuple[float, float] | None = None  # north and east


class FileTable(NamedTuple):
    """A file as the window's table shows it."""

    rows: list[FileRow]
    layout: Layout
    has_columns: bool  # whether the user can give them other roles
    middle: tuple[float, float] | None  # north and east


class Offer(NamedTuple):
    """A system in a list."""

    system: KnownSystem
    fits: bool
    region: str = ""  # where the parcel would then lie

    @property
    def label(self) -> str:
        """A regional system's name has the region already."""
        name = self.system.crs.name
        is_regional = self.system.family == System.UCS_REGIONAL
        return f"{name} — {self.region}" if self.region and not is_regional else name


class ParcelRow(NamedTuple):
    """Areas are m²."""

    name: str
    plane: float | None
    ellipsoidal: float | None
    recorded: float | None
    departs: bool  # from the recorded area, as the importer judges it in the file's own system
    note: str
    # In the layer that is drawn.
    drawn_id: int
    box: QgsRectangle

    @property
    def key(self) -> str:
        """What tells it from the others, however the file is read again."""
        return f"{self.drawn_id}: {self.name}"

    @property
    def difference(self) -> float | None:
        """The plane area less the recorded one."""
        return None if self.plane is None or self.recorded is None else self.plane - self.recorded


@dataclass
class Examination:
    """It is filled step by step, and holds what was found before any `fault`."""

    rows: list[FileRow] = field(default_factory=list)
    layout: Layout = field(default_factory=dict)
    has_columns: bool = False

    systems: list[Offer] = field(default_factory=list)  # those that fit come first
    system: str = ""  # empty until the user chooses among several that fit
    crs: Crs | None = None
    whereabouts: str = ""
    targets: list[Offer] = field(default_factory=list)
    target: KnownSystem | None = None

    drawn: QgsVectorLayer | None = None  # the parcels in the file's own system
    parcels: list[ParcelRow] = field(default_factory=list)
    # In the target system.
    areas: QgsVectorLayer | None = None
    land_uses: QgsVectorLayer | None = None
    # What the steps have settled for `parcelstatement`.
    for_statement: dict[str, Any] = field(default_factory=dict)

    fault: str = ""
    warnings: list[str] = field(default_factory=list)
    log: list[str] = field(default_factory=list)

    @property
    def is_ready(self) -> bool:
        """Whether there is something to save. A parcel that crosses itself gets a sketch."""
        return bool(self.system and self.parcels) and not self.fault

    @property
    def changes_datum(self) -> bool:
        return bool(self.crs and self.target and not self.crs.shares_datum(self.target.crs))

    @property
    def final_crs(self) -> Crs | None:
        return self.target.crs if self.target else self.crs
