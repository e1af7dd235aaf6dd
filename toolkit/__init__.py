"""The parts from which algorithms and windows are built: the adapters between QGIS and the core."""
