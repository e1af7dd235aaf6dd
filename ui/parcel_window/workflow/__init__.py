"""All that the window "Parcel from a file" shows and does, by way of the algorithms themselves."""

from .export import file_statements, layers_for_the_map
from .preview import examine
from .records import LOCAL, Choices, Examination, FileRow, Offer, ParcelRow
from .runner import Log, discard_spent_layers
