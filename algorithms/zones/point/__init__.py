"""The parts of “Convert one point”: reading the point, converting it, and the worksheet."""
