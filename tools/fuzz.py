"""Feed damaged input to the readers for some seconds. Only the plugin's own error may come back.

.venv/bin/python tools/fuzz.py 180
"""

from __future__ import annotations

import random
import sys
import tempfile
import time
from contextlib import suppress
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
]


def damaged(text: str) -> str:
    for _ in range(random.randint(1, 6)):
        at, start = random.randrange(len(text) + 1), random.randrange(len(text) + 1)
        piece = random.choice(
            [random.choice(PIECES), "", text[start : start + random.randint(1, 60)]]
        )
        lost = random.choice([0, 1, 1, 8, len(piece)])
        text = text[:at] + piece + text[at + lost :]
    return text


def main(folder: Path, seconds: float) -> None:
    sys.path.insert(0, str(Profile(folder).plugins))
    from spheroid.formats import InputFile
    from spheroid.formats.cadastre import parse_exchange_file
    from spheroid.formats.catalogue import (
        CatalogueFile,
        Settings,
        parse_catalogue,
        read_common_points,
    )
    from spheroid.geodesy import GeodesyError, Sheet, read_angle

    def saved(text: str) -> str:
        (folder / "input").write_bytes(
            text.encode(random.choice(["utf-8"] * 8 + ["utf-16", "cp1251"]), "replace")
        )
        return str(folder / "input")

    def texts(*patterns: str) -> list[str]:
        folders = (ROOT / "examples", ROOT / "tests" / "cases")
        paths = (path for own in folders for pattern in patterns for path in own.glob(pattern))
        return [InputFile(str(path)).text().content for path in paths]

    def read_catalogue(path: str, settings: Settings) -> None:
        parse_catalogue(CatalogueFile(InputFile(path)), settings)

    def catalogue(text: str, in_degrees: bool = False) -> None:
        read_catalogue(saved(text), Settings(in_degrees, for_shapes=random.random() < 0.5))

    def workbook(text: str) -> None:
        """Its bytes stand as the characters of Latin-1."""
        (folder / "input.xls").write_bytes(text.encode("latin-1", "replace"))
        read_catalogue(str(folder / "input.xls"), Settings())

    def common_points(text: str) -> None:
        fields = random.choice([[], ["x_sk63", "y_sk63", "x_ucs", "y_ucs"], list("2345")])
        read_common_points(saved(text), fields, Settings())

    tables = texts("*.csv", "*.txt")
    readers = [
        (read_angle, ["47°50′00,5″ Пн", "-0 30 00", "47-50-00"]),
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
        (workbook, [(ROOT / "tests/cases/subheadings.xls").read_bytes().decode("latin-1")]),
        (common_points, texts("common_points*")),
        (lambda text: parse_exchange_file(InputFile(saved(text))), texts("*.xml")),
        (lambda text: parse_exchange_file(InputFile(saved(text))), texts("*.in4")),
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
