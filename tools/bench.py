"""Speed and memory as ratios to QGIS's own algorithms, measured in one run.

    make bench                 everything
    make bench ONLY=parcels    one subject

Each measurement is a fresh process that runs one algorithm, GeoPackage to GeoPackage. A time is
the least of five, taken in turn with its peer's; memory is the peak above the idle process.
"""

from __future__ import annotations

import platform
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from osgeo import ogr

from benchmarks import areas, cancelling, checking, computations, exchange, sheets, transformations
from benchmarks.harness import Bench

SUBJECTS: dict[str, Callable[[Bench], None]] = {
    "parcels": areas.parcels,
    "zone": areas.whole_zone,
    "field": transformations.field,
    "fitting": transformations.fitting,
    "sheets": sheets.sheets,
    "squares": sheets.squares,
    "designer": computations.designer,
    "geodesics": computations.geodesics,
    "geoid": computations.geoid,
    "catalogue": exchange.catalogue,
    "explication": areas.explication,
    "overlay": areas.overlay_growth,
    "division": areas.division,
    "check": checking.parcels,
    "statements": exchange.statements,
    "cancel": cancelling.waits,
}


def main() -> None:
    from qgis.core import Qgis

    ogr.UseExceptions()
    print(f"QGIS {Qgis.version()}, Python {platform.python_version()}, {platform.machine()}")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        for name in sys.argv[1:] or SUBJECTS:
            SUBJECTS[name](bench)


if __name__ == "__main__":
    main()
