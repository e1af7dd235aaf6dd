"""Users' files, read into plain records and written from them. Nothing here imports QGIS."""

from .areas import (
    ARE,
    ARES,
    HECTARE,
    SQUARE_METRE,
    UNIT,
    Enclosed,
    ParcelArea,
    StatedArea,
    as_hectares,
    has_foreign_unit,
    is_area_title,
    is_bare_unit,
    unit_in,
    unit_of_title,
)
from .cadastral_numbers import CADASTRAL_NUMBER, is_assigned_number
from .corners import MAX_DEGREES, MIN_CORNERS, Corner, Ring, simple_loops
from .datum_parameters import Convention, DatumParameters, read_datum_parameters
from .file_kinds import SUFFIXES
from .files import InputFile
from .formula_guard import guarded, is_guarded, unguarded
from .gdal_settings import gdal_options
from .look_alikes import as_latin
from .point_text import Form, PointText, read_point_text, split_points
from .shift_field_file import ShiftFieldFile, read_shift_field
from .shift_grid_file import ShiftGridFile, StatedDatum
from .spreadsheets import csv_file, workbook_text
from .totals import (
    begins_like_total,
    is_proper_name,
    is_total_label,
    means_of_which,
    means_together_with,
)
from .workbooks.zipped import DRIVERS
