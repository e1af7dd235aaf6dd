"""The main job through `qgis_process`: the example parcels into their zone, then their areas."""

from __future__ import annotations

import csv
import re
import sys
import tempfile
from pathlib import Path

from package import ROOT
from sandbox import Profile

DECIMALS = {
    "area_grid": 2,
    "area_ell": 2,
    "area_corr": 2,
    "area_rms": 2,
    "ell_ha": 4,
    "diff_grid": 2,
}


def run(profile: Profile, algorithm: str, **parameters: object) -> None:
    done = profile.run(algorithm, **parameters)
    if done.returncode:
        sys.exit(done.stdout + done.stderr)
    print(f"== {algorithm}")
    log = re.split(
        r"\n\n", done.stdout.partition("Results")[0].rpartition("OUTPUT:")[2], maxsplit=1
    )[-1]
    for line in re.sub(r"(\d+\.\.\.)+|100 - done\.|-{4,}", "", log).splitlines():
        if line.strip():
            print(line.strip())


def print_table(path: Path) -> None:
    with path.open(encoding="utf-8") as file:
        records = list(csv.DictReader(file))
    rows = [["name", *DECIMALS, "area_note"]]
    for record in records:
        numbers = (
            f"{float(record[k]):.{d}f}" if record[k] else "NULL" for k, d in DECIMALS.items()
        )
        rows.append([record["name"], *numbers, record["area_note"]])
    widths = [max(map(len, column)) for column in zip(*rows)]
    print()
    for name, *numbers, note in rows:
        cells = (number.rjust(width) for number, width in zip(numbers, widths[1:]))
        print(name.ljust(widths[0]), *cells, note, sep="  ")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        profile, zoned, table = Profile(folder), folder / "zone.gpkg", folder / "areas.csv"
        parcels = ROOT / "examples" / "parcels.geojson"
        run(profile, "spheroid:reprojecttozone", INPUT=parcels, SYSTEM=0, OUTPUT=zoned)
        run(
            profile,
            "spheroid:parcelarea",
            INPUT=zoned,
            POINT_ERROR=0.1,
            RECORDED_FIELD="recorded",
            RECORDED_UNIT=1,
            OUTPUT=table,
        )
        print_table(table)


if __name__ == "__main__":
    main()
