"""The real quarter has no error, and each fault that is planted in it is found once."""

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsMemoryProviderUtils, QgsWkbTypes

from support import coordinates, make_layer, polygon, rows, run

TEMPORARY = "TEMPORARY_OUTPUT"


def shape_of(ring):
    return QgsGeometry.fromWkt(polygon([(point.real, point.imag) for point in ring]))


def point_at(point):
    return QgsGeometry.fromWkt(f"Point({point.real} {point.imag})")


class Table:
    """A layer to edit: its records, and their outer rings as x + iy."""

    def __init__(self, layer):
        self.crs = layer.crs()
        self.fields = layer.fields()
        self.records = rows(layer)
        self.shapes = [feature.geometry() for feature in layer.getFeatures()]

    def ring(self, index):
        """The ring counter-clockwise, or nothing for a shape of several."""
        (shell, *holes), *parts = self.shapes[index].asMultiPolygon()
        points = coordinates(QgsGeometry.fromPolygonXY([shell]).forceRHR())
        return [] if holes or parts else [complex(*point) for point in points[:0:-1]]

    def layer(self):
        kind = QgsWkbTypes.Type.MultiPolygon
        layer = QgsMemoryProviderUtils.createMemoryLayer("edited", self.fields, kind, self.crs)
        for record, shape in zip(self.records, self.shapes):
            feature = QgsFeature(self.fields)
            feature.setAttributes(list(record.values()))
            feature.setGeometry(QgsGeometry.collectGeometry([shape]))
            assert layer.dataProvider().addFeature(feature)
        return layer


class Quarter:
    """The quarter with one parcel and one of its long sides chosen at random."""

    def __init__(self, imported, seed):
        self.parcels, self.uses = map(Table, imported)
        self.restrictions = None
        self.random = np.random.default_rng(seed)
        self.rings = [self.parcels.ring(index) for index in range(len(self.parcels.shapes))]

    def choose(self, sharers):
        """Choose a side that so many other parcels have, and return its ends."""
        sides = [
            (index, at)
            for index, ring in enumerate(self.rings)
            for at in range(len(ring))
            if abs(ring[at] - ring[at - 1]) > 15 and len(self.uses_of(index)) > 1
        ]
        for side in self.random.permutation(sides).tolist():
            self.index, self.at = side
            ring = self.rings[self.index]
            start, end = ring[self.at - 1], ring[self.at]
            middle = point_at((start + end) / 2)
            near = [i for i, shape in enumerate(self.parcels.shapes) if shape.distance(middle) < 4]
            sharing = [i for i in near if {start, end} <= set(self.rings[i])]
            if near == sharing and len(near) == sharers + 1:
                self.record = self.parcels.records[self.index]
                self.numbers = {self.parcels.records[i]["cadnum"] for i in near}
                return start, end
        raise AssertionError("no such side")

    def insert(self, sharers, *offsets):
        """Add corners to a side, at metres along it from its middle + i·metres inwards."""
        start, end = self.choose(sharers)
        points = [(start + end) / 2 + step * (end - start) / abs(end - start) for step in offsets]
        ring = self.rings[self.index]
        self.reshape([*ring[: self.at], *points, *ring[self.at :]])
        return abs(end - start)

    def reshape(self, ring):
        self.parcels.shapes[self.index] = shape_of(ring)

    def uses_of(self, index):
        number = self.parcels.records[index]["cadnum"]
        return [i for i, record in enumerate(self.uses.records) if record["cadnum"] == number]

    def problem(self, with_uses=True):
        outcome = run(
            "checkparcels",
            self.parcels.layer(),
            LAND_USES=self.uses.layer() if with_uses else None,
            RESTRICTIONS=self.restrictions,
        )
        (problem,) = [row for row in outcome.rows if row["kind"] != "system"]
        assert problem["parcel"] in self.numbers
        return problem


@pytest.fixture(scope="module")
def imported(reference_data):
    outcome = run(
        "importcadastralxml", reference_data / "cadastral_quarter.xml", LAND_USES=TEMPORARY
    )
    return outcome.layer, outcome.open("LAND_USES")


@pytest.fixture
def quarter(imported, request):
    return Quarter(imported, seed=list(request.node.name.encode()))


def verdict(problem):
    return problem["kind"], problem["severity"]


def test_only_its_system_is_warned_of(imported):
    outcome = run("checkparcels", imported[0], LAND_USES=imported[1])
    assert verdict(outcome.row) == ("system", "warning")
    assert (outcome.results["ERRORS"], outcome.results["WARNINGS"], outcome.warnings) == (0, 1, "")


def test_overlap(quarter):
    length = quarter.insert(1, -0.5j)
    problem = quarter.problem()
    assert verdict(problem) == ("overlap", "error")
    assert {problem["parcel"], problem["other"]} == quarter.numbers
    assert problem["area"] == pytest.approx(length / 4, abs=1e-4)
    assert problem["width"] == pytest.approx(0.5, abs=0.001)


def test_sliver(quarter):
    quarter.insert(1, -0.006j)
    assert verdict(quarter.problem()) == ("overlap", "warning")


def test_gap(quarter):
    length = quarter.insert(1, 0.2j)
    problem = quarter.problem()
    assert problem["kind"] == "gap"
    assert problem["area"] == pytest.approx(length / 10, abs=1e-4)
    assert problem["width"] == pytest.approx(0.2, abs=0.001)


def test_missing_corner(quarter):
    quarter.insert(1, 1)
    problem = quarter.problem()
    assert verdict(problem) == ("missing_corner", "warning")
    assert problem["other"] == quarter.record["cadnum"]


def test_near_corners(quarter):
    """The end of a common side at the street slides back along that side."""
    while True:
        start, end = quarter.choose(1)
        ring = quarter.rings[quarter.index]
        ahead = ring[(quarter.at + 1) % len(ring)]
        sharing = [own for own in quarter.rings if end in own]
        is_convex = ((ahead - end) / (end - start)).imag > 0
        touching = sum(one.distance(point_at(end)) < 1 for one in quarter.parcels.shapes)
        if is_convex and touching == 2 and not all(ahead in own for own in sharing):
            break
    moved = end + 0.04 * (start - end) / abs(start - end)
    quarter.reshape([moved if point == end else point for point in ring])
    problem = quarter.problem(with_uses=False)
    assert verdict(problem) == ("near_corners", "warning")
    assert problem["width"] == pytest.approx(0.04, abs=1e-6)


def test_crossing(quarter):
    quarter.insert(1, 1 + 1j, -1 + 1j)
    assert verdict(quarter.problem()) == ("crossing", "error")


@pytest.mark.parametrize(("sharers", "tip"), [(0, -3j), (1, 2j), (0, 2j)])
def test_spike(quarter, sharers, tip):
    quarter.insert(sharers, -0.03, tip, 0.03)
    assert quarter.problem()["kind"] == "spike"


@pytest.mark.parametrize(
    ("half", "expected"),
    [(0, ("spike", "error")), (0.005, ("spike", "warning")), (0.05, ("overlap", "error"))],
)
def test_spike_into_a_neighbour(quarter, half, expected):
    quarter.insert(1, -half, -2j, half)
    assert verdict(quarter.problem()) == expected


def test_repeated_corner(quarter):
    quarter.choose(1)
    ring = quarter.rings[quarter.index]
    quarter.reshape([*ring[: quarter.at + 1], *ring[quarter.at :]])
    assert verdict(quarter.problem()) == ("repeated_corner", "warning")


@pytest.mark.parametrize("is_taken", [False, True])
def test_two_names_for_a_corner(quarter, is_taken):
    corner = quarter.choose(1)[0]
    names = quarter.record["corners"].split("; ")
    points = [complex(*point) for point in coordinates(quarter.parcels.shapes[quarter.index])]
    at = points.index(corner)
    names[at] = names[at - 2] if is_taken else "9999"
    quarter.record["corners"] = "; ".join(names)
    quarter.numbers = {
        r["cadnum"] for r, o in zip(quarter.parcels.records, quarter.rings) if corner in o
    }
    assert verdict(quarter.problem()) == ("two_names", "warning")


def test_one_name_for_two_corners(quarter):
    quarter.choose(1)
    old, _, new, *_ = quarter.record["corners"].split("; ")
    for record in quarter.parcels.records:
        names = record["corners"].split("; ")
        record["corners"] = "; ".join(new if name == old else name for name in names)
        if {old, new} & set(names):
            quarter.numbers.add(record["cadnum"])
    assert verdict(quarter.problem()) == ("repeated_name", "warning")


def test_recorded_area(quarter):
    quarter.choose(1)
    quarter.record["area_doc"] += 0.0010
    problem = quarter.problem()
    assert verdict(problem) == ("area", "error")
    assert problem["area"] == pytest.approx(10, abs=0.5)


@pytest.mark.parametrize("kind", ["repeated_number", "malformed_number"])
def test_cadastral_number(quarter, kind):
    quarter.choose(1)
    taken = quarter.parcels.records[quarter.index - 50]["cadnum"]
    number = taken if kind == "repeated_number" else taken[:-1]
    for use in quarter.uses_of(quarter.index):
        quarter.uses.records[use]["cadnum"] = number
    quarter.record["cadnum"] = number
    quarter.numbers = {number}
    assert verdict(quarter.problem()) == (kind, "error")


def test_parcel_entered_twice(quarter):
    quarter.choose(1)
    quarter.parcels.records.append(quarter.record)
    quarter.parcels.shapes.append(quarter.parcels.shapes[quarter.index])
    assert verdict(quarter.problem(with_uses=False)) == ("overlap", "error")


def test_lost_land_use(quarter):
    quarter.choose(1)
    use = quarter.uses_of(quarter.index)[0]
    del quarter.uses.shapes[use]
    lost = quarter.uses.records.pop(use)
    problem = quarter.problem()
    assert verdict(problem) == ("uncovered", "error")
    assert problem["area"] == pytest.approx(lost["area_doc"] * 10_000, abs=1)


def test_land_use_entered_twice(quarter):
    quarter.choose(1)
    use = quarter.uses_of(quarter.index)[0]
    quarter.uses.records.append(quarter.uses.records[use])
    quarter.uses.shapes.append(quarter.uses.shapes[use])
    assert verdict(quarter.problem()) == ("land_use_overlap", "error")


def test_land_use_that_reaches_out(quarter):
    start, end = quarter.choose(1)
    tip = (start + end) / 2 - 1j * (end - start) / abs(end - start)
    quarter.uses.records.append(quarter.uses.records[quarter.uses_of(quarter.index)[0]])
    quarter.uses.shapes.append(shape_of([start, tip, end]))
    problem = quarter.problem()
    assert verdict(problem) == ("land_use_outside", "error")
    assert problem["area"] == pytest.approx(abs(end - start) / 2, abs=1e-4)


def test_recorded_area_of_a_land_use(quarter):
    quarter.choose(1)
    quarter.uses.records[quarter.uses_of(quarter.index)[0]]["area_doc"] += 0.0010
    assert verdict(quarter.problem()) == ("land_use_area", "error")


@pytest.mark.parametrize("is_numbered", [False, True])
def test_restriction_that_reaches_out(quarter, is_numbered):
    start, end = quarter.choose(1)
    inwards = 1j * (end - start) / abs(end - start)
    middle = (start + end) / 2
    ring = [middle + inwards * step for step in (-0.5 - 1j, 1.5 - 1j, 1.5 + 1j, -0.5 + 1j)]
    fields = {"cadnum": [quarter.record["cadnum"]]} if is_numbered else {}
    quarter.restrictions = make_layer("Polygon", quarter.parcels.crs, [shape_of(ring)], **fields)
    problem = quarter.problem()
    assert verdict(problem) == ("restriction_outside", "error" if is_numbered else "warning")
    assert (problem["parcel"], problem["area"]) == (quarter.record["cadnum"], pytest.approx(1))
