"""Readers of users' files. They need no QGIS, and fail only with `GeodesyError`."""
