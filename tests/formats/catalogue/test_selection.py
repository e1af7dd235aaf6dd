"""Choosing and ordering a catalogue's points, where the window's files do not reach."""

import numpy as np

from spheroid.formats.catalogue import Candidates, Catalogue, Selection, find_parcels

CORNERS = [(0, 0), (40, 0), (40, 50), (0, 50)]


def selection_of(points, lines=None, **members):
    catalogue = Catalogue(**members)
    for index, point in enumerate(points):
        catalogue.add_point(lines[index] if lines else index + 1, "", *point, height=np.nan)
    find_parcels(catalogue, for_shapes=True)
    return Selection.initial(Candidates(catalogue))


def texts(messages):
    return [message.render() for message in messages]


def test_points_that_share_a_line_are_told_apart():
    selection = selection_of(CORNERS, lines=[1, 2, 1, 2]).ticked([2], False)
    catalogue = selection.applied.catalogue
    assert list(zip(catalogue.north, catalogue.east)) == [(0, 0), (40, 0), (0, 50)]


def test_nameless_points_are_logged_by_their_lines():
    selection = selection_of(CORNERS).moved([3], before=1)
    assert texts(selection.applied.catalogue.log) == [
        "The corners are not in the file's order, but in that of lines 1, 4, 2, 3."
    ]


def test_arc_keeps_its_shape_when_the_ring_is_turned_round():
    selection = selection_of(CORNERS, bulges={1: 0.5}).with_rings([[0, 3, 2, 1]], is_guess=False)
    catalogue = selection.applied.catalogue
    assert (catalogue.bulges, catalogue.issues) == ({2: -0.5}, [])


def test_arc_that_loses_an_end_is_warned_of():
    catalogue = selection_of(CORNERS, bulges={1: 0.5, 3: 0.2}).ticked([2], False).applied.catalogue
    assert catalogue.bulges == {2: 0.2}
    assert [issue.lines for issue in catalogue.issues] == [[2]]


def test_row_that_may_be_a_point_is_still_suspect():
    selection = selection_of(CORNERS, suspect_lines=[9]).ticked([0], False)
    assert selection.applied.catalogue.suspect_lines == [9]


def test_any_changes_keep_each_ticked_point_once_and_in_its_parcel():
    random = np.random.default_rng(26)
    points = [(index, index * index) for index in range(18)]
    selection = selection_of(points, parcel_labels={0: "a", 6: "b", 12: "c"})
    for _ in range(200):
        some = random.choice(18, random.integers(1, 5), replace=False)
        flag = bool(random.integers(2))
        changes = [
            selection.ticked(some, flag),
            selection.stepped(some, is_forward=flag),
            selection.moved(some, before=int(random.integers(18)) if flag else None),
        ]
        selection = changes[random.integers(3)]
        catalogue = selection.applied.catalogue
        assert sorted(catalogue.north) == np.flatnonzero(selection.is_ticked).tolist()
        assert catalogue.parcel_names() == ["abc"[north // 6] for north in catalogue.north]
        assert catalogue.north == [at for at in selection.order if selection.is_ticked[at]]


def test_codes_that_differ_in_case_or_look_alike_letters_are_one():
    catalogue = Catalogue()
    for index, code in enumerate(["mezha", "MEZHA", "\u041cEZH\u0410", "MEZHA", "LEP"]):
        catalogue.add_point(index + 1, "", index, index * index, np.nan, code)
    find_parcels(catalogue, for_shapes=True)
    assert Candidates(catalogue).by_code == {"MEZHA": [0, 1, 2, 3], "LEP": [4]}
