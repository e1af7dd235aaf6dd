"""The Processing algorithms, and the adapters between QGIS and the core."""
