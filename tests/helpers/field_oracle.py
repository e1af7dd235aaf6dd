"""A made-up transformation field of version 1, and what pyproj makes of that file."""

from pathlib import Path

import numpy as np
import pyproj

# From SK-42 to UCS-2000, over 50.05° to 50.35° N and 30.1° to 30.5° E. It shifts by about 2 m.
FIELD = Path(__file__).parents[1] / "algorithms" / "zones" / "field_1.json"


def through_field(source, target, places, path=FIELD):
    """Places are east and north, or longitude and latitude, between EPSG's systems."""
    source = pyproj.CRS(source)
    target = pyproj.CRS(target)
    unproject = pyproj.Transformer.from_crs(source, source.geodetic_crs, always_xy=True)
    project = pyproj.Transformer.from_crs(target.geodetic_crs, target, always_xy=True)
    shift = pyproj.Transformer.from_pipeline(f"+proj=tinshift +file={path}")
    direction = "FORWARD" if source.geodetic_crs.to_epsg() == 4284 else "INVERSE"
    east, north = np.transpose(places).tolist()
    degrees = shift.transform(*unproject.transform(east, north), direction=direction)
    return np.transpose(project.transform(*degrees))
