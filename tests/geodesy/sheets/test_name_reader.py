"""The forms of a name that come from acts, international indexes and scans. Counted by hand."""

import pytest

from spheroid.geodesy import Alphabet, GeodesyError, Sheet, Spelling
from spheroid.geodesy.sheets.scales import ROW_LETTERS, SCALES


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("M-36-25-(215-є)", "M-36-25-(215-е)"),
        ("M-36-25(215)Є", "M-36-25-(215-е)"),
        ("I-34-61 (Пд. п.)", "I-34-61 (Ю.П.)"),
        ("i 34 61 пд.п.", "I-34-61 (Ю.П.)"),
        ("m36-025-3.TIF", "M-36-25-В"),
        ("M-36-25.jpeg", "M-36-25"),
        ("P60-11_P60-12.png", "P-60-XI,XII"),
        ("NM-36", "M-36"),
        ("nm 36", "M-36"),
        ("N М-36", "M-36"),
        ("SI-34", "I-34 (Ю.П.)"),
        ("SI-34-61 (S)", "I-34-61 (Ю.П.)"),
        ("NM-36-25-В-г", "M-36-25-В-г"),
        ("NM-36-005", "M-36-5"),
        ("NP-35,36", "P-35,36"),
        ("SZ", "Z (Ю.П.)"),
        ("NB-36", "B-36"),
        # N and S as rows.
        ("N-36", "N-36"),
        ("S36", "S-36"),
        ("S-36-5", "S-36-5"),
        ("NN-36", "N-36"),
        ("NS-36", "S-36"),
        ("SN-36", "N-36 (Ю.П.)"),
        ("xn36", "N-36 (Ю.П.)"),
        ("xs35_36", "S-35,36 (Ю.П.)"),
        # Scans of joined sheets.
        ("P38-051_P38-052", "P-38-51,52"),
        ("р38-051_р38-052", "P-38-51,52"),
        ("Q33_Q34", "Q-33,34"),
        ("U37_U38_U39_U40", "U-37,38,39,40"),
        ("P36-3_P36-4", "P-36-В,Г"),
        ("T57-3_T57-4_T58-3_T58-4", "T-57-В,Г,58-В,Г"),
        ("P60-11_P60-12", "P-60-XI,XII"),
        ("Р60-11_Р60-12", "P-60-XI,XII"),  # with Cyrillic Р
        ("U37-31_U37-32_U37-33", "U-37-XXXI,XXXII,XXXIII"),
        ("P37-99_P37-100", "P-37-99,100"),
        ("U48-141_U48-142_U48-143_U48-144", "U-48-141,142,143,144"),
        ("P36-134-3_P36-134-4", "P-36-134-В,Г"),
        ("Q43-137-4-3_Q43-137-4-4", "Q-43-137-Г-в,г"),
        ("xq21-001_xq21-002", "Q-21-1,2 (Ю.П.)"),
        ("SQ21-001_SQ21-002", "Q-21-1,2 (Ю.П.)"),
        ("Q21-001_Q21-002 (Ю.П.)", "Q-21-1,2 (Ю.П.)"),
        ("Q-21-1 (Ю.П.), Q-21-2 (Ю.П.)", "Q-21-1,2 (Ю.П.)"),
        ("P-60-11, P-60-12", "P-60-11,12"),
        ("P-49-A_P-49-B", "P-49-А,Б"),
        ("T-47-В,Г,T-48-В,Г", "T-47-В,Г,48-В,Г"),
        # An ending that looks like a row and a column.
        ("T-47-4-A-a-1,2,b-1,2", "T-47-4-А-а-1,2,б-1,2"),
        ("T-47-4-A-c-1,2,d-1,2", "T-47-4-А-в-1,2,г-1,2"),
    ],
)
def test_forms(typed, name):
    assert Sheet.named(typed).name() == name


@pytest.mark.parametrize("row", ROW_LETTERS)
def test_hemisphere_before_any_row(row):
    south = 4 * ROW_LETTERS.index(row)
    assert Sheet.named(f"N{row}-36") == Sheet(1_000_000, 30, south, 36, south + 4)
    assert Sheet.named(f"S{row}-36") == Sheet(1_000_000, 30, -south - 4, 36, -south)


@pytest.mark.parametrize("scale", [scale.denominator for scale in SCALES[:7]])
@pytest.mark.parametrize("latitude", [61.3, 77.7, -66.6, -82.1])
def test_scan_of_any_joined_sheet(scale, latitude):
    joined = Sheet.at(latitude, 37.3, scale)
    singles = [Sheet.at(latitude, joined.west, scale, joined=False)]
    while singles[-1].east < joined.east:
        singles += singles[-1].neighbours(joined=False)["e"]
    assert len(singles) > 1
    assert Sheet.named("_".join(one.name(Spelling.DIGITS) for one in singles)) == joined
    in_full = ", ".join(one.name(Spelling.LATIN) for one in singles)
    assert Sheet.named(in_full, Alphabet.LATIN) == joined


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("M-36-25-Є", "“Є” is not one of"),
        ("NM-36 (Ю.П.)", "both as northern and as southern"),
        ("xnm36", "both as northern and as southern"),
        ("NM 36-5", "1:250 000.*write 005"),
        ("SI-56-16", "1:250 000"),
        ("NY-36", "row “Y”"),
        ("NM", "missing"),
        ("N-M-36", "column “M”"),
        ("SC-36-25-B", "has a Latin B"),  # the row's C settles nothing
        ("P38-052_P38-053", "not published as one; the sheet there is P-38-51,52"),
        ("P38-051_P39-052", "not published as one"),
        ("P38-051_Q38-052", "not published as one"),
        ("P38-051_P38-051", "not published as one"),
        ("P38-051_xP38-052", "not published as one"),
        ("U48-141_U48-142", "the sheet there is U-48-141,142,143,144"),
        ("T42-25_T42-26_T42-27_T42-28", "the sheet there is T-42-XXV,XXVI,XXVII"),
        ("M36-025_M36-026", "the sheet there is M-36-25"),
        ("B36-025_B36-026", "the sheet there is B-36-25"),
        ("P38-051_P38-052-1", "different scales, 1:100 000 and 1:50 000"),
        ("P38-051_P38-152", "“152”"),
        ("P38-051_", "missing"),
        ("Z,1", "“1” does not continue"),
    ],
)
def test_refusals_give_the_cause(typed, words):
    with pytest.raises(GeodesyError, match=words):
        Sheet.named(typed)
