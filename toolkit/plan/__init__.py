"""The parts of a plan of boundaries: its round scale, its lines, and labels that cover nothing.

Lengths on paper are millimetres, and positions on paper are across + i·down. Points on the plane
are northing + i·easting in metres.
"""

from .boundary_labels import (
    PaperRing,
    outward_direction,
    put_length,
    put_lengths,
    put_names,
    reading_angle,
)
from .label_collisions import DOT_RADIUS, Callout, LabelCanvas
from .label_shapes import Label, circled_label, letter_label
from .marks import (
    CAPTION_SIZE,
    bounding_lines,
    dots,
    label_canvas,
    north_arrow,
    outlines,
    put_number,
    scale_bar,
)
from .rings import PlanRing
from .viewport import MARGINS, Margins, Viewport, rings_extent, round_scale, scale_text
