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
]


def damaged(text: str) -> str:
    for _ in range(random.randint(1, 6)):
        at, start = random.randrange(len(text) + 1), random.randrange(len(text) + 1)
        piece = random.choice(
            [random.choice(PIECES), "", text[start : start + random.randint(1, 60)]]
        )
        text = text[:at] + piece + text[at + random.choice([0, 1, 1, 8]) :]
    return text


def main(folder: Path, seconds: float) -> None:
    sys.path.insert(0, str(Profile(folder).plugins))
    from spheroid.algorithms.readers.cadastral_xml import ExchangeFile
    from spheroid.algorithms.readers.catalogue import read_catalogue
    from spheroid.geodesy import GeodesyError, Sheet, read_angle

    def saved(text: str) -> str:
        (folder / "input").write_bytes(
            text.encode(random.choice(["utf-8"] * 8 + ["utf-16", "cp1251"]), "replace")
        )
        return str(folder / "input")

    catalogue, xml = (
        (ROOT / "examples" / name).read_text("utf-8") for name in ("catalogue.csv", "cadastre.xml")
    )
    readers = [
        (read_angle, ["47°50′00,5″ Пн", "-0 30 00", "47-50-00"]),
        (
            Sheet.named,
            ["M-36-25-(215-і)", "T-48-47-А-а,б,Б-а,б (Ю.П.)", "xp37-099_100", "M-36-XIII"],
        ),
        (
            lambda text: read_catalogue(saved(text), False),
            [catalogue, catalogue.replace(";", " ").split("\n", 2)[2]],
        ),
        (
            lambda text: read_catalogue(saved(text), True),
            ["1 47 50 00,0 39 03 45,0\n2 47°51′ 39°04′\n3 47,9 39,1"],
        ),
        (lambda text: list(ExchangeFile(saved(text)).parcels()), [xml]),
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
