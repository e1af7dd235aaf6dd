"""Feed damaged input to the readers for some seconds. Only the plugin's own error may come back.

.venv/bin/python tools/fuzz.py 180
"""

from __future__ import annotations

import io
import math
import random
import sys
import tempfile
import time
import zipfile
from contextlib import suppress
from functools import partial
from pathlib import Path

from package import ROOT
from sandbox import Profile

PIECES = [
    *"0159 ,.;|\t\n\"'-−°′″()<>/&_xXBІ²\0\ufeff",
    "9" * 400,
    "1e999",
    "nan",
    "Пд",
    "</P>",
    "<P>",
    "\r",
    "\nДілянка 2\n",
    "\nS=0,2 га\n",
    "\nbulge -0.5\ncenter X=1 Y=2\n",
    "\nCL,\n",
    "\nNB,\n",
    "<FP>1</FP><TP>3</TP>",
    "\nП1 (2)\n",
    "\n1;2;61,47\n",
    "\nРазом по масиву 0,2 га\n",
    ":ЗУ1",
    " ± 5",
    "ПдЗх ",
]
DEEDS = [
    "Лінія;Румб;Довжина\n1-2;ПнСх 3°34′;61,47\n2-3;ПдСх 86°39′;43,55\n3-4;ПдЗх 4°16′;62,31\n"
    "4-1;ПнЗх 85°32′;42,80\nПлоща 0,2672 га",
    "1 2 3 34 20 61.47\n2 3 93 20 36 43.55\n3 4 184 16 13 62.31\n4 1 274 27 44 42.80",
]
BLOCKS = "1;1000.25;2000.5;3;1050.25;2040.5\n2;1050.25;2000.5;4;1000.25;2040.5\nS=2000 м²"


def damaged(text: str) -> str:
    for _ in range(random.randint(1, 6)):
        at, start = random.randrange(len(text) + 1), random.randrange(len(text) + 1)
        piece = random.choice(
            [random.choice(PIECES), "", text[start : start + random.randint(1, 60)]]
        )
        lost = random.choice([0, 1, 1, 8, len(piece)])
        text = text[:at] + piece + text[at + lost :]
    return text


def zipped(members: dict[str, str]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return packed.getvalue()


def main(folder: Path, seconds: float) -> None:
    sys.path.insert(0, str(Profile(folder).plugins))
    from spheroid.formats import (
        Enclosed,
        InputFile,
        read_datum_parameters,
        read_point_text,
        read_shift_field,
    )
    from spheroid.formats.cadastre import findings, parse_exchange_file
    from spheroid.formats.catalogue import (
        CatalogueFile,
        Placement,
        Settings,
        Shapes,
        check_numbers,
        parse_catalogue,
        read_common_points,
        read_control_points,
        read_point_list,
    )
    from spheroid.geodesy import GeodesyError, Sheet, read_angle
    from spheroid.geodesy.notation import read_bearing

    def saved_bytes(data: bytes) -> str:
        (folder / "input").write_bytes(data)
        return str(folder / "input")

    def saved(text: str) -> str:
        encoding = random.choice(["utf-8"] * 8 + ["utf-16", "cp1251"])
        return saved_bytes(text.encode(encoding, "replace"))

    def saved_latin_1(text: str) -> str:
        return saved_bytes(text.encode("latin-1", "replace"))

    def as_latin_1(*patterns: str) -> list[str]:
        """Return binary files with a character for each byte, so that they are damaged as texts are."""
        paths = (path for own in patterns for path in (ROOT / "tests" / "cases").glob(own))
        return [path.read_bytes().decode("latin-1") for path in paths]

    def texts(*patterns: str) -> list[str]:
        folders = (ROOT / "examples", ROOT / "tests" / "cases")
        paths = (path for own in folders for pattern in patterns for path in own.glob(pattern))
        return [InputFile(str(path)).text().content for path in paths]

    def read_catalogue(path: str, settings: Settings) -> None:
        read = parse_catalogue(CatalogueFile(InputFile(path)), settings)
        areas = [random.choice([None, Enclosed.within(2000, math.nan, 180)]) for _ in read.parcels]
        check_numbers(Shapes(read, areas, settings.for_shapes))

    def catalogue(text: str, in_degrees: bool = False) -> None:
        read_catalogue(saved(text), Settings(in_degrees, for_shapes=random.random() < 0.5))

    def binary_catalogue(text: str) -> None:
        read_catalogue(saved_latin_1(text), Settings())

    def exchange_file(text: str) -> None:
        findings(parse_exchange_file(InputFile(saved(text)), is_audited=True))

    def common_points(text: str) -> None:
        fields = random.choice([[], ["x_sk63", "y_sk63", "x_ucs", "y_ucs"], list("2345")])
        read_common_points(saved(text), fields, Settings())

    def deed(text: str) -> None:
        placement = Placement([(1000, 2000)], shares_misclosure=random.random() < 0.5)
        read_catalogue(saved(text), Settings(for_shapes=True, placement=placement))

    def in_archive(member: str, text: str) -> None:
        read_catalogue(saved_bytes(zipped({member: text})), Settings(for_shapes=True))

    def member_of(name: str, member: str) -> list[str]:
        with zipfile.ZipFile(ROOT / "tests" / "cases" / name) as archive:
            return [archive.read(member).decode()]

    def odt(text: str) -> None:
        members = {"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": text}
        read_catalogue(saved_bytes(zipped(members)), Settings())

    tables = [*texts("*.csv", "*.txt"), BLOCKS]
    readers = [
        (
            read_angle,
            ["47°50′00,5″ Пн", "-0 30 00", "47-50-00", "501621N", "50 град. 16 мин. с. ш."],
        ),
        (read_bearing, ["ПдЗх 47°15′", "N35-20-00W", "ЮЗ: 47 15 30"]),
        (
            read_point_text,
            ["50°16′21″ с. ш. 30°13′05″ в. д.", "501621N 0301305E", "т1 5562300 3351200"],
        ),
        (read_datum_parameters, ["+towgs84=25,-141,-78.5,0,0.35,0.736,0", "25; -141; -78,5"]),
        (
            Sheet.named,
            ["M-36-25-(215-і)", "T-48-47-А-а,б,Б-а,б (Ю.П.)", "xp37-099_100", "M-36-XIII"],
        ),
        (Sheet.named, ["SI-34-61", "P38-051_P38-052", "T57-3_T57-4_T58-3_T58-4"]),
        (catalogue, tables),
        (catalogue, [table.replace(";", " ") for table in tables]),
        (catalogue, texts("*.gsi", "*.sdr", "autocad*")),
        (
            lambda text: catalogue(text, in_degrees=True),
            [
                "1 47 50 00,0 39 03 45,0\n2 47°51′ 39°04′\n3 47,9 39,1",
                *texts("*degrees*", "*angles*"),
            ],
        ),
        (catalogue, texts("*.dxf", "*.kml")),
        (deed, DEEDS),
        (partial(in_archive, "word/document.xml"), member_of("report.docx", "word/document.xml")),
        (odt, member_of("report.odt", "content.xml")),
        (partial(in_archive, "doc.kml"), texts("*.kml")),
        (binary_catalogue, as_latin_1("subheadings.xls", "report.docx", "report.odt")),
        (lambda text: read_shift_field(saved_latin_1(text)), as_latin_1("*.gsb")),
        (lambda text: read_control_points(saved(text), []), texts("*.points")),
        (lambda text: read_point_list(saved(text), [], "", Settings()), texts("list_*.csv")),
        (common_points, texts("common_points*")),
        (exchange_file, texts("*.xml")),
        (exchange_file, texts("*.in4")),
    ]
    count, end = 0, time.monotonic() + seconds
    while time.monotonic() < end:
        read, samples = random.choice(readers)
        text, count = damaged(random.choice(samples)), count + 1
        try:
            with suppress(GeodesyError):
                read(text)
        except Exception:
            print(repr(text))
            raise
    print(f"{count} inputs, no foreign error")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name), float(sys.argv[1]))
