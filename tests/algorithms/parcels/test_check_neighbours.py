"""Checking parcels against a register: what is an old copy, and what must not pass for clean."""

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

from support import make_layer, polygon, run

EAST, NORTH = 6_400_000, 5_500_000
K0, K1, K2, K3 = (f"1234500000:00:001:000{last}" for last in range(4))


def points(*corners):
    return [(EAST + x, NORTH + y) for x, y in corners]


def ring(west, south, east, north):
    return points((west, south), (east, south), (east, north), (west, north))


def box(*sides):
    return polygon(ring(*sides))


def text(corners):
    return ", ".join(f"{x} {y}" for x, y in corners)


LEFT, RIGHT, FAR = box(0, 0, 20, 50), box(20, 0, 40, 50), box(200, 0, 220, 50)


def layer(*shapes, kind="Polygon", **fields):
    return make_layer(kind, 5564, shapes, **fields)


def first_of(parcels):
    QgsProject.instance().addMapLayer(parcels).selectByIds([1])
    return QgsProcessingFeatureSourceDefinition(parcels.id(), True)


def found(parcels, neighbours=None, **parameters):
    rows = run("checkparcels", parcels, NEIGHBOURS=neighbours, **parameters).rows
    return [(row["kind"], row["severity"]) for row in rows]


@pytest.mark.parametrize("name", ["1", K0, "Owner"])
def test_name_in_common_hides_no_parcel_inside_another(name):
    register = layer(box(0, 0, 100, 100), name=[name])
    assert found(layer(box(5, 5, 15, 15), name=[name]), register) == [("overlap", "error")]


@pytest.mark.parametrize("own", [LEFT, box(0.1, 0, 20, 50), box(2, 0, 20, 50)])
def test_parcel_of_another_number_is_no_copy(own):
    parcels = layer(own, cadnum=[K1], owner=["Owner"])
    register = layer(LEFT, cadnum=[K2], owner=["Owner"])
    by_owner = {"NAME_FIELD": "owner", "NEIGHBOUR_FIELD": "owner"}
    assert found(parcels, register, **by_owner) == [("overlap", "error")]


@pytest.mark.parametrize(
    ("own", "number", "is_warned_of"),
    [
        (LEFT, K1, False),
        (box(0.1, 0, 20, 50), K1, False),
        (LEFT, "", True),
        (box(1, 1, 2, 2), K1, True),
    ],
)
def test_replacement_is_warned_of_unless_number_and_outline_agree(own, number, is_warned_of):
    parcels = layer(own, cadnum=[number], owner=["Owner"])
    problems = found(parcels, layer(LEFT, cadnum=[K1]), NAME_FIELD="owner")
    assert problems == [("replaces", "warning")] * is_warned_of


def test_unselected_draft_does_not_switch_a_neighbour_off(tmp_path):
    parcels = first_of(layer(box(0, 0, 25, 50), box(30, 0, 40, 50), cadnum=[K1, K2]))
    register = layer(RIGHT, cadnum=[K2])
    row = run("checkparcels", parcels, NEIGHBOURS=register).row
    assert (row["kind"], row["other"], row["area"]) == ("overlap", K2, pytest.approx(250))
    stated = run("parcelstatement", parcels, NEIGHBOURS=register, PDF=str(tmp_path / "a.pdf"))
    assert f"{K1} and {K2} (250.00 m²" in stated.warnings
    fitted = run("fitparcel", parcels, NEIGHBOURS=register)
    assert f"overlaps its registered one. Features: 1 ({K2})" in fitted.warnings


@pytest.mark.parametrize("field", ["cadnum", "parcel"])  # a catalogue's names are in the second
def test_parcel_that_holds_the_registered_one_of_its_number_overlaps_it(field):
    parcels = layer(box(0, 0, 100, 100), **{field: [K1]})
    assert found(parcels, layer(LEFT, cadnum=[K1])) == [("overlap", "error")]


@pytest.mark.parametrize("field", ["cadnum", "parcel"])
def test_parcel_that_fills_what_a_neighbour_gives_up_is_no_share(field, tmp_path):
    parcels = layer(box(0, 0, 10, 50), box(10, 0, 20, 50), **{field: [K1, K3]})
    register = layer(LEFT, cadnum=[K1])
    stated = run("parcelstatement", parcels, NEIGHBOURS=register, PDF=str(tmp_path / "a.pdf"))
    assert "(500.00 m²" in stated.warnings


def test_merged_parcel_replaces_its_parents():
    register = layer(LEFT, RIGHT, cadnum=[K1, K2])
    assert found(run("mergeparcels", register).layer, register) == []
    larger = layer(box(0, 0, 45, 50), parents=[f"{K1}; {K2}"])
    assert found(larger, register) == [("replaces", "warning")] * 2
    beside = layer(LEFT, RIGHT, box(40, 0, 44, 50), cadnum=[K1, K2, K3])
    assert ("overlap", "error") in found(larger, beside)


@pytest.mark.parametrize(
    "shapes", [(LEFT, RIGHT), (box(0, 0, 40, 25), box(0, 25, 40, 50))], ids=["beside", "above"]
)
def test_parts_of_a_merged_parcel_replace_its_parents(shapes):
    register = layer(*shapes, cadnum=[K1, K2])
    parts = run("divideparcel", run("mergeparcels", register).layer, COUNT=3).layer
    assert found(parts, register) == []
    assert ("overlap", "error") in found(parts, layer(*shapes, cadnum=[K1, K3]))


def test_parts_of_a_parcel_that_was_surveyed_anew():
    parts = run("divideparcel", layer(box(-0.5, 0, 20, 50), cadnum=[K1]), COUNT=2).layer
    assert found(parts, layer(LEFT, RIGHT, cadnum=[K1, K2])) == [("replaces", "warning")] * 2


def test_layer_as_its_own_neighbours():
    parcels = layer(box(0, 0, 100, 100), box(95, 5, 101, 50))
    assert found(parcels, parcels) == [("overlap", "error")]


@pytest.mark.parametrize(("east", "is_warned_of"), [(200, False), (9000, True)])
def test_register_that_is_nowhere_near(east, is_warned_of):
    outcome = run("checkparcels", layer(LEFT), NEIGHBOURS=layer(box(east, 0, east + 20, 50)))
    assert "Neighbours compared: 0." in outcome.log
    assert ("no overlap is ruled out" in outcome.warnings) == is_warned_of


def test_unselected_line_that_is_not_closed():
    own, other = ring(0, 0, 25, 50), ring(20, 0, 40, 50)
    lines = (f"LineString({text(corners)})" for corners in ([*own, own[0]], other))
    assert found(first_of(layer(*lines, kind="LineString"))) == [("invalid", "warning")]


def test_neighbour_whose_contours_overlap():
    rings = (ring(0, 0, 100, 100), ring(2, 2, 20, 50))
    doubled = f"MultiPolygon({', '.join(f'(({text([*one, one[0]])}))' for one in rings)})"
    register = layer(doubled, kind="MultiPolygon")
    assert ("invalid", "warning") in found(layer(box(5, 5, 15, 15)), register)


@pytest.mark.parametrize("other", [RIGHT, FAR])
def test_number_that_the_register_has_elsewhere(other):
    register = layer(other, cadnum=[K1], owner=["Owner"])
    problems = found(layer(LEFT, cadnum=[K1]), register, NEIGHBOUR_FIELD="owner")
    assert problems == [("repeated_number", "error")]


@pytest.mark.parametrize("parameter", ["LAND_USES", "RESTRICTIONS"])
def test_part_of_another_number(parameter):
    part = {parameter: layer(box(-20, 0, 20, 50), cadnum=[K3])}
    assert found(layer(LEFT, cadnum=[K1]), **part) == [("other_number", "warning")]


def test_restriction_with_no_number_may_cross_parcels():
    problems = found(layer(LEFT, RIGHT), RESTRICTIONS=layer(box(0, 10, 40, 14)))
    assert problems == [("restriction_outside", "warning")]


def test_spike_with_a_blunt_tip():
    needle = [(20, 20), (35, 20), (35, 20.02), (20, 20.02)]
    parcel = polygon(points((0, 0), (20, 0), *needle, (20, 50), (0, 50)))
    assert found(layer(parcel)) == [("spike", "warning")]


@pytest.mark.parametrize(
    ("recorded", "severity"),
    [("10 соток", ""), ("11 соток", "error"), ("0.1O", "warning"), (0.0, "warning")],
)
def test_recorded_area_is_read_or_warned_of(recorded, severity):
    assert found(layer(LEFT, area_doc=[recorded])) == [("area", severity)] * bool(severity)


@pytest.mark.parametrize(
    "fields",
    [
        {"кадастрова_вартість": [15000.0, 15000.0]},
        {"кадастровий_квартал": [K1[:-5]] * 2, "кадастр": [K1, K2]},
        {"name": [f"{K1}:П1", f"{K1}/2"]},
        {"cadnum": [K0, K0]},
        {"cadnum": ["-", "не присвоєно"]},
    ],
)
def test_what_is_no_cadastral_number_is_no_fault(fields):
    assert found(layer(LEFT, RIGHT, **fields)) == []


def test_own_numberings_that_agree_on_the_shared_side():
    assert found(layer(LEFT, RIGHT, corners=["1; 2; 3; 4", "2; 1; 4; 3"])) == []
