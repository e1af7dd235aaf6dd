"""What algorithms and windows are built from: the adapters between QGIS and the core."""
