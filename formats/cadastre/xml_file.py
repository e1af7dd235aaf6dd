"""Reading the cadastral XML file, as schema 0.7 allows it and as the program Digitals writes it."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...geodesy.cancelling import checked
from ...geodesy.errors import GeodesyError, Message
from ..areas import unit_in
from .chaining import middle
from .flaws import Flaw, FlawError, FlawKind, no_boundary_error, no_lines_error
from .records import Chain, ExchangeFile, Figure, Neighbour, Parcel, StatedSystem
from .values import add_area, cadastral_number, check_number, in_latin, set_code, set_purpose
from .xml_audit import audit, line_ids
from .xml_network import Network
from .xml_tree import Node, parse

_INFO = "UkrainianCadastralExchangeFile/InfoPart"
_QUARTERS = "CadastralQuarters/CadastralQuarterInfo"
_REGION_CODE = re.compile(r"(?:[MМ][CСS][KК]\W{0,3})?([0-9]{1,2})", re.IGNORECASE)


def read_xml(content: str, is_audited: bool = False) -> ExchangeFile:
    """Read the text of a cadastral XML file. `is_audited` checks all its lines and points too."""
    document = parse(content, keeps_all_lines=is_audited)
    metric = next(iter(document.all(f"{_INFO}/MetricInfo")), None)
    if metric is None:
        raise GeodesyError("This is not a cadastral exchange file: it has no InfoPart/MetricInfo.")
    network = Network(metric)
    cadastral_zones = document.all(f"{_INFO}/CadastralZoneInfo")
    parcels = [
        parcel
        for zone in cadastral_zones
        for parcel in checked(_parcels(network, zone, is_audited))
    ]
    zones = [
        Parcel("", _figure(network, [zone]))
        for zone in document.all(f"{_INFO}/TerritorialZoneInfo")
    ]
    if not parcels and not zones:
        zones = [outline for zone in cadastral_zones for outline in _outlines(network, zone)]
    system = _stated_system(metric)._replace(region=_region(cadastral_zones))
    file = ExchangeFile(system, network.points, parcels, zones)
    if is_audited:
        file.audit = audit(network, metric, line_ids(document), system.family == "WGS84")
    return file


def _stated_system(metric: Node) -> StatedSystem:
    families = [family for node in metric.all("CoordinateSystem") for family in node.children]
    if not families:
        return StatedSystem()
    family = families[0]
    if family.children:
        return StatedSystem(family.name, family.children[0].name)
    if family.name == "SC63":
        return StatedSystem(family.name, in_latin(family.text.strip()[:1]))
    # Only a system's name is taken from the free text, since the rest may be personal.
    name = re.search(r"(?:[MМУU]?[CСS][KК]\W{0,3}\d{2,4}(?!\d)\W{0,3})+", family.text.upper())
    detail = name[0].strip(" ,(") if name else ""
    return StatedSystem(family.name, detail, has_text=bool(family.text.strip()))


def _region(zones: list[Node]) -> str:
    """Return the region's code that the quarters' MSK give; empty if they give none, or several."""
    texts = (node.text.strip() for zone in zones for node in zone.all(f"{_QUARTERS}/MSK"))
    codes = {code[1].zfill(2) for text in texts if (code := _REGION_CODE.fullmatch(text))}
    codes.discard("00")  # a form's default
    return codes.pop() if len(codes) == 1 else ""


def _number_parts(zone: Node) -> list[str]:
    return [zone.value("KOATUU"), zone.value("CadastralZoneNumber")]


def _parcels(network: Network, zone: Node, is_audited: bool) -> Iterator[Parcel]:
    for quarter in zone.all(_QUARTERS):
        quarter_number = [*_number_parts(zone), quarter.value("CadastralQuarterNumber")]
        for node in quarter.all("Parcels/ParcelInfo"):
            number = cadastral_number(*quarter_number, node.value("ParcelMetricInfo/ParcelID"))
            parcel = Parcel(number, _figure(network, node.all("ParcelMetricInfo")))
            check_number(parcel)
            purpose = node.value("CategoryPurposeInfo/Purpose")
            set_purpose(parcel, purpose, node.value("CategoryPurposeInfo/Category"))
            for use in node.all("LandsParcel/LandParcelInfo"):
                figure = _figure(network, use.all("MetricInfo"), use.value("LandCode"))
                parcel.land_uses.append(figure)
            for restriction in node.all("Restrictions/RestrictionInfo"):
                figure = _figure(network, [restriction], restriction.value("RestrictionCode"))
                parcel.restrictions.append(figure)
            for unit in node.all("AdjacentUnits/AdjacentUnitInfo"):
                parcel.neighbours.append(_neighbour(network, unit))
            if is_audited:
                parcel.line_ids = frozenset(line_ids(node))
            yield parcel


def _outlines(network: Network, zone: Node) -> Iterator[Parcel]:
    """Yield the quarters of a cadastral zone that has no parcels, or else the zone itself."""
    drawn = [quarter for quarter in zone.all(_QUARTERS) if quarter.all("Externals")]
    for node in drawn or ([zone] if zone.all("Externals") else []):
        number = cadastral_number(*_number_parts(zone), node.value("CadastralQuarterNumber"))
        yield Parcel(number, _figure(network, [node]))


def _figure(network: Network, nodes: list[Node], code: str = "") -> Figure:
    """Return the figure in the elements that hold Area and Externals: one, or none if it is missing."""

    def children(*paths: str) -> list[Node]:
        return [child for node in nodes for path in paths for child in node.all(path)]

    figure = Figure()
    set_code(figure, code)
    for area in sorted(children("Area"), key=_area_priority):
        add_area(figure, area.value("Size"), unit_in(area.value("MeasurementUnit")))
    # Programs write an empty Internals/Boundary where there is no hole.
    inner = children("Externals/Internals/Boundary", "Internals/Boundary")
    inner = [boundary for boundary in inner if boundary.all("Lines/Line")]
    try:
        contours = network.rings(children("Externals/Boundary"), figure.issues)
        if not contours:
            raise no_boundary_error()
        figure.holes = network.rings(inner, figure.issues)
        figure.contours = contours
    except FlawError as error:
        figure.issues.append(error.flaw)
    return figure


def _area_priority(area: Node) -> int:
    """Return a sort key: the documents' area first, then one with no method, then computed ones."""
    if area.all("DeterminationMethod/DocExch"):
        return 0
    return 2 if any(method.children for method in area.all("DeterminationMethod")) else 1


def _neighbour(network: Network, unit: Node) -> Neighbour:
    number = cadastral_number(unit.value("CadastralNumber"))
    # Ten digits alone may be a tax number.
    neighbour = Neighbour(number if re.fullmatch(r"\d{10}(:\d+){3}", number) else "")
    try:
        for boundary in unit.all("AdjacentBoundary"):
            neighbour.lines += network.chains(boundary, neighbour.issues)
        if not neighbour.lines:
            raise no_lines_error()
    except FlawError as error:
        neighbour.lines = []
        neighbour.issues.append(error.flaw)
    for conflict in unit.all("Conflict"):
        neighbour.disputes += _disputes(network, conflict)
    neighbour.issues += map(_dispute, neighbour.disputes)
    return neighbour


def _disputes(network: Network, conflict: Node) -> list[Chain]:
    """Return the stretches that are marked as disputed. An empty mark gives none."""
    if not conflict.all("Lines/Line") and conflict.text.strip().lower() not in ("true", "1"):
        return []
    try:
        return network.chains(conflict, []) or [[]]
    except FlawError:
        return [[]]


def _dispute(stretch: Chain) -> Flaw:
    if not stretch:
        message = Message("The file marks the boundary as disputed (Conflict).")
        return Flaw(FlawKind.DISPUTED, message)
    message = Message(
        "The file marks the boundary from point {first} to point {last} as disputed (Conflict).",
        first=stretch[0].name,
        last=stretch[-1].name,
    )
    subject = frozenset(point.place for point in stretch)  # the parcels on both sides may mark it
    return Flaw(FlawKind.DISPUTED, message, subject=subject, place=middle(stretch))
