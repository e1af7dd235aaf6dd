"""The fields that each algorithm adds, in their order, with their aliases and shown decimals."""

from __future__ import annotations

from collections.abc import Iterator

from ..text import tr
from .looks import FieldSet, Look

# Decimals shown.
_METRES = 3
_SQUARE_METRES = 2
_HECTARES = 4
_DEGREES = 9  # of a position: 0.1 mm
_BEARING = 7  # degrees: under 0.001″
_SECONDS = 4
_SCALE = 9
_ON_PAPER = 2  # millimetres
_PPM = 1


def field_sets() -> Iterator[FieldSet]:
    yield _areas()
    yield _steps()
    yield _explication()
    yield _coordinates()
    yield _typed_point()
    yield _division()
    yield _misses()
    yield from _imported()
    yield from _sheets()
    yield from _geodesics()
    yield from _geoid()
    yield from _distortion()


def _optional(*looks: Look) -> list[Look]:
    return [look._replace(is_optional=True) for look in looks]


def _areas() -> FieldSet:
    return FieldSet(
        [
            Look("area_grid", tr("Plane area, m²"), _SQUARE_METRES),
            Look("area_ell", tr("Geodetic area, m²"), _SQUARE_METRES),
            Look("area_corr", tr("Correction, m²"), _SQUARE_METRES),
            Look("grid_ha", tr("Plane area, ha"), _HECTARES),
            Look("ell_ha", tr("Geodetic area, ha"), _HECTARES),
            Look("perim_ell", tr("Geodetic perimeter, m"), _METRES),
            *_optional(
                Look("area_dense", tr("Densified plane area, m²"), _SQUARE_METRES),
                Look("dense_ha", tr("Densified plane area, ha"), _HECTARES),
                Look("area_rms", tr("RMS error of the area, m²"), _SQUARE_METRES),
                Look("area_h", tr("Area at the height, m²"), _SQUARE_METRES),
                Look("area_rec", tr("Recorded area, m²"), _SQUARE_METRES),
                Look("diff_grid", tr("Plane − recorded, m²"), _SQUARE_METRES),
                Look("diff_ell", tr("Geodetic − recorded, m²"), _SQUARE_METRES),
                Look("over_grid", tr("Plane: beyond tolerance"), is_flag=True),
                Look("over_ell", tr("Geodetic: beyond tolerance"), is_flag=True),
            ),
            Look("area_note", tr("Note on the area")),
        ]
    )


def _steps() -> FieldSet:
    return FieldSet(
        [
            Look("parcel", tr("Parcel")),
            Look("ring", tr("Ring's number")),
            Look("side", tr("Side's number")),
            Look("step", tr("Step's number")),
            Look("lat", tr("Latitude, °"), _DEGREES),
            Look("lon", tr("Longitude, °"), _DEGREES),
            Look("meridian", tr("Central meridian, °"), _DEGREES),
            Look("radius", tr("Mean radius, m"), _METRES),
            Look("x_equator", tr("X from the equator, m"), _METRES),
            Look("y_meridian", tr("y from the meridian, m"), _METRES),
            Look("eta", tr("Arc from the meridian η, °"), _DEGREES),
            Look("y_corr", tr("Corrected y, m"), _METRES),
            Look("s_plane", tr("Plane strip, m²"), _SQUARE_METRES),
            Look("s_corr", tr("Corrected strip, m²"), _SQUARE_METRES),
            Look("s_simpson", tr("Simpson's strip, m²"), _SQUARE_METRES),
        ]
    )


def _explication() -> FieldSet:
    return FieldSet(
        [
            Look("parcel", tr("Parcel")),
            Look("class", tr("Class")),
            Look("area", tr("Exact area, m²"), _SQUARE_METRES),
            Look("area_ha", tr("Balanced area, ha"), _HECTARES),
            Look("cover", tr("Classes on this ground")),
            Look("expl_note", tr("Note on the explication")),
        ]
    )


def _division() -> FieldSet:
    return FieldSet(
        [
            Look("parcel", tr("Parcel")),
            Look("part", tr("Part")),
            Look("name", tr("Name")),
            Look("area_want", tr("Wanted area, m²"), _SQUARE_METRES),
            Look("area_grid", tr("Plane area, m²"), _SQUARE_METRES),
            Look("area_ell", tr("Geodetic area, m²"), _SQUARE_METRES),
            *_optional(Look("area_wtd", tr("Weighted area, m²"), _SQUARE_METRES)),
            Look("area_miss", tr("Obtained − wanted, m²"), _SQUARE_METRES),
            Look("corners", tr("Names of the corners")),
            Look("part_note", tr("Note")),
            *_optional(_corner_positions()),
        ]
    )


def _corner_positions() -> Look:
    return Look("corner_xy", tr("Positions of the corners"))


def _misses() -> FieldSet:
    return FieldSet(
        [
            Look("point", tr("Point")),
            Look("miss_x", tr("Miss to the north, m"), _METRES),
            Look("miss_y", tr("Miss to the east, m"), _METRES),
            Look("miss", tr("Miss when left out, m"), _METRES),
            Look("outlier", tr("Likely blunder"), is_flag=True),
        ]
    )


def _position() -> list[Look]:
    return [Look("lat", tr("Latitude, °"), _DEGREES), Look("lon", tr("Longitude, °"), _DEGREES)]


def _convergence() -> Look:
    return Look("converg", tr("Convergence, °"), _BEARING)


def _coordinates() -> FieldSet:
    return FieldSet(
        [
            *_position(),
            Look("zone", tr("Zone")),
            Look("x_north", tr("X (north), m"), _METRES),
            Look("y_east", tr("Y (east), m"), _METRES),
            _convergence(),
            Look("scale", tr("Point scale"), _SCALE),
            *_optional(
                Look("lat_dms", tr("Latitude, ° ′ ″")),
                Look("lon_dms", tr("Longitude, ° ′ ″")),
                Look("geoc_x", tr("Geocentric {axis}, m", axis="X"), _METRES),
                Look("geoc_y", tr("Geocentric {axis}, m", axis="Y"), _METRES),
                Look("geoc_z", tr("Geocentric {axis}, m", axis="Z"), _METRES),
                Look("sph_p", tr("Spheroidal {axis}, m", axis="p"), _METRES),
                Look("sph_q", tr("Spheroidal {axis}, m", axis="q"), _METRES),
            ),
        ]
    )


def _typed_point() -> FieldSet:
    looks = [
        Look("name", tr("Name")),
        *_position(),
        Look("x_north", tr("X (north)"), _METRES, axis="x"),
        Look("y_east", tr("Y (east)"), _METRES, axis="y"),
        _convergence(),
        Look("scale", tr("Point scale"), _SCALE),
    ]
    return FieldSet(looks)


def _imported() -> Iterator[FieldSet]:
    """A file's numbers are shown as the file has them. Its coordinates may be degrees."""
    parcel = Look("parcel", tr("Parcel"))
    code = Look("code", tr("Code"))
    corners = Look("corners", tr("Names of the corners"))
    stated = Look("area_doc", tr("Recorded area, ha"))
    point = [
        Look("point", tr("Point")),
        Look("x_north", tr("X (north)"), axis="x"),
        Look("y_east", tr("Y (east)"), axis="y"),
        Look("height", tr("Height")),
    ]
    errors = [Look(f"err_{axis.lower()}", tr("Error of {axis}, m", axis=axis)) for axis in "XYH"]
    yield FieldSet([*point, parcel, code])
    yield FieldSet([*point, *errors])
    count = Look("points", tr("Number of corners"))
    yield FieldSet([parcel, count, corners, *_optional(stated, _corner_positions())])
    number = Look("cadnum", tr("Cadastral number"))
    note = Look("xml_note", tr("Note on the file"))
    yield FieldSet(
        [number, *_optional(code, stated), note, corners, *_optional(_corner_positions())]
    )


def _sheets() -> Iterator[FieldSet]:
    compass = {
        "nw": tr("north-west"),
        "n": tr("due north"),
        "ne": tr("north-east"),
        "w": tr("due west"),
        "e": tr("due east"),
        "sw": tr("south-west"),
        "s": tr("due south"),
        "se": tr("south-east"),
    }
    corners = [
        Look(
            f"{axis}_{key}",
            tr("{axis}, {corner}, m", axis=axis.upper(), corner=compass[key]),
            _METRES,
        )
        for key in ("nw", "ne", "sw", "se")
        for axis in "xy"
    ]
    neighbours = [
        Look(f"sheet_{key}", tr("Next sheet: {direction}", direction=direction))
        for key, direction in compass.items()
    ]
    title = [Look("name", tr("Sheet's name")), Look("scale", tr("Scale's denominator"))]
    yield FieldSet(
        [
            *title,
            Look("south", tr("Southern latitude, °"), _DEGREES),
            Look("north", tr("Northern latitude, °"), _DEGREES),
            Look("west", tr("Western longitude, °"), _DEGREES),
            Look("east", tr("Eastern longitude, °"), _DEGREES),
            Look("zone", tr("Zone")),
            Look("len_south", tr("Southern side, m"), _METRES),
            Look("len_north", tr("Northern side, m"), _METRES),
            Look("len_side", tr("Lateral side, m"), _METRES),
            Look("diagonal", tr("Diagonal, m"), _METRES),
            Look("area", tr("Geodetic area, m²"), _SQUARE_METRES),
            Look("mm_south", tr("Southern side, mm"), _ON_PAPER),
            Look("mm_north", tr("Northern side, mm"), _ON_PAPER),
            Look("mm_side", tr("Lateral side, mm"), _ON_PAPER),
            Look("mm_diag", tr("Diagonal, mm"), _ON_PAPER),
            *corners,
            *neighbours,
            *_optional(Look("sheet_note", tr("Note on the sheet"))),
        ]
    )
    yield FieldSet([Look("sheets", tr("Map sheets"))], writer="assignsheets")
    square = [
        Look("x_south", tr("X of the southern frame, m"), _METRES),
        Look("x_north", tr("X of the northern frame, m"), _METRES),
        Look("y_west", tr("Y of the western frame, m"), _METRES),
        Look("y_east", tr("Y of the eastern frame, m"), _METRES),
    ]
    yield FieldSet([*title, *square, *neighbours])
    note = Look("plan_note", tr("Note on the sheets"))
    yield FieldSet([Look("plansheets", tr("Sheets of plans")), note])


def _geodesics() -> Iterator[FieldSet]:
    back = Look("back_az", tr("Back azimuth, °"), _BEARING)
    back_miss = Look("diff_back", tr("Method's error in back azimuth, ″"), _SECONDS)
    line = [
        Look("distance", tr("Geodesic's length, m"), _METRES),
        Look("azimuth", tr("Azimuth, °"), _BEARING),
        back,
        *_optional(
            Look("grid_dist", tr("Length on the plane, m"), _METRES),
            Look("grid_brg", tr("Grid bearing, °"), _BEARING),
            _convergence(),
            Look("arc_chord", tr("Arc-to-chord correction, ″"), _SECONDS),
            Look("diff_dist", tr("Method's error in length, m"), _METRES),
            Look("diff_az", tr("Method's error in azimuth, ″"), _SECONDS),
            back_miss,
        ),
    ]
    yield FieldSet(line, writer="inverseproblem")
    yield FieldSet([Look("segment", tr("Segment"))], writer="inverseproblem", flag="EACH_SEGMENT")
    end = [
        Look("lat2", tr("New point's latitude, °"), _DEGREES),
        Look("lon2", tr("New point's longitude, °"), _DEGREES),
        back,
        *_optional(Look("diff_pos", tr("Method's error in position, m"), _METRES), back_miss),
    ]
    yield FieldSet(end, writer="directproblem")


def _geoid() -> Iterator[FieldSet]:
    height = Look("geoid_h", tr("Model's geoid height, m"), _METRES)
    yield FieldSet([height, Look("height_out", tr("Converted height, m"), _METRES)])
    yield FieldSet([height, Look("label", tr("Label"))], writer="fitgeoid")
    yield FieldSet(
        [
            Look("geoid_obs", tr("Given geoid height, m"), _METRES),
            Look("geoid_fit", tr("Fitted, m"), _METRES),
            Look("geoid_res", tr("Residual, m"), _METRES),
            Look("cv_resid", tr("Leave-one-out residual, m"), _METRES),
            Look("outlier", tr("Likely blunder"), is_flag=True),
        ]
    )
    yield FieldSet(
        [
            Look("chainage", tr("Chainage, m"), _METRES),
            Look("geoid_h", tr("Height of the geoid, m"), _METRES),
            Look("fitted", tr("Fitted, m"), _METRES),
            Look("residual", tr("Residual, m"), _METRES),
        ]
    )


def _distortion() -> Iterator[FieldSet]:
    latitude, longitude = _position()
    along_meridian = tr("Scale along the meridian")
    along_parallel = tr("Scale along the parallel")
    areal = tr("Areal scale")
    angular = Look("angular", tr("Angular distortion, °"), _BEARING)
    yield FieldSet(
        [
            Look("scale", tr("Point scale"), _SCALE),
            Look("error_ppm", tr("Scale error, ppm"), _PPM),
            Look("label", tr("Label")),
            Look("quantity", tr("Kind of scale")),
        ]
    )
    yield FieldSet(
        [
            latitude,
            longitude,
            Look("scale_m", along_meridian, _SCALE),
            Look("scale_n", along_parallel, _SCALE),
            Look("scale_max", tr("Greatest scale"), _SCALE),
            Look("scale_min", tr("Least scale"), _SCALE),
            Look("scale_area", areal, _SCALE),
            angular,
        ]
    )
    yield FieldSet(
        [
            latitude,
            Look("radius", tr("Parallel's radius on the map, m"), _METRES),
            Look("m", along_meridian, _SCALE),
            Look("n", along_parallel, _SCALE),
            Look("p", areal, _SCALE),
            angular,
        ]
    )
    yield FieldSet(
        [
            latitude,
            longitude,
            Look("x_north", tr("X (north), m"), _METRES, axis="x"),
            Look("y_east", tr("Y (east), m"), _METRES, axis="y"),
            Look("m", along_meridian, _SCALE),
            Look("n", along_parallel, _SCALE),
            Look("p", areal, _SCALE),
            angular._replace(name="omega"),
            _convergence(),
        ]
    )
