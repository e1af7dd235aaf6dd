import re
import shutil
import subprocess

import pytest
from pytest import approx

from support import CASES, ROOT, coordinates, refused, rows, run

XML = (ROOT / "examples" / "cadastre.xml").read_text("utf-8")


def test_example_xml_is_valid(reference_data):
    if not shutil.which("xmllint"):
        pytest.skip("xmllint is not installed")
    schema = reference_data / "cadastral_exchange_0.7.xsd"
    subprocess.run(
        ["xmllint", "--noout", "--schema", schema, ROOT / "examples" / "cadastre.xml"], check=True
    )


@pytest.mark.parametrize("encoding", ["UTF-8", "windows-1251", "UTF-16"])
def test_cadastral_xml(encoding, file):
    path = file(XML.replace("UTF-8", encoding).replace(".00<", ",00<"), encoding)
    outcome = run("importcadastralxml", path, POINTS="TEMPORARY_OUTPUT")
    row = outcome.row
    assert row.pop("corner_xy").startswith("(н1 5582000 3334000; н2 5582100 3334000; ")
    assert row == {
        "cadnum": "0000000000:01:002:0003",
        "area_doc": 0.98,
        "xml_note": None,
        "corners": "н1; н2; н3; н4; н5; н6; н7",
        "purpose": "01.01",
        "category": "100",
    }
    assert (outcome.layer.crs().authid(), outcome.geometries[0].area()) == ("EPSG:7827", 9800)
    first = rows(outcome.open("POINTS"))[0]
    assert (first["point"], first["x_north"], first["err_y"], first["height"]) == (
        "н1",
        5_582_000,
        0.06,
        None,
    )
    assert "Прізвище" not in outcome.log + outcome.warnings


@pytest.mark.parametrize(
    ("system", "prefix", "code"),
    [
        ("<USC2000/>", "6", 5564),
        ("<SC42/>", "6", 28406),
        ("<SC42_3/>", "10", 2526),
        ("<Local>МСК-32</Local>", "", 9821),
        ("<SC63><C/></SC63>", "", 3350),
        ("<SC63><C/></SC63>", "1", 3351),
        ("<SC63><C/></SC63>", "2", 3352),
    ],
)
def test_system_is_found_from_the_file(system, prefix, code, file):
    text = (
        XML.replace("<SC63><X/></SC63>", system)
        .replace("<Y>3", f"<Y>{prefix}")
        .replace("га<", "кв.м<")
    )
    outcome = run("importcadastralxml", file(text))
    assert (outcome.layer.crs().authid(), outcome.row["area_doc"]) == (f"EPSG:{code}", 0.000098)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("<X/></SC63>", "<P/></SC63>", "Enter the coordinate system"),
        ("<!-- A", '<!DOCTYPE a [<!ENTITY b "c">]><!-- A', "DTD"),
        ("</InfoPart>", "", "not well-formed"),
    ],
)
def test_errors_of_the_whole_file_are_named(old, new, words, file):
    message = refused("importcadastralxml", file(XML.replace(old, new)))
    assert words in message
    assert "Прізвище" not in message


def test_xml_that_departs_from_its_recorded_area(file):
    outcome = run("importcadastralxml", file(XML.replace("0.98", "0.99")))
    assert "0.9800 ha, but 0.9900 ha" in outcome.row["xml_note"]
    assert outcome.row["xml_note"] in outcome.warnings


LAYERS = dict.fromkeys(("POINTS", "LAND_USES", "RESTRICTIONS", "NEIGHBOURS"), "TEMPORARY_OUTPUT")
TWO_PARCELS = (CASES / "area_without_unit.xml").read_text("utf-8")
IN4 = (CASES / "parcel.in4").read_text("cp1251")


def shapes(layer):
    return [feature.geometry() for feature in layer.getFeatures()]


def everything(outcome):
    layers = (outcome.open(name) for name in ("OUTPUT", *LAYERS))
    return repr([outcome.log, outcome.warnings, *map(rows, layers)])


@pytest.mark.parametrize(
    ("name", "areas", "recorded"),
    [
        ("area_without_unit.xml", [2000, 1500], [0.2, 0.15]),
        ("ring_touches_itself.xml", [1850], [0.185]),
        ("two_contours.xml", [14_800], [1.48]),
        ("zero_ends.xml", [9800], [0.98]),
        ("exponent.xml", [9800], [0.98]),
        ("height_nan.xml", [9800], [0.98]),
        ("part_of_closed_line.xml", [9800], [0.98]),
        ("territorial_zone.xml", [2000], [None]),
        ("parcel.in4", [2000], [0.2]),
    ],
)
def test_cases(name, areas, recorded):
    outcome = run("importcadastralxml", CASES / name)
    assert [shape.area() for shape in outcome.geometries] == areas
    assert all(shape.isGeosValid() for shape in outcome.geometries)
    assert (outcome.column("area_doc"), outcome.warnings) == (recorded, "")
    assert outcome.layer.crs().authid() == "EPSG:7827"


@pytest.mark.parametrize("name", ["koatuu_apart.xml", "parcel.in4"])
def test_cadastral_number_is_joined(name):
    assert run("importcadastralxml", CASES / name).row["cadnum"] == "1234500000:01:002:0003"


def test_the_documents_area_is_the_recorded_one():
    row = run("importcadastralxml", CASES / "two_areas.xml").row
    assert row["area_doc"] == 1.2
    assert "encloses 0.9800 ha" in row["xml_note"]


@pytest.mark.parametrize(("name", "count"), [("OUTPUT", 113), ("LAND_USES", 410)])
def test_real_quarter_has_the_areas_that_it_states(reference_data, name, count):
    quarter = run("importcadastralxml", reference_data / "cadastral_quarter.xml", **LAYERS)
    assert quarter.warnings == ""
    measured = run("parcelarea", quarter.open(name))
    differences = [row["area_grid"] - row["area_doc"] * 10_000 for row in measured.rows]
    assert differences == approx([0] * count, abs=0.5)


def test_real_quarter_goes_through_to_its_statements(reference_data, tmp_path):
    quarter = run("importcadastralxml", reference_data / "cadastral_quarter.xml", **LAYERS)
    measured = run("parcelarea", quarter.layer).layer
    run("parcelstatement", measured, NAME_FIELD="cadnum", REPORT=tmp_path / "s.html")
    assert (tmp_path / "s.html").read_text("utf-8").count("Area on the ellipsoid") == 113


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("<Line><ULID>6</ULID></Line>", "", "broken at point"),
        ("<Line><ULID>6</ULID>", "<Line><ULID>66</ULID>", "Line 66 is missing"),
        ("<UIDP>5<", "<UIDP>55<", "Point 5 of line 5 is missing"),
        ("<PN>5</PN><X>", "<PN>5</PN><X>Прізвище", "At point 5, X is not a number"),
        ("<UIDP>6<", "<UIDP>5<", "Point 5 is given twice"),
        ("<X>5571050.00</X><Y>3342070.00", "<X>5571050.00</X><Y>342070.00", "no zone prefix"),
    ],
)
def test_error_in_one_parcel_leaves_the_other(old, new, words, file):
    outcome = run("importcadastralxml", file(TWO_PARCELS.replace(old, new)), **LAYERS)
    sound, damaged = outcome.rows
    assert (sound["xml_note"], outcome.geometries[0].area()) == (None, 2000)
    assert outcome.geometries[1].isNull()
    assert words in damaged["xml_note"]
    assert damaged["xml_note"] in outcome.warnings
    assert "Прізвище" not in everything(outcome)


def test_only_parcel_keeps_its_row(file):
    outcome = run("importcadastralxml", file(XML.replace("<Line><ULID>3</ULID></Line>", "")))
    assert (outcome.row["area_doc"], outcome.geometries[0].isNull()) == (0.98, True)
    assert "broken at point н4" in outcome.warnings


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("<MX>0.05", "<MX>Прізвище", "MX is not a number"),
        ("<Size>0.9800", "<Size>Прізвище", "recorded area is not a number"),
        ("<MeasurementUnit>га</MeasurementUnit><Size>0.9800", "<Size>77", "77, has no unit"),
        ("<ULID>3</ULID></Line>", "<ULID>3</ULID><FP>7</FP><TP>4</TP></Line>", "are not on it"),
        ("<LandCode>001.01", "<LandCode>Прізвище", "code is not a number"),
        (
            "<AdjacentBoundary><Lines><Line><ULID>1",
            "<AdjacentBoundary><Lines><Line><ULID>9",
            "Line 9",
        ),
        ("<ParcelID>0003", "<ParcelID>Прізвище", "cadastral number does not have"),
    ],
)
def test_error_in_an_optional_element_is_a_warning(old, new, words, file):
    outcome = run("importcadastralxml", file(XML.replace(old, new, 1)), **LAYERS)
    assert outcome.geometries[0].area() == 9800
    assert words in outcome.row["xml_note"]
    assert "Прізвище" not in everything(outcome)


@pytest.mark.parametrize(
    ("old", "new", "encoding"),
    [
        ("", "", "cp1251"),  # still declared as UTF-8
        ("<?xml", "\n  <?xml", "utf-8"),
        ("<CompanyName>-", "<CompanyName>Межа & Ко\x01", "utf-8"),
        ("<SC63><X/></SC63>", "<SC63>Х</SC63>", "utf-8"),
        ("<M/>", "<Other>метри</Other>", "utf-8"),
        ("<Baltic77/>", "<EVRS/>", "utf-8"),
        ("<UkrainianCadastralExchangeFile>", '<UkrainianCadastralExchangeFile xmlns="a">', "utf-8"),
    ],
)
def test_departures_from_the_schema_that_do_no_harm(old, new, encoding, file):
    outcome = run("importcadastralxml", file(XML.replace(old, new), encoding))
    assert (outcome.row["corners"][:6], outcome.warnings) == ("н1; н2", "")


def boundary(*lines):
    listed = "".join(f"<Line><ULID>{line}</ULID></Line>" for line in lines)
    return f"<Boundary><Lines>{listed}</Lines></Boundary>"


def test_land_uses_restrictions_and_neighbours(file):
    neighbour = "<AdjacentUnitInfo><CadastralNumber>0000000000:01:002:0004</CadastralNumber>"
    text = XML.replace("<AdjacentUnitInfo>", neighbour)
    outcome = run("importcadastralxml", file(text), **LAYERS)
    uses, limits, lines = (outcome.open(n) for n in ("LAND_USES", "RESTRICTIONS", "NEIGHBOURS"))
    own = "0000000000:01:002:0003"
    listed = [
        (r["cadnum"], r["code"], r.get("area_doc")) for n in (uses, limits, lines) for r in rows(n)
    ]
    assert listed == [(own, "001.01", 0.98), (own, "07.02", None), (own, own[:-1] + "4", None)]
    assert (shapes(uses)[0].area(), shapes(limits)[0].area()) == (9800, 1000)
    assert coordinates(shapes(lines)[0]).tolist() == [
        [3_334_000, 5_582_000],
        [3_334_000, 5_582_100],
    ]
    assert not re.search("Прізвище|000777", everything(outcome))


@pytest.mark.parametrize(
    ("externals", "area", "words"),
    [
        (boundary(1, 2, 3, 4) + boundary(3, 5, 6, 7), 3500, "0.3500 ha"),  # they share a side
        (boundary(4, 2, 1, 3), 2000, None),
        (boundary(4, 3, 2, 1), 2000, None),
        (f"{boundary(1, 2, 5, 6, 7, 4)}<Internals>{boundary(3, 5, 6, 7)}</Internals>", 2000, None),
    ],
)
def test_lines_in_any_order_and_rings_that_share_sides(externals, area, words, file):
    text = re.sub(
        "<Externals>.*?</Externals>", f"<Externals>{externals}</Externals>", TWO_PARCELS, count=1
    )
    outcome = run("importcadastralxml", file(text))
    shape, note = outcome.geometries[0], outcome.rows[0]["xml_note"]
    assert (shape.area(), shape.isGeosValid()) == (area, True)
    assert words in note if words else note is None


@pytest.mark.parametrize(("first", "last"), [(1, 2), (2, 1)])
def test_way_round_a_closed_line_is_the_one_that_closes_the_ring(first, last, file):
    text = (CASES / "part_of_closed_line.xml").read_text("utf-8")
    text = text.replace("<FP>1</FP><TP>2</TP>", f"<FP>{first}</FP><TP>{last}</TP>")
    assert run("importcadastralxml", file(text)).geometries[0].area() == 9800


def test_region_is_suggested_where_ucs_2000_has_no_prefix(file):
    text = XML.replace("<SC63><X/></SC63>", "<USC2000/>").replace("<Y>3", "<Y>")
    message = refused("importcadastralxml", file(text.replace("0000000000:", "3222400000:")))
    assert "Enter the coordinate system" in message
    assert "EPSG:9821" in message


@pytest.mark.parametrize("encoding", ["cp1251", "utf-8"])
def test_in4_with_its_parts_and_no_owner(encoding, file):
    vertices = IN4[IN4.index("N=1") :].splitlines()
    owner = 'NM="Прізвище, X=1, AS=5",KF="000777",\n'
    use = ["CL,", 'СN="36.1",АL=0.1000,LS="1.4|Прізвище",', *vertices[:3]]
    neighbour = ["NB,", owner, *vertices[:2]]
    text = "\n".join([IN4.replace("AS=", owner + "AS="), *use, *neighbour])
    outcome = run("importcadastralxml", file(text, encoding), **LAYERS)
    assert (outcome.row["area_doc"], outcome.row["corners"]) == (0.2, "1; 2; 3; 4")
    (use,), (limit,) = rows(outcome.open("LAND_USES")), rows(outcome.open("RESTRICTIONS"))
    assert (use["code"], use["area_doc"], limit["code"]) == ("36.1", 0.1, "1.4")
    assert shapes(outcome.open("NEIGHBOURS"))[0].length() == 50
    assert (len(rows(outcome.open("POINTS"))), outcome.warnings) == (4, "")
    assert not re.search("Прізвище|000777", everything(outcome))


@pytest.mark.parametrize(
    ("written", "code"),
    [
        ("02.01 Для будівництва, Прізвище", "02.01"),
        ("B.02.01", "02.01"),
        ("1,8", "1.8"),
        ("Для потреб Прізвище", None),
        ("01.02.1980 Прізвище", None),
        ("-", None),
    ],
)
def test_only_the_code_of_a_purpose_is_read(written, code, file):
    xml = XML.replace("<Purpose>01.01", f"<Purpose>{written}")
    for text in (xml, IN4.replace("AS=", f'CV="{written}",TX="Прізвище",AS=')):
        outcome = run("importcadastralxml", file(text), **LAYERS)
        assert (outcome.row["purpose"], outcome.warnings) == (code, "")
        assert ("has no code" in outcome.log) == (code is None and written != "-")
        assert "Прізвище" not in everything(outcome)
    assert "purpose" not in outcome.open("LAND_USES").fields().names()


def test_in4_ring_inside_another_is_a_hole_with_a_note(file):
    hole = [(5_571_010, 3_342_010), (5_571_020, 3_342_010), (5_571_020, 3_342_020)]
    lines = (f'N={n},NP="д{n}",X={x},25,Y={y},25,' for n, (x, y) in enumerate(hole, 1))
    outcome = run("importcadastralxml", file("\n".join([IN4, *lines])))
    assert outcome.geometries[0].area() == 1950
    assert "taken for a hole" in outcome.row["xml_note"]
    assert outcome.points[-1].tolist() == [3_342_010.25, 5_571_010.25]


def test_each_importer_names_the_other():
    assert "Import a cadastral XML file" in refused("importcatalogue", CASES / "parcel.in4")
    assert "Import a cadastral XML file" in refused("importcatalogue", CASES / "exponent.xml")
    assert "Import a coordinate catalogue" in refused("importcadastralxml", CASES / "points.sdr")


def test_sk_63_stated_as_sk_42_is_warned_of(file):
    text = XML.replace("<SC63><X/></SC63>", "<SC42/>")
    assert "outside Ukraine" in run("importcadastralxml", file(text)).warnings
    kharkiv = (
        text.replace("<Y>3", "<Y>5")
        .replace("<X>558", "<X>552")
        .replace("0000000000:", "6325100000:")
    )
    assert "EPSG:7829" in run("importcadastralxml", file(kharkiv)).warnings


def test_free_text_of_a_local_system_is_not_repeated(file):
    text = XML.replace("<SC63><X/></SC63>", "<Local>зйомка Прізвище</Local>")
    outcome = run("importcadastralxml", file(text), **LAYERS)
    assert "прізвище" not in everything(outcome).lower()


def test_in4_parcel_that_has_lost_its_marker(file):
    second = IN4[IN4.index("SC=") :].replace("0020003", "0020004")
    numbers = run("importcadastralxml", file(IN4 + second)).column("cadnum")
    assert [number[-4:] for number in numbers] == ["0003", "0004"]


def test_in4_with_bare_markers_and_vertices_out_of_order(file):
    *head, first, second, third, fourth = IN4.replace("BL,", "BL").replace("SR,", "SR").splitlines()
    outcome = run("importcadastralxml", file("\n".join([*head, first, third, second, fourth])))
    assert (outcome.row["corners"], outcome.warnings) == ("1; 2; 3; 4", "")


def with_msk(system, region, prefix=""):
    text = XML.replace("<SC63><X/></SC63>", system).replace("<Y>3", f"<Y>{prefix}")
    return text.replace(
        "</CadastralQuarterNumber>", f"</CadastralQuarterNumber><MSK>{region}</MSK>"
    )


@pytest.mark.parametrize(
    ("system", "region", "prefix", "authid"),
    [
        ("<USC2000/>", "32", "", "EPSG:9821"),
        ("<Local>Умовна</Local>", "32", "", ""),
        ("<Local>місцева система координат м. Києва</Local>", "80", "", ""),
        ("<Local>УСК-2000</Local>", "МСК-32", "", "EPSG:9821"),
        ("<USC2000/>", "32", "6", "EPSG:5564"),
        ("<SC63><X/></SC63>", "32", "3", "EPSG:7827"),
        ("<Local>СК-63</Local>", "32", "", ""),
        ("<Local/>", "65", "", ""),  # Kherson's region lies 300 km south of the points
        ("<Local/>", "00", "", ""),
    ],
)
def test_msk_names_the_regional_system_unless_another_is_stated(
    system, region, prefix, authid, file
):
    outcome = run("importcadastralxml", file(with_msk(system, region, prefix)))
    assert outcome.layer.crs().authid() == authid
    assert not authid or outcome.warnings == ""


def test_system_that_rests_on_msk_alone_is_called_a_guess(file):
    path = file(with_msk("<Local/>", "32"))
    outcome = run("importcadastralxml", path)
    assert outcome.layer.crs().authid() == "EPSG:9821"
    assert "is guessed from the region's code" in outcome.warnings
    assert run("importcadastralxml", path, CRS="EPSG:9821").warnings == ""


def test_msk_that_contradicts_the_file_is_warned_of(file):
    outcome = run("importcadastralxml", file(with_msk("<Local>МСК-32</Local>", "18")))
    assert outcome.layer.crs().authid() == "EPSG:9821"
    assert "MSK gives region 18" in outcome.warnings
    other_number = with_msk("<USC2000/>", "32").replace("0000000000", "1800000000")
    assert "number is of region 18" in run("importcadastralxml", file(other_number)).warnings


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("<Line><ULID>1</ULID></Line>", "from point н1 to point н2 as disputed (Conflict)"),
        ("<Line><ULID>99</ULID></Line>", "marks the boundary as disputed (Conflict)"),
        ("", None),
    ],
)
def test_boundary_marked_as_a_conflict(lines, words, file, tmp_path):
    unit = (
        "<AdjacentUnits><AdjacentUnitInfo><AdjacentBoundary><Lines><Line><ULID>1</ULID></Line></Lines>"
        f"</AdjacentBoundary><Conflict><Lines>{lines}</Lines><Closed>false</Closed></Conflict>"
        "</AdjacentUnitInfo></AdjacentUnits></ParcelInfo>"
    )
    path = file(XML.replace("</ParcelInfo>", unit))
    outcome = run("importcadastralxml", path, NEIGHBOURS="TEMPORARY_OUTPUT")
    notes = (
        run("importcadastralxml", path).warnings,
        outcome.row["xml_note"],
        rows(outcome.open("NEIGHBOURS"))[-1]["xml_note"],
    )
    assert all(words in note for note in notes) if words else not any(notes)
    page = tmp_path / "statement.html"
    run("parcelstatement", outcome.layer, REPORT=page, PDF=None)
    where = "between these points: н1 – н2" if "н1" in (words or "") else "but does not say where"
    assert (f"disputed, {where}" in page.read_text("utf-8")) == bool(words)
    assert outcome.geometries[0].area() == 9800


def test_system_is_told_in_a_surveyors_words(file):
    assert "states SK-63, region X;" in run("importcadastralxml", file(XML)).log
    log = run("importcadastralxml", file(with_msk("<USC2000/>", "32"))).log
    assert "states UCS-2000 (region's code 32);" in log


def test_fault_of_a_land_use_is_told_once(file):
    use = "<LandParcelInfo><LandCode>001.01</LandCode><MetricInfo/></LandParcelInfo>"
    path = file(XML.replace("</ParcelInfo>", f"<LandsParcel>{use}</LandsParcel></ParcelInfo>"))
    outcome = run("importcadastralxml", path, LAND_USES="TEMPORARY_OUTPUT")
    assert outcome.warnings.count("no outer boundary") == 1
    assert "no outer boundary" in rows(outcome.open("LAND_USES"))[-1]["xml_note"]
