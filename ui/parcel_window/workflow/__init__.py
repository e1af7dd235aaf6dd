"""The work behind the window "Parcel from a file". It is done by the plugin's own algorithms."""

from .export import map_layers, save_statements
from .preview import Source, build_preview
from .records import (
    LOCAL,
    Choices,
    CrsOption,
    FileRow,
    FileTable,
    Fitting,
    MapSelection,
    NamedShape,
    NeighbourChoice,
    OfferedOrder,
    ParcelRow,
    Preview,
    ProblemRow,
    ShiftRow,
)
